package dev.kiruna.codecs.stream;

import dev.kiruna.codecs.internal.framing.InputWindow;
import io.netty.buffer.ByteBuf;
import java.nio.ByteBuffer;
import java.util.Objects;

/**
 * Finds packets in bytes that are pushed to it. Any chunking gives the same packets and the same summary.
 *
 * <pre>{@code
 * framer.feed(chunk, 0, length);
 * while (framer.next()) {
 *     use(framer.view());
 * }
 * }</pre>
 *
 * <p>It copies what it is fed, and holds only what it has not yet decided on. It belongs to one thread.
 */
public final class PacketFramer extends EnginePacket implements FramedPacket {

    /** A framer at the start of a stream. */
    public PacketFramer(StreamOptions options) {
        super(new StreamEngine(options.settings.remembering(), ""));
    }

    /** Adds bytes. */
    public void feed(byte[] bytes, int offset, int length) {
        Objects.checkFromIndexSize(offset, length, bytes.length);
        InputWindow window = reserve(length);
        System.arraycopy(bytes, offset, window.array(), window.tail(), length);
        window.added(length);
    }

    /** Adds the buffer's remaining bytes, and moves its position past them. */
    public void feed(ByteBuffer bytes) {
        int length = bytes.remaining();
        InputWindow window = reserve(length);
        bytes.get(window.array(), window.tail(), length);
        window.added(length);
    }

    /** Adds the buffer's readable bytes, and moves its reader index past them. The buffer is not released. */
    public void feed(ByteBuf bytes) {
        int length = bytes.readableBytes();
        InputWindow window = reserve(length);
        bytes.readBytes(window.array(), window.tail(), length);
        window.added(length);
    }

    private InputWindow reserve(int length) {
        if (engine.isDone()) {
            throw new IllegalStateException("the framer was fed after finish()");
        }
        engine.reserve(length);
        return engine.window;
    }

    /** Moves to the next packet. False means that more input is needed or, after {@link #finish()}, that all is read. */
    public boolean next() {
        return engine.next();
    }

    /** Whether bytes have been fed that are neither delivered nor reported as damage. */
    public boolean isUndecided() {
        return engine.isUndecided();
    }

    /**
     * Says that a live input has gone quiet. If it seems to have stopped between packets, {@link #next()} then
     * delivers those that were waiting for the evidence of later bytes.
     */
    public void pause() {
        engine.pause();
    }

    /**
     * Says that no packet goes on beyond what has been fed, as at the end of a datagram. Call {@link #next()} until
     * it is false before feeding more.
     */
    public void flush() {
        engine.window.setEnded(true);
    }

    /** Says that the stream has ended. Call {@link #next()} until it is false to get the rest. */
    public void finish() {
        engine.finish();
    }

    /**
     * Ends the stream before the bytes that are neither delivered nor reported as damage, and returns them, for
     * another reader to go on with. Call {@link #next()} until it is false to close the account, which leaves them out.
     */
    public byte[] takeUndecided() {
        return engine.takeUndecided();
    }

    /** The account so far; it covers every byte once the stream is finished and {@link #next()} has been false. */
    public StreamSummary summary() {
        return engine.summary();
    }
}
