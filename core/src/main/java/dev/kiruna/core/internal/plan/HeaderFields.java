package dev.kiruna.core.internal.plan;

import dev.kiruna.core.PacketType;
import dev.kiruna.core.internal.bits.Memory;
import dev.kiruna.core.internal.model.Framing;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** The fields of a plan that have a role in its headers, whatever the database calls them. Immutable. */
public final class HeaderFields {
    /** The places in a space packet (CCSDS 133.0-B-2, section 4.1.3) and in a PUS header after it. */
    public enum Role {
        VERSION(0, 3),
        TYPE(3, 1),
        APID(5, 11),
        SEQUENCE_FLAGS(16, 2),
        SEQUENCE_COUNT(18, 14),
        LENGTH(32, 16),
        SERVICE(56, 8),
        SUBSERVICE(64, 8);

        public final int bitOffset;
        public final int bits;

        Role(int bitOffset, int bits) {
            this.bitOffset = bitOffset;
            this.bits = bits;
        }
    }

    private static final int PRIMARY_HEADER_BYTES = 6;

    /** Whether the plan starts with the primary header of a space packet. */
    public final boolean isSpacePacket;

    /** The framings of its database that apply to its kind. */
    public final List<Framing> framings;

    /** The first of them whose length field it has. */
    public final @Nullable Framing framing;

    /** That field, where the definition does not compute it itself. */
    public final @Nullable NumberLeaf openLength;

    private final boolean mayBeSpacePacket;
    private final List<Leaf> leaves;
    private final Map<Role, @Nullable NumberLeaf> fields = new EnumMap<>(Role.class);

    HeaderFields(List<Leaf> leaves, PacketType.Kind kind, List<Framing> all) {
        this.leaves = leaves;
        for (Role role : Role.values()) {
            fields.put(role, numberAt(role.bitOffset, role.bits));
        }
        List<Framing> own = new ArrayList<>();
        for (Framing one : all) {
            if (one.frames(kind)) {
                own.add(one);
            }
        }
        framings = List.copyOf(own);
        mayBeSpacePacket = Framing.anySpacePacket(own);
        isSpacePacket = mayBeSpacePacket
                && field(Role.LENGTH) != null
                && (field(Role.APID) != null || field(Role.SEQUENCE_COUNT) != null);
        Framing first = null;
        NumberLeaf length = null;
        for (int i = 0; length == null && i < own.size(); i++) {
            first = own.get(i);
            length = first.isSpacePacket() && !isSpacePacket
                    ? null
                    : numberAt(first.lengthBitOffset(), first.lengthField().bits());
        }
        framing = length == null ? null : first;
        openLength = length == null || length.expectation != null ? null : length;
    }

    /** The number at a role's place, if there is one; that does not make the plan a space packet or PUS. */
    public @Nullable NumberLeaf field(Role role) {
        return fields.get(role);
    }

    /** The same, but only in a space packet. */
    public @Nullable NumberLeaf ofSpacePacket(Role role) {
        return isSpacePacket ? field(role) : null;
    }

    /**
     * A field of a packet's primary header; empty unless it is a space packet. Where the plan does not spell that header
     * out, the packet must be framed as one and have the length that it states.
     */
    public OptionalInt read(Role role, byte[] packet) {
        boolean hasHeader = packet.length >= PRIMARY_HEADER_BYTES
                && (isSpacePacket
                        || (mayBeSpacePacket
                                && bitsOf(Role.LENGTH, packet) == packet.length - PRIMARY_HEADER_BYTES - 1));
        return hasHeader ? OptionalInt.of(bitsOf(role, packet)) : OptionalInt.empty();
    }

    /** The APID as {@link #read} gives it, or -1. */
    public int apid(Memory packet) {
        long header = packet.window(0);
        boolean hasHeader = packet.length() >= PRIMARY_HEADER_BYTES
                && (isSpacePacket
                        || (((header >>> 16) & 0xFFFF) == packet.length() - PRIMARY_HEADER_BYTES - 1
                                && mayBeSpacePacket));
        return hasHeader ? (int) (header >>> 48) & 0x7FF : -1;
    }

    /** Each field of the primary header lies within one of its 16-bit words. */
    private static int bitsOf(Role role, byte[] packet) {
        int word = ByteBuffer.wrap(packet).getChar(role.bitOffset / 16 * 2);
        return (word >> (16 - (role.bitOffset % 16) - role.bits)) & ((1 << role.bits) - 1);
    }

    /** The stored number that every packet holds at exactly these bits, if there is one. */
    public @Nullable NumberLeaf numberAt(int bitOffset, int bits) {
        for (Leaf leaf : leaves) {
            if (leaf.slot.fixed instanceof NumberLeaf number && leaf.bitOffset == bitOffset && leaf.bitLength == bits) {
                return number;
            }
        }
        return null;
    }
}
