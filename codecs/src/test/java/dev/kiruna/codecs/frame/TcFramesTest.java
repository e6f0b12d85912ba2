package dev.kiruna.codecs.frame;

import static dev.kiruna.codecs.frame.Sender.hex;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.kiruna.codecs.uplink.TcEncoder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TcFramesTest {
    private static final String TAIL = "c5c5c5c5c5c5c579";
    private static final String PING = "1805c00000031101abcd";
    private static final TcEncoder ENCODER = TcEncoder.of(27, 0).withFecf();
    private static final FrameFormat FRAMES = FrameFormat.tc().withFecf();
    private static final FrameFormat CLTUS = FRAMES.withCltu();

    @Test
    void makesTheControlFramesOfTheGreenBook() {
        assertThat(ENCODER.unlock()).isEqualTo(hex("301b000700004ca9"));
        assertThat(ENCODER.withMap(1).setVr(0)).isEqualTo(hex("301b000900820000f6f0"));
        assertThat(ENCODER.setVr(16)).isEqualTo(hex("301b000900820010e4c1"));
        String plain = "eb90 301b000700004ca4 a95555555555557a" + TAIL;
        String randomized = "eb90 cf229e5d68e94afc 5c555555555555f4" + TAIL;
        String setVr = "eb90 301b000900820054 10e4c1555555553e" + TAIL;
        assertThat(ENCODER.withCltu().unlock()).isEqualTo(hex(plain));
        assertThat(ENCODER.withCltu().withRandomization().unlock()).isEqualTo(hex(randomized));
        assertThat(ENCODER.withCltu().setVr(16)).isEqualTo(hex(setVr));

        FrameSummary read = Received.from(CLTUS.withSegmentHeaders(), "5555", plain, "aa", setVr)
                .summary();
        assertThat(read.bytes()).isEqualTo(new FrameSummary.Bytes(0, 3, 0, 4, 0, 48));
        assertThat(read.channels()).containsExactly(new FrameSummary.Channel(new VirtualChannel(27, 0), 2, 0, 0));
        assertThat(Received.from(CLTUS.withRandomization(), randomized)
                        .summary()
                        .frames()
                        .good())
                .isOne();
    }

    @Test
    void theRandomizerBeginsAsTheStandardSays() {
        byte[] frame =
                TcEncoder.of(0, 0).withRandomization().encode(new byte[11], 0).get(0);
        frame[3] ^= 15;
        assertThat(frame).isEqualTo(hex("ff399e5a68e906f56c892fa1315e08c0"));
    }

    @Test
    void readsABypassFrameWithANumberAndACommandThatIsNoPacket() {
        Received read = Received.from(FRAMES.withSegmentHeaders(), "207b001717c1000102030405060708090a0b0c0d0e0f0def");
        assertThat(read.packets()).containsExactly("000102030405060708090a0b0c0d0e0f");
        assertThat(read.summary().channels().get(0).channel()).isEqualTo(new VirtualChannel(123, 0));
    }

    @Test
    void refusesWhatDoesNotFit() {
        assertThat(ENCODER.encode(new byte[1017], 0).get(0)).hasSize(1024);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> ENCODER.encode(new byte[1018], 0))
                .withMessageContaining("holds 1017");
        assertThatIllegalArgumentException().isThrownBy(() -> ENCODER.encode(new byte[0], 0));
        assertThatIllegalArgumentException().isThrownBy(() -> ENCODER.encode(new byte[1], 256));
        assertThatIllegalArgumentException().isThrownBy(() -> TcEncoder.of(1024, 0));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> ENCODER.withMaxFrameByteLength(8).withMap(0));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> FrameFormat.tm(100).withCltu());
        assertThatIllegalArgumentException().isThrownBy(FRAMES::withSyncMarker);
    }

    @Test
    void correctsAnyOneBitOfACodewordAndNoTwo() {
        byte[] cltu = ENCODER.withCltu().encode(hex(PING), 0).get(0);
        for (int first = 0; first < 63; first++) {
            Received one = Received.from(CLTUS, flip(cltu, 80 + first));
            assertThat(one.packets()).containsExactly(PING);
            assertThat(one.summary().frames().corrected()).isOne();
            Received two = Received.from(CLTUS, flip(flip(cltu, 80 + first), 80 + (first + 1 + first / 2) % 63));
            assertThat(two.packets()).isEmpty();
            assertThat(two.damage()).containsExactly("0+34 codeword 2 of the CLTU is uncorrectable, and not its tail");
        }
    }

    private static byte[] flip(byte[] data, int bit) {
        byte[] copy = data.clone();
        copy[bit / 8] ^= (byte) (0x80 >> (bit % 8));
        return copy;
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3})
    void aUnitCutAnywhereCostsNoOtherCommandAndGivesNoWrongOne(int choice) {
        TcEncoder encoder = choice % 2 == 0 ? ENCODER : TcEncoder.of(27, 0);
        FrameFormat format = choice % 2 == 0 ? FRAMES : FrameFormat.tc();
        encoder = choice == 2 ? encoder : encoder.withCltu();
        encoder = choice == 3 ? encoder.withRandomization() : encoder;
        format = choice == 2 ? format : format.withCltu();
        format = choice == 3 ? format.withRandomization() : format;
        for (int seed = 0; seed < 10; seed++) {
            List<byte[]> commands = Sender.packets(new Random(seed), 3, 40);
            List<String> all = Received.asHex(commands);
            byte[] middle = encoder.encode(commands.get(1), 1).get(0);
            for (int kept = 1; kept < middle.length; kept++) {
                Received read = Received.from(
                        format,
                        Sender.join(
                                encoder.encode(commands.get(0), 0).get(0),
                                Arrays.copyOf(middle, kept),
                                encoder.encode(commands.get(2), 2).get(0)));
                assertThat(read.packets()).isSubsetOf(all).contains(all.get(0), all.get(2));
                assertThat(read.damage()).isNotEmpty();
            }
        }
    }

    @Test
    void readsSeveralFramesInACltuAndSeveralPacketsInAFrame() {
        byte[] frames = Sender.join(
                ENCODER.encode(hex(PING + PING), 0).get(0),
                ENCODER.encode(hex(PING), 1).get(0));
        byte[] cltu = eu.dariolucia.ccsds.tmtc.algorithm.BchCltuAlgorithm.encode(frames);
        assertThat(Received.from(CLTUS, cltu).packets()).containsExactly(PING, PING, PING);
    }

    @Test
    void readsRetransmittedFramesOnceButTheSameCommandAgainAfterAWrapOrSetVr() {
        List<byte[]> frames = new ArrayList<>();
        for (int number : new int[] {0, 1, 3, 4, 2, 3, 4, 5}) {
            frames.add(ENCODER.encode(hex(PING), number).get(0));
        }
        assertThat(Received.from(FRAMES, Sender.join(frames)).packets()).hasSize(6);
        frames.add(ENCODER.setVr(0));
        for (int i = 0; i < 600; i++) {
            frames.add(ENCODER.encode(hex(PING), i % 256).get(0));
        }
        Received read = Received.from(FRAMES, Sender.join(frames));
        assertThat(read.packets()).hasSize(606);
        assertThat(read.summary().frames().duplicates()).isEqualTo(2);
    }

    @Test
    void joinsSegmentsByMapButNeverAcrossALoss() {
        FrameFormat format = FRAMES.withSegmentHeaders();
        TcEncoder small = ENCODER.withMaxFrameByteLength(12);
        List<byte[]> a = small.withMap(1).encodeBypass(hex(PING));
        List<byte[]> b = small.withMap(2).encodeBypass(hex("4500000102"));
        assertThat(Received.from(format, Sender.join(a.get(0), b.get(0), a.get(1), b.get(1), a.get(2)))
                        .packets())
                .containsExactly("4500000102", PING);
        Received unnoticed = Received.from(format, Sender.join(a.get(0), a.get(2)));
        assertThat(unnoticed.damage()).singleElement().asString().contains("not whole packets");

        byte[] other = hex("450000010203040506070809");
        List<byte[]> counted = small.withMap(1).encode(other, 255);
        List<byte[]> bypassed = small.withMap(1).encodeBypass(other);
        for (byte[] stream : List.of(
                Sender.join(counted.get(0), counted.get(2)),
                Sender.join(bypassed.get(0), flip(bypassed.get(1), 60), bypassed.get(2)))) {
            Received read = Received.from(format, stream);
            assertThat(read.packets()).isEmpty();
            assertThat(read.summary().bytes().incomplete()).isEqualTo(8);
        }
    }

    @Test
    void aWrongFormatGivesDamageAndNoCommand() {
        byte[] plain = ENCODER.encode(hex(PING), 0).get(0);
        byte[] segmented = ENCODER.withMap(1).encode(hex(PING), 0).get(0);
        assertThat(Received.from(FrameFormat.tc(), plain).damage())
                .containsExactly("5+12 the frame seems to end in an FECF");
        assertThat(Received.from(FRAMES, segmented).damage())
                .containsExactly("5+11 virtual channel 0: the frame seems to have a segment header");
        assertThat(Received.from(FRAMES.withSegmentHeaders(), plain).damage())
                .containsExactly("6+9 virtual channel 0: the frame seems to have no segment header");
    }

    @Test
    void theSegmentsOfSplitPacketsDoNotPassForCommands() {
        for (int frameBytes = 9; frameBytes < 18; frameBytes++) {
            List<byte[]> frames =
                    ENCODER.withMap(0).withMaxFrameByteLength(frameBytes).encode(hex(PING), 0);
            assertThat(Received.from(FRAMES, Sender.join(frames.toArray(byte[][]::new)))
                            .damage())
                    .last()
                    .asString()
                    .endsWith("the frames seem to have segment headers");
        }
    }

    @Test
    void guessesEachKindOfCltu() {
        for (int choice = 0; choice < 8; choice++) {
            TcEncoder encoder = ((choice & 1) == 0 ? ENCODER : TcEncoder.of(27, 0)).withCltu();
            FrameFormat format = ((choice & 1) == 0 ? FRAMES : FrameFormat.tc()).withCltu();
            encoder = (choice & 2) == 0 ? encoder : encoder.withMap(5);
            format = (choice & 2) == 0 ? format : format.withSegmentHeaders();
            encoder = (choice & 4) == 0 ? encoder : encoder.withRandomization();
            format = (choice & 4) == 0 ? format : format.withRandomization();
            assertThat(FrameFormat.guess(encoder.encode(hex(PING), 0).get(0))).contains(format);
        }
    }
}
