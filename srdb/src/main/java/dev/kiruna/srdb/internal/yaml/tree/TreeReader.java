package dev.kiruna.srdb.internal.yaml.tree;

import dev.kiruna.core.internal.compile.Compilation;
import dev.kiruna.core.internal.model.Origin;
import dev.kiruna.srdb.internal.load.Problems;
import dev.kiruna.srdb.internal.yaml.tree.YamlEvents.Kind;
import java.io.IOException;
import java.io.PushbackReader;
import java.io.Reader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Parses the files of one database into {@link YamlNode}s, within limits that hold for all of them together. */
public final class TreeReader {
    static final int MAX_DEPTH = 150;
    static final int MAX_VALUES = 20_000_000;
    static final int MAX_ALIASED_VALUES = 2_000_000;

    private static final int NODE_BYTES = 40;
    private static final int TEXT_BYTES = 40;
    private static final int MOST_KEPT_CHARS = 1 << 17;

    /** The most keys among which a duplicate is sought one by one. */
    private static final int FEW_KEYS = 16;

    /** The tree may take half of the heap; the definitions made of it need the rest. */
    private final long memoryBytes = Runtime.getRuntime().maxMemory() / 2;

    private final Problems problems;
    private final Map<String, Anchored> anchors = new HashMap<>();
    /** Recent texts, so that the keys and types of a large file are held once. */
    private final String[] recent = new String[1 << 12];

    /** The members so far of all open collections, the innermost last. */
    private YamlNode[] members = new YamlNode[256];

    private int memberCount;
    private @Nullable OpenCollection open;

    /** Serves one small file after another. */
    private char[] buffer = new char[1 << 14];

    private String file = "";
    private long heldBytes;
    private long values;
    private long aliasedValues;
    private int deepest;

    private record Anchored(YamlNode node, long values, int height) {}

    /** A list or mapping whose end is still to come, with the reader's state at its start. */
    private final class OpenCollection {
        final @Nullable OpenCollection outer = open;
        final int first = memberCount;
        final long valuesBefore = values;
        final int deepestBefore = deepest;
        final boolean isMapping;
        final int depth;
        final int line;
        final @Nullable String anchor;

        /** The key whose value comes next. */
        YamlNode.@Nullable Scalar key;

        /** Its keys, once they are more than a few. */
        @Nullable
        Map<String, YamlNode> keys;

        @Nullable
        List<YamlNode> merged;

        OpenCollection(YamlEvents events, boolean isMapping, int depth) {
            this.isMapping = isMapping;
            this.depth = depth;
            line = events.line();
            anchor = events.anchor();
        }
    }

    public TreeReader(Problems problems) {
        this.problems = problems;
    }

    /** The keys and values of all files so far, those of an alias counted at each use. */
    public long values() {
        return values;
    }

    /** The file's one document, or null where it is empty or, with an error, no YAML. */
    public @Nullable YamlNode read(String name, Reader text) throws IOException {
        file = name;
        anchors.clear();
        // A text that is large for the heap is not held whole.
        long most = Math.min(memoryBytes / 32, 1 << 25);
        char[] chars = buffer;
        int length = 0;
        int read = 0;
        while (read >= 0 && length < most) {
            length += read;
            chars = length + CommonYaml.PADDING < chars.length ? chars : Arrays.copyOf(chars, 2 * chars.length);
            read = text.read(chars, length, chars.length - length - CommonYaml.PADDING);
        }
        length += Math.max(read, 0);
        buffer = chars.length <= MOST_KEPT_CHARS ? chars : buffer;
        CommonYaml common = read < 0 ? CommonYaml.scan(chars, length) : null;
        if (common != null) {
            return root(common);
        }
        PushbackReader again = new PushbackReader(text, length + 1);
        again.unread(chars, 0, length);
        return new FullYaml(name, again, problems).document(this);
    }

    @Nullable
    YamlNode root(YamlEvents events) throws IOException {
        open = null;
        memberCount = 0;
        Kind kind = events.next();
        if (kind == Kind.END) {
            return null;
        }
        // One loop: on a recursion, or on a method for each event, the JIT compiler spends longer than the file takes.
        for (; ; kind = events.next()) {
            int depth = open == null ? 1 : open.depth + 1;
            YamlNode node;
            if (kind == Kind.END) {
                node = close(Objects.requireNonNull(open));
            } else if (kind == Kind.ALIAS) {
                node = alias(events, events.text(), depth);
            } else if (kind == Kind.SEQUENCE || kind == Kind.MAPPING) {
                open = new OpenCollection(events, kind == Kind.MAPPING, depth);
                deepest = 0;
                hold(events, depth);
                continue;
            } else {
                long before = values;
                hold(events, depth);
                String anchor = events.anchor();
                node = new YamlNode.Scalar(file, events.line(), held(events.text()), kind == Kind.QUOTED);
                if (anchor != null) {
                    anchors.put(anchor, new Anchored(node, values - before, 0));
                }
            }
            if (open == null) {
                return node;
            }
            YamlNode.Scalar key = open.key;
            open.key = null;
            if (!open.isMapping) {
                push(node);
            } else if (key == null) {
                open.key = (YamlNode.Scalar) node;
            } else {
                add(open, key, node);
            }
        }
    }

