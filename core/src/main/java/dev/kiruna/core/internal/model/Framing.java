package dev.kiruna.core.internal.model;

import dev.kiruna.core.PacketType.Kind;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * How a packet's start and length are found in a stream: it has {@code field * unit + plus} bytes.
 *
 * @param markers hex that every packet holds, by byte offset
 * @param kind the only kind of packet that is framed so, or null
 */
public record Framing(
        String name,
        Map<Integer, String> markers,
        int lengthBitOffset,
        Encoding.Int lengthField,
        int unit,
        int plus,
        int minBytes,
        int maxBytes,
        @Nullable Kind kind) {
    /** CCSDS 133.0-B-2, section 4.1.3. */
    public static final Framing SPACE_PACKET =
            new Framing("space-packet", Map.of(), 32, Encoding.unsigned(16), 1, 7, 7, 65_542, null);

    public Framing {
        markers = Collections.unmodifiableMap(new TreeMap<>(markers));
    }

    /** Whether it is {@link #SPACE_PACKET}. The first call of a record's {@code equals} would slow every start. */
    @SuppressWarnings("ReferenceEquality")
    public boolean isSpacePacket() {
        return this == SPACE_PACKET || (name.equals(SPACE_PACKET.name) && equals(SPACE_PACKET));
    }

    public static boolean anySpacePacket(List<Framing> framings) {
        for (Framing framing : framings) {
            if (framing.isSpacePacket()) {
                return true;
            }
        }
        return false;
    }

    /** The first that frames commands; else that of space packets. */
    public static Framing ofCommands(List<Framing> framings) {
        return framings.stream()
                .filter(one -> one.frames(Kind.COMMAND))
                .findFirst()
                .orElse(SPACE_PACKET);
    }

    /** The bytes of a packet whose length field has this value. */
    public long bytesOf(long field) {
        return (field < 0 ? Integer.MAX_VALUE : Math.min(field, Integer.MAX_VALUE)) * unit + plus;
    }

    public boolean frames(Kind packetKind) {
        return packetKind != Kind.STRUCTURE && (kind == null || kind == packetKind);
    }
}
