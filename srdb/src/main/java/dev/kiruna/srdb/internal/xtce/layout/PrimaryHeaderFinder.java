package dev.kiruna.srdb.internal.xtce.layout;

import dev.kiruna.core.internal.bits.Bits;
import dev.kiruna.core.internal.expr.Expr;
import dev.kiruna.core.internal.model.Curve;
import dev.kiruna.core.internal.model.Encoding;
import dev.kiruna.core.internal.model.Fill;
import dev.kiruna.core.internal.model.Info;
import dev.kiruna.core.internal.model.Item;
import dev.kiruna.core.internal.model.Origin;
import dev.kiruna.core.internal.model.Range;
import dev.kiruna.srdb.internal.xtce.document.BitSizes;
import dev.kiruna.srdb.internal.xtce.document.RangeSets;
import dev.kiruna.srdb.internal.xtce.document.XtceDocument;
import dev.kiruna.srdb.internal.xtce.expression.Criteria;
import dev.kiruna.srdb.internal.xtce.expression.CriteriaReader;
import dev.kiruna.srdb.internal.xtce.expression.PacketScope;
import dev.kiruna.srdb.internal.xtce.xml.XmlLiterals;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Finds a space packet's header (CCSDS 133.0-B-2, section 4.1.3) in a layout. XTCE cannot say that bits are the count or
 * the length, so files leave them open or give a placeholder, and cut the header into entries as they please.
 *
 * <pre>
 * 0       3    4     5      16      18       32       48
 * | version | type | flag | APID | flags | count | length |
 * </pre>
 */
public final class PrimaryHeaderFinder {

    private static final int COUNT = 18;
    private static final int LENGTH = 32;
    private static final int END = 48;
    private static final Fill PACKET_LENGTH = new Fill.Computed(Expr.parse("$length - 7"), false);

    /** A field that starts within the header. {@code stated} is what the definition gives for its bits. */
    private record Part(
            Item.Field field,
            Expr path,
            int start,
            int bits,
            @Nullable BigInteger stated) {
        int end() {
            return start + bits;
        }
    }

    private final List<Item> items;
    private final String choice;
    private final Map<Expr, List<Range>> keys;
    private final List<Expr> conditions;
    private final List<Part> parts = new ArrayList<>();
    private final Map<Item, List<Item>> replaced = new IdentityHashMap<>();

    /** The bits from here on are not known. */
    private long reach = END;

    PrimaryHeaderFinder(List<Item> items, Criteria identity, String choice) {
        this.choice = choice;
        this.items = List.copyOf(items);
        this.keys = new LinkedHashMap<>(identity.sets());
        this.conditions = identity.others();
        survey(items, 0, Expr.Name::new);
    }

    public boolean hasApid() {
        return unsigned(5, 11) != null;
    }

    public boolean hasLength() {
        return unsigned(LENGTH, 16) != null;
    }

    /** What identifies the packet; after {@link #complete}, without the placeholders. */
    Criteria identity() {
        return new Criteria(keys, conditions);
    }

    /** The items, with the length computed and, in a command, the count open to the caller. */
    List<Item> complete(boolean command, PacketScope scope) {
        Part length = unsigned(LENGTH, 16);
        if (!command) {
            if (length == null || !hasApid()) {
                return items;
            }
            replaced.put(
                    length.field(), List.of(with(length.field(), length.field().info(), PACKET_LENGTH)));
            return rewritten(items);
        }
        if (choice.equals(XtceDocument.HEADER_ABSENT)
                || !(startsCommand() || (choice.equals(XtceDocument.HEADER_PRESENT) && resemblesCommand()))) {
            return items;
        }
        Part count = unsigned(COUNT, 14);
        for (Part part : parts) {
            if (part.end() > COUNT) {
                release(part, part.equals(length), count == null, scope);
            }
        }
        List<Item> added = new ArrayList<>();
        Origin origin = parts.get(0).field().info().origin();
        if (count == null) {
            Fill first = new Fill.Default(BigDecimal.valueOf(Math.max(stated(COUNT, LENGTH), 0)), true);
            added.add(new Item.Seek(Item.Anchor.BLOCK, Expr.of(COUNT), origin));
            added.add(field(scope.invent("sequence_count"), origin, 14, first));
        }
        if (length == null) {
            added.add(new Item.Seek(Item.Anchor.BLOCK, Expr.of(LENGTH), origin));
            added.add(field(scope.invent("packet_length"), origin, 16, PACKET_LENGTH));
        }
        return overlaid(rewritten(items), added, origin);
    }

    /** Whether the command would have a wrong length if it were a space packet, and nothing says whether it is one. */
    boolean isDoubtful() {
        return choice.isEmpty() && !startsCommand() && resemblesCommand();
    }

