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
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.events.AliasEvent;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.NodeEvent;
import org.yaml.snakeyaml.events.ScalarEvent;

/** Parses any YAML, with SnakeYAML, and words its syntax errors. */
final class FullYaml implements YamlEvents {
    static final int MAX_VALUE_CHARS = 1 << 20;

    private final String file;
    private final Problems problems;
    private final Parser parser;
    private long events;
    /** The first line with a no-break space where a space has a meaning, or 0. */
    private int noBreakLine;

    FullYaml(String file, Reader text, Problems problems) {
        this.file = file;
        this.problems = problems;
        parser = new Factory().open(new Guard(text));
    }

    /** The tree that the reader makes of the file's one document, or null. */
    @Nullable
    YamlNode document(TreeReader reader) throws IOException {
        try (parser) {
            YamlNode root = reader.root(this);
            if (parser.nextToken() != null
                    && !(parser.event() instanceof ScalarEvent e && e.getValue().isEmpty())) {
                problems.error(here(), "a second YAML document starts here; put it in a file of its own");
            }
            return root;
        } catch (JacksonException e) {
            syntaxError(e);
            return null;
        }
    }

    @Override
    public Kind next() throws IOException {
        JsonToken token = parser.nextToken();
        events++;
        if (token == null || token.isStructEnd()) {
            return Kind.END;
        }
        if (parser.event() instanceof ScalarEvent scalar) {
            String tag = scalar.getTag();
            if (tag != null && !tag.startsWith("tag:yaml.org,2002:")) {
                problems.error(here(), "YAML reads " + tag + " as a tag; quote a value that starts with !");
            }
            return scalar.isPlain() && !"tag:yaml.org,2002:str".equals(tag) ? Kind.PLAIN : Kind.QUOTED;
        }
        if (parser.event() instanceof AliasEvent) {
            return Kind.ALIAS;
        }
        return token == JsonToken.START_ARRAY ? Kind.SEQUENCE : Kind.MAPPING;
    }

    @Override
    public String text() {
        return parser.event() instanceof AliasEvent alias
                ? alias.getAnchor()
                : ((ScalarEvent) parser.event()).getValue();
    }

    @Override
    public @Nullable String anchor() {
        return ((NodeEvent) parser.event()).getAnchor();
    }

    @Override
    public int line() {
        return parser.line();
    }

    private Origin here() {
        return new Origin(file, line());
    }

    private void syntaxError(JacksonException e) {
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
            problems.error(here(), "a key must be plain text, not a list, a mapping or an alias");
        } else {
            problems.error(here(), "not valid YAML: " + e.getOriginalMessage());
        }
    }

    /** Gives a line to what the parser would refuse without one, and stops it from buffering an endless value. */
    private final class Guard extends FilterReader {
        private int line = 1;
        private long eventsSeen = -1;
        private long charsSince;
        private boolean blank = true;
        private boolean comment;

        Guard(Reader in) {
            super(in);
        }

        @Override
        public int read(char[] into, int offset, int length) throws IOException {
            int read = super.read(into, offset, length);
            charsSince = events == eventsSeen ? charsSince : 0;
            eventsSeen = events;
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
