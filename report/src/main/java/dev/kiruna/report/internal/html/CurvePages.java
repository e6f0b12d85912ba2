package dev.kiruna.report.internal.html;

import dev.kiruna.core.DatabaseException;
import dev.kiruna.core.DoubleHandle;
import dev.kiruna.core.PacketType;
import dev.kiruna.core.PacketView;
import dev.kiruna.core.internal.model.Curve;
import dev.kiruna.core.internal.model.Encoding;
import dev.kiruna.core.internal.model.Info;
import dev.kiruna.core.internal.model.Item;
import dev.kiruna.core.internal.model.Meaning;
import dev.kiruna.core.internal.model.Schema;
import dev.kiruna.core.internal.spi.DatabaseFacts;
import dev.kiruna.srdb.internal.review.Placement;
import dev.kiruna.srdb.internal.yaml.write.YamlMapping;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The curves of a manual. A plot's values come from the engine, so they are those that a decode gives. */
final class CurvePages {
    private static final int SAMPLES = 200;

    /** A curve is plotted over the raw values that its field can hold. */
    private record Use(Curve curve, String unit, Domain domain) {}

    /** An empty domain is that of a float or a derived value, which no plot could cover. */
    private record Domain(double min, double max) {
        static final Domain NONE = new Domain(0, 0);

        static Domain of(@Nullable Encoding encoding) {
            if (!(encoding instanceof Encoding.Int integer)) {
                return NONE;
            }
            int bits = Math.min(integer.bits(), 53);
            double half = Math.scalb(1.0, bits - 1);
            return switch (integer.format()) {
                case UNSIGNED -> new Domain(0, 2 * half - 1);
                case TWOS_COMPLEMENT -> new Domain(-half, half - 1);
                case ONES_COMPLEMENT, SIGN_MAGNITUDE -> new Domain(1 - half, half - 1);
                case PACKED_BCD -> new Domain(0, Math.pow(10, Math.floorDiv(bits, 4)) - 1);
                case UNPACKED_BCD -> new Domain(0, Math.pow(10, Math.floorDiv(bits, 8)) - 1);
            };
        }
    }

    private final Map<Use, Integer> indexes = new HashMap<>();
    private final List<Map<String, Object>> pages = new ArrayList<>();

    /** The page of a parameter's curve, or null if it has none. */
    @Nullable
    Integer indexOf(Placement placement, @Nullable Encoding encoding) {
        Curve curve = placement.meaning().curve();
        if (curve.unnamed() instanceof Curve.Identity) {
            return null;
        }
        boolean isLabels = curve.unnamed() instanceof Curve.Labels;
        Domain domain = isLabels || curve.unnamed() instanceof Curve.Points ? Domain.NONE : Domain.of(encoding);
        return indexes.computeIfAbsent(
                new Use(curve, isLabels ? "" : placement.meaning().unit(), domain), use -> {
                    Map<String, Object> page = new PageObject()
                            .with("name", curve instanceof Curve.Named named ? named.name() : null)
                            .with("first", placement.path())
                            .with("unit", use.unit());
                    page.putAll(body(curve.unnamed(), domain));
                    pages.add(page);
                    return pages.size() - 1;
                });
    }

    List<Map<String, Object>> all() {
        return pages;
    }

