package dev.kiruna.report.internal.html;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.kiruna.core.time.Timestamp;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GroundTrackTest {
    @TempDir
    Path folder;

    private final Pass pass = new Pass();

    static Path database(Path folder, String keys) throws IOException {
        return Files.writeString(folder.resolve("orbit.yaml"), """
                kiruna: 1
                include: [kiruna:space-packet]
                packets:
                  - name: NAV
                    extends: SpacePacket
                    match: {apid: 100..120}
                    fields:
                      - {name: header, type: u24}
                      - {name: t, type: time, cuc: [4, 0], epoch: 2020-01-01, timescale: UTC}
                      - {name: fix, type: u8}
                      - {name: r, type: f64, count: 3, unit: m}
                      - {name: v, type: f64, count: 3, unit: m/s}
                products:
                  - {name: orbit, kind: oem, packet: NAV, epoch: t, position: r, velocity: v, when: fix == 1, object: SAT, %s}
                """.formatted(keys));
    }

    /** A valid state 700 km up, by the closed form of the way from geodetic coordinates, with the two axes of WGS 84. */
    static void state(Pass pass, int apid, int second, double longitude, double latitude) {
        double a = 6_378_137;
        double b = 6_356_752.314_245;
        double cos = Math.cos(Math.toRadians(latitude));
        double sin = Math.sin(Math.toRadians(latitude));
        double root = Math.hypot(a * cos, b * sin);
        double fromAxis = (a * a / root + 700e3) * cos;
        double east = Math.toRadians(longitude);
        position(
                pass,
                apid,
                second,
                1,
                fromAxis * Math.cos(east),
                fromAxis * Math.sin(east),
                (b * b / root + 700e3) * sin);
    }

    static void position(Pass pass, int apid, int second, int fix, double x, double y, double z) {
        ByteBuffer data = ByteBuffer.allocate(49).put((byte) fix);
        pass.add(
                apid,
                3,
                25,
                second,
                data.putDouble(x).putDouble(y).putDouble(z).putDouble(7500).array());
    }

    private JsonNode track(String keys) throws IOException {
        return Pass.dataOf(Pass.report(database(folder, keys), pass.bytes())).path("track");
    }

    private JsonNode track() throws IOException {
        return track("center: EARTH, frame: ITRF2014");
    }

    private static double[] numbers(JsonNode track, int line, String key) {
        return Pass.numbers(track.get("lines").get(line).get(key).asText());
    }

    @Test
    void placesAreGeodetic() throws IOException {
        Random random = new Random(19);
        double[] expected = new double[3 * 200];
        for (int i = 0; i < 200; i++) {
            expected[3 * i] = random.nextDouble(-180, 180);
            expected[3 * i + 1] = i < 3 ? 90 * (i - 1) : random.nextDouble(-90, 90);
            expected[3 * i + 2] = 700;
            state(pass, 100, i, expected[3 * i], expected[3 * i + 1]);
        }

        assertThat(numbers(track(), 0, "places")).containsExactly(expected, within(2e-5));
    }

    @Test
    void validStatesComeByEpochEachOnceWithALineForEachUnit() throws IOException {
        IntStream.of(3, 1, 2, 1, 4, 500, 501).forEach(second -> state(pass, 100, second, second / 10.0, 0));
        state(pass, 101, 2, 50, 50);
        position(pass, 100, 5, 0, 7e6, 0, 0);
        position(pass, 100, 6, 1, 0, 0, 0);
        position(pass, 100, 7, 1, Double.NaN, 0, 7e6);

        JsonNode track = track();

        assertThat(track.findValuesAsText("title")).containsExactly("orbit, SAT, APID 100", "orbit, SAT, APID 101");
        assertThat(numbers(track, 0, "times"))
                .containsExactly(IntStream.of(1, 2, 3, 4, 500, 501)
                        .mapToDouble(second -> (double) (Pass.EPOCH + second))
                        .toArray());
        assertThat(numbers(track, 0, "starts")).containsExactly(0, 4);
        assertThat(track.get("invalid").asInt()).isEqualTo(3);
        assertThat(numbers(track("center: EARTH, frame: ITRF, gap: 0.5"), 0, "starts"))
                .containsExactly(0, 1, 2, 3, 4, 5);
    }

    @Test
    void statesThatDisagreeAreLeftOutAndDistantOnesAreNotJoined() throws IOException {
        IntStream.of(0, 600, 1200, 1800).forEach(second -> state(pass, 100, second, second / 16.0, 0));
        state(pass, 100, 600, 10, 10);

        JsonNode track = track();

        assertThat(numbers(track, 0, "times")).containsExactly(Pass.EPOCH, Pass.EPOCH + 1200, Pass.EPOCH + 1800);
        assertThat(numbers(track, 0, "starts")).containsExactly(0, 1, 2);
        assertThat(track.at("/lines/0/disputed").asBoolean()).isTrue();
    }

    @Test
    void onlyAnOrbitThatTurnsWithTheEarthIsDrawn() throws IOException {
        state(pass, 100, 0, 0, 0);
        state(pass, 101, 0, 0, 0);

        assertThat(track("center: EARTH, frame: EME2000").isMissingNode()).isTrue();
        assertThat(track("center: MARS, frame: ITRF").isMissingNode()).isTrue();
        assertThat(track("center: EARTH, frame: \"{apid == 101 ? 'ITRF' : 'TEME'}\"")
                        .findValuesAsText("title"))
                .containsExactly("orbit, SAT, APID 101");
    }

    @Test
    void thinningKeepsTheEndsOfAGapInAnyOrder() {
        List<Integer> seconds = new ArrayList<>();
        IntStream.range(0, 30_000).filter(s -> s <= 9000 || s >= 9040).forEach(seconds::add);
        PageObject inOrder = line(seconds);
        Collections.shuffle(seconds, new Random(19));

        assertThat(line(seconds)).isEqualTo(inOrder);
        double[] times = Pass.numbers((String) inOrder.get("times"));
        double[] starts = Pass.numbers((String) inOrder.get("starts"));
        assertThat(times).hasSizeBetween(TrackLine.MOST_CELLS / 2, TrackLine.MOST_CELLS + 2);
        assertThat(starts).hasSize(2);
        assertThat(IntStream.of((int) starts[1] - 1, (int) starts[1], times.length - 1)
                        .mapToObj(i -> times[i] - times[0]))
                .containsExactly(9000.0, 9040.0, 29_999.0);
        assertThat(inOrder).containsEntry("cut", false);
    }

    @Test
    void ofTooLongAnOrbitTheStartIsKept() {
        PageObject line =
                line(IntStream.range(0, 5000).mapToObj(i -> 100 * (4999 - i)).toList());

        double[] times = Pass.numbers((String) line.get("times"));
        assertThat(times).hasSize(TrackLine.MOST_CELLS).startsWith(315_964_800);
        assertThat(line).containsEntry("cut", true).containsEntry("states", 5000L);
    }

    private static PageObject line(List<Integer> gpsSeconds) {
        TrackLine line = new TrackLine("", Double.NaN);
        gpsSeconds.forEach(
                second -> line.add(Timestamp.ofGps(second, 0), new double[] {7000, second % 9, 0, 0, 7.5, 0}));
        return line.describe();
    }
}
