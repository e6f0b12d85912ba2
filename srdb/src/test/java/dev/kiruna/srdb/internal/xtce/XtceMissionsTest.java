package dev.kiruna.srdb.internal.xtce;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kiruna.core.Database;
import dev.kiruna.core.Packet;
import dev.kiruna.core.PacketType;
import dev.kiruna.core.PacketView;
import dev.kiruna.core.internal.write.Simulator;
import dev.kiruna.srdb.Databases;
import dev.kiruna.testing.Shared;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Real databases and packets, as loaded and after each conversion. The counts are those of docs/xtce.md. */
class XtceMissionsTest {
    private static final String CODICE = "imap/codice/imap_codice_l0_hskp_20100101_v001.pkts";
    private static final List<String> HEADER =
            List.of("VERSION", "TYPE", "SEC_HDR_FLG", "PKT_APID", "SEQ_FLGS", "SRC_SEQ_CTR", "PKT_LEN");

    /** Columns whose coefficients or labels in the later CoDICE definition differ from those of the export. */
    private static final Set<String> REVISED =
            Set.of("APDB2_VMON", "LAST_OPCODE", "LVPS_3P3V", "SENSOR_HV_DAC_STOP_OPTICS_GRID", "SSDO_VMON");

    private static final Map<String, PlainReading> READINGS = new HashMap<>();

    enum Form {
        LOADED,
        YAML,
        EXPORTED
    }

    @TempDir
    Path folder;

    private final Map<String, String> differences = new TreeMap<>();
    private int compared;

    @ParameterizedTest
    @CsvSource({
        "jpss1_geolocation_xtce_v1, LOADED", "test_xtce_default_namespace, LOADED", "test_xtce_no_namespace, LOADED",
        "contrived_inheritance_structure, LOADED", "jpss1_geolocation_xtce_v1, YAML",
                "contrived_inheritance_structure, YAML",
        "jpss1_geolocation_xtce_v1, EXPORTED"
    })
    void readsJpssAsItsCsvDefinitionSays(String spelling, Form form) throws IOException {
        List<Map<String, String>> fields = csv("jpss1/ccsdspy_jpss1_geolocation.csv");
        List<Packet> packets = decode(
                load("jpss1/" + spelling + ".xml", form), packets("jpss1/J01_G011_LZ_2021-04-09T00-00-00Z_V01.DAT1"));
        assertThat(packets).hasSize(7200);
        for (Packet packet : packets) {
            ByteBuffer bytes = ByteBuffer.wrap(packet.bytes()).position(6);
            for (Map<String, String> field : fields) {
                double expected = switch (field.get("data_type") + field.get("bit_length")) {
                    case "uint8" -> bytes.get() & 0xFF;
                    case "uint16" -> bytes.getChar();
                    case "uint32" -> (double) Integer.toUnsignedLong(bytes.getInt());
                    default -> bytes.getFloat();
                };
                same(field.get("name"), packet.getDouble(field.get("name")), expected);
            }
            same("APID", packet.get("PKT_APID"), 11L);
            same(
                    "date",
                    java.time.LocalDate.of(1958, 1, 1)
                            .plusDays((Long) packet.get("DOY"))
                            .toString(),
                    "2021-04-09");
            same("unit quaternion", Math.abs(norm(packet, "ADCFAQ", "1234") - 1) < 1e-5, true);
            same("orbit", Math.abs(norm(packet, "ADGPSPOS", "XYZ") - 7.2e6) < 5e4, true);
        }
        documented("jpss1");
    }

    @ParameterizedTest
    @EnumSource(Form.class)
    void readsIdexWithItsWaveformsOfDynamicSize(Form form) throws IOException {
        List<Packet> packets = decode(
                load("idex/idex_combined_science_definition.xml", form), packets("idex/sciData_2023_052_14_45_05"));
        assertThat(packets)
                .hasSize(78)
                .extracting(packet -> packet.type().name())
                .containsOnly("Sci0TypeZero", "Sci0TypeNonZero");
        packets.forEach(packet -> sameAsBits(packet, "idex/idex_combined_science_definition.xml"));
        documented("idex");
    }

    @ParameterizedTest
    @EnumSource(Form.class)
    void readsCtim(Form form) throws IOException {
        List<Packet> packets = decode(load("ctim/ctim_xtce_v1.xml", form), packets("ctim/ccsds_2021_155_14_39_51"));
        assertThat(packets).hasSize(1499);
        same("APID", packets.get(159).get("PKT_APID"), 34L);
        same("time", packets.get(159).get("SHCOARSE"), 481168702L);
        packets.forEach(packet -> sameAsBits(packet, "ctim/ctim_xtce_v1.xml"));
        documented("ctim");
    }

