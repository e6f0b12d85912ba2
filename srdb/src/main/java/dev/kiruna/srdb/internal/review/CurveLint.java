package dev.kiruna.srdb.internal.review;

import dev.kiruna.core.PacketType;
import dev.kiruna.core.internal.model.Curve;
import dev.kiruna.core.internal.model.Fill;
import dev.kiruna.core.internal.model.Item;
import dev.kiruna.core.internal.model.Meaning;
import dev.kiruna.core.internal.model.Origin;
import dev.kiruna.core.internal.model.Range;
import dev.kiruna.core.internal.plan.Plan;
import dev.kiruna.srdb.internal.review.Remark.Topic;
import dev.kiruna.srdb.internal.yaml.write.YamlMapping;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/** Finds curves that do not cover their field or cannot be inverted. */
final class CurveLint {
    private static final int SAMPLES = 1_024;

    private final IdentityHashMap<Curve, Map<Use, Users>> byCurve = new IdentityHashMap<>();
    private final List<Users> all = new ArrayList<>();

    /**
     * What a curve has to serve.
     *
     * @param stored all that the field can hold; null for a real number
     * @param expected those of them that it is meant to hold
     * @param argument whether a command takes an engineering value for it
     */
    private record Use(@Nullable IntegerRanges stored, IntegerRanges expected, boolean argument) {}

    private record Users(Curve curve, Use use, Origin origin, Set<String> names) {
        Remark remark(boolean warning, Topic topic, String predicate) {
            String name = curve instanceof Curve.Named named ? named.name() + " " : "";
            return new Remark(origin, warning, topic, "the curve " + name + "of " + Remark.some(names) + predicate);
        }
    }

    void add(Plan plan, List<Placement> placements) {
        for (Placement placement : placements) {
            Meaning meaning = placement.meaning();
            if (!(placement.element() instanceof Item.Field field) || meaning.curve() instanceof Curve.Identity) {
                continue;
            }
            boolean free = field.fill() instanceof Fill.Required || field.fill() instanceof Fill.Default;
            boolean argument = free && plan.kind() == PacketType.Kind.COMMAND;
            IntegerRanges stored = IntegerRanges.of(field.encoding());
            IntegerRanges expected = stored == null || !free
                    ? IntegerRanges.NONE
                    : stored.minus(IntegerRanges.of(meaning.notAvailable()));
            if (!meaning.allowed().isEmpty()) {
                expected = expected.and(IntegerRanges.of(meaning.allowed(), meaning.curve()));
            } else if (argument && meaning.curve().unnamed() instanceof Curve.Labels) {
                expected = IntegerRanges.NONE;
            }
            byCurve.computeIfAbsent(meaning.curve(), key -> new HashMap<>())
                    .computeIfAbsent(new Use(stored, expected, argument), use -> {
                        Users users =
                                new Users(meaning.curve(), use, field.info().origin(), new LinkedHashSet<>());
                        all.add(users);
                        return users;
                    })
                    .names()
                    .add(placement.path());
        }
    }

    void check(List<Remark> remarks) {
        for (Users users : all) {

            Set<Remark> found = new LinkedHashSet<>();
            for (Curve curve : users.curve().alternatives()) {
                coverage(curve, users, found);
                String reason = whyNoInverse(curve, users.use());
                if (!reason.isEmpty()) {
                    boolean matters = users.use().argument() && !(curve instanceof Curve.Labels);
                    found.add(users.remark(matters, Topic.INVERSE, " cannot be inverted: " + reason));
                }
            }
            remarks.addAll(found);
        }
    }

    private static void coverage(Curve curve, Users users, Set<Remark> found) {
        IntegerRanges missed = IntegerRanges.NONE;
        IntegerRanges expected = users.use().expected();
        if (curve instanceof Curve.Labels labels) {
            missed = expected.minus(IntegerRanges.of(
                    labels.entries().stream().map(Curve.Label::raw).toList()));
            IntegerRanges stored = users.use().stored();
            List<String> outside = labels.entries().stream()
                    .filter(label -> stored != null
                            && stored.and(IntegerRanges.of(List.of(label.raw())))
                                    .isEmpty())
                    .map(label -> label.text() + " (" + label.raw() + ")")
                    .toList();
            if (!outside.isEmpty()) {
                found.add(users.remark(
                        false,
                        Topic.UNREACHABLE,
                        " has labels outside the field's " + stored + ": " + Remark.some(outside)));
            }
        } else if (curve instanceof Curve.Points points
                && !points.extrapolate()
                && !points.points().isEmpty()) {
            missed = expected.minus(IntegerRanges.of(List.of(points.rawRange())));
        } else if (curve instanceof Curve.Logarithmic) {
            missed = expected.and(IntegerRanges.of(List.of(new Range(null, BigDecimal.ZERO))));
        }
        if (!missed.isEmpty()) {
            found.add(
                    users.remark(missed.equals(expected), Topic.COVERAGE, " does not cover the raw values " + missed));
        }
    }

    private static String whyNoInverse(Curve curve, Use use) {
        if (curve instanceof Curve.Labels labels) {
            Set<String> seen = new HashSet<>();
            Set<String> repeated = new LinkedHashSet<>();
            labels.entries().stream()
                    .map(Curve.Label::text)
                    .filter(text -> !seen.add(text))
                    .forEach(repeated::add);
            return repeated.isEmpty() ? "" : "several entries have the label " + Remark.some(repeated);
        } else if (curve instanceof Curve.Points points) {
            return turn(points.points());
        } else if (curve instanceof Curve.Polynomial polynomial) {
            List<Double> coefficients = polynomial.coefficients();
            if (coefficients.stream().skip(1).allMatch(c -> c == 0)) {
                return "it is constant";
            }
            return coefficients.size() > 2 ? turn(sample(use.expected(), raw -> horner(coefficients, raw))) : "";
        } else if (curve instanceof Curve.Logarithmic logarithmic) {
            IntegerRanges positive = use.expected().and(IntegerRanges.of(List.of(new Range(BigDecimal.ONE, null))));
            return turn(sample(positive, raw -> horner(logarithmic.coefficients(), Math.log(raw))));
        }
        return "";
    }

    private static List<Curve.Point> sample(IntegerRanges raws, DoubleUnaryOperator curve) {
        List<Curve.Point> points = new ArrayList<>();
        for (int i = 0; i <= SAMPLES && !raws.isEmpty(); i++) {
            double min = raws.min().doubleValue();
            double raw = Math.rint(min + (raws.max().doubleValue() - min) * i / SAMPLES);
            if (points.isEmpty() || raw > points.get(points.size() - 1).raw()) {
                points.add(new Curve.Point(raw, curve.applyAsDouble(raw)));
            }
        }
        return points;
    }

    private static double horner(List<Double> coefficients, double x) {
        double sum = 0;
        for (int i = coefficients.size() - 1; i >= 0; i--) {
            sum = sum * x + coefficients.get(i);
        }
        return sum;
    }

    /** Where the values stop rising or falling, or nothing. */
    private static String turn(List<Curve.Point> points) {
        double direction = 0;
        for (int i = 1; i < points.size(); i++) {
            double step = Math.signum(points.get(i).value() - points.get(i - 1).value());
            if (step == 0 || step == -direction) {
                return "it " + (step == 0 ? "is flat" : "turns") + " near the raw value "
                        + YamlMapping.number(points.get(i - 1).raw());
            }
            direction = step;
        }
        return "";
    }
}
