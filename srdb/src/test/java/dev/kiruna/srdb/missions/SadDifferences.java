package dev.kiruna.srdb.missions;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kiruna.core.Database;
import dev.kiruna.core.Packet;
import dev.kiruna.core.PacketType;
import dev.kiruna.core.PacketView;
import dev.kiruna.core.Parameter;
import dev.kiruna.core.ValueType;
import dev.kiruna.srdb.missions.SadExport.Entry;
import dev.kiruna.srdb.missions.SadExport.Printed;
import dev.kiruna.srdb.missions.SadExport.Row;
import dev.kiruna.srdb.missions.SadExport.Table;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;

/** Finds where a database departs from the export, by what it makes of bytes laid out as the export says. */
final class SadDifferences {
    private static final Set<String> HEADER = Set.of(
            "version",
            "type",
            "secondary_header",
            "apid",
            "sequence_flags",
            "seq",
            "packet_length",
            "pus_version",
            "service",
            "subservice",
            "destination",
            "time",
            "time_quality",
            "crc",
            "records");
    /** Those before the curves' entries are tried; the first four hold extreme values instead. */
    private static final int RANDOM_PACKETS = 12;

    private final SadExport export;
    private final Database database;
    private final Set<String> found = new TreeSet<>();
    private final Set<String> swept = new HashSet<>();

    private SadDifferences(SadExport export, Database database) {
        this.export = export;
        this.database = database;
    }

    static Set<String> between(SadExport export, Database database) {
        SadDifferences differences = new SadDifferences(export, database);
        export.tables().forEach(differences::compare);
        return differences.found;
    }

    /** The parameters that stand for the table's rows, in their order. Any other is passed to {@code extra}. */
    private static List<Parameter> parametersOf(Table table, PacketType type, Consumer<Parameter> extra) {
        Deque<Parameter> left = new ArrayDeque<>();
        for (Parameter parameter : type.parameters()) {
            if (parameter.name().equals("records")) {
                left.addAll(parameter.children().get(0).children());
            } else if (!HEADER.contains(parameter.name())) {
                left.add(parameter);
            }
        }
        List<Parameter> parameters = new ArrayList<>();
        for (Row row : table.rows()) {
            while (left.stream()
                            .skip(1)
                            .findFirst()
                            .filter(next -> next.name().equals(row.name()))
                            .isPresent()
                    && left.element().aliases().stream().noneMatch(alias -> alias.startsWith(row.mnemonic()))) {
                extra.accept(left.remove());
            }
            parameters.add(left.remove());
        }
        left.forEach(extra);
        return parameters;
    }

    private void compare(Table table) {
        List<Parameter> parameters = parametersOf(table, database.packetType(table.name()), extra -> {
            if (!extra.aliases().isEmpty()) {
                found.add("added " + extra.name() + " " + extra.aliases().get(0));
            }
        });
        Map<String, Integer> seen = new HashMap<>();
        int rounds = RANDOM_PACKETS;
        for (int i = 0; i < parameters.size(); i++) {
            Row row = table.rows().get(i);
            boolean repeated = table.rows().stream()
                            .filter(r -> r.mnemonic().equals(row.mnemonic()))
                            .count()
                    > 1;
            String alias =
                    repeated ? row.mnemonic() + "_" + seen.merge(row.mnemonic(), 1, Integer::sum) : row.mnemonic();
            compareNames(row, alias, parameters.get(i));
            // A long curve is gone through once; elsewhere a few entries and the random values show that it is the
            // same.
            int entries = swept.add(row.curve())
                    ? entries(row).size()
                    : Math.min(4, entries(row).size());
            rounds = Math.max(rounds, RANDOM_PACKETS + entries);
        }
        Random random = new Random(1);
        PacketView view = SentinelBytes.withoutValidity(database.newView());
        for (int round = 0; round < rounds; round++) {
            byte[] source = table.source(random);
            for (Row row : table.rows()) {
                List<Entry> entries = entries(row);
                long ones = -1L >>> (64 - row.bitLength());
                long[] extremes = {0, ones, ones >>> 1, ones ^ ones >>> 1};
                if (round < extremes.length) {
                    SentinelBytes.put(source, row.bitOffset(), row.bitLength(), extremes[round]);
                } else if (round >= RANDOM_PACKETS && !entries.isEmpty()) {
                    Entry entry = entries.get((round - RANDOM_PACKETS) % entries.size());
                    SentinelBytes.put(source, row.bitOffset(), row.bitLength(), raw(row, entry.from()));
                }
            }
            Packet packet = SentinelBytes.decode(view, table.packet(source));
            assertThat(packet.type().name()).isEqualTo(table.name());
            for (int i = 0; i < parameters.size(); i++) {
                Row row = table.rows().get(i);
                String name = parameters.get(i).name();
                compareValues(
                        row,
                        parameters.get(i),
                        source,
                        scope(table, row, packet.raw()).get(name),
                        scope(table, row, packet.values()).get(name));
            }
        }
    }

