package dev.kiruna.core.internal.compile;

import dev.kiruna.core.ValueType;
import dev.kiruna.core.internal.calibrate.LabelTable;
import dev.kiruna.core.internal.eval.HeldValue;
import dev.kiruna.core.internal.eval.Reference;
import dev.kiruna.core.internal.model.Definition;
import dev.kiruna.core.internal.model.Range;
import dev.kiruna.core.internal.plan.Cursor;
import dev.kiruna.core.internal.plan.Leaf;
import dev.kiruna.core.internal.plan.NumberLeaf;
import dev.kiruna.core.internal.plan.OctetsLeaf;
import dev.kiruna.core.internal.plan.Slot;
import dev.kiruna.core.internal.text.GivenValues;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Reads the values that a database gives its parameters until their first packets come. */
final class StartingValues {
    private static final String RAW = ":raw";

    private StartingValues() {}

    /** The starting value of a source, which is unknown where none is given. One that names the packet goes first. */
    static HeldValue of(Compilation shared, Reference.Source source, SourceLookup.Model model) {
        Map<String, String> given = shared.schema.startingValues();
        for (String name : given.isEmpty() ? List.<String>of() : spellings(shared.sources(), source)) {
            for (String key : List.of(name, name + RAW)) {
                String text = given.get(key);
                try {
                    if (text != null) {
                        return read(model, text, key.endsWith(RAW));
                    }
                } catch (IllegalArgumentException e) {
                    throw new IllegalArgumentException(
                            "the starting value of " + name + " is wrong: " + e.getMessage(), e);
                }
            }
        }
        return new HeldValue();
    }

    private static List<String> spellings(SourceLookup sources, Reference.Source source) {
        List<Definition> holders = sources.holders(source);
        Set<String> names = new LinkedHashSet<>(source.names());
        for (Slot named : sources.named(sources.sketch(holders.get(0)).root(), source)) {
            names.add(named.name());
            names.addAll(named.aliases());
        }
        List<String> spellings = new ArrayList<>();
        holders.forEach(holder -> names.forEach(name -> spellings.add(holder.name() + "." + name + source.tail())));
        names.forEach(name -> spellings.add(name + source.tail()));
        return spellings;
    }

    static HeldValue read(SourceLookup.Model model, String text, boolean raw) {
        HeldValue held = new HeldValue();
        Leaf leaf = model.slot().leaves().get(0);
        if (leaf instanceof OctetsLeaf) {
            held.setText(leaf.type() == ValueType.BYTES ? HexFormat.of().formatHex(GivenValues.bytes(text)) : text);
            return held;
        }
        if (!(leaf instanceof NumberLeaf number)) {
            held.setRaw(whole(text, leaf.rawType() == ValueType.UNSIGNED).longValue(), Double.NaN);
            return held;
        }
        model.leaves().need(model.slot(), LeafCompiler.Stage.CURVE);
        String label = raw ? null : LabelTable.spelled(model.slot().labels(), text);
        if (label != null) {
            List<Range> ranges = number.rawValues(label);
            BigDecimal least = ranges.isEmpty() ? null : ranges.get(0).min();
            if (least != null) {
                held.setRaw(least.longValue(), least.doubleValue());
            }
            held.setText(label);
        } else if (!raw && leaf.type() == ValueType.LABEL && GivenValues.number(text) == null) {
            throw new IllegalArgumentException(
                    NumberLeaf.noLabel(model.slot().name(), text, model.slot().labels()));
        } else if (raw || number.comparesRaw()) {
            setRaw(held, number, model.widened(), text);
        } else {
            held.setValue(real(text));
        }
        return held;
    }

    /** Sets the engineering value too, where the raw one alone gives that. */
    private static void setRaw(HeldValue held, NumberLeaf leaf, boolean widened, String given) {
        boolean truth = leaf.rawType() == ValueType.BOOLEAN && given.matches("(?i)true|false");
        String text = !truth ? given : Boolean.parseBoolean(given) ? "1" : "0";
        long raw = 0;
        double x;
        if (widened || leaf.rawType() == ValueType.REAL) {
            x = leaf.codec == null ? real(text) : leaf.codec.nearest(real(text));
        } else {
            BigInteger integer = whole(text, leaf.isUnsigned());
            if (leaf.codec != null && !leaf.codec.fits(integer)) {
                throw new IllegalArgumentException(
                        text + " is not from " + leaf.codec.min() + " to " + leaf.codec.max());
            }
            raw = integer.longValue();
            x = leaf.widen(raw);
        }
        held.setRaw(raw, x);
        double value = leaf.calibration().standsAlone() ? leaf.calibration().apply(new Cursor(), raw, x) : Double.NaN;
        if (leaf.type() == ValueType.LABEL && !Double.isNaN(value)) {
            held.setText(value < 0 ? null : leaf.slot.labels().get((int) value));
        } else if (Double.isFinite(value)) {
            held.setValue(value);
        }
    }

    private static double real(String text) {
        Double real = GivenValues.real(text);
        if (real == null) {
            throw new IllegalArgumentException(GivenValues.show(text) + " is not a number");
        }
        return real;
    }

    private static BigInteger whole(String text, boolean unsigned) {
        BigDecimal number = GivenValues.number(text);
        BigInteger whole = number == null || number.stripTrailingZeros().scale() > 0 ? null : number.toBigInteger();
        if (whole == null || (unsigned ? whole.signum() < 0 || whole.bitLength() > 64 : whole.bitLength() > 63)) {
            throw new IllegalArgumentException(GivenValues.show(text) + " is not a whole number of 64 bits");
        }
        return whole;
    }
}
