package dev.kiruna.srdb.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.kiruna.core.Column;
import dev.kiruna.core.ColumnBatch;
import dev.kiruna.core.Database;
import dev.kiruna.core.Packet;
import dev.kiruna.core.PacketBuilder;
import dev.kiruna.core.PacketType;
import dev.kiruna.core.PacketView;
import dev.kiruna.core.ValueStatus;
import dev.kiruna.core.ValueType;
import dev.kiruna.srdb.Databases;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;

/** Small databases from YAML text, and packets as hex. */
final class Defined {
    static final HexFormat HEX = HexFormat.ofDelimiter(" ").withUpperCase();

    private Defined() {}

    static Database database(String yaml) {
        try {
            Path file = Files.createTempFile("kiruna", ".yaml");
            try {
                return Databases.load(Files.writeString(file, "kiruna: 1\ninclude: [kiruna:space-packet]\n" + yaml));
            } finally {
                Files.delete(file);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static String items(String... items) {
        return "  fields:\n  - " + String.join("\n  - ", items) + "\n";
    }

    static PacketType structure(String... items) {
        return database("structures:\n- name: P\n" + items(items)).packetType("P");
    }

    /** A command with APID 1. */
    static Database commands(String... items) {
        return database("commands:\n- name: C\n  extends: SpaceCommand\n  match: {apid: 1}\n" + items(items));
    }

    static PacketView.Result wrap(PacketView view, String hex) {
        byte[] bytes = HEX.parseHex(hex);
        return view.wrap(bytes, 0, bytes.length);
    }

    /** The packet, after a check that a column batch gives the same values and statuses. */
    static Packet decode(PacketType type, String hex) {
        PacketView view = type.newView();
        assertThat(wrap(view, hex)).as(view::problem).isEqualTo(PacketView.Result.DECODED);
        Packet packet = view.toPacket();
        ColumnBatch batch = type.newBatch(1, type.parameters());
        batch.add(view);
        for (Column column : batch.columns()) {
            String name = column.parameter().name();
            if (column.children().isEmpty() && packet.values().containsKey(name)) {
                assertThat(column.value(0)).as(name).isEqualTo(packet.get(name));
                assertThat(column.rawValue(0)).as(name).isEqualTo(packet.raw().get(name));
                assertThat(column.status(0)).as(name).isEqualTo(packet.flags().getOrDefault(name, ValueStatus.OK));
            }
            if (column.parameter().type() == ValueType.REAL) {
                assertThat((Object) view.getDouble(type.doubleHandle(name)))
                        .as(name)
                        .isEqualTo(packet.getDouble(name));
            }
        }
        return packet;
    }

    static String damage(PacketType type, String hex) {
        PacketView view = type.newView();
        assertThat(wrap(view, hex)).isEqualTo(PacketView.Result.DAMAGED);
        return view.problem();
    }

    /** Builds from names and values in turn. */
    static String build(PacketType type, Object... pairs) {
        PacketBuilder builder = type.newBuilder();
        for (int i = 0; i < pairs.length; i += 2) {
            builder.set((String) pairs[i], pairs[i + 1]);
        }
        return HEX.formatHex(builder.build());
    }

    static String refusal(PacketType type, Object... pairs) {
        Throwable thrown = catchThrowable(() -> build(type, pairs));
        assertThat(thrown).isInstanceOf(IllegalArgumentException.class);
        return thrown.getMessage();
    }
}
