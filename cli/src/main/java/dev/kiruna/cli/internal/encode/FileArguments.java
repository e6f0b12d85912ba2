package dev.kiruna.cli.internal.encode;

import dev.kiruna.core.Database;
import dev.kiruna.core.PacketType;
import dev.kiruna.core.Parameter;
import dev.kiruna.core.ValueType;
import dev.kiruna.core.internal.spi.BlockContents;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads the bytes that a request gives as {@code @FILE}, and cuts a memory image into loads. */
public final class FileArguments {
    private static final String RAW = ":raw";
    private static final int MOST_BYTES = 64 << 20;

    /** A file's bytes under a key of a map that may be changed. It is {@code sole} if no array around it has other elements. */
    record Place(Map<String, @Nullable Object> holder, String key, Parameter parameter, byte[] bytes, boolean sole) {}

    private final Database database;
    private final Set<String> read = new LinkedHashSet<>();
    private final List<Place> loads = new ArrayList<>();
    private String source = "";
    private boolean any;

    public FileArguments(Database database) {
        this.database = database;
    }

    /** The files that have been read. */
    public List<String> read() {
        return List.copyOf(read);
    }

    /**
     * Gives the taker the request with its files read, or one for each load. A request is good until the next is given.
     *
     * @param from the file that holds the request, beside which its files are looked for; empty for none
     * @throws IllegalArgumentException before any is given, if a file cannot be read or an image cannot be loaded whole
     */
    public void expand(Request request, String from, Consumer<Request> taker) {
        source = from;
        any = false;
        loads.clear();
        Map<String, @Nullable Object> values = new LinkedHashMap<>();
        if (request instanceof Request.Written written) {
            written.settings()
                    .forEach(setting -> values.put(setting.name() + (setting.raw() ? RAW : ""), setting.value()));
        }
        PacketType type = request.type();
        Map<String, @Nullable Object> resolved =
                members(values, name -> Requests.find(type, name).orElse(null), true);
        if (!any) {
            taker.accept(request);
        } else if (loads.size() == 1 && loads.get(0).sole()) {
            new ImageCutter(type, resolved, loads.get(0)).cut(taker);
        } else {
            taker.accept(request(type, resolved));
        }
    }

    static Request.Written request(PacketType type, Map<String, @Nullable Object> values) {
        List<Request.Setting> settings = new ArrayList<>();
        values.forEach((key, value) ->
                settings.add(new Request.Setting(name(key), key.endsWith(RAW), Objects.requireNonNull(value))));
        return new Request.Written(type, settings);
    }

    static String name(String key) {
        return key.endsWith(RAW) ? key.substring(0, key.length() - RAW.length()) : key;
    }

    private Map<String, @Nullable Object> members(
            Map<?, ?> given, Function<String, @Nullable Parameter> parameters, boolean sole) {
        Map<String, @Nullable Object> copy = new LinkedHashMap<>();
        given.forEach((key, value) -> {
            Parameter parameter = parameters.apply(name(key.toString()));
            Object resolved = parameter == null ? value : resolved(parameter, value, sole);
            copy.put(key.toString(), resolved);
            if (parameter != null && resolved instanceof byte[] bytes && BlockContents.loadFields(parameter) != null) {
                loads.add(new Place(copy, key.toString(), parameter, bytes, sole));
            }
        });
        return copy;
    }

    private @Nullable Object resolved(Parameter parameter, @Nullable Object value, boolean sole) {
        if (parameter.type() == ValueType.ARRAY && value instanceof List<?> elements) {
            List<@Nullable Object> copy = new ArrayList<>();
            elements.forEach(
                    element -> copy.add(resolved(parameter.children().get(0), element, sole && elements.size() == 1)));
            return copy;
        }
        if (parameter.type() == ValueType.GROUP && value instanceof Map<?, ?> members) {
            return members(
                    members,
                    name -> parameter.children().stream()
                            .filter(member -> isCalled(member, name))
                            .findFirst()
                            .orElse(null),
                    sole);
        }
        if (parameter.type() != ValueType.BYTES) {
            return value;
        }
        if (value instanceof Map<?, ?> command && command.get("packet") instanceof String name) {
            return command(name, command);
        }
        return value instanceof String text && text.startsWith("@") ? contents(parameter, text.substring(1)) : value;
    }

    static boolean isCalled(Parameter parameter, String name) {
        return parameter.name().equals(name) || parameter.aliases().contains(name);
    }

    private Map<?, ?> command(String name, Map<?, ?> command) {
        PacketType type;
        try {
            type = database.packetType(name);
        } catch (IllegalArgumentException unknown) {
            // The builder says so, with the place.
            return command;
        }
        Function<String, @Nullable Parameter> parameters =
                key -> Requests.find(type, key).orElse(null);
        Map<String, @Nullable Object> copy = members(
                command,
                key -> List.of("packet", "values", "raw", "comment").contains(key) ? null : parameters.apply(key),
                false);
        for (String key : List.of("values", "raw")) {
            if (command.get(key) instanceof Map<?, ?> values) {
                copy.put(key, members(values, parameters, false));
            }
        }
        return copy;
    }

    private byte[] contents(Parameter parameter, String name) {
        Path file = Path.of(source).resolveSibling(name);
        if (!Files.isRegularFile(file)) {
            throw new IllegalArgumentException(parameter.name() + ": there is no file " + file);
        }
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(MOST_BYTES + 1);
            if (bytes.length > MOST_BYTES) {
                throw new IllegalArgumentException(
                        parameter.name() + ": " + file + " has more than " + (MOST_BYTES >> 20) + " MiB");
            }
            read.add(file.toString());
            any = true;
            return bytes;
        } catch (IOException e) {
            throw new IllegalArgumentException(parameter.name() + ": cannot read " + file, e);
        }
    }
}
