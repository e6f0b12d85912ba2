package dev.kiruna.srdb.internal.xtce.expression;

import dev.kiruna.core.internal.expr.Expr;
import dev.kiruna.core.internal.expr.Operator;
import dev.kiruna.core.internal.model.Encoding;
import dev.kiruna.core.internal.model.Range;
import dev.kiruna.srdb.internal.xtce.document.NameIndex;
import dev.kiruna.srdb.internal.xtce.document.ScalarType;
import dev.kiruna.srdb.internal.xtce.document.XtceDocument;
import dev.kiruna.srdb.internal.xtce.xml.Refusal;
import dev.kiruna.srdb.internal.xtce.xml.Xml;
import dev.kiruna.srdb.internal.xtce.xml.XmlLiterals;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Turns references to parameters and arguments, and the integer values built on them, into expressions. */
public final class OperandReader {
    /** Where a reference stands, which decides what it can see. */
    public enum Use {
        /** A size, count or position: earlier values, or a constant. */
        LAYOUT,
        /** An include condition or restriction. */
        PRESENCE,
        /** A calibration, alarm or validity condition: any value of the packet, or of an earlier one. */
        MEANING
    }

    public final XtceDocument document;
    public final PacketScope scope;
    private final Map<String, Xml> arguments;
    private final Map<Refusal, String> notes = new LinkedHashMap<>();
    private final @Nullable EarlierValues earlier;
    private int recalls;
    private int inlining;
    private int inlinedSteps;

    /** {@code encodings} reads the type of another packet's value; it is null where no such value can be used. */
    public OperandReader(
            XtceDocument document,
            PacketScope scope,
            Map<String, Xml> arguments,
            @Nullable Function<ScalarType, Encoding> encodings) {
        this.earlier = encodings == null ? null : new EarlierValues(document, encodings);
        this.document = document;
        this.scope = scope;
        this.arguments = arguments;
    }

    /** Keeps a warning, which a second pass over the layout may find needless. */
    public void note(Refusal refusal, String consequence) {
        notes.put(refusal, consequence);
    }

    /** How many references so far have been to earlier packets. */
    public int recalls() {
        return recalls;
    }

    public void reportNotes() {
        notes.forEach(document::warn);
    }

    /** Whether the element gives an integer value. Yamcs writes a made-up reference where the schema wants one. */
    public static boolean isStated(Xml value) {
        Xml dynamic = value.child("DynamicValue");
        return dynamic != null
                ? dynamic.children().stream()
                        .noneMatch(ref -> ref.get("parameterRef", ref.get("argumentRef", ""))
                                .equals("_yamcs_ignore"))
                : value.child("FixedValue") != null || value.child("DiscreteLookupList") != null;
    }

    /** An integer value that cannot be negative. */
    public Expr size(Xml value) {
        Expr size = integer(value);
        if (size instanceof Expr.Int fixed && fixed.value().signum() < 0) {
            throw value.malformed(value.tag() + " is " + size + "; expected 0 or more");
        }
        return size;
    }

    /** A FixedValue, DynamicValue or DiscreteLookupList within the element. */
    public Expr integer(Xml value) {
        Xml dynamic = value.child("DynamicValue");
        if (dynamic != null) {
            return dynamic(dynamic);
        }
        Xml table = value.child("DiscreteLookupList");
        if (table != null) {
            return lookUp(table);
        }
        if (value.children().isEmpty() && !value.text().isEmpty()) {
            document.respell(value, "a bare number in " + value.tag(), "its FixedValue");
            return Expr.of(XmlLiterals.integer(value, value.text()));
        }
        Xml fixed = value.requiredChild("FixedValue");
        return Expr.of(XmlLiterals.integer(fixed, fixed.text()));
    }

    private Expr dynamic(Xml dynamic) {
        Xml argument = dynamic.child("ArgumentInstanceRef");
        Expr value = number(argument != null ? argument : dynamic.requiredChild("ParameterInstanceRef"), Use.LAYOUT);
        Xml line = dynamic.child("LinearAdjustment");
        if (line == null) {
            return value;
        }
        Expr slope = XmlLiterals.expr(line.number("slope", 1));
        Expr intercept = XmlLiterals.expr(line.number("intercept", 0));
        Long known = XmlLiterals.constant(value);
        if (known != null) {
            return XmlLiterals.expr(
                    line.number("slope", 1).multiply(BigDecimal.valueOf(known)).add(line.number("intercept", 0)));
        }
        Expr scaled = slope.equals(Expr.of(1)) ? value : new Expr.Binary(Operator.TIMES, value, slope);
        Long whole = XmlLiterals.constant(intercept);
        return whole != null ? XmlLiterals.plus(scaled, whole) : new Expr.Binary(Operator.PLUS, scaled, intercept);
    }

