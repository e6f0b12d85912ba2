package dev.kiruna.core.internal.model;

import java.nio.charset.Charset;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How a raw value is stored. */
public sealed interface Encoding {
    static Int unsigned(int bits) {
        return new Int(bits, IntFormat.UNSIGNED, Order.BIG);
    }

    static Int signed(int bits) {
        return new Int(bits, IntFormat.TWOS_COMPLEMENT, Order.BIG);
    }

    static Real ieee(int bits) {
        return new Real(bits, RealFormat.IEEE_754, Order.BIG);
    }

    static Octets bytes(Extent bits) {
        return new Octets(bits, null, "", 0);
    }

    /** The bits that it takes in every packet, or {@link BitPositions#VARIES}. */
    default int fixedBits() {
        if (this instanceof Numeric number) {
            return number.bits();
        } else if (this instanceof Time time) {
            return time.pField().length() * 4
                    + time.parts().stream().mapToInt(Encoding::fixedBits).sum();
        }
        return Extent.fixed(((Octets) stored()).bits());
    }

    /** The encoding that gives the raw value's kind and range: this one, but for a number that is stored as text. */
    default Encoding logical() {
        return this instanceof Spelled spelled ? spelled.number() : this;
    }

    /** The encoding that gives the field's size: this one, but for a number that is stored as text. */
    default Encoding stored() {
        return this instanceof Spelled spelled ? spelled.text() : this;
    }

    /** The order of a number's bytes and bits; big-endian for anything else. */
    default Order order() {
        return Order.BIG;
    }

    /** This encoding in another order, if it is a number's. */
    default Encoding withOrder(Order order) {
        if (this instanceof Int integer) {
            return new Int(integer.bits(), integer.format(), order);
        } else if (this instanceof Real real) {
            return new Real(real.bits(), real.format(), order);
        }
        return this instanceof Bool bool ? new Bool(bool.bits(), order) : this;
    }

    /** The representations of an integer. */
    enum IntFormat {
        UNSIGNED,
        TWOS_COMPLEMENT,
        ONES_COMPLEMENT,
        SIGN_MAGNITUDE,
        PACKED_BCD,
        UNPACKED_BCD
    }

    /** The representations of a real number. */
    enum RealFormat {
        IEEE_754,
        MIL_1750A
    }

    /** A number of a fixed width. */
    sealed interface Numeric extends Encoding {
        int bits();
    }

    /** An integer of 1 to 64 bits. */
    record Int(int bits, IntFormat format, Order order) implements Numeric {}

    /** IEEE 754 of 16, 32 or 64 bits, or MIL-STD-1750A of 32 or 48. */
    record Real(int bits, RealFormat format, Order order) implements Numeric {}

    /** True where not zero. */
    record Bool(int bits, Order order) implements Numeric {
        public Bool(int bits) {
            this(bits, Order.BIG);
        }
    }

    /**
     * Bytes, or a string where there is a charset. A last, partial byte is filled with zeros at its low end.
     *
     * @param bits the whole field's bits, prefix included; null where the prefix or the terminator ends the field
     * @param terminator hex, or empty
     * @param prefixBits the bits of a leading count of bytes, or 0
     * @param marked whether a byte-order mark starts the text; the charset gives the order of a text that has none
     * @param content what the bytes are, where the definition says
     */
    record Octets(
            @Nullable Extent bits,
            @Nullable Charset charset,
            String terminator,
            int prefixBits,
            boolean marked,
            @Nullable Content content)
            implements Encoding {
        public Octets(
                @Nullable Extent bits, @Nullable Charset charset, String terminator, int prefixBits, boolean marked) {
            this(bits, charset, terminator, prefixBits, marked, null);
        }

        public Octets(@Nullable Extent bits, @Nullable Charset charset, String terminator, int prefixBits) {
            this(bits, charset, terminator, prefixBits, false);
        }

        public Octets holding(@Nullable Content held) {
            return new Octets(bits, charset, terminator, prefixBits, marked, held);
        }

        /** Whether it is a command that only the length in its own header ends. */
        public boolean endsByItsHeader() {
            return content instanceof Content.Command command
                    && command.decoded()
                    && bits == null
                    && prefixBits == 0
                    && terminator.isEmpty();
        }
    }

    /**
     * A number that is stored as text.
     *
     * @param number an integer, real or boolean, which gives the kind and range of the raw value
     * @param words the texts of 0, 1 and so on; empty where the text is a decimal numeral
     */
    record Spelled(Encoding number, Octets text, List<String> words) implements Encoding {
        public Spelled {
            words = List.copyOf(words);
        }
    }

    /**
     * A time code: a constant P-field (hex, or empty), then one integer for each tick of the clock. A sole part may
     * also be a {@link Real}.
     */
    record Time(String pField, List<Encoding> parts, Clock clock) implements Encoding {
        public Time {
            parts = List.copyOf(parts);
        }
    }
}
