package dev.kiruna.core.internal.plan;

import dev.kiruna.core.ColumnBatch;
import dev.kiruna.core.DoubleHandle;
import dev.kiruna.core.Explanation;
import dev.kiruna.core.LongHandle;
import dev.kiruna.core.PacketBuilder;
import dev.kiruna.core.PacketType;
import dev.kiruna.core.Parameter;
import dev.kiruna.core.StringHandle;
import dev.kiruna.core.ValueType;
import dev.kiruna.core.internal.column.Batch;
import dev.kiruna.core.internal.model.Definition;
import dev.kiruna.core.internal.model.Fill;
import dev.kiruna.core.internal.model.Framing;
import dev.kiruna.core.internal.model.Item;
import dev.kiruna.core.internal.model.Schema;
import dev.kiruna.core.internal.write.Builder;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** A compiled definition, which serves reading, writing, validating and explaining alike. Thread-safe. */
public final class Plan implements PacketType {
    private static final int STRONG_CHECKSUM_BITS = 16;

    public final Slot root;
    public final Node.Block body;
    public final Identity identity;

    /** In the order of their definition. */
    public final List<Leaf> leaves;

    /** Bytes, {@link Definition#OPEN} or {@link Definition#EXACT}. */
    public final int statedLength;

    /** Whether a choice, a position or the padding of a stride depends on the packet's length. */
    public final boolean hidesLength;

    final int scopeCount;
    public final boolean isStatic;

    /** The expectations whose mismatch is damage. */
    final Expectation[] checks;

    /** Made from the first packet. Threads may race for it: all its fields are final, and any one will do. */
    @Nullable
    Template template;

    /** Its database, from when that is complete. */
    private volatile @Nullable Catalog catalog;

    private final Definition definition;
    private final Schema schema;
    private final int index;
    private final @Nullable Slot time;
    private final boolean hasChecksum;
    private final boolean isSealed;
    private final int fixedBytes;

    Plan(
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
        statedLength = definition.statedLength();
        hidesLength = !isStatic && body.all().anyMatch(Plan::hidesLength);
        fixedBytes = body.bitLength < 0 ? -1 : (body.bitLength + 7) / 8;
        List<Expectation> strict = new ArrayList<>();
        boolean summed = false;
        for (Leaf leaf : leaves) {
            Expectation check = leaf.expectation;
            if (check != null && !check.lenient) {
                strict.add(check);
                summed |= check instanceof Expectation.Sum sum && sum.isUnconditional();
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
        return node instanceof Node.Branch branch && branch.usesLength
                || node instanceof Node.Seek seek && seek.bits.usesLength
                || node instanceof Node.Array array
                        && array.strideBits != 0
                        && (array.count == null || array.count.usesLength);
    }

    public Definition definition() {
        return definition;
    }

    @Override
    public List<String> warnings() {
        return catalog().schemas().get(0).caveats().about(definition);
    }

    void join(Catalog owner) {
        catalog = owner;
    }

    /** The database that defines it. */
    public Catalog catalog() {
        return Objects.requireNonNull(catalog);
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

    boolean descendsFrom(Plan other) {
        for (Definition base = definition.base(); base != null; base = base.base()) {
            if (base.name().equals(other.name())) {
                return true;
            }
        }
        return false;
    }

    /** The stored number that every packet holds at exactly these bits, if there is one. */
    public @Nullable NumberLeaf numberAt(int bitOffset, int bits) {
        for (Leaf leaf : leaves) {
            if (leaf.slot.fixed instanceof NumberLeaf number && leaf.bitOffset == bitOffset && leaf.bitLength == bits) {
                return number;
            }
        }
        return null;
    }

    /** Whether it starts with the primary header of a space packet. */
    public boolean isSpacePacket() {
        return Framing.anySpacePacket(framings())
                && numberAt(32, 16) != null
                && (numberAt(5, 11) != null || numberAt(18, 14) != null);
    }

    /** The framings of its database that apply to its kind. */
    public List<Framing> framings() {
        return schema.framings().stream()
                .filter(framing -> framing.frames(kind()))
                .toList();
    }

    @Override
    public String name() {
        return definition.name();
    }

    @Override
    public String description() {
        return definition.info().doc();
    }

    @Override
    public Kind kind() {
        return definition.kind();
    }

    @Override
    public OptionalInt byteLength() {
        int bytes = statedLength > 0 ? statedLength : fixedBytes;
        return bytes < 0 ? OptionalInt.empty() : OptionalInt.of(bytes);
    }

    @Override
    public List<Parameter> parameters() {
        return root.children();
    }

    @Override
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
    public LongHandle longHandle(String path) {
        return handle(
                path, false, "integers", ValueType.TIME, ValueType.INTEGER, ValueType.UNSIGNED, ValueType.BOOLEAN);
    }

    @Override
    public LongHandle rawLongHandle(String path) {
        return handle(path, true, "integers", ValueType.INTEGER, ValueType.UNSIGNED, ValueType.BOOLEAN);
    }

    @Override
    public DoubleHandle doubleHandle(String path) {
        return handle(path, false, "numbers", ValueType.INTEGER, ValueType.UNSIGNED, ValueType.REAL);
    }

    @Override
    public StringHandle stringHandle(String path) {
        return handle(path, false, "labels or texts", ValueType.LABEL, ValueType.TEXT);
    }

    private FieldHandle handle(String path, boolean raw, String wanted, ValueType... types) {
        Slot slot = parameter(path).innermost();
        ValueType type = raw ? slot.rawType() : slot.type();
        if (!List.of(types).contains(type)) {
            throw new IllegalArgumentException("the " + (raw ? "raw " : "") + "values of " + path + " in " + name()
                    + " are of type " + type + ", not " + wanted);
        }
        return new FieldHandle(this, slot, raw);
    }

    @Override
    public View newView() {
        return new View(this);
    }

    @Override
    public Explanation explain(byte[] bytes) {
        return Trace.of(newView(), List.of(), bytes);
    }

    @Override
    public ColumnBatch newBatch(int capacity, List<Parameter> parameters) {
        return new Batch(this, capacity, parameters);
    }

    @Override
    public PacketBuilder newBuilder() {
        return new Builder(this);
    }

    @Override
    public String toString() {
        return name();
    }
}
