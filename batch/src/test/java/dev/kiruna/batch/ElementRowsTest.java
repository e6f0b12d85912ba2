package dev.kiruna.batch;

import static dev.kiruna.batch.Demo.DECODER;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.kiruna.srdb.Databases;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ElementRowsTest {
    @TempDir
    Path folder;

    private List<String> csv(BatchDecoder decoder, String... packets) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        decoder.toCsv(Demo.input(folder, packets), out);
        return out.toString(StandardCharsets.UTF_8).lines().toList();
    }

    private BatchDecoder decoder(String fields) throws IOException {
        return BatchDecoder.of(Databases.load(Files.writeString(folder.resolve("db.yaml"), """
                kiruna: 1
                include: [kiruna:space-packet]
                packets:
                  - {name: P, extends: SpacePacket, match: {apid: 1}, fields: [%s]}
                """.formatted(fields))));
    }

    @Test
    void writesALineForEachElementWithItsOwnFlags() throws IOException {
        BatchDecoder decoder = DECODER.rows("records").select(List.of("n", "records", "more"));
        String start = "{\"offset\":27,\"packet\":\"NESTED\",\"apid\":2,\"seq\":0,";
        assertThat(Demo.jsonl(decoder, Demo.input(folder, Demo.HK, Demo.NESTED, Demo.NESTED_EMPTY)))
                .containsExactly(
                        start + "\"index\":0,\"values\":{\"n\":2,\"snr\":20,\"m\":2,\"samples\":[-1,2],\"more\":1}}",
                        start + "\"index\":1,\"values\":{\"n\":2,\"snr\":null,\"m\":0,\"samples\":[],\"more\":1},"
                                + "\"flags\":{\"snr\":\"not available\"}}");
    }

    @Test
    void marksRawLinesAsNoWholePacket() throws IOException {
        assertThat(Demo.jsonl(DECODER.rows("records").withRaw(), Demo.input(folder, Demo.NESTED)))
                .hasSize(2)
                .allMatch(line -> line.contains("\"partial\":true"));
    }

    @Test
    void numbersTheElementsOfEachArrayAround() throws IOException {
        String packet = Demo.packet(2, 0, "03 1402FF02 1500 160107 00");
        assertThat(csv(DECODER.select(List.of("snr", "samples")).rows("records.samples"), packet))
                .containsExactly(
                        "offset,apid,seq,records:index,index,snr,samples,flags",
                        "0,2,0,0,0,20,-1,",
                        "0,2,0,0,1,20,2,",
                        "0,2,0,2,0,22,7,");
    }

    @Test
    void opensBothDimensionsOfAnArrayInAnOptionalGroup() throws IOException {
        assertThat(csv(DECODER.select(List.of("extra")).rows("grid"), Demo.NESTED, Demo.NESTED_EMPTY))
                .map(line -> line.replaceFirst(",\"\\{.*", ",flagged"))
                .containsExactly(
                        "offset,apid,seq,grid:index,index,id,grid,flags",
                        "0,2,0,0,0,abcd,EMPTY,",
                        "0,2,0,0,1,abcd,FULL,",
                        "0,2,0,1,0,abcd,EMPTY,",
                        "0,2,0,1,1,abcd,7,flagged");
    }

    @Test
    void keepsEqualNamesApart() throws IOException {
        BatchDecoder decoder = decoder("{name: id, type: u8}, {name: other, type: u8, count: 2},"
                + " {name: g, count: 2, fields: [{name: id, type: u8}, {name: index, type: u8}]}");
        assertThat(csv(decoder.select(List.of("id", "other", "g")).rows("g"), Demo.packet(1, 0, "01 0203 0405 0607")))
                .containsExactly(
                        "offset,apid,seq,_index,id,other,g.id,index,flags",
                        "0,1,0,0,1,\"[2,3]\",4,5,",
                        "0,1,0,1,1,\"[2,3]\",6,7,");
    }

    @Test
    void takesMoreElementsThanABatchHolds() throws IOException {
        List<String> lines = csv(
                decoder("{name: v, type: u8, count: rest}").rows("v").select(List.of("v")),
                Demo.packet(1, 0, "0102".repeat(1000)));
        assertThat(lines).hasSize(2001).endsWith("0,1,0,1998,1,", "0,1,0,1999,2,");
    }

    @Test
    void refusesWhatIsNoArrayOrSeveral() throws IOException {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> DECODER.rows("temperature"))
                .withMessageEndingWith("there are records, samples, grid");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> DECODER.rows("records").select(List.of("HK")))
                .withMessageContaining("no selected packet has");
        String group = "{name: %s, fields: [{name: v, type: u8, count: 2}]}";
        BatchDecoder twins = decoder(group.formatted("a") + "," + group.formatted("b"));
        assertThatIllegalArgumentException().isThrownBy(() -> twins.rows("v")).withMessageContaining("P has 2 arrays");
        assertThat(csv(twins.rows("b.v").select(List.of("b")), Demo.packet(1, 0, "01020304")))
                .endsWith("0,1,0,0,3,", "0,1,0,1,4,");
    }
}
