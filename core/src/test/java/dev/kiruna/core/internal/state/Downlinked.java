package dev.kiruna.core.internal.state;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kiruna.core.Database;
import dev.kiruna.core.Defined;
import dev.kiruna.core.LatestValues;
import dev.kiruna.core.Packet;
import dev.kiruna.core.PacketView;
import dev.kiruna.testing.Agreement;
import java.nio.ByteBuffer;

/** A database, its latest values, and packets that come one after the other. */
final class Downlinked {
    final Database database;
    final LatestValues latest;
    final PacketView view;

    Downlinked(String yaml) {
        database = Defined.database(yaml);
        latest = database.newLatestValues();
        view = database.newView();
    }

    /** A definition in the list of packets. */
    static String packet(String name, String apids, String... items) {
        return "- name: " + name + "\n  extends: SpacePacket\n  match: {apid: " + apids + "}\n" + Defined.items(items);
    }

    static Downlinked of(String... packets) {
        return new Downlinked("packets:\n" + String.join("", packets));
    }

    static byte[] bytes(int apid, int... data) {
        ByteBuffer packet = ByteBuffer.allocate(6 + data.length)
                .putShort((short) apid)
                .putShort((short) 0xC000)
                .putShort((short) (data.length - 1));
        for (int next : data) {
            packet.put((byte) next);
        }
        return packet.array();
    }

    /** Accepts a packet, and requires that handles and columns read it alike. */
    Packet accept(int apid, int... data) {
        byte[] bytes = bytes(apid, data);
        assertThat(view.wrap(bytes, 0, bytes.length)).as(view::problem).isEqualTo(PacketView.Result.DECODED);
        latest.update(view);
        Agreement.check(view);
        return view.toPacket();
    }
}
