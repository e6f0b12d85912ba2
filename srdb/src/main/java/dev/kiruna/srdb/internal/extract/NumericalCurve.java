package dev.kiruna.srdb.internal.extract;

import dev.kiruna.core.internal.model.Curve;
import dev.kiruna.core.internal.model.Encoding;
import dev.kiruna.srdb.internal.extract.Printout.CurvePages;
import dev.kiruna.srdb.internal.load.Problems;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Reads a curve of points, and undoes what rounding for print has done to them where that can be told. */
final class NumericalCurve {
    private static final BigDecimal TWO = BigDecimal.valueOf(2);

    /** Below this, one count is too much to have been rounded away. */
    private static final BigDecimal LEAST_FULL_SCALE = BigDecimal.valueOf(Short.MAX_VALUE);

    private record Point(BigDecimal raw, PrintedNumber value) {}

    private final CurvePages pages;
    private final Problems problems;
    /** The least and greatest raw values of the parameters that use the curve. */
    private final TreeSet<BigDecimal> limits = new TreeSet<>();

    private final List<Point> points = new ArrayList<>();

    private NumericalCurve(CurvePages pages, Problems problems) {
        this.pages = pages;
        this.problems = problems;
    }

    static Curve read(CurvePages pages, Set<Encoding> users, Problems problems) {
        NumericalCurve reader = new NumericalCurve(pages, problems);
        for (Encoding user : users) {
            if (user instanceof Encoding.Int integer) {
                BigDecimal count = TWO.pow(integer.bits());
                BigDecimal least = integer.format() == Encoding.IntFormat.UNSIGNED
                        ? BigDecimal.ZERO
                        : TWO.pow(integer.bits() - 1).negate();
                reader.limits.add(least);
                reader.limits.add(least.add(count).subtract(BigDecimal.ONE));
            }
        }
        pages.entries.forEach(reader::take);
        return reader.curve(users.stream().allMatch(Encoding.Int.class::isInstance));
    }

    private void take(PrintedLine line) {
        String[] cells = line.text().strip().split("\\s+");
        PrintedNumber printed = PrintedNumber.parse(cells[0]);
        PrintedNumber value = cells.length == 2 ? PrintedNumber.parse(cells[1]) : null;
        if (printed == null || value == null) {
            line.error(pages.name + ": expected a raw and an engineering value; found " + line.quoted());
            return;
        }
        BigDecimal raw = printed.value();
        for (BigDecimal limit : limits) {
            if (printed.hasExponent() && printed.couldBe(limit) && limit.compareTo(raw) != 0) {
                line.warn(pages.name + ": read the rounded raw value " + printed.text() + " as " + limit);
                raw = limit;
                break;
            }
        }
        if (!points.isEmpty() && raw.compareTo(points.get(points.size() - 1).raw()) <= 0) {
            line.error(pages.name + ": raw values must rise, but " + printed.text() + " does not");
            return;
        }
        points.add(new Point(raw, value));
    }

    private Curve curve(boolean onlyIntegers) {
        if (points.size() < 2) {
            problems.warn(pages.origin, pages.name + " has fewer than two points, so its parameters stay raw");
            return Curve.IDENTITY;
        }
        BigDecimal scale = points.size() == 2 ? roundScale() : null;
        if (scale != null
                && onlyIntegers
                && points.get(0).raw().compareTo(limits.first()) <= 0
                && points.get(1).raw().compareTo(limits.last()) >= 0) {
            return Curve.linear(scale.doubleValue(), 0);
        }
        List<Curve.Point> exact = new ArrayList<>();
        for (Point point : points) {
            BigDecimal value =
                    scale == null ? point.value().value() : point.raw().multiply(scale);
            exact.add(new Curve.Point(point.raw().doubleValue(), value.doubleValue()));
        }
        return new Curve.Points(exact, false, false);
    }

    /** The power of two or ten that, as a scale, would print as both points; or null. */
    private @Nullable BigDecimal roundScale() {
        Point low = points.get(0);
        Point high = points.get(1);
        double slope = high.value().value().subtract(low.value().value()).doubleValue()
                / high.raw().subtract(low.raw()).doubleValue();
        for (int base : slope > 0 && Double.isFinite(slope) ? new int[] {2, 10} : new int[0]) {
            int power = (int) Math.round(Math.log(slope) / Math.log(base));
            BigDecimal scale = BigDecimal.valueOf(base).pow(power, MathContext.DECIMAL128);
            BigDecimal from = low.raw().multiply(scale);
            BigDecimal to = high.raw().multiply(scale);
            if (low.value().couldBe(from) && (high.value().couldBe(to) || (base == 2 && isRoundedUpToFullScale()))) {
                if (from.compareTo(low.value().value()) != 0
                        || to.compareTo(high.value().value()) != 0) {
                    problems.warn(
                            pages.origin,
                            pages.name + ": read the rounded values "
                                    + low.value().text() + " and "
                                    + high.value().text()
                                    + " as " + PrintedNumber.brief(from) + " and " + PrintedNumber.brief(to)
                                    + ", a scale of " + base + "^" + power);
                }
                return scale;
            }
        }
        return null;
    }

    /** As in -32768 to 32767 for -16 to 16, where the top is one count short of 16. Read literally, 0 would not be 0. */
    private boolean isRoundedUpToFullScale() {
        Point low = points.get(0);
        Point high = points.get(1);
        return high.raw().compareTo(LEAST_FULL_SCALE) >= 0
                && low.raw().add(high.raw()).compareTo(BigDecimal.ONE.negate()) == 0
                && low.value().value().add(high.value().value()).signum() == 0;
    }
}
