package dev.kiruna.report;

import dev.kiruna.batch.BatchListener;
import dev.kiruna.batch.internal.run.FaultRelay;
import dev.kiruna.codecs.stream.FramedPacket;
import dev.kiruna.codecs.stream.Gap;
import dev.kiruna.codecs.stream.PacketInput;
import dev.kiruna.codecs.stream.PacketReader;
import dev.kiruna.codecs.stream.StreamOptions;
import dev.kiruna.codecs.stream.StreamSummary;
import dev.kiruna.core.PacketType;
import dev.kiruna.core.internal.spi.TypeNames;
import dev.kiruna.core.time.Timestamp;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What inputs hold, with or without a database. Memory grows with the APIDs and inputs, not with the packets. A census
 * does not change once it is made.
 */
public final class Census {
    /** One input, with its packets and the length of the prefix before each. */
    public record Input(String name, long packets, int prefixByteLength) {}

    private final List<Input> files = new ArrayList<>();
    private final Map<Integer, ApidTally> tallies = new TreeMap<>();
    private final @Nullable TypeNames names;
    private StreamSummary summary = StreamSummary.EMPTY;

    /** A gap is heard before its packet, which tells the direction, is delivered. */
    private static final class Heard extends FaultRelay {
        final Map<Integer, List<Integer>> missingByApid = new HashMap<>();

        Heard(BatchListener listener, String place) {
            super(listener::damage, listener::notice, place);
        }

        @Override
        public void gap(Gap gap) {
            missingByApid.computeIfAbsent(gap.apid(), any -> new ArrayList<>()).add(gap.missing());
        }

        void credit(ApidTally tally) {
            List<Integer> jumps = missingByApid.isEmpty() ? null : missingByApid.remove(tally.apid);
            for (int missing : jumps == null ? List.<Integer>of() : jumps) {
                tally.gaps++;
                tally.missing += missing;
            }
        }
    }

    private Census(@Nullable TypeNames names) {
        this.names = names;
    }

    /** Reads the inputs to their ends with these options, apart from their listener. */
    public static Census of(List<PacketInput> inputs, StreamOptions options) throws IOException {
        return of(inputs, options, new BatchListener() {});
    }

    /** The same, telling this listener of damage and notices. */
    public static Census of(List<PacketInput> inputs, StreamOptions options, BatchListener listener)
            throws IOException {
        Census census = new Census(options.database().map(TypeNames::new).orElse(null));
        for (PacketInput input : inputs) {
            Heard heard = new Heard(listener, inputs.size() > 1 ? input.name() + ": " : "");
            census.read(input, options, heard, inputs.size() > 1 ? " of " + input.name() : "");
        }
        for (StreamSummary.Apid apid : census.summary.apids()) {
            ApidTally tally = census.tallies.get(2 * apid.apid() + (apid.command() ? 1 : 0));
            if (tally != null) {
                tally.duplicates = apid.duplicates();
            }
        }
        return census;
    }

    private void read(PacketInput input, StreamOptions options, Heard heard, String ofFile) throws IOException {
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
            files.add(new Input(
                    input.name(), packets, (int) Math.min(prefix, own.bytes().framing())));
        }
    }

    private ApidTally count(FramedPacket packet, Supplier<String> place) {
        int apid = packet.apid();
        boolean decoded = packet.status() == FramedPacket.Status.DECODED;
        boolean command = apid >= 0
                ? (packet.byteAt(0) & 0x10) != 0
                : decoded && packet.view().type().kind() == PacketType.Kind.COMMAND;
        ApidTally tally = tallies.computeIfAbsent(2 * apid + (command ? 1 : 0), any -> new ApidTally(apid, command));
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

    /** The inputs, in their order. */
    public List<Input> inputs() {
        return List.copyOf(files);
    }

    /** The APIDs in rising order, with telemetry before commands. */
    public List<ApidCensus> apids() {
        return tallies.values().stream().map(ApidTally::result).toList();
    }

    /** Whether there was no damage, and no wrong CRC among valid ones. */
    public boolean isClean() {
        return summary.isClean() && apids().stream().noneMatch(ApidCensus::hasBadCrcs);
    }

    /** The earliest time that the database gives a packet. */
    public Optional<Timestamp> earliest() {
        return apids().stream().flatMap(apid -> apid.earliest().stream()).min(Timestamp::compareTo);
    }

    /** The latest time that the database gives a packet. */
    public Optional<Timestamp> latest() {
        return apids().stream().flatMap(apid -> apid.latest().stream()).max(Timestamp::compareTo);
    }
}
