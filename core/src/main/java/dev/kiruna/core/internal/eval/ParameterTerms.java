package dev.kiruna.core.internal.eval;

import dev.kiruna.core.ValueStatus;
import dev.kiruna.core.ValueType;
import dev.kiruna.core.internal.plan.Cursor;
import dev.kiruna.core.internal.plan.ElementScope;
import dev.kiruna.core.internal.plan.Environment;
import dev.kiruna.core.internal.plan.Leaf;
import dev.kiruna.core.internal.plan.NoValue;
import dev.kiruna.core.internal.plan.NumberLeaf;
import dev.kiruna.core.internal.plan.OctetsLeaf;
import dev.kiruna.core.internal.plan.Slot;
import dev.kiruna.core.internal.plan.Term;
import dev.kiruna.core.internal.plan.TimeLeaf;
import java.util.List;

/** Terms that read a parameter in the current element. */
public final class ParameterTerms {
    private ParameterTerms() {}

    public static Term raw(Slot slot) {
        Leaf first = slot.leaves().get(0);
        if (first instanceof OctetsLeaf) {
            return Term.text(c -> ((OctetsLeaf) c.require(slot)).text(c));
        }
        if (first instanceof NumberLeaf number) {
            return number.rawType() == ValueType.REAL
                    ? Term.real(c -> ((NumberLeaf) c.require(slot)).rawDouble(c))
                    : Term.of(number.termType(), c -> ((NumberLeaf) c.require(slot)).rawLong(c));
        }
        if (!first.isStored() || first.rawType() == ValueType.BYTES) {
            throw new IllegalArgumentException(slot + " is a time whose raw value is no integer of up to 64 bits");
        }
        return Term.of(Term.Type.valueOf(first.rawType().name()), c -> ((TimeLeaf) c.require(slot)).rawLong(c));
    }

    public static Term engineering(Slot slot) {
        return switch (slot.type()) {
            case TIME -> throw new IllegalArgumentException(slot + " is a time, which an expression reads only raw");
            case REAL -> Term.real(c -> read(slot, c).registers.engDouble());
            case TEXT, BYTES -> Term.text(c -> ((OctetsLeaf) read(slot, c).require(slot)).text(c));
            case LABEL ->
                Term.text(c -> String.valueOf(read(slot, c).require(slot).value(c)));
            default ->
                Term.of(
                        Term.Type.valueOf(slot.type().name()),
                        c -> read(slot, c).registers.engLong());
        };
    }

    private static Cursor read(Slot slot, Cursor cursor) {
        cursor.needs(Environment.Need.ANY_BYTES);
        ValueStatus status = cursor.require(slot).read(cursor);
        if (!status.hasValue()) {
            throw NoValue.of(status);
        }
        return cursor;
    }

    public static Term hasLabel(Slot slot, String label) {
        int index = labelIndex(slot.name(), label, slot.labels());
        return Term.condition(c -> ((NumberLeaf) c.require(slot)).labelIndex(c) == index);
    }

    /** A labelled value's label, or else its number. */
    public static String shown(Slot slot, Term raw, Cursor cursor) {
        int index = ((NumberLeaf) cursor.require(slot)).labelIndex(cursor);
        return index < 0 ? raw.text(cursor) : slot.labels().get(index);
    }

    /** {@code count}, {@code offset}, {@code end} or {@code present}. */
    public static Term place(String function, Slot slot) {
        return switch (function) {
            case "present" -> Term.condition(c -> isPresent(slot, c));
            case "offset" -> Term.integer(c -> present(slot, c).bitOffset(slot) / 8);
            case "end" -> Term.integer(c -> (present(slot, c).bitOffset(slot) + c.bitLength(slot) + 7) / 8);
            default -> count(slot);
        };
    }

    private static Term count(Slot slot) {
        if (slot.shape == Slot.Shape.ARRAY) {
            return Term.integer(c -> present(slot, c).count(slot));
        }
        if (slot.shape == Slot.Shape.GROUP || !(slot.leaves().get(0) instanceof OctetsLeaf)) {
            throw new IllegalArgumentException("count needs an array, bytes or a string, which " + slot + " is not");
        }
        return Term.integer(c -> {
            int bits = ((OctetsLeaf) c.require(slot)).contentBits(c);
            if (bits < 0) {
                throw NoValue.MALFORMED;
            }
            return (bits + 7L) / 8;
        });
    }

    private static boolean isPresent(Slot slot, Cursor cursor) {
        cursor.needs(Environment.Need.LAYOUT);
        return cursor.isPresent(slot);
    }

    private static Cursor present(Slot slot, Cursor cursor) {
        if (!isPresent(slot, cursor)) {
            throw NoValue.ABSENT;
        }
        return cursor;
    }

    /** {@code sum}, {@code all} or {@code any}. */
    public static Term fold(String function, Slot array, Term each) {
        if (!function.equals("sum")) {
            boolean any = function.equals("any");
            return Term.condition(c -> (loop(array, c, each, any ? Fold.ANY : Fold.ALL) != 0) == any);
        }
        return each.type() == Term.Type.REAL
                ? Term.real(c -> Double.longBitsToDouble(loop(array, c, each, Fold.REAL_SUM)))
                : Term.integer(c -> loop(array, c, each, Fold.SUM));
    }

    private enum Fold {
        ALL,
        ANY,
        SUM,
        REAL_SUM
    }

    /** The sum, or 1 where an element decides {@code all} or {@code any}. */
    private static long loop(Slot array, Cursor cursor, Term each, Fold fold) {
        ElementScope scope = array.element().scope();
        int first = present(array, cursor).first(array);
        int count = cursor.count(array);
        long sum = 0;
        double realSum = 0;
        for (int i = 0; i < count; i++) {
            cursor.push(scope, first + i);
            try {
                if (fold == Fold.SUM) {
                    sum = OperatorTerms.add(sum, each.asLong(cursor));
                } else if (fold == Fold.REAL_SUM) {
                    realSum += each.asDouble(cursor);
                } else if (each.test(cursor) == (fold == Fold.ANY)) {
                    return 1;
                }
            } finally {
                cursor.pop(scope);
            }
        }
        return fold == Fold.REAL_SUM ? Double.doubleToRawLongBits(realSum) : sum;
    }

    /** The place of a label among those of what has this name, which must have it. */
    static int labelIndex(String name, String label, List<String> labels) {
        int index = labels.indexOf(label);
        if (index < 0) {
            throw new IllegalArgumentException(NumberLeaf.noLabel(name, label, labels));
        }
        return index;
    }
}
