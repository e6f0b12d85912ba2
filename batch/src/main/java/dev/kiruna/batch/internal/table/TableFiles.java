package dev.kiruna.batch.internal.table;

import dev.kiruna.core.Database;
import dev.kiruna.core.PacketType;
import dev.kiruna.core.internal.spi.Phrases;
import dev.kiruna.core.internal.spi.TypeNames;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The file of each packet type's table. A name from a database never leads out of the folder. */
public final class TableFiles {
    private static final int LONGEST_STEM = 120;
    private static final Pattern UNSAFE = Pattern.compile("[^A-Za-z0-9_.+-]|^[.-]");
    private static final Pattern WINDOWS_DEVICE = Pattern.compile("(?i)(con|prn|aux|nul|com\\d|lpt\\d)(\\..*)?");

    /** Starts a file. */
    public interface Opener {
        OutputStream open(Path file) throws IOException;
    }

    private final Opener opener;
    private final TypeNames typeNames;
    private final Path folder;
    private final Path[] files;
    private final Set<Path> written = new HashSet<>();

    /** Names depend on the database alone, so that a type's table has the same name after every pass. */
    public TableFiles(Database database, Path folder, String extension, Opener opener) {
        this.opener = opener;
        typeNames = new TypeNames(database);
        this.folder = folder;
        List<String> types = typeNames.all();
        List<String> stems = types.stream().map(TableFiles::stem).toList();
        DistinctNames names = new DistinctNames(stems);
        files = new Path[types.size()];
        // A name that needs no change keeps it, though another's changed name may be the same.
        for (boolean unchanged : new boolean[] {true, false}) {
            for (int i = 0; i < files.length; i++) {
                if (stems.get(i).equals(types.get(i)) == unchanged) {
                    files[i] = folder.resolve(names.own(stems.get(i)) + extension);
                }
            }
        }
    }

    /** Starts a type's table, on the thread that writes. */
    public OutputStream create(PacketType type) throws IOException {
        Path file = files[typeNames.position(type)];
        written.add(file);
        return opener.open(file);
    }

    /** What becomes of the tables that the folder holds from before, if any. Ask before the new ones are committed. */
    public Optional<String> noticeOfEarlierTables() {
        List<Path> earlier;
        try (Stream<Path> entries = Files.list(folder)) {
            earlier = entries.filter(TableFiles::isTable).sorted().toList();
        } catch (IOException | UncheckedIOException unlistable) {
            return Optional.empty();
        }
        List<Path> staying = earlier.stream()
                .filter(file -> !written.contains(file))
                .map(Path::getFileName)
                .toList();
        int replaced = earlier.size() - staying.size();
        StringJoiner fates = new StringJoiner("; ", folder + " holds tables of an earlier run: ", "");
        if (replaced > 0) {
            fates.add(replaced + (replaced == 1 ? " is" : " are") + " replaced");
        }
        if (!staying.isEmpty()) {
            fates.add(Phrases.list(staying) + (staying.size() == 1 ? " stays as it was" : " stay as they were"));
        }
        return earlier.isEmpty() ? Optional.empty() : Optional.of(fates.toString());
    }

    /** A CSV file may also be a database or the user's own, so its first column decides. */
    private static boolean isTable(Path file) {
        if (!Files.isRegularFile(file) || !file.toString().endsWith(".csv")) {
            return Files.isRegularFile(file) && file.toString().endsWith(".parquet");
        }
        try (InputStream in = Files.newInputStream(file)) {
            return new String(in.readNBytes(32), StandardCharsets.ISO_8859_1).matches("(?s)(_*file,)?_*offset,.*");
        } catch (IOException unreadable) {
            return false;
        }
    }

    private static String stem(String name) {
        String stem = UNSAFE.matcher(name).replaceAll("_");
        if (stem.isEmpty() || WINDOWS_DEVICE.matcher(stem).matches()) {
            stem = "_" + stem;
        }
        return stem.substring(0, Math.min(stem.length(), LONGEST_STEM));
    }
}
