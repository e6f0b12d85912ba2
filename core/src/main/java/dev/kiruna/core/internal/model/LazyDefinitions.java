package dev.kiruna.core.internal.model;

import dev.kiruna.core.PacketType.Kind;
import java.util.AbstractList;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Definitions that are known to have no errors, each read when it is first asked for. Thread-safe. */
public final class LazyDefinitions extends AbstractList<Definition> implements RandomAccess {
    /**
     * What is known of a definition without reading it.
     *
     * @param apids those of its packets, as closed ranges; empty for a structure or an abstract definition
     */
    public record Heading(String name, Kind kind, boolean isAbstract, List<Range> apids) {}

    private final List<Heading> headings;
    private final @Nullable Definition[] definitions;
    private int unread;

    /** Dropped after the last definition, with the source that it holds. */
    private @Nullable IntFunction<Definition> reader;

    /** The reader is given a heading's index, by one thread at a time. */
    public LazyDefinitions(List<Heading> headings, IntFunction<Definition> reader) {
        this.headings = List.copyOf(headings);
        this.reader = reader;
        unread = headings.size();
        definitions = new Definition[unread];
    }

    public List<Heading> headings() {
        return headings;
    }

    @Override
    public synchronized Definition get(int index) {
        Definition definition = definitions[index];
        if (definition == null) {
            definition = Objects.requireNonNull(reader).apply(index);
            definitions[index] = definition;
            reader = --unread == 0 ? null : reader;
        }
        return definition;
    }

    @Override
    public int size() {
        return headings.size();
    }
}
