package dev.kiruna.srdb.internal.xtce.document;

import dev.kiruna.core.internal.model.Clock;
import dev.kiruna.core.internal.model.Curve;
import dev.kiruna.core.internal.time.Tick;
import dev.kiruna.core.time.TimeScale;
import dev.kiruna.srdb.internal.xtce.xml.Xml;
import dev.kiruna.srdb.internal.xtce.xml.XmlLiterals;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * What the count of a time type means: {@code count * scale + offset} seconds.
 *
 * @param scale the seconds of one count
 */
public record TimeCount(BigDecimal scale, BigDecimal offset) {
    /** The type's units, scale and offset, applied after the encoding's own calibration. */
    public static TimeCount of(ScalarType scalar, Curve calibration) {
        Xml encoding = scalar.type.requiredChild("Encoding");
        String units = encoding.get("units", "seconds");
        BigDecimal unit = new BigDecimal(
                switch (units.toLowerCase(Locale.ROOT)) {
                    case "seconds" -> "1";
                    case "milliseconds" -> "1e-3";
                    case "microseconds" -> "1e-6";
                    case "nanoseconds" -> "1e-9";
                    case "picoseconds" -> "1e-12";
                    case "minutes" -> "60";
                    case "hours" -> "3600";
                    case "days" -> "86400";
                    default -> throw encoding.unsupported("a time in units of \"" + units + "\"");
                });
        BigDecimal scale = encoding.number("scale", 1).multiply(unit);
        BigDecimal offset = encoding.number("offset", 0).multiply(unit);
        if (calibration instanceof Curve.Polynomial line && line.coefficients().size() == 2) {
            BigDecimal intercept = BigDecimal.valueOf(line.coefficients().get(0));
            BigDecimal slope = BigDecimal.valueOf(line.coefficients().get(1));
            return new TimeCount(scale.multiply(slope), offset.add(scale.multiply(intercept)));
        }
        if (!calibration.equals(Curve.IDENTITY)) {
            throw encoding.unsupported("a time with a calibrator that is not linear");
        }
        return new TimeCount(scale, offset);
    }

    /** A number, or for a relative time also a duration such as PT1.5S, as seconds. */
    public static BigDecimal number(Xml at, ScalarType scalar, String text) {
        if (!scalar.isTime() || !text.contains("P")) {
            return XmlLiterals.number(at, text);
        }
        try {
            Duration duration = Duration.parse(text.strip().replaceFirst("P(0+Y)?(0+M)?", "P"));
            return BigDecimal.valueOf(duration.getSeconds()).add(BigDecimal.valueOf(duration.getNano(), 9));
        } catch (DateTimeException e) {
            throw at.malformed("\"" + text + "\" is no duration in days, hours, minutes and seconds");
        }
    }

    /** The count as seconds. */
    public Curve seconds() {
        return scale.compareTo(BigDecimal.ONE) == 0 && offset.signum() == 0
                ? Curve.IDENTITY
                : Curve.linear(scale.doubleValue(), offset.doubleValue());
    }

    /** The clock of a count that is added to those of another clock. */
    public Clock after(Xml at, Clock base) {
        List<Tick> ticks = new ArrayList<>(base.ticks());
        try {
            ticks.add(tick(at));
            BigDecimal whole = offset.setScale(0, RoundingMode.FLOOR);
            long nanos = offset.subtract(whole)
                    .movePointRight(9)
                    .setScale(0, RoundingMode.HALF_EVEN)
                    .longValueExact();
            return new Clock(
                    base.scale(),
                    base.epoch().plusSeconds(whole.longValueExact()).plusNanos(nanos),
                    ticks);
        } catch (ArithmeticException | DateTimeException e) {
            throw at.unsupported("a time with a scale of " + scale + " s and an offset of " + offset + " s");
        }
    }

    /** A clock at the epoch, with no counts yet. */
    public static Clock epoch(Xml epoch) {
        String text = epoch.text();
        return switch (text.toUpperCase(Locale.ROOT)) {
            case "TAI" -> clock(TimeScale.TAI, "1958-01-01T00:00");
            case "GPS" -> clock(TimeScale.GPS, "1980-01-06T00:00");
            case "UNIX", "POSIX" -> clock(TimeScale.UTC, "1970-01-01T00:00");
            // Noon in Terrestrial Time, which is 32.184 s ahead of TAI.
            case "J2000" -> clock(TimeScale.TAI, "2000-01-01T11:59:27.816");
            default -> new Clock(TimeScale.UTC, utc(epoch, text), List.of());
        };
    }

    /** An XML date, or date and time, which is UTC where it has no zone. */
    public static LocalDateTime utc(Xml at, String text) {
        String given = text.strip();
        try {
            String full = given.contains("T") || given.length() < 10
                    ? given
                    : LocalDate.parse(given.substring(0, 10)) + "T00:00" + given.substring(10);
            return full.matches(".*T.*[-+Z].*")
                    ? OffsetDateTime.parse(full)
                            .withOffsetSameInstant(ZoneOffset.UTC)
                            .toLocalDateTime()
                    : LocalDateTime.parse(full);
        } catch (DateTimeException e) {
            throw at.malformed(at.tag() + " has \"" + text + "\"; expected a date, or a date and time");
        }
    }

    private static Clock clock(TimeScale scale, String epoch) {
        return new Clock(scale, LocalDateTime.parse(epoch), List.of());
    }

    /** A scale is a double, so one that is 1/n to a double's precision is taken as that. */
    private Tick tick(Xml at) {
        if (scale.signum() <= 0) {
            throw at.unsupported("a time whose scale is not positive");
        }
        double perSecond = 1 / scale.doubleValue();
        if (perSecond >= 1
                && perSecond < 0x1p62
                && Math.abs(perSecond - Math.rint(perSecond)) <= 4 * Math.ulp(perSecond)) {
            BigDecimal exact = BigDecimal.ONE.divide(scale, new MathContext(40));
            long power = Long.highestOneBit(Math.round(perSecond * 1.5));
            boolean binary = Math.abs(perSecond - power) <= 4 * Math.ulp(perSecond);
            return new Tick(
                    1,
                    binary ? power : exact.setScale(0, RoundingMode.HALF_EVEN).longValueExact());
        }
        BigDecimal plain = scale.stripTrailingZeros();
        int digits = Math.min(Math.max(plain.scale(), 0), 18);
        long numerator =
                plain.movePointRight(digits).setScale(0, RoundingMode.HALF_EVEN).longValueExact();
        if (numerator == 0) {
            throw at.unsupported("a time whose scale is below 1e-18 s");
        }
        return new Tick(numerator, BigInteger.TEN.pow(digits).longValueExact());
    }
}
