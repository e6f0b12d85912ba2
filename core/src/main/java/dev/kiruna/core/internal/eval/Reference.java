package dev.kiruna.core.internal.eval;

import dev.kiruna.core.internal.plan.Cursor;
import dev.kiruna.core.internal.plan.Environment;
import java.util.List;

/**
 * A value of an earlier packet that a plan reads.
 *
 * @param index its position among the plan's
 * @param depth how many values before the latest it is
 * @param start stands for the value before the first; nothing changes it
 */
public record Reference(int index, Source source, int depth, HeldValue start) {
    /** The index of one that a rule of a command reads. It belongs to no plan, and a {@link Giver} gives it. */
    public static final int IN_A_RULE = -1;

    private static final HeldValue NOTHING = new HeldValue();

    /**
     * The parameter that is read.
     *
     * @param packet the type that holds it at its top level; empty for any type, and any depth
     * @param names what it, or the group or array around it, is called
     * @param steps from there: a {@link String} for a member, and an {@link Integer} for an element
     */
    public record Source(String packet, List<String> names, List<Object> steps) {
        /** The steps as an expression spells them. */
        public String tail() {
            StringBuilder tail = new StringBuilder();
            for (Object step : steps) {
                tail.append(step instanceof Integer ? "[" + step + "]" : "." + step);
            }
            return tail.toString();
        }

        @Override
        public String toString() {
            return (packet.isEmpty() ? "" : packet + ".") + names.get(0) + tail();
        }
    }

    /** The environment of rules that read telemetry. */
    public interface Giver extends Environment {
        HeldValue latest(Reference reference);
    }

    /** Its value for the cursor's packet: the one that it was given, or else as before any packet has come. */
    public HeldValue in(Cursor cursor) {
        if (index == IN_A_RULE) {
            return cursor.environment() instanceof Giver giver ? giver.latest(this) : NOTHING;
        }
        return cursor.hasRecalled() ? (HeldValue) cursor.recalled()[index] : beyond(0);
    }

    /** Gives the cursor's packet so many values, for the caller to set. */
    public static HeldValue[] give(Cursor cursor, int count) {
        HeldValue[] values =
                cursor.recalled() instanceof HeldValue[] own && own.length >= count ? own : HeldValue.many(count);
        cursor.recall(values);
        return values;
    }

    /** Its value while the source has given only so many, which do not reach its depth. Nothing may change that. */
    public HeldValue beyond(int given) {
        return given == depth ? start : NOTHING;
    }
}
