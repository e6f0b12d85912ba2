package dev.kiruna.core.internal.validate;

import dev.kiruna.core.PacketType;
import dev.kiruna.core.ValueType;
import dev.kiruna.core.command.Verdict;
import dev.kiruna.core.internal.layout.Visit;
import dev.kiruna.core.internal.model.Content;
import dev.kiruna.core.internal.plan.Cursor;
import dev.kiruna.core.internal.plan.Leaf;
import dev.kiruna.core.internal.plan.OctetsLeaf;
import dev.kiruna.core.internal.plan.Slot;
import dev.kiruna.core.internal.text.GivenValues;
import dev.kiruna.core.internal.text.Words;
import dev.kiruna.core.time.Timestamp;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** A command within another, and when it is released. Immutable; two are equal only if they are the same. */
final class Activity {
    /**
     * When a command runs: at a date, after a delay, or, with neither, at a time that is not known.
     *
     * @param assumption what the verdict takes for granted about that, or the empty string
     */
    record Release(@Nullable Timestamp date, @Nullable Duration delay, String assumption) {}

    private static final Release UNKNOWN = new Release(
            null,
            null,
            "The commands within it run at a time that is not known: they are checked without the unit's state, and their effects are not followed.");
    private static final String AS_LOADED =
            "The schedule runs as loaded, and no command from elsewhere changes the state before a release.";
    private static final BigDecimal LONGEST_DELAY = BigDecimal.valueOf(9_000_000_000L);

    final String path;
    final byte[] bytes;

    /** How many commands stand around it. */
    final int depth;

    final Release release;

    /** Its verdict without the unit's state. */
    final Verdict unreleased;

    private Activity(String path, byte[] bytes, int depth, Release release, Verdict unreleased) {
        this.path = path;
        this.bytes = bytes;
        this.depth = depth;
        this.release = release;
        this.unreleased = unreleased;
    }

    /** The commands within one. The function checks bytes at a depth, without state. */
    static List<Activity> within(LaidOutCommand outer, int depth, BiFunction<byte[], Integer, Verdict> checker) {
        List<Activity> activities = new ArrayList<>();
        Cursor cursor = outer.cursor;
        for (Visit visit : outer.visits) {
            Content.Command held = OctetsLeaf.commandIn(visit.node());
            if (held == null) {
                continue;
            }
            visit.select(outer.plan, cursor);
            OctetsLeaf leaf = (OctetsLeaf) visit.node();
            byte[] bytes = bytes(leaf, held, visit, cursor);
            Release release = UNKNOWN;
            String problem = depth > Content.Command.MAX_DEPTH ? Content.Command.TOO_DEEP : "";
            try {
                release = release(leaf.slot, held.release(), cursor);
            } catch (IllegalArgumentException e) {
                problem = String.valueOf(e.getMessage());
            }
            Verdict verdict = problem.isEmpty() ? checker.apply(bytes, depth) : CommandValidator.refusal(problem, null);
            activities.add(new Activity(cursor.path(leaf.slot), bytes, depth, release, verdict));
        }
        return activities;
    }

    /** None where the field is malformed, which is an invalid command. */
    private static byte[] bytes(OctetsLeaf leaf, Content.Command held, Visit visit, Cursor cursor) {
        if (held.headBytes() == 0) {
            return leaf.value(cursor) instanceof byte[] content ? content : new byte[0];
        }
        int start = visit.bitOffset() - 8 * held.headBytes();
        return start < 0 ? new byte[0] : cursor.memory.copy(start, 8 * held.headBytes() + visit.bits());
    }

    private static Release release(Slot field, String name, Cursor cursor) {
        if (name.equals(Content.Command.NOW)) {
            return new Release(null, Duration.ZERO, "");
        }
        if (name.equals(Content.Command.UNKNOWN)) {
            return UNKNOWN;
        }
        if (!name.isEmpty()) {
            return releaseBy(Objects.requireNonNull(field.neighbour(name)), cursor);
        }
        for (Slot around = field.parent(); around != null; around = around.parent()) {
            List<Slot> times = new ArrayList<>();
            addTimes(around, cursor, times);
            if (!times.isEmpty()) {
                return times.size() == 1 ? releaseBy(times.get(0), cursor) : UNKNOWN;
            }
        }
        return new Release(
                null, Duration.ZERO, "The commands within it have no release time, and are taken to run at once.");
    }

    private static void addTimes(Slot slot, Cursor cursor, List<Slot> times) {
        if (slot.shape == Slot.Shape.GROUP) {
            slot.members().forEach(member -> addTimes(member, cursor, times));
        } else if (slot.type() == ValueType.TIME && cursor.leaf(slot) != null) {
            times.add(slot);
        }
    }

    private static Release releaseBy(Slot tag, Cursor cursor) {
        Leaf leaf = cursor.leaf(tag);
        Object value = leaf != null && leaf.read(cursor).hasValue() ? leaf.value(cursor) : null;
        if (value instanceof Timestamp date) {
            return new Release(date, null, AS_LOADED);
        }
        BigDecimal seconds =
                value instanceof Number && (tag.unit().isEmpty() || tag.unit().equals("s"))
                        ? GivenValues.number(value)
                        : null;
        if (seconds == null || seconds.signum() < 0 || seconds.compareTo(LONGEST_DELAY) > 0) {
            throw new IllegalArgumentException(
                    "its release, " + cursor.path(tag) + ", is neither a time nor a delay in seconds");
        }
        return new Release(null, Duration.ofNanos(seconds.movePointRight(9).longValue()), AS_LOADED);
    }

    /** Its command's name, if it has one. */
    String name() {
        return unreleased.type().map(PacketType::name).orElse("an unknown command");
    }

    @Override
    public String toString() {
        Duration delay = release.delay();
        return path + " (" + name()
                + (release.date() != null
                        ? " at " + release.date().toInstant()
                        : delay == null || delay.isZero() ? "" : " after " + Words.number(delay.toNanos() / 1e9) + " s")
                + ")";
    }
}
