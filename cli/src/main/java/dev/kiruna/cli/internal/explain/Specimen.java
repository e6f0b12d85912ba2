package dev.kiruna.cli.internal.explain;

/**
 * The bytes to explain: a packet, or the start of a damaged stretch.
 *
 * @param place where they were found, in words; empty if they were given
 * @param damage what the framer found wrong, or the empty string
 */
public record Specimen(String place, byte[] bytes, String damage) {}
