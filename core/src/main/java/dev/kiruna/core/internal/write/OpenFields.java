package dev.kiruna.core.internal.write;

import dev.kiruna.core.internal.bits.FieldImage;
import dev.kiruna.core.internal.bits.NumberCodec;
import dev.kiruna.core.internal.calibrate.ValueEncoder;
import dev.kiruna.core.internal.eval.Expectations;
import dev.kiruna.core.internal.layout.Visit;
import dev.kiruna.core.internal.plan.Cursor;
import dev.kiruna.core.internal.plan.Environment;
import dev.kiruna.core.internal.plan.Leaf;
import dev.kiruna.core.internal.plan.NoValue;
import dev.kiruna.core.internal.plan.Node;
import dev.kiruna.core.internal.plan.NumberLeaf;
import dev.kiruna.core.internal.plan.Slot;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.LongPredicate;
import java.util.function.LongUnaryOperator;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The fields of a build whose values are still open: those that the caller left out, and those that are computed. An
 * expression that meets one stops, which shows what it depends on, so a counter can be solved from its array.
 */
final class OpenFields implements Environment {
    private static final int MOST_TRIED = 4096;

    /** Why a field is open. */
    enum Reason {
        MISSING,
        /** Its default is written, and yields to what an array needs. */
        DEFAULT,
        /** It is computed, a checksum or the packet's length, or its curve needs other values. */
        LATER
    }

    /** An open field. */
    record Open(Visit at, Leaf leaf, Reason reason) {}

    /** Its methods are written out, since the generated ones are slow in a new JVM. */
    private record Key(Slot slot, int element) {
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Key key && slot.equals(key.slot) && element == key.element;
        }

