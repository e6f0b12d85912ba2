package dev.kiruna.srdb.internal.xtce;

import dev.kiruna.core.internal.expr.Expr;
import dev.kiruna.core.internal.model.Check;
import dev.kiruna.core.internal.model.Item;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** One container or meta-command with all that it inherits, laid out. */
final class Layout {
    /** What keeps it from being defined. */
    final List<Refusal> refusals = new ArrayList<>();

    final List<Item> items = new ArrayList<>();
    final Fills fills;
    final Fields fields;

    /** The restrictions that could be read, by container. */
    final Map<Xml, Criteria> restrictions = new LinkedHashMap<>();

    final List<Check> rules = new ArrayList<>();

    /** A line about a command's own significance or else its base's; or empty. */
    String significance = "";

    private final Document document;
    private final Scope scope;
    private final Operands operands;
    private final Map<String, Xml> arguments = new HashMap<>();

    private Layout(Document document, Xml subject, @Nullable Layout first) {
        this.document = document;
        this.scope = new Scope(first == null ? null : first.scope);
        this.operands = new Operands(document, scope, arguments);
        this.fills = new Fills(document, scope, subject.is("MetaCommand"));
        this.fields = new Fields(document, scope, operands, fills, refusals);

        try {
            if (subject.is("MetaCommand")) {
                command(subject);
            } else {
                containers(document.lineage(subject));
            }
            BitFields.settle(subject, items);
        } catch (Refusal e) {
            refusals.add(e);
        }
    }

    static Layout of(Document document, Xml subject) {
        Layout layout = new Layout(document, subject, null);
        return layout.scope.needsSecondPass() ? new Layout(document, subject, layout) : layout;
    }

    void reportNotes() {
        operands.reportNotes();
    }

    /** All that identifies the packet. */
    Criteria identity() {
        List<Criteria> all = new ArrayList<>(restrictions.values());
        all.addAll(fills.keys());
        return Criteria.all(all);
    }

    /** A derived container's restriction, in terms of this layout. */
    Criteria restriction(Xml container) {
        Xml base = container.child("BaseContainer");
        Xml criteria = base == null ? null : base.child("RestrictionCriteria");
        return criteria == null
                ? Criteria.TRUE
                : new Conditions(document, operands, Operands.Use.PRESENCE).of(criteria);
    }

    private void containers(List<Xml> lineage) {
        Entries entries = new Entries(document, scope, operands, fields, fills, refusals);
        List<Xml> later = new ArrayList<>();
        Consumer<Xml> restrict = container -> {
            try {
                restrictions.put(container, restriction(container));
            } catch (Refusal e) {
                // It may be on the container's own entries.
                later.add(container);
            }
        };
        items.addAll(entries.of(lineage, restrict, () -> true));
        for (Xml container : later) {
            restrictions.put(container, restriction(container));
        }
        fills.finish();
        Set<Xml> done = new HashSet<>();
        for (int known = -1; known < done.size() && document.hasAlgorithms(); ) {
            known = done.size();
            for (Xml parameter : scope.parameters()) {
                if (done.add(parameter)) {
                    entries.derive(parameter, items);
                }
            }
        }
    }

    private void command(Xml subject) {
        List<Xml> lineage = document.commandLineage(subject);
        List<Xml> containers = List.of();
        for (Xml command : lineage) {
            refusals.addAll(document.vocabulary.refusals(command));
            for (Xml base : command.children("BaseMetaCommand")) {
                for (Xml assignment : base.within("ArgumentAssignmentList")) {
                    fills.assign(operands.argument(assignment, assignment.required("argumentName")), assignment);
                }
            }
            command.within("ArgumentList").forEach(argument -> arguments.put(argument.name(), argument));
            Xml own = command.child("CommandContainer");
            containers = own == null ? containers : extended(containers, own);
            significance = Objects.requireNonNullElse(significance(command), significance);
        }
        if (containers.isEmpty()) {
            throw Refusal.because(subject, "it has no CommandContainer");
        }
        containers(containers);
        String when = subject.ancillary(Marks.WHEN);
        try {
            if (when != null) {
                restrictions.put(subject, Criteria.of(Expr.parse(when)));
            }
        } catch (IllegalArgumentException e) {
            throw Refusal.malformed(subject, Marks.WHEN + ": " + e.getMessage());
        }

        lineage.forEach(command -> command.within("TransmissionConstraintList").forEach(this::constraint));
    }

    /** A container that names no base follows those of the base command, unless it places them itself. */
    private List<Xml> extended(List<Xml> inherited, Xml own) {
        if (inherited.isEmpty()) {
            return document.lineage(own);
        }
        Xml last = inherited.get(inherited.size() - 1);
        for (Xml entry : own.within("EntryList")) {
            if (entry.is("ContainerRefEntry")
                    && last.equals(document.names.resolve(entry, "containerRef", Names.Space.CONTAINER))) {
                return document.lineage(own);
            }
        }
        Xml base = document.base(own);
        int kept = base == null ? inherited.size() : inherited.indexOf(base) + 1;
        List<Xml> all = new ArrayList<>(kept == 0 ? document.lineage(own) : inherited.subList(0, kept));
        if (kept > 0) {
            all.add(own);
        }
        for (Xml container : inherited) {
            if (!all.contains(container) && !container.within("EntryList").isEmpty()) {
                document.warn(
                        own,
                        own.name() + " names another base than " + container.name()
                                + ", so it does not hold the base command's entries");
            }
        }
        return all;
    }

    private static @Nullable String significance(Xml command) {
        Xml stated = command.child("DefaultSignificance");
        return stated == null
                ? null
                : "Significance: " + stated.get("consequenceLevel", "normal") + ". "
                        + stated.get("reasonForWarning", "");
    }

    /** A constraint on the command's own values is a rule; one on the spacecraft's is an assumption. */
    private void constraint(Xml constraint) {
        try {
            Criteria criteria = new Conditions(document, operands, Operands.Use.LAYOUT).of(constraint);
            if (!criteria.equals(Criteria.TRUE)) {
                String message = "the transmission constraint at line "
                        + constraint.origin().line() + " does not hold";
                rules.add(new Check(
                        new Check.Condition(criteria.expr()), null, "", null, message, false, constraint.origin()));
            }
        } catch (Refusal e) {
            document.warn(e, "this TransmissionConstraint is not checked");
            fields.assumptions()
                    .add("The transmission constraint at line "
                            + constraint.origin().line() + " holds: " + words(constraint) + ".");
        }
    }

    private static String words(Xml condition) {
        if (condition.is("Comparison")) {
            return condition.get("parameterRef", "") + " " + condition.get("comparisonOperator", "==") + " "
                    + condition.get("value", "");
        }
        if (condition.children().isEmpty()) {
            return condition.get("parameterRef", condition.get("argumentRef", condition.text()));
        }
        String joint = condition.is("Condition") ? " " : condition.is("ORedConditions") ? " or " : " and ";
        String all = condition.children().stream().map(Layout::words).collect(Collectors.joining(joint));
        return condition.is("ORedConditions") ? "(" + all + ")" : all;
    }
}
