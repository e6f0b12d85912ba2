package dev.kiruna.core.internal.answer;

import dev.kiruna.core.Database;
import dev.kiruna.core.PacketType;
import dev.kiruna.core.PacketView;
import dev.kiruna.core.command.AnswerMatcher;
import dev.kiruna.core.command.Exchange;
import dev.kiruna.core.command.Exchange.Stage;
import dev.kiruna.core.command.Exchange.Status;
import dev.kiruna.core.command.Finding;
import dev.kiruna.core.internal.event.UntoldEvents;
import dev.kiruna.core.internal.identify.PlanSet;
import dev.kiruna.core.internal.identify.PlannedType;
import dev.kiruna.core.internal.model.Commanding;
import dev.kiruna.core.internal.model.Definition;
import dev.kiruna.core.internal.plan.Plan;
import dev.kiruna.core.internal.read.View;
import dev.kiruna.core.internal.rules.UnitRules;
import dev.kiruna.core.internal.validate.CommandFinding;
import dev.kiruna.core.internal.validate.Recognizer;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The answer matcher. */
public final class AnswerTracker implements AnswerMatcher {
    /** So many answered commands with one key wait for further reports. */
    private static final int LONGEST_ROW = 256;

    private final Recognizer recognizer;
    private final View telemetry;
    private final List<UnitRules> units;
    private final @Nullable PusVerification pus;
    private final @Nullable InstantSource clock;

    private final OpenDialogues open = new OpenDialogues();
    private final TreeSet<Dialogue> timed =
            new TreeSet<>(Comparator.comparing((Dialogue one) -> Objects.requireNonNull(one.deadline))
                    .thenComparingLong(one -> one.serial));
    private final Map<Stage, Duration> defaultTimeouts = new EnumMap<>(Stage.class);
    private final List<Consumer<Exchange>> listeners = new ArrayList<>();
    private final UntoldEvents<Runnable> news = new UntoldEvents<>(Runnable::run);

    private int capacity;
    private long sentCount;
    private int unmatched;
    private int repeatedKeys;

    private AnswerTracker(PlanSet plans, @Nullable InstantSource clock) {
        this.clock = clock;
        capacity = clock == null ? 1 << 20 : 1 << 16;
        recognizer = new Recognizer(plans);
        telemetry = new View(plans, PacketType.Kind.TELEMETRY);
        units = plans.rulebooks().stream().flatMap(book -> book.units.stream()).toList();
        boolean undeclared = plans.rulebooks().stream()
                .flatMap(book -> book.commands.values().stream())
                .anyMatch(rules -> rules.unit().answers().isEmpty());
        pus = undeclared && PusVerification.isUsedBy(plans) ? new PusVerification() : null;
    }

    /** Without a clock, it is for a recorded pass. */
    public static AnswerTracker of(Database database, @Nullable InstantSource clock) {
        return new AnswerTracker(PlanSet.of(database), clock);
    }

    /** Lifts the limit on unfinished commands, for a caller that holds them all anyway. */
    public void keepAll() {
        capacity = Integer.MAX_VALUE;
    }

    /** Whether it is known how any command is answered. */
    public boolean areDeclared() {
        return pus != null || units.stream().anyMatch(unit -> !unit.answers().isEmpty());
    }

    /** How many commands were sent while an earlier one with the same key could still take an answer. */
    public int repeatedKeyCount() {
        return repeatedKeys;
    }

    @Override
    public Exchange sent(byte[] command) {
        return sent(command, Duration.ZERO);
    }

    @Override
    public Exchange sent(byte[] command, Duration delay) {
        if (delay.isNegative() || delay.compareTo(Commanding.LONGEST_TIMEOUT) > 0) {
            throw new IllegalArgumentException("the delay is " + delay + "; expected 0 to 1e9 seconds");
        }
        expire();
        byte[] bytes = command.clone();
        Recognizer.Reading reading = recognizer.read(bytes).get(0);
        Dialogue.Terms terms = pus != null && reading.unit().answers().isEmpty() ? pus.terms(bytes) : null;
        terms = terms != null ? terms : AnswerReader.terms(reading.unit(), bytes);
        Dialogue dialogue = new Dialogue(
                sentCount++, open.nextTurn(terms), bytes, reading.type(), terms, due(reading, delay), this::cancel);
        if (clock != null) {
            giveUpBefore(dialogue, false);
        }
        repeatedKeys += open.with(terms.key()).isEmpty() ? 0 : 1;
        open.add(dialogue);
        schedule(dialogue);
        if (open.size() > capacity) {
            giveUp(open.oldest());
        }
        news.tell();
        return dialogue;
    }

