package dev.kiruna.codecs.frame;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ChannelCodingTest {
    private static final FrameFormat MARKED = FrameFormat.tm(100).withSyncMarker();

    private final Random random = new Random(1);
    private final List<byte[]> packets = Sender.packets(random, 60, 300);

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8})
    void correctsUpToSixteenBytesInEachCodewordAndNoMore(int depth) {
        for (int symbols : new int[] {223, 60}) {
            FrameFormat format = FrameFormat.tm(symbols * depth)
                    .withSyncMarker()
                    .withRandomization()
                    .withReedSolomon(depth);
            List<byte[]> units = Sender.units(format, packets);
            long spoiled = 0;
            for (int i = 0; i < units.size(); i++) {
                int errors = 16 - i % 17;
                Sender.spoil(units.get(i), depth, errors, random);
                spoiled += (long) errors * depth;
            }
            Received received = Received.from(format, Sender.join(units));
            assertThat(received.packets()).isEqualTo(Received.asHex(packets));
            assertThat(received.summary().frames().correctedBytes()).isEqualTo(spoiled);

            units = Sender.units(format, packets);
            units.forEach(unit -> Sender.spoil(unit, depth, 17, random));
            assertThat(Received.from(format, Sender.join(units))
                            .summary()
                            .frames()
                            .uncorrectable())
                    .isEqualTo(units.size());
        }
    }

    @Test
    void theFecfCatchesEachFlippedBit() {
        FrameFormat format = FrameFormat.tm(15).withFecf();
        byte[] frame = Sender.code(format, Sender.hex("02a2 00 00 1800 0001c000000011"));
        assertThat(Received.from(format, frame).packets()).containsExactly("0001c000000011");
        for (int bit = 0; bit < frame.length * 8; bit++) {
            byte[] flipped = frame.clone();
            flipped[bit / 8] ^= (byte) (1 << bit % 8);
            assertThat(Received.from(format, flipped).damage())
                    .singleElement()
                    .asString()
                    .startsWith("0+15 the frame's FECF is");
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6, 7})
    void findsFramesAtAnyBitAndInEitherPolarity(int shift) {
        byte[] aligned = Sender.join(Sender.units(MARKED, packets));
        byte[] stream = new byte[aligned.length + (shift == 0 ? 0 : 1)];
        for (int i = 0; i < aligned.length * 8; i++) {
            stream[(i + shift) / 8] |= (byte) (((aligned[i / 8] >> 7 - i % 8 ^ shift) & 1) << 7 - (i + shift) % 8);
        }
        Received received = Received.from(MARKED, stream);
        assertThat(received.packets()).isEqualTo(Received.asHex(packets));
        assertThat(received.damage()).isEmpty();
    }

    @Test
    void keepsItsLockThroughFourWrongBitsInAMarker() {
        List<byte[]> units = Sender.units(MARKED, packets);
        units.get(3)[1] ^= 0x0F;
        assertThat(Received.from(MARKED, Sender.join(units)).packets()).isEqualTo(Received.asHex(packets));
        units.get(3)[2] ^= 0x01;
        assertThat(Received.from(MARKED, Sender.join(units)).damage())
                .containsExactly("312+104 no sync marker 1ACFFC1D");
    }

    @Test
    void reportsNoiseBetweenFramesAndLosesNoPacket() {
        List<byte[]> units = Sender.units(MARKED, packets);
        units.add(2, new byte[40_000]);
        units.add(0, new byte[3]);
        Received received = Received.from(MARKED, Sender.join(units));
        assertThat(received.packets()).isEqualTo(Received.asHex(packets));
        assertThat(received.damage())
                .containsExactly("0+3 no sync marker 1ACFFC1D", "211+40000 no sync marker 1ACFFC1D");
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 4, 50, 101, 103})
    void aFrameThatIsCutShortDoesNotSwallowTheNext(int kept) {
        List<byte[]> units = Sender.units(MARKED, packets);
        units.set(1, Arrays.copyOf(units.get(1), kept));
        Received received = Received.from(MARKED, Sender.join(units));
        assertThat(received.summary().frames().good()).isEqualTo(units.size() - 1);
        assertThat(received.damage()).singleElement().asString().startsWith("104+" + kept + " the frame is cut short");
    }

    @Test
    void aMarkerWithinAFramesDataIsData() {
        byte[] packet = Sender.hex("0001c0000003 1acffc1d");
        assertThat(Received.from(MARKED, Sender.join(Sender.units(MARKED, List.of(packet))))
                        .packets())
                .containsExactly("0001c00000031acffc1d");
    }

    @Test
    void doesNotCorrectASlippedFrameIntoAnother() {
        FrameFormat format = FrameFormat.tm(223).withSyncMarker().withReedSolomon(1);
        List<byte[]> units = Sender.units(format, packets);
        byte[] unit = units.get(1);
        units.set(1, Sender.join(Sender.MARKER, new byte[] {~0}, Arrays.copyOfRange(unit, 4, unit.length)));
        Received received = Received.from(format, Sender.join(units));
        assertThat(received.damage().get(0)).startsWith("259+259 the frame has slipped");
        assertThat(received.summary().channels()).hasSize(1);
    }

    @Test
    void aStreamOfPacketsGivesWhatHasArrivedWithoutWaitingForMore() throws IOException {
        FrameFormat format = MARKED.withFecf();
        byte[] packet = Sender.hex("0001c000000011");
        InputStream once =
                new ByteArrayInputStream(Sender.units(format, List.of(packet)).get(0)) {
                    @Override
                    public synchronized int read(byte[] target, int offset, int length) {
                        assertThat(available()).as("a read that would wait").isPositive();
                        return super.read(target, offset, length);
                    }
                };
        try (FrameInputStream stream = new FrameInputStream(format, once)) {
            assertThat(stream.readNBytes(7)).isEqualTo(packet);
            assertThat(stream.available()).isZero();
        }
    }

    @Test
    void guessesEachPartOfAFormat() {
        for (FrameFormat format : List.of(
                FrameFormat.tm(1115).withFecf(),
                FrameFormat.aos(256),
                MARKED.withRandomization(),
                FrameFormat.aos(1115).withSyncMarker().withFecf().withReedSolomon(5))) {
            assertThat(FrameFormat.guess(Sender.join(Sender.units(format, packets))))
                    .contains(format);
        }
        assertThat(FrameFormat.guess(Sender.join(packets))).isEmpty();
        assertThat(FrameFormat.guess(new byte[10_000])).isEmpty();
    }
}