    private Expr lookUp(Xml table) {
        // Without a default, more bits than any packet has mark it as damaged.
        Expr value = table.get("defaultValue") == null ? Expr.of(1 << 28) : Expr.of(table.integer("defaultValue", 0));
        List<Xml> rows = table.children("DiscreteLookup");
        if (rows.size() > 90) {
            throw table.unsupported("a DiscreteLookupList of more than 90 entries");
        }
        for (int i = rows.size() - 1; i >= 0; i--) {
            Xml row = rows.get(i);
            Expr when = new CriteriaReader(document, this, Use.LAYOUT).of(row).expr();
            value = new Expr.Conditional(when, Expr.of(XmlLiterals.integer(row, row.required("value"))), value);
        }
        return value;
    }

    /** The number that a reference stands for: calibrated unless it says otherwise, but raw for a label. */
    public Expr number(Xml reference, Use use) {
        PacketScope.Slot slot = slot(reference, use);
        if (slot == null) {
            Expr computed = computed(reference, use);
            if (computed != null && isCalibrated(reference, outsideType(reference))) {
                throw reference.unsupported("this use of the calibrated output of an algorithm");
            }
            return computed != null ? computed : XmlLiterals.expr(outsideNumber(reference, outside(reference, use)));
        }
        if (slot.encoding() instanceof Encoding.Octets) {
            throw reference.unsupported("the use of " + slot.expr() + ", which is no number, as one");
        }
        if (slot.encoding() instanceof Encoding.Bool) {
            return new Expr.Conditional(slot.expr(), Expr.of(1), Expr.of(0));
        }
        return isCalibrated(reference, slot.scalar()) ? XmlLiterals.call("eng", slot.expr()) : slot.expr();
    }

    /** The raw value of an algorithm's output, from its inputs in this packet; null for any other parameter. */
    public @Nullable Expr computed(Xml reference, Use use) {
        Xml operation = document.producer(target(reference).element());
        if (operation == null) {
            return null;
        }
        inlinedSteps = (inlining == 0 ? 0 : inlinedSteps) + operation.children().size();
        if (inlining > 8 || inlinedSteps > 4_000) {
            throw reference.refusal("the algorithms behind " + target(reference) + " form a cycle, or are too long");
        }
        document.vocabulary.require(Objects.requireNonNull(operation.parent()));
        inlining++;
        try {
            return MathOperations.of(operation, this, use, null).expr();
        } finally {
            inlining--;
        }
    }

    /** Whether the reference means an engineering number that differs from the raw one. */
    static boolean isCalibrated(Xml reference, ScalarType scalar) {
        boolean calibrated = reference.flag("useCalibratedValue", true);
        if (calibrated && scalar.is("AbsoluteTime")) {
            throw reference.unsupported("the use of an absolute time's calibrated value");
        }
        // Within its own calibrator, a parameter has only a raw value, whatever the reference's default says.
        Xml data = scalar.data;
        boolean own = data != null && data.holds(reference) && reference.integer("instance", 0) == 0;
        return calibrated && !own && (scalar.hasCalibrator() || scalar.isTime());
    }

    /** The value that the element refers to, or null if no packet that it can see has it. */
    public PacketScope.@Nullable Slot slot(Xml reference, Use use) {
        int instance = reference.integer("instance", 0);
        boolean mayRecall = use == Use.MEANING && earlier != null;
        NameIndex.Target target = target(reference);
        PacketScope.Slot slot = instance == 0 ? scope.find(reference, target, use == Use.MEANING) : null;
        boolean elsewhere = slot == null || (slot.optional() && document.sent.placesOf(target.element()) > 1);
        if (mayRecall && instance <= 0 && elsewhere) {
            slot = recall(reference, target, -Math.max(instance, -Integer.MAX_VALUE));
        }
        if (slot == null && instance != 0) {
            throw reference.unsupported("this reference to another instance than 0");
        }
        if (slot != null && slot.dimensions() > 0) {
            throw reference.unsupported("a reference to the whole array " + slot.expr());
        }
        return slot;
    }

