package dev.kiruna.srdb.internal.xtce.type;

import dev.kiruna.core.internal.model.Encoding;
import dev.kiruna.core.internal.model.Extent;
import dev.kiruna.core.internal.model.Order;
import dev.kiruna.srdb.internal.xtce.document.ScalarType;
import dev.kiruna.srdb.internal.xtce.document.XtceDocument;
import dev.kiruna.srdb.internal.xtce.expression.OperandReader;
import dev.kiruna.srdb.internal.xtce.xml.Xml;
import dev.kiruna.srdb.internal.xtce.xml.XmlLiterals;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads data encodings. */
public record DataEncodingReader(XtceDocument document, OperandReader operands) {
    private static final Pattern IEEE = Pattern.compile("IEEE(754(\\d{4})?)?");
    private static final Pattern MIL = Pattern.compile("MIL(STD)?1750A?");
    private static final String BIG = "mostSignificantByteFirst";
    private static final String LITTLE = "leastSignificantByteFirst";

    /** How the type's raw value is stored; for a time, its count. */
    public Encoding of(ScalarType scalar) {
        Xml data = scalar.data;
        if (data == null) {
            throw scalar.type.malformed(scalar.type.name() + " has no data encoding, so its size is unknown");
        }
        Encoding encoding = switch (data.tag()) {
            case "IntegerDataEncoding" -> integer(scalar, data);
            case "FloatDataEncoding" -> real(data);
            case "BinaryDataEncoding" -> binary(scalar, data);
            default -> string(scalar, data);
        };
        encoding = document.bitOrders.apply(data, encoding);
        if (data.is("StringDataEncoding") && !scalar.is("String") && !scalar.is("Binary")) {
            return spelled(scalar, data, (Encoding.Octets) encoding);
        }
        if (scalar.is("Boolean") && scalar.labels.isEmpty() && encoding instanceof Encoding.Int integer) {
            return new Encoding.Bool(integer.bits(), integer.order());
        }
        return encoding;
    }

    private Encoding integer(ScalarType scalar, Xml data) {
        int bits = data.integer("sizeInBits", 8);
        if (bits < 1) {
            throw data.malformed("sizeInBits is " + bits + "; expected at least 1");
        }
        if (bits > 64 || scalar.is("Binary")) {
            if (!scalar.is("Binary")) {
                if (scalar.hasCalibrator() || !scalar.is("Integer")) {
                    throw data.unsupported("an integer of more than 64 bits");
                }
                document.warn(data, "an integer of " + bits + " bits is given as bytes");
            }
            return octets(data, Extent.of(bits), null);
        }
        String name = data.get("encoding", "unsigned");
        Encoding.IntFormat format = switch (name.strip().toLowerCase(Locale.ROOT)) {
            case "unsigned" -> Encoding.IntFormat.UNSIGNED;
            case "twoscomplement", "twoscompliment", "signed" -> Encoding.IntFormat.TWOS_COMPLEMENT;
            case "onescomplement", "onescompliment" -> Encoding.IntFormat.ONES_COMPLEMENT;
            case "signmagnitude" -> Encoding.IntFormat.SIGN_MAGNITUDE;
            case "bcd" -> Encoding.IntFormat.UNPACKED_BCD;
            case "packedbcd" -> Encoding.IntFormat.PACKED_BCD;
            default -> throw data.unsupported("the integer encoding \"" + name + "\"");
        };
        String meant = XmlLiterals.word(format);
        // XTCE 1.1 itself has "Compliment".
        if (!name.replace("Compliment", "Complement").equals(meant)) {
            document.respell(data, "encoding=\"" + name + "\"", meant);
        }

        return new Encoding.Int(bits, format, order(data, bits));
    }

