package dev.kiruna.codecs.frame;

import dev.kiruna.codecs.internal.coding.FrameLayout;
import dev.kiruna.codecs.internal.coding.FrameLayout.Feature;
import dev.kiruna.codecs.internal.coding.FrameLayout.Protocol;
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
    final FrameLayout layout;
    final Set<Integer> channels;

    private FrameFormat(FrameLayout layout, Set<Integer> channels) {
        this.layout = layout;
        this.channels = channels;
    }

    /** Returns the format of bare TM frames (CCSDS 132.0-B) of up to 2,048 bytes. */
    public static FrameFormat tm(int frameByteLength) {
        return new FrameFormat(new FrameLayout(Protocol.TM, frameByteLength), Set.of());
    }

    /** Returns the format of bare AOS frames (CCSDS 732.0-B) of up to 2,048 bytes, whose data fields hold packets. */
    public static FrameFormat aos(int frameByteLength) {
        return new FrameFormat(new FrameLayout(Protocol.AOS, frameByteLength), Set.of());
    }

    /** Returns the format of bare TC frames (CCSDS 232.0-B), each as long as it states. */
    public static FrameFormat tc() {
        return tc(Protocol.TC.maxFrameBytes);
    }

    /** Returns the format of bare TC frames for a link whose frames have at most so many bytes, up to 1,024. */
    public static FrameFormat tc(int maxFrameByteLength) {
        return new FrameFormat(new FrameLayout(Protocol.TC, maxFrameByteLength), Set.of());
    }

    /** Returns the format of bare USLP frames (CCSDS 732.1-B), each as long as it states. */
    public static FrameFormat uslp() {
        return new FrameFormat(new FrameLayout(Protocol.USLP, 0), Set.of());
    }

    /** Returns the format of bare USLP frames of one length, up to 65,536 bytes. */
    public static FrameFormat uslp(int frameByteLength) {
        if (frameByteLength == 0) {
            throw new IllegalArgumentException("the frame length is 0; give none for frames whose length varies");
        }
        return new FrameFormat(new FrameLayout(Protocol.USLP, frameByteLength), Set.of());
    }

    /**
     * Returns the format that best explains the first 64 KiB of a stream, if any explains most of it. This is a guess to
     * show to a person; it finds no insert zone, and neither the control field nor the wide ID of AOS frames.
     */
    public static Optional<FrameFormat> guess(byte[] start) {
        return LayoutSearch.find(start).map(layout -> new FrameFormat(layout, Set.of()));
    }

    /** Returns this format with a CRC, the frame error control field, as each frame's last two bytes. */
    public FrameFormat withFecf() {
        return with(Feature.FECF);
    }

    /** Returns this format with the marker 1ACFFC1D before each frame. It is found at any bit and in either polarity. */
    public FrameFormat withSyncMarker() {
        return with(Feature.MARKER);
    }

    /**
     * Returns this format with a pseudo-random sequence laid over each frame: that of 255 bits of CCSDS 131.0-B, or for
     * TC frames and in CLTUs that of CCSDS 231.0-B.
     */
    public FrameFormat withRandomization() {
        return with(Feature.RANDOMIZED);
    }

    /** Returns this downlink format with the sequence of 131,071 bits (CCSDS 131.0-B-5), in place of that of 255. */
    public FrameFormat withLongRandomization() {
        return with(Feature.RANDOMIZED, Feature.LONG_RANDOMIZED);
    }

    /** Returns this TC or USLP format with its frames in CLTUs (CCSDS 231.0-B). One bit of a codeword is corrected. */
    public FrameFormat withCltu() {
        return with(Feature.CLTU);
    }

    /** Returns this TC format with a segment header in each frame of data. Segments are joined. */
    public FrameFormat withSegmentHeaders() {
        return with(Feature.SEGMENT_HEADERS);
    }

    /** Returns this AOS format with the spacecraft ID of 10 bits (CCSDS 732.0-B-5). */
    public FrameFormat withWideSpacecraftId() {
        return with(Feature.WIDE_SPACECRAFT_ID);
    }

    /** Returns this format with the check symbols of 1 to 8 interleaved (255,223) codewords, in the dual basis. */
    public FrameFormat withReedSolomon(int depth) {
        if (depth < 1 || depth > 8) {
            throw new IllegalArgumentException("the Reed-Solomon interleave depth is " + depth + "; expected 1 to 8");
        }
        return new FrameFormat(layout.sized(depth, layout.insertZoneBytes()), channels);
    }

    /** Returns this AOS or USLP format with bytes to skip after the header: its error control, and the insert zone. */
    public FrameFormat withInsertZone(int byteLength) {
        return new FrameFormat(layout.sized(layout.depth(), byteLength), channels);
    }

    /** Returns this AOS format with a four-byte operational control field in each frame. */
    public FrameFormat withControlField() {
        return with(Feature.CONTROL_FIELD);
    }

    /** Returns this format with only these virtual channels read; with none, all are. */
    public FrameFormat onlyChannels(Collection<Integer> ids) {
        int last = layout.protocol() == Protocol.TM ? 7 : 63;
        for (int id : ids) {
            if (id < 0 || id > last) {
                throw new IllegalArgumentException("there is no virtual channel " + id + "; expected 0 to " + last);
            }
        }
        return new FrameFormat(layout, Set.copyOf(ids));
    }

    /** Returns whether the frames are AOS frames. */
    public boolean isAos() {
        return layout.protocol() == Protocol.AOS;
    }

    /** Returns whether the frames are TC frames. */
    public boolean isTc() {
        return layout.protocol() == Protocol.TC;
    }

    /** Returns whether the frames are USLP frames. */
    public boolean isUslp() {
        return layout.protocol() == Protocol.USLP;
    }

    /** Returns whether the frames are in CLTUs. */
    public boolean hasCltu() {
        return layout.has(Feature.CLTU);
    }

    /** Returns whether TC frames have segment headers. */
    public boolean hasSegmentHeaders() {
        return layout.has(Feature.SEGMENT_HEADERS);
    }

    /** Returns whether the frames are randomised by the sequence of 131,071 bits. */
    public boolean isLongRandomized() {
        return layout.has(Feature.LONG_RANDOMIZED);
    }

    /** Returns the bytes of a frame without marker and check symbols: the most for TC, and 0 where USLP frames vary. */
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
        return layout.has(Feature.RANDOMIZED);
    }

    /** Returns the number of interleaved codewords, or 0 without Reed-Solomon. */
    public int reedSolomonDepth() {
        return layout.depth();
    }

    private FrameFormat with(Feature... features) {
        return new FrameFormat(layout.with(features), channels);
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
        return layout.protocol() + " frames"
                + (frameByteLength() == 0 ? "" : " of " + (isTc() ? "up to " : "") + frameByteLength() + " bytes")
                + (hasCltu() ? " in CLTUs" : "") + (hasSegmentHeaders() ? ", segment headers" : "")
                + (hasFecf() ? ", FECF" : "") + (hasSyncMarker() ? ", sync marker" : "")
                + (isRandomized() ? ", randomised" : "") + (isLongRandomized() ? " by 131,071 bits" : "")
                + (reedSolomonDepth() > 0 ? ", Reed-Solomon at depth " + reedSolomonDepth() : "");
    }
}
