package dev.kiruna.core.internal.read;

import dev.kiruna.core.Packet;
import dev.kiruna.core.PacketType;
import dev.kiruna.core.ValueStatus;
import dev.kiruna.core.ValueType;
import dev.kiruna.core.internal.identify.PlannedType;
import dev.kiruna.core.internal.plan.Cursor;
import dev.kiruna.core.internal.plan.HeaderFields;
import dev.kiruna.core.internal.plan.Slot;
import dev.kiruna.core.time.Timestamp;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A packet with all its values copied out. A parameter that the packet does not hold is in none of its maps. */
final class PacketCopy implements Packet {
    private static final Pattern INDEX = Pattern.compile("\\[([0-9]{1,9})]");

    private final PlannedType type;
    private final byte[] bytes;
    private final Optional<Timestamp> time;
    private final Map<String, ValueStatus> flags;
    private final Map<String, @Nullable Object> values;
    private final Map<String, @Nullable Object> raw;

    PacketCopy(PlannedType type, Cursor cursor, Optional<Timestamp> time) {
        this.type = type;
        this.time = time;
        bytes = cursor.memory.copy(0, 8 * cursor.memory.length());
        ValueCopier copier = new ValueCopier(cursor, bytes);
        values = copier.group(type.keys());
        raw = copier.rawMembers();
        flags = copier.flags();
    }

    @Override
    public PacketType type() {
        return type;
    }

    @Override
    public Optional<Timestamp> time() {
        return time;
    }

    @Override
    public Map<String, @Nullable Object> values() {
        return values;
    }

    @Override
    public Map<String, @Nullable Object> raw() {
        return raw;
    }

    @Override
    public Map<String, ValueStatus> flags() {
        return Collections.unmodifiableMap(flags);
    }

    @Override
    public @Nullable Object get(String path) {
        Deque<Integer> indices = new ArrayDeque<>();
        Slot slot = resolve(path, indices);
        Object value = follow(slot, indices, path);
        for (; !indices.isEmpty(); slot = slot.element()) {
            if (slot.shape != Slot.Shape.ARRAY) {
                throw new IllegalArgumentException(path + " has more indices than arrays");
            }
            value = element(value, indices.remove());
        }
        return value;
    }

    private Slot resolve(String path, Deque<Integer> indices) {
        // A name from another tool's database may itself hold brackets.
        Slot named = type.plan.root.member(path);
        if (named != null) {
            return named;
        }
        INDEX.matcher(path).results().forEach(index -> indices.add(Integer.valueOf(index.group(1))));
        return type.plan.parameter(INDEX.matcher(path).replaceAll(""));
    }

    private @Nullable Object follow(Slot slot, Deque<Integer> indices, String path) {
        Slot parent = slot.parent();
        if (parent == null) {
            return values;
        }
        Object outer = follow(parent, indices, path);
        if (parent.shape == Slot.Shape.GROUP) {
            return outer == null ? null : ((Map<?, ?>) outer).get(slot.name());
        }
        if (indices.isEmpty()) {
            throw new IllegalArgumentException(path + " needs an index for " + parent + ", as in " + parent + "[0]");
        }
        return element(outer, indices.remove());
    }

    private static @Nullable Object element(@Nullable Object array, int index) {
        return array instanceof List<?> list && index < list.size() ? list.get(index) : null;
    }

    @Override
    public double getDouble(String path) {
        ValueType kind = resolve(path, new ArrayDeque<>()).innermost().type();
        Object value = get(path);
        if ((kind != ValueType.INTEGER && kind != ValueType.UNSIGNED && kind != ValueType.REAL)
                || value instanceof List) {
            throw new IllegalArgumentException(path + " in " + type + " is no number");
        }
        return value == null ? Double.NaN : ((Number) value).doubleValue();
    }

    @Override
    public long getLong(String path) {
        ValueType kind = resolve(path, new ArrayDeque<>()).innermost().type();
        Object value = get(path);
        if (!List.of(ValueType.INTEGER, ValueType.UNSIGNED, ValueType.BOOLEAN, ValueType.TIME)
                        .contains(kind)
                || value instanceof List) {
            throw new IllegalArgumentException(path + " in " + type + " is no integer");
        }
        if (value == null) {
            throw new NoSuchElementException(path + " in " + type + " has no value");
        }
        if (value instanceof Timestamp instant) {
            return instant.taiNanos();
        }
        return value instanceof Boolean truth ? (truth ? 1 : 0) : ((Number) value).longValue();
    }

    @Override
    public OptionalInt apid() {
        return type.plan.header.read(HeaderFields.Role.APID, bytes);
    }

    @Override
    public OptionalInt sequenceCount() {
        return type.plan.header.read(HeaderFields.Role.SEQUENCE_COUNT, bytes);
    }

    @Override
    public byte[] bytes() {
        return bytes.clone();
    }

    @Override
    public String toString() {
        return type + " " + shown(values);
    }

    /** As Java shows maps and lists, but with bytes in hex. */
    private static String shown(@Nullable Object value) {
        if (value instanceof Map<?, ?> members) {
            return members.entrySet().stream()
                    .map(member -> member.getKey() + "=" + shown(member.getValue()))
                    .collect(Collectors.joining(", ", "{", "}"));
        }
        if (value instanceof List<?> elements) {
            return elements.stream().map(PacketCopy::shown).collect(Collectors.joining(", ", "[", "]"));
        }
        return value instanceof byte[] octets ? HexFormat.of().formatHex(octets) : String.valueOf(value);
    }
}
