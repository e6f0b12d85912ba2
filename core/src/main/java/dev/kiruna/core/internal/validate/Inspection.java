package dev.kiruna.core.internal.validate;

import dev.kiruna.core.ValueStatus;
import dev.kiruna.core.ValueType;
import dev.kiruna.core.command.Finding;
import dev.kiruna.core.internal.calibrate.LabelTable;
import dev.kiruna.core.internal.expr.Expr;
import dev.kiruna.core.internal.layout.Visit;
import dev.kiruna.core.internal.model.Check;
import dev.kiruna.core.internal.model.Framing;
import dev.kiruna.core.internal.plan.Cursor;
import dev.kiruna.core.internal.plan.ElementScope;
import dev.kiruna.core.internal.plan.Leaf;
import dev.kiruna.core.internal.plan.NoValue;
import dev.kiruna.core.internal.plan.Plan;
import dev.kiruna.core.internal.plan.Slot;
import dev.kiruna.core.internal.plan.Term;
import dev.kiruna.core.internal.plan.TimeLeaf;
import dev.kiruna.core.internal.rules.CommandRules;
import dev.kiruna.core.internal.rules.Rule;
import dev.kiruna.core.internal.rules.UnitRules;
import dev.kiruna.core.internal.text.GivenValues;
import dev.kiruna.core.internal.text.Words;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Runs a unit's checks on one command, in the unit's order. */
final class Inspection {
    final Findings findings = new Findings();
    final Recognizer.Reading reading;

    private final CheckEnvironment environment;
    private final UnitRules unit;
    private final Cursor header;
    private final @Nullable CommandRules command;
    final @Nullable LaidOutCommand body;
    private final int length;
    private final Set<Check.Step> done = EnumSet.noneOf(Check.Step.class);

    /** The paths of the fields that a check of their own has met. */
    private final Set<String> seen = new HashSet<>();

    /** After a wrong length, the arguments lie at no known place. */
    private boolean misplaced;

    private boolean misframed;

    /** The rule behind each fault that changes the state. */
    private final Map<Finding, Rule> refusals = new HashMap<>();

    /** The function gives the state of the unit that a header addresses, or null. */
    Inspection(
            Recognizer.Reading reading,
            byte[] bytes,
            Function<Cursor, @Nullable UnitState> states,
            @Nullable KnownTelemetry telemetry) {
        this.reading = reading;
        unit = reading.unit();
        command = reading.rules();
        length = bytes.length;
        header = unit.read(bytes);
        environment = new CheckEnvironment(new StateAccess(unit, states.apply(header)), telemetry);
        header.use(environment);
        body = reading.type() == null ? null : new LaidOutCommand(reading.type().plan, bytes);
        if (body != null) {
            body.cursor.use(environment);
        }
        unit.checks().forEach(this::run);
        for (Check.Step step : Check.Step.values()) {
            if (!done.contains(step)) {
                boolean listed = unit.checks().stream().anyMatch(rule -> rule.subject() == step);
                step(
                        step,
                        Rule.of(step),
                        listed || (step == Check.Step.FRAMING && !unit.checks().isEmpty()));
            }
        }
        if (command != null && body != null && !misplaced) {
            unseen(command, body);
        }
        unit.unit().assumes().forEach(findings::assume);
        if (command != null) {
            command.assumes().forEach(findings::assume);
            findings.critical = command.critical();
            if (!command.complete()) {
                findings.reserve(
                        CommandFinding.plain(
                                "a rule of " + reading.type() + " cannot be checked: see the database's warnings"),
                        false);
            }
        }
    }

    /** Lets the command change its unit's state: by its effects, or by those of the rule that refuses it. */
    void takeEffect() {
        if (environment.access.state == null) {
            return;
        }
        List<Finding> faults = findings.faults();
        if (!faults.isEmpty()) {
            Rule refuser = refusals.get(faults.get(0));
            if (refuser != null) {
                environment.access.apply(refuser.refusal(), cursor(refuser));
            }
        } else if (command != null && body != null) {
            environment.access.takeEffect(command, body.cursor);
        }
    }