    private boolean resemblesCommand() {
        long length = stated(LENGTH, END);
        long bits = BitSizes.of(items);
        if (!mayStartCommand() || length < 0 || (bits > END && length == (bits + 7) / 8 - 7)) {
            return false;
        }
        boolean telecommand = stated(0, 4) == 1;
        return (telecommand && stated(16, COUNT) == 3)
                || (length == 0 && hasLength() && (telecommand || (stated(0, 4) < 0 && namesLength())));
    }

    private boolean mayStartCommand() {
        long bits = BitSizes.of(items);
        return reach >= END
                && (bits < 0 || bits > END)
                && stated(0, 3) <= 0
                && parts.stream()
                        .noneMatch(part -> part.end() > END && !(part.field().fill() instanceof Fill.Constant));
    }

    private boolean namesLength() {
        Part word = unsigned(LENGTH, 16);
        return word != null
                && word.field().info().name().toLowerCase(Locale.ROOT).contains("len");
    }

    /** Either the entries have the header's shape, or enough of its bits are those of a telecommand. */
    private boolean startsCommand() {
        if (hasLength() && (hasApid() || unsigned(COUNT, 14) != null)) {
            return true;
        }
        if (!mayStartCommand()) {
            return false;
        }
        long bits = BitSizes.of(items);
        boolean telecommand = stated(0, 4) == 1;
        boolean unsegmented = stated(16, COUNT) == 3;
        boolean ownLength = parts.stream().anyMatch(part -> part.start() == LENGTH)
                && parts.stream().anyMatch(part -> part.end() == END);
        long length = stated(LENGTH, END);
        boolean placeholder = length == 0 || (bits > END && length == (bits + 7) / 8 - 7);
        return (hasApid() && unsigned(COUNT, 14) != null)
                || (namesLength() && (telecommand || unsegmented))
                || (unsegmented && (telecommand || hasApid()) && (placeholder || ownLength))
                || (placeholder && stated(COUNT, LENGTH) == 0 && (unsegmented || (telecommand && hasLength())));
    }

    /** Makes way for the count and length in a field that has some of their bits. Its bits before them stay as stated. */
    private void release(Part part, boolean isLength, boolean addsCount, PacketScope scope) {
        Item.Field field = part.field();
        List<Range> key = keys.remove(part.path());
        if (isLength) {
            replaced.put(field, List.of(with(field, field.info(), PACKET_LENGTH)));
            return;
        }
        BigInteger stated = part.stated();
        if (stated == null) {
            if (part.start() >= COUNT && field.encoding() instanceof Encoding.Int) {
                replaced.put(field, List.of(with(field, field.info(), new Fill.Default(BigDecimal.ZERO, true))));
            } else if (key != null) {
                keys.put(part.path(), key);
            }
            return;
        }
        boolean constant = key != null || field.fill() instanceof Fill.Constant;
        int beyond = Math.max(part.end() - END, 0);
        int bits = part.bits() - beyond;
        BigInteger own = stated.shiftRight(beyond);
        // The builder's seq is the count alone, which a word of that name would hide.
        boolean hides = constant && addsCount && part.path().equals(new Expr.Name("seq"));
        Info info = hides ? Info.of(scope.invent("seq_word"), field.info().origin()) : field.info();
        Fill placeholder = new Fill.Default(new BigDecimal(own), true);
        List<Item> pieces = new ArrayList<>();
        if (constant && (part.start() < COUNT || beyond > 0 || !(field.encoding() instanceof Encoding.Int))) {
            pieces.add(Item.Field.of(info, Encoding.unsigned(bits), placeholder));
        } else {
            pieces.add(with(field, info, constant ? placeholder : field.fill()));
        }
        if (constant && part.start() < COUNT) {
            long free = Bits.mask(part.start() + bits - COUNT);
            keys.put(sibling(part, info.name()), List.of(Range.of(own.longValue() & ~free, own.longValue() | free)));
        }
        // What a constant has after the header stays constant, in fields that can be keys.
        for (int left = beyond; left > 0; left -= 64) {
            int width = Math.min(left, 64);
            BigDecimal value = new BigDecimal(stated.shiftRight(left - width).mod(BigInteger.ONE.shiftLeft(width)));
            String name = scope.invent(info.name());
            pieces.add(field(name, info.origin(), width, new Fill.Constant(value, false)));
            keys.put(sibling(part, name), List.of(Range.of(value)));
        }
        replaced.put(field, pieces);
    }

    private static Expr sibling(Part part, String name) {
        return part.path() instanceof Expr.Member member ? new Expr.Member(member.of(), name) : new Expr.Name(name);
    }

