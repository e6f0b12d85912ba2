package dev.kiruna.codecs.internal.coding;

import java.util.EnumSet;
import java.util.Set;

/**
 * What a link's frames do not say about themselves.
 *
 * @param frameBytes the transfer frame, with its FECF and without marker and check symbols; 0 if each states its own.
 *     For TC frames it is the most.
 * @param depth the Reed-Solomon interleave, or 0 for none
 */
public record FrameLayout(Protocol protocol, int frameBytes, Set<Feature> features, int depth, int insertZoneBytes) {
    public static final int MAX_FRAME_BYTES = 2048;
    public static final int MARKER_BYTES = 4;
    public static final int CONTROL_FIELD_BYTES = 4;
    public static final int FECF_BYTES = 2;

    /** The kinds of frame, with the bytes of the shortest headers and of the longest frame. */
    public enum Protocol {
        TM(6, MAX_FRAME_BYTES),
        AOS(8, MAX_FRAME_BYTES),
        TC(5, 1024),
        USLP(8, 65_536);

        public final int headerBytes;
        public final int maxFrameBytes;

        Protocol(int headerBytes, int maxFrameBytes) {
            this.headerBytes = headerBytes;
            this.maxFrameBytes = maxFrameBytes;
        }
    }

    /** What a link may have. */
    public enum Feature {
        FECF,
        MARKER,
        RANDOMIZED,
        LONG_RANDOMIZED,
        CONTROL_FIELD,
        WIDE_SPACECRAFT_ID,
        CLTU,
        SEGMENT_HEADERS
    }

    public FrameLayout {
        features = Set.copyOf(features);
        refuse(
                insertZoneBytes < 0 || insertZoneBytes >= protocol.maxFrameBytes,
                "the insert zone is " + insertZoneBytes + " bytes; expected 0 or more, within the frame");
        requireSuited(protocol, features, insertZoneBytes);
        boolean ownLength = protocol == Protocol.USLP && frameBytes == 0;
        refuse(
                (depth > 0 || features.contains(Feature.MARKER))
                        && (ownLength || protocol == Protocol.TC || features.contains(Feature.CLTU)),
                "a sync marker and Reed-Solomon need TM, AOS or USLP frames of a fixed length, and no CLTUs");
        int least = protocol.headerBytes
                + insertZoneBytes
                + (features.contains(Feature.CONTROL_FIELD) ? CONTROL_FIELD_BYTES : 0)
                + (features.contains(Feature.FECF) ? FECF_BYTES : 0)
                + 1;
        refuse(
                !ownLength && (frameBytes < least || frameBytes > protocol.maxFrameBytes),
                "the frame length is " + frameBytes + "; expected " + least + " to " + protocol.maxFrameBytes
                        + " bytes");
        if (depth > 0 && !fits(frameBytes, depth)) {
            throw new IllegalArgumentException("the frame length is " + frameBytes + "; Reed-Solomon at depth " + depth
                    + " needs a multiple of " + depth + ", at most " + depth * ReedSolomon.DATA_SYMBOLS
                    + ". The length counts neither the sync marker nor the " + depth * ReedSolomon.CHECK_SYMBOLS
                    + " check symbols");
        }
    }

    public FrameLayout(Protocol protocol, int frameBytes) {
        this(protocol, frameBytes, Set.of(), 0, 0);
    }

    private static void requireSuited(Protocol protocol, Set<Feature> features, int insertZoneBytes) {
        boolean aos = protocol == Protocol.AOS;
        boolean controlField = features.contains(Feature.CONTROL_FIELD);
        refuse(
                protocol == Protocol.TM && (insertZoneBytes > 0 || controlField),
                "an insert zone or a control field is declared for AOS frames only; a TM frame's header says what it"
                        + " holds");
        refuse(
                protocol == Protocol.TC && (insertZoneBytes > 0 || controlField),
                "TC frames have neither an insert zone nor a control field");
        refuse(
                !aos && controlField,
                "a control field is declared for AOS frames only; a USLP frame's header says whether it has one");
        refuse(!aos && features.contains(Feature.WIDE_SPACECRAFT_ID), "only AOS frames have a wide spacecraft ID");
        refuse(
                protocol != Protocol.TC && features.contains(Feature.SEGMENT_HEADERS),
                "only TC frames have segment headers");
        refuse((aos || protocol == Protocol.TM) && features.contains(Feature.CLTU), "CLTUs hold TC or USLP frames");
        refuse(
                features.contains(Feature.LONG_RANDOMIZED)
                        && (protocol == Protocol.TC || features.contains(Feature.CLTU)),
                "the sequence of 131,071 bits is for the downlink; the uplink has a sequence of its own");
    }

    private static void refuse(boolean wrong, String why) {
        if (wrong) {
            throw new IllegalArgumentException(why);
        }
    }

    public static boolean fits(int frameBytes, int depth) {
        return frameBytes % depth == 0 && frameBytes <= depth * ReedSolomon.DATA_SYMBOLS;
    }

    public FrameLayout with(Feature... more) {
        Set<Feature> all = EnumSet.noneOf(Feature.class);
        all.addAll(features);
        all.addAll(Set.of(more));
        return new FrameLayout(protocol, frameBytes, all, depth, insertZoneBytes);
    }

    public FrameLayout sized(int newDepth, int newInsertZoneBytes) {
        return new FrameLayout(protocol, frameBytes, features, newDepth, newInsertZoneBytes);
    }

    public boolean has(Feature feature) {
        return features.contains(feature);
    }

    public boolean fecf() {
        return has(Feature.FECF);
    }

    public boolean marker() {
        return has(Feature.MARKER);
    }

    public boolean isUplink() {
        return protocol == Protocol.TC || has(Feature.CLTU);
    }

    public Randomizer randomizer() {
        if (!has(Feature.RANDOMIZED)) {
            return Randomizer.NONE;
        }
        return isUplink() ? Randomizer.TC : has(Feature.LONG_RANDOMIZED) ? Randomizer.TM_LONG : Randomizer.TM;
    }

    /** The longest frame that the link can carry. */
    public int maxFrameBytes() {
        return frameBytes == 0 ? protocol.maxFrameBytes : frameBytes;
    }

    public int markerBytes() {
        return marker() ? MARKER_BYTES : 0;
    }

    /** The frame and its check symbols. */
    public int blockBytes() {
        return frameBytes + depth * ReedSolomon.CHECK_SYMBOLS;
    }

    /** From one frame's start in the stream to the next one's, where all have one length. */
    public int unitBytes() {
        return markerBytes() + blockBytes();
    }
}
