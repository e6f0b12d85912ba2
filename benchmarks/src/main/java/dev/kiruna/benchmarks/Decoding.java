package dev.kiruna.benchmarks;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;

/** One operation decodes one stream. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init")
public class Decoding {
    @Param({"jpss", "wide", "sentinel"})
    public String workload;

    @Param({"columns", "view", "hand"})
    public String decoder;

    private Decoder contender;
    private byte[] stream;
    private Sink sink;

    /** The peers get a shorter stream, so that an operation fits many times into an iteration. */
    static int packets(String decoder) {
        return Compare.PEERS.contains(decoder) ? 1800 : Workload.PACKETS;
    }

    /** Loads the workload. */
    @Setup
    public void setUp(Blackhole hole) throws IOException {
        Workload work = Workload.named(workload, packets(decoder));
        contender = Decoder.named(decoder, work);
        stream = work.stream();
        sink = new Discard(hole);
    }

    /** Decodes the stream. */
    @Benchmark
    public void decode() {
        contender.decode(stream, sink);
    }

    private record Discard(Blackhole hole) implements Sink {
        @Override
        public void longs(int type, int parameter, long[] values, int count) {
            hole.consume(values);
        }

        @Override
        public void doubles(int type, int parameter, double[] values, int count) {
            hole.consume(values);
        }

        @Override
        public void integer(int type, int parameter, long value) {
            hole.consume(value);
        }

        @Override
        public void real(int type, int parameter, double value) {
            hole.consume(value);
        }

        @Override
        public void label(int type, int parameter, @Nullable String text) {
            hole.consume(text);
        }

        @Override
        public void result(Object result, Unpacker unpacker) {
            hole.consume(result);
        }
    }
}
