package dev.kiruna.codecs.internal.framing;

/** Looks for a packet: the next one after damage, or one inside the bytes that another claims. */
final class PacketSearch {
    private final InputWindow window;
    private final LengthReader headers;
    private final CandidateChecker checker;
    private final PacketEvidence evidence;
    private final StartFinder starts;
    private final int prefix;
    final PacketCandidate found = new PacketCandidate();

    /** Offsets before this are settled. It does not go back while the window starves, which keeps the time linear. */
    private long cursor;

    private boolean convinced;

    PacketSearch(FramingParts parts, PacketEvidence evidence, StartFinder starts) {
        this.window = parts.window();
        this.headers = parts.headers();
        this.checker = parts.checker();
        this.evidence = evidence;
        this.starts = starts;
        this.prefix = parts.prefix();
    }

    /** Whether what overturned a packet is the packet {@link #found}, and not just a header at the cursor. */
    boolean isConvinced() {
        return convinced;
    }

    long cursor() {
        return cursor;
    }

    void startAt(long offset) {
        cursor = offset;
    }

    /** An APID has been seen. */
    void note(int apid) {
        starts.add(apid);
    }

    /** Grades the packet at this offset, which must have a header and be at hand. */
    void examine(PacketCandidate candidate, long at) {
        if (candidate.at != at) {
            int length = headers.lengthAt(at);
            int word = headers.word();
            candidate.at = at;
            candidate.length = length;
            candidate.word = word;
            candidate.framing = headers.framing();
            candidate.marked = headers.isMarked();
            candidate.linked = evidence.continues(at, word);
            candidate.grade = checker.grade(at, length, word, candidate.linked);
            candidate.costly = checker.wasCostly(candidate.grade, length);
        }
    }

    void charge(PacketCandidate candidate) {
        if (candidate.costly) {
            candidate.costly = false;
            checker.charge(candidate.at, candidate.length, candidate.linked);
        }
    }

    /** Finds the next packet. False means that the window starves or the input has ended. */
    boolean next() {
        for (; window.has(cursor + 1); cursor++) {
            evidence.resumption.lookAfter(cursor);
            boolean convincing = isConvincing(Long.MAX_VALUE);
            if (window.isStarved()) {
                return false;
            }
            charge(found);
            if (convincing) {
                return true;
            }
        }
        return false;
    }

    private boolean isConvincing(long latestEnd) {
        long at = cursor;
        int length = headers.lengthAt(at);
        int word = headers.word();
        if (length == 0
                || at + length > latestEnd
                || evidence.isRefuted(at, length, word)
                || !evidence.isWorthChecking(at, length, word)
                || !window.has(at + length)
                || window.isStarved()) {
            return false;
        }
        examine(found, at);
        return evidence.isConvincing(at, length, word, found.marked, found.grade);
    }

    /**
     * Finds a packet that starts inside the outer one and is more credible than it.
     *
     * <p>A decoded packet in which nothing looks like a header is cleared without a look beyond its end, so that a
     * live stream does not lag by one packet.
     *
     * @param doubtful whether the outer one was itself found by searching
     */
    boolean overturns(PacketCandidate outer, boolean doubtful) {
        long end = outer.end();
        boolean vouched = outer.grade.isDecoded() && (outer.marked || checker.isNamed(outer.word));
        boolean anyApid = !vouched
                && (outer.grade == CandidateGrade.DAMAGED
                        || !evidence.hasPlausibleFollower(end, outer.word)
                        || (!outer.grade.fits() && !outer.linked && !outer.marked));
        if (outer.word != SpaceHeader.NONE) {
            starts.add(SpaceHeader.apid(outer.word));
        }
        for (; !window.isStarved(); cursor++) {
            cursor = anyApid ? cursor : starts.next(cursor, end + prefix);
            if (cursor >= end + prefix || window.isStarved() || (outer.grade.fits() && hasSuccessorNext(outer))) {
                return false;
            }
            convinced = (anyApid || isOfInterest(outer)) && wins(outer, doubtful);
            boolean wins = convinced || holdsItsSuccessor(outer);
            if (window.isStarved()) {
                return false;
            }
            charge(found);
            if (wins) {
                return true;
            }
        }
        return false;
    }

    /** The header that is due next convicts the outer packet even where its own packet is damaged too. */
    private boolean holdsItsSuccessor(PacketCandidate outer) {
        return SpaceHeader.isWhole(outer.word)
                && isSuccessor(cursor, outer)
                && !evidence.hasFirmFollower(outer.end(), outer.word);
    }

    private boolean hasSuccessorNext(PacketCandidate outer) {
        return isSuccessor(outer.end() + prefix, outer);
    }

