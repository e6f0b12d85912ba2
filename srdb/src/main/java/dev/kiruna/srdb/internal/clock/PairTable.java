package dev.kiruna.srdb.internal.clock;

import dev.kiruna.core.internal.model.Origin;
import dev.kiruna.core.internal.time.ClockPairs;
import dev.kiruna.core.internal.time.ClockPairs.Pair;
import dev.kiruna.core.internal.time.ClockPairs.Partition;
import dev.kiruna.core.internal.time.ClockPairs.Span;
import dev.kiruna.core.time.LeapSeconds;
import dev.kiruna.srdb.internal.csv.CsvSplitter;
import dev.kiruna.srdb.internal.load.Problems;
import java.io.IOException;
import java.io.StringReader;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A CSV table with the columns {@code onboard} and {@code utc}, as any spreadsheet saves it. */
final class PairTable {
    private static final String ONBOARD = "onboard";
    private static final String UTC = "utc";
    private static final BigDecimal ENDLESS = new BigDecimal("1e10");

    /** A clock option that chooses between two ways to read a column. */
    private record Convention(String option, String first, String second) {}

    private static final Convention DECIMAL = new Convention("decimal", "point", "comma");
    private static final Convention DATES = new Convention("dates", "mdy", "dmy");

    private record Cell(Origin origin, String text) {}

    private record Entry(Origin origin, BigDecimal count, BigDecimal seconds) {}

    private final Problems problems;
    private final List<Cell> counts = new ArrayList<>();
    private final List<Cell> times = new ArrayList<>();
    private char separator;

    private PairTable(Problems problems) {
        this.problems = problems;
    }

    static ClockPairs read(String file, String text, Map<String, String> options, LeapSeconds leaps, Problems problems)
            throws IOException {
        PairTable table = new PairTable(problems);
        table.collect(file, text);
        // Where commas separate the cells, a lone full stop is a decimal point.
        boolean plain = table.separator == ','
                && table.counts.stream().allMatch(cell -> cell.text().matches("[^.,]*\\.?[^.,]*"));
        String decimal = options.getOrDefault(DECIMAL.option(), plain ? DECIMAL.first() : null);
        List<BigDecimal> counts = table.column(ONBOARD, table.counts, DECIMAL, decimal, PairCells::count);
        List<BigDecimal> times = table.column(
                UTC,
                table.times,
                DATES,
                options.get(DATES.option()),
                (cell, dayFirst) -> PairCells.taiSeconds(cell, dayFirst, leaps));
        problems.throwIfErrors();
        List<Entry> entries = new ArrayList<>();
        for (int i = 0; i < counts.size(); i++) {
            entries.add(new Entry(table.counts.get(i).origin(), counts.get(i), times.get(i)));
        }
        return new ClockPairs(file, List.of(table.partition(entries)), false, 1);
    }

    private void collect(String file, String text) throws IOException {
        int line = 1;
        for (int start = 0; start < text.length(); line++) {
            int end = text.indexOf('\n', start) < 0 ? text.length() : text.indexOf('\n', start);
            String row = text.substring(start, end);
            for (char candidate : ",;\t|".toCharArray()) {
                List<String> names = names(List.of(row.split(Pattern.quote(String.valueOf(candidate)))));
                if (!row.startsWith("#") && names.contains(ONBOARD) && names.contains(UTC)) {
                    separator = candidate;
                    Origin origin = new Origin(file, line);
                    collect(
                            origin,
                            new CsvSplitter(new StringReader(text.substring(start)), separator, origin, problems));
                    return;
                }
            }
            start = end + 1;
        }
        throw problems.fatal(
                new Origin(file, 1),
                "expected a SPICE clock kernel, or a table whose heading has the columns onboard and utc");
    }

