package dev.kiruna.codecs.stream;

import dev.kiruna.codecs.internal.framing.CandidateChecker;
import dev.kiruna.codecs.internal.framing.CandidateGrade;
import dev.kiruna.codecs.internal.framing.FramingParts;
import dev.kiruna.codecs.internal.framing.InputWindow;
import dev.kiruna.codecs.internal.framing.LengthReader;
import dev.kiruna.codecs.internal.framing.PacketCandidate;
import dev.kiruna.codecs.internal.framing.PacketCutter;
import dev.kiruna.codecs.internal.framing.PacketScanner;
import dev.kiruna.codecs.internal.framing.RecordCutter;
import dev.kiruna.codecs.internal.framing.SegmentJoiner;
import dev.kiruna.codecs.internal.framing.ShapeDetector;
import dev.kiruna.codecs.internal.framing.SpaceHeader;
import dev.kiruna.codecs.internal.framing.SteadyRun;
import dev.kiruna.codecs.internal.framing.StreamShape;
import dev.kiruna.codecs.internal.input.CutOffListener;
import dev.kiruna.core.ColumnBatch;
import dev.kiruna.core.LatestValues;
import dev.kiruna.core.PacketType;
import dev.kiruna.core.PacketView;
import dev.kiruna.core.internal.spi.AcrossPackets;
import dev.kiruna.core.internal.spi.FramingProbe;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Turns the bytes in its window into packets and an account. Readers and framers differ in how they fill it. */
final class StreamEngine implements FramedPacket {
    /** How often a live input may go quiet before it is taken to have no prefix. */
    private static final int PAUSES_TO_DETECT = 3;

    private final StreamSettings settings;
    private final @Nullable LatestValues latest;
    final InputWindow window = new InputWindow();
    final LengthReader headers;
    private final CandidateChecker checker;
    private final @Nullable PacketView view;
    final StreamLedger ledger;
    private final @Nullable SegmentJoiner reassembler;
    private @Nullable PacketCutter cutter;

    /** The scanner, while it stands straight after a decoded packet. */
    private @Nullable PacketScanner inStep;

    private @Nullable SteadyRun run;
    private PacketCandidate packet = new PacketCandidate();
    private byte @Nullable [] joined;
    private Status status = Status.UNKNOWN;

    /** Whether the packet is booked, but the listener's failure was thrown in its place. */
    private boolean owed;

    private boolean finished;
    private @Nullable String brokenOff;
    private boolean segmentsMentioned;
    private boolean ambiguityMentioned;
    private int pauses;
    private int prefix;

    /** Starts at the beginning of an input. */
    public StreamEngine(StreamSettings settings, String source) {
        this.settings = settings;
        this.latest = settings.latest();
        this.headers = new LengthReader(window, settings.framings(), settings.anyVersion());
        this.checker = new CandidateChecker(window, settings.newView(), settings.facts(), settings.reassembles());
        this.view = checker.view;
        this.ledger = new StreamLedger(window, source, settings.listener());
        this.reassembler =
                settings.reassembles() ? new SegmentJoiner(window, ledger, settings.secondaryHeaderBytes()) : null;
    }

    PacketCutter start(StreamShape shape, long offset) {
        prefix = shape.prefix();
        headers.setVersion(shape.version());
        PacketType type = settings.type();
        FramingParts parts = new FramingParts(window, headers, checker, ledger, prefix);
        PacketCutter started = type != null && settings.readsStructures()
                ? new RecordCutter(parts, type, offset)
                : new PacketScanner(parts, offset);
        cutter = started;
        packet = started.packet;
        return started;
    }

    /** Makes room for more input, which ends the life of the current packet. */
    public void reserve(int bytes) {
        endRun();
        if (!window.hasRoom(bytes)) {
            ledger.digest();
        }
        long keepFrom = cutter == null ? 0 : owed && joined == null ? packet.at : cutter.keepFrom();
        if (cutter != null && mayBeCutOff(cutter.position)) {
            keepFrom = Math.min(keepFrom, cutter.position);
        }
        window.reserve(keepFrom, bytes);
        window.setEnded(false);
        checker.release();
    }

    /** No more input will come. */
    public void finish() {
        window.setEnded(true);
        finished = true;
    }

    /** No more input will come, although there should be. */
    void breakOff(String reason) {
        finish();
        brokenOff = reason;
    }

    /** Whether more input would be of no use. */
    public boolean isDone() {
        return finished || (cutter != null && cutter.position >= cutter.stop);
    }

    /** Whether bytes have arrived that are not accounted for. */
    public boolean isUndecided() {
        return window.limit() > position();
    }

    /** The first byte that is not accounted for. */
    public long position() {
        endRun();
        return cutter == null ? 0 : cutter.position;
    }