    /** Puts fields over the header's bits, as near its end as the layout allows. */
    private static List<Item> overlaid(List<Item> items, List<Item> added, Origin origin) {
        int before = 0;
        long at = 0;
        for (long next;
                before < items.size()
                        && (next = BitSizes.after(at, BitSizes.of(items.get(before)))) >= 0
                        && next <= END;
                before++) {
            at = next;
        }
        List<Item> all = new ArrayList<>(items);
        if (!added.isEmpty()) {
            all.add(before, new Item.Seek(Item.Anchor.BLOCK, Expr.of(at), origin));
            all.addAll(before, added);
        }
        return all;
    }

    private List<Item> rewritten(List<Item> list) {
        List<Item> result = new ArrayList<>();
        for (Item item : list) {
            if (item instanceof Item.Group group) {
                result.add(new Item.Group(
                        group.info(), Item.Block.of(rewritten(group.block().items()))));
            } else if (item instanceof Item.Block block) {
                result.add(Item.Block.of(rewritten(block.items())));
            } else {
                result.addAll(replaced.getOrDefault(item, List.of(item)));
            }
        }
        return result;
    }

    private static Item.Field with(Item.Field field, Info info, Fill fill) {
        return new Item.Field(info, field.encoding(), field.meaning(), fill, null);
    }

    private static Item.Field field(String name, Origin origin, int bits, Fill fill) {
        return Item.Field.of(Info.of(name, origin), Encoding.unsigned(bits), fill);
    }

    private @Nullable Part unsigned(int start, int bits) {
        for (Part part : parts) {
            if (part.start() == start && part.field().encoding().equals(Encoding.unsigned(bits))) {
                return part;
            }
        }
        return null;
    }

    /** The number that the definition gives for these bits, or -1. Bits of no field are zeros. */
    private long stated(int from, int to) {
        long value = 0;
        for (Part part : parts) {
            BigInteger stated = part.stated();
            if (part.start() < to && part.end() > from) {
                if (stated == null) {
                    return -1;
                }
                value |= stated.shiftLeft(to - part.end()).longValue() & Bits.mask(to - from);
            }
        }
        return to <= reach ? value : -1;
    }

    private void survey(List<Item> list, long start, Function<String, Expr> path) {
        long at = start;
        for (Item item : list) {
            long next = BitSizes.after(at, BitSizes.of(item));
            if (item instanceof Item.Seek seek) {
                Long bits = XmlLiterals.constant(seek.bits());
                long from = seek.from() == Item.Anchor.HERE ? at : seek.from() == Item.Anchor.BLOCK ? start : -1;
                next = bits == null || from < 0 ? BitSizes.VARIES : from + bits;
            } else if (at < 0 || at >= END) {
                next = at < 0 ? at : next;
            } else if (item instanceof Item.Group group) {
                Expr whole = path.apply(group.info().name());
                survey(group.block().items(), at, name -> new Expr.Member(whole, name));
            } else if (item instanceof Item.Block block) {
                survey(block.items(), at, path);
            } else if (item instanceof Item.Field field && next > at) {
                Expr name = path.apply(field.info().name());
                parts.add(new Part(field, name, (int) at, (int) (next - at), bits(field, name, (int) (next - at))));
            } else if (next != at && !(item instanceof Item.Spare)) {
                reach = Math.min(reach, at);
            }
            at = next;
        }
    }

    /** The bits of a field's key, constant or default, where they are plain to see. */
    private @Nullable BigInteger bits(Item.Field field, Expr name, int bits) {
        List<Range> key = keys.getOrDefault(name, List.of());
        Curve curve = field.meaning().curve().unnamed();
        Object value = null;
        if (key.size() == 1 && key.get(0).isSingle()) {
            value = key.get(0).min();
        } else if (field.fill() instanceof Fill.Constant constant) {
            value = constant.value();
        } else if (field.fill() instanceof Fill.Default given && curve instanceof Curve.Labels labels) {
            List<Range> raw = RangeSets.labelled(labels.entries(), given.value().toString());
            value = raw.isEmpty() ? null : CriteriaReader.representative(raw);
        } else if (field.fill() instanceof Fill.Default given && curve.equals(Curve.IDENTITY)) {
            value = given.value() instanceof Boolean flag ? BigDecimal.valueOf(flag ? 1 : 0) : given.value();
        }
        Encoding encoding = field.encoding();
        if (value instanceof String hex && encoding instanceof Encoding.Octets octets && octets.charset() == null) {
            return hex.length() * 4 == bits ? new BigInteger(hex, 16) : null;
        }
        boolean plain = encoding.equals(new Encoding.Bool(bits))
                || encoding.equals(Encoding.unsigned(bits))
                || encoding.equals(Encoding.signed(bits));
        return plain && value instanceof BigDecimal number
                ? number.toBigInteger().mod(BigInteger.ONE.shiftLeft(bits))
                : null;
    }
}
