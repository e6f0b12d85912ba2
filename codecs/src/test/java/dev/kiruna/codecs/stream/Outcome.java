package dev.kiruna.codecs.stream;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** All that came of a read: each packet as hex by its offset, the summary and the notices. */
record Outcome(Map<Long, String> packets, StreamSummary summary, List<String> notices) {
    private static final class Collector implements StreamListener {
        private final Map<Long, String> packets = new LinkedHashMap<>();
        private final List<String> notices = new ArrayList<>();

        @Override
        public void notice(String message) {
            notices.add(message);
        }

        /** Plain assertions, as this runs for a million packets. */
        void add(FramedPacket packet) {
            if (packet.apid() >= 0) {
                assertEquals((packet.byteAt(0) & 7) << 8 | packet.byteAt(1), packet.apid());
                assertEquals((packet.byteAt(2) & 0x3F) << 8 | packet.byteAt(3), packet.sequenceCount());
            }
            assertNull(packets.put(packet.offset(), HexFormat.of().formatHex(packet.bytes())));
        }

        StreamSummary drain(PacketReader reader) {
            while (reader.next()) {
                add(reader);
            }
            return reader.summary();
        }

        void drain(PacketFramer framer) {
            while (framer.next()) {
                add(framer);
            }
        }

        Outcome with(StreamSummary summary) {
            return new Outcome(packets, summary, notices.stream().distinct().toList());
        }
    }

    static Outcome read(StreamOptions options, byte[] input) {
        Outcome outcome = read(options, ByteBuffer.wrap(input));
        assertThat(outcome.summary.bytes().total()).isEqualTo(input.length);
        return outcome;
    }

    static Outcome read(StreamOptions options, ByteBuffer input) {
        Collector collector = new Collector();
        return collector.with(collector.drain(PacketReader.of(options.listener(collector), input)));
    }

    static Outcome read(StreamOptions options, PacketInput input) throws IOException {
        Collector collector = new Collector();
        try (PacketReader reader = PacketReader.open(options.listener(collector), input)) {
            return collector.with(collector.drain(reader));
        }
    }

    static Outcome pushed(StreamOptions options, byte[] input, int chunk) {
        Collector collector = new Collector();
        PacketFramer framer = new PacketFramer(options.listener(collector));
        for (int at = 0; at < input.length; at += chunk) {
            framer.feed(input, at, Math.min(chunk, input.length - at));
            collector.drain(framer);
        }
        framer.finish();
        collector.drain(framer);
        return collector.with(framer.summary());
    }

    static Outcome split(StreamOptions options, byte[] input, int splitBytes) throws IOException {
        Collector collector = new Collector();
        StreamSummary summary = StreamSummary.EMPTY;
        for (long from = 0; from < input.length; from += splitBytes) {
            summary = summary.followedBy(collector.drain(
                    PacketReader.split(options.listener(collector), new ArraySource(input), from, from + splitBytes)));
        }
        return collector.with(summary);
    }

    List<Long> offsets() {
        return List.copyOf(packets.keySet());
    }

    /** Each entry as "offset+length". */
    List<String> damage() {
        return summary.damage().stream()
                .map(damage -> damage.offset() + "+" + damage.byteLength())
                .toList();
    }

    private record ArraySource(byte[] bytes) implements SeekableSource {
        @Override
        public String name() {
            return "";
        }

        @Override
        public long byteLength() {
            return bytes.length;
        }

        @Override
        public int read(long position, byte[] target, int offset, int length) {
            return new ByteArrayInputStream(bytes, (int) position, bytes.length).read(target, offset, length);
        }

        @Override
        public void close() {}
    }
}
