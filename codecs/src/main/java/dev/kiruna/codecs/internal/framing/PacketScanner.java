package dev.kiruna.codecs.internal.framing;

import dev.kiruna.core.PacketView;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Follows packets from header to header, and searches for the next one where that fails.
 *
 * <p>A checksum settles a packet. Any other is believed only if no more credible packet starts inside it, and an
 * undefined one only if its count or the headers after it bear it out.
 */
public final class PacketScanner extends PacketCutter {
    /** Ends the reason for damage that looks like a packet of another version. */
    public static final String MIXED_VERSIONS = "; if the stream mixes versions, allow any version";

    private static final int BOUNDARY_CHECKS = 16;
    private static final int WORTH_WAITING_FOR = 512;
    private static final int STREAK_FOR_A_RUN = 8;

    private enum Verdict {
        ACCEPT,
        REJECT,
        OVERTURN,
        WAIT
    }

    private final InputWindow window;
    private final LengthReader headers;
    private final CandidateChecker checker;
    private final PacketEvidence evidence;
    private final PacketSearch search;
    private final FramingAccount ledger;
    private final int prefix;
    private final @Nullable PacketView quickView;
    private final @Nullable SteadyRun run;

    /** How many packets in a row had their successor straight behind them. */
    private int streak;

    /** The header being judged, or -1 while searching for one. */
    private long due;

    /** What went wrong at {@link #position}; null while in step. */
    private @Nullable String fault;

    /** Whether the bytes from {@link #position} have been searched, so that a search must not go back there. */
    private boolean searched;

    /** A bit for each byte with which a packet has started. */
    private final long[] firstBytes = new long[4];

    private boolean faultHasHeader;
    private boolean insideStarted;
    private boolean wholePrefix;

    public PacketScanner(FramingParts parts, long start) {
        this.window = parts.window();
        this.headers = parts.headers();
        this.checker = parts.checker();
        this.ledger = parts.ledger();
        this.prefix = parts.prefix();
        StartFinder starts = new StartFinder(window, headers, checker.named);
        this.evidence = new PacketEvidence(parts, starts);
        this.search = new PacketSearch(parts, evidence, starts);
        this.quickView = headers.onlySpacePackets() ? checker.view : null;
        this.run = quickView == null ? null : new SteadyRun(quickView, prefix);
        ledger.apids().forEach(search::note);
        stepTo(start);
    }

    /** Starts without trusting that a packet is due. */
    public void startLost() {
        fault = "";
        due = -1;
        searched = true;
        search.startAt(position);
    }

    /** Whether the last packet had its whole prefix before it. */
    public boolean hadWholePrefix() {
        return wholePrefix;
    }

    /**
     * The common case of {@link #next}, which also books the count: a decoded packet with the count that was due, and
     * with a checksum or its successor behind it. It may be called only straight after a packet.
     */
    public boolean nextInStep() {
        PacketView view = quickView;
        long at = due;
        long limit = window.limit();
        if (view == null || at + SpaceHeader.BYTES > limit) {
            return false;
        }
        int word = headers.wordAt(at);
        int length = window.u16(at + 4) + 7;
        long follower = at + length + prefix;
        ApidTrack track = ledger.track(word);
        if (track == null
                || track.expected != word
                || !track.decoded
                || at - track.lastOffset > PacketEvidence.MEMORY
                || follower + Integer.BYTES > Math.min(limit, stop)
                || !checker.mayCheck(at, length, true)) {
            return false;
        }
        CandidateGrade grade = checker.check(view, at, length);
        packet.at = at;
        packet.length = length;
        packet.word = word;
        boolean succeeded = headers.wordAt(follower) == SpaceHeader.successor(word) && grade.fits();
        if (!succeeded && !(grade == CandidateGrade.SEALED && !endsLikeAStart(at + length))) {
            packet.marked = false;
            packet.linked = true;
            packet.grade = grade;
            packet.costly = checker.wasCostly(grade, length);
            return false;
        }
        streak = succeeded && length == track.lastLength ? streak + 1 : 0;
        track.advance(at, word, length);
        ledger.framing(prefix);
        position = at + length;
        due = follower;

        return true;
    }

