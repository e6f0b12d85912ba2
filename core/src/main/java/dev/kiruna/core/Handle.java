package dev.kiruna.core;

/**
 * A parameter resolved for fast reading from a {@link PacketView}. Make it once; it is immutable and thread-safe. A
 * handle on an array reads its innermost elements, by index.
 */
public interface Handle {
    /** The parameter whose values it reads. */
    Parameter parameter();
}
