package dev.kiruna.core.internal.rules;

import dev.kiruna.core.ValueType;
import dev.kiruna.core.internal.calibrate.LabelTable;
import dev.kiruna.core.internal.compile.Compilation;
import dev.kiruna.core.internal.compile.TermCompiler;
import dev.kiruna.core.internal.expr.Expr;
import dev.kiruna.core.internal.layout.Visit;
import dev.kiruna.core.internal.model.Check;
import dev.kiruna.core.internal.model.Effect;
import dev.kiruna.core.internal.model.Item;
import dev.kiruna.core.internal.model.Origin;
import dev.kiruna.core.internal.model.Unit;
import dev.kiruna.core.internal.plan.Cursor;
import dev.kiruna.core.internal.plan.ElementScope;
import dev.kiruna.core.internal.plan.Leaf;
import dev.kiruna.core.internal.plan.NoValue;
import dev.kiruna.core.internal.plan.Node;
import dev.kiruna.core.internal.plan.Plan;
import dev.kiruna.core.internal.plan.Slot;
import dev.kiruna.core.internal.plan.Term;
import dev.kiruna.core.internal.text.Words;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Compiles the checks and effects that read one plan. An error is recorded, and its check left out. */
public final class RuleCompiler {
    private final Compilation compilation;
    private final Unit unit;
    private final Plan plan;
    private final String owner;
    private final boolean onHeader;

    RuleCompiler(Compilation compilation, Unit unit, Plan plan, boolean onHeader) {
        this.compilation = compilation;
        this.unit = unit;
        this.plan = plan;
        this.onHeader = onHeader;
        this.owner = onHeader ? unit.info().name() : plan.name();
    }

    TermCompiler terms(Slot container) {
        return compilation.terms(container, unit.state());
    }

    List<Rule> rules(List<Check> checks) {
        List<Rule> rules = new ArrayList<>();
        checks.forEach(check -> compilation.attempt(check.origin(), owner, "", () -> rules.add(rule(check))));
        return rules;
    }

    /** The group or array in whose elements a check or an effect runs. */
    private Slot container(String each) {
        if (each.isEmpty()) {
            return plan.root;
        }
        Slot array = plan.parameter(each);
        if (array.type() != ValueType.ARRAY) {
            throw new IllegalArgumentException("each: " + each + " is no array");
        }
        return around(array);
    }

    void requireSingleValue(String name) {
        Slot slot = plan.parameter(name);
        if (slot.leaves().isEmpty() || !slot.scope().isRoot()) {
            throw new IllegalArgumentException(name + " is no single value; together and special take only those");
        }
    }

    /** The elements of an array. */
    ElementScope elements(String array) {
        return container(array).innermost().scope();
    }

    private static Slot around(Slot slot) {
        Slot inner = slot.innermost();
        return inner.type() == ValueType.GROUP ? inner : Objects.requireNonNull(inner.parent());
    }

    private Rule rule(Check check) {
        Slot field = null;
        if (check.subject() instanceof Check.Constraints constraints) {
            Slot inEach =
                    check.each().isEmpty() ? null : container(check.each()).find(constraints.field());
            field = inEach != null ? inEach : plan.parameter(constraints.field());
        }
        return rule(check, field == null ? container(check.each()) : around(field), field);
    }

    private Rule rule(Check check, Slot container, @Nullable Slot field) {
        TermCompiler terms =
                check.assumes().isEmpty() ? terms(container) : terms(container).withAnyTelemetry();
        Term condition = check.subject() instanceof Check.Condition given ? terms.number(given.expr()) : null;
        List<Slot> inputs = terms.inputs();
        Check.Report report = check.fault();
        return new Rule(
                check.subject(),
                onHeader,
                container.innermost().scope(),
                field,
                check.when() == null ? null : terms.number(check.when()),
                condition,
                inputs,
                report == null ? null : fault(report.name()),
                report == null
                        ? List.of()
                        : report.params().stream().map(terms::number).toList(),
                check.message().isEmpty() ? null : new MessageTemplate(check.message(), terms),
                check.warning(),
                changes(check.effects()),
                check.assumes());
    }

