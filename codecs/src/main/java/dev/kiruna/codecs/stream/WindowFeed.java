package dev.kiruna.codecs.stream;

import dev.kiruna.codecs.internal.framing.InputWindow;
import java.io.Closeable;
import java.io.IOException;

/** Fills an engine's window from some input. */
interface WindowFeed extends Closeable {
    /** What is asked for in one read: small enough to stay in the processor's cache. */
    int CHUNK = 64 << 10;

    /** Adds bytes, finishes the engine, or pauses it. */
    void fill(StreamEngine engine) throws IOException;

    /** Reads a source from an offset on, and leaves it open. */
    static WindowFeed of(SeekableSource source) {
        return new WindowFeed() {
            @Override
            public void fill(StreamEngine engine) throws IOException {
                engine.reserve(CHUNK);
                InputWindow window = engine.window;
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
