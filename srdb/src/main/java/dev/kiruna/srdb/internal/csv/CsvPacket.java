package dev.kiruna.srdb.internal.csv;

import dev.kiruna.core.PacketType;
import dev.kiruna.core.internal.expr.Expr;
import dev.kiruna.core.internal.model.Curve;
import dev.kiruna.core.internal.model.Definition;
import dev.kiruna.core.internal.model.Encoding;
import dev.kiruna.core.internal.model.Extent;
import dev.kiruna.core.internal.model.Fill;
import dev.kiruna.core.internal.model.Framing;
import dev.kiruna.core.internal.model.Info;
import dev.kiruna.core.internal.model.Item;
import dev.kiruna.core.internal.model.Meaning;
import dev.kiruna.core.internal.model.Order;
import dev.kiruna.core.internal.model.Origin;
import dev.kiruna.core.internal.model.ValueSet;
import dev.kiruna.srdb.internal.load.ByteOrders;
import dev.kiruna.srdb.internal.load.Problems;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Makes one packet of its rows. */
final class CsvPacket {
    private static final int HEADER_BITS = 48;
    private static final int MAX_BITS = 8 * Framing.SPACE_PACKET.maxBytes();
    private static final int MAX_DIMENSIONS = 16;
    private static final int APID = 3;
    private static final List<Integer> WIDTHS = List.of(3, 1, 1, 11, 2, 14, 16);
    private static final List<Integer> STARTS = List.of(0, 3, 4, 5, 16, 18, 32);

    /** What ccsdspy calls the fields of the primary header. */
    private static final List<String> HEADER_NAMES = List.of(
            "CCSDS_VERSION_NUMBER",
            "CCSDS_PACKET_TYPE",
            "CCSDS_SECONDARY_FLAG",
            "CCSDS_APID",
            "CCSDS_SEQUENCE_FLAG",
            "CCSDS_SEQUENCE_COUNT",
            "CCSDS_PACKET_LENGTH");

    private static final Pattern TYPE = Pattern.compile("(?i)(uint|int|float|str|fill)\\h*+(?:\\(([^()]*+)\\))?");

    private final List<CsvRow> lines;
    private final int firstBit;
    private final Problems problems;
    private final Map<String, Origin> names = new HashMap<>();
    private final Map<String, String> earlier = new HashMap<>();
    private final Map<Integer, Info> renamed = new HashMap<>();
    private int fills = 1;

    /** @param fromData whether offsets count from the end of the primary header */
    CsvPacket(List<CsvRow> lines, boolean fromData, Problems problems) {
        this.lines = lines;
        this.firstBit = fromData ? HEADER_BITS : 0;
        this.problems = problems;
    }

    Definition definition(String name, ValueSet apids, List<Item> primaryHeader) {
        for (CsvRow line : lines) {
            problems.watchHeap();
            Origin first = isFill(line) ? null : names.putIfAbsent(line.get("name"), line.origin());
            if (first != null && !line.get("name").isEmpty()) {
                problems.error(
                        line.origin(), "duplicate name " + line.get("name") + "; the first is on line " + first.line());
            }
        }
        List<Item> body = body();
        List<Item> items = new ArrayList<>();
        for (int i = 0; i < WIDTHS.size(); i++) {
            Item.Field field = (Item.Field) primaryHeader.get(i);

            // ccsdspy takes any version, and files made for it have others than 0.
            Fill fill = field.fill() instanceof Fill.Constant constant
                    ? new Fill.Default(constant.value(), false)
                    : field.fill();
            items.add(new Item.Field(headerInfo(i, field.info()), field.encoding(), field.meaning(), fill, null));
        }
        Map<String, ValueSet> match = apids.isEmpty()
                ? Map.of()
                : Map.of(((Item.Field) items.get(APID)).info().name(), apids);
        items.addAll(body);
        return Definition.of(Info.of(name, lines.get(0).origin()), PacketType.Kind.TELEMETRY, items, match);
    }

    /** A header field takes the table's name for it, or else the first of its own names that the table leaves free. */
    private Info headerInfo(int index, Info usual) {
        List<String> free = new ArrayList<>(List.of(usual.name(), HEADER_NAMES.get(index)));
        free.removeIf(names::containsKey);
        Info own = renamed.get(index);
        if (own != null) {
            return new Info(own.name(), free, own.doc(), "", own.origin());
        }
        String name = free.isEmpty() ? unused("header_" + usual.name(), usual.origin()) : free.remove(0);
        return new Info(name, free, usual.doc(), "", usual.origin());
    }

    private List<Item> body() {
        List<Item> items = new ArrayList<>();
        // Where the next row starts, while that lies within the primary header.
        int at = listsHeader() ? 0 : HEADER_BITS;
        for (CsvRow line : lines) {
            problems.watchHeap();
            boolean placed = !line.get("bit_offset").isEmpty();
            at = placed ? firstBit + line.integer("bit_offset", 0, MAX_BITS) : at;
            Item.Named item = item(line);
            earlier.put(item.info().name().toLowerCase(Locale.ROOT), item.info().name());
            int index = STARTS.indexOf(at);
            if (index >= 0
                    && item instanceof Item.Field field
                    && field.encoding().equals(Encoding.unsigned(WIDTHS.get(index)))
                    && renamed.putIfAbsent(index, item.info()) == null) {
                at += WIDTHS.get(index);
                if (!items.isEmpty()) {
                    items.add(new Item.Seek(Item.Anchor.PACKET, Expr.of(at), line.origin()));
                }
                continue;
            }
            if (at < HEADER_BITS && !isFill(line)) {
                problems.warn(
                        line.origin(),
                        item.info().name() + " at bit " + at
                                + " lies in the primary header, since bit_offset counts from the"
                                + " packet's first bit; if this table counts from the end of that header, give the option offsets=data");
            }
            if (placed || at < HEADER_BITS) {
                items.add(new Item.Seek(Item.Anchor.PACKET, Expr.of(at), line.origin()));
            }
            items.add(item);
            at = HEADER_BITS;
        }
        return items;
    }