    /** Ends the stream before the bytes that are not accounted for, and returns them. */
    public byte[] takeUndecided() {
        endRun();
        long from = cutter == null ? 0 : Math.min(cutter.keepFrom(), window.limit());
        byte[] rest = new byte[(int) (window.limit() - from)];
        window.copy(from, rest, 0, rest.length);
        window.added(-rest.length);
        finish();
        return rest;
    }

    /** A live input has gone quiet: if it seems to have stopped between packets, decide without what is to come. */
    public void pause() {
        if (window.isEnded() || owed || !isUndecided()) {
            return;
        }
        if (cutter == null) {
            window.setEnded(true);
            window.forget();
            StreamShape shape = detectShape();
            window.setEnded(false);
            if (!shape.confirmed() && ++pauses < PAUSES_TO_DETECT) {
                return;
            }
            adopt(shape);
        }
        window.setEnded(Objects.requireNonNull(cutter).endsOnBoundary());
    }

    /** Moves to the next packet; false if that takes more input, or there is none. */
    public boolean next() {
        SteadyRun running = run;
        boolean found = (running != null && running.next()) || nextOutsideARun();
        if (latest != null && found && status == Status.DECODED) {
            latest.update(view());
        }
        return found;
    }

    /** Adds the current packet to a batch, and those of its run that follow. */
    public void addTo(ColumnBatch batch) {
        batch.add(view());
        if (run != null
                && run.packets() > 0
                && FramingProbe.roomForAlike(batch) > 0
                && (latest == null || AcrossPackets.ignores(latest, batch.type()))) {
            run.addTo(batch);
        }
    }

    private boolean nextOutsideARun() {
        endRun();
        PacketScanner scanner = inStep;
        if (scanner != null && scanner.nextInStep()) {
            ledger.decoded(1, packet.length);
            run = scanner.startRun();
            return true;
        }
        return nextWithCare();
    }

    private void endRun() {
        if (run != null && inStep != null) {
            inStep.catchUp(run);
            run = null;
        }
    }

    private boolean nextWithCare() {
        inStep = null;
        if (owed) {
            owed = false;
            if (joined == null) {
                checker.show(packet.at, packet.length);
            }
            return true;
        }
        PacketCutter active = cutter != null ? cutter : startOnceDetected();
        while (active != null && cut(active)) {
            packet = active.packet;
            joined = null;
            boolean wanted = book() && (status == Status.DECODED || settings.everyPacket());
            owed = wanted && ledger.deferral.isPending();
            ledger.deferral.rethrow();
            if (wanted) {
                if (status == Status.DECODED && reassembler == null && active instanceof PacketScanner scanner) {
                    inStep = scanner;
                }
                return true;
            }
        }
        if (finished && reassembler != null) {
            reassembler.finish();
        }
        if (brokenOff != null) {
            ledger.damage(window.limit(), 0, brokenOff);
            brokenOff = null;
        }
        ledger.deferral.rethrow();
        return false;
    }

    private boolean cut(PacketCutter active) {
        long from = active.position;
        if (active.next()) {
            return true;
        }
        if (finished && active.position == window.limit() && mayBeCutOff(from)) {
            offerCutOff(from + prefix);
        }
        return false;
    }

    /** Whether the bytes from here on could be the start of one packet, and the listener would want that. */
    private boolean mayBeCutOff(long from) {
        return settings.listener() instanceof CutOffListener
                && reassembler == null
                && !settings.readsStructures()
                && window.limit() - from < prefix + LengthReader.MAX_PACKET;
    }

    @SuppressWarnings("unchecked")
    private void offerCutOff(long at) {
        int stated = at < window.limit() ? headers.lengthAt(at) : 0;
        if (stated > 0 && at + stated > window.limit() && settings.listener() instanceof CutOffListener<?> listener) {
            packet = new PacketCandidate();
            packet.at = at;
            packet.length = (int) (window.limit() - at);
            packet.word = headers.word();
            joined = null;
            status = Status.DAMAGED;
            checker.release();
            ((CutOffListener<FramedPacket>) listener).cutOff(this, stated);
        }
    }

    private @Nullable PacketCutter startOnceDetected() {
        if (window.resume() && window.has(1)) {
            StreamShape shape = detectShape();
            if (!window.isStarved()) {
                adopt(shape);
            }
        }
        return cutter;
    }

    StreamShape detectShape() {
        return settings.readsStructures()
                ? new StreamShape(Math.max(0, settings.prefix()), 0, true)
                : new ShapeDetector(window, headers, checker).detect(settings.prefix());
    }

    private void adopt(StreamShape shape) {
        announce(shape);
        start(shape, 0);
    }

