package dev.kiruna.core.internal.write;

import dev.kiruna.core.internal.bits.Bits;
import dev.kiruna.core.internal.bits.FieldImage;
import dev.kiruna.core.internal.bits.Memory;
import dev.kiruna.core.internal.bits.NumberCodec;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The bytes of a packet that is being built, and which of their bits the caller has set. */
final class PacketCanvas {
    /** The longest packet that is built. */
    static final int MAX_BYTES = 1 << 24;

    /** How firmly a value holds its bits against fields that overlap it. */
    enum Hold {
        /** A default, which yields to all others. */
        SOFT,
        /** A constant, key or computed value. */
        PINNED,
        /** The caller's. */
        CLAIMED
    }

    private final Memory memory;
    private byte[] bytes;
    private byte[] claimed;
    private byte[] pinned;
    private byte[] scratch = new byte[16];
    private byte[] scratchMask = new byte[16];

    /** It starts as the background, and the memory follows it as it grows. */
    PacketCanvas(Memory memory, byte[] background) {
        this.memory = memory;
        bytes = background.clone();
        claimed = new byte[bytes.length];
        pinned = new byte[bytes.length];
        memory.point(bytes, 0, bytes.length);
    }

    void reach(long bitEnd) {
        if (bitEnd > 8L * MAX_BYTES) {
            throw new IllegalArgumentException("the packet would have more than " + MAX_BYTES + " bytes");
        }
        int length = (int) (bitEnd + 7) / 8;
        if (length > bytes.length) {
            bytes = Arrays.copyOf(bytes, Math.max(length, 2 * bytes.length));
            claimed = Arrays.copyOf(claimed, bytes.length);
            pinned = Arrays.copyOf(pinned, bytes.length);
        }
        memory.point(bytes, 0, Math.max(length, memory.length()));
    }

    /**
     * Writes a value, except where a firmer one holds the bits.
     *
     * @return false where a claimed value differs from bits that were claimed before
     */
    boolean put(FieldImage image, int bitOffset, int bits, Hold hold) {
        int count = render(image.codec(), bitOffset, bits);
        image.put(scratch, bitOffset & 7, bits);
        boolean agrees = true;
        for (int i = 0, at = bitOffset >>> 3; i < count; i++, at++) {
            agrees &= ((bytes[at] ^ scratch[i]) & scratchMask[i] & claimed[at]) == 0;
            int mask = scratchMask[i] & ~claimed[at] & ~(hold == Hold.SOFT ? pinned[at] : 0);
            bytes[at] = (byte) ((bytes[at] & ~mask) | (scratch[i] & mask));
            claimed[at] = (byte) (claimed[at] | (hold == Hold.CLAIMED ? mask : 0));
            pinned[at] = (byte) (pinned[at] | (hold == Hold.PINNED ? mask : 0));
        }
        return agrees;
    }

    /** Whether the caller has set any of these bits. */
    boolean isClaimed(@Nullable NumberCodec codec, int bitOffset, int bits) {
        int count = render(codec, bitOffset, bits);
        for (int i = 0; i < count; i++) {
            if ((scratchMask[i] & claimed[(bitOffset >>> 3) + i]) != 0) {
                return true;
            }
        }
        return false;
    }

    /** Sets the field's bits in the scratch mask, and returns its bytes. */
    private int render(@Nullable NumberCodec codec, int bitOffset, int bits) {
        reach((long) bitOffset + bits);
        int count = ((bitOffset & 7) + bits + 7) / 8;
        if (count > scratch.length) {
            scratch = new byte[count];
            scratchMask = new byte[count];
        }
        Arrays.fill(scratchMask, 0, count, (byte) 0);
        Bits.mark(scratchMask, codec, bitOffset & 7, bits);
        return bits == 0 ? 0 : count;
    }

    byte[] toBytes() {
        return Arrays.copyOf(bytes, memory.length());
    }
}
