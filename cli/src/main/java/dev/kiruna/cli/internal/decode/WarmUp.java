package dev.kiruna.cli.internal.decode;

import dev.kiruna.batch.BatchDecoder;
import dev.kiruna.codecs.stream.PacketInput;
import dev.kiruna.core.Database;
import dev.kiruna.srdb.Databases;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.HexFormat;
import java.util.List;

/**
 * Decodes one made-up packet while another thread loads the database. A new JVM takes longer to load and link the code
 * for compiling and decoding than to run it on a small file, and the waiting thread has nothing else to do.
 */
final class WarmUp {
    /** In a smaller heap, the load may need all of it. */
    private static final long LEAST_HEAP_BYTES = 256L << 20;

    private static final String PACKET = "0001c00000095000000080000121481a";

    private WarmUp() {}

    /** Warms up if there is a processor and memory to spare. */
    static void ifAffordable() throws IOException {
        Runtime runtime = Runtime.getRuntime();
        if (runtime.availableProcessors() > 1 && runtime.maxMemory() >= LEAST_HEAP_BYTES) {
            decode(OutputStream.nullOutputStream());
        }
    }

    static void decode(OutputStream out) throws IOException {
        Database database = Databases.load("kiruna:warm-up");
        PacketInput input = PacketInput.live(
                "warm-up", new ByteArrayInputStream(HexFormat.of().parseHex(PACKET)));
        BatchDecoder.of(database).toJsonl(List.of(input), out);
    }
}
