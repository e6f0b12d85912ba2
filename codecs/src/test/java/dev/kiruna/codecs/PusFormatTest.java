package dev.kiruna.codecs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kiruna.core.time.Timestamp;
import dev.kiruna.testing.Shared;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PusFormatTest {
    private static final Optional<Timestamp> LEAP = Optional.of(Timestamp.parse("2016-12-31T23:59:60.5Z"));
    private static final PusFormat SENTINEL = PusFormat.PUS_A
            .withSourceBytes(1)
            .withDestinationBytes(1)
            .withTime(TimeCode.gps(4, 3))
            .withTelemetrySpareBytes(1);

    private static byte[] hex(String text) {
        return HexFormat.of().parseHex(text.replace(" ", ""));
    }

    private static void assertBothWays(PusFormat format, String hex, PusCommandHeader header) {
        byte[] written = new byte[format.commandByteLength()];
        format.write(header, written, 0);
        assertThat(written).isEqualTo(hex(hex));
        assertThat(format.readCommand(hex("ff" + hex), 1)).contains(header);
    }

    private static void assertBothWays(PusFormat format, String hex, PusTelemetryHeader header) {
        byte[] written = new byte[format.telemetryByteLength()];
        format.write(header, written, 0);
        assertThat(written).isEqualTo(hex(hex));
        assertThat(format.readTelemetry(hex("ff" + hex), 1)).contains(header);
    }

    @Test
    void readsAndWritesCommandHeaders() {
        assertBothWays(PusFormat.PUS_A, "19 11 01", new PusCommandHeader(9, 17, 1, 0));
        assertBothWays(SENTINEL, "11 d3 01 6f", new PusCommandHeader(1, 211, 1, 0x6F));
        assertBothWays(
                PusFormat.PUS_C.withCommandSpareBytes(1), "2f 08 81 fedc 00", new PusCommandHeader(15, 8, 129, 0xFEDC));
    }

    @Test
    void readsAndWritesTelemetryHeaders() {
        assertBothWays(
                PusFormat.PUS_A.withVersion(0), "00 03 19", new PusTelemetryHeader(0, 3, 25, 0, 0, Optional.empty()));
        assertBothWays(
                PusFormat.PUS_A.withCounterBytes(1).withDestinationBytes(4).withTime(TimeCode.cds(2, 0)),
                "10 05 01 07 fffffffe 542d05265df4",
                new PusTelemetryHeader(0, 5, 1, 7, 0xFFFFFFFEL, LEAP));
        assertBothWays(
                PusFormat.PUS_C.withTime(TimeCode.cuc(4, 2)).withTelemetrySpareBytes(1),
                "23 03 19 8001 0102 6efaa5248000 00",
                new PusTelemetryHeader(3, 3, 25, 0x8001, 0x102, LEAP));
    }

    @Test
    void anotherVersionOrAShortPacketHasNoHeader() {
        assertThat(PusFormat.PUS_A.readCommand(hex("2f 08 01 0000"), 0)).isEmpty();
        assertThat(PusFormat.PUS_C.readTelemetry(hex("10 03 19 0000 0000"), 0)).isEmpty();
        assertThat(PusFormat.PUS_C.readTelemetry(hex("20 03 19 0000 00"), 0)).isEmpty();
    }

    @Test
    void refusesWhatDoesNotFitAndWritesNothing() {
        byte[] data = new byte[12];
        assertThatThrownBy(() -> SENTINEL.write(new PusCommandHeader(9, 17, 1, 256), data, 0))
                .hasMessage("the source ID is 256; expected 0 to 255");
        assertThatThrownBy(() -> SENTINEL.write(new PusTelemetryHeader(0, 3, 25, 1, 0, LEAP), data, 0))
                .hasMessage("the counter is 1; expected 0");
        assertThatThrownBy(() -> SENTINEL.write(new PusTelemetryHeader(0, 3, 25, 0, 0, Optional.empty()), data, 0))
                .hasMessageContaining("no time");
        assertThat(data).containsOnly(0);
    }

    @Test
    void readsSentinel2FlightHeaders() throws IOException {
        byte[] data;
        try (Stream<Path> files = Files.list(Shared.path("data/sentinel2b"))) {
            data = Files.readAllBytes(files.filter(file -> file.toString().endsWith(".bin"))
                    .findFirst()
                    .orElseThrow());
        }
        assertThat(data).hasSize(15 * 101);
        for (int at = 20; at < data.length; at += 101) {
            assertThat(SpacePacketHeader.read(data, at).apid()).isEqualTo(150);
            assertThat(ChecksumAlgorithm.CRC16_CCITT.verify(data, at, 81)).isTrue();
            PusTelemetryHeader header = SENTINEL.readTelemetry(data, at + 6).orElseThrow();
            assertThat(List.of(header.service(), header.subservice())).containsExactly(3, 25);
            assertThat(header.time().orElseThrow().toString()).startsWith("2022-");
        }
    }
}
