package dev.kiruna.batch.internal.text;

import dev.kiruna.batch.internal.io.Bytes;
import dev.kiruna.batch.internal.io.OutputFiles;
import dev.kiruna.batch.internal.table.Encoder;
import dev.kiruna.batch.internal.table.Layouts;
import dev.kiruna.batch.internal.table.Output;
import dev.kiruna.batch.internal.table.Rows;
import dev.kiruna.batch.internal.table.TableFiles;
import dev.kiruna.codecs.stream.FramedPacket;
import dev.kiruna.core.PacketType;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** One CSV file for each packet type that occurs. */
public final class CsvOutput implements Output {
    private final Layouts layouts;
    private final TableFiles names;
    private final OutputFiles files;
    private final Map<PacketType, OutputStream> open = new HashMap<>();

    public CsvOutput(Layouts layouts, TableFiles names, OutputFiles files) {
        this.layouts = layouts;
        this.names = names;
        this.files = files;
    }

    @Override
    public Encoder<?> newEncoder() {
        return new Tables();
    }

    @Override
    public int inflation() {
        return 6;
    }

    private void append(PacketType type, byte[] header, byte[] lines) throws IOException {
        OutputStream out = open.get(type);
        if (out == null) {
            out = files.create(names.of(type));
            open.put(type, out);
            out.write(header);
        }
        out.write(lines);
    }

    private final class Tables extends Encoder<CsvTable> {
        private final List<CsvTable> tables = new ArrayList<>();
        private final Bytes text = new Bytes();

        Tables() {
            super(layouts);
        }

        @Override
        protected CsvTable newTable(Rows rows) {
            CsvTable table = new CsvTable(rows);
            tables.add(table);
            return table;
        }

        @Override
        protected void add(CsvTable table, FramedPacket packet) throws IOException {
            table.rows().add(packet);
            if (table.rows().isFull()) {
                emitRows(table);
            }
        }

        @Override
        public void drain() throws IOException {
            for (CsvTable table : tables) {
                if (table.rows().count() > 0) {
                    emitRows(table);
                }
            }
        }

        private void emitRows(CsvTable table) throws IOException {
            text.clear();
            table.write(file(), text);
            byte[] lines = text.toArray();
            byte[] header = table.header();
            PacketType type = table.rows().layout().type();
            emit(lines.length, () -> append(type, header, lines));
        }
    }
}
