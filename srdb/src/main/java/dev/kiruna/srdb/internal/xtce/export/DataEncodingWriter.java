package dev.kiruna.srdb.internal.xtce.export;

import dev.kiruna.core.internal.checksum.Algorithm;
import dev.kiruna.core.internal.expr.Expr;
import dev.kiruna.core.internal.model.Curve;
import dev.kiruna.core.internal.model.Encoding;
import dev.kiruna.core.internal.model.Fill;
import dev.kiruna.core.internal.model.Order;
import dev.kiruna.srdb.internal.xtce.xml.XmlLiterals;
import java.nio.charset.Charset;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Writes data encodings, with their checksums and calibrators. */
record DataEncodingWriter(ExportedDefinition subject, ItemSymbols.Symbol symbol) {

    /** An integer, float or boolean. */
    static XmlTag number(Encoding encoding) {
        if (encoding instanceof Encoding.Real real) {
            String format = real.format() == Encoding.RealFormat.IEEE_754 ? "IEEE754_1985" : "MILSTD_1750A";
            return ordered(
                    new XmlTag("FloatDataEncoding", "encoding", format, "sizeInBits", real.bits()), real.order());
        }
        Encoding.Int integer = encoding instanceof Encoding.Int given
                ? given
                : new Encoding.Int(encoding.fixedBits(), Encoding.IntFormat.UNSIGNED, encoding.order());
        String format = XmlLiterals.word(integer.format());
        if (!integer.order().bytes().isEmpty() && integer.bits() % 8 != 0) {
            throw new Inexpressible("a byte order for bits that are no whole bytes");
        }
        return ordered(
                new XmlTag("IntegerDataEncoding", "encoding", format, "sizeInBits", integer.bits()), integer.order());
    }

    private static XmlTag ordered(XmlTag tag, Order order) {
        if (order.reversed()) {
            throw new Inexpressible("reversed bits, as tools disagree on bitOrder");
        } else if (order.lsbFirst()) {
            return tag.set("byteOrder", "leastSignificantByteFirst");
        }
        int count = order.bytes().size();
        if (count == 0) {
            return tag;
        }
        String digits =
                order.bytes().stream().map(rank -> String.valueOf(count - rank)).collect(Collectors.joining(","));
        return tag.set("byteOrder", order.equals(Order.little(8 * count)) ? "leastSignificantByteFirst" : digits);
    }

    /** Bytes or a string of so many bits, or of as many as its prefix or terminator says. */
    XmlTag octets(Encoding.Octets octets, @Nullable Expr bits) {
        Charset charset = octets.charset();
        if (charset == null
                && bits != null
                && octets.prefixBits() == 0
                && octets.terminator().isEmpty()) {
            return new XmlTag("BinaryDataEncoding")
                    .add(LinearForm.into(new XmlTag("SizeInBits"), bits, subject, symbol.scope));
        }
        // Only a string encoding has a prefix or terminator; in Latin-1, its characters are the bytes.
        String name = charset == null ? "ISO-8859-1" : charset.name().replace("windows", "Windows");
        if (!name.matches("US-ASCII|ISO-8859-1|Windows-1252|UTF-8|UTF-(16|32)([LB]E)?")) {
            throw new Inexpressible("the character set " + name);
        }
        XmlTag size = new XmlTag("Variable", "maxSizeInBits", 8 << 16);
        if (bits == null) {
            // XTCE 1.2 demands a size here; this is the placeholder that databases for Yamcs use.
            size.add(new XmlTag("DynamicValue")
                    .add(new XmlTag("ParameterInstanceRef", "parameterRef", "_yamcs_ignore")));
        } else if (LinearForm.constant(bits) != null) {
            size = new XmlTag("SizeInBits").add(LinearForm.into(new XmlTag("Fixed"), bits, subject, symbol.scope));
        } else {
            LinearForm.into(size, bits, subject, symbol.scope);
        }
        if (octets.prefixBits() > 0) {
            size.add(new XmlTag("LeadingSize", "sizeInBitsOfSizeTag", octets.prefixBits()));
        } else if (!octets.terminator().isEmpty()) {
            size.add(XmlTag.text("TerminationChar", octets.terminator()));
        }
        if (octets.marked()) {
            String order = name.endsWith("LE") ? "leastSignificantByteFirst" : null;
            return new XmlTag("StringDataEncoding", "encoding", name.substring(0, 6), "byteOrder", order).add(size);
        }
        // Without its order, XTCE's name asks for a byte-order mark in a command.
        boolean bare = subject.command && name.matches("UTF-(16|32)");
        return new XmlTag("StringDataEncoding", "encoding", bare ? name + "BE" : name).add(size);
    }

