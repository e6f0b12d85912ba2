package dev.kiruna.codecs.internal.stream;

/** Packets of one APID whose counts go up by one, with a digest of the bytes of the first and of the last. */
record Stretch(long offset, int firstCount, long packets, int firstDigest, int lastDigest) {
    int lastCount() {
        return SpaceHeader.count((int) (firstCount + packets - 1));
    }

    /** How far the count moves on from this stretch to the next. */
    int stepTo(Stretch next) {
        return SpaceHeader.step(lastCount(), next.firstCount);
    }

    Stretch joinedWith(Stretch next) {
        return new Stretch(offset, firstCount, packets + next.packets, firstDigest, next.lastDigest);
    }
}
