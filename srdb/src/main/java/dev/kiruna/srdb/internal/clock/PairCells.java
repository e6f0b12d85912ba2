package dev.kiruna.srdb.internal.clock;

import dev.kiruna.core.time.LeapSeconds;
import dev.kiruna.core.time.Timestamp;
import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.util.regex.Pattern;

/** Reads the cells of a table of pairs as seconds. Each method throws {@link IllegalArgumentException} with the cause. */
final class PairCells {
    private static final Pattern WITH_POINT = number("\\.", ",");
    private static final Pattern WITH_COMMA = number(",", "\\.");
    private static final BigDecimal FARTHEST = new BigDecimal("9e9");

    private PairCells() {}

    private static Pattern number(String decimal, String group) {
        String grouped = "[1-9]\\d{0,2}(?:[" + group + "'\u2019\\h]\\d{3}){1,4}|[1-9]\\d?(?:" + group + "\\d\\d){1,4}"
                + group + "\\d{3}";
        return Pattern.compile("[-+]?(?=" + decimal + "?\\d)(?:\\d{0,20}|" + grouped + ")(?:" + decimal
                + "\\d{0,30})?(?:[eE][-+]?\\d\\d?)?");
    }

    static BigDecimal count(String cell, boolean decimalComma) {
        String text = cell.replace('\u2212', '-');
        if (!(decimalComma ? WITH_COMMA : WITH_POINT).matcher(text).matches()) {
            throw new IllegalArgumentException("expected the count in seconds, such as 660096003.5");
        }
        BigDecimal count = new BigDecimal(
                text.replaceAll(decimalComma ? "[^-\\d,eE]" : "[^-\\d.eE]", "").replace(',', '.'));
        if (count.scale() < 0 && count.signum() != 0) {
            throw new IllegalArgumentException(
                    "a spreadsheet may have cut its last digits; format the column as a number, and save it again");
        }
        if (count.abs().compareTo(FARTHEST) > 0) {
            throw new IllegalArgumentException("that is more than 285 years; expected seconds, not ticks");
        }
        return count;
    }

    /** The seconds since 1970-01-01T00:00:00 TAI. */
    static BigDecimal taiSeconds(String cell, boolean dayFirst, LeapSeconds leaps) {
        if (cell.matches("\\d{5}([.,]\\d+)?")) {
            throw new IllegalArgumentException("days of no stated epoch; format the column as yyyy-mm-dd hh:mm:ss.000");
        }
        WrittenDate date = WrittenDate.of(cell, dayFirst);
        if (date.seconds().isEmpty() && !cell.matches(date.hasClock() ? ".*\\dT\\d.*" : "\\d{4}-[-\\d]+")) {
            throw new IllegalArgumentException(
                    "a spreadsheet may have dropped its seconds; format the column as yyyy-mm-dd hh:mm:ss.000");
        }
        LocalDateTime minute = date.day().atStartOfDay().plusMinutes(date.minutes());
        if (minute.getYear() < 1700 || minute.getYear() > 2250) {
            throw new IllegalArgumentException("expected a year from 1700 to 2250");
        }
        Timestamp time;
        try {
            time = Timestamp.parse(minute + ":" + (date.seconds().isEmpty() ? "00" : date.seconds()), leaps);
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException("by the leap-second table, that minute has no such second", e);
        }
        return BigDecimal.valueOf(time.taiSeconds()).add(BigDecimal.valueOf(time.attoseconds(), 18));
    }
}