    Optional<String> mode() {
        return environment.access.mode();
    }

    private Cursor cursor(Rule rule) {
        return rule.onHeader() || body == null ? header : body.cursor;
    }

    private boolean applies(Rule rule) {
        return rule.when() == null || rule.when().holds(cursor(rule));
    }

    private void run(Rule rule) {
        if (rule.subject() instanceof Check.Step step) {
            step(step, rule, !applies(rule));
            return;
        }
        ElementScope scope = Objects.requireNonNull(rule.scope());
        for (int element = 0; element < cursor(rule).size(scope); element++) {
            run(rule, scope, element);
        }
    }

    private void run(Rule rule, ElementScope scope, int element) {
        Cursor cursor = cursor(rule);
        cursor.select(scope, element);
        if (rule.field() != null) {
            constraints(rule, rule.field().innermost(), cursor);
        } else {
            condition(rule, cursor);
        }
    }

    /** Those on elements that are taken in turn run together, at the place of the first. */
    private void rules(CommandRules rules, Cursor cursor) {
        ElementScope turns = rules.inTurn();
        List<Rule> inTurn =
                rules.rules().stream().filter(rule -> rule.scope() == turns).toList();
        boolean taken = false;
        for (Rule rule : rules.rules()) {
            if (turns == null || rule.scope() != turns) {
                run(rule);
            } else if (!taken) {
                taken = true;
                StateAccess before = environment.access;
                environment.access = before.trial();
                for (int element = 0; element < cursor.size(turns); element++) {
                    for (Rule each : inTurn) {
                        run(each, turns, element);
                    }
                    environment.access.takeTurn(rules, turns, element, cursor);
                }
                environment.access = before;
            }
        }
    }

    private void condition(Rule rule, Cursor cursor) {
        Expr source = ((Check.Condition) rule.subject()).expr();
        Term when = rule.when();
        environment.describe(null, null, null);
        environment.access.forgetReads();
        try {
            boolean holds = Objects.requireNonNull(rule.condition()).holds(cursor);
            if (!holds
                    && (when == null || when.test(cursor))
                    && !rule.condition().test(cursor)) {
                String outlook = environment.access.outlook();
                relyOnReads(rule, true);
                add(rule, CommandFinding.of(rule, cursor, source + " does not hold" + inputs(rule, cursor)), outlook);
            } else if (holds && environment.access.hasRead() && (when == null || when.holds(cursor))) {
                relyOnReads(rule, false);
            }
        } catch (NoValue none) {
            if (none != NoValue.UNKNOWN_STATE) {
                findings.reserve(
                        CommandFinding.of(rule, cursor, source + " cannot be checked: " + none.getMessage()),
                        rule.isWarning());
            } else if (!rule.assumes().isEmpty()) {
                findings.assume(rule.assumes());
            } else if (!rule.isWarning()) {
                findings.assume("Not checked, as the unit's state is unknown: " + source
                        + (rule.fault() == null ? "" : " (" + rule.fault().name() + ")") + ".");
            }
        }
    }

    private void relyOnReads(Rule rule, boolean failed) {
        for (Premise premise : rule.isWarning() ? List.<Premise>of() : environment.access.premises()) {
            findings.assume(premise.sentence());
            if (failed) {
                findings.ground(premise.sentence());
            }
        }
    }

    private void add(Rule rule, CommandFinding finding, String remark) {
        CommandFinding whole = finding.followedBy(remark);
        findings.add(whole, rule.isWarning());
        if (!rule.refusal().isEmpty()) {
            refusals.putIfAbsent(whole, rule);
        }
    }

    private static String inputs(Rule rule, Cursor cursor) {
        List<String> values = new ArrayList<>();
        for (Slot slot : rule.inputs()) {
            Leaf leaf = slot.scope().isRoot() || slot.scope() == rule.scope()
                    ? slot.leaves().isEmpty() ? null : cursor.leaf(slot)
                    : null;
            if (leaf != null) {
                values.add(cursor.path(slot) + " is " + GivenValues.show(leaf.raw(cursor)));
            }
        }
        return values.isEmpty() ? "" : ": " + Words.list(values);
    }

