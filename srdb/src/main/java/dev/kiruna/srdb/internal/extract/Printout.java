package dev.kiruna.srdb.internal.extract;

import dev.kiruna.core.internal.model.Origin;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * An extract's lines, sorted by the packet or curve that they belong to but not yet read. A document may print each
 * several times, and only the faults of the printing that is used matter.
 */
record Printout(List<PacketPages> packets, List<CurvePages> curves) {
    /** Something to warn of if its printing is used. */
    record Remark(Origin origin, String message) {}

    /** One printing of a packet: its heading from each page, and its rows in runs between lost pages. */
    record PacketPages(String name, List<PrintedLine> headings, List<List<PrintedLine>> runs, List<Remark> remarks) {
        Origin origin() {
            return headings.get(0).origin();
        }
    }

    /** One printing of a curve. */
    static final class CurvePages {
        final String name;
        final Origin origin;
        /** The position among the packets of the one that it follows, or -1. */
        final int afterPacket;

        final List<PrintedLine> entries = new ArrayList<>();
        final List<Remark> remarks = new ArrayList<>();
        boolean numerical;
        String description = "";
        String unit = "";

        CurvePages(String name, Origin origin, int afterPacket) {
            this.name = name;
            this.origin = origin;
            this.afterPacket = afterPacket;
        }

        /** Equal for printings that say the same. */
        List<String> content() {
            List<String> content = new ArrayList<>(List.of(unit));
            entries.forEach(entry -> content.add(entry.text().strip().replaceAll("\\s+", " ")));
            return content;
        }
    }

    /** The last printing of each packet. */
    Collection<PacketPages> lastPackets() {
        Map<String, PacketPages> last = new LinkedHashMap<>();
        packets.forEach(packet -> last.put(packet.name(), packet));
        return last.values();
    }
}