    @ParameterizedTest
    @EnumSource(Form.class)
    void readsImapAsItsExportsSay(Form form) throws IOException {
        List<Packet> swe = decode(
                load("imap/swe/swe_packet_definition.xml", form),
                packets("imap/swe/2024051010_SWE_SCIENCE_packet.bin"));
        List<String> sweHeader = List.of("PHVERNO", "PHTYPE", "PHSHF", "PHAPID", "PHGROUPF", "PHSEQCNT", "PHDLEN");
        UnaryOperator<String> sweName =
                column -> sweHeader.contains(column) ? HEADER.get(sweHeader.indexOf(column)) : "SWE_SCIENCE." + column;
        join(swe, Packet::raw, "imap/swe/idle_export_raw.SWE_SCIENCE_20240510_092742.csv", "SHCOARSE", sweName);
        join(swe, Packet::values, "imap/swe/idle_export_eu.SWE_SCIENCE_20240510_092742.csv", "SHCOARSE", sweName);

        List<Packet> hit =
                decode(load("imap/ialirt/ialirt_hit.xml", form), packets("imap/ialirt/hit_ialirt_sample.ccsds"));
        List<String> hitHeader = List.of("VERSION", "TYPE", "SEC_HDR_FLAG", "APPID", "GRP_FLAG", "SEQ_CNT", "LENGTH");
        join(
                hit,
                Packet::raw,
                "imap/ialirt/hit_ialirt_sample.csv",
                "SC_TICK",
                column -> column.startsWith("CCSDS_")
                        ? HEADER.get(hitHeader.indexOf(column.substring(6)))
                        : "HIT_" + column);

        List<byte[]> housekeeping = packets(CODICE).stream()
                .filter(packet -> (ByteBuffer.wrap(packet).getShort() & 0x7FF) == 1136)
                .toList();
        List<Packet> codice = decode(load("imap/codice/P_COD_NHK.xml", form), housekeeping);
        join(
                codice,
                Packet::raw,
                "imap/codice/idle_export_raw.COD_NHK_20230822_122700.csv",
                "SHCOARSE",
                column -> column);

        // Only the later definition has calibrators. It renames some fields and has more at the end, so the packets are
        // padded.
        List<Packet> padded = decode(
                load("imap/codice/codice_packet_definition.xml", form),
                housekeeping.stream()
                        .map(packet -> ByteBuffer.wrap(Arrays.copyOf(packet, 200))
                                .putShort(4, (short) 193)
                                .array())
                        .toList());
        List<String> before = List.copyOf(codice.get(0).raw().keySet());
        List<String> after = List.copyOf(padded.get(0).raw().keySet());
        join(
                padded,
                Packet::values,
                "imap/codice/idle_export_eu.COD_NHK_20230822_122700.csv",
                "SHCOARSE",
                column -> before.contains(column)
                                && before.indexOf(column) < before.indexOf("SPARE_5")
                                && !REVISED.contains(column)
                        ? after.get(before.indexOf(column))
                        : "");
        documented("imap");
    }

    @ParameterizedTest
    @EnumSource(Form.class)
    void readsBogusSatAsXtceToolsDoes(Form form) throws IOException {
        Database database = load("bogussat/BogusSAT-2.xml", form);
        Map<String, Integer> seen = new HashMap<>();
        for (Map<String, String> row : csv("bogussat/expected_values.csv")) {
            byte[] bytes = Files.readAllBytes(Shared.path("data/bogussat/" + row.get("file")));
            PacketType type = database.packetType(row.get("container"));
            PacketView view = type.kind() == PacketType.Kind.STRUCTURE ? type.newView() : database.newView();
            assertThat(view.wrap(bytes, 0, bytes.length)).as(row.get("file")).isEqualTo(PacketView.Result.DECODED);
            assertThat(view.type()).isSameAs(type);
            Map<String, Object> values = Conversions.flat(view.toPacket().values());
            String entry = row.get("entry");
            int repeat = seen.merge(row.get("file") + entry, 1, Integer::sum) - 1;
            String path =
                    type.name().equals("SensorHistoryBuffer") ? "SensorHistoryRecord[" + repeat + "]." + entry : entry;
            if (!row.get("value").isEmpty()) {
                sameAsText(
                        path,
                        values.get(path),
                        row.get("value").replace("0x0{", "00{").replaceAll("^==(0x)?|\\{cal}$", ""));
            } else if (!row.get("size_bits").isEmpty()) {
                same(path + " is present", values.containsKey(path), false);
            }
        }
        assertThat(decode(database, packets("bogussat/Container-UniquePackets.bin")))
                .extracting(packet -> packet.type().name())
                .containsExactly(
                        "CCSDS_SpacePacket1",
                        "CCSDS_SpacePacket3",
                        "ECSS_Service_1_Subservice_1",
                        "ECSS_Service_1_Subservice_2",
                        "ECSS_SpacePacket2",
                        "ECSS_SpacePacket2");
        documented("bogussat");
    }

