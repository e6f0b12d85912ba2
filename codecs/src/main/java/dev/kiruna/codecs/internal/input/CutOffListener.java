package dev.kiruna.codecs.internal.input;

/**
 * A stream's listener that also wants the packet in which an input ends.
 *
 * @param <P> always {@code FramedPacket}, whose package depends on this one
 */
public interface CutOffListener<P> {
    /**
     * The input has ended inside a packet whose header stood where one was due. Its bytes have been reported as damage.
     *
     * @param start what there is of the packet; valid only during the call
     * @param statedBytes the length by its header
     */
    void cutOff(P start, int statedBytes);
}