        @Override
        public int hashCode() {
            return (31 * slot.hashCode()) + element;
        }
    }

    private final Cursor cursor;
    private final PacketCanvas canvas;
    private final Map<Key, Open> open = new LinkedHashMap<>();
    private final Set<Need> unmet = EnumSet.of(Need.CURVE_CONTEXT);

    /** Where an expression last stopped; null for the packet's length. */
    private @Nullable Key pending;

    /** The bits that the layout has passed. */
    private long reached;

    OpenFields(Cursor cursor, PacketCanvas canvas) {
        this.cursor = cursor;
        this.canvas = canvas;
    }

    /** Becomes the cursor's environment. */
    void begin(boolean lengthKnown) {
        cursor.use(this);
        if (!lengthKnown) {
            unmet.add(Need.LENGTH);
        }
    }

    @Override
    public void needs(Need need) {
        if (unmet.contains(need)) {
            pending = need == Need.LENGTH ? null : pending;
            throw NoValue.PENDING;
        }
    }

    void reach(long bits) {
        reached = Math.max(reached, bits);
    }

    /** A size that looks ahead is taken from what is given, and checked when the packet is read back. */
    @Override
    public void readsUpTo(long endByte) {
        if (endByte > (reached + 7) / 8) {
            pending = null;
            throw NoValue.PENDING;
        }
    }

    @Override
    public void lacks(Slot slot, int element) {
        pending = new Key(slot, element);
    }

    @Nullable
    Slot pendingSlot() {
        return pending == null ? null : pending.slot();
    }

    void add(Visit at, Leaf leaf, Reason reason) {
        Open field = new Open(at, leaf, reason);
        open.put(new Key(leaf.slot, at.element()), field);
        show(field, false);
    }

    private void show(Open field, boolean known) {
        Slot slot = field.leaf.slot;
        cursor.push(slot.scope(), field.at.element());
        cursor.place(slot, known ? field.leaf.variant : -1, field.at.bitOffset(), field.at.bits());
        cursor.pop(slot.scope());
    }

    private void close(Open field) {
        open.remove(new Key(field.leaf().slot, field.at().element()));
        show(field, true);
    }

    private void pin(Open field, FieldImage image) {
        canvas.put(image, field.at.bitOffset(), field.at.bits(), PacketCanvas.Hold.PINNED);
    }

    /** Closes all that are still open, and returns them. */
    List<Open> closeAll() {
        List<Open> all = List.copyOf(open.values());
        all.forEach(this::close);
        return all;
    }

    /** Whether the caller left it out, and set no field that overlaps it. */
    boolean isLacking(Open field) {
        NumberCodec codec = field.leaf().storedCodec();
        return field.reason() == Reason.MISSING
                && !canvas.isClaimed(codec, field.at().bitOffset(), field.at().bits());
    }

    /** The field at which an expression has just stopped; null where that was the packet's length. */
    @Nullable
    Open met() {
        return open.get(pending);
    }

    /** Evaluates something, closing the fields that it meets where their values are known. Else it throws PENDING. */
    <T extends @Nullable Object> T settled(Supplier<T> evaluation) {
        while (true) {
            try {
                return evaluation.get();
            } catch (NoValue none) {
                Open field = none == NoValue.PENDING ? met() : null;
                if (field == null || isLacking(field) || (field.reason() == Reason.LATER && !computeNow(field))) {
                    throw none;
                }
                close(field);
            }
        }
    }

    private boolean computeNow(Open field) {
        Leaf leaf = field.leaf();
        if (!(leaf.expectation() instanceof Expectations.Computed computed)) {
            return false;
        }
        Key key = new Key(leaf.slot, field.at().element());
        // While it is out of the map, an expression that leads back to it stops.
        open.remove(key);
        cursor.push(leaf.slot.scope(), key.element());
        try {
            Object value = settled(() -> computed.expected(cursor));
            pin(field, ValueEncoder.encode(leaf, cursor, value, true));
            return true;
        } catch (NoValue | IllegalArgumentException notYet) {
            return false;
        } finally {
            cursor.pop(leaf.slot.scope());
            open.put(key, field);
        }
    }

    /**
     * Makes a count or size fit what the caller gave, by the one open field that it depends on.
     *
     * @param least the count or size given
     * @param fits whether the value given fits a count or size
     * @return the count or size, or the given one where it is known only later
     * @throws IllegalArgumentException if no value of that field gives it, or several do
     */
    long solve(Node.Amount amount, long least, LongPredicate fits) {
        List<Open> inputs = new ArrayList<>();
        boolean needsLength = collect(amount, inputs);
        List<Open> lacking = inputs.stream().filter(this::isLacking).toList();
        if (needsLength || lacking.size() > 1 || inputs.stream().anyMatch(field -> field.reason() == Reason.LATER)) {
            inputs.forEach(field -> show(field, false));
            return least;
        }
        inputs.forEach(this::close);
        if (lacking.isEmpty() && fits.test(evaluate(amount))) {
            return evaluate(amount);
        }
        List<Open> free = lacking.isEmpty()
                ? inputs.stream()
                        .filter(field -> field.reason() == Reason.DEFAULT)
                        .toList()
                : lacking;
        if (free.isEmpty() || !(free.get(free.size() - 1).leaf() instanceof NumberLeaf)) {
            return amount.of(cursor);
        }
        // Of several defaults, the counter stands nearest to its array.
        Open counter = Collections.max(free, Comparator.comparingInt(field -> field.at.bitOffset()));
        return search(counter, amount, least, fits);
    }

    /** Lists the open fields that the amount reads, and shows them to it. Returns whether it needs the length. */
    private boolean collect(Node.Amount amount, List<Open> inputs) {
        while (true) {
            try {
                amount.of(cursor);
                return false;
            } catch (NoValue none) {
                Open field = none == NoValue.PENDING ? met() : null;
                if (field == null) {
                    return none == NoValue.PENDING;
                }
                inputs.add(field);
                show(field, true);
            }
        }
    }

    private long evaluate(Node.Amount amount) {
        try {
            return amount.of(cursor);
        } catch (NoValue none) {
            return Long.MIN_VALUE;
        }
    }

    private long search(Open field, Node.Amount amount, long least, LongPredicate fits) {
        NumberLeaf leaf = (NumberLeaf) field.leaf();
        NumberCodec codec = Objects.requireNonNull(leaf.codec);
        if (leaf.bitLength() < 0) {
            throw new IllegalArgumentException(leaf.slot + " must be set to match, as the length of its text varies");
        }
        LongUnaryOperator with = raw -> {
            long pattern = codec.isReal() ? codec.fromDouble((double) raw).orElse(0) : codec.fromLong(raw);
            pin(field, leaf.image(pattern));
            return evaluate(amount);
        };
        long most = codec.max().min(BigInteger.valueOf(Integer.MAX_VALUE)).longValue();
        while (most > 0 && !ValueEncoder.holds(leaf, most)) {
            // The next shorter text: 9999, then 999.
            most = (long) Math.pow(10, Math.floor(Math.log10((double) most))) - 1;
        }
        long raw = 0;
        for (long high = most; raw < high; ) {
            long middle = (raw + high) >>> 1;
            if (with.applyAsLong(middle) >= least) {
                high = middle;
            } else {
                raw = middle + 1;
            }
        }
        // An amount that does not rise with its field defeats the halving.
        for (long tried = 0; !fits.test(with.applyAsLong(raw)); raw = tried++) {
            if (tried > Math.min(most, MOST_TRIED)) {
                throw new IllegalArgumentException("no value of " + field.leaf().slot + " gives that");
            }
        }
        if (raw < most && with.applyAsLong(raw + 1) == with.applyAsLong(raw)) {
            throw new IllegalArgumentException("several values of " + field.leaf().slot + " give that; set it");
        }
        return with.applyAsLong(raw);
    }
}
