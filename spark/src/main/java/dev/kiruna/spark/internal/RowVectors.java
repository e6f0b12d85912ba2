package dev.kiruna.spark.internal;

import dev.kiruna.batch.internal.io.Bytes;
import dev.kiruna.batch.internal.table.PendingRows;
import dev.kiruna.batch.internal.text.FlagText;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.unsafe.types.UTF8String;
import org.jspecify.annotations.Nullable;

/** The columns that tell of a row's packet, and are none of its parameters. */
final class RowVectors {
    private RowVectors() {}

    /** The file that all rows of a batch come from. */
    static final class FileName extends BatchVector {
        private final Supplier<String> file;
        private UTF8String name = UTF8String.EMPTY_UTF8;

        FileName(Supplier<String> file) {
            super(DataTypes.StringType);
            this.file = file;
        }

        @Override
        void refresh() {
            name = UTF8String.fromString(file.get());
        }

        @Override
        public UTF8String getUTF8String(int index) {
            return name;
        }
    }

    /** Offsets, APIDs or sequence counts. */
    static final class Numbers extends BatchVector {
        private final PendingRows rows;
        private final long[] values;

        Numbers(PendingRows rows, long[] values) {
            super(DataTypes.LongType);
            this.rows = rows;
            this.values = values;
        }

        @Override
        void refresh() {
            findNulls(rows.count(), row -> values[row] == PendingRows.NONE);
        }

        @Override
        public long getLong(int index) {
            return values[index];
        }
    }

    /** The JSON object of each row's flags, or null. */
    static final class Flags extends BatchVector {
        private final PendingRows rows;
        private final FlagText flags;
        private final Bytes text = new Bytes();
        private final List<UTF8String> texts = new ArrayList<>();

        Flags(PendingRows rows) {
            super(DataTypes.StringType);
            this.rows = rows;
            flags = new FlagText(rows);
        }

        @Override
        void refresh() {
            boolean any = flags.refresh();
            texts.clear();
            for (int row = 0; row < rows.count(); row++) {
                text.clear();
                texts.add(any && flags.write(row, text) ? UTF8String.fromBytes(text.toArray()) : UTF8String.EMPTY_UTF8);
            }
            findNulls(rows.count(), row -> texts.get(row).numBytes() == 0);
        }

        @Override
        public @Nullable UTF8String getUTF8String(int index) {
            return isNullAt(index) ? null : texts.get(index);
        }
    }
}
