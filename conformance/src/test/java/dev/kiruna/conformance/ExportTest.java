package dev.kiruna.conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNoException;

import dev.kiruna.core.Database;
import dev.kiruna.core.Packet;
import dev.kiruna.core.PacketType;
import dev.kiruna.core.PacketView;
import dev.kiruna.core.internal.write.Simulator;
import dev.kiruna.srdb.Databases;
import dev.kiruna.srdb.internal.Loaders;
import dev.kiruna.srdb.internal.xtce.export.XtceWriter;
import dev.kiruna.testing.Shared;
import java.io.IOException;
import java.io.Writer;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** Yamcs reads what Kiruna exports. */
class ExportTest {
    private static final int PACKETS_OF_EACH_TYPE = 10;

    @TempDir
    Path folder;

    /** The names that the export had to change, with their originals. */
    private final Map<String, String> originals = new HashMap<>();

    /** The names of an algorithm's outputs, which are in no packet. */
    private final Set<String> derived = new HashSet<>();

    private final Map<String, String> bases = new HashMap<>();

    /** The bits of each parameter that is a time. */
    private final Map<String, Integer> widths = new HashMap<>();

    @ParameterizedTest
    @ValueSource(strings = {"sentinel2-sad", "gpsr", "gpsr-sentinel1", "str"})
    void readsSimulatedPacketsToTheSameRawValues(String name) throws Exception {
        Database database = Databases.load(name);
        Path file = export(database);
        Yamcs yamcs = new Yamcs(file);
        index(file);
        Simulator simulator = Simulator.random(13);
        PacketView view = database.newView();
        Set<String> differences = new TreeSet<>();
        int types = 0;
        int values = 0;
        for (PacketType type : database.packetTypes()) {
            if (type.kind() != PacketType.Kind.TELEMETRY) {
                continue;
            }
            types++;
            for (int i = 0; i < PACKETS_OF_EACH_TYPE; i++) {
                byte[] bytes = simulator.next(type);
                assertThat(view.wrap(bytes, 0, bytes.length)).isEqualTo(PacketView.Result.DECODED);
                values += compare(view.toPacket(), yamcs, differences);
            }
        }
        System.out.println(name + ": " + values + " raw values of " + types + " packet types");
        assertThat(differences).isEmpty();
        assertThat(values).isGreaterThan(10 * types * PACKETS_OF_EACH_TYPE);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "smile/mib",
                "stix/mib",
                "peaksat/mdb",
                "bogussat/BogusSAT-2.xml",
                "ctim/ctim_xtce_v1.xml",
                "idex/idex_combined_science_definition.xml",
                "imap/codice/codice_packet_definition.xml"
            })
    void loadsTheExportOfAMissionsDatabase(String path) throws IOException {
        Path file = export(Databases.load(Shared.path("data/" + path)));
        assertThatNoException().isThrownBy(() -> new Yamcs(file));
    }

    @Test
    void loadsFormulasWithTheOperatorsThatItLacks() throws IOException {
        Path file = export(Databases.load(Files.writeString(folder.resolve("own.yaml"), """
                kiruna: 1
                include: [kiruna:space-packet]
                packets:
                  - name: P
                    extends: SpacePacket
                    match: {apid: 1}
                    fields:
                      - {name: a, type: i8}
                      - {name: b, type: i8}
                      - {name: c, derive: "a < b && a != 0 || !(a >= 3) ? min(a, b) : max(a // 3, ceil(b / 7), xor(a, b))"}
                """)));
        assertThat(file).content().contains("MathAlgorithm");
        assertThat(new Yamcs(file)
                        .decode("Header", HexFormat.of().parseHex("0001c00000010102"))
                        .container())
                .isEqualTo("P");
    }

    private Path export(Database database) throws IOException {
        Path file = folder.resolve("export.xml");
        try (Writer out = Files.newBufferedWriter(file)) {
            XtceWriter.write(Loaders.whatLoaded(database), out);
        }
        return file;
    }

    private void index(Path file) throws Exception {
        Document document =
                DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().parse(file.toFile());
        for (Element alias : all(document, "Alias")) {
            Element owner = (Element) alias.getParentNode().getParentNode();
            if (alias.getAttribute("nameSpace").equals("kiruna")) {
                originals.put(owner.getAttribute("name"), alias.getAttribute("alias"));
            }
        }
        for (Element operation : all(document, "MathOperation")) {
            derived.add(original(operation.getAttribute("outputParameterRef")));
        }
        Map<String, Integer> times = new HashMap<>();
        for (Element type : all(document, "AbsoluteTimeParameterType")) {
            Element data = (Element)
                    type.getElementsByTagName("xtce:IntegerDataEncoding").item(0);
            times.put(
                    type.getAttribute("name"), data == null ? null : Integer.valueOf(data.getAttribute("sizeInBits")));
        }
        for (Element parameter : all(document, "Parameter")) {
            widths.put(parameter.getAttribute("name"), times.get(parameter.getAttribute("parameterTypeRef")));
        }
        for (Element base : all(document, "BaseContainer")) {
            bases.put(((Element) base.getParentNode()).getAttribute("name"), base.getAttribute("containerRef"));
        }
    }

    private static List<Element> all(Document document, String tag) {
        NodeList nodes = document.getElementsByTagName("xtce:" + tag);
        List<Element> elements = new ArrayList<>();
        for (int i = 0, count = nodes.getLength(); i < count; i++) {
            elements.add((Element) nodes.item(i));
        }
        return elements;
    }

    private String original(String name) {
        return originals.getOrDefault(name, name);
    }

    /** A group may be an aggregate or a repeated container, so the values of each plain name are compared in order. */
    private int compare(Packet packet, Yamcs yamcs, Set<String> differences) {
        String type = packet.type().name();
        String root = type;
        while (bases.containsKey(root)) {
            root = bases.get(root);
        }
        Yamcs.Decoded decoded = yamcs.decode(root, packet.bytes());
        decoded.complaints().forEach(complaint -> differences.add(type + ": " + complaint));
        Map<String, List<String>> expected = new TreeMap<>();
        Map<String, List<String>> found = new TreeMap<>();
        collect("", packet.raw(), expected);
        BigInteger parts = null;
        for (Yamcs.Sample sample : decoded.samples()) {
            // A time of several parts is a parameter for each, where Kiruna's raw value is all their bits.
            Object raw = parts == null
                    ? sample.raw()
                    : parts.shiftLeft(widths.get(sample.name())).or((BigInteger) sample.raw());
            parts = sample.name().matches(".*-part(-\\d+)?") ? (BigInteger) raw : null;
            collect(sample.name(), raw, found);
        }
        expected.keySet().removeIf(name -> derived.contains(name) && !found.containsKey(name));
        expected.forEach((name, values) -> {
            // Where two definitions share values of one key, Yamcs reads the fields up to the next key for each.
            List<String> twice = Stream.concat(values.stream(), values.stream()).toList();
            if (!values.equals(found.get(name)) && !twice.equals(found.get(name))) {
                differences.add(type + "." + name + ": " + found.get(name) + " is not " + values);
            }
        });
        return expected.values().stream().mapToInt(List::size).sum();
    }

    private void collect(String name, Object raw, Map<String, List<String>> into) {
        if (raw instanceof Map<?, ?> members) {
            members.forEach((member, value) -> collect((String) member, value, into));
        } else if (raw instanceof List<?> elements) {
            elements.forEach(element -> collect(name, element, into));
        } else {
            into.computeIfAbsent(original(name), key -> new ArrayList<>()).add(text(raw));
        }
    }

    private static String text(Object raw) {
        if (raw instanceof byte[] bytes) {
            return HexFormat.of().formatHex(bytes);
        }
        if (raw instanceof Boolean flag) {
            return flag ? "1" : "0";
        }
        return String.valueOf(raw instanceof Float single ? (Object) single.doubleValue() : raw);
    }
}
