package dev.kiruna.cli.internal.encode;

import dev.kiruna.core.Database;
import dev.kiruna.core.PacketBuilder;
import dev.kiruna.core.PacketType;
import dev.kiruna.core.Parameter;
import dev.kiruna.core.ValueType;
import dev.kiruna.core.internal.spi.Phrases;
import dev.kiruna.core.internal.spi.TypeNames;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Reads requests from arguments and JSON. Each method throws {@link IllegalArgumentException} for what it cannot read. */
public final class Requests {
    private static final String RAW = ":raw";
    private static final Set<String> HEADER_KEYS = Set.of("apid", "seq");

    /** The keys of a line that set no parameter by their own name. */
    private static final Set<String> LINE_KEYS = Set.of(
            "packet",
            "database",
            "values",
            "raw",
            "residue",
            "partial",
            "flags",
            "file",
            "offset",
            "time",
            "clock",
            "comment");

    private Requests() {}

    /** From {@code NAME=VALUE} and {@code NAME:raw=VALUE}. */
    public static Request ofArguments(PacketType type, List<String> arguments) {
        List<Request.Setting> settings = new ArrayList<>();
        for (String argument : arguments) {
            int equals = argument.indexOf('=');
            if (equals <= 0) {
                throw new IllegalArgumentException("found '" + argument + "'; expected NAME=VALUE or NAME:raw=N");
            }
            Request.Setting text = setting(argument.substring(0, equals), false, argument.substring(equals + 1));
            settings.add(new Request.Setting(text.name(), text.raw(), parsed(type, text)));
        }
        return written(type, settings);
    }

    /** JSON stays text where the parameter is a text or a label, which may well start with a bracket. */
    private static Object parsed(PacketType type, Request.Setting setting) {
        String text = setting.value().toString();
        boolean isText = find(type, setting.name())
                .filter(parameter -> parameter.type() == ValueType.TEXT || parameter.type() == ValueType.LABEL)
                .isPresent();
        if (isText || !(text.strip().startsWith("[") || text.strip().startsWith("{"))) {
            return text;
        }
        try {
            return Objects.requireNonNull(JsonRecords.parse(text));
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(
                    setting.name() + " is not JSON: " + e.getMessage() + "; quote it for the shell, as in '"
                            + setting.name() + "=[\"A\",2]'",
                    e);
        }
    }

    /** From a line of {@code --from}. */
    public static Request ofRecord(Database database, Map<String, @Nullable Object> record) {
        if (!(record.get("packet") instanceof String name)) {
            throw new IllegalArgumentException(
                    "no \"packet\" names the type; expected {\"packet\":NAME,\"values\":{...}}");
        }
        PacketType type = typeOf(database, name, record);
        Map<String, @Nullable Object> values = object(record, "values");
        Map<String, @Nullable Object> raw = object(record, "raw");
        if (record.containsKey("partial")) {
            throw new IllegalArgumentException(
                    "the line holds only some parameters, so its packet cannot be rebuilt; decode without --select, --rows"
                            + " and --partial");
        }
        if (record.containsKey("offset") && !record.containsKey("raw")) {
            throw new IllegalArgumentException(
                    "the line has an \"offset\" but no raw values, so the same bytes cannot be"
                            + " rebuilt; decode with --raw. A parameter called offset belongs under \"values\"");
        }
        return record.containsKey("offset") || record.containsKey("residue") || coversAll(type, values, raw)
                ? recorded(type, record, values, raw)
                : written(type, record, values, raw);
    }

    /** Only in a line with raw values is "database" the decoder's key; in others it may be a parameter. */
    private static PacketType typeOf(Database database, String name, Map<String, @Nullable Object> record) {
        PacketType decoded =
                record.containsKey("offset") || (record.containsKey("database") && record.containsKey("raw"))
                        ? new TypeNames(database)
                                .decodedAs(
                                        name,
                                        Objects.toString(record.get("database"), ""),
                                        record.get("apid") instanceof Long apid ? apid.intValue() : -1)
                        : null;
        return decoded != null ? decoded : database.packetType(name);
    }

