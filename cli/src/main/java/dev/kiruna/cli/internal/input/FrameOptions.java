package dev.kiruna.cli.internal.input;

import dev.kiruna.cli.internal.console.SafeText;
import dev.kiruna.codecs.frame.FrameFormat;
import dev.kiruna.codecs.stream.PacketInput;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The mixin for input that is transfer frames. */
public final class FrameOptions {
    public enum Kind {
        TM,
        AOS,
        USLP,
        TC;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    @Option(
            names = "--frames",
            order = 110,
            paramLabel = "tm|aos|uslp|tc",
            description = "The input is transfer frames of this kind.")
    private @Nullable Kind kind;

    @Option(
            names = "--frame-length",
            order = 111,
            paramLabel = "N",
            description = "A frame's bytes: with its FECF, without sync marker and Reed-Solomon check symbols. TC and"
                    + " USLP frames need none.")
    private @Nullable Integer length;

    @Option(names = "--fecf", order = 112, description = "Each frame ends in a CRC; check it.")
    private boolean fecf;

    @Option(names = "--sync", order = 113, description = "The marker 1ACFFC1D precedes each frame; search for it.")
    private boolean sync;

    @Option(
            names = {"--derandomize", "--derandomise"},
            order = 114,
            description = "Remove the CCSDS pseudo-random sequence.")
    private boolean derandomize;

    @Option(
            names = "--rs",
            order = 115,
            paramLabel = "DEPTH",
            description = "Correct by Reed-Solomon (255,223), at interleave 1 to 8.")
    private @Nullable Integer depth;

    @Option(
            names = "--vc",
            order = 116,
            split = ",",
            paramLabel = "ID",
            description = "Read only these virtual channels.")
    private List<Integer> channels = new ArrayList<>();

    @Option(
            names = "--insert-zone",
            order = 117,
            paramLabel = "N",
            description = "AOS, USLP: bytes of header error control and insert zone.")
    private int insertZone;

    @Option(names = "--ocf", order = 118, description = "AOS: each frame has an operational control field.")
    private boolean controlField;

    @Option(names = "--wide-spacecraft-id", order = 119, description = "AOS: the spacecraft ID has 10 bits (issue 5).")
    private boolean wideSpacecraftId;

    @Option(
            names = {"--derandomize-long", "--derandomise-long"},
            order = 120,
            description = "Remove the downlink's sequence of 131,071 bits, in place of that of 255.")
    private boolean derandomizeLong;

    @Option(names = "--cltu", order = 121, description = "TC, USLP: the frames are in CLTUs.")
    private boolean cltu;

    @Option(names = "--segment-headers", order = 122, description = "TC: frames have a segment header; join segments.")
    private boolean segmentHeaders;

    /** Whether any of the options was given. */
    public boolean isGiven() {
        return kind != null
                || length != null
                || fecf
                || sync
                || derandomize
                || depth != null
                || !channels.isEmpty()
                || insertZone != 0
                || controlField
                || wideSpacecraftId
                || derandomizeLong
                || cltu
                || segmentHeaders;
    }

    /** The format that the options describe. If they lack a part, the refusal says what the first input looks like. */
    public FrameFormat format(List<PacketInput> inputs) {
        if (kind == null || (length == null && (kind == Kind.TM || kind == Kind.AOS))) {
            throw new IllegalArgumentException(
                    "transfer frames need --frames tm|aos and --frame-length N, or --frames uslp|tc"
                            + hint(inputs.get(0)));
        }
        FrameFormat format = bare(kind);
        try {
            format = fecf ? format.withFecf() : format;
            format = cltu ? format.withCltu() : format;
            format = segmentHeaders ? format.withSegmentHeaders() : format;
            format = wideSpacecraftId ? format.withWideSpacecraftId() : format;
            format = derandomizeLong ? format.withLongRandomization() : format;
            format = sync ? format.withSyncMarker() : format;
            format = derandomize ? format.withRandomization() : format;
            format = depth == null ? format : format.withReedSolomon(depth);
            format = controlField ? format.withControlField() : format;
            return format.withInsertZone(insertZone).onlyChannels(channels);
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(e.getMessage() + hint(inputs.get(0)), e);
        }
    }

    private FrameFormat bare(Kind named) {
        if (length == null) {
            return named == Kind.TC ? FrameFormat.tc() : FrameFormat.uslp();
        }
        return switch (named) {
            case TM -> FrameFormat.tm(length);
            case AOS -> FrameFormat.aos(length);
            case USLP -> FrameFormat.uslp(length);
            case TC -> FrameFormat.tc(length);
        };
    }

    private static String hint(PacketInput input) {
        return guess(input).map(format -> "\n" + suggestion(input, format)).orElse("");
    }

    /** The frames that a file seems to hold. A pipe cannot be read twice, and gives none. */
    public static Optional<FrameFormat> guess(PacketInput input) {
        if (input.isLive()) {
            return Optional.empty();
        }
        try (InputStream bytes = input.open()) {
            return FrameFormat.guess(bytes.readNBytes(64 * 1024));
        } catch (IOException unreadable) {
            // A guess is a courtesy; the run itself reports what is wrong with the file.
            return Optional.empty();
        }
    }

    /** A sentence with the options for this format. */
    public static String suggestion(PacketInput input, FrameFormat format) {
        return SafeText.line(input.name()) + " looks like " + spell(format);
    }

    public static String spell(FrameFormat format) {
        Kind kind = format.isTc() ? Kind.TC : format.isUslp() ? Kind.USLP : format.isAos() ? Kind.AOS : Kind.TM;
        int length = format.isTc() ? 0 : format.frameByteLength();
        return "--frames " + kind + (length == 0 ? "" : " --frame-length " + length)
                + (format.hasCltu() ? " --cltu" : "") + (format.hasSegmentHeaders() ? " --segment-headers" : "")
                + (format.hasFecf() ? " --fecf" : "") + (format.hasSyncMarker() ? " --sync" : "")
                + (format.isRandomized() ? " --derandomize" : "") + (format.isLongRandomized() ? "-long" : "")
                + (format.reedSolomonDepth() > 0 ? " --rs " + format.reedSolomonDepth() : "");
    }
}
