package dev.kiruna.codecs.internal.framing;

/** How much the database vouches for a candidate packet, strongest first. */
public enum CandidateGrade {
    /** Decoded, with a checksum that rules out that the packet was cut short. */
    SEALED,
    /** Decoded, with a checksum that is short or covers only a part. */
    VERIFIED,
    /** Decoded, and its definition allows no other length. */
    FIXED,
    /** Decoded with nothing left over, by a definition whose length varies. */
    ELASTIC,
    /** Decoded, with bytes left over. */
    LOOSE,
    /** No definition matches, or none was tried. */
    UNKNOWN,
    /** A definition matches, and its checks fail. */
    DAMAGED,
    /** Not checked, because too many checks nearby were in vain. */
    UNCHECKED;

    boolean hasChecksum() {
        return ordinal() <= VERIFIED.ordinal();
    }

    public boolean isDecoded() {
        return ordinal() <= LOOSE.ordinal();
    }

    /** Decoded with nothing left over. */
    boolean fits() {
        return ordinal() <= ELASTIC.ordinal();
    }
}
