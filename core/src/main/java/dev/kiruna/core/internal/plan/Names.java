package dev.kiruna.core.internal.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The parameters that an expression can name: the members of a group, or the current element of an array, and then
 * those further out.
 */
record Names(Slot slot, @Nullable Names outer) {
    /** A parameter, and the indices that lead to it from the current elements. */
    record Ref(Slot slot, List<Step> steps) {
        /** The term, evaluated in the element that the indices select. */
        Term within(Term term) {
            if (steps.isEmpty()) {
                return term;
            }
            Scope scope = steps.get(steps.size() - 1).array().element().scope;
            Step[] path = steps.toArray(Step[]::new);
            Function<Cursor, String> text = cursor -> {
                cursor.push(scope, locate(path, cursor));
                try {
                    return term.text(cursor);
                } finally {
                    cursor.pop(scope);
                }
            };
            Term moved = switch (term.type) {
                case TEXT -> Term.text(text);
                case REAL -> Term.real(c -> Double.longBitsToDouble(bits(term, path, scope, c)));
                default -> Term.of(term.type, c -> bits(term, path, scope, c));
            };
            Function<String, Term> hasLabel = term.hasLabel;
            return hasLabel == null ? moved : moved.labelled(label -> within(hasLabel.apply(label)), text);
        }

        private static long bits(Term term, Step[] path, Scope scope, Cursor cursor) {
            cursor.push(scope, locate(path, cursor));
            try {
                return term.type == Term.Type.REAL
                        ? Double.doubleToRawLongBits(term.asDouble(cursor))
                        : term.bits(cursor);
            } finally {
                cursor.pop(scope);
            }
        }

        private static int locate(Step[] path, Cursor cursor) {
            int element = cursor.element(path[0].array().scope);
            for (Step step : path) {
                long index = step.index().asLong(cursor);
                if (index < 0 || index >= cursor.get(step.array(), element, Layout.COUNT)) {
                    throw NoValue.OUTSIDE;
                }
                element = cursor.get(step.array(), element, Layout.FIRST) + (int) index;
            }
            return element;
        }

        Ref element(Term index) {
            List<Step> longer = new ArrayList<>(steps);
            longer.add(new Step(slot, index));
            return new Ref(slot.element(), longer);
        }
    }

    /** One index into an array. */
    record Step(Slot array, Term index) {}

    /** What is in scope within a group or array. */
    static Names inside(Slot container) {
        return new Names(container, container.parent == null ? null : inside(container.parent));
    }

    /** These names, with an array's current element and its members before them. */
    Names opening(Slot array) {
        Names opened = new Names(array, this);
        return array.element().shape == Slot.Shape.GROUP ? new Names(array.element(), opened) : opened;
    }

    @Nullable
    Slot find(String name) {
        Slot found = slot.shape == Slot.Shape.GROUP ? slot.member(name) : null;
        return found != null || outer == null ? found : outer.find(name);
    }

    /** The current element, where the parameter is an array around the expression. */
    Ref current(Ref ref) {
        return ref.steps().isEmpty() && ref.slot().shape == Slot.Shape.ARRAY && isOpen(ref.slot())
                ? current(new Ref(ref.slot().element(), List.of()))
                : ref;
    }

    private boolean isOpen(Slot array) {
        return slot == array || outer != null && outer.isOpen(array);
    }

    @Nullable
    Slot innermostArray() {
        return slot.shape == Slot.Shape.ARRAY ? slot : outer == null ? null : outer.innermostArray();
    }

    List<String> all() {
        List<String> names = new ArrayList<>(slot.memberNames());
        if (outer != null) {
            names.addAll(outer.all());
        }
        return names;
    }
}
