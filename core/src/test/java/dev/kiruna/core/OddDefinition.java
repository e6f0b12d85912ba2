package dev.kiruna.core;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/** Turns any bytes into a well-formed YAML database that combines the format's keys in ways that no mission does. */
final class OddDefinition {
    private static final String[] INTEGERS = {
        "u8",
        "u8",
        "u2",
        "u4",
        "u1",
        "u16",
        "i8",
        "i13",
        "u32",
        "u63",
        "u64",
        "i64",
        "ones8",
        "signmag8",
        "bcd8",
        "ubcd16",
        "u16, byte_order: little",
        "i32, byte_order: '3412'",
        "u5, bit_order: lsb",
        "i11, bit_order: lsb"
    };
    private static final String[] OTHERS = {
        "f16",
        "f32",
        "f64, byte_order: little",
        "mil32",
        "mil48",
        "bool",
        "bool8",
        "bytes, size: #",
        "bytes, size: rest",
        "bytes, size_bits: #",
        "bytes, length_prefix: 8",
        "command",
        "command, size: #",
        "command, length_prefix: 8, release: now",
        "string, size: #",
        "string, terminator: '00'",
        "string, size: 3, terminator: '01'",
        "string, length_prefix: 8, size: 4",
        "string, size: rest, charset: UTF-16BE",
        "time, cuc: [4, 3], epoch: 1980-01-06, timescale: GPS",
        "time, cuc: [1, 0], epoch: 2000-01-01, timescale: UTC",
        "time, cds: [2, 4], epoch: 1958-01-01, timescale: UTC",
        "time, parts: [{type: i64, tick: 1/3}], epoch: 1970-01-01, timescale: TAI",
        "time, parts: [{derive: #, tick: 60}], epoch: 1970-01-01, timescale: UTC"
    };
    private static final String[] CURVES = {
        "scale: 0.1",
        "scale: -2, offset: 3",
        "offset: 1e300",
        "labels: {0: A, 1: B, 2..9: C}",
        "labels: {1: A}",
        "curve: {polynomial: [1, 2, 0.5]}",
        "curve: {points: [[0, 5], [2, 1], [200, 9]]}",
        "curve: {points: [[1, 0], [3, 5]], steps: true}",
        "curve: {logarithmic: [0, 1]}",
        "curve: {formula: '1 / $raw'}",
        "curve: {formula: #}",
        "curve: {contexts: [{when: ?, curve: identity}], otherwise: {scale: 3}}",
        "curve: {contexts: [{when: ?, curve: {labels: {0: A}}}]}"
    };
    private static final String[] FLAGS = {
        "not_available: 0",
        "not_available: [2..200]",
        "valid_when: ?",
        "limits: {soft: [0, 1], hard: [null, 100]}",
        "limits: [{when: ?, raw: true, hard_in: 1..}]",
        "range: [0, 2]"
    };
    private static final String[] FILLS = {
        "allowed: [0..1]",
        "raw_default: 1",
        "const: 0",
        "const: 1, on_mismatch: flag",
        "value: #",
        "value: #, on_mismatch: flag"
    };
    private static final String[] POSITIONS = {
        "byte: #", "bit: #", "byte: #, from: packet", "bit: #, from: here", "byte: #, from: end"
    };
    private static final String[] COUNTS = {
        "#", "#", "2", "rest", "[#, #]", "[rest, 2]", "#, stride: 24", "3, stride: 4"
    };
    private static final String[] OPERATORS = {"+", "-", "*", "//", "%", "&", "|", "<<", ">>", "/"};
    private static final String[] CHECKSUMS = {
        "u8, checksum: sum8",
        "u16, checksum: crc16-ccitt",
        "u16, checksum: iso",
        "u16, checksum: internet",
        "u8, checksum: {algorithm: xor8, over: [{from: #, to: #}]}",
        "u8, checksum: {algorithm: sum8, when: ?}"
    };

    private final byte[] choices;
    private final List<String> numbers = new ArrayList<>();
    private final List<String> arrays = new ArrayList<>();
    private int used;
    private int names;

    private OddDefinition(byte[] choices) {
        this.choices = choices;
    }

    static String yaml(byte[] choices) {
        return new OddDefinition(choices).database();
    }

    private String database() {
        int kind = choose(4);
        String length = pick("", "", "", "  length: exact\n", "  length: exact\n", "  length: 12\n");
        String text = "kiruna: 1\n"
                + List.of("structures", "structures", "packets", "commands").get(kind) + ":\n- name: P\n" + length
                + "  fields:\n";
        for (int left = 1 + choose(6); left > 0; left--) {
            text += "  - " + item(0) + "\n";
        }
        if (kind >= 2 && choose(3) == 1) {
            text += fill("  when: ?\n");
        }
        if (kind == 3 && choose(2) == 1) {
            text += fill("  rules: [{check: ?, message: refused}]\n");
        }
        for (int left = kind < 2 || numbers.isEmpty() ? 0 : choose(3); left > 0; left--) {
            String key = numbers.get(choose(2) == 0 ? 0 : numbers.size() - 1);
            int known = numbers.size();
            text += "- {name: D" + left + ", extends: P, match: {'" + key + "': " + pick("0", "1", "0..1", "[0, 2]")
                    + "}, fields: " + items(1) + "}\n";
            numbers.subList(known, numbers.size()).clear();
            arrays.clear();
        }
        return text;
    }

