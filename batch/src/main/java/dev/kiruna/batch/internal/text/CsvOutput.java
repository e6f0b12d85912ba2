package dev.kiruna.batch.internal.text;

import dev.kiruna.batch.internal.io.Bytes;
import dev.kiruna.batch.internal.table.PendingRows;
import dev.kiruna.batch.internal.table.RowEncoder;
import dev.kiruna.batch.internal.table.TableFiles;
import dev.kiruna.batch.internal.table.TableLayout;
import dev.kiruna.batch.internal.table.TableLayouts;
import dev.kiruna.batch.internal.table.TableOutput;
import dev.kiruna.codecs.stream.FramedPacket;
import dev.kiruna.core.PacketType;
import java.io.IOException;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A CSV file for each packet type that occurs, or one type's table on a stream. */
public final class CsvOutput implements TableOutput {
    /** Gives the stream for a type's table, when its first row comes. */
    private interface Destination {
        OutputStream open(PacketType type) throws IOException;
    }

    private final TableLayouts layouts;
    private final Map<PacketType, OutputStream> open = new HashMap<>();
    private final Destination destination;
    private final @Nullable OutputStream stream;

    public CsvOutput(TableLayouts layouts, TableFiles names) {
        this.layouts = layouts;
        destination = names::create;
        stream = null;
    }

    /** A row of a second type ends the run with a {@link SecondTypeException}. */
    public CsvOutput(TableLayouts layouts, OutputStream out) {
        this.layouts = layouts;
        stream = out;
        destination = type -> {
            if (!open.isEmpty()) {
                out.flush();
                throw new SecondTypeException("one CSV table holds one packet type, but "
                        + open.keySet().iterator().next().name() + " is followed by " + type.name()
                        + "; the table stops there");
            }
            return out;
        };
    }

    @Override
    public RowEncoder<?> newEncoder(long heapBytes) {
        return new Tables(heapBytes);
    }

    @Override
    public int inflation() {
        return 6;
    }

    @Override
    public boolean isReadLive() {
        return stream != null;
    }

    @Override
    public void flush() throws IOException {
        if (stream != null) {
            stream.flush();
        }
    }

    /** Readers refuse an empty stream, so a table without rows still gets its header where its type is known. */
    @Override
    public void finish() throws IOException {
        Optional<TableLayout> sole = stream != null && open.isEmpty() ? layouts.sole() : Optional.empty();
        if (sole.isPresent()) {
            streamOf(sole.get());
        }
        flush();
    }

    private OutputStream streamOf(TableLayout layout) throws IOException {
        OutputStream out = open.get(layout.type());
        if (out == null) {
            out = destination.open(layout.type());
            open.put(layout.type(), out);
            out.write(CsvTable.header(layout));
        }
        return out;
    }

    private final class Tables extends RowEncoder<CsvTable> {
        private final Bytes text = new Bytes();
        private @Nullable CsvTable last;

        Tables(long heapBytes) {
            super(layouts, heapBytes);
        }

        @Override
        protected CsvTable newTable(PendingRows rows) {
            return new CsvTable(rows);
        }

        @Override
        protected void added(CsvTable table, FramedPacket packet, int rows) throws IOException {
            if (stream != null && !table.equals(last)) {
                // A stream then stops at the same row, however the input was split.
                if (last != null) {
                    drain(last);
                }
                last = table;
                drain(table);
            } else if (table.rows().isFull()) {
                drain(table);
            }
        }

        @Override
        protected void drain(CsvTable table) throws IOException {
            if (table.rows().count() > 0) {
                text.clear();
                table.write(file(), text);
                byte[] lines = lasting(text);
                int length = text.length();
                TableLayout layout = table.rows().layout();
                emit(length, () -> streamOf(layout).write(lines, 0, length));
            }
        }
    }
}
