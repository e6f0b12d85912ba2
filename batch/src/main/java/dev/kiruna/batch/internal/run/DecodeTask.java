package dev.kiruna.batch.internal.run;

import dev.kiruna.codecs.stream.PacketInput;
import dev.kiruna.codecs.stream.PacketReader;
import dev.kiruna.codecs.stream.SeekableSource;
import dev.kiruna.codecs.stream.StreamOptions;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * A stretch of input that one thread decodes: the packets that start from one offset up to another.
 *
 * @param to {@link #WHOLE} for an input that is read from start to end
 * @param last whether it ends its input
 */
public record DecodeTask(PacketInput input, long from, long to, boolean last) {
    public static final long WHOLE = -1;

    /** A split reads some hundred kilobytes beyond its own to find its ends. */
    private static final long LEAST_BYTES = 400 << 10;

    /** What is done with a task's packets. */
    public interface Use {
        void accept(PacketReader reader) throws IOException;
    }

    public static DecodeTask whole(PacketInput input) {
        return new DecodeTask(input, 0, WHOLE, true);
    }

    /** Opens its stretch, has it used, and closes it. */
    public void read(StreamOptions options, Use use) throws IOException {
        try (SeekableSource source =
                        to == WHOLE ? null : SeekableSource.open(input.file().orElseThrow());
                PacketReader reader = source == null
                        ? PacketReader.open(options, input)
                        : PacketReader.split(options, source, from, to)) {
            use.accept(reader);
        } catch (UncheckedIOException e) {
            throw Objects.requireNonNull(e.getCause());
        }
    }

    /** Equal splits of a file, of at most so many bytes, and as many for each thread where the file is worth it. */
    public static List<DecodeTask> splits(PacketInput input, long byteLength, long mostBytes, int threads) {
        long rounds = (byteLength - 1) / (mostBytes * threads) + 1;
        long count = Math.min(rounds * threads, byteLength / LEAST_BYTES);
        if (count <= 1) {
            return List.of(whole(input));
        }
        long splitBytes = (byteLength - 1) / count + 1;
        List<DecodeTask> tasks = new ArrayList<>();
        for (long from = 0; from < byteLength; from += splitBytes) {
            long to = Math.min(from + splitBytes, byteLength);
            tasks.add(new DecodeTask(input, from, to, to == byteLength));
        }
        return tasks;
    }
}
