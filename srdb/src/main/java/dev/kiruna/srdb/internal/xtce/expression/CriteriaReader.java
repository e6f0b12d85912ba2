package dev.kiruna.srdb.internal.xtce.expression;

import dev.kiruna.core.internal.bits.Bits;
import dev.kiruna.core.internal.bits.NumberCodec;
import dev.kiruna.core.internal.expr.Expr;
import dev.kiruna.core.internal.expr.Operator;
import dev.kiruna.core.internal.model.Encoding;
import dev.kiruna.core.internal.model.Order;
import dev.kiruna.core.internal.model.Range;
import dev.kiruna.srdb.internal.xtce.document.Grammar;
import dev.kiruna.srdb.internal.xtce.document.RangeSets;
import dev.kiruna.srdb.internal.xtce.document.ScalarType;
import dev.kiruna.srdb.internal.xtce.document.TimeCount;
import dev.kiruna.srdb.internal.xtce.document.XtceDocument;
import dev.kiruna.srdb.internal.xtce.xml.Xml;
import dev.kiruna.srdb.internal.xtce.xml.XmlLiterals;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads match criteria: comparisons, their lists and boolean expressions. */
public record CriteriaReader(XtceDocument document, OperandReader operands, OperandReader.Use use) {
    private static final Set<String> OPERATORS = Set.of("==", "!=", "<", "<=", ">", ">=");

    private static final Set<String> CONJUNCTIONS = Set.of("ComparisonList", "BooleanExpression", "ANDedConditions");

    /** The condition that the element's children state. */
    public Criteria of(Xml match) {
        List<Criteria> parts = new ArrayList<>();
        for (Xml child : match.children()) {
            if (!Grammar.DESCRIPTIVE.contains(child.tag())) {
                parts.add(term(child));
            }
        }
        return match.is("ORedConditions") ? Criteria.any(parts) : Criteria.all(parts);
    }

    /** The terms that must all hold, in order; neighbours on the same parameter make one step. */
    public static List<List<Xml>> steps(@Nullable Xml match) {
        List<List<Xml>> steps = new ArrayList<>();
        String previous = "";
        for (Xml term : match == null ? List.<Xml>of() : terms(match).toList()) {
            String subject = subject(term);
            if (steps.isEmpty() || !subject.equals(previous)) {
                steps.add(new ArrayList<>());
            }
            steps.get(steps.size() - 1).add(term);
            previous = subject;
        }
        return steps;
    }

    public Criteria of(List<Xml> step) {
        return Criteria.all(step.stream().map(this::term).toList());
    }

    private static Stream<Xml> terms(Xml list) {
        return list.children().stream()
                .filter(child -> !Grammar.DESCRIPTIVE.contains(child.tag()))
                .flatMap(child -> CONJUNCTIONS.contains(child.tag()) ? terms(child) : Stream.of(child));
    }

    private static String subject(Xml term) {
        return term.children().isEmpty()
                ? term.get("parameterRef", term.get("argumentRef", ""))
                : subject(term.children().get(0));
    }

    private Criteria term(Xml term) {
        if (term.is("ArgumentRestrictionList")) {
            return Criteria.all(term.children().stream().map(this::restriction).toList());
        }
        if (term.is("Comparison") || term.is("Condition")) {
            return comparison(term);
        }
        if (!term.is("ORedConditions") && !CONJUNCTIONS.contains(term.tag())) {
            throw term.unsupported(
                    term.tag() + " in " + Objects.requireNonNull(term.parent()).tag());
        }
        return of(term);
    }

    private Criteria restriction(Xml assignment) {
        PacketScope.Slot slot = operands.slot(assignment, use);
        if (slot == null) {
            throw assignment.refusal(operands.target(assignment) + " is in no container of the command");
        }
        return guarded(slot, compare(assignment, slot, "==", assignment.required("argumentValue")));
    }

