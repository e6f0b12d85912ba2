package dev.kiruna.codecs.internal.framing;

import org.jspecify.annotations.Nullable;

/**
 * Weighs what speaks for a packet at some offset: its APID, its sequence count, and the headers that follow. Any
 * question may starve the window.
 */
public final class PacketEvidence {
    /** Only packets this recent are evidence, so that a split that starts a little early decides as a whole read does. */
    public static final int MEMORY = 128 << 10;

    private static final int NEAR_COUNTS = 16;
    private static final int TELLING_BYTES = 32;
    private static final int NEAR_APIDS = 32;

    /** Few lengths in noise are as short as this. */
    private static final int SHORT = 4096 + 512;

    private static final int SURE_CHAIN = 8;
    private static final int SURE_WHOLE_CHAIN = 4;
    private static final int LINKS_TO_A_SUCCESSOR = 64;
    private static final int LINKS_TO_AN_END = 1024;

    private final InputWindow window;
    private final LengthReader headers;
    private final CandidateChecker checker;
    private final FramingAccount ledger;
    private final int prefix;
    private final int[] chain = new int[SURE_CHAIN];

    final Resumption resumption;

    PacketEvidence(FramingParts parts, StartFinder starts) {
        this.resumption = new Resumption(parts.window(), parts.headers(), this, starts);
        this.window = parts.window();
        this.headers = parts.headers();
        this.checker = parts.checker();
        this.ledger = parts.ledger();
        this.prefix = parts.prefix();
    }

    private @Nullable ApidTrack recent(long at, int word) {
        ApidTrack track = word == SpaceHeader.NONE ? null : ledger.track(word);
        return track != null && at - track.lastOffset <= MEMORY ? track : null;
    }

    /** Whether the count is a little after that of the APID's last packet. */
    boolean continues(long at, int word) {
        ApidTrack track = recent(at, word);
        return track != null
                && isNear(SpaceHeader.step(track.lastCount(), word))
                && switch (SpaceHeader.flags(word)) {
                    case SpaceHeader.UNSEGMENTED -> isSameSource(word, track.expected);
                    case SpaceHeader.FIRST -> true;
                    default -> !SpaceHeader.isWhole(track.expected);
                };
    }

    /** Whether the header is that of the APID's last two packets, which is how a stuck count goes on. */
    boolean staysStuck(long at, int word) {
        ApidTrack track = recent(at, word);
        return track != null
                && track.isStuck()
                && SpaceHeader.isWhole(word)
                && SpaceHeader.successor(word) == track.expected;
    }

    /** Whether a packet is as long as the last of its APID. */
    boolean hasUsualLength(long at, int word, int length) {
        ApidTrack track = recent(at, word);
        return track != null && track.lastLength == length;
    }

    private static boolean isNear(int step) {
        return step >= 1 && step <= NEAR_COUNTS;
    }

    /** Whether the APID is defined, idle or recently seen. */
    boolean isExpected(long at, int word) {
        return checker.isNamed(word) || checker.isIdle(word) || recent(at, word) != null;
    }

    /** Whether a header is unsegmented and like a recent or defined one but for a little in the APID: a unit's APIDs lie together. */
    boolean isAkin(long at, int word) {
        if (word == SpaceHeader.NONE || !SpaceHeader.isWhole(word)) {
            return false;
        }
        for (int distance = 0; distance <= NEAR_APIDS; distance++) {
            if (isEstablished(at, word, distance) || isEstablished(at, word, -distance)) {
                return true;
            }
        }
        return false;
    }

    private boolean isEstablished(long at, int word, int apidsOn) {
        int apid = SpaceHeader.apid(word) + apidsOn;
        if (apid < 0 || apid >= SpaceHeader.APIDS) {
            return false;
        }
        int other = word + (apidsOn << 16);
        ApidTrack track = recent(at, other);
        return (track != null && track.steady) ? isSameSource(other, track.expected) : checker.isNamed(other);
    }

    static boolean isNext(int word, int other) {
        return word != SpaceHeader.NONE
                && other != SpaceHeader.NONE
                && SpaceHeader.channel(word) == SpaceHeader.channel(other)
                && SpaceHeader.step(word, other) == 1;
    }

    static boolean isSameSource(int word, int other) {
        return word != SpaceHeader.NONE && word >>> 16 == other >>> 16;
    }

