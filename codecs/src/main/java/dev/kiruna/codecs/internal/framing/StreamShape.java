package dev.kiruna.codecs.internal.framing;

/**
 * What holds for all packets of one input.
 *
 * @param prefix the bytes before each
 * @param version the version number in their headers: 0 by the standard, but test equipment writes others
 * @param confirmed whether the input bore this out
 */
public record StreamShape(int prefix, int version, boolean confirmed) {}
