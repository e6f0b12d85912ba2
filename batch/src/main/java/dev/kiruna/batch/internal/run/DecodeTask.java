package dev.kiruna.batch.internal.run;

import dev.kiruna.codecs.stream.PacketInput;
import java.util.ArrayList;
import java.util.List;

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

    public static DecodeTask whole(PacketInput input) {
        return new DecodeTask(input, 0, WHOLE, true);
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
