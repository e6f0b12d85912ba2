package dev.kiruna.srdb.internal.extract;

import dev.kiruna.core.internal.model.Curve;
import dev.kiruna.core.internal.model.Encoding;
import dev.kiruna.core.internal.model.Meaning;
import dev.kiruna.core.internal.model.Range;
import dev.kiruna.srdb.internal.extract.Printout.CurvePages;
import dev.kiruna.srdb.internal.load.Problems;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Gives each row its curve and unit, from the best of the curve's printings. */
final class PrintedCurves {
    /** The names of the curves that only give a unit start so. The one without a unit is never printed. */
    private static final String IDENTITY_PREFIX = "Z_ID";

    private static final String PLAIN_IDENTITY = "Z_IDENTITY";
    private static final Pattern IDENTITY_UNIT = Pattern.compile("\\[([^]\\[-]++)]|with unit (\\S++)");
    private static final Pattern LABEL = Pattern.compile("(-?\\d{1,20})\\s++(?:(-?\\d{1,20})\\s++)?(\\S.*)");

    private final Problems problems;
    private final Map<String, List<CurvePages>> current = new HashMap<>();
    private final Map<String, List<CurvePages>> superseded = new HashMap<>();
    private final Map<String, Set<Encoding>> users = new HashMap<>();
    private final Map<String, Meaning> meanings = new HashMap<>();

    PrintedCurves(Printout printout, Collection<List<PrintedRow>> packets, Problems problems) {
        this.problems = problems;
        Map<String, Integer> last = new HashMap<>();
        for (int i = 0; i < printout.packets().size(); i++) {
            last.put(printout.packets().get(i).name(), i);
        }
        Set<Integer> used = new HashSet<>(last.values());
        for (CurvePages curve : printout.curves()) {
            if (!curve.entries.isEmpty() || curve.name.startsWith(IDENTITY_PREFIX)) {
                (used.contains(curve.afterPacket) ? current : superseded)
                        .computeIfAbsent(curve.name, name -> new ArrayList<>())
                        .add(curve);
            }
        }
        for (List<PrintedRow> rows : packets) {
            rows.forEach(row ->
                    users.computeIfAbsent(row.curve(), name -> new HashSet<>()).add(row.encoding()));
        }
        meanings.put("", Meaning.PLAIN);
        meanings.put(PLAIN_IDENTITY, Meaning.PLAIN);
    }

    Meaning of(PrintedRow row) {
        return meanings.computeIfAbsent(row.curve(), name -> read(row));
    }

    private Meaning read(PrintedRow row) {
        String name = row.curve();
        List<CurvePages> printings = current.getOrDefault(name, superseded.get(name));
        if (printings == null) {
            problems.warn(row.origin(), "curve " + name + " is not in this extract, so its parameters stay raw");
            return Meaning.PLAIN;
        }
        CurvePages pages = commonest(printings);
        if (!current.containsKey(name)) {
            problems.warn(
                    row.origin(),
                    "curve " + name + " is not printed after its packets; took the one at line " + pages.origin.line());
        }
        pages.remarks.forEach(remark -> problems.warn(remark.origin(), remark.message()));
        if (pages.entries.isEmpty()) {
            Matcher unit = IDENTITY_UNIT.matcher(pages.description);
            return Meaning.of(Curve.IDENTITY, unit.find() ? unit.group(unit.group(1) == null ? 2 : 1) : "");
        }
        Curve curve = pages.numerical
                ? NumericalCurve.read(pages, users.getOrDefault(name, Set.of(row.encoding())), problems)
                : labels(pages);
        return curve.equals(Curve.IDENTITY) ? Meaning.PLAIN : Meaning.of(new Curve.Named(name, curve), pages.unit);
    }

    /** The reading that most printings share; of those, the fullest, and then the last. */
    private CurvePages commonest(List<CurvePages> printings) {
        Map<List<String>, List<CurvePages>> readings = printings.stream()
                .collect(Collectors.groupingBy(CurvePages::content, LinkedHashMap::new, Collectors.toList()));
        List<CurvePages> best = Collections.max(
                readings.values(),
                Comparator.<List<CurvePages>>comparingInt(List::size)
                        .thenComparingInt(same -> same.get(0).entries.size())
                        .thenComparingInt(same -> same.get(0).origin.line()));
        CurvePages chosen = best.get(0);
        for (List<CurvePages> other : readings.values()) {
            if (!other.equals(best)) {
                problems.warn(
                        other.get(0).origin,
                        chosen.name + " differs here from its printing at line " + chosen.origin.line()
                                + ", which is used");
            }
        }
        return chosen;
    }

    private Curve labels(CurvePages pages) {
        List<Curve.Label> labels = new ArrayList<>();
        TreeMap<BigDecimal, BigDecimal> taken = new TreeMap<>();
        for (PrintedLine line : pages.entries) {
            Matcher entry = LABEL.matcher(line.text().strip());
            if (!entry.matches()) {
                line.error(pages.name + ": expected one or two integers and a label; found " + line.quoted());
                continue;
            }
            BigDecimal from = new BigDecimal(entry.group(1));
            BigDecimal to = entry.group(2) == null ? from : new BigDecimal(entry.group(2));
            Map.Entry<BigDecimal, BigDecimal> below = taken.floorEntry(to);
            if (from.compareTo(to) > 0 || (below != null && below.getValue().compareTo(from) >= 0)) {
                line.error(pages.name + ": the values of " + line.quoted() + " run backward or have a label already");
                continue;
            }
            taken.put(from, to);
            labels.add(new Curve.Label(new Range(from, to), entry.group(3).replaceAll("\\s+", " ")));
        }
        return new Curve.Labels(labels);
    }
}
