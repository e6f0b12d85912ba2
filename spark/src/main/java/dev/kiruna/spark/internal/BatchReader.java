package dev.kiruna.spark.internal;

import dev.kiruna.batch.internal.table.Rows;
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
    private final Ranges ranges;
    private final Rows rows;
    private final List<BatchVector> vectors;
    private final ColumnarBatch batch;

    BatchReader(PacketTable table, List<String> columns, Ranges ranges) {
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
            if (reader.view().type().equals(type)) {
                rows.add(reader);
                if (rows.isFull()) {
                    return true;
                }
            }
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