    /** A run from here, straight after {@link #nextInStep}, if one source has had the stream to itself for a while. */
    public @Nullable SteadyRun startRun() {
        if (streak < STREAK_FOR_A_RUN || run == null) {
            return null;
        }
        streak = 0;
        long limit = Math.min(window.limit(), stop);
        if (!window.isArray() || due + SpaceHeader.BYTES > limit || !checker.isFreeOfDebt(due)) {
            return null;
        }
        run.start(window, due, packet.length, limit);
        return run;
    }

    /** Books what a run has passed. */
    public void catchUp(SteadyRun ended) {
        checker.release();
        int packets = ended.packets();
        if (packets > 0) {
            packet.at = ended.lastOffset();
            packet.word = headers.wordAt(packet.at);
            ApidTrack track = Objects.requireNonNull(ledger.track(packet.word));
            track.advance(packet.at, packet.word, packet.length);
            track.packets += packets - 1;
            ledger.decoded(packets, (long) packets * packet.length);
            ledger.framing((long) packets * prefix);
            stepTo(packet.end());
        }
    }

    @Override
    public boolean next() {
        if (!window.resume()) {
            return false;
        }
        while (position < stop) {
            if (due < 0 && !find()) {
                break;
            }
            if (fault == null && !window.has(due + 1)) {
                break;
            }
            switch (judge()) {
                case ACCEPT -> {
                    return accept();
                }
                case REJECT -> {
                    search.startAt(prefix > 0 && !searched ? position : due + 1);
                    lose();
                }
                case OVERTURN -> {
                    lose();
                    if (search.isConvinced()) {
                        takeFound();
                    }
                }
                case WAIT -> {
                    checker.release();
                    return false;
                }
            }
        }
        checker.release();
        if (!window.isStarved() && position < Math.min(stop, window.limit())) {
            closeAtTheEnd();
        }
        return false;
    }

    private boolean find() {
        boolean found = search.next();
        if (found) {
            takeFound();
        }
        return found;
    }

    private void takeFound() {
        packet.copy(search.found);
        due = packet.at;
    }

    private void lose() {
        search.charge(packet);
        due = -1;
        searched = true;
        insideStarted = false;
    }

    private Verdict judge() {
        int length = headers.lengthAt(due);
        int word = headers.word();
        evidence.resumption.lookAfter(due);
        if (length > 0 && fault == null && isRefuted(length, word) && !window.isStarved()) {
            fault = claim(word, length) + "another packet starts after " + (evidence.resumption.place() - due);
            faultHasHeader = evidence.isExpected(due, word);
            // Whether it was examined depends on the chunking, so it must leave no debt.
            packet.costly = false;
            return Verdict.REJECT;
        }
        boolean whole = length > 0 && window.has(due + length);
        if (window.isStarved()) {
            return Verdict.WAIT;
        }
        if (whole) {
            search.examine(packet, due);
        }
        Verdict verdict = whole ? weigh() : Verdict.REJECT;
        if (window.isStarved()) {
            return Verdict.WAIT;
        }
        if (verdict != Verdict.ACCEPT && fault == null) {
            String reason = length == 0 ? describeNoHeader() : describe(verdict, length, word, whole);
            if (window.isStarved()) {
                return Verdict.WAIT;
            }
            fault = reason;
            faultHasHeader = length > 0 && (word == SpaceHeader.NONE || evidence.isExpected(due, word));
        }
        return verdict;
    }

    private boolean isRefuted(int length, int word) {
        if (due + length <= window.limit()) {
            search.examine(packet, due);
            if (packet.grade.fits()) {
                return false;
            }
        }
        // Undefined packets in good order are common, and are looked through later in any case.
        boolean inOrder = length <= WORTH_WAITING_FOR
                && !checker.isNamed(word)
                && SpaceHeader.isWhole(word)
                && evidence.isExpected(due, word)
                && evidence.hasCertainFollower(due + length, word);
        return !inOrder && evidence.isRefuted(due, length, word);
    }

    private Verdict weigh() {
        CandidateGrade grade = packet.grade;
        boolean settled = grade == CandidateGrade.SEALED;
        if (settled && !endsLikeAStart(packet.end())) {
            return Verdict.ACCEPT;
        }
        if (grade == CandidateGrade.UNCHECKED || (fault == null && !isCredible())) {
            return Verdict.REJECT;
        }
        if (!insideStarted) {
            insideStarted = true;
            search.startAt(settled ? packet.end() - 1 : due + 1);
        }
        return search.overturns(packet, fault != null && !settled) ? Verdict.OVERTURN : Verdict.ACCEPT;
    }

