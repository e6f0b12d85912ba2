package dev.kiruna.srdb.internal.mib;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.kiruna.core.Database;
import dev.kiruna.core.DatabaseException;
import dev.kiruna.core.Packet;
import dev.kiruna.core.PacketView;
import dev.kiruna.srdb.Databases;
import dev.kiruna.srdb.internal.Loaders;
import dev.kiruna.srdb.internal.yaml.write.YamlWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A small MIB that a test writes, with "|" for a tab. */
public final class Mib {
    /** TM(3,25) on APID 100 with no time and no checksum; its data starts at byte 9. */
    public static final String PID = "3|25|100|0|0|1|||-1|9";

    /** The same with the rows of TPSD 1. */
    public static final String VARIABLE_PID = "3|25|100|0|0|1|||1|9";

    static final String PUS_A_HEADER = """
            H||F|3|0||0
            H||F|1|3||1
            H||F|1|4||1
            H||A|11|5||0
            H||F|2|16||3
            H||P|14|18||0
            H||P|16|32||0
            H||F|1|48||0
            H||F|3|49||1
            H||K|4|52||0
            H||T|8|56||0
            H||S|8|64||0
            """;

    private final Path folder;
    private final Map<String, String> options = new HashMap<>();

    public Mib(Path folder) {
        this.folder = folder;
    }

    /** Replaces a table. */
    public Mib with(String table, String... rows) {
        try {
            Files.createDirectories(folder);
            Files.writeString(
                    folder.resolve(table + ".dat"), String.join("\n", rows).replace('|', '\t') + "\n");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return this;
    }

    public Mib option(String name, String value) {
        options.put(name, value);
        return this;
    }

    public Database load() {
        return Databases.load(folder, options);
    }

    /** The warnings, without the folder. */
    public List<String> warnings() {
        return local(load().warnings());
    }

    public List<String> errors() {
        Throwable thrown = catchThrowable(this::load);
        assertThat(thrown).isInstanceOf(DatabaseException.class);
        return local(((DatabaseException) thrown).errors());
    }

    private List<String> local(List<String> messages) {
        return messages.stream()
                .map(message -> message.replace(folder + folder.getFileSystem().getSeparator(), "")
                        .replace(folder + ": ", ""))
                .toList();
    }

    /** The packet that {@link #PID} identifies, with this data. */
    public Packet read(String data) {
        return decode(packet("0864", "100319" + data));
    }

    /** Decodes a packet, and requires the same of the MIB as YAML. */
    Packet decode(byte[] bytes) {
        Database database = load();
        Packet packet = decode(database, bytes);
        assertSame(packet, decode(asYaml(database, folder.resolve("converted.yaml")), bytes));
        return packet;
    }

    static Packet decode(Database database, byte[] bytes) {
        PacketView view = database.newView();
        PacketView.Result result = view.wrap(bytes, 0, bytes.length);
        assertThat(result).as(view::problem).isEqualTo(PacketView.Result.DECODED);
        return view.toPacket();
    }

    PacketView.Result result(byte[] bytes) {
        return load().newView().wrap(bytes, 0, bytes.length);
    }

    static void assertSame(Packet one, Packet other) {
        assertThat(other.type().name()).isEqualTo(one.type().name());
        assertThat(plain(other.values())).isEqualTo(plain(one.values()));
        assertThat(plain(other.raw())).isEqualTo(plain(one.raw()));
        assertThat(other.flags()).isEqualTo(one.flags());
        assertThat(other.time()).isEqualTo(one.time());
    }

    /** A value with its bytes in hex, so that it can be compared and printed. */
    static Object plain(Object value) {
        if (value instanceof Map<?, ?> map) {
            Map<Object, Object> copy = new LinkedHashMap<>();
            map.forEach((key, member) -> copy.put(key, plain(member)));
            return copy;
        }
        if (value instanceof List<?> list) {
            return list.stream().map(Mib::plain).toList();
        }
        return value instanceof byte[] bytes ? HexFormat.of().formatHex(bytes) : value;
    }

    /** The values whose names start with a capital, as a MIB's do. */
    public static String own(Packet packet) {
        Map<String, Object> own = new LinkedHashMap<>(packet.values());
        own.keySet().removeIf(name -> !Character.isUpperCase(name.charAt(0)));
        return plain(own).toString();
    }

    static Database asYaml(Database database, Path file) {
        return Databases.load(write(file, yaml(database)));
    }

    public static String yaml(Database database) {
        StringWriter text = new StringWriter();
        try {
            YamlWriter.write(Loaders.whatLoaded(database), text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    private static Path write(Path file, String text) {
        try {
            return Files.writeString(file, text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A space packet with this first word and data field. */
    static byte[] packet(String identification, String data) {
        String hex = data.replace(" ", "");
        return HexFormat.of().parseHex(identification + "c000" + "%04x".formatted(hex.length() / 2 - 1) + hex);
    }

    /** The same with the PUS CRC after it, worked out bit by bit. */
    static byte[] checked(String identification, String data) {
        byte[] bytes = packet(identification, data + "0000");
        int crc = 0xFFFF;
        for (int i = 0; i < bytes.length - 2; i++) {
            crc ^= (bytes[i] & 0xFF) << 8;
            for (int bit = 0; bit < 8; bit++) {
                crc = ((crc & 0x8000) == 0 ? crc << 1 : crc << 1 ^ 0x1021) & 0xFFFF;
            }
        }
        ByteBuffer.wrap(bytes).putShort(bytes.length - 2, (short) crc);
        return bytes;
    }
}
