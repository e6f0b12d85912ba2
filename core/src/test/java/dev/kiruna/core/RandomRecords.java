package dev.kiruna.core;

import dev.kiruna.core.internal.checksum.Algorithm;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;

/**
 * A random packet type as most missions have them: a header, fields, mostly an array of records, more fields and a CRC.
 * The fields have curves, limits and conditions, or are derived. It also makes packets, of which some are damaged.
 */
final class RandomRecords {
    private static final String EPOCH = ", epoch: 2000-01-01, timescale: UTC";
    private static final String[] MEANINGS = {
        "",
        "",
        "",
        ", scale: 0.1, offset: -3",
        ", scale: 1e308",
        ", curve: {points: [[1, 0], [3, 9], [200, 1]]}",
        ", curve: {points: [[1, 0], [3, 9]]}, limits: {raw: true, soft: [0, 2], hard: [0, 90]}",
        ", not_available: 1",
        ", scale: 2, not_available: 0, limits: {soft: [0, 2], hard: [-9, 9]}",
        ", limits: {soft: [0, 1], hard: [0, 254]}",
        ", limits: {hard: [-9e18, 9e18]}",
        ", range: [0, 1]",
        ", labels: {0: A, 1..2: B}",
        ", labels: {0: A, 1: B}, not_available: 2, limits: {raw: true, hard: [0, 9]}"
    };

    /** An integer that expressions can read. */
    private record Input(String name, boolean labelled) {}

    final String yaml;
    private final Random random;
    private final boolean hasArray;
    private final boolean summed;
    private int names;

    /** The bits of the fields that were last made. */
    private int bits;

    private final int headBits;
    private final int elementBits;
    private final int tailBits;

    RandomRecords(Random random) {
        this.random = random;
        hasArray = random.nextInt(5) > 0;
        summed = random.nextBoolean();
        List<Input> inputs = new ArrayList<>(List.of(new Input("n", false)));
        String head = fields(inputs);
        headBits = 40 + bits;
        boolean grouped = random.nextInt(4) > 0;
        String element = grouped
                ? "fields: [" + fields(new ArrayList<>(inputs)) + "]"
                : "type: " + integer() + pick(MEANINGS) + validity(inputs);
        elementBits = hasArray ? bits : 0;
        String array = "{name: records, count: " + pick("n", "n", "rest", "n + 0") + ", " + element + "}, ";
        String tail = fields(inputs);
        tailBits = bits + (summed ? 16 : 0);
        yaml = "packets: [{name: P, match: {key: " + pick("1", "[1, 3]", "[1..99]") + "}, "
                + pick("", "length: exact, ") + "fields: [{name: key, type: u8}, {name: one, type: u8, const: 1},"
                + " {name: size, type: u16, value: " + pick("$length - 3", "$length - 3", "$length + -3")
                + "}, {name: n, type: u8}, " + head + ", " + (hasArray ? array : "") + tail
                + (summed ? ", {name: crc, type: u16, checksum: crc16-ccitt}" : "") + "]}]";
    }

    private String pick(String... choices) {
        return choices[random.nextInt(choices.length)];
    }

    private String integer() {
        int width = Integer.parseInt(pick("2", "3", "8", "8", "8", "12", "16", "31", "32", "63", "64"));
        bits = width;
        return pick("u", "u", "i") + width;
    }

    private String fields(List<Input> inputs) {
        StringJoiner items = new StringJoiner(", ");
        int total = 0;
        for (int left = 1 + random.nextInt(6); left > 0; left--) {
            items.add("{name: f" + names + ", " + field("f" + names++, inputs) + "}");
            total += bits;
        }
        int spare = random.nextInt(12) == 0 ? 8 : 8 - total % 8;
        bits = total + spare;
        return items + ", {spare: " + spare + "}";
    }

