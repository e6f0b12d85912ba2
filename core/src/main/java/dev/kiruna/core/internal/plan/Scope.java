package dev.kiruna.core.internal.plan;

import org.jspecify.annotations.Nullable;

/**
 * The root of a packet, or the elements of one array. Each element has a frame of integers in the {@link Layout}: the
 * parent's element, its own index there, and then a cell for each parameter.
 */
public final class Scope {
    static final int PARENT = 0;
    static final int INDEX = 1;

    final int id;
    final @Nullable Scope parent;

    /** The integers of one frame. */
    int stride = 2;

    Scope(int id, @Nullable Scope parent) {
        this.id = id;
        this.parent = parent;
    }

    int reserve(int integers) {
        stride += integers;
        return stride - integers;
    }

    public boolean isRoot() {
        return parent == null;
    }
}
