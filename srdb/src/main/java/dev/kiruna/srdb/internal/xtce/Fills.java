package dev.kiruna.srdb.internal.xtce;

import dev.kiruna.core.internal.expr.Expr;
import dev.kiruna.core.internal.model.Curve;
import dev.kiruna.core.internal.model.Encoding;
import dev.kiruna.core.internal.model.Fill;
import dev.kiruna.core.internal.model.Range;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Where the builder takes the fields of one packet from, and which of them identify a command. */
final class Fills {
    private static final Fill PACKET_LENGTH = new Fill.Computed(Expr.parse("$length - 7"), false);

    private final Document document;
    private final Scope scope;
    private final boolean command;
    private final Map<Names.Target, Xml> assignments = new LinkedHashMap<>();
    private final Set<Names.Target> assigned = new HashSet<>();
    private final Map<Names.Target, Xml> checks = new HashMap<>();
    private final List<Criteria> keys = new ArrayList<>();
    private boolean hasApid;
    private boolean hasLength;

    Fills(Document document, Scope scope, boolean command) {
        this.scope = scope;
        this.document = document;
        this.command = command;
    }

    void assign(Names.Target argument, Xml assignment) {
        assignments.put(argument, assignment);
    }

    /** Makes each parameter that the container names for it hold a checksum. */
    void checksOf(Xml container, boolean startsPacket, Operands operands) {
        for (Xml encoding : container.children("BinaryEncoding")) {
            for (Xml check : encoding.within("ErrorDetectCorrect")) {
                if (check.get("parameterRef") != null && startsPacket) {
                    checks.put(operands.target(check), check);
                } else {
                    unchecked(Refusal.unsupported(
                            check, "a " + check.tag() + " that has no parameterRef, or is not of the whole packet,"));
                }
            }
        }
    }

    /** What the assigned arguments and fixed values say of a command's identity. */
    List<Criteria> keys() {
        return keys;
    }

    /** Whether the layout has the APID of a space packet (CCSDS 133.0-B-2, section 4.1.3). */
    boolean hasApid() {
        return hasApid;
    }

    /** Whether it has a field where a space packet has its length. */
    boolean hasLength() {
        return hasLength;
    }

    /** Reports the checksums and assignments that reached no field. */
    void finish() {
        checks.forEach((holder, check) -> {
            if (!assigned.contains(holder)) {
                unchecked(Refusal.because(
                        check, holder + ", which holds this " + check.tag() + ", is not in the packet"));
            }
        });
        assignments.forEach((argument, assignment) -> {
            if (!assigned.contains(argument)) {
                if (Vocabulary.kind(document.typeOf(argument.element())).matches("Array|Aggregate")) {
                    throw Refusal.unsupported(assignment, "an assignment to a whole array or aggregate");
                }
                document.warn(assignment, argument + " is assigned, but is in no container of the command");
            }
        });
    }

    /**
     * The fill of a parameter, argument or member.
     *
     * @param certain whether every such packet has the field once, at a fixed place
     */
    Fill of(Names.Target target, Xml user, Scope.Slot slot, Curve curve, boolean certain) {
        Xml assignment = assignments.get(target);
        if (assignment != null || checks.containsKey(target)) {
            assigned.add(target);
        }
        Scalar scalar = slot.scalar();
        String initial = user.get("initialValue");
        String text = assignment != null
                ? assignment.required("argumentValue")
                : initial != null ? initial : scalar.type.get("initialValue");
        Fill header = header(slot.bitOffset(), slot.encoding(), text == null ? null : Literals.tryNumber(text));
        Fill checksum = checksum(target, slot);
        if (header != null || checksum != null) {
            return header != null ? header : Objects.requireNonNull(checksum);
        }
        if (!command || text == null) {
            return Fill.REQUIRED;
        }
        if (assignment != null) {
            return constant(raw(assignment, slot, curve, text), slot.expr(), certain);
        }
        try {
            return new Fill.Default(engineering(initial != null ? user : scalar.type, slot, text), false);
        } catch (Refusal e) {
            document.warn(e, target + " has no default");
            return Fill.REQUIRED;
        }
    }

    /** The fill of a FixedValueEntry. */
    Fill fixed(Object value, Expr field, Encoding encoding, long bitOffset, boolean certain) {
        Fill header = header(bitOffset, encoding, value instanceof BigDecimal number ? number : null);
        return header != null ? header : constant(value, field, certain);
    }

