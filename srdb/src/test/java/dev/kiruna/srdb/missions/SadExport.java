package dev.kiruna.srdb.missions;

import dev.kiruna.testing.Shared;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Section 3.4.3 of the Sentinel-2 ICD as printed, read without Kiruna's loader and with no repair. */
record SadExport(List<Table> tables, Map<String, Printed> curves) {
    static final String FILE = "icd/sentinel2-sad.txt";

    /** The GPS receivers' SIDs, whose cells are cut off: from the table in 3.4, by the number of unit A's packet. */
    private static final Map<Integer, Integer> GPSR_SIDS = Map.ofEntries(
            Map.entry(37088, 223),
            Map.entry(37089, 225),
            Map.entry(37090, 227),
            Map.entry(37091, 216),
            Map.entry(37092, 217),
            Map.entry(37111, 229),
            Map.entry(37112, 215),
            Map.entry(37113, 224),
            Map.entry(37114, 226),
            Map.entry(37115, 235),
            Map.entry(37116, 234),
            Map.entry(37117, 230),
            Map.entry(37118, 231),
            Map.entry(37119, 232),
            Map.entry(37120, 218));

    private static final int UNIT_B_DISTANCE = 121;
    private static final int GPSR_HEADER_BYTES = 8;
    private static final Pattern CURVE = Pattern.compile("Name: (\\w+).*");
    private static final Pattern UNIT =
            Pattern.compile("Unit: (\\S+) X Y.*|.*Identity.*(?:\\[(\\w+)]|with unit (\\w+))");
    private static final Pattern ENTRY = Pattern.compile("(?:- )?(-?[\\d.]+(?:E[-+]\\d+)?)\\s+(?:(-?\\d+)\\s+)?(\\S+)");

    private static SadExport cached;

    record Row(int bitOffset, int bitLength, String name, String mnemonic, String code, String curve) {}

    record Table(String name, int apid, int sid, int sourceBytes, boolean variable, List<Row> rows) {
        boolean isGpsr() {
            return name.startsWith("GSY");
        }

        boolean repeats(Row row) {
            return variable && row.bitOffset() >= 8 * GPSR_HEADER_BYTES;
        }

        /** Random source data, with as many records as the table lists. */
        byte[] source(Random random) {
            byte[] source = new byte[sourceBytes];
            random.nextBytes(source);
            return source;
        }

        /** The packet around this source data, whose SID and count of records are put right. */
        byte[] packet(byte[] source) {
            source[0] = (byte) sid;
            if (isGpsr()) {
                source[GPSR_HEADER_BYTES - 1] = (byte) Math.max(
                        1,
                        rows.stream()
                                .filter(row -> row.mnemonic().matches("SV_ID|CHAIN"))
                                .count());
            }
            return SentinelBytes.packet(apid, isGpsr() ? 212 : 3, isGpsr() ? 1 : 25, source);
        }
    }

    /** A point, or a label with the last value of its range. */
    record Entry(String from, String to, String value) {}

    record Printed(StringBuilder unit, List<Entry> entries) {}

    static synchronized SadExport read() throws IOException {
        if (cached == null) {
            cached = parse();
        }
        return cached;
    }

    private static SadExport parse() throws IOException {
        List<String> lines = Files.readAllLines(Shared.path(FILE)).stream()
                .map(line -> line.replace("**", "").replace("\\_", "_"))
                .toList();
        int start = lines.indexOf("### 3.4.3 SRDB Export");
        List<String> export = lines.subList(start, lines.size());
        Map<String, Printed> curves = curves(export);
        curves(lines.subList(0, start)).forEach(curves::putIfAbsent);
        return new SadExport(tables(export), curves);
    }

    private static List<Table> tables(List<String> lines) {
        List<Table> tables = new ArrayList<>();
        int parent = 0;
        for (String line : lines) {
            String[] cells = line.split("\t", -1);
            Table last = tables.isEmpty() ? null : tables.get(tables.size() - 1);
            if (cells.length == 16
                    && !cells[0].equals("Name")
                    && (last == null || !last.name().equals(cells[0]))) {
                int number = Integer.parseInt(cells[0].substring(7));
                int sid = cells[0].startsWith("GSY")
                        ? GPSR_SIDS.get(GPSR_SIDS.containsKey(number) ? number : number - UNIT_B_DISTANCE)
                        : Integer.parseInt(cells[11]);
                int sourceBytes = Integer.parseInt(cells[8]) - 14;
                tables.add(new Table(
                        cells[0],
                        Integer.parseInt(cells[6]),
                        sid,
                        sourceBytes,
                        cells[9].equals("VAR_W"),
                        new ArrayList<>()));
            } else if (cells.length == 9 && !cells[0].equals("Rank")) {
                int position = Integer.parseInt(cells[1]);
                parent = cells[0].isEmpty() ? parent : 8 * position;
                int bitOffset = cells[0].isEmpty() ? parent + position : parent;
                last.rows().add(new Row(bitOffset, Integer.parseInt(cells[2]), cells[3], cells[4], cells[6], cells[8]));
            }
        }
        return tables;
    }

    /** The first printing of each curve. */
    private static Map<String, Printed> curves(List<String> lines) {
        Map<String, Printed> curves = new HashMap<>();
        Printed curve = new Printed(new StringBuilder(), new ArrayList<>());
        for (String line : lines) {
            Matcher name = CURVE.matcher(line.strip());
            if (name.matches() || line.strip().equals("Summary")) {
                curve = new Printed(new StringBuilder(), new ArrayList<>());
                curves.putIfAbsent(name.matches() ? name.group(1) : "", curve);
            }
            Matcher unit = UNIT.matcher(line.strip());
            Matcher entry = ENTRY.matcher(line.strip());
            if (unit.matches()) {
                curve.unit()
                        .append(Stream.of(1, 2, 3)
                                .map(unit::group)
                                .filter(Objects::nonNull)
                                .findFirst()
                                .orElseThrow());
            } else if (entry.matches()) {
                String to = entry.group(2) == null ? entry.group(1) : entry.group(2);
                curve.entries().add(new Entry(entry.group(1), to, entry.group(3)));
            }
        }
        curves.remove("");
        return curves;
    }
}
