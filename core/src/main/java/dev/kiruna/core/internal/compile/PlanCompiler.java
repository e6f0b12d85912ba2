package dev.kiruna.core.internal.compile;

import dev.kiruna.core.PacketType;
import dev.kiruna.core.ValueType;
import dev.kiruna.core.internal.eval.Reference;
import dev.kiruna.core.internal.expr.Expr;
import dev.kiruna.core.internal.model.Definition;
import dev.kiruna.core.internal.model.Encoding;
import dev.kiruna.core.internal.model.Extent;
import dev.kiruna.core.internal.model.Info;
import dev.kiruna.core.internal.model.Item;
import dev.kiruna.core.internal.model.Origin;
import dev.kiruna.core.internal.plan.Cursor;
import dev.kiruna.core.internal.plan.ElementScope;
import dev.kiruna.core.internal.plan.ExpressionWork;
import dev.kiruna.core.internal.plan.Identity;
import dev.kiruna.core.internal.plan.Leaf;
import dev.kiruna.core.internal.plan.Linker;
import dev.kiruna.core.internal.plan.NoValue;
import dev.kiruna.core.internal.plan.Node;
import dev.kiruna.core.internal.plan.NumberLeaf;
import dev.kiruna.core.internal.plan.OctetsLeaf;
import dev.kiruna.core.internal.plan.Plan;
import dev.kiruna.core.internal.plan.Slot;
import dev.kiruna.core.internal.plan.Term;
import dev.kiruna.core.internal.plan.TimeLeaf;
import dev.kiruna.core.internal.text.Words;
import dev.kiruna.core.internal.time.ClockCurve;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Compiles one definition: first its nodes and parameters, then their expressions, then their places. */
final class PlanCompiler {
    /** The branches around an item, the innermost first. */
    private record Branches(Item.Block branch, @Nullable Branches outer) {
        @SuppressWarnings("ReferenceEquality") // Two branches with equal items are still two.
        static boolean leadsTo(@Nullable Branches one, @Nullable Branches other) {
            return one == other || (other != null && leadsTo(one, other.outer));
        }
    }

    private record Step(Origin origin, String subject, Runnable action) {}

    private final Compilation shared;
    private final Definition definition;
    private final LeafCompiler resolver;
    private final ReferenceCompiler references;
    private final List<Slot> slots = new ArrayList<>();
    private final List<Leaf> leaves = new ArrayList<>();
    private final List<Step> layoutSteps = new ArrayList<>();

    /** Where each name that stands in a branch has been used. */
    private final Map<Slot, List<Branches>> uses = new IdentityHashMap<>();

    private int scopeCount = 1;
    private int clashes;

    PlanCompiler(Compilation shared, Definition definition) {
        this.shared = shared;
        this.definition = definition;
        this.references = new ReferenceCompiler(shared, definition);
        this.resolver = new LeafCompiler(shared, references);
    }

    /** What its expressions read of earlier packets, once it is compiled. */
    List<Reference> references() {
        return references.references();
    }

