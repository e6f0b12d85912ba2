package dev.kiruna.batch.internal.table;

import dev.kiruna.core.Database;
import dev.kiruna.core.PacketType;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;

/** The file of each packet type's table. A name from a database never leads out of the folder. */
public final class TableFiles {
    private static final int LONGEST_STEM = 120;
    private static final Pattern UNSAFE = Pattern.compile("[^A-Za-z0-9_.+-]|^[.-]");
    private static final Pattern WINDOWS_DEVICE = Pattern.compile("(?i)(con|prn|aux|nul|com\\d|lpt\\d)(\\..*)?");

    private final Map<PacketType, Path> files = new HashMap<>();

    /** Names depend on the database alone, so that a type's table has the same name after every pass. */
    public TableFiles(Database database, Path folder, String extension) {
        Names names = new Names(
                database.packetTypes().stream().map(type -> stem(type.name())).toList());
        // A name that needs no change keeps it, though another's changed name may be the same.
        for (boolean unchanged : new boolean[] {true, false}) {
            for (PacketType type : database.packetTypes()) {
                String stem = stem(type.name());
                if (stem.equals(type.name()) == unchanged) {
                    files.put(type, folder.resolve(names.own(stem) + extension));
                }
            }
        }
    }

    public Path of(PacketType type) {
        return Objects.requireNonNull(files.get(type));
    }

    private static String stem(String name) {
        String stem = UNSAFE.matcher(name).replaceAll("_");
        if (stem.isEmpty() || WINDOWS_DEVICE.matcher(stem).matches()) {
            stem = "_" + stem;
        }
        return stem.substring(0, Math.min(stem.length(), LONGEST_STEM));
    }
}
