package dev.kiruna.codecs.frame;

import java.util.Arrays;

/** Digests of the latest frames, by which a replay is told from a gap. */
final class RecentFrames {
    private static final int MOST = 1 << 14;

    private long[] digests = new long[16];
    private long added;

    void add(long digest) {
        if (added == digests.length && added < MOST) {
            digests = Arrays.copyOf(digests, 2 * digests.length);
        }
        digests[(int) (added++ % MOST)] = digest;
    }

    boolean holds(long digest) {
        for (int i = 0, end = (int) Math.min(added, MOST); i < end; i++) {
            if (digests[i] == digest) {
                return true;
            }
        }
        return false;
    }
}
