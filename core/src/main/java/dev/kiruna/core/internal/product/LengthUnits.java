package dev.kiruna.core.internal.product;

import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The units of length and speed that an orbit may come in. */
final class LengthUnits {
    /** Symbols keep their case, since Mm is not mm. */
    private static final Map<String, Double> PER_KILOMETRE =
            Map.of("km", 1.0, "m", 1e3, "dm", 1e4, "cm", 1e5, "mm", 1e6, "ft", 1e3 / 0.3048);

    private static final Map<String, String> PREFIXES =
            Map.of("kilo", "km", "", "m", "deci", "dm", "centi", "cm", "milli", "mm");
    private static final Pattern SPELLED = Pattern.compile("(kilo|deci|centi|milli|)met(?:er|re)s?");
    private static final Pattern SPEED =
            Pattern.compile("(.+?)(?:(?: */ *| per )(?:s|(?i:sec|second))|[ .*·]s(?:\\^?-1|⁻¹))");

    private LengthUnits() {}

    /** How many of this unit make a kilometre, or a kilometre a second; NaN if it is unknown. */
    static double perKilometre(String unit, boolean speed) {
        String length = unit.strip();
        if (speed) {
            Matcher parts = SPEED.matcher(length);
            if (!parts.matches()) {
                return Double.NaN;
            }
            length = parts.group(1);
        }
        Matcher spelled = SPELLED.matcher(length.toLowerCase(Locale.ROOT));
        return PER_KILOMETRE.getOrDefault(spelled.matches() ? PREFIXES.get(spelled.group(1)) : length, Double.NaN);
    }
}
