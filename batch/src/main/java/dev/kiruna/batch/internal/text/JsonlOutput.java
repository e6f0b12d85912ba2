package dev.kiruna.batch.internal.text;

import dev.kiruna.batch.internal.io.Bytes;
import dev.kiruna.batch.internal.table.PendingRows;
import dev.kiruna.batch.internal.table.RowEncoder;
import dev.kiruna.batch.internal.table.TableLayouts;
import dev.kiruna.batch.internal.table.TableOutput;
import dev.kiruna.codecs.stream.FramedPacket;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;

/** One JSON object a line, for all packet types, in input order. */
public final class JsonlOutput implements TableOutput {
    private static final int PIECE_BYTES = 64 << 10;

    /** So few types stay in the cache anyway, and so few lines are not worth grouping. */
    private static final int FEW_TYPES = 8;

    private static final int FEW_LINES = 64;

    private final TableLayouts layouts;
    private final OutputStream out;

    public JsonlOutput(TableLayouts layouts, OutputStream out) {
        this.layouts = layouts;
        this.out = out;
    }

    @Override
    public RowEncoder<?> newEncoder(long heapBytes) {
        return new Lines(heapBytes);
    }

    @Override
    public int inflation() {
        return 16;
    }

    @Override
    public boolean isReadLive() {
        return true;
    }

    @Override
    public void flush() throws IOException {
        out.flush();
    }

    @Override
    public void finish() throws IOException {
        flush();
    }

    /** Packets wait in their own type's rows, and {@code order} restores the sequence in which they came. */
    private final class Lines extends RowEncoder<JsonLine> {
        private final List<JsonLine> order = new ArrayList<>();
        private final Bytes text = new Bytes();
        private final GroupedLines grouped = new GroupedLines();

        Lines(long heapBytes) {
            super(layouts, heapBytes);
        }

        @Override
        protected JsonLine newTable(PendingRows rows) {
            return new JsonLine(rows);
        }

        @Override
        protected boolean takesRuns(JsonLine table) {
            return !table.hasResidue();
        }

        @Override
        protected void added(JsonLine table, FramedPacket packet, int rows) throws IOException {
            table.added(packet);
            for (int row = 0; row < rows; row++) {
                order.add(table);
            }
            if (table.isFull()) {
                drain();
            }
        }

        @Override
        protected void drain(JsonLine table) throws IOException {
            drain();
        }

        @Override
        public void drain() throws IOException {
            if (order.isEmpty()) {
                return;
            }
            byte[] file = JsonText.quoted("\"file\":", file(), ",");
            for (int from = 0; from < order.size(); from += GroupedLines.LINES) {
                write(order.subList(from, Math.min(order.size(), from + GroupedLines.LINES)), file);
            }
            order.clear();
            emitText();
        }

        private void write(List<JsonLine> stretch, byte[] file) throws IOException {
            boolean grouping = tableCount() > FEW_TYPES && stretch.size() > FEW_LINES;
            if (grouping) {
                grouped.spell(stretch, file);
            }
            for (int line = 0; line < stretch.size(); line++) {
                if (!grouping || !grouped.copy(line, text)) {
                    stretch.get(line).writeNext(file, text);
                }
                if (text.length() >= PIECE_BYTES) {
                    emitText();
                }
            }
        }

        private void emitText() throws IOException {
            if (text.length() > 0) {
                byte[] bytes = lasting(text);
                int length = text.length();
                text.clear();
                emit(length, () -> out.write(bytes, 0, length));
            }
        }
    }
}
