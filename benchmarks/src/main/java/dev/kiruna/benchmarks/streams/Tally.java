package dev.kiruna.benchmarks.streams;

import dev.kiruna.core.time.Timestamp;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads values as cheaply as can be, so that none goes unread in a timed pass. {@link Digest} records them. */
public class Tally {
    private long sum;

    /** Takes an integer. */
    public void integer(String name, long value) {
        sum += value;
    }

    /** Takes a real number. */
    public void real(String name, double value) {
        sum += Double.doubleToRawLongBits(value);
    }

    /** Takes a label or a text. */
    public void text(String name, String value) {
        sum += value.length();
    }

    /** Takes a block of bytes. */
    public void bytes(String name, byte[] value) {
        sum += value.length;
    }

    void longs(String name, long[] values, int count) {
        long total = 0;
        for (int i = 0; i < count; i++) {
            total += values[i];
        }
        sum += total;
    }

    void doubles(String name, double[] values, int count) {
        long total = 0;
        for (int i = 0; i < count; i++) {
            total += Double.doubleToRawLongBits(values[i]);
        }
        sum += total;
    }

    void offsets(String name, int[] offsets, int count) {
        long total = 0;
        for (int i = 0; i < count; i++) {
            total += offsets[i + 1] - offsets[i];
        }
        sum += total;
    }

    /** Takes a value of any class that a packet holds, with all that is in it. */
    final void any(String name, @Nullable Object value) {
        if (value instanceof Long number) {
            integer(name, number);
        } else if (value instanceof Double number) {
            real(name, number);
        } else if (value instanceof String text) {
            text(name, text);
        } else if (value instanceof Boolean truth) {
            integer(name, truth ? 1 : 0);
        } else if (value instanceof byte[] bytes) {
            bytes(name, bytes);
        } else if (value instanceof Timestamp time) {
            integer(name, time.taiNanos());
        } else if (value instanceof Number number) {
            integer(name, number.longValue());
        } else if (value instanceof Map<?, ?> group) {
            for (Map.Entry<?, ?> member : group.entrySet()) {
                any((String) member.getKey(), member.getValue());
            }
        } else if (value instanceof List<?> array) {
            integer(name, array.size());
            for (Object element : array) {
                any(name, element);
            }
        } else if (value == null) {
            text(name, "no value");
        } else {
            throw new IllegalArgumentException(name + " is a " + value.getClass());
        }
    }

    long sum() {
        return sum;
    }

    /** Keeps, for each name, a hash of its values in their order. */
    static final class Digest extends Tally {
        private final Map<String, long[]> hashes = new HashMap<>();
        private final Map<String, String> stems = new HashMap<>();
        private final boolean rounded;

        /**
         * A rounded digest allows for Yamcs, which gives many numbers as floats, wraps an unsigned field of 32 bits whose
         * type is signed, and repeats a name where Kiruna numbers the repeats.
         */
        Digest(boolean rounded) {
            this.rounded = rounded;
        }

        Map<String, long[]> hashes() {
            return hashes;
        }

        private void mix(String name, long bits) {
            String key = rounded ? stems.computeIfAbsent(name, whole -> whole.replaceAll("(_\\d+)+$", "")) : name;
            long[] hash = hashes.computeIfAbsent(key, absent -> new long[] {1});
            hash[0] = Long.rotateLeft((hash[0] + bits + 1) * 0x9E3779B97F4A7C15L, 29);
        }

        @Override
        public void integer(String name, long value) {
            long wrapped = value >>> 32 == 0 ? (int) value : value;
            mix(name, rounded ? Float.floatToIntBits((float) wrapped) : value);
        }

        @Override
        public void real(String name, double value) {
            mix(name, rounded ? Float.floatToIntBits((float) value) : Double.doubleToLongBits(value));
        }

        @Override
        public void text(String name, String value) {
            mix(name, value.hashCode());
        }

        @Override
        public void bytes(String name, byte[] value) {
            mix(name, Arrays.hashCode(value));
        }

        @Override
        void longs(String name, long[] values, int count) {
            for (int i = 0; i < count; i++) {
                integer(name, values[i]);
            }
        }

        @Override
        void doubles(String name, double[] values, int count) {
            for (int i = 0; i < count; i++) {
                real(name, values[i]);
            }
        }

        @Override
        void offsets(String name, int[] offsets, int count) {
            for (int i = 0; i < count; i++) {
                integer(name, offsets[i + 1] - offsets[i]);
            }
        }
    }
}
