package dev.kiruna.benchmarks;

import dev.kiruna.codecs.ChecksumAlgorithm;
import dev.kiruna.core.Database;
import dev.kiruna.core.PacketType;
import dev.kiruna.core.internal.write.Simulator;
import dev.kiruna.srdb.Databases;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A database, the packet types that occur, and a stream of them. Paths count from the project's folder. */
public record Workload(String name, Database database, List<PacketType> types, byte[] stream) {
    /** Enough that what a reader allocates once is lost among them. */
    public static final int PACKETS = 100_800;

    static final List<String> NAMES = List.of("jpss", "wide", "sentinel");
    static final Path JPSS_FLIGHT = Path.of("../shared/data/jpss1/J01_G011_LZ_2021-04-09T00-00-00Z_V01.DAT1");

    private static final int DISTINCT = 7200;

    static Workload named(String name, int packets) throws IOException {
        Database database = name.equals("jpss")
                ? Databases.load(Path.of("examples/jpss1.yaml"))
                : name.equals("wide") ? wide() : Databases.load("sentinel2-sad");
        List<PacketType> types = name.equals("sentinel")
                ? Stream.of("SSY_HK_35501", "SSY_HK_35651", "SSY_HK_35801")
                        .map(database::packetType)
                        .toList()
                : database.packetTypes();
        int length = types.get(0).byteLength().orElseThrow();
        byte[] distinct = name.equals("jpss") && Files.exists(JPSS_FLIGHT)
                ? Files.readAllBytes(JPSS_FLIGHT)
                : generated(name, types, length);
        byte[] stream = new byte[packets * length];
        for (int i = 0; i < packets; i++) {
            int at = i * length;
            System.arraycopy(distinct, at % distinct.length, stream, at, length);
            ByteBuffer.wrap(stream).putShort(at + 2, (short) (0xC000 | ((i / types.size()) & 0x3FFF)));
            if (name.equals("sentinel")) {
                ChecksumAlgorithm.CRC16_CCITT.seal(stream, at, length);
            }
        }
        return new Workload(name, database, types, stream);
    }

    private static byte[] generated(String name, List<PacketType> types, int length) {
        Random random = new Random(1);
        Simulator simulator = Simulator.smooth(1);
        int count = name.equals("wide") ? DISTINCT : 600;
        ByteBuffer packets = ByteBuffer.allocate(count * length);
        for (int i = 0; i < count; i++) {
            if (name.equals("wide")) {
                byte[] data = new byte[length - 6];
                random.nextBytes(data);
                packets.putShort((short) HandWide.APID)
                        .putShort((short) 0)
                        .putShort((short) (length - 7))
                        .put(data);
            } else {
                packets.put(simulator.next(types.get(i % types.size())));
            }
        }
        return packets.array();
    }

    /** Ten blocks of 125 bits, each with 6 integers, 5 quadratic curves and 4 sets of labels. */
    private static Database wide() throws IOException {
        StringBuilder yaml = new StringBuilder(
                "kiruna: 1\ninclude: [kiruna:space-packet]\npackets:\n- name: WIDE\n  extends: SpacePacket\n");
        yaml.append("  match: {apid: " + HandWide.APID + "}\n  length: 163\n  fields:\n");
        List<String> block = List.of("i16 u8 u7 u11 i9 u6 q12 q12 q12 q14 l1 l2 l3 q10 l2".split(" "));
        for (int index = 0; index < 150; index++) {
            String field = block.get(index % block.size());
            int bits = Integer.parseInt(field.substring(1));
            String keys = switch (field.charAt(0)) {
                case 'q' -> "u" + bits + ", curve: {polynomial: " + Arrays.toString(HandWide.curve(index)) + "}";
                case 'l' ->
                    IntStream.range(0, 1 << bits)
                            .mapToObj(raw -> raw + ": S" + raw)
                            .collect(Collectors.joining(", ", "u" + bits + ", labels: {", "}"));
                default -> field;
            };
            yaml.append("  - {name: F" + index + ", type: " + keys + "}\n");
        }
        return load(yaml + "  - {spare: 6}\n");
    }

    static Database load(String yaml) throws IOException {
        Path file = Files.createTempFile("kiruna", ".yaml");
        try {
            return Databases.load(Files.writeString(file, yaml));
        } finally {
            Files.delete(file);
        }
    }

    /** The bytes of the space packet that starts here. */
    public static int lengthAt(byte[] stream, int at) {
        return (((stream[at + 4] & 0xFF) << 8) | (stream[at + 5] & 0xFF)) + 7;
    }
}
