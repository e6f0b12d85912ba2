package dev.kiruna.cli.internal.inspect;

import dev.kiruna.codecs.stream.FramedPacket;
import dev.kiruna.codecs.stream.Gap;
import dev.kiruna.codecs.stream.PacketInput;
import dev.kiruna.codecs.stream.PacketReader;
import dev.kiruna.codecs.stream.StreamListener;
import dev.kiruna.codecs.stream.StreamOptions;
import dev.kiruna.codecs.stream.StreamSummary;
import dev.kiruna.core.PacketType;
import dev.kiruna.core.internal.catalog.Catalog;
import dev.kiruna.core.internal.catalog.Namesakes;
import dev.kiruna.core.time.Timestamp;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Counts what a run's inputs hold. Its memory grows with the APIDs and files, not with the packets. */
public final class Census {
    /** One input, and the bytes before each of its packets. */
    record File(String name, long packets, int prefix, List<String> notices) {}

    final List<File> files = new ArrayList<>();
    final Map<Integer, Tally> tallies = new TreeMap<>();
    final boolean hasDatabase;
    private final @Nullable Namesakes names;
    private StreamSummary summary = StreamSummary.EMPTY;

    /** A gap is heard before its packet, which tells the direction, is delivered. */
    private static final class Heard implements StreamListener {
        final List<String> notices = new ArrayList<>();
        final Map<Integer, List<Integer>> missingByApid = new HashMap<>();

        @Override
        public void gap(Gap gap) {
            missingByApid.computeIfAbsent(gap.apid(), any -> new ArrayList<>()).add(gap.missing());
        }

        @Override
        public void notice(String message) {
            notices.add(message);
        }

        void credit(Tally tally) {
            List<Integer> jumps = missingByApid.isEmpty() ? null : missingByApid.remove(tally.apid);
            for (int missing : jumps == null ? List.<Integer>of() : jumps) {
                tally.gaps++;
                tally.missing += missing;
            }
        }
    }

    private Census(boolean hasDatabase, @Nullable Namesakes names) {
        this.names = names;
        this.hasDatabase = hasDatabase;
    }

    /** Reads the inputs to their ends. */
    public static Census of(List<PacketInput> inputs, StreamOptions options, boolean hasDatabase) throws IOException {
        Census census = new Census(
                hasDatabase,
                options.database().map(all -> Catalog.of(all).namesakes()).orElse(null));
        for (PacketInput input : inputs) {
            census.read(input, options, inputs.size() > 1 ? " of " + input.name() : "");
        }
        for (StreamSummary.Apid apid : census.summary.apids()) {
            Tally tally = census.tallies.get(2 * apid.apid() + (apid.command() ? 1 : 0));
            if (tally != null) {
                tally.duplicates = apid.duplicates();
            }
        }
        return census;
    }

    private void read(PacketInput input, StreamOptions options, String ofFile) throws IOException {
        Heard heard = new Heard();
        long end = 0;
        long prefix = Long.MAX_VALUE;
        long packets = 0;
        try (PacketReader reader = PacketReader.open(options.everyPacket().listener(heard), input)) {
            Supplier<String> place = () -> "offset " + reader.offset() + ofFile;
            while (reader.next()) {
                prefix = reader.offset() >= end ? Math.min(prefix, reader.offset() - end) : prefix;
                end = reader.offset() + reader.byteLength();
                if (reader.status() == FramedPacket.Status.DECODED || reader.status() == FramedPacket.Status.UNKNOWN) {
                    heard.credit(count(reader, place));
                    packets++;
                }
            }
            StreamSummary own = reader.summary();
            summary = summary.plus(own);
            // No packet is nearer to the one before it than its prefix; damage only adds to the distance.
            files.add(new File(
                    input.name(), packets, (int) Math.min(prefix, own.bytes().framing()), heard.notices));
        }
    }

    private Tally count(FramedPacket packet, Supplier<String> place) {
        int apid = packet.apid();
        boolean decoded = packet.status() == FramedPacket.Status.DECODED;
        boolean command = apid >= 0
                ? (packet.byteAt(0) & 0x10) != 0
                : decoded && packet.view().type().kind() == PacketType.Kind.COMMAND;
        Tally tally = tallies.computeIfAbsent(2 * apid + (command ? 1 : 0), any -> new Tally(apid, command));
        tally.add(packet.bytes(), place);
        if (decoded) {
            PacketType type = packet.view().type();
            tally.names.merge(names == null ? type.name() : names.nameOf(type), 1L, Long::sum);
            packet.view().time().ifPresent(tally::addTime);
        } else {
            tally.unknown++;
        }
        return tally;
    }

    /** The account of the packets' bytes. */
    public StreamSummary summary() {
        return summary;
    }

    /** The APIDs in which most packets end in a valid CRC, but some that no definition vouches for do not. */
    List<Tally> withBadCrcs() {
        return tallies.values().stream()
                .filter(tally -> tally.hasCrc() && tally.validCrcs < tally.packets && tally.unknown > 0)
                .toList();
    }

    /** Whether there was no damage, and no wrong CRC among valid ones. */
    public boolean isClean() {
        return summary.isClean() && withBadCrcs().isEmpty();
    }

    Optional<Timestamp> earliest() {
        return tallies.values().stream()
                .flatMap(tally -> Stream.ofNullable(tally.earliest))
                .min(Timestamp::compareTo);
    }

    Optional<Timestamp> latest() {
        return tallies.values().stream()
                .flatMap(tally -> Stream.ofNullable(tally.latest))
                .max(Timestamp::compareTo);
    }
}
