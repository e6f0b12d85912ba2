package dev.kiruna.codecs.stream;

import dev.kiruna.core.Database;
import dev.kiruna.core.PacketType;
import dev.kiruna.core.internal.catalog.Catalog;
import dev.kiruna.core.internal.checksum.Algorithm;
import dev.kiruna.core.internal.model.Commanding;
import dev.kiruna.core.internal.model.Definition;
import dev.kiruna.core.internal.model.Encoding;
import dev.kiruna.core.internal.model.Extent;
import dev.kiruna.core.internal.model.Fill;
import dev.kiruna.core.internal.model.Info;
import dev.kiruna.core.internal.model.Item;
import dev.kiruna.core.internal.model.Meaning;
import dev.kiruna.core.internal.model.Schema;
import dev.kiruna.core.internal.model.ValueSet;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** Small databases, and packets for them that are built without Kiruna. */
public final class Fixtures {
    private Fixtures() {}

    public static byte[] hex(String text) {
        return HexFormat.of().parseHex(text.replaceAll("\\s", ""));
    }

    public static byte[] join(byte[]... parts) {
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        Arrays.stream(parts).forEach(all::writeBytes);
        return all.toByteArray();
    }

    public static Item.Field unsigned(String name, int bits) {
        return Item.Field.of(Info.of(name), Encoding.unsigned(bits), Meaning.PLAIN);
    }

    public static Item.Field bytes(String name, int count) {
        Extent extent = count < 0 ? Extent.REST : Extent.of(8L * count);
        return Item.Field.of(Info.of(name), new Encoding.Octets(extent, null, "", 0), Meaning.PLAIN);
    }

    static Item.Field crc() {
        Fill fill = new Fill.Checksum(Algorithm.Crc.CCITT, List.of(), null, false);
        return new Item.Field(Info.of("crc"), Encoding.unsigned(16), Meaning.PLAIN, fill, null);
    }

    /** A space packet of one APID, or of any if that is negative, which states no length. */
    public static Definition open(int apid, Item... data) {
        List<Item> items = new ArrayList<>(List.of(
                unsigned("start", 5),
                unsigned("apid", 11),
                unsigned("flags", 2),
                unsigned("seq", 14),
                unsigned("length", 16)));
        items.addAll(List.of(data));
        return Definition.of(
                Info.of("P" + Math.abs(apid)),
                PacketType.Kind.TELEMETRY,
                items,
                apid < 0 ? Map.of() : Map.of("apid", ValueSet.of(apid)));
    }

    /** The same, but it ends with its last field. */
    public static Definition exact(int apid, Item... data) {
        Definition open = open(apid, data);
        return new Definition(
                open.info(),
                open.kind(),
                false,
                null,
                open.items(),
                open.match(),
                null,
                Definition.EXACT,
                "",
                Commanding.NONE);
    }

    public static Database database(Definition... definitions) {
        return Catalog.compile(Schema.of("test", List.of(definitions), List.of()));
    }

    /** APID 1 holds one byte. */
    public static StreamOptions oneByte() {
        return StreamOptions.of(database(exact(1, unsigned("value", 8))));
    }

    /** APIDs 100 to 102 with 10, 56 and any number of bytes before a CRC. */
    static StreamOptions withCrc() {
        return StreamOptions.of(database(
                exact(100, bytes("data", 10), crc()),
                exact(101, bytes("data", 56), crc()),
                exact(102, bytes("data", -1), crc())));
    }

    static byte[] packet(int apid, int count, byte[] data) {
        return ByteBuffer.allocate(6 + data.length)
                .putShort((short) (0x0800 | apid))
                .putShort((short) (0xC000 | count & 0x3FFF))
                .putShort((short) (data.length - 1))
                .put(data)
                .array();
    }

    static byte[] packetWithCrc(int apid, int count, byte[] data) {
        byte[] packet = packet(apid, count, Arrays.copyOf(data, data.length + 2));
        int crc = 0xFFFF;
        for (int i = 0; i < packet.length - 2; i++) {
            crc ^= (packet[i] & 0xFF) << 8;
            for (int bit = 0; bit < 8; bit++) {
                crc = (crc & 0x8000) != 0 ? crc << 1 ^ 0x1021 : crc << 1;
            }
        }
        ByteBuffer.wrap(packet).putShort(packet.length - 2, (short) crc);
        return packet;
    }

    static byte[] noise(Random random, int length) {
        byte[] bytes = new byte[length];
        random.nextBytes(bytes);
        return bytes;
    }

    /** Packets for {@link #withCrc()}, in random order. */
    static List<byte[]> pass(Random random, int packets) {
        int[] counts = {16_300, 5, 9000};
        List<byte[]> pass = new ArrayList<>();
        for (int i = 0; i < packets; i++) {
            int kind = random.nextInt(3);
            int length = kind == 0 ? 10 : kind == 1 ? 56 : 1 + random.nextInt(400);
            pass.add(packetWithCrc(100 + kind, counts[kind]++, noise(random, length)));
        }
        return pass;
    }

    /** Cuts a clean file by its length fields. */
    static List<byte[]> cut(byte[] file) {
        List<byte[]> packets = new ArrayList<>();
        for (int at = 0; at < file.length; ) {
            int length = (ByteBuffer.wrap(file).getShort(at + 4) & 0xFFFF) + 7;
            packets.add(Arrays.copyOfRange(file, at, at += length));
        }
        return packets;
    }
}
