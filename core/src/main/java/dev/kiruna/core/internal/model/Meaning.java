package dev.kiruna.core.internal.model;

import dev.kiruna.core.internal.expr.Expr;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a raw value stands for.
 *
 * @param notAvailable raw values that mean "no value"
 * @param limits of which the first that applies is used
 * @param allowed the allowed raw values; empty for all
 * @param range the allowed engineering values; empty for all
 */
public record Meaning(
        Curve curve,
        String unit,
        List<Range> notAvailable,
        @Nullable Expr validWhen,
        List<Limits> limits,
        ValueSet allowed,
        List<Range> range) {
    public static final Meaning PLAIN = of(Curve.IDENTITY, "");

    public Meaning {
        notAvailable = List.copyOf(notAvailable);
        limits = List.copyOf(limits);
        range = List.copyOf(range);
    }

    public static Meaning of(Curve curve, String unit) {
        return new Meaning(curve, unit, List.of(), null, List.of(), ValueSet.EMPTY, List.of());
    }

    public Meaning withValidity(List<Range> notAvailable, @Nullable Expr validWhen) {
        return new Meaning(curve, unit, notAvailable, validWhen, limits, allowed, range);
    }

    public Meaning withBounds(ValueSet allowed, List<Range> range) {
        return new Meaning(curve, unit, notAvailable, validWhen, limits, allowed, range);
    }
}
