package dev.kiruna.cli.internal.explain;

import dev.kiruna.batch.internal.text.JsonText;
import dev.kiruna.cli.internal.console.Columns;
import dev.kiruna.cli.internal.console.Columns.Cell;
import dev.kiruna.cli.internal.console.Console;
import dev.kiruna.cli.internal.console.Style;
import dev.kiruna.core.Explanation;
import dev.kiruna.core.Parameter;
import dev.kiruna.core.ValueStatus;
import dev.kiruna.core.ValueType;
import dev.kiruna.core.internal.spi.BlockContents;
import dev.kiruna.core.internal.spi.TypeFacts;
import dev.kiruna.core.time.TimeScale;
import dev.kiruna.core.time.Timestamp;
import java.util.BitSet;
import java.util.HexFormat;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A packet's hex dump beside its fields. Each byte stands once, in the row of the first field that touches it. */
public final class FieldTable {
    private static final int BYTES_A_ROW = 8;
    private static final int BYTES_A_PLAIN_ROW = 16;
    private static final int LONGEST_VALUE = 48;
    private static final HexFormat HEX = HexFormat.ofDelimiter(" ");

    private final byte[] bytes;
    private final TimeScale scale;
    private final Columns table = new Columns("BYTE.BIT", "BITS", "HEX", "BINARY", "FIELD", "RAW", "VALUE", "NOTE");
    private final BitSet covered = new BitSet();
    private final BitSet shown = new BitSet();

    private FieldTable(byte[] bytes, TimeScale scale) {
        this.scale = scale;
        this.bytes = bytes;
    }

    /**
     * Prints the fields, and the bytes that none covers.
     *
     * @param problem why the packet is damaged, or the empty string; it is shown where the packet goes wrong
     */
    public static void print(
            byte[] bytes, List<Explanation.Field> fields, String problem, TimeScale scale, Console console) {
        FieldTable rows = new FieldTable(bytes, scale);
        fields.stream()
                .filter(field -> field.bitLength() > 0)
                .forEach(field -> rows.covered.set(first(field), rows.end(field)));
        boolean marked = problem.isEmpty();
        for (int i = 0; i < fields.size(); i++) {
            Explanation.Field field = fields.get(i);
            if (field.bitLength() > 0) {
                rows.uncovered(first(field), "(no field)", Style.DIM);
            }
            // The bytes of a command within the packet stand beside its own fields.
            boolean opened = field.value() instanceof byte[]
                    && i + 1 < fields.size()
                    && fields.get(i + 1).bitOffset() < field.bitOffset() + field.bitLength()
                    && field.parameter().filter(BlockContents::isShownCommand).isPresent();
            rows.field(field, opened);
            if (!marked && field.status() == ValueStatus.MISMATCH && problem.startsWith(field.path() + " ")) {
                rows.table.below(Style.RED, "^^^ " + problem);
                marked = true;
            }
        }
        if (!marked) {
            rows.table.below(
                    Style.RED, "^^^ the packet stops making sense at byte " + rows.covered.length() + ": " + problem);
        }
        rows.uncovered(
                bytes.length,
                problem.isEmpty() ? "(left over)" : "(not read)",
                problem.isEmpty() ? Style.YELLOW : Style.RED);
        rows.table.print(console);
    }

    /** Prints bytes of which nothing is known. */
    public static void dump(byte[] bytes, Console console) {
        Columns dump = new Columns("BYTE", "HEX");
        for (int at = 0; at < bytes.length; at += BYTES_A_PLAIN_ROW) {
            dump.add(
                    at, new Cell(Style.CYAN, HEX.formatHex(bytes, at, Math.min(at + BYTES_A_PLAIN_ROW, bytes.length))));
        }
        dump.print(console);
    }

    private static int first(Explanation.Field field) {
        return field.bitOffset() / 8;
    }

    private int end(Explanation.Field field) {
        return Math.max(first(field), Math.min(bytes.length, (field.bitOffset() + field.bitLength() + 7) / 8));
    }

    private void uncovered(int before, String name, Style style) {
        for (int from = shown.nextClearBit(0); from < before; from = shown.nextClearBit(from + 1)) {
            if (!covered.get(from)) {
                int next = covered.nextSetBit(from);
                int to = next < 0 ? bytes.length : next;
                table.add(from, 8 * (to - from), hex(from, to, style), "", new Cell(style, name));
                continuation(from, to, style);
            }
        }
    }