    private static List<String> names(List<String> headings) {
        return headings.stream()
                .map(heading -> heading.toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\p{L}\\d]", "")
                        .replaceFirst("^onboard(s|sec|seconds)$", ONBOARD))
                .toList();
    }

    private void collect(Origin heading, CsvSplitter rows) throws IOException {
        CsvSplitter.Row row = rows.next();
        List<String> names = names(row == null ? List.of() : row.cells());
        for (String name : List.of(ONBOARD, UTC)) {
            if (!names.contains(name) || names.indexOf(name) != names.lastIndexOf(name)) {
                throw problems.fatal(heading, "expected one column called " + name);
            }
        }
        for (row = rows.next(); row != null; row = rows.next()) {
            List<String> cells = row.cells();
            if (cells.stream().allMatch(String::isEmpty)
                    || cells.get(0).matches("#(?![A-Z#]).*")
                    || names(cells).equals(names)
                    || (counts.isEmpty() && givesUnits(row, names))) {
                continue;
            }
            if (cells.stream().skip(names.size()).anyMatch(cell -> !cell.isEmpty())) {
                problems.error(
                        row.origin(),
                        "the row has " + cells.size() + " cells, and the heading " + names.size()
                                + "; a cell with a comma needs quotes");
            } else {
                counts.add(cell(row, names.indexOf(ONBOARD)));
                times.add(cell(row, names.indexOf(UTC)));
            }
        }
        if (counts.isEmpty()) {
            throw problems.fatal(heading, "no pair follows the heading");
        }
    }

    private static boolean givesUnits(CsvSplitter.Row row, List<String> names) {
        return cell(row, names.indexOf(ONBOARD)).text().matches("(?i)[(\\[]?(-|s|sec|seconds)[)\\]]?")
                && cell(row, names.indexOf(UTC)).text().matches("(?i)\\D*|iso.?8601");
    }

    /** Without the apostrophe or formula by which a spreadsheet keeps a cell as text. */
    private static Cell cell(CsvSplitter.Row row, int index) {
        String text = index < row.cells().size() ? row.cells().get(index) : "";
        return new Cell(row.origin(), text.replaceFirst("^'|^=\"(.*)\"$", "$1"));
    }

    /** A column's values by the one convention that fits all of its cells, or by the chosen one. */
    private List<BigDecimal> column(
            String name,
            List<Cell> cells,
            Convention convention,
            @Nullable String chosen,
            BiFunction<String, Boolean, BigDecimal> reader) {
        if (chosen != null && !chosen.equals(convention.first()) && !chosen.equals(convention.second())) {
            throw problems.fatal(
                    Origin.NONE,
                    "the clock option " + convention.option() + " is \"" + chosen + "\"; expected " + convention.first()
                            + " or " + convention.second());
        }
        List<ColumnReading> readings = Stream.of(convention.first(), convention.second())
                .filter(way -> chosen == null || way.equals(chosen))
                .map(way -> ColumnReading.of(cells, text -> reader.apply(text, way.equals(convention.second()))))
                .sorted(Comparator.comparingInt(reading -> reading.faults().size()))
                .toList();
        ColumnReading best = readings.get(0);
        ColumnReading other = readings.get(readings.size() - 1);
        best.faults().forEach(fault -> problems.error(fault.origin(), name + " is " + fault.text()));
        for (int i = 0; other.faults().isEmpty() && i < cells.size(); i++) {
            if (best.values().get(i).compareTo(other.values().get(i)) != 0) {
                problems.error(
                        cells.get(i).origin(),
                        name + " is \"" + cells.get(i).text()
                                + "\", which can be read in two ways; give the clock option "
                                + convention.option() + "=" + convention.first() + " or " + convention.option() + "="
                                + convention.second());
                break;
            }
        }
        return best.values();
    }

    private record ColumnReading(List<BigDecimal> values, List<Cell> faults) {
        static ColumnReading of(List<Cell> cells, Function<String, BigDecimal> reader) {
            ColumnReading reading = new ColumnReading(new ArrayList<>(), new ArrayList<>());
            for (Cell cell : cells) {
                try {
                    reading.values.add(reader.apply(cell.text()));
                } catch (IllegalArgumentException e) {
                    String found = cell.text().isEmpty() ? "empty" : "\"" + cell.text() + "\"";
                    reading.faults.add(new Cell(cell.origin(), found + ": " + e.getMessage()));
                }
            }
            return reading;
        }
    }

    private Partition partition(List<Entry> entries) {
        entries.sort(Comparator.comparing(Entry::seconds));
        List<Pair> pairs = new ArrayList<>();
        Entry last = entries.get(0);
        BigDecimal rate = BigDecimal.ONE;
        for (Entry next : entries) {
            BigDecimal counted = next.count().subtract(last.count());
            BigDecimal elapsed = next.seconds().subtract(last.seconds());
            if (counted.signum() > 0 && elapsed.signum() > 0) {
                rate = elapsed.divide(counted, MathContext.DECIMAL128);
                pairs.add(new Pair(last.count(), last.seconds(), rate));
                last = next;
            } else if (counted.signum() != 0 || elapsed.signum() != 0) {
                String other = "line " + last.origin().line();
                throw problems.fatal(
                        next.origin(),
                        elapsed.signum() == 0
                                ? other + " has the same utc, and another count"
                                : "utc is later than on " + other + ", but the count is not; a clock that was reset"
                                        + " needs a table for each run, or a kernel with partitions");
            }
        }
        pairs.add(new Pair(last.count(), last.seconds(), rate));
        return new Partition(
                new Span(ENDLESS.negate(), ENDLESS), new Span(pairs.get(0).count(), last.count()), pairs);
    }
}
