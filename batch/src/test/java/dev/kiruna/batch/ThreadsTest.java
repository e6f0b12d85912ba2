package dev.kiruna.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kiruna.codecs.stream.Damage;
import dev.kiruna.codecs.stream.PacketInput;
import dev.kiruna.codecs.stream.StreamSummary;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ThreadsTest {
    @TempDir
    Path folder;

    /** Three splits' worth of mixed packets, with every thousandth one lost and some cut short. */
    private List<PacketInput> pass() throws IOException {
        Random random = new Random(1);
        List<String> packets = new ArrayList<>();
        for (int i = 0; i < 12_000; i++) {
            String note = Demo.note(i, "x".repeat(random.nextInt(200)));
            if (i % 1000 != 999) {
                packets.add(note);
            }
            packets.add(Demo.packet(2, i, i % 2500 == 1234 ? "05 00" : "01 1401FF 00"));
        }
        return Demo.input(folder, packets.toArray(String[]::new));
    }

    @Test
    void severalThreadsGiveTheSameLinesAccountAndEvents() throws IOException {
        List<PacketInput> inputs =
                List.of(pass().get(0), Demo.input(folder, Demo.HK).get(0));
        List<List<Object>> runs = new ArrayList<>();
        for (int threads : new int[] {1, 3}) {
            List<Damage> heard = new ArrayList<>();
            Thread caller = Thread.currentThread();
            BatchListener listener = new BatchListener() {
                @Override
                public void damage(Damage damage) {
                    assertThat(Thread.currentThread()).isSameAs(caller);
                    heard.add(damage);
                }
            };
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            StreamSummary summary =
                    Demo.DECODER.threads(threads).listener(listener).toJsonl(inputs, out);
            assertThat(summary.packets().damaged()).isEqualTo(5);
            assertThat(summary.packets().decoded()).isEqualTo(24_000 - 12 - 5 + 1);
            runs.add(List.of(summary, heard, out.size(), Arrays.hashCode(out.toByteArray())));
        }
        assertThat(runs.get(1)).isEqualTo(runs.get(0));
    }

    @Test
    void progressRisesToTheInputsLength() throws IOException {
        List<PacketInput> inputs = pass();
        long length = Files.size(inputs.get(0).file().orElseThrow());
        List<Long> seen = new ArrayList<>();
        BatchListener listener = new BatchListener() {
            @Override
            public void progress(long bytes, long totalBytes, long packetsWritten) {
                assertThat(totalBytes).isEqualTo(length);
                seen.add(bytes);
            }
        };
        Demo.DECODER.threads(2).listener(listener).toJsonl(inputs, OutputStream.nullOutputStream());
        assertThat(seen).isSorted().hasSizeGreaterThan(3).endsWith(length);
    }

    @Test
    void aFailureToWriteEndsEveryThread() throws IOException {
        List<PacketInput> inputs = pass();
        OutputStream full = new OutputStream() {
            @Override
            public void write(int value) throws IOException {
                throw new IOException("No space left on device");
            }
        };
        assertThatThrownBy(() -> Demo.DECODER.threads(3).toJsonl(inputs, full)).hasMessage("No space left on device");
        assertThat(Thread.getAllStackTraces().keySet())
                .noneMatch(thread -> thread.getName().startsWith("kiruna-decoder"));
    }

    @Test
    void aFailureToReadLeavesNoTable() throws IOException {
        List<PacketInput> inputs =
                List.of(pass().get(0), Demo.input(folder, Demo.HK).get(0));
        BatchListener removesTheSecondInput = new BatchListener() {
            @Override
            public void progress(long bytes, long totalBytes, long packetsWritten) {
                inputs.get(1).file().orElseThrow().toFile().delete();
            }
        };
        assertThatThrownBy(() -> Demo.DECODER.listener(removesTheSecondInput).toCsv(inputs, folder.resolve("a/b")))
                .isInstanceOf(IOException.class);
        assertThat(folder.resolve("a")).doesNotExist();
    }
}
