package dev.kiruna.codecs;

import dev.kiruna.core.internal.time.Tick;
import dev.kiruna.core.internal.time.TimeBase;
import dev.kiruna.core.time.LeapSeconds;
import dev.kiruna.core.time.TimeScale;
import dev.kiruna.core.time.Timestamp;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/**
 * A time code of CCSDS 301.0-B, unsegmented (CUC) or day-segmented (CDS), with its epoch and time scale. Immutable and
 * thread-safe.
 *
 * <pre>
 * CUC  | P-field, optional | seconds | binary fraction |
 * CDS  | P-field, optional | days | milliseconds of the day, 4 bytes | microseconds or picoseconds, optional |
 * </pre>
 */
public final class TimeCode {
    private static final LocalDateTime CCSDS_EPOCH = LocalDateTime.of(1958, 1, 1, 0, 0);
    private static final LocalDateTime GPS_EPOCH = LocalDateTime.of(1980, 1, 6, 0, 0);

    /** Seven bytes of fraction resolve 14 attoseconds, and a Timestamp holds little more. */
    private static final int FRACTION_BYTES_KEPT = 7;

    private record Layout(boolean days, int coarseBytes, int fineBytes) {
        int[] widths() {
            return days
                    ? new int[] {coarseBytes, 4, fineBytes}
                    : new int[] {coarseBytes, Math.min(fineBytes, FRACTION_BYTES_KEPT)};
        }

        List<Tick> ticks() {
            return days
                    ? List.of(Tick.DAY, new Tick(1, 1000), new Tick(1, 1000 * perMillisecond()))
                    : List.of(Tick.SECOND, new Tick(1, UnsignedFields.max(widths()[1]) + 1));
        }

        long perMillisecond() {
            return fineBytes == 0 ? 1 : fineBytes == 2 ? 1000 : 1_000_000_000;
        }

        byte[] preamble(boolean ccsdsEpoch) {
            if (days) {
                return new byte[] {(byte) (0x40 | (ccsdsEpoch ? 0 : 8) | ((coarseBytes - 2) << 2) | (fineBytes / 2))};
            }
            int coarse = Math.min(coarseBytes, 4);
            int fine = Math.min(fineBytes, 3);
            int first = (ccsdsEpoch ? 0x10 : 0x20) | ((coarse - 1) << 2) | fine;
            int second = ((coarseBytes - coarse) << 5) | ((fineBytes - fine) << 2);
            return second == 0 ? new byte[] {(byte) first} : new byte[] {(byte) (0x80 | first), (byte) second};
        }
    }

    private final Layout layout;
    private final LocalDateTime epoch;
    private final TimeScale scale;
    private final LeapSeconds leaps;
    private final byte[] preamble;
    private final int[] widths;
    private final TimeBase base;

    private TimeCode(Layout layout, LocalDateTime epoch, TimeScale scale, LeapSeconds leaps, byte[] preamble) {
        this.layout = layout;
        this.epoch = epoch;
        this.scale = scale;
        this.leaps = leaps;
        this.preamble = preamble;
        widths = layout.widths();
        base = new TimeBase(scale, epoch, layout.ticks(), leaps);
    }

    /**
     * Returns a CUC that counts TAI from 1958-01-01, with 1 to 7 bytes of seconds and 0 to 10 of fraction. Bytes of
     * fraction after the seventh are not read, and are written as zeros.
     */
    public static TimeCode cuc(int secondBytes, int fractionBytes) {
        UnsignedFields.require("the number of bytes of seconds", secondBytes, 1, 7);
        UnsignedFields.require("the number of bytes of fraction", fractionBytes, 0, 10);
        return fromCcsdsEpoch(new Layout(false, secondBytes, fractionBytes), TimeScale.TAI);
    }

    /** Returns a CUC that counts GPS time from 1980-01-06. */
    public static TimeCode gps(int secondBytes, int fractionBytes) {
        return cuc(secondBytes, fractionBytes).withEpoch(GPS_EPOCH, TimeScale.GPS);
    }

    /**
     * Returns a CDS that counts UTC days from 1958-01-01, with 2 or 3 bytes of days, and after the milliseconds 0 bytes,
     * 2 of microseconds or 4 of picoseconds.
     */
    public static TimeCode cds(int dayBytes, int submillisecondBytes) {
        UnsignedFields.require("the number of bytes of days", dayBytes, 2, 3);
        if (submillisecondBytes != 0 && submillisecondBytes != 2 && submillisecondBytes != 4) {
            throw new IllegalArgumentException(
                    "the number of bytes of submilliseconds is " + submillisecondBytes + "; expected 0, 2 or 4");
        }
        return fromCcsdsEpoch(new Layout(true, dayBytes, submillisecondBytes), TimeScale.UTC);
    }

