package dev.kiruna.srdb.internal.mib.table;

import dev.kiruna.core.internal.model.Origin;
import dev.kiruna.srdb.internal.load.Problems;
import dev.kiruna.srdb.internal.load.TextFile;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The files of a MIB, and their rows. Each table is read once, when it is asked for. */
public final class MibFolder {
    static final int MAX_LINES = 2_000_000;
    static final int MAX_LINE_CHARS = 1 << 18;

    private static final Set<MibTable> TELLING = Set.of(MibTable.PID, MibTable.PCF, MibTable.CCF);

    /** The tables where a lost row changes nothing that loads: what refers to it fails, or it stands alone. */
    private static final Set<MibTable> MISSED = Set.of(
            MibTable.PCF,
            MibTable.PLF,
            MibTable.TPCF,
            MibTable.CAF,
            MibTable.TXF,
            MibTable.MCF,
            MibTable.LGF,
            MibTable.OCF,
            MibTable.TCP,
            MibTable.CCF,
            MibTable.CPC,
            MibTable.CCA,
            MibTable.PAF,
            MibTable.PRF);

    private static final int MAX_ENTRIES = 10_000;

    private final Path path;
    private final Problems problems;
    private final Map<MibTable, Path> files = new EnumMap<>(MibTable.class);
    private final List<String> unread = new ArrayList<>();
    private final Map<MibTable, Path> misnamed = new EnumMap<>(MibTable.class);
    private final RowParser parser;
    private final MibNotes notes;

    /** Finds the tables, and refuses them if they are beyond the limits, before any row is kept. */
    public MibFolder(Path path, RowParser parser, MibNotes notes, Problems problems) throws IOException {
        this.path = path;
        this.parser = parser;
        this.notes = notes;
        this.problems = problems;
        long lines = 0;
        Set<MibTable> filled = EnumSet.noneOf(MibTable.class);
        for (Path file : entries(path, Files::isRegularFile)) {
            MibTable table = table(file);
            if (table == null) {
                if (Files.isRegularFile(file) && Files.size(file) > 0) {
                    noteOther(file);
                }
            } else if (files.putIfAbsent(table, file) == null) {
                long before = lines;
                lines = measure(file, lines);
                if (lines > before) {
                    filled.add(table);
                }
            } else {
                problems.error(
                        new Origin(file.toString(), 0), "the same table is also in " + files.get(table) + "; keep one");
            }
        }
        misnamed.keySet().removeAll(filled);
        for (MibTable table : misnamed.keySet()) {
            UnusableRow cause = Objects.requireNonNull(misnamed(table));
            problems.warn(cause.origin(), cause.reason());
        }
    }

    private void noteOther(Path file) {
        if (name(file).endsWith(".dat")) {
            unread.add(String.valueOf(file.getFileName()));
        }
        List<String> words = List.of(name(file).split("[^a-z0-9]+", -1));
        for (MibTable table : MibTable.values()) {
            // Tools keep tables of their own under such names as pcf_glob_det.dat, beside a pcf.dat with rows.
            if (words.contains(table.name().toLowerCase(Locale.ROOT))) {
                misnamed.putIfAbsent(table, file);
            }
        }
    }

    /** The file that seems to hold a table which is missing or empty under its own name, if there is one. */
    public @Nullable UnusableRow misnamed(MibTable table) {
        Path file = misnamed.get(table);
        return file == null
                ? null
                : new UnusableRow(
                        new Origin(file.toString(), 0),
                        "this file is not read; if it holds the table " + table + ", name it " + table.fileName());
    }

    /** The folder of tables that a path stands for: itself, its one subfolder that has some, or a table's folder. */
    public static @Nullable Path find(Path path) throws IOException {
        if (!Files.isDirectory(path)) {
            Path parent = path.toAbsolutePath().getParent();
            return table(path) != null && parent != null && holdsTables(parent) ? parent : null;
        }
        if (holdsTables(path)) {
            return path;
        }
        List<Path> inner = new ArrayList<>();
        for (Path entry : entries(path)) {
            if (Files.isDirectory(entry) && Files.isReadable(entry) && holdsTables(entry)) {
                inner.add(entry);
            }
        }
        return inner.size() == 1 ? inner.get(0) : null;
    }

    private static boolean holdsTables(Path folder) throws IOException {
        return entries(folder).stream()
                .map(MibFolder::table)
                .anyMatch(table -> table != null && TELLING.contains(table));
    }

    private static List<Path> entries(Path folder) throws IOException {
        return entries(folder, Files::isDirectory);
    }