    private Fill constant(Object raw, Expr field, boolean certain) {
        if (certain && raw instanceof BigDecimal number) {
            keys.add(Criteria.of(scope.fromTop(field), List.of(Range.of(number))));
        }
        return new Fill.Constant(raw, false);
    }

    /** XTCE cannot say that a field is the packet's length or count; files leave them open or give a placeholder. */
    private @Nullable Fill header(long bitOffset, Encoding encoding, @Nullable BigDecimal stated) {
        hasApid |= bitOffset == 5 && encoding.equals(Encoding.unsigned(11));
        if (bitOffset == 32 && encoding.equals(Encoding.unsigned(16))) {
            hasLength = true;
            return hasApid ? PACKET_LENGTH : null;
        }
        boolean count = command && hasApid && bitOffset == 18 && encoding.equals(Encoding.unsigned(14));
        return count ? new Fill.Default(stated == null ? BigDecimal.ZERO : stated, true) : null;
    }

    private @Nullable Fill checksum(Names.Target target, Scope.Slot slot) {
        Xml data = slot.scalar().data;
        List<Xml> own = data == null ? List.of() : data.within("ErrorDetectCorrect");
        Xml check = own.isEmpty() ? checks.get(target) : own.get(0);
        if (own.size() > 1) {
            unchecked(Refusal.unsupported(own.get(1), "a second check in one field"));
        }
        try {
            return check == null ? null : Checksums.of(check, slot.expr(), slot.encoding());
        } catch (Refusal e) {
            unchecked(e);
            return null;
        }
    }

    /** Telemetry can be read without its checksum; a command cannot be built or called valid. */
    private void unchecked(Refusal why) {
        if (command) {
            throw why;
        }
        document.warn(why, "it is not checked");
    }

    private static Object engineering(Xml at, Scope.Slot slot, String text) {
        Scalar scalar = slot.scalar();
        if (slot.encoding() instanceof Encoding.Octets octets) {
            return octets.charset() != null ? text : Literals.hex(at, text);
        }
        if (slot.encoding() instanceof Encoding.Time) {
            return java.time.format.DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(Times.utc(at, text)) + "Z";
        }
        if (!scalar.is("Enumerated") && !scalar.is("Boolean")) {
            return Times.number(at, scalar, text);
        }
        List<Range> meant = scalar.meant(text);
        BigDecimal raw = meant.isEmpty() ? Literals.tryNumber(text) : Conditions.representative(meant);
        if (raw != null && scalar.labels.isEmpty()) {
            return raw.signum() != 0;
        }
        return scalar.labels.stream()
                .filter(label -> raw != null && Conditions.holds(List.of(label.raw()), raw))
                .findFirst()
                .orElseThrow(() -> Refusal.malformed(at, scalar.type.name() + " has no label \"" + text + "\""))
                .text();
    }

    /** An assignment gives an engineering value. An integer comes back as a BigDecimal, a real number as a Double. */
    private static Object raw(Xml at, Scope.Slot slot, Curve curve, String text) {
        Object value = engineering(at, slot, text);
        if (slot.encoding() instanceof Encoding.Octets) {
            return value;
        }
        BigDecimal raw;
        if (value instanceof Boolean flag) {
            raw = flag ? BigDecimal.ONE : BigDecimal.ZERO;
        } else if (!slot.scalar().labels.isEmpty()) {
            raw = Conditions.representative(slot.scalar().labelled((String) value));
        } else if (value instanceof BigDecimal number && curve.equals(Curve.IDENTITY)) {
            raw = number;
        } else if (value instanceof BigDecimal number
                && curve.unnamed() instanceof Curve.Polynomial line
                && line.coefficients().size() == 2
                && line.coefficients().get(1) != 0) {
            raw = number.subtract(BigDecimal.valueOf(line.coefficients().get(0)))
                    .divide(BigDecimal.valueOf(line.coefficients().get(1)), MathContext.DECIMAL128);
            raw = slot.encoding() instanceof Encoding.Int ? raw.setScale(0, RoundingMode.HALF_EVEN) : raw;
        } else {
            throw Refusal.unsupported(at, "an assignment to a time, or through a calibrator that is not linear,");
        }
        if (slot.encoding() instanceof Encoding.Int integer
                && !(Literals.isWhole(raw) && Conditions.holds(Ranges.domain(integer), raw))) {
            throw Refusal.malformed(at, text + " does not fit the " + integer.bits() + " bits of " + slot.expr());
        }
        return slot.encoding() instanceof Encoding.Real
                ? (Object) raw.doubleValue()
                : raw.setScale(0, RoundingMode.DOWN);
    }
}
