package dev.kiruna.core.internal.write;

import dev.kiruna.core.PacketType;
import dev.kiruna.core.ValueType;
import dev.kiruna.core.internal.model.Fill;
import dev.kiruna.core.internal.model.Range;
import dev.kiruna.core.internal.model.ValueSet;
import dev.kiruna.core.internal.plan.Cursor;
import dev.kiruna.core.internal.plan.HeaderFields.Role;
import dev.kiruna.core.internal.plan.Identity;
import dev.kiruna.core.internal.plan.Leaf;
import dev.kiruna.core.internal.plan.Node;
import dev.kiruna.core.internal.plan.Plan;
import dev.kiruna.core.internal.plan.Slot;
import java.math.BigDecimal;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What a plan's fields hold where the caller gives nothing. */
final class FieldDefaults {

    private final Map<Slot, Identity.Match> matches = new IdentityHashMap<>();

    /** Other tools' databases seldom give defaults for the primary header. */
    private final Map<Leaf, Long> header = new IdentityHashMap<>();

    FieldDefaults(Plan plan) {
        plan.identity.matches.forEach(match -> matches.put(match.slot(), match));
        addHeader(plan.header.ofSpacePacket(Role.VERSION), 0);
        addHeader(plan.header.ofSpacePacket(Role.TYPE), plan.kind() == PacketType.Kind.COMMAND ? 1 : 0);
        addHeader(plan.header.ofSpacePacket(Role.SEQUENCE_FLAGS), 3);
        addHeader(plan.header.ofSpacePacket(Role.SEQUENCE_COUNT), 0);
    }

    private void addHeader(@Nullable Leaf leaf, long raw) {
        if (leaf != null) {
            header.put(leaf, raw);
        }
    }

    Identity.@Nullable Match match(Leaf leaf) {
        return matches.get(leaf.slot);
    }

    /** The first value of a match. */
    static ValueSource.Given first(Identity.Match match, Leaf leaf) {
        ValueSet values = match.values();
        if (values.ranges().isEmpty()) {
            return new ValueSource.Given(
                    values.labels().get(0), leaf.type() != ValueType.LABEL && leaf.type() != ValueType.TEXT);
        }
        Range range = values.ranges().get(0);
        BigDecimal least = range.min() != null
                ? range.min()
                : range.max() == null ? BigDecimal.ZERO : range.max().min(BigDecimal.ZERO);
        return new ValueSource.Given(least, true);
    }

    /** The default of a leaf in the current element, or null. */
    ValueSource.@Nullable Given of(Leaf leaf, Cursor cursor) {
        if (leaf.fill() instanceof Fill.Default given) {
            Object value = element(given.value(), leaf.slot, outerArrays(given.value(), leaf.slot), cursor);
            return value == null ? null : new ValueSource.Given(value, given.raw());
        }
        Long raw = header.get(leaf);
        return raw == null ? null : new ValueSource.Given(raw, true);
    }

    /** How many arrays around the leaf's group its default lists, besides the leaf's own dimensions. */
    private static int outerArrays(Object value, Slot slot) {
        int arrays = depth(value);
        for (Slot at = slot.parent(); at != null && at.type() == ValueType.ARRAY; at = at.parent()) {
            arrays--;
        }
        return arrays;
    }

    private static int depth(Object value) {
        return value instanceof List<?> list ? 1 + (list.isEmpty() ? 0 : depth(list.get(0))) : 0;
    }

    private static @Nullable Object element(Object whole, Slot slot, int outerArrays, Cursor cursor) {
        Slot parent = slot.parent();
        if (parent == null) {
            return whole;
        }
        if (parent.type() != ValueType.ARRAY) {
            return outerArrays > 0 ? element(whole, parent, outerArrays, cursor) : whole;
        }
        boolean ofGroups = slot.innermost().type() == ValueType.GROUP;
        if (ofGroups && outerArrays <= 0) {
            return whole;
        }
        Object outer = element(whole, parent, ofGroups ? outerArrays - 1 : outerArrays, cursor);
        int index = cursor.index(slot.scope());
        return outer instanceof List<?> list ? (index < list.size() ? list.get(index) : null) : outer;
    }

    /** The elements that an array's default lists, or -1. */
    static int count(Node.Array array, Cursor cursor) {
        for (Node node : array.all().toList()) {
            if (node instanceof Leaf leaf && leaf.fill() instanceof Fill.Default given) {
                int outer = outerArrays(given.value(), leaf.slot);
                for (Slot at = leaf.slot; at != array.slot; ) {
                    at = Objects.requireNonNull(at.parent());
                    outer -= at.type() == ValueType.ARRAY && at.innermost().type() == ValueType.GROUP ? 1 : 0;
                }
                if ((outer >= 0 || array.slot.innermost() == leaf.slot)
                        && element(given.value(), array.slot, outer, cursor) instanceof List<?> list) {
                    return list.size();
                }
            }
        }
        return -1;
    }
}
