package dev.kiruna.codecs.frame;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Frames of spacecraft 42 with ten bytes of data, written out from the standards' layouts. */
class FramePacketsTest {
    private static final FrameFormat TM = FrameFormat.tm(16);
    private static final String A = "0001c0000003aaaaaaaa";
    private static final String B = "0001c0010003bbbbbbbb";

    @Test
    void joinsAPacketWhoseHeaderIsSplitAndThatSpansAWholeFrame() {
        Received received = Received.from(
                TM,
                "02a2 00 00 1800  0001c000000011 0002c0",
                "02a2 01 01 1fff  000009 01020304050607",
                "02a2 02 02 1803  08090a 07ffc000000055");
        assertThat(received.packets()).containsExactly("0001c000000011", "0002c00000090102030405060708090a");
        assertThat(received.summary().bytes()).isEqualTo(new FrameSummary.Bytes(23, 7, 0, 0, 0, 18));
    }

    @Test
    void keepsVirtualChannelsAndSpacecraftApart() {
        String[] frames = {
            "02a2 00 ff 1800  0001c000000d 11111111",
            "02a4 01 07 1800" + A,
            "02b2 00 30 1800" + B,
            "02ae 02 00 1ffe  55555555555555555555",
            "02a2 03 00 1fff  11111111111111111111"
        };
        Received received = Received.from(TM, frames);
        assertThat(received.packets()).containsExactly(A, B, "0001c000000d" + "11".repeat(14));
        assertThat(received.summary().gaps()).isEmpty();
        assertThat(received.summary().channels())
                .containsExactly(
                        new FrameSummary.Channel(new VirtualChannel(42, 1), 2, 0, 1),
                        new FrameSummary.Channel(new VirtualChannel(42, 2), 1, 0, 1),
                        new FrameSummary.Channel(new VirtualChannel(42, 7), 1, 0, 0),
                        new FrameSummary.Channel(new VirtualChannel(43, 1), 1, 0, 1));

        Received selected = Received.from(TM.onlyChannels(List.of(2)), frames);
        assertThat(selected.packets()).containsExactly(A);
        assertThat(selected.summary().bytes().skipped()).isEqualTo(30);
    }

    @Test
    void neverJoinsAcrossAGapEvenWhereTheLengthWouldFit() {
        Received received =
                Received.from(TM, "02a2 00 fe 1800  0001c0000006 11111111", "02a2 00 01 1803  222222 0001c003000033");
        assertThat(received.packets()).containsExactly("0001c003000033");
        assertThat(received.summary().gaps()).containsExactly(new FrameGap(16, new VirtualChannel(42, 1), 254, 1, 2));
        assertThat(received.summary().bytes().incomplete()).isEqualTo(13);
        assertThat(received.summary().incompletePackets()).isEqualTo(1);
        assertThat(received.summary().isClean()).isTrue();
    }

    @ParameterizedTest
    @CsvSource({"0005, 12", "0007, 14", "ff00, 65287"})
    void givesUpAPacketWhoseLengthDisagreesWithTheNextPointer(String field, int length) {
        Received received = Received.from(
                TM, "02a2 00 00 1800  0001c000" + field + "11111111", "02a2 01 01 1803  111111 0001c001000033");
        assertThat(received.packets()).containsExactly("0001c001000033");
        assertThat(received.damage())
                .containsExactly(
                        "6+13 virtual channel 1: the first header pointers give a packet 13 bytes, but its header says "
                                + length);
    }

    @ParameterizedTest
    @CsvSource({
        "02a2 00 00 180a 0001c0000003aaaaaaaa, pointer is 10",
        "02a2 00 00 1800 4001c0000003aaaaaaaa, version is 2",
        "02a2 00 00 1800 00000000000000000000, zeros",
        "02a2 00 00 1800 fd010000000000000000, no valid length",
        "42a2 00 00 1800 0001c0000003aaaaaaaa, version field is 1",
        "02a2 00 00 9800 3f01c0000003aaaaaaaa, no room",
        "0000 00 00 0000 00000000000000000000, all zeros"
    })
    void reportsABadFrameAndReadsTheNext(String bad, String reason) {
        Received received = Received.from(TM, bad, "02a2 01 01 1800" + B);
        assertThat(received.packets()).containsExactly(B);
        assertThat(received.damage()).singleElement().asString().contains(reason);
    }

