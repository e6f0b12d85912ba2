package dev.kiruna.core.internal.read;

import dev.kiruna.core.internal.layout.GroupKeys;
import dev.kiruna.core.internal.plan.Slot;
import java.io.Serializable;
import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Set;
import java.util.Spliterator;
import java.util.Spliterators;
import org.jspecify.annotations.Nullable;

/**
 * The values of a group's members, in their order. The keys and their index are the plan's, and a plain number is read
 * from the packet's own copy of its bytes when it is asked for. Immutable.
 */
final class MemberMap extends AbstractMap<String, @Nullable Object> implements Serializable {
    /** Stands for a member that the packet does not hold. */
    static final Object ABSENT = new Object();

    private static final long serialVersionUID = 1L;

    private final transient GroupKeys keys;
    private final transient @Nullable Object[] copies;
    private final transient byte[] packet;
    private final int size;

    private MemberMap(GroupKeys keys, @Nullable Object[] copies, byte[] packet, int size) {
        this.keys = keys;
        this.copies = copies;
        this.packet = packet;
        this.size = size;
    }

    /** It keeps both arrays. So many of the copied members are absent. */
    static Map<String, @Nullable Object> of(GroupKeys keys, @Nullable Object[] copies, byte[] packet, int absent) {
        return Collections.unmodifiableMap(new MemberMap(keys, copies, packet, keys.count() - absent));
    }

    private @Nullable Object at(int member) {
        return keys.value(member, copies, packet);
    }

    private @Nullable Object find(@Nullable Object key) {
        Slot member = key instanceof String name ? keys.group.named(name) : null;
        return member == null ? ABSENT : at(member.position());
    }

    @Override
    public @Nullable Object get(@Nullable Object key) {
        Object value = find(key);
        return value == ABSENT ? null : value;
    }

    @Override
    public boolean containsKey(@Nullable Object key) {
        return find(key) != ABSENT;
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public Set<Entry<String, @Nullable Object>> entrySet() {
        return new OrderedSet<>() {
            @Override
            public Iterator<Entry<String, @Nullable Object>> iterator() {
                return new Members<>() {
                    @Override
                    public Entry<String, @Nullable Object> next() {
                        int index = advance();
                        return new SimpleImmutableEntry<>(keys.name(index), at(index));
                    }
                };
            }
        };
    }

    @Override
    public Set<String> keySet() {
        return new OrderedSet<>() {
            @Override
            public Iterator<String> iterator() {
                return new Members<>() {
                    @Override
                    public String next() {
                        return keys.name(advance());
                    }
                };
            }

            @Override
            public boolean contains(@Nullable Object key) {
                return containsKey(key);
            }
        };
    }

    @Override
    public Collection<@Nullable Object> values() {
        List<@Nullable Object> present = new ArrayList<>(size);
        for (int member = 0; member < keys.count(); member++) {
            Object value = at(member);
            if (value != ABSENT) {
                present.add(value);
            }
        }
        return present;
    }

    /** The plan stays behind. */
    private Object writeReplace() {
        return new LinkedHashMap<>(this);
    }

    private abstract class OrderedSet<T> extends AbstractSet<T> {
        @Override
        public int size() {
            return size;
        }

        @Override
        public Spliterator<T> spliterator() {
            return Spliterators.spliterator(this, Spliterator.ORDERED | Spliterator.DISTINCT);
        }
    }

    private abstract class Members<T> implements Iterator<T> {
        private int next;
        private int left = size;

        @Override
        public boolean hasNext() {
            return left > 0;
        }

        /** The position of the next member that is present. */
        final int advance() {
            if (left == 0) {
                throw new NoSuchElementException();
            }
            while (size < keys.count() && at(next) == ABSENT) {
                next++;
            }
            left--;
            return next++;
        }
    }
}