    private Criteria comparison(Xml test) {
        List<Xml> references = test.children().stream()
                .filter(child -> child.tag().endsWith("InstanceRef"))
                .toList();
        Xml left = references.isEmpty() ? test : references.get(0);
        boolean plain = test.is("Comparison");
        String written = plain
                ? test.get("comparisonOperator", "==")
                : test.requiredChild("ComparisonOperator").text();
        String operator = operator(test, written);
        if (references.size() > 1) {
            Xml right = references.get(1);
            Expr both = new Expr.Binary(Operator.of(operator), operands.number(left, use), operands.number(right, use));
            return guarded(operands.slot(left, use), guarded(operands.slot(right, use), Criteria.of(both)));
        }
        String value =
                plain ? test.required("value") : test.requiredChild("Value").text();
        PacketScope.Slot slot = operands.slot(left, use);
        return slot == null ? outside(left, operator, value) : guarded(slot, compare(left, slot, operator, value));
    }

    private String operator(Xml test, String text) {
        String operator = text.strip();
        if (operator.equals("=")) {
            document.respell(test, "the operator =", "==");
            return "==";
        }
        if (!OPERATORS.contains(operator)) {
            throw test.malformed("the operator is \"" + text + "\"; expected ==, !=, <, <=, > or >=");
        }
        return operator;
    }

    /** A comparison with a value that this packet lacks is false. */
    private static Criteria guarded(PacketScope.@Nullable Slot slot, Criteria criteria) {
        return slot == null || !slot.optional()
                ? criteria
                : Criteria.of(new Expr.Binary(Operator.AND, XmlLiterals.call("present", slot.expr()), criteria.expr()));
    }

    private Criteria compare(Xml at, PacketScope.Slot slot, String operator, String value) {
        Encoding encoding = slot.encoding();
        if (encoding instanceof Encoding.Octets octets) {
            return Criteria.of(octets(at, slot, octets, operator, value));
        }
        if (OperandReader.isCalibrated(at, slot.scalar())) {
            Expr number = XmlLiterals.expr(TimeCount.number(at, slot.scalar(), value));
            return Criteria.of(new Expr.Binary(Operator.of(operator), XmlLiterals.call("eng", slot.expr()), number));
        }
        if (encoding instanceof Encoding.Real real) {
            List<Range> meant = slot.scalar().meant(value);
            if (!meant.isEmpty()) {
                return Criteria.of(Criteria.of(slot.expr(), values(at, slot.scalar(), operator, value))
                        .expr());
            }
            BigDecimal number = XmlLiterals.number(at, value);
            boolean single = real.bits() == 32 && Float.isFinite(number.floatValue());
            Expr stored = new Expr.Real(single ? number.floatValue() : number.doubleValue());
            return Criteria.of(new Expr.Binary(Operator.of(operator), slot.expr(), stored));
        }
        List<Range> values = values(at, slot.scalar(), operator, truncated(at, slot, operator, value));
        if (encoding instanceof Encoding.Bool) {
            boolean ifFalse = holds(values, BigDecimal.ZERO);
            if (ifFalse == holds(values, BigDecimal.ONE)) {
                return ifFalse ? Criteria.TRUE : Criteria.FALSE;
            }
            return Criteria.of(slot.expr(), List.of(Range.of(ifFalse ? 0 : 1)));
        }
        if (encoding instanceof Encoding.Int integer) {
            values = RangeSets.intersection(values, RangeSets.domain(integer));
        }
        return Criteria.of(slot.expr(), values);
    }

    /** XTCE cuts a compared value to the parameter's bits. A bound beyond them is clear as it stands, and is kept. */
    private String truncated(Xml at, PacketScope.Slot slot, String operator, String value) {
        BigDecimal number = XmlLiterals.tryNumber(value);
        if (!(slot.encoding() instanceof Encoding.Int integer)
                || integer.format().name().endsWith("BCD")
                || number == null
                || !XmlLiterals.isWhole(number)
                || !(operator.equals("==") || operator.equals("!="))
                || !slot.scalar().meant(value).isEmpty()
                || holds(RangeSets.domain(integer), number)) {
            return value;
        }
        NumberCodec codec = NumberCodec.of(new Encoding.Int(integer.bits(), integer.format(), Order.BIG));
        long raw = codec.toLong(number.toBigInteger().longValue() & Bits.mask(integer.bits()));
        String cut = Bits.toBig(raw, codec.isUnsigned64()).toString();
        document.warn(
                at,
                value + " does not fit the " + integer.bits() + " bits of " + slot.expr() + ", and is compared as "
                        + cut);
        return cut;
    }

