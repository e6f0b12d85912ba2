package dev.kiruna.codecs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kiruna.codecs.SpacePacketHeader.SequenceFlags;
import java.util.HexFormat;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpacePacketHeaderTest {
    @ParameterizedTest
    @CsvSource({
        "0001c0000100, 0, false, false, 1, UNSEGMENTED, 0, 263",
        "08017fffffff, 0, false, true, 1, FIRST, 16383, 65542",
        "1a5c80110005, 0, true, true, 604, LAST, 17, 12",
        "e7ff20000000, 7, false, false, 2047, CONTINUATION, 8192, 7"
    })
    void readsAndWritesEachField(
            String hex,
            int version,
            boolean command,
            boolean secondary,
            int apid,
            SequenceFlags flags,
            int count,
            int length) {
        byte[] bytes = HexFormat.of().parseHex("00" + hex);
        SpacePacketHeader header = new SpacePacketHeader(version, command, secondary, apid, flags, count, length);
        byte[] written = new byte[7];
        header.write(written, 1);

        assertThat(SpacePacketHeader.read(bytes, 1)).isEqualTo(header);
        assertThat(written).isEqualTo(bytes);
        assertThat(header.isIdle()).isEqualTo(apid == 2047);
    }

    @ParameterizedTest
    @CsvSource({"2048, 0, 7, APID is 2048", "1, 16384, 7, count is 16384", "1, 0, 6, is 6", "1, 0, 65543, is 65543"})
    void refusesAValueThatDoesNotFit(int apid, int count, int length, String message) {
        assertThatThrownBy(() -> new SpacePacketHeader(0, false, false, apid, SequenceFlags.FIRST, count, length))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining(message);
    }
}