    private void hold(YamlEvents events, int depth) {
        count(events, 1, depth);
        heldBytes += NODE_BYTES;
        if (heldBytes > memoryBytes) {
            throw problems.fatal(at(events), Compilation.tooLargeForHeap());
        }
    }

    private YamlNode alias(YamlEvents events, String name, int depth) {
        Anchored anchored = anchors.get(name);
        if (anchored == null) {
            throw problems.fatal(at(events), "*" + name + " refers to no anchor that ends before it in this file");
        }
        aliasedValues += anchored.values();
        if (aliasedValues > MAX_ALIASED_VALUES) {
            throw problems.fatal(at(events), "aliases expand to more than " + MAX_ALIASED_VALUES + " values");
        }
        count(events, anchored.values(), depth + anchored.height());
        return anchored.node();
    }

    private void count(YamlEvents events, long more, int depth) {
        problems.watchHeap();
        values += more;
        deepest = Math.max(deepest, depth);
        if (depth > MAX_DEPTH) {
            throw problems.fatal(at(events), "more than " + MAX_DEPTH + " levels of nesting");
        }
        if (values > MAX_VALUES) {
            throw problems.fatal(at(events), "the database has more than " + MAX_VALUES + " keys and values");
        }
    }

    /** The text, or an equal one that is held already. */
    private String held(String text) {
        int slot = text.hashCode() & (recent.length - 1);
        if (!text.equals(recent[slot])) {
            recent[slot] = text;
            heldBytes += TEXT_BYTES + text.length();
        }
        // Reading a long text takes as long as reading many short ones, each time that an alias repeats it.
        values += text.length() / 32;
        return recent[slot];
    }

    private void add(OpenCollection to, YamlNode.Scalar key, YamlNode node) {
        if (key.text.equals("<<") && !key.quoted) {
            to.merged = to.merged == null ? new ArrayList<>() : to.merged;
            Collections.addAll(to.merged, node instanceof YamlNode.Sequence list ? list.items : new YamlNode[] {node});
        } else {
            if (to.keys == null && memberCount - to.first > 2 * FEW_KEYS) {
                to.keys = keysFrom(to.first);
            }
            YamlNode same = to.keys == null ? keyFrom(to.first, key) : to.keys.putIfAbsent(key.text, key);
            if (same == null) {
                push(key);
                push(node);
            } else {
                problems.error(
                        key.origin(),
                        "duplicate key " + key.shown() + "; the first is on line "
                                + same.origin().line());
            }
        }
    }

    private YamlNode close(OpenCollection ended) {
        if (ended.merged != null) {
            merge(ended.merged, keysFrom(ended.first), ended.line);
        }
        YamlNode[] own = pop(ended.first);
        YamlNode node = ended.isMapping
                ? new YamlNode.Mapping(file, ended.line, own)
                : new YamlNode.Sequence(file, ended.line, own);
        if (ended.anchor != null) {
            anchors.put(ended.anchor, new Anchored(node, values - ended.valuesBefore, deepest - ended.depth));
        }
        deepest = Math.max(deepest, ended.deepestBefore);
        open = ended.outer;
        return node;
    }

    private void merge(List<YamlNode> merged, Map<String, YamlNode> keys, int line) {
        for (YamlNode node : merged) {
            if (!(node instanceof YamlNode.Mapping more)) {
                problems.error(new Origin(file, line), "<< merges mappings, but found " + node.shown());
                continue;
            }
            for (int i = 0; i < more.size(); i++) {
                if (keys.putIfAbsent(more.key(i).text, more.key(i)) == null) {
                    push(more.key(i));
                    push(more.value(i));
                }
            }
        }
    }

    private @Nullable YamlNode keyFrom(int first, YamlNode.Scalar key) {
        int at = YamlNode.Mapping.find(members, first, memberCount, key.text, key.hash);
        return at < 0 ? null : members[at];
    }

    private Map<String, YamlNode> keysFrom(int first) {
        Map<String, YamlNode> keys = new HashMap<>();
        for (int i = first; i < memberCount; i += 2) {
            keys.put(((YamlNode.Scalar) members[i]).text, members[i]);
        }
        return keys;
    }

    private void push(YamlNode member) {
        if (memberCount == members.length) {
            members = Arrays.copyOf(members, 2 * memberCount);
        }
        members[memberCount++] = member;
    }

    private YamlNode[] pop(int first) {
        YamlNode[] taken = new YamlNode[memberCount - first];
        System.arraycopy(members, first, taken, 0, taken.length);
        memberCount = first;
        return taken;
    }

    private Origin at(YamlEvents events) {
        return new Origin(file, events.line());
    }
}