    @Nullable
    Plan compile(int index) {
        int failures = shared.failures();
        Slot root = newRoot();
        Node.Block body = block(definition.layout(), root, null);
        // After any other error an item is lacking, and each use of its name would be reported too.
        if (shared.failures() > failures + clashes) {
            return null;
        }
        for (Slot slot : slots) {
            collectLabels(slot);
        }
        for (Step step : layoutSteps) {
            attempt(step.origin(), step.subject(), step.action());
        }
        for (Leaf leaf : leaves) {
            finish(leaf);
        }
        if (shared.failures() > failures) {
            return null;
        }
        for (Leaf leaf : leaves) {
            requireSameKind(leaf);
        }
        Placer placer = new Placer(definition.statedLength());
        attempt(Origin.NONE, "", () -> placer.place(body));
        if (shared.failures() == failures) {
            StripFinder.find(body);
        }
        Identity identity = IdentityCompiler.compile(definition, root, resolver, shared);
        if (!ExpressionWork.fits(root.scope())) {
            shared.error(definition.info().origin(), definition.name(), ExpressionWork.TOO_MUCH);
        }
        Slot time = time(root);
        for (Leaf leaf : leaves) {
            if (leaf instanceof TimeLeaf timed && shared.failures() == failures) {
                boolean usual =
                        timed.slot == time || (definition.kind() == PacketType.Kind.COMMAND && timed.isStored());
                boolean onboard = Objects.requireNonNullElse(timed.clock.onboard(), usual);
                ClockCurve correlation = onboard ? shared.clockCurve(timed.clock.ticks()) : null;
                if (correlation != null) {
                    Linker.correlate(timed, correlation);
                }
            }
        }
        return shared.failures() > failures
                ? null
                : new Plan(
                        definition,
                        shared.schema,
                        index,
                        root,
                        body,
                        scopeCount,
                        placer.isStatic(),
                        leaves,
                        identity,
                        time);
    }

    /** Its parameters alone, with no expression compiled yet. */
    SourceLookup.Sketch sketch() {
        Slot root = newRoot();
        block(definition.layout(), root, null);
        slots.forEach(this::collectLabels);
        return new SourceLookup.Sketch(root, resolver);
    }

    private Slot newRoot() {
        return new Slot(definition.info(), Slot.Shape.GROUP, new ElementScope(0, null), null, -1);
    }

    private void finish(Leaf leaf) {
        shared.heap.step();
        try {
            resolver.finish(leaf, definition.kind());
        } catch (IllegalArgumentException e) {
            shared.refuse(orOwn(leaf.info().origin()), definition.name(), leaf.slot.name(), e);
        }
    }

    private void attempt(Origin origin, String subject, Runnable step) {
        shared.attempt(orOwn(origin), definition.name(), subject, step);
    }

    private Origin orOwn(Origin origin) {
        return origin.file().isEmpty() ? definition.info().origin() : origin;
    }

    private void error(Info info, String message) {
        shared.error(info.origin(), definition.name(), message);
    }

    private @Nullable Slot time(Slot root) {
        String name = definition.statedTime();
        Slot slot = name.isEmpty() ? null : root.find(name);
        if (!name.isEmpty()
                && (slot == null
                        || slot.type() != ValueType.TIME
                        || !slot.scope().isRoot())) {
            error(
                    definition.info(),
                    "time: " + name + " is no time outside arrays" + Words.didYouMean(name, root.memberNames()));
        }
        return slot;
    }

    private void collectLabels(Slot slot) {
        if (slot.leaves().size() == 1) {
            Linker.label(slot, shared.curves.texts(slot.leaves().get(0).meaning.curve()));
        } else {
            Linker.label(
                    slot,
                    slot.leaves().stream()
                            .flatMap(leaf -> shared.curves.texts(leaf.meaning.curve()).stream())
                            .distinct()
                            .toList());
        }
    }

    private void requireSameKind(Leaf leaf) {
        Leaf first = leaf.slot.leaves().get(0);
        if (leaf != first && !kind(leaf).equals(kind(first))) {
            error(
                    leaf.info(),
                    leaf.slot + " is " + kind(leaf) + " here, but " + kind(first) + " in another branch"
                            + at(first.info()) + "; give it another name");
        }
    }

    static String kind(Leaf leaf) {
        String raw = leaf.rawType() == leaf.type() ? "" : " from " + leaf.rawType();
        String bits = leaf.type() == ValueType.TIME && leaf.rawType() == ValueType.BYTES
                ? " of " + leaf.bitLength() + " bits"
                : "";
        return (leaf.type() + raw + bits).toLowerCase(Locale.ROOT)
                + (leaf.meaning.unit().isEmpty() ? "" : " in" + leaf.unitSuffix());
    }

    private static String at(Info info) {
        return info.origin().line() > 0 ? " at " + info.origin() : "";
    }

