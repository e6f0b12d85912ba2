package dev.kiruna.batch.internal.table;

import dev.kiruna.core.PacketType;
import java.lang.ref.SoftReference;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.jspecify.annotations.Nullable;

/** The layouts of a decoder, each made when its first packet comes, and the tables that its last run left. Thread-safe. */
public final class TableLayouts {
    private final Selection selection;
    private final TableSettings settings;
    private final boolean namesFiles;
    private final Map<PacketType, Optional<TableLayout>> made = new ConcurrentHashMap<>();

    /** The tables of each encoder of the last run, which Java may take away when memory is short. */
    private final Queue<SoftReference<RowEncoder.Leftovers<?>>> left = new ConcurrentLinkedQueue<>();

    /** See {@link TableLayout#TableLayout}. */
    public TableLayouts(Selection selection, TableSettings settings, boolean namesFiles) {
        this.selection = selection;
        this.settings = settings;
        this.namesFiles = namesFiles;
    }

    void leave(RowEncoder.Leftovers<?> tables) {
        left.add(new SoftReference<>(tables));
    }

    /** Tables that nobody else will get; null if there are none. */
    RowEncoder.@Nullable Leftovers<?> takeLeftovers() {
        SoftReference<RowEncoder.Leftovers<?>> next = left.poll();
        return next == null ? null : next.get();
    }

    /** The layout of the only type that is selected; empty where there are several. */
    public Optional<TableLayout> sole() {
        return selection.soleType().flatMap(this::of);
    }

    /** Empty for a type that is not written. */
    public Optional<TableLayout> of(PacketType type) {
        return made.computeIfAbsent(
                type,
                key -> selection.includes(key)
                        ? Optional.of(new TableLayout(key, selection, settings, namesFiles))
                        : Optional.empty());
    }
}
