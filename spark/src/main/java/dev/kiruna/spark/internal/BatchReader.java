package dev.kiruna.spark.internal;

import dev.kiruna.batch.internal.run.PacketFilter;
import dev.kiruna.batch.internal.table.PendingRows;
import dev.kiruna.codecs.stream.PacketReader;
import dev.kiruna.core.Database;
import dev.kiruna.core.PacketType;
import java.io.IOException;
import java.util.List;
import org.apache.spark.sql.vectorized.ColumnVector;
import org.apache.spark.sql.vectorized.ColumnarBatch;

/** Gives the packets of one type as batches of columns. Those of other types are framed and counted, and no more. */
final class BatchReader extends PartitionInput<ColumnarBatch> {

    private final PacketFilter filter;
    private final PendingRows rows;
    private final List<BatchVector> vectors;
    private final ColumnarBatch batch;
    private long undated;

    BatchReader(ReaderFactory scan, Partition partition) {
        super(scan, partition);
        Database database = scan.database().value().database();
        PacketTable table = new PacketTable(database, scan.options());
        filter = scan.options().filter(database);

        rows = table.newRows(scan.columns());
        vectors = table.vectors(scan.columns(), rows, this::file);
        batch = new ColumnarBatch(vectors.toArray(ColumnVector[]::new));
    }

    /** A batch never spans two files. */
    @Override
    public boolean next() throws IOException {
        rows.clear();
        while (rows.count() == 0) {
            PacketReader reader = reader();
            if (reader == null) {
                return false;
            }
            if (!fill(reader)) {
                finish();
            }
        }
        vectors.forEach(BatchVector::refresh);
        batch.setNumRows(rows.count());
        return true;
    }

    /** False if the reader ended first. */
    private boolean fill(PacketReader reader) {
        PacketType type = rows.layout().type();
        while (reader.next()) {
            PacketFilter.Choice choice =
                    reader.view().type().equals(type) ? filter.choose(reader) : PacketFilter.Choice.LEFT_OUT;
            if (choice == PacketFilter.Choice.UNDATED) {
                undated++;
            } else if (choice == PacketFilter.Choice.TAKEN) {
                if (filter.choosesRunsAlike()) {
                    rows.addRun(reader);
                } else {
                    rows.add(reader);
                }
                if (rows.isFull()) {
                    return true;
                }
            }
        }
        if (undated > 0) {
            notice(PacketFilter.undatedNotice(undated));
            undated = 0;
        }
        return false;
    }

    @Override
    public ColumnarBatch get() {
        return batch;
    }
}