    /** The whole raw values that pass the comparison with a label or number. */
    private List<Range> values(Xml at, ScalarType scalar, String operator, String value) {
        boolean number = XmlLiterals.tryNumber(value) != null;
        List<Range> meant = number && !at.flag("useCalibratedValue", true) ? List.of() : scalar.meant(value);
        if (meant.isEmpty()) {
            if (!number && !scalar.labels.isEmpty()) {
                throw at.malformed(scalar.type.name() + " has no label \"" + value + "\"");
            }
            return RangeSets.comparing(operator, XmlLiterals.number(at, value));
        }
        return switch (operator) {
            case "==" -> meant;
            case "!=" -> RangeSets.complement(meant, true);
            default -> RangeSets.comparing(operator, representative(meant));
        };
    }

    private static Expr octets(Xml at, PacketScope.Slot slot, Encoding.Octets octets, String operator, String value) {
        if (octets.charset() != null && (operator.equals("==") || operator.equals("!="))) {
            return new Expr.Binary(Operator.of(operator), slot.expr(), new Expr.Text(value));
        }
        long bits = octets.fixedBits();
        if (octets.charset() != null || bits < 8 || bits > 56 || bits % 8 != 0 || slot.bitOffset() % 8 != 0) {
            throw at.unsupported("this comparison of the string or bytes " + slot.expr());
        }
        Expr word = XmlLiterals.call("word", Expr.of(slot.bitOffset() / 8), Expr.of(bits / 8));
        return new Expr.Binary(
                Operator.of(operator), word, new Expr.Int(XmlLiterals.lowBits(XmlLiterals.hex(at, value), (int) bits)));
    }

    /** A comparison of a parameter that is not in the packet, which is decided now. */
    private Criteria outside(Xml at, String operator, String value) {
        if (operands.computed(at, use) != null) {
            Expr output = operands.number(at, use);
            ScalarType type = operands.outsideType(at);
            if (type.meant(value).isEmpty()) {
                Expr number = XmlLiterals.expr(XmlLiterals.number(at, value));
                return Criteria.of(new Expr.Binary(Operator.of(operator), output, number));
            }
            return Criteria.of(
                    Criteria.of(output, values(at, type, operator, value)).expr());
        }
        boolean include = use == OperandReader.Use.PRESENCE && at.enclosing("IncludeCondition") != null;
        if (include && operands.isSetting(at) && operands.stated(at, use) == null) {
            String name = operands.target(at).toString();
            document.warn(
                    at,
                    name + " is in no packet and has no initialValue of its own, so this comparison is taken as false;"
                            + " set it with the option values=" + name + "=VALUE");
            return Criteria.FALSE;
        }
        String actual = operands.outside(at, use);
        ScalarType scalar = operands.outsideType(at);
        boolean holds;
        if (scalar.is("Enumerated") || scalar.is("Boolean")) {
            holds = holds(values(at, scalar, operator, value), operands.outsideNumber(at, actual));
        } else {
            int order = scalar.is("String")
                    ? actual.compareTo(value)
                    : operands.outsideNumber(at, actual).compareTo(XmlLiterals.number(at, value));
            holds = holds(RangeSets.comparing(operator, BigDecimal.ZERO), BigDecimal.valueOf(order));
        }
        return holds ? Criteria.TRUE : Criteria.FALSE;
    }

    public static boolean holds(List<Range> set, BigDecimal value) {
        return !RangeSets.intersection(set, List.of(Range.of(value))).isEmpty();
    }

    /** The one raw value that stands for a label's: the start of its first range that has one. */
    public static BigDecimal representative(List<Range> values) {
        return values.stream()
                .map(Range::min)
                .filter(Objects::nonNull)
                .findFirst()
                .orElseThrow();
    }
}
