package dev.kiruna.core.internal.spi;

import dev.kiruna.core.Database;
import dev.kiruna.core.PacketType;
import dev.kiruna.core.internal.catalog.Catalog;
import dev.kiruna.core.internal.model.Framing;
import dev.kiruna.core.internal.model.Schema;
import dev.kiruna.core.time.LeapSeconds;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;

/** What a database knows besides its definitions. Nothing here compiles a definition that was left for later. */
public final class DatabaseFacts {
    private DatabaseFacts() {}

    /** Every file that was read for it. */
    public static List<String> files(Database database) {
        List<String> files = new ArrayList<>();
        for (Schema schema : schemas(database)) {
            files.addAll(schema.files());
        }
        return files;
    }

    /** The warnings that belong to no single definition. */
    public static List<String> generalWarnings(Database database) {
        List<String> general = new ArrayList<>();
        for (Schema schema : schemas(database)) {
            general.addAll(schema.caveats().general(schema.warnings()));
        }
        return general;
    }

    /** Whether its loader had to leave out a command. */
    public static boolean omitsCommands(Database database) {
        return schemas(database).stream()
                .flatMap(schema -> schema.caveats().omissions().stream())
                .anyMatch(omission -> omission.kind() == PacketType.Kind.COMMAND);
    }

    /** The table by which it dates packets; of several databases, the first's. */
    public static LeapSeconds leapSeconds(Database database) {
        return schemas(database).get(0).leapSeconds();
    }

    /** The name of the file that correlates its on-board times, or the empty string. */
    public static String clock(Database database) {
        for (Schema schema : schemas(database)) {
            if (schema.clock() != null) {
                return String.valueOf(Path.of(schema.clock().file()).getFileName());
            }
        }
        return "";
    }

    /** The APIDs that some definition can match; all of them where one has no key there. */
    public static BitSet apids(Database database) {
        return Catalog.of(database).apids();
    }

    /** The distinct ways in which its packets are framed. */
    public static List<Framing> framings(Database database) {
        List<Framing> framings = new ArrayList<>();
        for (Schema schema : schemas(database)) {
            for (Framing framing : schema.framings()) {
                if (!framings.contains(framing)) {
                    framings.add(framing);
                }
            }
        }
        return List.copyOf(framings);
    }

    /** Its model, as trees of records from which {@link #rebuild} makes the same database in another JVM. */
    public static Object[] model(Database database) {
        return schemas(database).toArray();
    }

    /** Compiles a {@link #model}, and leaves out the same definitions as its first compilation did. */
    public static Database rebuild(Object[] model) {
        return Stream.of(model)
                .<Database>map(schema -> Catalog.compileWhatLoads((Schema) schema))
                .reduce(Database::orElse)
                .orElseThrow();
    }

    /** Compiles a model, all of which must be sound. */
    public static Database compile(Schema schema) {
        return Catalog.compile(schema);
    }

    /** The model of each database that it joins. */
    public static List<Schema> schemas(Database database) {
        return Catalog.of(database).schemas();
    }
}
