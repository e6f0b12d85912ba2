package dev.kiruna.srdb.internal.load;

import dev.kiruna.core.internal.model.Order;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The byte orders that YAML and CSV databases can state. */
public final class ByteOrders {
    private ByteOrders() {}

    /** The order of a number of up to 64 bits, or null if the text is none of its {@link #forms}. */
    public static @Nullable Order parse(String text, int bits) {
        String big = digits(bits);
        if (text.equalsIgnoreCase("big") || text.equals(big)) {
            return Order.BIG;
        } else if (text.equalsIgnoreCase("little")) {
            return Order.little(bits);
        }
        return Arrays.equals(text.chars().sorted().toArray(), big.chars().toArray())
                ? new Order(text.chars().mapToObj(c -> c - '0').toList(), false)
                : null;
    }

    public static String forms(int bits) {
        return "big, little, or the digits " + digits(bits) + " in the order of the stored bytes";
    }

    private static String digits(int bits) {
        return "12345678".substring(0, (bits + 7) / 8);
    }
}