    private String items(int depth) {
        StringJoiner items = new StringJoiner(", ", "[", "]");
        for (int left = 1 + choose(3); left > 0; left--) {
            items.add(item(depth + 1));
        }
        return items.toString();
    }

    private String item(int depth) {
        String name = "f" + names++;
        String place = maybe(8, POSITIONS) + maybe(10, "when: ?");
        String body = switch (choose(depth < 2 ? 16 : 11)) {
            case 0, 1, 2, 3, 4 ->
                field(name, "type: " + pick(INTEGERS) + maybe(3, CURVES) + maybe(4, FLAGS) + maybe(6, FILLS), true);
            case 5, 6, 7 -> field(name, "type: " + fill(pick(OTHERS)) + maybe(12, CURVES) + maybe(12, FLAGS), false);
            case 8 -> pick("spare: 3", "spare: 8", "align: 8", "align: 32, before: 8");
            case 9 -> "name: derived" + names + fill(", derive: #") + maybe(3, CURVES) + maybe(4, FLAGS);
            case 10 -> "name: " + name + ", type: " + fill(pick(CHECKSUMS)) + pick(", on_mismatch: flag", "");
            case 11, 12 -> group(name, depth);
            case 13 -> "fields: " + items(depth);
            case 14 ->
                fill("choice: #") + ", cases: {0: " + items(depth) + ", 1..2: " + branch(name, depth) + "}"
                        + pick(", otherwise: []", "");
            default -> {
                place = "";
                yield fill("when: ?") + ", fields: [" + "{name: " + name + ", type: u8}], otherwise: "
                        + branch(name, depth);
            }
        };
        return "{" + body + place + "}";
    }

    /** Branches that exclude each other may share a name. */
    private String branch(String name, int depth) {
        return choose(2) == 0 ? items(depth) : "[{name: " + name + ", type: " + pick(INTEGERS) + maybe(4, FLAGS) + "}]";
    }

    private String field(String name, String keys, boolean number) {
        String count = choose(5) == 1 ? ", count: " + fill(pick(COUNTS)) : "";
        if (number) {
            (count.isEmpty() ? numbers : arrays).add(name);
        }
        return "name: " + name + ", " + keys + count;
    }

    private String group(String name, int depth) {
        String count = choose(3) == 0 ? "" : ", count: " + fill(pick(COUNTS));
        int outerNumbers = numbers.size();
        int outerArrays = arrays.size();
        String members = items(depth);
        List<String> inner = numbers.subList(outerNumbers, numbers.size());
        inner.replaceAll(member -> name + (count.isEmpty() ? "." : count.contains("[") ? "[0][1]." : "[0].") + member);
        arrays.subList(outerArrays, arrays.size()).clear();
        return "name: " + name + count + ", fields: " + members;
    }

    /** Puts a number in place of each # and a condition in place of each question mark. */
    private String fill(String template) {
        StringBuilder text = new StringBuilder();
        for (char c : template.toCharArray()) {
            text.append(c == '#' ? '"' + number(0) + '"' : c == '?' ? '"' + condition() + '"' : String.valueOf(c));
        }
        return text.toString();
    }

    private String condition() {
        return choose(6) == 1 && !numbers.isEmpty()
                ? "present(" + pick(numbers) + ")"
                : number(1) + pick(" == 0", " > 0", " < 2", " in [1, 5..]", " != 1");
    }

    private String number(int depth) {
        int kind = choose(depth < 2 ? 14 : 12);
        if (kind >= 12) {
            return "(" + number(depth + 1) + " " + pick(OPERATORS) + " " + number(depth + 1) + ")";
        } else if (kind >= 10 && !arrays.isEmpty()) {
            return pick("count(@)", "@[0]", "@[1]", "sum(@, @)", "end(@)").replace("@", pick(arrays));
        } else if (kind >= 4 && !numbers.isEmpty()) {
            return pick("@", "@", "@", "@", "@ % 3", "eng(@)", "offset(@)", "end(@)")
                    .replace("@", pick(numbers));
        }
        return kind == 3
                ? pick("$length", "$length - 2", "word(0, 1)", "word(3, 8)", "$index", "-1", "0x7FFFFFFF")
                : pick("1", "2", "0", "3", "4", "9");
    }

    private String maybe(int oneIn, String... keys) {
        return choose(oneIn) == 1 ? ", " + fill(pick(keys)) : "";
    }

    private String pick(String... options) {
        return options[choose(options.length)];
    }

    private String pick(List<String> options) {
        return options.get(choose(options.size()));
    }

    private int choose(int bound) {
        return used < choices.length ? (choices[used++] & 0xFF) % bound : 0;
    }
}
