package dev.kiruna.srdb.internal.mib;

import dev.kiruna.core.internal.bits.NumberCodec;
import dev.kiruna.core.internal.expr.Expr;
import dev.kiruna.core.internal.model.Check;
import dev.kiruna.core.internal.model.Clock;
import dev.kiruna.core.internal.model.Curve;
import dev.kiruna.core.internal.model.Encoding;
import dev.kiruna.core.internal.model.Fill;
import dev.kiruna.core.internal.model.Info;
import dev.kiruna.core.internal.model.Item;
import dev.kiruna.core.internal.model.Meaning;
import dev.kiruna.core.internal.model.Origin;
import dev.kiruna.core.internal.model.Range;
import dev.kiruna.core.internal.model.ValueSet;
import dev.kiruna.core.internal.time.TimeBase;
import dev.kiruna.core.time.LeapSeconds;
import dev.kiruna.core.time.Timestamp;
import dev.kiruna.srdb.internal.load.Printable;
import dev.kiruna.srdb.internal.mib.parameter.CurveTables;
import dev.kiruna.srdb.internal.mib.parameter.TypeCodes;
import dev.kiruna.srdb.internal.mib.table.MibFolder;
import dev.kiruna.srdb.internal.mib.table.MibRow;
import dev.kiruna.srdb.internal.mib.table.MibTable;
import dev.kiruna.srdb.internal.mib.table.UnusableRow;
import dev.kiruna.srdb.internal.mib.table.ValueText;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The command parameters of cpc, with their curves, range sets, and default or fixed values. */
final class CommandArguments {
    /** A parameter's type and curve, which say how a cell spells its values. */
    private record Argument(MibRow row, Encoding encoding, Curve curve) {
        boolean isLabelled() {
            return curve.unnamed() instanceof Curve.Labels;
        }

        boolean isDuration() {
            return row.integer("PTC") == TypeCodes.RELATIVE_TIME;
        }
    }

    private final Map<String, MibRow> cpc;
    private final Map<String, MibRow> prf;
    private final Map<String, List<MibRow>> prv;
    private final MibLoader.Shared shared;

    CommandArguments(MibFolder folder, Map<String, MibRow> cpc, MibLoader.Shared shared) {
        this.cpc = cpc;
        prf = folder.index(MibTable.PRF, "NUMBR");
        prv = folder.groups(MibTable.PRV, "NUMBR");
        this.shared = shared;
    }

    /** The parameter of a row of cdf. */
    MibRow parameter(MibRow element) {
        MibRow parameter = cpc.get(element.text("PNAME"));
        if (parameter == null) {
            throw element.dangling("PNAME", "cpc");
        }
        return parameter;
    }

    @Nullable
    MibRow parameterAsFarAsItGoes(MibRow element) {
        MibRow parameter = cpc.get(element.text("PNAME"));
        return parameter == null ? null : parameter.asFarAsItGoes();
    }

