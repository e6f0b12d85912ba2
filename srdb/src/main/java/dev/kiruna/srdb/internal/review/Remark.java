package dev.kiruna.srdb.internal.review;

import dev.kiruna.core.internal.model.Origin;
import dev.kiruna.core.internal.plan.Plan;
import java.util.Collection;
import java.util.Locale;
import java.util.stream.Collectors;

/**
 * One finding of {@link Lint}.
 *
 * @param warning whether it is likely a mistake; otherwise it is a note on something that is often meant
 */
public record Remark(Origin origin, boolean warning, Topic topic, String message) {
    /** What a remark is about. */
    public enum Topic {
        LOAD,
        OVERLAP,
        GAP,
        LENGTH,
        AMBIGUOUS,
        UNREACHABLE,
        COVERAGE,
        INVERSE,
        ARITHMETIC
    }

    /** A remark at the place of a definition as a whole. */
    static Remark on(Plan plan, boolean warning, Topic topic, String message) {
        return new Remark(plan.definition().info().origin(), warning, topic, message);
    }

    @Override
    public String toString() {
        return origin.say(
                (warning ? "warning" : "note") + " [" + topic.name().toLowerCase(Locale.ROOT) + "] " + message);
    }

    /** The first few of many names. */
    static String some(Collection<String> names) {
        int shown = 5;
        return names.stream().limit(shown).collect(Collectors.joining(", "))
                + (names.size() > shown ? " and " + (names.size() - shown) + " more" : "");
    }
}
