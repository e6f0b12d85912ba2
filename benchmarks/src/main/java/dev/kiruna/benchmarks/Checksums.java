package dev.kiruna.benchmarks;

import dev.kiruna.benchmarks.streams.HandArithmetic;
import dev.kiruna.codecs.ChecksumAlgorithm;
import java.util.Random;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The PUS CRC of a 256-byte packet. */
@State(Scope.Thread)
public class Checksums {
    private final byte[] packet = new byte[256];

    /** Fills the packet, and checks that both ways agree. */
    @Setup
    public void setUp() {
        new Random(1).nextBytes(packet);
        if (kiruna() != table()) {
            throw new IllegalStateException("the CRCs differ");
        }
    }

    /** By Kiruna. */
    @Benchmark
    public long kiruna() {
        return ChecksumAlgorithm.CRC16_CCITT.compute(packet, 0, packet.length);
    }

    /** A byte at a time. */
    @Benchmark
    public long table() {
        return HandArithmetic.crc(packet, 0, packet.length);
    }
}
