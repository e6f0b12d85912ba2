package dev.kiruna.core.internal.validate;

import dev.kiruna.core.Database;
import dev.kiruna.core.PacketType;
import dev.kiruna.core.command.Finding;
import dev.kiruna.core.command.Validator;
import dev.kiruna.core.command.Verdict;
import dev.kiruna.core.internal.calibrate.LabelTable;
import dev.kiruna.core.internal.identify.PlanSet;
import dev.kiruna.core.internal.identify.PlannedType;
import dev.kiruna.core.internal.model.Caveats.Omission;
import dev.kiruna.core.internal.plan.Cursor;
import dev.kiruna.core.internal.plan.NoValue;
import dev.kiruna.core.internal.read.View;
import dev.kiruna.core.internal.rules.RuleCompiler;
import dev.kiruna.core.internal.rules.UnitRules;
import dev.kiruna.core.internal.text.Words;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The validator: it keeps the state of each unit through a sequence of commands. */
public final class CommandValidator implements Validator {
    private final Recognizer recognizer;
    private final OmittedCommands omitted;
    private final @Nullable String startMode;
    private final Map<UnitRules, Map<Long, UnitState>> states = new IdentityHashMap<>();

    private CommandValidator(PlanSet plans, @Nullable String startMode) {
        this.recognizer = new Recognizer(plans);
        this.omitted = new OmittedCommands(plans);
        this.startMode = startMode;
    }

    public static CommandValidator stateless(Database database) {
        return new CommandValidator(PlanSet.of(database), null);
    }

    public static Validator startingIn(Database database, String mode) {
        PlanSet plans = PlanSet.of(database);
        List<String> modes = plans.rulebooks().stream()
                .flatMap(book -> book.units.stream())
                .flatMap(unit -> unit.modes() == null ? Stream.empty() : unit.modes().texts().stream())
                .distinct()
                .toList();
        if (modes.stream().noneMatch(mode::equalsIgnoreCase)) {
            throw new IllegalArgumentException(
                    modes.isEmpty()
                            ? plans.name() + " declares no modes"
                            : plans.name() + " has no mode " + mode + "; its modes are " + Words.list(modes)
                                    + Words.didYouMean(mode, modes));
        }
        return new CommandValidator(plans, mode);
    }

    /** The findings without state, both as the given command and as whatever its database takes the bytes for. */
    public static List<Finding> findingsAs(PlannedType type, byte[] bytes) {
        List<Finding> own = new Inspection(Recognizer.as(type), bytes, header -> null).findings.faults();
        View view = new View(type.database, PacketType.Kind.COMMAND);
        view.wrap(bytes, 0, bytes.length);
        return !own.isEmpty() || view.matched() == type
                ? own
                : stateless(type.database).validate(bytes, type).findings();
    }

    /** The verdict on input that is not even bytes. */
    public static Verdict refusal(String why) {
        Findings findings = new Findings();
        findings.add(CommandFinding.plain(why), false);
        return findings.verdict(null, Optional.empty());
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
        List<Inspection> inspections = recognizer.read(command).stream()
                .map(reading -> new Inspection(reading, command, header -> state(reading.unit(), header)))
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

    /** Null where nothing is known of the unit: no mode was given, or one that it does not have. */
    private @Nullable UnitState state(UnitRules unit, Cursor header) {
        LabelTable modes = unit.modes();
        String label = startMode == null || modes == null ? null : LabelTable.spelled(modes.texts(), startMode);
        if (startMode == null || (modes != null && label == null)) {
            return null;
        }
        long instance;
        try {
            instance = unit.instance() == null ? 0 : unit.instance().bits(header);
        } catch (NoValue none) {
            return null;
        }
        return states.computeIfAbsent(unit, key -> new HashMap<>()).computeIfAbsent(instance, key -> {
            UnitState state = new UnitState(unit.unit().state());
            if (label != null) {
                state.set(unit.mode(), null, RuleCompiler.raw(modes, label).orElse(null));
            }
            return state;
        });
    }
}
