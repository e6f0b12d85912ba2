package dev.kiruna.core.internal.plan;

import dev.kiruna.core.PacketType;
import dev.kiruna.core.ValueType;
import dev.kiruna.core.internal.checksum.Algorithm;
import dev.kiruna.core.internal.checksum.Checksum;
import dev.kiruna.core.internal.model.Curve;
import dev.kiruna.core.internal.model.Fill;
import dev.kiruna.core.internal.model.Item;
import dev.kiruna.core.internal.model.Meaning;
import dev.kiruna.core.internal.model.Table;
import dev.kiruna.core.internal.model.ValueSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Compiles the expressions and curves of one plan's leaves. One leaf's may need another's first, so each stage is done
 * on demand, which also finds cycles.
 */
final class Resolver {
    /** What can be needed of a leaf; each stage needs those before it. */
    enum Stage {
        RAW,
        CURVE,
        VALIDITY
    }

    /** Bounds the work and the stack of one evaluation: parameters derived from each other can double it at each step. */
    private static final int MAX_WEIGHT = 20_000;

    private static final int MAX_DEPTH = 64;
    private static final int IN_PROGRESS = -1;

    final Curves curves;
    private final Compilation shared;

    /** The weight of each stage that is done. */
    private final Map<Leaf, int[]> progress = new IdentityHashMap<>();

    private final boolean finished;
    private int depth;

    /** A finished resolver serves rules, which are compiled after their plan. */
    Resolver(Compilation shared, boolean finished) {
        this.shared = shared;
        this.curves = shared.curves;
        this.finished = finished;
    }

    @Nullable
    Table table(String name) {
        return shared.tables.get(name);
    }

    /** For a leaf's own expressions, which can use any parameter. */
    private Terms terms(Leaf leaf) {
        return new Terms(this, Objects.requireNonNull(leaf.slot.parent), Integer.MAX_VALUE, null);
    }

    /** Does a stage of all of a parameter's variants, and returns the greatest weight. */
    int need(Slot slot, Stage stage) {
        int weight = 1;
        for (int i = 0; !finished && i < slot.leaves.size(); i++) {
            weight = Math.max(weight, need(slot.leaves.get(i), stage));
        }
        return weight;
    }

    private int need(Leaf leaf, Stage stage) {
        int[] weights = progress.computeIfAbsent(leaf, key -> new int[3]);
        int at = stage.ordinal();
        if (weights[at] == IN_PROGRESS) {
            throw new IllegalArgumentException(leaf.slot + " depends on itself");
        }
        if (weights[at] == 0) {
            int before = at == 0 ? 1 : need(leaf, Stage.values()[at - 1]);
            weights[at] = IN_PROGRESS;
            depth++;
            int weight = 0;
            try {
                Terms terms = terms(leaf);
                if (depth <= MAX_DEPTH) {
                    compile(leaf, stage, terms);
                }
                if (depth > MAX_DEPTH || before + terms.weight() > MAX_WEIGHT) {
                    throw new IllegalArgumentException(leaf.slot + " depends on too much: at most " + MAX_WEIGHT
                            + " terms, through " + MAX_DEPTH + " parameters that come after it");
                }
                weight = before + (int) terms.weight();
            } finally {
                depth--;
                // A failure is reported once, where it was first met.
                weights[at] = Math.max(weight, 1);
            }
        }
        return weights[at];
    }

    private void compile(Leaf leaf, Stage stage, Terms terms) {
        if (stage == Stage.RAW && leaf.item instanceof Item.Derived derived) {
            NumberLeaf number = (NumberLeaf) leaf;
            number.derivation = terms.number(derived.expr());
            number.inputs = terms.inputs();
            number.setRawType(
                    derived.unsigned() ? ValueType.UNSIGNED : ValueType.valueOf(number.derivation.type.name()));
        } else if (stage == Stage.RAW && leaf.item instanceof Item.DerivedTime time) {
            ((TimeLeaf) leaf).derivations =
                    time.counts().stream().map(terms::number).toArray(Term[]::new);
        } else if (stage == Stage.CURVE && leaf instanceof NumberLeaf number) {
            number.calibration = curves.compile(leaf.meaning.curve(), number, terms);
        } else if (stage == Stage.VALIDITY && leaf.meaning.validWhen() != null) {
            leaf.validWhen = terms.number(leaf.meaning.validWhen());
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
            meaning = new Meaning(
                    meaning.curve(),
                    meaning.unit(),
                    meaning.notAvailable(),
                    meaning.validWhen(),
                    meaning.limits(),
                    ValueSet.EMPTY,
                    List.of());
        }
        boolean numerical = !meaning.range().isEmpty() || !meaning.limits().isEmpty();
        if (leaf instanceof NumberLeaf number) {
            leaf.notAvailable = meaning.notAvailable().isEmpty() ? null : number.rawSet(meaning.notAvailable());
            leaf.bounds = numerical || !meaning.allowed().isEmpty() ? new Bounds(number, meaning, terms(leaf)) : null;
        } else if (numerical
                || !(meaning.curve().unnamed() instanceof Curve.Identity)
                || (leaf instanceof TimeLeaf
                        ? !meaning.allowed().isEmpty()
                        : !meaning.notAvailable().isEmpty())) {
            throw new IllegalArgumentException("a time, string or block of bytes takes no curve, range or limits");
        } else if (leaf instanceof OctetsLeaf octets) {
            leaf.bounds = meaning.allowed().isEmpty() ? null : new Bounds(octets);
        } else if (!meaning.notAvailable().isEmpty()) {
            leaf.notAvailable = NumberSet.ofIntegers(meaning.notAvailable(), true);
        }
        fill(leaf);
    }

    private void fill(Leaf leaf) {
        Fill fill = leaf.fill();
        if (fill instanceof Fill.Constant constant) {
            leaf.expectation = new Expectation.Constant(leaf, constant);
        } else if (fill instanceof Fill.Default given) {
            checkDefault(leaf, given.value(), given.raw());
        } else if (!(fill instanceof Fill.Required) && !(leaf instanceof NumberLeaf)) {
            throw new IllegalArgumentException("only a number can be computed or be a checksum");
        } else if (fill instanceof Fill.Computed computed) {
            OctetsLeaf text = leaf.octets();
            if (text != null && (text.size == null || text.size.term != null)) {
                throw new IllegalArgumentException("a computed number that is stored as text needs a fixed size");
            }
            leaf.expectation = new Expectation.Computed((NumberLeaf) leaf, computed, terms(leaf));
        } else if (fill instanceof Fill.Checksum sum) {
            Checksum checksum = shared.checksums.computeIfAbsent(sum.algorithm(), Algorithm::compile);
            leaf.expectation = new Expectation.Sum((NumberLeaf) leaf, sum, checksum, terms(leaf));
        }
    }

    private static void checkDefault(Leaf leaf, Object value, boolean raw) {
        if (value instanceof List<?> values && !leaf.slot.scope.isRoot()) {
            values.forEach(element -> checkDefault(leaf, Objects.requireNonNull(element), raw));
        } else if (raw || !(leaf instanceof NumberLeaf number) || number.calibration.standsAlone()) {
            try {
                Encoder.encode(leaf, new Cursor(), value, raw);
            } catch (IllegalArgumentException e) {
                throw new IllegalArgumentException("its default is wrong: " + e.getMessage(), e);
            }
        }
    }
}
