package dev.kiruna.codecs.frame;

import dev.kiruna.codecs.stream.Damage;
import java.util.List;

/**
 * The account of a stream of frames. Immutable.
 *
 * @param bytes where each byte went
 * @param frames how many there were of each kind
 * @param packets those delivered
 * @param incompletePackets those that began, but whose rest lay in a gap or after the stream's end
 * @param channels by spacecraft and ID
 * @param gaps the first {@value #MAX_ENTRIES}
 * @param damage the first {@value #MAX_ENTRIES}
 */
public record FrameSummary(
        Bytes bytes,
        Frames frames,
        long packets,
        long incompletePackets,
        List<Channel> channels,
        List<FrameGap> gaps,
        List<Damage> damage) {
    /** The most entries that the lists of gaps and damage keep. */
    public static final int MAX_ENTRIES = 1000;

    /**
     * Bytes by their fate.
     *
     * @param packets in the packets delivered
     * @param idle idle packets, and the data fields of idle frames
     * @param incomplete parts of packets whose other part was not received
     * @param skipped data of other channels than those selected, of repeated frames, and that is no space packet
     * @param damaged bad frames, bad packets and noise
     * @param framing markers, headers, trailers and check symbols
     */
    public record Bytes(long packets, long idle, long incomplete, long skipped, long damaged, long framing) {
        /** Returns the sum of the six parts, which is the length of a finished stream. */
        public long total() {
            return packets + idle + incomplete + skipped + damaged + framing;
        }
    }

    /**
     * Frames by their fate.
     *
     * @param good those that passed their checks
     * @param idle the good ones that hold only idle data
     * @param duplicates the good ones that repeat their channel's last frame, or that COP-1 sent again
     * @param corrected the good ones that Reed-Solomon or a CLTU's code repaired
     * @param correctedBytes the bytes that it repaired in them
     * @param damaged those given up
     * @param uncorrectable the damaged ones that the code could not repair
     * @param missing the sum of the gaps
     */
    public record Frames(
            long good,
            long idle,
            long duplicates,
            long corrected,
            long correctedBytes,
            long damaged,
            long uncorrectable,
            long missing) {}

    /** One virtual channel's good frames, missing frames and delivered packets. */
    public record Channel(VirtualChannel channel, long frames, long missingFrames, long packets) {}

    /** Copies the lists. */
    public FrameSummary {
        channels = List.copyOf(channels);
        gaps = List.copyOf(gaps);
        damage = List.copyOf(damage);
    }

    /** Returns whether nothing was damaged. Gaps, and the packets that they or the stream's ends cut, are no damage. */
    public boolean isClean() {
        return damage.isEmpty();
    }
}
