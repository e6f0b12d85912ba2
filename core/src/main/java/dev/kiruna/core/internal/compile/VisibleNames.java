package dev.kiruna.core.internal.compile;

import dev.kiruna.core.internal.eval.ParameterRef;
import dev.kiruna.core.internal.expr.Expr;
import dev.kiruna.core.internal.plan.Slot;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The parameters that an expression can name: the members of a group, or the current element of an array, and then
 * those further out.
 */
public record VisibleNames(Slot slot, @Nullable VisibleNames outer) {

    /** What is in scope within a group or array. */
    static VisibleNames inside(Slot container) {
        return new VisibleNames(container, container.parent() == null ? null : inside(container.parent()));
    }

    /** These names, with an array's current element and its members before them. */
    VisibleNames opening(Slot array) {
        VisibleNames opened = new VisibleNames(array, this);
        return array.element().shape == Slot.Shape.GROUP ? new VisibleNames(array.element(), opened) : opened;
    }

    /** What is in scope for a parameter's own expressions. */
    public static VisibleNames around(Slot parameter) {
        return inside(Objects.requireNonNull(parameter.parent()));
    }

    /** The parameter of this packet that an expression only names, perhaps through groups; else null. */
    public @Nullable Slot named(Expr expr) {
        if (expr instanceof Expr.Member member) {
            Slot group = named(member.of());
            return group != null && group.shape == Slot.Shape.GROUP ? group.member(member.name()) : null;
        }
        return expr instanceof Expr.Name name ? find(name.name()) : null;
    }

    @Nullable
    Slot find(String name) {
        Slot found = slot.shape == Slot.Shape.GROUP ? slot.member(name) : null;
        return found != null || outer == null ? found : outer.find(name);
    }

    /** The current element, where the parameter is an array around the expression. */
    ParameterRef current(ParameterRef ref) {
        return ref.steps().isEmpty() && ref.slot().shape == Slot.Shape.ARRAY && isOpen(ref.slot())
                ? current(new ParameterRef(ref.slot().element(), List.of()))
                : ref;
    }

    private boolean isOpen(Slot array) {
        return slot == array || (outer != null && outer.isOpen(array));
    }

    @Nullable
    Slot innermostArray() {
        return slot.shape == Slot.Shape.ARRAY ? slot : outer == null ? null : outer.innermostArray();
    }

    Slot root() {
        return outer == null ? slot : outer.root();
    }

    List<String> all() {
        List<String> names = new ArrayList<>(slot.memberNames());
        if (outer != null) {
            names.addAll(outer.all());
        }
        return names;
    }
}
