package dev.kiruna.srdb.internal.xtce.export;

import dev.kiruna.core.internal.model.Clock;
import dev.kiruna.core.internal.model.Encoding;
import dev.kiruna.core.internal.time.Tick;
import dev.kiruna.core.time.TimeScale;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes time types. XTCE's has one count; a time of several becomes a chain of offsets. */
final class TimeTypeWriter {
    private TimeTypeWriter() {}

    /** The one number that the parts of a time make, as seconds and fraction do; null if they make none. */
    static @Nullable Encoding joined(Encoding.Time time) {
        if (time.parts().size() == 1) {
            return time.pField().isEmpty() ? time.parts().get(0) : null;
        }
        List<Tick> ticks = time.clock().ticks();
        for (int i = 0; i < ticks.size(); i++) {
            int bits = time.parts().get(i).fixedBits();
            if (!time.parts().get(i).equals(Encoding.unsigned(bits))
                    || (i > 0
                            && seconds(ticks.get(i))
                                            .multiply(BigDecimal.valueOf(2).pow(bits))
                                            .compareTo(seconds(ticks.get(i - 1)))
                                    != 0)) {
                return null;
            }
        }
        return time.pField().isEmpty() && time.fixedBits() <= 64 ? Encoding.unsigned(time.fixedBits()) : null;
    }

    /**
     * The type of a count of the clock's tick with this index.
     *
     * @param previous the parameter from which it is an offset, or null to count from the epoch
     */
    static XmlTag type(
            ExportedDefinition subject, String side, Clock clock, int index, XmlTag data, @Nullable String previous) {
        if (clock.onboard() != null) {
            subject.lose("whether a clock correlation applies to a time");
        }
        Tick tick = clock.ticks().get(index);
        XmlTag encoding = new XmlTag("Encoding", "units", "seconds", "scale", seconds(tick)).add(data);
        XmlTag reference = new XmlTag("ReferenceTime");
        if (previous != null) {
            reference.add(new XmlTag("OffsetFrom", "parameterRef", previous));
        } else if (clock.scale() == TimeScale.UTC) {
            reference.add(XmlTag.text(
                    "Epoch",
                    clock.epoch().equals(LocalDateTime.parse("1970-01-01T00:00"))
                            ? "UNIX"
                            : DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(clock.epoch()) + "Z"));
        } else {
            boolean gps = clock.scale() == TimeScale.GPS;
            Duration offset =
                    Duration.between(LocalDateTime.parse(gps ? "1980-01-06T00:00" : "1958-01-01T00:00"), clock.epoch());
            BigDecimal seconds = BigDecimal.valueOf(offset.getSeconds()).add(BigDecimal.valueOf(offset.getNano(), 9));
            encoding.set("offset", offset.isZero() ? null : seconds.stripTrailingZeros());
            reference.add(XmlTag.text("Epoch", gps ? "GPS" : "TAI"));
        }
        return new XmlTag("AbsoluteTime" + side + "Type").add(encoding).add(reference);
    }

    private static BigDecimal seconds(Tick tick) {
        return BigDecimal.valueOf(tick.numerator()).divide(BigDecimal.valueOf(tick.denominator()), new MathContext(64));
    }
}
