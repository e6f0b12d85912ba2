package dev.kiruna.core.internal.read;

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

/** The values of a group's members, in their order. The keys and their index are the plan's. Immutable. */
final class MemberMap extends AbstractMap<String, @Nullable Object> implements Serializable {
    /** Stands for a member that the packet does not hold. */
    static final Object ABSENT = new Object();

    private static final long serialVersionUID = 1L;

    private final transient Slot group;
    private final transient @Nullable Object[] values;
    private final int size;

    private MemberMap(Slot group, @Nullable Object[] values, int size) {
        this.group = group;
        this.values = values;
        this.size = size;
    }

    /** It keeps the array, which has an entry for each member; the size counts those that are not absent. */
    static Map<String, @Nullable Object> of(Slot group, @Nullable Object[] values, int size) {
        return Collections.unmodifiableMap(new MemberMap(group, values, size));
    }

    private @Nullable Object find(@Nullable Object key) {
        Slot member = key instanceof String name ? group.named(name) : null;
        return member == null ? ABSENT : values[member.position()];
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
                        return new SimpleImmutableEntry<>(group.memberAt(index).name(), values[index]);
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
                        return group.memberAt(advance()).name();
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
        for (Object value : values) {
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
            while (values[next] == ABSENT) {
                next++;
            }
            left--;
            return next++;
        }
    }
}