    /** Whether the input ends where a packet does, or the header after it is not unexpected. */
    boolean hasPlausibleFollower(long end, int word) {
        if (window.endsAt(end)) {
            return true;
        }
        long at = end + prefix;
        if (headers.lengthAt(at) == 0) {
            return false;
        }
        int next = headers.word();
        if (next == SpaceHeader.NONE) {
            return headers.isMarked() || word == SpaceHeader.NONE;
        }
        return (SpaceHeader.isWhole(next) || !SpaceHeader.isWhole(word))
                ? isExpected(at, next) || isSameSource(word, next) || isNext(word, next)
                : continues(at, next) || isNext(word, next);
    }

    /** Whether the input ends where a packet does, or the header after it has a sync word or the right count. */
    boolean hasCertainFollower(long end, int word) {
        if (window.endsAt(end)) {
            return true;
        }
        long at = end + prefix;
        return headers.lengthAt(at) > 0
                && (headers.isMarked() || isNext(word, headers.word()) || continues(at, headers.word()));
    }

    /** Whether a packet certainly starts after this end, or two headers in a row do. */
    boolean hasFirmFollower(long end, int word) {
        if (hasCertainFollower(end, word)) {
            return true;
        }
        int length = headers.lengthAt(end + prefix);
        int next = headers.word();
        return length > 0
                && (((SpaceHeader.isWhole(next) || next == word) && isChained(end + prefix + length, next))
                        || hasSuccessor(end + prefix, length, next));
    }

    /** Whether a header that stands where one is due, but that the database cannot vouch for, is to be believed. */
    boolean isSupported(long at, int length, int word) {
        if (continues(at, word)
                || (SpaceHeader.isWhole(word) && (checker.isNamed(word) || checker.isIdle(word)))
                || (length <= SHORT && isAkin(at, word))) {
            return true;
        }
        // A few bytes of zero fill read as a header with the start of the next packet for its length.
        if (word == 0) {
            return hasSuccessor(at, length, word);
        }
        return !isWordFill(at, length) && isChained(at + length, word);
    }

    /** Whether the whole packet is two bytes over and over, which would chain for as long as the fill lasts. */
    private boolean isWordFill(long at, int length) {
        for (int i = 2; i < length; i++) {
            if (window.u8(at + i) != window.u8(at + i - 2)) {
                return false;
            }
        }
        return true;
    }

    /** Whether headers lead from this end to a plausible one, or go on for too long to be chance. */
    boolean isChained(long firstEnd, int word) {
        long end = firstEnd;
        int last = word;
        int whole = 0;
        for (int links = 0; links < SURE_CHAIN && whole < SURE_WHOLE_CHAIN; links++) {
            chain[links] = last;
            if (hasPlausibleFollower(end, last)
                    && (last != SpaceHeader.NONE || headers.isMarked() || window.endsAt(end))) {
                return true;
            }
            int length = headers.lengthAt(end + prefix);
            if (length == 0 || (end - firstEnd > MEMORY && headers.word() != SpaceHeader.NONE)) {
                return false;
            }
            last = headers.word();
            whole += last != SpaceHeader.NONE && SpaceHeader.isWhole(last) && whole == links ? 1 : 0;
            for (int i = 0; i < links; i++) {
                if (isNext(chain[i], last)) {
                    return true;
                }
            }
            if (resumption.isWithin(end + prefix, end + prefix + length)) {
                return false;
            }
            end += prefix + length;
        }
        return true;
    }

    /** Whether the headers after this packet lead to the next one from its source. */
    boolean hasSuccessor(long start, int firstLength, int word) {
        if (word == SpaceHeader.NONE) {
            return false;
        }
        boolean whole = SpaceHeader.isWhole(word);
        // Tables of small numbers read as continuation segments, so those must follow at once, and twice.
        int links = whole ? LINKS_TO_A_SUCCESSOR : 2;
        int last = word;
        int uncounted = 0;
        long at = start + firstLength + prefix;
        for (int i = 0; i < links && at - start <= MEMORY; i++) {
            int length = headers.lengthAt(at);
            int next = headers.word();
            boolean sound = whole ? SpaceHeader.isWhole(next) || isExpected(at, next) : isNext(last, next);
            if (length == 0 || !sound) {
                return false;
            }
            if (whole ? isSameSource(word, next) : i == 1) {
                if (!whole || (SpaceHeader.isWhole(next) && isNear(SpaceHeader.step(word, next)))) {
                    return true;
                }
                // A count that is stuck, or shared with other sources, leaves the proof to a third packet.
                if (!SpaceHeader.isWhole(next) || startsAlike(start, at, Math.min(firstLength, length))) {
                    return false;
                }
                if (++uncounted == 2) {
                    return true;
                }
            }
            if (resumption.isWithin(at, at + length)) {
                return false;
            }
            last = next;
            at += length + prefix;
        }
        return false;
    }

