package dev.kiruna.core;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.StringJoiner;

/** A definition with arrays in arrays, counted by any field before them, and packets of which most fit it. */
final class RandomNesting {
    /** A count if it has one byte, and an array if it names its count. */
    private record Part(String name, int bytes, String count, List<Part> members) {}

    final String yaml;
    private final Random random;
    private final List<Part> parts;
    private int names;

    RandomNesting(Random random) {
        this.random = random;
        parts = parts(new ArrayList<>(), 0);
        yaml = "packets: [{name: P, fields: " + spelled(parts) + "}]";
    }

    private List<Part> parts(List<String> counts, int depth) {
        List<Part> made = new ArrayList<>();
        for (int arrays = depth > 2 ? 0 : random.nextInt(depth == 0 ? 1 : 0, 3); arrays > 0; arrays--) {
            if (counts.isEmpty() || random.nextInt(6) > 0) {
                counts.add("n" + names++);
                made.add(new Part(counts.get(counts.size() - 1), 1, "", List.of()));
            }
            if (random.nextBoolean()) {
                made.add(number(""));
            }
            String count = counts.get(random.nextInt(6) > 0 ? counts.size() - 1 : random.nextInt(counts.size()));
            made.add(
                    random.nextInt(3) == 0
                            ? number(count)
                            : new Part("g" + names++, 0, count, parts(new ArrayList<>(counts), depth + 1)));
        }
        if (made.isEmpty() || random.nextBoolean()) {
            made.add(number(""));
        }
        return made;
    }

    private Part number(String count) {
        return new Part("v" + names++, random.nextInt(2, 8), count, List.of());
    }

    private static String spelled(List<Part> parts) {
        StringJoiner text = new StringJoiner(", ", "[", "]");
        for (Part part : parts) {
            text.add("{name: " + part.name() + (part.count().isEmpty() ? "" : ", count: " + part.count())
                    + (part.bytes() > 0 ? ", type: u" + 8 * part.bytes() : ", fields: " + spelled(part.members()))
                    + "}");
        }
        return text.toString();
    }

    byte[] packet() {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        write(parts, new HashMap<>(), out);
        int error = random.nextInt(4) == 0 ? random.nextInt(-2, 2) : 0;
        return Arrays.copyOf(out.toByteArray(), Math.max(1, out.size() + error));
    }

    private void write(List<Part> some, Map<String, Integer> counts, ByteArrayOutputStream out) {
        for (Part part : some) {
            int times = part.count().isEmpty() ? 1 : Objects.requireNonNull(counts.get(part.count()));
            for (int i = 0; i < times; i++) {
                byte[] bytes = new byte[part.bytes()];
                random.nextBytes(bytes);
                if (bytes.length == 1) {
                    bytes[0] &= 3;
                    counts.put(part.name(), (int) bytes[0]);
                }
                out.writeBytes(bytes);
                write(part.members(), counts, out);
            }
        }
    }
}
