package dev.kiruna.spark.internal;

import dev.kiruna.batch.internal.run.PacketFilter;
import dev.kiruna.batch.internal.table.PendingRows;
import dev.kiruna.codecs.stream.PacketReader;
import dev.kiruna.core.PacketType;
import java.io.IOException;
import java.util.List;
import org.apache.spark.sql.connector.metric.CustomTaskMetric;
import org.apache.spark.sql.connector.read.PartitionReader;
import org.apache.spark.sql.vectorized.ColumnVector;
import org.apache.spark.sql.vectorized.ColumnarBatch;

/** Gives the packets of one type as batches of columns. Those of other types are framed and counted, and no more. */
final class BatchReader implements PartitionReader<ColumnarBatch> {
    private final PartitionInput ranges;
    private final PacketFilter filter;
    private final PendingRows rows;
    private final List<BatchVector> vectors;
    private final ColumnarBatch batch;
    private long undated;

    BatchReader(PacketTable table, List<String> columns, PacketFilter filter, PartitionInput ranges) {
        this.filter = filter;
        this.ranges = ranges;
        rows = table.newRows(columns);
        vectors = table.vectors(columns, rows, ranges::file);
        batch = new ColumnarBatch(vectors.toArray(ColumnVector[]::new));
    }

    /** A batch never spans two files. */
    @Override
    public boolean next() throws IOException {
        rows.clear();
        while (rows.count() == 0) {
            PacketReader reader = ranges.reader();
            if (reader == null) {
                return false;
            }
            if (!fill(reader)) {
                ranges.finish();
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
            ranges.notice(PacketFilter.undatedNotice(undated));
            undated = 0;
        }
        return false;
    }

    @Override
    public ColumnarBatch get() {
        return batch;
    }

    @Override
    public CustomTaskMetric[] currentMetricsValues() {
        return ranges.metrics();
    }

    @Override
    public void close() throws IOException {
        ranges.close();
    }
}