    /** The tables, and the further entries that are wanted. */
    private static List<Path> entries(Path folder, Predicate<Path> wanted) throws IOException {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.filter(entry -> name(entry).endsWith(".dat") || wanted.test(entry))
                    .limit(MAX_ENTRIES)
                    .sorted()
                    .toList();
        } catch (UncheckedIOException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    private static String name(Path file) {
        return String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    }

    private static @Nullable MibTable table(Path file) {
        String name = name(file);
        return Arrays.stream(MibTable.values())
                .filter(table -> table.fileName().equals(name))
                .findFirst()
                .orElse(null);
    }

    /** The lines so far, with this file's. */
    private long measure(Path file, long before) {
        char[] chars = new char[1 << 14];
        int line = 1;
        int length = 0;
        try (Reader reader = TextFile.open(file, problems)) {
            for (int read = reader.read(chars); read >= 0; read = reader.read(chars)) {
                for (int i = 0; i < read; i++) {
                    if (before + line > MAX_LINES) {
                        throw problems.fatal(
                                new Origin(file.toString(), line),
                                "the tables have more than the limit of " + MAX_LINES + " lines together");
                    }
                    if (chars[i] == '\n') {
                        line++;
                        length = 0;
                    } else if (++length > MAX_LINE_CHARS) {
                        throw problems.fatal(
                                new Origin(file.toString(), line),
                                "the line is longer than the limit of " + MAX_LINE_CHARS + " characters");
                    }
                }
            }
        } catch (IOException e) {
            throw problems.fatal(new Origin(file.toString(), 0), Problems.reason(e));
        }
        return before + line - (length == 0 ? 1 : 0);
    }

    public Origin origin() {
        return new Origin(path.toString(), 0);
    }

    public boolean has(MibTable table) {
        return files.containsKey(table);
    }

    /** The other tables that have rows. */
    public List<String> unread() {
        return unread;
    }

    /** The rows, the spoiled ones included. A missing table has none. */
    public List<MibRow> rows(MibTable table) {
        List<MibRow> rows = new ArrayList<>();
        Path file = files.get(table);
        if (file == null) {
            return rows;
        }
        String name = file.toString();
        String heading = table + "_" + table.columns().get(0).name();
        try (BufferedReader reader = TextFile.open(file, problems)) {
            int number = 0;
            for (String line = reader.readLine(); line != null; line = reader.readLine()) {
                number++;
                boolean isHeading =
                        rows.isEmpty() && line.regionMatches(true, 0, heading + '\t', 0, heading.length() + 1);
                MibRow row = line.isBlank() || line.startsWith("#") || isHeading
                        ? null
                        : row(table, new Origin(name, number), line);
                if (row != null) {
                    rows.add(row);
                }
            }
        } catch (IOException e) {
            throw problems.fatal(new Origin(name, 0), Problems.reason(e));
        }
        return rows;
    }

    private @Nullable MibRow row(MibTable table, Origin origin, String line) {
        List<MibColumn> columns = table.columns();
        if (line.indexOf('\t') < 0 && columns.stream().skip(1).anyMatch(MibColumn::isMandatory)) {
            String fault =
                    "the line has no tab; expected the columns of " + table.fileName() + " with tabs between them";
            // These two give only time-outs, so a lost row cannot change a value, a byte or a verdict.
            if (table == MibTable.CVS || table == MibTable.CVP) {
                problems.warn(origin, fault);
            } else {
                problems.error(origin, fault);
            }
            return null;
        }
        notes.watchHeap();
        return parser.parse(table, origin, line);
    }

    /** The rows by their key, whose columns are joined with "/". Two different rows with one key spoil each other. */
    public Map<String, MibRow> index(MibTable table, String... columns) {
        Map<String, MibRow> index = new LinkedHashMap<>();
        for (MibRow row : rows(table)) {
            String key = key(table, row, columns);
            MibRow first = key.isEmpty() ? null : index.putIfAbsent(key, row);
            if (first != null && !first.saysTheSameAs(row)) {
                notes.fault(first.spoil(row.unusable(table + "_" + String.join("/", columns) + " " + key
                        + " is defined otherwise on line " + first.origin().line() + "; keep one")));
            }
        }
        return index;
    }

    /** The rows that share a key, in file order. */
    public Map<String, List<MibRow>> groups(MibTable table, String column) {
        Map<String, List<MibRow>> groups = new LinkedHashMap<>();
        for (MibRow row : rows(table)) {
            String key = key(table, row, column);
            if (!key.isEmpty()) {
                groups.computeIfAbsent(key, absent -> new ArrayList<>()).add(row);
            }
        }
        return groups;
    }

    /** The rows that share a key, by an integer column. A row without a place comes first, to spoil all. */
    public Map<String, List<MibRow>> groups(MibTable table, String key, String order) {
        Map<String, List<MibRow>> groups = groups(table, key);
        groups.values()
                .forEach(rows -> rows.sort(Comparator.comparingLong(
                        row -> row.key(order).isEmpty() ? Long.MIN_VALUE : Long.parseLong(row.key(order)))));
        return groups;
    }

    /** Empty where it is bad. That is an error where nobody would miss the row, since it could be anybody's. */
    private String key(MibTable table, MibRow row, String... columns) {
        String key = "";
        for (String column : columns) {
            if (row.key(column).isEmpty()) {
                if (!MISSED.contains(table)) {
                    problems.error(
                            row.origin(),
                            table + "_" + column + " is empty or bad, so the row could belong to any definition");
                }
                return "";
            }
            key = key.isEmpty() ? row.key(column) : key + "/" + row.key(column);
        }
        return key;
    }
}
