package dev.kiruna.core.internal.plan;

import dev.kiruna.core.ValueStatus;
import dev.kiruna.core.ValueType;
import dev.kiruna.core.internal.bits.Bits;
import dev.kiruna.core.internal.bits.FieldImage;
import dev.kiruna.core.internal.bits.Memory;
import dev.kiruna.core.internal.bits.NumberCodec;
import dev.kiruna.core.internal.model.Content;
import dev.kiruna.core.internal.model.Encoding;
import dev.kiruna.core.internal.model.Extent;
import dev.kiruna.core.internal.model.Framing;
import dev.kiruna.core.internal.model.Item;
import dev.kiruna.core.internal.model.Range;
import dev.kiruna.core.internal.model.ValueSet;
import dev.kiruna.core.internal.text.GivenValues;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A block of bytes, or a string. Reading a string allocates. */
public final class OctetsLeaf extends Leaf {
    public final Encoding.Octets encoding;
    public final byte[] terminator;

    @Nullable
    Amount size;

    /** The bytes of one code unit: a terminator starts only at one. */
    private final int unit;

    /** The framing that gives the length of a command which ends by its header. */
    private final @Nullable Framing framing;

    public OctetsLeaf(Item.Field field, Slot slot, Encoding.Octets encoding, List<Framing> framings) {
        super(field, slot, field.meaning());
        framing = encoding.endsByItsHeader() ? Framing.ofCommands(framings) : null;
        this.encoding = encoding;
        terminator = HexFormat.of().parseHex(encoding.terminator());
        Charset charset = encoding.charset();
        String name = charset == null ? "" : charset.name();
        unit = name.contains("UTF-16") ? 2 : name.contains("UTF-32") ? 4 : 1;
        rawType = charset == null ? ValueType.BYTES : ValueType.TEXT;
        type = rawType;
        if (encoding.prefixBits() < 0 || encoding.prefixBits() > 64) {
            throw new IllegalArgumentException(
                    "a length prefix of " + encoding.prefixBits() + " bits; expected up to 64");
        }
        if (encoding.marked() && !name.matches("UTF-(16|32)[BL]E")) {
            throw new IllegalArgumentException("a byte-order mark needs UTF-16BE, UTF-16LE, UTF-32BE or UTF-32LE");
        }
        if (encoding.bits() == null && encoding.prefixBits() == 0 && terminator.length == 0 && framing == null) {
            throw new IllegalArgumentException("it needs a size, a terminator or a length prefix");
        }
    }

    @Override
    public OctetsLeaf octets() {
        return this;
    }

    /** Its bits, where the definition gives them. */
    public @Nullable Amount size() {
        return size;
    }

    /** What a leaf holds, if that is a command. */
    public static Content.@Nullable Command commandIn(Node node) {
        return node instanceof OctetsLeaf leaf && leaf.encoding.content() instanceof Content.Command held ? held : null;
    }

    public boolean fillsRest() {
        return encoding.bits() instanceof Extent.Rest;
    }

    /** The bits of a field that its prefix or terminator ends; more than there are where it does not end. */
    public long measure(Memory memory, int start) {
        int prefix = encoding.prefixBits();
        int room = 8 * memory.length() - start;
        if (framing != null) {
            return 8 * statedBytes(framing, memory, start);
        }
        if (prefix > room) {
            return prefix;
        }
        if (prefix > 0) {
            long count = memory.bits(start, prefix);
            return prefix + 8 * (count < 0 ? Integer.MAX_VALUE : Math.min(count, Integer.MAX_VALUE));
        }
        return 8L * (findTerminator(memory, start, room / 8) + terminator.length);
    }

    /** At least as many as reach the end of the length field. */
    private static long statedBytes(Framing framing, Memory memory, int start) {
        NumberCodec codec = NumberCodec.of(framing.lengthField());
        long header = (long) framing.lengthBitOffset() + codec.bits();
        long stated = start + header > 8L * memory.length()
                ? framing.minBytes()
                : framing.bytesOf(codec.toLong(codec.pattern(memory, start + framing.lengthBitOffset())));
        return Math.min(Math.max(stated, (header + 7) / 8), Integer.MAX_VALUE);
    }

    /** The bytes before the terminator; all of them where there is none. */
    int findTerminator(Memory memory, int start, int bytes) {
        Charset marked = markAt(memory, start, bytes);
        // After a mark of the other order, the bytes of each code unit are swapped.
        int swap = marked != null && !marked.equals(encoding.charset()) && terminator.length % unit == 0 ? unit - 1 : 0;
        for (int at = 0; terminator.length > 0 && at + terminator.length <= bytes; at += unit) {
            int same = 0;
            while (same < terminator.length
                    && (byte) memory.bits(start + 8 * (at + same), 8) == terminator[same ^ swap]) {
                same++;
            }
            if (same == terminator.length) {
                return at;
            }
        }
        return bytes;
    }

    /** The character set that a byte-order mark at this bit names; null where there is none. */
    private @Nullable Charset markAt(Memory memory, int start, int bytes) {
        long first = encoding.marked() && bytes >= unit ? memory.bits(start, 8 * unit) : 0;
        if (first == 0xFEFF) {
            return unit == 2 ? StandardCharsets.UTF_16BE : Charset.forName("UTF-32BE");
        } else if (first == 0xFFFEL << (8 * unit - 16)) {
            return unit == 2 ? StandardCharsets.UTF_16LE : Charset.forName("UTF-32LE");
        }
        return null;
    }