    /**
     * The field of a row of cdf.
     *
     * @param rules gets what a field's own constraints cannot say
     * @param preset the row of pvs that gives its default, if any
     */
    Item.Field field(Info info, MibRow element, List<Check> rules, @Nullable MibRow preset) {
        MibRow row = parameter(element);
        CurveTables.Entry entry = shared.curves().command(row);
        Curve curve = entry != null
                ? entry.curve()
                : row.is("CATEG", "P") ? shared.deduced().ids() : Curve.IDENTITY;
        String unit = row.has("UNIT") || entry == null ? row.text("UNIT") : entry.unit();
        Encoding encoding = shared.types().of(row, row.text("PNAME"), entry != null, row.is("ENDIAN", "L"));
        if (encoding instanceof Encoding.Time time
                && (row.is("CORR", "N") || row.integer("PFC") == TypeCodes.UNIX_TIME)) {
            Clock clock = time.clock();
            encoding = new Encoding.Time(
                    time.pField(), time.parts(), new Clock(clock.scale(), clock.epoch(), clock.ticks(), false));
        }
        if (entry != null && (!TypeCodes.isNumber(encoding) || row.integer("PTC") == TypeCodes.RELATIVE_TIME)) {
            throw row.clash("CATEG", "a time or string takes no curve or aliases");
        }
        for (String reference : List.of("CCAREF", "PAFREF")) {
            if (entry == null && row.has(reference)) {
                throw row.clash(reference, row.quote("CATEG") + ", which uses none");
            }
        }
        if (encoding instanceof Encoding.Time
                && row.integer("PFC") != TypeCodes.UNIX_TIME
                && !shared.settings().isGiven("epoch")) {
            String clock = shared.settings().epoch.toLocalDate() + " " + shared.settings().timescale;
            String warning = info.name() + " counts from " + clock
                    + ", since a MIB does not describe its clock (options epoch, timescale), unless a clock correlation corrects it";
            shared.notes().concern(Printable.of(row.origin().say(warning)));
        }
        if (row.integer("PTC") == TypeCodes.RELATIVE_TIME) {
            curve = TypeCodes.seconds(row);
            unit = "s";
        }
        Argument argument = new Argument(row, encoding, curve);
        Meaning meaning = row.has("PRFREF") ? constrained(argument, info, unit, rules) : Meaning.of(curve, unit);
        Fill fill = Fill.REQUIRED;
        try {
            fill = fill(argument, element, preset);
        } catch (UnusableRow e) {
            if (element.is("ELTYPE", "F")) {
                throw e;
            }
            shared.notes().warn(e, info.name() + " has no default");
        }
        return new Item.Field(info, encoding, meaning, fill, null);
    }

    private Fill fill(Argument argument, MibRow element, @Nullable MibRow preset) {
        String name = element.text("CNAME") + "." + element.text("PNAME");
        if (element.is("INTER", "T") && preset == null) {
            element.note(
                    "values that SCOS takes from telemetry must be given", name + " (" + element.text("TMID") + ")");
            return Fill.REQUIRED;
        }
        MibRow source = preset != null ? preset : element.is("INTER", "D") ? argument.row() : element;
        String column = preset != null ? "VALS" : element.is("INTER", "D") ? "DEFVAL" : "VALUE";
        boolean isFixed = element.is("ELTYPE", "F");
        if (!source.has(column)) {
            if (isFixed) {
                throw element.unusable(element.text("PNAME") + " is fixed, but " + source.quote(column));
            }
            return Fill.REQUIRED;
        }
        String text = source.text(column);
        Encoding encoding = argument.encoding();
        if (encoding instanceof Encoding.Octets) {
            return isFixed
                    ? new Fill.Constant(text(argument, source, column), false)
                    : new Fill.Default(text(argument, source, column), false);
        }
        // Zero is the same in seconds and in ticks; another bare number could be either.
        if (encoding instanceof Encoding.Time && source.is("INTER", "R") && text.equals("0")) {
            return isFixed ? new Fill.Constant(BigDecimal.ZERO, false) : new Fill.Default(BigDecimal.ZERO, true);
        }
        if (encoding instanceof Encoding.Time time && !isFixed) {
            rawTime(time, source, column);
            return new Fill.Default(String.valueOf(ValueText.absoluteTime(text)), false);
        }
        boolean engineering = source.is("INTER", "E");
        if (!isFixed && !(argument.curve() instanceof Curve.Identity) && (engineering || argument.isDuration())) {
            raw(argument, source, column, true);
            return new Fill.Default(argument.isLabelled() ? text : engineering(argument, source, column, 10), false);
        }
        BigDecimal raw = raw(argument, source, column, engineering);
        if (encoding instanceof Encoding.Int
                && (raw.stripTrailingZeros().scale() > 0
                        || !NumberCodec.of(encoding).fits(raw.toBigInteger()))) {
            throw source.unusable(
                    source.quote(column) + ", which does not fit an integer of " + encoding.fixedBits() + " bits");
        }
        return isFixed ? new Fill.Constant(raw, false) : new Fill.Default(raw, true);
    }

    private static String text(Argument argument, MibRow row, String column) {
        if (argument.encoding() instanceof Encoding.Octets octets && octets.charset() != null) {
            return row.text(column);
        }
        String hex = row.require(column, ValueText.hex(row.text(column)), "hex digits");
        return hex.length() % 2 == 0 ? hex : "0" + hex;
    }

