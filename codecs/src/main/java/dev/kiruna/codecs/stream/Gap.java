package dev.kiruna.codecs.stream;

/**
 * A jump forward in one APID's sequence count. A damaged packet's count is not trusted, so it is missing too.
 *
 * @param source the input's name, or the empty string
 * @param offset of the first packet after the gap
 * @param apid whose count jumps
 * @param after the highest count before the gap
 * @param missing the counts skipped, modulo 16,384
 */
public record Gap(String source, long offset, int apid, int after, int missing) {}
