package dev.kiruna.srdb.internal.mib;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.within;

import dev.kiruna.core.Database;
import dev.kiruna.core.Packet;
import dev.kiruna.core.PacketBuilder;
import dev.kiruna.core.PacketType;
import dev.kiruna.core.PacketView;
import dev.kiruna.core.command.Validator;
import dev.kiruna.core.internal.catalog.Catalog;
import dev.kiruna.core.internal.identify.PlannedType;
import dev.kiruna.core.internal.model.Schema;
import dev.kiruna.core.internal.write.Simulator;
import dev.kiruna.srdb.Databases;
import dev.kiruna.testing.Shared;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** Solar Orbiter STIX (i4Ds/STIXCore), SMILE and the SCOS-2000 test MIB (oswald2/AURIS). */
class RealMibsTest {
    private static Database stix;

    @TempDir
    Path folder;

    private static Database stix() {
        if (stix == null) {
            stix = Databases.load(Shared.path("data/stix/mib"));
        }
        return stix;
    }

    private static List<byte[]> packets(String file) throws IOException {
        ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(Shared.path("data/stix/edds/" + file)));
        List<byte[]> packets = new ArrayList<>();
        while (bytes.hasRemaining()) {
            byte[] packet = new byte[7 + bytes.getChar(bytes.position() + 4)];
            bytes.get(packet);
            packets.add(packet);
        }
        return packets;
    }

    private static Map<String, byte[]> hexPackets() throws IOException {
        Map<String, byte[]> packets = new TreeMap<>();
        try (Stream<Path> files = Files.list(Shared.path("data/stix/tm-hex"))) {
            for (Path file : files.toList()) {
                packets.put(
                        file.getFileName().toString().replace(".hex", ""),
                        HexFormat.of().parseHex(Files.readString(file).strip()));
            }
        }
        return packets;
    }

    private static List<byte[]> telemetry() throws IOException {
        List<byte[]> all = packets("tm-packets.bin");
        all.addAll(hexPackets().values());
        return all;
    }

    private static String spid(Packet packet) {
        return PlannedType.of(packet.type()).plan.definition().info().aliases().get(0);
    }

    @Test
    void identifiesFlightPacketsAsEsocDid() throws IOException {
        List<String> lines = Files.readAllLines(Shared.path("data/stix/edds/tm-expected.csv"));
        List<byte[]> packets = packets("tm-packets.bin");
        assertThat(packets).hasSize(9).hasSize(lines.size() - 1);
        List<Duration> clockErrors = new ArrayList<>();
        for (int i = 0; i < packets.size(); i++) {
            List<String> esoc = List.of(lines.get(i + 1).split(","));
            Packet packet = Mib.decode(stix(), packets.get(i));
            assertThat(Stream.of(
                                    spid(packet),
                                    packet.get("apid"),
                                    packet.get("seq"),
                                    packet.get("service"),
                                    packet.get("subservice"))
                            .map(String::valueOf))
                    .containsExactlyElementsOf(esoc.subList(2, 7));
            clockErrors.add(Duration.between(packet.time().orElseThrow().toInstant(), Instant.parse(esoc.get(7))));
        }
        // ESOC's times are correlated with UTC, so they differ from the on-board clock's by an almost constant amount.
        assertThat(clockErrors)
                .allSatisfy(error -> assertThat(error).isCloseTo(clockErrors.get(0), Duration.ofMillis(2)));
        assertThat(clockErrors.get(0).abs()).isLessThan(Duration.ofMinutes(1));
    }

    @Test
    void readsEachSamplePacketWholeAsItsFileNameSays() throws IOException {
        Map<String, byte[]> packets = hexPackets();
        assertThat(packets).hasSize(45);
        List<String> longer = new ArrayList<>();
        int keys = 0;
        for (Map.Entry<String, byte[]> entry : packets.entrySet()) {
            PacketView view = stix().newView();
            assertThat(view.wrap(entry.getValue(), 0, entry.getValue().length)).isEqualTo(PacketView.Result.DECODED);
            Packet packet = view.toPacket();
            List<String> matched = PlannedType.of(packet.type()).plan.definition().match().keySet().stream()
                    .filter(name -> !name.equals("apid"))
                    .map(name -> String.valueOf(packet.raw().get(name)))
                    .toList();
            assertThat(String.join("_", matched)).isEqualTo(entry.getKey().replaceAll("_nstr.*", ""));
            keys += matched.size();
            if (view.leftoverBytes() > 0) {
                longer.add(entry.getKey());
            }
        }
        assertThat(longer).containsExactly("21_6_43", "239_21");
        assertThat(keys).isEqualTo(117);
    }

    @Test
    void agreesWithADirectReadingOfTheTables() throws IOException {
        PlainReading reading = new PlainReading(Shared.path("data/stix/mib"));
        int compared = 0;
        int calibrated = 0;
        for (byte[] bytes : telemetry()) {
            Packet packet = Mib.decode(stix(), bytes);
            Map<String, List<Object>> raws = flattened("", packet.raw(), new HashMap<>());
            Map<String, List<Object>> values = flattened("", packet.values(), new HashMap<>());
            Map<String, List<PlainReading.Sample>> expected = reading.read(spid(packet), bytes);
            assertThat(raws.keySet().stream().filter(name -> name.startsWith("NIX")))
                    .containsExactlyInAnyOrderElementsOf(expected.keySet());
            for (String name : expected.keySet()) {
                List<PlainReading.Sample> samples = expected.get(name);
                assertThat(raws.get(name))
                        .as(name)
                        .isEqualTo(
                                samples.stream().map(PlainReading.Sample::raw).toList());
                compared += samples.size();
                for (int i = 0; i < samples.size(); i++) {
                    Object value = samples.get(i).value();
                    if (value instanceof Double real) {
                        assertThat((Double) values.get(name).get(i)).isCloseTo(real, within(1e-9));
                        calibrated++;
                    } else if (!samples.get(i).raw().equals(value)) {
                        assertThat(values.get(name).get(i)).as(name).isEqualTo(value);
                        calibrated++;
                    }
                }
            }
        }
        assertThat(List.of(compared, calibrated)).containsExactly(58_434, 3_334);
    }

    private static Map<String, List<Object>> flattened(String name, Object value, Map<String, List<Object>> into) {
        if (value instanceof Map<?, ?> group) {
            group.forEach((key, member) -> flattened((String) key, member, into));
        } else if (value instanceof List<?> array) {
            array.forEach(element -> flattened(name, element, into));
        } else {
            into.computeIfAbsent(name, absent -> new ArrayList<>()).add(Mib.plain(value));
        }
        return into;
    }

    @Test
    void rebuildsTheFlightCommandsFromTheirReport() throws Exception {
        NodeList reports = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(Shared.path("data/stix/edds/PktTcReport.xml").toFile())
                .getElementsByTagName("PktTcReportListElement");
        List<byte[]> flown = packets("tc-packets.bin");
        assertThat(flown).hasSize(2).hasSize(reports.getLength());
        for (Database database : List.of(stix(), Mib.asYaml(stix(), folder.resolve("stix.yaml")))) {
            for (int i = 0; i < flown.size(); i++) {
                Element report = (Element) reports.item(i);
                Map<String, List<String>> arguments = new LinkedHashMap<>();
                NodeList listed = report.getElementsByTagName("PktTcReportParameterListElement");
                for (int k = 0; k < listed.getLength(); k++) {
                    Element argument = (Element) listed.item(k);
                    arguments
                            .computeIfAbsent(text(argument, "ParameterName"), absent -> new ArrayList<>())
                            .add(text(argument, "ParamValue"));
                }
                PacketBuilder builder =
                        database.packetType(text(report, "CommandName")).newBuilder();
                arguments.forEach((name, values) -> builder.set(name, values.size() == 1 ? values.get(0) : values));
                byte[] built = builder.set("seq", text(report, "SSC"))
                        .set("source_id", 0x6F)
                        .build();
                assertThat(built).isEqualTo(flown.get(i));
                Validator validator = Validator.stateless(database);
                assertThat(validator.validate(built).isValid()).isTrue();
                built[100] ^= 1;
                assertThat(validator.validate(built).isValid()).isFalse();
            }
        }
    }

    private static String text(Element parent, String tag) {
        return parent.getElementsByTagName(tag).item(0).getTextContent();
    }

    @Test
    void definesAllOfStixAndGivesTheSameValuesAsYaml() throws IOException {
        assertThat(stix().packetTypes()).hasSize(246 + 100);
        Database yaml = Mib.asYaml(stix(), folder.resolve("stix.yaml"));
        for (byte[] bytes : telemetry()) {
            Mib.assertSame(Mib.decode(stix(), bytes), Mib.decode(yaml, bytes));
        }
        assertSameOnGeneratedPackets(stix(), yaml);
    }

    @Test
    void definesEverySpacePacketOfTheTestMibAndGivesTheSameValuesAsYaml() {
        Database mib = Databases.load(Shared.path("data/scos-test-mib"));
        assertThat(mib.packetTypes().stream().collect(Collectors.groupingBy(PacketType::kind, Collectors.counting())))
                .containsOnly(entry(PacketType.Kind.TELEMETRY, 130L), entry(PacketType.Kind.COMMAND, 138L));
        assertThat(mib.warnings())
                .filteredOn(warning -> warning.contains("left undefined"))
                .zipSatisfy(
                        List.of("S2KTC501, S2KTC502, S2KTC503, S2KTCTE1, S2KTCTE2", "S2KTC603"),
                        (warning, names) -> assertThat(warning).contains(names));
        byte[] byItsValueSet = mib.packetType("S2KTC001").newBuilder().build();
        assertThat(Arrays.copyOfRange(byItsValueSet, 10, 13)).containsExactly(1, 1, 1);
        assertThat(Validator.stateless(mib).validate(byItsValueSet).findings()).isEmpty();
        assertSameOnGeneratedPackets(mib, Mib.asYaml(mib, folder.resolve("test.yaml")));
    }

    @Test
    void buildsEveryCommandOfSmile() throws IOException {
        Path tables = Shared.path("data/smile/mib");
        Database smile = Databases.load(tables);
        Validator validator = Validator.stateless(smile);
        List<PacketType> commands = smile.packetTypes().stream()
                .filter(type -> type.kind() == PacketType.Kind.COMMAND)
                .toList();
        assertThat(commands).hasSize(94);
        for (PacketType command : commands) {
            PlainCommand plain = new PlainCommand(tables, command.name());
            PacketBuilder builder = command.newBuilder();
            plain.arguments.forEach(builder::setRaw);
            byte[] built = builder.build();
            assertThat(built).as(command.name()).isEqualTo(plain.bytes);
            assertThat(validator.validate(built).findings()).as(command.name()).isEmpty();
        }
        assertThat(smile.packetType("KTC40001").newBuilder().build())
                .isEqualTo(HexFormat.of().parseHex("1941c00000091903830000640020902f"));
    }

    private static void assertSameOnGeneratedPackets(Database mib, Database yaml) {
        assertThat(yaml.packetTypes()).hasSameSizeAs(mib.packetTypes());
        for (PacketType type : mib.packetTypes()) {
            // On its own, as some commands of the test MIB have the same bytes as others.
            Database alone = Catalog.compileWhatLoads(
                    Schema.of("alone", PlannedType.of(type).plan.definition().lineage(), List.of()));
            byte[] bytes = Simulator.smooth(1).next(alone.packetType(type.name()));
            PacketView one = type.newView();
            PacketView other = yaml.packetType(type.name()).newView();
            assertThat(List.of(one.wrap(bytes, 0, bytes.length), other.wrap(bytes, 0, bytes.length)))
                    .as(type.name())
                    .containsOnly(PacketView.Result.DECODED);
            Mib.assertSame(one.toPacket(), other.toPacket());
        }
    }
}
