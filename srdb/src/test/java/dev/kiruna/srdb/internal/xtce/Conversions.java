package dev.kiruna.srdb.internal.xtce;

import dev.kiruna.core.Database;
import dev.kiruna.core.internal.catalog.Catalog;
import dev.kiruna.core.internal.model.Commanding;
import dev.kiruna.core.internal.model.Definition;
import dev.kiruna.core.internal.model.Schema;
import dev.kiruna.srdb.Databases;
import dev.kiruna.srdb.internal.xtce.export.Loss;
import dev.kiruna.srdb.internal.xtce.export.XtceWriter;
import dev.kiruna.srdb.internal.yaml.write.YamlWriter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Takes a database through YAML or XTCE. */
public final class Conversions {
    public record Export(Path file, Database database, List<Loss> losses) {}

    /** A header with no data, and a command whose every instance is one of those derived from it. */
    static final Set<String> UNMAKEABLE = Set.of("NOOP", "Reaction_Wheel_Control");

    private Conversions() {}

    /** The database without its commands' rules, which XTCE does not carry and random packets seldom obey. */
    static Database withoutRules(Database database) {
        Schema schema = Catalog.of(database).schemas().get(0);
        List<Definition> definitions =
                schema.definitions().stream().map(Conversions::withoutRules).toList();
        return Catalog.compile(new Schema(
                schema.name(),
                "",
                definitions,
                schema.framings(),
                schema.tables(),
                schema.units(),
                schema.leapSeconds(),
                List.of()));
    }

    private static Definition withoutRules(Definition one) {
        return one == null
                ? null
                : new Definition(
                        one.info(),
                        one.kind(),
                        one.isAbstract(),
                        withoutRules(one.base()),
                        one.items(),
                        one.match(),
                        one.when(),
                        one.byteLength(),
                        one.time(),
                        Commanding.NONE);
    }

    public static Database viaYaml(Database database, Path folder) {
        Path file = folder.resolve("converted.yaml");
        try (Writer out = Files.newBufferedWriter(file)) {
            YamlWriter.write(Catalog.of(database).schemas().get(0), out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return Databases.load(file);
    }

    public static Export viaXtce(Database database, Path folder) {
        Path file = folder.resolve("exported.xml");
        List<Loss> losses;
        try (Writer out = Files.newBufferedWriter(file)) {
            losses = XtceWriter.write(Catalog.of(database).schemas().get(0), out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return new Export(file, Databases.load(file), losses);
    }

    /** The value with its bytes as hex, so that it can be compared and shown. */
    static Object plain(Object value) {
        if (value instanceof Map<?, ?> map) {
            Map<Object, Object> copy = new LinkedHashMap<>();
            map.forEach((name, member) -> copy.put(name, plain(member)));
            return copy;
        }
        if (value instanceof List<?> list) {
            return list.stream().map(Conversions::plain).toList();
        }
        return value instanceof byte[] bytes ? HexFormat.of().formatHex(bytes) : value;
    }

    /** Every single value, by a path such as {@code records[2].SNR}, in order. */
    static Map<String, Object> flat(Map<String, ?> values) {
        Map<String, Object> flat = new LinkedHashMap<>();
        values.forEach((name, value) -> flatten(name, value, flat));
        return flat;
    }

    private static void flatten(String path, Object value, Map<String, Object> into) {
        if (value instanceof Map<?, ?> map) {
            map.forEach((name, member) -> flatten(path + "." + name, member, into));
        } else if (value instanceof List<?> list) {
            for (int i = 0; i < list.size(); i++) {
                flatten(path + "[" + i + "]", list.get(i), into);
            }
        } else {
            into.put(path, plain(value));
        }
    }
}
