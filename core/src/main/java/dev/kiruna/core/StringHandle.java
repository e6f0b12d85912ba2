package dev.kiruna.core;

/** A handle for {@link PacketView#getString(StringHandle)}. */
public interface StringHandle extends Handle {}