    /** The bits of its content, which follows any prefix; -1 where the prefix counts more than the field holds. */
    public int contentBits(Cursor cursor) {
        int start = cursor.bitOffset(slot);
        int prefix = encoding.prefixBits();
        int bits = cursor.bitLength(slot) - prefix;
        if (bits < 0) {
            return -1;
        }
        if (prefix > 0) {
            long count = cursor.memory.bits(start, prefix);
            if (count < 0 || count > bits / 8) {
                return -1;
            }
            bits = 8 * (int) count;
        }
        int before = findTerminator(cursor.memory, start + prefix, bits / 8);
        return before < bits / 8 ? 8 * before : bits;
    }

    /** A string whose bytes are no text gives them in hex. */
    @Override
    public @Nullable Object raw(Cursor cursor) {
        Object value = value(cursor);
        int bits = value == null ? contentBits(cursor) : -1;
        return bits < 0
                ? value
                : HexFormat.of().formatHex(cursor.memory.copy(cursor.bitOffset(slot) + encoding.prefixBits(), bits));
    }

    /** Null where it is malformed. */
    @Override
    public @Nullable Object value(Cursor cursor) {
        int bits = contentBits(cursor);
        if (bits < 0) {
            return null;
        }
        int start = cursor.bitOffset(slot) + encoding.prefixBits();
        byte[] bytes = cursor.memory.copy(start, bits);
        Charset charset = encoding.charset();
        if (charset == null) {
            return bytes;
        }
        try {
            Charset marked = markAt(cursor.memory, start, bits / 8);
            CharBuffer text = marked == null
                    ? charset.newDecoder().decode(ByteBuffer.wrap(bytes))
                    : marked.newDecoder().decode(ByteBuffer.wrap(bytes, unit, bytes.length - unit));
            int end = text.length();
            while (end > 0 && text.charAt(end - 1) == 0) {
                end--;
            }
            return text.subSequence(0, end).toString();
        } catch (CharacterCodingException notText) {
            return null;
        }
    }

    /** A string itself, or bytes in hex, as expressions and sets see them. */
    public String text(Cursor cursor) {
        Object raw = value(cursor);
        if (raw == null) {
            throw NoValue.MALFORMED;
        }
        return raw instanceof byte[] bytes ? HexFormat.of().formatHex(bytes) : raw.toString();
    }

    /** The texts of a set, in the form of {@link #text}. */
    public List<String> texts(ValueSet set) {
        return Stream.concat(set.labels().stream(), set.ranges().stream().map(Range::toString))
                .map(text -> type == ValueType.BYTES ? text.toLowerCase(Locale.ROOT) : text)
                .toList();
    }

    @Override
    public ValueStatus read(Cursor cursor) {
        if (type == ValueType.TEXT ? value(cursor) == null : contentBits(cursor) < 0) {
            return ValueStatus.MALFORMED;
        }
        return validity(cursor);
    }

    /** A value as the field stores it. It throws {@link IllegalArgumentException} where there is no such form. */
    public FieldImage image(Object given, boolean raw) {
        // A raw text is written as it stands, so that a stored one without a mark keeps its bytes.
        Object value = encoding.marked() && !raw && !(given instanceof byte[]) ? "\uFEFF" + given : given;
        Charset charset = encoding.charset();
        byte[] content = charset == null ? GivenValues.bytes(value) : encode(charset, value);
        int prefix = encoding.prefixBits();
        if (prefix > 0 && prefix < 31 && content.length >>> prefix != 0) {
            throw new IllegalArgumentException(content.length + " bytes are more than its length prefix can count");
        }
        boolean full = size != null
                && size.term() == null
                && prefix + 8L * (content.length + terminator.length) > size.constant();
        byte[] tail = prefix > 0 || full ? new byte[0] : terminator;
        byte[] body = Arrays.copyOf(content, content.length + tail.length);
        System.arraycopy(tail, 0, body, content.length, tail.length);
        Memory memory = new Memory();
        memory.point(body, 0, body.length);
        if (findTerminator(memory, 0, body.length) < content.length) {
            throw new IllegalArgumentException("the value holds its own terminator");
        }
        if (framing != null && statedBytes(framing, memory, 0) != body.length) {
            throw new IllegalArgumentException("the command has " + body.length + " bytes, but its header needs "
                    + statedBytes(framing, memory, 0));
        }
        int bits = prefix + 8 * body.length;
        byte[] bytes = new byte[(bits + 7) / 8];
        Bits.put(bytes, 0, prefix, content.length);
        FieldImage.of(body, 8 * body.length, false).put(bytes, prefix, 8 * body.length);
        return FieldImage.of(bytes, bits, charset != null || prefix > 0 || tail.length > 0);
    }

    private static byte[] encode(Charset charset, Object value) {
        if (value instanceof byte[] bytes) {
            return bytes;
        }
        // Java's plain UTF-16 would add a byte-order mark.
        Charset plain = charset.equals(StandardCharsets.UTF_16) ? StandardCharsets.UTF_16BE : charset;
        try {
            ByteBuffer encoded = plain.newEncoder().encode(CharBuffer.wrap(value.toString()));
            byte[] bytes = new byte[encoded.remaining()];
            encoded.get(bytes);
            return bytes;
        } catch (CharacterCodingException | UnsupportedOperationException e) {
            throw new IllegalArgumentException(GivenValues.show(value) + " cannot be written in " + charset, e);
        }
    }
}
