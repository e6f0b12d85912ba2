package dev.kiruna.srdb.internal.yaml.tree;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.io.ContentReference;
import com.fasterxml.jackson.core.io.IOContext;
import com.fasterxml.jackson.dataformat.yaml.YAMLFactory;
import com.fasterxml.jackson.dataformat.yaml.YAMLParser;
import dev.kiruna.core.DatabaseException;
import dev.kiruna.core.internal.model.Origin;
import dev.kiruna.srdb.internal.load.Printable;
import dev.kiruna.srdb.internal.load.Problems;
import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.events.AliasEvent;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.NodeEvent;
import org.yaml.snakeyaml.events.ScalarEvent;

/** Parses the files of one database into {@link YamlNode}s, within limits that hold for all of them together. */
public final class TreeReader {
    static final int MAX_DEPTH = 150;
    static final int MAX_VALUES = 20_000_000;
    static final int MAX_ALIASED_VALUES = 2_000_000;
    static final int MAX_VALUE_CHARS = 1 << 20;

    private static final int NODE_BYTES = 40;
    private static final int TEXT_BYTES = 40;

    /** The tree may take half of the heap; the definitions made of it need the rest. */
    private final long memoryBytes = Runtime.getRuntime().maxMemory() / 2;

    private final Problems problems;
    private final Map<String, Anchored> anchors = new HashMap<>();
    /** Recent texts, so that the keys and types of a large file are held once. */
    private final String[] recent = new String[1 << 12];

    private String file = "";
    private long heldBytes;
    private long values;
    private long aliasedValues;
    private int deepest;
    /** The first line with a no-break space where a space has a meaning, or 0. */
    private int noBreakLine;

