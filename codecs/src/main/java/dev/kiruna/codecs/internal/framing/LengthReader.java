package dev.kiruna.codecs.internal.framing;

import dev.kiruna.core.internal.model.Framing;
import dev.kiruna.core.internal.model.Order;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Reads a packet's length by the first framing that fits. */
public final class LengthReader {
    /** Bounds the memory that one length field can claim. */
    public static final int MAX_PACKET = 16 << 20;

    /** So many marker bytes do not occur by chance. */
    private static final int SURE_MARKER_BYTES = 4;

    private record Rule(Framing framing, int[] offsets, byte[] values, int headerBytes) {
        static Rule of(Framing framing) {
            ByteArrayOutputStream values = new ByteArrayOutputStream();
            IntStream.Builder offsets = IntStream.builder();
            framing.markers().forEach((offset, hex) -> {
                byte[] bytes = HexFormat.of().parseHex(hex);
                values.writeBytes(bytes);
                IntStream.range(offset, offset + bytes.length).forEach(offsets);
            });
            int[] all = offsets.build().toArray();
            int lengthEnd = (framing.lengthBitOffset() + framing.lengthField().bits() + 7) / 8;
            return new Rule(
                    framing,
                    all,
                    values.toByteArray(),
                    Math.max(lengthEnd, Arrays.stream(all).max().orElse(0) + 1));
        }
    }

    private final InputWindow window;
    private final Rule[] rules;
    final boolean spacePackets;
    private final int wordMask;
    private int word = SpaceHeader.NONE;
    private boolean marked;
    private Framing framing = Framing.SPACE_PACKET;
    private int versionBits;

    public LengthReader(InputWindow window, List<Framing> framings, boolean anyVersion) {
        this.wordMask = anyVersion ? -1 >>> 3 : -1;
        this.window = window;
        this.spacePackets = Framing.anySpacePacket(framings);
        List<Rule> others = new ArrayList<>();
        for (Framing framing : framings) {
            if (!framing.isSpacePacket()) {
                others.add(Rule.of(framing));
            }
        }
        this.rules = others.toArray(new Rule[0]);
    }

    public void setVersion(int version) {
        versionBits = version << 29;
    }

    /** The word at this offset, with the input's version changed to 0. */
    int wordAt(long at) {
        return (window.i32(at) ^ versionBits) & wordMask;
    }

    public int version() {
        return versionBits >>> 29;
    }

    boolean takes(int version) {
        return takesAnyVersion() || version == version();
    }

    boolean takesAnyVersion() {
        return wordMask != -1;
    }

    boolean onlySpacePackets() {
        return rules.length == 0;
    }

    public int longestPacket() {
        return Arrays.stream(rules)
                .mapToInt(rule -> Math.min(rule.framing.maxBytes(), MAX_PACKET))
                .reduce(Framing.SPACE_PACKET.maxBytes(), Math::max);
    }

    /** The word of the header that {@link #lengthAt} last read, or {@link SpaceHeader#NONE}. */
    public int word() {
        return word;
    }

    /** The framing of that header. */
    Framing framing() {
        return framing;
    }

    /** Whether that header has a sync word. */
    boolean isMarked() {
        return marked;
    }

    /** The bytes of the packet whose header stands here, or 0 if none does. */
    public int lengthAt(long at) {
        word = SpaceHeader.NONE;
        marked = false;
        framing = Framing.SPACE_PACKET;
        for (Rule rule : rules) {
            if (markersHold(rule, at) && window.has(at + rule.headerBytes)) {
                long length = statedLength(rule.framing, at);
                if (isAllowed(rule, length)) {
                    framing = rule.framing;
                    marked = rule.values.length >= SURE_MARKER_BYTES;
                    return (int) length;
                }
            }
        }
        if (!spacePackets
                || !window.has(at + 1)
                || !takes(version(at))
                || !window.has(at + SpaceHeader.BYTES)
                || isFill(at)) {
            return 0;
        }
        word = wordAt(at);
        return window.u16(at + 4) + 7;
    }

    /** Whether a header of another framing than the space packet's can start here. */
    boolean mayBeOther(long at) {
        for (Rule rule : rules) {
            if (markersHold(rule, at)) {
                return true;
            }
        }
        return false;
    }

    /** Whether one byte is repeated for the length of a header. */
    boolean isFill(long at) {
        if (!window.has(at + SpaceHeader.BYTES)) {
            return false;
        }
        int first = window.u8(at);
        return window.i32(at) == first * 0x01010101 && window.u16(at + 4) == first * 0x0101;
    }

    /** Why {@link #lengthAt} found nothing here. */
    String fault(long at) {
        if (isFill(at)) {
            return window.u8(at) == 0 ? "zero fill" : "fill of 0x" + hex(at) + " bytes";
        }
        for (Rule rule : rules) {
            if (!window.has(at + rule.headerBytes)) {
                return "the input ends inside a header";
            }
            if (markersHold(rule, at)) {
                return "the " + rule.framing.name() + " header states " + statedLength(rule.framing, at)
                        + " bytes; expected " + Math.max(rule.framing.minBytes(), rule.headerBytes) + " to "
                        + Math.min(rule.framing.maxBytes(), MAX_PACKET);
            }
        }
        if (!spacePackets) {
            return "no packet header: the markers of "
                    + Arrays.stream(rules).map(rule -> rule.framing.name()).collect(Collectors.joining(" or "))
                    + " are missing";
        }
        return takes(version(at))
                ? "the input ends inside a header"
                : "no packet header: the byte 0x" + hex(at) + " gives version " + version(at) + "; expected "
                        + version();
    }

    /** The word that would stand here if any version were taken, where only that keeps it from being one. */
    int wordOfAnotherVersion(long at) {
        return spacePackets && window.has(at + SpaceHeader.BYTES) && !takes(version(at)) && !isFill(at)
                ? window.i32(at) & (-1 >>> 3)
                : SpaceHeader.NONE;
    }

    private String hex(long at) {
        return HexFormat.of().withUpperCase().toHexDigits((byte) window.u8(at));
    }

    private int version(long at) {
        return window.u8(at) >>> 5;
    }

    private static boolean isAllowed(Rule rule, long length) {
        return length >= Math.max(rule.framing.minBytes(), rule.headerBytes)
                && length <= Math.min(rule.framing.maxBytes(), MAX_PACKET);
    }

    private boolean markersHold(Rule rule, long at) {
        for (int i = 0; i < rule.offsets.length; i++) {
            long place = at + rule.offsets[i];
            if (!window.has(place + 1) || window.u8(place) != (rule.values[i] & 0xFF)) {
                return false;
            }
        }
        return true;
    }

    private long statedLength(Framing framing, long at) {
        Order order = framing.lengthField().order();
        int bits = framing.lengthField().bits();
        long stored = 0;
        for (int i = 0; i < bits; i++) {
            int position = framing.lengthBitOffset() + i;
            long octet = window.u8(at + position / 8);
            stored = order.lsbFirst()
                    ? stored | (((octet >>> (position % 8)) & 1) << i)
                    : (stored << 1) | ((octet >>> (7 - position % 8)) & 1);
        }
        List<Integer> significance = order.bytes();
        long field = significance.isEmpty() ? stored : 0;
        for (int i = 0, count = significance.size(); i < count; i++) {
            field |= ((stored >>> (8 * (count - 1 - i))) & 0xFF) << (8 * (count - significance.get(i)));
        }
        return field >>> Integer.SIZE != 0 ? Long.MAX_VALUE : field * framing.unit() + framing.plus();
    }
}
