package dev.kiruna.batch;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.OperatingSystemMXBean;
import dev.kiruna.codecs.stream.PacketInput;
import dev.kiruna.codecs.stream.StreamOptions;
import dev.kiruna.srdb.Databases;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.management.ManagementFactory;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Too slow for the quick suite, which its name keeps it out of; docs/merge.md has the command. It prints the times. */
class LargeMergeCheck {
    private static final int PACKET_BYTES = 128;
    private static final int PASSES = 20;
    private static final int APIDS = 4;

    @TempDir
    Path folder;

    @Test
    void mergesTwoGibibytesInASmallHeap() throws IOException {
        assertThat(Runtime.getRuntime().maxMemory())
                .as("the heap; run with -Xmx128m")
                .isLessThanOrEqualTo(128 << 20);
        Path database = Files.writeString(folder.resolve("large.yaml"), """
                kiruna: 1
                name: large
                include: [kiruna:space-packet]
                packets:
                  - name: DATA
                    extends: SpacePacket
                    match: {apid: [600, 601, 602, 603]}
                    time: clock
                    fields:
                      - {name: clock, type: time, cuc: [4, 0], epoch: 2020-01-01, timescale: UTC}
                      - {name: data, type: bytes, size: 118}
                """);
        StreamOptions dated = StreamOptions.of(Databases.load(database));
        measure("warm-up", dated, (2L << 30) / 40);
        measure("warm-up", StreamOptions.withoutDatabase(), (2L << 30) / 40);
        // The tenth is run before and after, to show how much the machine varies.
        for (StreamOptions options : List.of(StreamOptions.withoutDatabase(), dated)) {
            for (long bytes : new long[] {(2L << 30) / 10, 2L << 30, (2L << 30) / 10}) {
                measure(options.database().isPresent() ? "dated" : "undated", options, bytes);
            }
        }
    }

    /** Merges shuffled passes, each of which shares a fifth of its packets with the next, and checks every byte. */
    private void measure(String name, StreamOptions options, long bytes) throws IOException {
        long perPass = bytes / PACKET_BYTES / PASSES + 1;
        long stride = perPass * 4 / 5;
        List<PacketInput> passes = new ArrayList<>();
        ByteBuffer packet = ByteBuffer.allocate(PACKET_BYTES);
        for (int pass = 0; pass < PASSES; pass++) {
            Path file = folder.resolve("pass" + pass);
            try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file), 1 << 20)) {
                for (long i = 0; i < perPass; i++) {
                    out.write(fill(packet, pass * stride + i));
                }
            }
            passes.add(PacketInput.of(file));
        }
        Collections.shuffle(passes, new Random(1));
        Path archive = folder.resolve("archive");
        OperatingSystemMXBean system = ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class);
        long wall = System.nanoTime();
        long cpu = system.getProcessCpuTime();

        MergeSummary summary = PacketMerger.of(options).toFile(passes, archive);

        System.out.printf(
                "%s: %d MiB in %.1f s, %.1f s of CPU%n",
                name, bytes >> 20, (System.nanoTime() - wall) / 1e9, (system.getProcessCpuTime() - cpu) / 1e9);
        long packets = (PASSES - 1) * stride + perPass;
        assertThat(summary.gaps()).isEmpty();
        assertThat(Files.size(archive)).isEqualTo(packets * PACKET_BYTES);
        long right = 0;
        try (InputStream in = new BufferedInputStream(Files.newInputStream(archive), 1 << 20)) {
            for (long i = 0; i < packets; i++) {
                right += Arrays.equals(in.readNBytes(PACKET_BYTES), fill(packet, i)) ? 1 : 0;
            }
        }
        assertThat(right).isEqualTo(packets);
        Files.delete(archive);
    }

    private static byte[] fill(ByteBuffer packet, long number) {
        packet.clear()
                .putShort((short) (600 + number % APIDS))
                .putShort((short) (0xC000 | number / APIDS))
                .putShort((short) (PACKET_BYTES - 7))
                .putInt((int) (number / 10));
        SplittableRandom data = new SplittableRandom(number);
        while (packet.remaining() >= Long.BYTES) {
            packet.putLong(data.nextLong());
        }
        return packet.array();
    }
}
