package dev.kiruna.products;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.within;

import dev.kiruna.core.DatabaseException;
import dev.kiruna.core.time.Timestamp;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orekit.files.ccsds.ndm.odm.oem.OemSegment;
import org.orekit.utils.TimeStampedAngularCoordinates;
import org.orekit.utils.TimeStampedPVCoordinates;

class EphemerisTest {
    private static final String ORBIT =
            "{name: p, kind: oem, packet: NAV, epoch: t, position: r, velocity: [vx, vy, vz],"
                    + " when: good == 1, object: SAT-1, center: EARTH, frame: ITRF}";
    private static final String ATTITUDE = "{name: p, kind: aem, packet: ATT, epoch: samples.t, quaternion: samples.q,"
            + " object: SAT-1, from: EME2000, to: SC_BODY_1}";

    /** 2016-12-31T23:59:58 UTC, when GPS time was 17 s ahead; a leap second follows. */
    private static final long START = 1_167_264_015_000L;

    private final Pass pass;

    EphemerisTest(@TempDir Path folder) {
        pass = new Pass(folder);
    }

    private void state(int apid, long millis, int good, double... values) {
        ByteBuffer data = Pass.epoch(ByteBuffer.allocate(55), START + millis).put((byte) good);
        for (double value : values) {
            data.putDouble(value);
        }
        pass.add(apid, data);
    }

    private void states(int apid, long... seconds) {
        for (long second : seconds) {
            state(apid, second * 1000, 1, 7e6 + second, 1, -2, 7.5, 100, -3);
        }
    }

    private List<Integer> segmentSizes() {
        return Orekit.oem(pass.out()).getSegments().stream()
                .map(segment -> segment.getCoordinates().size())
                .toList();
    }

    @Test
    void orekitReadsEachStateOnceAndInOrderWhateverTheInputsOrder() throws IOException {
        Random random = new Random(1);
        List<double[]> states = new ArrayList<>();
        List<Integer> order = new ArrayList<>();
        for (int i = 0; i < 500; i++) {
            states.add(random.doubles(6, -1, 1)
                    .map(value -> value * Math.pow(10, random.nextInt(20)))
                    .toArray());
            order.addAll(Collections.nCopies(1 + i % 2, i));
        }
        Collections.shuffle(order, random);
        order.forEach(i -> state(1, 500L * i, 1, states.get(i)));

        ProductSummary summary = pass.write(ORBIT);

        assertThat(summary.leftOut()).containsExactly(entry("came before", 250L));
        assertThat(segmentSizes()).containsExactly(500);
        List<TimeStampedPVCoordinates> read =
                Orekit.oem(pass.out()).getSegments().get(0).getCoordinates();
        double[] toMetres = {1, 1, 1, 1000, 0.01, 1};
        for (int i = 0; i < 500; i++) {
            assertThat(read.get(i).getDate()).isEqualTo(Orekit.gps(START / 1000.0 + 0.5 * i));
            for (int j = 0; j < 6; j++) {
                double expected = states.get(i)[j] * toMetres[j];
                Vector3D vector =
                        j < 3 ? read.get(i).getPosition() : read.get(i).getVelocity();
                assertThat(vector.toArray()[j % 3]).isCloseTo(expected, within(1e-12 + 1e-14 * Math.abs(expected)));
            }
        }
    }

    @Test
    void writesKilometresAndTheLeapSecond() throws IOException {
        states(1, 1, 2, 3);

        assertThat(pass.write(ORBIT).isClean()).isTrue();
        assertThat(Files.readString(pass.out()))
                .startsWith("CCSDS_OEM_VERS = 2.0\n")
                .endsWith("""
                META_START
                COMMENT APID 1
                OBJECT_NAME = SAT-1
                OBJECT_ID = UNKNOWN
                CENTER_NAME = EARTH
                REF_FRAME = ITRF
                TIME_SYSTEM = UTC
                START_TIME = 2016-12-31T23:59:59.000000000
                STOP_TIME = 2017-01-01T00:00:00.000000000
                META_STOP

                2016-12-31T23:59:59.000000000 7000.001 0.001 -0.002 7.5 0.001 -0.003
                2016-12-31T23:59:60.000000000 7000.002 0.001 -0.002 7.5 0.001 -0.003
                2017-01-01T00:00:00.000000000 7000.003 0.001 -0.002 7.5 0.001 -0.003
                """);
        assertThat(segmentSizes()).containsExactly(3);
    }

    @Test
    void startsASegmentAtALongGapAndForEachUnit() throws IOException {
        states(1, 0, 1, 2, 12, 13);
        states(2, 0, 1);
        states(1, 60, 61, 62);

        assertThat(pass.write(ORBIT).segments()).isEqualTo(3);
        assertThat(segmentSizes()).containsExactly(5, 3, 2);

        pass.write(ORBIT.replace("}", ", gap: 9}"));
        assertThat(segmentSizes()).containsExactly(3, 2, 3, 2);

        pass.write(ORBIT.replace("frame: ITRF", "frame: ITRF, object_id: 'U{apid + 1}', gap: 47"));
        assertThat(Orekit.oem(pass.out()).getSegments())
                .map(OemSegment::getMetadata)
                .map(metadata -> metadata.getObjectID())
                .containsExactly("U2", "U3");
    }

