package dev.kiruna.report;

import dev.kiruna.core.time.Timestamp;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What a {@link Census} found of one APID, in one direction. Idle and damaged packets are not counted. Immutable.
 *
 * @param apid the APID, or -1 for packets that are no space packets
 * @param command whether these are telecommands
 * @param packets how many there are
 * @param bytes their lengths together
 * @param minByteLength the length of the shortest
 * @param maxByteLength the length of the longest
 * @param gaps the jumps forward in the sequence count
 * @param missing the counts that those jumps skip
 * @param duplicates the packets whose count came before
 * @param validCrcs the packets that end in a valid CRC-16-CCITT
 * @param firstBadCrc where the first of the others is, in words, or the empty string
 * @param pus {@code A} or {@code C} if the packets look like that issue of PUS, or else the empty string
 * @param services the packets of each PUS service and subservice, in rising order
 * @param names the packets of each definition, in the order of the names
 * @param unknown the packets without a definition
 * @param earliest the earliest time that the database gives a packet
 * @param latest the latest such time
 */
public record ApidCensus(
        int apid,
        boolean command,
        long packets,
        long bytes,
        int minByteLength,
        int maxByteLength,
        long gaps,
        long missing,
        long duplicates,
        long validCrcs,
        String firstBadCrc,
        String pus,
        List<Service> services,
        Map<String, Long> names,
        long unknown,
        Optional<Timestamp> earliest,
        Optional<Timestamp> latest) {
    /** The packets of one PUS service and subservice. */
    public record Service(int service, int subservice, long packets) {}

    /** Copies the list and the map, and keeps their order. */
    public ApidCensus {
        services = List.copyOf(services);
        names = Collections.unmodifiableMap(new LinkedHashMap<>(names));
    }

    /** Whether most packets end in a valid CRC, so that the others are damaged. */
    public boolean hasCrc() {
        return 2 * validCrcs > packets;
    }

    /** Whether some packets lack the valid CRC that most have, and no definition vouches for them all. */
    public boolean hasBadCrcs() {
        return hasCrc() && validCrcs < packets && unknown > 0;
    }
}