    /** One time in 256, a packet that lost its last byte still passes its checksum, with the next one's first. */
    private boolean endsLikeAStart(long end) {
        int last = window.u8(end - 1);
        return (firstBytes[last >>> 6] & (1L << last)) != 0;
    }

    private boolean isCredible() {
        if (packet.grade == CandidateGrade.DAMAGED) {
            return (packet.marked
                            || evidence.isExpected(due, packet.word)
                            || evidence.hasSuccessor(due, packet.length, packet.word))
                    && evidence.isChained(packet.end(), packet.word);
        }
        return packet.marked
                || packet.grade == CandidateGrade.FIXED
                || (packet.grade.isDecoded() && checker.isNamed(packet.word))
                || evidence.isSupported(due, packet.length, packet.word);
    }

    private String describeNoHeader() {
        int word = headers.wordOfAnotherVersion(due);
        boolean packetLike = evidence.continues(due, word) || evidence.isAkin(due, word);
        return headers.fault(due) + (packetLike ? MIXED_VERSIONS : "");
    }

    private static String claim(int word, int length) {
        String header = word == SpaceHeader.NONE ? "the header" : "the header of APID " + SpaceHeader.apid(word);
        return header + " states " + length + " bytes, but ";
    }

    private String describe(Verdict verdict, int length, int word, boolean whole) {
        String claim = claim(word, length);
        if (!whole) {
            return claim + "the input ends after " + (window.limit() - due);
        }
        if (packet.grade == CandidateGrade.DAMAGED) {
            return checker.problem(due, length);
        }
        if (verdict == Verdict.OVERTURN) {
            return claim + "another packet starts after " + (search.cursor() - due);
        }
        if (packet.grade == CandidateGrade.UNCHECKED) {
            return claim + "it stands among many false headers";
        }
        boolean mixed = PacketEvidence.isSameSource(word, headers.wordOfAnotherVersion(due + length + prefix));
        return claim + "no packet follows them" + (mixed ? MIXED_VERSIONS : "");
    }

    private boolean accept() {
        long start = Math.max(position, due - prefix);
        wholePrefix = start == due - prefix;
        if (packet.end() > stop) {
            closeDamage(stop, "a packet crosses the start of the next split");
            stepTo(stop);
            return false;
        }
        if (!wholePrefix) {
            ledger.damage(position, due - position, "a prefix of " + (due - position) + " bytes; expected " + prefix);
        } else {
            closeDamage(start, "");
            ledger.framing(prefix);
        }
        if (prefix == 0) {
            int first = window.u8(due);
            firstBytes[first >>> 6] |= 1L << first;
        }
        if (packet.word != SpaceHeader.NONE) {
            search.note(SpaceHeader.apid(packet.word));
        }
        if (packet.grade.isDecoded()) {
            checker.show(due, packet.length);
        }
        stepTo(packet.end());
        return true;
    }

    private void closeAtTheEnd() {
        long end = Math.min(stop, window.limit());
        closeDamage(end, "the input ends " + (end - position < prefix ? "inside" : "after") + " a prefix");
        stepTo(end);
    }

    private void closeDamage(long end, String otherwise) {
        if (end > position) {
            int framing = fault != null && faultHasHeader && end > position + prefix ? prefix : 0;
            ledger.framing(framing);
            ledger.damage(position + framing, end - position - framing, fault == null ? otherwise : fault);
        }
    }

    private void stepTo(long offset) {
        position = offset;
        due = offset + prefix;
        fault = null;
        searched = false;
        insideStarted = false;
        evidence.resumption.reset();
    }

    @Override
    public long keepFrom() {
        return fault == null ? position : due < 0 ? search.cursor() : due;
    }

    @Override
    public boolean endsOnBoundary() {
        long limit = window.limit();
        boolean boundary = false;
        int checks = 0;
        for (long at = keepFrom(); at < limit && !boundary && checks < BOUNDARY_CHECKS; at++) {
            int length = headers.lengthAt(at);
            if (length > 0 && at + length == limit) {
                int word = headers.word();
                checks++;
                boundary = at == due
                        || headers.isMarked()
                        || evidence.continues(at, word)
                        || (SpaceHeader.isWhole(word)
                                && (checker.view == null
                                        || checker.grade(at, length, word, false)
                                                .fits()));
            }
        }
        checker.release();
        window.forget();
        return boundary;
    }
}
