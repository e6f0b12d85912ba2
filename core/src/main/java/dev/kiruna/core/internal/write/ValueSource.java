package dev.kiruna.core.internal.write;

import dev.kiruna.core.internal.plan.Cursor;
import dev.kiruna.core.internal.plan.Leaf;
import dev.kiruna.core.internal.plan.Node;
import dev.kiruna.core.internal.plan.OctetsLeaf;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where an {@link Assembly} gets its values, in the order of the layout. */
interface ValueSource {
    /** A value, raw or engineering. */
    record Given(Object value, boolean raw) {}

    /** The value of a leaf in the current element, or null. */
    @Nullable
    Given value(Leaf leaf, Cursor cursor);

    /** Whether its values must agree where fields overlap; else the later one wins. */
    default boolean claims() {
        return true;
    }

    /** How many elements are given for an array, or -1. */
    int count(Node.Array array, Cursor cursor);

    /** Moves into an element, until {@link #leave}. */
    default void enter(Node.Array array, int index, Cursor cursor) {}

    default void leave() {}

    /** The block to build where the condition needs what is known only later, such as the packet's length. */
    Node.Block guess(Node.Branch branch, Cursor cursor);

    /** A value for bytes or a string that has none; its bits are -1 where they are free. */
    default @Nullable Given invent(OctetsLeaf leaf, long bits, Cursor cursor) {
        return null;
    }

    /** A count for an array that has none and whose count is free, or -1. */
    default int inventCount(Node.Array array, Cursor cursor) {
        return -1;
    }

    /** What was wrong with the values as given, once the layout is complete. */
    default List<String> problems(boolean complete) {
        return List.of();
    }
}
