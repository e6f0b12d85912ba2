package dev.kiruna.spark.internal;

import dev.kiruna.codecs.stream.Damage;
import dev.kiruna.codecs.stream.PacketReader;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.stream.IntStream;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.GenericInternalRow;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.unsafe.types.UTF8String;

/** Gives a row for each stretch of bytes that gave no packet. */
final class DamageReader extends PartitionInput<InternalRow> {
    static final StructType SCHEMA = new StructType()
            .add("file", DataTypes.StringType, false)
            .add("offset", DataTypes.LongType, false)
            .add("length", DataTypes.LongType, false)
            .add("reason", DataTypes.StringType, false);

    private final int[] columns;

    private final Deque<Damage> found = new ArrayDeque<>();

    DamageReader(ReaderFactory scan, Partition partition) {
        super(scan, partition);
        columns = scan.columns().stream().mapToInt(SCHEMA::fieldIndex).toArray();
    }

    @Override
    public void damage(Damage damage) {
        found.add(new Damage(file(), damage.offset(), damage.byteLength(), damage.reason()));
    }

    @Override
    public boolean next() throws IOException {
        found.poll();
        while (found.isEmpty()) {
            PacketReader reader = reader();
            if (reader == null) {
                return false;
            }
            if (!reader.next()) {
                finish();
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
}
