package dev.kiruna.srdb.internal.xtce.type;

import dev.kiruna.core.internal.bits.ValueSpacing;
import dev.kiruna.core.internal.expr.Expr;
import dev.kiruna.core.internal.expr.Operator;
import dev.kiruna.core.internal.model.Check;
import dev.kiruna.core.internal.model.Encoding;
import dev.kiruna.core.internal.model.Info;
import dev.kiruna.core.internal.model.Item;
import dev.kiruna.core.internal.model.Meaning;
import dev.kiruna.core.internal.model.Range;
import dev.kiruna.srdb.internal.xtce.document.RangeSets;
import dev.kiruna.srdb.internal.xtce.document.ScalarType;
import dev.kiruna.srdb.internal.xtce.expression.Criteria;
import dev.kiruna.srdb.internal.xtce.expression.PacketScope;
import dev.kiruna.srdb.internal.xtce.xml.Xml;
import dev.kiruna.srdb.internal.xtce.xml.XmlLiterals;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;

/** The size and pattern that a type asks of a string: rules of a command, and in telemetry a validity condition. */
public final class TextLimits {
    /** No space packet holds more, so generators write this or more for "no limit". */
    private static final int UNLIMITED_BITS = 8 << 16;

    private record Limit(Xml at, String words, UnaryOperator<Expr> test) {}

    private final boolean command;
    private final Map<Info, List<Limit>> fields = new IdentityHashMap<>();

    public TextLimits(boolean command) {
        this.command = command;
    }

    /** Notes a field's limits, and gives its meaning with them. */
    public Meaning apply(Info field, PacketScope.Slot slot, Encoding encoding, Meaning meaning) {
        ScalarType scalar = slot.scalar();
        Encoding stored = encoding.stored();
        List<Limit> limits = stored instanceof Encoding.Octets octets
                ? read(scalar, octets, slot.dimensions() == 0 && octets.equals(encoding))
                : List.of();
        if (command
                && encoding instanceof Encoding.Octets
                && !(meaning.range().isEmpty() && meaning.allowed().ranges().isEmpty())) {
            throw scalar.type.unsupported("a valid range of a number that is given as bytes");
        }
        if (limits.isEmpty()) {
            return meaning;
        }
        if (command) {
            fields.put(field, limits);
            return meaning;
        }
        List<Expr> all = new ArrayList<>();
        limits.forEach(limit -> all.add(limit.test().apply(new Expr.Name(field.name()))));
        if (meaning.validWhen() != null) {
            all.add(meaning.validWhen());
        }
        return meaning.withValidity(meaning.notAvailable(), Criteria.join(Operator.AND, all));
    }

    /** {@code count} gives the bytes only of a string that is no array's element; others are measured by their place. */
    private List<Limit> read(ScalarType scalar, Encoding.Octets octets, boolean countable) {
        List<Limit> limits = new ArrayList<>();
        Xml variable = scalar.data == null ? null : scalar.data.child("Variable");
        long most = variable == null
                ? UNLIMITED_BITS
                : variable.number("maxSizeInBits", UNLIMITED_BITS)
                        .min(BigDecimal.valueOf(UNLIMITED_BITS))
                        .longValue();
        // Telemetry that states its size can be read whatever was reserved for it.
        if (variable != null && most < UNLIMITED_BITS && (command || octets.bits() == null)) {
            long content = Math.floorDiv(
                    most - octets.prefixBits() - 4L * octets.terminator().length(), 8);
            String words = "must fit its maxSizeInBits of " + most
                    + (octets.bits() == null ? ", which leaves " + content + " bytes for the text" : "");
            limits.add(new Limit(variable, words, text -> {
                Expr end = XmlLiterals.call("end", text);
                Expr taken = new Expr.Binary(Operator.MINUS, end, XmlLiterals.call("offset", text));
                return octets.bits() == null && countable
                        ? new Expr.Binary(Operator.AT_MOST, XmlLiterals.call("count", text), Expr.of(content))
                        : new Expr.Binary(Operator.AT_MOST, taken, Expr.of((most + 7) / 8));
            }));
        }
        Xml size = scalar.type.child("SizeRangeInCharacters");
        if (size != null) {
            Range range = RangeSets.of(size, ValueSpacing.WHOLE);
            limits.add(new Limit(
                    size,
                    "must have " + range + " characters",
                    text -> Criteria.of(XmlLiterals.call("characters", text), List.of(range))
                            .expr()));
        }
        String pattern = scalar.type.get("restrictionPattern");
        if (pattern != null) {
            try {
                Pattern.compile(pattern);
            } catch (PatternSyntaxException e) {
                throw scalar.type.malformed("restrictionPattern is no regular expression: " + e.getDescription());
            }
            limits.add(new Limit(
                    scalar.type,
                    "must match the restrictionPattern at line "
                            + scalar.type.origin().line(),
                    text -> XmlLiterals.call("matches", text, new Expr.Text(pattern))));
        }
        return limits;
    }

    /** The rules for the noted fields among a command's items. */
    public List<Check> rules(List<Item> items) {
        List<Check> rules = new ArrayList<>();
        if (!fields.isEmpty()) {
            items.forEach(item -> gather(item, "", "", null, rules));
        }
        return rules;
    }

    /**
     * A rule runs on each element of the innermost array around its field.
     *
     * @param path the names of all groups around the item, each with a dot
     * @param group the group around the item, as seen from that element
     */
    private void gather(Item item, String path, String each, @Nullable Expr group, List<Check> rules) {
        if (item instanceof Item.Block block) {
            block.items().forEach(inner -> gather(inner, path, each, group, rules));
        } else if (item instanceof Item.When when) {
            gather(when.then(), path, each, group, rules);
        } else if (item instanceof Item.Choice choice) {
            choice.cases().forEach(one -> gather(one.block(), path, each, group, rules));
        } else if (item instanceof Item.Named named) {
            String name = named.info().name();
            Expr self = group == null ? new Expr.Name(name) : new Expr.Member(group, name);
            if (item instanceof Item.Array array && array.element() instanceof Item.Group element) {
                gather(element.block(), path + name + ".", path + name, null, rules);
            } else if (item instanceof Item.Array array) {
                gather(array.element(), path, path + name, null, rules);
            } else if (item instanceof Item.Group inner) {
                gather(inner.block(), path + name + ".", each, self, rules);
            } else {
                for (Limit limit : fields.getOrDefault(named.info(), List.of())) {
                    String message = (path + name).replaceAll("[{}]", "") + " " + limit.words();
                    Check.Subject test = new Check.Condition(limit.test.apply(self));
                    Expr when = XmlLiterals.call("present", self);
                    rules.add(new Check(test, when, each, null, message, false, limit.at.origin()));
                }
            }
        }
    }
}
