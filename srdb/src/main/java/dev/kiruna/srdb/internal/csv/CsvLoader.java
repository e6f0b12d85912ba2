package dev.kiruna.srdb.internal.csv;

import dev.kiruna.core.internal.compile.Compilation;
import dev.kiruna.core.internal.model.Definition;
import dev.kiruna.core.internal.model.Item;
import dev.kiruna.core.internal.model.Origin;
import dev.kiruna.core.internal.model.Range;
import dev.kiruna.core.internal.model.Schema;
import dev.kiruna.core.internal.model.ValueSet;
import dev.kiruna.core.internal.text.Words;
import dev.kiruna.srdb.internal.load.Loader;
import dev.kiruna.srdb.internal.load.Problems;
import dev.kiruna.srdb.internal.load.TextFile;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Loads a table with a row for each field, in the columns of ccsdspy.
 *
 * @param yaml the loader of the bundled primary header
 */
public record CsvLoader(Loader yaml) implements Loader {
    private static final int MAX_ROWS = 500_000;
    private static final int ROW_BYTES = 1_500;
    private static final int MAX_APID = 2_047;

    @Override
    public String format() {
        return "CSV";
    }

    @Override
    public boolean accepts(Path path, String head) {
        String name = path.toString().toLowerCase(Locale.ROOT);
        return !head.isEmpty() && (name.endsWith(".csv") || name.endsWith(".tsv") || CsvHeader.find(head) != null);
    }

    @Override
    public Set<String> options() {
        return Set.of("apid", "offsets", "ignore");
    }

    @Override
    public Schema load(Path path, Map<String, String> options, Problems problems) throws IOException {
        Origin file = new Origin(path.toString(), 0);
        String offsets = options.getOrDefault("offsets", "packet");
        if (!offsets.equals("packet") && !offsets.equals("data")) {
            problems.error(file, "the option offsets is \"" + offsets + "\"; expected packet or data");
        }
        CsvRow optionLine = new CsvRow(file, options, problems);
        ValueSet given = options.containsKey("apid") ? apids(optionLine) : ValueSet.EMPTY;
        String name = Loader.baseName(path);
        List<Item> primaryHeader =
                yaml.loadBundled("space-packet", problems).definitions().get(0).items();
        List<String> ignored = Stream.of(options.getOrDefault("ignore", "").split(",", -1))
                .map(heading -> heading.strip().toLowerCase(Locale.ROOT))
                .toList();
        Map<Key, List<CsvRow>> packets = packets(lines(path, ignored, problems));
        List<Definition> definitions = new ArrayList<>();
        packets.forEach((key, lines) -> {
            if (!key.apids().isEmpty() && !given.isEmpty()) {
                problems.error(lines.get(0).origin(), "the table gives an APID, so the option apid cannot");
            }
            String packet = !key.name().isEmpty()
                    ? key.name()
                    : packets.size() == 1
                            ? name
                            : name + "_" + key.apids().toString().replace(", ", "_");
            definitions.add(new CsvPacket(lines, offsets.equals("data"), problems)
                    .definition(packet, key.apids().isEmpty() ? given : key.apids(), primaryHeader));
        });
        return Schema.of(name, definitions, List.of());
    }

    private record Key(String name, ValueSet apids) {}

    /** The rows by packet. An empty cell under packet or apid continues the one above, as merged cells are saved. */
    private static Map<Key, List<CsvRow>> packets(List<CsvRow> lines) {
        Map<Key, List<CsvRow>> packets = new LinkedHashMap<>();
        Map<String, ValueSet> apidsByName = new HashMap<>();
        Key key = new Key("", ValueSet.EMPTY);
        for (CsvRow line : lines) {
            String name = line.get("packet").isEmpty() ? key.name() : line.get("packet");
            ValueSet apids = !line.get("apid").isEmpty()
                    ? apids(line)
                    : name.isEmpty() ? key.apids() : apidsByName.getOrDefault(name, ValueSet.EMPTY);
            ValueSet before = apidsByName.put(name, apids);
            if (before != null && !before.equals(apids) && (!name.isEmpty() || before.isEmpty())) {
                line.expected("apid", "the same in all rows of a packet, or only in its first");
            }
            key = new Key(name, apids);
            packets.computeIfAbsent(key, first -> new ArrayList<>()).add(line);
        }
        return packets;
    }

    private static ValueSet apids(CsvRow line) {
        String text = line.get("apid");
        // A cell has one number, which may end in ",0"; the option may list several.
        String[] parts = line.origin().line() > 0 ? new String[] {text} : text.split(",", -1);
        List<Range> apids = new ArrayList<>();
        for (String part : parts) {
            long apid = CsvRow.whole(part.strip());
            if (apid < 0 || apid > MAX_APID) {
                line.expected("apid", "a whole number from 0 to " + MAX_APID);
            }
            apids.add(Range.of(apid));
        }
        return new ValueSet(apids, List.of());
    }

