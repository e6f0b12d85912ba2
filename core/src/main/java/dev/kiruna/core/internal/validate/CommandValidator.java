package dev.kiruna.core.internal.validate;

import dev.kiruna.core.Database;
import dev.kiruna.core.PacketType;
import dev.kiruna.core.command.Finding;
import dev.kiruna.core.command.Validator;
import dev.kiruna.core.command.Verdict;
import dev.kiruna.core.internal.model.Caveats.Omission;
import dev.kiruna.core.internal.plan.Catalog;
import dev.kiruna.core.internal.plan.Cursor;
import dev.kiruna.core.internal.plan.Labels;
import dev.kiruna.core.internal.plan.NoValue;
import dev.kiruna.core.internal.plan.Plan;
import dev.kiruna.core.internal.plan.View;
import dev.kiruna.core.internal.plan.Words;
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

    private CommandValidator(Catalog catalog, @Nullable String startMode) {
        this.recognizer = new Recognizer(catalog);
        this.omitted = new OmittedCommands(catalog);
        this.startMode = startMode;
    }

    public static CommandValidator stateless(Database database) {
        return new CommandValidator(Catalog.of(database), null);
    }

    public static Validator startingIn(Database database, String mode) {
        Catalog catalog = Catalog.of(database);
        List<String> modes = catalog.rulebooks().stream()
                .flatMap(book -> book.units.stream())
                .flatMap(unit -> unit.modes() == null ? Stream.empty() : unit.modes().texts().stream())
                .distinct()
                .toList();
        if (modes.stream().noneMatch(mode::equalsIgnoreCase)) {
            throw new IllegalArgumentException(
                    modes.isEmpty()
                            ? catalog.name() + " declares no modes"
                            : catalog.name() + " has no mode " + mode + "; its modes are " + Words.list(modes)
                                    + Words.didYouMean(mode, modes));
        }
        return new CommandValidator(catalog, mode);
    }

    /** The findings without state, both as the given command and as whatever its database takes the bytes for. */
    public static List<Finding> findingsAs(Plan plan, byte[] bytes) {
        List<Finding> own = new Inspection(Recognizer.as(plan), bytes, header -> null).findings.faults();
        View view = plan.catalog().newView(PacketType.Kind.COMMAND);
        view.wrap(bytes, 0, bytes.length);
        return !own.isEmpty() || view.plan() == plan
                ? own
                : stateless(plan.catalog()).validate(bytes, plan).findings();
    }

    /** The verdict on input that is not even bytes. */
    public static Verdict refusal(String why) {
        Findings findings = new Findings();
        findings.add(Note.plain(why), false);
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
                    Note.plain("the bytes fit "
                            + Words.list(inspections.stream()
                                    .map(one -> one.reading.plan())
                                    .toList()) + " equally well"),
                    true);
        }
        Plan plan = best.reading.plan();
        List<Omission> claims = omitted.claiming(command, plan);
        boolean named = plan != null && builtAs != null;
        if (!claims.isEmpty() && !named) {
            Findings findings = new Findings();
            claims.forEach(claim -> findings.add(claim(claim, plan), false));
            return findings.verdict(null, best.mode());
        }
        claims.forEach(claim -> best.findings.add(claim(claim, plan), true));
        if (plan != null) {
            plan.warnings().forEach(warning -> best.findings.add(Note.plain(warning), true));
        }
        if (!named) {
            omitted.assume(command, best.findings);
        }
        best.takeEffect();
        return best.findings.verdict(plan, best.mode());
    }

    private static Note claim(Omission omission, @Nullable Plan rival) {
        return Note.plain("the bytes fit " + omission.info().name() + (rival == null ? "" : " no less than " + rival)
                + ", and " + omission.explanation());
    }

    /** Null where nothing is known of the unit: no mode was given, or one that it does not have. */
    private @Nullable UnitState state(UnitRules unit, Cursor header) {
        Labels modes = unit.modes();
        String label = startMode == null || modes == null ? null : Labels.spelled(modes.texts(), startMode);
        if (startMode == null || modes != null && label == null) {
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
