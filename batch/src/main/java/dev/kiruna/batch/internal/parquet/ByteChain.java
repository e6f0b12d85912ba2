package dev.kiruna.batch.internal.parquet;

import dev.kiruna.batch.internal.io.Bytes;
import java.nio.ByteBuffer;
import java.util.Arrays;

/**
 * Bytes that gather in blocks. One growing array would be allocated and copied three times over, for each of thousands
 * of columns. For one thread.
 */
final class ByteChain {
    /** Up to this length a block grows instead. */
    private static final int SMALL_BYTES = 128;

    private static final Bytes[] NO_BLOCKS = {};

    private Bytes last = new Bytes();

    /** The blocks before the last, and then empty ones to use again. */
    private Bytes[] blocks = NO_BLOCKS;

    private int full;
    private int fullLength;

    int length() {
        return fullLength + last.length();
    }

    /** The block to append about so many bytes to. */
    Bytes room(int bytes) {
        if (bytes > last.array().length - last.length()) {
            if (last.length() > SMALL_BYTES) {
                nextBlock();
            }
            last.reserve(Math.max(bytes, fullLength / 4));
        }
        return last;
    }

    private void nextBlock() {
        if (full == blocks.length) {
            blocks = Arrays.copyOf(blocks, 2 * full + 2);
            for (int i = full; i < blocks.length; i++) {
                blocks[i] = new Bytes();
            }
        }
        fullLength += last.length();
        Bytes empty = blocks[full];
        blocks[full++] = last;
        last = empty;
    }

    void add(Bytes bytes) {
        room(bytes.length()).put(bytes.array(), 0, bytes.length());
    }

    /** Appends them all to an array, and starts afresh. */
    void moveTo(Bytes out) {
        out.reserve(length());
        for (int i = 0; i < full; i++) {
            out.put(blocks[i].array(), 0, blocks[i].length());
            blocks[i].clear();
        }
        out.put(last.array(), 0, last.length());
        last.clear();
        full = 0;
        fullLength = 0;
    }

    /** Writes them in a form for {@link #load}, and starts afresh. */
    void save(Bytes out) {
        out.putVarint(length());
        moveTo(out);
    }

    /** Adds saved bytes, and says how many. */
    int load(ByteBuffer in) {
        int length = (int) PageValues.varint(in);
        Bytes block = room(length);
        in.get(block.reserve(length), block.length(), length);
        block.setLength(block.length() + length);
        return length;
    }

    /** Gives back the memory that it does not use. */
    void trim() {
        last.trim();
        blocks = full == 0 ? NO_BLOCKS : Arrays.copyOf(blocks, full);
    }
}
