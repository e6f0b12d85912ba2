package dev.kiruna.codecs.internal.stream;

import dev.kiruna.codecs.stream.SeekableSource;
import java.io.Closeable;
import java.io.IOException;

/** Fills an engine's window from some input. */
public interface Feed extends Closeable {
    /** What is asked for in one read: small enough to stay in the processor's cache. */
    int CHUNK = 64 << 10;

    /** Adds bytes, finishes the engine, or pauses it. */
    void fill(Engine engine) throws IOException;

    /** Reads a source from an offset on, and leaves it open. */
    static Feed of(SeekableSource source) {
        return new Feed() {
            @Override
            public void fill(Engine engine) throws IOException {
                engine.reserve(CHUNK);
                Window window = engine.window();
                int read = source.read(window.limit(), window.array(), window.tail(), CHUNK);
                if (read < 0) {
                    engine.finish();
                } else {
                    window.added(read);
                }
            }

            @Override
            public void close() {}
        };
    }
}