    @Test
    void countsWhatItLeavesOutByTheReason() throws IOException {
        states(1, 1, 2, 9);
        state(1, 3000, 0, 7e6, 0, 0, 1, 1, 1);
        state(1, 4000, 1, 0, 0, 0, 1, 1, 1);
        state(1, 5000, 1, 7e6, 0, 0, 1, 1, 999);
        state(1, 6000, 1, 7e6, Double.NaN, 0, 1, 1, 1);

        ProductSummary summary = pass.write(pass.product(pass.database(ORBIT), "p")
                .start(Timestamp.parse("2016-12-31T23:59:60Z"))
                .stop(Timestamp.parse("2017-01-01T00:00:06Z")));

        assertThat(summary.leftOut())
                .containsOnly(
                        entry("outside the chosen time", 2L),
                        entry("good == 1 does not hold", 1L),
                        entry("the position is the centre itself", 1L),
                        entry("vz: not available", 1L),
                        entry("r: no finite number", 1L));
        assertThat(segmentSizes()).containsExactly(1);
    }

    @Test
    void takesNeitherOfTwoStatesThatDisagree() throws IOException {
        states(1, 0, 1, 3);
        state(1, 1000, 1, 7e6, 5, 5, 5, 5, 5);

        ProductSummary summary = pass.write(ORBIT);

        assertThat(summary.isClean()).isFalse();
        assertThat(summary.faults()).singleElement().asString().contains("APID 1", "2016-12-31T23:59:59", "disagree");
        assertThat(segmentSizes()).containsExactly(2);
    }

    @Test
    void keepsAnOlderOutputWhereThereIsNoState() throws IOException {
        state(1, 0, 0, 7e6, 0, 0, 1, 1, 1);
        Files.writeString(pass.out(), "older");

        assertThat(pass.write(ORBIT).isClean()).isFalse();
        assertThat(pass.out()).hasContent("older");
    }

    @Test
    void orekitReadsTheRotationOfEachSampleOfAGroup() throws IOException {
        ByteBuffer data = ByteBuffer.allocate(200).put((byte) 3);
        // The body is turned by 90 degrees about z, then by 120 about (1, 1, 1); the third sample is no rotation.
        double[][] quaternions = {{0, 0, Math.sqrt(0.5), Math.sqrt(0.5)}, {0.5, 0.5, 0.5, 0.5}, {0, 0, 0, 0}};
        for (int i = 0; i < 3; i++) {
            Pass.epoch(data, START + 100 * i);
            for (double part : quaternions[i]) {
                data.putDouble(part);
            }
        }
        pass.add(3, data);

        assertThat(pass.write(ATTITUDE).leftOut()).containsExactly(entry("the quaternion's norm is not 1", 1L));
        List<TimeStampedAngularCoordinates> read =
                Orekit.aem(pass.out()).getSegments().get(0).getAngularCoordinates();
        assertThat(read).hasSize(2);
        assertThat(read.get(1).getDate()).isEqualTo(Orekit.utc("2016-12-31T23:59:58.1"));
        Rotation first = read.get(0).getRotation();
        assertThat(first.applyTo(Vector3D.PLUS_J).distance(Vector3D.PLUS_I)).isLessThan(1e-14);
        assertThat(read.get(1).getRotation().applyTo(Vector3D.PLUS_I).distance(Vector3D.PLUS_K))
                .isLessThan(1e-14);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            packet: NAV   | packet: NAVI               | there is no packet NAVI
            epoch: t      | epoch: good                | good is no time
            position: r   | position: [vx, vy, vz]     | vx has the unknown unit "km/s"
            position: r   | position: [good, vy, vz]   | good has no unit
            position: r   | position: vx               | vx is no array of 3 numbers
            position: r   | position: [vx, vy]         | 3 parameters
            position: r   | position: ['r[0]', 'r[1]', 'r[3]'] | at least 4 numbers
            [vx, vy, vz]  | r                          | r has the unknown unit "m"
            good == 1     | bad == 1                   | bad
            , frame: ITRF | ``                         | frame
            frame: ITRF   | frame: ITRF, to: SC_BODY_1 | takes no to
            """)
    void refusesAFaultyDeclarationWithItsLine(String good, String bad, String cause) {
        assertThatThrownBy(() -> pass.database(ORBIT.replace(good, bad)))
                .isInstanceOf(DatabaseException.class)
                .hasMessageContainingAll("db.yaml:37", cause);
    }

    @Test
    void namesTheProductsThatThereAre() {
        assertThatThrownBy(() -> pass.product(pass.database(ORBIT), "orbit"))
                .hasMessageContainingAll("no product orbit", "it has p");
    }
}
