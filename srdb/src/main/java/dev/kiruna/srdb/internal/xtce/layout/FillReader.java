package dev.kiruna.srdb.internal.xtce.layout;

import dev.kiruna.core.internal.bits.NumberCodec;
import dev.kiruna.core.internal.expr.Expr;
import dev.kiruna.core.internal.expr.Operator;
import dev.kiruna.core.internal.model.Curve;
import dev.kiruna.core.internal.model.Encoding;
import dev.kiruna.core.internal.model.Fill;
import dev.kiruna.core.internal.model.Range;
import dev.kiruna.srdb.internal.xtce.document.GrammarCheck;
import dev.kiruna.srdb.internal.xtce.document.NameIndex;
import dev.kiruna.srdb.internal.xtce.document.XtceDocument;
import dev.kiruna.srdb.internal.xtce.expression.Criteria;
import dev.kiruna.srdb.internal.xtce.expression.OperandReader;
import dev.kiruna.srdb.internal.xtce.expression.PacketScope;
import dev.kiruna.srdb.internal.xtce.type.ArgumentValues;
import dev.kiruna.srdb.internal.xtce.type.ErrorDetectReader;
import dev.kiruna.srdb.internal.xtce.type.Preset;
import dev.kiruna.srdb.internal.xtce.xml.Refusal;
import dev.kiruna.srdb.internal.xtce.xml.Xml;
import dev.kiruna.srdb.internal.xtce.xml.XmlLiterals;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Where the builder takes the fields of one packet from, and which of them identify a command. */
final class FillReader {

    private final XtceDocument document;
    private final PacketScope scope;
    private final boolean command;
    private final Map<NameIndex.Target, Xml> assignments = new LinkedHashMap<>();
    private final Set<NameIndex.Target> assigned = new HashSet<>();
    private final Map<NameIndex.Target, Xml> checks = new HashMap<>();
    private final List<Criteria> keys = new ArrayList<>();
    private NameIndex.@Nullable Target lastChecksum;

    FillReader(XtceDocument document, PacketScope scope, boolean command) {
        this.scope = scope;
        this.document = document;
        this.command = command;
    }

    boolean isCommand() {
        return command;
    }

    boolean isAssigned(Xml argument) {
        return assignments.keySet().stream().anyMatch(target -> target.element().equals(argument));
    }

    void assign(NameIndex.Target argument, Xml assignment) {
        // It overrides what a base assigned to the argument's members.
        assignments
                .keySet()
                .removeIf(earlier -> earlier.element().equals(argument.element())
                        && earlier.members().startsWith(argument.members() + "."));
        assignments.put(argument, assignment);
    }

    /** Makes each parameter that the container names for it hold a checksum. */
    void checksOf(Xml container, boolean startsPacket, OperandReader operands) {
        for (Xml encoding : container.children("BinaryEncoding")) {
            for (Xml check : encoding.within("ErrorDetectCorrect")) {
                if (check.get("parameterRef") != null && startsPacket) {
                    checks.put(operands.target(check), check);
                } else {
                    unchecked(check.unsupported(
                            "a " + check.tag() + " that has no parameterRef, or is not of the whole packet,"));
                }
            }
        }
    }

    /** What the assigned arguments and fixed values say of a command's identity. */
    List<Criteria> keys() {
        return keys;
    }

    /** Reports the checksums and assignments that reached no field. */
    void finish() {
        checks.forEach((holder, check) -> {
            if (!assigned.contains(holder)) {
                unchecked(check.refusal(holder + ", which holds this " + check.tag() + ", is not in the packet"));
            }
        });
        assignments.forEach((argument, assignment) -> {
            if (!assigned.contains(argument)) {
                if (!argument.members().isEmpty()) {
                    throw assignment.refusal(argument + " is assigned, but is no member that the command holds");
                }
                document.warn(assignment, argument + " is assigned, but is in no container of the command");
            }
        });
    }

    /**
     * The value that a command gives to a parameter, argument or member: that assigned to it, or else its part of the
     * value around it, or else its own initial value or its type's.
     */
    @Nullable
    Preset preset(
            NameIndex.Target target, Xml user, Xml type, String name, FieldMaker.Place place, @Nullable Preset outer) {
        if (!command) {
            return null;
        }
        Expr path = scope.fromTop(new Expr.Name(name));
        Xml assignment = assignments.get(target);
        Preset.One own =
                Preset.of(assignment != null ? assignment : user.get("initialValue") != null ? user : type, path);
        if (assignment != null) {
            assigned.add(target);
        } else if (outer != null) {
            return outer.orElse(own);
        }
        if (own != null && place.dimensions() > 0 && GrammarCheck.kind(type).equals("Array")) {
            throw own.at().unsupported("a value for an array that is itself repeated");
        }
        return own;
    }

