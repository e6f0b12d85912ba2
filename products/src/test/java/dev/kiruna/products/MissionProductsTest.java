package dev.kiruna.products;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kiruna.core.Database;
import dev.kiruna.core.DatabaseException;
import dev.kiruna.core.PacketBuilder;
import dev.kiruna.srdb.Databases;
import dev.kiruna.testing.Shared;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Pattern;
import org.hipparchus.analysis.interpolation.HermiteInterpolator;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.orekit.bodies.OneAxisEllipsoid;
import org.orekit.files.ccsds.ndm.adm.aem.AemSegment;
import org.orekit.files.ccsds.ndm.odm.oem.OemSegment;
import org.orekit.frames.Frame;
import org.orekit.utils.Constants;
import org.orekit.utils.TimeStampedAngularCoordinates;
import org.orekit.utils.TimeStampedPVCoordinates;

class MissionProductsTest {
    /** GPS second 1,300,000,000. */
    private static final String EPOCH = "2021-03-17T07:06:22Z";

    private final Path folder;
    private final Pass pass;
    private Database database;

    MissionProductsTest(@TempDir Path folder) {
        this.folder = folder;
        pass = new Pass(folder);
    }

    /** Adds a packet with these values; all other fields are zero. */
    private void add(String type, Object... values) {
        PacketBuilder builder = database.packetType(type).newBuilder();
        for (int i = 0; i < values.length; i += 2) {
            builder.set((String) values[i], values[i + 1]);
        }
        try {
            pass.add(builder.build());
        } catch (IllegalArgumentException incomplete) {
            Pattern.compile("(\\w+) is missing")
                    .matcher(incomplete.getMessage())
                    .results()
                    .forEach(name -> builder.setRaw(name.group(1), 0));
            pass.add(builder.build());
        }
    }

    private ProductSummary write(String name) throws IOException {
        return pass.write(pass.product(database, name));
    }

    @Test
    void everyBundledProductCompiles() throws IOException {
        List<String> all = new ArrayList<>();
        for (String name : Databases.bundledNames()) {
            database = Databases.load(name);
            for (String product : Product.names(database)) {
                assertThat(write(product).written()).isZero();
                all.add(name + " " + product);
            }
        }
        assertThat(all)
                .contains("gpsr orbit", "str attitude", "sentinel2-sad orbit", "sentinel2-sad attitude")
                .contains("gpsr memory", "str memory", "sharad memory");
    }

    @Test
    void theReceiversHaveASegmentEachAndAFixWithoutTheFlagIsLeftOut() throws IOException {
        database = Databases.load("gpsr");
        for (int apid : new int[] {772, 779, 788}) {
            add(
                    apid == 779 ? "TM_S1_NAVIGATION_SOLUTION" : "TM_NAVIGATION_SOLUTION",
                    "apid",
                    apid,
                    "GPST",
                    EPOCH,
                    "NSM",
                    5,
                    "NOF_SV",
                    8,
                    "POS_X",
                    7e6,
                    "POS_Y",
                    -1.5,
                    "VEL_Z",
                    7450.25);
        }
        add("TM_NAVIGATION_SOLUTION", "apid", 772, "V", false);

        assertThat(write("orbit").leftOut()).containsOnlyKeys("V does not hold", "came before");
        List<OemSegment> segments = Orekit.oem(pass.out()).getSegments();
        assertThat(segments)
                .map(segment -> segment.getMetadata().getComments().get(0))
                .containsExactly("GPSR-A", "GPSR-B");
        TimeStampedPVCoordinates state = segments.get(0).getCoordinates().get(0);
        assertThat(state.getDate()).isEqualTo(Orekit.gps(1.3e9));
        assertThat(state.getPosition().distance(new Vector3D(7e6, -1.5, 0))).isLessThan(1e-8);
        assertThat(state.getVelocity().distance(new Vector3D(0, 0, 7450.25))).isLessThan(1e-10);
    }

    @Test
    void eachTrackerHasItsFrameAndOnlyAValidAttitudeInEme2000Counts() throws IOException {
        database = Databases.load("str");
        for (int apid : new int[] {598, 630}) {
            add(
                    "TM_ADB",
                    "apid",
                    apid,
                    "centerOfIntegrationTimeStamp",
                    EPOCH,
                    "qv1",
                    0.6,
                    "qs",
                    0.8,
                    "attitudeQuality",
                    7);
        }
        add("TM_ADB", "apid", 614, "qs", 1, "attitudeQuality", 6);
        add("TM_ADB", "apid", 614, "qs", 1, "attitudeQuality", 7, "isPrecessionCorrected", true, "julianDate", 7000);

        assertThat(write("attitude").written()).isEqualTo(2);
        List<AemSegment> segments = Orekit.aem(pass.out()).getSegments();
        assertThat(segments)
                .map(segment -> segment.getMetadata().getEndpoints().getFrameB().getName())
                .containsExactly("STARTRACKER_1", "STARTRACKER_3");
        TimeStampedAngularCoordinates first =
                segments.get(0).getAngularCoordinates().get(0);
        assertThat(first.getDate()).isEqualTo(Orekit.gps(1.3e9));
        assertThat(Rotation.distance(first.getRotation(), new Rotation(0.8, 0.6, 0, 0, false)))
                .isLessThan(1e-8);
    }