    private static List<CsvRow> lines(Path path, List<String> ignored, Problems problems) throws IOException {
        CsvHeader header = CsvHeader.find(TextFile.head(path, TextFile.HEAD_CHARS));
        if (header == null) {
            throw problems.fatal(
                    new Origin(path.toString(), 1),
                    "expected a row that names the columns " + String.join(", ", CsvHeader.REQUIRED)
                            + ", separated by commas, semicolons or tabs");
        }
        Origin start = new Origin(path.toString(), header.line());
        List<CsvRow> lines = new ArrayList<>();
        try (BufferedReader text = TextFile.open(path, problems)) {
            for (int i = 1; i < header.line(); i++) {
                text.readLine();
            }
            CsvSplitter rows = new CsvSplitter(text, header.separator(), start, problems);
            CsvSplitter.Row headings = rows.next();
            List<String> columns = columns(headings == null ? List.of() : headings.cells(), ignored, start, problems);
            long bytes = 0;
            for (CsvSplitter.Row row = rows.next(); row != null; row = rows.next()) {
                CsvRow line = line(row, columns, problems);
                if (line != null) {
                    lines.add(line);
                    bytes += ROW_BYTES
                            + line.cells().values().stream()
                                    .mapToInt(String::length)
                                    .sum();
                }
                problems.watchHeap();
                if (lines.size() > MAX_ROWS) {
                    throw problems.fatal(row.origin(), "the table has more than " + MAX_ROWS + " rows");
                } else if (bytes > Runtime.getRuntime().maxMemory()) {
                    throw problems.fatal(row.origin(), Compilation.tooLargeForHeap());
                }
            }
        }
        if (lines.isEmpty()) {
            throw problems.fatal(start, "no field follows the row that names the columns");
        }
        return lines;
    }

    /** The column under each heading; empty for one that is not read. */
    private static List<String> columns(List<String> headings, List<String> ignored, Origin origin, Problems problems) {
        List<String> columns = new ArrayList<>();
        for (String heading : headings) {
            if (!heading.isEmpty() && ignored.contains(heading.toLowerCase(Locale.ROOT))) {
                columns.add("");
                continue;
            }
            String column = CsvHeader.column(heading);
            boolean known = CsvHeader.REQUIRED.contains(column) || CsvHeader.OPTIONAL.contains(column);
            // A misspelt column of these would change values. A plain "offset" or "order" is likely something else.
            String hint = known || heading.length() < 8
                    ? ""
                    : Words.didYouMean(heading, List.of("bit_offset", "byte_order", "calibration"));
            if (known && columns.contains(column)) {
                problems.error(origin, "duplicate column " + column);
            } else if (!hint.isEmpty()) {
                problems.error(origin, "unknown column \"" + heading + "\"" + hint);
            } else if (!known && CsvHeader.suggestsMeaning(heading)) {
                problems.error(
                        origin,
                        "the column \"" + heading + "\" is not read, but seems to bear on values; use "
                                + String.join(", ", CsvHeader.OPTIONAL) + ", or give the option ignore=" + heading);
            } else if (!known && !heading.isEmpty()) {
                problems.warn(
                        origin,
                        "the column \"" + heading + "\" is not read; the optional ones are "
                                + String.join(", ", CsvHeader.OPTIONAL));
            }
            columns.add(known ? column : "");
        }
        if (!columns.containsAll(CsvHeader.REQUIRED)) {
            throw problems.fatal(
                    origin, "the quotes in this row hide one of the columns " + String.join(", ", CsvHeader.REQUIRED));
        }
        return columns;
    }

    /** The row by column, or null for one that is blank, a comment, a total or the headings again. */
    private static @Nullable CsvRow line(CsvSplitter.Row row, List<String> columns, Problems problems) {
        List<String> cells = row.cells();
        CsvSplitter.joinParentheses(cells, columns.indexOf("data_type"));
        Map<String, String> byColumn = new HashMap<>();
        String stray = "";
        for (int i = 0; i < cells.size(); i++) {
            if (i >= columns.size()) {
                stray = stray.isEmpty() ? cells.get(i) : stray;
            } else if (!columns.get(i).isEmpty() && !cells.get(i).isEmpty()) {
                byColumn.put(columns.get(i), cells.get(i));
            }
        }
        CsvRow line = new CsvRow(row.origin(), byColumn, problems);
        boolean commented =
                cells.get(0).startsWith("#") && !(columns.get(0).isEmpty() && byColumn.containsKey("bit_length"));
        boolean total = line.get("data_type").isEmpty() && line.get("name").matches("(?i)(total|sum):?");
        if (byColumn.isEmpty()
                || commented
                || total
                || CsvHeader.column(line.get("data_type")).equals("data_type")) {
            return null;
        }
        if (!stray.isEmpty()) {
            problems.error(
                    row.origin(),
                    "the cell \"" + stray + "\" lies beyond the last column; quote text that holds the separator");
        }
        return line;
    }
}
