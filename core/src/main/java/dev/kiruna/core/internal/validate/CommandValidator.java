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
import dev.kiruna.core.internal.plan.OctetsLeaf;
import dev.kiruna.core.internal.read.View;
import dev.kiruna.core.internal.state.ValueStore;
import dev.kiruna.core.internal.text.GivenValues;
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
    private final PlanSet plans;
    private final Recognizer recognizer;
    private final OmittedCommands omitted;
    private final UnitStates states;
    private final Timeline<Activity> timeline;
    private final OnboardSchedule schedule;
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
        schedule = new OnboardSchedule(timeline);
        known = new KnownTelemetry(plans);
    }

    private CommandValidator(CommandValidator original, Recognizer recognizer) {
        this.recognizer = recognizer;
        plans = original.plans;
        omitted = original.omitted;
        states = original.states.copy();
        timeline = original.timeline.copy();
        schedule = new OnboardSchedule(original.schedule, timeline);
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

    /**
     * The findings without state, both as the given command and as whatever its database takes the bytes for.
     *
     * @param database defines the commands within it; null leaves them unchecked
     */
    public static List<Finding> findingsAs(PlannedType type, byte[] bytes, @Nullable PlanSet database) {
        List<Finding> own = new Inspection(Recognizer.as(type), bytes, header -> null, null).findings.faults();
        if (own.isEmpty()
                && database != null
                && type.plan.leaves.stream().anyMatch(leaf -> OctetsLeaf.commandIn(leaf) != null)) {
            return stateless(database).validate(bytes, type).findings();
        }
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
        timeline.pass(time, this::release);
    }

    @Override
    public void follow(InstantSource clock) {
        catchUp();
        timeline.follow(clock);
        schedule.dated();
    }

    private void catchUp() {
        elapse(timeline.readClock());
    }

    /** The time since the start of the sequence. */
    public Duration now() {
        return timeline.now();
    }

    /** Lets time pass until every command on board has been released. */
    public void drain() {
        do {
            timeline.drain(this::release);
        } while (schedule.dateByFirstRelease(this));
    }

    private void release(Activity activity) {
        schedule.release(activity, () -> judge(activity.bytes, null, activity.depth, true));
    }

    /** The first date given dates the sequence; time passes until a later one. */
    private void assumeDate(String value) {
        Instant date =
                GivenValues.time(value, plans.schemas().get(0).leapSeconds()).toInstant();
        if (timeline.isDated()) {
            elapse(timeline.timeOf(date).orElseThrow().minus(now()));
        } else {
            timeline.date(date);
            schedule.dated();
        }
    }

    @Override
    public void assume(String name, String value) {
        catchUp();
        if (states.declares(name)) {
            states.assume(name, value, now());
        } else if (name.equals("time") && !known.names().contains(name)) {
            assumeDate(value);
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
        telemetry.time().ifPresent(schedule::reached);
        boolean showsState = states.observe(telemetry.type().plan, telemetry.cursor(), now());
        return known.observe(telemetry.type().plan, telemetry.cursor()) || showsState;
    }

    @Override
    public Verdict check(byte[] command) {
        catchUp();
        CommandValidator trial = trial();
        return trial.foresee(trial.judge(command, null, 0, true));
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
        catchUp();
        return foresee(judge(command, builtAs, 0, true));
    }

    /** Completes the latest verdict by a copy that runs the schedule to its end, as if nothing more were sent. */
    private Verdict foresee(Verdict verdict) {
        if (schedule.isEmpty() || !(states.followsAny() || !known.isEmpty() || timeline.isDated())) {
            return schedule.settle(verdict);
        }
        CommandValidator future = trial();
        future.schedule.keepResults();
        future.drain();
        return Findings.warned(future.schedule.settle(verdict), schedule.newlyDoomed(future.schedule, verdict));
    }

    /**
     * As above, for a sequence that will be known to its end: a verdict may be {@linkplain #isPending pending}. The warnings
     * of the command's builder join it.
     */
    public Verdict submit(byte[] command, @Nullable PacketType builtAs, List<String> warnings) {
        catchUp();
        schedule.keepResults();
        return Findings.warned(judge(command, builtAs, 0, true), warnings);
    }

    /** Whether a verdict lacks those of the commands within it, until it is {@linkplain #settle settled}. */
    public static boolean isPending(Verdict verdict) {
        return !Findings.pendingOf(verdict).isEmpty();
    }

    /** Completes a verdict once the validator has been {@linkplain #drain drained}. */
    public Verdict settle(Verdict verdict) {
        return schedule.settle(verdict);
    }

    /** Whether the unit should report no failure on the command itself; empty where that depends on what it checks within. */
    public static Optional<Boolean> expectsSuccess(Verdict verdict) {
        Findings.Blame blame = Findings.blameOf(verdict);
        return !verdict.isValid() && blame == Findings.Blame.CONTENT
                ? Optional.empty()
                : Optional.of(verdict.isValid() || blame == Findings.Blame.RELEASE);
    }

    /** Checks a command within so many others. If it {@code runs}, it meets its unit's state and takes effect. */
    private Verdict judge(byte[] command, @Nullable PacketType builtAs, int depth, boolean runs) {
        List<Inspection> inspections = recognizer.read(command).stream()
                .map(reading -> new Inspection(
                        reading,
                        command,
                        header -> runs ? states.addressed(reading.unit(), header, now()) : null,
                        runs ? known : null))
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
        return conclude(best, depth, runs);
    }

    /** A command that holds a bad one changes nothing. One that is sound puts those that it holds on the schedule. */
    private Verdict conclude(Inspection outer, int depth, boolean runs) {
        boolean refused = !outer.findings.faults().isEmpty();
        List<Activity> held = outer.body == null || (refused && !outer.body.fits())
                ? List.of()
                : Activity.within(outer.body, depth + 1, (bytes, within) -> judge(bytes, null, within, false));
        boolean sound = held.isEmpty() || held.stream().allMatch(activity -> activity.unreleased.isValid());
        if (refused || sound) {
            outer.takeEffect();
        }
        Verdict verdict = outer.findings.verdict(outer.reading.type(), outer.mode());
        if (held.isEmpty()) {
            return verdict;
        }
        if (refused || !sound || !runs) {
            return Findings.holding(verdict, held, activity -> activity.unreleased, Findings.Blame.CONTENT, List.of());
        }
        held.forEach(schedule::add);
        return Findings.pending(verdict, held);
    }

    private static CommandFinding claim(Omission omission, @Nullable PacketType rival) {
        return CommandFinding.plain("the bytes fit " + omission.info().name()
                + (rival == null ? "" : " no less than " + rival) + ", and " + omission.explanation());
    }
}
