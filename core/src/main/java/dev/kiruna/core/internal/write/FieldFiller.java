package dev.kiruna.core.internal.write;

import dev.kiruna.core.internal.bits.Bits;
import dev.kiruna.core.internal.bits.FieldImage;
import dev.kiruna.core.internal.bits.NumberCodec;
import dev.kiruna.core.internal.bits.NumberSet;
import dev.kiruna.core.internal.calibrate.ValueEncoder;
import dev.kiruna.core.internal.eval.Expectations;
import dev.kiruna.core.internal.layout.Visit;
import dev.kiruna.core.internal.model.Fill;
import dev.kiruna.core.internal.model.Framing;
import dev.kiruna.core.internal.plan.Cursor;
import dev.kiruna.core.internal.plan.Environment;
import dev.kiruna.core.internal.plan.Identity;
import dev.kiruna.core.internal.plan.Leaf;
import dev.kiruna.core.internal.plan.NoValue;
import dev.kiruna.core.internal.plan.Node;
import dev.kiruna.core.internal.plan.NumberLeaf;
import dev.kiruna.core.internal.plan.OctetsLeaf;
import dev.kiruna.core.internal.plan.Plan;
import dev.kiruna.core.internal.plan.Slot;
import dev.kiruna.core.internal.text.GivenValues;
import dev.kiruna.core.internal.validate.FieldViolations;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Writes the fields of one build: what is given at once, and what depends on the rest of the packet at the end. */
final class FieldFiller {
    private record Waiting(Visit at, Leaf leaf, ValueSource.Given given, PacketCanvas.Hold hold) {}

    private final Plan plan;
    private final FieldDefaults defaults;
    private final Cursor cursor;
    private final PacketCanvas canvas;
    private final OpenFields open;
    private final boolean checked;
    private final Set<String> problems;

    /** Values whose curve depends on other fields. */
    private final List<Waiting> inContext = new ArrayList<>();

    private final List<Visit> computed = new ArrayList<>();

    FieldFiller(
            Plan plan,
            FieldDefaults defaults,
            Cursor cursor,
            PacketCanvas canvas,
            OpenFields open,
            boolean checked,
            Set<String> problems) {
        this.plan = plan;
        this.defaults = defaults;
        this.cursor = cursor;
        this.canvas = canvas;
        this.open = open;
        this.checked = checked;
        this.problems = problems;
    }

    /** The constant, key or default that stands for a value that is not given. */
    ValueSource.@Nullable Given unstated(Leaf leaf) {
        if (leaf.fill() instanceof Fill.Constant constant) {
            return new ValueSource.Given(constant.value(), !(leaf instanceof OctetsLeaf));
        }
        Identity.Match match = defaults.match(leaf);
        ValueSource.Given preset = defaults.of(leaf, cursor);
        return preset != null || match == null ? preset : FieldDefaults.first(match, leaf);
    }

    void write(Visit at, Leaf leaf, ValueSource.@Nullable Given given, boolean claims) {
        Identity.Match match = defaults.match(leaf);
        PacketCanvas.Hold hold =
                match != null || leaf.expectation() != null ? PacketCanvas.Hold.PINNED : PacketCanvas.Hold.SOFT;
        cursor.place(leaf.slot, leaf.variant, at.bitOffset(), at.bits());
        if (given != null) {
            put(at, leaf, given, claims ? PacketCanvas.Hold.CLAIMED : hold);
            return;
        }
        if (leaf == plan.header.openLength
                || (leaf.expectation() != null && !(leaf.expectation() instanceof Expectations.Constant))) {
            computed.add(at);
            open.add(at, leaf, OpenFields.Reason.LATER);
            return;
        }
        ValueSource.Given value = unstated(leaf);
        if (value == null) {
            OctetsLeaf octets = leaf.octets();
            if (at.bits() > 0
                    || (octets != null
                            && (octets.size() == null || (octets.size().term() != null && isOpen(octets.size()))))) {
                open.add(at, leaf, OpenFields.Reason.MISSING);
            }
        } else if (put(at, leaf, value, hold) && leaf.expectation() == null) {
            if (match == null) {
                open.add(at, leaf, OpenFields.Reason.DEFAULT);
            } else if (!match.test().holds(cursor)) {
                put(at, leaf, FieldDefaults.first(match, leaf), hold);
            }
        }
    }

    private boolean isOpen(Node.Amount size) {
        try {
            return size.of(cursor) != 0;
        } catch (NoValue none) {
            return true;
        }
    }

