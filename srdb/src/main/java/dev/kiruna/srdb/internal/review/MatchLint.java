package dev.kiruna.srdb.internal.review;

import dev.kiruna.core.PacketType;
import dev.kiruna.core.internal.expr.Expr;
import dev.kiruna.core.internal.model.Curve;
import dev.kiruna.core.internal.model.Definition;
import dev.kiruna.core.internal.model.Fill;
import dev.kiruna.core.internal.model.Item;
import dev.kiruna.core.internal.model.Range;
import dev.kiruna.core.internal.model.ValueSet;
import dev.kiruna.core.internal.plan.Plan;
import dev.kiruna.srdb.internal.review.Remark.Topic;
import dev.kiruna.srdb.internal.yaml.write.YamlMapping;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Finds packets that tie with another in identification, and those that no bytes can be identified as. */
final class MatchLint {
    private final List<Remark> remarks;
    private final List<Identity> identities = new ArrayList<>();

    /** By a key's place: the identities in which it has a single value, and those for each value. */
    private final Map<String, BitSet> pinned = new HashMap<>();

    private final Map<String, Map<BigInteger, List<Integer>>> pinnedTo = new HashMap<>();

    /**
     * The values that one key takes, of all that its field can hold.
     *
     * @param texts those of a key that is no integer
     */
    private record Key(String name, IntegerRanges values, IntegerRanges stored, Set<String> texts) {
        boolean meets(Key other) {
            return !values.and(other.values).isEmpty() || !Collections.disjoint(texts, other.texts);
        }

        boolean covers(Key other) {
            return other.values.minus(values).isEmpty() && texts.containsAll(other.texts);
        }
    }

    /** @param keys by the place of their field, since packets may name the same bits differently */
    private record Identity(
            Plan plan,
            Map<String, Key> keys,
            Map<String, Object> constants,
            List<Expr> conditions,
            int rank,
            int bytes) {}

    MatchLint(List<Remark> remarks) {
        this.remarks = remarks;
    }

    void add(Plan plan, List<Placement> placements) {
        if (plan.kind() == PacketType.Kind.STRUCTURE) {
            return;
        }
        Definition definition = plan.definition();
        Map<String, Key> keys = new LinkedHashMap<>();
        Map<String, ValueSet> matches = definition.allMatches();
        for (Map.Entry<String, ValueSet> match : matches.entrySet()) {
            String name = match.getKey();
            Placement placement = placements.stream()
                    .filter(p ->
                            p.path().equals(name) || p.item().info().aliases().contains(name))
                    .findFirst()
                    .orElse(null);
            Key key = key(name, match.getValue(), placement);
            if (key.values().isEmpty() && key.texts().isEmpty()) {
                unreachable(plan, name + " cannot hold " + match.getValue());
                return;
            }
            boolean fixed = placement != null && placement.bitOffset() >= 0 && !placement.isDerived();
            keys.put(placement != null && fixed ? placement.bitOffset() + ":" + placement.bitLength() : name, key);
        }
        List<Expr> conditions = definition.conditions();
        if (conditions.contains(new Expr.Bool(false))) {
            unreachable(plan, "its condition is false");
            return;
        }
        int stated = definition.statedLength();
        Map<String, Object> constants = new HashMap<>();
        for (Placement placement : placements) {
            if (placement.item() instanceof Item.Field field
                    && field.fill() instanceof Fill.Constant constant
                    && !constant.lenient()
                    && placement.bitOffset() >= 0
                    && placement.condition().isEmpty()) {
                constants.put(placement.bitOffset() + ":" + placement.bitLength(), constant.value());
            }
        }
        keys.forEach((place, key) -> {
            if (key.values().isSingle()) {
                pinned.computeIfAbsent(place, first -> new BitSet()).set(identities.size());
                pinnedTo.computeIfAbsent(place, first -> new HashMap<>())
                        .computeIfAbsent(key.values().min(), first -> new ArrayList<>())
                        .add(identities.size());
            }
        });
        int bytes = stated > 0 ? stated : plan.fixedBytes();
        identities.add(new Identity(plan, keys, constants, conditions, matches.size() + conditions.size(), bytes));
    }

    private static Key key(String name, ValueSet values, @Nullable Placement placement) {
        if (placement != null && placement.item() instanceof Item.Field field) {
            IntegerRanges stored = IntegerRanges.of(field.encoding());
            if (stored != null
                    && (values.labels().isEmpty() || field.meaning().curve().unnamed() instanceof Curve.Labels)) {
                if (field.fill() instanceof Fill.Constant constant
                        && !constant.lenient()
                        && constant.value() instanceof Long only) {
                    stored = stored.and(IntegerRanges.of(List.of(Range.of(only))));
                }
                return new Key(
                        name, IntegerRanges.of(values, field.meaning().curve()).and(stored), stored, Set.of());
            }
        }
        Set<String> texts = new TreeSet<>(values.labels());
        values.ranges().forEach(range -> texts.add(YamlMapping.range(range)));
        return new Key(name, IntegerRanges.NONE, IntegerRanges.NONE, texts);
    }

