package dev.kiruna.core.internal.plan;

import dev.kiruna.core.ValueStatus;
import dev.kiruna.core.ValueType;
import dev.kiruna.core.internal.bits.Memory;
import dev.kiruna.core.internal.bits.NumberCodec;
import dev.kiruna.core.internal.bits.NumberSet;
import dev.kiruna.core.internal.model.Clock;
import dev.kiruna.core.internal.model.Curve;
import dev.kiruna.core.internal.model.Encoding;
import dev.kiruna.core.internal.model.Item;
import dev.kiruna.core.internal.model.Meaning;
import dev.kiruna.core.internal.model.ValueSet;
import dev.kiruna.core.internal.time.ClockCurve;
import dev.kiruna.core.internal.time.Tick;
import dev.kiruna.core.internal.time.TimeBase;
import dev.kiruna.core.internal.time.TimeBases;
import dev.kiruna.core.time.LeapSeconds;
import dev.kiruna.core.time.Timestamp;
import java.util.HexFormat;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A time, stored or derived. A read leaves TAI nanoseconds in the cursor, and its counts in the cursor's array. */
public final class TimeLeaf extends Leaf {
    /** A real count of ticks becomes a whole count and so many parts of a tick. */
    private static final long FRACTION = 1_000_000_000_000L;

    public final Clock clock;
    public final LeapSeconds leaps;
    public final byte[] pField;
    public final NumberCodec[] parts;

    /** In a day segmented code (CCSDS 301.0-B-4, 3.3), how many of the third part make a millisecond; else 0. */
    private final long perMillisecond;

    Term[] derivations = {};

    /** Gives the time of the counts; or, where there is a correlation, the reading of the clock. */
    TimeBase base;

    @Nullable
    ClockCurve correlation;

    public TimeLeaf(Item.Field field, Slot slot, Encoding.Time encoding, TimeBases bases) {
        super(field, slot, field.meaning());
        leaps = bases.leaps;
        clock = encoding.clock();
        pField = HexFormat.of().parseHex(encoding.pField());
        parts = new NumberCodec[encoding.parts().size()];
        int bits = 8 * pField.length;
        for (int i = 0; i < parts.length; i++) {
            parts[i] = NumberCodec.of(encoding.parts().get(i));
            bits += parts[i].bits();
            if (parts.length > 1 && parts[i].isReal()) {
                throw new IllegalArgumentException("only the sole part of a time can be a real number");
            }
        }
        List<Tick> ticks = clock.ticks();
        if (parts.length == 0 || parts.length != ticks.size()) {
            throw new IllegalArgumentException("a time needs one tick for each of its parts");
        }
        if (isReal()) {
            Tick tick = ticks.get(0);
            ticks = List.of(tick, new Tick(tick.numerator(), tick.denominator() * fraction(tick)));
        }
        base = bases.of(clock.scale(), clock.epoch(), ticks);
        perMillisecond = perMillisecond(ticks);
        bitLength = bits;
        type = ValueType.TIME;
        rawType = bitLength > 64 ? ValueType.BYTES : bitLength == 64 ? ValueType.UNSIGNED : ValueType.INTEGER;
    }

    public TimeLeaf(Item.DerivedTime derived, Slot slot, TimeBases bases) {
        super(
                derived,
                slot,
                new Meaning(Curve.IDENTITY, "", List.of(), derived.validWhen(), List.of(), ValueSet.EMPTY, List.of()));
        leaps = bases.leaps;
        clock = derived.clock();
        pField = new byte[0];
        parts = new NumberCodec[0];
        if (derived.counts().isEmpty()
                || derived.counts().size() != clock.ticks().size()) {
            throw new IllegalArgumentException("a time needs one tick for each of its parts");
        }
        base = bases.of(clock.scale(), clock.epoch(), clock.ticks());
        perMillisecond = perMillisecond(clock.ticks());
        bitLength = 0;
        type = ValueType.TIME;
        rawType = ValueType.TIME;
    }

    private static long perMillisecond(List<Tick> ticks) {
        boolean segmented = ticks.size() == 3
                && ticks.get(0).isDay()
                && ticks.get(1).numerator() == 1
                && ticks.get(1).denominator() == 1000
                && ticks.get(2).numerator() == 1
                && ticks.get(2).denominator() % 1000 == 0;
        return segmented ? ticks.get(2).denominator() / 1000 : 0;
    }

    private static long fraction(Tick tick) {
        long parts = FRACTION;
        while (parts > 1 && tick.denominator() > 1_000_000_000_000_000_000L / parts) {
            parts /= 10;
        }
        return parts;
    }

    boolean isReal() {
        return parts.length == 1 && parts[0].isReal();
    }

    /** The parts of a tick in the second count of a time that is a real number. */
    public long fraction() {
        return fraction(clock.ticks().get(0));
    }

    /** How many counts its time base takes. */
    public int countCount() {
        return isReal() ? 2 : clock.ticks().size();
    }

