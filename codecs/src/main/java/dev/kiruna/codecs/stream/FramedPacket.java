package dev.kiruna.codecs.stream;

import dev.kiruna.core.PacketView;

/** The packet at which a reader or framer stands. It is valid until that moves on or is fed. */
public interface FramedPacket {
    /** What the packet is. */
    enum Status {
        /** The database defines it, and it is sound. */
        DECODED,
        /** No definition matches, several do, or there is no database. */
        UNKNOWN,
        /** Its APID is 2047. */
        IDLE,
        /** Its bounds are clear, but it fails its definition's checks. */
        DAMAGED
    }

    /** Always {@link Status#DECODED}, unless {@link StreamOptions#everyPacket()} was chosen. */
    Status status();

    /**
     * The view on the packet: the same object for every packet.
     *
     * @throws IllegalStateException if there is no database
     */
    PacketView view();

    /** The offset of the packet's first byte, after any prefix, in the decompressed input. */
    long offset();

    /** The packet's bytes, without any prefix. */
    int byteLength();

    /** The APID, or -1 if this is no space packet. */
    int apid();

    /** The sequence count, or -1 if this is no space packet. */
    int sequenceCount();

    /** One unsigned byte of the packet. */
    int byteAt(int index);

    /** A copy of the packet. */
    byte[] bytes();
}
