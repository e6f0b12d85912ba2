package dev.kiruna.srdb.internal.extract;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A number that was rounded to fit a column of nine characters, as in {@code -2.15E+09} or {@code 2147483.6}. */
record PrintedNumber(String text, BigDecimal value) {
    private static final int COLUMN_CHARS = 9;
    private static final int FEWEST_DIGITS = 3;
    private static final Pattern FORM =
            Pattern.compile("[-+]?(\\d{1,20}(\\.\\d{0,20})?|\\.\\d{1,20})([eE][-+]?\\d{1,2})?");

    static @Nullable PrintedNumber parse(String text) {
        return FORM.matcher(text).matches() ? new PrintedNumber(text, new BigDecimal(text)) : null;
    }

    boolean hasExponent() {
        return text.indexOf('E') >= 0 || text.indexOf('e') >= 0;
    }

    /** Whether this is how that number would be printed. Trailing zeros are left off, so a short text is no vaguer. */
    boolean couldBe(BigDecimal exact) {
        int decimals;
        if (hasExponent()) {
            decimals = value.scale() + Math.max(0, FEWEST_DIGITS - value.precision());
        } else if (value.signum() == 0) {
            return exact.signum() == 0;
        } else {
            int before = text.indexOf('.') < 0 ? text.length() : text.indexOf('.');
            decimals = Math.max(value.scale(), COLUMN_CHARS - before - 1);
        }
        return exact.subtract(value).abs().compareTo(BigDecimal.valueOf(5, decimals + 1)) <= 0;
    }

    /** The number in few digits, for a message. */
    static String brief(BigDecimal number) {
        BigDecimal rounded = number.round(new MathContext(12)).stripTrailingZeros();
        return rounded.scale() < 0 ? rounded.toPlainString() : rounded.toString();
    }
}
