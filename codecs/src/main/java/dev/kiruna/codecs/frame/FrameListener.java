package dev.kiruna.codecs.frame;

import dev.kiruna.codecs.stream.Damage;

/**
 * Hears what a stream of frames holds, on the thread that reads it. The first thing that it throws comes out once the
 * bytes that were fed have been read, so the account stays whole.
 */
public interface FrameListener {
    /** A whole space packet that is not idle, or a TC frame's command of another form. The array is the listener's to keep. */
    default void packet(VirtualChannel channel, byte[] packet) {}

    /**
     * A frame's operational control field holds this report, also if the frame is idle or its channel is not selected.
     *
     * @param channel that of the frame, not the telecommand channel that the report is about
     */
    default void clcw(VirtualChannel channel, Clcw report) {}

    /** A frame count breaks. A damaged frame leaves a gap too, since its channel cannot be known. */
    default void gap(FrameGap gap) {}

    /** A frame, a packet or the bytes between frames were given up. The offset is in the stream of frames. */
    default void damage(Damage damage) {}
}
