package dev.kiruna.batch.internal.merge;

import dev.kiruna.batch.internal.io.Bytes;
import dev.kiruna.batch.internal.io.ScratchFile;
import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;

/** The bytes of all packets as they came, each after its length. A packet is known by its offset here. */
final class PacketSpool implements Closeable {
    private final ScratchFile file;
    private final ByteBuffer length = ScratchFile.allocate(Integer.BYTES);

    PacketSpool(Path folder) {
        file = new ScratchFile(folder);
    }

    long byteLength() {
        return file.byteLength();
    }

    long add(byte[] packet) throws IOException {
        long offset = file.byteLength();
        file.append(length.putInt(0, packet.length).array(), Integer.BYTES);
        file.append(packet, packet.length);
        return offset;
    }

    void read(long offset, Bytes into) throws IOException {
        file.read(offset, length.array(), Integer.BYTES);
        int byteLength = length.getInt(0);
        into.clear();
        file.read(offset + Integer.BYTES, into.reserve(byteLength), byteLength);
        into.setLength(byteLength);
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
