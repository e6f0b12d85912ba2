package dev.kiruna.spark.internal;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.kiruna.batch.internal.run.PacketFilter;
import dev.kiruna.codecs.stream.StreamOptions;
import dev.kiruna.core.Database;
import dev.kiruna.core.PacketType;
import dev.kiruna.core.internal.spi.Phrases;
import dev.kiruna.srdb.ClockCorrelation;
import dev.kiruna.srdb.Databases;
import dev.kiruna.srdb.internal.Loaders;
import dev.kiruna.srdb.internal.load.Located;
import java.io.File;
import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The options of one read, checked as far as they can be without the database.
 *
 * @param packet null only for the table of damage
 * @param splitBytes null to follow the session's settings
 * @param hadoop settings for the file systems
 */
record ReadOptions(
        List<String> paths,
        List<String> databases,
        Map<String, String> databaseOptions,
        @Nullable String clock,
        Map<String, String> clockOptions,
        Content content,
        @Nullable String packet,
        boolean force,
        boolean raw,
        boolean anyVersion,
        TimeForm times,
        @Nullable Integer prefix,
        @Nullable Integer reassemble,
        @Nullable Long splitBytes,
        @Nullable String start,
        @Nullable String stop,
        List<String> apids,
        Map<String, String> hadoop)
        implements Serializable {
    /** What the rows are. */
    enum Content {
        PACKETS,
        DAMAGE
    }

    private static final List<String> NAMES = List.of(
            "path",
            "paths",
            "database",
            "clock",
            "packet",
            "table",
            "force",
            "raw",
            "anyVersion",
            "times",
            "prefix",
            "reassemble",
            "splitSize",
            "start",
            "stop",
            "apid");
    private static final String FOR_DATABASE = "database.";
    private static final String FOR_CLOCK = "clock.";
    private static final Pattern FOR_HADOOP = Pattern.compile("(fs|dfs|io|hadoop)\\..+");
    private static final Pattern SIZE = Pattern.compile("(?i)(\\d{1,15}) ?(?:([kmg])(?:i?b)?|b)?");
    private static final long LEAST_SPLIT_BYTES = 1 << 10;

    /** Reads them, whatever the letter case of their names. An unknown one is refused, lest a typing error go unseen. */
    static ReadOptions of(Map<String, String> given) {
        Map<String, String> own = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        Map<String, String> forDatabase = new TreeMap<>();
        Map<String, String> forClock = new TreeMap<>();
        Map<String, String> hadoop = new TreeMap<>();
        // A catalog adds its table's owner and any other properties, so there only a near miss is an error.
        boolean fromCatalog = given.containsKey("owner");
        given.forEach((name, value) -> {
            String key = name.toLowerCase(Locale.ROOT);
            if (value == null || key.startsWith("option.")) {
                return;
            }
            if (key.startsWith(FOR_DATABASE)) {
                forDatabase.put(key.substring(FOR_DATABASE.length()), value);
            } else if (key.startsWith(FOR_CLOCK)) {
                forClock.put(key.substring(FOR_CLOCK.length()), value);
            } else if (FOR_HADOOP.matcher(key).matches()) {
                hadoop.put(name, value);
            } else if (NAMES.stream().anyMatch(name::equalsIgnoreCase)) {
                own.put(name, value);
            } else if (!fromCatalog || !Phrases.didYouMean(name, NAMES).isEmpty()) {
                throw new IllegalArgumentException(
                        "kiruna has no option '" + name + "'" + Phrases.didYouMean(name, NAMES) + " (it has "
                                + String.join(", ", NAMES) + " and database.KEY)");
            }
        });
        return new ReadOptions(
                paths(own),
                databases(own.getOrDefault("database", "")),
                forDatabase,
                own.get("clock"),
                forClock,
                choice(own, "table", Content.values()),
                own.get("packet"),
                choice(own, "force", new Boolean[] {false, true}),
                choice(own, "raw", new Boolean[] {false, true}),
                choice(own, "anyVersion", new Boolean[] {false, true}),
                choice(own, "times", TimeForm.values()),
                byteCount(own, "prefix"),
                byteCount(own, "reassemble"),
                splitBytes(own.get("splitSize")),
                own.get("start"),
                own.get("stop"),
                own.containsKey("apid") ? List.of(own.get("apid").split(",", -1)) : List.of(),
                hadoop);
    }

    private static List<String> paths(Map<String, String> own) {
        List<String> paths = new ArrayList<>();
        String several = own.get("paths");
        if (several != null) {
            try {
                Collections.addAll(paths, new ObjectMapper().readValue(several, String[].class));
            } catch (IOException e) {
                throw wrong("paths", several, "a JSON array of paths");
            }
        }
        if (own.containsKey("path")) {
            paths.add(own.get("path"));
        }
        if (paths.isEmpty() || paths.contains("")) {
            throw new IllegalArgumentException("kiruna needs a path: a file, a folder or a glob");
        }
        return List.copyOf(paths);
    }

    private static List<String> databases(String names) {
        if (names.isBlank()) {
            throw new IllegalArgumentException("kiruna needs the option 'database': a file or folder on the driver, or"
                    + " one of " + String.join(", ", Databases.bundledNames()));
        }
        return new File(names).exists() ? List.of(names) : List.of(names.strip().split("\\s*,\\s*"));
    }

    /** The first choice is the default. */
    private static <T> T choice(Map<String, String> own, String name, T[] choices) {
        List<String> words = Stream.of(choices)
                .map(choice -> choice.toString().toLowerCase(Locale.ROOT))
                .toList();
        String value = own.getOrDefault(name, words.get(0));
        int index = words.indexOf(value.strip().toLowerCase(Locale.ROOT));
        if (index < 0) {
            throw wrong(name, value, String.join(" or ", words));
        }
        return choices[index];
    }

    private static @Nullable Integer byteCount(Map<String, String> own, String name) {
        String value = own.get(name);
        if (value != null && !value.strip().matches("\\d{1,9}")) {
            throw wrong(name, value, "a number of bytes, 0 or more");
        }
        return value == null ? null : Integer.valueOf(value.strip());
    }

    private static @Nullable Long splitBytes(@Nullable String value) {
        if (value == null) {
            return null;
        }
        Matcher size = SIZE.matcher(value.strip());
        if (size.matches()) {
            String unit = size.group(2);
            int shift = unit == null ? 0 : 10 * ("kmg".indexOf(unit.toLowerCase(Locale.ROOT)) + 1);
            long bytes = Math.min(Long.parseLong(size.group(1)), Long.MAX_VALUE >> 2 >> shift) << shift;
            if (bytes >= LEAST_SPLIT_BYTES) {
                return bytes;
            }
        }
        throw wrong("splitSize", value, "1k or more, such as 65536, 512k, 128m or 1g");
    }

    private static IllegalArgumentException wrong(String name, String value, String expected) {
        return new IllegalArgumentException("kiruna's option '" + name + "' is '" + value + "'; expected " + expected);
    }

    /** Loads the databases. {@code database.2.KEY} is an option of the second alone. */
    Database load() {
        Map<String, String> shared = new TreeMap<>(databaseOptions);
        List<Located> each = new ArrayList<>();
        for (String name : databases) {
            String prefix = (each.size() + 1) + ".";
            Map<String, String> own = new TreeMap<>();
            databaseOptions.forEach((key, value) -> {
                if (key.startsWith(prefix)) {
                    own.put(key.substring(prefix.length()), value);
                    shared.remove(key);
                }
            });
            each.add(Loaders.locate(name).with(own));
        }
        if (clock == null && !clockOptions.isEmpty()) {
            throw new IllegalArgumentException("kiruna's options 'clock.KEY' need the option 'clock'");
        }
        Database database = Loaders.load(each, shared);
        return clock == null
                ? database
                : ClockCorrelation.load(Path.of(clock), clockOptions).applyTo(database);
    }

    /** The type whose table this is. */
    PacketType type(Database database) {
        if (packet == null) {
            throw new IllegalArgumentException(
                    "kiruna needs the option 'packet', since each packet type has its own" + " columns; "
                            + database.name() + " has " + Phrases.list(database.packetTypes(), PacketType::name));
        }
        return database.packetType(packet);
    }

    /** The packets that become rows. */
    PacketFilter filter(Database database) {
        PacketFilter filter = PacketFilter.parse(start, stop, apids, database);
        if (content == Content.DAMAGE && !filter.takesAll()) {
            throw new IllegalArgumentException("damage has no time or APID; leave out 'start', 'stop' and 'apid'");
        }
        return filter;
    }

    /** How the files are framed, as {@code kiruna decode} does it with the same options. */
    StreamOptions stream(Database database) {
        StreamOptions stream = StreamOptions.of(database);
        if (packet != null || force) {
            PacketType type = type(database);
            stream = force || type.kind() == PacketType.Kind.STRUCTURE ? StreamOptions.of(type) : stream;
        }
        stream = anyVersion ? stream.anyVersion() : stream;
        stream = prefix == null ? stream : stream.prefix(prefix);
        return reassemble == null ? stream : stream.reassemble(reassemble);
    }
}
