package dev.kiruna.srdb.internal.csv;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import dev.kiruna.core.internal.model.Curve;
import dev.kiruna.core.internal.model.Encoding;
import dev.kiruna.core.internal.model.Range;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Reads the column {@code calibration}: a JSON object of labels by raw value, or of coefficients by power. */
final class CalibrationCell {
    private static final String COLUMN = "calibration";
    private static final int MAX_POWER = 15;
    private static final JsonFactory JSON =
            JsonFactory.builder().enable(JsonReadFeature.ALLOW_SINGLE_QUOTES).build();

    private CalibrationCell() {}

    static Curve read(CsvRow line, Encoding encoding) {
        Curve curve = parse(line.get(COLUMN));
        if (curve == null) {
            line.expected(
                    COLUMN,
                    "labels by raw value, as in {\"0\":\"OFF\",\"1\":\"ON\"}, or coefficients by power up to "
                            + MAX_POWER + ", as in {\"0\":20,\"1\":0.5}");
        } else if (encoding instanceof Encoding.Octets && !(curve instanceof Curve.Identity)) {
            line.expected(COLUMN, "nothing for text or bytes");
        } else {
            return curve;
        }
        return Curve.IDENTITY;
    }

    private static @Nullable Curve parse(String cell) {
        Map<Long, String> labels = new LinkedHashMap<>();
        TreeMap<Long, Double> terms = new TreeMap<>();
        try (JsonParser json = JSON.createParser(cell)) {
            if (json.nextToken() != JsonToken.START_OBJECT) {
                return null;
            }
            for (String name = json.nextFieldName(); name != null; name = json.nextFieldName()) {
                long key = Long.parseLong(name.strip());
                JsonToken value = json.nextToken();
                boolean taken = value == JsonToken.VALUE_STRING
                        ? labels.put(key, json.getText()) == null
                        : value != null && value.isNumeric() && terms.put(key, json.getDoubleValue()) == null;
                if (!taken) {
                    return null;
                }
            }
            return json.nextToken() == null ? curve(labels, terms) : null;
        } catch (IOException | NumberFormatException e) {
            return null;
        }
    }

    private static @Nullable Curve curve(Map<Long, String> labels, TreeMap<Long, Double> terms) {
        if (terms.isEmpty()) {
            List<Curve.Label> entries = new ArrayList<>();
            labels.forEach((raw, text) -> entries.add(new Curve.Label(Range.of(raw), text)));
            return entries.isEmpty() ? Curve.IDENTITY : new Curve.Labels(entries);
        }
        if (!labels.isEmpty()
                || terms.firstKey() < 0
                || terms.lastKey() > MAX_POWER
                || !terms.values().stream().allMatch(Double::isFinite)) {
            return null;
        }
        List<Double> coefficients =
                new ArrayList<>(Collections.nCopies(Math.max(2, terms.lastKey().intValue() + 1), 0.0));
        terms.forEach((power, coefficient) -> coefficients.set(power.intValue(), coefficient));
        return new Curve.Polynomial(coefficients);
    }
}