    private Encoding real(Xml data) {
        int bits = data.integer("sizeInBits", 32);
        String name = data.get("encoding", "IEEE754");
        String letters =
                name.toUpperCase(Locale.ROOT).replace("-", "").replace("_", "").replace(" ", "");
        boolean ieee = IEEE.matcher(letters).matches();
        boolean mil = MIL.matcher(letters).matches();
        if (!(ieee && (bits == 16 || bits == 32 || bits == 64)) && !(mil && (bits == 32 || bits == 48))) {
            throw data.unsupported("the float encoding \"" + name + "\" of " + bits + " bits");
        }
        if (!Set.of("IEEE754", "IEEE754_1985", "MILSTD_1750A").contains(name)) {
            document.respell(data, "encoding=\"" + name + "\"", ieee ? "IEEE754" : "MILSTD_1750A");
        }
        return new Encoding.Real(
                bits, ieee ? Encoding.RealFormat.IEEE_754 : Encoding.RealFormat.MIL_1750A, order(data, bits));
    }

    private Encoding binary(ScalarType scalar, Xml data) {
        Extent size = new Extent.Given(operands.size(data.requiredChild("SizeInBits")));
        if (scalar.is("Binary") || scalar.is("String")) {
            return octets(data, size, scalar.is("String") ? StandardCharsets.UTF_8 : null);
        }
        long bits = Extent.fixed(size);
        if (bits < 1 || bits > 64 || scalar.is("Float") || scalar.isTime()) {
            throw data.unsupported("this BinaryDataEncoding in " + scalar.type.tag());
        }
        return new Encoding.Int((int) bits, Encoding.IntFormat.UNSIGNED, order(data, (int) bits));
    }

    private static Encoding octets(Xml data, Extent size, @Nullable Charset charset) {
        if (!data.get("byteOrder", BIG).equals(BIG) || data.child("ByteOrderList") != null) {
            throw data.unsupported("a byte order for a block of bytes");
        }
        return new Encoding.Octets(size, charset, "", 0);
    }

    /** A number in a string. An argument keeps to its type's size; a parameter holds whatever its text says. */
    private static Encoding spelled(ScalarType scalar, Xml data, Encoding.Octets text) {
        if (scalar.isTime() || data.child("ErrorDetectCorrect") != null) {
            throw data.unsupported("a time or checksum in a StringDataEncoding");
        }
        Xml type = scalar.type;
        int size = Math.max(1, Math.min(type.integer("sizeInBits", 32), 64));
        int bits = type.tag().contains("Argument") ? size : 64;
        if (scalar.is("Boolean")) {
            List<String> words = List.of(type.get("zeroStringValue", "False"), type.get("oneStringValue", "True"));
            return new Encoding.Spelled(
                    scalar.labels.isEmpty() ? new Encoding.Bool(1) : Encoding.unsigned(1), text, words);
        }
        Encoding number = Encoding.signed(64);
        if (scalar.is("Float")) {
            number = Encoding.ieee(bits <= 32 ? 32 : 64);
        } else if (scalar.is("Integer")) {
            // The unsigned 64 bits of a column are for the types that ask for them.
            number = type.flag("signed", true)
                    ? Encoding.signed(bits)
                    : Encoding.unsigned(size < 64 ? Math.min(bits, 63) : 64);
        }
        return new Encoding.Spelled(number, text, List.of());
    }

