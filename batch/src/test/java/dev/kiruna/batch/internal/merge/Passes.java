package dev.kiruna.batch.internal.merge;

import dev.kiruna.batch.MergeSummaries;
import dev.kiruna.batch.MergeSummary;
import dev.kiruna.batch.internal.run.PacketFilter;
import dev.kiruna.codecs.stream.PacketInput;
import dev.kiruna.codecs.stream.StreamListener;
import dev.kiruna.codecs.stream.StreamOptions;
import dev.kiruna.core.Database;
import dev.kiruna.srdb.Databases;
import dev.kiruna.testing.Shared;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Packets of 14 bytes, and their merge. APIDs 1 and 2 are dated, 3 is defined without a time, and others are unknown. */
final class Passes {
    static final Database DATABASE =
            Databases.load(Shared.projectRoot().resolve("batch/src/test/resources/passes.yaml"));
    static final StreamOptions DATED = StreamOptions.of(DATABASE).prefix(0);
    static final StreamOptions UNDATED = StreamOptions.withoutDatabase().prefix(0);

    record Tm(int apid, int count, int seconds, int value) {
        Tm {
            count &= 0x3FFF;
        }
    }

    record Merged(List<Tm> packets, MergeSummary summary) {}

    private Passes() {}

    static List<Tm> range(int from, int to, IntFunction<Tm> packet) {
        return IntStream.range(from, to).mapToObj(packet).toList();
    }

    @SafeVarargs
    static List<Tm> join(List<Tm>... parts) {
        List<Tm> all = new ArrayList<>();
        for (List<Tm> part : parts) {
            all.addAll(part);
        }
        return all;
    }

    static byte[] bytes(List<Tm> packets) {
        ByteBuffer bytes = ByteBuffer.allocate(14 * packets.size());
        for (Tm packet : packets) {
            bytes.putShort((short) packet.apid()).putShort((short) (0xC000 | packet.count()));
            bytes.putShort((short) 7).putInt(packet.seconds()).putInt(packet.value());
        }
        return bytes.array();
    }

    /** The packet with a CRC-16/CCITT in its last two bytes. */
    static Tm withCrc(Tm packet) {
        byte[] bytes = bytes(List.of(packet));
        int crc = 0xFFFF;
        for (int bit = 0; bit < 8 * 12; bit++) {
            int carry = ((crc >> 15) ^ (bytes[bit / 8] >> (7 - bit % 8))) & 1;
            crc = ((crc << 1) & 0xFFFF) ^ (carry * 0x1021);
        }
        return new Tm(packet.apid(), packet.count(), packet.seconds(), (packet.value() & 0xFFFF0000) | crc);
    }

    static Merged merge(StreamOptions options, List<List<Tm>> passes) {
        return merge(options, PacketFilter.ALL, MergeJob.SORT_RECORDS, passes);
    }

    static Merged merge(StreamOptions options, PacketFilter filter, int sortRecords, List<List<Tm>> passes) {
        List<PacketInput> inputs = new ArrayList<>();
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            Path scratch = Files.createTempDirectory("passes");
            for (List<Tm> pass : passes) {
                inputs.add(PacketInput.of(Files.write(scratch.resolve("pass" + inputs.size()), bytes(pass))));
            }
            MergeSummary summary = MergeSummaries.of(
                    new MergeJob(options, filter, new StreamListener() {}, (bytes, total) -> {}, scratch, sortRecords)
                            .toStream(inputs, out));
            for (PacketInput input : inputs) {
                Files.delete(input.file().orElseThrow());
            }
            // This fails if a temporary file is left.
            Files.delete(scratch);
            List<Tm> packets = new ArrayList<>();
            for (ByteBuffer bytes = ByteBuffer.wrap(out.toByteArray()); bytes.hasRemaining(); ) {
                int header = bytes.getInt();
                bytes.getShort();
                packets.add(new Tm(header >> 16, header, bytes.getInt(), bytes.getInt()));
            }
            return new Merged(packets, summary);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Where two long lists part, for a message that stays short. */
    static String difference(List<Tm> found, List<Tm> expected) {
        for (int i = 0; i < Math.min(found.size(), expected.size()); i++) {
            if (!found.get(i).equals(expected.get(i))) {
                return "at " + i + " of " + found.size() + ": " + found.get(i) + "; expected " + expected.get(i)
                        + " of " + expected.size();
            }
        }
        return found.size() == expected.size() ? "" : found.size() + " packets; expected " + expected.size();
    }
}
