package dev.kiruna.codecs.stream;

import static dev.kiruna.codecs.stream.Fixtures.database;
import static dev.kiruna.codecs.stream.Fixtures.exact;
import static dev.kiruna.codecs.stream.Fixtures.packet;
import static dev.kiruna.codecs.stream.Fixtures.unsigned;
import static org.assertj.core.api.Assertions.assertThat;

import dev.kiruna.core.Database;
import dev.kiruna.core.LongHandle;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Too slow for the quick suite, which its name keeps it out of; docs/streams.md has the command. */
class LargeFileCheck {
    @Test
    void readsThreeGibibytesOfSmallPacketsInASmallHeap(@TempDir Path folder) throws IOException {
        assertThat(Runtime.getRuntime().maxMemory())
                .as("the heap; run with -Xmx128m")
                .isLessThanOrEqualTo(128 << 20);
        long packets = (3L << 30) / 16;
        long damaged = packets - 1000;
        Path file = folder.resolve("large.bin");
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file), 1 << 20)) {
            ByteBuffer packet = ByteBuffer.wrap(packet(1, 0, new byte[10]));
            for (long i = 0; i < packets; i++) {
                out.write(packet.putShort(2, (short) (0xC000 | i))
                        .put(4, (byte) (i == damaged ? 1 : 0))
                        .putLong(8, i * 16)
                        .array());
            }
        }
        Database database = database(exact(1, unsigned("spare", 16), unsigned("offset", 64)));
        LongHandle offset = database.packetType("P1").longHandle("offset");

        try (PacketReader reader = PacketReader.open(database, file)) {
            long right = 0;
            while (reader.next()) {
                right += reader.offset() == reader.view().getLong(offset) ? 1 : 0;
            }
            assertThat(right).isEqualTo(packets - 1);
            assertThat(reader.summary().bytes().total()).isEqualTo(3L << 30);
            assertThat(reader.summary().damage()).extracting(Damage::offset).containsExactly(damaged * 16);
        }
        try (SeekableSource source = SeekableSource.open(file)) {
            PacketReader split = PacketReader.split(StreamOptions.of(database), source, (5L << 29) + 1, 3L << 30);
            assertThat(split.next()).isTrue();
            assertThat(split.view().getLong(offset)).isEqualTo((5L << 29) + 16);
        }
    }
}
