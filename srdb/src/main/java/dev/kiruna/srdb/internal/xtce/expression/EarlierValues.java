package dev.kiruna.srdb.internal.xtce.expression;

import dev.kiruna.core.internal.expr.Expr;
import dev.kiruna.core.internal.model.Encoding;
import dev.kiruna.core.internal.model.Order;
import dev.kiruna.srdb.internal.xtce.document.BitSizes;
import dev.kiruna.srdb.internal.xtce.document.NameIndex;
import dev.kiruna.srdb.internal.xtce.document.ScalarType;
import dev.kiruna.srdb.internal.xtce.document.XtceDocument;
import dev.kiruna.srdb.internal.xtce.xml.Xml;
import dev.kiruna.srdb.internal.xtce.xml.XmlLiterals;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Turns a reference to a value of an earlier packet into an expression. */
final class EarlierValues {
    private static final int MAX_INSTANCES = 100;
    private static final Pattern STEP = Pattern.compile("\\.([^.\\[]+)|\\[(\\d{1,9})]");
    private static final Encoding REAL = new Encoding.Real(64, Encoding.RealFormat.IEEE_754, Order.BIG);

    private final XtceDocument document;
    private final Function<ScalarType, Encoding> encodings;

    EarlierValues(XtceDocument document, Function<ScalarType, Encoding> encodings) {
        this.document = document;
        this.encodings = encodings;
    }

    /** The value that is so many instances before the latest; null where no packet gives one. */
    PacketScope.@Nullable Slot of(Xml reference, NameIndex.Target target, int back) {
        Xml parameter = target.element();
        if (document.sent.placesOf(parameter) == 0) {
            return null;
        }
        if (back > MAX_INSTANCES || (back > 0 && document.sent.isRepeated(parameter))) {
            throw reference.unsupported(
                    back > MAX_INSTANCES
                            ? "an instance before -" + MAX_INSTANCES
                            : "an earlier instance of " + target + ", which a packet holds more than once,");
        }
        Expr path = new Expr.Name(document.sent.nameOf(parameter));
        Xml type = document.typeOf(parameter);
        Matcher step = STEP.matcher(target.members());
        int end = 0;
        for (; step.region(end, target.members().length()).lookingAt(); end = step.end()) {
            if (step.group(1) != null) {
                Xml member = member(reference, type, step.group(1));
                path = new Expr.Member(path, NameIndex.shown(member));
                type = document.typeOf(member);
            } else if (type.tag().startsWith("Array")
                    && type.within("DimensionList").size() <= 1) {
                path = new Expr.Index(path, Expr.of(Long.parseLong(step.group(2))));
                type = document.typeOf(type);
            } else {
                break;
            }
        }
        if (end < target.members().length() || type.tag().matches("(Array|Aggregate|AbsoluteTime).*")) {
            throw reference.unsupported("this use of " + target + " of another packet");
        }
        ScalarType scalar = document.scalar(type);
        Expr value = XmlLiterals.call("latest", path);
        return new PacketScope.Slot(
                back == 0 ? value : XmlLiterals.call("previous", value, Expr.of(back)),
                scalar,
                encoding(parameter, scalar),
                false,
                BitSizes.VARIES,
                0);
    }

    private static Xml member(Xml reference, Xml type, String name) {
        return type.within("MemberList").stream()
                .filter(member -> member.name().equals(name))
                .findFirst()
                .orElseThrow(() -> reference.malformed(type.name() + " has no member \"" + name + "\""));
    }

    /** What an algorithm gives need not be whole, whatever its type says. */
    private Encoding encoding(Xml parameter, ScalarType scalar) {
        if (document.producer(parameter) == null) {
            return encodings.apply(scalar);
        }
        return scalar.is("Boolean") && scalar.labels.isEmpty() ? new Encoding.Bool(1) : REAL;
    }
}
