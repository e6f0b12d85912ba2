package dev.kiruna.codecs.internal.framing;

/** Works out from the start of an input how many bytes stand before each packet, and their version. */
public final class ShapeDetector {

    private static final int LONGEST_PREFIX = 512;
    private static final int SAMPLE = 256 << 10;
    private static final int LONGEST_REST = 8192;
    private static final int RECORDS = 64;
    private static final int PROOFS = 3;
    private static final double CERTAIN = 3;
    private static final int SURE_CHAIN = 16;

    private final InputWindow window;
    private final LengthReader headers;
    private final CandidateChecker checker;
    private final int[] words = new int[RECORDS];

    public ShapeDetector(InputWindow window, LengthReader headers, CandidateChecker checker) {
        this.window = window;
        this.headers = headers;
        this.checker = checker;
    }

    /** A negative prefix is to be detected. The answer counts only if the window is not starved. */
    public StreamShape detect(int givenPrefix) {
        StreamShape shape = find(givenPrefix);
        headers.setVersion(0);
        checker.release();
        return shape;
    }

    private StreamShape find(int givenPrefix) {
        boolean given = givenPrefix >= 0;
        int first = Math.max(0, givenPrefix);
        int version = headers.onlySpacePackets() && !headers.takesAnyVersion() && window.has(first + 1L)
                ? window.u8(first) >>> 5
                : 0;
        headers.setVersion(version);
        double best = version == 0 && given ? CERTAIN : score(first, version != 0);
        StreamShape shape = new StreamShape(first, best > 0 ? version : 0, given || best > 0);
        headers.setVersion(0);
        if (given || best == CERTAIN || (!window.has(SAMPLE) && window.isStarved())) {
            return shape;
        }
        for (int prefix = 1; prefix <= LONGEST_PREFIX; prefix++) {
            double score = score(prefix, false);
            if (score > best) {
                best = score;
                shape = new StreamShape(prefix, 0, true);
            }
        }
        boolean doubtful = shape.version() != 0 || (shape.prefix() > 0 && best <= 1);
        // Where two APIDs take turns after a damaged start, the packets of one can pass for prefixes.
        boolean refuted = shape.prefix() > 0 && plainPacketsFollow(shape.prefix(), 1);
        return refuted || (doubtful && startsInsideAPacket()) ? new StreamShape(0, 0, true) : shape;
    }

    /** Whether plain packets follow each other from a little way in: the rest of a packet can read as anything. */
    private boolean startsInsideAPacket() {
        for (long start = 1; start < LONGEST_REST && window.has(start + 1); start++) {
            if (plainPacketsFollow(start, PROOFS)) {
                return true;
            }
        }
        return false;
    }

    private boolean plainPacketsFollow(long start, int proofsWanted) {
        long at = start;
        int proofs = 0;
        for (int records = 0; records < RECORDS && at < SAMPLE; records++) {
            int length = headers.lengthAt(at);
            words[records] = headers.word();
            if (length == 0 || !SpaceHeader.isWhole(words[records])) {
                return false;
            }
            if (repeatsASource(records) && ++proofs == proofsWanted) {
                return true;
            }
            at += length;
        }
        return false;
    }

    /**
     * How well packets at this distance explain the input: 0 if too few of them decode or count on, or else their
     * share of the bytes. Proof that a counter inside a prefix could not give lifts it above 1, and the more so the
     * fewer records lack it: a part of the true prefix can read as a packet between two shorter ones.
     */
    private double score(int prefix, boolean oddVersion) {
        long end = 0;
        long proven = 0;
        int proofs = 0;
        int strong = 0;
        int records = 0;
        boolean filled = false;
        for (; records < RECORDS && !filled; records++) {
            long at = end + prefix;
            int length = headers.lengthAt(at);
            int word = headers.word();
            boolean marked = headers.isMarked();
            if (length == 0 || at + length > SAMPLE || !window.has(at + length)) {
                break;
            }
            end = at + length;
            words[records] = word;
            CandidateGrade grade = checker.grade(at, length, word, false);
            boolean whole = SpaceHeader.isWhole(word);
            // One header of another version is more likely a flipped bit.
            boolean vouched = (records > 0 || !oddVersion)
                    && (marked
                            || grade.hasChecksum()
                            || grade == CandidateGrade.FIXED
                            || (grade.isDecoded() && whole && checker.isNamed(word)));
            boolean repeats = records > 0 && PacketEvidence.isSameSource(words[records - 1], word);
            if (vouched || countsOn(records) || (repeats && (oddVersion || (whole && prefix == 0)))) {
                proofs++;
                proven += length;
                strong += vouched || whole ? 1 : 0;
            }
            if (prefix == 0 && (strong > (oddVersion && !vouched ? 1 : 0) || records == SURE_CHAIN)) {
                return CERTAIN;
            }
            if (prefix > 0 && isPacket(end, word)) {
                return 0;
            }
            filled = window.endsAt(end);
            if (filled && records == 0) {
                return prefix == 0 && (!oddVersion || grade.fits()) ? CERTAIN : 0;
            }
        }
        if (prefix == 0 && filled && !oddVersion) {
            return 1;
        }
        boolean enough = proofs >= (filled || prefix == 0 ? 1 : PROOFS);
        if (!enough) {
            return 0;
        }
        double share = (double) proven / end;
        return strong > 0 ? 1 + share * strong / records : share;
    }

    private boolean repeatsASource(int record) {
        for (int earlier = 0; earlier < record; earlier++) {
            if (PacketEvidence.isSameSource(words[earlier], words[record])) {
                return true;
            }
        }
        return false;
    }

    private boolean countsOn(int record) {
        for (int earlier = 0; earlier < record; earlier++) {
            if (PacketEvidence.isNext(words[earlier], words[record])) {
                return true;
            }
        }
        return false;
    }

    /** Whether what would be skipped as a prefix starts like a packet. */
    private boolean isPacket(long at, int previous) {
        if (headers.lengthAt(at) == 0) {
            return false;
        }
        int word = headers.word();
        return headers.isMarked()
                || PacketEvidence.isNext(previous, word)
                || (SpaceHeader.isWhole(word)
                        && word != SpaceHeader.NONE
                        && (checker.isNamed(word) || PacketEvidence.isSameSource(previous, word)));
    }
}
