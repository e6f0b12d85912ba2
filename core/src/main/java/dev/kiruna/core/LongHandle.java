package dev.kiruna.core;

/** A handle for {@link PacketView#getLong(LongHandle)}. */
public interface LongHandle extends Handle {}
