package dev.kiruna.core.internal.answer;

import dev.kiruna.core.Packet;
import dev.kiruna.core.PacketType;
import dev.kiruna.core.command.Exchange;
import dev.kiruna.core.command.Finding;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** An exchange, with what the tracker needs to find it and to time it out. */
final class Dialogue implements Exchange {
    private static final int MOST_REPORTS = 1000;
    private static final int BYTES_SHOWN = 8;

    /** The values that a report repeats, among those of one {@code kind} of key. Units are compared by identity. */
    record Key(Object unit, Object kind, List<Long> values) {
        @Override
        public boolean equals(Object other) {
            return other instanceof Key that
                    && unit == that.unit
                    && kind.equals(that.kind)
                    && values.equals(that.values);
        }

        @Override
        public int hashCode() {
            long hash = 0;
            for (long value : values) {
                hash = (hash + value) * 0x9E37_79B9_7F4A_7C15L;
            }
            return Long.hashCode(hash);
        }
    }

    /**
     * How a command is answered.
     *
     * @param receiver tells apart those that answer their commands in order
     * @param key null where the command is too short to have one
     * @param looseKeys those of the reports that name a command less exactly
     * @param asked the stages that its unit reports, and that it asks for
     * @param endsAtAcceptance whether its unit reports no later success
     */
    record Terms(Object receiver, @Nullable Key key, List<Key> looseKeys, Set<Stage> asked, boolean endsAtAcceptance) {}

    final long serial;
    final byte[] bytes;
    final Terms terms;

    /** Its place among its receiver's commands, where a row of commands with one key counts once. */
    final long turn;

    Status status = Status.OPEN;

    @Nullable
    Instant deadline;

    private final @Nullable PacketType type;
    private final Map<Stage, Instant> due;
    private final Consumer<Dialogue> canceller;
    private final List<Finding> faults = new ArrayList<>();
    private final List<Packet> reports = new ArrayList<>();
    private Stage stage = Stage.SENT;
    private boolean failed;

    Dialogue(
            long serial,
            long turn,
            byte[] bytes,
            @Nullable PacketType type,
            Terms terms,
            Map<Stage, Instant> due,
            Consumer<Dialogue> canceller) {
        this.serial = serial;
        this.turn = turn;
        this.bytes = bytes;
        this.type = type;
        this.terms = terms;
        this.due = due;
        this.canceller = canceller;
    }

    /** Whether a report of this stage, or of a failure for null, would be news. */
    boolean canTake(@Nullable Stage reported) {
        return reported == null || reported.compareTo(stage) > 0 || reported == Stage.PROGRESS;
    }

    void take(@Nullable Stage reported, @Nullable Packet report, List<Finding> named) {
        failed |= reported == null;
        stage = reported == null ? stage : reported;
        if (report != null) {
            if (reports.size() == MOST_REPORTS) {
                reports.remove(MOST_REPORTS - 1);
            }
            reports.add(report);
        }
        if (faults.size() < MOST_REPORTS || failed) {
            faults.addAll(named);
        }
    }

    /** The stage whose report is due first, among those that it has yet to reach. */
    @Nullable
    Stage awaited() {
        return due.entrySet().stream()
                .filter(next ->
                        next.getKey().compareTo(stage) > 0 && terms.asked().contains(next.getKey()))
                .min(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse(null);
    }

    /** When a report is overdue; or, if none is awaited, when not even a failure can come any more. */
    @Nullable
    Instant nextDeadline() {
        Stage next = awaited();
        return due.get(next == null ? Stage.COMPLETED : next);
    }

    @Override
    public byte[] command() {
        return bytes.clone();
    }

    @Override
    public Optional<PacketType> type() {
        return Optional.ofNullable(type);
    }

    @Override
    public Outcome outcome() {
        if (failed) {
            return Outcome.FAILED;
        }
        return switch (stage) {
            case SENT -> Outcome.UNANSWERED;
            case ACCEPTED, STARTED, PROGRESS -> Outcome.ACCEPTED;
            case COMPLETED -> Outcome.COMPLETED;
        };
    }

    @Override
    public Stage stage() {
        return stage;
    }

    @Override
    public Status status() {
        return status;
    }

    @Override
    public List<Finding> faults() {
        return List.copyOf(faults);
    }

    @Override
    public List<Packet> reports() {
        return List.copyOf(reports);
    }

    @Override
    public void cancel() {
        canceller.accept(this);
    }

    @Override
    public String toString() {
        String start = HexFormat.of().formatHex(bytes, 0, Math.min(bytes.length, BYTES_SHOWN));
        String reached = failed ? "failed" : stage == Stage.SENT ? "unanswered" : word(stage);
        Stage overdue = awaited();
        String end = switch (status) {
            case OPEN, FINISHED -> "";
            case TIMED_OUT -> ", timed out" + (overdue == null ? "" : " waiting for '" + word(overdue) + "'");
            case EXPIRED, CANCELLED -> ", " + word(status);
        };
        return (type == null ? "an unknown command" : type.name()) + " (" + start
                + (bytes.length > BYTES_SHOWN ? "..." : "") + "): " + reached + end
                + faults.stream().map(fault -> "; " + fault).collect(Collectors.joining());
    }

    private static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }
}
