package dev.kiruna.srdb.internal.clock;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.Month;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A date and a time of day, as kernels, people and spreadsheets write them. Nothing is guessed: a year has four digits, and
 * the caller says how to read {@code 01/02/2024}.
 *
 * @param minutes since the day's start; outside the day where a zone's offset was taken off
 * @param seconds with two digits and any decimals; empty where the text has none
 * @param hasClock whether the text has hours and minutes
 */
record WrittenDate(LocalDate day, int minutes, String seconds, boolean hasClock) {
    private static final Pattern CLOCK =
            Pattern.compile("(?<![\\d:])(\\d\\d?):(\\d\\d)(?::(\\d\\d?)(?:[.,](\\d{0,30}))?)?"
                    + " ?(?:([AP])\\.?M\\.?)? ?(?:Z|UTC|GMT)? ?(?:([-+])([01]\\d)(?::?([0-5]\\d))?)?$");
    private static final Pattern WEEKDAY = Pattern.compile("^(MON|TUE|WED|THU|FRI|SAT|SUN)[A-Z]*,? ");
    private static final String YEAR = "\\d{4}";
    private static final String SMALL = "\\d\\d?";
    private static final int LONGEST = 100;

    /**
     * Reads the text.
     *
     * @param dayFirst whether {@code 01/02/2024} is in February
     * @throws IllegalArgumentException with the cause, if it is no date
     */
    static WrittenDate of(String given, boolean dayFirst) {
        if (given.length() > LONGEST) {
            throw new IllegalArgumentException("it is too long for a date");
        }
        String text = given.toUpperCase(Locale.ROOT).replaceAll("\\h+", " ").replace('\u2212', '-');
        text = WEEKDAY.matcher(text).replaceFirst("");
        Matcher clock = CLOCK.matcher(text);
        if (!clock.find()) {
            return new WrittenDate(day(text, dayFirst), 0, "", false);
        }
        int hour = number(clock.group(1));
        int minute = number(clock.group(2));
        if (minute > 59 || (clock.group(5) == null ? hour > 23 : (hour < 1 || hour > 12))) {
            throw new IllegalArgumentException("no day has that hour and minute");
        }
        if (clock.group(5) != null) {
            hour = (hour % 12) + (clock.group(5).equals("P") ? 12 : 0);
        }
        int offset = (60 * number(clock.group(7)) + number(clock.group(8))) * ("-".equals(clock.group(6)) ? -1 : 1);
        String decimals = clock.group(4) == null || clock.group(4).isEmpty() ? "" : "." + clock.group(4);
        String seconds =
                clock.group(3) == null ? "" : "0".repeat(2 - clock.group(3).length()) + clock.group(3);
        String date = text.substring(0, clock.start()).replaceFirst("(?<=\\d)T$", "");
        return new WrittenDate(day(date, dayFirst), 60 * hour + minute - offset, seconds + decimals, true);
    }

    private static LocalDate day(String text, boolean dayFirst) {
        String[] parts = text.replaceAll("(?<=\\d)(ST|ND|RD|TH)\\b", "").split("[-/., _]+");
        try {
            if (parts.length == 2 && parts[0].matches(YEAR) && parts[1].matches("\\d{3}")) {
                return LocalDate.ofYearDay(number(parts[0]), number(parts[1]));
            }
            if (parts.length == 3 && parts[0].matches(YEAR) && parts[2].matches(SMALL)) {
                return LocalDate.of(number(parts[0]), month(parts[1]), number(parts[2]));
            }
            if (parts.length == 3 && parts[2].matches(YEAR)) {
                // No country writes the month first with full stops.
                boolean monthSecond =
                        parts[0].matches(SMALL) && (dayFirst || text.contains(".") || !parts[1].matches(SMALL));
                String day = parts[monthSecond ? 0 : 1];
                if (day.matches(SMALL)) {
                    return LocalDate.of(number(parts[2]), month(parts[monthSecond ? 1 : 0]), number(day));
                }
            }
        } catch (DateTimeException e) {
            throw new IllegalArgumentException("the calendar has no such day", e);
        }
        throw new IllegalArgumentException("expected a date with a year of four digits, such as 2024-01-31T12:00:00.5");
    }

    private static int month(String text) {
        if (text.matches(SMALL)) {
            return number(text);
        }
        for (Month month : Month.values()) {
            if (text.length() >= 3 && month.name().startsWith(text)) {
                return month.getValue();
            }
        }
        throw new IllegalArgumentException(text + " is no month");
    }

    private static int number(@Nullable String digits) {
        return digits == null ? 0 : Integer.parseInt(digits);
    }
}