    private Map<Stage, Instant> due(Recognizer.Reading reading, Duration delay) {
        Map<Stage, Instant> due = new EnumMap<>(Stage.class);
        if (clock != null) {
            Instant start = clock.instant().plus(delay);
            defaultTimeouts.forEach((stage, time) -> due.put(stage, start.plus(time)));
            Plan plan = reading.type() != null
                    ? reading.type().plan
                    : reading.unit().header();
            for (Definition level :
                    plan == null ? List.<Definition>of() : plan.definition().lineage()) {
                level.commanding()
                        .timeouts()
                        .forEach((outcome, time) -> due.put(Stage.valueOf(outcome.name()), start.plus(time)));
            }
        }
        return due;
    }

    /**
     * Ends the earlier commands whose reports could no longer be told from this one's. A key that comes again after
     * others has wrapped; one that repeats at once is a row of commands, which are answered in order.
     */
    private void giveUpBefore(Dialogue later, boolean isAnswered) {
        List<Dialogue> stale = new ArrayList<>();
        int passed = 0;
        for (Dialogue earlier : open.with(later.terms.key())) {
            if (earlier.serial >= later.serial
                    || (!isAnswered && earlier.turn == later.turn && earlier.status == Status.OPEN)) {
                break;
            }
            boolean accepted = earlier.stage() != Stage.SENT;
            boolean wrapped = earlier.turn < later.turn && (isAnswered || !accepted);
            boolean replaced = isAnswered
                    && accepted
                    && earlier.terms.endsAtAcceptance()
                    && earlier.terms.looseKeys().equals(later.terms.looseKeys());
            if (wrapped || replaced || earlier.status == Status.TIMED_OUT) {
                stale.add(earlier);
            } else if (++passed == LONGEST_ROW) {
                stale.add(open.with(later.terms.key()).iterator().next());
            }
        }
        stale.stream().distinct().forEach(this::giveUp);
    }

    private void giveUp(Dialogue dialogue) {
        boolean heardAll = dialogue.stage() != Stage.SENT
                && dialogue.terms.asked().stream().allMatch(stage -> stage.compareTo(dialogue.stage()) <= 0);
        if (dialogue.status == Status.TIMED_OUT) {
            open.remove(dialogue);
        } else {
            close(dialogue, heardAll ? Status.FINISHED : Status.EXPIRED);
        }
    }

    private void cancel(Dialogue dialogue) {
        if (dialogue.status == Status.OPEN || dialogue.status == Status.TIMED_OUT) {
            close(dialogue, Status.CANCELLED);
        }
        news.tell();
    }

    private void close(Dialogue dialogue, Status status) {
        unschedule(dialogue);
        open.remove(dialogue);
        announce(dialogue, status);
    }

    @Override
    public Optional<Exchange> received(byte[] packet) {
        expire();
        PacketView.Result result = telemetry.wrap(packet, 0, packet.length);
        boolean decoded = result == PacketView.Result.DECODED;
        boolean isReport = false;
        Dialogue answered = null;
        // Units may share their reports, and only the key then tells whose command one answers.
        for (int i = 0; decoded && answered == null && i < units.size(); i++) {
            List<UnitRules.Answer> answers = AnswerReader.applying(units.get(i), telemetry);
            isReport |= !answers.isEmpty();
            answered = answers.isEmpty() ? null : takeDeclared(units.get(i), answers);
        }
        if (answered == null
                && pus != null
                && (decoded || result == PacketView.Result.UNKNOWN)
                && PusVerification.isReport(packet)) {
            isReport = true;
            answered = takePus(pus, packet, decoded);
        }
        unmatched += isReport && answered == null ? 1 : 0;
        news.tell();
        return Optional.ofNullable(answered);
    }

