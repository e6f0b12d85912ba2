package dev.kiruna.codecs.frame;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class FrameProperties {
    private static FrameFormat format(Random random) {
        int depth = random.nextInt(4);
        int length = Math.max(1, depth) * (12 + random.nextInt(212));
        FrameFormat format = random.nextBoolean() ? FrameFormat.tm(length) : FrameFormat.aos(length);
        format = random.nextBoolean() ? format.withFecf() : format;
        format = random.nextBoolean() ? format.withSyncMarker() : format;
        format = random.nextBoolean() ? format.withRandomization() : format;
        return depth > 0 ? format.withReedSolomon(depth) : format;
    }

    @Property(seed = "1", tries = 100)
    void whatWasSentArrives(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        FrameFormat format = format(random);
        List<byte[]> packets = Sender.packets(random, 20, 400);
        try (FrameInputStream stream =
                new FrameInputStream(format, new ByteArrayInputStream(Sender.join(Sender.units(format, packets))))) {
            assertThat(stream.readAllBytes()).isEqualTo(Sender.join(packets));
            assertThat(stream.summary().damage()).isEmpty();
        }
    }

    @Property(seed = "1", tries = 100)
    void afterDamageEachIntactFrameIsReadAndNoPacketIsWrongInAnyChunking(@ForAll long seed) {
        Random random = new Random(seed);
        FrameFormat format = format(random).withSyncMarker().withFecf();
        List<byte[]> packets = Sender.packets(random, 40, 200);
        List<byte[]> parts = new ArrayList<>();
        int intact = 0;
        for (byte[] unit : Sender.units(format, packets)) {
            byte[] noise = new byte[1 + random.nextInt(300)];
            random.nextBytes(noise);
            int fate = random.nextInt(12);
            intact += fate > 2 ? 1 : 0;
            parts.add(
                    switch (fate) {
                        case 0 -> Arrays.copyOf(unit, random.nextInt(unit.length - 2));
                        case 1 -> Sender.join(Arrays.copyOf(unit, 9), noise, Arrays.copyOfRange(unit, 9, unit.length));
                        case 2 -> new byte[0];
                        case 3 -> Sender.join(unit, noise);
                        default -> unit;
                    });
        }
        byte[] stream = Sender.join(parts);
        Received whole = Received.from(format, stream);
        assertThat(whole.summary().frames().good()).isGreaterThanOrEqualTo(intact);
        assertThat(whole.packets()).isSubsetOf(Received.asHex(packets));
        assertThat(Received.inChunks(format, stream, 1)).isEqualTo(whole);
        assertThat(Received.inChunks(format, stream, 2 + random.nextInt(500))).isEqualTo(whole);
    }
}
