package dev.kiruna.benchmarks.streams;

import dev.kiruna.codecs.stream.FramedPacket;
import dev.kiruna.codecs.stream.PacketReader;
import dev.kiruna.codecs.stream.StreamOptions;
import dev.kiruna.core.Column;
import dev.kiruna.core.ColumnBatch;
import dev.kiruna.core.Database;
import dev.kiruna.core.PacketType;
import dev.kiruna.core.ValueStatus;
import dev.kiruna.core.ValueType;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;

/** Columns as a user fills them from a mixed stream: a batch for each type, read whenever it is full. */
final class ColumnsDoor implements Door {
    static final int BATCH = 256;

    private record Named(String name, ValueType type, Column column, List<Named> children) {
        static List<Named> all(String owner, List<Column> columns) {
            return columns.stream().map(column -> of(owner, column)).toList();
        }

        private static Named of(String owner, Column column) {
            String name = owner + "." + column.parameter().name();
            ValueType type = column.parameter().type();
            boolean nested = type == ValueType.GROUP || type == ValueType.ARRAY;
            return new Named(name, type, column, nested ? all(name, column.children()) : List.of());
        }
    }

    private record Table(ColumnBatch batch, List<Named> columns) {
        static Table of(PacketType type) {
            ColumnBatch batch = type.newBatch(BATCH, type.parameters());
            return new Table(batch, Named.all(type.name(), batch.columns()));
        }
    }

    private final StreamOptions options;
    private final Map<PacketType, Table> tables = new IdentityHashMap<>();

    ColumnsDoor(Database database) {
        options = StreamOptions.of(database);
    }

    @Override
    public long pass(Input input, Tally tally) {
        long packets = 0;
        PacketReader reader = PacketReader.of(options, input.bytes());
        while (reader.next()) {
            if (reader.status() == FramedPacket.Status.DECODED) {
                Table table = tables.computeIfAbsent(reader.view().type(), Table::of);
                reader.addTo(table.batch());
                if (table.batch().isFull()) {
                    packets += drain(table, tally);
                }
            }
        }
        for (Table table : tables.values()) {
            packets += drain(table, tally);
        }
        return packets;
    }

    private static int drain(Table table, Tally tally) {
        int rows = table.batch().rowCount();
        table.columns().forEach(column -> read(column, tally));
        table.batch().clear();
        return rows;
    }

    private static void read(Named named, Tally tally) {
        Column column = named.column();
        String name = named.name();
        int count = column.valueCount();
        switch (named.type()) {
            case GROUP -> {}
            case ARRAY -> tally.offsets(name, column.offsets(), count);
            case REAL -> tally.doubles(name, column.doubles(), count);
            case TEXT, BYTES -> {
                for (int i = 0; i < count; i++) {
                    tally.any(name, column.value(i));
                }
            }
            default -> longs(name, column, tally);
        }
        named.children().forEach(child -> read(child, tally));
    }

    /** An entry without a value is meaningless, so where there may be one, each status is read. */
    private static void longs(String name, Column column, Tally tally) {
        long[] values = column.longs();
        int count = column.valueCount();
        if (column.allOk()) {
            tally.longs(name, values, count);
            return;
        }
        for (int i = 0; i < count; i++) {
            if (column.status(i) == ValueStatus.OK) {
                tally.integer(name, values[i]);
            } else {
                tally.any(name, column.value(i));
            }
        }
    }
}
