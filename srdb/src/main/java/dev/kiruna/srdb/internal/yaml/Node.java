package dev.kiruna.srdb.internal.yaml;

import dev.kiruna.core.internal.model.Origin;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A YAML value and its place. An alias is the same instance as its anchor, so compare nodes by identity. */
abstract sealed class Node {
    private final String file;
    private final int line;

    Node(String file, int line) {
        this.file = file;
        this.line = line;
    }

    final Origin origin() {
        return new Origin(file, line);
    }

    /** How a message names this value. */
    abstract String shown();

    /** Text exactly as written; whoever reads it decides whether it is a number. */
    static final class Scalar extends Node {
        final String text;
        final boolean quoted;

        Scalar(String file, int line, String text, boolean quoted) {
            super(file, line);
            this.text = text;
            this.quoted = quoted;
        }

        boolean isNull() {
            return !quoted && (text.isEmpty() || text.equals("null") || text.equals("~"));
        }

        @Override
        String shown() {
            return text.isEmpty() ? "nothing" : "\"" + text + "\"";
        }
    }

    /** A list. */
    static final class Sequence extends Node {
        final List<Node> items;

        Sequence(String file, int line, List<Node> items) {
            super(file, line);
            this.items = List.copyOf(items);
        }

        @Override
        String shown() {
            return "a list of " + items.size();
        }
    }

    /** Keys and values in their order, held in one array since a large database has half a million of these. */
    static final class Mapping extends Node {
        private final Node[] pairs;
        /** A bit for each key's hash: most keys that a reader asks for are absent. */
        private final long hashes;

        Mapping(String file, int line, List<Node> keysAndValues) {
            super(file, line);
            this.pairs = keysAndValues.toArray(new Node[0]);
            long bits = 0;
            for (int i = 0; i < pairs.length; i += 2) {
                bits |= 1L << ((Scalar) pairs[i]).text.hashCode();
            }
            this.hashes = bits;
        }

        Mapping(Origin origin, List<Node> keysAndValues) {
            this(origin.file(), origin.line(), keysAndValues);
        }

        int size() {
            return pairs.length / 2;
        }

        Scalar key(int index) {
            return (Scalar) pairs[2 * index];
        }

        Node value(int index) {
            return pairs[2 * index + 1];
        }

        @Nullable
        Node get(String key) {
            if ((hashes & (1L << key.hashCode())) == 0) {
                return null;
            }
            for (int i = 0; i < size(); i++) {
                if (key(i).text.equals(key)) {
                    return value(i);
                }
            }
            return null;
        }

        boolean has(String key) {
            return get(key) != null;
        }

        @Override
        String shown() {
            return "a mapping";
        }
    }
}
