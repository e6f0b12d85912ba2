package dev.kiruna.batch.internal.text;

import dev.kiruna.batch.internal.io.Bytes;
import dev.kiruna.batch.internal.table.DistinctNames;
import dev.kiruna.batch.internal.table.PendingRows;
import dev.kiruna.batch.internal.table.SelectedField;
import dev.kiruna.batch.internal.table.TableLayout;
import dev.kiruna.codecs.stream.FramedPacket;
import dev.kiruna.core.Column;
import dev.kiruna.core.internal.spi.DatabaseFacts;
import dev.kiruna.core.internal.spi.PacketMaking;
import dev.kiruna.core.internal.spi.TypeFacts;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes the packets of one type as lines of JSON. For one thread. */
final class JsonLine {
    private static final FixedText OFFSET = new FixedText(JsonText.quoted("", "offset", ":"));
    private static final FixedText APID = FixedText.key("apid");
    private static final FixedText SEQ = FixedText.key("seq");
    private static final FixedText TIME = FixedText.key("time");
    private static final FixedText VALUES = FixedText.key("values");
    private static final FixedText RAW = FixedText.key("raw");
    private static final FixedText RESIDUE = FixedText.key("residue");
    private static final FixedText FLAGS = FixedText.key("flags");
    private static final byte[] PARTIAL = JsonText.quoted(",", "partial", ":true");

    private final PendingRows rows;
    private final TableLayout layout;
    private final byte[] name;
    private final byte[] clock;
    private final @Nullable ColumnText time;
    private final RecordText values;
    private final RecordText raws;
    private final FixedText[] indexKeys;
    private final FlagText flags;
    private final List<String> residues = new ArrayList<>();
    private boolean anyFlag;
    private int next;

    JsonLine(PendingRows rows) {
        this.rows = rows;
        layout = rows.layout();
        byte[] packet = JsonText.quoted(",\"packet\":", layout.type().name(), "");
        byte[] database =
                layout.database().isEmpty() ? new byte[0] : JsonText.quoted(",\"database\":", layout.database(), "");
        name = ByteBuffer.allocate(packet.length + database.length)
                .put(packet)
                .put(database)
                .array();
        Column times = rows.time();
        time = times == null ? null : ColumnText.ofTime(times, layout);
        values = columns(rows, false);
        raws = layout.hasRaw() ? columns(rows, true) : new RecordText(new ColumnText[0], false);
        clock = layout.hasRaw() && layout.hasCorrelatedTime()
                ? JsonText.quoted(",\"clock\":", DatabaseFacts.clock(TypeFacts.database(layout.type())), "")
                : new byte[0];
        indexKeys = new FixedText[layout.indexNames().size()];
        DistinctNames names = new DistinctNames(List.of());
        for (int level = 0; level < indexKeys.length; level++) {
            indexKeys[level] = FixedText.key(names.added(layout.indexNames().get(level)));
        }
        flags = new FlagText(rows);
    }

    private static RecordText columns(PendingRows rows, boolean raw) {
        List<SelectedField> fields = rows.layout().fields();
        ColumnText[] columns = new ColumnText[fields.size()];
        for (int i = 0; i < columns.length; i++) {
            columns[i] = new ColumnText(fields.get(i), rows.column(fields.get(i)), raw, rows.layout());
        }
        return new RecordText(columns, false);
    }

    /** Whether a line tells of its packet what the columns do not hold. */
    boolean hasResidue() {
        return layout.hasRaw() && layout.isWhole();
    }

    /** The last row has come from this packet. */
    void added(FramedPacket packet) {
        if (hasResidue()) {
            residues.add(rows.shortfall(rows.count() - 1) == null ? PacketMaking.residue(packet.view()) : "");
        }
    }

    boolean isFull() {
        return rows.isFull();
    }

    /** Writes the oldest packet that waits. All must be written before another is added. */
    void writeNext(byte[] fileMember, Bytes out) {
        if (next == 0) {
            refresh();
        }
        write(next++, fileMember, out);
        if (next == rows.count()) {
            rows.clear();
            residues.clear();
            next = 0;
        }
    }

    private void refresh() {
        if (time != null) {
            time.refresh();
        }
        values.refresh();
        raws.refresh();
        anyFlag = flags.refresh();
    }

    private void write(int row, byte[] fileMember, Bytes out) {
        out.put('{');
        if (layout.namesFiles()) {
            out.put(fileMember);
        }
        DecimalText.integer(rows.offsets()[row], OFFSET.write(out));
        out.put(name);
        if (rows.apids()[row] != PendingRows.NONE) {
            DecimalText.integer(rows.apids()[row], APID.write(out));
            DecimalText.integer(rows.seqs()[row], SEQ.write(out));
        }
        if (time != null && time.status(row).hasValue()) {
            time.json(row, false, TIME.write(out));
        }
        if (clock.length > 0) {
            out.put(clock);
        }
        for (int level = 0; level < indexKeys.length; level++) {
            DecimalText.integer(rows.indexes(level)[row], indexKeys[level].write(out));
        }
        boolean isShort = rows.shortfall(row) != null;
        values.object(row, isShort, VALUES.write(out));
        if (layout.hasRaw()) {
            raws.object(row, isShort, RAW.write(out));
        }
        if (isShort || (layout.hasRaw() && !layout.isWhole())) {
            out.put(PARTIAL);
        } else if (layout.hasRaw() && !residues.get(row).isEmpty()) {
            JsonText.string(residues.get(row), RESIDUE.write(out));
        }
        int end = out.length();
        if (anyFlag && !flags.write(row, FLAGS.write(out))) {
            out.setLength(end);
        }
        out.put('}').put('\n');
    }
}
