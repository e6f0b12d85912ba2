package dev.kiruna.srdb.internal.yaml.tree;

import dev.kiruna.core.internal.model.Origin;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A YAML value and its place. An alias is the same instance as its anchor, so compare nodes by identity. */
public abstract sealed class YamlNode {
    private final String file;
    private final int line;

    YamlNode(String file, int line) {
        this.file = file;
        this.line = line;
    }

    public final Origin origin() {
        return new Origin(file, line);
    }

    /** How a message names this value. */
    public abstract String shown();

    /** Text exactly as written; whoever reads it decides whether it is a number. */
    public static final class Scalar extends YamlNode {
        public final String text;
        final int hash;
        final boolean quoted;

        Scalar(String file, int line, String text, boolean quoted) {
            super(file, line);
            this.text = text;
            this.hash = text.hashCode();
            this.quoted = quoted;
        }

        boolean isNull() {
            return !quoted && (text.isEmpty() || text.equals("null") || text.equals("~"));
        }

        @Override
        public String shown() {
            return text.isEmpty() ? "nothing" : "\"" + text + "\"";
        }
    }

    /** A list. */
    static final class Sequence extends YamlNode {
        final YamlNode[] items;

        Sequence(String file, int line, YamlNode[] items) {
            super(file, line);
            this.items = items;
        }

        @Override
        public String shown() {
            return "a list of " + items.length;
        }
    }

    /** Keys and values in their order, held in one array since a large database has half a million of these. */
    public static final class Mapping extends YamlNode {
        private final YamlNode[] pairs;
        /** A bit for each key's hash: most keys that a reader asks for are absent. */
        private final long hashes;

        Mapping(String file, int line, YamlNode[] keysAndValues) {
            super(file, line);
            this.pairs = keysAndValues;
            long bits = 0;
            for (int i = 0; i < pairs.length; i += 2) {
                bits |= 1L << ((Scalar) pairs[i]).hash;
            }
            this.hashes = bits;
        }

        public Mapping(Origin origin, List<YamlNode> keysAndValues) {
            this(origin.file(), origin.line(), keysAndValues.toArray(new YamlNode[0]));
        }

        public int size() {
            return pairs.length / 2;
        }

        public Scalar key(int index) {
            return (Scalar) pairs[2 * index];
        }

        public YamlNode value(int index) {
            return pairs[2 * index + 1];
        }

        @Nullable
        YamlNode get(String key) {
            int hash = key.hashCode();
            int at = (hashes & (1L << hash)) == 0 ? -1 : find(pairs, 0, pairs.length, key, hash);
            return at < 0 ? null : pairs[at + 1];
        }

        /** Where a key stands in a run of keys and values, or -1. */
        static int find(YamlNode[] pairs, int from, int to, String key, int hash) {
            for (int i = from; i < to; i += 2) {
                Scalar next = (Scalar) pairs[i];
                if (next.hash == hash && next.text.equals(key)) {
                    return i;
                }
            }
            return -1;
        }

        public boolean has(String key) {
            return get(key) != null;
        }

        @Override
        public String shown() {
            return "a mapping";
        }
    }
}
