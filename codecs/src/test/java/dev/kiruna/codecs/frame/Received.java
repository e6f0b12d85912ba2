package dev.kiruna.codecs.frame;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;

/** What a decoder made of a stream, with the packets as hex. Making one checks that every byte is accounted for. */
record Received(List<String> packets, FrameSummary summary) {
    static Received from(FrameFormat format, String... frames) {
        return from(format, Sender.hex(String.join("", frames)));
    }

    static Received from(FrameFormat format, byte[] stream) {
        return inChunks(format, stream, Math.max(1, stream.length));
    }

    static Received inChunks(FrameFormat format, byte[] stream, int chunk) {
        List<byte[]> packets = new ArrayList<>();
        FrameDecoder decoder = new FrameDecoder(format, new FrameListener() {
            @Override
            public void packet(VirtualChannel channel, byte[] packet) {
                packets.add(packet);
            }
        });
        for (int at = 0; at < stream.length; at += chunk) {
            decoder.feed(stream, at, Math.min(chunk, stream.length - at));
        }
        FrameSummary summary = decoder.finish();
        assertThat(summary.bytes().total()).isEqualTo(stream.length);
        assertThat(summary.bytes().packets()).isEqualTo(Sender.join(packets).length);
        return new Received(asHex(packets), summary);
    }

    static List<String> asHex(List<byte[]> packets) {
        return packets.stream().map(HexFormat.of()::formatHex).toList();
    }

    List<String> damage() {
        return summary.damage().stream()
                .map(entry -> entry.offset() + "+" + entry.byteLength() + " " + entry.reason())
                .toList();
    }
}
