package dev.kiruna.core.internal.validate;

import dev.kiruna.core.internal.bits.Memory;
import dev.kiruna.core.internal.bits.NumberCodec;
import dev.kiruna.core.internal.identify.PlannedType;
import dev.kiruna.core.internal.plan.Identity;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Narrows the commands down to the few that unknown bytes can be nearest to, without a visit to each. The keys at one
 * place form a column, which yields the set of the commands that differ there. It never changes once it is made.
 */
final class CommandShortlist {
    /** Commands that differ in more keys than this are all equally far. */
    private static final int MOST_COUNTED = 8;

    private static final int PICKED = 2;

    /** The more keys, the earlier. */
    private final List<PlannedType> commands;

    /** In the order of their places. */
    private final List<Column> columns = new ArrayList<>();

    private final BitSet ofFixedLength = new BitSet();
    private final Map<Integer, Members> byLength = new HashMap<>();

    private record Place(int bitOffset, int bits, Number min, Number max) {}

    /** Indices of commands. Only a large set gets bits, so that memory grows with the database and not with its square. */
    private static final class Members {
        private static final int MOST_LISTED = 32;

        private final List<Integer> few = new ArrayList<>();
        private @Nullable BitSet many;

        void add(int index) {
            if (few.size() < MOST_LISTED) {
                few.add(index);
                return;
            }
            many = many == null ? new BitSet() : many;
            many.set(index);
        }

        void removeFrom(BitSet set) {
            for (int index : few) {
                set.clear(index);
            }
            if (many != null) {
                set.andNot(many);
            }
        }
    }

    private record Group(Identity.Key key, Members members) {}

    private record Column(Identity.Key place, BitSet keyed, Map<Long, Members> byValue, Map<List<Long>, Group> bySet) {
        void add(Identity.Key key, int index) {
            keyed.set(index);
            long[] ends = key.values().integerEnds();
            if (ends.length == 2 && ends[0] == ends[1] && key.bits() < 64) {
                byValue.computeIfAbsent(ends[0], value -> new Members()).add(index);
            } else {
                bySet.computeIfAbsent(Arrays.stream(ends).boxed().toList(), set -> new Group(key, new Members()))
                        .members()
                        .add(index);
            }
        }

        BitSet differing(Memory memory) {
            BitSet differing = (BitSet) keyed.clone();
            if (place.bitOffset() + place.bits() <= 8L * memory.length()) {
                Members same = byValue.get(place.codec().toLong(memory.bits(place.bitOffset(), place.bits())));
                if (same != null) {
                    same.removeFrom(differing);
                }
                for (Group group : bySet.values()) {
                    if (group.key().holds(memory)) {
                        group.members().removeFrom(differing);
                    }
                }
            }
            return differing;
        }
    }

    CommandShortlist(List<PlannedType> all) {
        commands = all.stream()
                .sorted(Comparator.comparingInt(type -> -type.plan.identity.specificity))
                .toList();
        Map<Place, Column> byPlace = new HashMap<>();
        for (int index = 0; index < commands.size(); index++) {
            PlannedType type = commands.get(index);
            for (Identity.Key key : type.plan.identity.keys) {
                NumberCodec codec = key.codec();
                byPlace.computeIfAbsent(new Place(key.bitOffset(), key.bits(), codec.min(), codec.max()), place -> {
                            columns.add(new Column(key, new BitSet(), new HashMap<>(), new HashMap<>()));
                            return columns.get(columns.size() - 1);
                        })
                        .add(key, index);
            }
            if (type.template() != null) {
                ofFixedLength.set(index);
                byLength.computeIfAbsent(
                                Math.max(type.plan.statedLength, type.plan.fixedBytes()), length -> new Members())
                        .add(index);
            }
        }
        columns.sort(Comparator.comparingInt(column -> column.place().bitOffset()));
    }

    /** Those whose keys all hold, since only their conditions can tell them apart, and the best of the others. */
    List<PlannedType> candidates(Memory memory) {
        List<BitSet> differing = new ArrayList<>();
        // Element n holds the commands that differ in more than n keys.
        List<BitSet> beyond = new ArrayList<>();
        for (Column column : columns) {
            BitSet carry = column.differing(memory);
            if (!carry.isEmpty()) {
                differing.add(carry);
            }
            for (int n = 0; n < MOST_COUNTED && !carry.isEmpty(); n++) {
                if (n == beyond.size()) {
                    beyond.add(new BitSet());
                }
                BitSet again = (BitSet) carry.clone();
                again.and(beyond.get(n));
                beyond.get(n).or(carry);
                carry = again;
            }
        }
        List<PlannedType> candidates = new ArrayList<>();
        BitSet pool = beyond.isEmpty() ? new BitSet() : beyond.get(0);
        for (int i = pool.nextClearBit(0); i < commands.size(); i = pool.nextClearBit(i + 1)) {
            candidates.add(commands.get(i));
        }
        for (int n = 1; n < beyond.size(); n++) {
            pool = without(pool, beyond.get(n));
        }
        BitSet misfits = (BitSet) ofFixedLength.clone();
        byLength.getOrDefault(memory.length(), new Members()).removeFrom(misfits);
        pool = without(pool, misfits);
        for (BitSet column : differing) {
            pool = without(pool, column);
        }
        for (int i = pool.nextSetBit(0), n = 0; i >= 0 && n < PICKED; i = pool.nextSetBit(i + 1), n++) {
            candidates.add(commands.get(i));
        }
        return candidates;
    }

    /** The pool without the worse ones, unless that leaves none. */
    private static BitSet without(BitSet pool, BitSet worse) {
        BitSet rest = (BitSet) pool.clone();
        rest.andNot(worse);
        return rest.isEmpty() ? pool : rest;
    }
}
