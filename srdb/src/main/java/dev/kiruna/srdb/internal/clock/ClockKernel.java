package dev.kiruna.srdb.internal.clock;

import dev.kiruna.core.DatabaseException;
import dev.kiruna.core.internal.model.Origin;
import dev.kiruna.core.internal.time.ClockCurve;
import dev.kiruna.core.internal.time.ClockPairs;
import dev.kiruna.core.internal.time.ClockPairs.Pair;
import dev.kiruna.core.internal.time.ClockPairs.Partition;
import dev.kiruna.core.internal.time.ClockPairs.Span;
import dev.kiruna.srdb.internal.clock.KernelPool.Variable;
import dev.kiruna.srdb.internal.clock.KernelPool.Word;
import dev.kiruna.srdb.internal.load.Problems;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A SPICE clock kernel of type 1 (NAIF's SCLK Required Reading).
 *
 * <p>A tick is one count of the clock's last field. The kernel's records are in encoded ticks, which run on through all
 * partitions; a partition's start and end are in the ticks that the clock showed.
 */
final class ClockKernel {
    private static final String DATA_TYPE = "SCLK_DATA_TYPE_";
    private static final Pattern NUMBER =
            Pattern.compile("[-+]?(\\d{1,40}\\.?\\d{0,40}|\\.\\d{1,40})([eEdD][-+]?0?\\d\\d?)?");
    private static final BigDecimal J2000 = BigDecimal.valueOf(ClockCurve.J2000);
    private static final BigDecimal TT_MINUS_TAI = new BigDecimal("32.184");
    private static final BigDecimal FARTHEST_SECONDS = new BigDecimal("8e9");
    private static final int MOST_FIELDS = 10;

    private final String file;
    private final Map<String, Variable> pool;
    private final Problems problems;
    private final String id;

    private ClockKernel(String file, String text, @Nullable String chosen, Problems problems) {
        this.file = file;
        this.problems = problems;
        pool = KernelPool.read(file, text, problems);
        List<String> ids = pool.keySet().stream()
                .filter(name -> name.startsWith(DATA_TYPE))
                .map(name -> name.substring(DATA_TYPE.length()))
                .toList();
        if (ids.isEmpty()) {
            throw problems.fatal(
                    new Origin(file, 1),
                    "no clock kernel: no line after \\begindata gives " + DATA_TYPE + "n, where -n is the clock's ID");
        }
        id = chosen == null ? ids.get(0) : chosen.replaceFirst("^-", "");
        if (chosen == null ? ids.size() > 1 : !ids.contains(id)) {
            throw problems.fatal(
                    variable(DATA_TYPE, ids.get(ids.size() - 1)).origin(),
                    "the kernel's clocks are -" + String.join(", -", ids) + "; choose one with the clock option id");
        }
    }

    /** Reads the clock with this ID, and this partition of it; null stands for the only clock, and for all partitions. */
    static ClockPairs read(
            String file, String text, @Nullable String id, @Nullable String partition, Problems problems) {
        return new ClockKernel(file, text, id, problems).pairs(partition);
    }

    private ClockPairs pairs(@Nullable String chosen) {
        choice(DATA_TYPE, 1, "1, the only type of clock");
        boolean barycentric = !pool.containsKey("SCLK01_TIME_SYSTEM_" + id)
                || choice("SCLK01_TIME_SYSTEM_", 2, "1 for TDB or 2 for TDT") == 1;
        int fields = choice("SCLK01_N_FIELDS_", MOST_FIELDS, "1 to " + MOST_FIELDS);
        BigDecimal perCount = BigDecimal.ONE;
        List<Word> moduli = values("SCLK01_MODULI_", fields, "field");
        for (int i = 0; i < fields; i++) {
            BigDecimal modulus = number(moduli.get(i));
            if (modulus.signum() <= 0 || modulus.stripTrailingZeros().scale() > 0) {
                throw wrong(moduli.get(i), "a modulus, which is a whole number from 1");
            }
            perCount = i == 0 ? perCount : perCount.multiply(modulus);
        }
        List<Word> offsets = values("SCLK01_OFFSETS_", fields, "field");
        offsets.forEach(this::number);
        List<Pair> records = records(barycentric ? J2000 : J2000.subtract(TT_MINUS_TAI));
        double[] rates = records.stream()
                .mapToDouble(record -> record.rate().doubleValue())
                .filter(rate -> rate > 0)
                .sorted()
                .toArray();
        return new ClockPairs(
                file,
                partitions(records, perCount, number(offsets.get(0)), chosen),
                barycentric,
                rates.length == 0 ? 1 : rates[rates.length / 2]);
    }

    /** The coefficients, as pairs whose counts are encoded ticks. */
    private List<Pair> records(BigDecimal epoch) {
        Variable variable = variable("SCLK01_COEFFICIENTS_", id);
        List<Word> words = variable.values();
        if (words.isEmpty() || words.size() % 3 != 0) {
            words.forEach(this::number);
            throw problems.fatal(
                    variable.origin(),
                    variable.name() + " has " + words.size()
                            + " values; expected three for each record: ticks, time and rate");
        }
        List<Pair> records = new ArrayList<>();
        for (int i = 0; i < words.size(); i += 3) {
            BigDecimal seconds = number(words.get(i + 1));
            Pair record = new Pair(number(words.get(i)), seconds.add(epoch), number(words.get(i + 2)));
            Pair before = records.isEmpty() ? record : records.get(records.size() - 1);
            if (record.count().compareTo(before.count()) < 0) {
                throw wrong(words.get(i), "no fewer ticks than the record before has");
            } else if (seconds.abs().compareTo(FARTHEST_SECONDS) > 0) {
                throw wrong(words.get(i + 1), "a time within 250 years of J2000");
            } else if (record.seconds().compareTo(before.seconds()) < 0) {
                throw wrong(words.get(i + 1), "no earlier a time than the record before has");
            } else if (record.rate().signum() < 0) {
                throw wrong(words.get(i + 2), "a rate that is not negative");
            }
            records.add(record);
        }
        return records;
    }

    private List<Partition> partitions(
            List<Pair> records, BigDecimal perCount, BigDecimal offset, @Nullable String chosen) {
        Variable starts = variable("SCLK_PARTITION_START_", id);
        List<Word> ends = values("SCLK_PARTITION_END_", starts.values().size(), "start of a partition");
        List<Partition> partitions = new ArrayList<>();
        BigDecimal before = BigDecimal.ZERO;
        int current = 0;
        for (int i = 0; i < ends.size(); i++) {
            BigDecimal start = number(starts.values().get(i)).setScale(0, RoundingMode.HALF_UP);
            BigDecimal end = number(ends.get(i)).setScale(0, RoundingMode.HALF_UP);
            if (end.compareTo(start) < 0) {
                throw wrong(ends.get(i), "partition " + (i + 1) + " to end after its start, " + start);
            }
            Span encoded = new Span(before.max(records.get(0).count()), before.add(end.subtract(start)));
            while (current + 1 < records.size()
                    && records.get(current + 1).count().compareTo(encoded.first()) <= 0) {
                current++;
            }
            if ((chosen == null || chosen.equals(Integer.toString(i + 1)))
                    && encoded.first().compareTo(encoded.last()) <= 0) {
                Shown shown = new Shown(start.subtract(before).add(offset.multiply(perCount)), perCount);
                partitions.add(partition(records.subList(current, records.size()), encoded, shown));
            }
            before = encoded.last();
        }
        if (partitions.isEmpty()) {
            throw problems.fatal(
                    starts.origin(),
                    chosen == null
                            ? "no record of the coefficients lies in a partition"
                            : "the clock option partition is " + chosen
                                    + "; expected one that has coefficients, from 1 to " + ends.size());
        }
        return partitions;
    }

    /** Turns the encoded ticks of one partition into counts of the first field. */
    private record Shown(BigDecimal shift, BigDecimal perCount) {
        BigDecimal count(BigDecimal encoded) {
            return encoded.add(shift).divide(perCount, MathContext.DECIMAL128);
        }
    }

    /** The first record is the one that is in force at the partition's start. */
    private static Partition partition(List<Pair> records, Span encoded, Shown shown) {
        Pair inForce = records.get(0);
        BigDecimal first = shown.count(encoded.first());
        BigDecimal elapsed = first.subtract(shown.count(inForce.count())).multiply(inForce.rate());
        List<Pair> pairs = new ArrayList<>();
        pairs.add(new Pair(first, inForce.seconds().add(elapsed), inForce.rate()));
        for (int i = 1; i < records.size() && records.get(i).count().compareTo(encoded.last()) <= 0; i++) {
            Pair record = records.get(i);
            pairs.add(new Pair(shown.count(record.count()), record.seconds(), record.rate()));
        }
        return new Partition(
                new Span(first, shown.count(encoded.last())),
                new Span(first, shown.count(records.get(records.size() - 1).count())),
                pairs);
    }

    private Variable variable(String prefix, String clock) {
        Variable variable = pool.get(prefix + clock);
        if (variable == null) {
            throw problems.fatal(
                    variable(DATA_TYPE, clock).origin(), "the clock that is declared here has no " + prefix + clock);
        }
        return variable;
    }

    private List<Word> values(String prefix, int count, String each) {
        Variable variable = variable(prefix, id);
        if (variable.values().size() != count) {
            throw problems.fatal(
                    variable.origin(),
                    variable.name() + " has " + variable.values().size() + " values; expected " + count
                            + ", one for each " + each);
        }
        return variable.values();
    }

    /** A variable's one value, a whole number from 1 to the most. */
    private int choice(String prefix, int most, String expected) {
        Word word = values(prefix, 1, "clock").get(0);
        double value = number(word).doubleValue();
        if (value < 1 || value > most || value != Math.rint(value)) {
            throw wrong(word, prefix + id + " to be " + expected);
        }
        return (int) value;
    }

    /** A date stands for its seconds since J2000, in days of 86,400 seconds. */
    private BigDecimal number(Word word) {
        String text = word.text();
        if (NUMBER.matcher(text).matches()) {
            return new BigDecimal(text.replace('D', 'E').replace('d', 'E'));
        } else if (!text.startsWith("@")) {
            throw wrong(word, "a number, or a date such as @2024-JAN-31/12:00:00");
        }
        try {
            WrittenDate date = WrittenDate.of(text.substring(1), false);
            BigDecimal seconds = new BigDecimal("0" + date.seconds());
            if (seconds.intValue() > 60) {
                throw new IllegalArgumentException("no minute has that second");
            }
            return seconds.add(BigDecimal.valueOf(date.day().toEpochDay() * 86_400 + date.minutes() * 60L))
                    .subtract(J2000);
        } catch (IllegalArgumentException e) {
            throw problems.fatal(word.origin(), "\"" + text + "\" is no date: " + e.getMessage());
        }
    }

    private DatabaseException wrong(Word word, String expected) {
        return problems.fatal(word.origin(), "expected " + expected + ", but found \"" + word.text() + "\"");
    }
}
