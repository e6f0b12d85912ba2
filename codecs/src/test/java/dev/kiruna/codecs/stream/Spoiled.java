package dev.kiruna.codecs.stream;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** Packets of which some were damaged at random, with those that stayed intact as hex by their offset. */
record Spoiled(byte[] bytes, Map<Long, String> intact, Map<Long, String> sent, int hits) {
    enum Harm {
        FLIPPED_BIT,
        FLIPPED_LENGTH_BIT,
        CUT,
        NOISE,
        ZERO_FILL
    }

    static Spoiled of(List<byte[]> packets, int prefix, Random random, double share, Harm... harms) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Map<Long, String> intact = new LinkedHashMap<>();
        Map<Long, String> sent = new HashMap<>();
        int hits = 0;
        for (byte[] original : packets) {
            Harm harm = random.nextDouble() < share ? harms[random.nextInt(harms.length)] : null;
            byte[] packet = original.clone();
            if (harm != null) {
                hits++;
                switch (harm) {
                    case FLIPPED_BIT -> packet[random.nextInt(packet.length)] ^= (byte) (1 << random.nextInt(8));
                    case FLIPPED_LENGTH_BIT -> packet[4 + random.nextInt(2)] ^= (byte) (1 << random.nextInt(8));
                    case CUT -> packet = Arrays.copyOf(packet, 1 + random.nextInt(packet.length - 1));
                    case NOISE -> out.writeBytes(Fixtures.noise(random, 1 + random.nextInt(300)));
                    case ZERO_FILL -> out.writeBytes(new byte[1 + random.nextInt(300)]);
                }
            }
            out.writeBytes(Fixtures.noise(random, prefix));
            sent.put((long) out.size(), HexFormat.of().formatHex(original));
            if (Arrays.equals(packet, original)) {
                intact.put((long) out.size(), HexFormat.of().formatHex(packet));
            }
            out.writeBytes(packet);
        }
        return new Spoiled(out.toByteArray(), intact, sent, hits);
    }

    /** The offsets of intact packets that were not delivered. */
    List<Long> lost(Outcome outcome) {
        return intact.keySet().stream()
                .filter(offset -> !intact.get(offset).equals(outcome.packets().get(offset)))
                .toList();
    }

    /** The offsets of delivered packets that differ from what was sent. By chance, later bytes can make a cut one whole. */
    List<Long> wronglyPassed(Outcome outcome) {
        return outcome.offsets().stream()
                .filter(offset -> !outcome.packets().get(offset).equals(sent.get(offset)))
                .toList();
    }
}
