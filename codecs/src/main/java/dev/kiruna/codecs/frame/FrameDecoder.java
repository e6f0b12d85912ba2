package dev.kiruna.codecs.frame;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Takes a stream of frames in pieces of any size, and tells a listener of the packets in them. Bad data never throws:
 * it is reported and counted. For one thread. It allocates an array for each packet, and its memory is bounded.
 */
public final class FrameDecoder {
    private final FrameTally tally;
    private final Demultiplexer frames;
    private final FrameCutter cutter;
    private boolean finished;

    /** Starts a stream. */
    public FrameDecoder(FrameFormat format, FrameListener listener) {
        this(format, "", listener);
    }

    FrameDecoder(FrameFormat format, String source, FrameListener listener) {
        tally = new FrameTally(source, listener);
        frames = new Demultiplexer(format.layout, format.channels, tally);
        cutter = FrameCutter.of(format.layout, tally, frames);
    }

    /**
     * Takes the next bytes, and copies what it still needs. With sync markers, a frame that no check vouches for as it
     * arrived is held back until the next marker is due.
     *
     * @throws IllegalStateException after {@link #finish}
     */
    public void feed(byte[] data, int offset, int byteLength) {
        Objects.checkFromIndexSize(offset, byteLength, data.length);
        if (finished) {
            throw new IllegalStateException("the stream of frames is finished");
        }
        cutter.feed(data, offset, byteLength);
        tally.deferral.rethrow();
    }

    /** Ends the stream, and returns the account of all its bytes. */
    public FrameSummary finish() {
        return finish(null);
    }

    FrameSummary finish(@Nullable String brokenOff) {
        if (!finished) {
            finished = true;
            cutter.finish(brokenOff);
            tally.deferral.rethrow();
        }
        return summary();
    }

    /** Returns the account so far. It lacks the bytes of the frame and the packets under way. */
    public FrameSummary summary() {
        return tally.summary(frames.channels());
    }
}
