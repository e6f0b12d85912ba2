package dev.kiruna.batch;

import static dev.kiruna.batch.Demo.packet;
import static org.assertj.core.api.Assertions.assertThat;

import dev.kiruna.codecs.stream.PacketInput;
import dev.kiruna.codecs.stream.StreamSummary;
import dev.kiruna.core.time.Timestamp;
import dev.kiruna.srdb.Databases;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PartialTest {
    private static final BatchDecoder PARTIAL = Demo.DECODER.partial();

    /** It ends one byte into {@code ticks}. */
    private static final String SHORT_HK = packet(1, 1, "6EFAA5258000 0014 03 FF");

    @TempDir
    Path folder;

    private List<String> lines(BatchDecoder decoder, String... packets) throws IOException {
        return Demo.jsonl(decoder, Demo.input(folder, packets));
    }

    /** The values after the primary header. */
    private static String values(String line) {
        return line.replaceFirst(".*?\"values\":\\{.*?\"packet_length\":\\d+,(.*?)},\"(?:partial|raw)\".*", "$1")
                .replace("\"", "");
    }

    private BatchDecoder decoder(String fields) throws IOException {
        Path file = Files.writeString(folder.resolve("db.yaml"), """
                kiruna: 1
                include: [kiruna:space-packet]
                packets:
                  - {name: P, extends: SpacePacket, match: {apid: 1}, fields: [%s]}
                """.formatted(fields));
        return BatchDecoder.of(Databases.load(file)).partial();
    }

    @Test
    void keepsWhatIsThereAndStillCountsDamage() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        List<PacketInput> input = Demo.input(folder, Demo.HK, SHORT_HK);
        StreamSummary summary = PARTIAL.toJsonl(input, out);
        List<String> lines = out.toString(StandardCharsets.UTF_8).lines().toList();
        assertThat(lines.get(0)).isEqualTo(Demo.jsonl(Demo.DECODER, input).get(0));
        assertThat(lines.get(1))
                .startsWith("{\"offset\":27,\"packet\":\"HK\",\"apid\":1,\"seq\":1,\"time\":\"2017-01-01T00:00:00.5")
                .contains("\"temperature\":10.0,\"heater\":\"ON\",\"armed\":true,\"ticks\":null,\"rate\":null}")
                .contains(",\"partial\":true,\"flags\":{\"$partial\":\"HK: the packet has 16 bytes, but ");
        assertThat(summary).isEqualTo(Demo.DECODER.toJsonl(input, out));
        assertThat(summary.bytes().damaged()).isEqualTo(16);
    }

    @Test
    void takesAShortPacketThatStandsAloneOrAmongItsLike() throws IOException {
        assertThat(lines(PARTIAL, SHORT_HK)).hasSize(1);
        assertThat(lines(PARTIAL, Demo.NESTED, SHORT_HK, Demo.NESTED_EMPTY)).hasSize(3);
        assertThat(lines(PARTIAL, SHORT_HK, packet(1, 2, "6EFA"), packet(1, 3, "6EFAA5")))
                .hasSize(3);
    }

    @Test
    void givesNoRawValueForWhatIsMissing() throws IOException {
        assertThat(lines(PARTIAL.withRaw(), Demo.HK, SHORT_HK).get(1))
                .contains(
                        "\"temperature\":20,\"heater\":1,\"armed\":true,\"ticks\":null,\"rate\":null},\"partial\":true");
    }

    @Test
    void leavesEmptyCellsInCsv() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        PARTIAL.select(List.of("temperature", "rate")).toCsv(Demo.input(folder, Demo.HK, SHORT_HK), out);
        assertThat(out.toString(StandardCharsets.UTF_8).lines().toList().get(2))
                .startsWith("27,1,1,2017-01-01T00:00:00.500000000Z,10.0,,\"{\"\"$partial\"\":");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "02|n:2,records:null,more:null,extra:null",
                "02 14|n:2,records:[{snr:20,m:null,samples:null}],more:null,extra:null",
                "02 1402|n:2,records:[{snr:20,m:2,samples:null}],more:null,extra:null",
                "02 1402FF|n:2,records:[{snr:20,m:2,samples:[-1]}],more:null,extra:null",
                "02 1402FF02|n:2,records:[{snr:20,m:2,samples:[-1,2]}],more:null,extra:null",
                "00 01 AB|n:0,records:[],more:1,extra:null",
                "00 01 ABCD 01|n:0,records:[],more:1,extra:{id:abcd,grid:[[EMPTY,FULL]]}"
            })
    void endsAnArrayWithItsLastReadableElement(String data, String expected) throws IOException {
        assertThat(values(lines(PARTIAL, Demo.NESTED, packet(2, 1, data)).get(1)))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                // The last two bytes may be the checksum.
                "{name: a, type: u8}, {name: b, type: u16}, {name: c, type: u16},"
                        + " {name: crc, type: u16, checksum: crc16-ccitt}|01 AAAA|a:1,b:null,c:null,crc:null",
                "{name: total, derive: 'sum(v, v)'}, {name: v, type: u8, count: 3}|01 02|total:null,v:[1,2]",
                "{name: has, derive: 'present(b)'}, {name: a, type: u8}, {name: b, type: u8}|01|has:null,a:1,b:null",
                "{name: a, type: u8}, {name: b, type: u8}, {name: x, derive: 2 * a}, {name: y, derive: a + b}"
                        + "|04|a:4,b:null,x:8,y:null",
                "{name: a, type: u8}, {name: text, type: string, size: rest}, {name: b, type: u8}, {name: c, type: u8}"
                        + "|01 02|a:1,text:null,b:null,c:null",
                "{name: v, count: rest, fields: [{name: a, type: u8}, {name: b, type: u8}, {name: c, type: u8}]},"
                        + " {name: end, type: u8}|010203 04 FF|v:[{a:1,b:2,c:3},{a:4,b:null,c:null}],end:null"
            })
    void makesUpNoValue(String fields, String data, String expected) throws IOException {
        assertThat(values(lines(decoder(fields), packet(1, 0, data), packet(1, 1, data))
                        .get(0)))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "{name: a, type: u8}, {name: b, type: u8}, {name: c, type: u16}|a:1,b:2,c:null",
                "{name: a, type: u8}, {name: b, type: u8}|a:1,b:2",
                "{name: v, type: u8, count: rest}, {name: b, type: u8}|v:[1,2],b:null",
                "{name: a, type: u8}, {name: rest, type: bytes, size: rest}|a:1,rest:null",
                "{name: a, type: u8}, {name: v, type: u8, count: $length - 8}, {name: b, type: u8}|a:1,v:null,b:null",
                "{name: size, derive: $length}, {name: a, type: u8}|size:null,a:1"
            })
    void keepsTheStartOfThePacketInWhichTheInputEnds(String fields, String expected) throws IOException {
        String cut = packet(1, 1, "01020304").replaceFirst("04$", "");
        List<String> lines = lines(decoder(fields), packet(1, 0, "01020304"), cut);
        assertThat(values(lines.get(1))).isEqualTo(expected);
        assertThat(lines.get(1)).contains("\"offset\":10,", "the input ends after 9 of the packet's 10 bytes");
    }

    @Test
    void takesNoGuessAmongDefinitionsThatOnlyLengthTellsApart() throws IOException {
        Path file = Files.writeString(folder.resolve("db.yaml"), """
                kiruna: 1
                include: [kiruna:space-packet]
                packets:
                  - {name: A, extends: SpacePacket, match: {apid: 1}, length: 9, fields: [{name: a, type: u8, count: 3}]}
                  - {name: B, extends: SpacePacket, match: {apid: 1}, length: 10, fields: [{name: b, type: u8, count: 4}]}
                """);
        BatchDecoder decoder = BatchDecoder.of(Databases.load(file)).partial();
        String cutOff = packet(1, 2, "01020304").replaceFirst("04$", "");
        List<String> lines = lines(decoder, packet(1, 0, "010203"), packet(1, 1, "0102"), cutOff);
        assertThat(lines).hasSize(2);
        assertThat(values(lines.get(1))).isEqualTo("b:[1,2,3]");
    }

    @Test
    void leavesOtherDamageOut() throws IOException {
        BatchDecoder decoder = decoder("{name: mark, type: u8, const: 7}, {name: a, type: u16}");
        assertThat(lines(decoder, packet(1, 0, "07 0001"), packet(1, 1, "08 00"), packet(1, 2, "08 0001")))
                .hasSize(1);
    }

    @Test
    void isChosenByTimeAndApidLikeAnyPacket() throws IOException {
        Timestamp midnight = Timestamp.parse("2017-01-01T00:00:00Z");
        assertThat(lines(PARTIAL.start(midnight), Demo.HK, SHORT_HK, packet(1, 2, "6EFA")))
                .singleElement()
                .asString()
                .contains("\"seq\":1");
        assertThat(lines(PARTIAL.stop(midnight), Demo.HK, SHORT_HK)).hasSize(1);
        assertThat(lines(PARTIAL.apids(Set.of(2)), Demo.HK, SHORT_HK)).isEmpty();
    }

    @Test
    void givesTheSameRowsOnSeveralThreads() throws IOException {
        String[] packets = IntStream.range(0, 70_000)
                .mapToObj(i -> packet(2, i, i % 7 == 3 ? "02 1402FF02 15" : "02 1402FF02 FF00 00"))
                .toArray(String[]::new);
        packets[69_999] = packets[69_999].replaceFirst("0000$", "");
        BatchDecoder decoder = PARTIAL.rows("records").select(List.of("snr"));
        assertThat(lines(decoder.threads(2), packets)).hasSize(140_000).isEqualTo(lines(decoder, packets));
    }
}
