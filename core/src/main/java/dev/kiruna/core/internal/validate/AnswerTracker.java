package dev.kiruna.core.internal.validate;

import dev.kiruna.core.Database;
import dev.kiruna.core.Packet;
import dev.kiruna.core.PacketType;
import dev.kiruna.core.PacketView;
import dev.kiruna.core.command.AnswerMatcher;
import dev.kiruna.core.command.Exchange;
import dev.kiruna.core.command.Finding;
import dev.kiruna.core.internal.identify.PlanSet;
import dev.kiruna.core.internal.model.Unit;
import dev.kiruna.core.internal.plan.Cursor;
import dev.kiruna.core.internal.plan.NoValue;
import dev.kiruna.core.internal.plan.Plan;
import dev.kiruna.core.internal.plan.Term;
import dev.kiruna.core.internal.read.View;
import dev.kiruna.core.internal.rules.UnitRules;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** The answer matcher. */
public final class AnswerTracker implements AnswerMatcher {
    private static final class Dialogue implements Exchange {
        private Outcome outcome = Outcome.UNANSWERED;
        private final List<Finding> faults = new ArrayList<>();
        private final List<Packet> reports = new ArrayList<>();

        @Override
        public Outcome outcome() {
            return outcome;
        }

        @Override
        public List<Finding> faults() {
            return List.copyOf(faults);
        }

        @Override
        public List<Packet> reports() {
            return List.copyOf(reports);
        }
    }

    private final Recognizer recognizer;
    private final View telemetry;
    private final List<UnitRules> units;

    /** The commands that can still take an answer, by unit and key. */
    private final Map<UnitRules, Map<List<Long>, Deque<Dialogue>>> waiting = new IdentityHashMap<>();

    /** The last command with each key that was accepted by a unit that reports no completion: it can still fail. */
    private final Map<UnitRules, Map<List<Long>, Dialogue>> running = new IdentityHashMap<>();

    private int unmatched;
    private int repeatedKeys;

    private AnswerTracker(PlanSet plans) {
        recognizer = new Recognizer(plans);
        telemetry = new View(plans, PacketType.Kind.TELEMETRY);
        units = plans.rulebooks().stream().flatMap(book -> book.units.stream()).toList();
    }

    public static AnswerTracker of(Database database) {
        return new AnswerTracker(PlanSet.of(database));
    }

    /** Whether any unit says how it answers. */
    public boolean areDeclared() {
        return units.stream().anyMatch(unit -> !unit.answers().isEmpty());
    }

    /** How many commands were sent while an earlier one with the same key could still take an answer. */
    public int repeatedKeyCount() {
        return repeatedKeys;
    }

    private static @Nullable List<Long> key(List<Term> key, Cursor cursor) {
        try {
            return key.stream().map(term -> term.bits(cursor)).toList();
        } catch (NoValue none) {
            return null;
        }
    }

    private Deque<Dialogue> queue(UnitRules unit, @Nullable List<Long> key) {
        return key == null
                ? new ArrayDeque<>()
                : waiting.computeIfAbsent(unit, any -> new HashMap<>()).computeIfAbsent(key, any -> new ArrayDeque<>());
    }

    @Override
    public Exchange sent(byte[] command) {
        UnitRules unit = recognizer.read(command).get(0).unit();
        Dialogue dialogue = new Dialogue();
        Deque<Dialogue> queue = queue(unit, key(unit.key(), unit.read(command)));
        repeatedKeys += queue.isEmpty() || unit.answers().isEmpty() ? 0 : 1;
        queue.add(dialogue);
        return dialogue;
    }

    @Override
    public Optional<Exchange> received(byte[] packet) {
        if (telemetry.wrap(packet, 0, packet.length) != PacketView.Result.DECODED) {
            return Optional.empty();
        }
        // Units may share their reports, and only the key then tells whose command one answers.
        boolean isReport = false;
        for (UnitRules unit : units) {
            Optional<UnitRules.Answer> answer = unit.answers().stream()
                    .filter(one -> one.packet() == telemetry.plan()
                            && (one.when() == null || one.when().holds(telemetry.cursor())))
                    .findFirst();
            isReport |= answer.isPresent();
            Optional<Exchange> answered = answer.map(one -> take(unit, one));
            if (answered.isPresent()) {
                return answered;
            }
        }
        unmatched += isReport ? 1 : 0;
        return Optional.empty();
    }

    private @Nullable Exchange take(UnitRules unit, UnitRules.Answer answer) {
        Exchange.Outcome outcome =
                Exchange.Outcome.valueOf(answer.source().outcome().name());
        List<Long> key = key(answer.key(), telemetry.cursor());
        if (key == null) {
            return null;
        }
        Deque<Dialogue> queue = queue(unit, key);
        Map<List<Long>, Dialogue> accepted = running.computeIfAbsent(unit, any -> new HashMap<>());
        Dialogue dialogue = queue.stream()
                .filter(open -> open.outcome != outcome)
                .findFirst()
                .orElse(null);
        if (dialogue == null && outcome == Exchange.Outcome.FAILED) {
            dialogue = accepted.remove(key);
        }
        if (dialogue == null) {
            return null;
        }
        dialogue.outcome = outcome;
        dialogue.reports.add(telemetry.toPacket());
        dialogue.faults.addAll(codes(answer, telemetry.cursor())
                .mapToObj(code -> fault(unit.unit(), code, answer.packet()))
                .toList());
        if (outcome != Exchange.Outcome.ACCEPTED) {
            queue.remove(dialogue);
        } else if (unit.answers().stream().noneMatch(other -> other.source().outcome() == Unit.Outcome.COMPLETED)) {
            queue.remove(dialogue);
            accepted.put(key, dialogue);
        }
        return dialogue;
    }

    static LongStream codes(UnitRules.Answer answer, Cursor cursor) {
        try {
            if (answer.code() == null) {
                return LongStream.empty();
            }
            long code = answer.code().bits(cursor);
            return answer.source().codeIsBits()
                    ? LongStream.range(0, 64).filter(bit -> ((code >>> bit) & 1) != 0)
                    : LongStream.of(code);
        } catch (NoValue none) {
            return LongStream.empty();
        }
    }

    static Finding fault(Unit unit, long code, Plan report) {
        return unit.faults().stream()
                .filter(fault -> fault.code() == code)
                .findFirst()
                .map(fault -> CommandFinding.of(
                        fault, List.of(), fault.doc().isEmpty() ? report + " reports " + fault.name() : fault.doc()))
                .orElse(new CommandFinding(
                        OptionalLong.of(code),
                        "",
                        "",
                        List.of(),
                        report + " reports the code " + code + ", which the database does not name"));
    }

    @Override
    public int unmatchedCount() {
        return unmatched;
    }
}
