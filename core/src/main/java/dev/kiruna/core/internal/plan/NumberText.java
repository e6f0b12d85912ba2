package dev.kiruna.core.internal.plan;

import dev.kiruna.core.internal.bits.Bits;
import dev.kiruna.core.internal.bits.FieldImage;
import dev.kiruna.core.internal.bits.NumberCodec;
import dev.kiruna.core.internal.model.Encoding;
import dev.kiruna.core.internal.model.Fill;
import dev.kiruna.core.internal.model.Item;
import dev.kiruna.core.internal.model.Range;
import dev.kiruna.core.internal.text.GivenValues;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.Set;

/** Converts between a number's pattern and the text that stands for it in a packet. It allocates. */
final class NumberText {
    /** The string that holds the text. It has the number's slot, and is none of that slot's variants. */
    final OctetsLeaf text;

    private final NumberCodec codec;
    private final List<String> words;

    /** Whether only the kind of text that is written is read, as a unit may know no other. */
    private final boolean strict;

    NumberText(Item.Field field, Slot slot, Encoding.Spelled encoding, boolean strict) {
        this.text = new OctetsLeaf(field, slot, encoding.text(), List.of());
        this.codec = NumberCodec.of(encoding.number());
        this.words = encoding.words();
        this.strict = strict;
        if (field.fill() instanceof Fill.Checksum) {
            throw new IllegalArgumentException("a checksum cannot be stored as text");
        }
        if (!words.isEmpty()
                && (codec.isReal()
                        || Set.copyOf(words).size() < words.size()
                        || !codec.fits(BigInteger.valueOf(words.size() - 1L)))) {
            throw new IllegalArgumentException("its words must differ, and each must stand for an integer of its type");
        }
    }

    /** The pattern of the leaf's text in the current element. Throws {@link NoValue} where that is no such number. */
    long read(NumberLeaf leaf, Cursor cursor) {
        String found = text.text(cursor);
        int word = words.indexOf(found);
        for (int i = 0; word < 0 && !strict && i < words.size(); i++) {
            word = words.get(i).equalsIgnoreCase(found.strip()) ? i : -1;
        }
        if (word >= 0) {
            return codec.fromLong(word);
        }
        if (strict && !words.isEmpty()) {
            throw NoValue.MALFORMED;
        }
        Object number = found;
        if (!strict && GivenValues.number(found) == null && leaf.slot.labels.contains(found.strip())) {
            List<Range> raws = leaf.rawValues(found.strip());
            number = raws.size() == 1 && raws.get(0).isSingle()
                    ? Objects.requireNonNull(raws.get(0).min())
                    : found;
        }
        return pattern(number).orElseThrow(() -> NoValue.MALFORMED);
    }

    private OptionalLong pattern(Object value) {
        if (codec.isReal()) {
            Double real = GivenValues.real(value);
            return real == null ? OptionalLong.empty() : codec.fromDouble(real);
        }
        BigDecimal number = GivenValues.number(value);
        return number != null && number.stripTrailingZeros().scale() <= 0 && codec.fits(number.toBigInteger())
                ? OptionalLong.of(codec.fromLong(number.longValue()))
                : OptionalLong.empty();
    }

    /** The text of a pattern. It throws {@link IllegalArgumentException} where the field cannot hold that. */
    FieldImage image(long pattern) {
        String spelled = spell(pattern);
        FieldImage image = text.image(spelled, false);
        Node.Amount size = text.size;
        if (size != null && size.term() == null && !image.fits(size.constant())) {
            throw new IllegalArgumentException(
                    "its text " + spelled + " does not fit its " + size.constant() / 8 + " bytes");
        }
        return new FieldImage(null, pattern, image.bytes(), image.bits(), image.padded());
    }

    private String spell(long pattern) {
        if (codec.isReal()) {
            double real = codec.toDouble(pattern);
            return codec.bits() <= 32 ? Float.toString((float) real) : Double.toString(real);
        }
        long integer = codec.toLong(pattern);
        if (words.isEmpty()) {
            return Bits.toBig(integer, codec.isUnsigned64()).toString();
        }
        if (integer < 0 || integer >= words.size()) {
            throw new IllegalArgumentException("it has no word for " + integer);
        }
        return words.get((int) integer);
    }
}
