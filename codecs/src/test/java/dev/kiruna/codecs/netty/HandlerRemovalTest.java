package dev.kiruna.codecs.netty;

import static dev.kiruna.codecs.stream.Fixtures.hex;
import static dev.kiruna.codecs.stream.Fixtures.oneByte;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kiruna.codecs.stream.Gap;
import dev.kiruna.codecs.stream.StreamListener;
import dev.kiruna.codecs.stream.StreamSummary;
import dev.kiruna.core.Packet;
import io.netty.buffer.ByteBuf;
import io.netty.buffer.ByteBufUtil;
import io.netty.buffer.Unpooled;
import io.netty.channel.ChannelHandler;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelInboundHandlerAdapter;
import io.netty.channel.embedded.EmbeddedChannel;
import io.netty.channel.socket.DatagramPacket;
import io.netty.util.ReferenceCountUtil;
import java.net.InetSocketAddress;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class HandlerRemovalTest {
    private static final String A = "0801c000000011";
    private static final String B = "0801c001000022";
    private static final String C = "0801c002000033";

    private static ByteBuf buffer(String text) {
        return Unpooled.wrappedBuffer(hex(text));
    }

    private static List<String> received(EmbeddedChannel channel) {
        List<String> all = new ArrayList<>();
        for (Object message = channel.readInbound(); message != null; message = channel.readInbound()) {
            if (message instanceof DatagramPacket datagram) {
                all.add(ByteBufUtil.hexDump(datagram.content()) + " from "
                        + datagram.sender().getPort());
            } else {
                all.add(
                        message instanceof Packet packet
                                ? "value " + packet.values().get("value")
                                : ByteBufUtil.hexDump((ByteBuf) message));
            }
            ReferenceCountUtil.release(message);
        }
        return all;
    }

    /** Removes the handler before it on the first message, which it then passes on. */
    private static ChannelHandler remover(ChannelHandler decoder) {
        return new ChannelInboundHandlerAdapter() {
            @Override
            public void channelRead(ChannelHandlerContext context, Object message) {
                if (context.pipeline().context(decoder) != null) {
                    context.pipeline().remove(decoder);
                }
                context.fireChannelRead(message);
            }
        };
    }

    @Test
    void handsHalfAPacketToItsReplacement() {
        PacketDecoder first = new PacketDecoder(oneByte());
        EmbeddedChannel channel = new EmbeddedChannel(first);
        channel.writeInbound(buffer(A + B.substring(0, 8)));
        channel.pipeline().replace(first, "second", new PacketDecoder(oneByte()));
        channel.writeInbound(buffer(B.substring(8) + C));

        assertThat(received(channel)).containsExactly("value 17", "value 34", "value 51");
        assertThat(first.summary().bytes()).isEqualTo(new StreamSummary.Bytes(7, 0, 0, 0, 0));
    }

    @Test
    void passesOnWhatItHoldsWhenItIsRemovedBeforeAnyPacket() {
        EmbeddedChannel channel = new EmbeddedChannel(new PacketDecoder(oneByte()));
        channel.writeInbound(buffer("0801c0"));
        channel.pipeline().removeFirst();

        assertThat(received(channel)).containsExactly("0801c0");
    }

    @Test
    void decodesNoFurtherOnceTheNextHandlerHasRemovedIt() {
        PacketDecoder decoder = new PacketDecoder(oneByte());
        EmbeddedChannel channel = new EmbeddedChannel(decoder, remover(decoder));
        channel.writeInbound(buffer(A + B + C + "ff"));

        assertThat(received(channel)).containsExactly("value 17", B + C + "ff");
    }

    @Test
    void keepsTheSenderOfTheRestOfADatagram() {
        PacketFrameDecoder decoder = new PacketFrameDecoder(oneByte());
        EmbeddedChannel channel = new EmbeddedChannel(decoder, remover(decoder));
        DatagramPacket datagram =
                new DatagramPacket(buffer(A + B + C), new InetSocketAddress(1), new InetSocketAddress(2));
        channel.writeInbound(datagram);

        assertThat(received(channel)).containsExactly(A + " from 2", B + C + " from 2");
        assertThat(datagram.refCnt()).isZero();
    }

    @Test
    void reportsTheDamageThatItHasPassedAndHandsOverTheRest() {
        PacketFrameDecoder decoder = new PacketFrameDecoder(oneByte());
        EmbeddedChannel channel = new EmbeddedChannel(decoder);
        channel.writeInbound(buffer(A + "ffffff" + B.substring(0, 6)));
        channel.pipeline().remove(decoder);

        assertThat(received(channel)).containsExactly(A, B.substring(0, 6));
        assertThat(decoder.summary().bytes()).isEqualTo(new StreamSummary.Bytes(7, 0, 0, 3, 0));
    }

    @Test
    void countsHalfAPacketAsDamageWhenTheChannelCloses() {
        PacketFrameDecoder decoder = new PacketFrameDecoder(oneByte());
        EmbeddedChannel channel = new EmbeddedChannel(decoder);
        channel.writeInbound(buffer(A + B.substring(0, 6)));
        channel.finish();

        assertThat(received(channel)).containsExactly(A);
        assertThat(decoder.summary().bytes().damaged()).isEqualTo(3);
    }

    @Test
    void losesNoPacketToAListenerThatThrows() {
        PacketDecoder decoder = new PacketDecoder(oneByte().listener(new StreamListener() {
            @Override
            public void gap(Gap gap) {
                throw new UnsupportedOperationException("gap");
            }
        }));
        EmbeddedChannel channel = new EmbeddedChannel(decoder);

        assertThatThrownBy(() -> channel.writeInbound(buffer(A + C + "0801c003000044")))
                .hasMessage("gap");
        assertThat(received(channel)).containsExactly("value 17", "value 51", "value 68");
        assertThat(decoder.summary().bytes().total()).isEqualTo(21);
    }
}
