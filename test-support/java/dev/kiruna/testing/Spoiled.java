package dev.kiruna.testing;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** Packets of which some were damaged at random, with those that stayed intact as hex by their offset. */
public record Spoiled(byte[] bytes, Map<Long, String> intact, Map<Long, String> sent, int hits) {
    /** What can happen to a packet. Noise and zeros, 1 to 300 bytes of them, stand before it. */
    public enum Harm {
        FLIPPED_BIT,
        FLIPPED_LENGTH_BIT,
        CUT,
        LOST_START,
        NOISE,
        ZERO_FILL
    }

    /** Hits a share of the packets, each with one of the harms, and puts a prefix of noise before each. */
    public static Spoiled of(List<byte[]> packets, int prefix, Random random, double share, Harm... harms) {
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
                    case LOST_START ->
                        packet = Arrays.copyOfRange(packet, 1 + random.nextInt(packet.length - 1), packet.length);
                    case NOISE -> out.writeBytes(noise(random, 1 + random.nextInt(300)));
                    case ZERO_FILL -> out.writeBytes(new byte[1 + random.nextInt(300)]);
                }
            }
            out.writeBytes(noise(random, prefix));
            sent.put((long) out.size(), HexFormat.of().formatHex(original));
            if (Arrays.equals(packet, original)) {
                intact.put((long) out.size(), HexFormat.of().formatHex(packet));
            }
            out.writeBytes(packet);
        }
        return new Spoiled(out.toByteArray(), intact, sent, hits);
    }

    private static byte[] noise(Random random, int length) {
        byte[] bytes = new byte[length];
        random.nextBytes(bytes);
        return bytes;
    }

    /** The offsets of intact packets that were not delivered. */
    public List<Long> lost(Map<Long, String> delivered) {
        return intact.keySet().stream()
                .filter(offset -> !intact.get(offset).equals(delivered.get(offset)))
                .toList();
    }

    /** The offsets of delivered packets that differ from what was sent. By chance, the bytes around it can make a cut one whole. */
    public List<Long> wronglyPassed(Map<Long, String> delivered) {
        return delivered.keySet().stream()
                .filter(offset ->
                        !delivered.get(offset).equals(sent.get(offset)) && !sent.containsValue(delivered.get(offset)))
                .toList();
    }
}