    /** Each command is offered the first of the answers that is meant for it. */
    private @Nullable Dialogue takeDeclared(UnitRules unit, List<UnitRules.Answer> answers) {
        OpenDialogues.Choice choice = open.new Choice();
        Set<Dialogue> offered = new HashSet<>();
        UnitRules.Answer chosen = null;
        for (UnitRules.Answer answer : answers) {
            Dialogue.Key key = AnswerReader.key(unit, answer, answer.key(), telemetry.cursor());
            Dialogue loose = key == null || answer.commandKey().isEmpty() ? null : open.loosely(key);
            for (Dialogue dialogue : loose == null ? open.with(key) : List.of(loose)) {
                if (choice.isFull()) {
                    break;
                }
                if (AnswerReader.isMeantFor(unit, answer, dialogue.bytes)
                        && (answers.size() == 1 || offered.add(dialogue))
                        && choice.offer(dialogue, AnswerReader.stage(answer))) {
                    chosen = answer;
                }
            }
        }
        Dialogue best = choice.best;
        if (best == null || chosen == null || !open.holds(best)) {
            return null;
        }
        take(best, AnswerReader.stage(chosen), true, AnswerReader.faults(unit.unit(), chosen, telemetry.cursor()));
        return best;
    }

    private @Nullable Dialogue takePus(PusVerification service, byte[] report, boolean decoded) {
        Stage stage = PusVerification.stage(report);
        OpenDialogues.Choice choice = open.new Choice();
        for (Dialogue dialogue :
                open.with(service.find(report, key -> !open.with(key).isEmpty()))) {
            if (choice.isFull()) {
                break;
            }
            if (PusVerification.isForSourceOf(dialogue.bytes, report)) {
                choice.offer(dialogue, stage);
            }
        }
        if (choice.best != null) {
            PlannedType type = decoded ? telemetry.matched() : null;
            String what = type == null
                    ? ", which the database does not define"
                    : " is " + type.name() + (type.description().isEmpty() ? "" : ": " + type.description());
            Finding fault = CommandFinding.plain(PusVerification.name(report) + what);
            take(choice.best, stage, decoded, stage == null ? List.of(fault) : List.of());
        }
        return choice.best;
    }

    private void take(Dialogue dialogue, @Nullable Stage stage, boolean decoded, List<Finding> faults) {
        open.answering(dialogue);
        if (dialogue.stage() == Stage.SENT) {
            giveUpBefore(dialogue, true);
        }
        dialogue.take(stage, decoded ? telemetry.toPacket() : null, faults);
        if (stage == null || stage == Stage.COMPLETED) {
            close(dialogue, Status.FINISHED);
        } else {
            schedule(dialogue);
            announce(dialogue, Status.OPEN);
            expire();
        }
    }

    private void schedule(Dialogue dialogue) {
        unschedule(dialogue);
        dialogue.deadline = dialogue.nextDeadline();
        if (dialogue.deadline != null) {
            timed.add(dialogue);
        }
    }

    private void unschedule(Dialogue dialogue) {
        if (dialogue.deadline != null) {
            timed.remove(dialogue);
            dialogue.deadline = null;
        }
    }

    private void expire() {
        if (clock == null) {
            return;
        }
        Instant now = clock.instant();
        while (deadline().filter(due -> !due.isAfter(now)).isPresent()) {
            Dialogue dialogue = timed.first();
            unschedule(dialogue);
            if (dialogue.awaited() == null) {
                giveUp(dialogue);
            } else {
                announce(dialogue, Status.TIMED_OUT);
            }
        }
    }

    private void announce(Dialogue dialogue, Status status) {
        dialogue.status = status;
        listeners.forEach(listener -> news.add(() -> listener.accept(dialogue)));
    }

    @Override
    public void tick() {
        expire();
        news.tell();
    }

    @Override
    public Optional<Instant> deadline() {
        return timed.isEmpty() ? Optional.empty() : Optional.ofNullable(timed.first().deadline);
    }

    @Override
    public void setDefaultTimeout(Stage stage, Duration time) {
        if (clock == null) {
            throw new IllegalStateException("a matcher without a clock has no time-outs; use AnswerMatcher.live");
        }
        if (stage == Stage.SENT
                || time.isNegative()
                || time.isZero()
                || time.compareTo(Commanding.LONGEST_TIMEOUT) > 0) {
            throw new IllegalArgumentException("the time-out for " + stage + " is " + time
                    + "; expected a stage after SENT, and a time above 0 and up to 1e9 seconds");
        }
        defaultTimeouts.put(stage, time);
    }

    @Override
    public void addListener(Consumer<Exchange> listener) {
        listeners.add(Objects.requireNonNull(listener));
    }

    @Override
    public int unmatchedCount() {
        return unmatched;
    }
}
