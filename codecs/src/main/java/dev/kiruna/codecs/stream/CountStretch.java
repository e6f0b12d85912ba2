package dev.kiruna.codecs.stream;

import dev.kiruna.codecs.internal.framing.SpaceHeader;

/** Packets of one APID whose counts go up by one, with a digest of the bytes of the first and of the last. */
record CountStretch(long offset, int firstCount, long packets, int firstDigest, int lastDigest) {
    int lastCount() {
        return SpaceHeader.count((int) (firstCount + packets - 1));
    }

    /** How far the count moves on from this stretch to the next. */
    int stepTo(CountStretch next) {
        return SpaceHeader.step(lastCount(), next.firstCount);
    }

    CountStretch joinedWith(CountStretch next) {
        return new CountStretch(offset, firstCount, packets + next.packets, firstDigest, next.lastDigest);
    }
}
