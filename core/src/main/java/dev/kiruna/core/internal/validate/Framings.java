package dev.kiruna.core.internal.validate;

import dev.kiruna.core.internal.bits.Memory;
import dev.kiruna.core.internal.bits.NumberCodec;
import dev.kiruna.core.internal.model.Framing;
import dev.kiruna.core.internal.plan.Plan;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Checks one whole packet against a framing. */
public final class Framings {
    private Framings() {}

    /** The framings that bind a plan: that of space packets, the default, only if it has their header. */
    static List<Framing> of(Plan plan) {
        return plan.header.framings.stream()
                .filter(one -> plan.header.isSpacePacket || !one.isSpacePacket())
                .toList();
    }

    /** The bytes that the header states, or -1 where the packet ends before that field does. */
    static long statedBytes(Framing framing, Memory memory) {
        NumberCodec codec = NumberCodec.of(framing.lengthField());
        if (framing.lengthBitOffset() + codec.bits() > 8L * memory.length()) {
            return -1;
        }
        return framing.bytesOf(codec.toLong(codec.pattern(memory, framing.lengthBitOffset())));
    }

    /** The first marker that the packet lacks, in words, or null. */
    static @Nullable String missingMarker(Framing framing, Memory memory) {
        for (Map.Entry<Integer, String> marker : framing.markers().entrySet()) {
            byte[] expected = HexFormat.of().parseHex(marker.getValue());
            int at = marker.getKey();
            if (expected.length > memory.length() - at
                    || !Arrays.equals(memory.copy(8 * at, 8 * expected.length), expected)) {
                return "the framing " + framing.name() + " needs " + marker.getValue() + " at byte " + at;
            }
        }
        return null;
    }

    /** Why the packet has a wrong length for this framing, or null. */
    public static @Nullable String violation(Framing framing, Memory memory) {
        int length = memory.length();
        long stated = statedBytes(framing, memory);
        if (stated >= 0 && stated != length) {
            return "the header states " + stated + " bytes, but there are " + length;
        }
        if (stated < 0 || length < framing.minBytes() || length > framing.maxBytes()) {
            return (length == 1 ? "there is 1 byte" : "there are " + length + " bytes") + ", but a packet has "
                    + framing.minBytes() + " to " + framing.maxBytes();
        }
        return null;
    }
}
