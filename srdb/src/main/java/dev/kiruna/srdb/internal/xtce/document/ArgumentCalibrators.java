package dev.kiruna.srdb.internal.xtce.document;

import dev.kiruna.core.internal.model.Curve;
import dev.kiruna.core.internal.model.Origin;
import dev.kiruna.srdb.internal.load.Problems;
import dev.kiruna.srdb.internal.xtce.xml.Xml;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/**
 * Which way an argument's calibrator runs. The schema has it give the engineering value, as in telemetry. Yamcs has it give
 * the raw value, and nothing in a file tells which was meant.
 */
public final class ArgumentCalibrators {
    public static final String OPTION = "argument_calibrators";

    private final String direction;

    public ArgumentCalibrators(Map<String, String> options, Origin file, Problems problems) {
        direction = BitOrders.choice(options, OPTION, List.of("to-engineering", "to-raw"), file, problems);
    }

    /** Warns of a type whose direction is a guess. */
    public void check(ScalarType scalar, XtceDocument document) {
        if (direction.isEmpty() && scalar.hasCalibrator() && isOpen(scalar)) {
            document.warn(
                    scalar.type,
                    "the calibrator of " + scalar.type.name()
                            + " is read from raw to engineering value, but Yamcs applies"
                            + " it the other way; say which is meant with the option " + OPTION + "=to-engineering or "
                            + OPTION + "=to-raw");
        }
    }

    /** The curve from raw to engineering value, for one of the type's calibrators. */
    public Curve toEngineering(ScalarType scalar, Xml calibrator, Curve stated) {
        if (!direction.equals("to-raw") || !isOpen(scalar)) {
            return stated;
        }
        if (stated instanceof Curve.Polynomial line
                && line.coefficients().get(1) != 0
                && line.coefficients().stream().skip(2).allMatch(coefficient -> coefficient == 0)) {
            double slope = line.coefficients().get(1);
            return new Curve.Polynomial(List.of(0 - line.coefficients().get(0) / slope, 1 / slope));
        }
        if (stated instanceof Curve.Points spline && !spline.steps() && isMonotonic(spline.points())) {
            List<Curve.Point> swapped = spline.points().stream()
                    .map(point -> new Curve.Point(point.value(), point.raw()))
                    .sorted(Comparator.comparingDouble(Curve.Point::raw))
                    .toList();
            return new Curve.Points(swapped, spline.extrapolate(), false);
        }
        throw calibrator.unsupported(
                "with " + OPTION + "=to-raw, a calibrator that is no line or strictly monotonic spline");
    }

    private static boolean isMonotonic(List<Curve.Point> points) {
        double sign = points.get(1).value() - points.get(0).value();
        for (int i = 1; i < points.size(); i++) {
            if ((points.get(i).value() - points.get(i - 1).value()) * sign <= 0) {
                return false;
            }
        }
        return true;
    }

    /** Whether the type is an argument's, in a file that does not state the direction as an export does. */
    private static boolean isOpen(ScalarType scalar) {
        Xml system = scalar.data;
        while (system != null && !system.is("SpaceSystem")) {
            system = system.parent();
        }
        return scalar.type.tag().endsWith("gumentType")
                && (system == null || system.ancillary(ExportMarks.TO_ENGINEERING) == null);
    }
}
