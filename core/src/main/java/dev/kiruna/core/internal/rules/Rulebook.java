package dev.kiruna.core.internal.rules;

import dev.kiruna.core.PacketType;
import dev.kiruna.core.internal.calibrate.LabelTable;
import dev.kiruna.core.internal.compile.Compilation;
import dev.kiruna.core.internal.compile.TermCompiler;
import dev.kiruna.core.internal.eval.TelemetryInput;
import dev.kiruna.core.internal.model.Check;
import dev.kiruna.core.internal.model.Commanding;
import dev.kiruna.core.internal.model.Definition;
import dev.kiruna.core.internal.model.Encoding;
import dev.kiruna.core.internal.model.Extent;
import dev.kiruna.core.internal.model.Info;
import dev.kiruna.core.internal.model.Item;
import dev.kiruna.core.internal.model.Meaning;
import dev.kiruna.core.internal.model.Schema;
import dev.kiruna.core.internal.model.Unit;
import dev.kiruna.core.internal.plan.ElementScope;
import dev.kiruna.core.internal.plan.Plan;
import dev.kiruna.core.internal.plan.Slot;
import dev.kiruna.core.internal.text.Words;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The compiled units and command rules of one database. Immutable. */
public final class Rulebook {
    private static final String BODY = "(body)";

    public final List<UnitRules> units = new ArrayList<>();
    public final UnitRules noUnit = UnitRules.none();
    public final Map<Plan, CommandRules> commands = new HashMap<>();

    /** What the rules read of telemetry. */
    public final List<TelemetryInput> inputs = new ArrayList<>();

    private Rulebook() {}

    /** Errors go to the compilation. */
    public static Rulebook compile(Schema schema, List<Plan> plans, Compilation compilation) {
        Rulebook book = new Rulebook();
        for (Unit unit : schema.units()) {
            compilation.attempt(
                    unit.info().origin(), unit.info().name(), "", () -> book.addUnit(unit, schema, plans, compilation));
        }
        for (Plan plan : plans) {
            if (plan.kind() == PacketType.Kind.COMMAND) {
                book.addCommand(plan, schema, compilation);
            }
        }
        book.inputs.addAll(compilation.telemetryInputs.inputs(plans));
        return book;
    }

