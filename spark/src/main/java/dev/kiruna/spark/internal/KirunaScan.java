package dev.kiruna.spark.internal;

import java.util.List;
import java.util.stream.Stream;
import org.apache.spark.sql.connector.metric.CustomMetric;
import org.apache.spark.sql.connector.read.Batch;
import org.apache.spark.sql.connector.read.InputPartition;
import org.apache.spark.sql.connector.read.PartitionReaderFactory;
import org.apache.spark.sql.connector.read.Scan;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/** One query's read of a table. */
final class KirunaScan implements Scan, Batch {
    private final KirunaTable table;
    private final StructType read;
    private @Nullable List<Partition> partitions;

    KirunaScan(KirunaTable table, StructType read) {
        this.table = table;
        this.read = read;
    }

    @Override
    public StructType readSchema() {
        return read;
    }

    @Override
    public String description() {
        return table.name();
    }

    @Override
    public Batch toBatch() {
        return this;
    }

    @Override
    public ColumnarSupportMode columnarSupportMode() {
        return table.options.content() == ReadOptions.Content.PACKETS
                ? ColumnarSupportMode.SUPPORTED
                : ColumnarSupportMode.UNSUPPORTED;
    }

    @Override
    public CustomMetric[] supportedCustomMetrics() {
        return Stream.of(ScanMetric.values()).map(ScanMetric.Sum::new).toArray(CustomMetric[]::new);
    }

    /** Spark may ask more than once, and each answer must have the same files. */
    @Override
    public synchronized InputPartition[] planInputPartitions() {
        if (partitions == null) {
            partitions = table.partitions();
        }
        return partitions.toArray(InputPartition[]::new);
    }

    @Override
    public PartitionReaderFactory createReaderFactory() {
        return table.readerFactory(read);
    }
}
