package dev.kiruna.core.internal.validate;

import dev.kiruna.core.Database;
import dev.kiruna.core.Packet;
import dev.kiruna.core.PacketType;
import dev.kiruna.core.PacketView;
import dev.kiruna.core.command.AnswerMatcher;
import dev.kiruna.core.command.Exchange;
import dev.kiruna.core.command.Finding;
import dev.kiruna.core.internal.model.Unit;
import dev.kiruna.core.internal.plan.Catalog;
import dev.kiruna.core.internal.plan.Cursor;
import dev.kiruna.core.internal.plan.NoValue;
import dev.kiruna.core.internal.plan.Plan;
import dev.kiruna.core.internal.plan.Term;
import dev.kiruna.core.internal.plan.View;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.LongStream;

/** The answer matcher. */
public final class Answers implements AnswerMatcher {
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

    private int unmatched;
    private int repeatedKeys;

    private Answers(Catalog catalog) {
        recognizer = new Recognizer(catalog);
        telemetry = catalog.newView(PacketType.Kind.TELEMETRY);
        units = catalog.rulebooks().stream()
                .flatMap(book -> book.units.stream())
                .toList();
    }

    public static Answers of(Database database) {
        return new Answers(Catalog.of(database));
    }

    /** Whether any unit says how it answers. */
    public boolean areDeclared() {
        return units.stream().anyMatch(unit -> !unit.answers().isEmpty());
    }

    /** How many commands were sent while an earlier one with the same key could still take an answer. */
    public int repeatedKeyCount() {
        return repeatedKeys;
    }

    private Deque<Dialogue> queue(UnitRules unit, List<Term> key, Cursor cursor) {
        try {
            List<Long> values = key.stream().map(term -> term.bits(cursor)).toList();
            return waiting.computeIfAbsent(unit, any -> new HashMap<>())
                    .computeIfAbsent(values, any -> new ArrayDeque<>());
        } catch (NoValue none) {
            return new ArrayDeque<>();
        }
    }

    @Override
    public Exchange sent(byte[] command) {
        UnitRules unit = recognizer.read(command).get(0).unit();
        Dialogue dialogue = new Dialogue();
        Deque<Dialogue> queue = queue(unit, unit.key(), unit.read(command));
        repeatedKeys += queue.isEmpty() || unit.answers().isEmpty() ? 0 : 1;
        queue.add(dialogue);
        return dialogue;
    }

    @Override
    public Optional<Exchange> received(byte[] packet) {
        if (telemetry.wrap(packet, 0, packet.length) != PacketView.Result.DECODED) {
            return Optional.empty();
        }
        for (UnitRules unit : units) {
            for (UnitRules.Answer answer : unit.answers()) {
                if (answer.packet() == telemetry.type()
                        && (answer.when() == null || answer.when().holds(telemetry.cursor))) {
                    Optional<Exchange> answered = take(unit, answer);
                    unmatched += answered.isEmpty() ? 1 : 0;
                    return answered;
                }
            }
        }
        return Optional.empty();
    }

    private Optional<Exchange> take(UnitRules unit, UnitRules.Answer answer) {
        Exchange.Outcome outcome =
                Exchange.Outcome.valueOf(answer.source().outcome().name());
        boolean goesOn = outcome == Exchange.Outcome.ACCEPTED
                && unit.answers().stream().anyMatch(other -> other.source().outcome() == Unit.Outcome.COMPLETED);
        for (Iterator<Dialogue> open =
                        queue(unit, answer.key(), telemetry.cursor).iterator();
                open.hasNext(); ) {
            Dialogue dialogue = open.next();
            if (dialogue.outcome != outcome) {
                dialogue.outcome = outcome;
                dialogue.reports.add(telemetry.toPacket());
                codes(answer, telemetry.cursor)
                        .forEach(code -> dialogue.faults.add(fault(unit.unit(), code, answer.packet())));
                if (!goesOn) {
                    open.remove();
                }
                return Optional.of(dialogue);
            }
        }
        return Optional.empty();
    }

    static LongStream codes(UnitRules.Answer answer, Cursor cursor) {
        try {
            if (answer.code() == null) {
                return LongStream.empty();
            }
            long code = answer.code().bits(cursor);
            return answer.source().codeIsBits()
                    ? LongStream.range(0, 64).filter(bit -> (code >>> bit & 1) != 0)
                    : LongStream.of(code);
        } catch (NoValue none) {
            return LongStream.empty();
        }
    }

    static Finding fault(Unit unit, long code, Plan report) {
        return unit.faults().stream()
                .filter(fault -> fault.code() == code)
                .findFirst()
                .map(fault -> Note.of(
                        fault, List.of(), fault.doc().isEmpty() ? report + " reports " + fault.name() : fault.doc()))
                .orElse(new Note(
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