    /** The raw value of a cell that holds a raw or an engineering one. */
    private static BigDecimal raw(Argument argument, MibRow row, String column, boolean engineering) {
        if (argument.encoding() instanceof Encoding.Time time) {
            return rawTime(time, row, column);
        }
        if (argument.isDuration()) {
            int fraction = 8 * ((argument.row().integer("PFC") + 1) % 4);
            return whole(engineering(argument, row, column, 10).multiply(BigDecimal.valueOf(1L << fraction)));
        }
        // SCOS gives a parameter ID by the parameter's name, also where it calls the value raw.
        if (argument.isLabelled() && (engineering || argument.row().is("CATEG", "P"))) {
            List<Range> raws = CurveTables.rawValues(argument.curve(), row.text(column));
            if (engineering || !raws.isEmpty()) {
                BigDecimal first = raws.isEmpty() ? null : raws.get(0).min();
                return row.require(column, first, "an alias of " + argument.row.text("PNAME"));
            }
        }
        if (engineering && argument.curve().unnamed() instanceof Curve.Points points) {
            BigDecimal raw = row.require(
                    column, inverse(points.points(), row.decimal(column, 10).doubleValue()), "a value on its curve");
            return argument.encoding() instanceof Encoding.Real ? raw : whole(raw);
        }
        return row.decimal(
                column,
                TypeCodes.isUnsigned(argument.encoding()) ? argument.row().radix() : 10);
    }

    private static BigDecimal whole(BigDecimal number) {
        return number.setScale(0, RoundingMode.HALF_EVEN);
    }

    private static @Nullable BigDecimal inverse(List<Curve.Point> points, double value) {
        for (int i = 0; i < points.size(); i++) {
            Curve.Point from = points.get(i);
            Curve.Point to = points.get(Math.min(i + 1, points.size() - 1));
            double share = value == from.value() ? 0 : (value - from.value()) / (to.value() - from.value());
            double raw = from.raw() + share * (to.raw() - from.raw());
            if (share >= 0 && share <= 1 && Double.isFinite(raw)) {
                return BigDecimal.valueOf(raw);
            }
        }
        return null;
    }

    private static BigDecimal engineering(Argument argument, MibRow row, String column, int radix) {
        return argument.isDuration()
                ? row.require(column, ValueText.relativeTime(row.text(column)), "a duration such as +000.01.30.00")
                : row.decimal(column, radix);
    }

    private static Timestamp time(MibRow row, String column) {
        return row.require(column, ValueText.absoluteTime(row.text(column)), "a time such as 2020.366.23.59.00");
    }

    private static BigDecimal rawTime(Encoding.Time encoding, MibRow row, String column) {
        BigDecimal raw = counted(encoding, time(row, column));
        if (raw.signum() < 0 || raw.toBigInteger().bitLength() > encoding.fixedBits()) {
            throw row.unusable(row.quote(column) + ", beyond the reach of a clock that starts at "
                    + encoding.clock().epoch() + " (option epoch)");
        }
        return raw;
    }

    /** A time's bits, as if its first part had no end; -1 before the epoch. */
    private static BigDecimal counted(Encoding.Time encoding, Timestamp time) {
        Clock clock = encoding.clock();
        long[] counts;
        try {
            counts = new TimeBase(clock.scale(), clock.epoch(), clock.ticks(), LeapSeconds.builtIn()).toCounts(time);
        } catch (IllegalArgumentException e) {
            return BigDecimal.valueOf(-1);
        }
        BigInteger raw = BigInteger.ZERO;
        for (int i = 0; i < counts.length; i++) {
            raw = raw.shiftLeft(encoding.parts().get(i).fixedBits()).add(BigInteger.valueOf(counts[i]));
        }
        return new BigDecimal(raw.max(BigInteger.valueOf(-1)));
    }

