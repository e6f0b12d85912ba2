package dev.kiruna.codecs.internal.coding;

import dev.kiruna.codecs.ChecksumAlgorithm;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** One frame with its check symbols: undoes the channel coding, and says whether the frame can be trusted. */
public final class Codeblock {
    private final FrameLayout layout;
    private final byte[] bytes;
    private final byte[] sequence;
    private final ReedSolomon code = new ReedSolomon();

    private @Nullable String fault;
    private boolean uncorrectable;
    private int corrected;
    private boolean startCorrected;

    public Codeblock(FrameLayout layout) {
        this.layout = layout;
        bytes = new byte[layout.blockBytes()];
        sequence = layout.randomizer().apply(new byte[layout.has(FrameLayout.Feature.RANDOMIZED) ? bytes.length : 0]);
    }

    /** Takes the block that starts {@code shift} bits into a byte of the stream, and checks it. */
    public void load(byte[] stream, int from, int shift, boolean inverted) {
        if (shift == 0 && !inverted) {
            System.arraycopy(stream, from, bytes, 0, bytes.length);
        } else {
            for (int i = 0; i < bytes.length; i++) {
                int value =
                        (stream[from + i] << shift) | (shift == 0 ? 0 : (stream[from + i + 1] & 0xFF) >> (8 - shift));
                bytes[i] = (byte) (inverted ? ~value : value);
            }
        }
        for (int i = 0; i < sequence.length; i++) {
            bytes[i] ^= sequence[i];
        }
        fault = null;
        correct();
        if (fault == null && layout.fecf()) {
            fault = fecfFault(bytes, layout.frameBytes());
        }
    }

    /** Why a frame's last two bytes are not its CRC, or null. */
    public static @Nullable String fecfFault(byte[] frame, int frameBytes) {
        int covered = frameBytes - FrameLayout.FECF_BYTES;
        long crc = ChecksumAlgorithm.CRC16_CCITT.compute(frame, 0, covered);
        return crc == word(frame, covered)
                ? null
                : String.format(
                        Locale.ROOT, "the frame's FECF is 0x%04X; its bytes give 0x%04X", word(frame, covered), crc);
    }

    private void correct() {
        int start = word(bytes, 0);
        corrected = 0;
        uncorrectable = false;
        for (int i = 0; i < layout.depth() && !uncorrectable; i++) {
            int errors = code.correct(bytes, i, layout.depth());
            if (errors == ReedSolomon.UNCORRECTABLE) {
                uncorrectable = true;
                fault = "the frame is uncorrectable: Reed-Solomon codeword " + (i + 1) + " of " + layout.depth()
                        + " has more than 16 wrong bytes";
            } else {
                corrected += errors;
            }
        }
        startCorrected = start != word(bytes, 0);
    }

    public static int word(byte[] data, int at) {
        return ((data[at] & 0xFF) << 8) | (data[at + 1] & 0xFF);
    }

    /** The frame, then its check symbols. */
    public byte[] bytes() {
        return bytes;
    }

    /** Why the frame failed its checks, or null. */
    public @Nullable String fault() {
        return fault;
    }

    public boolean isUncorrectable() {
        return uncorrectable;
    }

    public int correctedBytes() {
        return corrected;
    }

    public boolean isStartCorrected() {
        return startCorrected;
    }

    /** Whether a check vouches for the frame just as it arrived. */
    public boolean isProven() {
        return fault == null && corrected == 0 && (layout.fecf() || layout.depth() > 0);
    }
}
