package dev.kiruna.srdb.internal.xtce.xml;

import dev.kiruna.core.DatabaseException;
import dev.kiruna.core.internal.model.Origin;
import dev.kiruna.srdb.internal.load.Problems;
import dev.kiruna.srdb.internal.load.TextFile;
import java.io.IOException;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** Parses a file into {@link Xml}, within limits, with what it includes but no document type or entity. */
public final class XmlReader {
    public static final int MAX_ELEMENTS = 3_000_000;
    public static final int MAX_DEPTH = 100;
    public static final int MAX_TOKEN_CHARS = 1 << 20;
    static final int MAX_DISTINCT_NAMES = 5_000;

    /** A larger file, and what any includes, is first measured without being kept, so that refusing it takes no memory. */
    private static final int SMALL_BYTES = 2 << 20;

    private static final Pattern DECLARED = Pattern.compile("<\\?xml[^>]*encoding\\s*=\\s*[\"']([A-Za-z][\\w.-]*)");

    private static final Set<String> XINCLUDE =
            Set.of("http://www.w3.org/2001/XInclude", "http://www.w3.org/2003/XInclude");

    private final Path path;
    private final String file;
    private final XmlIncludes includes;
    private final Problems problems;
    private final boolean keep;
    private final Map<String, String> localNames = new HashMap<>();
    private final Set<String> includeTags = new HashSet<>(Set.of("xi:include"));

    /** The elements that have not ended, with those of the files that include this one. */
    private final Deque<Open> open;

    /** The reading that only measures, until it is done. */
    private @Nullable XmlReader trial;

    private @Nullable Xml root;
    private boolean hasBase;
    private int line = 1;
    private int skippedLines;
    private int charsInToken;

    private record Open(Xml element, List<Xml> children, StringBuilder text) {}

    private XmlReader(Path path, XmlIncludes includes, Deque<Open> open, Problems problems, boolean keep) {
        this.path = path;
        this.file = path.toString();
        this.includes = includes;
        this.open = open;
        this.problems = problems;
        this.keep = keep;
    }

    static Xml read(Path path, XmlIncludes includes, Problems problems) throws IOException {
        Origin file = new Origin(path.toString(), 0);
        XmlReader reader = new XmlReader(path, includes, new ArrayDeque<>(), problems, true);
        reader.trial = new XmlReader(path, includes.trial(), new ArrayDeque<>(), problems, false);
        if (Files.size(path) > SMALL_BYTES) {
            reader.measure();
        }
        return reader.parse(file);
    }

    private void measure() throws IOException {
        XmlReader first = trial;
        trial = null;
        if (first != null) {
            first.parse(new Origin(file, 0));
        }
    }

    private Xml parse(Origin namedAt) throws IOException {
        includes.enter(path, namedAt);
        Matcher declared = DECLARED.matcher(TextFile.head(path, 200));
        Charset charset =
                declared.find() && Charset.isSupported(declared.group(1)) ? Charset.forName(declared.group(1)) : null;
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
        // Newer JDKs count each &amp; against these limits, which a large document would pass.
        factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", 0);
        factory.setProperty("jdk.xml.totalEntitySizeLimit", 0);
        factory.setProperty("jdk.xml.maxElementDepth", 0);
        try (Reader text = TextFile.open(path, charset, problems)) {
            XMLStreamReader xml = factory.createXMLStreamReader(new Metered(text));
            while (xml.hasNext()) {
                charsInToken = 0;
                int event = xml.next();
                take(xml, event);
                line = Math.max(line, xml.getLocation().getLineNumber() + skippedLines);
            }
        } catch (XMLStreamException e) {
            if (e.getLocation() != null) {
                line = Math.max(line, e.getLocation().getLineNumber() + skippedLines);
            }
            throw fatal("not well-formed XML: " + String.valueOf(e.getMessage()).replaceFirst("(?s).*?Message: ", ""));
        } catch (java.util.MissingResourceException e) {
            // The JDK's parser has no text for some of its errors within a document type.
            throw documentType();
        }
        includes.leave();
        return Objects.requireNonNull(root);
    }

    private void take(XMLStreamReader xml, int event) throws XMLStreamException {
        switch (event) {
            case XMLStreamConstants.START_ELEMENT -> start(xml);
            case XMLStreamConstants.END_ELEMENT -> {
                Open done = open.pop();
                done.element().close(done.children(), done.text().toString().strip());
            }
            case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA -> {
                Open current = open.peek();
                if (current != null && (!current.text().isEmpty() || !xml.isWhiteSpace())) {
                    current.text().append(xml.getTextCharacters(), xml.getTextStart(), xml.getTextLength());
                    if (current.text().length() > MAX_TOKEN_CHARS) {
                        throw tooLong();
                    }
                }
            }
            case XMLStreamConstants.PROCESSING_INSTRUCTION -> local(xml.getPITarget());
            case XMLStreamConstants.DTD -> throw documentType();
            default -> {}
        }
    }

