package dev.kiruna.codecs.stream;

import dev.kiruna.core.ColumnBatch;
import dev.kiruna.core.Database;
import dev.kiruna.core.Packet;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/**
 * Reads the packets of a file, a stream or memory.
 *
 * <pre>{@code
 * try (PacketReader reader = PacketReader.open(database, Path.of("pass.bin"))) {
 *     for (Packet packet : reader) {
 *         System.out.println(packet.values());
 *     }
 * }
 * }</pre>
 *
 * <p>For speed, loop on {@link #next()} and read the {@link #view()}: a clean stream then allocates nothing. Damage
 * does not stop the reader; see {@link #summary()} and {@link StreamOptions#listener}. A failure to read is thrown as
 * {@link UncheckedIOException}. A reader belongs to one thread.
 */
public final class PacketReader extends EnginePacket implements FramedPacket, Iterable<Packet>, Closeable {

    private final @Nullable WindowFeed feed;

    private PacketReader(StreamEngine engine, @Nullable WindowFeed feed) {
        super(engine);
        this.feed = feed;
    }

    /** Opens a file of packets: binary or hex text, gzipped or not, with or without a prefix before each. */
    public static PacketReader open(Database database, Path file) throws IOException {
        return open(StreamOptions.of(database), file);
    }

    /** Opens a file of packets: binary or hex text, gzipped or not. */
    public static PacketReader open(StreamOptions options, Path file) throws IOException {
        return open(options, PacketInput.of(file));
    }

    /** Opens an input. From a live one, each packet is delivered as soon as it can be trusted. */
    public static PacketReader open(StreamOptions options, PacketInput input) throws IOException {
        StreamSettings settings = options.settings.remembering();
        StreamEngine engine = new StreamEngine(settings, input.name());
        return new PacketReader(
                engine,
                new StreamFeed(
                        input.open(skipped -> settings.listener().notice(Notice.of(skipped))),
                        input.isLive(),
                        settings.listener()));
    }

    /** Reads a stream's bytes as they are, and closes it with the reader. For a pipe or socket, see {@link PacketInput#live}. */
    public static PacketReader of(StreamOptions options, InputStream input) {
        StreamSettings settings = options.settings.remembering();
        return new PacketReader(new StreamEngine(settings, ""), new StreamFeed(input, false, settings.listener()));
    }

    /** Reads an array in place. */
    public static PacketReader of(StreamOptions options, byte[] bytes) {
        return of(options, ByteBuffer.wrap(bytes));
    }

    /** Reads a buffer's remaining bytes in place. Offsets count from its position, which does not change. */
    public static PacketReader of(StreamOptions options, ByteBuffer bytes) {
        StreamEngine engine = new StreamEngine(options.settings.remembering(), "");
        engine.window.show(bytes);
        engine.finish();
        return new PacketReader(engine, null);
    }

    /**
     * Reads the packets that start, with their prefix, from one offset up to another. Ranges that tile the source give
     * each packet once, and summaries that {@link StreamSummary#followedBy} joins into that of the whole. Each split
     * also reads about 320 KiB before either end. The source stays open.
     *
     * <p>Where the database has references across packets, a split first reads all that comes before it, unless the options
     * have {@linkplain StreamOptions#latest latest values} to start from.
     *
     * @throws IllegalArgumentException unless the options {@linkplain StreamOptions#isSplittable() allow splits}
     */
    public static PacketReader split(StreamOptions options, SeekableSource source, long from, long to)
            throws IOException {
        StreamSettings settings = options.settings.remembering();
        StreamEngine engine = SplitStarter.start(settings, source, from, to);
        if (from > 0 && settings.latest() != null && options.latestValues().isEmpty()) {
            StreamEngine before = SplitStarter.start(settings.withListener(new StreamListener() {}), source, 0, from);
            try (PacketReader earlier = new PacketReader(before, WindowFeed.of(source))) {
                while (earlier.next()) {
                    // The reader remembers what the split's packets refer to.
                }
            }
        }
        return new PacketReader(engine, WindowFeed.of(source));
    }

    /** Moves to the next packet; false at the end. */
    public boolean next() {
        return engine.next() || refill();
    }

    /**
     * Adds the current packet to a batch, and with it any number of the packets straight after it that are of the same type
     * and fit. The reader is then on the last one added. On long runs of one type this is much faster than adding each
     * {@link #view()}, but it does not show each packet's offset.
     *
     * @throws IllegalArgumentException if the current packet is of another type than the batch's
     * @throws IllegalStateException if the batch is full, or the current packet was not decoded
     */
    public void addTo(ColumnBatch batch) {
        engine.addTo(batch);
    }

    private boolean refill() {
        try {
            while (feed != null && !engine.isDone()) {
                feed.fill(engine);
                if (engine.next()) {
                    return true;
                }
            }
            return false;
        } catch (IOException e) {
            throw new UncheckedIOException(e.getMessage(), e);
        }
    }

    /** The remaining decoded packets, each as a copy with all its values. */
    @Override
    public Iterator<Packet> iterator() {
        return new Iterator<>() {
            private @Nullable Packet ahead;

            @Override
            public boolean hasNext() {
                while (ahead == null && PacketReader.this.next()) {
                    ahead = status() == Status.DECODED ? view().toPacket() : null;
                }
                return ahead != null;
            }

            @Override
            public Packet next() {
                Packet packet = hasNext() ? ahead : null;
                if (packet == null) {
                    throw new NoSuchElementException("no more packets");
                }
                ahead = null;
                return packet;
            }
        };
    }

    /** The account so far; it covers every byte once {@link #next()} has been false. */
    public StreamSummary summary() {
        return engine.summary();
    }

    @Override
    public void close() throws IOException {
        if (feed != null) {
            feed.close();
        }
    }
}
