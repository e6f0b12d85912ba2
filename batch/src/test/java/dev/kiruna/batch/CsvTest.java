package dev.kiruna.batch;

import static dev.kiruna.batch.Demo.DECODER;
import static dev.kiruna.batch.Demo.input;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kiruna.codecs.stream.PacketInput;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CsvTest {
    @TempDir
    Path folder;

    private String table(BatchDecoder decoder, String name, String... packets) throws IOException {
        decoder.toCsv(input(folder, packets), folder.resolve("out"));
        return Files.readString(folder.resolve("out").resolve(name + ".csv"));
    }

    @Test
    void writesATableForEachPacketType() throws IOException {
        assertThat(table(DECODER, "HK", Demo.HK, Demo.NESTED, Demo.HK_FLAGGED)).isEqualTo("""
                offset,time,version,type,secondary_header,apid,sequence_flags,seq,packet_length,\
                clock,temperature,heater,armed,ticks,rate,flags
                0,2016-12-31T23:59:60.500000000Z,0,0,0,1,3,0,20,\
                2016-12-31T23:59:60.500000000Z,-10.5,ON,true,18446744073709551615,1.5,
                45,2017-01-01T00:00:00.500000000Z,0,0,0,1,3,1,20,2017-01-01T00:00:00.500000000Z,,5,false,7,NaN,\
                "{""temperature"":""not available"",""heater"":""no label for this raw value""}"
                """);
        assertThat(folder.resolve("out").toFile().list()).containsExactlyInAnyOrder("HK.csv", "NESTED.csv");
    }

    @Test
    void givesAGroupsMembersColumnsAndAnArrayACellOfJson() throws IOException {
        BatchDecoder decoder = DECODER.select(List.of("samples", "extra.id")).withRaw();
        assertThat(table(decoder, "NESTED", Demo.NESTED, Demo.NESTED_EMPTY)).isEqualTo("""
                offset,apid,seq,records,records:raw,extra.id,extra.id:raw,flags
                0,2,0,"[{""samples"":[-1,2]},{""samples"":[]}]","[{""samples"":[-1,2]},{""samples"":[]}]",abcd,abcd,
                18,2,1,"[]","[]",,,
                """);
    }

    @Test
    void textNeverBecomesAFormulaAndNegativeNumbersStayNumbers() throws IOException {
        Map<String, String> cells = new LinkedHashMap<>();
        cells.put("=1+1", "'=1+1");
        cells.put("+A1", "'+A1");
        cells.put("-2+3", "'-2+3");
        cells.put("@SUM(A1)", "'@SUM(A1)");
        cells.put("  =A1", "'  =A1");
        cells.put("\t=A1", "\"'\t=A1\"");
        cells.put("a;=A1", "\"a;=A1\"");
        cells.put("say \"a,b\"", "\"say \"\"a,b\"\"\"");
        cells.put("-1.5e3", "-1.5e3");
        cells.put("", "\"\"");
        for (Map.Entry<String, String> cell : cells.entrySet()) {
            assertThat(table(DECODER.select(List.of("NOTE.offset", "text")), "NOTE", Demo.note(0, cell.getKey())))
                    .isEqualTo("_offset,apid,seq,offset,text,flags\n0,3,0,-5," + cell.getValue() + ",\n");
        }
    }

    @Test
    void namesStayInTheFolderAndAreNoFormulas() throws IOException {
        String table = table(DECODER, "_._escape", Demo.packet(5, 0, "00"), Demo.packet(5, 1, "01"));
        assertThat(table).contains(",'=cmd,flags\n", ",'@SUM(A1),\n", ",-12,\n");
        assertThat(folder.resolve("escape.csv")).doesNotExist();
    }

    @Test
    void aTableNeverReplacesAnInput() throws IOException {
        byte[] packet = HexFormat.of().parseHex(Demo.HK);
        Path file = Files.write(folder.resolve("HK.csv"), packet);
        assertThatThrownBy(() -> DECODER.toCsv(List.of(PacketInput.of(file)), folder))
                .hasMessageContaining("it is also an input");
        assertThat(file).hasBinaryContent(packet);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "t*|temperature,ticks",
                "T?|temperature",
                "HK.*ter|heater",
                "H*.r*e|rate",
                "*.s?r|records",
                "ext*.i*|extra.id"
            })
    void selectsByWildcards(String pattern, String columns) throws IOException {
        String packet = columns.matches("records|extra.*") ? Demo.NESTED : Demo.HK;
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Demo.DECODER.select(List.of(pattern)).toCsv(Demo.input(folder, packet), out);
        assertThat(out.toString(StandardCharsets.UTF_8)
                        .lines()
                        .findFirst()
                        .orElseThrow()
                        .replaceFirst("offset,apid,seq,(time,)?(type,)?", ""))
                .isEqualTo(columns + ",flags");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void stopsAStreamAtTheFirstPacketOfASecondType(int threads) throws IOException {
        String[] packets = IntStream.range(0, 150_000)
                .mapToObj(i -> i == 100_001 ? Demo.HK : Demo.packet(2, i, "00 00"))
                .toArray(String[]::new);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Demo.DECODER.threads(threads).toCsv(Demo.input(folder, packets), out))
                .withMessageContaining("NESTED is followed by HK");
        assertThat(out.toString(StandardCharsets.UTF_8).lines().count()).isEqualTo(100_002);
    }

    @Test
    void givesAStreamWithoutRowsItsHeader() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Demo.DECODER.select(List.of("rate")).toCsv(Demo.input(folder, Demo.NESTED), out);
        assertThat(out.toString(StandardCharsets.UTF_8)).isEqualTo("offset,apid,seq,time,rate,flags\n");
    }

    @Test
    void writesTablesIntoTheCallersStreams() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Path tables = folder.resolve("tables");
        Demo.DECODER.select(List.of("rate")).toCsv(Demo.input(folder, Demo.HK), tables, file -> {
            assertThat(file).isEqualTo(tables.resolve("HK.csv"));
            return out;
        });
        assertThat(out.toString(StandardCharsets.UTF_8))
                .startsWith("offset,apid,seq,time,rate,flags\n0,1,0,")
                .hasLineCount(2);
        assertThat(tables).doesNotExist();
    }

    @Test
    void namesTheTablesOfAnEarlierRun() throws IOException {
        List<String> notices = new ArrayList<>();
        BatchDecoder decoder = Demo.DECODER.listener(new BatchListener() {
            @Override
            public void notice(String message) {
                notices.add(message);
            }
        });
        Files.writeString(folder.resolve("notes.csv"), "name,data_type,bit_length\n");
        decoder.toCsv(Demo.input(folder, Demo.HK, Demo.NESTED), folder);
        assertThat(notices).isEmpty();
        decoder.toCsv(Demo.input(folder, Demo.HK), folder);
        decoder.toParquet(Demo.input(folder, Demo.HK), folder);
        assertThat(notices)
                .containsExactly(
                        folder + " holds tables of an earlier run: 1 is replaced; NESTED.csv stays as it was",
                        folder + " holds tables of an earlier run: HK.csv, NESTED.csv stay as they were");
    }
}
