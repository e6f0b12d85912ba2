package dev.kiruna.codecs.stream;

/**
 * Bytes that gave no packet.
 *
 * @param source the input's name, or the empty string
 * @param offset of the first such byte
 * @param byteLength how many there are
 * @param reason what was found at their start
 */
public record Damage(String source, long offset, long byteLength, String reason) {}
