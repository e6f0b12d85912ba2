package dev.kiruna.core.internal.read;

import dev.kiruna.core.DoubleHandle;
import dev.kiruna.core.Handle;
import dev.kiruna.core.LongHandle;
import dev.kiruna.core.Packet;
import dev.kiruna.core.PacketType;
import dev.kiruna.core.PacketView;
import dev.kiruna.core.StringHandle;
import dev.kiruna.core.ValueStatus;
import dev.kiruna.core.internal.bits.Memory;
import dev.kiruna.core.internal.calibrate.Calibrations;
import dev.kiruna.core.internal.identify.Favourites;
import dev.kiruna.core.internal.identify.PlanIndex;
import dev.kiruna.core.internal.identify.PlanSet;
import dev.kiruna.core.internal.identify.PlannedType;
import dev.kiruna.core.internal.identify.Selector;
import dev.kiruna.core.internal.identify.Template;
import dev.kiruna.core.internal.plan.Calibration;
import dev.kiruna.core.internal.plan.Cursor;
import dev.kiruna.core.internal.plan.ElementScope;
import dev.kiruna.core.internal.plan.Leaf;
import dev.kiruna.core.internal.plan.Plan;
import dev.kiruna.core.internal.plan.Slot;
import dev.kiruna.core.internal.plan.TimeLeaf;
import dev.kiruna.core.internal.time.TimeBase;
import dev.kiruna.core.time.Timestamp;
import io.netty.buffer.ByteBuf;
import java.nio.ByteBuffer;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The zero-copy view. A packet that is not decoded costs no message until {@link #problem()} asks for it. */
public final class View implements PacketView {
    private final Cursor cursor = new Cursor();
    private final Memory memory = cursor.memory;
    private final Selector selector = new Selector(cursor);
    private final PlanIndex[] indices;
    private final Favourites favourites;

    /** The plan of every packet, where the view does not identify. */
    private final @Nullable PlannedType only;

    /** The last packet's plan, if it was decoded. */
    private @Nullable PlannedType decoded;

    /** The template that the last packet passed, if it did. */
    private @Nullable Template passed;

    /** Whether the cursor has yet to be given that packet's layout, which many readers never need. */
    private boolean layoutOwed;

    /** These describe a packet that passed no template. */
    private @Nullable PlannedType damaged;

    private @Nullable PlannedType rival;
    private Selector.Fit fit = Selector.Fit.SOUND;
    private int leftover;

    /** A view that identifies among the packets of a kind, or among all for null. */
    public View(PlanSet database, PacketType.@Nullable Kind kind) {
        this.indices = database.indices(kind);
        this.favourites = indices[0].favourites();
        this.only = null;
    }

    public View(PlannedType only) {
        this.indices = new PlanIndex[0];
        this.favourites = Favourites.only(only);
        this.only = only;
    }

    @Override
    public Result wrap(byte[] bytes, int offset, int byteLength) {
        memory.point(bytes, offset, byteLength);
        return identify();
    }

    @Override
    public Result wrap(ByteBuffer buffer, int index, int byteLength) {
        memory.point(buffer, index, byteLength);
        return identify();
    }

    @Override
    public Result wrap(ByteBuf buffer, int index, int byteLength) {
        memory.point(buffer, index, byteLength);
        return identify();
    }

    private Result identify() {
        cursor.forget();
        int candidate = favourites.find(memory);
        PlannedType type = favourites.type(candidate);
        Template template = favourites.template(candidate);
        if (type == null || template == null || !template.isComplete) {
            return search();
        }
        if (!template.fits(memory)) {
            return layOut(type, template);
        }
        if (passed != template) {
            passed = template;
            decoded = type;
            leftover = 0;
            layoutOwed = true;
        } else if (template.layout == null) {
            layoutOwed = true;
        }
        return template.checks.length == 0 || passesChecks(template) ? Result.DECODED : search();
    }

    private boolean passesChecks(Template template) {
        cursor();
        return selector.passes(template.checks);
    }

    /** The way of a packet that must be walked, or has bytes left over. */
    private Result layOut(PlannedType type, Template template) {
        if (!selector.confirms(type.plan, template)) {
            return search();
        }
        passed = null;
        layoutOwed = false;
        decoded = type;
        leftover = selector.leftoverBytes(type.plan);
        return Result.DECODED;
    }

    /** The cursor, with the packet laid out as far as it goes. */
    public Cursor cursor() {
        if (layoutOwed) {
            layoutOwed = false;
            selector.lay(type().plan, passed);
        }
        return cursor;
    }

    public Memory memory() {
        return memory;
    }

    /** Whether the packet has just the bytes of a fixed, counted or nested layout. */
    public boolean isRegular() {
        return passed != null;
    }

    private Result search() {
        passed = null;
        layoutOwed = false;
        decoded = null;
        damaged = null;
        rival = null;
        PlannedType type = only;
        for (int i = 0; type == null && i < indices.length; i++) {
            type = selector.select(indices[i]);
            rival = selector.rival();
        }
        if (type == null) {
            return Result.UNKNOWN;
        }
        fit = selector.check(type);
        if (rival != null || fit != Selector.Fit.SOUND) {
            damaged = type;
            return rival != null ? Result.AMBIGUOUS : Result.DAMAGED;
        }
        decoded = type;
        leftover = selector.leftoverBytes(type.plan);
        return Result.DECODED;
    }

    /**
     * How many of the packets at equal distances in an array would be decoded just as the last one was, by a check that is
     * faster than wrapping each; it may say fewer. They must have its length and its first two bytes.
     */
    public int countAlike(byte[] bytes, int first, int stride, int count) {
        Template template = passed;
        return template == null ? 0 : template.countAlike(bytes, first, stride, count);
    }

    /** The matching definition, also where the packet is damaged; null where it is unknown or ambiguous. */
    public @Nullable PlannedType matched() {
        return decoded != null ? decoded : rival == null ? damaged : null;
    }

    /** The plan of that definition. */
    public @Nullable Plan plan() {
        PlannedType type = matched();
        return type == null ? null : type.plan;
    }

    /** The bytes after the last item of a packet that has a {@link #plan()}, also where they make it damaged. */
    public int spareBytes() {
        return decoded != null ? leftover : selector.spareBytes();
    }

    @Override
    public String problem() {
        if (decoded != null) {
            return "";
        }
        if (damaged == null) {
            return "no definition matches the packet";
        }
        return rival != null
                ? "the packet matches " + damaged + " and " + rival + " equally well"
                : damaged + ": " + selector.problem(damaged.plan, fit);
    }

    @Override
    public PlannedType type() {
        PlannedType type = decoded;
        if (type == null) {
            throw new IllegalStateException("the view holds no decoded packet: " + problem());
        }
        return type;
    }

    @Override
    public int byteLength() {
        return memory.length();
    }

    @Override
    public int leftoverBytes() {
        type();
        return leftover;
    }

    @Override
    public Optional<Timestamp> time() {
        return time(type().plan, cursor());
    }

    static Optional<Timestamp> time(Plan plan, Cursor cursor) {
        Slot slot = plan.timeParameter();
        Leaf leaf = slot == null ? null : cursor.leaf(slot);
        return leaf instanceof TimeLeaf time && time.read(cursor).hasValue()
                ? Optional.ofNullable(time.value(cursor))
                : Optional.empty();
    }

    private FieldHandle own(Handle handle) {
        if (handle instanceof FieldHandle field && field.type == decoded) {
            return field;
        }
        throw new IllegalArgumentException("the handle on " + handle.parameter().name() + " is not one of " + type());
    }

    private Slot scalar(FieldHandle handle) {
        if (!handle.slot.scope().isRoot()) {
            throw new IllegalArgumentException(handle.slot + " is in an array; give an index");
        }
        return handle.slot;
    }

    private Slot element(FieldHandle handle, int index) {
        ElementScope scope = handle.slot.scope();
        cursor().select(scope, Objects.checkIndex(index, cursor.size(scope)));
        return handle.slot;
    }

    @Override
    public int count(Handle handle) {
        return cursor().size(own(handle).slot.scope());
    }

    @Override
    public ValueStatus status(Handle handle) {
        return status(scalar(own(handle)));
    }

    @Override
    public ValueStatus status(Handle handle, int index) {
        return status(element(own(handle), index));
    }

    private ValueStatus status(Slot slot) {
        Leaf leaf = cursor().leaf(slot);
        return leaf == null ? ValueStatus.ABSENT : leaf.status(cursor);
    }

    @Override
    public long getLong(LongHandle handle) {
        FieldHandle field = own(handle).in(memory);
        return field.path == FieldHandle.Path.INTEGER ? field.read(memory) : readLong(field);
    }

    private long readLong(FieldHandle field) {
        FixedTime time = field.time;
        long nanos = time == null ? TimeBase.INVALID : time.nanos(memory, cursor.registers.counts(time.counts()));
        return nanos != TimeBase.INVALID ? nanos : readLong(scalar(field), field.raw);
    }

    @Override
    public long getLong(LongHandle handle, int index) {
        FieldHandle field = own(handle);
        return readLong(element(field, index), field.raw);
    }

    private long readLong(Slot slot, boolean raw) {
        Leaf leaf = cursor().leaf(slot);
        ValueStatus status = leaf == null ? ValueStatus.ABSENT : leaf.read(cursor);
        if (raw ? leaf instanceof TimeLeaf || (leaf != null && cursor.registers.hasRaw()) : status.hasValue()) {
            return raw ? cursor.registers.rawLong() : cursor.registers.engLong();
        }
        throw new NoSuchElementException(cursor.path(slot) + " has no value: " + status.reason());
    }

    @Override
    public double getDouble(DoubleHandle handle) {
        FieldHandle field = own(handle).in(memory);
        FieldHandle.Path path = field.path;
        if (path == FieldHandle.Path.NONE) {
            return field.inContext ? readInContext(field) : readDouble(scalar(field));
        }
        long bits = field.read(memory);
        double x = path == FieldHandle.Path.INTEGER
                ? (double) bits
                : path == FieldHandle.Path.FLOAT ? Float.intBitsToFloat((int) bits) : Double.longBitsToDouble(bits);
        Calibration curve = field.curve;
        if (curve == null) {
            return x;
        }
        double value = curve.apply(cursor, bits, x);
        return Calibration.isOutside(x, value) ? Double.NaN : value;
    }

    @Override
    public double getDouble(DoubleHandle handle, int index) {
        return readDouble(element(own(handle), index));
    }

    private double readInContext(FieldHandle field) {
        long bits = field.read(memory);
        double value = Objects.requireNonNull(field.curve).apply(cursor(), bits, (double) bits);
        return Double.isFinite(value) ? value : readDouble(field.slot);
    }

    private double readDouble(Slot slot) {
        Leaf leaf = cursor().leaf(slot);
        return leaf != null && leaf.read(cursor).hasValue() ? cursor.registers.engDouble() : Double.NaN;
    }

    @Override
    public @Nullable String getString(StringHandle handle) {
        FieldHandle field = own(handle).in(memory);
        @Nullable String[] labels = field.labels;
        if (labels != null) {
            return labels[(int) field.read(memory)];
        }
        if (field.path == FieldHandle.Path.INTEGER && field.curve instanceof Calibrations.Labelled labelled) {
            int index = labelled.index(field.read(memory));
            return index < 0 ? null : field.slot.labels().get(index);
        }
        return readString(scalar(field));
    }

    @Override
    public @Nullable String getString(StringHandle handle, int index) {
        return readString(element(own(handle), index));
    }

    private @Nullable String readString(Slot slot) {
        Leaf leaf = cursor().leaf(slot);
        return leaf != null && leaf.read(cursor) == ValueStatus.OK ? (String) leaf.value(cursor) : null;
    }

    @Override
    public Packet toPacket() {
        return new PacketCopy(type(), cursor(), time());
    }
}
