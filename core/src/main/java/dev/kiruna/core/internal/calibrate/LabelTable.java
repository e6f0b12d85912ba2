package dev.kiruna.core.internal.calibrate;

import dev.kiruna.core.internal.bits.Bits;
import dev.kiruna.core.internal.bits.NumberSet;
import dev.kiruna.core.internal.model.Curve;
import dev.kiruna.core.internal.model.Range;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A curve of labels as sorted, disjoint runs of raw values. Immutable, and shared by the parameters that use it. */
public final class LabelTable {
    private static final int MAX_TABLE = 4096;

    private final List<String> texts;
    private final long flip;
    private final long[] firsts;
    private final long[] lasts;
    private final int[] indices;

    /** The index for each small raw value, which spares most packets the search. */
    private final int[] table;

    public LabelTable(Curve.Labels curve, List<String> texts, boolean unsigned) {
        this.texts = texts;
        this.flip = unsigned ? Long.MIN_VALUE : 0;
        Map<String, Integer> indexOf = new HashMap<>();
        for (String text : texts) {
            indexOf.put(text, indexOf.size());
        }
        TreeMap<Long, long[]> runs = new TreeMap<>();
        for (Curve.Label label : curve.entries()) {
            long[] ends = NumberSet.ends(label.raw(), unsigned);
            if (ends.length > 0) {
                fillGaps(runs, ends[0], ends[1], Objects.requireNonNull(indexOf.get(label.text())));
            }
        }
        firsts = new long[runs.size()];
        lasts = new long[runs.size()];
        indices = new int[runs.size()];
        int at = 0;
        for (Map.Entry<Long, long[]> run : runs.entrySet()) {
            firsts[at] = run.getKey();
            lasts[at] = run.getValue()[0];
            indices[at++] = (int) run.getValue()[1];
        }
        long top = lasts.length == 0 ? -1 : lasts[lasts.length - 1] ^ flip;
        table = new int[top < 0 ? 0 : (int) Math.min(top, Math.min(MAX_TABLE, 64L + 8L * lasts.length)) + 1];
        for (int raw = 0; raw < table.length; raw++) {
            table[raw] = search(raw);
        }
    }

    /** An earlier entry wins, so a later one gets only what is still free. */
    private static void fillGaps(TreeMap<Long, long[]> runs, long first, long last, int index) {
        long from = first;
        while (true) {
            Map.Entry<Long, long[]> before = runs.floorEntry(from);
            long end;
            if (before != null && before.getValue()[0] >= from) {
                end = before.getValue()[0];
            } else {
                Long next = runs.higherKey(from);
                end = next == null ? last : Math.min(last, next - 1);
                runs.put(from, new long[] {end, index});
            }
            if (end >= last) {
                return;
            }
            from = end + 1;
        }
    }

    public List<String> texts() {
        return texts;
    }

    /** The index of a raw value's label among the texts, or -1. */
    public int index(long raw) {
        return raw >= 0 && raw < table.length ? table[(int) raw] : search(raw);
    }

    private int search(long raw) {
        int found = Arrays.binarySearch(firsts, raw ^ flip);
        int run = found >= 0 ? found : ~found - 1;
        return run >= 0 && (raw ^ flip) <= lasts[run] ? indices[run] : -1;
    }

    /** The raw values that have this label, in rising order. */
    public List<Range> rawValues(String text) {
        int index = texts.indexOf(text);
        List<Range> ranges = new ArrayList<>();
        for (int run = 0; run < indices.length; run++) {
            if (indices[run] == index) {
                ranges.add(new Range(number(firsts[run]), number(lasts[run])));
            }
        }
        return ranges;
    }

    private BigDecimal number(long flipped) {
        return new BigDecimal(Bits.toBig(flipped ^ flip, flip != 0));
    }

    /**
     * The label among these that is spelled so, or else the only one that differs in letter case alone.
     *
     * @return null where there is none
     */
    public static @Nullable String spelled(List<String> texts, String given) {
        if (texts.contains(given)) {
            return given;
        }
        List<String> alike = texts.stream().filter(given::equalsIgnoreCase).toList();
        return alike.size() == 1 ? alike.get(0) : null;
    }
}
