package dev.kiruna.codecs.frame;

/** Digests of an uplink channel's last 128 sequence-controlled frames, which COP-1 may send again. */
final class RetransmissionWindow {
    private final long[] digests = new long[256];
    private int highest = -1;

    boolean holds(int number, long digest) {
        return isBehind(number) && digests[number] == digest;
    }

    void add(int number, long digest) {
        if (!isBehind(number)) {
            // The numbers passed over still hold the digests of the count's last round.
            for (int passed = (highest + 1) & 0xFF; passed != number; passed = (passed + 1) & 0xFF) {
                digests[passed] = 0;
            }
            highest = number;
        }
        digests[number] = digest;
    }

    private boolean isBehind(int number) {
        return highest >= 0 && ((highest - number) & 0xFF) < 128;
    }
}
