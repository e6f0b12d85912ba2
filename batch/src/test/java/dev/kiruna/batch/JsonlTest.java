package dev.kiruna.batch;

import static dev.kiruna.batch.Demo.DECODER;
import static dev.kiruna.batch.Demo.input;
import static dev.kiruna.batch.Demo.jsonl;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kiruna.codecs.stream.PacketInput;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JsonlTest {
    @TempDir
    Path folder;

    private String line(BatchDecoder decoder, String packet) throws IOException {
        List<String> lines = jsonl(decoder, input(folder, packet));
        assertThat(lines).hasSize(1);
        return lines.get(0).replace('"', '\'');
    }

    @Test
    void writesAPacketAsTheContractShowsIt() throws IOException {
        String header =
                "'version':0,'type':0,'secondary_header':0,'apid':1,'sequence_flags':3,'seq':0,'packet_length':20,";
        assertThat(line(DECODER.withRaw(), Demo.HK))
                .isEqualTo("{'offset':0,'packet':'HK','apid':1,'seq':0,'time':'2016-12-31T23:59:60.500000000Z',"
                        + "'values':{" + header + "'clock':'2016-12-31T23:59:60.500000000Z','temperature':-10.5,"
                        + "'heater':'ON','armed':true,'ticks':18446744073709551615,'rate':1.5},"
                        + "'raw':{" + header + "'clock':" + 0x6EFAA5248000L + ",'temperature':-21,"
                        + "'heater':1,'armed':true,'ticks':18446744073709551615,'rate':1.5}}");
    }

    @Test
    void flagsAValueThatIsNotAvailableOrHasNoLabel() throws IOException {
        assertThat(line(DECODER, Demo.HK_FLAGGED))
                .contains("'time':'2017-01-01T00:00:00.500000000Z'")
                .endsWith("'temperature':null,'heater':5,'armed':false,'ticks':7,'rate':'NaN'},"
                        + "'flags':{'temperature':'not available','heater':'no label for this raw value'}}");
    }

    @Test
    void keepsAndFlagsAValueBeyondItsLimits() throws IOException {
        assertThat(line(DECODER, Demo.HK.replace("FFEB", "0064")))
                .contains("'temperature':50.0,")
                .endsWith("'flags':{'temperature':'outside its soft limits'}}");
    }

    @Test
    void writesGroupsAsObjectsAndLeavesOutWhatIsAbsent() throws IOException {
        assertThat(line(DECODER, Demo.NESTED))
                .endsWith(
                        "'n':2,'records':[{'snr':20,'m':2,'samples':[-1,2]},{'snr':null,'m':0,'samples':[]}],"
                                + "'more':1,'extra':{'id':'abcd','grid':[['EMPTY','FULL'],['EMPTY',7]]}},"
                                + "'flags':{'records[1].snr':'not available','extra.grid[1][1]':'no label for this raw value'}}");
        assertThat(line(DECODER, Demo.NESTED_EMPTY)).endsWith("'n':0,'records':[],'more':0}}");
    }

    @Test
    void flagsLeftoverBytesAndKeepsThemWithTheRawValues() throws IOException {
        assertThat(line(DECODER.withRaw(), Demo.packet(2, 0, "00 00 BEEF")))
                .contains("'residue':")
                .endsWith("'flags':{'$leftover':'2 bytes after the last field'}}");
    }

    @Test
    void aDerivedTimeInAGroupDatesThePacketAndIsItsOwnRawValue() throws IOException {
        String time = "'2020-01-01T00:01:05.000000000Z'";
        String stamp = "{'stamp':{'seconds':65,'at':" + time + "}}";
        assertThat(line(DECODER.withRaw().select(List.of("stamp")), Demo.packet(6, 0, "41")))
                .endsWith("'time':" + time + ",'values':" + stamp + ",'raw':" + stamp + ",'partial':true}");
    }

    @Test
    void escapesWhatCouldActOnATerminal() throws IOException {
        assertThat(jsonl(DECODER, input(folder, Demo.note(0, "a\033[2J\u009b\"\\\n°\uD83D\uDE80")))
                        .get(0))
                .endsWith("\"text\":\"a\\u001b[2J\\u009b\\\"\\\\\\n°\uD83D\uDE80\"}}");
    }

    @ParameterizedTest
    @CsvSource({
        "8000000000000000, -0.0",
        "44B52D02C7E14AF6, 1.0E23",
        "3FB999999999999A, 0.1",
        "416312D000000000, 1.0E7",
        "0000000000000001, 4.9E-324",
        "FFF0000000000000, \"-Infinity\""
    })
    void spellsARealAsTheShortestDecimalThatReadsBack(String bits, String text) throws IOException {
        String packet = Demo.packet(4, 0, "8000000000000000 8000000000000000" + bits + "00");
        assertThat(jsonl(DECODER, input(folder, packet)).get(0))
                .contains("\"signed\":-9223372036854775808,\"unsigned\":9223372036854775808,\"real\":" + text + ",");
    }

    @Test
    void keepsTheInputOrderAcrossTypesAndBatches() throws IOException {
        String[] packets = IntStream.range(0, 3000)
                .mapToObj(i -> i % 3 == 0 ? Demo.note(i / 3, "n" + i) : Demo.packet(2, i - i / 3, "00 00"))
                .toArray(String[]::new);
        List<String> lines = jsonl(DECODER, input(folder, packets));
        assertThat(lines).hasSize(packets.length);
        int offset = 0;
        for (int i = 0; i < packets.length; i++) {
            assertThat(lines.get(i))
                    .startsWith("{\"offset\":" + offset + ",")
                    .contains(i % 3 == 0 ? "\"n" + i + "\"" : "NESTED");
            offset += packets[i].length() / 2;
        }
    }

    @Test
    void selectsByAliasAndInsideGroupsAndKeepsTheTime() throws IOException {
        List<String> lines = jsonl(
                DECODER.select(List.of("T1", "records.samples")),
                input(folder, Demo.HK, Demo.note(0, "x"), Demo.NESTED));
        assertThat(lines).hasSize(2);
        assertThat(lines.get(0)).endsWith("60.500000000Z\",\"values\":{\"temperature\":-10.5}}");
        assertThat(lines.get(1)).endsWith("\"values\":{\"records\":[{\"samples\":[-1,2]},{\"samples\":[]}]}}");
    }

    @Test
    void refusesToSelectANameThatNoPacketHas() {
        assertThatThrownBy(() -> DECODER.select(List.of("temprature")))
                .hasMessageContaining("did you mean temperature");
    }

    @Test
    void namesTheFileWhereThereAreSeveral() throws IOException {
        List<PacketInput> inputs = List.of(
                input(folder, Demo.HK).get(0), input(folder, Demo.NESTED).get(0));
        assertThat(jsonl(DECODER, inputs).get(1))
                .startsWith("{\"file\":\"")
                .contains(inputs.get(1).file().orElseThrow().getFileName() + "\",\"offset\":0,");
    }
}