    private void addUnit(Unit unit, Schema schema, List<Plan> plans, Compilation compilation) {
        Definition base = schema.definitions().stream()
                .filter(definition ->
                        definition.name().equals(unit.header()) && definition.kind() == PacketType.Kind.COMMAND)
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("its header " + unit.header() + " is no command"));
        Item body = Item.Field.of(Info.of(BODY), new Encoding.Octets(Extent.REST, null, "", 0), Meaning.PLAIN);
        Plan header = compilation.compile(
                new Definition(
                        base.info(),
                        base.kind(),
                        false,
                        base,
                        List.of(body),
                        Map.of(),
                        null,
                        Definition.EXACT,
                        "",
                        Commanding.NONE),
                -1);
        if (header == null) {
            return;
        }
        RuleCompiler compiler = new RuleCompiler(compilation, unit, header, true);
        TermCompiler terms = compiler.terms(header.root);
        List<UnitRules.Answer> answers = new ArrayList<>();
        for (Unit.Answer answer : unit.answers()) {
            answer.packets()
                    .forEach(name -> compilation.attempt(
                            answer.origin(),
                            unit.info().name(),
                            name,
                            () -> answers.add(answer(unit, answer, name, plans, compilation, terms))));
        }
        List<UnitRules.Observation> observations = new ArrayList<>();
        for (Unit.Observation source : unit.telemetry()) {
            source.packets()
                    .forEach(name -> compilation.attempt(
                            source.origin(),
                            unit.info().name(),
                            name,
                            () -> observations.addAll(observations(unit, source, name, plans, compilation))));
        }
        List<@Nullable LabelTable> labels = new ArrayList<>();
        for (Unit.Variable variable : unit.state()) {
            labels.add(compilation.labels(variable.labels()));
        }
        int mode = unit.state().stream().map(Unit.Variable::name).toList().indexOf("mode");
        units.add(new UnitRules(
                unit,
                header,
                compiler.rules(unit.checks()),
                unit.instance() == null ? null : terms.number(unit.instance()),
                mode,
                labels,
                observations,
                unit.commandKey().stream().map(terms::number).toList(),
                answers));
    }

    /** One for the named packet, and one for each that extends it. */
    private static List<UnitRules.Observation> observations(
            Unit unit, Unit.Observation source, String name, List<Plan> plans, Compilation compilation) {
        if ((source.instance() == null) != (unit.instance() == null)) {
            throw new IllegalArgumentException("it needs an instance exactly if its unit has one");
        }
        List<UnitRules.Observation> observations = new ArrayList<>();
        for (Plan plan : plans) {
            if (plan.kind() == PacketType.Kind.TELEMETRY
                    && plan.definition().lineage().stream()
                            .anyMatch(level -> level.name().equals(name))) {
                RuleCompiler compiler = new RuleCompiler(compilation, unit, plan, false);
                observations.add(new UnitRules.Observation(
                        plan,
                        source.instance() == null
                                ? null
                                : compiler.terms(plan.root).number(source.instance()),
                        compiler.changes(source.effects())));
            }
        }
        if (observations.isEmpty()) {
            throw new IllegalArgumentException("there is no such packet");
        }
        return observations;
    }

    private static UnitRules.Answer answer(
            Unit unit,
            Unit.Answer answer,
            String name,
            List<Plan> plans,
            Compilation compilation,
            TermCompiler header) {
        Plan packet = plans.stream()
                .filter(plan -> plan.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("there is no such packet"));
        if (answer.key().size() != (answer.commandKey().isEmpty() ? unit.commandKey() : answer.commandKey()).size()) {
            throw new IllegalArgumentException("its key must have as many values as the command's");
        }
        TermCompiler terms = compilation.terms(packet.root, List.of());
        return new UnitRules.Answer(
                packet,
                answer,
                answer.when() == null ? null : terms.number(answer.when()),
                answer.key().stream().map(terms::number).toList(),
                answer.code() == null ? null : terms.number(answer.code()),
                answer.commandWhen() == null ? null : header.number(answer.commandWhen()),
                answer.commandKey().stream().map(header::number).toList(),
                answer.asked() == null ? null : header.number(answer.asked()));
    }

    private void addCommand(Plan plan, Schema schema, Compilation compilation) {
        List<Definition> lineage = plan.definition().lineage();
        UnitRules unit = noUnit;
        for (Definition level : lineage) {
            Optional<UnitRules> own = units.stream()
                    .filter(one -> one.unit().header().equals(level.name()))
                    .findFirst();
            if (own.isEmpty()
                    && schema.units().stream().anyMatch(one -> one.header().equals(level.name()))) {
                // The unit's own error has been recorded.
                return;
            }
            unit = own.orElse(unit);
        }
        int failures = compilation.failures();
        RuleCompiler compiler = new RuleCompiler(compilation, unit.unit(), plan, false);
        List<String> modes = plan.definition().modes();
        List<Rule> rules = new ArrayList<>();
        List<Rule> overrides = new ArrayList<>();
        List<StateChange> changes = new ArrayList<>();
        List<String> assumes = new ArrayList<>();
        List<ElementScope> inTurn = new ArrayList<>();
        for (Definition level : lineage) {
            Commanding commanding = level.commanding();
            if (!commanding.inTurn().isEmpty()) {
                compilation.attempt(
                        level.info().origin(),
                        plan.name(),
                        "in_turn",
                        () -> inTurn.add(0, compiler.elements(commanding.inTurn())));
            }
            Stream.concat(
                            commanding.together().stream().flatMap(List::stream),
                            commanding.special().stream().map(Commanding.Special::argument))
                    .forEach(name -> compilation.attempt(
                            level.info().origin(), plan.name(), "", () -> compiler.requireSingleValue(name)));
            List<Rule> own = compiler.rules(commanding.rules());
            rules.addAll(own.stream()
                    .filter(rule -> !(rule.subject() instanceof Check.Step))
                    .toList());
            overrides.addAll(
                    0,
                    own.stream()
                            .filter(rule -> rule.subject() instanceof Check.Step)
                            .toList());
            changes.addAll(compiler.changes(commanding.effects()));
            assumes.addAll(commanding.assumes());
        }
        List<String> known = unit.modes() == null ? List.of() : unit.modes().texts();
        modes.stream()
                .filter(mode -> !known.contains(mode))
                .forEach(mode -> compilation.error(
                        plan.definition().info().origin(),
                        plan.name(),
                        "its unit has no mode " + mode + Words.didYouMean(mode, known)));
        Set<Slot> named = new HashSet<>();
        Stream.concat(unit.checks().stream(), rules.stream())
                .flatMap(rule -> Stream.ofNullable(rule.field()))
                .forEach(field -> named.add(counterpart(field, plan.root)));
        commands.put(
                plan,
                new CommandRules(
                        unit,
                        modes,
                        rules,
                        overrides,
                        compiler.ownFaults(),
                        named,
                        changes,
                        assumes,
                        lineage.stream().anyMatch(level -> level.commanding().critical()),
                        inTurn.isEmpty() ? null : inTurn.get(0),
                        compilation.failures() == failures));
    }

    /** The parameter with the same path under another root. */
    private static Slot counterpart(Slot slot, Slot root) {
        Slot parent = slot.parent();
        return parent == null
                ? root
                : Objects.requireNonNull(counterpart(parent, root).member(slot.name()));
    }
}