    /** A pattern that repeats gives the same packet over and over. */
    private boolean startsAlike(long one, long other, int length) {
        for (int i = 0; i < Math.min(length, TELLING_BYTES); i++) {
            if (!window.has(other + i + 1) || window.u8(one + i) != window.u8(other + i)) {
                return false;
            }
        }
        return true;
    }

    /** Whether a candidate that was found by searching is a packet. */
    boolean isConvincing(long at, int length, int word, boolean marked, CandidateGrade grade) {
        if (grade == CandidateGrade.DAMAGED || grade == CandidateGrade.UNCHECKED) {
            return false;
        }
        boolean expected = isExpected(at, word);
        boolean sure = grade.hasChecksum();
        if (marked || (sure && expected)) {
            return true;
        }
        boolean fixed = sure || grade == CandidateGrade.FIXED;
        if (word == SpaceHeader.NONE) {
            return grade.fits() && isChained(at + length, word);
        }
        boolean linked = continues(at, word);
        boolean whole = SpaceHeader.isWhole(word);
        if (linked && (fixed || hasUsualLength(at, word, length) || (whole && length <= SHORT))) {
            return true;
        }
        boolean likely = linked || ((fixed || expected) && whole);
        return (likely && hasPlausibleFollower(at + length, word))
                || (whole && (SpaceHeader.hasSecondaryHeader(word) || isAkin(at, word)) && leadsToACount(at + length))
                || (length <= SHORT && isAkin(at, word) && isAmongPackets(at + length))
                || hasSuccessor(at, length, word);
    }

    /** Whether a kindred header stands at this end, or the stream's counts go on soon after it. */
    private boolean isAmongPackets(long end) {
        return (headers.lengthAt(end + prefix) > 0 && isAkin(end, headers.word()))
                || resumption.isWithin(end - 1, end + SHORT);
    }

    /** Whether unsegmented packets lead from this end to one that carries on a count: all that speaks for a new APID. */
    private boolean leadsToACount(long end) {
        long at = end + prefix;
        for (int links = 0; links < SURE_CHAIN; links++) {
            int length = headers.lengthAt(at);
            int word = headers.word();
            if (length == 0 || word == SpaceHeader.NONE || !SpaceHeader.isWhole(word)) {
                return false;
            }
            if (continues(at, word)) {
                return true;
            }
            if (at + length - end > MEMORY || resumption.isWithin(at, at + length)) {
                return false;
            }
            at += length + prefix;
        }
        return false;
    }

    /**
     * Whether the stream's counts go on inside a packet that the database will not vouch for. The packet need not have
     * arrived whole.
     */
    boolean isRefuted(long at, int length, int word) {
        return word != SpaceHeader.NONE
                && !(continues(at, word) && hasUsualLength(at, word, length))
                && checker.cannotFit(at, length, word)
                && resumption.isWithin(at, at + length);
    }

    /** Whether a candidate could convince at all; this spares most offsets the database's check. */
    boolean isWorthChecking(long at, int length, int word) {
        return SpaceHeader.isWhole(word) || isExpected(at, word) || hasSuccessor(at, length, word);
    }

    /** What the headers from an inner packet on have to do with the outer one that claims them. */
    enum Nesting {
        /** They do not end where it ends. */
        APART,
        /** They end exactly where it does. */
        FLUSH,
        /** They do, and one of them carries on a count of the stream around them. */
        COUNTED
    }

    Nesting nesting(long inner, long outerEnd, int outerWord) {
        int follower = headers.lengthAt(outerEnd + prefix) > 0 ? headers.word() : SpaceHeader.NONE;
        boolean counted = false;
        long at = inner;
        for (int links = 0; links < LINKS_TO_AN_END && at < outerEnd; links++) {
            int length = headers.lengthAt(at);
            if (length == 0) {
                return Nesting.APART;
            }
            int word = headers.word();
            counted |= headers.isMarked() || continues(at, word) || isNext(outerWord, word) || isNext(word, follower);
            at += length + prefix;
        }
        // A walk that ends early has passed more headers than chance gives.
        return at >= outerEnd && at != outerEnd + prefix ? Nesting.APART : counted ? Nesting.COUNTED : Nesting.FLUSH;
    }
}
