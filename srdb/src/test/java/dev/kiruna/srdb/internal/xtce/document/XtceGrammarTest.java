package dev.kiruna.srdb.internal.xtce.document;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kiruna.core.Database;
import dev.kiruna.core.DatabaseException;
import dev.kiruna.core.PacketType;
import dev.kiruna.core.internal.catalog.Catalog;
import dev.kiruna.srdb.Databases;
import dev.kiruna.srdb.internal.xtce.Doc;
import dev.kiruna.srdb.internal.xtce.XtceDocsTest;
import dev.kiruna.srdb.internal.yaml.write.YamlWriter;
import dev.kiruna.testing.Shared;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;
import org.w3c.dom.ls.DOMImplementationLS;
import org.w3c.dom.ls.LSSerializer;

/** The lists of the {@link Grammar} cover the schemas, and say the truth about the loader. */
class XtceGrammarTest {
    @TempDir
    Path folder;

    private Element sample;
    private String unchanged;

    @BeforeEach
    void start() throws Exception {
        try (InputStream in = getClass().getResourceAsStream("every-element.xml")) {
            sample = DocumentBuilderFactory.newDefaultInstance()
                    .newDocumentBuilder()
                    .parse(in)
                    .getDocumentElement();
        }
        unchanged = outcome();
        assertThat(load().packetTypes()).extracting(PacketType::name).contains("P", "C");
    }

    private Database load() {
        LSSerializer writer =
                ((DOMImplementationLS) sample.getOwnerDocument().getImplementation()).createLSSerializer();
        writer.getDomConfig().setParameter("xml-declaration", false);
        writer.getDomConfig().setParameter("namespaces", false);
        return Databases.load(Doc.write(folder, writer.writeToString(sample)));
    }

