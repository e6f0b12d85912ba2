package dev.kiruna.core;

import io.netty.buffer.Unpooled;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/** Each kind of memory that a view reads, holding a packet between bytes that are not its own. */
enum Memories {
    ARRAY,
    HEAP_BUFFER,
    SLICED_BUFFER,
    READ_ONLY_BUFFER,
    LITTLE_ENDIAN_DIRECT_BUFFER,
    HEAP_NETTY,
    SLICED_NETTY,
    DIRECT_NETTY,
    COMPOSITE_NETTY;

    private static final int MARGIN = 5;

    PacketView.Result wrap(PacketView view, byte[] packet) {
        int length = packet.length;
        byte[] all = new byte[length + 2 * MARGIN];
        Arrays.fill(all, (byte) 0xFF);
        System.arraycopy(packet, 0, all, MARGIN, length);
        int cut = all.length / 2;
        return switch (this) {
            case ARRAY -> view.wrap(all, MARGIN, length);
            case HEAP_BUFFER -> view.wrap(ByteBuffer.wrap(all), MARGIN, length);
            case SLICED_BUFFER -> view.wrap(ByteBuffer.wrap(all).slice(2, length + 4), MARGIN - 2, length);
            case READ_ONLY_BUFFER ->
                view.wrap(ByteBuffer.wrap(all).slice(MARGIN, length).asReadOnlyBuffer(), 0, length);
            case LITTLE_ENDIAN_DIRECT_BUFFER -> view.wrap(direct(all).order(ByteOrder.LITTLE_ENDIAN), MARGIN, length);
            case HEAP_NETTY -> view.wrap(Unpooled.wrappedBuffer(all), MARGIN, length);
            case SLICED_NETTY -> view.wrap(Unpooled.wrappedBuffer(all).slice(2, length + 4), MARGIN - 2, length);
            case DIRECT_NETTY -> view.wrap(Unpooled.wrappedBuffer(direct(all)), MARGIN, length);
            case COMPOSITE_NETTY ->
                view.wrap(
                        Unpooled.wrappedUnmodifiableBuffer(
                                Unpooled.wrappedBuffer(all, 0, cut),
                                Unpooled.wrappedBuffer(direct(all))
                                        .skipBytes(cut)
                                        .slice()),
                        MARGIN,
                        length);
        };
    }

    private static ByteBuffer direct(byte[] bytes) {
        return ByteBuffer.allocateDirect(bytes.length).put(bytes).flip();
    }
}