    /** Checks a field, or each field of a group, in the current element. */
    private void constraints(Rule rule, Slot slot, Cursor cursor) {
        if (slot.type() == ValueType.GROUP) {
            slot.members().forEach(member -> constraints(rule, member, cursor));
        } else if (slot.type() == ValueType.ARRAY) {
            for (int i = 0; i < cursor.count(slot); i++) {
                cursor.select(slot.element().scope(), cursor.first(slot) + i);
                constraints(rule, slot.element(), cursor);
            }
        } else {
            Leaf leaf = cursor.leaf(slot);
            if (leaf != null) {
                seen.add(cursor.path(slot));
            }
            String violation = leaf == null ? null : violation(leaf, cursor);
            if (leaf != null && violation != null) {
                Rule own = rule.fault() != null || command == null || rule.onHeader()
                        ? rule
                        : command.faults().getOrDefault(leaf, rule);
                report(own, violation, !applies(rule));
            }
        }
    }

    private @Nullable String violation(Leaf leaf, Cursor cursor) {
        String violation = FieldViolations.of(leaf, cursor, true);
        if (violation == null && leaf instanceof TimeLeaf time && time.isCorrelated()) {
            ValueStatus status = time.read(cursor);
            if (status.hasValue() && status != ValueStatus.OK) {
                findings.add(CommandFinding.plain(cursor.path(leaf.slot) + " is " + status.reason()), true);
            }
        }
        if (violation != null) {
            Object expected;
            try {
                expected =
                        leaf.expectation() == null ? null : leaf.expectation().expected(cursor);
            } catch (NoValue none) {
                expected = null;
            }
            environment.describe(leaf.raw(cursor), expected, cursor.bitOffset(leaf.slot) / 8);
        }
        return violation;
    }

    private void report(Rule rule, String words, boolean inReserve) {
        if (inReserve) {
            findings.reserve(CommandFinding.plain(words), rule.isWarning());
        } else {
            add(rule, CommandFinding.of(rule, cursor(rule), words), "");
        }
    }

    /** The command's own rule for a step, or else the unit's. */
    private Rule overridden(Rule rule) {
        return command == null
                ? rule
                : command.overrides().stream()
                        .filter(own -> own.subject() == rule.subject() && applies(own))
                        .findFirst()
                        .orElse(rule);
    }

    private void step(Check.Step step, Rule rule, boolean inReserve) {
        if (done.contains(step)) {
            return;
        }
        if (!inReserve || step == Check.Step.RULES) {
            done.add(step);
        }
        environment.describe(null, null, null);
        if (step == Check.Step.FRAMING) {
            framing(rule, inReserve);
        } else if (command == null || body == null) {
            if (step == Check.Step.IDENTITY) {
                report(rule, reading.problem(), inReserve);
            }
        } else if (step == Check.Step.MODE) {
            mode(rule, command, inReserve);
        } else if (step == Check.Step.LENGTH) {
            length(rule, body, inReserve);
        } else if (step == Check.Step.RULES && !misplaced) {
            rules(command, body.cursor);
        } else if (step == Check.Step.ARGUMENTS && !misplaced) {
            arguments(rule, command, body, inReserve);
        }
    }

    private void framing(Rule rule, boolean inReserve) {
        Plan plan = body != null ? body.plan : unit.header();
        List<Framing> framings = plan == null ? List.of() : Framings.of(plan);
        if (!framings.isEmpty() && framings.stream().allMatch(one -> Framings.violation(one, header.memory) != null)) {
            long stated = Framings.statedBytes(framings.get(0), header.memory);
            environment.describe(length, stated < 0 ? null : stated, null);
            report(
                    overridden(rule),
                    Objects.requireNonNull(Framings.violation(framings.get(0), header.memory)),
                    inReserve);
            misframed = !inReserve;
        }
        if (!framings.isEmpty()
                && framings.stream().allMatch(one -> Framings.missingMarker(one, header.memory) != null)) {
            findings.reserve(
                    CommandFinding.plain(
                            Objects.requireNonNull(Framings.missingMarker(framings.get(0), header.memory))),
                    false);
        }
    }

