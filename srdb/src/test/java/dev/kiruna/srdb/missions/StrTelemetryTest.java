package dev.kiruna.srdb.missions;

import static dev.kiruna.srdb.missions.StrBytes.STR;
import static dev.kiruna.srdb.missions.StrBytes.telemetry;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.within;

import dev.kiruna.core.Packet;
import dev.kiruna.core.ValueStatus;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Telemetry and structures whose bytes were worked out from sections 4.2, 7, 9, 12 and 13. */
class StrTelemetryTest {
    /** 2022-10-11T06:39:59.5Z, when GPS time was 18 s ahead of UTC. */
    private static final String TIME = "506fd251 8000";

    @Test
    void decodesTheAttitude() {
        Packet packet = telemetry(
                6, 3, 25, "69 e0000000 20000000 00000001 80000000 0800 ffff 8000" + TIME + "207f 01ea fe16 0000 f5 f0");
        assertValues(
                packet, "qv1=-0.5 qv2=0.5 qs=-2.0 rateX=1.0 rateZ=-16.0 julianDate=8319 attitudeQuality=validAttitude");
        assertValues(
                packet, "isPrecessionCorrected=true isAberrationCorrected=false rateQuality=fineRate isValidRate=true");
        assertValues(packet, "attitudeQualityIndex=240 centerOfIntegrationTimeStamp=2022-10-11T06:39:59.500000000Z");
        assertThat(packet.getDouble("qv3")).isEqualTo(0x1p-30);
        assertThat(packet.getDouble("rateY")).isEqualTo(-0x1p-11);
        assertThat(packet.getDouble("velocityVectorSciY")).isCloseTo(-35_023.28, within(0.01));
        assertThat(packet.flags()).isEmpty();
    }

    @Test
    void decodesTheStatusWithSignedResults() {
        Packet packet = telemetry(
                4,
                3,
                25,
                "01 0102" + TIME
                        + "b9 21 ff9c ff97 00c8 00fa 03 7f fffe 0004 0005 0006 0007 10 0f 0e 0d 0c 0b 000000 09 df 50 0123");
        assertValues(
                packet,
                "cycle=258 cycleTriggerSource=external opMode=modeNat isStreakMode=false tecMode=coolerControlled");
        assertValues(
                packet,
                "ramError=true fifoError=true timingError=false targetTemperature=-10.0 temperatureDetector=-10.5");
        assertValues(
                packet, "syncSource=syncSourcePrimary secondsSinceTimeSync=63 meanBackground=-2 numLostTracking=11");
        assertValues(packet, "numTcErrors=9 AttResult=attitudeFailed IdResult=stidNotEnoughStars tInt=80 offset=291");
        assertThat(packet.raw()).containsEntry("AttResult", -3L);
    }

    @Test
    void decodesTheFirstAndLastTrackedStar() {
        Packet packet = telemetry(
                6,
                3,
                25,
                "6a 400000 e00000" + zeros(84) + "800000 200000 0fa0" + zeros(28) + "0007 f1" + zeros(14) + "37 8001");
        assertValues(
                packet, "S_TA[0]=0.25 S_TB[0]=-0.125 S_CNR[0]=4000 S_MAG[0]=-1.5 S_VALID[0]=true S_VALID[1]=false");
        assertValues(packet, "S_TA[15]=-0.5 S_TB[15]=0.125 S_CNR[15]=7 S_MAG[15]=5.5 S_VALID[15]=true");
    }

    @ParameterizedTest
    @ValueSource(ints = {188, 189, 190, 191, 192, 193, 194, 195, 196, 197, 198, 199, 200, 201, 202, 203})
    void decodesEachPixelBlock(int sid) {
        Packet packet = telemetry(2, 3, 26, "%02x".formatted(sid) + "ffcf 004f 123fff" + zeros(333) + "abc0");
        assertValues(packet, "SID=" + sid + " xMin=1023 xWidth=15 yMin=1 yHeight=15 pv[0]=291 pv[1]=4095 pv[224]=2748");
    }

    @Test
    void decodesTheEngineeringBlock() {
        String lastStar = "44000000 3f000000 bf800000 00000000 ffff ffff";
        Packet packet = telemetry(
                2, 3, 26, "80" + zeros(300) + lastStar + zeros(30) + "9fa0 0102" + zeros(62) + "fff6 0000 7f a3");
        assertValues(packet, "S_x[15]=512.0 S_y[15]=0.5 S_dx[15]=-1.0 S_tc[15]=65535 S_bg[15]=-1 S_state[15]=verified");
        assertValues(
                packet,
                "S_quality[15]=15 S_preset[15]=true S_fpn[15]=true S_idsel[15]=false S_attdet[15]=true S_state[0]=unused");
        assertValues(
                packet,
                "numObjectsL1=258 pixelOffsetPdb=-10 tecPower=127 gain=sequencerGain4 enableBLReadOut=true numberOfStreaks=3");
    }