    private boolean isSuccessor(long at, PacketCandidate outer) {
        return outer.word != SpaceHeader.NONE
                && window.has(at + Integer.BYTES)
                && headers.wordAt(at) == SpaceHeader.successor(outer.word);
    }

    private boolean isOfInterest(PacketCandidate outer) {
        if (headers.lengthAt(cursor) == 0) {
            return false;
        }
        int word = headers.word();
        return word == SpaceHeader.NONE
                || evidence.isExpected(cursor, word)
                || PacketEvidence.isSameSource(outer.word, word);
    }

    private boolean wins(PacketCandidate outer, boolean doubtful) {
        long end = outer.end();
        if (!isConvincing(evidence.hasCertainFollower(end, outer.word) ? end : Long.MAX_VALUE) || window.isStarved()) {
            return false;
        }
        // A report may quote a whole command, which has a framing of its own.
        if (outer.marked && outer.grade.fits() && found.end() <= end && !found.framing.equals(outer.framing)) {
            return false;
        }
        boolean counted = found.marked || found.linked || PacketEvidence.isNext(outer.word, found.word);
        if (outer.grade.isDecoded() && !found.grade.fits() && !counted) {
            return false;
        }
        if (isFamiliar(outer) && !isFamiliar(found, counted)) {
            return false;
        }
        // Nor does a sound packet yield its last bytes to a header that only they complete.
        if (outer.linked
                && outer.grade.fits()
                && !counted
                && found.at > end - Integer.BYTES
                && !found.grade.hasChecksum()) {
            return false;
        }
        boolean weak = outer.grade == CandidateGrade.DAMAGED
                || (doubtful && !outer.linked && outer.grade != CandidateGrade.FIXED);
        return weak || !evidence.hasFirmFollower(end, outer.word) || winsDespiteTheBoundary(outer, counted);
    }

    private boolean isFamiliar(PacketCandidate outer) {
        return outer.grade != CandidateGrade.DAMAGED && evidence.isAkin(outer.at, outer.word);
    }

    /** Where the next packet lacks its start, a familiar one's own data can read as a packet that leads on. */
    private boolean isFamiliar(PacketCandidate inner, boolean counted) {
        if (inner.word == SpaceHeader.NONE || inner.grade.isDecoded()) {
            return true;
        }
        return SpaceHeader.isWhole(inner.word)
                ? counted
                        || evidence.isAkin(inner.at, inner.word)
                        || evidence.hasSuccessor(inner.at, inner.length, inner.word)
                : counted && evidence.hasCertainFollower(inner.end(), inner.word);
    }

    /** The outer packet ends on a boundary, so it is most likely sound, and carries others or just looks so. */
    private boolean winsDespiteTheBoundary(PacketCandidate outer, boolean counted) {
        long end = outer.end();
        boolean shaped = found.marked || found.grade.hasChecksum() || found.grade == CandidateGrade.FIXED;
        if (!outer.grade.isDecoded()
                && !SpaceHeader.isWhole(outer.word)
                && SpaceHeader.isWhole(found.word)
                && isStranger(outer)) {
            return true;
        }
        // No source carries its own packets, so this needs no count.
        if (!outer.grade.fits()
                && SpaceHeader.isWhole(found.word)
                && PacketEvidence.isSameSource(outer.word, found.word)
                && (found.grade.fits() || evidence.hasUsualLength(found.at, found.word, found.length))) {
            return true;
        }
        if (!outer.grade.fits()
                && found.grade.fits()
                && evidence.staysStuck(found.at, found.word)
                && evidence.nesting(found.at, end, outer.word) != PacketEvidence.Nesting.APART) {
            return true;
        }
        if (!shaped && SpaceHeader.flags(found.word) != SpaceHeader.flags(outer.word)) {
            return false;
        }
        boolean unmistakable = counted
                && (shaped
                        || evidence.hasUsualLength(found.at, found.word, found.length)
                        || evidence.hasSuccessor(found.at, found.length, found.word));
        if (unmistakable && !(outer.grade.fits() && evidence.hasCertainFollower(end, outer.word))) {
            return true;
        }
        PacketEvidence.Nesting nesting = evidence.nesting(found.at, end, outer.word);
        if (nesting != PacketEvidence.Nesting.FLUSH) {
            return nesting == PacketEvidence.Nesting.COUNTED;
        }
        return switch (outer.grade) {
            case SEALED, VERIFIED, ELASTIC -> false;
            case FIXED -> found.grade.hasChecksum();
            default -> (outer.grade == CandidateGrade.LOOSE && shaped) || isStranger(outer);
        };
    }

    private boolean isStranger(PacketCandidate outer) {
        return !outer.marked
                && !evidence.isExpected(outer.at, outer.word)
                && !evidence.hasSuccessor(outer.at, outer.length, outer.word);
    }
}
