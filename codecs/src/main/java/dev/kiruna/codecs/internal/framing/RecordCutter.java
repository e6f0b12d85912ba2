package dev.kiruna.codecs.internal.framing;

import dev.kiruna.core.PacketType;
import dev.kiruna.core.PacketView;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Cuts structures that stand back to back. Nothing marks their starts, so it cannot recover its place. */
public final class RecordCutter extends PacketCutter {
    private final InputWindow window;
    private final CandidateChecker checker;
    private final PacketView view;
    private final FramingAccount ledger;
    private final int prefix;
    private final int fixedBytes;
    private @Nullable String fault;

    public RecordCutter(FramingParts parts, PacketType type, long start) {
        this.window = parts.window();
        this.checker = parts.checker();
        this.view = Objects.requireNonNull(checker.view);
        this.ledger = parts.ledger();
        this.prefix = parts.prefix();
        this.fixedBytes = type.byteLength().orElse(-1);
        this.position = start;
        if (fixedBytes == 0) {
            throw new IllegalArgumentException(type.name() + " takes no bytes, so no input can be read as it");
        }
    }

    @Override
    public boolean next() {
        if (!window.resume() || position >= stop || !window.has(position + 1)) {
            return false;
        }
        long at = position + prefix;
        int length = fault != null ? 0 : fixedBytes > 0 ? fixedLength(at) : measuredLength(at);
        if (length == 0) {
            if (window.isEnded()) {
                ledger.damage(position, window.limit() - position, Objects.requireNonNull(fault));
                position = window.limit();
                fault = null;
            }
            return false;
        }
        packet.at = at;
        packet.length = length;
        packet.grade = checker.check(view, at, length);
        ledger.framing(prefix);
        position = at + length;
        return true;
    }

    private int fixedLength(long at) {
        if (window.has(at + fixedBytes)) {
            return fixedBytes;
        }
        if (window.isEnded()) {
            fault = "the input ends " + (window.limit() - position) + " bytes into a record of "
                    + (prefix + fixedBytes);
        }
        return 0;
    }

    /** Offers the structure all that it could take, and sees what it leaves. */
    private int measuredLength(long at) {
        if (!window.has(at + LengthReader.MAX_PACKET) && window.isStarved()) {
            return 0;
        }
        int offered = (int) Math.min(window.limit() - at, LengthReader.MAX_PACKET);
        if (offered <= 0) {
            fault = "the input ends inside a prefix";
        } else if (!checker.check(view, at, offered).isDecoded()) {
            fault = view.problem();
        } else if (view.leftoverBytes() == offered) {
            fault = "the structure takes no bytes here";
        } else {
            return offered - view.leftoverBytes();
        }
        return 0;
    }

    @Override
    public long keepFrom() {
        return fault == null ? position : window.limit();
    }
}
