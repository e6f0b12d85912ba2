package dev.kiruna.codecs.frame;

/**
 * A break in a virtual channel's frame count.
 *
 * @param offset of the frame after the break
 * @param channel whose count it is
 * @param after the count before the break
 * @param next the count after it
 * @param missing the frames between them, modulo the counter's range; 0 where an AOS count went back
 */
public record FrameGap(long offset, VirtualChannel channel, int after, int next, int missing) {}