    private Node.Block block(Item.Block block, Slot container, @Nullable Branches path) {
        List<Node> nodes = new ArrayList<>(block.items().size());
        for (Item item : block.items()) {
            shared.heap.step();
            try {
                if (item instanceof Item.Named named) {
                    nodes.add(named(named, container, path));
                } else if (!(item instanceof Item.Body)) {
                    nodes.add(unnamed(item, container, path));
                }
            } catch (IllegalArgumentException e) {
                Info info = item instanceof Item.Named named ? named.info() : Info.of("");
                shared.refuse(orOwn(info.origin()), definition.name(), info.name(), e);
            }
        }
        return new Node.Block(block, nodes);
    }

    private Node unnamed(Item item, Slot container, @Nullable Branches path) {
        if (item instanceof Item.Block inner) {
            return block(inner, container, path);
        }
        if (item instanceof Item.Seek seek) {
            Node.Seek node = new Node.Seek(seek);
            amount(seek.bits(), container, seek.origin(), "position", bits -> Linker.measure(node, bits));
            return node;
        }
        if ((item instanceof Item.Spare spare && spare.bits() < 0)
                || (item instanceof Item.Align align && align.bits() < 1)) {
            throw new IllegalArgumentException("spare bits and alignments must be positive");
        }
        return item instanceof Item.Spare || item instanceof Item.Align
                ? new Node.Gap(item)
                : branch(item, container, path);
    }

    private Node branch(Item item, Slot container, @Nullable Branches path) {
        int rank = slots.size();
        List<Node.Block> blocks = new ArrayList<>();
        for (Item child : item.children()) {
            blocks.add(block((Item.Block) child, container, new Branches((Item.Block) child, path)));
        }
        Node.Branch node = new Node.Branch(item, blocks);
        Origin origin = item instanceof Item.Choice choice ? choice.origin() : ((Item.When) item).origin();
        layoutSteps.add(new Step(origin, item instanceof Item.Choice ? "choice" : "when", () -> {
            TermCompiler terms = new TermCompiler(resolver, container, rank, null);
            Term key = terms.any(node.source());
            Term[] conditions = new Term[blocks.size()];
            Arrays.fill(conditions, Term.TRUE);
            if (item instanceof Item.Choice choice) {
                for (int i = 0; i < choice.cases().size(); i++) {
                    conditions[i] = terms.in(key, choice.cases().get(i).values());
                }
            } else {
                conditions[0] = key.number();
            }
            Linker.decide(node, new Node.Branch.Decision(key, conditions, terms.inputs(), terms.usedLength()));
        }));
        return node;
    }

    /** Compiles a count, size or position, which can use the parameters so far. */
    private void amount(Expr expr, Slot container, Origin origin, String subject, Consumer<Node.Amount> target) {
        if (expr instanceof Expr.Int literal && literal.value().bitLength() < 32) {
            target.accept(new Node.Amount(literal.value().longValue(), null, expr, List.of(), false));
            return;
        }
        int rank = slots.size();
        layoutSteps.add(new Step(origin, subject, () -> {
            TermCompiler terms = new TermCompiler(resolver, container, rank, null);
            Term term = terms.number(expr);
            try {
                boolean varies = terms.usedPacket() || terms.usedLength();
                target.accept(new Node.Amount(
                        varies ? 0 : term.asLong(new Cursor()),
                        varies ? term : null,
                        expr,
                        terms.inputs(),
                        terms.usedLength()));
            } catch (NoValue none) {
                throw new IllegalArgumentException(expr + " has no value: " + none.getMessage(), none);
            }
        }));
    }

