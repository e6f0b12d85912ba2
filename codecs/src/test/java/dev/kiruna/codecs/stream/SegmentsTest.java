package dev.kiruna.codecs.stream;

import static dev.kiruna.codecs.stream.Fixtures.bytes;
import static dev.kiruna.codecs.stream.Fixtures.database;
import static dev.kiruna.codecs.stream.Fixtures.exact;
import static dev.kiruna.codecs.stream.Fixtures.hex;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import dev.kiruna.core.Packet;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SegmentsTest {
    private static final StreamOptions SINGLY =
            StreamOptions.of(database(exact(1, bytes("header", 4), bytes("data", -1))));
    private static final StreamOptions OPTIONS = SINGLY.reassemble(4);
    private static final String FIRST = "0801 7FFF 0005 DEADBEEF 0102";
    private static final String MIDDLE = "0001 0000 0001 0304";
    private static final String LAST = "0001 8001 0001 0506";

    @Test
    void joinsAGroupOfWhichOnlyTheFirstHasASecondaryHeader() {
        PacketReader reader = PacketReader.of(OPTIONS, hex(FIRST + MIDDLE + LAST));

        List<Packet> packets = new ArrayList<>();
        reader.forEach(packets::add);

        assertThat(packets)
                .singleElement()
                .satisfies(packet -> assertThat(packet.get("data")).isEqualTo(hex("010203040506")));
        assertThat(reader.summary().bytes()).isEqualTo(new StreamSummary.Bytes(28, 0, 0, 0, 0));
        assertThat(reader.summary().gaps()).isEmpty();
    }

    @Test
    void dropsRepeatedSecondaryHeadersAndRepeatedSegments() {
        String middle = "0801 0000 0005 DEADBEEF 0304";
        byte[] input = hex(FIRST + middle + middle + "0009C0000000AA" + LAST);

        assertThat(Outcome.read(OPTIONS, input).packets())
                .containsExactly(entry(0L, "0801ffff0009deadbeef010203040506"));
        assertThat(Outcome.pushed(OPTIONS, input, 1)).isEqualTo(Outcome.read(OPTIONS, input));
    }

    @ParameterizedTest
    @CsvSource({
        FIRST + LAST + ", count 1 follows count 16383",
        FIRST + MIDDLE + ", its last segment is missing",
        MIDDLE + LAST + ", its first segment is missing"
    })
    void reportsAnIncompleteGroup(String segments, String reason) {
        Outcome outcome = Outcome.read(OPTIONS, hex(segments));

        assertThat(outcome.packets()).isEmpty();
        assertThat(outcome.summary().damage())
                .containsExactly(new Damage(
                        "", 0, hex(segments).length, "an incomplete group of 2 segments of APID 1: " + reason));
    }

    @Test
    void givesUpOnAGroupThatOutgrowsItsMemory() {
        ByteBuffer input = ByteBuffer.allocate(300 * 60_006);
        for (int count = 0; count < 300; count++) {
            int flags = count == 0 ? 0x4000 : count == 299 ? 0x8000 : 0;
            input.putShort((short) 1)
                    .putShort((short) (flags | count))
                    .putShort((short) 59_999)
                    .put(hex("EE".repeat(60_000)));
        }

        assertThat(Outcome.read(OPTIONS, input.array()).summary().damage())
                .singleElement()
                .extracting(Damage::reason)
                .asString()
                .endsWith("exceed 16 MiB");
    }

    @Test
    void saysSoWhenSegmentsAreReadOneByOne() {
        assertThat(Outcome.read(SINGLY, hex(FIRST + MIDDLE + LAST)).notices())
                .singleElement()
                .asString()
                .contains("reassembly");
    }
}
