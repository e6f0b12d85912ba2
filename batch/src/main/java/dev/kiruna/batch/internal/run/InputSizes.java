package dev.kiruna.batch.internal.run;

import dev.kiruna.codecs.stream.PacketInput;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;

/** How much there is to read, for the progress of a run. */
public final class InputSizes {
    private InputSizes() {}

    /** The bytes of all inputs, or -1 where that cannot be known, as with pipes and gzip. */
    public static long total(List<PacketInput> inputs) throws IOException {
        long total = 0;
        for (PacketInput input : inputs) {
            if (!input.isSplittable()) {
                return -1;
            }
            total += Files.size(input.file().orElseThrow());
        }
        return total;
    }
}