    private static TimeCode fromCcsdsEpoch(Layout layout, TimeScale scale) {
        return new TimeCode(layout, CCSDS_EPOCH, scale, LeapSeconds.builtIn(), new byte[0]);
    }

    /**
     * Returns the code that the P-field at an offset announces, P-field included. It is empty unless that is a CUC or
     * CDS with the epoch of 1958: any other epoch is not in the P-field, and would have to be guessed.
     */
    public static Optional<TimeCode> announcedBy(byte[] data, int offset) {
        int first = data[offset] & 0xFF;
        if ((first & 0xF8) == 0x40 && (first & 3) != 3) {
            return Optional.of(cds(2 + ((first >> 2) & 1), 2 * (first & 3)).withPField());
        }
        boolean extended = first >= 0x80;
        if ((first & 0x70) != 0x10 || (extended && (offset + 1 == data.length || data[offset + 1] < 0))) {
            return Optional.empty();
        }
        int second = extended ? data[offset + 1] : 0;
        TimeCode code = cuc(1 + ((first >> 2) & 3) + (second >> 5), (first & 3) + ((second >> 2) & 7));
        byte[] preamble = Arrays.copyOfRange(data, offset, offset + (extended ? 2 : 1));
        return Optional.of(new TimeCode(code.layout, code.epoch, code.scale, code.leaps, preamble));
    }

    /** Returns this code with another epoch, which is read on the calendar of the scale. */
    public TimeCode withEpoch(LocalDateTime epoch, TimeScale scale) {
        TimeCode moved = new TimeCode(layout, epoch, scale, leaps, new byte[0]);
        return preamble.length == 0 ? moved : moved.withPField();
    }

    /** Returns this code with another table of leap seconds than the built-in one. */
    public TimeCode withLeapSeconds(LeapSeconds leaps) {
        return new TimeCode(layout, epoch, scale, leaps, preamble);
    }

    /** Returns this code with its P-field before each time. */
    public TimeCode withPField() {
        boolean standard = epoch.equals(CCSDS_EPOCH) && (layout.days || scale == TimeScale.TAI);
        return new TimeCode(layout, epoch, scale, leaps, layout.preamble(standard));
    }

    /** Returns the bytes of one time, with the P-field if there is one. */
    public int byteLength() {
        return preamble.length + layout.coarseBytes + (layout.days ? 4 : 0) + layout.fineBytes;
    }

    /**
     * Reads the time at an offset. It is empty if the bytes are no time: another P-field, a CDS segment beyond its
     * range, or a year after 9999.
     *
     * @throws IndexOutOfBoundsException if there are fewer than {@link #byteLength()} bytes
     */
    public Optional<Timestamp> read(byte[] data, int offset) {
        Objects.checkFromIndexSize(offset, byteLength(), data.length);
        int at = offset + preamble.length;
        if (!Arrays.equals(data, offset, at, preamble, 0, preamble.length)) {
            return Optional.empty();
        }
        long[] counts = new long[widths.length];
        for (int i = 0; i < widths.length; i++) {
            counts[i] = UnsignedFields.read(data, at, widths[i]);
            at += widths[i];
        }
        if (layout.days && counts[2] >= layout.perMillisecond()) {
            return Optional.empty();
        }
        return Optional.ofNullable(base.toTime(counts));
    }

    /**
     * Writes the nearest time that this code can hold.
     *
     * @throws IllegalArgumentException if the time lies outside the code's range, or in a leap second that a CUC on UTC
     *     skips; nothing is written then
     * @throws IndexOutOfBoundsException if there is no room for {@link #byteLength()} bytes
     */
    public void write(Timestamp time, byte[] data, int offset) {
        Objects.checkFromIndexSize(offset, byteLength(), data.length);
        long[] counts = base.toCounts(time);
        if (counts[0] < 0 || counts[0] > UnsignedFields.max(widths[0])) {
            throw new IllegalArgumentException(time + " is " + counts[0] + (layout.days ? " days" : " s")
                    + " from the epoch; " + this + " holds 0 to " + UnsignedFields.max(widths[0]));
        }
        Arrays.fill(data, offset, offset + byteLength(), (byte) 0);
        System.arraycopy(preamble, 0, data, offset, preamble.length);
        int at = offset + preamble.length;
        for (int i = 0; i < widths.length; i++) {
            UnsignedFields.write(data, at, widths[i], counts[i]);
            at += widths[i];
        }
    }

    @Override
    public String toString() {
        return (layout.days ? "CDS " : "CUC ") + layout.coarseBytes + (layout.days ? "+4+" : "+") + layout.fineBytes
                + " from " + epoch + " " + scale;
    }
}
