package dev.kiruna.core.internal.plan;

import dev.kiruna.core.ValueType;
import dev.kiruna.core.internal.bits.NumberSet;
import dev.kiruna.core.internal.time.ClockCurve;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Sets what a node or slot cannot be given when it is made, since expressions and the parameters that they read refer to
 * each other. Only the compiler uses it, and only before it makes the {@link Plan}.
 */
public final class Linker {
    private Linker() {}

    public static void addMember(Slot container, Slot member) {
        member.position = container.members().size();
        container.add(member);
    }

    public static void addVariant(Leaf leaf) {
        Leaf[] leaves = leaf.slot.leaves.toArray(new Leaf[leaf.variant]);
        leaves[leaf.variant - 1] = leaf;
        leaf.slot.leaves = List.of(leaves);
    }

    public static void label(Slot slot, List<String> labels) {
        slot.labels = labels;
    }

    /** The count of an array, the bits of a seek, or the size of the bytes in which a leaf is stored. */
    public static void measure(Node node, Node.Amount amount) {
        if (node instanceof Node.Array array) {
            array.count = amount;
        } else if (node instanceof Node.Seek seek) {
            seek.bits = amount;
        } else {
            Objects.requireNonNull(node.octets()).size = amount;
        }
    }

    public static void decide(Node.Branch branch, Node.Branch.Decision decision) {
        branch.decision = decision;
    }

    public static void derive(NumberLeaf leaf, Term derivation, List<Slot> inputs, ValueType rawType) {
        leaf.derivation = derivation;
        leaf.inputs = inputs;
        leaf.setRawType(rawType);
    }

    public static void derive(TimeLeaf leaf, Term[] counts) {
        leaf.derivations = counts;
    }

    public static void calibrate(NumberLeaf leaf, Calibration calibration) {
        leaf.calibration = calibration;
    }

    public static void validWhen(Leaf leaf, Term condition, boolean assumed) {
        leaf.validWhen = condition;
        leaf.assumesValidity = assumed;
    }

    public static void bound(Leaf leaf, @Nullable NumberSet notAvailable, @Nullable ValueBounds bounds) {
        leaf.notAvailable = notAvailable;
        leaf.bounds = bounds;
    }

    public static void expect(Expectation expectation) {
        expectation.leaf.expectation = expectation;
    }

    public static void place(Node node, long bitOffset, long bitLength) {
        node.bitOffset = (int) bitOffset;
        node.bitLength = (int) bitLength;
    }

    /** Notes that every packet holds the leaf at its place. */
    public static void fix(Leaf leaf) {
        leaf.slot.fixed = leaf;
    }

    public static void correlate(TimeLeaf leaf, ClockCurve correlation) {
        leaf.correlation = correlation;
        leaf.base = leaf.base.withoutEpoch();
    }

    public static void startStrip(Node first, Strip strip) {
        first.strip = strip;
    }

    public static void placeInStrip(Slot slot, Strip strip, int bitOffset, int bits) {
        slot.strip = strip;
        slot.stripCell = Objects.requireNonNull(strip.lead()).cell;
        slot.bitInStrip = bitOffset;
        slot.bitsInStrip = bits;
    }

    public static void markOptional(Slot slot) {
        slot.optional = true;
    }
}
