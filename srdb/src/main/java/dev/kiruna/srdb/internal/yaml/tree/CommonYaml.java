package dev.kiruna.srdb.internal.yaml.tree;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Scans the YAML that databases are commonly written in, which in a new JVM takes a fraction of {@link FullYaml}'s time:
 * block and flow collections, anchors, scalars on one line, and block scalars of one paragraph. It reports no error.
 * At anything else, valid or not, it declines the whole file.
 */
final class CommonYaml implements YamlEvents {
    /** The room that the scanner needs after a text, to look ahead. */
    static final int PADDING = 4;

    private static final Kind[] KINDS = Kind.values();
    private static final int ANCHOR = KINDS.length;
    private static final int KIND_BITS = 3;
    private static final int MAX_DEPTH = 100;
    private static final int MAX_KEY_CHARS = 500;

    /** Stands after the text, in which it cannot occur. */
    private static final char EOF = 0;

    private final char[] in;
    private int at;
    private int line = 1;
    private int lineStart;
    private int lastEventAt;
    private int depth;

    /** For each event: its line and kind, and its text's start and end. A start of -1 makes the end an index. */
    private int[] events = new int[3 * 256];

    /** The texts that differ from their spelling. */
    private final List<String> texts = new ArrayList<>();

    private int size;
    private int current = -3;
    private @Nullable String anchor;

    /** What comes next in a flow collection. Its end may come instead, unless a value is due. */
    private enum Expected {
        ENTRY,
        VALUE,
        COMMA
    }

