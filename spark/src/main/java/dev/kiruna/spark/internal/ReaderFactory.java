package dev.kiruna.spark.internal;

import dev.kiruna.codecs.stream.StreamOptions;
import dev.kiruna.core.Database;
import dev.kiruna.core.internal.spi.AcrossPackets;
import java.util.List;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.connector.read.InputPartition;
import org.apache.spark.sql.connector.read.PartitionReader;
import org.apache.spark.sql.connector.read.PartitionReaderFactory;
import org.apache.spark.sql.vectorized.ColumnarBatch;
import org.apache.spark.util.SerializableConfiguration;

/**
 * What an executor needs to read any partition of a scan.
 *
 * @param columns the names of those that the query uses
 */
record ReaderFactory(
        ReadOptions options,
        List<String> columns,
        Broadcast<ShippedDatabase> database,
        Broadcast<SerializableConfiguration> hadoop)
        implements PartitionReaderFactory {
    @Override
    public boolean supportColumnarReads(InputPartition partition) {
        return options.content() == ReadOptions.Content.PACKETS;
    }

    @Override
    public PartitionReader<ColumnarBatch> createColumnarReader(InputPartition partition) {
        return new BatchReader(this, (Partition) partition);
    }

    @Override
    public PartitionReader<InternalRow> createReader(InputPartition partition) {
        return new DamageReader(this, (Partition) partition);
    }

    StreamOptions stream() {
        Database loaded = database.value().database();
        StreamOptions stream = options.stream(loaded);
        // One store serves all files of the partition, and spares a split from reading what comes before it.
        stream = AcrossPackets.isUsedBy(loaded) ? stream.latest(AcrossPackets.newMemory(loaded)) : stream;
        // Damage is handed on between packets, so its reader stops at each, lest a file of unknown ones pile it up.
        return options.content() == ReadOptions.Content.DAMAGE ? stream.everyPacket() : stream;
    }
}