    private PacketScope.@Nullable Slot recall(Xml reference, NameIndex.Target target, int back) {
        PacketScope.Slot slot = Objects.requireNonNull(earlier).of(reference, target, back);
        recalls += slot == null ? 0 : 1;
        if (slot != null && target.members().isEmpty()) {
            String raw = document.given(target.element(), ":raw");
            String value = raw != null ? raw : stated(reference, Use.MEANING);
            if (value != null) {
                document.startingValues.put(
                        document.sent.nameOf(target.element()) + (raw != null ? ":raw" : ""), value);
            }
        }
        return slot;
    }

    /** Within an aggregate, an earlier member hides any other value of its name, and a later one is the last resort. */
    public NameIndex.Target target(Xml reference) {
        String name =
                reference.get("argumentRef", reference.get("parameterRef", "")).replaceFirst("^/yamcs/cmd/arg/", "");
        NameIndex.Target sibling = scope.isTopLevel() ? null : scope.sibling(name, false);
        try {
            return sibling != null ? sibling : declared(reference);
        } catch (Refusal e) {
            sibling = scope.sibling(name, true);
            if (sibling == null) {
                throw e;
            }
            return sibling;
        }
    }

    private NameIndex.Target declared(Xml reference) {
        String argument = reference.get(reference.is("ArgumentAssignment") ? "argumentName" : "argumentRef");
        if (argument != null) {
            return argument(reference, argument);
        }
        // XTCE 1.1 has no reference to an argument, so generators use that to a parameter.
        String name = reference.required("parameterRef").replaceFirst("^/yamcs/cmd/arg/", "");
        String first = name.split("[./]", 2)[0];
        return arguments.containsKey(first) && document.names.find(reference, first, NameIndex.Space.PARAMETER) == null
                ? argument(reference, name)
                : document.names.parameter(reference);
    }

    public NameIndex.Target argument(Xml from, String reference) {
        for (int end = Math.min(reference.length(), 2_000); end > 0; end--) {
            if (end == reference.length() || "./[".indexOf(reference.charAt(end)) >= 0) {
                Xml argument = arguments.get(reference.substring(0, end));
                if (argument != null) {
                    return new NameIndex.Target(
                            argument, reference.substring(end).replace('/', '.'));
                }
            }
        }
        throw from.malformed("the command has no argument \"" + reference + "\"");
    }

    /** Whether the reference is to a setting of the ground system, which no packet updates. */
    boolean isSetting(Xml reference) {
        Xml properties = target(reference).element().child("ParameterProperties");
        return properties != null && Set.of("constant", "local", "ground").contains(properties.get("dataSource", ""));
    }

    /** The engineering value that the user or the document gives to a parameter outside the packet. */
    @Nullable
    String stated(Xml reference, Use use) {
        NameIndex.Target target = target(reference);
        Xml parameter = target.element();
        String value = target.members().isEmpty() ? document.given(parameter) : null;
        if (value != null || !target.members().isEmpty() || !isSetting(reference)) {
            return value;
        }
        value = parameter.get("initialValue");
        value = value != null || use == Use.PRESENCE
                ? value
                : document.typeOf(parameter).get("initialValue");
        return value != null && outsideType(reference).is("String") ? XmlLiterals.unescape(parameter, value) : value;
    }

    /** As {@link #stated}, where a value is needed. */
    String outside(Xml reference, Use use) {
        String value = stated(reference, use);
        if (value == null) {
            throw reference.refusal(target(reference) + " is not " + (use == Use.MEANING ? "" : "earlier ")
                    + "in the packet, and the option \"values\" does not give it");
        }
        return value;
    }

    public ScalarType outsideType(Xml reference) {
        return document.scalar(document.typeOf(target(reference).element()));
    }

    /** The number for a value of a parameter outside the packet. */
    BigDecimal outsideNumber(Xml reference, String value) {
        ScalarType scalar = outsideType(reference);
        if (scalar.hasCalibrator() && !reference.flag("useCalibratedValue", true)) {
            throw reference.unsupported("the raw value of a calibrated parameter outside the packet");
        }
        List<Range> meant = scalar.meant(value);
        return meant.isEmpty() ? XmlLiterals.number(reference, value) : CriteriaReader.representative(meant);
    }
}
