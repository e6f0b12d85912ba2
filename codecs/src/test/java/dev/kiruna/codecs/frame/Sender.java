package dev.kiruna.codecs.frame;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** The sending end, written from the standards in the plainest way and sharing no code with the decoder. */
final class Sender {
    static final byte[] MARKER = hex("1acffc1d");

    /** The rows of the matrix that CCSDS 131.0-B gives for the change to the dual basis, for bit 7 first. */
    private static final int[] TO_DUAL = {0x8d, 0xef, 0xec, 0x86, 0xfa, 0x99, 0xaf, 0x7b};

    private static final int[] GENERATOR = generator();
    private static final int[] FROM_DUAL = new int[256];

    static {
        IntStream.range(0, 256).forEach(x -> FROM_DUAL[toDual(x)] = x);
    }

    private Sender() {}

    static byte[] hex(String text) {
        return HexFormat.of().parseHex(text.replaceAll("\\s", ""));
    }

    static byte[] join(byte[]... parts) {
        return join(List.of(parts));
    }

    static byte[] join(List<byte[]> parts) {
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        parts.forEach(all::writeBytes);
        return all.toByteArray();
    }

    static List<byte[]> packets(Random random, int count, int maxDataBytes) {
        List<byte[]> packets = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            byte[] packet = new byte[7 + random.nextInt(maxDataBytes)];
            random.nextBytes(packet);
            ByteBuffer.wrap(packet)
                    .putShort((short) 5)
                    .putShort((short) (0xC000 | i))
                    .putShort((short) (packet.length - 7));
            packets.add(packet);
        }
        return packets;
    }

    /** The packets, then an idle one, as coded frames of spacecraft 42 and virtual channel 1. */
    static List<byte[]> units(FrameFormat format, List<byte[]> packets) {
        int room = format.frameByteLength() - (format.isAos() ? 8 : 6) - (format.hasFecf() ? 2 : 0);
        TreeSet<Integer> starts = new TreeSet<>(Set.of(0));
        packets.forEach(packet -> starts.add(starts.last() + packet.length));
        byte[] idle = new byte[7 + Math.floorMod(-(starts.last() + 7), room)];
        ByteBuffer.wrap(idle).putInt(0x07FFC000).putShort((short) (idle.length - 7));
        byte[] data = join(join(packets), idle);
        List<byte[]> units = new ArrayList<>();
        for (int at = 0; at < data.length; at += room) {
            Integer start = starts.ceiling(at);
            int pointer = start == null || start - at >= room ? 0x7FF : start - at;
            int count = units.size();
            String header = format.isAos()
                    ? "4a81 %06x 00 %04x".formatted(count, pointer)
                    : "02a2 %02x %02x %04x".formatted(count & 255, count & 255, 0x1800 | pointer);
            units.add(code(format, join(hex(header), Arrays.copyOfRange(data, at, at + room))));
        }
        return units;
    }

    static byte[] code(FrameFormat format, byte[] frame) {
        byte[] block = format.hasFecf() ? join(frame, crc(frame)) : frame;
        block = format.reedSolomonDepth() > 0 ? withCheckSymbols(block, format.reedSolomonDepth()) : block;
        block = format.isRandomized() ? randomize(block) : block;
        return format.hasSyncMarker() ? join(MARKER, block) : block;
    }

    /** Spoils so many different bytes in each of a unit's codewords. */
    static void spoil(byte[] unit, int depth, int errors, Random random) {
        for (int word = 0; word < depth; word++) {
            for (int symbol : random.ints(0, (unit.length - 4) / depth)
                    .distinct()
                    .limit(errors)
                    .toArray()) {
                unit[4 + symbol * depth + word] ^= (byte) (1 + random.nextInt(255));
            }
        }
    }

    static byte[] randomize(byte[] block) {
        int[] bits = new int[block.length * 8];
        byte[] result = block.clone();
        for (int i = 0; i < bits.length; i++) {
            bits[i] = i < 8 ? 1 : bits[i - 1] ^ bits[i - 3] ^ bits[i - 5] ^ bits[i - 8];
            result[i / 8] ^= (byte) (bits[i] << 7 - i % 8);
        }
        return result;
    }

    private static byte[] crc(byte[] data) {
        int crc = 0xFFFF;
        for (int i = 0; i < data.length * 8; i++) {
            crc = ((crc >> 15 ^ data[i / 8] >> 7 - i % 8) & 1) == 0 ? crc << 1 : crc << 1 ^ 0x1021;
        }
        return new byte[] {(byte) (crc >> 8), (byte) crc};
    }

    private static byte[] withCheckSymbols(byte[] frame, int depth) {
        byte[] block = Arrays.copyOf(frame, frame.length + 32 * depth);
        for (int word = 0; word < depth; word++) {
            int[] symbols = new int[block.length / depth];
            for (int i = 0; i < frame.length / depth; i++) {
                symbols[i] ^= FROM_DUAL[frame[i * depth + word] & 0xFF];
                for (int j = 1; j <= 32; j++) {
                    symbols[i + j] ^= multiply(symbols[i], GENERATOR[j]);
                }
            }
            for (int i = frame.length / depth; i < symbols.length; i++) {
                block[i * depth + word] = (byte) toDual(symbols[i]);
            }
        }
        return block;
    }

    /** With the highest power first. */
    private static int[] generator() {
        int[] generator = new int[33];
        generator[0] = 1;
        for (int j = 112; j <= 143; j++) {
            int root = IntStream.range(0, 11 * j).reduce(1, (product, unused) -> multiply(product, 2));
            for (int i = 32; i > 0; i--) {
                generator[i] ^= multiply(generator[i - 1], root);
            }
        }
        return generator;
    }

    private static int multiply(int a, int b) {
        int product = 0;
        for (int bit = 7; bit >= 0; bit--) {
            product = product << 1 ^ (product >> 7) * 0x187 ^ (b >> bit & 1) * a;
        }
        return product;
    }

    private static int toDual(int x) {
        return IntStream.range(0, 8).map(i -> (x >> 7 - i & 1) * TO_DUAL[i]).reduce(0, (a, b) -> a ^ b);
    }
}
