package dev.kiruna.core.internal.layout;

import dev.kiruna.core.internal.bits.Memory;
import dev.kiruna.core.internal.compile.VisibleNames;
import dev.kiruna.core.internal.plan.Node;
import dev.kiruna.core.internal.plan.PlaceTable;
import dev.kiruna.core.internal.plan.Plan;
import dev.kiruna.core.internal.plan.Slot;
import dev.kiruna.core.internal.plan.Strip;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A layout of whole bytes with several arrays, which may nest. Each is counted by a field that stands in the packet's head
 * or since the last array. It follows a short packet by one table of numbers, where a {@link Walker} would touch
 * hundreds of objects, which in a stream of many types have left the cache. Immutable.
 *
 * <p>A step is a stretch of fixed size, and then an array or the end of its element or packet. The steps of an array's
 * element come straight after the array's own.
 */
public final class NestedLayout {
    /** Every element has a byte of its own, so this also bounds their number. */
    private static final int LONGEST_PACKET = 2048;

    /** The numbers of a step. A count's offset is from the packet's start, or if negative from the array's. */
    private static final int BYTES = 0;

    private static final int COUNT_OFFSET = 1;
    private static final int COUNT_BITS = 2;
    private static final int NEXT = 3;
    private static final int WIDTH = 4;

    /** A strip's step, and the bytes before it in that. */
    public record Stretch(int step, int distance) {}

    /** Where each step starts in some packets that lie in one array. For one thread. */
    public static final class StepPlaces {
        private final int[][] starts;

        /** For each time that a step was taken, how many elements its array has had up to its end. */
        private final int[][] totals;

        private final int[] counts;
        private final Memory packet = new Memory();
        private int base;

        public StepPlaces(NestedLayout layout) {
            counts = new int[layout.steps.length / WIDTH];
            starts = new int[counts.length][0];
            totals = new int[counts.length][0];
        }

        public int count(int step) {
            return counts[step];
        }

        public int[] starts(int step) {
            return starts[step];
        }

        public int[] totals(int step) {
            return totals[step];
        }

        /** The step is taken so many times, at equal distances. */
        private void add(int step, int at, int distance, int times) {
            int before = counts[step];
            if (before + times > starts[step].length) {
                starts[step] = Arrays.copyOf(starts[step], 2 * (before + times));
                totals[step] = Arrays.copyOf(totals[step], starts[step].length);
            }
            int[] places = starts[step];
            for (int i = 0; i < times; i++) {
                places[before + i] = base + at + i * distance;
            }
            counts[step] = before + times;
        }

        private void endArray(int step) {
            totals[step][counts[step] - 1] = counts[step + 1];
        }
    }

    private final int[] steps;

    /** By the lead of each strip. */
    private final Map<Slot, Stretch> strips;

    private final Map<Slot, Integer> arrays;

    private NestedLayout(StepSurvey survey) {
        steps = Arrays.copyOf(survey.steps, survey.step + WIDTH);
        strips = survey.strips;
        arrays = survey.arrays;
    }

    /** Null where the plan has another shape, or a {@link CountedLayout} may serve. */
    public static @Nullable NestedLayout of(Plan plan) {
        if (plan.isStatic || plan.statedLength > 0) {
            return null;
        }
        StepSurvey survey = new StepSurvey();
        return survey.follows(plan.body) && survey.arrays.size() > 1 ? new NestedLayout(survey) : null;
    }

    /** Whether the packet is short, and has just the bytes that its counts call for. */
    public boolean fits(Memory packet) {
        return packet.length() <= LONGEST_PACKET && follow(packet, 0, 0, null) == packet.length();
    }

    /** Finds the steps of so many packets that fit. */
    public void find(byte[] bytes, int[] starts, int[] ends, int count, StepPlaces places) {
        Arrays.fill(places.counts, 0);
        for (int i = 0; i < count; i++) {
            places.base = starts[i];
            places.packet.point(bytes, starts[i], ends[i] - starts[i]);
            follow(places.packet, 0, 0, places);
        }
    }

    /** Returns the byte after an element or the packet's items, or -1 if that lies beyond the packet. */
    private int follow(Memory packet, int first, int start, @Nullable StepPlaces places) {
        int at = start;
        for (int step = first; ; step = steps[step + NEXT]) {
            if (places != null) {
                places.add(step / WIDTH, at, 0, 1);
            }
            at += steps[step + BYTES];
            if (at > packet.length() || steps[step + COUNT_BITS] == 0) {
                return at > packet.length() ? -1 : at;
            }
            int offset = steps[step + COUNT_OFFSET];
            long count = packet.bits(offset < 0 ? 8 * at + offset : offset, steps[step + COUNT_BITS]);
            at = count > packet.length() ? -1 : followElements(packet, step + WIDTH, at, (int) count, places);
            if (at < 0) {
                return -1;
            }
            if (places != null) {
                places.endArray(step / WIDTH);
            }
        }
    }

