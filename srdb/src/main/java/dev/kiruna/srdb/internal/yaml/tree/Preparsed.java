package dev.kiruna.srdb.internal.yaml.tree;

import dev.kiruna.srdb.internal.load.Problems;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/**
 * The parsed form of a bundled file, which the build stores beside it. In a new JVM, parsing YAML takes about as long
 * as all the rest of a load. A form that is missing, or was made from another text, is passed over.
 */
public final class Preparsed {
    public static final String EXTENSION = ".tree";

    private static final int PLAIN = 0;
    private static final int QUOTED = 1;
    private static final int SEQUENCE = 2;
    private static final int MAPPING = 3;
    private static final int ALIAS = 4;
    private static final int KIND_BITS = 3;

    private Preparsed() {}

    /** Stores the form of each YAML file under the folder that is the one argument. The build runs this. */
    public static void main(String[] args) throws IOException {
        List<Path> files;
        try (Stream<Path> all = Files.walk(Path.of(args[0]))) {
            files = all.filter(file -> file.toString().endsWith(".yaml")).toList();
        }
        for (Path file : files) {
            Files.write(
                    file.resolveSibling(file.getFileName() + EXTENSION),
                    write(file.toString(), Files.readAllBytes(file)));
        }
    }

    public static Reader text(byte[] yaml) {
        return new StringReader(new String(yaml, StandardCharsets.UTF_8));
    }

    /** The text's checksum, the distinct texts, and then two numbers for each node in document order. */
    static byte[] write(String name, byte[] yaml) throws IOException {
        Problems problems = new Problems();
        YamlNode root = new TreeReader(problems).read(name, text(yaml));
        problems.throwIfErrors();
        Map<String, Integer> texts = new LinkedHashMap<>();
        List<Integer> numbers = new ArrayList<>();
        if (root != null) {
            write(root, new IdentityHashMap<>(), texts, numbers);
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        DataOutputStream out = new DataOutputStream(bytes);
        out.writeLong(checksum(yaml));
        out.writeInt(texts.size());
        for (String text : texts.keySet()) {
            byte[] utf8 = text.getBytes(StandardCharsets.UTF_8);
            out.writeInt(utf8.length);
            out.write(utf8);
        }
        for (int number : numbers) {
            out.writeInt(number);
        }
        return bytes.toByteArray();
    }

    private static void write(
            YamlNode node, IdentityHashMap<YamlNode, Integer> seen, Map<String, Integer> texts, List<Integer> numbers) {
        Integer earlier = seen.putIfAbsent(node, seen.size());
        int line = node.origin().line() << KIND_BITS;
        if (earlier != null) {
            numbers.addAll(List.of(ALIAS, earlier));
        } else if (node instanceof YamlNode.Scalar scalar) {
            texts.putIfAbsent(scalar.text, texts.size());
            numbers.addAll(List.of(line | (scalar.quoted ? QUOTED : PLAIN), texts.get(scalar.text)));
        } else if (node instanceof YamlNode.Sequence sequence) {
            numbers.addAll(List.of(line | SEQUENCE, sequence.items.size()));
            sequence.items.forEach(item -> write(item, seen, texts, numbers));
        } else if (node instanceof YamlNode.Mapping mapping) {
            numbers.addAll(List.of(line | MAPPING, 2 * mapping.size()));
            for (int i = 0; i < mapping.size(); i++) {
                write(mapping.key(i), seen, texts, numbers);
                write(mapping.value(i), seen, texts, numbers);
            }
        }
    }

    /** The tree, or null unless the form was made from this text. */
    public static @Nullable YamlNode read(String name, byte[] yaml, byte[] form) {
        ByteBuffer in = ByteBuffer.wrap(form);
        if (form.length < Long.BYTES || in.getLong() != checksum(yaml)) {
            return null;
        }
        String[] texts = new String[in.getInt()];
        for (int i = 0; i < texts.length; i++) {
            int length = in.getInt();
            texts[i] = new String(form, in.position(), length, StandardCharsets.UTF_8);
            in.position(in.position() + length);
        }
        int[] numbers = new int[in.remaining() / Integer.BYTES];
        in.asIntBuffer().get(numbers);
        return numbers.length == 0 ? null : new Decoder(name, texts, numbers).node();
    }

    private static long checksum(byte[] yaml) {
        CRC32 crc = new CRC32();
        crc.update(yaml);
        return ((long) yaml.length << 32) | crc.getValue();
    }

    private static final class Decoder {
        private final String file;
        private final String[] texts;
        private final int[] numbers;
        private final YamlNode[] nodes;
        private int at;
        private int made;

        Decoder(String file, String[] texts, int[] numbers) {
            this.file = file;
            this.texts = texts;
            this.numbers = numbers;
            nodes = new YamlNode[numbers.length / 2];
        }

        YamlNode node() {
            int line = numbers[at] >>> KIND_BITS;
            int kind = numbers[at] & ((1 << KIND_BITS) - 1);
            int operand = numbers[at + 1];
            at += 2;
            if (kind == ALIAS) {
                return nodes[operand];
            }
            int index = made++;
            if (kind == PLAIN || kind == QUOTED) {
                nodes[index] = new YamlNode.Scalar(file, line, texts[operand], kind == QUOTED);
            } else {
                List<YamlNode> children = new ArrayList<>(operand);
                for (int i = 0; i < operand; i++) {
                    children.add(node());
                }
                nodes[index] = kind == SEQUENCE
                        ? new YamlNode.Sequence(file, line, children)
                        : new YamlNode.Mapping(file, line, children);
            }
            return nodes[index];
        }
    }
}
