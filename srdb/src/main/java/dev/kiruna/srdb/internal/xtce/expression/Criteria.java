package dev.kiruna.srdb.internal.xtce.expression;

import dev.kiruna.core.internal.expr.Expr;
import dev.kiruna.core.internal.expr.Operator;
import dev.kiruna.core.internal.model.Range;
import dev.kiruna.srdb.internal.xtce.document.RangeSets;
import dev.kiruna.srdb.internal.xtce.xml.XmlLiterals;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A condition, kept where possible as sets of raw values, from which keys and choices are made.
 *
 * @param sets the raw values that each of these parameters must have
 * @param others what must hold besides
 */
public record Criteria(Map<Expr, List<Range>> sets, List<Expr> others) {
    public static final Criteria TRUE = new Criteria(Map.of(), List.of());
    public static final Criteria FALSE = of(new Expr.Bool(false));

    public static Criteria of(Expr condition) {
        return new Criteria(Map.of(), List.of(condition));
    }

    public static Criteria of(Expr parameter, List<Range> values) {
        return values.isEmpty() ? FALSE : new Criteria(Map.of(parameter, values), List.of());
    }

    /** The parameter, if the condition is no more than a set of one parameter's values. */
    public @Nullable Expr soleKey() {
        return others.isEmpty() && sets.size() == 1 ? sets.keySet().iterator().next() : null;
    }

    public List<Range> valuesOf(Expr key) {
        return sets.getOrDefault(key, RangeSets.ALL);
    }

    public static Criteria all(List<Criteria> parts) {
        Map<Expr, List<Range>> sets = new LinkedHashMap<>();
        Set<Expr> others = new LinkedHashSet<>();
        for (Criteria part : parts) {
            part.sets.forEach((key, values) -> sets.merge(key, values, RangeSets::intersection));
            others.addAll(part.others);
        }
        return parts.contains(FALSE) || sets.containsValue(List.of()) ? FALSE : new Criteria(sets, List.copyOf(others));
    }

    public static Criteria any(List<Criteria> parts) {
        Map<Expr, List<Range>> sets = new LinkedHashMap<>();
        Set<Criteria> options = new LinkedHashSet<>();
        for (Criteria part : parts) {
            Expr key = part.soleKey();
            if (key != null) {
                sets.computeIfAbsent(key, unused -> new ArrayList<>()).addAll(part.valuesOf(key));
            } else if (!part.equals(FALSE)) {
                options.add(part);
            }
        }
        sets.forEach((key, values) -> options.add(of(key, RangeSets.union(values, List.of()))));
        if (options.contains(TRUE)) {
            return TRUE;
        }
        return options.size() <= 1
                ? options.stream().findFirst().orElse(FALSE)
                : of(join(Operator.OR, options.stream().map(Criteria::expr).toList()));
    }

    public Expr expr() {
        List<Expr> terms = new ArrayList<>();
        sets.forEach((key, values) -> terms.add(test(key, values)));
        terms.addAll(others);
        return terms.isEmpty() ? new Expr.Bool(true) : join(Operator.AND, terms);
    }

    /** Its expression, or null if it always holds. */
    public @Nullable Expr condition() {
        return equals(TRUE) ? null : expr();
    }

    private static Expr test(Expr key, List<Range> values) {
        List<Expr> closed = new ArrayList<>();
        List<Expr> terms = new ArrayList<>();
        for (Range range : values) {
            BigDecimal min = range.min();
            BigDecimal max = range.max();
            if (min != null && max != null) {
                Expr from = XmlLiterals.expr(min);
                closed.add(range.isSingle() ? from : new Expr.Binary(Operator.RANGE, from, XmlLiterals.expr(max)));
            } else if (min != null) {
                terms.add(new Expr.Binary(Operator.AT_LEAST, key, XmlLiterals.expr(min)));
            } else if (max != null) {
                terms.add(new Expr.Binary(Operator.AT_MOST, key, XmlLiterals.expr(max)));
            } else {
                terms.add(new Expr.Bool(true));
            }
        }
        if (closed.size() == 1 && !(closed.get(0) instanceof Expr.Binary)) {
            terms.add(new Expr.Binary(Operator.EQUAL, key, closed.get(0)));
        } else if (!closed.isEmpty()) {
            terms.add(new Expr.Binary(Operator.IN, key, new Expr.Values(closed)));
        }
        return join(Operator.OR, terms);
    }

    /** A balanced tree, so that a long list does not nest deeply. */
    public static Expr join(Operator operator, List<Expr> terms) {
        if (terms.size() == 1) {
            return terms.get(0);
        }
        int half = terms.size() <= 8 ? terms.size() - 1 : terms.size() / 2;
        Expr left = join(operator, terms.subList(0, half));
        return new Expr.Binary(operator, left, join(operator, terms.subList(half, terms.size())));
    }
}
