package dev.kiruna.codecs.internal.stream;

/** A header with its whole packet at hand, and the database's opinion of it. Reused. */
final class Candidate {
    long at = -1;
    int length;
    int word = SpaceHeader.NONE;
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
        marked = other.marked;
        linked = other.linked;
        costly = other.costly;
        grade = other.grade;
    }
}
