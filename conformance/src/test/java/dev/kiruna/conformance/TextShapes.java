package dev.kiruna.conformance;

import static dev.kiruna.conformance.SpaceSystems.tag;

import dev.kiruna.conformance.Shape.Flaw;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.function.ToIntFunction;

/** Generates strings, blocks of bytes, and other values that are stored as text. */
final class TextShapes {
    /** A size that is fixed or given by a key, as the content of an XTCE integer value. */
    record Size(String xml, boolean dynamic, ToIntFunction<Draft> count) {}

    private final Dice dice;

    TextShapes(Dice dice) {
        this.dice = dice;
    }

    /** The size is in bits, and its count in bytes. */
    Shape binary(Size size) {
        Shape shape = new Shape("Binary").with(size.dynamic ? "binary of dynamic size" : "binary of fixed size");
        shape.encoding = "BinaryDataEncoding";
        shape.encodingContent = tag("SizeInBits", size.xml);
        shape.bits = draft -> draft.put(draft.dice.bytes(size.count.applyAsInt(draft)));
        shape.value = draft -> HexFormat.of().formatHex(draft.dice.bytes(size.count.applyAsInt(draft)));
        shape.flaws.put(Flaw.TOO_LONG, draft -> shape.value.apply(draft) + "ab");
        shape.flaws.put(
                Flaw.TOO_SHORT, draft -> shape.value.apply(draft).toString().substring(2));
        shape.flaws.put(
                Flaw.NOT_A_VALUE,
                draft -> "zz" + shape.value.apply(draft).toString().substring(2));
        return shape;
    }

    /** A string in a buffer of this size, whose count is a multiple of 4 bytes and at least 8; or in none. */
    Shape string(Size buffer, boolean wideSize) {
        Shape shape = new Shape("String");
        Charset charset = StandardCharsets.UTF_8;
        if (dice.percent(50)) {
            String name = dice.one("UTF-8", "US-ASCII", "ISO-8859-1", "Windows-1252", "UTF-16BE", "UTF-16LE", "UTF-16");
            shape.with(name).encodingAttributes.put("encoding", name);
            charset = Charset.forName(name);
        }
        Charset letters = charset;
        int unit = "A".getBytes(charset).length;
        int ending = wideSize ? 2 : dice.between(buffer == null ? 1 : 0, 2);
        if (ending == 1 && unit > 1) {
            ending = 2;
        }
        int prefixBytes = wideSize ? dice.one(2, 2, 4) : ending == 2 ? 1 : 0;
        byte[] terminator = ending == 1 ? new byte[] {dice.one((byte) 0, (byte) 0, (byte) ';')} : new byte[0];
        stored(shape, buffer, prefixBytes, terminator);
        boolean fills = ending == 0;
        ToIntFunction<Draft> room =
                draft -> (buffer == null ? 16 : buffer.count.applyAsInt(draft)) - prefixBytes - terminator.length;
        ToIntFunction<Draft> length = draft -> fills || draft.dice.percent(20)
                ? room.applyAsInt(draft)
                : draft.dice.between(shape.has("UTF-16") ? 4 : 0, room.applyAsInt(draft));
        shape.value = draft -> text(draft.dice, letters, length.applyAsInt(draft));
        shape.bits = draft -> {
            int start = draft.bitOffset;
            byte[] text = shape.value.apply(draft).toString().getBytes(letters);
            if (fills && draft.dice.percent(15)) {
                text = Arrays.copyOf("A".getBytes(letters), text.length);
            }
            draft.put(text.length, prefixBytes * 8);
            draft.put(text);
            draft.put(terminator);
            if (buffer != null) {
                draft.put(draft.dice.bytes(buffer.count.applyAsInt(draft) - (draft.bitOffset - start) / 8));
            }
        };
        shape.flaws.put(Flaw.TOO_LONG, draft -> "x".repeat(room.applyAsInt(draft) + prefixBytes + 2));
        if (fills) {
            shape.flaws.put(Flaw.TOO_SHORT, draft -> "x");
        } else if (unit == 1 && dice.percent(25)) {
            shape.with("SizeRangeInCharacters").content = "<SizeRangeInCharacters minInclusive='1' maxInclusive='3'/>";
            shape.value = draft -> draft.dice.one("a", "Ab", "abc");
            shape.flaws.put(Flaw.OUTSIDE_RANGE, draft -> draft.dice.one("", "abcd"));
        }
        return shape;
    }

    private static void stored(Shape shape, Size buffer, int prefixBytes, byte[] terminator) {
        String end = prefixBytes > 0
                ? tag("LeadingSize" + (prefixBytes == 2 ? "" : " sizeInBitsOfSizeTag='" + prefixBytes * 8 + "'"), "")
                : terminator.length > 0 ? tag("TerminationChar", HexFormat.of().formatHex(terminator)) : "";
        shape.with(
                prefixBytes > 0
                        ? "leading size"
                        : terminator.length > 0 ? "terminated string" : "string that fills its buffer");
        shape.encoding = "StringDataEncoding";
        if (buffer == null) {
            // The schema demands a size. This is Yamcs's documented way to give none.
            String none = tag("DynamicValue", tag("ParameterInstanceRef parameterRef='_yamcs_ignore'", ""));
            shape.with("string without a buffer").encodingContent = tag("Variable maxSizeInBits='128'", none + end);
        } else if (buffer.dynamic) {
            shape.with("string of dynamic size").encodingContent =
                    tag("Variable maxSizeInBits='256'", buffer.xml + end);
        } else {
            shape.with("string of fixed size").encodingContent = tag("SizeInBits", tag("Fixed", buffer.xml) + end);
        }
    }

    /** Text that takes at most so many bytes, and exactly so many if it can. */
    private static String text(Dice dice, Charset charset, int byteLength) {
        String text = "";
        for (int tries = 0; tries < 200 && text.getBytes(charset).length < byteLength; tries++) {
            String longer = text + dice.one("A", "b", "c", "Z", "7", "_", "-", "é", "€");
            if (longer.getBytes(charset).length <= byteLength
                    && charset.newEncoder().canEncode(longer)) {
                text = longer;
            }
        }
        return text;
    }

    /** A number, label or boolean that is spelt out, up to a terminator. */
    Shape spelt() {
        Shape shape = new Shape(dice.one("Integer", "Float", "Enumerated", "Boolean"));
        stored(shape, null, 0, new byte[] {';'});
        shape.features.clear();
        shape.with(shape.kind + " as text");
        switch (shape.kind) {
            case "Integer" -> shape.value = draft -> Integer.toString(draft.dice.between(-9999, 9999));
            case "Float" -> {
                shape.attributes.put("sizeInBits", 64);
                shape.value = draft -> Double.toString(draft.dice.between(-999, 999) / 8.0);
            }
            case "Enumerated" -> {
                shape.content = tag(
                        "EnumerationList",
                        "<Enumeration value='1' label='LOW'/><Enumeration value='20' label='HIGH'/>");
                shape.value = draft -> draft.dice.one("LOW", "HIGH");
            }
            default -> {
                shape.attributes.put("oneStringValue", "YES");
                shape.attributes.put("zeroStringValue", "NO");
                shape.value = draft -> draft.dice.one("YES", "NO");
            }
        }
        // Yamcs writes a label, but reads only its number.
        shape.bits = draft -> {
            Object text = shape.kind.equals("Enumerated") ? draft.dice.one(1, 20) : shape.value.apply(draft);
            draft.put((text + ";").getBytes(StandardCharsets.US_ASCII));
        };
        shape.flaws.put(Flaw.NOT_A_VALUE, draft -> "perhaps");
        return shape;
    }
}
