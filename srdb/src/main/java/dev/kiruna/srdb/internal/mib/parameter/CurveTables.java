package dev.kiruna.srdb.internal.mib.parameter;

import dev.kiruna.core.internal.model.Curve;
import dev.kiruna.core.internal.model.Range;
import dev.kiruna.srdb.internal.mib.table.MibFolder;
import dev.kiruna.srdb.internal.mib.table.MibNotes;
import dev.kiruna.srdb.internal.mib.table.MibRow;
import dev.kiruna.srdb.internal.mib.table.MibTable;
import dev.kiruna.srdb.internal.mib.table.UnusableRow;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The calibrations of telemetry and commands. Each kind has its own numbering. */
public final class CurveTables {
    /** A curve, and the unit that its table gives. */
    public record Entry(Curve curve, String unit) {}

    /** The curves of one numbering, and why each of the others is unusable. */
    private final class Numbering {
        private final Map<String, Entry> sound = new HashMap<>();
        private final Map<String, UnusableRow> spoiled = new HashMap<>();

        void add(MibTable table, Function<MibRow, @Nullable Curve> reader) {
            boolean hasUnit = table == MibTable.CAF || table == MibTable.CCA;
            String key = table == MibTable.MCF || table == MibTable.LGF ? "IDENT" : "NUMBR";
            folder.index(table, key).forEach((id, row) -> {
                try {
                    Curve curve = reader.apply(row);
                    if (curve != null
                            && sound.putIfAbsent(id, new Entry(named(id, curve), hasUnit ? row.text("UNIT") : ""))
                                    != null) {
                        throw row.unusable(
                                "curve " + id + " is defined in more than one of caf, mcf and lgf; keep one");
                    }
                } catch (UnusableRow e) {
                    notes.fault(e);
                    spoiled.put(id, e);
                }
            });
        }
    }

    private final MibFolder folder;
    private final MibNotes notes;
    private final UniqueNames names = new UniqueNames();
    private final Numbering numerical = new Numbering();
    private final Numbering textual = new Numbering();
    private final Numbering commandNumerical = new Numbering();
    private final Numbering aliases = new Numbering();

    public CurveTables(MibFolder folder, MibNotes notes) {
        this.folder = folder;
        this.notes = notes;
        Map<String, List<MibRow>> cap = folder.groups(MibTable.CAP, "NUMBR");
        numerical.add(
                MibTable.CAF, row -> points(row, cap.get(row.text("NUMBR")), "XVALS", "YVALS", row.is("INTER", "P")));
        numerical.add(MibTable.MCF, row -> new Curve.Polynomial(coefficients(row)));
        numerical.add(MibTable.LGF, row -> new Curve.Logarithmic(coefficients(row)));
        Map<String, List<MibRow>> txp = folder.groups(MibTable.TXP, "NUMBR");
        textual.add(MibTable.TXF, row -> labels(txp.get(row.text("NUMBR")), "FROM", "TO"));
        Map<String, List<MibRow>> ccs = folder.groups(MibTable.CCS, "NUMBR");
        commandNumerical.add(MibTable.CCA, row -> points(row, ccs.get(row.text("NUMBR")), "YVALS", "XVALS", false));
        Map<String, List<MibRow>> pas = folder.groups(MibTable.PAS, "NUMBR");
        aliases.add(MibTable.PAF, row -> labels(pas.get(row.text("NUMBR")), "ALVAL", "ALVAL"));
    }

    Curve named(String id, Curve curve) {
        return new Curve.Named(names.take(id), curve);
    }

    private static @Nullable Curve points(
            MibRow header, @Nullable List<MibRow> rows, String raw, String value, boolean extrapolate) {
        if (rows == null) {
            return null;
        }
        int radix = header.is("RAWFMT", "U") ? header.radix() : 10;
        List<Curve.Point> points = new ArrayList<>();
        for (MibRow row : rows) {
            points.add(new Curve.Point(
                    row.decimal(raw, radix).doubleValue(),
                    row.decimal(value, 10).doubleValue()));
        }
        if (header.number("NCURVE") > rows.size()) {
            throw header.clash("NCURVE", "the curve has only " + rows.size() + " points");
        }
        points.sort(Comparator.comparingDouble(Curve.Point::raw));
        return new Curve.Points(points.stream().distinct().toList(), extrapolate, false);
    }

    private static List<Double> coefficients(MibRow row) {
        List<Double> all = new ArrayList<>();
        for (int i = 1; i <= 5; i++) {
            all.add(row.decimal("POL" + i, 10).doubleValue());
        }
        // The engine inverts a line exactly, and tells one by its two coefficients.
        while (all.size() > 2 && all.get(all.size() - 1) == 0) {
            all.remove(all.size() - 1);
        }
        return all;
    }

    private @Nullable Curve labels(@Nullable List<MibRow> rows, String from, String to) {
        List<Curve.Label> labels = new ArrayList<>();
        for (MibRow row : rows == null ? List.<MibRow>of() : rows) {
            BigDecimal min = row.decimal(from, 10);
            BigDecimal max = row.decimal(to, 10);
            if (min.compareTo(max) > 0) {
                notes.warn(row.unusable(row.quote(from) + ", above " + max), "the label is left out");
            } else {
                labels.add(new Curve.Label(new Range(min, max), row.text("ALTXT")));
            }
        }
        return labels.isEmpty() ? null : new Curve.Labels(labels);
    }

    /** The telemetry curve that a cell names. */
    Entry telemetry(MibRow row, String column, boolean labelled) {
        return labelled
                ? find(textual, row, column, "txf with labels in txp")
                : find(numerical, row, column, "mcf, lgf, or caf with points in cap");
    }

    /** The curve of a row of cpc, or null where its category has none. */
    public @Nullable Entry command(MibRow cpc) {
        return switch (cpc.text("CATEG")) {
            case "C" -> find(commandNumerical, cpc, "CCAREF", "cca with points in ccs");
            case "T" -> find(aliases, cpc, "PAFREF", "paf with aliases in pas");
            default -> null;
        };
    }

    private static Entry find(Numbering kind, MibRow row, String column, String where) {
        UnusableRow spoiled = kind.spoiled.get(row.text(column));
        if (spoiled != null) {
            throw spoiled;
        }
        Entry entry = kind.sound.get(row.text(column));
        if (entry == null) {
            throw row.dangling(column, where);
        }
        return entry;
    }

    /** The raw values that a curve of labels gives this text. */
    public static List<Range> rawValues(Curve curve, String label) {
        return curve.unnamed() instanceof Curve.Labels labels
                ? labels.entries().stream()
                        .filter(entry -> entry.text().equals(label))
                        .map(Curve.Label::raw)
                        .toList()
                : List.of();
    }
}
