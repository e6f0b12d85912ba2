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
        AOS;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    @Option(
            names = "--frames",
            order = 110,
            paramLabel = "tm|aos",
            description = "The input is transfer frames of this kind.")
    private @Nullable Kind kind;

    @Option(
            names = "--frame-length",
            order = 111,
            paramLabel = "N",
            description = "A frame's bytes: with its FECF, without sync marker and Reed-Solomon check symbols.")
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
            description = "AOS: bytes of header error control and insert zone.")
    private int insertZone;

    @Option(names = "--ocf", order = 118, description = "AOS: each frame has an operational control field.")
    private boolean controlField;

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
                || controlField;
    }

    /** The format that the options describe. If they lack a part, the refusal says what the first input looks like. */
    public FrameFormat format(List<PacketInput> inputs) {
        if (kind == null || length == null) {
            throw new IllegalArgumentException(
                    "transfer frames need --frames tm|aos and --frame-length N" + hint(inputs.get(0)));
        }
        FrameFormat format = kind == Kind.AOS ? FrameFormat.aos(length) : FrameFormat.tm(length);
        try {
            format = fecf ? format.withFecf() : format;
            format = sync ? format.withSyncMarker() : format;
            format = derandomize ? format.withRandomization() : format;
            format = depth == null ? format : format.withReedSolomon(depth);
            format = controlField ? format.withControlField() : format;
            return format.withInsertZone(insertZone).onlyChannels(channels);
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(e.getMessage() + hint(inputs.get(0)), e);
        }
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
        return "--frames " + (format.isAos() ? Kind.AOS : Kind.TM) + " --frame-length " + format.frameByteLength()
                + (format.hasFecf() ? " --fecf" : "") + (format.hasSyncMarker() ? " --sync" : "")
                + (format.isRandomized() ? " --derandomize" : "")
                + (format.reedSolomonDepth() > 0 ? " --rs " + format.reedSolomonDepth() : "");
    }
}