    private void mode(Rule rule, CommandRules rules, boolean inReserve) {
        LabelTable all = unit.modes();
        if (rules.modes().isEmpty() || all == null || rules.modes().containsAll(all.texts())) {
            return;
        }
        String allowed = String.join(" or ", rules.modes());
        environment.access.forgetReads();
        Optional<String> mode = mode();
        relyOnReads(rule, mode.isPresent() && !rules.modes().contains(mode.get()));
        if (mode.isEmpty()) {
            findings.assume("The unit is in mode " + allowed + ".");
        } else if (!rules.modes().contains(mode.get())) {
            report(
                    overridden(rule),
                    "the unit is in mode " + mode.get() + ", but takes " + reading.type() + " only in " + allowed
                            + environment.access.outlook(),
                    inReserve);
        }
    }

    private void length(Rule rule, LaidOutCommand laid, boolean inReserve) {
        if (laid.neededBytes != length) {
            environment.describe(length, laid.needsAtLeast ? null : laid.neededBytes, null);
            report(
                    overridden(rule),
                    "the command has " + length + " bytes, but " + laid.plan
                            + (laid.needsAtLeast ? " needs at least " : " needs ") + laid.neededBytes,
                    inReserve);
            misplaced = !inReserve && !overridden(rule).isWarning();
        }
        if (!laid.problem.isEmpty()) {
            findings.reserve(CommandFinding.plain(laid.problem), false);
        }
    }

    private void arguments(Rule step, CommandRules rules, LaidOutCommand laid, boolean inReserve) {
        Cursor cursor = laid.cursor;
        for (Visit visit : laid.visits) {
            visit.select(laid.plan, cursor);
            String violation = null;
            if (visit.node() instanceof Leaf leaf) {
                violation = isNamed(leaf.slot, rules)
                                || (misframed && isLength(leaf, laid.plan))
                                || (!leaf.isStored() && leaf.bounds() == null)
                        ? null
                        : violation(leaf, cursor);
            } else if (laid.isSet(visit)) {
                environment.describe(
                        visit.bits() < 64 ? cursor.memory.bits(visit.bitOffset(), visit.bits()) : null,
                        0,
                        visit.bitOffset() / 8);
                violation = "the " + visit.bits() + " unused bits from byte " + visit.bitOffset() / 8 + ", bit "
                        + visit.bitOffset() % 8 + " must be 0";
            }
            if (violation != null) {
                report(rules.faults().getOrDefault(visit.node(), overridden(step)), violation, inReserve);
            }
        }
        int stray = laid.fits() ? laid.strayByte() : -1;
        if (stray >= 0) {
            environment.describe(cursor.memory.byteAt(stray), 0, stray);
            report(overridden(step), "the unused bits of byte " + stray + " must be 0", inReserve);
        }
    }

    /** A check of the unit misses its field where the header alone cannot be laid out. The field must still be right. */
    private void unseen(CommandRules rules, LaidOutCommand laid) {
        for (Visit visit : laid.visits) {
            if (visit.node() instanceof Leaf leaf && leaf.isStored() && isNamed(leaf.slot, rules)) {
                visit.select(laid.plan, laid.cursor);
                String violation = seen.contains(laid.cursor.path(leaf.slot)) ? null : violation(leaf, laid.cursor);
                if (violation != null) {
                    findings.reserve(CommandFinding.plain(violation), false);
                }
            }
        }
    }

    private static boolean isNamed(@Nullable Slot slot, CommandRules rules) {
        return slot != null && (rules.named().contains(slot) || isNamed(slot.parent(), rules));
    }

    private static boolean isLength(Leaf leaf, Plan plan) {
        return plan.header.framings.stream().anyMatch(framing -> framing.lengthBitOffset() == leaf.bitOffset());
    }
}
