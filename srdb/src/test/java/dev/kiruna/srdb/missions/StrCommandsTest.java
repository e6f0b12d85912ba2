package dev.kiruna.srdb.missions;

import static dev.kiruna.srdb.missions.StrBytes.STR;
import static dev.kiruna.srdb.missions.StrBytes.command;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kiruna.core.PacketBuilder;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Commands built by name, against bytes worked out from section 6. */
class StrCommandsTest {
    private static final String ACQUIRE =
            "aprioriQuality=completeApriori enablePrecessionCorrection=1 enableAberrationCorrection=0"
                    + " rateLimit=0.5 tValid=2022-10-11T06:39:59.5Z qv1=0.5 qv2=-0.5 qv3=0.5 qs=0.5 rateX=0.0625 rateY=-1 rateZ=0"
                    + " julianDate=8319 velocityVectorX=35000 velocityVectorY=-35000 velocityVectorZ=0";

    @Test
    void fillsInTheHeaderAndTheChecksum() {
        assertThat(builder("TC_PING", "").build()).isEqualTo(SentinelBytes.hex("1a5c c000 0005 19 11 01 00 dfed"));
        assertThat(builder("TC_PING", "apid=636 seq=16383 ack=1 source_id=7").build())
                .isEqualTo(SentinelBytes.hex("1a7c ffff 0005 11 11 01 07 b75a"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            TC_SET_HKPKTRATE        | SID=106 period=2.5 | 3,130 6a 0019
            TC_SET_DIAGPKTRATE      | SID=203 period=6553.5 | 3,131 cb ffff
            TC_SET_DIAGPKTRATE      | SID=128 period=0.1 | 3,131 80 0001
            TC_LOAD_MEMORY          | MemID=0x21 addr=0x40000010 data=c0ffee | 6,2 0021 40000010 00000003 c0ffee
            TC_LOAD_MEMORY          | MemID=0xD3 addr=0xFFFFFFF8 data=0102030405060708 | 6,2 00d3 fffffff8 00000002 0102030405060708
            TC_DUMP_MEMORY          | MemID=0x11 saddr=0xD0030 nToDump=2 | 6,5 0011 000d0030 00000002
            TC_SELFTEST             | reqTests=0xE0 | 8,1 00 e0
            TC_MANAGE_LONGDURCMDS   | abortActiveCmd=0 clearQueue=1 | 8,220 00 01
            TC_SELECT_SYNC_SOURCE   | syncSource=syncSourceSecondary | 9,136 02
            TC_RESET                | startMode=startApswForced | 220,4 03
            TC_DUMP_GSC             | start=3990 nToDump=10 maxDumpSizeInBytes=164 | 221,23 0f96 000a 00a4
            TC_ENABLE_MEMWRITE      | MemID=0x71 Timeout=65535 | 223,2 0071 ffff
            TC_ENABLE_TEMPERATURE   | Timeout=60 | 224,1 003c
            TC_PRECESSION           | julianDate=8319 enablePrecessionCorrection=true | 224,4 207f 80
            TC_RATE_LIMIT           | updatedRateLimit=7.96875 | 224,6 ff
            TC_TEMPERATURE          | targetTemperature=-10.04 | 224,7 ff9c
            TC_TEMPERATURE          | targetTemperature=-10.06 | 224,7 ff9b
            TC_TEMPERATURE          | targetTemperature=-3276.8 | 224,7 8000
            TC_TEMPERATURE          | targetTemperature=3276.7 | 224,7 7fff
            TC_MAX_DUMPSIZE         | maxDumpSizeInBytes=4096 | 224,10 1000
            """)
    void encodes(String name, String arguments, String expected) {
        assertThat(builder(name, arguments).build()).isEqualTo(command(expected));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            TC_SET_HKPKTRATE | SID=1 period=0 | period
            TC_SET_HKPKTRATE | SID=1 period=6553.6 | period
            TC_RATE_LIMIT    | updatedRateLimit=8 | updatedRateLimit
            TC_RATE_LIMIT    | updatedRateLimit=-0.03125 | updatedRateLimit
            TC_TEMPERATURE   | targetTemperature=-3276.9 | targetTemperature
            TC_TEMPERATURE   | targetTemperature=3276.8 | targetTemperature
            TC_TEMPERATURE   | targetTemperature=NaN | targetTemperature
            TC_LOAD_MEMORY   | MemID=0x21 data=00 | addr
            TC_LOAD_MEMORY   | MemID=0xA3 addr=0x10000000 data=0102030405 | data
            TC_RESET         | startMode=warm | startApsw
            """)
    void refuses(String name, String arguments, String named) {
        assertThatThrownBy(() -> builder(name, arguments).build())
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining(named);
    }

    /** 35 km/s is 490, the example of 6.7.2. */
    @Test
    void encodesAnAcquisition() {
        assertThat(builder("TC_ACQUIRE", ACQUIRE).build())
                .isEqualTo(command(
                        "220,2 e0 10 506fd2518000 20000000 e0000000 2*20000000 0080 f800 0000 207f 01ea fe16 0000"));
    }

    @Test
    void takesTheMostNegativeRateAndNoLess() {
        assertThat(builder("TC_ACQUIRE", ACQUIRE + " rateZ=-16").build())
                .containsSequence(0xF8, 0x00, 0x80, 0x00, 0x20, 0x7F);
        assertThatThrownBy(
                        () -> builder("TC_ACQUIRE", ACQUIRE + " rateZ=-16.0005").build())
                .hasMessageContaining("rateZ");
    }

    @Test
    void encodesAPhoto() {
        String arguments =
                "xMin=4 yMin=1023 xWidth=1020 yHeight=1 tInt=100 maxPdbstoUse=5 repetitive=1 enableBLReadOut=0 gain=sequencerGain4";
        assertThat(builder("TC_PHOTO", arguments).build()).isEqualTo(command("220,3 0004 03ff 03fc 0001 64 5a"));
    }

    @Test
    void countsEventsAndIndices() {
        assertThat(builder("TC_DISABLE_EVENTS", "")
                        .set("eids", List.of("EV_TRACK_LOSS", 0x420))
                        .build())
                .isEqualTo(command("5,6 02 050c 0420"));
        assertThat(builder("TC_LOAD_GSC_INDICES", "start=214")
                        .set("gscIndices", List.of(3990, 4000))
                        .build())
                .isEqualTo(command("221,13 d6 02 0f96 0fa0"));
    }

    @Test
    void encodesAStar() {
        Map<String, Object> star = Map.of("cnr", 4000, "mag", 513, "v_x", 0.6, "v_y", 0, "v_z", -0.8);
        assertThat(builder("TC_LOAD_GSC", "").set("gscEntries", List.of(star)).build())
                .isEqualTo(command("221,12 0001 0fa0 0201 3f19999a 00000000 bf4ccccd"));
    }

    @Test
    void packsADefectIntoThreeBytes() {
        List<Map<String, Object>> defects = Collections.nCopies(64, Map.of("x", 1023, "y", 1, "mode", "copyFromRight"));
        assertThat(builder("TC_LOAD_CALIBRATION5", "").set("defects", defects).build())
                .isEqualTo(command("221,5 64*ffc018"));
    }

    @Test
    void encodesAPolynomialRowByRowAndRefusesNaN() {
        PacketBuilder builder = builder("TC_LOAD_CALIBRATION2", "b_0_4=0 b_0_5=0 b_4_0=0 b_4_1=-2")
                .set("b", new double[][] {{0, 1, 0, 0}, {0.5, 0, 0, 0}, {0, 0, 0, 0}, {0, 0, 0, 0}})
                .set("b_temp", new double[][] {{0, 0}, {2, 0}});
        assertThat(builder.build())
                .isEqualTo(command("221,2 4*00 3f800000 8*00 3f000000 56*00 c0000000 8*00 40000000 4*00"));
        assertThatThrownBy(() -> builder.set("b_0_4", Double.NaN).build()).hasMessageContaining("b_0_4");
    }

    private static PacketBuilder builder(String name, String arguments) {
        PacketBuilder builder = STR.packetType(name).newBuilder();
        Matcher argument = Pattern.compile("(\\w+)=(\\S+)").matcher(arguments);
        while (argument.find()) {
            builder.set(argument.group(1), argument.group(2));
        }
        return builder;
    }
}
