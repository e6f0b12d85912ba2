package dev.kiruna.srdb.internal.xtce.export;

import dev.kiruna.core.internal.expr.Expr;
import dev.kiruna.core.internal.model.Curve;
import dev.kiruna.core.internal.model.Encoding;
import dev.kiruna.core.internal.model.Fill;
import dev.kiruna.core.internal.model.Item;
import dev.kiruna.core.internal.model.Limits;
import dev.kiruna.core.internal.model.Meaning;
import dev.kiruna.core.internal.model.Range;
import dev.kiruna.srdb.internal.xtce.document.ExportMarks;
import dev.kiruna.srdb.internal.xtce.document.RangeSets;
import dev.kiruna.srdb.internal.xtce.xml.XmlLiterals;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Writes the valid ranges, alarms and initial value of one field. */
record ConstraintWriter(ExportedDefinition subject, ItemSymbols.Symbol symbol, Meaning meaning) {
    private static final List<Range> LONG = List.of(Range.of(Long.MIN_VALUE, Long.MAX_VALUE));

    /** The labels within the domain; where two overlap, the first keeps the values. */
    XmlTag enumeration(Curve.Labels labels, List<Range> domain) {
        XmlTag list = new XmlTag("EnumerationList");
        List<Range> free = domain;
        for (Curve.Label label : labels.entries()) {
            for (Range raw : RangeSets.intersection(List.of(label.raw()), free)) {
                if (!RangeSets.intersection(List.of(raw), RangeSets.complement(LONG, true))
                        .isEmpty()) {
                    throw new Inexpressible("a label beyond 63 bits");
                }
                BigInteger max = raw.isSingle() ? null : whole(raw.max());
                list.add(new XmlTag("Enumeration", "value", whole(raw.min()), "maxValue", max, "label", label.text()));
            }
            free = RangeSets.intersection(free, RangeSets.complement(List.of(label.raw()), true));
        }
        if (list.children().isEmpty()) {
            throw new Inexpressible("labels that no raw value has");
        }
        if (!meaning.allowed().isEmpty() || !meaning.range().isEmpty()) {
            lose("a labelled value allows its labels, not its own set of values");
        }
        return list;
    }

    private static @Nullable BigInteger whole(@Nullable BigDecimal value) {
        return value == null ? null : value.toBigInteger();
    }

    /**
     * Adds a parameter's ValidRange, or an argument's ValidRangeSet. Yamcs takes only one range, as the schema does for a
     * parameter, so that of several is the one around them, and they are a mark.
     */
    XmlTag withValidRange(XmlTag type, boolean calibrated, List<Range> constant) {
        List<Range> raw = constant.isEmpty() ? ExportedDefinition.raw(meaning.allowed(), symbol.element()) : constant;
        List<Range> ranges = raw.isEmpty() ? RangeSets.union(meaning.range(), List.of()) : raw;
        if (!raw.isEmpty() && !meaning.range().isEmpty()) {
            if (calibrated) {
                lose("a value with both a raw and an engineering range keeps the raw one");
            } else {
                ranges = RangeSets.intersection(raw, meaning.range());
            }
        }
        if (ranges.isEmpty()) {
            return type;
        }
        if (ranges.size() > 1) {
            lose("several valid ranges are ancillary data, so other tools check only the outer bounds");
            String text = ranges.stream().map(Range::toString).collect(Collectors.joining(" "));
            type.children().add(0, ExportedSets.marks(ExportMarks.RANGES, text));
        }
        BigDecimal min = ranges.get(0).min();
        BigDecimal max = ranges.get(ranges.size() - 1).max();
        boolean integer = type.name().startsWith("Integer");
        XmlTag range = new XmlTag("ValidRange")
                .set("minInclusive", integer ? bound(min, RoundingMode.CEILING) : min)
                .set("maxInclusive", integer ? bound(max, RoundingMode.FLOOR) : max);
        XmlTag tag = subject.command ? new XmlTag("ValidRangeSet").add(range) : range;
        return type.add(tag.set("validRangeAppliesToCalibrated", raw.isEmpty()));
    }

    private @Nullable BigInteger bound(@Nullable BigDecimal value, RoundingMode rounding) {
        BigInteger bound = value == null ? null : value.setScale(0, rounding).toBigInteger();
        if (bound != null && bound.bitLength() > 63) {
            lose("a bound beyond 63 bits is not checked");
            return null;
        }
        return bound;
    }

    /** The DefaultAlarm and ContextAlarmList. */
    List<XmlTag> alarms(Curve curve) {
        List<XmlTag> alarms = new ArrayList<>();
        List<XmlTag> contexts = new ArrayList<>();
        try {
            for (Limits limits : meaning.limits()) {
                if (subject.command
                        || (limits.raw() && !(curve instanceof Curve.Labels || curve.equals(Curve.IDENTITY)))) {
                    throw new Inexpressible("limits of an argument, or on a calibrated parameter's raw value");
                }
                Expr when = limits.when();
                int repeat = limits.alarming().repeat();
                if (!limits.alarming().changes().isEmpty()) {
                    lose("a check of a delta or rate");
                }
                XmlTag alarm = new XmlTag(
                                when == null ? "DefaultAlarm" : "ContextAlarm",
                                "minViolations",
                                repeat > 1 ? repeat : null)
                        .add(XmlTag.list("AlarmConditions", raised(limits)))
                        .add(curve instanceof Curve.Labels labels ? states(limits, labels) : ranges(limits));
                if (when == null) {
                    alarms.add(alarm);
                    break;
                }
                contexts.add(alarm.add(new ConditionWriter(subject, symbol.scope).match("ContextMatch", when)));
            }
        } catch (Inexpressible e) {
            lose(e.what());
            return List.of();
        }
        if (!contexts.isEmpty()) {
            alarms.add(new XmlTag("ContextAlarmList").addAll(contexts));
        }
        return alarms;
    }

