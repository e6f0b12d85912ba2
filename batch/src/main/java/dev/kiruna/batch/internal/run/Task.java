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
record Task(PacketInput input, long from, long to, boolean last) {
    static final long WHOLE = -1;

    static Task whole(PacketInput input) {
        return new Task(input, 0, WHOLE, true);
    }

    /** The splits of a file of this length. */
    static List<Task> splits(PacketInput input, long byteLength, int splitBytes) {
        if (byteLength <= splitBytes) {
            return List.of(whole(input));
        }
        List<Task> tasks = new ArrayList<>();
        for (long from = 0; from < byteLength; from += splitBytes) {
            long to = Math.min(from + splitBytes, byteLength);
            tasks.add(new Task(input, from, to, to == byteLength));
        }
        return tasks;
    }
}
