package dev.kiruna.codecs.internal.stream;

import java.util.stream.IntStream;

/** Works out from the start of an input how many bytes stand before each packet, and their version. */
final class ShapeDetector {

    private static final int LONGEST_PREFIX = 512;
    private static final int SAMPLE = 256 << 10;
    private static final int RECORDS = 64;
    private static final int PROOFS = 3;
    private static final int SURE_CHAIN = 16;

    private final Window window;
    private final Headers headers;
    private final Checker checker;
    private final int[] words = new int[RECORDS];

    ShapeDetector(Window window, Headers headers, Checker checker) {
        this.window = window;
        this.headers = headers;
        this.checker = checker;
    }

    /** The answer counts only if the window is not starved. */
    Shape detect(int givenPrefix) {
        Shape shape = find(givenPrefix);
        headers.setVersion(0);
        checker.release();
        return shape;
    }

    private Shape find(int givenPrefix) {
        int first = Math.max(0, givenPrefix);
        int version = headers.onlySpacePackets() && window.has(first + 1L) ? window.u8(first) >>> 5 : 0;
        headers.setVersion(version);
        if (version == 0 && givenPrefix != Settings.DETECT || explains(first, version != 0)) {
            return new Shape(first, version, true);
        }
        headers.setVersion(0);
        if (givenPrefix == Settings.DETECT && (window.has(SAMPLE) || !window.isStarved())) {
            // A longer one that also fits would skip every other packet.
            for (int prefix = 1; prefix <= LONGEST_PREFIX; prefix++) {
                if (explains(prefix, false)) {
                    return new Shape(prefix, 0, true);
                }
            }
        }
        return new Shape(first, 0, givenPrefix != Settings.DETECT);
    }

    /** Whether packets follow each other at this distance, and enough of them decode or count on. */
    private boolean explains(int prefix, boolean oddVersion) {
        long end = 0;
        int proofs = 0;
        for (int records = 0; records < RECORDS; records++) {
            long at = end + prefix;
            int length = headers.lengthAt(at);
            int word = headers.word();
            boolean marked = headers.isMarked();
            if (length == 0 || at + length > SAMPLE || !window.has(at + length)) {
                break;
            }
            end = at + length;
            words[records] = word;
            Grade grade = checker.grade(at, length, word, false);
            boolean vouched = marked
                    || grade == Grade.VERIFIED
                    || grade == Grade.FIXED
                    || grade.isDecoded() && checker.isNamed(word) && word != 0 && SpaceHeader.isWhole(word);
            // One header of another version is more likely a flipped bit.
            boolean repeats = records > 0 && Evidence.isSameSource(words[records - 1], word);
            proofs += (oddVersion ? repeats || vouched && records > 0 : vouched) || countsOn(records) ? 1 : 0;
            if (prefix == 0 && (proofs > 0 || repeats && SpaceHeader.isWhole(word) || records == SURE_CHAIN)) {
                return true;
            }
            if (prefix > 0 && isPacket(end, word)) {
                return false;
            }
            if (window.endsAt(end)) {
                return prefix == 0 && (!oddVersion || grade.fits()) || records > 0 && proofs > 0;
            }
        }
        return proofs >= PROOFS;
    }

    private boolean countsOn(int record) {
        return IntStream.range(0, record).anyMatch(earlier -> Evidence.isNext(words[earlier], words[record]));
    }

    /** Whether what would be skipped as a prefix starts like a packet. */
    private boolean isPacket(long at, int previous) {
        if (headers.lengthAt(at) == 0) {
            return false;
        }
        int word = headers.word();
        return headers.isMarked()
                || Evidence.isNext(previous, word)
                || SpaceHeader.isWhole(word)
                        && word != SpaceHeader.NONE
                        && (checker.isNamed(word) || Evidence.isSameSource(previous, word));
    }
}