    /**
     * The fill of a parameter, argument or member.
     *
     * @param earlier where the command has the same argument already
     */
    Fill of(
            NameIndex.Target target,
            @Nullable Preset preset,
            PacketScope.Slot slot,
            PacketScope.@Nullable Slot earlier,
            Curve curve,
            FieldMaker.Place place) {
        if (checks.containsKey(target)) {
            assigned.add(target);
        }
        Fill checksum = checksum(target, slot);
        if (checksum != null) {
            lastChecksum = target;
            return checksum;
        }
        if (command && lastChecksum != null) {
            document.warn(
                    lastChecksum.element(),
                    lastChecksum + " covers only the bytes before it, not " + target
                            + ", unless an overlay says otherwise");
            lastChecksum = null;
        }
        if (preset instanceof Preset.One one && one.assigned()) {
            boolean certain = place.isFixed() && !(slot.encoding() instanceof Encoding.Time);
            return constant(ArgumentValues.raw(one, slot, curve), slot.expr(), certain);
        }
        if (preset != null && preset.isAssigned()) {
            return new Fill.Default(pinned(preset, slot, curve), !(slot.encoding() instanceof Encoding.Octets));
        }
        if (earlier != null) {
            return again(target, slot, earlier, place);
        }
        try {
            return preset == null ? Fill.REQUIRED : new Fill.Default(initial(preset, slot), false);
        } catch (Refusal e) {
            document.warn(e, target + " has no default");
            return Fill.REQUIRED;
        }
    }

    /** An argument has one value, however often it is placed. */
    private Fill again(
            NameIndex.Target target, PacketScope.Slot slot, PacketScope.Slot earlier, FieldMaker.Place place) {
        boolean single = earlier.dimensions() == 0 && place.dimensions() == 0;
        if (single
                && !earlier.optional()
                && !(slot.encoding() instanceof Encoding.Octets || slot.encoding() instanceof Encoding.Time)) {
            return new Fill.Computed(earlier.expr(), false);
        }
        if (!single || !scope.isTopLevel()) {
            throw target.element().unsupported("placing " + target + " again, in an array, repeat or group,");
        }
        // Only a number that is always there can be copied. Any other value is given twice, and compared.
        Expr first = earlier.expr();
        Expr second = slot.expr();
        Expr both =
                new Expr.Binary(Operator.AND, XmlLiterals.call("present", first), XmlLiterals.call("present", second));
        requireEqual(both, first, second);
        document.warn(target.element(), target + " is placed again as " + slot.expr() + "; give both the same value");
        return Fill.REQUIRED;
    }

    private static Object initial(Preset preset, PacketScope.Slot slot) {
        return preset instanceof Preset.Each each
                ? each.elements().stream()
                        .map(element -> initial(element, slot))
                        .toList()
                : ArgumentValues.engineering((Preset.One) preset, slot);
    }

    /** The raw values of an assigned array. The model has no list of constants, so each becomes a key of the command. */
    private Object pinned(Preset preset, PacketScope.Slot slot, Curve curve) {
        if (preset instanceof Preset.Each each) {
            Expr count = XmlLiterals.call("count", each.array().place());
            pin(count, each.array(), Expr.of(each.elements().size()));
            return each.elements().stream()
                    .map(element -> pinned(element, slot, curve))
                    .toList();
        }
        Preset.One one = (Preset.One) preset;
        document.spend(one.at());
        Object raw = ArgumentValues.raw(one, slot, curve);
        Expr value = raw instanceof Double real
                ? new Expr.Real(NumberCodec.of(slot.encoding()).nearest(real))
                : raw instanceof BigDecimal number ? XmlLiterals.expr(number) : new Expr.Text(raw.toString());
        pin(one.place(), one, value);
        return raw;
    }

    private void pin(Expr found, Preset.One one, Expr value) {
        requireEqual(
                XmlLiterals.call(
                        "present", new Expr.Name(PacketScope.path(one.place()).get(0))),
                found,
                value);
    }

    private void requireEqual(Expr when, Expr one, Expr other) {
        Expr otherwise = new Expr.Unary(Operator.Prefix.NOT, when);
        keys.add(Criteria.of(new Expr.Binary(Operator.OR, otherwise, new Expr.Binary(Operator.EQUAL, one, other))));
    }

    /** The fill of an assigned value or a FixedValueEntry. */
    Fill constant(Object raw, Expr field, boolean certain) {
        if (certain && raw instanceof BigDecimal number) {
            keys.add(Criteria.of(scope.fromTop(field), List.of(Range.of(number))));
        }
        return new Fill.Constant(raw, false);
    }

    private @Nullable Fill checksum(NameIndex.Target target, PacketScope.Slot slot) {
        Xml data = slot.scalar().data;
        List<Xml> own = data == null ? List.of() : data.within("ErrorDetectCorrect");
        Xml check = own.isEmpty() ? checks.get(target) : own.get(0);
        if (!own.isEmpty()
                && !own.get(0)
                        .get("parameterRef", target.toString())
                        .replaceFirst(".*/", "")
                        .equals(target.toString())) {
            unchecked(own.get(0).unsupported("a check in one field's encoding that another field holds"));
            return null;
        }
        if (own.size() > 1) {
            unchecked(own.get(1).unsupported("a second check in one field"));
        }
        try {
            return check == null ? null : ErrorDetectReader.of(check, slot.expr(), slot.encoding());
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
}
