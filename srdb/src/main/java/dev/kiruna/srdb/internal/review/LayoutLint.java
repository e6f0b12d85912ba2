package dev.kiruna.srdb.internal.review;

import dev.kiruna.core.PacketType;
import dev.kiruna.core.internal.model.Info;
import dev.kiruna.core.internal.model.Item;
import dev.kiruna.core.internal.plan.Outline;
import dev.kiruna.core.internal.plan.Plan;
import dev.kiruna.srdb.internal.review.Remark.Topic;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds overlaps, gaps and lengths that do not add up, among the items whose places are fixed. */
final class LayoutLint {
    private static final int MOST_COMPARED = 200;

    private final List<Remark> remarks;
    /** What has been reported, so that a header's fault is not repeated for every packet. */
    private final Set<List<Object>> reported = new HashSet<>();

    /**
     * Bits that an item takes; {@code info} is null for those that may be shared freely.
     *
     * @param branch the branches that lead to it
     */
    private record Span(@Nullable Info info, long start, long end, String branch) {
        String name() {
            return info == null ? "" : info.name();
        }

        String shown() {
            return name() + " (" + Placement.place(start) + ", " + (end - start) + " bits)";
        }
    }

    LayoutLint(List<Remark> remarks) {
        this.remarks = remarks;
    }

    void check(Plan plan) {
        long end = check(plan, plan.outline(), 0);
        int stated = plan.definition().statedLength();
        if (plan.fixedBytes() >= 0 && stated > 0 && plan.fixedBytes() != stated) {
            String message =
                    plan.name() + " states a length of " + stated + " bytes, but its fields take " + plan.fixedBytes();
            remarks.add(Remark.on(plan, true, Topic.LENGTH, message));
        } else if (plan.fixedBytes() >= 0 && end % 8 != 0 && (end + 7) / 8 == plan.fixedBytes()) {
            String message = "the length of " + plan.name() + " is no whole number of bytes: its fields end at "
                    + Placement.place(end);
            remarks.add(
                    Remark.on(plan, stated <= 0 && plan.kind() != PacketType.Kind.STRUCTURE, Topic.LENGTH, message));
        }
    }

    /** Checks a packet or an array's first element, and returns the bit after its last fixed item. */
    private long check(Plan plan, List<Outline> outlines, long start) {
        List<Span> spans = new ArrayList<>();
        outlines.forEach(outline -> collect(plan, outline, "", spans));
        spans.sort(Comparator.comparingLong(Span::start).thenComparingLong(span -> -span.end()));
        overlaps(plan, spans);
        long covered = start;
        for (Span span : spans) {
            if (span.start() > covered && reported.add(List.of(span, covered))) {
                String gap = plan.name() + " has a gap of " + (span.start() - covered) + " bits at "
                        + Placement.place(covered);
                remarks.add(
                        span.info() == null
                                ? Remark.on(plan, false, Topic.GAP, gap)
                                : new Remark(span.info().origin(), false, Topic.GAP, gap + ", before " + span.name()));
            }
            covered = Math.max(covered, span.end());
        }
        return covered;
    }

    private void collect(Plan plan, Outline outline, String branch, List<Span> spans) {
        Item item = outline.item();
        if (item instanceof Item.Field
                || item instanceof Item.Array
                || item instanceof Item.Spare
                || item instanceof Item.Align) {
            if (outline.bitOffset() < 0 || outline.bitLength() == 0) {
                return;
            }
            // Arrays with a stride may interleave, and where a length varies the end is not known.
            boolean solid = outline.bitLength() > 0 && !(item instanceof Item.Array array && array.strideBits() != 0);
            long end = outline.bitLength() < 0 ? Integer.MAX_VALUE : (long) outline.bitOffset() + outline.bitLength();
            spans.add(new Span(
                    solid && item instanceof Item.Named named ? named.info() : null, outline.bitOffset(), end, branch));
            if (item instanceof Item.Array) {
                check(plan, outline.children(), outline.bitOffset());
            }
            return;
        }
        boolean branches = item instanceof Item.Choice || item instanceof Item.When;
        String here = branches ? branch + "/" + spans.size() + "." : branch;
        for (int i = 0; i < outline.children().size(); i++) {
            collect(plan, outline.children().get(i), branches ? here + i + ";" : here, spans);
        }
        if (item instanceof Item.Choice choice) {
            cases(plan, choice);
        }
    }

    private void overlaps(Plan plan, List<Span> spans) {
        Map<Span, List<Span>> parts = new LinkedHashMap<>();
        List<Span> open = new ArrayList<>();
        for (Span span : spans) {
            if (span.info() == null) {
                continue;
            }
            open.removeIf(earlier -> earlier.end() <= span.start());
            Span holder = null;
            for (Span earlier : open) {
                // Items of different branches may never meet.
                if (!earlier.branch().startsWith(span.branch())
                        && !span.branch().startsWith(earlier.branch())) {
                    continue;
                }
                if (earlier.end() >= span.end()) {
                    holder = holder == null ? earlier : holder;
                } else {
                    overlap(plan, earlier, span);
                }
            }
            if (holder != null) {
                parts.computeIfAbsent(holder, key -> new ArrayList<>()).add(span);
            }
            if (open.size() < MOST_COMPARED) {
                open.add(span);
            }
        }
        Set<String> words = new LinkedHashSet<>();
        parts.forEach((word, inside) -> {
            Span first = inside.get(0);
            // A word is often named both as a whole and by its parts; one whole byte inside another field seldom is.
            if (inside.size() == 1 && first.start() % 8 == 0 && first.end() % 8 == 0) {
                overlap(plan, word, first);
            } else if (reported.add(List.of(word, inside))) {
                words.add(word.name() + " ("
                        + Remark.some(inside.stream().map(Span::name).toList()) + ")");
            }
        });
        if (!words.isEmpty()) {
            String message = plan.name() + " has fields that overlap as a word and its parts: " + Remark.some(words);
            remarks.add(Remark.on(plan, false, Topic.OVERLAP, message));
        }
    }

    private void overlap(Plan plan, Span first, Span second) {
        if (second.info() != null && reported.add(List.of(first, second))) {
            String message = "in " + plan.name() + ", " + second.shown() + " overlaps " + first.shown();
            remarks.add(new Remark(second.info().origin(), true, Topic.OVERLAP, message));
        }
    }

    private void cases(Plan plan, Item.Choice choice) {
        IntegerRanges numbers = IntegerRanges.NONE;
        Set<String> labels = new HashSet<>();
        for (Item.Case next : choice.cases()) {
            IntegerRanges own = IntegerRanges.of(next.values().ranges());
            boolean newLabel = labels.addAll(next.values().labels());
            if (!newLabel && own.minus(numbers).isEmpty() && reported.add(List.of(choice.origin(), next.values()))) {
                String message = "in " + plan.name() + ", the case " + next.values() + " of " + choice.key()
                        + " is unreachable: earlier cases take all its values";
                remarks.add(new Remark(choice.origin(), true, Topic.UNREACHABLE, message));
            }
            numbers = numbers.plus(own);
        }
    }
}
