package dev.kiruna.core.internal.read;

import dev.kiruna.core.PacketType;
import dev.kiruna.core.internal.bits.Memory;
import dev.kiruna.core.internal.compile.VisibleNames;
import dev.kiruna.core.internal.expr.Expr;
import dev.kiruna.core.internal.expr.Operator;
import dev.kiruna.core.internal.plan.Slot;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A validity condition of the usual kind, such as {@code quality != 0 && mode == 2}: integers at fixed places are equal
 * to constants, or differ from them. It is tested without the layout. Immutable.
 */
final class FixedCondition {
    private record Test(FieldHandle field, long value, boolean equal) {}

    private final Test[] tests;

    private FixedCondition(List<Test> tests) {
        this.tests = tests.toArray(new Test[0]);
    }

    /** Null where the parameter has no condition, or one that needs more than that. */
    static @Nullable FixedCondition of(PacketType type, Slot slot) {
        Expr condition =
                slot.leaves().size() == 1 ? slot.leaves().get(0).meaning.validWhen() : null;
        List<Test> tests = new ArrayList<>();
        return condition != null && collect(condition, type, VisibleNames.around(slot), tests)
                ? new FixedCondition(tests)
                : null;
    }

    private static boolean collect(Expr condition, PacketType type, VisibleNames names, List<Test> tests) {
        if (!(condition instanceof Expr.Binary binary)) {
            return add(names.named(condition), 0, false, type, tests);
        }
        Operator operator = binary.operator();
        if (operator == Operator.AND) {
            return collect(binary.left(), type, names, tests) && collect(binary.right(), type, names, tests);
        }
        return (operator == Operator.EQUAL || operator == Operator.NOT_EQUAL)
                && binary.right() instanceof Expr.Int constant
                && constant.value().bitLength() < Long.SIZE
                && add(
                        names.named(binary.left()),
                        constant.value().longValue(),
                        operator == Operator.EQUAL,
                        type,
                        tests);
    }

    private static boolean add(@Nullable Slot slot, long value, boolean equal, PacketType type, List<Test> tests) {
        FieldHandle field = slot == null ? null : new FieldHandle(type, slot, true);
        return field != null && field.path == FieldHandle.Path.INTEGER && tests.add(new Test(field, value, equal));
    }

    boolean holds(Memory memory) {
        for (Test test : tests) {
            if ((test.field.read(memory) == test.value) != test.equal) {
                return false;
            }
        }
        return true;
    }
}
