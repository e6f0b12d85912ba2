package dev.kiruna.srdb.internal.xtce.layout;

import dev.kiruna.core.internal.expr.Expr;
import dev.kiruna.core.internal.model.Item;
import dev.kiruna.core.internal.model.Origin;
import dev.kiruna.core.internal.model.Range;
import dev.kiruna.core.internal.model.ValueSet;
import dev.kiruna.srdb.internal.xtce.document.RangeSets;
import dev.kiruna.srdb.internal.xtce.document.XtceDocument;
import dev.kiruna.srdb.internal.xtce.expression.Criteria;
import dev.kiruna.srdb.internal.xtce.expression.CriteriaReader;
import dev.kiruna.srdb.internal.xtce.expression.OperandReader;
import dev.kiruna.srdb.internal.xtce.xml.Refusal;
import dev.kiruna.srdb.internal.xtce.xml.Xml;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Groups entries by their include conditions. Neighbours whose conditions start alike share a branch; those on other
 * values of one key make a choice.
 */
final class IncludeConditions {
    /** Further steps of a condition are tested together, so that branches do not nest without end. */
    private static final int MAX_STEPS = 4;

    record Branch(Criteria criteria, List<Xml> entries) {
        Branch(Criteria criteria, Xml first) {
            this(criteria, new ArrayList<>(List.of(first)));
        }
    }

    private final CriteriaReader conditions;

    IncludeConditions(XtceDocument document, OperandReader operands) {
        conditions = new CriteriaReader(document, operands, OperandReader.Use.PRESENCE);
    }

    /** The entry's whole condition. */
    Criteria of(Xml entry) {
        Xml condition = entry.child("IncludeCondition");
        return condition == null ? Criteria.TRUE : conditions.of(condition);
    }

    /** The step of the entry's condition after so many that hold already; null where none is left. */
    @Nullable
    Criteria nextStep(Xml entry, int held) {
        List<List<Xml>> steps = CriteriaReader.steps(entry.child("IncludeCondition"));
        if (held >= Math.min(steps.size(), MAX_STEPS + 1)) {
            return null;
        }
        return conditions.of(
                held < MAX_STEPS
                        ? steps.get(held)
                        : steps.stream().skip(MAX_STEPS).flatMap(List::stream).toList());
    }

    /** Adds the entry to the last branch, or as a branch that excludes the others; false where it is neither. */
    boolean join(List<Branch> branches, Xml entry, int held) {
        Criteria criteria;
        try {
            criteria = Objects.requireNonNullElse(nextStep(entry, held), Criteria.TRUE);
        } catch (Refusal e) {
            // It may depend on an entry of these branches, which are not laid out yet.
            return false;
        }
        Branch last = branches.get(branches.size() - 1);
        if (criteria.equals(last.criteria())) {
            last.entries().add(entry);
            return true;
        }
        Expr key = criteria.soleKey();
        boolean exclusive = key != null
                && branches.size() < 1_000
                && branches.stream()
                        .map(Branch::criteria)
                        .allMatch(other -> key.equals(other.soleKey())
                                && RangeSets.intersection(other.valuesOf(key), criteria.valuesOf(key))
                                        .isEmpty());
        if (exclusive) {
            branches.add(new Branch(criteria, entry));
        }
        return exclusive;
    }

    /** The item that chooses among these branches, given what each holds. */
    static Item choice(List<Branch> branches, List<Item.Block> blocks) {
        Branch first = branches.get(0);
        Expr key = first.criteria().soleKey();
        Origin origin = first.entries().get(0).origin();
        Item.Block nothing = Item.Block.of(List.of());
        if (key == null || branches.size() == 1) {
            return new Item.When(first.criteria().expr(), blocks.get(0), nothing, origin);
        }
        List<Item.Case> cases = new ArrayList<>();
        for (int i = 0; i < branches.size(); i++) {
            List<Range> values = branches.get(i).criteria().valuesOf(key);
            cases.add(new Item.Case(new ValueSet(values, List.of()), blocks.get(i)));
        }
        return new Item.Choice(key, cases, nothing, origin);
    }
}