    @Test
    void readsARepeatedFrameOnce() {
        Received received = Received.from(TM, "02a2 00 00 1800" + A, "02a2 00 00 1800" + A, "02a2 01 01 1800" + B);
        assertThat(received.packets()).containsExactly(A, B);
        assertThat(received.summary().frames().duplicates()).isEqualTo(1);
    }

    @Test
    void aPacketContinuesAfterAnIdleFrameOfItsChannel() {
        Received received = Received.from(
                TM,
                "02a2 00 00 1800 0001c000000d 11111111",
                "02a2 01 01 1ffe" + "55".repeat(10),
                "02a2 02 02 1fff" + "11".repeat(10));
        assertThat(received.packets()).containsExactly("0001c000000d" + "11".repeat(14));
    }

    @Test
    void skipsTheSecondaryHeaderAndTheControlField() {
        assertThat(Received.from(FrameFormat.tm(23), "02a3 00 00 9800 02eeee" + A + "01040000")
                        .packets())
                .containsExactly(A);
        FrameFormat aos = FrameFormat.aos(25).withInsertZone(3).withControlField();
        assertThat(Received.from(aos, "4a81 000000 00 eeeeee 0000" + A + "01040000")
                        .packets())
                .containsExactly(A);
    }

    @Test
    void countsDataThatIsNoSpacePacketAsSkipped() {
        Received received = Received.from(
                TM,
                "02a2 00 00 4000" + A,
                "02a4 01 00 1800 e0 fd04abcd 0001c00000",
                "02a4 02 01 1802 0011 e20000080000 0000");
        assertThat(received.packets()).containsExactly("0001c000000011");
        assertThat(received.summary().bytes()).isEqualTo(new FrameSummary.Bytes(7, 9, 0, 14, 0, 18));
    }

    @Test
    void followsTheAosCountAcrossItsWrapAndAReset() {
        Received received = Received.from(
                FrameFormat.aos(18),
                "4a81 ffffff 00 0000" + A,
                "4abf 000000 00 5555" + A,
                "4a81 000000 00 0000" + B,
                "4a81 010001 00 0000" + A,
                "4a81 000002 00 0000" + B);
        assertThat(received.packets()).containsExactly(A, B, A, B);
        assertThat(received.summary().gaps()).extracting(FrameGap::missing).containsExactly(65_536, 0);
        assertThat(received.summary().frames().idle()).isEqualTo(1);
    }

    @Test
    void reportsALastFrameThatIsCutShort() {
        assertThat(Received.from(TM, "02a2 00 00 1800" + A, "02a2 01").damage())
                .containsExactly("16+3 the input ends 3 bytes into a frame that takes 16");
    }

    @Test
    void boundsTheMemoryOfUnfinishedPackets() {
        String[] frames = IntStream.range(1, 300)
                .mapToObj(id -> "%04x 00 00 1800 0001c000ffff 11111111".formatted(id << 4))
                .toArray(String[]::new);
        assertThat(Received.from(TM, frames).damage())
                .singleElement()
                .asString()
                .contains("16 MiB");
    }

    @Test
    void refusesAFormatWhosePartsDoNotFit() {
        assertThatThrownBy(() -> FrameFormat.aos(1024).withReedSolomon(4))
                .hasMessageContainingAll("1024", "at most 892");
        assertThatThrownBy(() -> FrameFormat.tm(2049)).hasMessageContaining("7 to 2048");
        assertThatThrownBy(() -> TM.withReedSolomon(9)).hasMessageContaining("1 to 8");
        assertThatThrownBy(() -> TM.withInsertZone(2)).hasMessageContaining("AOS");
        assertThatThrownBy(() -> TM.onlyChannels(List.of(8))).hasMessageContaining("0 to 7");
    }
}
