package dev.kiruna.core.internal.text;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Pieces of messages. */
public final class Words {
    private static final int MOST_LISTED = 24;
    private static final int LONGEST_COMPARED = 200;

    private Words() {}

    /** A time as its exact number of seconds. */
    public static String seconds(Duration time) {
        return BigDecimal.valueOf(time.getSeconds())
                .add(BigDecimal.valueOf(time.getNano(), 9))
                .stripTrailingZeros()
                .toPlainString();
    }

    /** A number without a needless {@code .0}. */
    public static String number(double value) {
        return value == Math.rint(value) && Math.abs(value) < 1e15
                ? Long.toString((long) value)
                : Double.toString(value);
    }

    /** The first items, with commas. */
    public static String list(Collection<?> items) {
        return list(items, String::valueOf);
    }

    /** The same, with each in the given words. */
    public static <T> String list(Collection<T> items, Function<T, String> words) {
        String listed = items.stream().limit(MOST_LISTED).map(words).collect(Collectors.joining(", "));
        return items.size() <= MOST_LISTED ? listed : listed + " and " + (items.size() - MOST_LISTED) + " more";
    }

    /** "; did you mean A or B?" where some of the known names are near the given one, or else nothing. */
    public static String didYouMean(String given, Collection<String> known) {
        if (given.length() > LONGEST_COMPARED) {
            return "";
        }
        String wanted = given.toLowerCase(Locale.ROOT);
        int reach = Math.max(1, Math.min(3, wanted.length() / 2));
        Map<Integer, Set<String>> byDistance = new TreeMap<>();
        for (String name : known) {
            String other = name.toLowerCase(Locale.ROOT);
            int distance = Math.abs(other.length() - wanted.length()) > reach ? reach + 1 : distance(wanted, other);
            if (distance <= reach || (wanted.length() >= 3 && other.contains(wanted))) {
                byDistance
                        .computeIfAbsent(Math.min(distance, reach + 1), key -> new LinkedHashSet<>())
                        .add(name);
            }
        }
        return byDistance.values().stream()
                .findFirst()
                .map(names -> "; did you mean " + names.stream().limit(3).collect(Collectors.joining(" or ")) + "?")
                .orElse("");
    }

    private static int distance(String one, String other) {
        int[] row = IntStream.rangeClosed(0, other.length()).toArray();
        for (int i = 0; i < one.length(); i++) {
            int diagonal = row[0]++;
            for (int j = 0; j < other.length(); j++) {
                int replaced = diagonal + (one.charAt(i) == other.charAt(j) ? 0 : 1);
                diagonal = row[j + 1];
                row[j + 1] = Math.min(replaced, Math.min(row[j], diagonal) + 1);
            }
        }
        return row[other.length()];
    }
}
