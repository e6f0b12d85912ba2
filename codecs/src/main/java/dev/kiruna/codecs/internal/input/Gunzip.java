package dev.kiruna.codecs.internal.input;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import java.util.zip.CRC32;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import org.jspecify.annotations.Nullable;

/**
 * Gzip (RFC 1952) with errors that name the input, and an {@code available()} that a live reader can go by. The JDK's
 * {@code GZIPInputStream} will not do: it takes anything after a member that is no header for the end.
 */
final class Gunzip extends InputStream {
    private static final int BUFFER = 64 << 10;
    private static final int HEADER_CRC = 2;
    private static final int EXTRA = 4;
    private static final int NAME = 8;
    private static final int COMMENT = 16;
    private static final int RESERVED = 0xE0;

    private final String name;
    private final InputStream packed;
    private final Inflater inflater = new Inflater(true);
    private final CRC32 crc = new CRC32();
    private final byte[] buffer = new byte[BUFFER];
    private int position;
    private int limit;

    /** The offset in the packed input of the buffer's start. */
    private long base;

    private int members;
    private boolean inMember;
    private @Nullable IOException failure;

    private Gunzip(String name, InputStream packed) {
        this.name = name;
        this.packed = packed;
    }

    static InputStream open(String name, InputStream packed) throws IOException {
        Gunzip input = new Gunzip(name, packed);
        try {
            input.startMember();
            return input;
        } catch (EOFException | CutShortException e) {
            input.inflater.end();
            throw new IOException(name + ": the gzip header is cut short or corrupt", e);
        }
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
        Objects.checkFromIndexSize(offset, length, target.length);
        if (failure == null) {
            try {
                return length == 0 ? 0 : inflate(target, offset, length);
            } catch (EOFException e) {
                failure = new CutShortException("the gzip data of " + name + " is cut short", e);
            } catch (CutShortException e) {
                failure = e;
            } catch (DataFormatException e) {
                failure = new IOException(
                        name + ": the gzip data is corrupt (" + e.getMessage() + "), so what it gave cannot be trusted",
                        e);
            }
        }
        throw failure;
    }

    private int inflate(byte[] target, int offset, int length) throws IOException, DataFormatException {
        while (inMember || startMember()) {
            int read = inflater.inflate(target, offset, length);
            position = limit - inflater.getRemaining();
            if (read > 0) {
                crc.update(target, offset, read);
                return read;
            }
            if (inflater.finished()) {
                endMember();
            } else if (hasByte()) {
                inflater.setInput(buffer, position, limit - position);
            } else {
                throw new EOFException();
            }
        }
        return -1;
    }

    /** False at the end of the input. Zeros may pad a member, as on tape. */
    private boolean startMember() throws IOException {
        while (hasByte() && buffer[position] == 0) {
            position++;
        }
        if (!hasByte()) {
            return false;
        }
        long start = base + position;
        int flags = number(1) == 0x1F && number(1) == 0x8B && number(1) == 8 ? (int) number(1) : RESERVED;
        if ((flags & RESERVED) != 0) {
            throw new CutShortException(
                    "the bytes of " + name + " from offset " + start + ", after gzip member " + members
                            + ", are no gzip and were not read",
                    null);
        }
        number(6);
        for (long extra = (flags & EXTRA) == 0 ? 0 : number(2); extra > 0; extra--) {
            number(1);
        }
        for (int texts = Integer.bitCount(flags & (NAME | COMMENT)); texts > 0; ) {
            texts -= number(1) == 0 ? 1 : 0;
        }
        number((flags & HEADER_CRC) == 0 ? 0 : 2);
        members++;
        inMember = true;
        crc.reset();
        inflater.reset();
        inflater.setInput(buffer, position, limit - position);
        return true;
    }

    private void endMember() throws IOException, DataFormatException {
        inMember = false;
        if (number(4) != crc.getValue() || number(4) != (inflater.getBytesWritten() & 0xFFFF_FFFFL)) {
            throw new DataFormatException("member " + members + " fails its check");
        }
    }

    /** Reads so many bytes, the least significant first. */
    private long number(int bytes) throws IOException {
        long value = 0;
        for (int i = 0; i < bytes; i++) {
            if (!hasByte()) {
                throw new EOFException();
            }
            value |= (buffer[position++] & 0xFFL) << (8 * i);
        }
        return value;
    }

    private boolean hasByte() throws IOException {
        while (position == limit) {
            int read = packed.read(buffer);
            if (read < 0) {
                return false;
            }
            base += limit;
            position = 0;
            limit = read;
        }
        return true;
    }

    @Override
    public int available() throws IOException {
        int trailer = inMember && inflater.finished() ? 8 : 0;
        return (long) limit - position + packed.available() > trailer ? 1 : 0;
    }

    @Override
    public void close() throws IOException {
        failure = new IOException(name + " is closed");
        inflater.end();
        packed.close();
    }
}
