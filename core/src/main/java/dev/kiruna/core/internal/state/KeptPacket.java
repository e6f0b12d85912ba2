package dev.kiruna.core.internal.state;

import dev.kiruna.core.Packet;
import dev.kiruna.core.internal.eval.HeldValue;
import dev.kiruna.core.internal.eval.Reference;
import dev.kiruna.core.internal.identify.PlannedType;
import dev.kiruna.core.internal.plan.Cursor;
import dev.kiruna.core.internal.read.View;
import java.util.Arrays;

/** A copy of a packet, with the values that its references had when it came. It is reused. */
final class KeptPacket {
    private static final byte[] NO_BYTES = {};

    final PlannedType type;
    final int apid;

    /** Rises with each accepted packet. */
    long order;

    /** For how many parameters it has the latest value; the latest packet counts one more. */
    int uses;

    private final HeldValue[] recalled;
    private byte[] bytes = NO_BYTES;
    private int byteLength;

    KeptPacket(PlannedType type, int apid) {
        this.type = type;
        this.apid = apid;
        recalled = HeldValue.many(type.port().feeds.length);
    }

    void take(Cursor cursor, long position) {
        int length = cursor.memory.length();
        if (bytes.length < length) {
            bytes = new byte[Math.max(length, 2 * bytes.length)];
        }
        cursor.memory.copy(0, 8 * length, bytes, 0);
        byteLength = length;
        order = position;
        for (int i = 0; i < recalled.length; i++) {
            recalled[i].copy((HeldValue) cursor.recalled()[i]);
        }
    }

    /** During an update this gives nonsense, which the caller throws away, but it does not fail. */
    KeptPacket copy() {
        KeptPacket copy = new KeptPacket(type, apid);
        copy.bytes = Arrays.copyOf(bytes, byteLength);
        copy.byteLength = copy.bytes.length;
        copy.order = order;
        for (int i = 0; i < recalled.length; i++) {
            copy.recalled[i].copy(recalled[i]);
        }
        return copy;
    }

    Packet decode() {
        View view = new View(type);
        view.wrap(bytes, 0, byteLength);
        HeldValue[] given = Reference.give(view.cursor(), recalled.length);
        for (int i = 0; i < recalled.length; i++) {
            given[i].copy(recalled[i]);
        }
        return view.toPacket();
    }
}
