package dev.kiruna.srdb.internal.xtce.type;

import dev.kiruna.core.internal.checksum.Algorithm;
import dev.kiruna.core.internal.expr.Expr;
import dev.kiruna.core.internal.model.Encoding;
import dev.kiruna.core.internal.model.Fill;
import dev.kiruna.srdb.internal.xtce.xml.Xml;
import dev.kiruna.srdb.internal.xtce.xml.XmlLiterals;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads an ErrorDetectCorrect as the checksum that a field holds. */
public final class ErrorDetectReader {
    private ErrorDetectReader() {}

    /**
     * The checksum over the packet up to the field.
     *
     * @param check a CRC, Checksum, XOR or Parity
     */
    public static Fill of(Xml check, Expr field, Encoding encoding) {
        int skipped = check.integer("bitsFromReference", 0);
        if (!check.get("reference", "start").equals("start") || skipped < 0 || skipped % 8 != 0) {
            throw check.unsupported("a " + check.tag() + " that does not start whole bytes after the start");
        }
        try {
            Algorithm algorithm = algorithm(check, encoding.fixedBits());
            if (!(encoding instanceof Encoding.Int integer) || integer.bits() != algorithm.bits()) {
                throw check.unsupported("a " + check.tag() + " outside an integer of its own width");
            }
            List<Fill.Span> over = skipped == 0
                    ? List.of()
                    : List.of(new Fill.Bytes(Expr.of(skipped / 8), XmlLiterals.call("offset", field)));
            return new Fill.Checksum(algorithm, over, null, false);
        } catch (IllegalArgumentException e) {
            throw check.malformed(String.valueOf(e.getMessage()));
        }
    }

    private static Algorithm algorithm(Xml check, int fieldBits) {
        if (check.is("XOR")) {
            return new Algorithm.Xor(fieldBits);
        }
        if (check.is("Checksum")
                && check.integer("hashSizeInBits", fieldBits) == fieldBits
                && check.name().matches("sum(8|16|24|32)")) {
            return new Algorithm.Sum(Integer.parseInt(check.name().substring(3)), 8);
        }
        Xml polynomial = check.child("Polynomial");
        // XTCE 1.1 gives a polynomial's terms, and says nothing of the initial value.
        if (polynomial == null
                || polynomial.text().isEmpty()
                || !check.get("direction", "mostSignificantBitFirst").startsWith("most")) {
            throw check.unsupported(("this " + check.tag() + " " + check.name()).strip());
        }
        int bits = Math.min(Math.max(check.integer("width", fieldBits), 0), 65);
        return new Algorithm.Crc(
                bits,
                hex(polynomial, bits),
                hex(check.child("InitRemainder"), bits),
                check.flag("reflectData", false),
                check.flag("reflectRemainder", false),
                hex(check.child("FinalXOR"), bits));
    }

    private static long hex(@Nullable Xml element, int bits) {
        return element == null
                ? 0
                : XmlLiterals.lowBits(XmlLiterals.hex(element, element.text()), bits)
                        .longValue();
    }
}
