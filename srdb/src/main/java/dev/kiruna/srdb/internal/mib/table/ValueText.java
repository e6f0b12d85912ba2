package dev.kiruna.srdb.internal.mib.table;

import dev.kiruna.core.time.Timestamp;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The ways in which a MIB spells numbers and times. Each method gives null for a text that is none. */
public final class ValueText {
    private static final int MAX_DIGITS = 100;
    private static final int MAX_EXPONENT = 400;
    private static final Pattern OCTAL = Pattern.compile("0++[1-7][0-7]++(\\.0)?");
    private static final Pattern ABSOLUTE =
            Pattern.compile("(\\d{4})\\.(\\d{1,3})\\.(\\d\\d)\\.(\\d\\d)\\.(\\d\\d)(\\.\\d{1,9})?");
    private static final Pattern RELATIVE =
            Pattern.compile("([+-]?)(?:(\\d{3,5})\\.)?(\\d\\d)\\.([0-5]\\d)\\.([0-5]\\d(?:\\.\\d{1,9})?)");

    private ValueText() {}

    /** A cell of an integer column, where {@code 0x} starts hex and a leading zero octal. */
    static @Nullable Long integer(String cell) {
        // Exports through a table of real numbers add ".0".
        String text = cell.endsWith(".0") ? cell.substring(0, cell.length() - 2) : cell;
        try {
            boolean octal =
                    text.length() > 1 && text.charAt(0) == '0' && text.chars().allMatch(c -> c >= '0' && c < '8');
            return isHex(text) ? Long.decode(text) : Long.valueOf(text, octal ? 8 : 10);
        } catch (NumberFormatException e) {
            return null;
        }
    }

    /** Whether a leading zero gives an integer cell another value than its digits have in decimal. */
    static boolean differsAsOctal(String cell) {
        return cell.length() > 2 && cell.charAt(0) == '0' && OCTAL.matcher(cell).matches();
    }

    private static boolean isHex(String text) {
        return text.regionMatches(true, 0, "0x", 0, 2);
    }

    /** A number within the range of a double; only a decimal one can have a fraction. */
    public static @Nullable BigDecimal number(String text, int radix) {
        if (text.length() > MAX_DIGITS) {
            return null;
        }
        try {
            if (isHex(text) || radix != 10) {
                return new BigDecimal(
                        isHex(text) ? new BigInteger(text.substring(2), 16) : new BigInteger(text, radix));
            }
            BigDecimal number = new BigDecimal(text);
            return Math.abs((long) number.scale()) <= MAX_EXPONENT && Double.isFinite(number.doubleValue())
                    ? number
                    : null;
        } catch (NumberFormatException e) {
            return null;
        }
    }

    /** The digits of a text in hex, in lower case. */
    public static @Nullable String hex(String text) {
        String digits = (isHex(text) ? text.substring(2) : text).replace(" ", "");
        return digits.chars().allMatch(HexFormat::isHexDigit) ? digits.toLowerCase(Locale.ROOT) : null;
    }

    /** {@code yyyy.ddd.hh.mm.ss[.fraction]}, in UTC. */
    public static @Nullable Timestamp absoluteTime(String text) {
        Matcher time = ABSOLUTE.matcher(text);
        if (!time.matches()) {
            return null;
        }
        try {
            LocalDate day = LocalDate.ofYearDay(Integer.parseInt(time.group(1)), Integer.parseInt(time.group(2)));
            return Timestamp.parse(day + "T" + time.group(3) + ":" + time.group(4) + ":" + time.group(5)
                    + Objects.requireNonNullElse(time.group(6), "") + "Z");
        } catch (DateTimeException | IllegalArgumentException e) {
            return null;
        }
    }

    /** The seconds of {@code ±[ddd.]hh.mm.ss[.fraction]}, or of a plain number. */
    public static @Nullable BigDecimal relativeTime(String text) {
        Matcher time = RELATIVE.matcher(text);
        if (!time.matches()) {
            return number(text, 10);
        }
        long days = time.group(2) == null ? 0 : Long.parseLong(time.group(2));
        long minutes = (24 * days + Long.parseLong(time.group(3))) * 60 + Long.parseLong(time.group(4));
        BigDecimal seconds = new BigDecimal(time.group(5)).add(BigDecimal.valueOf(60 * minutes));
        return time.group(1).equals("-") ? seconds.negate() : seconds;
    }
}
