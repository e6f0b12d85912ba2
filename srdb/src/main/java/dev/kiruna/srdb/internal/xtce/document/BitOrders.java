package dev.kiruna.srdb.internal.xtce.document;

import dev.kiruna.core.internal.model.Encoding;
import dev.kiruna.core.internal.model.Order;
import dev.kiruna.core.internal.model.Origin;
import dev.kiruna.srdb.internal.load.Problems;
import dev.kiruna.srdb.internal.xtce.xml.Xml;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The user's choices where tools disagree on the order of bits. */
public final class BitOrders {
    /** The option that says what {@code bitOrder="leastSignificantBitFirst"} means. */
    public static final String BIT_ORDER = "bit_order";

    /** The option that says from which end of a byte little-endian fields fill it. */
    public static final String BIT_FIELDS = "bit_fields";

    private final String reading;
    private final boolean fromLowEnd;

    public BitOrders(Map<String, String> options, Origin file, Problems problems) {
        reading = choice(
                options, BIT_ORDER, List.of("ignore", "reverse", "reverse-each-byte", "low-end"), file, problems);
        fromLowEnd = !choice(options, BIT_FIELDS, List.of("low-end", "high-end"), file, problems)
                .equals("high-end");
    }

    public static String choice(
            Map<String, String> options, String key, List<String> words, Origin file, Problems problems) {
        String word = options.get(key);
        if (word != null && !words.contains(word)) {
            throw problems.fatal(
                    file, "the option " + key + " is \"" + word + "\"; expected one of " + String.join(", ", words));
        }
        return word == null ? "" : word;
    }

    /** The encoding with its bitOrder applied. A little-endian one comes as {@link Order#LSB_FIRST}. */
    public Encoding apply(Xml data, Encoding stated) {
        String bitOrder = data.get("bitOrder", "mostSignificantBitFirst");
        if (!bitOrder.equals("mostSignificantBitFirst") && !bitOrder.equals("leastSignificantBitFirst")) {
            throw data.unsupported("bitOrder=\"" + bitOrder + "\"");
        }
        long bits = stated.fixedBits();
        if (bitOrder.startsWith("most") || reading.equals("ignore") || (bits == 1 && !reading.equals("low-end"))) {
            return fromLowEnd ? stated : stated.withOrder(asTheyLie(data, stated));
        }
        if (reading.isEmpty()) {
            throw data.refusal(
                    "tools disagree on bitOrder=\"" + bitOrder + "\"; choose with the option bit_order=ignore (as Yamcs"
                            + " does), bit_order=reverse (the whole value's bits), bit_order=reverse-each-byte or"
                            + " bit_order=low-end (fields fill each byte from its low end)");
        }
        if (stated instanceof Encoding.Octets) {
            if (reading.equals("low-end")) {
                return stated;
            }
            throw data.unsupported("bit_order=" + reading + " for a string or block of bytes");
        }
        if (reading.equals("low-end")) {
            if (bits > 8 && !stated.order().lsbFirst()) {
                throw data.unsupported("bit_order=low-end for several bytes that are not little-endian");
            }
            return stated.withOrder(Order.LSB_FIRST);
        }
        List<Integer> ranks = asTheyLie(data, stated).bytes();
        if (reading.equals("reverse-each-byte") && bits > 8) {
            if (bits % 8 != 0) {
                throw data.unsupported("bit_order=reverse-each-byte for " + bits + " bits");
            }
            ranks = opposite(ranks, (int) bits / 8);
        }
        return stated.withOrder(new Order(ranks, false, true));
    }

    /** The order of a number whose bits are counted from the high end, as all others are. */
    private static Order asTheyLie(Xml data, Encoding stated) {
        if (!stated.order().lsbFirst()) {
            return stated.order();
        }
        int bits = stated.fixedBits();
        if (bits > 8 && bits % 8 != 0) {
            throw data.unsupported("with this option, a byte order for " + bits + " bits, which are no whole bytes,");
        }
        return Order.little(bits);
    }

    /** Mirroring a whole number also turns its bytes round; this order turns them back. */
    private static List<Integer> opposite(List<Integer> ranks, int count) {
        List<Integer> big = IntStream.rangeClosed(1, count).boxed().toList();
        List<Integer> turned = (ranks.isEmpty() ? big : ranks)
                .stream().map(rank -> count + 1 - rank).toList();
        return turned.equals(big) ? List.of() : turned;
    }
}
