package dev.kiruna.codecs.frame;

import dev.kiruna.codecs.stream.Damage;

/** Hears what a stream of frames holds, on the thread that reads it. */
public interface FrameListener {
    /** A whole space packet that is not idle. The array is the listener's to keep. */
    default void packet(VirtualChannel channel, byte[] packet) {}

    /** Frames are missing. A damaged frame leaves a gap too, since its channel cannot be known. */
    default void gap(FrameGap gap) {}

    /** A frame, a packet or the bytes between frames were given up. The offset is in the stream of frames. */
    default void damage(Damage damage) {}
}
