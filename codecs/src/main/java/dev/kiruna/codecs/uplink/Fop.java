package dev.kiruna.codecs.uplink;

import dev.kiruna.codecs.frame.Clcw;
import dev.kiruna.core.internal.event.UntoldEvents;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The sending end of COP-1 (FOP-1, CCSDS 232.1-B) on one virtual channel. Commands reach the spacecraft once each and
 * in order, or an alert names those that may not have.
 *
 * <p>It has no thread, socket or timer: it acts only within a call, and takes the time from the given clock. Pass it
 * each {@link #clcw}, and call {@link #tick} when the {@link #deadline} is due. For one thread.
 *
 * <p>A sequence number outside 0 to 255, or a setting outside its range, is refused with an {@link
 * IllegalArgumentException}.
 */
public final class Fop {
    /** The states S1 to S6 of the standard, in order. */
    public enum State {
        /** Frames go out as the window allows. */
        ACTIVE,
        /** The spacecraft asked for frames again, and has acknowledged none since. */
        RETRANSMITTING,
        /** The spacecraft asked for frames again, but has no room for them yet. */
        WAITING,
        /** The service starts once a CLCW shows the expected number. */
        INITIALIZING_WITHOUT_BC_FRAME,
        /** The service starts once a CLCW shows that a control frame took effect. */
        INITIALIZING_WITH_BC_FRAME,
        /** The service has not started, has ended in an alert, or is suspended. */
        INITIAL
    }

    /** Why the service ended. */
    public enum Alert {
        /** The spacecraft is in lockout. */
        LOCKOUT,
        /** N(R) lies outside the frames under way. */
        NNR,
        /** A CLCW contradicts itself, or is not of COP-1. */
        CLCW,
        /** A CLCW contradicts an earlier one, or asks for frames that were never sent. */
        SYNCH,
        /** The spacecraft asked for frames again, and the transmission limit is 1. */
        LIMIT,
        /** The time-out passed, and no further transmission is allowed. */
        T1,
        /** {@link Fop#terminate} was called. */
        TERMINATED
    }

    /**
     * Hears what the procedure does, in order, once its state is settled; so it may call the procedure. What it throws
     * comes out of that call, and the remaining events come with the next call. Each command is the array that was
     * given to {@link Fop#send}.
     */
    public interface Listener {
        /** A frame or CLTU is to be radiated. */
        void transmit(byte[] frame);

        /**
         * The service has ended, and holds no command any more.
         *
         * @param unconfirmed the commands that were radiated, in whole or part, and may have arrived
         * @param unsent those that never left
         */
        void alert(Alert alert, List<byte[]> unconfirmed, List<byte[]> unsent);

        /** The spacecraft has taken all the frames of a command. */
        default void acknowledged(byte[] command) {}

        /** The state changed. A change to {@link State#INITIAL} that no alert follows is a suspension. */
        default void stateChanged(State state) {}
    }

    private record Segment(byte[] command, byte[] dataField, boolean first, boolean last) {}

    private final TcEncoder encoder;
    private final InstantSource clock;
    private final Listener listener;
    private final ArrayDeque<Segment> waiting = new ArrayDeque<>();
    private final ArrayDeque<Segment> sent = new ArrayDeque<>();
    private final UntoldEvents<Runnable> events = new UntoldEvents<>(Runnable::run);

    private int window = 10;
    private Duration timeout = Duration.ofSeconds(5);
    private int transmissionLimit = 3;
    private boolean suspendOnTimeout;

    private State state = State.INITIAL;
    private @Nullable State suspendedIn;

    /** NN(R): the number of the first frame in {@code sent}. V(S) follows the last. */
    private int oldest;

    private int transmissions;
    private byte[] controlFrame = new byte[0];
    private @Nullable Instant deadline;

    /** Makes the procedure in {@link State#INITIAL}. A {@link java.time.Clock} will do as its clock. */
    public Fop(TcEncoder encoder, InstantSource clock, Listener listener) {
        this.encoder = encoder;
        this.clock = clock;
        this.listener = listener;
    }

    /** Sets how many frames may be unacknowledged, 1 to 127: 10 at first. Keep it within half the FARM's window. */
    public void setWindow(int frames) {
        window = TcEncoder.require("the window", frames, 1, 127);
        proceed();
    }

    /** Sets T1, the wait for an acknowledgement after the last transmission: 5 s at first, and at most a year. */
    public void setTimeout(Duration t1) {
        if (t1.isNegative() || t1.isZero() || t1.toDays() > 365) {
            throw new IllegalArgumentException("the time-out is " + t1 + "; expected more than 0, and at most a year");
        }
        timeout = t1;
    }

    /** Sets how often the oldest unacknowledged frame may be sent, the first time included: 3 at first. */
    public void setTransmissionLimit(int limit) {
        transmissionLimit = TcEncoder.require("the transmission limit", limit, 1, Integer.MAX_VALUE);
    }

    /** Sets whether the last time-out suspends the service until {@link #resume}, in place of {@link Alert#T1}. */
    public void setSuspendOnTimeout(boolean suspend) {
        suspendOnTimeout = suspend;
    }

    /**
     * Starts the service at once, with this number for the next frame.
     *
     * @throws IllegalStateException if it runs or is suspended, as do the other ways to start it
     */
    public void initiate(int sequenceNumber) {
        start(sequenceNumber, State.ACTIVE);
        proceed();
    }

    /** Starts the service once a CLCW expects this number. One that expects another gives {@link Alert#NNR}. */
    public void initiateWithClcwCheck(int sequenceNumber) {
        start(sequenceNumber, State.INITIALIZING_WITHOUT_BC_FRAME);
        startTimer();
        proceed();
    }

    /** Sends Unlock, and starts the service once a CLCW without lockout expects this number. */
    public void initiateWithUnlock(int sequenceNumber) {
        startWith(encoder.unlock(), sequenceNumber);
    }

    /** Sends Set V(R), and starts the service once a CLCW expects this number. */
    public void initiateWithSetVr(int sequenceNumber) {
        startWith(encoder.setVr(sequenceNumber), sequenceNumber);
    }

    private void startWith(byte[] frame, int sequenceNumber) {
        start(sequenceNumber, State.INITIALIZING_WITH_BC_FRAME);
        controlFrame = frame;
        transmit(frame.clone());
        proceed();
    }

    private void start(int sequenceNumber, State next) {
        if (state != State.INITIAL || suspendedIn != null) {
            throw new IllegalStateException(
                    "the service is " + (suspendedIn == null ? "running" : "suspended") + "; terminate it first");
        }
        oldest = TcEncoder.requireNumber(sequenceNumber);
        transmissions = 1;
        enter(next);
    }

    /** Ends the service, if it runs or is suspended, with {@link Alert#TERMINATED}. */
    public void terminate() {
        if (state != State.INITIAL || suspendedIn != null) {
            alert(Alert.TERMINATED);
        }
        proceed();
    }

    /**
     * Goes on where a time-out suspended the service, and waits for T1 again.
     *
     * @throws IllegalStateException if it is not suspended
     */
    public void resume() {
        if (suspendedIn == null) {
            throw new IllegalStateException("the service is not suspended");
        }
        enter(suspendedIn);
        suspendedIn = null;
        startTimer();
        proceed();
    }

    /**
     * Queues a copy of a command, which goes out as soon as the service has started and the window has room.
     *
     * @throws IllegalArgumentException if the encoder refuses it
     * @throws IllegalStateException in {@link State#INITIAL}, so that no command overtakes those of an alert
     */
    public void send(byte[] command) {
        if (state == State.INITIAL) {
            throw new IllegalStateException(
                    suspendedIn == null ? "the service is not running; initiate it" : "the service is suspended");
        }
        List<byte[]> fields = encoder.dataFields(command);
        for (int i = 0; i < fields.size(); i++) {
            waiting.add(new Segment(command, fields.get(i), i == 0, i == fields.size() - 1));
        }
        proceed();
    }

    /** Takes a report from the spacecraft. One about another virtual channel is passed over. */
    public void clcw(Clcw report) {
        if (state != State.INITIAL && report.virtualChannel() == encoder.virtualChannel) {
            follow(report);
        }
        proceed();
    }

    private void follow(Clcw report) {
        int taken = (report.nextFrame() - oldest) & 0xFF;
        boolean inRange = !report.lockout() && taken <= sent.size();
        if (report.cop() != 1 || (inRange && report.waiting() && !report.retransmit())) {
            alert(Alert.CLCW);
        } else if (state == State.INITIALIZING_WITH_BC_FRAME && (!inRange || report.retransmit())) {
            // The control frame has yet to take effect.
            return;
        } else if (!inRange) {
            alert(report.lockout() ? Alert.LOCKOUT : Alert.NNR);
        } else if (report.retransmit()) {
            followRequest(taken, report.waiting());
        } else if (taken == 0 && (state == State.RETRANSMITTING || state == State.WAITING)) {
            alert(Alert.SYNCH);
        } else {
            acknowledge(taken);
            deadline = sent.isEmpty() ? null : deadline;
            enter(State.ACTIVE);
        }
    }

    private void followRequest(int taken, boolean wait) {
        if (taken == sent.size()) {
            alert(Alert.SYNCH);
            return;
        }
        acknowledge(taken);
        if (transmissionLimit == 1) {
            alert(Alert.LIMIT);
        } else if (wait) {
            enter(State.WAITING);
        } else {
            if (taken > 0 || (state != State.RETRANSMITTING && transmissions < transmissionLimit)) {
                retransmit();
            }
            enter(State.RETRANSMITTING);
        }
    }

    private void acknowledge(int frames) {
        for (int i = 0; i < frames; i++) {
            Segment segment = sent.remove();
            oldest = (oldest + 1) & 0xFF;
            transmissions = 1;
            if (segment.last()) {
                events.add(() -> listener.acknowledged(segment.command()));
            }
        }
    }

    /** Reads the clock, and acts if the deadline has come. */
    public void tick() {
        if (deadline != null && !clock.instant().isBefore(deadline)) {
            expire();
        }
        proceed();
    }

    private void expire() {
        if (state == State.INITIALIZING_WITHOUT_BC_FRAME || transmissions >= transmissionLimit) {
            if (suspendOnTimeout && state != State.INITIALIZING_WITH_BC_FRAME) {
                suspendedIn = state;
                deadline = null;
                enter(State.INITIAL);
            } else {
                alert(Alert.T1);
            }
        } else if (state == State.WAITING) {
            // Nothing is sent, but the frames must not be left without a timer when the wait ends.
            startTimer();
        } else if (state == State.INITIALIZING_WITH_BC_FRAME) {
            transmissions++;
            transmit(controlFrame.clone());
        } else {
            retransmit();
        }
    }

    /** Returns the state. */
    public State state() {
        return state;
    }

    /** Returns when {@link #tick} next has something to do, if the timer runs. */
    public Optional<Instant> deadline() {
        return Optional.ofNullable(deadline);
    }

    /** Returns V(S), the number of the next new frame. */
    public int nextSequenceNumber() {
        return (oldest + sent.size()) & 0xFF;
    }

    /** Returns how many frames are queued or unacknowledged. The queue has no limit of its own. */
    public int pendingFrames() {
        return waiting.size() + sent.size();
    }

    private void retransmit() {
        transmissions++;
        int number = oldest;
        for (Segment segment : sent) {
            transmit(encoder.numbered(segment.dataField(), number++));
        }
    }

    private void transmit(byte[] frame) {
        startTimer();
        events.add(() -> listener.transmit(frame));
    }

    private void startTimer() {
        deadline = clock.instant().plus(timeout);
    }

    private void enter(State next) {
        if (state != next) {
            state = next;
            events.add(() -> listener.stateChanged(next));
        }
    }

    private void alert(Alert alert) {
        // A command is listed by its last segment, which is the one that waits longest.
        Stream<Segment> begun = waiting.stream().takeWhile(segment -> !segment.first());
        List<byte[]> unconfirmed = commands(Stream.concat(sent.stream(), begun));
        List<byte[]> unsent = commands(waiting.stream().dropWhile(segment -> !segment.first()));
        oldest = nextSequenceNumber();
        sent.clear();
        waiting.clear();
        deadline = null;
        suspendedIn = null;
        enter(State.INITIAL);
        events.add(() -> listener.alert(alert, unconfirmed, unsent));
    }

    private static List<byte[]> commands(Stream<Segment> segments) {
        return segments.filter(Segment::last).map(Segment::command).toList();
    }

    /** Sends what the window allows, and tells the listener, unless this call came from it. */
    private void proceed() {
        while ((state == State.ACTIVE || state == State.RETRANSMITTING) && sent.size() < window && !waiting.isEmpty()) {
            transmissions = sent.isEmpty() ? 1 : transmissions;
            Segment segment = waiting.remove();
            transmit(encoder.numbered(segment.dataField(), nextSequenceNumber()));
            sent.add(segment);
        }
        events.tell();
    }

    @Override
    public String toString() {
        return "FOP of channel " + encoder.virtualChannel + ": " + (suspendedIn == null ? state : "suspended")
                + ", V(S) " + nextSequenceNumber() + ", " + sent.size() + " unacknowledged, " + waiting.size()
                + " queued";
    }
}
