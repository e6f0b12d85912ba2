package dev.kiruna.core.internal.validate;

import dev.kiruna.core.Database;
import dev.kiruna.core.PacketType;
import dev.kiruna.core.PacketView;
import dev.kiruna.core.command.Finding;
import dev.kiruna.core.command.Validator;
import dev.kiruna.core.command.Verdict;
import dev.kiruna.core.internal.identify.PlanSet;
import dev.kiruna.core.internal.identify.PlannedType;
import dev.kiruna.core.internal.model.Caveats.Omission;
import dev.kiruna.core.internal.read.View;
import dev.kiruna.core.internal.state.ValueStore;
import dev.kiruna.core.internal.text.Words;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The validator: it keeps the state of each unit through a sequence of commands. */
public final class CommandValidator implements Validator {
    /** Something that happens later in a sequence. Copies of a validator share it, so it must be immutable. */
    interface Later {
        /** Runs when its time has come, on the validator whose time that is. */
        void run(CommandValidator validator);
    }

    private final PlanSet plans;
    private final Recognizer recognizer;
    private final OmittedCommands omitted;
    private final UnitStates states;
    private final Timeline<Later> timeline;
    private final KnownTelemetry known;
    private @Nullable View telemetry;

    /** Gives observed packets the values that they read of one another. */
    private @Nullable ValueStore earlier;

    private CommandValidator(PlanSet plans) {
        this.plans = plans;
        recognizer = new Recognizer(plans);
        omitted = new OmittedCommands(plans);
        states = new UnitStates(plans);
        timeline = new Timeline<>();
        known = new KnownTelemetry(plans);
    }

    private CommandValidator(CommandValidator original, Recognizer recognizer) {
        this.recognizer = recognizer;
        plans = original.plans;
        omitted = original.omitted;
        states = original.states.copy();
        timeline = original.timeline.copy();
        known = new KnownTelemetry(original.known);
    }

    public static CommandValidator stateless(Database database) {
        return new CommandValidator(PlanSet.of(database));
    }

    public static Validator startingIn(Database database, List<String> modes) {
        CommandValidator validator = stateless(database);
        validator.states.start(modes);
        return validator;
    }

    /** The findings without state, both as the given command and as whatever its database takes the bytes for. */
    public static List<Finding> findingsAs(PlannedType type, byte[] bytes) {
        List<Finding> own = new Inspection(Recognizer.as(type), bytes, header -> null, null).findings.faults();
        View view = new View(type.database, PacketType.Kind.COMMAND);
        view.wrap(bytes, 0, bytes.length);
        return !own.isEmpty() || view.matched() == type
                ? own
                : stateless(type.database).validate(bytes, type).findings();
    }

    /** The verdict on input that is not even bytes. */
    public static Verdict refusal(String why, @Nullable PacketType type) {
        Findings findings = new Findings();
        findings.add(CommandFinding.plain(why), false);
        return findings.verdict(type, Optional.empty());
    }

    /** The assumptions of a verdict on which its faults rest. */
    public static List<String> groundsOf(Verdict verdict) {
        return Findings.groundsOf(verdict);
    }

    /** Whether any telemetry can tell this validator something. */
    public boolean readsTelemetry() {
        return !known.names().isEmpty()
                || plans.rulebooks().stream()
                        .flatMap(book -> book.units.stream())
                        .anyMatch(unit -> !unit.observations().isEmpty());
    }

    @Override
    public CommandValidator copy() {
        CommandValidator copy = new CommandValidator(this, new Recognizer(plans));
        copy.earlier = earlier == null ? null : earlier.fork();
        return copy;
    }

    /** A copy that stays in this thread. */
    CommandValidator trial() {
        return new CommandValidator(this, recognizer);
    }

    @Override
    public void elapse(Duration time) {
        timeline.pass(time, later -> later.run(this));
    }

    @Override
    public void follow(InstantSource clock) {
        catchUp();
        timeline.follow(clock);
    }

    private void catchUp() {
        elapse(timeline.readClock());
    }

    /** The time since the start of the sequence. */
    public Duration now() {
        return timeline.now();
    }

