package dev.kiruna.codecs.frame;

import dev.kiruna.codecs.internal.input.CutShortException;
import dev.kiruna.codecs.stream.Damage;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.Objects;

/**
 * The packets in a stream of frames, back to back, each where its last byte arrived. It reads no further ahead than one
 * read of the frames gives, so it serves a live source too. For one thread.
 */
public final class FrameInputStream extends InputStream {
    private final InputStream frames;
    private final FrameDecoder decoder;
    private final byte[] chunk = new byte[64 * 1024];
    private final ArrayDeque<byte[]> packets = new ArrayDeque<>();
    private int position;
    private int buffered;
    private boolean ended;

    /** Reads these frames, and closes them when it is closed. */
    public FrameInputStream(FrameFormat format, InputStream frames) {
        this(format, frames, "", new FrameListener() {});
    }

    /** The same, with a listener, and a name for the frames that reports of damage carry. */
    public FrameInputStream(FrameFormat format, InputStream frames, String source, FrameListener listener) {
        this.frames = frames;
        decoder = new FrameDecoder(format, source, new FrameListener() {
            @Override
            public void packet(VirtualChannel channel, byte[] packet) {
                packets.add(packet.clone());
                buffered += packet.length;
                listener.packet(channel, packet);
            }

            @Override
            public void clcw(VirtualChannel channel, Clcw report) {
                listener.clcw(channel, report);
            }

            @Override
            public void gap(FrameGap gap) {
                listener.gap(gap);
            }

            @Override
            public void damage(Damage damage) {
                listener.damage(damage);
            }
        });
    }

    /** Returns the account of the frames, which is whole once this stream has ended. */
    public FrameSummary summary() {
        return decoder.summary();
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
        Objects.checkFromIndexSize(offset, length, target.length);
        while (length > 0 && buffered == 0) {
            if (ended) {
                return -1;
            }
            pull();
        }
        int total = Math.min(length, buffered);
        for (int done = 0; done < total; ) {
            byte[] packet = packets.getFirst();
            int taken = Math.min(total - done, packet.length - position);
            System.arraycopy(packet, position, target, offset + done, taken);
            done += taken;
            position += taken;
            if (position == packet.length) {
                packets.removeFirst();
                position = 0;
            }
        }
        buffered -= total;
        return total;
    }

    /** Returns 0 only if a read would wait for more frames, or the stream has ended. */
    @Override
    public int available() throws IOException {
        while (buffered == 0 && !ended && frames.available() > 0) {
            pull();
        }
        return buffered;
    }

    private void pull() throws IOException {
        try {
            int read = frames.read(chunk);
            ended = read < 0;
            if (ended) {
                decoder.finish();
            } else {
                decoder.feed(chunk, 0, read);
            }
        } catch (CutShortException e) {
            ended = true;
            decoder.finish(String.valueOf(e.getMessage()));
        }
    }

    @Override
    public void close() throws IOException {
        frames.close();
    }
}
