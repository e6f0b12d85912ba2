package dev.kiruna.core;

import java.util.List;

/**
 * Packets of one type as columns of primitive arrays. Add packets until it is full, read the columns, clear it and go
 * on. Its arrays start empty, whatever its capacity; once they have grown to fit, numbers, labels and times allocate
 * nothing. A column is decoded when it is read, so reading it after each packet is slow. It belongs to one thread.
 */
public interface ColumnBatch {
    /** The type of its packets. */
    PacketType type();

    /**
     * Adds the view's packet as a row. The view's memory is free again on return.
     *
     * @throws IllegalArgumentException if the packet is of another type
     * @throws IllegalStateException if the batch is full
     */
    void add(PacketView view);

    /** The packets added since the last {@link #clear()}. */
    int rowCount();

    /** Whether it holds as many packets as its capacity. */
    boolean isFull();

    /** Its columns, in the order in which their parameters were given. They stay the same objects. */
    List<Column> columns();

    /**
     * The column of a parameter, by the names of {@link PacketType#parameter}.
     *
     * @throws IllegalArgumentException if the batch has no such column
     */
    Column column(String path);

    /** Removes all rows. */
    void clear();
}
