package dev.kiruna.batch.internal.text;

import dev.kiruna.batch.internal.io.Bytes;
import dev.kiruna.batch.internal.table.PendingRows;
import dev.kiruna.batch.internal.table.SelectedField;
import dev.kiruna.core.Column;
import dev.kiruna.core.ValueStatus;
import dev.kiruna.core.ValueType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Spells what is notable in a row as a JSON object, from paths such as {@code records[2].SNR} to reasons. */
public final class FlagText {
    /** The key that flags bytes after the last field; no parameter can be named so in an expression. */
    private static final byte[] LEFTOVER = JsonText.quoted("", "$leftover", ":");

    private static final byte[] PARTIAL = JsonText.quoted("", "$partial", ":");

    private static final byte[][] REASONS = Stream.of(ValueStatus.values())
            .map(status -> JsonText.quoted(":", status.reason(), ","))
            .toArray(byte[][]::new);

    private final PendingRows rows;
    private final List<Node> all = new ArrayList<>();
    private final List<Node> suspects = new ArrayList<>();
    private final Bytes path = new Bytes();

    public FlagText(PendingRows rows) {
        this.rows = rows;
        for (SelectedField field : rows.layout().fields()) {
            all.add(new Node(field, rows.column(field)));
        }
        Column time = rows.time();
        if (time != null && rows.layout().flagsTimeApart()) {
            all.add(new Node(new SelectedField(time.parameter(), 0, List.of()), time));
        }
    }

    /** Looks at the columns, whenever the rows have changed, and says whether any row may have a flag. */
    public boolean refresh() {
        keepSuspects(all, suspects);
        return !suspects.isEmpty() || rows.anyPacketFlag();
    }

    private static void keepSuspects(List<Node> nodes, List<Node> suspects) {
        suspects.clear();
        for (Node node : nodes) {
            if (!node.children.isEmpty()) {
                keepSuspects(node.children, node.suspects);
            }
            if (!node.column.allOk() || !node.suspects.isEmpty()) {
                suspects.add(node);
            }
        }
    }

    /** Writes a row's flags; or nothing, and returns false, if it has none. */
    public boolean write(int row, Bytes out) {
        int start = out.length();
        out.put('{');
        for (Node node : suspects) {
            path.clear();
            path.put('"').put(node.name());
            visit(node, row, out);
        }
        int leftover = rows.leftoverBytes(row);
        if (leftover > 0) {
            JsonText.string(
                    leftover + (leftover == 1 ? " byte" : " bytes") + " after the last field", out.put(LEFTOVER));
            out.put(',');
        }
        String shortfall = rows.shortfall(row);
        if (shortfall != null) {
            JsonText.string(shortfall, out.put(PARTIAL));
            out.put(',');
        }
        out.setLength(out.length() - 1);
        if (out.length() == start) {
            return false;
        }
        out.put('}');
        return true;
    }

    private void visit(Node node, int index, Bytes out) {
        ValueStatus status = node.column.status(index);
        if (status == ValueStatus.ABSENT) {
            return;
        }
        int end = path.length();
        if (status != ValueStatus.OK) {
            out.put(path.array(), 0, end).put('"').put(REASONS[status.ordinal()]);
        }
        for (Node child : node.suspects) {
            if (node.field.type(false) == ValueType.ARRAY) {
                int[] offsets = node.column.offsets();
                for (int i = offsets[index]; i < offsets[index + 1]; i++) {
                    DecimalText.integer(i - offsets[index], path.put('['));
                    path.put(']');
                    visit(child, i, out);
                    path.setLength(end);
                }
            } else {
                path.put('.').put(child.name());
                visit(child, index, out);
                path.setLength(end);
            }
        }
    }

    private static final class Node {
        final SelectedField field;
        final Column column;
        final List<Node> children;
        final List<Node> suspects;
        private byte @Nullable [] name;

        Node(SelectedField field, Column column) {
            this.field = field;
            this.column = column;
            children = field.children().isEmpty() ? List.of() : new ArrayList<>();
            suspects = field.children().isEmpty() ? List.of() : new ArrayList<>();
            for (SelectedField child : field.children()) {
                children.add(new Node(child, child.in(column)));
            }
        }

        /** Escaped, without quotes. */
        byte[] name() {
            if (name == null) {
                byte[] quoted = JsonText.quoted("", field.name(), "");
                name = Arrays.copyOfRange(quoted, 1, quoted.length - 1);
            }
            return name;
        }
    }
}