    /** All that the sample loads to, without line numbers. */
    private String outcome() {
        try {
            Database database = load();
            StringWriter yaml = new StringWriter();
            YamlWriter.write(Catalog.of(database).schemas().get(0), yaml);
            return (yaml + "\n" + database.warnings()).replaceAll("(xml:|line )\\d+", "");
        } catch (DatabaseException e) {
            return e.getMessage();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private String outcomeWith(Element element, String attribute, String value) {
        String before = element.getAttribute(attribute);
        element.setAttribute(attribute, value);
        String outcome = outcome();
        if (before.isEmpty()) {
            element.removeAttribute(attribute);
        } else {
            element.setAttribute(attribute, before);
        }
        return outcome;
    }

    private static String kind(String tag) {
        return tag.replaceFirst("(Parameter|Ar?gument)Type$", "");
    }

    private static List<Element> elements(NodeList nodes) {
        return IntStream.range(0, nodes.getLength())
                .mapToObj(nodes::item)
                .filter(Element.class::isInstance)
                .map(Element.class::cast)
                .toList();
    }

    private List<Element> all() {
        return elements(sample.getOwnerDocument().getElementsByTagName("*"));
    }

    private List<Element> ofKind(String kind) {
        return all().stream().filter(one -> kind(one.getTagName()).equals(kind)).toList();
    }

    @Test
    void eachElementThatIsReadHasAnEffect() {
        Set<String> idle = new TreeSet<>(Grammar.READ);
        for (Element element : all()) {
            if (element != sample && idle.contains(element.getTagName())) {
                Node parent = element.getParentNode();
                Node next = element.getNextSibling();
                parent.removeChild(element);
                if (!outcome().equals(unchanged)) {
                    idle.remove(element.getTagName());
                }
                parent.insertBefore(element, next);
            }
        }
        assertThat(idle).isEmpty();
    }

    /** Nonsense in an attribute must be noticed; where the lists themselves notice it, two known values must differ. */
    @Test
    void eachAttributeThatIsReadHasAnEffect() {
        Set<String> idle = new TreeSet<>();
        Grammar.READ_ATTRIBUTES.forEach((kind, attributes) -> attributes.forEach((attribute, known) -> {
            Set<String> tried = known.size() > 1 ? known : Set.of("?");
            if (ofKind(kind).stream()
                    .noneMatch(element -> tried.stream()
                            .anyMatch(value ->
                                    !outcomeWith(element, attribute, value).equals(unchanged)))) {
                idle.add(kind + " " + attribute);
            }
        }));
        assertThat(idle).isEmpty();
    }

    @Test
    void hintsAndForeignAttributesHaveNone() {
        Grammar.HINT_ATTRIBUTES.forEach((kind, hints) -> {
            assertThat(ofKind(kind)).isNotEmpty();
            ofKind(kind).forEach(element -> hints.forEach(hint -> element.setAttribute(hint, "1")));
        });
        sample.setAttribute("xmlns:other", "urn:other");
        all().forEach(element -> element.setAttribute("other:sizeInBits", "3"));
        assertThat(outcome()).isEqualTo(unchanged);
    }

    @Test
    void anUnknownAttributeCostsTheDefinitionAroundIt() {
        Set<String> seen = new HashSet<>();
        for (Element element : all()) {
            boolean owned = false;
            boolean harmless = false;
            for (Node at = element; at instanceof Element one; at = at.getParentNode()) {
                owned |= one.getTagName().matches(".*Type|Parameter|.*Container|MetaCommand|MathAlgorithm");
                harmless |= Grammar.HARMLESS.contains(one.getTagName());
            }
            if (Grammar.READ.contains(element.getTagName()) && seen.add(element.getTagName())) {
                assertThat(outcomeWith(element, "surprise", "1").replaceFirst("(?s).*\n", ""))
                        .containsPattern("the attribute surprise of " + element.getTagName() + " is not supported"
                                + (owned && !harmless ? "; .*(left undefined|not computed)" : ", and is ignored"));
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <x:IntegerDataEncoding x:sizeInBits="16"/> | the attribute x:sizeInBits
            <BinaryDataEncoding><SizeInBits><FixedValue>8</FixedValue><LeadingSize/></SizeInBits></BinaryDataEncoding> | LeadingSize in SizeInBits
            <BinaryDataEncoding><SizeInBits><FixedValue>8</FixedValue><DynamicValue/></SizeInBits></BinaryDataEncoding> | a further DynamicValue
            """)
    void refusesWhatIsKnownButNotReadInThatPlace(String encoding, String reason) {
        Doc doc = new Doc(folder).type("Integer", "T", encoding).packet("{X:T}");
        assertThat(doc.load().warnings())
                .anyMatch(warning ->
                        warning.contains(doc.place(encoding) + reason) && warning.endsWith("P is left undefined"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<BinaryEncoding><ByteOrderList/></BinaryEncoding>",
                "<BinaryEncoding byteOrder='leastSignificantByteFirst'/>"
            })
    void refusesAByteOrderOfAWholeContainer(String encoding) {
        Doc doc = new Doc(folder).container("name='P'", "{X:u16}", Doc.base("Root", Doc.is("APID", 1)) + encoding);
        assertThat(doc.load().warnings())
                .anyMatch(warning -> warning.endsWith("in BinaryEncoding is not supported; P is left undefined"));
    }

    /** Each child and attribute that a schema gives to an element that is read is in a list, for that very element. */
    @ParameterizedTest
    @ValueSource(strings = {"1.1", "1.2", "1.3"})
    void coversTheSchema(String version) throws Exception {
        Element schema = DocumentBuilderFactory.newDefaultNSInstance()
                .newDocumentBuilder()
                .parse(Shared.path("data/xtce-xsd/SpaceSystemV" + version + ".xsd")
                        .toFile())
                .getDocumentElement();
        SchemaWalk walk = new SchemaWalk(XtceDocsTest.listed("refused"));
        elements(schema.getChildNodes()).stream()
                .filter(one -> !one.getLocalName().equals("element"))
                .forEach(type -> walk.types.put(type.getAttribute("name"), type));
        walk.within(walk.types.get("SpaceSystemType"), "", "SpaceSystem");
        assertThat(walk.attributes).contains("SplinePoint raw", "Integer baseType", "ArgumentAssignment argumentValue");
        assertThat(walk.unlisted).isEmpty();
    }

    private static final class SchemaWalk {
        final Map<String, Element> types = new HashMap<>();
        final Set<String> attributes = new HashSet<>();
        final Set<String> unlisted = new TreeSet<>();
        private final Set<List<Object>> seen = new HashSet<>();
        private final Set<String> refused;

        SchemaWalk(Set<String> refused) {
            this.refused = refused;
        }

        void within(Element node, String parent, String kind) {
            if (!seen.add(List.of(node, parent, kind))) {
                return;
            }
            List<Element> parts = new ArrayList<>(elements(node.getChildNodes()));
            Element type = types.get((node.getAttribute("type") + node.getAttribute("base") + node.getAttribute("ref"))
                    .replace("xtce:", ""));
            if (type != null) {
                parts.add(type);
            }
            for (Element part : parts) {
                String name =
                        part.getAttribute("name") + part.getAttribute("ref").replace("xtce:", "");
                switch (part.getLocalName()) {
                    case "attribute" -> attribute(kind, name);
                    case "element" -> element(part, parent, kind, name);
                    default -> within(part, parent, kind);
                }
            }
        }

        private void attribute(String kind, String name) {
            attributes.add(kind + " " + name);
            if (!name.startsWith("xml:")
                    && !Grammar.LABELS.contains(name)
                    && !Grammar.HINT_ATTRIBUTES.getOrDefault(kind, Set.of()).contains(name)
                    && !Grammar.READ_ATTRIBUTES.getOrDefault(kind, Map.of()).containsKey(name)) {
                unlisted.add("the attribute " + name + " of " + kind);
            }
        }

        private void element(Element declaration, String parent, String kind, String name) {
            Set<String> read = Grammar.children(parent, kind);
            if (read.contains(name) || read.contains(name + "*")) {
                within(declaration, kind, kind(name));
            } else if (!Grammar.DESCRIPTIVE.contains(name)
                    && !Grammar.IGNORED.contains(name)
                    && !refused.contains(name)
                    && !(kind.equals("BinaryEncoding") && name.equals("ByteOrderList"))) {
                unlisted.add(name + " in " + kind);
            }
        }
    }
}