    private static final class Declined extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Declined() {
            super(null, null, false, false);
        }
    }

    private CommonYaml(char[] in) {
        this.in = in;
    }

    /** The events of the array's first characters, or null. The array must be longer by {@link #PADDING}. */
    static @Nullable CommonYaml scan(char[] text, int length) {
        Arrays.fill(text, length, length + PADDING, EOF);
        try {
            CommonYaml scanner = new CommonYaml(text);
            scanner.document(length);
            return scanner;
        } catch (Declined uncommon) {
            return null;
        }
    }

    @Override
    public Kind next() {
        current += 3;
        anchor = null;
        if (kind() == ANCHOR) {
            anchor = text();
            current += 3;
        }
        return KINDS[kind()];
    }

    private int kind() {
        return events[current] & ((1 << KIND_BITS) - 1);
    }

    @Override
    public String text() {
        int start = events[current + 1];
        int end = events[current + 2];
        return start < 0 ? texts.get(end) : new String(in, start, end - start);
    }

    @Override
    public @Nullable String anchor() {
        return anchor;
    }

    @Override
    public int line() {
        // A value starts at its anchor.
        return events[anchor == null ? current : current - 3] >>> KIND_BITS;
    }

    private static void require(boolean common) {
        if (!common) {
            throw new Declined();
        }
    }

    private void emit(int kind, int onLine, int start, int end) {
        require(at - lastEventAt < FullYaml.MAX_VALUE_CHARS / 4);
        lastEventAt = at;
        if (size == events.length) {
            events = Arrays.copyOf(events, 2 * size);
        }
        events[size++] = (onLine << KIND_BITS) | kind;
        events[size++] = start;
        events[size++] = end;
    }

    private void emitQuoted(int onLine, String text) {
        emit(Kind.QUOTED.ordinal(), onLine, -1, texts.size());
        texts.add(text);
    }

    private void open(Kind kind) {
        require(++depth < MAX_DEPTH);
        emit(kind.ordinal(), line, 0, 0);
    }

    private void close() {
        depth--;
        emit(Kind.END.ordinal(), line, 0, 0);
    }

    private void document(int length) {
        for (int i = 0; i < length; i++) {
            char c = in[i];
            if ((c < ' ' || c > '~') && c != '\n') {
                require(c > 0xA0 && c < 0xD800 && c != 0x2028 && c != 0x2029);
            }
        }
        skipBlanks();
        if (at == lineStart && in[at] == '-' && in[at + 1] == '-' && in[at + 2] == '-' && isBlank(at + 3)) {
            at += 3;
            nextLine();
        }
        block(-1, false);
        require(at == length && at - lastEventAt < FullYaml.MAX_VALUE_CHARS / 4);
    }

    private boolean isBlank(int index) {
        return in[index] <= ' ';
    }

    private void skipSpaces() {
        while (in[at] == ' ') {
            at++;
        }
    }

    /** Passes spaces and a comment, and tells whether the line ends there. */
    private boolean endsLine() {
        skipSpaces();
        if (in[at] == '#') {
            require(at == lineStart || in[at - 1] == ' ');
            toLineEnd();
        }
        return isBlank(at);
    }

    private void toLineEnd() {
        while (in[at] >= ' ') {
            at++;
        }
    }

    private void skipBlanks() {
        while (endsLine() && in[at] != EOF) {
            line++;
            lineStart = ++at;
        }
    }

    private void nextLine() {
        require(endsLine());
        skipBlanks();
    }

    private int column() {
        return in[at] == EOF ? -1 : at - lineStart;
    }

    private boolean atDash() {
        return in[at] == '-' && isBlank(at + 1);
    }

    /** A value that may be a block collection. Like every block value, it leaves off at the next line's content. */
    private void block(int indent, boolean anchored) {
        int column = column();
        if (atDash()) {
            open(Kind.SEQUENCE);
            while (column() == column && atDash()) {
                at++;
                entry(column, false);
            }
            close();
        } else if (atKey()) {
            open(Kind.MAPPING);
            while (column() == column) {
                require(key());
                entry(column, true);
            }
            close();
        } else {
            inline(indent, anchored);
        }
    }

    private boolean atKey() {
        if (in[at] != '"' && in[at] != '\'' && !startsPlain()) {
            return false;
        }
        int atBefore = at;
        int sizeBefore = size;
        boolean isKey = key();
        at = atBefore;
        size = sizeBefore;
        return isKey;
    }

    /** Reads a scalar, and the colon that makes it a key if there is one. */
    private boolean key() {
        int start = at;
        scalar(false);
        return endsKey(start);
    }

    private boolean endsKey(int start) {
        skipSpaces();
        return in[at] == ':' && isBlank(++at) && at - start < MAX_KEY_CHARS;
    }

    /** What follows a key or a dash of the collection at this column. */
    private void entry(int indent, boolean ofMapping) {
        int entryLine = line;
        skipSpaces();
        boolean anchored = takeAnchor();
        if (endsLine()) {
            skipBlanks();
            if (column() > indent || (ofMapping && column() == indent && atDash())) {
                block(indent, anchored);
            } else {
                emit(Kind.PLAIN.ordinal(), entryLine, 0, 0);
            }
        } else if (ofMapping || anchored) {
            inline(indent, anchored);
        } else {
            block(indent, false);
        }
        require(column() <= indent);
    }

    private void inline(int indent, boolean anchored) {
        if (in[at] == '>' || in[at] == '|') {
            paragraph(indent);
        } else if (in[at] == '[' || in[at] == '{') {
            flow();
        } else if (in[at] == '*') {
            require(!anchored);
            name(Kind.ALIAS.ordinal());
        } else {
            scalar(false);
        }
        nextLine();
    }

    /** A flow collection with all that it holds. As a recursion, it would occupy the JIT compiler for a third of a second. */
    private void flow() {
        int outside = depth;
        // A bit for each open collection, the innermost lowest.
        long mappings = 0;
        Expected next = Expected.VALUE;
        while (true) {
            boolean inMapping = (mappings & 1) != 0;
            if (next != Expected.VALUE && in[at] == (inMapping ? '}' : ']')) {
                at++;
                close();
                if (depth == outside) {
                    return;
                }
                mappings >>>= 1;
                next = Expected.COMMA;
            } else if (next == Expected.COMMA) {
                require(in[at++] == ',');
                next = Expected.ENTRY;
            } else {
                boolean isKey = inMapping && next == Expected.ENTRY;
                boolean anchored = !isKey && takeAnchor();
                int start = at;
                next = isKey ? Expected.VALUE : Expected.COMMA;
                if (!isKey && (in[at] == '[' || in[at] == '{')) {
                    require(depth - outside < Long.SIZE);
                    open(in[at] == '[' ? Kind.SEQUENCE : Kind.MAPPING);
                    mappings = (mappings << 1) | (in[at++] == '{' ? 1 : 0);
                    next = Expected.ENTRY;
                } else if (!isKey && in[at] == '*') {
                    require(!anchored);
                    name(Kind.ALIAS.ordinal());
                } else {
                    scalar(true);
                    require(!isKey || endsKey(start));
                }
            }
            skipBlanks();
        }
    }

    private boolean takeAnchor() {
        if (in[at] != '&') {
            return false;
        }
        name(ANCHOR);
        require(isBlank(at));
        skipSpaces();
        return true;
    }

    private void name(int kind) {
        int start = ++at;
        while (Character.isLetterOrDigit(in[at]) || in[at] == '_' || in[at] == '-') {
            at++;
        }
        require(at > start);
        emit(kind, line, start, at);
    }

    private boolean startsPlain() {
        char c = in[at];
        if (c == '-' || c == '.') {
            // In the first column, these may mark a document's start or end.
            return at > lineStart && !isBlank(at + 1) && !isFlowMark(in[at + 1]);
        }
        return c > ' ' && "?:,[]{}#&*!|>'\"%@`".indexOf(c) < 0;
    }

    private static boolean isFlowMark(char c) {
        return c == ',' || c == '[' || c == ']' || c == '{' || c == '}' || c == '?';
    }

    private void scalar(boolean flow) {
        if (in[at] == '"' || in[at] == '\'') {
            quoted(in[at]);
            return;
        }
        require(startsPlain());
        int start = at;
        int end = at;
        for (char c = in[at]; c >= ' '; c = in[++at]) {
            if (c == ':'
                    ? isBlank(at + 1) || (flow && isFlowMark(in[at + 1]))
                    : (c == '#' && end < at) || (flow && isFlowMark(c))) {
                break;
            }
            end = c == ' ' ? end : at + 1;
        }
        emit(Kind.PLAIN.ordinal(), line, start, end);
    }

    private void quoted(char quote) {
        StringBuilder text = new StringBuilder();
        char escape = quote == '"' ? '\\' : quote;
        int start = ++at;
        for (; in[at] != quote || (quote == escape && in[at + 1] == quote); at++) {
            require(in[at] >= ' ');
            if (in[at] == escape) {
                text.append(in, start, at - start);
                start = ++at;
                require(in[at] == quote || in[at] == escape);
            }
        }
        emitQuoted(line, text.append(in, start, at++ - start).toString());
    }

    /** A block scalar whose lines are all indented alike, without an empty one between them. */
    private void paragraph(int indent) {
        int firstLine = line;
        char joint = in[at++] == '>' ? ' ' : '\n';
        boolean strip = in[at] == '-';
        at += strip ? 1 : 0;
        require(in[at] == '\n');
        int margin = nextIndent();
        require(margin > Math.max(indent, 0) && !isBlank(at + 1 + margin));
        StringBuilder text = new StringBuilder();
        while (nextIndent() == margin && !isBlank(at + 1 + margin)) {
            line++;
            lineStart = ++at;
            toLineEnd();
            require(in[at] == '\n');
            text.append(in, lineStart + margin, at - lineStart - margin).append(joint);
        }
        while (nextIndent() < margin && in[at + 1 + nextIndent()] == '\n') {
            line++;
            at += 1 + nextIndent();
        }
        require(nextIndent() < margin);
        text.setLength(text.length() - 1);
        emitQuoted(firstLine, text.append(strip ? "" : "\n").toString());
    }

    /** At a line's end, the spaces that start the next. */
    private int nextIndent() {
        int spaces = 0;
        while (in[at + 1 + spaces] == ' ') {
            spaces++;
        }
        return spaces;
    }
}