    private Unit.Fault fault(String name) {
        return unit.faults().stream()
                .filter(fault -> fault.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("its unit has no fault " + name
                        + Words.didYouMean(
                                name,
                                unit.faults().stream().map(Unit.Fault::name).toList())));
    }

    /** The faults that fields and spares name. */
    Map<Node, Rule> ownFaults() {
        Map<Node, Rule> faults = new HashMap<>();
        plan.body.all().forEach(node -> {
            Check.Report report = node.item instanceof Item.Field field
                    ? field.fault()
                    : node.item instanceof Item.Spare spare ? spare.fault() : null;
            if (report != null) {
                Origin origin = (node instanceof Leaf leaf
                                ? leaf.info()
                                : plan.definition().info())
                        .origin();
                Check check = new Check(Check.Step.ARGUMENTS, null, "", report, "", false, origin);
                compilation.attempt(
                        origin,
                        owner,
                        "",
                        () -> faults.put(node, rule(check, Visit.container(plan, node, false), null)));
            }
        });
        return faults;
    }

    List<StateChange> changes(List<Effect> effects) {
        List<StateChange> changes = new ArrayList<>();
        effects.forEach(effect -> compilation.attempt(effect.origin(), owner, "", () -> changes.add(change(effect))));
        return changes;
    }

    private StateChange change(Effect effect) {
        Slot container = container(effect.each());
        TermCompiler terms = terms(container);
        List<String> names = unit.state().stream().map(Unit.Variable::name).toList();
        int index = names.indexOf(effect.variable());
        if (index < 0 && !effect.variable().isEmpty()) {
            throw new IllegalArgumentException(
                    "its unit has no state " + effect.variable() + Words.didYouMean(effect.variable(), names));
        }
        if (effect.key() != null && (index < 0 || !unit.state().get(index).keyed())) {
            throw new IllegalArgumentException("the state " + effect.variable() + " takes no key");
        }
        return new StateChange(
                index,
                container.innermost().scope(),
                effect.key() == null ? null : terms.number(effect.key()),
                effect.to() == null || index < 0
                        ? null
                        : value(effect.to(), unit.state().get(index), terms),
                effect.when() == null ? null : terms.number(effect.when()),
                effect.after() == null ? null : terms.number(effect.after()));
    }

    private ToLongFunction<Cursor> value(Expr expr, Unit.Variable variable, TermCompiler terms) {
        LabelTable labels = compilation.labels(variable.labels());
        if (expr instanceof Expr.Conditional choice) {
            Term condition = terms.number(choice.condition());
            ToLongFunction<Cursor> then = value(choice.then(), variable, terms);
            ToLongFunction<Cursor> otherwise = value(choice.otherwise(), variable, terms);
            return cursor -> (condition.test(cursor) ? then : otherwise).applyAsLong(cursor);
        }
        if (expr instanceof Expr.Text label) {
            long raw = raw(variable, labels, label.value())
                    .orElseThrow(() ->
                            new IllegalArgumentException("the state " + variable.name() + " has no label " + label));
            return cursor -> raw;
        }
        Term term = terms.any(expr);
        return term.type() != Term.Type.TEXT
                ? term::bits
                : cursor -> raw(variable, labels, term.text(cursor)).orElseThrow(() -> NoValue.ABSENT);
    }

    /** The first raw value of a label, or that of an alias. */
    static Optional<Long> raw(Unit.Variable variable, @Nullable LabelTable labels, String label) {
        return Stream.ofNullable(labels)
                .flatMap(known -> known.rawValues(label).stream())
                .map(range -> Objects.requireNonNull(range.min() != null ? range.min() : range.max())
                        .longValue())
                .findFirst()
                .or(() -> Optional.ofNullable(variable.aliases().get(label)));
    }
}
