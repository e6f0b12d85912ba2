package dev.kiruna.codecs.netty;

import dev.kiruna.codecs.stream.FramedPacket;
import dev.kiruna.codecs.stream.StreamOptions;
import io.netty.buffer.ByteBuf;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.socket.DatagramPacket;
import org.jspecify.annotations.Nullable;

/**
 * Passes on the bytes of each packet: a {@link ByteBuf}, or on UDP a {@link DatagramPacket} with its sender. The next
 * handler releases it.
 */
public final class PacketFrameDecoder extends PacketHandler {
    /** Passes on the packets at which a reader with these options would stop. */
    public PacketFrameDecoder(StreamOptions options) {
        super(options);
    }

    @Override
    Object message(ChannelHandlerContext context, FramedPacket packet, @Nullable DatagramPacket datagram) {
        ByteBuf bytes = context.alloc().buffer(packet.byteLength()).writeBytes(packet.bytes());
        return datagram == null ? bytes : datagram.replace(bytes);
    }
}
