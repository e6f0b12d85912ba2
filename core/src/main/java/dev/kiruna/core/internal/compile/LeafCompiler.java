package dev.kiruna.core.internal.compile;

import dev.kiruna.core.PacketType;
import dev.kiruna.core.ValueType;
import dev.kiruna.core.internal.bits.FieldImage;
import dev.kiruna.core.internal.bits.NumberSet;
import dev.kiruna.core.internal.calibrate.ValueEncoder;
import dev.kiruna.core.internal.checksum.Algorithm;
import dev.kiruna.core.internal.checksum.Checksum;
import dev.kiruna.core.internal.eval.Expectations;
import dev.kiruna.core.internal.expr.Expr;
import dev.kiruna.core.internal.model.Curve;
import dev.kiruna.core.internal.model.Fill;
import dev.kiruna.core.internal.model.Item;
import dev.kiruna.core.internal.model.Meaning;
import dev.kiruna.core.internal.model.Table;
import dev.kiruna.core.internal.model.ValueSet;
import dev.kiruna.core.internal.plan.Cursor;
import dev.kiruna.core.internal.plan.Leaf;
import dev.kiruna.core.internal.plan.Linker;
import dev.kiruna.core.internal.plan.NumberLeaf;
import dev.kiruna.core.internal.plan.OctetsLeaf;
import dev.kiruna.core.internal.plan.Slot;
import dev.kiruna.core.internal.plan.Term;
import dev.kiruna.core.internal.plan.TimeLeaf;
import dev.kiruna.core.internal.plan.ValueBounds;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Compiles the expressions and curves of one plan's leaves. One leaf's may need another's first, so each stage is done
 * on demand, which also finds cycles.
 */
final class LeafCompiler {
    /** What can be needed of a leaf; each stage needs those before it. */
    enum Stage {
        RAW,
        CURVE,
        VALIDITY
    }

    /** Bounds the work and the stack of one evaluation: parameters derived from each other can double it at each step. */
    private static final int MAX_WEIGHT = 20_000;

    private static final Stage[] STAGES = Stage.values();
    private static final int MAX_DEPTH = 64;
    private static final int IN_PROGRESS = -1;
    private static final int FAILED = -2;

    final Compilation shared;

    /** The weight of each stage that is done. */
    private final Map<Leaf, int[]> progress = new IdentityHashMap<>();

    /** The first stage of a leaf that depends on an earlier packet, where one does. */
    private final Map<Leaf, Stage> recalling = new IdentityHashMap<>(2);

    /** Null where it serves rules. */
    final @Nullable ReferenceCompiler references;

    private final boolean finished;
    private int depth;

    /** Without references it serves rules, which are compiled after their plan. */
    LeafCompiler(Compilation shared, @Nullable ReferenceCompiler references) {
        this.shared = shared;
        this.references = references;
        this.finished = references == null;
    }

    @Nullable
    Table table(String name) {
        return shared.tables.get(name);
    }

    /** For a leaf's own expressions, which can use any parameter. */
    private TermCompiler terms(Leaf leaf) {
        return new TermCompiler(this, Objects.requireNonNull(leaf.slot.parent()), Integer.MAX_VALUE, null);
    }

    /** Does a stage of all of a parameter's variants, and returns the greatest weight. */
    int need(Slot slot, Stage stage) {
        int weight = 1;
        for (int i = 0; !finished && i < slot.leaves().size(); i++) {
            weight = Math.max(weight, need(slot.leaves().get(i), stage));
        }
        return weight;
    }

    /** Whether a stage that is done depends on an earlier packet. */
    boolean recalls(Slot slot, Stage stage) {
        for (Leaf leaf : slot.leaves()) {
            Stage first = recalling.get(leaf);
            if (first != null && first.compareTo(stage) <= 0) {
                return true;
            }
        }
        return false;
    }

    /** Whether a derived parameter's type is still being worked out, or could not be. */
    boolean isUntyped(Slot slot) {
        for (Leaf leaf : slot.leaves()) {
            int[] weights = progress.get(leaf);
            if (weights != null && (weights[0] == IN_PROGRESS || weights[0] == FAILED)) {
                return true;
            }
        }
        return false;
    }

    private int need(Leaf leaf, Stage stage) {
        int[] weights = progress.get(leaf);
        if (weights == null) {
            weights = new int[STAGES.length];
            progress.put(leaf, weights);
        }
        int at = stage.ordinal();
        if (weights[at] == IN_PROGRESS) {
            throw new IllegalArgumentException(leaf.slot + " depends on itself");
        }
        if (weights[at] == 0) {
            int before = at == 0 ? 1 : need(leaf, STAGES[at - 1]);
            if (depth < MAX_DEPTH && isBlank(leaf, stage)) {
                weights[at] = before;
                return before;
            }
            weights[at] = IN_PROGRESS;
            depth++;
            int weight = 0;
            try {
                TermCompiler terms = terms(leaf).acrossPackets();
                if (depth <= MAX_DEPTH) {
                    compile(leaf, stage, terms);
                }
                if (terms.recalled()) {
                    recalling.putIfAbsent(leaf, stage);
                }
                if (depth > MAX_DEPTH || before + terms.weight() > MAX_WEIGHT) {
                    throw new IllegalArgumentException(leaf.slot + " depends on too much: at most " + MAX_WEIGHT
                            + " terms, through " + MAX_DEPTH + " parameters that come after it");
                }
                weight = before + (int) terms.weight();
                terms.tally().keepAs(leaf.slot, stage);
            } finally {
                depth--;
                // A failure is reported once, where it was first met.
                weights[at] = weight == 0 ? FAILED : weight;
            }
        }
        return Math.max(weights[at], 1);
    }

