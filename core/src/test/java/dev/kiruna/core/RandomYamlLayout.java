package dev.kiruna.core;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;

/** The YAML of a list of fields that combines the format's features at random. */
final class RandomYamlLayout {
    private static final String[] NUMBERS = {
        "u8",
        "u8",
        "u16",
        "u4",
        "u12",
        "u1",
        "i8",
        "i13",
        "u64",
        "i64",
        "f16",
        "f32",
        "mil32",
        "bcd8",
        "signmag8",
        "ones8",
        "bool",
        "bool8",
        "u16, byte_order: little",
        "u3, bit_order: lsb",
        "i12, bit_order: lsb",
        "u8, scale: 0.1, offset: -3",
        "u8, labels: {0: A, 1..2: B}",
        "u8, not_available: 1, limits: {soft: [0, 2]}",
        "u8, curve: {points: [[1, 0], [3, 9]]}",
        "u8, const: 1, on_mismatch: flag",
        "u8, checksum: xor8, on_mismatch: flag",
        "u8, default: 2",
        "time, cuc: [1, 1], epoch: 2000-01-01, timescale: TAI"
    };
    private static final String[] OCTETS = {
        "bytes, size: 2",
        "bytes, size_bits: 12",
        "bytes, length_prefix: 8",
        "string, size: 3",
        "string, terminator: '00'",
        "string, size: 3, terminator: '01'",
        "string, length_prefix: 4",
        "string, size: 3, length_prefix: 8",
        "string, size: 4, charset: UTF-16LE"
    };

    private final Random random;
    private int names;
    private boolean restIsFree = true;

    RandomYamlLayout(Random random) {
        this.random = random;
    }

    String fields() {
        return fields(0, List.of(), true);
    }

    private String pick(String... choices) {
        return choices[random.nextInt(choices.length)];
    }

    private String fields(int depth, List<String> outerCounters, boolean once) {
        List<String> counters = new ArrayList<>(outerCounters);
        StringJoiner items = new StringJoiner(", ", "[", "]");
        for (int left = 1 + random.nextInt(4 - depth); left > 0; left--) {
            String place = random.nextInt(8) > 0
                    ? ""
                    : pick(
                            ", byte: 1",
                            ", byte: 2, from: packet",
                            ", bit: 4, from: here",
                            ", byte: 1, from: end",
                            ", byte: 2, from: end");
            items.add("{" + item(depth, counters, once) + place + "}");
        }
        return items.toString();
    }

    private String item(int depth, List<String> counters, boolean once) {
        String name = "f" + names++;
        String known = counters.isEmpty() ? "1" : counters.get(random.nextInt(counters.size()));
        String named = "name: " + name + ", ";
        switch (random.nextInt(depth < 2 ? 13 : 9)) {
            case 0, 1:
                counters.add(name);
                return named + "type: " + pick("u2", "u8");
            case 2:
                return pick("spare: 3", "spare: 8", "align: 8", "align: 16", "align: 32, before: 8");
            case 3:
                return named + "type: " + pick(OCTETS) + (random.nextInt(4) > 0 ? "" : ", count: " + known);
            case 4:
                return named + "type: " + pick("bytes", "string") + ", size: " + extent(known, once);
            case 5:
                return named
                        + pick(
                                "derive: " + known + " * 2",
                                "type: u8, valid_when: " + known + " == 1",
                                "type: u8, curve: {contexts: [{when: " + known + " == 1, curve: {scale: 2}}]}");
            case 6:
                return named + "type: " + pick(NUMBERS) + ", " + array(known, once);
            case 9:
                return named + "fields: " + fields(depth + 1, counters, once);
            case 10:
                return named + array(known, once) + ", fields: " + fields(depth + 1, counters, false);
            case 11:
                return "when: " + pick(known + " > 0", "$length > 6") + ", fields: "
                        + fields(depth + 1, counters, once);
            case 12:
                return "choice: " + known + ", cases: {0: " + fields(depth + 1, counters, once) + "}, otherwise: "
                        + fields(depth + 1, counters, once);
            default:
                return named + "type: " + pick(NUMBERS);
        }
    }

    private String extent(String known, boolean once) {
        String extent = pick(
                "2",
                known,
                known,
                known + " + 1",
                "$length // 8",
                once && restIsFree ? "rest" : "1",
                once && restIsFree ? "rest" : "0");
        restIsFree &= !extent.equals("rest");
        return extent;
    }

    private String array(String known, boolean once) {
        String extent = extent(known, once);
        return "count: " + (random.nextInt(4) > 0 ? extent : "[" + extent + ", 2]")
                + (random.nextInt(4) > 0 ? "" : ", stride: " + pick("24", "72"));
    }
}
