package dev.kiruna.core.internal.eval;

import dev.kiruna.core.internal.plan.NoValue;
import dev.kiruna.core.internal.plan.Term;
import java.util.regex.Pattern;

/** A text that a regular expression may read only so often, so that no pattern takes for ever. */
public final class TextMatch implements CharSequence {
    private static final int MOST_STEPS = 10_000_000;

    private final String text;
    private int steps;

    private TextMatch(String text) {
        this.text = text;
    }

    /** The condition that the whole text matches. It has no value where that is too much work to find out. */
    public static Term of(Term text, String expression) {
        Pattern pattern = Pattern.compile(expression);
        return Term.condition(c -> {
            try {
                return pattern.matcher(new TextMatch(text.text(c))).matches();
            } catch (StackOverflowError tooDeep) {
                throw NoValue.MALFORMED;
            }
        });
    }

    @Override
    public char charAt(int index) {
        if (++steps > MOST_STEPS) {
            throw NoValue.MALFORMED;
        }
        return text.charAt(index);
    }

    @Override
    public int length() {
        return text.length();
    }

    @Override
    public CharSequence subSequence(int start, int end) {
        return text.subSequence(start, end);
    }

    @Override
    public String toString() {
        return text;
    }
}
