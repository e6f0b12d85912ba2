package dev.kiruna.core.internal.rules;

import dev.kiruna.core.internal.compile.TermCompiler;
import dev.kiruna.core.internal.expr.Expr;
import dev.kiruna.core.internal.plan.Cursor;
import dev.kiruna.core.internal.plan.NoValue;
import dev.kiruna.core.internal.plan.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A sentence with {@code {EXPR}} placeholders; {@code {EXPR:x}} shows an integer in hex. */
public final class MessageTemplate {
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{([^{}]+?)(:x)?}");

    private final List<Function<Cursor, String>> parts = new ArrayList<>();

    public MessageTemplate(String text, TermCompiler terms) {
        Matcher placeholder = PLACEHOLDER.matcher(text);
        int done = 0;
        while (placeholder.find()) {
            literal(text.substring(done, placeholder.start()));
            Expr expr = Expr.parse(placeholder.group(1));
            if (placeholder.group(2) == null) {
                parts.add(terms.any(expr)::text);
            } else {
                Term number = terms.number(expr);
                parts.add(cursor -> "0x" + Long.toHexString(number.bits(cursor)).toUpperCase(Locale.ROOT));
            }
            done = placeholder.end();
        }
        literal(text.substring(done));
    }

    private void literal(String text) {
        parts.add(cursor -> text);
    }

    /** The same as {@link #fill}, but it throws {@link NoValue} where a placeholder has none. */
    public String fillAll(Cursor cursor) {
        return parts.stream().map(part -> part.apply(cursor)).collect(Collectors.joining());
    }

    public String fill(Cursor cursor) {
        StringBuilder text = new StringBuilder();
        for (Function<Cursor, String> part : parts) {
            try {
                text.append(part.apply(cursor));
            } catch (NoValue none) {
                text.append('?');
            }
        }
        return text.toString();
    }
}