    @Test
    void loadsGovSatAndNamesWhatItLeavesOut() {
        Database database = load("bogussat/GovSat_2_0_1.xml", Form.LOADED);
        // The file has 219 containers and 180 commands. Of these, 2 and 3 are abstract, and 2 containers are left
        // undefined.
        assertThat(database.warnings())
                .filteredOn(warning -> warning.contains("left undefined"))
                .allMatch(warning -> warning.matches(".*xml:\\d+: .*(OrdersPacket|DynamicRepeatPacket).*"));
        assertThat(database.packetTypes()).hasSize(392);
        Database yaml = Conversions.viaYaml(database, folder);
        Simulator simulator = Simulator.random(1);
        for (PacketType type : database.packetTypes()) {
            if (Conversions.UNMAKEABLE.contains(type.name())) {
                continue;
            }
            byte[] bytes = simulator.next(type);
            assertThat(values(yaml.packetType(type.name()), bytes)).isEqualTo(values(type, bytes));
        }
    }

    private static Map<String, Object> values(PacketType type, byte[] bytes) {
        PacketView view = type.newView();
        view.wrap(bytes, 0, bytes.length);
        return Conversions.flat(view.toPacket().values());
    }

    private Database load(String file, Form form) {
        Database database = Databases.load(Shared.path("data/" + file));
        return switch (form) {
            case LOADED -> database;
            case YAML -> Conversions.viaYaml(database, folder);
            case EXPORTED -> Conversions.viaXtce(database, folder).database();
        };
    }

    private static List<byte[]> packets(String file) throws IOException {
        ByteBuffer all = ByteBuffer.wrap(Files.readAllBytes(Shared.path("data/" + file)));
        List<byte[]> packets = new ArrayList<>();
        while (all.hasRemaining()) {
            packets.add(new byte[all.getChar(all.position() + 4) + 7]);
            all.get(packets.get(packets.size() - 1));
        }
        return packets;
    }

    private static List<Packet> decode(Database database, List<byte[]> packets) {
        PacketView view = database.newView();
        return packets.stream()
                .map(bytes -> {
                    assertThat(view.wrap(bytes, 0, bytes.length)).isEqualTo(PacketView.Result.DECODED);
                    return view.toPacket();
                })
                .toList();
    }

    private static List<Map<String, String>> csv(String file) throws IOException {
        List<String> lines = Files.readAllLines(Shared.path("data/" + file));
        String[] columns = lines.get(0).split(",", -1);
        List<Map<String, String>> rows = new ArrayList<>();
        for (String line : lines.subList(1, lines.size())) {
            String[] cells = line.split(",", -1);
            Map<String, String> row = new LinkedHashMap<>();
            IntStream.range(0, cells.length).forEach(i -> row.put(columns[i], cells[i].strip()));
            rows.add(row);
        }
        return rows;
    }

    private void join(
            List<Packet> packets,
            Function<Packet, Map<String, Object>> side,
            String file,
            String time,
            UnaryOperator<String> name)
            throws IOException {
        Map<String, Packet> byTime = new HashMap<>();
        packets.forEach(packet -> byTime.put(packet.raw().get(name.apply(time)).toString(), packet));
        for (Map<String, String> row : csv(file)) {
            if (!row.get(time).isEmpty()) {
                Map<String, Object> values = side.apply(byTime.get(row.get(time)));
                row.forEach((column, expected) -> {
                    if (values.containsKey(name.apply(column))) {
                        sameAsText(column, values.get(name.apply(column)), expected);
                    }
                });
            }
        }
    }

    /** These two files come with no values, so each is compared with the bits that a separate reading finds. */
    private void sameAsBits(Packet packet, String definition) {
        List<Object> expected = READINGS.computeIfAbsent(
                        definition, file -> new PlainReading(Shared.path("data/" + file)))
                .of(packet.type().name(), packet.bytes());
        assertThat(packet.raw().size()).isEqualTo(expected.size());
        Iterator<Object> next = expected.iterator();
        packet.raw().forEach((name, raw) -> same(name, Conversions.plain(raw), next.next()));
    }

    private void sameAsText(String what, Object found, String expected) {
        boolean close = found instanceof Number number
                && expected.matches("-?\\d[-+.e\\d]*")
                && Math.abs(number.doubleValue() - Double.parseDouble(expected))
                        <= (found instanceof Double ? 1e-6 * Math.max(1, Math.abs(number.doubleValue())) : 0);
        same(what, close ? expected : String.valueOf(found), expected);
    }

    private void same(String what, Object found, Object expected) {
        compared++;
        if (!expected.equals(found)) {
            differences.putIfAbsent(what, found + " is not " + expected);
        }
    }

    private void documented(String mission) throws IOException {
        assertThat(differences).isEmpty();
        assertThat(Files.readAllLines(Shared.projectRoot().resolve("docs/xtce.md")))
                .filteredOn(line -> line.startsWith("| `" + mission + "`"))
                .singleElement()
                .asString()
                .endsWith(String.format(Locale.ROOT, "| %,d |", compared));
    }

    private static double norm(Packet packet, String prefix, String suffixes) {
        return Math.sqrt(suffixes.chars()
                .mapToDouble(suffix -> Math.pow(packet.getDouble(prefix + (char) suffix), 2))
                .sum());
    }
}
