package dev.kiruna.benchmarks;

import dev.kiruna.core.PacketView;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Random;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;

/** Identifies packets by APID, service, subservice and SID, in random order. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init")
public class Identifying {
    private static final int PACKETS = 1 << 15;
    private static final int BYTES = 16;

    /** The definitions in the database, and how many of them occur in the stream. */
    @Param({"10/10", "10000/10", "10000/10000"})
    public String definitions;

    private PacketView view;
    private final byte[] stream = new byte[PACKETS * BYTES];

    /** Makes the database and the packets, and checks that each is identified. */
    @Setup
    public void setUp() throws IOException {
        int defined = Integer.parseInt(definitions.split("/")[0]);
        int seen = Integer.parseInt(definitions.split("/")[1]);
        StringBuilder yaml = new StringBuilder("kiruna: 1\ninclude: [kiruna:space-packet]\npackets:\n");
        yaml.append(
                "- {name: Pus, abstract: true, extends: SpacePacket, length: 16, fields: [{spare: 8}, {name: service, type: u8},");
        yaml.append(" {name: subservice, type: u8}, {name: sid, type: u8}, {name: data, type: u48}]}\n");
        for (int i = 0; i < defined; i++) {
            int id = i * (10_000 / defined);
            yaml.append("- {name: P" + id + ", extends: Pus, match: {apid: " + id / 200 + ", service: " + id / 50 % 4
                    + ", subservice: 25, sid: " + id % 50 + "}}\n");
        }
        view = Workload.load(yaml.toString()).newView();
        Random random = new Random(1);
        ByteBuffer packets = ByteBuffer.wrap(stream);
        for (int at = 0; at < stream.length; at += BYTES) {
            int id = random.nextInt(seen) * (10_000 / seen);
            packets.position(at)
                    .putShort((short) (id / 200))
                    .putShort((short) 0xC000)
                    .putShort((short) (BYTES - 7));
            packets.putInt(((id / 50 % 4) << 16) | (25 << 8) | (id % 50));
            view.wrap(stream, at, BYTES);
            if (!view.type().name().equals("P" + id)) {
                throw new IllegalStateException("P" + id + " was taken for " + view.type());
            }
        }
    }

    /** Identifies all packets. */
    @Benchmark
    public void identify(Blackhole hole) {
        for (int at = 0; at < stream.length; at += BYTES) {
            view.wrap(stream, at, BYTES);
            hole.consume(view.type());
        }
    }
}
