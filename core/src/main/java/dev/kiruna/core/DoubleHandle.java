package dev.kiruna.core;

/** A handle for {@link PacketView#getDouble(DoubleHandle)}. */
public interface DoubleHandle extends Handle {}
