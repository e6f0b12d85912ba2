package dev.kiruna.core.internal.write;

import dev.kiruna.core.PacketType;
import dev.kiruna.core.ValueType;
import dev.kiruna.core.internal.model.Fill;
import dev.kiruna.core.internal.model.Framing;
import dev.kiruna.core.internal.model.Range;
import dev.kiruna.core.internal.model.ValueSet;
import dev.kiruna.core.internal.plan.Cursor;
import dev.kiruna.core.internal.plan.Identity;
import dev.kiruna.core.internal.plan.Leaf;
import dev.kiruna.core.internal.plan.Node;
import dev.kiruna.core.internal.plan.NumberLeaf;
import dev.kiruna.core.internal.plan.Plan;
import dev.kiruna.core.internal.plan.Slot;
import java.math.BigDecimal;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a plan's fields hold where the caller gives nothing, and which of them states the packet's length. */
final class Defaults {
    /** The field that holds the length, where the definition does not compute it itself. */
    final @Nullable NumberLeaf lengthField;

    final @Nullable Framing framing;

    private final Map<Slot, Identity.Match> matches = new IdentityHashMap<>();

    /** Other tools' databases seldom give defaults for the primary header. */
    private final Map<Leaf, Long> header = new IdentityHashMap<>();

    Defaults(Plan plan) {
        plan.identity.matches.forEach(match -> matches.put(match.slot(), match));
        boolean spacePacket = plan.isSpacePacket();
        framing = plan.framings().stream()
                .filter(one -> one.isSpacePacket()
                        ? spacePacket
                        : plan.numberAt(one.lengthBitOffset(), one.lengthField().bits()) != null)
                .findFirst()
                .orElse(null);
        NumberLeaf length = framing == null
                ? null
                : plan.numberAt(framing.lengthBitOffset(), framing.lengthField().bits());
        lengthField = length == null || length.expectation != null ? null : length;
        if (spacePacket) {
            addHeader(plan.numberAt(0, 3), 0);
            addHeader(plan.numberAt(3, 1), plan.kind() == PacketType.Kind.COMMAND ? 1 : 0);
            addHeader(plan.numberAt(16, 2), 3);
            addHeader(plan.numberAt(18, 14), 0);
        }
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
    static Source.Given first(Identity.Match match, Leaf leaf) {
        ValueSet values = match.values();
        if (values.ranges().isEmpty()) {
            return new Source.Given(values.labels().get(0), leaf.type != ValueType.LABEL);
        }
        Range range = values.ranges().get(0);
        BigDecimal least = range.min() != null
                ? range.min()
                : range.max() == null ? BigDecimal.ZERO : range.max().min(BigDecimal.ZERO);
        return new Source.Given(least, true);
    }

    /** The default of a leaf in the current element, or null. */
    Source.@Nullable Given of(Leaf leaf, Cursor cursor) {
        if (leaf.fill() instanceof Fill.Default given) {
            Object value = element(given.value(), leaf.slot, cursor);
            return value == null ? null : new Source.Given(value, given.raw());
        }
        Long raw = header.get(leaf);
        return raw == null ? null : new Source.Given(raw, true);
    }

    private static @Nullable Object element(Object whole, Slot slot, Cursor cursor) {
        Slot parent = slot.parent();
        if (parent == null || parent.type() != ValueType.ARRAY) {
            return whole;
        }
        Object outer = element(whole, parent, cursor);
        int index = cursor.index(slot.scope());
        return outer instanceof List<?> list ? (index < list.size() ? list.get(index) : null) : outer;
    }

    /** The elements that an array's default lists, or -1. */
    static int count(Node.Array array, Cursor cursor) {
        Node inner = array.element;
        while (inner instanceof Node.Array row) {
            inner = row.element;
        }
        return inner instanceof Leaf leaf
                        && leaf.fill() instanceof Fill.Default given
                        && element(given.value(), array.slot, cursor) instanceof List<?> list
                ? list.size()
                : -1;
    }
}
