package dev.kiruna.srdb.internal.xtce;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kiruna.core.Database;
import dev.kiruna.core.PacketType;
import dev.kiruna.core.PacketView;
import dev.kiruna.core.internal.write.Simulator;
import dev.kiruna.srdb.Databases;
import dev.kiruna.srdb.internal.xtce.export.Loss;
import dev.kiruna.testing.Shared;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import javax.xml.XMLConstants;
import javax.xml.transform.Source;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.SchemaFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.xml.sax.SAXException;

class XtceExportTest {
    private static javax.xml.validation.Schema xtce;

    @TempDir
    Path folder;

    static List<String> bundled() {
        return Databases.bundledNames();
    }

    @ParameterizedTest
    @MethodSource("bundled")
    void keepsTheValuesOfABundledDatabase(String name) throws IOException, SAXException {
        Database database = Databases.load(name);
        Conversions.Export export = sameValues(database);
        validate(export.file());
        assertThat(export.database().warnings()).isEmpty();
        String row = "| `" + name + "` | " + database.packetTypes().size() + " | "
                + export.database().packetTypes().size() + " |";
        assertThat(Shared.projectRoot().resolve("docs/xtce.md"))
                .content(StandardCharsets.UTF_8)
                .contains(row);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "bogussat/BogusSAT-2.xml",
                "bogussat/GovSat_2_0_1.xml",
                "idex/idex_combined_science_definition.xml",
                "imap/codice/codice_packet_definition.xml",
                "stix/mib"
            })
    void keepsTheValuesOfAMissionsDatabase(String file) throws IOException, SAXException {
        validate(sameValues(Databases.load(Shared.path("data/" + file))).file());
    }

    @Test
    void writesAValidDocumentForAMibWithEveryKindOfCurveAndCommand() throws IOException, SAXException {
        Conversions.Export export =
                Conversions.viaXtce(Databases.load(Shared.path("data/scos-test-mib/ASCII_RTE")), folder);
        validate(export.file());
        assertThat(export.database().warnings()).isEmpty();
    }

    @Test
    void carriesWhatXtceHasNoDirectFormFor() throws IOException, SAXException {
        Conversions.Export export = sameValues(yaml("""
                tables: {words: {columns: [size], rows: {0: [1], 1: [2], 2: [2], 3: [4]}}}
                packets:
                  - name: odd name/1
                    extends: SpacePacket
                    match: {apid: [1, 5..7], kind: 0..3}
                    time: when
                    fields:
                      - {name: kind, type: u8}
                      - {name: when, type: time, cds: [2, 2], epoch: 2000-01-01, timescale: UTC, p_field: "41"}
                      - {name: tai, type: time, cuc: [4, 2], epoch: 2000-01-01, timescale: TAI}
                      - {name: rows, type: u2}
                      - {name: columns, type: u2}
                      - {align: 8}
                      - {name: cells, type: u8, count: rows * columns, not_available: [0..63, 255]}
                      - {name: data, type: bytes, size: "rows * words[kind].size"}
                      - {name: kelvin, type: u8, curve: {logarithmic: [0.001, 0.0002]}, limits: {soft_in: [0..500, 600..700]}}
                      - {name: pair, fields: [{name: a, type: u4, labels: {0..7: "<LOW>", 4..15: HIGH}}, {name: b, type: i4}]}
                      - {when: "pair.a == 'HIGH'", fields: [{name: c, type: u8}, {name: twice, derive: c * 2 + pair.b, scale: 0.5}]}
                      - {name: text, type: string, terminator: "00"}
                      - {name: blob, type: bytes, length_prefix: 8}
                  - name: filled
                    extends: SpacePacket
                    match: {apid: 2}
                    fields: [{name: all, type: u24, count: rest}, {name: sum, type: u8, checksum: sum8}]
                """));
        assertThat(export.losses()).allMatch(loss -> loss.effect() == Loss.Effect.SAME_VALUES);
        validate(export.file());
    }

    @Test
    void keepsABackslashInTheDefaultOfAString() throws IOException {
        Database export = Conversions.viaXtce(yaml("""
                commands:
                  - {name: C, fields: [{name: path, type: string, size: 3, default: 'a\\n'}]}
                """), folder).database();
        assertThat(export.packetType("C").newBuilder().build()).asHexString().isEqualTo("615C6E");
    }

    @Test
    void listsWhatItCannotCarry() throws IOException {
        Conversions.Export export = sameValues(yaml("""
                packets:
                  - {name: A, extends: SpacePacket, match: {apid: 1}, fields: [{name: x, type: u8, bit_order: reversed}]}
                  - {name: B, extends: SpacePacket, match: {apid: 2}, fields: [{name: x, type: u32}, {name: y, derive: float32(x)}]}
                """));
        assertThat(export.losses())
                .filteredOn(loss -> loss.effect() != Loss.Effect.SAME_VALUES)
                .extracting(Loss::toString)
                .containsExactly(
                        "reversed bits, as tools disagree on bitOrder; left out: A",
                        "the function float32; left out: B.y");
        assertThat(export.file()).content().contains("Not carried: the function float32");
    }

    private Database yaml(String text) throws IOException {
        return Databases.load(
                Files.writeString(folder.resolve("own.yaml"), "kiruna: 1\ninclude: [kiruna:space-packet]\n" + text));
    }

    /** Decodes random packets of every definition with the database and with its export. */
    private Conversions.Export sameValues(Database original) {
        Conversions.Export export = Conversions.viaXtce(original, folder);
        Database database = Conversions.withoutRules(original);
        Set<String> lost = export.losses().stream()
                .filter(loss -> loss.effect() != Loss.Effect.SAME_VALUES)
                .flatMap(loss -> loss.places().stream())
                .collect(Collectors.toSet());
        Simulator simulator = Simulator.random(1);
        Map<String, String> differences = new TreeMap<>();
        int compared = 0;
        for (PacketType type : database.packetTypes()) {
            for (int i = 0;
                    i < (database.packetTypes().size() < 10 ? 50 : 3)
                            && !lost.contains(type.name())
                            && !Conversions.UNMAKEABLE.contains(type.name());
                    i++) {
                byte[] bytes = simulator.next(type);
                PacketView before = type.newView();
                before.wrap(bytes, 0, bytes.length);
                PacketView identified = database.newView();
                boolean unique = identified.wrap(bytes, 0, bytes.length) == PacketView.Result.DECODED
                        && identified.type().equals(type);
                PacketView after = unique
                        ? export.database().newView()
                        : export.database().packetType(type.name()).newView();
                if (after.wrap(bytes, 0, bytes.length) != PacketView.Result.DECODED
                        || !after.type().name().equals(type.name())) {
                    differences.put(type.name(), "not decoded as such: " + after.problem());
                    continue;
                }
                Map<String, Object> expected =
                        Conversions.flat(before.toPacket().values());
                Map<String, Object> found = Conversions.flat(after.toPacket().values());
                expected.keySet().removeIf(path -> lost.contains(type.name() + "." + path.replaceAll("\\[\\d+]", "")));
                expected.forEach((path, value) -> {
                    if (!found.containsKey(path) || !same(value, found.get(path))) {
                        differences.putIfAbsent(
                                type.name(), path + ": " + found.getOrDefault(path, "absent") + " is not " + value);
                    }
                });
                if (!before.time().equals(after.time())
                        && lost.stream().noneMatch(place -> place.startsWith(type.name() + "."))) {
                    differences.putIfAbsent(type.name(), "the packet's time");
                }
                compared += expected.size();
            }
        }
        assertThat(differences).isEmpty();
        assertThat(compared).isPositive();
        return export;
    }

    /** A formula may be evaluated in another order, which changes its last bits. */
    private static boolean same(Object expected, Object found) {
        return Objects.equals(expected, found)
                || (expected instanceof Double real
                        && found instanceof Number number
                        && Math.abs(real - number.doubleValue()) <= 1e-14 * Math.abs(real));
    }

    private static synchronized void validate(Path file) throws IOException, SAXException {
        if (xtce == null) {
            SchemaFactory factory = SchemaFactory.newDefaultInstance();
            factory.setProperty(XMLConstants.ACCESS_EXTERNAL_SCHEMA, "");
            factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
            String local = Files.readString(Shared.path("data/xtce-xsd/SpaceSystemV1.2.xsd"))
                    .replaceFirst("schemaLocation=\"[^\"]*xml.xsd\"", "");
            xtce = factory.newSchema(new Source[] {
                new StreamSource(Shared.path("data/xtce-xsd/xml.xsd").toFile()),
                new StreamSource(new java.io.StringReader(local))
            });
        }
        xtce.newValidator().validate(new StreamSource(file.toFile()));
    }
}