    /** The time from the start of the sequence until a date; empty without a clock. */
    Optional<Duration> timeOf(Instant date) {
        return timeline.timeOf(date);
    }

    /** Queues something for a time that counts from the start. It runs once time has passed that far. */
    void at(Duration time, Later later) {
        timeline.add(time, later);
    }

    /** Lets time pass until all that was queued has run. */
    public void drain() {
        timeline.drain(later -> later.run(this));
    }

    @Override
    public void assume(String name, String value) {
        catchUp();
        if (states.declares(name)) {
            states.assume(name, value, now());
        } else if (!known.assume(name, value)) {
            List<String> names = new ArrayList<>(states.variables());
            names.addAll(known.names());
            throw new IllegalArgumentException(plans.name() + " has no state " + name
                    + (names.isEmpty() ? "" : "; it has " + Words.list(names))
                    + Words.didYouMean(name, names));
        }
    }

    /** Sets the modes as {@link #startingIn} does, and leaves the rest of the state as it is. */
    public void setModes(List<String> modes) {
        states.setModes(modes, now());
    }

    @Override
    public boolean observe(byte[] packet) {
        catchUp();
        telemetry = telemetry == null ? new View(plans, PacketType.Kind.TELEMETRY) : telemetry;
        earlier = earlier == null ? new ValueStore(plans, false) : earlier;
        if (telemetry.wrap(packet, 0, packet.length) != PacketView.Result.DECODED) {
            return false;
        }
        earlier.update(telemetry);
        boolean showsState = states.observe(telemetry.type().plan, telemetry.cursor(), now());
        return known.observe(telemetry.type().plan, telemetry.cursor()) || showsState;
    }

    @Override
    public Verdict check(byte[] command) {
        catchUp();
        return trial().judge(command, null);
    }

    @Override
    public Verdict commit(byte[] command) {
        return validate(command, null);
    }

    @Override
    public Verdict validate(byte[] command) {
        return validate(command, null);
    }

    /**
     * Checks a command that was built by name. Its bytes are right for that name even where they might also be those of
     * a command that was left out, so that is only a warning.
     */
    public Verdict validate(byte[] command, @Nullable PacketType builtAs) {
        return validate(command, builtAs, List.of());
    }

    /** As above; the warnings of the command's builder join the verdict's. */
    public Verdict validate(byte[] command, @Nullable PacketType builtAs, List<String> warnings) {
        catchUp();
        return Findings.warned(judge(command, builtAs), warnings);
    }

    /** Checks a command and lets it take effect, with no time passing. */
    Verdict judge(byte[] command, @Nullable PacketType builtAs) {
        List<Inspection> inspections = recognizer.read(command).stream()
                .map(reading -> new Inspection(
                        reading, command, header -> states.addressed(reading.unit(), header, now()), known))
                .toList();
        Inspection best = Collections.min(
                inspections,
                Comparator.comparingInt(one -> one.findings.faults().size()));
        if (inspections.size() > 1) {
            best.findings.add(
                    CommandFinding.plain("the bytes fit "
                            + Words.list(inspections.stream()
                                    .map(one -> one.reading.type())
                                    .toList()) + " equally well"),
                    true);
        }
        PlannedType type = best.reading.type();
        List<Omission> claims = omitted.claiming(command, type);
        boolean named = type != null && builtAs != null;
        if (!claims.isEmpty() && !named) {
            Findings findings = new Findings();
            claims.forEach(claim -> findings.add(claim(claim, type), false));
            return findings.verdict(null, best.mode());
        }
        claims.forEach(claim -> best.findings.add(claim(claim, type), true));
        if (type != null) {
            type.warnings().forEach(warning -> best.findings.add(CommandFinding.plain(warning), true));
        }
        if (!named) {
            omitted.assume(command, best.findings);
        }
        best.takeEffect();
        return best.findings.verdict(type, best.mode());
    }

    private static CommandFinding claim(Omission omission, @Nullable PacketType rival) {
        return CommandFinding.plain("the bytes fit " + omission.info().name()
                + (rival == null ? "" : " no less than " + rival) + ", and " + omission.explanation());
    }
}
