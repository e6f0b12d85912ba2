package dev.kiruna.benchmarks;

import dev.kiruna.codecs.stream.PacketReader;
import dev.kiruna.codecs.stream.StreamOptions;
import dev.kiruna.core.Column;
import dev.kiruna.core.ColumnBatch;
import dev.kiruna.core.PacketType;
import dev.kiruna.core.ValueType;
import java.util.Arrays;
import java.util.List;

/** Kiruna's column path, through the public API alone. */
final class ByColumns implements Decoder {
    private final StreamOptions options;
    private final PacketType[] types;
    private final ColumnBatch[] batches;

    ByColumns(Workload workload) {
        options = StreamOptions.of(workload.database());
        types = workload.types().toArray(PacketType[]::new);
        batches = Arrays.stream(types)
                .map(type -> type.newBatch(BATCH, type.parameters()))
                .toArray(ColumnBatch[]::new);
    }

    static int indexOf(PacketType[] types, PacketType type) {
        int index = 0;
        while (types[index] != type) {
            index++;
        }
        return index;
    }

    @Override
    public void decode(byte[] stream, Sink sink) {
        PacketReader reader = PacketReader.of(options, stream);
        while (reader.next()) {
            int type = indexOf(types, reader.view().type());
            ColumnBatch batch = batches[type];
            reader.addTo(batch);
            if (batch.isFull()) {
                drain(type, sink);
            }
        }
        for (int type = 0; type < types.length; type++) {
            drain(type, sink);
        }
    }

    private void drain(int type, Sink sink) {
        ColumnBatch batch = batches[type];
        List<Column> columns = batch.columns();
        for (int i = 0; i < columns.size(); i++) {
            Column column = columns.get(i);
            if (column.parameter().type() == ValueType.REAL) {
                sink.doubles(type, i, column.doubles(), batch.rowCount());
            } else {
                sink.longs(type, i, column.longs(), batch.rowCount());
            }
        }
        batch.clear();
    }
}