    private String field(String name, List<Input> inputs) {
        String validity = validity(inputs);
        int kind = random.nextInt(12);
        bits = kind == 3 ? 32 : kind == 4 || kind == 5 ? 8 : 0;
        if (kind == 0) {
            return "type: time, parts: [{derive: \"" + number(inputs, 1) + "\", tick: 1}, {derive: \""
                    + number(inputs, 1) + "\", tick: " + pick("2^-16", "1e-3") + "}]" + EPOCH + validity;
        } else if (kind == 1) {
            bits = 48;
            return "type: time, " + pick("cuc: [4, 2]", "cuc: [3, 2], p_field: '01'", "cds: [2, 0]") + EPOCH + validity;
        } else if (kind == 3) {
            return "type: " + pick("f32", "mil32", "u32, byte_order: little") + pick(MEANINGS) + validity;
        } else if (kind == 4) {
            return "type: u8, on_mismatch: flag, " + pick("const: 1", "value: n") + pick("", ", not_available: 2");
        }
        boolean truth = kind == 5 || kind == 6;
        String meaning = truth ? "" : pick(MEANINGS);
        String source = switch (kind) {
            case 2, 7 -> "derive: \"" + number(inputs, 2) + "\"";
            case 5 -> "type: bool8";
            case 6 -> "derive: \"" + condition(inputs, 2) + "\"";
            default -> "type: " + integer();
        };
        inputs.add(new Input(name, meaning.contains("labels")));
        return source + meaning + validity;
    }

    private String validity(List<Input> inputs) {
        return random.nextInt(3) > 0 ? "" : ", valid_when: \"" + condition(inputs, 1) + "\"";
    }

    private String number(List<Input> inputs, int depth) {
        String name = inputs.get(random.nextInt(inputs.size())).name();
        if (depth == 0) {
            return random.nextInt(4) > 0 ? name : pick("0", "1", "-2", "255", "0x7FFFFFFFFFFFFFFF");
        }
        String a = number(inputs, random.nextInt(depth));
        String b = number(inputs, random.nextInt(depth));
        return "("
                + pick(
                        a + pick(" | ", " & ", " + ", " - ", " * ", " % ") + b,
                        a + pick(" | ", " & ", " + ", " - ", " * ") + b,
                        a + pick(" << ", " >> ") + pick("0", "4", "31", "62", "63", "64", name),
                        pick("signed(", "bit(") + a + ", " + pick("0", "1", "8", "63", "64") + ")")
                + ")";
    }

    private String condition(List<Input> inputs, int depth) {
        Input input = inputs.get(random.nextInt(inputs.size()));
        String a = number(inputs, random.nextInt(2));
        if (depth > 0 && random.nextBoolean()) {
            return "(" + condition(inputs, depth - 1) + pick(" && ", " || ") + condition(inputs, depth - 1) + ")";
        }
        return input.labelled()
                ? input.name() + pick(" == 'A'", " != 'B'", " in ['B', 7]")
                : pick(
                        input.name(),
                        "!" + a,
                        a + " in [0, 2..200]",
                        "eng(" + input.name() + ") > 0",
                        a + pick(" == ", " != ", " < ", " <= ", " > ", " >= ") + number(inputs, 0));
    }

    byte[] packet() {
        int count = random.nextInt(40) > 0 ? random.nextInt(4) : 120;
        int length = (headBits + count * elementBits + tailBits + 7) / 8;
        byte[] bytes = new byte[length + (random.nextInt(12) > 0 ? 0 : random.nextInt(-2, 3))];
        int bound = random.nextInt(3) > 0 ? 2 : 256;
        for (int i = 0; i < bytes.length; i++) {
            bytes[i] = (byte) (bound == 2 && random.nextBoolean() ? 0 : random.nextInt(bound));
        }
        ByteBuffer.wrap(bytes)
                .put((byte) (random.nextInt(8) > 0 ? 1 : 3))
                .put((byte) 1)
                .putShort((short) (bytes.length - 3))
                .put((byte) count);
        int fault = random.nextInt(40);
        if (fault < 5) {
            bytes[fault] ^= (byte) (1 << random.nextInt(3));
        }
        int at = Math.min(length, bytes.length) - 2;
        if (summed && fault != 5) {
            ByteBuffer.wrap(bytes)
                    .putShort(at, (short) Algorithm.Crc.CCITT.compile().compute(bytes, 0, at));
        }
        return fault == 6 ? Arrays.copyOf(bytes, random.nextInt(bytes.length)) : bytes;
    }
}