    void check() {
        for (int i = 0; i < identities.size(); i++) {
            Identity own = identities.get(i);
            List<Identity> stronger = new ArrayList<>();
            List<Identity> tied = new ArrayList<>();
            BitSet rivals = rivals(own);
            for (int j = rivals.nextSetBit(0); j >= 0; j = rivals.nextSetBit(j + 1)) {
                Identity other = identities.get(j);
                if (other.rank() > own.rank() && canMeet(own, other)) {
                    stronger.add(other);
                } else if (other.rank() == own.rank()
                        && j != i
                        && canMeet(own, other)
                        && descends(other, own)
                        && !other.plan().statesLength()
                        && other.bytes() == own.bytes()) {
                    stronger.add(other);
                } else if (j < i
                        && other.rank() == own.rank()
                        && other.conditions().equals(own.conditions())
                        && canMeet(own, other)
                        && !isToldApart(own, other)) {
                    tied.add(other);
                }
            }
            shadows(own, stronger);
            if (!tied.isEmpty()) {
                List<String> names =
                        tied.stream().map(other -> other.plan.name()).toList();
                String message = own.plan.name() + " is ambiguous with " + Remark.some(names) + ": a packet with "
                        + example(own, tied.get(0)) + " matches equally well; add a key or state the lengths";
                remarks.add(Remark.on(own.plan, true, Topic.AMBIGUOUS, message));
            }
        }
    }

    /** All but those that a single value sets apart, which in a large database leaves few to compare. */
    private BitSet rivals(Identity own) {
        BitSet rivals = new BitSet();
        rivals.set(0, identities.size());
        own.keys().forEach((place, key) -> {
            if (key.values().isSingle()) {
                BitSet apart =
                        (BitSet) Objects.requireNonNull(pinned.get(place)).clone();
                pinnedTo.getOrDefault(place, Map.of())
                        .getOrDefault(key.values().min(), List.of())
                        .forEach(apart::clear);
                rivals.andNot(apart);
            }
        });
        return rivals;
    }

    /** Whether length, constants or descent decide between two packets with equal keys, as they do in reading. */
    private static boolean isToldApart(Identity a, Identity b) {
        boolean stated = a.plan().statesLength() || b.plan().statesLength();
        boolean both = a.plan().statesLength() && b.plan().statesLength();
        boolean known = a.bytes() > 0 && b.bytes() > 0;
        return (stated && (known ? a.bytes() != b.bytes() : !both))
                || descends(a, b)
                || descends(b, a)
                || a.constants().entrySet().stream()
                        .anyMatch(own ->
                                !own.getValue().equals(b.constants().getOrDefault(own.getKey(), own.getValue())));
    }

    private static boolean descends(Identity child, Identity base) {
        return child.plan().definition().lineage().stream()
                .anyMatch(next -> next.name().equals(base.plan().name()));
    }

    private static boolean canMeet(Identity a, Identity b) {
        if (a.plan().kind() != b.plan().kind()) {
            return false;
        }
        for (Map.Entry<String, Key> key : a.keys().entrySet()) {
            Key other = b.keys().get(key.getKey());
            if (other != null && !other.meets(key.getValue())) {
                return false;
            }
        }
        return true;
    }

    private static String example(Identity a, Identity b) {
        Map<String, Key> keys = new LinkedHashMap<>(b.keys());
        keys.putAll(a.keys());
        StringJoiner text = new StringJoiner(", ").setEmptyValue("any content");
        keys.forEach((place, key) -> {
            Key other = b.keys().getOrDefault(place, key);
            IntegerRanges both = key.values().and(other.values());
            Optional<String> shared =
                    key.texts.stream().filter(other.texts::contains).findFirst();
            text.add(key.name() + " " + (both.isEmpty() ? shared.orElse("") : both.min()));
        });
        return text.toString();
    }

    /** Reports a packet all of whose bytes go to stronger ones: to one alone, or to several that share out one key. */
    private void shadows(Identity own, List<Identity> stronger) {
        Map<String, IntegerRanges> left = new HashMap<>();
        Map<String, List<String>> takers = new HashMap<>();
        for (Identity other : stronger) {
            if (!own.conditions().containsAll(other.conditions())) {
                continue;
            }
            List<String> narrower = other.keys().keySet().stream()
                    .filter(place -> !covers(other, own, place))
                    .toList();
            if (narrower.isEmpty()) {
                unreachable(own.plan(), other.plan().name() + " is preferred and matches all its packets");
                return;
            }
            String place = narrower.get(0);
            Key key = Objects.requireNonNull(other.keys().get(place));
            if (narrower.size() == 1 && key.texts().isEmpty()) {
                Key ownKey = own.keys().get(place);
                IntegerRanges rest = left.getOrDefault(place, ownKey == null ? key.stored() : ownKey.values())
                        .minus(key.values());
                left.put(place, rest);
                List<String> names = takers.computeIfAbsent(place, first -> new ArrayList<>());
                names.add(other.plan().name());
                if (rest.isEmpty()) {
                    unreachable(
                            own.plan(), Remark.some(names) + " have more keys and take every value of " + key.name());
                    return;
                }
            }
        }
    }

    private static boolean covers(Identity wide, Identity narrow, String place) {
        Key key = Objects.requireNonNull(wide.keys().get(place));
        Key other = narrow.keys().get(place);
        return other != null
                ? key.covers(other)
                : key.texts().isEmpty() && key.stored().minus(key.values()).isEmpty();
    }

    private void unreachable(Plan plan, String reason) {
        remarks.add(Remark.on(plan, true, Topic.UNREACHABLE, plan.name() + " is unreachable: " + reason));
    }
}
