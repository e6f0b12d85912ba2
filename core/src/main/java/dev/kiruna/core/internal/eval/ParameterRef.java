package dev.kiruna.core.internal.eval;

import dev.kiruna.core.internal.plan.Cursor;
import dev.kiruna.core.internal.plan.ElementScope;
import dev.kiruna.core.internal.plan.Slot;
import dev.kiruna.core.internal.plan.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToIntFunction;

/** A parameter, and the indices that lead to it from the current elements. */
public record ParameterRef(Slot slot, List<Step> steps) {
    /** One index into an array. */
    public record Step(Slot array, Term index) {}

    /** The term, evaluated in the element that the indices select. */
    public Term within(Term term) {
        if (steps.isEmpty()) {
            return term;
        }
        ElementScope scope = steps.get(steps.size() - 1).array().element().scope();
        Step[] path = steps.toArray(Step[]::new);
        return moved(term, scope, cursor -> locate(path, cursor));
    }

    /** The term, evaluated in another element of a scope. */
    static Term moved(Term term, ElementScope scope, ToIntFunction<Cursor> element) {
        Function<Cursor, String> text = cursor -> {
            cursor.push(scope, element.applyAsInt(cursor));
            try {
                return term.text(cursor);
            } finally {
                cursor.pop(scope);
            }
        };
        Term moved = switch (term.type()) {
            case TEXT -> Term.text(text);
            case REAL -> Term.real(c -> Double.longBitsToDouble(bits(term, element, scope, c)));
            default -> Term.of(term.type(), c -> bits(term, element, scope, c));
        };
        Function<String, Term> hasLabel = term.hasLabel;
        return hasLabel == null ? moved : moved.labelled(label -> moved(hasLabel.apply(label), scope, element), text);
    }

    private static long bits(Term term, ToIntFunction<Cursor> element, ElementScope scope, Cursor cursor) {
        cursor.push(scope, element.applyAsInt(cursor));
        try {
            return term.type() == Term.Type.REAL
                    ? Double.doubleToRawLongBits(term.asDouble(cursor))
                    : term.bits(cursor);
        } finally {
            cursor.pop(scope);
        }
    }

    private static int locate(Step[] path, Cursor cursor) {
        int element = cursor.element(path[0].array().scope());
        for (Step step : path) {
            element = cursor.elementAt(step.array(), element, step.index().asLong(cursor));
        }
        return element;
    }

    public ParameterRef element(Term index) {
        List<Step> longer = new ArrayList<>(steps);
        longer.add(new Step(slot, index));
        return new ParameterRef(slot.element(), longer);
    }
}
