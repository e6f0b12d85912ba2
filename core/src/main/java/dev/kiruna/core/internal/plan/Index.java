package dev.kiruna.core.internal.plan;

import dev.kiruna.core.internal.bits.Memory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Narrows all plans to the few that a packet can be. A node hashes the keys that its plans share; plans without those
 * keys stand in a second tree beside it. A hash proves nothing: each candidate is then checked by its own keys.
 */
final class Index {
    private static final int MAX_VALUES = 64;
    private static final int MAX_COMBINATIONS = 256;
    private static final int MAX_DEPTH = 64;
    private static final long MIX = 0x9E3779B97F4A7C15L;
    private static final Plan[] NONE = {};

    /** A key's place; up to 57 bits lie within one window. */
    private record Place(int bitOffset, int bits) {}

    private final Plan[] plans;
    private final int[] windows;
    private final long[] masks;
    private final long[] hashes;
    private final @Nullable Index[] children;
    private final int shift;
    private final @Nullable Index beside;

    /** The greatest specificity in this tree. */
    private final int best;

    private Index(
            Plan[] plans, int[] windows, long[] masks, Map<Long, Index> byHash, @Nullable Index beside, int best) {
        this.plans = plans;
        this.windows = windows;
        this.masks = masks;
        this.beside = beside;
        this.best = best;
        int size = byHash.isEmpty() ? 0 : 4 * Integer.highestOneBit(2 * byHash.size());
        shift = Long.numberOfLeadingZeros(size) + 1;
        hashes = new long[size];
        children = new Index[size];
        byHash.forEach((hash, child) -> {
            int at = (int) (hash >>> shift);
            while (children[at] != null) {
                at = at + 1 & size - 1;
            }
            hashes[at] = hash;
            children[at] = child;
        });
    }

    static Index of(List<Plan> plans) {
        Map<Plan, Map<Place, long[]>> keys = new IdentityHashMap<>();
        for (Plan plan : plans) {
            Map<Place, long[]> own = new LinkedHashMap<>();
            long combinations = 1;
            for (Identity.Key key : plan.identity.keys) {
                long[] values = key.values().list(MAX_VALUES);
                if (values.length > 0 && key.bits() <= 57 && combinations * values.length <= MAX_COMBINATIONS) {
                    own.put(new Place(key.bitOffset(), key.bits()), values);
                    combinations *= values.length;
                }
            }
            keys.put(plan, own);
        }
        return build(plans, keys, Set.of(), 0);
    }

    private static Index build(List<Plan> plans, Map<Plan, Map<Place, long[]>> keys, Set<Place> used, int depth) {
        int best =
                plans.stream().mapToInt(plan -> plan.identity.specificity).max().orElse(-1);
        Map<Place, Integer> counts = new LinkedHashMap<>();
        for (int i = 0; plans.size() > 1 && depth < MAX_DEPTH && i < plans.size(); i++) {
            of(keys, plans.get(i)).keySet().stream()
                    .filter(place -> !used.contains(place))
                    .forEach(place -> counts.merge(place, 1, Integer::sum));
        }
        if (counts.isEmpty()) {
            return new Index(plans.toArray(NONE), new int[0], new long[0], Map.of(), null, best);
        }
        Place common =
                Collections.max(counts.entrySet(), Map.Entry.comparingByValue()).getKey();
        List<Plan> keyed = plans.stream()
                .filter(plan -> of(keys, plan).containsKey(common))
                .toList();
        List<Plan> others = plans.stream()
                .filter(plan -> !of(keys, plan).containsKey(common))
                .toList();
        List<Place> places = counts.keySet().stream()
                .filter(place -> keyed.stream().allMatch(plan -> of(keys, plan).containsKey(place)))
                .sorted(Comparator.comparingInt(Place::bitOffset))
                .toList();
        WindowMasks layout = new WindowMasks();
        places.forEach(place -> layout.add(place.bitOffset(), place.bits(), 0));
        Map<Long, List<Plan>> buckets = new LinkedHashMap<>();
        for (Plan plan : keyed) {
            for (long hash : hashes(places, of(keys, plan))) {
                buckets.computeIfAbsent(hash, key -> new ArrayList<>()).add(plan);
            }
        }
        Set<Place> deeper = new HashSet<>(used);
        deeper.addAll(places);
        Map<Long, Index> byHash = new LinkedHashMap<>();
        buckets.forEach((hash, bucket) -> byHash.put(hash, build(bucket, keys, deeper, depth + 1)));
        Index beside = others.isEmpty() ? null : build(others, keys, used, depth + 1);
        return new Index(NONE, layout.offsets(), layout.masks(), byHash, beside, best);
    }

    private static Map<Place, long[]> of(Map<Plan, Map<Place, long[]>> keys, Plan plan) {
        return Objects.requireNonNull(keys.get(plan));
    }

    /** The hash of each combination of a plan's values. */
    private static Set<Long> hashes(List<Place> places, Map<Place, long[]> own) {
        List<long[]> values = places.stream()
                .map(place -> Objects.requireNonNull(own.get(place)))
                .toList();
        int combinations = values.stream().mapToInt(choices -> choices.length).reduce(1, (a, b) -> a * b);
        Set<Long> hashes = new LinkedHashSet<>();
        for (int combination = 0; combination < combinations; combination++) {
            WindowMasks words = new WindowMasks();
            int left = combination;
            for (int i = 0; i < places.size(); i++) {
                long[] choices = values.get(i);
                words.add(places.get(i).bitOffset(), places.get(i).bits(), choices[left % choices.length]);
                left /= choices.length;
            }
            hashes.add(Arrays.stream(words.values()).reduce(0, Index::mix));
        }
        return hashes;
    }

    private static long mix(long hash, long word) {
        long sum = hash + word;
        return (sum ^ sum >>> 32) * MIX;
    }

    private @Nullable Index child(Memory memory) {
        long hash = 0;
        for (int i = 0; i < windows.length; i++) {
            hash = mix(hash, memory.window(windows[i]) & masks[i]);
        }
        int at = (int) (hash >>> shift);
        Index child = children[at];
        while (child != null && hashes[at] != hash) {
            at = at + 1 & hashes.length - 1;
            child = children[at];
        }
        return child;
    }

    /** The one candidate that wins if its keys hold; null where there is none, or others could rival it. */
    @Nullable
    Plan favourite(Memory memory) {
        Index node = this;
        int rivals = -1;
        while (node.windows.length != 0) {
            if (node.beside != null) {
                rivals = Math.max(rivals, node.beside.best);
            }
            node = node.child(memory);
            if (node == null) {
                return null;
            }
        }
        return node.plans.length == 1 && node.best > rivals ? node.plans[0] : null;
    }

    /** Offers every candidate to the reader. */
    void offer(Memory memory, Selector selector) {
        for (Plan plan : plans) {
            selector.consider(plan);
        }
        Index child = windows.length == 0 ? null : child(memory);
        if (child != null) {
            child.offer(memory, selector);
        }
        if (beside != null) {
            beside.offer(memory, selector);
        }
    }
}
