package dev.kiruna.core.internal.identify;

import dev.kiruna.core.internal.plan.Identity;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;

/** Chooses the keys that each node of an {@link PlanIndex} hashes. */
final class IndexBuilder {
    private static final int MAX_VALUES = 64;
    private static final int MAX_COMBINATIONS = 256;
    private static final int MAX_DEPTH = 64;

    /** Up to this many bits lie within one window. */
    private static final int MAX_BITS = 57;

    /** A plan and the values of its keys, by their places. */
    private record Keyed(PlannedType type, Map<Long, long[]> keys) {}

    private IndexBuilder() {}

    static PlanIndex build(List<PlannedType> plans) {
        List<Keyed> all = new ArrayList<>();
        for (PlannedType type : plans) {
            Map<Long, long[]> keys = new LinkedHashMap<>();
            long combinations = 1;
            for (Identity.Key key : type.plan.identity.keys) {
                long[] values = key.values().list(MAX_VALUES);
                if (values.length > 0 && key.bits() <= MAX_BITS && combinations * values.length <= MAX_COMBINATIONS) {
                    keys.put(place(key.bitOffset(), key.bits()), values);
                    combinations *= values.length;
                }
            }
            all.add(new Keyed(type, keys));
        }
        return build(all, Set.of(), 0);
    }

    /** A key's place as one number, which sorts by the offset. */
    private static long place(int bitOffset, int bits) {
        return ((long) bitOffset << 8) | bits;
    }

    private static void add(WindowMasks windows, long place, long value) {
        windows.add((int) (place >> 8), (int) place & 0xFF, value);
    }

    private static PlanIndex build(List<Keyed> plans, Set<Long> used, int depth) {
        int best = -1;
        List<PlannedType> bare = new ArrayList<>();
        for (Keyed keyed : plans) {
            best = Math.max(best, keyed.type().plan.identity.specificity);
            bare.add(keyed.type());
        }
        long common = plans.size() > 1 && depth < MAX_DEPTH ? commonest(plans, used) : -1;
        if (common < 0) {
            return PlanIndex.leaf(bare, best);
        }
        List<Keyed> with = new ArrayList<>();
        List<Keyed> without = new ArrayList<>();
        for (Keyed keyed : plans) {
            (keyed.keys().containsKey(common) ? with : without).add(keyed);
        }
        Set<Long> places = new TreeSet<>(with.get(0).keys().keySet());
        places.removeAll(used);
        for (Keyed keyed : with) {
            places.retainAll(keyed.keys().keySet());
        }
        Map<Long, List<Keyed>> buckets = new LinkedHashMap<>();
        for (Keyed keyed : with) {
            for (long hash : hashes(places, keyed)) {
                List<Keyed> bucket = buckets.getOrDefault(hash, new ArrayList<>());
                bucket.add(keyed);
                buckets.put(hash, bucket);
            }
        }
        Set<Long> deeper = new HashSet<>(used);
        deeper.addAll(places);
        Map<Long, PlanIndex> byHash = new LinkedHashMap<>();
        for (Map.Entry<Long, List<Keyed>> bucket : buckets.entrySet()) {
            byHash.put(bucket.getKey(), build(bucket.getValue(), deeper, depth + 1));
        }
        WindowMasks windows = new WindowMasks();
        for (long place : places) {
            add(windows, place, 0);
        }
        return PlanIndex.node(windows, byHash, without.isEmpty() ? null : build(without, used, depth + 1), best);
    }

    /** The first of the unused places at which most plans have a key, or -1. */
    private static long commonest(List<Keyed> plans, Set<Long> used) {
        Map<Long, Integer> counts = new LinkedHashMap<>();
        for (Keyed keyed : plans) {
            for (Long place : keyed.keys().keySet()) {
                counts.put(place, counts.getOrDefault(place, 0) + 1);
            }
        }
        long commonest = -1;
        int most = 0;
        for (Map.Entry<Long, Integer> count : counts.entrySet()) {
            if (count.getValue() > most && !used.contains(count.getKey())) {
                commonest = count.getKey();
                most = count.getValue();
            }
        }
        return commonest;
    }

    /** The hash of each combination of a plan's values. */
    private static Set<Long> hashes(Set<Long> places, Keyed keyed) {
        Set<Long> hashes = new LinkedHashSet<>();
        for (int combination = 0; ; combination++) {
            WindowMasks words = new WindowMasks();
            int left = combination;
            for (long place : places) {
                long[] choices = Objects.requireNonNull(keyed.keys().get(place));
                add(words, place, choices[left % choices.length]);
                left /= choices.length;
            }
            if (left > 0) {
                return hashes;
            }
            long hash = 0;
            for (long word : words.values()) {
                hash = PlanIndex.mix(hash, word);
            }
            hashes.add(hash);
        }
    }
}
