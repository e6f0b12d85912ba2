package dev.kiruna.core.internal.plan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Bounds the terms that it takes to evaluate each of a plan's expressions once for one packet. An expression in an array
 * counts for every element, and one inside {@code sum}, {@code all} or {@code any} again for every element of that array.
 * The bound follows from the counts alone, so a layout is refused before the work is done, and for every way to read it
 * alike. Only the compiler adds to it.
 */
public final class ExpressionWork {
    static final long MAX_TERMS = 250_000_000;

    public static final String TOO_MUCH = "the packet's expressions would have more than " + MAX_TERMS + " terms";

    /** They are summed again at each element that is laid out. */
    private static final int MAX_PRODUCTS = 1_000;

    /** Terms for each element of a scope, times the length of each of the folded arrays. */
    private static final class Product {
        final ElementScope scope;
        final List<ElementScope> folded;
        double terms;

        Product(ElementScope scope, List<ElementScope> folded) {
            this.scope = scope;
            this.folded = folded;
        }
    }

    private final List<Product> products = new ArrayList<>(0);

    /** For a parameter, by stage of compiling: the terms of one evaluation, by the arrays that are folded around them. */
    private final Map<Slot, Map<Integer, Map<List<ElementScope>, Double>>> costs = new HashMap<>(2);

    ExpressionWork() {}

    /** Adds terms that each element of a scope evaluates, within folds over these arrays' elements. */
    public void add(ElementScope scope, List<ElementScope> folded, double terms) {
        if (folded.isEmpty()) {
            scope.terms += terms;
            return;
        }
        if (scope.isRoot() && folded.size() == 1) {
            folded.get(0).terms += terms;
            return;
        }
        for (Product product : products) {
            if (product.scope.equals(scope) && product.folded.equals(folded)) {
                product.terms += terms;
                return;
            }
        }
        if (products.size() == MAX_PRODUCTS) {
            throw new IllegalArgumentException(
                    "a packet's sum, all and any can nest its arrays in at most " + MAX_PRODUCTS + " ways");
        }
        products.add(new Product(scope, List.copyOf(folded)));
        add(scope, folded, terms);
    }

    /** What one evaluation of a parameter's stage takes. */
    public Map<List<ElementScope>, Double> cost(Slot slot, int stage) {
        return costs.getOrDefault(slot, Map.of()).getOrDefault(stage, Map.of());
    }

    /** Of a parameter's variants, the dearest counts. */
    public void keepCost(Slot slot, int stage, Map<List<ElementScope>, Double> cost) {
        Map<List<ElementScope>, Double> most = new HashMap<>(cost);
        for (Map.Entry<List<ElementScope>, Double> part : cost(slot, stage).entrySet()) {
            most.merge(part.getKey(), part.getValue(), Math::max);
        }
        costs.putIfAbsent(slot, new HashMap<>(2));
        Objects.requireNonNull(costs.get(slot)).put(stage, most);
    }

    /** Whether the expressions outside all arrays are within the limit. */
    public static boolean fits(ElementScope root) {
        return root.terms <= MAX_TERMS;
    }

    boolean hasFolds() {
        return !products.isEmpty();
    }

    /** The terms within folds, given each scope's elements in all and in its longest array. */
    double folded(int[] sizes, int[] longest) {
        double sum = 0;
        for (int i = 0; i < products.size(); i++) {
            Product product = products.get(i);
            double terms = product.terms * sizes[product.scope.id];
            for (int j = 0; j < product.folded.size(); j++) {
                terms *= longest[product.folded.get(j).id];
            }
            sum += terms;
        }
        return sum;
    }
}
