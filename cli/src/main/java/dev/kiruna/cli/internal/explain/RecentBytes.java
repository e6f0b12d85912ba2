package dev.kiruna.cli.internal.explain;

import java.io.IOException;
import java.io.InputStream;

/** Keeps the last bytes of a stream, since a framer tells of damage only after it has passed. */
final class RecentBytes extends InputStream {
    private static final int KEPT_BYTES = 8 << 20;

    private final byte[] ring = new byte[KEPT_BYTES];
    private InputStream source = InputStream.nullInputStream();
    private long position;

    /** Starts to record this stream. */
    InputStream on(InputStream stream) {
        source = stream;
        return this;
    }

    /** The bytes at an offset, as far as they were read; none if they are no longer kept. */
    byte[] recall(long offset, int byteLength) {
        byte[] bytes = new byte
                [position - offset > KEPT_BYTES ? 0 : (int) Math.max(0, Math.min(byteLength, position - offset))];
        for (int i = 0; i < bytes.length; i++) {
            bytes[i] = ring[(int) ((offset + i) % KEPT_BYTES)];
        }
        return bytes;
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return readNBytes(one, 0, 1) < 1 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] target, int offset, int wanted) throws IOException {
        int at = (int) (position % KEPT_BYTES);
        int read = source.read(target, offset, Math.min(wanted, KEPT_BYTES - at));
        if (read > 0) {
            System.arraycopy(target, offset, ring, at, read);
            position += read;
        }
        return read;
    }

    @Override
    public int available() throws IOException {
        return source.available();
    }

    @Override
    public void close() throws IOException {
        source.close();
    }
}