    private Node named(Item.Named item, Slot container, @Nullable Branches path) {
        Info info = item.info();
        if (item instanceof Item.Group group) {
            Slot slot = slot(info, Slot.Shape.GROUP, container, path);
            return new Node.Group(item, slot, block(group.block(), slot, path));
        }
        if (item instanceof Item.Array array) {
            if (array.strideBits() < 0) {
                throw new IllegalArgumentException("its stride cannot be negative");
            }
            Node.Amount[] count = new Node.Amount[1];
            if (array.count() instanceof Extent.Given given) {
                amount(
                        given.expr(),
                        container,
                        info.origin(),
                        "the count of " + info.name(),
                        amount -> count[0] = amount);
            }
            Slot slot = slot(info, Slot.Shape.ARRAY, container, path);
            Node.Array node = new Node.Array(array, slot, named(array.element(), slot, path));
            layoutSteps.add(new Step(info.origin(), "", () -> Linker.measure(node, count[0])));
            return node;
        }
        return leaf(item, container, path);
    }

    private Leaf leaf(Item.Named item, Slot container, @Nullable Branches path) {
        Info info = item.info();
        Node.Amount[] size = new Node.Amount[1];
        if (item instanceof Item.Field field
                && field.encoding().stored() instanceof Encoding.Octets octets
                && octets.bits() instanceof Extent.Given given) {
            amount(given.expr(), container, info.origin(), "the size of " + info.name(), amount -> size[0] = amount);
        }
        Slot slot = slot(info, Slot.Shape.LEAF, container, path);
        Leaf leaf;
        if (item instanceof Item.Derived derived) {
            leaf = new NumberLeaf(derived, slot);
        } else if (item instanceof Item.DerivedTime time) {
            leaf = new TimeLeaf(time, slot, shared.timeBases);
        } else if (((Item.Field) item).encoding() instanceof Encoding.Time time) {
            leaf = new TimeLeaf((Item.Field) item, slot, time, shared.timeBases);
        } else if (((Item.Field) item).encoding() instanceof Encoding.Octets encoding) {
            leaf = new OctetsLeaf((Item.Field) item, slot, encoding, shared.schema.framings());
            if (encoding.content() != null) {
                layoutSteps.add(new Step(info.origin(), "", () -> ContentCheck.run(slot, encoding)));
            }
        } else {
            leaf = new NumberLeaf((Item.Field) item, slot, definition.kind() == PacketType.Kind.COMMAND);
        }
        OctetsLeaf octets = leaf.octets();
        if (octets != null) {
            layoutSteps.add(new Step(info.origin(), "", () -> Linker.measure(octets, size[0])));
        }
        Linker.addVariant(leaf);
        leaves.add(leaf);
        return leaf;
    }

    /** Why an item cannot share the parameter that has its name, or null. */
    private @Nullable String clash(Slot slot, Slot.Shape shape, @Nullable Branches path) {
        if (path == null
                || !uses.containsKey(slot)
                || uses.get(slot).stream()
                        .anyMatch(other -> Branches.leadsTo(other, path) || Branches.leadsTo(path, other))) {
            return "the name is already used" + at(slot.info);
        }
        return slot.shape == shape
                ? null
                : "another branch uses the name" + at(slot.info) + " for another kind of item";
    }

    /** A new parameter, or the one that another branch gave this name. */
    private Slot slot(Info info, Slot.Shape shape, Slot container, @Nullable Branches path) {
        Slot slot = container.named(info.name());
        String clash = slot == null ? null : clash(slot, shape, path);
        if (slot == null || clash != null) {
            ElementScope scope = container.shape == Slot.Shape.ARRAY
                    ? new ElementScope(scopeCount++, container.scope())
                    : container.scope();
            slot = new Slot(info, shape, scope, container, slots.size());
            slots.add(slot);
            if (clash == null) {
                Linker.addMember(container, slot);
            } else {
                // It stays out of its group, and is compiled only to find further errors.
                clashes++;
                attempt(info.origin(), info.name(), () -> {
                    throw new IllegalArgumentException(clash);
                });
            }
        }
        if (path != null) {
            uses.computeIfAbsent(slot, key -> new ArrayList<>()).add(path);
        }
        return slot;
    }
}
