package dev.kiruna.srdb.internal.xtce.layout;

import dev.kiruna.core.internal.expr.Expr;
import dev.kiruna.core.internal.model.Check;
import dev.kiruna.core.internal.model.Encoding;
import dev.kiruna.core.internal.model.Item;
import dev.kiruna.srdb.internal.xtce.document.ExportMarks;
import dev.kiruna.srdb.internal.xtce.document.NameIndex;
import dev.kiruna.srdb.internal.xtce.document.ScalarType;
import dev.kiruna.srdb.internal.xtce.document.XtceDocument;
import dev.kiruna.srdb.internal.xtce.expression.Criteria;
import dev.kiruna.srdb.internal.xtce.expression.CriteriaReader;
import dev.kiruna.srdb.internal.xtce.expression.OperandReader;
import dev.kiruna.srdb.internal.xtce.expression.PacketScope;
import dev.kiruna.srdb.internal.xtce.type.DataEncodingReader;
import dev.kiruna.srdb.internal.xtce.xml.Refusal;
import dev.kiruna.srdb.internal.xtce.xml.Xml;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** One container or meta-command with all that it inherits, laid out. */
public final class ContainerLayout {
    /** What keeps it from being defined. */
    public final List<Refusal> refusals = new ArrayList<>();

    public final List<Item> items = new ArrayList<>();
    final FillReader fills;
    public final FieldMaker fields;

    /** The restrictions that could be read, by container. */
    final Map<Xml, Criteria> restrictions = new LinkedHashMap<>();

    public final List<Check> rules = new ArrayList<>();

    /** The constraints of a command that need the spacecraft's state. */
    public final List<String> assumptions = new ArrayList<>();

    public final PrimaryHeaderFinder header;

    /** A line about a command's own significance or else its base's; or empty. */
    public String significance = "";

    /** Whether that significance is above the ordinary. */
    public boolean critical;

    private final XtceDocument document;
    private final PacketScope scope;
    private final OperandReader operands;
    private final Map<String, Xml> arguments = new HashMap<>();

    private ContainerLayout(XtceDocument document, Xml subject, @Nullable ContainerLayout first) {
        this.document = document;
        this.scope = new PacketScope(first == null ? null : first.scope);
        this.operands =
                new OperandReader(document, scope, arguments, isReceived(document, subject) ? this::encoding : null);
        this.fills = new FillReader(document, scope, subject.is("MetaCommand"));
        this.fields = new FieldMaker(operands, fills, refusals);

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
        List<Criteria> all = new ArrayList<>(restrictions.values());
        all.addAll(fills.keys());
        header = new PrimaryHeaderFinder(items, Criteria.all(all), document.commandHeader);
        if (fills.isCommand() && refusals.isEmpty() && header.isDoubtful()) {
            refusals.add(subject.refusal(
                    "the command starts like a space packet, but would not state its length; say which is"
                            + " meant with the option command_header=space-packet or command_header=none"));
        }
        List<Item> complete = header.complete(fills.isCommand(), scope);
        items.clear();
        items.addAll(complete);
        rules.addAll(fields.rules(items));
    }

    public static ContainerLayout of(XtceDocument document, Xml subject) {
        ContainerLayout layout = new ContainerLayout(document, subject, null);
        return layout.scope.needsSecondPass() ? new ContainerLayout(document, subject, layout) : layout;
    }

    public ContainerLayout reportNotes() {
        operands.reportNotes();
        return this;
    }

    /** All that identifies the packet. */
    public Criteria identity() {
        return header.identity();
    }

    /** A derived container's restriction, in terms of this layout. */
    public Criteria restriction(Xml container) {
        Xml criteria = container.child("BaseContainer", "RestrictionCriteria");
        return criteria == null
                ? Criteria.TRUE
                : new CriteriaReader(document, operands, OperandReader.Use.PRESENCE).of(criteria);
    }

