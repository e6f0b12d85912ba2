package dev.kiruna.srdb.internal.xtce.document;

import dev.kiruna.core.internal.model.Curve;
import dev.kiruna.core.internal.model.Range;
import dev.kiruna.srdb.internal.xtce.xml.Xml;
import dev.kiruna.srdb.internal.xtce.xml.XmlLiterals;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What a simple type says without regard to the packet around it. */
public final class ScalarType {
    private static final Pattern ZEROS = Pattern.compile("\\.0*$");

    public final Xml type;
    public final String kind;

    /** The data encoding's element; null in a type for values that are never sent. */
    public final @Nullable Xml data;

    /** The texts of an enumeration, or of a boolean that has its own. */
    public final List<Curve.Label> labels;

    public final String unit;

    /** Whether its size, calibration or alarms depend on other parameters. */
    final boolean refersToOthers;

    ScalarType(Xml type, XtceDocument document) {
        this.type = type;
        this.kind = GrammarCheck.kind(type);
        if (!GrammarCheck.isRead(type.tag())) {
            throw type.unsupported(type.tag());
        }
        Xml time = type.child("Encoding");
        this.data = (time == null ? type : time)
                .children().stream()
                        .filter(child -> child.tag().endsWith("DataEncoding"))
                        .findFirst()
                        .orElse(null);
        this.labels = readLabels(document);
        if (data != null && statesCalibrator() && !hasCalibrator()) {
            document.warn(data, type.name() + " takes its labels from the raw value, so its calibrator is not used");
        }
        this.refersToOthers = refers(type);
        this.unit = type.within("UnitSet").stream()
                .filter(one -> one.get("form", "calibrated").equals("calibrated"))
                .map(ScalarType::unit)
                .collect(Collectors.joining(" "))
                .strip();
    }

    public boolean is(String name) {
        return kind.equals(name);
    }

    public boolean isTime() {
        return kind.endsWith("Time");
    }

    /** Whether a calibrator applies. The values of an enumeration or boolean are raw, whatever its encoding holds. */
    public boolean hasCalibrator() {
        return statesCalibrator() && !is("Enumerated") && !is("Boolean");
    }

    private boolean statesCalibrator() {
        return data != null && (data.child("DefaultCalibrator") != null || data.child("ContextCalibratorList") != null);
    }

    /** The raw values with this label. */
    public List<Range> labelled(String text) {
        return RangeSets.labelled(labels, text);
    }

    /** The raw values that a label or a word for true or false stands for; none if the text is neither. */
    public List<Range> meant(String text) {
        List<Range> values = labelled(text);
        if (values.isEmpty()) {
            values = labelled(text.strip());
        }
        Boolean flag = (values.isEmpty() && is("Boolean")) ? XmlLiterals.flag(text) : null;
        return flag == null ? values : RangeSets.comparing(flag ? "!=" : "==", BigDecimal.ZERO);
    }

    private List<Curve.Label> readLabels(XtceDocument document) {
        if (is("Boolean")) {
            String zero = type.get("zeroStringValue", "False");
            String one = type.get("oneStringValue", "True");
            return zero.equalsIgnoreCase("false") && one.equalsIgnoreCase("true")
                    ? List.of()
                    : List.of(
                            new Curve.Label(Range.of(0), zero),
                            new Curve.Label(new Range(BigDecimal.ONE, null), one),
                            new Curve.Label(new Range(null, BigDecimal.ONE.negate()), one));
        }
        List<Curve.Label> all = new ArrayList<>();
        for (Xml entry : type.within("EnumerationList")) {
            BigDecimal min = entry.number("value");
            BigDecimal max = entry.get("maxValue") == null ? min : entry.number("maxValue");
            if (max.compareTo(min) < 0) {
                throw entry.malformed("maxValue " + max + " is below value " + min);
            }
            if (entry.required("label").isEmpty()) {
                document.warn(entry, "the label is empty, so this value stays a number");
            } else {
                all.add(new Curve.Label(new Range(min, max), entry.required("label")));
            }
        }
        return all;
    }

    private static boolean refers(Xml element) {
        return element.get("parameterRef") != null
                || element.get("argumentRef") != null
                || element.children().stream().anyMatch(ScalarType::refers);
    }

    private static String unit(Xml unit) {
        String power = ZEROS.matcher(unit.get("power", "1")).replaceFirst("");
        String factor = ZEROS.matcher(unit.get("factor", "1")).replaceFirst("");
        return (factor.equals("1") ? "" : factor + " ") + unit.text() + (power.equals("1") ? "" : "^" + power);
    }
}
