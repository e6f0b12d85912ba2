package dev.kiruna.codecs.netty;

import static dev.kiruna.codecs.stream.Fixtures.database;
import static dev.kiruna.codecs.stream.Fixtures.exact;
import static dev.kiruna.codecs.stream.Fixtures.hex;
import static dev.kiruna.codecs.stream.Fixtures.unsigned;
import static org.assertj.core.api.Assertions.assertThat;

import dev.kiruna.codecs.stream.Damage;
import dev.kiruna.codecs.stream.StreamListener;
import dev.kiruna.codecs.stream.StreamOptions;
import dev.kiruna.core.Database;
import dev.kiruna.core.Packet;
import dev.kiruna.core.PacketBuilder;
import io.netty.bootstrap.Bootstrap;
import io.netty.bootstrap.ServerBootstrap;
import io.netty.buffer.ByteBuf;
import io.netty.buffer.ByteBufUtil;
import io.netty.buffer.UnpooledByteBufAllocator;
import io.netty.channel.Channel;
import io.netty.channel.ChannelHandler;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelInitializer;
import io.netty.channel.ChannelOption;
import io.netty.channel.DefaultAddressedEnvelope;
import io.netty.channel.EventLoopGroup;
import io.netty.channel.SimpleChannelInboundHandler;
import io.netty.channel.socket.DatagramPacket;
import io.netty.channel.socket.nio.NioDatagramChannel;
import io.netty.channel.socket.nio.NioServerSocketChannel;
import io.netty.channel.socket.nio.NioSocketChannel;
import io.netty.util.ResourceLeakDetector;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The leak detector only logs, so the test also holds the allocator to having got every byte back. */
@Timeout(60)
class LoopbackTest {
    private static final Database DATABASE = database(exact(1, unsigned("value", 8)));
    private static final InetSocketAddress ANY_PORT = new InetSocketAddress(InetAddress.getLoopbackAddress(), 0);

    private final UnpooledByteBufAllocator allocator = new UnpooledByteBufAllocator(true);
    private final BlockingQueue<Object> received = new LinkedBlockingQueue<>();
    private final ResourceLeakDetector.Level level = ResourceLeakDetector.getLevel();
    private EventLoopGroup group;

    private final StreamOptions options = StreamOptions.of(DATABASE).listener(new StreamListener() {
        @Override
        public void damage(Damage damage) {
            received.add("damage at " + damage.offset());
        }
    });

    @BeforeEach
    @SuppressWarnings("deprecation") // Its replacement is not in Netty 4.1.
    void start() {
        ResourceLeakDetector.setLevel(ResourceLeakDetector.Level.PARANOID);
        group = new io.netty.channel.nio.NioEventLoopGroup(1);
    }

    @AfterEach
    void leaksNothing() throws InterruptedException {
        group.shutdownGracefully(0, 10, TimeUnit.SECONDS).sync();
        ResourceLeakDetector.setLevel(level);

        assertThat(allocator.metric().usedDirectMemory() + allocator.metric().usedHeapMemory())
                .isZero();
    }

    private ChannelHandler receiver(PacketHandler handler) {
        return new ChannelInitializer<>() {
            @Override
            protected void initChannel(Channel channel) {
                channel.pipeline().addLast(handler, new SimpleChannelInboundHandler<Object>() {
                    @Override
                    protected void channelRead0(ChannelHandlerContext context, Object message) {
                        received.add(
                                message instanceof Packet packet
                                        ? "value " + packet.get("value")
                                        : ByteBufUtil.hexDump(
                                                message instanceof DatagramPacket datagram
                                                        ? datagram.content()
                                                        : (ByteBuf) message));
                    }
                });
            }
        };
    }

    private Bootstrap bootstrap(Class<? extends Channel> type, ChannelHandler handler) {
        return new Bootstrap()
                .group(group)
                .channel(type)
                .option(ChannelOption.ALLOCATOR, allocator)
                .handler(handler);
    }

    private Channel connectTo(PacketHandler handler) throws InterruptedException {
        Channel server = new ServerBootstrap()
                .group(group)
                .channel(NioServerSocketChannel.class)
                .childOption(ChannelOption.ALLOCATOR, allocator)
                .childHandler(receiver(handler))
                .bind(ANY_PORT)
                .sync()
                .channel();
        return bootstrap(NioSocketChannel.class, new PacketEncoder())
                .connect(server.localAddress())
                .sync()
                .channel();
    }

    private ByteBuf buffer(String bytes) {
        return allocator.buffer().writeBytes(hex(bytes));
    }

    private List<Object> take(int messages) throws InterruptedException {
        List<Object> taken = new ArrayList<>();
        while (taken.size() < messages) {
            taken.add(received.take());
        }
        return taken;
    }

    private static PacketBuilder builder(int value) {
        return DATABASE.packetType("P1")
                .newBuilder()
                .set("start", 0)
                .set("flags", 3)
                .set("seq", 0)
                .set("length", 0)
                .set("value", value);
    }

    @Test
    void encodesAndDecodesOverTcpAndRecoversWhileTheConnectionStaysOpen() throws InterruptedException {
        Channel client = connectTo(new PacketDecoder(options));
        client.writeAndFlush(builder(0x11)).sync();
        client.writeAndFlush(buffer("0001C001FF00 22  0001C0")).sync();
        client.writeAndFlush(buffer("020000 33")).sync();

        assertThat(take(3)).containsExactly("value 17", "damage at 7", "value 51");
        assertThat(client.writeAndFlush(builder(256)).await().cause()).hasMessageContaining("value");
    }

    @Test
    void framesOverTcpAndReportsWhatTheCloseCutsShort() throws InterruptedException {
        Channel client = connectTo(new PacketFrameDecoder(options));
        client.writeAndFlush(buffer("0001C0000000 11  0001C0010000 22  0001C0"))
                .sync()
                .channel()
                .close()
                .sync();

        assertThat(take(3)).containsExactly("0001c000000011", "0001c001000022", "damage at 14");
    }

    @ParameterizedTest
    @CsvSource({"true, value 17, value 34, value 68", "false, 0001c000000011, 0001c001000022, 0001c003000044"})
    void letsNoPacketSpanTwoDatagrams(boolean decodes, String first, String second, String third)
            throws InterruptedException {
        PacketHandler handler = decodes ? new PacketDecoder(options) : new PacketFrameDecoder(options);
        InetSocketAddress server = (InetSocketAddress) bootstrap(NioDatagramChannel.class, receiver(handler))
                .bind(ANY_PORT)
                .sync()
                .channel()
                .localAddress();
        Channel client = bootstrap(NioDatagramChannel.class, new PacketEncoder())
                .bind(ANY_PORT)
                .sync()
                .channel();
        client.writeAndFlush(new DefaultAddressedEnvelope<>(builder(0x11), server))
                .sync();
        client.writeAndFlush(new DatagramPacket(buffer("0001C0010000 22  0001C0020000"), server))
                .sync();
        client.writeAndFlush(new DatagramPacket(buffer("0001C0030000 44"), server))
                .sync();

        assertThat(take(4)).containsExactly(first, second, "damage at 14", third);
    }
}
