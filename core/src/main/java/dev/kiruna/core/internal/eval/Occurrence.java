package dev.kiruna.core.internal.eval;

import dev.kiruna.core.internal.plan.Cursor;
import dev.kiruna.core.internal.plan.ElementScope;
import dev.kiruna.core.internal.plan.Node;
import dev.kiruna.core.internal.plan.Slot;
import dev.kiruna.core.internal.plan.Term;
import dev.kiruna.core.internal.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** A place in a plan at which the {@link Reference.Source} of a reference can stand. Immutable. */
public final class Occurrence {
    public final Slot slot;

    /** The scope of the named parameter, of whose elements the last counts. */
    private final ElementScope searched;

    private final Slot[] arrays;
    private final int[] indices;

    /**
     * The value that a source's steps reach from a parameter with one of its names.
     *
     * @throws IllegalArgumentException if they reach none
     */
    public Occurrence(Slot named, Reference.Source source) {
        boolean indexed = !source.steps().isEmpty() && source.steps().get(0) instanceof Integer;
        Slot at = source.packet().isEmpty() && !indexed ? named.innermost() : named;
        searched = at.scope();
        List<Slot> passed = new ArrayList<>();
        indices = new int[source.steps().size()];
        for (Object step : source.steps()) {
            if (step instanceof Integer index) {
                if (at.shape != Slot.Shape.ARRAY) {
                    throw new IllegalArgumentException(source + ": " + at + " is no array");
                }
                indices[passed.size()] = index;
                passed.add(at);
                at = at.element();
            } else {
                at = member(at, (String) step, source);
            }
        }
        if (at.shape != Slot.Shape.LEAF) {
            throw new IllegalArgumentException(source
                    + (at.shape == Slot.Shape.ARRAY ? " is an array; give an index" : " is a group; name a member"));
        }
        arrays = passed.toArray(new Slot[0]);
        slot = at;
    }

    private static Slot member(Slot group, String name, Reference.Source source) {
        if (group.shape == Slot.Shape.ARRAY) {
            throw new IllegalArgumentException(source + ": " + group + " is an array; give an index");
        }
        Slot member = group.member(name);
        if (member == null) {
            throw new IllegalArgumentException(
                    source + ": " + group + " has no member " + name + Words.didYouMean(name, group.memberNames()));
        }
        return member;
    }

    /** Whether every packet holds it. */
    public boolean isCertain() {
        for (Node node = slot.leaves().get(0); node != null; node = node.parent()) {
            if (node instanceof Node.Branch || node instanceof Node.Array) {
                return false;
            }
        }
        return true;
    }

    /** The last element of its scope that holds it, or -1. */
    public int locate(Cursor cursor) {
        for (int outer = cursor.size(searched) - 1; outer >= 0; outer--) {
            int element = outer;
            for (int i = 0; i < arrays.length && element >= 0; i++) {
                element = indices[i] < cursor.count(arrays[i], element)
                        ? cursor.elementAt(arrays[i], element, indices[i])
                        : -1;
            }
            if (element >= 0 && cursor.isPresent(slot, element)) {
                return element;
            }
        }
        return -1;
    }

    /** A term of its parameter, evaluated there. The packet must hold it. */
    public Term within(Term term) {
        return slot.scope().isRoot() ? term : ParameterRef.moved(term, slot.scope(), this::locate);
    }

    /** One term where the packet holds it, and else another. */
    public Term choose(Term held, Term otherwise) {
        Term either = OperatorTerms.conditional(Term.condition(c -> locate(c) >= 0), held, otherwise);
        Function<String, Term> one = held.hasLabel;
        Function<String, Term> other = otherwise.hasLabel;
        return one == null || other == null
                ? either
                : either.labelled(
                        label -> choose(one.apply(label), other.apply(label)),
                        c -> (locate(c) >= 0 ? held : otherwise).text(c));
    }
}
