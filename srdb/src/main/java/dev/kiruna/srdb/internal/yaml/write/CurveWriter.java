package dev.kiruna.srdb.internal.yaml.write;

import dev.kiruna.core.internal.model.Curve;
import dev.kiruna.srdb.internal.yaml.read.CurveReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Writes curves in two passes over a database. The first counts their uses and writes them in place; after {@link
 * #share}, those that have a name, are long or are used again are written by name.
 */
final class CurveWriter {
    private static final int MOST_IN_PLACE = 8;

    private final IdentityHashMap<Curve, Use> byInstance = new IdentityHashMap<>();
    private final Map<Curve, Use> byValue = new LinkedHashMap<>();
    private final boolean counting;
    private boolean shared;

    private static final class Use {
        final String firstUser;
        int count;
        String name = "";

        Use(String firstUser) {
            this.firstUser = firstUser;
        }
    }

    private CurveWriter(boolean counting) {
        this.counting = counting;
    }

    static CurveWriter sharing() {
        return new CurveWriter(true);
    }

    /** A writer that spells out every curve and shows no name. */
    static CurveWriter inPlace() {
        return new CurveWriter(false);
    }

    /** Ends the first pass, and returns the curves by name. */
    YamlMapping share() {
        Set<String> taken = new HashSet<>(Set.of(CurveReader.IDENTITY, ""));
        Map<String, Integer> suffixes = new HashMap<>();
        // Curves that have a name choose first, so that they keep it.
        for (boolean named : new boolean[] {true, false}) {
            byValue.forEach((curve, use) -> {
                if ((curve instanceof Curve.Named) == named
                        && (named || use.count > 1 || entries(curve) > MOST_IN_PLACE)) {
                    String wanted = curve instanceof Curve.Named own ? own.name() : use.firstUser;
                    use.name = wanted;
                    while (use.name.isBlank() || !taken.add(use.name)) {
                        use.name = wanted + "_" + (suffixes.merge(wanted, 1, Integer::sum) + 1);
                    }
                }
            });
        }
        shared = true;
        YamlMapping curves = new YamlMapping();
        byValue.forEach((curve, use) -> {
            if (!use.name.isEmpty()) {
                curves.put(YamlMapping.text(use.name), spelled(curve.unnamed(), use.name));
            }
        });
        return curves;
    }

    /** The keys that give a field its curve. */
    YamlMapping keys(Curve curve, String user) {
        Object written = curve.equals(Curve.IDENTITY) ? CurveReader.IDENTITY : reference(curve, user);
        if (written instanceof YamlMapping keys && (keys.has("labels") || keys.has("scale"))) {
            return keys;
        }
        return new YamlMapping().putIf(!written.equals(CurveReader.IDENTITY), "curve", written);
    }

    private Object reference(Curve curve, String user) {
        if (!counting || curve instanceof Curve.Identity || isLinear(curve)) {
            return spelled(curve.unnamed(), user);
        }
        Use use = byInstance.computeIfAbsent(curve, key -> byValue.computeIfAbsent(key, same -> new Use(user)));
        if (shared) {
            return use.name.isEmpty() ? spelled(curve, user) : YamlMapping.text(use.name);
        }
        return ++use.count == 1 ? spelled(curve.unnamed(), user) : "";
    }

    private static boolean isLinear(Curve curve) {
        return curve instanceof Curve.Polynomial polynomial
                && polynomial.coefficients().size() == 2;
    }

    private static int entries(Curve curve) {
        if (curve instanceof Curve.Labels labels) {
            return labels.entries().size();
        }
        return curve instanceof Curve.Points points ? points.points().size() : 0;
    }

    private Object spelled(Curve curve, String user) {
        YamlMapping out = new YamlMapping();
        if (curve instanceof Curve.Labels labels) {
            YamlMapping entries = new YamlMapping();
            for (Curve.Label label : labels.entries()) {
                String key = YamlMapping.range(label.raw());
                entries.putIf(!entries.has(key), key, YamlMapping.text(label.text()));
            }
            return out.put("labels", entries);
        } else if (curve instanceof Curve.Polynomial polynomial) {
            List<Double> c = polynomial.coefficients();
            return isLinear(curve)
                    ? out.put("scale", scale(c.get(1))).putIf(c.get(0) != 0, "offset", YamlMapping.number(c.get(0)))
                    : out.put("polynomial", numbers(c.isEmpty() ? List.of(0.0) : c));
        } else if (curve instanceof Curve.Logarithmic logarithmic) {
            return out.put("logarithmic", numbers(logarithmic.coefficients()));
        } else if (curve instanceof Curve.Points points) {
            List<List<String>> pairs = points.points().stream()
                    .map(point -> numbers(List.of(point.raw(), point.value())))
                    .toList();
            return out.put("points", pairs.size() > MOST_IN_PLACE ? new YamlMapping.Lines(pairs) : pairs)
                    .flag("extrapolate", points.extrapolate())
                    .flag("steps", points.steps());
        } else if (curve instanceof Curve.Formula formula) {
            return out.expr("formula", formula.expr());
        } else if (curve instanceof Curve.Contexts contexts) {
            List<YamlMapping> cases = new ArrayList<>();
            for (Curve.Context context : contexts.contexts()) {
                cases.add(
                        new YamlMapping().expr("when", context.when()).put("curve", reference(context.curve(), user)));
            }
            out.put("contexts", new YamlMapping.Lines(cases));
            return contexts.otherwise() == null ? out : out.put("otherwise", reference(contexts.otherwise(), user));
        }
        return CurveReader.IDENTITY;
    }

    /** A small power of two as an ICD writes it. */
    private static String scale(double scale) {
        int exponent = Math.getExponent(scale);
        return exponent < -4 && exponent >= -100 && scale == Math.scalb(1.0, exponent)
                ? "2^" + exponent
                : YamlMapping.number(scale);
    }

    private static List<String> numbers(List<Double> values) {
        return values.stream().map(YamlMapping::number).toList();
    }
}
