package dev.kiruna.codecs.internal.stream;

import dev.kiruna.core.internal.model.Framing;

/** A header with its whole packet at hand, and the database's opinion of it. Reused. */
final class Candidate {
    long at = -1;
    int length;
    int word = SpaceHeader.NONE;
    Framing framing = Framing.SPACE_PACKET;
    boolean marked;
    boolean linked;
    boolean costly;
    Grade grade = Grade.UNKNOWN;

    long end() {
        return at + length;
    }

    void copy(Candidate other) {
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
