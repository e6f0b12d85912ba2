package dev.kiruna.batch.internal.run;

import dev.kiruna.codecs.stream.FramedPacket;
import dev.kiruna.core.Database;
import dev.kiruna.core.internal.spi.DatabaseFacts;
import dev.kiruna.core.time.Timestamp;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The packets that a user chose, by APID and by a window of time. Times are compared to the nanosecond, as they are
 * written, so that a time from the output picks its own packet. Immutable.
 */
public final class PacketFilter {
    public static final PacketFilter ALL = new PacketFilter(null, null, null);

    /** Stands for the time of a packet that has none. */
    public static final long NO_TIME = Long.MIN_VALUE;

    private static final int LAST_APID = 2047;

    /** What becomes of a packet. */
    public enum Choice {
        TAKEN,
        LEFT_OUT,
        /** Its APID is wanted, but it has no time to hold against the window. */
        UNDATED
    }

    private final @Nullable Timestamp start;
    private final @Nullable Timestamp stop;
    private final @Nullable BitSet apids;
    private final long startNanos;
    private final long stopNanos;

    private PacketFilter(@Nullable Timestamp start, @Nullable Timestamp stop, @Nullable BitSet apids) {
        if (start != null && stop != null && start.compareTo(stop) >= 0) {
            throw new IllegalArgumentException("the start, " + start + ", is not before the stop, " + stop);
        }
        this.start = start;
        this.stop = stop;
        this.apids = apids;
        startNanos = start == null ? Long.MIN_VALUE : nanos(start);
        stopNanos = stop == null ? Long.MAX_VALUE : nanos(stop);
    }

    /** The filter that options spell: UTC by the database's leap seconds, and APIDs such as 598, 0x256 or 100-120. */
    public static PacketFilter parse(
            @Nullable String start, @Nullable String stop, List<String> apids, @Nullable Database database) {
        BitSet wanted = new BitSet();
        for (String text : apids) {
            addApids(text.strip(), wanted);
        }
        return new PacketFilter(time(start, database), time(stop, database), apids.isEmpty() ? null : wanted);
    }

    private static void addApids(String text, BitSet wanted) {
        String number = "(0[xX]\\p{XDigit}{1,6}|\\d{1,8})";
        Matcher range = Pattern.compile(number + "(?:-" + number + ")?").matcher(text);
        if (range.matches()) {
            int first = apid(range.group(1));
            int last = range.group(2) == null ? first : apid(range.group(2));
            if (first <= last) {
                wanted.set(first, last + 1);
                return;
            }
        }
        throw new IllegalArgumentException(
                "'" + text + "' is no APID; expected a number or a rising range, such as 598, 0x256 or 100-120");
    }

    private static int apid(String digits) {
        boolean hex = digits.regionMatches(true, 0, "0x", 0, 2);
        return checked(hex ? Integer.parseInt(digits.substring(2), 16) : Integer.parseInt(digits));
    }

    private static int checked(int apid) {
        if (apid < 0 || apid > LAST_APID) {
            throw new IllegalArgumentException("there is no APID " + apid + "; expected 0 to " + LAST_APID);
        }
        return apid;
    }

    /** A day or a minute stands for its beginning. */
    private static @Nullable Timestamp time(@Nullable String given, @Nullable Database database) {
        if (given == null) {
            return null;
        }
        if (database == null) {
            throw new IllegalArgumentException("a start or stop time needs a database, which dates the packets");
        }
        String day = "\\d{4}-(?:\\d\\d-\\d\\d|\\d{3})";
        String text = given.strip()
                .replaceFirst("^(" + day + ")$", "$1T00:00")
                .replaceFirst("^(" + day + "[Tt ]\\d\\d:\\d\\d)[Zz]?$", "$1:00");
        return Timestamp.parse(text, DatabaseFacts.leapSeconds(database));
    }

    public PacketFilter start(Timestamp included) {
        return new PacketFilter(Objects.requireNonNull(included), stop, apids);
    }

    public PacketFilter stop(Timestamp excluded) {
        return new PacketFilter(start, Objects.requireNonNull(excluded), apids);
    }

    public PacketFilter apids(Collection<Integer> wanted) {
        BitSet bits = new BitSet();
        for (int apid : wanted) {
            bits.set(checked(apid));
        }
        return new PacketFilter(start, stop, bits);
    }

    public Optional<Timestamp> start() {
        return Optional.ofNullable(start);
    }

    public Optional<Timestamp> stop() {
        return Optional.ofNullable(stop);
    }

    public Optional<List<Integer>> apids() {
        return Optional.ofNullable(apids).map(bits -> bits.stream().boxed().toList());
    }

    public boolean takesAll() {
        return apids == null && !hasWindow();
    }

    public boolean hasWindow() {
        return start != null || stop != null;
    }

    /** Whether its choice of a packet holds for all the others of that APID. */
    public boolean choosesRunsAlike() {
        return !hasWindow();
    }

    public Choice choose(FramedPacket packet) {
        if (apids != null && !takesApid(packet.apid())) {
            return Choice.LEFT_OUT;
        }
        if (!hasWindow()) {
            return Choice.TAKEN;
        }
        long time = timeOf(packet);
        return time == NO_TIME ? Choice.UNDATED : takesTime(time) ? Choice.TAKEN : Choice.LEFT_OUT;
    }

    public boolean takesApid(int apid) {
        return apids == null || (apid >= 0 && apids.get(apid));
    }

    public boolean takesTime(long taiNanos) {
        return taiNanos >= startNanos && taiNanos < stopNanos;
    }

    /** The packet's own time in nanoseconds of TAI, or {@link #NO_TIME}. */
    public static long timeOf(FramedPacket packet) {
        Optional<Timestamp> time =
                packet.status() == FramedPacket.Status.DECODED ? packet.view().time() : Optional.empty();
        return time.isPresent() ? nanos(time.get()) : NO_TIME;
    }

    /** The notice for so many packets that were {@link Choice#UNDATED}. */
    public static String undatedNotice(long packets) {
        return (packets == 1 ? "1 packet has no time, and is" : packets + " packets have no time, and are")
                + " left out by the start or stop time";
    }

    private static long nanos(Timestamp time) {
        try {
            return time.taiNanos();
        } catch (ArithmeticException beyondEveryPacket) {
            return time.taiSeconds() < 0 ? NO_TIME + 1 : Long.MAX_VALUE;
        }
    }
}