    /** Whether it can come as a packet after others, unlike a command or a part of packets. */
    private static boolean isReceived(XtceDocument document, Xml subject) {
        return subject.is("SequenceContainer")
                && (subject.child("BaseContainer") != null || !document.isIncluded(subject));
    }

    private Encoding encoding(ScalarType type) {
        return new DataEncodingReader(document, operands).of(type).logical();
    }

    private void containers(List<Xml> lineage) {
        EntryListReader entries = new EntryListReader(operands, fields, fills, refusals);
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
        Xml stated = null;
        for (Xml command : lineage) {
            refusals.addAll(document.vocabulary.refusals(command));
            for (Xml base : command.children("BaseMetaCommand")) {
                for (Xml assignment : base.within("ArgumentAssignmentList")) {
                    fills.assign(operands.argument(assignment, assignment.required("argumentName")), assignment);
                }
            }
            for (Xml argument : command.within("ArgumentList")) {
                Xml hidden = arguments.put(argument.name(), argument);
                if (hidden != null && (fills.isAssigned(hidden) || hidden.parent() == argument.parent())) {
                    throw argument.malformed("the argument " + argument.name() + " is declared already, at line "
                            + hidden.origin().line());
                }
            }
            Xml own = command.child("CommandContainer");
            containers = own == null ? containers : extended(containers, own);
            stated = command.child("DefaultSignificance") == null ? stated : command.child("DefaultSignificance");
        }
        if (stated != null) {
            signify(stated);
        }
        if (containers.isEmpty()) {
            throw subject.refusal("it has no CommandContainer");
        }
        containers(containers);
        String when = subject.ancillary(ExportMarks.WHEN);
        try {
            if (when != null) {
                restrictions.put(subject, Criteria.of(Expr.parse(when)));
            }
        } catch (IllegalArgumentException e) {
            throw subject.malformed(ExportMarks.WHEN + ": " + e.getMessage());
        }

        lineage.forEach(command -> command.within("TransmissionConstraintList").forEach(this::constraint));
    }

    /** A container follows those of the base command, whichever of them it names, unless it places them itself. */
    private List<Xml> extended(List<Xml> inherited, Xml own) {
        if (inherited.isEmpty()) {
            return document.lineage(own);
        }
        Xml last = inherited.get(inherited.size() - 1);
        for (Xml entry : own.within("EntryList")) {
            if (entry.is("ContainerRefEntry")
                    && last.equals(document.names.resolve(entry, "containerRef", NameIndex.Space.CONTAINER))) {
                return document.lineage(own);
            }
        }
        Xml base = document.base(own);
        List<Xml> lineage = document.lineage(own);
        List<Xml> skipped = inherited.stream()
                .filter(one ->
                        !lineage.contains(one) && !one.within("EntryList").isEmpty())
                .toList();
        if (base != null && !inherited.contains(base)) {
            if (!skipped.isEmpty()) {
                throw own.refusal(own.name() + " names another base than the base command's "
                        + skipped.get(0).name() + ", so it is not clear whether the command has those entries");
            }
            return lineage;
        }
        if (base != null
                && !base.equals(last)
                && skipped.stream().anyMatch(one -> inherited.indexOf(one) > inherited.indexOf(base))) {
            document.warn(
                    own,
                    own.name() + " names " + base.name() + " as its base, but follows the base command's "
                            + last.name());
        }
        List<Xml> all = new ArrayList<>(inherited);
        all.add(own);
        return all;
    }

    private void signify(Xml stated) {
        String level = stated.get("consequenceLevel", "normal");
        String reason = stated.get("reasonForWarning", "");
        significance = "Significance: " + level + ". " + reason;
        critical = !level.matches("normal|none");
        if (level.strip().equalsIgnoreCase("forbidden")) {
            String message = "the database forbids this command"
                    + (reason.isBlank() ? "" : ": " + reason.replace('{', '(').replace('}', ')'));
            rules.add(new Check(
                    new Check.Condition(new Expr.Bool(false)), null, "", null, message, false, stated.origin()));
        }
    }

