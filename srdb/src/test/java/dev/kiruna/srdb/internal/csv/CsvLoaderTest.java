package dev.kiruna.srdb.internal.csv;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.within;

import dev.kiruna.core.Database;
import dev.kiruna.core.Packet;
import dev.kiruna.core.PacketView;
import dev.kiruna.srdb.Databases;
import dev.kiruna.srdb.internal.yaml.Yaml;
import dev.kiruna.testing.Agreement;
import dev.kiruna.testing.Shared;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CsvLoaderTest {
    private static final String HEAD = "name,data_type,bit_length\n";

    @TempDir
    Path folder;

    private Path table(String text) {
        return Yaml.write(folder.resolve("table.csv"), text);
    }

    /** Decodes a packet of APID 5 with this data. */
    private static Packet decode(Database database, String data) {
        return Yaml.decode(
                database.newView(),
                HexFormat.of().parseHex(String.format("0005c007%04x", data.length() / 2 - 1) + data));
    }

    private static List<Packet> decodeAll(Database database, Path file) throws IOException {
        byte[] bytes = Files.readAllBytes(file);
        List<Packet> packets = new ArrayList<>();
        PacketView view = database.newView();
        for (int at = 0, end; at < bytes.length; at = end) {
            end = at + 7 + Short.toUnsignedInt(ByteBuffer.wrap(bytes).getShort(at + 4));
            packets.add(Yaml.decode(view, Arrays.copyOfRange(bytes, at, end)));
            assertThat(view.leftoverBytes()).isZero();
        }
        return packets;
    }

    @Test
    void calibratesByLabelsOrByCoefficients() {
        Database database = Databases.load(table("""
                name,data_type,bit_length,calibration
                STATE,int(2),8,"{""-1"":""LOW"",""1"":""HIGH""}"
                SINE,int,32,"{""0"":2000,""1"":-0.002766,""2"":0.0000535,""3"":-0.00000000162}"
                SQUARE,uint,8,{'2': 0.5}
                PLAIN,uint,8,
                """));
        Packet packet = decode(database, "ff01000000080304");
        assertThat(packet.values())
                .contains(entry("STATE", List.of("LOW", "HIGH")), entry("SQUARE", 4.5), entry("PLAIN", 4L));
        // The curve and its value for 8 are those of ccsdspy's test data for APID 130.
        assertThat(packet.getDouble("SINE")).isCloseTo(1999.98129517056, within(1e-10));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "uint;8;2*x",
                "uint;8;{'0':1,'1':'ON'}",
                "uint;8;{'0':1,'0':2}",
                "uint;8;{'-1':1}",
                "uint;8;{'a':1}",
                "uint;8;{'0':[1]}",
                "uint;8;{'0':1",
                "uint;8;{'0':1} x",
                "str;8;{'0':1}"
            })
    void refusesACalibrationThatItCannotRead(String row) {
        Path table = table("name;data_type;bit_length;calibration\nA;" + row + "\n");
        assertThatThrownBy(() -> Databases.load(table)).hasMessageContaining("table.csv:2: calibration: expected");
    }

    @Test
    void refusesAColumnThatSeemsToChangeValuesUnlessToldToIgnoreIt() {
        Path table = table("name,data_type,bit_length,Scale Factor\nA,uint,8,0.5\n");
        assertThatThrownBy(() -> Databases.load(table)).hasMessageContainingAll("table.csv:1", "ignore=Scale Factor");
        assertThat(decode(Databases.load(table, Map.of("ignore", "scale factor")), "04")
                        .get("A"))
                .isEqualTo(4L);
    }

    @Test
    void readsJpssAsAByteBufferDoesBeforeAndAfterConversion() throws IOException {
        Path table = Shared.path("data/jpss1/ccsdspy_jpss1_geolocation.csv");
        Path data = Shared.path("data/jpss1/J01_G011_LZ_2021-04-09T00-00-00Z_V01.DAT1");
        List<String[]> rows = Files.readAllLines(table).stream()
                .skip(1)
                .map(row -> row.split(","))
                .toList();
        for (Path file : List.of(table, Yaml.write(folder.resolve("db.yaml"), Yaml.of(Yaml.read(table))))) {
            List<Object> found = new ArrayList<>();
            List<Object> expected = new ArrayList<>();
            for (Packet packet : decodeAll(Databases.load(file), data)) {
                ByteBuffer bytes = ByteBuffer.wrap(packet.bytes()).position(6);
                for (String[] row : rows) {
                    found.add(packet.get(row[0]));
                    expected.add(
                            switch (row[1] + row[2]) {
                                case "uint8" -> (Object) Byte.toUnsignedLong(bytes.get());
                                case "uint16" -> (Object) Short.toUnsignedLong(bytes.getShort());
                                case "uint32" -> (Object) Integer.toUnsignedLong(bytes.getInt());
                                default -> (Object) (double) bytes.getFloat();
                            });
                }
            }
            assertThat(found).hasSize(144_000).isEqualTo(expected);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1",
                "12",
                "21",
                "123",
                "321",
                "1234",
                "2143",
                "3412",
                "4321",
                "123456",
                "1234567",
                "12345678",
                "78563412",
                "87654321"
            })
    void readsEachOfCcsdspysByteOrders(String order) throws IOException {
        Path table = table("name,data_type,bit_length,byte_order\ndata,uint(80)," + 8 * order.length() + "," + order);
        List<String> expected = Files.readAllLines(Shared.path("data/ccsdspy/byte_order/byteorder_" + order + ".csv"));
        for (Path file : List.of(table, Yaml.write(folder.resolve("db.yaml"), Yaml.of(Yaml.read(table))))) {
            List<Packet> packets =
                    decodeAll(Databases.load(file), Shared.path("data/ccsdspy/byte_order/byteorder_" + order + ".bin"));
            assertThat(packets)
                    .hasSize(10)
                    .map(packet -> Agreement.text(packet.get("data")).replaceAll("[\\[\\] ]", ""))
                    .isEqualTo(expected);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            var_length_packets.bin                             | data,uint(expand),16
            var_length_packets_with_footer.bin                 | data,uint(expand),16 / footer,uint,16
            var_length_packets_double_varfield_with_footer.bin | n,uint,8 / data,uint(n),16 / m,uint,8 / more,uint(M),16 / footer,uint,16
            """)
    void readsCcsdspysVariableLengths(String file, String rows) throws IOException {
        List<Packet> packets = decodeAll(
                Databases.load(table(HEAD + rows.replace(" / ", "\n"))),
                Shared.path("data/ccsdspy/var_length/" + file));
        assertThat(packets).zipSatisfy(List.of(2, 3, 5, 7, 11, 13, 17, 19, 23, 29), (packet, count) -> {
            assertThat(packet.get("data"))
                    .isEqualTo(LongStream.range(count, 2 * count).boxed().toList());
            assertThat(packet.values().get("footer")).isEqualTo(rows.contains("footer") ? (Object) 1L : null);
        });
    }

    @Test
    void loadsCcsdspysOwnDefinitions() throws IOException {
        Path definitions = Shared.path("data/ccsdspy/packet_def");
        // This one tests ccsdspy's parser: it takes the length of one array from another array.
        Path meaningless = definitions.resolve("basic_csv_3col_with_all.csv");
        assertThat(Yaml.errors(meaningless)).singleElement().asString().contains(":4: ", "SHFINE is an array");
        try (Stream<Path> files = Files.list(definitions)) {
            assertThat(files.filter(file -> !file.equals(meaningless)).toList())
                    .hasSize(6)
                    .allSatisfy(file -> assertThat(
                                    Databases.load(file).packetTypes().get(0).parameters())
                            .hasSize(12));
        }
        Packet packet =
                decode(Databases.load(definitions.resolve("basic_csv_3col.csv")), "00000001" + "00002" + "6" + "fc");
        assertThat(packet.values())
                .contains(entry("SHCOARSE", 1L), entry("SHFINE", 2L), entry("OPMODE", 3L), entry("VOLTAGE", -4L));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "name,data_type,bit_length\na,int,8\nb,\"uint(1, 2)\",8",
                "name, data_type, bit_length\r\na, int, 8\r\nb, uint(1, 2), 8\r\n",
                "\uFEFFsep=;\nThe 5\" dish;;\n;;\nName;Data Type;BIT_LENGTH\n\na;INT;8,0\n;;\nb;UInt (1,2);8.0\nTotal;;24\n# the end",
                "\tbit_length\tname\tdata_type\n\t8\ta\u00a0\tint\n\tbit_length\tname\tdata_type\n\t8\tb\tuint(1,2)\t\t\n",
                "\"name\",\"data_type\",\"bit_length\",\"description\"\n\"a\",\"int\",\"8\",\"One,\n\"\"two\"\"\"\nb,\"uint(1,2)\",8"
            })
    void readsATableAsPeopleAndSpreadsheetsSaveIt(String text) throws IOException {
        for (Charset charset : List.of(StandardCharsets.UTF_8, StandardCharsets.UTF_16, StandardCharsets.UTF_16LE)) {
            Database database = Databases.load(Files.write(folder.resolve("table.txt"), text.getBytes(charset)));
            assertThat(decode(database, "ff0203").values())
                    .hasSize(9)
                    .contains(entry("a", -1L), entry("b", List.of(List.of(2L, 3L))));
            assertThat(database.warnings()).isEmpty();
        }
    }

    @Test
    void countsOffsetsFromThePacketAndWarnsOfAFieldInItsHeader() {
        String head = "name,data_type,bit_length,bit_offset\n";
        assertThat(decode(Databases.load(table(head + "a,uint,8,56\nb,uint,8,\nc,uint,4,48")), "1f0203")
                        .values())
                .contains(entry("a", 2L), entry("b", 3L), entry("c", 1L));

        Path fromZero = table(head + "a,uint,8,8");
        assertThat(Databases.load(fromZero).warnings())
                .singleElement()
                .asString()
                .contains("table.csv:2", "offsets=data");
        assertThat(decode(Databases.load(fromZero), "0102").get("a")).isEqualTo(5L);
        assertThat(decode(Databases.load(fromZero, Map.of("offsets", "data")), "0102")
                        .get("a"))
                .isEqualTo(2L);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1,040|1040",
                "1.040|1040",
                "1 000|1000",
                "3.2E+01|32",
                "32,0|32",
                "0x20|32",
                "1.000|-1",
                "1,5|-1",
                "1e99|-1",
                "-1|-1"
            })
    void readsNumbersAsSpreadsheetsFormatThem(String cell, long value) {
        assertThat(CsvRow.whole(cell)).isEqualTo(value);
    }

    @Test
    void takesTheTablesNamesForAPrimaryHeaderThatItLists() {
        Database database = Databases.load(
                table(HEAD + "V,uint,3\nT,uint,1\nS,uint,1\nID,uint,11\nF,uint,2\nN,uint,14\nL,uint,16\na,uint,8"),
                Map.of("apid", "5"));
        assertThat(decode(database, "09").values())
                .hasSize(8)
                .contains(entry("ID", 5L), entry("N", 7L), entry("a", 9L));
    }

    @Test
    void letsAFieldHaveTheNameOfAHeaderFieldAndFillRepeatItsName() {
        Packet packet = decode(
                Databases.load(
                        table(HEAD + "apid,uint,8\nspare,fill,4\nspare,fill,4\ntype,str,16"), Map.of("apid", "4,5")),
                "09124f4b");
        assertThat(packet.values())
                .contains(
                        entry("CCSDS_APID", 5L),
                        entry("apid", 9L),
                        entry("spare", 1L),
                        entry("spare_2", 2L),
                        entry("type", "OK"));
    }

    @Test
    void holdsSeveralPacketsByApid() {
        Database database = Databases.load(table("packet,apid," + HEAD + "A,4,x,uint,8\nB,0x5,x,uint,4\n,,y,uint,4"));
        assertThat(decode(database, "12").type().name()).isEqualTo("B");
        assertThat(decode(database, "12").get("y")).isEqualTo(2L);
        assertThat(database.newView().wrap(HexFormat.of().parseHex("0006c000000012"), 0, 7))
                .isEqualTo(PacketView.Result.UNKNOWN);
    }

    @Test
    void reportsEveryBadRowWithItsLine() {
        Path table = table(
                "A title\n" + HEAD
                        + "a,unit,8\nb,uint,65\nc,float,24\nd,uint,1.000\ne,uint(z),8\nb,uint,8\n,uint,8\nf,uint,8,9\ng,str,12");
        assertThat(Yaml.errors(table))
                .map(error -> error.split(":")[1])
                .containsExactly("3", "4", "5", "6", "7", "8", "9", "10", "11");
    }

    @Test
    void refusesATableWhoseColumnsAreInDoubt() {
        assertThat(Yaml.errors(table("name,type,bits\na,uint,8")))
                .singleElement()
                .asString()
                .contains("name, data_type, bit_length");
        assertThat(Yaml.errors(table("name,data_type,bit_length,bit_ofset\na,uint,8,56")))
                .singleElement()
                .asString()
                .contains("did you mean bit_offset?");
        assertThat(Yaml.errors(table(HEAD + "\"a,uint,8\nb,uint,8")))
                .singleElement()
                .asString()
                .contains("table.csv:2", "never closed");
    }
}
