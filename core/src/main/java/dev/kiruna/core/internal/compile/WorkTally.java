package dev.kiruna.core.internal.compile;

import dev.kiruna.core.internal.plan.ElementScope;
import dev.kiruna.core.internal.plan.ExpressionWork;
import dev.kiruna.core.internal.plan.Slot;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Adds the terms of the expressions at one place to their plan's {@link ExpressionWork}. */
final class WorkTally {
    private final ElementScope scope;

    /** The arrays whose {@code sum}, {@code all} or {@code any} is being compiled. */
    private List<ElementScope> folded = List.of();

    private Map<List<ElementScope>, Double> cost = Map.of();

    WorkTally(Slot container) {
        scope = (container.shape == Slot.Shape.ARRAY ? container.element() : container).scope();
    }

    void enterFold(Slot array) {
        folded = within(List.of(array.element().scope()));
    }

    void leaveFold() {
        folded = List.copyOf(folded.subList(0, folded.size() - 1));
    }

    void term() {
        add(folded, 1);
    }

    /** Counts one evaluation of another parameter, as far as a stage. */
    void use(Slot slot, LeafCompiler.Stage stage) {
        for (int before = 0; before <= stage.ordinal(); before++) {
            for (Map.Entry<List<ElementScope>, Double> part :
                    scope.work.cost(slot, before).entrySet()) {
                add(within(part.getKey()), part.getValue());
            }
        }
    }

    /** Notes that the expressions so far make up a stage of a parameter. */
    void keepAs(Slot slot, LeafCompiler.Stage stage) {
        if (!cost.isEmpty()) {
            scope.work.keepCost(slot, stage.ordinal(), cost);
        }
    }

    private List<ElementScope> within(List<ElementScope> inner) {
        List<ElementScope> all = new ArrayList<>(folded);
        all.addAll(inner);
        return all;
    }

    private void add(List<ElementScope> arrays, double terms) {
        cost = cost.isEmpty() ? new HashMap<>() : cost;
        cost.put(arrays, cost.getOrDefault(arrays, 0.0) + terms);
        scope.work.add(scope, arrays, terms);
    }
}