    @Test
    void theAncillaryDataGiveFiveAttitudesAndAnOrbitByTheirOwnEpochs() throws IOException {
        database = Databases.load("sentinel2-sad");
        List<Object> samples = new ArrayList<>(List.of("AST82352", 1, "AST82353", 3));
        for (int i = 1; i <= 5; i++) {
            samples.addAll(List.of("AO_gseTimeSec" + i, 1_300_000_000, "AO_gseTimeSub" + i, i << 13));
            samples.addAll(List.of("AO_gseAttCJvec2" + i, Math.sin(0.1 * i), "AO_gseAttCJsca1" + i, Math.cos(0.1 * i)));
        }
        add("ASY_ANC32121", samples.toArray());
        add(
                "ASY_ANC32122",
                "AST82393",
                1,
                "AST82394",
                1,
                "AST82403",
                1_300_000_000.25,
                "AST82396",
                7e6,
                "AST82398",
                7e3);
        add("ASY_ANC32122", "AST82393", 1, "AST82394", 0, "AST82403", 1_300_000_001.25, "AST82396", 7e6);

        write("attitude");
        List<TimeStampedAngularCoordinates> read =
                Orekit.aem(pass.out()).getSegments().get(0).getAngularCoordinates();
        for (int i = 1; i <= 5; i++) {
            assertThat(read.get(i - 1).getDate()).isEqualTo(Orekit.gps(1.3e9 + i / 8.0));
            Rotation expected = new Rotation(Math.cos(0.1 * i), 0, Math.sin(0.1 * i), 0, false);
            assertThat(Rotation.distance(read.get(i - 1).getRotation(), expected))
                    .isLessThan(1e-12);
        }
        assertThat(write("orbit").written()).isEqualTo(1);
        TimeStampedPVCoordinates state =
                Orekit.oem(pass.out()).getSegments().get(0).getCoordinates().get(0);
        assertThat(state.getDate()).isEqualTo(Orekit.gps(1_300_000_000.25));
        assertThat(state.getPosition()).isEqualTo(new Vector3D(0, 7e6, 0));
        assertThat(state.getVelocity()).isEqualTo(new Vector3D(7e3, 0, 0));
    }

    @Test
    void theRadarsLocationsHaveSixBytes() throws IOException {
        database = Databases.load("sharad");
        add("TLM_DMP", "TARGET_MEM", 1, "START_ADDR", 11, "DUMP_DATA", "bb".repeat(6));
        add("TLM_DMP", "TARGET_MEM", 1, "START_ADDR", 10, "DUMP_DATA", "aa".repeat(6));

        assertThat(write("memory").faults()).isEmpty();
        assertThat(pass.out()).hasBinaryContent(HexFormat.of().parseHex("aa".repeat(6) + "bb".repeat(6)));
    }

    @Test
    void anOverlayThatSpoilsABundledProductStillLoads() throws IOException {
        database = Databases.load(Files.writeString(folder.resolve("overlay.yaml"), """
                kiruna: 1
                include: kiruna:sentinel2-sad
                amend: [{packet: ASY_ANC32122, fields: {AST82395: {unit: furlong}}}]
                """));

        assertThatThrownBy(() -> write("orbit"))
                .isInstanceOf(DatabaseException.class)
                .hasMessageContaining("furlong");
    }

    @Test
    void jpss1FliesAtItsReportedVelocityAndLooksDown() throws IOException {
        pass.add(Files.readAllBytes(Shared.path("data/jpss1/J01_G011_LZ_2021-04-09T00-00-00Z_V01.DAT1")));
        database = Databases.load(Shared.projectRoot().resolve("examples/jpss1-products.yaml"));
        assertThat(write("orbit").written()).isEqualTo(7200);
        OemSegment orbit = Orekit.oem(pass.out()).getSegments().get(0);
        assertThat(write("attitude").written()).isEqualTo(7200);
        List<TimeStampedAngularCoordinates> attitudes =
                Orekit.aem(pass.out()).getSegments().get(0).getAngularCoordinates();
        List<TimeStampedPVCoordinates> states = orbit.getCoordinates();
        Frame fixed = orbit.getFrame();
        OneAxisEllipsoid earth =
                new OneAxisEllipsoid(Constants.WGS84_EARTH_EQUATORIAL_RADIUS, Constants.WGS84_EARTH_FLATTENING, fixed);

        double worstSpeed = 0;
        double worstAngle = 0;
        for (int i = 60; i < 7140; i += 10) {
            TimeStampedPVCoordinates state = states.get(i);
            // The positions are floats, in steps of half a metre, so the nodes lie 20 s apart.
            HermiteInterpolator positions = new HermiteInterpolator();
            for (int j = i - 60; j <= i + 60; j += 20) {
                positions.addSamplePoint(
                        states.get(j).getDate().durationFrom(state),
                        states.get(j).getPosition().toArray());
            }
            worstSpeed =
                    Math.max(worstSpeed, new Vector3D(positions.derivatives(0, 1)[1]).distance(state.getVelocity()));

            TimeStampedAngularCoordinates attitude = attitudes.get(i);
            Vector3D here = new Vector3D(positions.value(attitude.getDate().durationFrom(state)));
            Vector3D nadir = fixed.getStaticTransformTo(
                            Orekit.CONTEXT.getFrames().getEME2000(), attitude.getDate())
                    .transformVector(
                            earth.transform(here, fixed, attitude.getDate()).getNadir());
            worstAngle =
                    Math.max(worstAngle, Vector3D.angle(attitude.getRotation().applyTo(nadir), Vector3D.PLUS_K));
        }
        System.out.printf(
                "JPSS-1: velocity within %.3f m/s, z axis within %.4f deg of nadir%n",
                worstSpeed, Math.toDegrees(worstAngle));
        assertThat(worstSpeed).as("m/s, of 7,500").isLessThan(0.5);
        assertThat(Math.toDegrees(worstAngle)).isLessThan(0.1);
    }
}
