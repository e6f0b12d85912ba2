package dev.kiruna.codecs.internal.framing;

/**
 * Looks ahead for the first packet that carries on the stream's counts. Nothing doubtful may reach across that place.
 *
 * <p>It reads no further than a question needs, and stops at what it finds. So a false length is refuted as soon as
 * the next true packets have arrived, however many bytes it claims.
 */
final class Resumption {
    private final InputWindow window;
    private final LengthReader headers;
    private final PacketEvidence evidence;
    private final StartFinder starts;

    /** The place if it has been found; otherwise, how far the bytes have been looked through. */
    private long cursor;

    private boolean found;

    Resumption(InputWindow window, LengthReader headers, PacketEvidence evidence, StartFinder starts) {
        this.window = window;
        this.headers = headers;
        this.evidence = evidence;
        this.starts = starts;
    }

    /** Forgets what it has seen, as the counts have moved on. */
    void reset() {
        cursor = 0;
        found = false;
    }

    /** From now on, only a place after this offset is of interest. */
    void lookAfter(long offset) {
        if (cursor <= offset) {
            cursor = offset + 1;
            found = false;
        }
    }

    long place() {
        return cursor;
    }

    /** Whether the place lies inside these bytes, and is not their start. */
    boolean isWithin(long start, long end) {
        long to = window.isEnded() ? Math.min(end, window.limit()) : end;
        while (!found && cursor < to && !window.isStarved()) {
            cursor = starts.next(cursor, to);
            boolean resumes = cursor < to && !window.isStarved() && resumesAt(cursor);
            if (cursor < to && !window.isStarved()) {
                found = resumes;
                cursor += resumes ? 0 : 1;
            }
        }
        return found && start < cursor && cursor < end;
    }

    private boolean resumesAt(long at) {
        int length = headers.lengthAt(at);
        int word = headers.word();
        // Tables of small numbers read as segments, so those need both proofs.
        return length > 0
                && evidence.continues(at, word)
                && (SpaceHeader.isWhole(word)
                        ? evidence.hasUsualLength(at, word, length) || evidence.hasPlausibleFollower(at + length, word)
                        : evidence.hasUsualLength(at, word, length) && evidence.hasCertainFollower(at + length, word));
    }
}