    private Encoding string(ScalarType scalar, Xml data) {
        Xml variable = data.child("Variable");
        Xml size = variable != null ? variable : data.requiredChild("SizeInBits");
        Xml fixed = size.child("Fixed");
        Xml sized = fixed == null ? size : fixed;
        Extent bits = fixed != null || OperandReader.isStated(size) ? new Extent.Given(operands.size(sized)) : null;
        Charset charset = charset(data);
        Charset text = scalar.is("Binary") ? null : charset;
        boolean marked = text != null && data.get("encoding", "").strip().matches("(?i)UTF-(16|32)");
        Xml leading = size.child("LeadingSize");
        if (leading != null) {
            int prefixBits = leading.integer("sizeInBitsOfSizeTag", 16);
            if (prefixBits < 1 || (prefixBits > 8 && isLittle(data))) {
                throw leading.unsupported("a LeadingSize that is empty or little-endian");
            }
            return new Encoding.Octets(bits, text, "", prefixBits, marked);
        }
        Xml end = size.child("TerminationChar");
        if (end == null && bits == null) {
            throw size.malformed("the string has no size, TerminationChar or LeadingSize");
        }
        String terminator = end == null ? "" : XmlLiterals.hex(end, end.text().isEmpty() ? "00" : end.text());
        if (terminator.length() == 2 && charset.name().matches("UTF-(16|32).*")) {
            String zeros = charset.name().startsWith("UTF-16") ? "00" : "000000";
            terminator = charset.name().endsWith("LE") ? terminator + zeros : zeros + terminator;
        }
        return new Encoding.Octets(bits, text, terminator, 0, marked);
    }

    private static Charset charset(Xml data) {
        String name = data.get("encoding", "UTF-8").strip().toUpperCase(Locale.ROOT);
        if (name.equals("UTF-16") || name.equals("UTF-32")) {
            name += isLittle(data) ? "LE" : "BE";
        }
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException e) {
            throw data.unsupported("the string encoding \"" + name + "\"");
        }
    }

    private static boolean isLittle(Xml data) {
        List<Xml> list = data.within("ByteOrderList");
        String order = data.get("byteOrder", BIG);
        return list.size() > 1 ? list.get(0).integer("byteSignificance", 0) == 0 : isLittle(data, order.strip());
    }

    private static boolean isLittle(Xml data, String order) {
        if (order.equals(LITTLE) || order.matches("(?i)little[-_ ]?(endian)?|0,1|0,1,2,3")) {
            return true;
        }
        if (order.equals(BIG) || order.matches("(?i)big[-_ ]?(endian)?|0|1,0|3,2,1,0")) {
            return false;
        }
        throw data.unsupported("the byte order \"" + order + "\" of a string");
    }

    /** Any little-endian number counts from the low end; {@code BitOrders} has the last word on that. */
    private Order order(Xml data, int bits) {
        if (data.get("byteOrder", BIG).equals(BIG) && data.child("ByteOrderList") == null) {
            return Order.BIG;
        }
        String name = data.get("byteOrder", BIG).strip();
        List<String> significances = data.within("ByteOrderList").stream()
                .map(one -> one.required("byteSignificance"))
                .toList();
        int count = (bits + 7) / 8;
        if (name.matches("(?i)(big|little)[-_ ]?(endian)?")) {
            String meant = name.toLowerCase(Locale.ROOT).startsWith("big") ? BIG : LITTLE;
            document.respell(data, "byteOrder=\"" + name + "\"", meant);
            name = meant;
        }
        if (significances.isEmpty() && name.equals(LITTLE)) {
            return Order.LSB_FIRST;
        }
        if (count == 1 || (significances.isEmpty() && name.equals(BIG))) {
            return Order.BIG;
        }
        List<Integer> ascending = IntStream.rangeClosed(1, count).boxed().toList();
        List<Integer> ranks = (significances.isEmpty() ? List.of(name.split(",", -1)) : significances)
                .stream().map(one -> count - XmlLiterals.integer(data, one)).toList();
        if (!ranks.stream().sorted().toList().equals(ascending)) {
            throw data.malformed("the byte order must list each of 0 to " + (count - 1) + " once");
        }
        if (ranks.equals(ascending)) {
            return Order.BIG;
        }
        if (ranks.equals(Order.little(bits).bytes())) {
            return Order.LSB_FIRST;
        }
        if (bits % 8 != 0) {
            throw data.unsupported("a mixed byte order for " + bits + " bits, which are no whole bytes,");
        }
        return new Order(ranks, false);
    }
}
