package dev.kiruna.batch.internal.table;

import dev.kiruna.core.Database;
import dev.kiruna.core.PacketType;
import dev.kiruna.core.internal.plan.Catalog;
import dev.kiruna.core.internal.plan.Plan;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** The file of each packet type's table. A name from a database never leads out of the folder. */
public final class TableFiles {
    private static final int LONGEST_STEM = 120;
    private static final Pattern UNSAFE = Pattern.compile("[^A-Za-z0-9_.+-]|^[.-]");
    private static final Pattern WINDOWS_DEVICE = Pattern.compile("(?i)(con|prn|aux|nul|com\\d|lpt\\d)(\\..*)?");

    private final Catalog catalog;
    private final Path[] files;

    /** Names depend on the database alone, so that a type's table has the same name after every pass. */
    public TableFiles(Database database, Path folder, String extension) {
        catalog = Catalog.of(database);
        List<String> types = catalog.planNames();
        List<String> stems = types.stream().map(TableFiles::stem).toList();
        Names names = new Names(stems);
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

    public Path of(PacketType type) {
        return files[catalog.position((Plan) type)];
    }

    private static String stem(String name) {
        String stem = UNSAFE.matcher(name).replaceAll("_");
        if (stem.isEmpty() || WINDOWS_DEVICE.matcher(stem).matches()) {
            stem = "_" + stem;
        }
        return stem.substring(0, Math.min(stem.length(), LONGEST_STEM));
    }
}