    @Test
    void decodesThePowerOnSidStates() {
        String windows = IntStream.rangeClosed(188, 203)
                .mapToObj("%02x00000a"::formatted)
                .collect(Collectors.joining());
        Packet packet = telemetry(3, 3, 129, "14 0101000a 69010001 6a00000a 8000000a" + windows);
        assertValues(
                packet,
                "enaflag_SDB=enabled period_SDB=1.0 period_ADB=0.1 enaflag_TDB=disabled SID_PDB[15]=203 period_PDB[15]=1.0");
        assertThat(packet.flags()).isEmpty();
    }

    /** The columns are category, service, subservice, source data and values. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1 | 1   | 1   | 1a6c ffff | pktID=6764 seqCtrl=65535 tc_apid=620 tc_seq=16383
            1 | 1   | 2   | 1a5c c001 010f 0000beef 0000cafe | fid=FID_CS_DISCREP receivedChecksum=48879 calculatedChecksum=51966
            1 | 1   | 8   | 1a5c c001 a010 000003e8 00000064 | fid=FID_ILL_XRANGE_IN_TCPHOTO xMin=1000 xWidth=100
            1 | 1   | 8   | 1a5c c001 0180 19dc0300 00000007 | fid=FID_CMD_NOT_ALLOWED dataFieldHeader=433849088 opMode=modeNat
            1 | 1   | 8   | 1a5c c001 a081 00000002 0000047b | fid=FID_ILL_N_IN_TCDMPICAL n=2 start=1147
            1 | 1   | 8   | 1a5c c001 7777 0102 | fid=30583 information=0102
            7 | 5   | 3   | 0500 f8 b8 | eid=EV_SELFTEST_FAILED reqTests=248 results=184
            7 | 5   | 2   | 0480 32 0064 0200 0100 0040 0020 10 04 | tInt=50 offset=100 numObjectsL2=32 numberOfStreaks=4
            7 | 5   | 3   | 0502 08 fe 07 00 ff | nToId=8 idRes=stidFailed nTrk=7 nVer=0 attRes=attitudeFailed
            7 | 5   | 3   | 0505 2b 40001234 05 | trapNum=43 trapAddr=1073746484 opMode=modeAadW
            7 | 5   | 3   | 0509 80 02 | deviation=-128 syncSrc=syncSourceSecondary
            7 | 5   | 4   | 0580 c0ffee | eid=1408 information=c0ffee
            3 | 5   | 134 | 0002 0420 050e | eids=[EV_STR_ALIVE,EV_CYCLE_OVERRUN]
            3 | 5   | 134 | 0000 | n=0 eids=[]
            9 | 6   | 6   | 0011 000d0030 00000002 0105 | addr=852016 n=2 memData=0105
            9 | 6   | 6   | 00b3 20000000 00000002 0102030405060708 | MemID=179 n=2 memData=0102030405060708
            3 | 6   | 10  | 0001 00000000 00020000 29b1 | n=131072 checksum=10673
            3 | 221 | 30  | 0004 0004 44000000 | start=4 calData=44000000
            3 | 221 | 33  | 0f9f 0001 0fa0 0201 00000000 bf800000 00000000 | sE=3999 gscEntries[0].cnr=4000 gscEntries[0].v_y=-1.0
            3 | 221 | 34  | d6 02 0f96 0fa0 | sE=214 gscIndices=[3990,4000]
            """)
    void decodes(int category, int service, int subservice, String source, String values) {
        assertValues(telemetry(category, service, subservice, source), values);
    }

    @Test
    void decodesTheReportOfAUnitThatDoesNotKnowItsAddress() {
        byte[] report = SentinelBytes.packet(0x291, 1, 2, SentinelBytes.hex("1a5c c000 0103"));
        assertValues(StrBytes.decode(report), "fid=FID_UNKNOWN_PRID");
    }

    @Test
    void keepsTheWholeFractionOfAnEventsTimes() {
        Packet packet = telemetry(7, 5, 1, "0427" + TIME + "00 506fd252 000000 506fd252 000000 506fd251 ffff80");
        assertValues(
                packet,
                "new_lobt_at_sync_ref=2022-10-11T06:40:00.000000000Z orig_lobt_at_sync_ref=2022-10-11T06:39:59.999992371Z");
    }

    @Test
    void aHealthMessageInBootModeHasNoTemperatures() {
        String health =
                "8010 0003 0102 10 40 40000100 00000000 02 2b fc 05 8000 8000 00c8 00 01 0000 0105 64 04 ff9c 8002 0000 002a"
                        + zeros(22);
        for (Packet packet : List.of(structure("HealthMessage", health), telemetry(7, 5, 1, "0420" + health))) {
            assertValues(
                    packet,
                    "initializationCompleted=true rtNotSynchronized=true opMode=modeBoot cycleTriggerSource=external");
            assertValues(
                    packet, "applicationStorageError=true latestDeterminedTimeDeviation=-4 temperatureDetector=null");
            assertValues(
                    packet, "temperatureHousing=20.0 swVersion=261 startMode=startApsw syncSource=syncSourceSecondary");
            assertValues(packet, "readEnaState_MemID_A3=true writeEnaState_MemID_91=true maxDumpSizeInBytes=42");
            assertThat(packet.flags())
                    .containsOnly(
                            entry("temperatureDetector", ValueStatus.NOT_AVAILABLE),
                            entry("temperatureOptics", ValueStatus.NOT_AVAILABLE));
        }
    }

    @Test
    void decodesThePreprocessorsVoltages() {
        Packet packet = telemetry(3, 221, 31, "81ac 0001 0002 0003 0645 0326 00 bf 3e 9c");
        assertValues(
                packet,
                "inputMode=normal compareMode=adaptive limitMode=positiveAndNegative smoothFactorA=8x smoothFactorB=32x");
        assertValues(
                packet,
                "positiveThreshold=100 negativeHysteresis=6 verboseExtendedObjectReporting=true objectChargeSum=63");
        assertThat(packet.getDouble("amplifierOffset")).isCloseTo(0.768, within(1e-12));
        assertThat(packet.getDouble("columnAmplifierOffset")).isCloseTo(-0.0137, within(1e-12));
    }

    @Test
    void decodesTheAlgorithmParameters() {
        Packet packet = telemetry(
                3,
                221,
                32,
                zeros(20) + "40a00000" + zeros(44) + "0064 ff9c" + zeros(14) + "30 20" + zeros(22) + "49 83 40000000");
        assertValues(
                packet,
                "maximumRate=5.0 dt=100 defaultTargetTemperature=-10.0 defaultRateLimit=1.5 tracklistLength=32");
        assertValues(
                packet, "defaultSyncSource=syncSourcePrimary autoAcquisition=autoAcquisitionWithDefaultsAfterReset");
        assertValues(
                packet,
                "enableSmallestWindowSize=true enableRateFilter=true gain=sequencerGain8 enableTrackingAtFovBorder=true");
    }

    @Test
    void decodesStructuresByName() {
        assertValues(
                structure("CalibrationData", "44000000" + zeros(372) + "3f000000" + zeros(765) + "ffc01c"),
                "optMainPtX=512.0 sigmaY=0.5 defects[255].x=1023 defects[255].y=1 defects[255].mode=average");
        assertValues(
                structure("GuideStarCatalogue", zeros(63_984) + "0fa0 0001" + zeros(8) + "3f800000"),
                "gscEntries[3999].cnr=4000 gscEntries[3999].v_z=1.0");
        assertValues(structure("GuideStarCatalogueIndex", zeros(430) + "0fa0"), "gscIndex[215]=4000");
        assertValues(
                structure(
                        "CommunicationFailureBuffer",
                        TIME + "0000 00000003" + zeros(2056) + "000000e2" + zeros(236) + "000003ff"),
                "errorCode=milSessionLayerOutOfMemory rxErrorBufferSize=226 blockBufferRead=1023");
    }

    private static String zeros(int byteLength) {
        return "00".repeat(byteLength);
    }

    private static Packet structure(String name, String hex) {
        return SentinelBytes.decode(STR.packetType(name).newView(), SentinelBytes.hex(hex));
    }

    /** Compares with pairs such as {@code qv1=-0.5}, apart by spaces. */
    private static void assertValues(Packet packet, String pairs) {
        for (String pair : pairs.split(" ", -1)) {
            String path = pair.substring(0, pair.indexOf('='));
            Object value = packet.get(path);
            String text = value instanceof byte[] bytes
                    ? HexFormat.of().formatHex(bytes)
                    : String.valueOf(value).replace(" ", "");
            assertThat(path + "=" + text).isEqualTo(pair);
        }
    }
}
