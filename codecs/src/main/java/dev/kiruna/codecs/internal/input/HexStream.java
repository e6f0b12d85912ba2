package dev.kiruna.codecs.internal.input;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The bytes that hex text stands for. A mistake in the text is thrown after the bytes before it have been read. */
final class HexStream extends InputStream {
    private static final int ENOUGH_BYTES = 64 << 10;

    private final Reader text;
    private final HexDecoder decoder;
    private final char[] chunk = new char[16 << 10];
    private int index;
    private int length;
    private @Nullable IOException failure;
    private boolean ended;

    HexStream(Reader text, HexDecoder decoder) {
        this.text = text;
        this.decoder = decoder;
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] target, int offset, int wanted) throws IOException {
        Objects.checkFromIndexSize(offset, wanted, target.length);
        while (wanted > 0 && decoder.isEmpty()) {
            if (failure != null) {
                throw failure;
            }
            if (ended) {
                return -1;
            }
            decodeMore();
        }
        return decoder.take(target, offset, wanted);
    }

    @Override
    public int available() throws IOException {
        while (decoder.isEmpty() && !ended && (index < length || text.ready())) {
            decodeMore();
        }
        return decoder.count();
    }

    private void decodeMore() {
        try {
            if (index == length) {
                index = 0;
                length = text.read(chunk);
            }
            if (length < 0) {
                ended = true;
                decoder.finish();
            }
            while (index < length && decoder.count() < ENOUGH_BYTES) {
                decoder.accept(chunk[index++]);
            }
        } catch (IOException e) {
            failure = e;
            ended = true;
        }
    }

    @Override
    public void close() throws IOException {
        text.close();
    }
}
