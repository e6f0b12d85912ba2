package dev.kiruna.codecs.internal.input;

import dev.kiruna.codecs.stream.FramedPacket;
import dev.kiruna.codecs.stream.StreamListener;

/** A listener that also wants the packet in which an input ends. */
public interface CutOffListener extends StreamListener {
    /**
     * The input has ended inside a packet whose header stood where one was due. Its bytes have been reported as damage.
     *
     * @param start what there is of the packet; valid only during the call
     * @param statedBytes the length by its header
     */
    void cutOff(FramedPacket start, int statedBytes);
}
