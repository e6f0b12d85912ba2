package dev.kiruna.core.internal.write;

import dev.kiruna.core.PacketType;
import dev.kiruna.core.ValueStatus;
import dev.kiruna.core.internal.identify.PlanSet;
import dev.kiruna.core.internal.identify.PlannedType;
import dev.kiruna.core.internal.layout.Visit;
import dev.kiruna.core.internal.layout.Walker;
import dev.kiruna.core.internal.model.Definition;
import dev.kiruna.core.internal.plan.Cursor;
import dev.kiruna.core.internal.plan.Leaf;
import dev.kiruna.core.internal.plan.OctetsLeaf;
import dev.kiruna.core.internal.plan.Plan;
import dev.kiruna.core.internal.plan.Slot;
import dev.kiruna.core.internal.text.GivenValues;
import dev.kiruna.core.internal.validate.CommandValidator;
import dev.kiruna.core.internal.validate.FieldViolations;
import dev.kiruna.core.internal.validate.Framings;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a built packet as any other, and checks that it says what it was built to say. */
final class ReadBack {
    private ReadBack() {}

    /** All that is wrong with the bytes of an assembly. */
    static List<String> problems(Plan plan, Assembly assembly, byte[] bytes) {
        return problems(plan, assembly, bytes, cursor -> {});
    }

    /** The same, with a step that gives the packet the values of its references. */
    static List<String> problems(Plan plan, Assembly assembly, byte[] bytes, Consumer<Cursor> recall) {
        Cursor cursor = Cursor.over(bytes);
        recall.accept(cursor);
        List<String> layout = layoutProblems(plan, assembly, cursor);
        if (!layout.isEmpty()) {
            return layout;
        }
        Set<String> problems = new LinkedHashSet<>(plan.identity.differences(cursor));
        for (Visit visit : assembly.visits) {
            visit.select(plan, cursor);
            Stream.ofNullable(FieldViolations.of((Leaf) visit.node(), cursor, plan.kind() == PacketType.Kind.COMMAND))
                    .forEach(problems::add);
        }
        for (Assembly.Claim claim : assembly.claims) {
            claim.at().select(plan, cursor);
            Leaf leaf = claim.leaf();
            Object found =
                    claim.given().raw() ? leaf.raw(cursor) : leaf.read(cursor).hasValue() ? leaf.value(cursor) : null;
            if (!ValueComparison.same(found, claim.given().value()) && leaf.read(cursor) != ValueStatus.UNKNOWN) {
                problems.add(cursor.path(leaf.slot) + " is derived from other fields, which make it "
                        + GivenValues.show(found) + "; set those");
            }
        }
        if (plan.header.framing != null && problems.isEmpty()) {
            Stream.ofNullable(Framings.violation(plan.header.framing, cursor.memory))
                    .forEach(problems::add);
        }
        return List.copyOf(problems);
    }

    /** Lays the cursor's packet out, and says why it is not laid out as it was written. */
    static List<String> layoutProblems(Plan plan, Assembly assembly, Cursor cursor) {
        Walker walker = new Walker(cursor);
        List<Visit> visits = new ArrayList<>();
        int end = Visit.walk(plan, cursor, walker, visits);
        if (end < 0) {
            return List.of("the values do not fit together: " + walker.problem());
        }
        if (plan.statedLength == Definition.EXACT && (end + 7) / 8 != cursor.memory.length()) {
            return List.of("the values do not fit together: they take " + cursor.memory.length()
                    + " bytes, but the last field would end after " + (end + 7) / 8);
        }
        visits.removeIf(visit -> !(visit.node() instanceof Leaf leaf && leaf.isStored()));
        for (int i = 0; i < Math.min(visits.size(), assembly.visits.size()); i++) {
            if (takesInPadding(visits.get(i), assembly.visits.get(i), cursor)) {
                visits.set(i, assembly.visits.get(i));
            }
        }
        if (!visits.equals(assembly.visits)) {
            return List.of("the values do not fit together: " + firstDifference(visits, assembly.visits)
                    + " would be read from other bits than it was written to");
        }
        // Elements without bits show in no visit.
        for (Assembly.Counted written : assembly.counts) {
            Slot array = written.array();
            int read = cursor.isPresent(array, written.outer()) ? cursor.count(array, written.outer()) : 0;
            if (read != written.count()) {
                return List.of("the values do not fit together: " + array + " has " + written.count()
                        + " elements, but would be read with " + read);
            }
        }
        return List.of();
    }

    /** Bytes that fill the rest are read with the padding that follows them, since nothing marks their end. */
    private static boolean takesInPadding(Visit read, Visit written, Cursor cursor) {
        OctetsLeaf octets = written.node().octets();
        return octets != null
                && octets.fillsRest()
                && read.bits() > written.bits()
                && written.equals(new Visit(read.node(), read.element(), read.bitOffset(), written.bits()))
                && isZero(cursor, read.bitOffset() + written.bits(), read.bits() - written.bits());
    }

    private static boolean isZero(Cursor cursor, int bitOffset, int bits) {
        for (int done = 0; done < bits; done += Byte.SIZE) {
            if (cursor.memory.bits(bitOffset + done, Math.min(Byte.SIZE, bits - done)) != 0) {
                return false;
            }
        }
        return true;
    }

    private static String firstDifference(List<Visit> read, List<Visit> written) {
        int same = 0;
        while (same < read.size() && same < written.size() && read.get(same).equals(written.get(same))) {
            same++;
        }
        return ((Leaf) (same < written.size() ? written : read).get(same).node()).slot.name();
    }

    /** The findings of the checks that a command must pass without its unit's state; with a database, also on those within it. */
    static List<String> findings(PlannedType type, byte[] bytes, @Nullable PlanSet database) {
        return type.kind() != PacketType.Kind.COMMAND
                ? List.of()
                : CommandValidator.findingsAs(type, bytes, database).stream()
                        .map(finding ->
                                finding.message() + (finding.name().isEmpty() ? "" : " (" + finding.name() + ")"))
                        .toList();
    }
}