    private int followElements(Memory packet, int step, int start, int count, @Nullable StepPlaces places) {
        int at = start;
        if (steps[step + COUNT_BITS] == 0) {
            if (places != null) {
                places.add(step / WIDTH, start, steps[step + BYTES], count);
            }
            return start + count * steps[step + BYTES];
        }
        for (int i = 0; i < count && at >= 0; i++) {
            at = follow(packet, step, at, places);
        }
        return at;
    }

    /** Where one of the plan's strips lies. */
    public Stretch stretchOf(Strip strip) {
        return Objects.requireNonNull(strips.get(strip.lead()));
    }

    /** The step that one of the plan's arrays ends. */
    public int stepOf(Slot array) {
        return Objects.requireNonNull(arrays.get(array));
    }

    /** How many bytes before the packet's end a strip after the last array starts; -1 for any other. */
    public int bytesFromEnd(Strip strip) {
        Stretch stretch = strips.get(strip.lead());
        int last = steps.length - WIDTH;
        return stretch != null && stretch.step() * WIDTH == last ? steps[last + BYTES] - stretch.distance() : -1;
    }

    private static final class StepSurvey {
        final Map<Slot, Stretch> strips = new IdentityHashMap<>(4);
        final Map<Slot, Integer> arrays = new IdentityHashMap<>(2);
        int[] steps = new int[WIDTH];
        int step;

        boolean follows(Node.Block block) {
            for (int index = 0; index < block.nodes.length; ) {
                Strip strip = block.nodes[index].strip();
                if (!enters(block.nodes[index])) {
                    return false;
                }
                index += strip != null ? strip.nodes() : 1;
            }
            return true;
        }

        private boolean enters(Node node) {
            Strip strip = node.strip();
            if (strip != null) {
                return follows(strip);
            }
            if (node instanceof Node.Array array) {
                return follows(array);
            }
            Node inner = node instanceof Node.Group group ? group.block : node;
            return inner instanceof Node.Block block && follows(block);
        }

        private boolean follows(Strip strip) {
            int before = steps[step + BYTES];
            if (strip.lead() != null) {
                strips.put(strip.lead(), new Stretch(step / WIDTH, before));
            }
            steps[step + BYTES] += strip.end() / 8;
            return (strip.origin() < 0 || (step == 0 && strip.origin() == 8 * before))
                    && strip.end() == strip.furthest()
                    && strip.end() % 8 == 0
                    && steps[step + BYTES] <= LONGEST_PACKET;
        }

        private boolean follows(Node.Array array) {
            int own = step;
            if (array.strideBits != 0
                    || !PlaceTable.surelyHolds(array.slot.element().scope(), LONGEST_PACKET)
                    || !findsCount(array)
                    || arrays.put(array.slot, own / WIDTH) != null) {
                return false;
            }
            nextStep();
            if (!enters(array.element) || steps[own + WIDTH + BYTES] == 0) {
                return false;
            }
            nextStep();
            steps[own + NEXT] = step;
            return true;
        }

        private void nextStep() {
            step += WIDTH;
            steps = step < steps.length ? steps : Arrays.copyOf(steps, 2 * step);
        }

        private boolean findsCount(Node.Array array) {
            Node.Amount amount = array.count();
            Slot slot = amount == null ? null : VisibleNames.around(array.slot).named(amount.source());
            Strip strip = slot == null ? null : slot.strip();
            Stretch stretch = strip == null ? null : strips.get(strip.lead());
            if (slot == null
                    || stretch == null
                    || slot.leaves().size() != 1
                    || !CountedLayout.isPlainCount(slot.leaves().get(0))) {
                return false;
            }
            int offset = 8 * stretch.distance() + slot.bitInStrip();
            steps[step + COUNT_OFFSET] = stretch.step() == 0 ? offset : offset - 8 * steps[step + BYTES];
            steps[step + COUNT_BITS] = slot.leaves().get(0).bitLength();
            return steps[step + COUNT_BITS] > 0 && (stretch.step() == 0 || stretch.step() * WIDTH == step);
        }
    }
}
