package dev.kiruna.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.kiruna.codecs.stream.StreamSummary;
import dev.kiruna.core.Database;
import dev.kiruna.core.PacketType;
import dev.kiruna.core.time.Timestamp;
import dev.kiruna.srdb.Databases;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FilterTest {
    private static final Timestamp LEAP = Timestamp.parse("2016-12-31T23:59:60.5Z");
    private static final Timestamp AFTER = Timestamp.parse("2017-01-01T00:00:00.5Z");

    @TempDir
    Path folder;

    private List<String> chosen(BatchDecoder decoder) throws IOException {
        return Demo.jsonl(decoder, Demo.input(folder, Demo.HK, Demo.NESTED, Demo.HK_FLAGGED)).stream()
                .map(line -> line.replaceFirst(".*?\"apid\":(\\d+),\"seq\":(\\d+).*", "$1/$2"))
                .toList();
    }

    @Test
    void includesTheStartAndNotTheStop() throws IOException {
        assertThat(chosen(Demo.DECODER.start(LEAP).stop(AFTER))).containsExactly("1/0");
        assertThat(chosen(Demo.DECODER.start(AFTER))).containsExactly("1/1");
        assertThat(chosen(Demo.DECODER.stop(LEAP))).isEmpty();
        assertThat(chosen(Demo.DECODER.stop(Timestamp.parse("9999-01-01T00:00:00Z"))))
                .containsExactly("1/0", "1/1");
    }

    @Test
    void takesTheTimeThatItWritesAsAStart() throws IOException {
        // 1/65536 s is 15,258.789 ns.
        String packet = Demo.HK.replace("6EFAA5248000", "6EFAA5240001");
        BatchDecoder decoder = Demo.DECODER.start(Timestamp.parse("2016-12-31T23:59:60.000015259Z"));
        assertThat(Demo.jsonl(decoder, Demo.input(folder, packet))).hasSize(1);
    }

    @Test
    void choosesOneTypeOfItsOwnDatabase() throws IOException {
        Database database = Demo.DATABASE;
        assertThat(chosen(Demo.DECODER.only(database.packetType("NESTED")))).containsExactly("2/0");
        PacketType foreign = Databases.load("str").packetType("TM_ADB");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Demo.DECODER.only(foreign))
                .withMessageContaining("TM_ADB");
    }

    @Test
    void choosesByApid() throws IOException {
        assertThat(chosen(Demo.DECODER.apids(Set.of(2, 7)))).containsExactly("2/0");
    }

    @Test
    void saysHowManyPacketsHadNoTimeAndCountsNoneAsLost() throws IOException {
        List<String> notices = new ArrayList<>();
        StreamSummary summary = Demo.DECODER
                .start(AFTER)
                .listener(new BatchListener() {
                    @Override
                    public void notice(String message) {
                        notices.add(message);
                    }
                })
                .toJsonl(
                        Demo.input(folder, Demo.HK, Demo.NESTED, Demo.NESTED_EMPTY, Demo.HK_FLAGGED),
                        OutputStream.nullOutputStream());
        assertThat(notices).singleElement().asString().startsWith("2 packets have no time");
        assertThat(summary.isClean()).isTrue();
        assertThat(summary.packets().decoded()).isEqualTo(4);
        assertThat(summary.gaps()).isEmpty();
    }

    @Test
    void choosesTheSamePacketsOnSeveralThreads() throws IOException {
        String[] packets = IntStream.range(0, 40_000)
                .mapToObj(
                        i -> Demo.packet(1, i, "%08X8000 FFEB 03 0000000000000000 3FC00000".formatted(0x6EFAA524 + i)))
                .toArray(String[]::new);
        BatchDecoder decoder = Demo.DECODER.start(AFTER).stop(Timestamp.parse("2017-01-01T10:00:00Z"));
        assertThat(Demo.jsonl(decoder.threads(2), Demo.input(folder, packets)))
                .hasSize(36_000)
                .isEqualTo(Demo.jsonl(decoder, Demo.input(folder, packets)));
    }

    @Test
    void refusesAnEmptyWindowAndAnImpossibleApid() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Demo.DECODER.start(AFTER).stop(LEAP))
                .withMessageContaining("is not before the stop");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Demo.DECODER.apids(Set.of(2048)))
                .withMessageContaining("expected 0 to 2047");
    }
}
