package dev.kiruna.codecs.frame;

import static dev.kiruna.codecs.frame.Sender.hex;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** USLP frames, the long randomiser, the wide AOS spacecraft ID and CLCWs. */
class NewerDownlinkTest {
    private static final String A = "0805c0000003a1a2a3a4";
    private static final String B = "0805c0010001b1b2";
    private static final FrameFormat USLP = FrameFormat.uslp().withFecf();

    /** A frame of spacecraft 171 and channel 1, with an FECF. {@code rest} begins with the header's seventh byte. */
    static byte[] uslp(int map, String rest) {
        String start = "c00ab8%02x %04x".formatted(0x20 | (map << 1), hex(rest).length + 7);
        return Sender.code(USLP, hex(start + rest));
    }

    @Test
    void readsTheHeadersOfThePublishedFrames() {
        String data = "aa".repeat(16);
        for (String frame : List.of("c00ab820001c8101 000000" + data + "f529", "c00ab820001a8101 e0" + data + "f548")) {
            Received read = Received.from(USLP, frame);
            assertThat(read.summary().channels())
                    .containsExactly(new FrameSummary.Channel(new VirtualChannel(171, 1), 1, 0, 0));
            assertThat(read.damage())
                    .singleElement()
                    .asString()
                    .endsWith("+16 virtual channel 1: a packet's version is 5; expected 0");
        }
    }

    @Test
    void followsEachMapAndEachRule() {
        Received read = Received.from(
                USLP,
                Sender.join(
                        uslp(0, "02 00ff 00 0000 0805c0000003a1"),
                        uslp(1, "02 0100 80 0805c0"),
                        uslp(0, "02 0101 00 ffff a2"),
                        uslp(2, "81 07 e0" + B + A),
                        uslp(1, "02 0102 a0 01"),
                        uslp(0, "02 0103 00 0002 a3a4 e0e0"),
                        uslp(1, "02 0104 c0 0001b1b2"),
                        uslp(3, "02 0105 60 010203"),
                        uslp(3, "02 0106 e5 0102"),
                        uslp(3, "02 0107 3f 0000 55555555")));
        assertThat(read.packets()).containsExactly(B, A, A, B);
        assertThat(read.summary().gaps()).isEmpty();
        assertThat(read.summary().bytes()).isEqualTo(new FrameSummary.Bytes(36, 6, 0, 5, 0, 127));
    }

    @Test
    void aControlFrameMayBeEmpty() {
        assertThat(Received.from(FrameFormat.uslp(), "c00ab820 0007 c0 e1")
                        .summary()
                        .frames()
                        .good())
                .isOne();
    }

    @Test
    void neverJoinsAcrossAGapInACountOfAnyWidth() {
        for (int bytes = 1; bytes <= 7; bytes++) {
            String count = "0" + bytes + "%0" + 2 * bytes + "x";
            Received read = Received.from(
                    USLP,
                    Sender.join(
                            uslp(0, count.formatted((1L << (8 * bytes)) - 1) + "00 0000 0805c0000003a1a2"),
                            uslp(0, count.formatted(2) + "00 0002 a3a4" + B)));
            assertThat(read.packets()).containsExactly(B);
            assertThat(read.summary().frames().missing()).isEqualTo(2);
        }
    }

    @Test
    void aDamagedByteAnywhereCostsOnlyItsFrame() {
        byte[] middle = uslp(0, "01 01 e0" + B);
        for (int at = 0; at < middle.length; at++) {
            byte[] spoilt = middle.clone();
            spoilt[at] ^= 0x41;
            byte[] stream = Sender.join(uslp(0, "01 00 e0" + A), spoilt, uslp(0, "01 02 e0" + A));
            Received read = Received.inChunks(USLP, stream, 3);
            assertThat(read.packets()).containsExactly(A, A);
            assertThat(read.damage()).singleElement().asString().startsWith("21+19 ");
        }
    }

    @Test
    void readsTheLongestFrameWithAnInsertZoneBehindAMarker() {
        List<byte[]> packets = Sender.packets(new Random(1), 1, 100);
        String idle = "e0".repeat(65_536 - 15 - packets.get(0).length);
        byte[] frame = uslp(0, "00 010203 00 0000" + Received.asHex(packets).get(0) + idle);
        FrameFormat fixed = FrameFormat.uslp(65_536).withFecf().withSyncMarker().withInsertZone(3);
        assertThat(Received.from(fixed, Sender.join(Sender.MARKER, frame, Sender.MARKER, frame))
                        .packets())
                .hasSize(2);
        assertThat(Received.from(USLP.withInsertZone(3), Sender.join(frame, frame, frame))
                        .packets())
                .hasSize(3);
    }

    @Test
    void removesAndRecognisesTheLongSequence() {
        int[] bits = new int[8 * 200];
        byte[] sequence = new byte[200];
        for (int n = 0; n < bits.length; n++) {
            bits[n] = n < 17 ? "00011100011100011".charAt(n) - '0' : bits[n - 3] ^ bits[n - 17];
            sequence[n / 8] |= (byte) (bits[n] << (7 - n % 8));
        }
        assertThat(sequence).startsWith(hex("1c71b91ba9"));
        FrameFormat plain = FrameFormat.tm(200).withFecf().withSyncMarker();
        List<byte[]> packets = Sender.packets(new Random(2), 20, 100);
        List<byte[]> units = Sender.units(plain, packets);
        for (byte[] unit : units) {
            for (int i = 0; i < sequence.length; i++) {
                unit[4 + i] ^= sequence[i];
            }
        }
        FrameFormat format = plain.withLongRandomization();
        assertThat(Received.from(format, Sender.join(units)).packets()).isEqualTo(Received.asHex(packets));
        assertThat(FrameFormat.guess(Sender.join(units))).contains(format);
    }

    @Test
    void theSignallingFieldWidensAnAosSpacecraftIdOnlyOnRequest() {
        String frame = "4a81 000000 20 0000" + B;
        assertThat(spacecraft(FrameFormat.aos(16), frame)).isEqualTo(42);
        assertThat(spacecraft(FrameFormat.aos(16).withWideSpacecraftId(), frame))
                .isEqualTo(512 + 42);
    }

    private static int spacecraft(FrameFormat format, String frame) {
        return Received.from(format, frame)
                .summary()
                .channels()
                .get(0)
                .channel()
                .spacecraftId();
    }

    @Test
    void givesTheClcwOfEachKindOfFrameAlsoIfItIsIdle() {
        assertThat(reports(
                        FrameFormat.tm(18), hex("02a3 0000 1800" + B + "0104002a" + "02a3 0101 1800" + B + "8104002a")))
                .containsExactly("CLCW of channel 1: N(R) 42, FARM-B count 0");
        assertThat(reports(FrameFormat.aos(20).withControlField(), hex("4abf 000000 00 0000" + B + "0104202a")))
                .containsExactly("CLCW of channel 1: N(R) 42, FARM-B count 0, lockout");
        assertThat(reports(USLP.onlyChannels(List.of(5)), uslp(0, "08 e0" + B + "0104082a")))
                .containsExactly("CLCW of channel 1: N(R) 42, FARM-B count 0, retransmit");
    }

    private static List<String> reports(FrameFormat format, byte[] stream) {
        List<String> reports = new ArrayList<>();
        new FrameDecoder(format, new FrameListener() {
                    @Override
                    public void clcw(VirtualChannel channel, Clcw report) {
                        reports.add(report.toString());
                    }
                })
                .feed(stream, 0, stream.length);
        return reports;
    }
}
