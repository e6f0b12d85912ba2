package dev.kiruna.core.internal.plan;

import org.jspecify.annotations.Nullable;

/**
 * The root of a packet, or the elements of one array. Each element has a frame of integers in the {@link PlaceTable}: the
 * parent's element, its own index there, and then a cell for each parameter.
 */
public final class ElementScope {
    static final int PARENT = 0;
    static final int INDEX = 1;

    final int id;
    final @Nullable ElementScope parent;

    /** The integers of one frame. */
    int stride = 2;

    /** Shared by the scopes of a plan. */
    public final ExpressionWork work;

    /** What each element adds to that work, apart from its products with other arrays. */
    double terms;

    public ElementScope(int id, @Nullable ElementScope parent) {
        this.id = id;
        this.parent = parent;
        work = parent == null ? new ExpressionWork() : parent.work;
    }

    int reserve(int integers) {
        stride += integers;
        return stride - integers;
    }

    public boolean isRoot() {
        return parent == null;
    }
}
