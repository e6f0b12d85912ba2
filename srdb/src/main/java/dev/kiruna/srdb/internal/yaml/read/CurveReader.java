package dev.kiruna.srdb.internal.yaml.read;

import dev.kiruna.core.internal.model.Curve;
import dev.kiruna.core.internal.model.Range;
import dev.kiruna.srdb.internal.yaml.tree.MappingKind;
import dev.kiruna.srdb.internal.yaml.tree.YamlNode;
import dev.kiruna.srdb.internal.yaml.tree.YamlValue;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;

/** Reads curves. One that is named, aliased or part of a type is one instance wherever it is used. */
public final class CurveReader {
    public static final String IDENTITY = "identity";

    private static final int MAX_DEPTH = 16;
    private static final int MAX_CONTEXTS = 10_000;

    private final Declarations<Curve> named = new Declarations<>("curve", this::namedCurve);
    private final IdentityHashMap<YamlNode, Curve> seen = new IdentityHashMap<>();
    private final IdentityHashMap<Curve, Long> weights = new IdentityHashMap<>();
    private int depth;

    public Declarations<Curve> named() {
        return named;
    }

    /** The curve that a field's or a variable's keys give. */
    Curve ofField(YamlValue field) {
        String key = field.oneOf("curve", "labels", field.has("scale") ? "scale" : "offset");
        return switch (key) {
            case "" -> Curve.IDENTITY;
            case "curve" -> curve(field.get("curve"));
            case "labels" -> labels(field.get("labels"));
            default -> linear(field);
        };
    }

    private Curve namedCurve(String name, YamlValue curve) {
        if (name.equals(IDENTITY)) {
            curve.error("identity stands for no conversion; give the curve another name");
        }
        return new Curve.Named(name, curve(curve));
    }

    private Curve curve(YamlValue curve) {
        if (curve.isScalar()) {
            Curve found = curve.is(IDENTITY) ? null : named.get(curve);
            return found == null ? Curve.IDENTITY : found;
        }
        Curve result = seen.get(curve.node());
        if (result == null) {
            if (++depth > MAX_DEPTH) {
                throw curve.fatal("curves are nested more than " + MAX_DEPTH + " deep");
            }
            result = written(curve.as(MappingKind.CURVE));
            depth--;
            seen.put(curve.node(), result);
            if (result instanceof Curve.Contexts contexts) {
                weigh(contexts, curve);
            }
        }
        return result;
    }

    /** Contexts that each use the one before twice would double with every line. */
    private void weigh(Curve.Contexts curve, YamlValue at) {
        long weight = curve.otherwise() == null
                ? 0
                : weights.getOrDefault(curve.otherwise().unnamed(), 1L);
        for (Curve.Context context : curve.contexts()) {
            weight += weights.getOrDefault(context.curve().unnamed(), 1L);
        }
        if (weight > MAX_CONTEXTS) {
            throw at.fatal("this curve expands to more than " + MAX_CONTEXTS + " contexts");
        }
        weights.put(curve, weight);
    }

    private Curve written(YamlValue curve) {
        String kind = curve.oneOf(
                "labels",
                curve.has("scale") ? "scale" : "offset",
                "polynomial",
                "points",
                "logarithmic",
                "formula",
                "contexts");
        if (!kind.equals("points")) {
            curve.refuse("extrapolate", "points");
            curve.refuse("steps", "points");
        }
        if (!kind.equals("contexts")) {
            curve.refuse("otherwise", "contexts");
        }
        YamlValue value = curve.get(kind);
        return switch (kind) {
            case "labels" -> labels(value);
            case "scale", "offset" -> linear(curve);
            case "polynomial" -> new Curve.Polynomial(coefficients(value));
            case "logarithmic" -> new Curve.Logarithmic(coefficients(value));
            case "points" ->
                new Curve.Points(
                        points(value),
                        curve.get("extrapolate").flag(),
                        curve.get("steps").flag());
            case "formula" -> new Curve.Formula(value.expr());
            case "contexts" ->
                new Curve.Contexts(
                        value.list(this::context), curve.has("otherwise") ? curve(curve.get("otherwise")) : null);
            default -> {
                if (curve.isMapping()) {
                    curve.error(
                            "a curve needs one of labels, scale, polynomial, points, logarithmic, formula and contexts");
                }
                yield Curve.IDENTITY;
            }
        };
    }

    private Curve.Context context(YamlValue value) {
        YamlValue context = value.as(MappingKind.CONTEXT);
        YamlValue curve = context.get("curve");
        if (!curve.exists()) {
            curve.expected("a curve or its name");
        }
        return new Curve.Context(context.get("when").expr(), curve.exists() ? curve(curve) : Curve.IDENTITY);
    }

    private Curve labels(YamlValue labels) {
        Curve result = seen.get(labels.node());
        if (result instanceof Curve.Labels) {
            return result;
        }
        List<Curve.Label> entries = new ArrayList<>();
        for (YamlValue.Entry entry : labels.entries()) {
            YamlValue label = entry.value();
            String text = label.isQuoted() ? label.text() : label.name();
            for (Range range : SetReader.key(entry.key(), false).ranges()) {
                entries.add(new Curve.Label(range, text));
            }
        }
        result = new Curve.Labels(entries);
        seen.putIfAbsent(labels.node(), result);
        return result;
    }

    private static Curve linear(YamlValue keys) {
        return Curve.linear(
                keys.has("scale") ? keys.get("scale").real() : 1,
                keys.has("offset") ? keys.get("offset").real() : 0);
    }

    private static List<Double> coefficients(YamlValue list) {
        List<Double> coefficients = list.list(YamlValue::real);
        if (coefficients.isEmpty()) {
            list.expected("at least one coefficient");
            return List.of(1.0);
        }
        return coefficients;
    }

    private static List<Curve.Point> points(YamlValue list) {
        List<Curve.Point> points = new ArrayList<>();
        List<YamlValue> written = list.list();
        for (YamlValue point : written) {
            List<YamlValue> pair = point.pair("[raw, value]");
            if (pair.isEmpty()) {
                continue;
            }
            Curve.Point next = new Curve.Point(pair.get(0).real(), pair.get(1).real());
            if (!points.isEmpty() && next.raw() < points.get(points.size() - 1).raw()) {
                point.error("points must be listed by rising raw value, but "
                        + pair.get(0).text() + " is below the one before it");
            } else {
                points.add(next);
            }
        }
        if (written.isEmpty()) {
            list.expected("a list of [raw, value]");
        }
        return points;
    }
}
