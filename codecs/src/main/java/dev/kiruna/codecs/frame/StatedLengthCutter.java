package dev.kiruna.codecs.frame;

import dev.kiruna.codecs.internal.coding.Codeblock;
import dev.kiruna.codecs.internal.coding.FrameLayout;
import java.util.Arrays;
import java.util.BitSet;

/**
 * Cuts TC or USLP frames that lie back to back, each as long as its header states. After a bad one it tries each byte.
 *
 * <p>A frame needs two witnesses among these: it starts where the last one ended; its spacecraft has been seen; its
 * FECF is right; the input ends or a header follows where it ends. A header of its own spacecraft counts twice.
 */
final class StatedLengthCutter extends FrameCutter {
    private static final int WITNESSES = 2;

    private final FrameHeader header;
    private final int startBytes;
    private final BitSet spacecraftSeen = new BitSet();

    StatedLengthCutter(FrameLayout layout, FrameTally tally, Demultiplexer frames) {
        super(layout, tally, frames, layout.maxFrameBytes() + layout.protocol().headerBytes);
        header = new FrameHeader(layout);
        startBytes = header.startBytes();
    }

    @Override
    void drain(boolean atEnd) {
        boolean more = true;
        while (more && start < end) {
            more = takeFrame(atEnd);
        }
    }

    /** Returns false if it needs more input. */
    private boolean takeFrame(boolean atEnd) {
        int held = end - start;
        if (held < startBytes) {
            return atEnd && pass("the input ends " + held + " bytes into a frame's header");
        }
        String fault = header.readStart(plain(start, startBytes));
        if (fault != null) {
            return pass(fault);
        }
        int length = header.frameBytes;
        int spacecraft = header.spacecraft;
        int witnesses =
                (isLost() ? 0 : 1) + (offset == 0 || spacecraftSeen.get(spacecraft) ? 1 : 0) + (layout.fecf() ? 1 : 0);
        if (!atEnd && held < length + (witnesses < WITNESSES ? startBytes : 0)) {
            return false;
        }
        if (held < length) {
            return pass("the input ends " + held + " bytes into a frame that takes " + length);
        }
        if (witnesses < WITNESSES && witnesses + follower(start + length, spacecraft) < WITNESSES) {
            return pass("the frame is for another spacecraft, " + spacecraft + ", and no frame follows it");
        }
        byte[] frame = plain(start, length);
        fault = layout.fecf() ? Codeblock.fecfFault(frame, length) : null;
        fault = fault == null ? header.read(frame) : fault;
        if (fault == null) {
            settle();
            fault = frames.accept(frame, offset, length);
        }
        if (fault != null) {
            return pass(fault);
        }
        spacecraftSeen.set(spacecraft);
        tally.frame(0);
        advance(length);
        return true;
    }

    private int follower(int at, int spacecraft) {
        if (end - at < startBytes || header.readStart(plain(at, startBytes)) != null) {
            return at == end ? 1 : 0;
        }
        return header.spacecraft == spacecraft ? 2 : 1;
    }

    private byte[] plain(int at, int length) {
        return layout.randomizer().apply(Arrays.copyOfRange(buffer, at, at + length));
    }

    private boolean pass(String reason) {
        lose(reason);
        advance(1);
        return true;
    }
}
