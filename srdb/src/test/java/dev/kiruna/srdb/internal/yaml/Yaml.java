package dev.kiruna.srdb.internal.yaml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.kiruna.core.DatabaseException;
import dev.kiruna.core.Packet;
import dev.kiruna.core.PacketView;
import dev.kiruna.core.internal.model.Schema;
import dev.kiruna.srdb.Databases;
import dev.kiruna.srdb.internal.Loaders;
import dev.kiruna.srdb.internal.load.Problems;
import dev.kiruna.srdb.internal.yaml.write.YamlWriter;
import dev.kiruna.testing.Shared;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Small databases for tests. */
public final class Yaml {
    private Yaml() {}

    /** Writes db.yaml; the text starts on its second line. */
    public static Path file(Path folder, String text) {
        return write(folder.resolve("db.yaml"), "kiruna: 1\n" + text);
    }

    /** A structure P with these items, the first of which stands on line 5. */
    public static String fields(String... items) {
        return "structures:\n- name: P\n  fields:\n  - " + String.join("\n  - ", items) + "\n";
    }

    public static Path write(Path file, String text) {
        try {
            Files.createDirectories(file.getParent());
            return Files.writeString(file, text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static String of(Schema schema) {
        StringWriter text = new StringWriter();
        try {
            YamlWriter.write(schema, text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    public static Schema read(Path file) {
        return Loaders.locate(file).read(new Problems());
    }

    /** The errors of a database that must not load, without its folder. */
    public static List<String> errors(Path file) {
        Throwable thrown = catchThrowable(() -> Databases.load(file));
        assertThat(thrown).isInstanceOf(DatabaseException.class);
        String folder = file.getParent() + file.getFileSystem().getSeparator();
        return ((DatabaseException) thrown)
                .errors().stream().map(error -> error.replace(folder, "")).toList();
    }

    public static Packet decode(PacketView view, byte[] bytes) {
        assertThat(view.wrap(bytes, 0, bytes.length)).as(view::problem).isEqualTo(PacketView.Result.DECODED);
        return view.toPacket();
    }

    public static Path stored() {
        return Shared.projectRoot().resolve("srdb/src/test/resources/format-1");
    }

    public static List<Path> filesIn(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(file -> file.toString().endsWith(".yaml"))
                    .sorted()
                    .toList();
        }
    }
}