    private static Map<String, Object> body(Curve curve, Domain domain) {
        if (curve instanceof Curve.Labels labels) {
            List<List<String>> rows = labels.entries().stream()
                    .map(label -> List.of(YamlMapping.range(label.raw()), label.text()))
                    .toList();
            return HtmlPage.object("kind", "labels", "labels", rows);
        } else if (curve instanceof Curve.Points points) {
            return points(points);
        } else if (curve instanceof Curve.Contexts contexts) {
            List<Map<String, Object>> parts = new ArrayList<>();
            for (Curve.Context context : contexts.contexts()) {
                parts.add(body(context.curve().unnamed(), domain));
                parts.get(parts.size() - 1).put("when", context.when().toString());
            }
            if (contexts.otherwise() != null) {
                parts.add(body(contexts.otherwise().unnamed(), domain));
            }
            return HtmlPage.object("kind", "curves by context", "contexts", parts);
        } else if (curve instanceof Curve.Polynomial polynomial) {
            boolean linear = polynomial.coefficients().size() <= 2;
            String formula = series(polynomial.coefficients(), "raw");
            return computed(linear ? "linear" : "polynomial", formula, curve, domain, linear ? 1 : SAMPLES);
        } else if (curve instanceof Curve.Logarithmic logarithmic) {
            String formula = "1 / (" + series(logarithmic.coefficients(), "ln(raw)") + ")";
            return computed("logarithmic", formula, curve, domain, SAMPLES);
        } else if (curve instanceof Curve.Formula formula) {
            return computed("formula", formula.expr().toString(), curve, domain, SAMPLES);
        }
        return HtmlPage.object("kind", "identity", "formula", "raw");
    }

    private static Map<String, Object> points(Curve.Points curve) {
        List<Curve.Point> points = curve.points();
        String between =
                curve.steps() ? "Each point's value holds up to the next. " : "Straight lines join the points. ";
        String beyond =
                curve.extrapolate() ? "The curve goes on beyond its ends." : "Beyond the ends there is no value.";
        List<List<Double>> rows = points.stream()
                .map(point -> List.of(point.raw(), point.value()))
                .toList();
        PageObject plot = new PageObject()
                .with("raw", points.stream().map(Curve.Point::raw).toList())
                .with("values", points.stream().map(Curve.Point::value).toList())
                .with("steps", curve.steps());
        return new PageObject()
                .with("kind", "curve of " + points.size() + " points")
                .with("remark", between + beyond)
                .with("points", rows)
                .with("plot", plot);
    }

    private static String series(List<Double> coefficients, String x) {
        StringBuilder text = new StringBuilder();
        for (int power = coefficients.size() - 1; power >= 0; power--) {
            double coefficient = coefficients.get(power);
            if (coefficient != 0) {
                text.append(text.isEmpty() ? coefficient < 0 ? "-" : "" : coefficient < 0 ? " - " : " + ")
                        .append(YamlMapping.number(Math.abs(coefficient)))
                        .append(power == 0 ? "" : " × " + x + (power == 1 ? "" : "^" + power));
            }
        }
        return text.isEmpty() ? "0" : text.toString();
    }

    private static Map<String, Object> computed(
            String kind, String formula, Curve curve, Domain domain, int intervals) {
        Map<String, Object> page = HtmlPage.object("kind", kind, "formula", formula);
        if (domain.max() <= domain.min()) {
            page.put("remark", "There is no plot, as the raw value is no integer of a fixed range.");
            return page;
        }
        List<Long> raw = IntStream.rangeClosed(0, intervals)
                .mapToObj(i -> Math.round(domain.min() + (domain.max() - domain.min()) * i / intervals))
                .distinct()
                .toList();
        try {
            page.put("plot", HtmlPage.object("raw", raw, "values", sample(curve, raw)));
        } catch (DatabaseException usesOtherParameters) {
            page.put("remark", "There is no plot, as the value depends on more than the raw value.");
        }
        return page;
    }

    /** Decodes each raw value as the only field of a structure. */
    private static List<Double> sample(Curve curve, List<Long> raw) {
        Item.Field field = Item.Field.of(Info.of("(value)"), Encoding.signed(64), Meaning.of(curve, ""));
        PacketType type = DatabaseFacts.compile(Schema.ofTrial(field)).packetType("(value)");
        DoubleHandle value = type.doubleHandle("(value)");
        PacketView view = type.newView();
        ByteBuffer bytes = ByteBuffer.allocate(Long.BYTES);
        List<Double> values = new ArrayList<>();
        for (long next : raw) {
            view.wrap(bytes.putLong(0, next), 0, Long.BYTES);
            values.add(view.getDouble(value));
        }
        return values;
    }
}