    /** The meaning of a parameter whose value must meet some row of its range set. */
    private Meaning constrained(Argument argument, Info info, String unit, List<Check> rules) {
        MibRow set = prf.get(argument.row().text("PRFREF"));
        List<MibRow> rows = prv.get(argument.row().text("PRFREF"));
        if (set == null || rows == null) {
            throw argument.row().dangling("PRFREF", "prf with values in prv");
        }
        Curve curve = argument.curve();
        set.requireSound();
        if (argument.encoding() instanceof Encoding.Time time) {
            rules.add(timeRule(time, info.name(), rows));
            return Meaning.of(curve, unit);
        }
        ValueSet allowed = ValueSet.EMPTY;
        List<Range> range = List.of();
        if (argument.encoding() instanceof Encoding.Octets) {
            allowed = new ValueSet(
                    List.of(), rows.stream().map(row -> sole(argument, row)).toList());
        } else {
            List<Range> ranges =
                    rows.stream().map(row -> range(argument, set, row)).toList();
            if (curve.unnamed() instanceof Curve.Labels labels) {
                allowed = new ValueSet(within(labels, ranges, set), List.of());
            } else if (argument.isDuration() || set.is("INTER", "E")) {
                range = ranges;
            } else {
                allowed = new ValueSet(ranges, List.of());
            }
        }
        return Meaning.of(curve, unit).withBounds(allowed, range);
    }

    private static String sole(Argument argument, MibRow row) {
        if (row.has("MAXVAL") && !row.is("MAXVAL", row.text("MINVAL"))) {
            throw row.unusable("a range of strings is not supported");
        }
        return text(argument, row, "MINVAL");
    }

    private static Range range(Argument argument, MibRow set, MibRow row) {
        List<BigDecimal> ends = new ArrayList<>();
        for (String column : List.of("MINVAL", row.has("MAXVAL") ? "MAXVAL" : "MINVAL")) {
            ends.add(
                    argument.isLabelled() && (set.is("INTER", "E") || set.is("DSPFMT", "A"))
                            ? raw(argument, row, column, set.is("INTER", "E"))
                            : engineering(argument, row, column, set.is("DSPFMT", "U") ? set.radix() : 10));
        }
        if (ends.get(0).compareTo(ends.get(1)) > 0) {
            throw row.unusable(row.quote("MINVAL") + ", which lies above " + row.text("MAXVAL"));
        }
        return new Range(ends.get(0), ends.get(1));
    }

    /** A value needs both an alias and a range. */
    private static List<Range> within(Curve.Labels labels, List<Range> ranges, MibRow set) {
        List<Range> raws = labels.entries().stream()
                .map(Curve.Label::raw)
                .filter(raw -> ranges.stream().anyMatch(range -> holds(range, Objects.requireNonNull(raw.min()))))
                .distinct()
                .toList();
        if (raws.isEmpty()) {
            throw set.unusable("range set " + set.text("NUMBR") + " allows none of its parameter's aliases");
        }
        return raws;
    }

    private static boolean holds(Range range, BigDecimal value) {
        return value.compareTo(Objects.requireNonNull(range.min())) >= 0
                && value.compareTo(Objects.requireNonNull(range.max())) <= 0;
    }

    /** A time takes no range, so a rule compares its raw value. */
    private static Check timeRule(Encoding.Time encoding, String name, List<MibRow> rows) {
        BigDecimal greatest =
                new BigDecimal(BigInteger.ONE.shiftLeft(encoding.fixedBits()).subtract(BigInteger.ONE));
        List<String> ranges = new ArrayList<>();
        List<String> words = new ArrayList<>();
        for (MibRow row : rows) {
            Timestamp from = time(row, "MINVAL");
            Timestamp to = row.has("MAXVAL") ? time(row, "MAXVAL") : from;
            BigDecimal min = counted(encoding, from).max(BigDecimal.ZERO);
            BigDecimal max = counted(encoding, to).min(greatest);
            words.add(from + " to " + to);
            if (min.compareTo(max) <= 0) {
                ranges.add(min + ".." + max);
            }
        }
        Origin origin = rows.get(0).origin();
        try {
            Expr test = Expr.parse(
                    ranges.isEmpty() ? "false" : new Expr.Name(name) + " in [" + String.join(", ", ranges) + "]");
            String message = name.replaceAll("[{}]", "") + " is not within " + String.join(" or ", words);
            return new Check(new Check.Condition(test), null, "", null, message, false, origin);
        } catch (IllegalArgumentException e) {
            throw new UnusableRow(origin, "the range set is too large for a time: " + e.getMessage());
        }
    }
}
