package dev.kiruna.codecs.internal.framing;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Where cutters book bytes, and learn what came before. */
public interface FramingAccount {
    @Nullable
    ApidTrack track(int word);

    /** The APIDs of which there is a track. */
    IntStream apids();

    void decoded(int packets, long bytes);

    void framing(long bytes);

    void damage(long offset, long bytes, String reason);
}
