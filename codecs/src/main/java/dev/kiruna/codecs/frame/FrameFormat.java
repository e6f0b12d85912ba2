package dev.kiruna.codecs.frame;

import dev.kiruna.codecs.internal.coding.FrameLayout;
import java.util.Collection;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/**
 * How a link's transfer frames are laid out and coded. Immutable. Each method throws an {@link
 * IllegalArgumentException} if the parts do not fit together.
 *
 * <pre>
 * | sync marker | header | data field | control field | FECF | Reed-Solomon check symbols |
 *               |&lt;------------- frame length -------------&gt;|
 *               |&lt;--------------------------- randomised ----------------------------&gt;|
 * </pre>
 */
public final class FrameFormat {
    private final FrameLayout layout;
    private final Set<Integer> channels;

    private FrameFormat(FrameLayout layout, Set<Integer> channels) {
        this.layout = layout;
        this.channels = channels;
    }

    /** Returns the format of bare TM frames (CCSDS 132.0-B) of up to 2,048 bytes. */
    public static FrameFormat tm(int frameByteLength) {
        return new FrameFormat(new FrameLayout(false, frameByteLength, false, false, false, 0, 0, false), Set.of());
    }

    /** Returns the format of bare AOS frames (CCSDS 732.0-B) of up to 2,048 bytes, whose data fields hold packets. */
    public static FrameFormat aos(int frameByteLength) {
        return new FrameFormat(new FrameLayout(true, frameByteLength, false, false, false, 0, 0, false), Set.of());
    }

    /**
     * Returns the format that best explains the first 64 KiB of a stream, if any explains most of it. This is a guess to
     * show to a person; it finds neither an insert zone nor the control field of AOS frames.
     */
    public static Optional<FrameFormat> guess(byte[] start) {
        return LayoutSearch.find(start).map(layout -> new FrameFormat(layout, Set.of()));
    }

    /** Returns this format with a CRC, the frame error control field, as each frame's last two bytes. */
    public FrameFormat withFecf() {
        return coded(true, layout.marker(), layout.randomized(), layout.depth());
    }

    /** Returns this format with the marker 1ACFFC1D before each frame. It is found at any bit and in either polarity. */
    public FrameFormat withSyncMarker() {
        return coded(layout.fecf(), true, layout.randomized(), layout.depth());
    }

    /** Returns this format with the 255-bit pseudo-random sequence of CCSDS 131.0-B laid over each frame. */
    public FrameFormat withRandomization() {
        return coded(layout.fecf(), layout.marker(), true, layout.depth());
    }

    /** Returns this format with the check symbols of 1 to 8 interleaved (255,223) codewords, in the dual basis. */
    public FrameFormat withReedSolomon(int depth) {
        if (depth < 1 || depth > 8) {
            throw new IllegalArgumentException("the Reed-Solomon interleave depth is " + depth + "; expected 1 to 8");
        }
        return coded(layout.fecf(), layout.marker(), layout.randomized(), depth);
    }

    /** Returns this AOS format with bytes to skip after the six of the header: its error control, and the insert zone. */
    public FrameFormat withInsertZone(int byteLength) {
        return extended(byteLength, layout.controlField());
    }

    /** Returns this AOS format with a four-byte operational control field in each frame. */
    public FrameFormat withControlField() {
        return extended(layout.insertZoneBytes(), true);
    }

    /** Returns this format with only these virtual channels read; with none, all are. */
    public FrameFormat onlyChannels(Collection<Integer> ids) {
        int last = layout.aos() ? 63 : 7;
        for (int id : ids) {
            if (id < 0 || id > last) {
                throw new IllegalArgumentException("there is no virtual channel " + id + "; expected 0 to " + last);
            }
        }
        return new FrameFormat(layout, Set.copyOf(ids));
    }

    /** Returns whether the frames are AOS frames, not TM frames. */
    public boolean isAos() {
        return layout.aos();
    }

    /** Returns the bytes of a frame, without its marker and check symbols. */
    public int frameByteLength() {
        return layout.frameBytes();
    }

    /** Returns whether a frame ends in a CRC. */
    public boolean hasFecf() {
        return layout.fecf();
    }

    /** Returns whether a marker precedes each frame. */
    public boolean hasSyncMarker() {
        return layout.marker();
    }

    /** Returns whether the frames are randomised. */
    public boolean isRandomized() {
        return layout.randomized();
    }

    /** Returns the number of interleaved codewords, or 0 without Reed-Solomon. */
    public int reedSolomonDepth() {
        return layout.depth();
    }

    FrameLayout layout() {
        return layout;
    }

    Set<Integer> channels() {
        return channels;
    }

    private FrameFormat coded(boolean fecf, boolean marker, boolean randomized, int depth) {
        return new FrameFormat(
                new FrameLayout(
                        layout.aos(),
                        layout.frameBytes(),
                        fecf,
                        marker,
                        randomized,
                        depth,
                        layout.insertZoneBytes(),
                        layout.controlField()),
                channels);
    }

    private FrameFormat extended(int insertZoneBytes, boolean controlField) {
        return new FrameFormat(
                new FrameLayout(
                        layout.aos(),
                        layout.frameBytes(),
                        layout.fecf(),
                        layout.marker(),
                        layout.randomized(),
                        layout.depth(),
                        insertZoneBytes,
                        controlField),
                channels);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof FrameFormat that && layout.equals(that.layout) && channels.equals(that.channels);
    }

    @Override
    public int hashCode() {
        return Objects.hash(layout, channels);
    }

    @Override
    public String toString() {
        return (isAos() ? "AOS" : "TM") + " frames of " + frameByteLength() + " bytes"
                + (hasFecf() ? ", FECF" : "") + (hasSyncMarker() ? ", sync marker" : "")
                + (isRandomized() ? ", randomised" : "")
                + (reedSolomonDepth() > 0 ? ", Reed-Solomon at depth " + reedSolomonDepth() : "");
    }
}
