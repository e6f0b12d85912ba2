package dev.kiruna.codecs.netty;

import dev.kiruna.codecs.internal.stream.StreamFeed;
import dev.kiruna.codecs.stream.FramedPacket;
import dev.kiruna.codecs.stream.PacketFramer;
import dev.kiruna.codecs.stream.StreamOptions;
import dev.kiruna.codecs.stream.StreamSummary;
import io.netty.buffer.ByteBuf;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelInboundHandlerAdapter;
import io.netty.channel.socket.ChannelInputShutdownEvent;
import io.netty.channel.socket.DatagramPacket;
import io.netty.util.ReferenceCountUtil;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Finds packets in a channel's {@link ByteBuf}s or {@link DatagramPacket}s, and passes on a message for each. A
 * datagram holds whole packets. Damage goes to the options' listener, on the event loop, and does not close the
 * channel. One handler serves one channel.
 */
public abstract class PacketHandler extends ChannelInboundHandlerAdapter {
    private final PacketFramer framer;
    private @Nullable Future<?> pause;
    private boolean passedOn;
    private boolean finished;

    PacketHandler(StreamOptions options) {
        this.framer = new PacketFramer(options);
    }

    /** The message for a packet, or null for none. */
    abstract @Nullable Object message(
            ChannelHandlerContext context, FramedPacket packet, @Nullable DatagramPacket datagram);

    /** The account so far, which is complete once the channel is inactive. Call it on the event loop. */
    public final StreamSummary summary() {
        return framer.summary();
    }

    @Override
    public final void channelRead(ChannelHandlerContext context, Object message) {
        DatagramPacket datagram = message instanceof DatagramPacket packet ? packet : null;
        if (finished || datagram == null && !(message instanceof ByteBuf)) {
            passedOn = true;
            context.fireChannelRead(message);
            return;
        }
        try {
            framer.feed(datagram != null ? datagram.content() : (ByteBuf) message);
            if (datagram != null) {
                framer.flush();
            }
            drain(context, datagram);
        } finally {
            ReferenceCountUtil.release(message);
        }
    }

    @Override
    public final void channelReadComplete(ChannelHandlerContext context) {
        if (pause == null && !finished && framer.isUndecided()) {
            pause = context.executor()
                    .schedule(() -> pause(context), StreamFeed.PATIENCE_MILLIS, TimeUnit.MILLISECONDS);
        }
        // Without a message, nobody downstream would ask for the rest of the packet.
        if (!passedOn && !context.channel().config().isAutoRead()) {
            context.read();
        }
        passedOn = false;
        context.fireChannelReadComplete();
    }

    @Override
    public final void userEventTriggered(ChannelHandlerContext context, Object event) {
        if (event instanceof ChannelInputShutdownEvent) {
            finish(context);
        }
        context.fireUserEventTriggered(event);
    }

    @Override
    public final void channelInactive(ChannelHandlerContext context) {
        finish(context);
        context.fireChannelInactive();
    }

    @Override
    public final void handlerRemoved(ChannelHandlerContext context) {
        finish(context);
    }

    private void pause(ChannelHandlerContext context) {
        pause = null;
        framer.pause();
        drainUnasked(context);
    }

    private void finish(ChannelHandlerContext context) {
        if (pause != null) {
            pause.cancel(false);
        }
        if (!finished) {
            finished = true;
            framer.finish();
            drainUnasked(context);
        }
    }

    private void drainUnasked(ChannelHandlerContext context) {
        drain(context, null);
        if (passedOn) {
            passedOn = false;
            context.fireChannelReadComplete();
        }
    }

    private void drain(ChannelHandlerContext context, @Nullable DatagramPacket datagram) {
        while (framer.next()) {
            Object message = message(context, framer, datagram);
            if (message != null) {
                passedOn = true;
                context.fireChannelRead(message);
            }
        }
    }
}