    private record Anchored(YamlNode node, long values, int height) {}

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
        noBreakLine = 0;
        try (Parser parser = new Factory().open(new Guard(text))) {
            try {
                YamlNode root = parser.nextToken() == null ? null : value(parser, 1);
                if (parser.nextToken() != null
                        && !(parser.event() instanceof ScalarEvent e
                                && e.getValue().isEmpty())) {
                    problems.error(at(parser), "a second YAML document starts here; put it in a file of its own");
                }
                return root;
            } catch (JacksonException e) {
                syntaxError(parser, e);
                return null;
            }
        }
    }

    private void syntaxError(Parser parser, JacksonException e) {
        if (e.getCause() instanceof MarkedYAMLException marked && marked.getProblemMark() != null) {
            int line = marked.getProblemMark().getLine() + 1;
            String advice = noBreakLine > 0 && noBreakLine <= line
                    ? "; line " + noBreakLine + " has a no-break space, which YAML takes for no space"
                    : "; indent with spaces, and quote a value that starts with ! or holds , [ ] { } or \": \"";
            String context = marked.getContext() == null || marked.getContextMark() == null
                    ? ""
                    : " (" + marked.getContext() + " from line "
                            + (marked.getContextMark().getLine() + 1) + ")";
            problems.error(
                    new Origin(file, line),
                    "not valid YAML at column " + (marked.getProblemMark().getColumn() + 1) + ": " + marked.getProblem()
                            + context + advice);
        } else if (e.getOriginalMessage().startsWith("Expected a field name")) {
            problems.error(at(parser), "a key must be plain text, not a list, a mapping or an alias");
        } else {
            problems.error(at(parser), "not valid YAML: " + e.getOriginalMessage());
        }
    }

    private YamlNode value(Parser parser, int depth) throws IOException {
        long before = values;
        int deepestBefore = deepest;
        deepest = 0;
        Event event = parser.event();
        YamlNode node;
        if (event instanceof AliasEvent alias) {
            node = alias(parser, alias.getAnchor(), depth);
        } else {
            count(parser, 1, depth);
            heldBytes += NODE_BYTES;
            if (heldBytes > memoryBytes) {
                throw problems.fatal(at(parser), Problems.tooLargeForHeap());
            }
            if (event instanceof ScalarEvent scalar) {
                node = scalar(parser, scalar);
            } else {
                node = parser.currentToken() == JsonToken.START_ARRAY
                        ? sequence(parser, depth)
                        : mapping(parser, depth);
            }
            if (event instanceof NodeEvent anchored && anchored.getAnchor() != null) {
                anchors.put(anchored.getAnchor(), new Anchored(node, values - before, deepest - depth));
            }
        }
        deepest = Math.max(deepest, deepestBefore);
        return node;
    }

    private YamlNode alias(Parser parser, String name, int depth) {
        Anchored anchored = anchors.get(name);
        if (anchored == null) {
            throw problems.fatal(at(parser), "*" + name + " refers to no anchor that ends before it in this file");
        }
        aliasedValues += anchored.values();
        if (aliasedValues > MAX_ALIASED_VALUES) {
            throw problems.fatal(at(parser), "aliases expand to more than " + MAX_ALIASED_VALUES + " values");
        }
        count(parser, anchored.values(), depth + anchored.height());
        return anchored.node();
    }

    private void count(Parser parser, long more, int depth) {
        values += more;
        deepest = Math.max(deepest, depth);
        if (depth > MAX_DEPTH) {
            throw problems.fatal(at(parser), "more than " + MAX_DEPTH + " levels of nesting");
        }
        if (values > MAX_VALUES) {
            throw problems.fatal(at(parser), "the database has more than " + MAX_VALUES + " keys and values");
        }
    }

    private YamlNode.Scalar scalar(Parser parser, ScalarEvent event) {
        String text = event.getValue();
        String tag = event.getTag();
        if (tag != null && !tag.startsWith("tag:yaml.org,2002:")) {
            problems.error(at(parser), "YAML reads " + tag + " as a tag; quote a value that starts with !");
        }
        int slot = text.hashCode() & (recent.length - 1);
        if (!text.equals(recent[slot])) {
            recent[slot] = text;
            heldBytes += TEXT_BYTES + text.length();
        }
        // Reading a long text takes as long as reading many short ones, each time that an alias repeats it.
        values += text.length() / 32;
        return new YamlNode.Scalar(
                file, parser.line(), recent[slot], !event.isPlain() || "tag:yaml.org,2002:str".equals(tag));
    }

    private YamlNode sequence(Parser parser, int depth) throws IOException {
        int line = parser.line();
        List<YamlNode> items = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            items.add(value(parser, depth + 1));
        }
        return new YamlNode.Sequence(file, line, items);
    }

    private YamlNode mapping(Parser parser, int depth) throws IOException {
        int line = parser.line();
        List<YamlNode> pairs = new ArrayList<>();
        Map<String, YamlNode> keys = new HashMap<>();
        List<YamlNode> merged = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_OBJECT) {
            YamlNode.Scalar key = (YamlNode.Scalar) value(parser, depth + 1);
            parser.nextToken();
            YamlNode value = value(parser, depth + 1);
            if (key.text.equals("<<") && !key.quoted) {
                merged.addAll(value instanceof YamlNode.Sequence list ? list.items : List.of(value));
                continue;
            }
            YamlNode first = keys.putIfAbsent(key.text, key);
            if (first == null) {
                pairs.add(key);
                pairs.add(value);
            } else {
                problems.error(
                        key.origin(),
                        "duplicate key " + key.shown() + "; the first is on line "
                                + first.origin().line());
            }
        }
        for (YamlNode node : merged) {
            if (!(node instanceof YamlNode.Mapping more)) {
                problems.error(new Origin(file, line), "<< merges mappings, but found " + node.shown());
                continue;
            }
            for (int i = 0; i < more.size(); i++) {
                if (keys.putIfAbsent(more.key(i).text, more.key(i)) == null) {
                    pairs.add(more.key(i));
                    pairs.add(more.value(i));
                }
            }
        }
        return new YamlNode.Mapping(file, line, pairs);
    }

    private Origin at(Parser parser) {
        return new Origin(file, parser.line());
    }

    /** Gives a line to what the parser would refuse without one, and stops it from buffering an endless value. */
    private final class Guard extends FilterReader {
        private int line = 1;
        private long valuesSeen = -1;
        private long charsSince;
        private boolean blank = true;
        private boolean comment;

        Guard(Reader in) {
            super(in);
        }

        @Override
        public int read(char[] into, int offset, int length) throws IOException {
            int read = super.read(into, offset, length);
            charsSince = values == valuesSeen ? charsSince : 0;
            valuesSeen = values;
            for (int i = offset; i < offset + read; i++) {
                char c = into[i];
                if (c == '\u00A0' && noBreakLine == 0 && (blank || (i > offset && into[i - 1] == ':'))) {
                    noBreakLine = line;
                }
                if (c == '\n') {
                    line++;
                    charsSince -= comment ? Math.min(charsSince, 200) : 0;
                    blank = true;
                    comment = false;
                } else if (Character.isISOControl(c) && c != '\t' && c != '\r' && c != 0x85) {
                    throw refuse("the control character " + Printable.of(String.valueOf(c)) + " cannot stand in YAML");
                } else if (blank && c != ' ') {
                    blank = false;
                    comment = c == '#';
                }
                if (++charsSince > MAX_VALUE_CHARS) {
                    throw refuse("a value has more than " + MAX_VALUE_CHARS + " characters; is a quote not closed?");
                }
            }
            return read;
        }

        private DatabaseException refuse(String message) {
            return problems.fatal(new Origin(file, line), message);
        }
    }

    private static final class Factory extends YAMLFactory {
        private static final long serialVersionUID = 1L;

        Parser open(Reader reader) {
            LoaderOptions options = new LoaderOptions();
            options.setCodePointLimit(Integer.MAX_VALUE);
            return new Parser(_createContext(ContentReference.unknown(), false), options, reader);
        }
    }

    /** Jackson's parser, with the quoting and the anchor of a scalar, which its API hides. */
    private static final class Parser extends YAMLParser {
        Parser(IOContext context, LoaderOptions options, Reader reader) {
            super(context, 0, 0, options, null, reader);
        }

        @Override
        @SuppressWarnings("checkstyle:MethodName")
        protected JsonToken _decodeScalar(ScalarEvent scalar) {
            _textValue = scalar.getValue();
            return JsonToken.VALUE_STRING;
        }

        Event event() {
            return _lastEvent;
        }

        int line() {
            return _lastEvent == null ? 1 : _lastEvent.getStartMark().getLine() + 1;
        }
    }
}