    private boolean listsHeader() {
        for (int i = 0; i < WIDTHS.size(); i++) {
            if (i >= lines.size() || CsvRow.whole(lines.get(i).get("bit_length")) != WIDTHS.get(i)) {
                return false;
            }
        }
        return true;
    }

    private static boolean isFill(CsvRow line) {
        return line.get("data_type").toLowerCase(Locale.ROOT).startsWith("fill");
    }

    private String unused(String wanted, Origin origin) {
        String name = wanted;
        while (names.putIfAbsent(name, origin) != null) {
            name = wanted + "_" + ++fills;
        }
        return name;
    }

    private Item.Named item(CsvRow line) {
        String name = line.get("name");
        if (isFill(line)) {
            name = unused(name.isEmpty() ? "fill" : name, line.origin());
        } else if (name.isEmpty()) {
            line.expected("name", "the field's name");
        }
        Info info = new Info(name, List.of(), line.get("description"), "", line.origin());
        Matcher type = TYPE.matcher(line.get("data_type"));
        if (!type.matches()) {
            line.expected(
                    "data_type",
                    "uint, int, float, str or fill; for an array with a shape, as in uint(4), int(12, 24), uint(COUNT) or uint(expand)");
            line.integer("bit_length", 1, MAX_BITS);
            return Item.Field.of(info, Encoding.unsigned(8), Meaning.PLAIN);
        }
        Encoding encoding = encoding(type.group(1).toLowerCase(Locale.ROOT), line);
        Fill fill = Fill.REQUIRED;
        if (isFill(line)) {
            int bytes = (encoding.fixedBits() + 7) / 8;
            fill = new Fill.Default(encoding instanceof Encoding.Int ? (Object) 0L : "00".repeat(bytes), true);
        }
        Curve curve = line.get("calibration").isEmpty() ? Curve.IDENTITY : CalibrationCell.read(line, encoding);
        Item.Named item = new Item.Field(info, encoding, Meaning.of(curve, line.get("unit")), fill, null);
        return type.group(2) == null ? item : array(item, type.group(2).split("[,;]"), line);
    }

    private Item.Named array(Item.Named element, String[] shape, CsvRow line) {
        if (shape.length == 0 || shape.length > MAX_DIMENSIONS) {
            line.expected("data_type", "a shape of 1 to " + MAX_DIMENSIONS + " dimensions");
            return element;
        }
        if (shape.length > 1 && !List.of("", "C", "c").contains(line.get("array_order"))) {
            line.expected(
                    "array_order", "C; for the order F, list the dimensions in reverse and read the result transposed");
        }
        Item.Named item = element;
        for (int i = shape.length - 1; i >= 0; i--) {
            item = new Item.Array(item, extent(CsvSplitter.trim(shape[i]), line), 0);
        }
        return item;
    }

    private Extent extent(String text, CsvRow line) {
        long count = CsvRow.whole(text);
        String counter = earlier.get(text.toLowerCase(Locale.ROOT));
        if (count >= 0 && count <= MAX_BITS) {
            return Extent.of(count);
        } else if (text.equalsIgnoreCase("expand")) {
            return Extent.REST;
        } else if (counter != null) {
            return new Extent.Given(new Expr.Name(names.containsKey(text) ? text : counter));
        }
        line.expected(
                "data_type", "a shape of numbers up to " + MAX_BITS + ", expand, or the name of an earlier field");
        return Extent.of(1);
    }

    private static Encoding encoding(String type, CsvRow line) {
        boolean integer = type.endsWith("int");
        int bits = line.integer("bit_length", 1, integer ? Long.SIZE : MAX_BITS);
        if (type.equals("float")) {
            if (bits != 16 && bits != 32 && bits != 64) {
                line.expected("bit_length", "16, 32 or 64 for a float");
            }
            return new Encoding.Real(bits, Encoding.RealFormat.IEEE_754, order(line, bits));
        } else if (type.equals("str")) {
            if (bits % 8 != 0) {
                line.expected("bit_length", "a multiple of 8 for a str");
            }
            return new Encoding.Octets(Extent.of(bits), StandardCharsets.UTF_8, "", 0);
        } else if (bits > Long.SIZE) {
            return Encoding.bytes(Extent.of(bits));
        }
        return (type.equals("int") ? Encoding.signed(bits) : Encoding.unsigned(bits)).withOrder(order(line, bits));
    }

    private static Order order(CsvRow line, int bits) {
        String text = line.get("byte_order");
        Order order = text.isEmpty() ? Order.BIG : ByteOrders.parse(text, Math.min(bits, Long.SIZE));
        if (order == null) {
            line.expected("byte_order", ByteOrders.forms(Math.min(bits, Long.SIZE)));
            return Order.BIG;
        }
        return order;
    }
}
