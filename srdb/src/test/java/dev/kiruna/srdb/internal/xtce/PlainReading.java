package dev.kiruna.srdb.internal.xtce;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/** A second reading of XTCE whose entries simply follow each other. It shares no code with Kiruna. */
final class PlainReading {
    private record Field(String kind, int bits, int perLength) {}

    private final Map<String, Element> named = new HashMap<>();
    private final Map<String, List<Field>> layouts = new HashMap<>();

    PlainReading(Path file) {
        try {
            Element root = DocumentBuilderFactory.newDefaultNSInstance()
                    .newDocumentBuilder()
                    .parse(file.toFile())
                    .getDocumentElement();
            for (Element element : all(root, "*")) {
                named.put(element.getParentNode().getLocalName() + element.getAttribute("name"), element);
            }
        } catch (IOException | ParserConfigurationException | SAXException e) {
            throw new IllegalStateException(e);
        }
    }

    /** The raw values of the container in these bytes, in order. */
    List<Object> of(String container, byte[] packet) {
        List<Object> values = new ArrayList<>();
        int at = 0;
        for (Field field : layouts.computeIfAbsent(container, this::fields)) {
            int bits = field.bits() + field.perLength() * (packet.length - 7);
            long word = 0;
            for (int bit = at; bit < at + bits; bit++) {
                word = word << 1 | (packet[bit / 8] >> (7 - bit % 8) & 1);
            }
            values.add(
                    switch (field.kind()) {
                        case "twosComplement" -> Long.valueOf(word << -bits >> -bits);
                        case "float" -> Double.valueOf(Float.intBitsToFloat((int) word));
                        case "bytes" -> HexFormat.of().formatHex(packet, at / 8, (at + bits) / 8);
                        case "text" ->
                            new String(packet, at / 8, bits / 8, StandardCharsets.UTF_8).replaceAll("\0+$", "");
                        default -> Long.valueOf(word);
                    });
            at += bits;
        }
        return values;
    }

    private List<Field> fields(String name) {
        Element container = named.get("ContainerSet" + name);
        List<Field> fields = new ArrayList<>();
        all(container, "BaseContainer").forEach(base -> fields.addAll(fields(base.getAttribute("containerRef"))));
        for (Element entry : all(all(container, "EntryList").get(0), "*")) {
            if (entry.hasAttribute("containerRef")) {
                fields.addAll(fields(entry.getAttribute("containerRef")));
            } else {
                Element parameter = named.get("ParameterSet" + entry.getAttribute("parameterRef"));
                fields.add(field(named.get("ParameterTypeSet" + parameter.getAttribute("parameterTypeRef"))));
            }
        }
        return fields;
    }

    private static Field field(Element type) {
        Element data = all(type, "*").stream()
                .filter(one -> one.getLocalName().endsWith("DataEncoding"))
                .findFirst()
                .orElseThrow();
        return switch (data.getLocalName()) {
            case "IntegerDataEncoding" -> new Field(data.getAttribute("encoding"), number(data, "sizeInBits"), 0);
            case "FloatDataEncoding" -> new Field("float", 32, 0);
            case "StringDataEncoding" ->
                new Field("text", Integer.parseInt(data.getTextContent().strip()), 0);
            default -> {
                Element line = all(data, "LinearAdjustment").get(0);
                yield new Field("bytes", number(line, "intercept"), number(line, "slope"));
            }
        };
    }

    private static int number(Element element, String attribute) {
        return Integer.parseInt(element.getAttribute(attribute));
    }

    private static List<Element> all(Element parent, String tag) {
        NodeList nodes = parent.getElementsByTagNameNS("*", tag);
        return IntStream.range(0, nodes.getLength())
                .mapToObj(i -> (Element) nodes.item(i))
                .toList();
    }
}
