package dev.kiruna.report.internal.text;

import dev.kiruna.codecs.stream.CountBreak.Kind;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.function.ToLongFunction;

/** How the breaks in a count of packets or frames are named. */
public final class BreakWords {
    private BreakWords() {}

    /** As in JSON. */
    public static String key(Kind kind) {
        return kind.name().toLowerCase(Locale.ROOT);
    }

    /** For people. */
    public static String name(Kind kind) {
        return words(kind, "");
    }

    /** Such as "2 steps back, 1 restart", without the gaps; empty if there is no such break. */
    public static String tally(ToLongFunction<Kind> counts) {
        StringJoiner all = new StringJoiner(", ");
        for (Kind kind : Kind.values()) {
            long count = counts.applyAsLong(kind);
            if (kind != Kind.GAP && count > 0) {
                all.add(count + " " + words(kind, count == 1 ? "" : "s"));
            }
        }
        return all.toString();
    }

    private static String words(Kind kind, String plural) {
        return switch (kind) {
            case GAP -> "gap" + plural;
            case STEP_BACK -> "step" + plural + " back";
            case RESTART -> "restart" + plural;
            case STUCK -> "stuck count" + plural;
            case UNCLEAR -> "unclear jump" + plural + " (a gap or a step back)";
        };
    }
}
