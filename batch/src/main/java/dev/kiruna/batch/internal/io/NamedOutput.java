package dev.kiruna.batch.internal.io;

import java.io.IOException;
import java.io.OutputStream;

/** A stream whose errors say what could not be written. */
public final class NamedOutput extends OutputStream {
    private final OutputStream target;
    private final String name;

    public NamedOutput(OutputStream target, String name) {
        this.target = target;
        this.name = name;
    }

    @Override
    public void write(int value) throws IOException {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        try {
            target.write(bytes, offset, length);
        } catch (IOException e) {
            throw named(e);
        }
    }

    @Override
    public void flush() throws IOException {
        try {
            target.flush();
        } catch (IOException e) {
            throw named(e);
        }
    }

    @Override
    public void close() throws IOException {
        try {
            target.close();
        } catch (IOException e) {
            throw named(e);
        }
    }

    private IOException named(IOException cause) {
        return new IOException("cannot write " + name + ": " + IoFailures.reason(cause), cause);
    }
}