    private List<XmlTag> raised(Limits limits) {
        List<XmlTag> levels = new ArrayList<>();
        for (String level : List.of("WarningAlarm", "CriticalAlarm")) {
            Expr condition = level.equals("WarningAlarm") ? limits.softWhen() : limits.hardWhen();
            if (condition != null) {
                levels.add(new ConditionWriter(subject, symbol.scope).match(level, condition));
            }
        }
        return levels;
    }

    private static @Nullable XmlTag states(Limits limits, Curve.Labels labels) {
        List<XmlTag> states = new ArrayList<>();
        for (Curve.Label label : labels.entries()) {
            if (violates(label, limits.hard()) || violates(label, limits.soft())) {
                String level = violates(label, limits.hard()) ? "critical" : "warning";
                states.add(new XmlTag("EnumerationAlarm", "alarmLevel", level, "enumerationLabel", label.text()));
            }
        }
        return XmlTag.list("EnumerationAlarmList", states);
    }

    private static boolean violates(Curve.Label label, List<Range> quiet) {
        return !quiet.isEmpty()
                && RangeSets.intersection(List.of(label.raw()), quiet).isEmpty();
    }

    private static XmlTag ranges(Limits limits) {
        boolean several = limits.soft().size() > 1 || limits.hard().size() > 1;
        XmlTag tag = new XmlTag(several ? "AlarmMultiRanges" : "StaticAlarmRanges");
        for (String level : List.of("Warning", "Critical")) {
            List<Range> quiet = level.equals("Warning") ? limits.soft() : limits.hard();
            for (Range range : several && !quiet.isEmpty() ? RangeSets.complement(quiet, false) : quiet) {
                XmlTag one = several
                        ? new XmlTag("Range", "rangeForm", "inside", "level", level.toLowerCase(Locale.ROOT))
                        : new XmlTag(level + "Range");
                tag.add(one.set("minInclusive", range.min()).set("maxInclusive", range.max()));
            }
        }
        return tag;
    }

    /** An argument's default or constant, as an engineering value. */
    @Nullable
    String initialIfCommand(Item.Field field) {
        if (!subject.command) {
            return null;
        }
        try {
            if (field.fill() instanceof Fill.Default given) {
                return escaped(field, engineering(field, given.value(), given.raw()));
            }
            return field.fill() instanceof Fill.Constant constant
                    ? escaped(field, engineering(field, constant.value(), true))
                    : null;
        } catch (Inexpressible e) {
            lose(e.what());
            return null;
        }
    }

    /** A backslash starts an escape in the initial value of a string. */
    private static String escaped(Item.Field field, String initial) {
        return field.encoding() instanceof Encoding.Octets ? initial.replace("\\", "\\\\") : initial;
    }

    /** The value as XTCE spells it for the field's type. */
    static String engineering(Item.Field field, Object value, boolean raw) {
        Curve curve = field.meaning().curve().unnamed();
        BigDecimal number = value instanceof Boolean flag
                ? BigDecimal.valueOf(flag ? 1 : 0)
                : XmlLiterals.tryNumber(value.toString());
        if (value instanceof List || field.encoding() instanceof Encoding.Time) {
            throw new Inexpressible("the default of a time, or of each element of an array");
        } else if (field.encoding() instanceof Encoding.Octets) {
            return value.toString();
        } else if (field.encoding().logical() instanceof Encoding.Bool) {
            return (number == null ? Boolean.parseBoolean(value.toString()) : number.signum() != 0) ? "True" : "False";
        } else if (curve instanceof Curve.Labels labels) {
            return labels.entries().stream()
                    .filter(label -> label.text().equals(value)
                            || (number != null
                                    && label.raw().min() != null
                                    && number.compareTo(label.raw().min()) == 0))
                    .min(Comparator.comparing(label -> !label.text().equals(value)))
                    .orElseThrow(() -> new Inexpressible("a default or constant that has no label of its own"))
                    .text();
        } else if (number != null && (!raw || curve.equals(Curve.IDENTITY))) {
            return number.stripTrailingZeros().toPlainString();
        } else if (number != null
                && curve instanceof Curve.Polynomial line
                && line.coefficients().size() == 2) {
            return String.valueOf(
                    line.coefficients().get(0) + line.coefficients().get(1) * number.doubleValue());
        }
        throw new Inexpressible("a raw default or constant behind a curve that is not linear");
    }

    private void lose(String what) {
        subject.lose(what, symbol);
    }
}
