package dev.kiruna.srdb.internal.extract;

import dev.kiruna.srdb.internal.load.Problems;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Repairs names that a misread letter has made occur twice in a packet. Redundant units have twin packets, whose names
 * end in hexadecimal numbers a constant distance apart; the twin's name then shows what was meant.
 */
final class RepeatedNames {
    private static final int DIGITS = 4;
    private static final Pattern NUMBERED = Pattern.compile("\\w*[0-9A-F]{" + DIGITS + "}");

    private RepeatedNames() {}

    /** The rows with distinct names. */
    static List<PrintedRow> repair(List<PrintedRow> rows, Map<String, List<PrintedRow>> packets, Problems problems) {
        Set<String> taken = new HashSet<>();
        Set<String> repeated = new HashSet<>();
        rows.stream().map(PrintedRow::name).filter(name -> !taken.add(name)).forEach(repeated::add);
        if (repeated.isEmpty()) {
            return rows;
        }
        List<PrintedRow> repaired = new ArrayList<>(rows);
        packets.entrySet().stream()
                .filter(other -> areTwins(rows, other.getValue()))
                .findFirst()
                .ifPresent(twin -> {
                    int distance = usualDistance(rows, twin.getValue());
                    for (int i = 0; i < rows.size() && distance != 0; i++) {
                        PrintedRow row = rows.get(i);
                        String model = twin.getValue().get(i).name();
                        String meant = moved(row.name(), model, distance);
                        if (repeated.contains(row.name()) && taken.add(meant)) {
                            repaired.set(i, row.named(meant));
                            problems.warn(
                                    row.origin(),
                                    "read the repeated name " + row.name() + " as " + meant + ", after " + model
                                            + " in " + twin.getKey());
                        }
                    }
                });
        Map<String, Integer> seen = new HashMap<>();
        repaired.replaceAll(row -> {
            int number = seen.merge(row.name(), 1, Integer::sum);
            if (number == 1) {
                return row;
            }
            while (!taken.add(row.name() + "_" + number)) {
                number++;
            }
            problems.warn(
                    row.origin(), "called the repeated name " + row.name() + " here " + row.name() + "_" + number);
            return row.named(row.name() + "_" + number);
        });
        return repaired;
    }

    private static boolean areTwins(List<PrintedRow> rows, List<PrintedRow> others) {
        return rows.size() == others.size()
                && !rows.get(0).name().equals(others.get(0).name())
                && IntStream.range(0, rows.size())
                        .allMatch(i -> rows.get(i).bitOffset() == others.get(i).bitOffset()
                                && rows.get(i).mnemonic().equals(others.get(i).mnemonic()));
    }

    /** The distance that more than half of the names keep from the twin's, or 0. */
    private static int usualDistance(List<PrintedRow> rows, List<PrintedRow> twin) {
        Map<Integer, Integer> counts = new HashMap<>();
        for (int i = 0; i < rows.size(); i++) {
            int own = number(rows.get(i).name());
            int other = number(twin.get(i).name());
            if (own >= 0 && other >= 0 && counts.merge(own - other, 1, Integer::sum) > rows.size() / 2) {
                return own - other;
            }
        }
        return 0;
    }

    /** The name at this distance from the model, if the misread one differs from it in one letter; else that one. */
    private static String moved(String name, String model, int distance) {
        if (number(name) < 0 || number(model) < 0) {
            return name;
        }
        String meant = name.substring(0, name.length() - DIGITS)
                + HexFormat.of().withUpperCase().toHexDigits((short) (number(model) + distance));
        long letters = IntStream.range(0, name.length())
                .filter(i -> name.charAt(i) != meant.charAt(i))
                .count();
        return letters == 1 ? meant : name;
    }

    private static int number(String name) {
        return NUMBERED.matcher(name).matches() ? Integer.parseInt(name.substring(name.length() - DIGITS), 16) : -1;
    }
}
