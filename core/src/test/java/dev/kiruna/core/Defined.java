package dev.kiruna.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.kiruna.srdb.internal.load.Loader;
import dev.kiruna.srdb.internal.load.Located;
import dev.kiruna.srdb.internal.yaml.YamlLoader;
import dev.kiruna.testing.Agreement;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;

/** Small databases from YAML text, and packets as hex. The build compiles srdb's YAML reader with these tests. */
public final class Defined {
    public static final HexFormat HEX = HexFormat.ofDelimiter(" ").withUpperCase();

    private Defined() {}

    public static Database database(String yaml) {
        try {
            Path file = Files.createTempFile("kiruna", ".yaml");
            try {
                return load(Files.writeString(file, "kiruna: 1\ninclude: [kiruna:space-packet]\n" + yaml));
            } finally {
                Files.delete(file);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static Database load(Path file) {
        Loader yaml = new YamlLoader(included -> {
            throw new AssertionError("only YAML can be included here, not " + included);
        });
        return new Located(file.toString(), List.of(file), yaml, Map.of()).compile();
    }

    public static String items(String... items) {
        return "  fields:\n  - " + String.join("\n  - ", items) + "\n";
    }

    public static PacketType structure(String... items) {
        return database("structures:\n- name: P\n" + items(items)).packetType("P");
    }

    /** A structure of items that semicolons set apart. */
    public static PacketType layout(String items) {
        return structure(items.split("; "));
    }

    /** A command with APID 1. */
    public static Database commands(String... items) {
        return database("commands:\n- name: C\n  extends: SpaceCommand\n  match: {apid: 1}\n" + items(items));
    }

    public static PacketView.Result wrap(PacketView view, String hex) {
        byte[] bytes = HEX.parseHex(hex);
        return view.wrap(bytes, 0, bytes.length);
    }

    /** The packet, after a check that handles and columns give the same values and statuses. */
    public static Packet decode(PacketType type, String hex) {
        PacketView view = type.newView();
        assertThat(wrap(view, hex)).as(view::problem).isEqualTo(PacketView.Result.DECODED);
        Packet packet = view.toPacket();
        Agreement.check(view);
        return packet;
    }

    public static String damage(PacketType type, String hex) {
        PacketView view = type.newView();
        assertThat(wrap(view, hex)).isEqualTo(PacketView.Result.DAMAGED);
        return view.problem();
    }

    /** Builds from names and values in turn. */
    public static String build(PacketType type, Object... pairs) {
        PacketBuilder builder = type.newBuilder();
        for (int i = 0; i < pairs.length; i += 2) {
            builder.set((String) pairs[i], pairs[i + 1]);
        }
        return HEX.formatHex(builder.build());
    }

    public static String refusal(PacketType type, Object... pairs) {
        Throwable thrown = catchThrowable(() -> build(type, pairs));
        assertThat(thrown).isInstanceOf(IllegalArgumentException.class);
        return thrown.getMessage();
    }
}
