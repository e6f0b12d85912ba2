package dev.kiruna.codecs.netty;

import dev.kiruna.codecs.internal.framing.InputWindow;
import dev.kiruna.codecs.stream.FramedPacket;
import dev.kiruna.codecs.stream.PacketFramer;
import dev.kiruna.codecs.stream.StreamOptions;
import dev.kiruna.codecs.stream.StreamSummary;
import io.netty.buffer.ByteBuf;
import io.netty.buffer.Unpooled;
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
 *
 * <p>When it is removed or replaced, the bytes that it has not passed on go to the next handler: as a {@link ByteBuf},
 * or as a {@link DatagramPacket} with the sender of the datagram that it was reading. What the listener throws goes to
 * {@code exceptionCaught}, and costs no packet.
 */
public abstract class PacketHandler extends ChannelInboundHandlerAdapter {
    private final PacketFramer framer;
    private @Nullable Future<?> pause;
    private boolean passedOn;
    private boolean finished;
    private boolean draining;
    private boolean removed;

    /** The datagram that is being read. */
    private @Nullable DatagramPacket datagram;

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
        DatagramPacket received = message instanceof DatagramPacket packet ? packet : null;
        if (finished || (received == null && !(message instanceof ByteBuf))) {
            passedOn = true;
            context.fireChannelRead(message);
            return;
        }
        DatagramPacket outer = datagram;
        try {
            datagram = received;
            framer.feed(received != null ? received.content() : (ByteBuf) message);
            if (received != null) {
                framer.flush();
            }
            drain(context);
        } finally {
            datagram = outer;
            ReferenceCountUtil.release(message);
        }
    }

    @Override
    public final void channelReadComplete(ChannelHandlerContext context) {
        if (pause == null && !finished && framer.isUndecided()) {
            pause = context.executor()
                    .schedule(() -> pause(context), InputWindow.PATIENCE_MILLIS, TimeUnit.MILLISECONDS);
        }
        // Without a message, nobody downstream would ask for the rest of the packet.
        if (!passedOn && !finished && !context.channel().config().isAutoRead()) {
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
        removed = true;
        // The handler that removes this one is still busy with a packet, and the rest must come after it.
        if (!draining) {
            drainUnasked(context);
        }
    }

    private void pause(ChannelHandlerContext context) {
        pause = null;
        framer.pause();
        drainUnasked(context);
    }

    private void finish(ChannelHandlerContext context) {
        if (!finished) {
            stop();
            framer.finish();
            drainUnasked(context);
        }
    }

    private void stop() {
        finished = true;
        if (pause != null) {
            pause.cancel(false);
        }
    }

    private void drainUnasked(ChannelHandlerContext context) {
        drain(context);
        if (passedOn) {
            passedOn = false;
            context.fireChannelReadComplete();
        }
    }

    private void drain(ChannelHandlerContext context) {
        boolean nested = draining;
        draining = true;
        try {
            while ((finished || !removed) && advance(context)) {
                passOn(context, message(context, framer, datagram));
            }
        } finally {
            draining = nested;
            if (removed && !finished && !nested) {
                handOver(context);
            }
        }
    }

    private boolean advance(ChannelHandlerContext context) {
        StreamSummary failedAt = null;
        while (true) {
            try {
                return framer.next();
            } catch (RuntimeException e) {
                // A failure of the listener leaves the framer further on; one of its own would come again for ever.
                StreamSummary account = framer.summary();
                if (account.equals(failedAt)) {
                    throw e;
                }
                failedAt = account;
                context.fireExceptionCaught(e);
            }
        }
    }

    private void handOver(ChannelHandlerContext context) {
        stop();
        byte[] rest = framer.takeUndecided();
        drain(context);
        if (rest.length > 0) {
            ByteBuf bytes = Unpooled.wrappedBuffer(rest);
            passOn(context, datagram == null ? bytes : datagram.replace(bytes));
        }
    }

    private void passOn(ChannelHandlerContext context, @Nullable Object message) {
        if (message != null) {
            passedOn = true;
            context.fireChannelRead(message);
        }
    }
}
