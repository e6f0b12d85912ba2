package dev.kiruna.srdb.internal.mib.table;

import dev.kiruna.core.internal.checksum.Algorithm;
import dev.kiruna.core.internal.model.Origin;
import dev.kiruna.core.time.TimeScale;
import dev.kiruna.srdb.internal.load.Problems;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a MIB does not hold: the options of a load, and their defaults. */
public final class MibOptions {
    private static final String EXTENSIONS = "extensions";

    public static final Set<String> NAMES = Set.of(
            "pus",
            "service_offset",
            "time_offset",
            "time_pfc",
            "epoch",
            "timescale",
            "tm_checksum",
            "tc_checksum",
            "length_prefix",
            EXTENSIONS);

    private static final String DEFAULT_EPOCH = "2000-01-01";

    public final boolean isPusC;
    public final int serviceOffset;
    public final int timeOffset;

    /** The PFC of the header's time, or 0 for none. */
    public final int timePfc;

    public final LocalDateTime epoch;
    public final TimeScale timescale;
    public final @Nullable Algorithm tmChecksum;
    public final @Nullable Algorithm tcChecksum;

    /** The bits of the length before a string of variable size. */
    public final int lengthPrefix;

    private final Map<String, String> options;
    private final Origin origin;
    private final Problems problems;

    public MibOptions(Map<String, String> options, boolean commandsArePusC, Origin origin, Problems problems) {
        this.options = options;
        this.origin = origin;
        this.problems = problems;
        isPusC = word("pus", commandsArePusC ? "C" : "A", "A", "C").equals("C");
        serviceOffset = integer("service_offset", 7, 6, 255);
        timeOffset = integer("time_offset", serviceOffset + (isPusC ? 6 : 3), 6, 255);
        timePfc = "none".equalsIgnoreCase(options.get("time_pfc")) ? 0 : integer("time_pfc", 17, 1, 30);
        if (timePfc > 18 && timePfc < 30) {
            refuse("time_pfc", "1 to 18, 30 or none");
        }
        epoch = epoch();
        timescale = TimeScale.valueOf(word("timescale", "UTC", "UTC", "TAI", "GPS"));
        tmChecksum = checksum("tm_checksum");
        tcChecksum = checksum("tc_checksum");
        lengthPrefix = Integer.parseInt(word("length_prefix", "16", "0", "8", "16", "32"));
        word(EXTENSIONS, "refuse", "refuse", "ignore");
    }

    /** This option is needed before any table is read. */
    public static boolean ignoresExtensions(Map<String, String> options) {
        return "ignore".equalsIgnoreCase(options.get(EXTENSIONS));
    }

    public boolean isGiven(String option) {
        return options.containsKey(option);
    }

    private void refuse(String option, String expected) {
        problems.error(origin, "the option " + option + " is \"" + options.get(option) + "\"; expected " + expected);
    }

    private String word(String option, String fallback, String... words) {
        String given = options.getOrDefault(option, fallback);
        for (String word : words) {
            if (word.equalsIgnoreCase(given)) {
                return word;
            }
        }
        refuse(option, "one of " + String.join(", ", words));
        return fallback;
    }

    private int integer(String option, int fallback, int min, int max) {
        String given = options.get(option);
        int value = given != null && given.matches("\\d{1,3}") ? Integer.parseInt(given) : -1;
        if (value >= min && value <= max) {
            return value;
        } else if (given != null) {
            refuse(option, "an integer from " + min + " to " + max);
        }
        return fallback;
    }

    private @Nullable Algorithm checksum(String option) {
        return switch (word(option, "crc", "crc", "iso", "none")) {
            case "crc" -> Algorithm.Crc.CCITT;
            case "iso" -> new Algorithm.Iso();
            default -> null;
        };
    }

    private LocalDateTime epoch() {
        String text =
                options.getOrDefault("epoch", DEFAULT_EPOCH).replace(' ', 'T').replaceFirst("Z$", "");
        try {
            return text.contains("T")
                    ? LocalDateTime.parse(text)
                    : LocalDate.parse(text).atStartOfDay();
        } catch (DateTimeException e) {
            refuse("epoch", "a date such as 1980-01-06, or a date and time such as 2000-01-01T11:58:55.816");
            return LocalDate.parse(DEFAULT_EPOCH).atStartOfDay();
        }
    }
}