    /** A constraint is a rule. What it asks of telemetry is an assumption until that is known; the rest always is. */
    private void constraint(Xml constraint) {
        CriteriaReader conditions = new CriteriaReader(document, operands, OperandReader.Use.LAYOUT);
        Criteria when = Criteria.TRUE;
        List<Criteria> parts = new ArrayList<>();
        List<String> assumed = new ArrayList<>();
        Map<Xml, Criteria> onTelemetry = new LinkedHashMap<>();
        for (List<Xml> step : CriteriaReader.steps(constraint)) {
            for (Xml term : step) {
                try {
                    Criteria criteria = conditions.of(List.of(term));
                    if (term.is("ArgumentRestrictionList")) {
                        when = criteria;
                    } else {
                        parts.add(criteria);
                    }
                } catch (Refusal e) {
                    if (!looksOutside(term)) {
                        throw e;
                    }
                    try {
                        onTelemetry.put(term, onTelemetry(term));
                    } catch (Refusal unreadable) {
                        document.warn(unreadable, "this TransmissionConstraint is not checked");
                        assumed.add(words(term));
                    }
                }
            }
        }
        String place = "transmission constraint at line " + constraint.origin().line();
        Criteria criteria = Criteria.all(parts);
        if (!criteria.equals(Criteria.TRUE)) {
            Check.Subject test = new Check.Condition(criteria.expr());
            String message = "the " + place + " does not hold";
            rules.add(new Check(test, when.condition(), "", null, message, false, constraint.origin()));
        }
        if (when.equals(Criteria.FALSE)) {
            return;
        }
        Expr where = when.equals(Criteria.TRUE) ? null : when.expr();
        String holds = "The " + place + " holds" + (where == null ? "" : " where " + where) + ": ";
        onTelemetry.forEach((term, condition) -> rules.add(Check.onTelemetry(
                condition.expr(),
                where,
                "the " + place + " does not hold: "
                        + words(term).replace('{', '(').replace('}', ')'),
                holds + words(term) + ".",
                constraint.origin())));
        if (!assumed.isEmpty()) {
            assumptions.add(holds + String.join(" and ", assumed) + ".");
        }
    }

    private Criteria onTelemetry(Xml term) {
        OperandReader recalling = new OperandReader(document, scope, arguments, this::encoding);
        Criteria criteria = new CriteriaReader(document, recalling, OperandReader.Use.MEANING).of(List.of(term));
        // A validator keeps only the latest value of a parameter.
        if (criteria.expr().toString().contains("previous(")) {
            throw term.unsupported("an earlier instance in a TransmissionConstraint");
        }
        return criteria;
    }

    /** Whether a condition needs more than the command's own arguments. */
    private boolean looksOutside(Xml condition) {
        try {
            return condition.is("CustomAlgorithm")
                    || (condition.get("parameterRef") != null
                            && !operands.target(condition).element().is("Argument"))
                    || condition.children().stream().anyMatch(this::looksOutside);
        } catch (Refusal notInThisDatabase) {
            return true;
        }
    }

    private static String words(Xml condition) {
        if (condition.is("Comparison")) {
            return condition.get("parameterRef", "") + " " + condition.get("comparisonOperator", "==") + " "
                    + condition.get("value", "");
        }
        if (condition.is("CustomAlgorithm")) {
            return "the algorithm " + condition.name();
        }
        if (condition.children().isEmpty()) {
            return condition.get("parameterRef", condition.get("argumentRef", condition.text()));
        }
        String joint = condition.is("Condition") ? " " : condition.is("ORedConditions") ? " or " : " and ";
        String all = condition.children().stream().map(ContainerLayout::words).collect(Collectors.joining(joint));
        return condition.is("ORedConditions") ? "(" + all + ")" : all;
    }
}
