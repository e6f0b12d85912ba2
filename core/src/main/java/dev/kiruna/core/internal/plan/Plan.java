package dev.kiruna.core.internal.plan;

import dev.kiruna.core.PacketType;
import dev.kiruna.core.internal.model.Definition;
import dev.kiruna.core.internal.model.Fill;
import dev.kiruna.core.internal.model.Item;
import dev.kiruna.core.internal.model.Schema;
import dev.kiruna.core.internal.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** A compiled definition, which serves reading, writing, validating and explaining alike. Immutable. */
public final class Plan {
    private static final int STRONG_CHECKSUM_BITS = 16;

    public final Slot root;
    public final Node.Block body;
    public final Identity identity;
    public final HeaderFields header;

    /** In the order of their definition. */
    public final List<Leaf> leaves;

    /** Bytes, {@link Definition#OPEN} or {@link Definition#EXACT}. */
    public final int statedLength;

    /** Whether a choice, a position or the padding of a stride depends on the packet's length. */
    public final boolean hidesLength;

    final int scopeCount;
    public final boolean isStatic;

    /** The expectations whose mismatch is damage. */
    public final Expectation[] checks;

    private final Definition definition;
    private final Schema schema;
    private final int index;
    private final @Nullable Slot time;
    private final boolean hasChecksum;
    private final boolean isSealed;
    private final int fixedBytes;

    public Plan(
            Definition definition,
            Schema schema,
            int index,
            Slot root,
            Node.Block body,
            int scopeCount,
            boolean isStatic,
            List<Leaf> leaves,
            Identity identity,
            @Nullable Slot time) {
        this.definition = definition;
        this.schema = schema;
        this.index = index;
        this.root = root;
        this.body = body;
        this.scopeCount = scopeCount;
        this.isStatic = isStatic;
        this.leaves = List.copyOf(leaves);
        this.identity = identity;
        this.time = time;

        header = new HeaderFields(this.leaves, definition.kind(), schema.framings());
        statedLength = definition.statedLength();
        hidesLength = !isStatic && hidesLength(body);
        fixedBytes = body.bitLength < 0 ? -1 : (body.bitLength + 7) / 8;
        List<Expectation> strict = new ArrayList<>();
        boolean summed = false;
        for (Leaf leaf : leaves) {
            Expectation check = leaf.expectation;
            if (check != null && !check.lenient) {
                strict.add(check);
                summed |= check.isUnconditionalChecksum();
            }
        }
        checks = strict.toArray(new Expectation[0]);
        hasChecksum = summed;
        isSealed = summed && endsWithAStrongChecksum(body.item);
    }

    private static boolean endsWithAStrongChecksum(Item item) {
        if (item instanceof Item.Block block) {
            int last = block.items().size() - 1;
            while (last >= 0
                    && (block.items().get(last) instanceof Item.Derived
                            || block.items().get(last) instanceof Item.DerivedTime)) {
                last--;
            }
            return last >= 0 && endsWithAStrongChecksum(block.items().get(last));
        }
        return item instanceof Item.Field field
                && field.fill() instanceof Fill.Checksum checksum
                && checksum.over().isEmpty()
                && checksum.algorithm().bits() >= STRONG_CHECKSUM_BITS;
    }

    private static boolean hidesLength(Node node) {
        for (Node child : node.children()) {
            if (hidesLength(child)) {
                return true;
            }
        }
        return (node instanceof Node.Branch branch && branch.decision().usesLength())
                || (node instanceof Node.Seek seek && seek.bits().usesLength())
                || (node instanceof Node.Array array
                        && array.strideBits != 0
                        && (array.count == null || array.count.usesLength()));
    }

    public Definition definition() {
        return definition;
    }

    public Schema schema() {
        return schema;
    }

    /** Its position among its own database's plans. */
    public int index() {
        return index;
    }

    /** Whether a wrong checksum always makes the packet damaged. */
    public boolean hasChecksum() {
        return hasChecksum;
    }

    /** Whether it ends with a checksum over all of it, so long that a cut packet is unlikely to pass. */
    public boolean isSealed() {
        return isSealed;
    }

    /** Whether it states a length, or that it ends with its last item. */
    public boolean statesLength() {
        return statedLength != Definition.OPEN;
    }

    /** The bytes that its fields take, or -1 where they vary. */
    public int fixedBytes() {
        return fixedBytes;
    }

    /** The parameter that dates the packet. */
    public @Nullable Slot timeParameter() {
        return time;
    }

    /** The layout with its positions resolved, for lint, manuals and export. */
    public List<Outline> outline() {
        return Outline.of(body).children();
    }

    public boolean descendsFrom(Plan other) {
        for (Definition base = definition.base(); base != null; base = base.base()) {
            if (base.name().equals(other.name())) {
                return true;
            }
        }
        return false;
    }

    public String name() {
        return definition.name();
    }

    public PacketType.Kind kind() {
        return definition.kind();
    }

    public OptionalInt byteLength() {
        int bytes = statedLength > 0 ? statedLength : fixedBytes;
        return bytes < 0 ? OptionalInt.empty() : OptionalInt.of(bytes);
    }

    public Slot parameter(String path) {
        Slot slot = root.find(path);
        if (slot == null) {
            int dot = path.lastIndexOf('.');
            Slot group = dot < 0 ? null : root.find(path.substring(0, dot));
            throw new IllegalArgumentException(name() + " has no parameter " + path
                    + (group == null
                            ? Words.didYouMean(path, root.memberNames())
                            : Words.didYouMean(
                                    path.substring(dot + 1), group.innermost().memberNames())));
        }
        return slot;
    }

    @Override
    public String toString() {
        return name();
    }
}