    private static Map<?, ?> scope(Table table, Row row, Map<String, Object> values) {
        return table.repeats(row) ? (Map<?, ?>) ((List<?>) values.get("records")).get(0) : values;
    }

    private void compareNames(Row row, String alias, Parameter parameter) {
        if (!parameter.name().equals(row.name())) {
            found.add("name " + row.name() + " is " + parameter.name());
        }
        if (!parameter.aliases().equals(List.of(alias))) {
            found.add("mnemonic " + alias + " is " + String.join(", ", parameter.aliases()));
        }
        Printed curve = export.curves().get(row.curve());
        String unit = curve == null ? "" : curve.unit().toString();
        if (!parameter.unit().equals(unit)) {
            found.add(
                    unit.isEmpty() || parameter.unit().isEmpty()
                            ? "unit of " + row.mnemonic().replaceAll("^S\\d+_|_\\d$", "") + " is [" + parameter.unit()
                                    + "]"
                            : "unit " + unit + " is " + parameter.unit());
        }
    }

    private void compareValues(Row row, Parameter parameter, byte[] source, Object raw, Object value) {
        long bits = SentinelBytes.bits(
                source, row.bitOffset(), row.bitLength(), row.code().equals("SINT"));
        Object expected = row.code().equals("DOUI3") ? (Object) Double.longBitsToDouble(bits) : (Object) bits;
        List<Entry> entries = entries(row);
        if (!expected.equals(raw)) {
            found.add("bits of " + row.name());
        } else if (entries.isEmpty()) {
            if (!expected.equals(value)) {
                found.add((value == null ? "not available in " : "scale of ") + row.mnemonic());
            }
        } else if (row.curve().charAt(3) == 'T') {
            Object label = entries.stream()
                    .filter(entry -> raw(row, entry.from()) <= bits && bits <= raw(row, entry.to()))
                    .<Object>map(Entry::value)
                    .findFirst()
                    .orElse(bits);
            if (parameter.type() == ValueType.REAL) {
                found.add("labels of " + row.curve() + " are numbers");
                label = label instanceof String text && !text.equals("NA")
                        ? Double.valueOf(text.replace('_', '.'))
                        : null;
            }
            if (!Objects.equals(label, value)) {
                found.add("label " + bits + " of " + row.curve() + " is " + value);
            }
        } else {
            entries.stream()
                    .filter(entry -> raw(row, entry.from()) == bits)
                    .forEach(entry -> comparePoint(row, entry, value));
        }
    }

    /** The value must round to the printed one, in a column of nine characters. */
    private void comparePoint(Row row, Entry point, Object value) {
        BigDecimal printed = new BigDecimal(point.value());
        int decimals = point.value().contains("E")
                ? printed.scale()
                : Math.max(
                        printed.scale(),
                        8 - point.value().replaceFirst("\\..*", "").length());
        if (value == null) {
            found.add("not available in " + row.mnemonic());
        } else if (Math.abs(((Number) value).doubleValue() - printed.doubleValue())
                > 0.5001 * Math.pow(10, -decimals)) {
            found.add(row.mnemonic().endsWith("_MSB") ? "weight of " + row.mnemonic() : "curve " + row.curve());
        }
    }

    private List<Entry> entries(Row row) {
        Printed curve = export.curves().get(row.curve());
        return curve == null ? List.of() : curve.entries();
    }

    /** A printed raw value. One that has the first digits of a 32-bit limit is that limit. */
    private static long raw(Row row, String text) {
        return switch (text) {
            case "-2.15E+09" -> Integer.MIN_VALUE;
            case "2.147E+09" -> Integer.MAX_VALUE;
            case "4.295E+09" -> 0xFFFFFFFFL;
            default -> (long) Double.parseDouble(text);
        };
    }
}
