package dev.kiruna.spark.internal;

import dev.kiruna.codecs.stream.Damage;
import dev.kiruna.codecs.stream.PacketReader;
import java.io.IOException;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.GenericInternalRow;
import org.apache.spark.sql.connector.metric.CustomTaskMetric;
import org.apache.spark.sql.connector.read.PartitionReader;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.unsafe.types.UTF8String;

/** Gives a row for each stretch of bytes that gave no packet. */
final class DamageReader implements PartitionReader<InternalRow> {
    static final StructType SCHEMA = new StructType()
            .add("file", DataTypes.StringType, false)
            .add("offset", DataTypes.LongType, false)
            .add("length", DataTypes.LongType, false)
            .add("reason", DataTypes.StringType, false);

    private final int[] columns;
    private final PartitionInput ranges;
    private final Deque<Damage> found;

    /** The ranges add their damage to {@code found}. */
    DamageReader(List<String> columns, PartitionInput ranges, Deque<Damage> found) {
        this.columns = columns.stream().mapToInt(SCHEMA::fieldIndex).toArray();
        this.ranges = ranges;
        this.found = found;
    }

    @Override
    public boolean next() throws IOException {
        found.poll();
        while (found.isEmpty()) {
            PacketReader reader = ranges.reader();
            if (reader == null) {
                return false;
            }
            if (!reader.next()) {
                ranges.finish();
            }
        }
        return true;
    }

    @Override
    public InternalRow get() {
        Damage damage = found.element();
        Object[] all = {
            UTF8String.fromString(damage.source()),
            damage.offset(),
            damage.byteLength(),
            UTF8String.fromString(damage.reason())
        };
        return new GenericInternalRow(
                IntStream.of(columns).mapToObj(i -> all[i]).toArray());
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
