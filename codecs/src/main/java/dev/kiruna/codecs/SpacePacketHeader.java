package dev.kiruna.codecs;

import java.util.Objects;

/**
 * The primary header of a space packet (CCSDS 133.0-B).
 *
 * <pre>
 * | version 3 | type 1 | secondary header 1 | APID 11 | sequence flags 2 | sequence count 14 | data length - 1, 16 |
 * </pre>
 *
 * @param version 0 in a space packet; kept so that any six bytes can be read
 * @param command whether the type is telecommand
 * @param secondaryHeader whether a secondary header follows
 * @param apid the application process identifier
 * @param sequenceFlags the packet's place in a group of segments
 * @param sequenceCount counts the packets of an APID, modulo 16,384
 * @param packetByteLength the whole packet's bytes, which is the length field plus 7
 */
public record SpacePacketHeader(
        int version,
        boolean command,
        boolean secondaryHeader,
        int apid,
        SequenceFlags sequenceFlags,
        int sequenceCount,
        int packetByteLength) {
    /** The bytes of a primary header. */
    public static final int BYTE_LENGTH = 6;

    private static final int IDLE_APID = 0x7FF;

    /** A packet's place in a group of segments, in the order of the field's values. */
    public enum SequenceFlags {
        /** Neither the first segment nor the last. */
        CONTINUATION,
        /** The first segment. */
        FIRST,
        /** The last segment. */
        LAST,
        /** A packet on its own. */
        UNSEGMENTED
    }

    /** Refuses a value that does not fit its field, with an {@link IllegalArgumentException}. */
    public SpacePacketHeader {
        UnsignedFields.require("the version", version, 0, 7);
        UnsignedFields.require("the APID", apid, 0, IDLE_APID);
        Objects.requireNonNull(sequenceFlags, "sequenceFlags");
        UnsignedFields.require("the sequence count", sequenceCount, 0, 0x3FFF);
        UnsignedFields.require("the packet's length in bytes", packetByteLength, 7, 65_542);
    }

    /**
     * Reads the six bytes at an offset.
     *
     * @throws IndexOutOfBoundsException if there are fewer
     */
    public static SpacePacketHeader read(byte[] data, int offset) {
        Objects.checkFromIndexSize(offset, BYTE_LENGTH, data.length);
        int id = (int) UnsignedFields.read(data, offset, 2);
        int sequence = (int) UnsignedFields.read(data, offset + 2, 2);
        return new SpacePacketHeader(
                id >> 13,
                (id & 0x1000) != 0,
                (id & 0x800) != 0,
                id & 0x7FF,
                SequenceFlags.values()[sequence >> 14],
                sequence & 0x3FFF,
                (int) UnsignedFields.read(data, offset + 4, 2) + 7);
    }

    /**
     * Writes the six bytes at an offset.
     *
     * @throws IndexOutOfBoundsException if there is no room
     */
    public void write(byte[] data, int offset) {
        Objects.checkFromIndexSize(offset, BYTE_LENGTH, data.length);

        UnsignedFields.write(
                data, offset, 2, (version << 13) | (command ? 0x1000 : 0) | (secondaryHeader ? 0x800 : 0) | apid);
        UnsignedFields.write(data, offset + 2, 2, (sequenceFlags.ordinal() << 14) | sequenceCount);
        UnsignedFields.write(data, offset + 4, 2, packetByteLength - 7L);
    }

    /** Returns whether the APID is 2047, that of idle packets. */
    public boolean isIdle() {
        return apid == IDLE_APID;
    }
}
