package dev.kiruna.srdb.internal.xtce.type;

import dev.kiruna.core.DatabaseException;
import dev.kiruna.core.PacketType;
import dev.kiruna.core.PacketView;
import dev.kiruna.core.internal.catalog.Catalog;
import dev.kiruna.core.internal.model.Curve;
import dev.kiruna.core.internal.model.Encoding;
import dev.kiruna.core.internal.model.Info;
import dev.kiruna.core.internal.model.Item;
import dev.kiruna.core.internal.model.Meaning;
import dev.kiruna.core.internal.model.Range;
import dev.kiruna.core.internal.model.Schema;
import dev.kiruna.srdb.internal.xtce.document.RangeSets;
import dev.kiruna.srdb.internal.xtce.document.ScalarType;
import dev.kiruna.srdb.internal.xtce.document.TimeCount;
import dev.kiruna.srdb.internal.xtce.expression.CriteriaReader;
import dev.kiruna.srdb.internal.xtce.expression.PacketScope;
import dev.kiruna.srdb.internal.xtce.xml.Xml;
import dev.kiruna.srdb.internal.xtce.xml.XmlLiterals;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;

/** Reads the text of an initial or assigned value as its field takes it. */
public final class ArgumentValues {
    private ArgumentValues() {}

    public static Object engineering(Preset.One preset, PacketScope.Slot slot) {
        Xml at = preset.at();
        String text = preset.text();
        ScalarType scalar = slot.scalar();
        if (slot.encoding() instanceof Encoding.Octets octets) {
            return octets.charset() != null ? preset.string() : XmlLiterals.hex(at, text);
        }
        if (slot.encoding() instanceof Encoding.Time) {
            return java.time.format.DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(TimeCount.utc(at, text)) + "Z";
        }
        if (!scalar.is("Enumerated") && !scalar.is("Boolean")) {
            return TimeCount.number(at, scalar, text);
        }
        List<Range> meant = scalar.meant(text);
        BigDecimal raw = meant.isEmpty() ? XmlLiterals.tryNumber(text) : CriteriaReader.representative(meant);
        if (raw != null && scalar.labels.isEmpty()) {
            return raw.signum() != 0;
        }
        return scalar.labels.stream()
                .filter(label -> raw != null && CriteriaReader.holds(List.of(label.raw()), raw))
                .findFirst()
                .orElseThrow(() -> at.malformed(scalar.type.name() + " has no label \"" + text + "\""))
                .text();
    }

    /** An assignment gives an engineering value. An integer comes back as a BigDecimal, a real number as a Double. */
    public static Object raw(Preset.One preset, PacketScope.Slot slot, Curve curve) {
        Xml at = preset.at();
        Object value = engineering(preset, slot);
        if (slot.encoding() instanceof Encoding.Octets) {
            return value;
        }
        BigDecimal raw;
        if (value instanceof Boolean flag) {
            raw = flag ? BigDecimal.ONE : BigDecimal.ZERO;
        } else if (!slot.scalar().labels.isEmpty()) {
            raw = CriteriaReader.representative(slot.scalar().labelled((String) value));
        } else if (value instanceof BigDecimal number && curve.equals(Curve.IDENTITY)) {
            raw = number;
        } else if (value instanceof BigDecimal number
                && curve.unnamed() instanceof Curve.Polynomial line
                && line.coefficients().size() == 2
                && line.coefficients().get(1) != 0) {
            raw = number.subtract(BigDecimal.valueOf(line.coefficients().get(0)))
                    .divide(BigDecimal.valueOf(line.coefficients().get(1)), MathContext.DECIMAL128);
            raw = slot.encoding() instanceof Encoding.Int ? raw.setScale(0, RoundingMode.HALF_EVEN) : raw;
        } else {
            raw = inverse(at, slot.encoding(), curve, value);
        }
        if (slot.encoding() instanceof Encoding.Int integer
                && !(XmlLiterals.isWhole(raw) && CriteriaReader.holds(RangeSets.domain(integer), raw))) {
            throw at.malformed(preset.text() + " does not fit the " + integer.bits() + " bits of " + slot.expr());
        }
        return slot.encoding() instanceof Encoding.Real
                ? (Object) raw.doubleValue()
                : raw.setScale(0, RoundingMode.DOWN);
    }

    /** The raw value that the builder gives to a time, or to a value on a curve that is no line. */
    private static BigDecimal inverse(Xml at, Encoding encoding, Curve curve, Object value) {
        Item.Field field = Item.Field.of(Info.of("value", at.origin()), encoding, Meaning.of(curve, ""));
        try {
            PacketType type = Catalog.compile(Schema.ofTrial(field)).packetType("value");
            byte[] bytes = type.newBuilder().set("value", value).build();
            PacketView view = type.newView();
            view.wrap(bytes, 0, bytes.length);
            return XmlLiterals.number(at, String.valueOf(view.toPacket().raw().get("value")));
        } catch (DatabaseException e) {
            throw at.unsupported("an assignment through a calibrator that depends on other values");
        } catch (IllegalArgumentException e) {
            throw at.malformed(String.valueOf(e.getMessage()).replace("value: value: ", ""));
        }
    }
}
