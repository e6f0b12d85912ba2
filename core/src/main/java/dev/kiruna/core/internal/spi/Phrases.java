package dev.kiruna.core.internal.spi;

import dev.kiruna.core.internal.text.GivenValues;
import dev.kiruna.core.internal.text.Words;
import java.time.Duration;
import java.util.Collection;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Pieces of messages, so that the other modules speak as the engine does. */
public final class Phrases {
    private Phrases() {}

    /** A time as its exact number of seconds. */
    public static String seconds(Duration time) {
        return Words.seconds(time);
    }

    /** The first items, with commas. */
    public static String list(Collection<?> items) {
        return Words.list(items);
    }

    /** The same, with each in the given words. */
    public static <T> String list(Collection<T> items, Function<T, String> words) {
        return Words.list(items, words);
    }

    /** "; did you mean A or B?" where some of the known names are near the given one, or else nothing. */
    public static String didYouMean(String given, Collection<String> known) {
        return Words.didYouMean(given, known);
    }

    /** A value, quoted and cut where it is a text. */
    public static String show(@Nullable Object value) {
        return GivenValues.show(value);
    }
}
