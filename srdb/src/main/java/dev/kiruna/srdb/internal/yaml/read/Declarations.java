package dev.kiruna.srdb.internal.yaml.read;

import dev.kiruna.core.internal.model.Origin;
import dev.kiruna.core.internal.text.Words;
import dev.kiruna.srdb.internal.load.Problems;
import dev.kiruna.srdb.internal.yaml.tree.YamlValue;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Named things that may refer to each other in any order. Each is read once, when it is first needed. */
public final class Declarations<T> {
    private static final int MAX_CHAIN = 64;
    public static final int MOST_SUGGESTED = 20_000;

    private final String noun;
    private final BiFunction<String, YamlValue, T> reader;
    private final Map<String, Declared<T>> declared = new LinkedHashMap<>();
    private final List<Declared<T>> open = new ArrayList<>();

    private static final class Declared<T> {
        final String name;
        final Origin origin;

        /** Null for one of another format, which has a maker instead. */
        final @Nullable YamlValue value;

        @Nullable
        Supplier<T> maker;

        @Nullable
        T result;
        /** The length of the longest chain of references that starts here. */
        int height;

        Declared(String name, Origin origin, @Nullable YamlValue value) {
            this.name = name;
            this.origin = origin;
            this.value = value;
        }
    }

    public Declarations(String noun, BiFunction<String, YamlValue, T> reader) {
        this.noun = noun;
        this.reader = reader;
    }

    /** Returns whether the name is new. */
    public boolean declare(YamlValue name, YamlValue value) {
        String text = name.name();
        if (text.isEmpty()) {
            return false;
        }
        Declared<T> first = declared.putIfAbsent(text, new Declared<>(text, name.origin(), value));
        if (first != null) {
            name.error("duplicate " + noun + " " + text + "; the first is at " + first.origin);
        }
        return first == null;
    }

    /** Declares one that a database in another format defines. */
    public void adopt(String name, Origin origin, Supplier<T> maker) {
        Declared<T> entry = new Declared<>(name, origin, null);
        entry.maker = maker;
        Declared<T> first = declared.putIfAbsent(name, entry);
        if (first != null) {
            throw new Problems().fatal(first.origin, "duplicate " + noun + " " + name + "; the other is at " + origin);
        }
    }

    /** The one that is declared under this name. */
    public T read(String name) {
        return read(Objects.requireNonNull(declared.get(name)));
    }

    public void declareAll(YamlValue mapping) {
        for (YamlValue.Entry entry : mapping.entries()) {
            declare(entry.key(), entry.value());
        }
    }

    public Set<String> names() {
        return declared.keySet();
    }

    /** Reads those that nothing refers to as well, for their errors. */
    public List<T> all() {
        List<T> all = new ArrayList<>();
        for (Declared<T> entry : declared.values()) {
            all.add(read(entry));
        }
        return all;
    }

    /** What the reference names, or null after an error. */
    public @Nullable T get(YamlValue reference) {
        String name = reference.name();
        Declared<T> entry = declared.get(name);
        if (entry == null) {
            if (!name.isEmpty()) {
                reference.error("there is no " + noun + " called " + name
                        + (declared.size() > MOST_SUGGESTED ? "" : Words.didYouMean(name, names())));
            }
            return null;
        }
        int cycle = open.indexOf(entry);
        if (cycle >= 0) {
            String path =
                    open.subList(cycle, open.size()).stream().map(e -> e.name).collect(Collectors.joining(" -> "));
            reference.error("a cycle: the " + noun + " " + name + " depends on itself (" + path + " -> " + name + ")");
            return null;
        }
        if (open.size() + entry.height >= MAX_CHAIN) {
            throw reference.fatal(
                    "a chain of more than " + MAX_CHAIN + " references leads through the " + noun + " " + name);
        }
        T result = read(entry);
        if (!open.isEmpty()) {
            Declared<T> user = open.get(open.size() - 1);
            user.height = Math.max(user.height, entry.height + 1);
        }
        return result;
    }

    private T read(Declared<T> entry) {
        T result = entry.result;
        if (result == null) {
            open.add(entry);
            result = entry.value == null
                    ? Objects.requireNonNull(entry.maker).get()
                    : reader.apply(entry.name, entry.value);
            open.remove(open.size() - 1);
            entry.result = result;
        }
        return result;
    }
}
