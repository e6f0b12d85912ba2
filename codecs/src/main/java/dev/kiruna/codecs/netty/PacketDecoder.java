package dev.kiruna.codecs.netty;

import dev.kiruna.codecs.stream.FramedPacket;
import dev.kiruna.codecs.stream.StreamOptions;
import dev.kiruna.core.Database;
import dev.kiruna.core.Packet;
import dev.kiruna.core.PacketView;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.socket.DatagramPacket;
import org.jspecify.annotations.Nullable;

/** Frames and decodes: it passes on a {@link Packet}, which needs no release, for each packet that the database defines. */
public final class PacketDecoder extends PacketHandler {
    /** Decodes with default options. */
    public PacketDecoder(Database database) {
        this(StreamOptions.of(database));
    }

    /** Decodes with these options, which need a database or a packet type. */
    public PacketDecoder(StreamOptions options) {
        super(options);
    }

    @Override
    @Nullable
    Object message(ChannelHandlerContext context, FramedPacket packet, @Nullable DatagramPacket datagram) {
        // Without a database, view() throws: better than a handler that stays silent.
        PacketView view = packet.view();
        return packet.status() == FramedPacket.Status.DECODED ? view.toPacket() : null;
    }
}