    void announce(StreamShape shape) {
        if (shape.prefix() > 0 && settings.prefix() == StreamSettings.DETECT) {
            ledger.notice(new Notice(
                    Notice.Kind.PREFIX_DETECTED,
                    shape.prefix(),
                    "detected a prefix of " + shape.prefix() + " bytes before each packet",
                    ""));
        }
        if (shape.version() != 0) {
            ledger.notice(new Notice(
                    Notice.Kind.OTHER_VERSION,
                    shape.version(),
                    "the headers have version " + shape.version()
                            + ", not 0; they are read as space packets all the same",
                    ""));
        }
    }

    /** Books the cutter's packet; false for a segment that completes nothing. */
    private boolean book() {
        int word = packet.word;
        if (packet.grade == CandidateGrade.DAMAGED) {
            return book(Status.DAMAGED, packet.length, checker.problem(packet.at, packet.length));
        }
        if (checker.isIdle(word) && !packet.grade.isDecoded()) {
            return book(Status.IDLE, packet.length, "");
        }
        if (word != SpaceHeader.NONE) {
            ledger.follow(packet.at, word, packet.length, packet.grade.isDecoded());
            mentionSegments(word);
            if (reassembler != null && checker.isSegment(word)) {
                SegmentJoiner.Group group = reassembler.add(packet);
                return group != null && book(group);
            } else if (reassembler != null) {
                reassembler.interrupt(word);
            }
        }
        if (!packet.grade.isDecoded()) {
            mentionAmbiguity();
        }
        return book(packet.grade.isDecoded() ? Status.DECODED : Status.UNKNOWN, packet.length, "");
    }

    private boolean book(SegmentJoiner.Group group) {
        packet = new PacketCandidate();
        packet.at = group.offset;
        packet.length = group.length;
        packet.word = group.word;
        joined = group.bytes;
        checker.release();
        PacketView.Result result = view == null ? PacketView.Result.UNKNOWN : view.wrap(group.bytes, 0, group.length);
        if (view != null && result == PacketView.Result.DAMAGED) {
            return book(
                    Status.DAMAGED,
                    group.inputBytes,
                    "the group of " + group.segments + " segments: " + view.problem());
        }
        return book(result == PacketView.Result.DECODED ? Status.DECODED : Status.UNKNOWN, group.inputBytes, "");
    }

    private boolean book(Status fate, long bytes, String problem) {
        status = fate;
        switch (fate) {
            case DECODED -> ledger.decoded(1, bytes);
            case IDLE -> ledger.idle(bytes);
            case DAMAGED -> ledger.damage(packet.at, bytes, problem);
            case UNKNOWN -> {
                ledger.unknown(bytes);
                ledger.unknown(this);
            }
        }
        return true;
    }

    private void mentionSegments(int word) {
        if (!segmentsMentioned && reassembler == null && view != null && SpaceHeader.flags(word) == SpaceHeader.FIRST) {
            segmentsMentioned = true;
            ledger.notice(new Notice(
                    Notice.Kind.SEGMENTS,
                    0,
                    "some packets are segments of a group",
                    "they are read one by one unless reassembly is chosen"));
        }
    }

    /** Several definitions for one packet are a fault of the database, which must not pass for a mere unknown. */
    private void mentionAmbiguity() {
        if (!ambiguityMentioned
                && view != null
                && window.wrap(view, packet.at, packet.length) == PacketView.Result.AMBIGUOUS) {
            ambiguityMentioned = true;
            ledger.notice(Notice.of("the packet at offset " + packet.at + " counts as unknown: " + view.problem()));
        }
        checker.release();
    }

    public StreamSummary summary() {
        endRun();
        return ledger.summary();
    }

    @Override
    public Status status() {
        return status;
    }

    @Override
    public PacketView view() {
        if (view == null) {
            throw new IllegalStateException("there is no view without a database");
        }
        if (status != Status.DECODED && joined == null && packet.at >= 0) {
            checker.show(packet.at, packet.length);
        }
        return view;
    }

    @Override
    public long offset() {
        SteadyRun running = run;
        return running != null ? running.lastOffset() : packet.at;
    }

    @Override
    public int byteLength() {
        return packet.length;
    }

    @Override
    public int apid() {
        return packet.word == SpaceHeader.NONE ? -1 : SpaceHeader.apid(packet.word);
    }

    @Override
    public int sequenceCount() {
        if (run != null) {
            return run.lastCount();
        }
        return packet.word == SpaceHeader.NONE ? -1 : SpaceHeader.count(packet.word);
    }

    @Override
    public int byteAt(int index) {
        Objects.checkIndex(index, packet.length);
        return joined != null ? joined[index] & 0xFF : window.u8(offset() + index);
    }

    @Override
    public byte[] bytes() {
        if (joined != null) {
            return Arrays.copyOf(joined, packet.length);
        }
        byte[] copy = new byte[packet.length];
        window.copy(offset(), copy, 0, copy.length);
        return copy;
    }
}