    private boolean put(Visit at, Leaf leaf, ValueSource.Given given, PacketCanvas.Hold hold) {
        try {
            FieldImage image = ValueEncoder.encode(leaf, cursor, given.value(), given.raw());
            if (checked && !given.raw() && leaf instanceof NumberLeaf number && !number.comparesRaw()) {
                image = withinRange(number, image, given.value());
                requireAvailable(number, image, given.value());
            }
            if (leaf instanceof NumberLeaf && !image.fits(at.bits())) {
                throw new IllegalArgumentException("its text does not fit its " + at.bits() / 8 + " bytes");
            }
            if (!canvas.put(image, at.bitOffset(), at.bits(), hold) && hold == PacketCanvas.Hold.CLAIMED) {
                problems.add(cursor.path(leaf.slot) + " disagrees with another value that is set for the same bits");
            }
            return true;
        } catch (NoValue pending) {
            inContext.add(new Waiting(at, leaf, given, hold));
            open.add(at, leaf, OpenFields.Reason.LATER);
        } catch (IllegalArgumentException e) {
            problems.add(cursor.path(leaf.slot) + ": " + e.getMessage() + FieldViolations.hint(leaf));
        }
        return false;
    }

    /** A value that a curve turns into the raw value for "not available" would arrive as none. */
    private static void requireAvailable(NumberLeaf leaf, FieldImage image, Object value) {
        NumberCodec codec = Objects.requireNonNull(leaf.codec);
        long raw = codec.isReal() ? 0 : codec.toLong(image.pattern());
        double real = codec.toDouble(image.pattern());
        if (leaf.notAvailable() != null && leaf.notAvailable().holds(raw, real)) {
            throw new IllegalArgumentException(GivenValues.show(value)
                    + " gives a raw value that means \"not available\"; set the raw value if that is meant");
        }
    }

    /** A value beyond its range is refused even if it rounds into it, and one within it never rounds out of it. */
    private FieldImage withinRange(NumberLeaf leaf, FieldImage image, Object value) {
        NumberSet range = leaf.bounds() == null ? null : leaf.bounds().range();
        NumberCodec codec = Objects.requireNonNull(leaf.codec);
        if (range != null
                && !range.holds(
                        0, Objects.requireNonNull(GivenValues.number(value)).doubleValue())) {
            throw new IllegalArgumentException(GivenValues.show(value) + " is out of range");
        }
        for (int step : range == null ? new int[0] : new int[] {0, -1, 1}) {
            long raw = codec.isReal() ? 0 : codec.toLong(image.pattern()) + step;
            long pattern = codec.isReal() ? image.pattern() + step : codec.fromLong(raw);
            boolean fits = codec.isReal() || codec.fits(Bits.toBig(raw, leaf.isUnsigned()));
            if (fits
                    && range != null
                    && range.holds(0, leaf.calibration().apply(cursor, raw, codec.toDouble(pattern)))) {
                return leaf.image(pattern);
            }
        }
        return image;
    }

    /** Reports what is missing and, where the layout is complete, writes all that waited for it. */
    void finish(boolean complete) {
        Set<Slot> reported = new HashSet<>();
        for (OpenFields.Open field : open.closeAll()) {
            if (open.isLacking(field) && reported.add(field.leaf().slot)) {
                field.at().select(plan, cursor);
                problems.add(cursor.path(field.leaf().slot) + " is missing: expected "
                        + FieldViolations.allowed(field.leaf()));
            }
        }
        if (!complete || !problems.isEmpty()) {
            return;
        }
        Framing framing = plan.header.framing;
        if (framing != null && !plan.statesLength()) {
            canvas.reach(8L * framing.minBytes());
        }
        cursor.use(Environment.NONE);
        // A curve's context or a computed field may need another of either, so they are repeated until none changes.
        byte[] before = {};
        int passes = Math.min(computed.size() + inContext.size(), 8) + 2;
        for (int pass = 0; pass < passes && !Arrays.equals(before, canvas.toBytes()); pass++) {
            before = canvas.toBytes();
            problems.clear();
            putInContext(false);
            computed.forEach(at -> compute(at));
        }
        if (!inContext.isEmpty() && problems.isEmpty()) {
            before = canvas.toBytes();
            putInContext(true);
            if (problems.isEmpty() && !Arrays.equals(before, canvas.toBytes())) {
                problems.add("the curves of its values depend on each other; set them raw");
            }
        }
    }

    /** Until the last time the caller's values claim no bits, so that they can be written again. */
    private void putInContext(boolean last) {
        for (Waiting value : List.copyOf(inContext)) {
            value.at().select(plan, cursor);
            boolean loose = !last && value.hold() == PacketCanvas.Hold.CLAIMED;
            put(value.at(), value.leaf(), value.given(), loose ? PacketCanvas.Hold.PINNED : value.hold());
        }
    }

    private void compute(Visit at) {
        Leaf leaf = (Leaf) at.node();
        at.select(plan, cursor);
        try {
            Object raw = leaf.expectation() != null ? leaf.expectation().expected(cursor) : length();
            put(at, leaf, new ValueSource.Given(raw, true), PacketCanvas.Hold.PINNED);
        } catch (NoValue none) {
            problems.add(cursor.path(leaf.slot) + " cannot be computed: " + none.getMessage());
        }
    }

    private BigDecimal length() {
        Framing framing = Objects.requireNonNull(plan.header.framing);
        return BigDecimal.valueOf((long) cursor.memory.length() - framing.plus())
                .divide(BigDecimal.valueOf(framing.unit()), MathContext.DECIMAL64);
    }
}
