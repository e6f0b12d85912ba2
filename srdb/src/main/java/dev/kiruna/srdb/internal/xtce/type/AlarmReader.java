package dev.kiruna.srdb.internal.xtce.type;

import dev.kiruna.core.internal.bits.ValueSpacing;
import dev.kiruna.core.internal.expr.Expr;
import dev.kiruna.core.internal.model.Alarming;
import dev.kiruna.core.internal.model.Limits;
import dev.kiruna.core.internal.model.Range;
import dev.kiruna.srdb.internal.xtce.document.RangeSets;
import dev.kiruna.srdb.internal.xtce.document.ScalarType;
import dev.kiruna.srdb.internal.xtce.expression.Criteria;
import dev.kiruna.srdb.internal.xtce.expression.CriteriaReader;
import dev.kiruna.srdb.internal.xtce.xml.Refusal;
import dev.kiruna.srdb.internal.xtce.xml.Xml;
import dev.kiruna.srdb.internal.xtce.xml.XmlLiterals;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads alarms as limits: watch, warning and distress are soft; critical and severe are hard. */
final class AlarmReader {
    private final ScalarType scalar;
    private final ValueSpacing spacing;
    private final CriteriaReader conditions;
    private List<Range> soft = RangeSets.ALL;
    private List<Range> hard = RangeSets.ALL;

    private AlarmReader(ScalarType scalar, ValueSpacing spacing, CriteriaReader conditions) {
        this.conditions = conditions;
        this.scalar = scalar;
        this.spacing = spacing;
    }

    /** The context alarms, then the default. One that cannot be read is left out, with a warning. */
    static List<Limits> of(ScalarType scalar, ValueSpacing spacing, CriteriaReader conditions) {
        List<Xml> alarms = new ArrayList<>(scalar.type.within("ContextAlarmList"));
        alarms.addAll(scalar.type.children("DefaultAlarm"));
        List<Limits> limits = new ArrayList<>();
        for (Xml alarm : alarms) {
            try {
                Expr when = alarm.is("DefaultAlarm")
                        ? null
                        : conditions.of(alarm.requiredChild("ContextMatch")).expr();
                // A disabled alarm still ends the search for the one that applies.
                limits.add(
                        alarm.flag("disabled", false)
                                ? new Limits(when, false, List.of(), List.of())
                                : new AlarmReader(scalar, spacing, conditions).read(alarm, when));
            } catch (Refusal e) {
                conditions.operands().note(e, "this alarm is not checked");
            }
        }
        while (!limits.isEmpty() && isOpen(limits.get(limits.size() - 1))) {
            limits.remove(limits.size() - 1);
        }
        return limits;
    }

    private static boolean isOpen(Limits limits) {
        return limits.soft().isEmpty()
                && limits.hard().isEmpty()
                && !limits.hasConditions()
                && limits.alarming().changes().isEmpty();
    }

    /** The condition under which AlarmConditions raise one of these levels; null for never. */
    private @Nullable Expr raised(Xml alarm, String levels) {
        List<Criteria> tests = new ArrayList<>();
        for (Xml level : alarm.within("AlarmConditions")) {
            try {
                if (level.tag().matches("(" + levels + ")Alarm")) {
                    if (CriteriaReader.steps(level).isEmpty()) {
                        throw level.malformed(level.tag() + " has no condition");
                    }
                    tests.add(conditions.of(level));
                }
            } catch (Refusal e) {
                conditions.operands().note(e, "this " + level.tag() + " is not checked");
            }
        }
        Criteria any = Criteria.any(tests);
        return any.equals(Criteria.FALSE) ? null : any.expr();
    }

    private Limits read(Xml alarm, @Nullable Expr when) {
        Expr softWhen = raised(alarm, "Watch|Warning|Distress");
        Expr hardWhen = raised(alarm, "Critical|Severe");
        Xml ranges = alarm.child("StaticAlarmRanges");
        if (ranges != null) {
            if (!ranges.get("timeUnits", "seconds").equals("seconds")) {
                throw ranges.unsupported("an alarm in other timeUnits than seconds");
            }
            for (Xml range : ranges.children()) {
                if (range.tag().endsWith("Range")) {
                    range(range, range.tag().replace("Range", ""), ranges);
                }
            }
        }
        for (Xml range : alarm.within("AlarmMultiRanges")) {
            if (range.is("Range")) {
                range(range, range.required("level"), range);
            }
        }
        List<Range> listed = new ArrayList<>();
        for (Xml state : alarm.within("EnumerationAlarmList")) {
            String label = state.get("enumerationLabel", state.get("enumerationValue", ""));
            List<Range> values = scalar.labelled(label);
            if (values.isEmpty()) {
                values = List.of(Range.of(XmlLiterals.number(state, label)));
            }
            listed.addAll(values);
            restrict(state, state.required("alarmLevel"), RangeSets.complement(values, true));
        }
        if (scalar.is("Enumerated")) {
            restrict(alarm, alarm.get("defaultAlarmLevel", "normal"), listed);
        }
        if (soft.isEmpty() || hard.isEmpty()) {
            throw alarm.unsupported("an alarm that every value raises");
        }
        return new Limits(
                when,
                !scalar.labels.isEmpty(),
                soft.equals(RangeSets.ALL) ? List.of() : soft,
                hard.equals(RangeSets.ALL) ? List.of() : hard,
                softWhen,
                hardWhen,
                alarming(alarm));
    }

    /** What cannot be read here does not cost the alarm its other checks. */
    private Alarming alarming(Xml alarm) {
        Map<Alarming.Step, List<Range>> changes = new EnumMap<>(Alarming.Step.class);
        for (Xml ranges : alarm.children()) {
            try {
                if (ranges.is("ChangeAlarmRanges") || ranges.is("ChangePerSecondAlarmRanges")) {
                    changes.putAll(ChangeAlarms.of(ranges, spacing));
                }
            } catch (Refusal e) {
                conditions.operands().note(e, "this " + ranges.tag() + " is not checked");
            }
        }
        int repeat = 1;
        try {
            repeat = Math.max(1, alarm.integer("minViolations", 1));
        } catch (Refusal e) {
            conditions.operands().note(e, "one violation raises this alarm");
        }
        return new Alarming(repeat, changes, null);
    }

    private void range(Xml range, String level, Xml form) {
        List<Range> stated = List.of(RangeSets.of(range, spacing));
        boolean inside = form.get("rangeForm", "").equals("inside");
        restrict(range, level, inside ? RangeSets.complement(stated, spacing) : stated);
    }

    private void restrict(Xml at, String level, List<Range> quiet) {
        switch (level.toLowerCase(Locale.ROOT)) {
            case "normal" -> {}
            case "watch", "warning", "distress" -> soft = RangeSets.intersection(soft, quiet);
            case "critical", "severe" -> hard = RangeSets.intersection(hard, quiet);
            default -> throw at.unsupported("the alarm level \"" + level + "\"");
        }
    }
}