    /** Whether a stage has nothing to compile, as most have. */
    private static boolean isBlank(Leaf leaf, Stage stage) {
        if (stage == Stage.RAW) {
            return leaf.item instanceof Item.Field;
        }
        return stage == Stage.CURVE
                ? leaf.meaning.curve().unnamed() instanceof Curve.Identity
                : leaf.meaning.validWhen() == null;
    }

    private void compile(Leaf leaf, Stage stage, TermCompiler terms) {
        if (stage == Stage.RAW && leaf.item instanceof Item.Derived derived) {
            Term term = terms.number(derived.expr());
            ValueType rawType = derived.unsigned()
                    ? ValueType.UNSIGNED
                    : ValueType.valueOf(term.type().name());
            Linker.derive((NumberLeaf) leaf, term, terms.inputs(), rawType);
        } else if (stage == Stage.RAW && leaf.item instanceof Item.DerivedTime time) {
            Linker.derive(
                    (TimeLeaf) leaf, time.counts().stream().map(terms::number).toArray(Term[]::new));
        } else if (stage == Stage.CURVE && leaf instanceof NumberLeaf number) {
            Linker.calibrate(number, shared.curves.compile(leaf.meaning.curve(), number, terms));
        } else if (stage == Stage.VALIDITY && leaf.meaning.validWhen() != null) {
            Expr condition = leaf.meaning.validWhen();
            Expr assumed = condition instanceof Expr.Call call
                            && call.function().equals("assumed")
                            && call.arguments().size() == 1
                    ? call.arguments().get(0)
                    : null;
            Linker.validWhen(leaf, terms.number(assumed == null ? condition : assumed), assumed != null);
        }
    }

    /** Compiles all that is left of a leaf. */
    void finish(Leaf leaf, PacketType.Kind kind) {
        need(leaf, Stage.VALIDITY);
        Meaning meaning = leaf.meaning;
        if (kind == PacketType.Kind.TELEMETRY
                && (!meaning.range().isEmpty() || !meaning.allowed().isEmpty())
                && shared.isSharedWithCommands(leaf)) {
            // What a unit accepts does not bind what it reports.
            meaning = meaning.withBounds(ValueSet.EMPTY, List.of());
        }
        boolean numerical = !meaning.range().isEmpty() || !meaning.limits().isEmpty();
        if (leaf instanceof NumberLeaf number) {
            Linker.bound(
                    leaf,
                    meaning.notAvailable().isEmpty() ? null : number.rawSet(meaning.notAvailable()),
                    numerical || !meaning.allowed().isEmpty()
                            ? new ValueBounds(number, meaning, terms(leaf).acrossPackets()::number)
                            : null);
        } else if (numerical
                || !(meaning.curve().unnamed() instanceof Curve.Identity)
                || (leaf instanceof TimeLeaf
                        ? !meaning.allowed().isEmpty()
                        : !meaning.notAvailable().isEmpty())) {
            throw new IllegalArgumentException("a time, string or block of bytes takes no curve, range or limits");
        } else if (leaf instanceof OctetsLeaf octets) {
            Linker.bound(leaf, null, meaning.allowed().isEmpty() ? null : new ValueBounds(octets));
        } else if (!meaning.notAvailable().isEmpty()) {
            Linker.bound(leaf, NumberSet.ofIntegers(meaning.notAvailable(), true), null);
        }
        fill(leaf);
    }

    private void fill(Leaf leaf) {
        Fill fill = leaf.fill();
        if (fill instanceof Fill.Constant constant) {
            FieldImage image = ValueEncoder.encode(leaf, new Cursor(), constant.value(), !(leaf instanceof OctetsLeaf));
            Linker.expect(new Expectations.Constant(leaf, constant, image));
        } else if (fill instanceof Fill.Default given) {
            checkDefault(leaf, given.value(), given.raw());
        } else if (!(fill instanceof Fill.Required) && !(leaf instanceof NumberLeaf)) {
            throw new IllegalArgumentException("only a number can be computed or be a checksum");
        } else if (fill instanceof Fill.Computed computed) {
            OctetsLeaf text = leaf.octets();
            if (text != null && (text.size() == null || text.size().term() != null)) {
                throw new IllegalArgumentException("a computed number that is stored as text needs a fixed size");
            }
            TermCompiler terms = terms(leaf);
            Term term = terms.number(computed.expr());
            Linker.expect(new Expectations.Computed((NumberLeaf) leaf, computed, term, !terms.usedPacket()));
        } else if (fill instanceof Fill.Checksum sum) {
            Checksum checksum = shared.checksums.computeIfAbsent(sum.algorithm(), Algorithm::compile);
            Linker.expect(new Expectations.Sum((NumberLeaf) leaf, sum, checksum, terms(leaf)::number));
        }
    }

    private static void checkDefault(Leaf leaf, Object value, boolean raw) {
        if (value instanceof List<?> values && !leaf.slot.scope().isRoot()) {
            values.forEach(element -> checkDefault(leaf, Objects.requireNonNull(element), raw));
        } else if (raw
                || !(leaf instanceof NumberLeaf number)
                || number.calibration().standsAlone()) {
            try {
                ValueEncoder.encode(leaf, new Cursor(), value, raw);
            } catch (IllegalArgumentException e) {
                throw new IllegalArgumentException("its default is wrong: " + e.getMessage(), e);
            }
        }
    }
}
