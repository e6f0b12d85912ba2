package dev.kiruna.codecs.internal.coding;

/**
 * What a link's frames do not say about themselves.
 *
 * @param frameBytes the transfer frame, with its FECF and without marker and check symbols
 * @param depth the Reed-Solomon interleave, or 0 for none
 * @param controlField whether AOS frames have an operational control field; TM frames have a flag for it
 */
public record FrameLayout(
        boolean aos,
        int frameBytes,
        boolean fecf,
        boolean marker,
        boolean randomized,
        int depth,
        int insertZoneBytes,
        boolean controlField) {
    public static final int MAX_FRAME_BYTES = 2048;
    public static final int MARKER_BYTES = 4;
    public static final int HEADER_BYTES = 6;
    public static final int CONTROL_FIELD_BYTES = 4;
    public static final int FECF_BYTES = 2;
    public static final int AOS_POINTER_BYTES = 2;

    public FrameLayout {
        if (insertZoneBytes < 0 || insertZoneBytes >= MAX_FRAME_BYTES) {
            throw new IllegalArgumentException(
                    "the insert zone is " + insertZoneBytes + " bytes; expected 0 or more, within the frame");
        }
        if (!aos && (insertZoneBytes > 0 || controlField)) {
            throw new IllegalArgumentException(
                    "an insert zone or a control field is declared for AOS frames only; a TM frame's header"
                            + " says what it holds");
        }
        int least = HEADER_BYTES
                + (aos ? AOS_POINTER_BYTES : 0)
                + insertZoneBytes
                + (controlField ? CONTROL_FIELD_BYTES : 0)
                + (fecf ? FECF_BYTES : 0)
                + 1;
        if (frameBytes < least || frameBytes > MAX_FRAME_BYTES) {
            throw new IllegalArgumentException(
                    "the frame length is " + frameBytes + "; expected " + least + " to " + MAX_FRAME_BYTES + " bytes");
        }
        if (depth > 0 && !fits(frameBytes, depth)) {
            throw new IllegalArgumentException("the frame length is " + frameBytes + "; Reed-Solomon at depth " + depth
                    + " needs a multiple of " + depth + ", at most " + depth * ReedSolomon.DATA_SYMBOLS
                    + ". The length counts neither the sync marker nor the " + depth * ReedSolomon.CHECK_SYMBOLS
                    + " check symbols");
        }
    }

    public static boolean fits(int frameBytes, int depth) {
        return frameBytes % depth == 0 && frameBytes <= depth * ReedSolomon.DATA_SYMBOLS;
    }

    public int markerBytes() {
        return marker ? MARKER_BYTES : 0;
    }

    /** The frame and its check symbols. */
    int blockBytes() {
        return frameBytes + depth * ReedSolomon.CHECK_SYMBOLS;
    }

    /** From one frame's start in the stream to the next one's. */
    public int unitBytes() {
        return markerBytes() + blockBytes();
    }
}
