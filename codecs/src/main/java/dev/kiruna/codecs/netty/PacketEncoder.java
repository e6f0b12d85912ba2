package dev.kiruna.codecs.netty;

import dev.kiruna.core.Packet;
import dev.kiruna.core.PacketBuilder;
import io.netty.buffer.ByteBuf;
import io.netty.buffer.Unpooled;
import io.netty.channel.AddressedEnvelope;
import io.netty.channel.ChannelHandler;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.socket.DatagramPacket;
import io.netty.handler.codec.MessageToMessageEncoder;
import java.net.InetSocketAddress;
import java.util.List;

/**
 * Writes a {@link PacketBuilder}'s packet or a {@link Packet}'s bytes. On UDP without a connection, write either
 * inside an {@link AddressedEnvelope}. A packet that cannot be built fails its write's future, and nothing is sent.
 *
 * <p>A builder is built on the event loop: leave it alone until its write has completed.
 */
@ChannelHandler.Sharable
public final class PacketEncoder extends MessageToMessageEncoder<Object> {
    /** An encoder, which channels may share. */
    public PacketEncoder() {
        super(Object.class);
    }

    @Override
    public boolean acceptOutboundMessage(Object message) {
        Object content = content(message);
        return content instanceof PacketBuilder || content instanceof Packet;
    }

    @Override
    protected void encode(ChannelHandlerContext context, Object message, List<Object> out) {
        Object content = content(message);
        ByteBuf bytes = Unpooled.wrappedBuffer(
                content instanceof PacketBuilder builder ? builder.build() : ((Packet) content).bytes());
        out.add(
                message instanceof AddressedEnvelope<?, ?> envelope
                        ? new DatagramPacket(bytes, (InetSocketAddress) envelope.recipient())
                        : bytes);
    }

    private static Object content(Object message) {
        return message instanceof AddressedEnvelope<?, ?> envelope ? envelope.content() : message;
    }
}
