package dev.kiruna.srdb.internal.mib;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A second, direct reading of a MIB's tables, bit by bit, which shares no code with the loader or the engine. */
final class PlainReading {
    /** One occurrence of a parameter; {@code value} is null outside its curve. */
    record Sample(Object raw, Object value) {}

    private final Path folder;
    private final Map<String, Map<String, List<String[]>>> tables = new HashMap<>();
    private Map<String, List<Sample>> samples;
    private byte[] packet;
    private int at;

    PlainReading(Path folder) {
        this.folder = folder;
    }

    private List<String[]> rows(String table, int column, String key) {
        return tables.computeIfAbsent(table, absent -> {
                    try {
                        return Files.readAllLines(folder.resolve(table + ".dat"), StandardCharsets.ISO_8859_1).stream()
                                .map(line -> line.split("\t", -1))
                                .collect(Collectors.groupingBy(cells -> cells[column]));
                    } catch (IOException e) {
                        throw new UncheckedIOException(e);
                    }
                })
                .getOrDefault(key, List.of());
    }

    /** Each parameter's samples, in packet order. */
    Map<String, List<Sample>> read(String spid, byte[] bytes) {
        samples = new HashMap<>();
        packet = bytes;
        String[] pid = rows("pid", 5, spid).get(0);
        for (String[] plf : rows("plf", 1, spid)) {
            at = 8 * Integer.parseInt(plf[2]) + Integer.parseInt(plf[3]);
            sample(plf[0], false);
        }
        at = 8 * Integer.parseInt(pid[9]);
        group(rows("vpd", 0, pid[8]).stream()
                .sorted(Comparator.comparingInt(row -> Integer.parseInt(row[1])))
                .toList());
        return samples;
    }

    private void group(List<String[]> rows) {
        for (int i = 0; i < rows.size(); i++) {
            at += Integer.parseInt(rows.get(i)[13]);
            Object raw = sample(rows.get(i)[2], true);
            int size = Integer.parseInt(rows.get(i)[3]);
            for (long k = 0; size > 0 && k < (Long) raw; k++) {
                group(rows.subList(i + 1, i + 1 + size));
            }
            i += size;
        }
    }

    private Object sample(String name, boolean padded) {
        String[] pcf = rows("pcf", 0, name).get(0);
        int pfc = Integer.parseInt(pcf[5]);
        int bits = switch (pcf[4]) {
            case "1" -> 1;
            case "2" -> pfc;
            case "3", "4" -> pfc <= 12 ? pfc + 4 : 8 * (pfc - 10);
            case "7" -> 8 * pfc;
            case "9" -> 8 * ((pfc + 1) / 4 + (pfc + 1) % 4);
            default -> throw new IllegalArgumentException(pcf[4]);
        };
        at += padded ? Integer.parseInt(pcf[6]) - bits : 0;
        StringBuilder binary = new StringBuilder();
        for (int end = at + bits; at < end; at++) {
            binary.append(packet[at / 8] >> (7 - at % 8) & 1);
        }
        BigInteger number = new BigInteger(binary.toString(), 2);
        long sign = pcf[4].equals("4") && number.testBit(bits - 1) ? 1L << bits : 0;
        Object raw =
                pcf[4].equals("7") ? ("%0" + 2 * pfc + "x").formatted(number) : (Object) (number.longValue() - sign);
        samples.computeIfAbsent(name, absent -> new ArrayList<>())
                .add(new Sample(raw, pcf[11].isEmpty() ? raw : calibrated(pcf[9], pcf[11], (Long) raw)));
        return raw;
    }

    private Object calibrated(String category, String curve, long raw) {
        if (category.equals("S")) {
            return rows("txp", 0, curve).stream()
                    .filter(row -> Long.parseLong(row[1]) <= raw && raw <= Long.parseLong(row[2]))
                    .<Object>map(row -> row[3].strip())
                    .findFirst()
                    .orElse(raw);
        }
        for (String[] mcf : rows("mcf", 0, curve)) {
            return IntStream.range(0, 5)
                    .mapToDouble(i -> Double.parseDouble(mcf[2 + i]) * Math.pow((double) raw, i))
                    .sum();
        }
        TreeMap<Long, Double> points = new TreeMap<>();
        rows("cap", 0, curve).forEach(row -> points.put(Long.parseLong(row[1]), Double.parseDouble(row[2])));
        Long low = points.floorKey(raw);
        Long high = points.ceilingKey(raw);
        if (low == null || high == null) {
            return null;
        }
        return points.get(low)
                + (points.get(high) - points.get(low)) * (double) (raw - low) / (double) Math.max(1, high - low);
    }
}
