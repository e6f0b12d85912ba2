package dev.kiruna.core.internal.model;

import dev.kiruna.core.internal.expr.Expr;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A calibration: from a raw value to an engineering value. */
public sealed interface Curve {
    @SuppressWarnings("ClassInitializationDeadlock") // Only this constant makes an Identity.
    Curve IDENTITY = new Identity();

    static Curve linear(double scale, double offset) {
        return new Polynomial(List.of(offset, scale));
    }

    /** This curve without the names around it. */
    default Curve unnamed() {
        return this instanceof Named named ? named.curve().unnamed() : this;
    }

    /** Whether it gives labels, in any of its contexts. */
    default boolean isLabelled() {
        Curve curve = unnamed();
        return curve instanceof Labels
                || (curve instanceof Contexts contexts && contexts.curves().anyMatch(Curve::isLabelled));
    }

    /** The curves that its contexts choose among, each once; the identity stands for a missing default. */
    default List<Curve> alternatives() {
        List<Curve> found = new ArrayList<>();
        Set<Curve> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        Deque<Curve> left = new ArrayDeque<>(List.of(this));
        while (!left.isEmpty()) {
            Curve next = left.remove().unnamed();
            if (!seen.add(next)) {
                continue;
            }
            if (next instanceof Contexts contexts) {
                contexts.contexts().forEach(context -> left.add(context.curve()));
                left.add(Objects.requireNonNullElse(contexts.otherwise(), IDENTITY));
            } else {
                found.add(next);
            }
        }
        return found;
    }

    /** No conversion. */
    record Identity() implements Curve {}

    /** A curve that parameters share under a name. Share the instance too: it is then compiled once. */
    record Named(String name, Curve curve) implements Curve {}

    /** Text by raw value; the first entry that holds the value wins. */
    record Labels(List<Label> entries) implements Curve {
        public Labels {
            entries = List.copyOf(entries);
        }
    }

    /** One entry of {@link Labels}. */
    record Label(Range raw, String text) {}

    /** Coefficients by rising power. */
    record Polynomial(List<Double> coefficients) implements Curve {
        public Polynomial {
            coefficients = List.copyOf(coefficients);
        }
    }

    /** One over a polynomial in the raw value's natural logarithm. */
    record Logarithmic(List<Double> coefficients) implements Curve {
        public Logarithmic {
            coefficients = List.copyOf(coefficients);
        }
    }

    /** Straight lines or steps between points whose raw values do not fall. */
    record Points(List<Point> points, boolean extrapolate, boolean steps) implements Curve {
        public Points {
            points = List.copyOf(points);
        }

        /** From the first point to the last. */
        public Range rawRange() {
            double last = points.get(points.size() - 1).raw();
            return new Range(BigDecimal.valueOf(points.get(0).raw()), BigDecimal.valueOf(last));
        }
    }

    /** One of the {@link Points}. */
    record Point(double raw, double value) {}

    /** An expression in {@code $raw}. */
    record Formula(Expr expr) implements Curve {}

    /** The first context whose condition holds; with none and no {@code otherwise}, there is no value. */
    record Contexts(List<Context> contexts, @Nullable Curve otherwise) implements Curve {
        public Contexts {
            contexts = List.copyOf(contexts);
        }

        public Stream<Curve> curves() {
            return Stream.concat(contexts.stream().map(Context::curve), Stream.ofNullable(otherwise));
        }
    }

    /** One of the {@link Contexts}. */
    record Context(Expr when, Curve curve) {}
}