    private void start(XMLStreamReader xml) throws XMLStreamException {
        problems.watchHeap();
        if (includes.countElement() > MAX_ELEMENTS) {
            throw fatal("more than the limit of " + MAX_ELEMENTS + " elements");
        }
        if (open.size() >= MAX_DEPTH) {
            throw fatal("elements are nested deeper than the limit of " + MAX_DEPTH);
        }
        List<String> attributes = new ArrayList<>();
        for (int i = 0; i < xml.getAttributeCount(); i++) {
            String prefix = xml.getAttributePrefix(i);
            boolean plain = prefix == null || prefix.isEmpty();
            String whole = plain ? xml.getAttributeLocalName(i) : prefix + ":" + xml.getAttributeLocalName(i);
            String name = local(whole);
            if (whole.startsWith("xmlns") && XINCLUDE.contains(xml.getAttributeValue(i))) {
                includeTags.add(plain ? "include" : name + ":include");
            }
            hasBase |= whole.equals("xml:base");
            // XTCE's attributes have no prefix. One with its element's is not foreign, so it is kept to be refused.
            if (plain ? !name.equals("xmlns") : xml.getLocalName().startsWith(prefix + ":")) {
                attributes.add(plain ? name : whole);
                attributes.add(xml.getAttributeValue(i));
            }
        }
        Open parent = open.peek();
        // The parser stands at the tag's end; within the root, the event before ended at its start.
        int startLine = root == null ? xml.getLocation().getLineNumber() + skippedLines : line;
        Xml element = new Xml(
                local(xml.getLocalName()),
                file,
                startLine,
                parent == null ? null : parent.element(),
                attributes.toArray(new String[0]));
        if (includeTags.contains(xml.getLocalName())) {
            Xml included = include(element);
            root = root == null ? included : root;
            skipContent(xml);
            return;
        }
        root = root == null ? element : root;
        if (parent != null && keep) {
            parent.children().add(element);
        }
        open.push(new Open(element, new ArrayList<>(), new StringBuilder()));
    }

    /** Reads the root element of another file in place of this one. */
    private Xml include(Xml include) {
        if (hasBase) {
            throw includes.refusal(include, "Kiruna does not apply xml:base; give the path relative to this file");
        }
        Path target = includes.target(include, path);
        if (Files.exists(target) && !Files.isRegularFile(target)) {
            throw includes.refusal(include, "expected a regular file, not a folder, pipe or device");
        }
        try {
            measure();
            return new XmlReader(target, includes, open, problems, keep).parse(include.origin());
        } catch (IOException e) {
            throw includes.refusal(include, Problems.reason(e));
        }
    }

    /** An include's fallback is never used: a database without one of its files is not the one that was meant. */
    private void skipContent(XMLStreamReader xml) throws XMLStreamException {
        for (int depth = 1; depth > 0; ) {
            int event = xml.next();
            depth += event == XMLStreamConstants.START_ELEMENT ? 1 : event == XMLStreamConstants.END_ELEMENT ? -1 : 0;
        }
    }

    /** The name without its prefix. The parser keeps every distinct name, so their number is limited. */
    private String local(String name) {
        String local = localNames.computeIfAbsent(name, whole -> whole.substring(whole.indexOf(':') + 1));
        if (localNames.size() > MAX_DISTINCT_NAMES) {
            throw fatal("more than the limit of " + MAX_DISTINCT_NAMES + " different names of elements and attributes");
        }
        return local;
    }

    private DatabaseException documentType() {
        return fatal("a DOCTYPE is not allowed, since Kiruna resolves no entity; XTCE needs none, so remove it");
    }

    private DatabaseException tooLong() {
        return fatal("a tag, text or comment is longer than the limit of " + MAX_TOKEN_CHARS + " characters");
    }

    private DatabaseException fatal(String message) {
        return problems.fatal(new Origin(file, line), message);
    }

    /** Stops the parser from gathering an endless token, and drops blank space before the declaration. */
    private final class Metered extends Reader {
        private final Reader in;
        private boolean started;

        Metered(Reader in) {
            this.in = in;
        }

        @Override
        public int read(char[] into, int offset, int length) throws IOException {
            if (!started) {
                started = true;
                int first = in.read();
                for (; Character.isWhitespace(first); first = in.read()) {
                    skippedLines += first == '\n' ? 1 : 0;
                }
                into[offset] = (char) first;
                return first < 0 ? -1 : 1 + Math.max(0, in.read(into, offset + 1, length - 1));
            }
            if (charsInToken > MAX_TOKEN_CHARS) {
                throw tooLong();
            }
            int read = in.read(into, offset, length);
            charsInToken += Math.max(read, 0);
            return read;
        }

        @Override
        public void close() throws IOException {
            in.close();
        }
    }
}
