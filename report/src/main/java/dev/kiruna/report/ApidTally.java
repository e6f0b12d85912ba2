package dev.kiruna.report;

import dev.kiruna.codecs.ChecksumAlgorithm;
import dev.kiruna.codecs.SpacePacketHeader;
import dev.kiruna.core.time.Timestamp;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What the packets of one APID, in one direction, have in common. */
final class ApidTally {
    private static final int HEADER_BYTES = SpacePacketHeader.BYTE_LENGTH;
    private static final int LAST_STANDARD_SERVICE = 23;

    /** -1 for packets that are no space packets. */
    final int apid;

    private final boolean command;
    final Map<String, Long> names = new TreeMap<>();
    private long packets;
    private long bytes;
    private int shortest = Integer.MAX_VALUE;
    private int longest;
    long gaps;
    long missing;
    long duplicates;
    long unknown;
    private long validCrcs;
    private String firstBadCrc = "";
    private @Nullable Timestamp earliest;
    private @Nullable Timestamp latest;

    /** By 256 times the service plus the subservice. */
    private final Map<Integer, Long> services = new TreeMap<>();

    private int pusVersion;
    private boolean notPus;
    private boolean spareBitsSet;

    ApidTally(int apid, boolean command) {
        this.apid = apid;
        this.command = command;
    }

    void add(byte[] packet, Supplier<String> place) {
        packets++;
        bytes += packet.length;
        shortest = Math.min(shortest, packet.length);
        longest = Math.max(longest, packet.length);
        if (apid < 0) {
            return;
        }
        if (ChecksumAlgorithm.CRC16_CCITT.verify(packet, 0, packet.length)) {
            validCrcs++;
        } else if (firstBadCrc.isEmpty()) {
            firstBadCrc = place.get();
        }
        if (!notPus) {
            addService(packet);
        }
    }

    /** In PUS A and C alike the secondary header starts with the version, four more bits, service and subservice. */
    private void addService(byte[] packet) {
        if ((packet[0] & 0x08) == 0 || packet.length < HEADER_BYTES + 3) {
            return;
        }
        int version = packet[HEADER_BYTES] >> 4;
        int service = packet[HEADER_BYTES + 1] & 0xFF;
        boolean fits = (version == 1 || version == 2) && service != 0 && (pusVersion == 0 || pusVersion == version);
        if (fits) {
            pusVersion = version;
            spareBitsSet |= !command && (packet[HEADER_BYTES] & 0x0F) != 0;
            services.merge((service << 8) | (packet[HEADER_BYTES + 2] & 0xFF), 1L, Long::sum);
        }
        // Where most packets have a CRC, one that fails it says nothing about the others.
        notPus = !fits && !(hasCrc() && !ChecksumAlgorithm.CRC16_CCITT.verify(packet, 0, packet.length));
    }

    void addTime(Timestamp time) {
        earliest = earliest == null || time.compareTo(earliest) < 0 ? time : earliest;
        latest = latest == null || time.compareTo(latest) > 0 ? time : latest;
    }

    private boolean hasCrc() {
        return 2 * validCrcs > packets;
    }

    /** A, C, or the empty string. A time code can look like a PUS header, so an unusual one must be borne out. */
    private String pus() {
        boolean standard = services.keySet().stream().anyMatch(key -> (key >> 8) <= LAST_STANDARD_SERVICE);
        boolean credible = !spareBitsSet || hasCrc() || (pusVersion == 2 && standard);
        return notPus || services.isEmpty() || !credible ? "" : pusVersion == 1 ? "A" : "C";
    }

    ApidCensus result() {
        List<ApidCensus.Service> seen = new ArrayList<>();
        if (!pus().isEmpty()) {
            services.forEach((key, count) -> seen.add(new ApidCensus.Service(key >> 8, key & 0xFF, count)));
        }
        return new ApidCensus(
                apid,
                command,
                packets,
                bytes,
                shortest,
                longest,
                gaps,
                missing,
                duplicates,
                validCrcs,
                firstBadCrc,
                pus(),
                seen,
                names,
                unknown,
                Optional.ofNullable(earliest),
                Optional.ofNullable(latest));
    }
}
