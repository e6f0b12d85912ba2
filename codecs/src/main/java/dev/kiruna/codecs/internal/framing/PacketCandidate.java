package dev.kiruna.codecs.internal.framing;

import dev.kiruna.core.internal.model.Framing;

/** A header with its whole packet at hand, and the database's opinion of it. Reused. */
public final class PacketCandidate {
    public long at = -1;
    public int length;
    public int word = SpaceHeader.NONE;
    Framing framing = Framing.SPACE_PACKET;
    boolean marked;
    boolean linked;
    boolean costly;
    public CandidateGrade grade = CandidateGrade.UNKNOWN;

    long end() {
        return at + length;
    }

    public void copy(PacketCandidate other) {
        at = other.at;
        length = other.length;
        word = other.word;
        framing = other.framing;
        marked = other.marked;
        linked = other.linked;
        costly = other.costly;
        grade = other.grade;
    }
}
