package dev.kiruna.batch.internal.table;

import dev.kiruna.core.PacketType;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** The layouts of a run, each made when its first packet comes. Thread-safe. */
public final class TableLayouts {
    private final Selection selection;
    private final TableSettings settings;
    private final boolean namesFiles;
    private final Map<PacketType, Optional<TableLayout>> made = new ConcurrentHashMap<>();

    /** See {@link TableLayout#TableLayout}. */
    public TableLayouts(Selection selection, TableSettings settings, boolean namesFiles) {
        this.selection = selection;
        this.settings = settings;
        this.namesFiles = namesFiles;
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