    private void field(Explanation.Field field, boolean opened) {
        Style style = style(field);
        Cell name = new Cell(style, field.path().isEmpty() ? "(spare)" : field.path());
        Cell value = new Cell(
                style == Style.PLAIN ? Style.GREEN : style, field.path().isEmpty() ? "" : value(field));
        Cell note = new Cell(
                style, field.status() == ValueStatus.OK ? "" : field.status().reason());
        if (field.bitLength() == 0) {
            table.add("", "", "", "", name, "", value, note);
            return;
        }
        int to = opened ? first(field) : end(field);
        int from = Math.min(shown.nextClearBit(first(field)), to);
        Style hex = style == Style.PLAIN ? Style.CYAN : style;
        String position = first(field)
                + (field.bitOffset() % 8 == 0 && field.bitLength() % 8 == 0 ? "" : "." + field.bitOffset() % 8);
        String raw = field.raw() instanceof byte[] ? "" : text(field.raw());
        table.add(position, field.bitLength(), hex(from, to, hex), binary(field), name, raw, value, note);
        continuation(from, to, hex);
    }

    private Cell hex(int from, int to, Style style) {
        return new Cell(style, from >= to ? "" : HEX.formatHex(bytes, from, Math.min(to, from + BYTES_A_ROW)));
    }

    private void continuation(int from, int to, Style style) {
        for (int at = from + BYTES_A_ROW; at < to; at += BYTES_A_ROW) {
            table.add(new Cell(Style.DIM, Integer.toString(at)), "", hex(at, to, style));
        }
        shown.set(from, to);
    }

    /** The bits of a short field that shares a byte, as in {@code ...01...}; nothing where they lie in another order. */
    private String binary(Explanation.Field field) {
        int bit = field.bitOffset() % 8;
        int span = end(field) - first(field);
        if ((bit == 0 && field.bitLength() % 8 == 0) || span > 2 || bit + field.bitLength() > 8 * span) {
            return "";
        }
        StringBuilder picture = new StringBuilder();
        boolean lowFirst = field.parameter().filter(TypeFacts::isLsbFirst).isPresent();
        long bits = 0;
        for (int i = 0; i < 8 * span; i++) {
            int one = (bytes[first(field) + i / 8] >> (7 - i % 8)) & 1;
            int place = (lowFirst ? i ^ 7 : i) - bit;
            boolean own = place >= 0 && place < field.bitLength();
            bits |= own ? (long) one << (lowFirst ? place : field.bitLength() - 1 - place) : 0;
            picture.append(i == 8 ? " " : "").append(own ? Integer.toString(one) : ".");
        }
        Object raw = field.raw() instanceof Boolean truth ? (Object) (truth ? 1 : 0) : field.raw();
        return raw instanceof Number number && (number.longValue() & ((1L << field.bitLength()) - 1)) == bits
                ? picture.toString()
                : "";
    }

    private static Style style(Explanation.Field field) {
        return switch (field.status()) {
            case OK -> field.path().isEmpty() ? Style.DIM : Style.PLAIN;
            case MISMATCH, MALFORMED, OUT_OF_RANGE -> Style.RED;
            default -> field.status().breaksHardLimit() ? Style.RED : Style.YELLOW;
        };
    }

    private String value(Explanation.Field field) {
        String unit = field.parameter().map(Parameter::unit).orElse("");
        Object value = field.value();
        if (value instanceof byte[] block) {
            return Columns.count(block.length, "byte");
        }
        if (value instanceof Timestamp time) {
            return time.toString(scale);
        }
        boolean hasUnit = value instanceof Number
                && !unit.isEmpty()
                && field.parameter().orElseThrow().type() != ValueType.LABEL;
        return text(value) + (hasUnit ? " " + unit : "");
    }

    private static String text(@Nullable Object value) {
        String text = value == null ? "-" : value instanceof Number ? JsonText.number(value) : value.toString();
        return text.length() > LONGEST_VALUE && !(value instanceof Number)
                ? text.substring(0, LONGEST_VALUE) + "..."
                : text;
    }
}
