package dev.kiruna.srdb.internal.xtce.type;

import dev.kiruna.core.internal.bits.ValueSpacing;
import dev.kiruna.core.internal.model.Alarming;
import dev.kiruna.core.internal.model.Range;
import dev.kiruna.srdb.internal.xtce.document.RangeSets;
import dev.kiruna.srdb.internal.xtce.xml.Xml;
import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads the alarms on the change from one value to the next. */
final class ChangeAlarms {
    private ChangeAlarms() {}

    static Map<Alarming.Step, List<Range>> of(Xml ranges, ValueSpacing ofValues) {
        String type = ranges.get("changeType", "changePerSecond");
        boolean perSecond = type.equals("changePerSecond");
        if (!perSecond && !type.equals("changePerSample")) {
            throw ranges.malformed("changeType is \"" + type + "\"; expected changePerSecond or changePerSample");
        } else if (!ranges.get("changeBasis", "absoluteChange").equals("absoluteChange")) {
            throw ranges.unsupported("a changeBasis other than absoluteChange");
        } else if (!ranges.get("timeUnits", "seconds").equals("seconds")) {
            throw ranges.unsupported("a change in other timeUnits than seconds");
        } else if (ranges.integer("spanOfInterestInSamples", 1) != 1
                || ranges.number("spanOfInterestInSeconds", 0).signum() != 0) {
            throw ranges.unsupported("a span of interest other than one sample");
        }
        ValueSpacing spacing = ofValues.whole() && !perSecond ? ofValues : ValueSpacing.DOUBLE;
        Map<Alarming.Step, List<Range>> checks = new EnumMap<>(Alarming.Step.class);
        for (Xml level : ranges.children()) {
            if (!level.tag().endsWith("Range")) {
                continue;
            }
            // The schema compares absolute values, but a negative end can only mean a fall.
            Range stated = RangeSets.of(level, spacing);
            List<Range> within =
                    isNegative(stated.min()) || isNegative(stated.max()) ? List.of(stated) : Alarming.eitherWay(stated);
            if (ranges.get("rangeForm", "").equals("inside")) {
                within = RangeSets.complement(within, spacing);
            }
            Alarming.Step step = level.is("CriticalRange") || level.is("SevereRange")
                    ? perSecond ? Alarming.Step.RATE : Alarming.Step.DELTA
                    : perSecond ? Alarming.Step.SOFT_RATE : Alarming.Step.SOFT_DELTA;
            if (checks.merge(step, within, RangeSets::intersection).isEmpty()) {
                throw level.unsupported("an alarm that every change raises");
            }
        }
        return checks;
    }

    private static boolean isNegative(@Nullable BigDecimal end) {
        return end != null && end.signum() < 0;
    }
}