    /** Only a decoder gives the raw value of the header's first field, and of everything that has a value. */
    private static boolean coversAll(
            PacketType type, Map<String, @Nullable Object> values, Map<String, @Nullable Object> raw) {
        return !type.parameters().isEmpty()
                && raw.containsKey(type.parameters().get(0).name())
                && raw.keySet().containsAll(values.keySet());
    }

    private static Request recorded(
            PacketType type,
            Map<String, @Nullable Object> record,
            Map<String, @Nullable Object> values,
            Map<String, @Nullable Object> raw) {
        Map<String, Object> header = new TreeMap<>();
        record.forEach((key, value) -> {
            if (HEADER_KEYS.contains(key)) {
                header.put(key, required(key, value));
            } else if (!LINE_KEYS.contains(key)) {
                throw new IllegalArgumentException(
                        "a decoded packet has no key \"" + key + "\"" + Phrases.didYouMean(key, LINE_KEYS));
            }
        });
        return new Request.Recorded(
                type,
                values,
                raw,
                Objects.toString(record.get("residue"), ""),
                header,
                Objects.toString(record.get("clock"), ""));
    }

    private static Request written(
            PacketType type,
            Map<String, @Nullable Object> record,
            Map<String, @Nullable Object> values,
            Map<String, @Nullable Object> raw) {
        List<Request.Setting> settings = new ArrayList<>();
        values.forEach((name, value) -> settings.add(setting(name, false, value)));
        raw.forEach((name, value) -> settings.add(setting(name, true, value)));
        record.forEach((key, value) -> {
            if (Set.of("packet", "values", "raw", "comment").contains(key)) {
                return;
            }
            Request.Setting setting = setting(key, false, value);
            if (!HEADER_KEYS.contains(setting.name())
                    && find(type, setting.name()).isEmpty()) {
                List<String> known = new ArrayList<>(List.of("values", "raw", "comment"));
                type.parameters().forEach(parameter -> known.add(parameter.name()));
                throw new IllegalArgumentException("\"" + key + "\" is no key of a line and no parameter of "
                        + type.name() + Phrases.didYouMean(key, known));
            }
            settings.add(setting);
        });
        return written(type, settings);
    }

    private static Request written(PacketType type, List<Request.Setting> settings) {
        PacketBuilder names = type.newBuilder();
        Map<Object, String> seen = new HashMap<>();
        for (Request.Setting setting : settings) {
            // The builder knows every name, the header's too, and suggests others for one that it does not.
            names.set(setting.name(), setting.value());
            String earlier = seen.put(identity(type, setting.name()), setting.name());
            if (earlier != null) {
                throw new IllegalArgumentException(setting.name() + " is given twice"
                        + (earlier.equals(setting.name()) ? "" : ", once as " + earlier));
            }
        }
        return new Request.Written(type, settings);
    }

    private static Object identity(PacketType type, String name) {
        Optional<Parameter> parameter = find(type, name);
        return parameter.isPresent() ? parameter.get() : name;
    }

    static Optional<Parameter> find(PacketType type, String name) {
        try {
            return Optional.of(type.parameter(name));
        } catch (IllegalArgumentException none) {
            return Optional.empty();
        }
    }

    private static Request.Setting setting(String key, boolean raw, @Nullable Object value) {
        String name = key.endsWith(RAW) ? key.substring(0, key.length() - RAW.length()) : key;
        return new Request.Setting(name, raw || key.endsWith(RAW), required(name, value));
    }

    private static Object required(String name, @Nullable Object value) {
        if (value == null) {
            throw new IllegalArgumentException(name + " is null; give a value, or leave it out for its default");
        }
        return value;
    }

    @SuppressWarnings("unchecked") // JsonRecords makes no other maps.
    private static Map<String, @Nullable Object> object(Map<String, @Nullable Object> record, String key) {
        Object value = record.get(key);
        if (value != null && !(value instanceof Map)) {
            throw new IllegalArgumentException(
                    "\"" + key + "\" is " + value + "; expected an object of names and values");
        }
        return value == null ? Map.of() : (Map<String, @Nullable Object>) value;
    }
}