    /** The field's bits, where they are at most 64. */
    public long rawLong(Cursor cursor) {
        return cursor.memory.bits(cursor.bitOffset(slot), bitLength);
    }

    @Override
    public ValueStatus read(Cursor cursor) {
        ValueStatus validity = validity(cursor);
        ValueStatus status = isStored() ? readCounts(cursor) : deriveCounts(cursor);
        if (status != ValueStatus.OK) {
            return status;
        }
        long[] counts = cursor.registers.counts(countCount());
        if (overrunsAMillisecond(counts)) {
            return ValueStatus.MALFORMED;
        }
        if (validity != ValueStatus.OK) {
            return validity;
        }
        long nanos = base.taiNanos(counts);
        cursor.registers.engLong = correlate(nanos);
        return statusOf(nanos);
    }

    /** The TAI nanoseconds that the result of {@link #nanos} stands for. */
    public long correlate(long nanos) {
        return correlation == null ? nanos : correlation.taiNanos(nanos);
    }

    /** Their status. */
    public ValueStatus statusOf(long nanos) {
        if (nanos == TimeBase.INVALID) {
            return ValueStatus.MALFORMED;
        }
        return correlation == null ? ValueStatus.OK : correlation.status(nanos);
    }

    public boolean isCorrelated() {
        return correlation != null;
    }

    /** The time of these counts, if they have one. */
    public @Nullable Timestamp toTime(long[] counts) {
        if (correlation == null) {
            return base.toTime(counts);
        }
        long nanos = correlation.taiNanos(base.taiNanos(counts));
        return nanos == TimeBase.INVALID ? null : Timestamp.ofTaiNanos(nanos, leaps);
    }

    /** See {@link TimeBase#toCounts}. */
    public long[] toCounts(Timestamp time) {
        return base.toCounts(correlation == null ? time : Timestamp.ofTaiNanos(correlation.reading(time)));
    }

    public boolean overrunsAMillisecond(long[] counts) {
        return perMillisecond > 0 && counts[2] >= perMillisecond;
    }

    /** The TAI nanoseconds of these counts before any correlation, or {@link TimeBase#INVALID}. */
    public long nanos(long[] counts) {
        return overrunsAMillisecond(counts) ? TimeBase.INVALID : base.taiNanos(counts);
    }

    private ValueStatus readCounts(Cursor cursor) {
        Memory memory = cursor.memory;
        int at = cursor.bitOffset(slot);
        if (bitLength <= 64) {
            cursor.registers.rawLong = memory.bits(at, bitLength);
        }
        if (notAvailable != null && isNotAvailable(notAvailable, memory, at)) {
            return ValueStatus.NOT_AVAILABLE;
        }
        for (byte expected : pField) {
            if ((byte) memory.bits(at, 8) != expected) {
                return ValueStatus.MALFORMED;
            }
            at += 8;
        }
        long[] counts = cursor.registers.counts(countCount());
        if (isReal()) {
            double ticks = parts[0].toDouble(parts[0].pattern(memory, at));
            counts[0] = (long) Math.floor(ticks);
            counts[1] = Math.round((ticks - Math.floor(ticks)) * (double) fraction());
            return Math.abs(ticks) < 0x1p63 ? ValueStatus.OK : ValueStatus.MALFORMED;
        }
        for (int i = 0; i < parts.length; i++) {
            long pattern = parts[i].pattern(memory, at);
            counts[i] = parts[i].toLong(pattern);
            if (!parts[i].isSound(pattern) || (counts[i] < 0 && parts[i].isUnsigned64())) {
                return ValueStatus.MALFORMED;
            }
            at += parts[i].bits();
        }
        return ValueStatus.OK;
    }

    /** Beyond 64 bits, only small values can be named. */
    private boolean isNotAvailable(NumberSet set, Memory memory, int at) {
        int extra = Math.max(0, bitLength - 64);
        return memory.isZero(at, extra) && set.holds(memory.bits(at + extra, bitLength - extra));
    }

    private ValueStatus deriveCounts(Cursor cursor) {
        try {
            derive(cursor, 0);
            return ValueStatus.OK;
        } catch (NoValue none) {
            return none.status();
        }
    }

    /** All parts are evaluated before any is stored, as one may read another time into the same array. */
    private void derive(Cursor cursor, int part) {
        if (part < derivations.length) {
            long count = derivations[part].asLong(cursor);
            derive(cursor, part + 1);
            cursor.registers.counts(derivations.length)[part] = count;
        }
    }

    @Override
    public @Nullable Object raw(Cursor cursor) {
        if (!isStored()) {
            return read(cursor).hasValue() ? value(cursor) : null;
        }
        return bitLength > 64
                ? cursor.memory.copy(cursor.bitOffset(slot), bitLength)
                : NumberLeaf.box(rawType, rawLong(cursor), 0);
    }

    @Override
    public @Nullable Timestamp value(Cursor cursor) {
        return toTime(cursor.registers.counts(countCount()));
    }
}