    @Nullable
    XmlTag checksum(Fill.Checksum checksum) {
        Algorithm algorithm = checksum.algorithm();
        XmlTag check = null;
        if (algorithm instanceof Algorithm.Crc crc) {
            int digits = (crc.bits() + 7) / 8 * 2;
            check = new XmlTag("CRC", "width", crc.bits())
                    .set("reflectData", crc.reflectIn())
                    .set("reflectRemainder", crc.reflectOut())
                    .add(XmlTag.text("Polynomial", HexFormat.of().toHexDigits(crc.polynomial(), digits)))
                    .add(XmlTag.text("InitRemainder", HexFormat.of().toHexDigits(crc.initial(), digits)))
                    .add(XmlTag.text("FinalXOR", HexFormat.of().toHexDigits(crc.xorOut(), digits)));
        } else if (algorithm instanceof Algorithm.Sum sum
                && sum.wordBits() == 8
                && sum.bits() % 8 == 0
                && sum.bits() <= 32) {
            check = new XmlTag("Checksum", "name", "sum" + sum.bits());
        }
        if (check == null || checksum.when() != null || !checksum.over().isEmpty() || checksum.lenient()) {
            subject.lose("a checksum that is optional, partial or of another kind is a plain field", symbol);
            return null;
        }
        return new XmlTag("ErrorDetectCorrect").add(check.set("bitsFromReference", 0));
    }

    /** The DefaultCalibrator and ContextCalibratorList of a numerical curve. */
    List<XmlTag> calibrators(Curve curve) {
        if (!(curve.unnamed() instanceof Curve.Contexts contexts)) {
            return List.of(new XmlTag("DefaultCalibrator").add(calibrator(curve)));
        }
        if (subject.command) {
            throw new Inexpressible("a calibration that depends on another argument");
        }
        XmlTag list = new XmlTag("ContextCalibratorList");
        for (Curve.Context context : contexts.contexts()) {
            list.add(new XmlTag("ContextCalibrator")
                    .add(new ConditionWriter(subject, symbol.scope).match("ContextMatch", context.when()))
                    .add(new XmlTag("Calibrator").add(calibrator(context.curve()))));
        }
        Curve otherwise = contexts.otherwise();
        Curve noValue = new Curve.Formula(Expr.parse("1 / ($raw * 0)"));
        return List.of(new XmlTag("DefaultCalibrator").add(calibrator(otherwise == null ? noValue : otherwise)), list);
    }

    private XmlTag calibrator(Curve named) {
        Curve curve = named.unnamed().equals(Curve.IDENTITY) ? Curve.linear(1, 0) : named.unnamed();
        if (curve instanceof Curve.Polynomial polynomial) {
            XmlTag tag = new XmlTag("PolynomialCalibrator");
            for (int i = 0; i < polynomial.coefficients().size(); i++) {
                tag.add(new XmlTag(
                        "Term", "coefficient", polynomial.coefficients().get(i), "exponent", i));
            }
            return tag;
        }
        if (curve instanceof Curve.Points points && points.points().size() > 1) {
            XmlTag tag = new XmlTag(
                    "SplineCalibrator", "order", points.steps() ? 0 : 1, "extrapolate", points.extrapolate());
            points.points()
                    .forEach(point ->
                            tag.add(new XmlTag("SplinePoint", "raw", point.raw(), "calibrated", point.value())));
            return tag;
        }
        if (curve instanceof Curve.Formula || curve instanceof Curve.Logarithmic) {
            return MathOperationWriter.calibrator(MathOperationWriter.of(curve), subject, symbol.scope);
        }
        throw new Inexpressible("labels that depend on a context, nested contexts, or a curve of one point");
    }
}
