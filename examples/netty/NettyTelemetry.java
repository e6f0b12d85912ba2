import dev.kiruna.codecs.netty.PacketDecoder;
import dev.kiruna.codecs.stream.Damage;
import dev.kiruna.codecs.stream.StreamListener;
import dev.kiruna.codecs.stream.StreamOptions;
import dev.kiruna.core.Packet;
import dev.kiruna.srdb.Databases;
import io.netty.bootstrap.ServerBootstrap;
import io.netty.channel.Channel;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelInitializer;
import io.netty.channel.EventLoopGroup;
import io.netty.channel.SimpleChannelInboundHandler;
import io.netty.channel.nio.NioEventLoopGroup;
import io.netty.channel.socket.nio.NioServerSocketChannel;
import java.net.InetAddress;
import java.net.InetSocketAddress;

/** Prints the packets that arrive on a local TCP port. Arguments: a database and a port, or 0 for any free one. */
public final class NettyTelemetry {
    private NettyTelemetry() {}

    /** Listens until it is interrupted. */
    public static void main(String[] args) throws InterruptedException {
        if (args.length != 2) {
            System.err.println("usage: examples/netty/run DATABASE PORT");
            System.exit(2);
        }
        StreamOptions options = StreamOptions.of(Databases.load(args[0])).listener(new StreamListener() {
            @Override
            public void damage(Damage damage) {
                System.err.println("offset " + damage.offset() + ": " + damage.reason());
            }
        });
        @SuppressWarnings("deprecation") // Its replacement is not in Netty 4.1.
        EventLoopGroup group = new NioEventLoopGroup(1);
        try {
            Channel server = new ServerBootstrap()
                    .group(group)
                    .channel(NioServerSocketChannel.class)
                    .childHandler(new ChannelInitializer<>() {
                        @Override
                        protected void initChannel(Channel channel) {
                            channel.pipeline().addLast(new PacketDecoder(options), new Printer());
                        }
                    })
                    .bind(InetAddress.getLoopbackAddress(), Integer.parseInt(args[1]))
                    .sync()
                    .channel();
            System.out.println("listening on port " + ((InetSocketAddress) server.localAddress()).getPort());
            server.closeFuture().sync();
        } finally {
            group.shutdownGracefully();
        }
    }

    private static final class Printer extends SimpleChannelInboundHandler<Packet> {
        @Override
        protected void channelRead0(ChannelHandlerContext context, Packet packet) {
            System.out.println(packet.type().name() + " " + packet.values());
        }
    }
}
