package dev.kiruna.srdb.missions;

import static dev.kiruna.srdb.missions.Gpsr.DB;
import static dev.kiruna.srdb.missions.Gpsr.assertAccepted;
import static dev.kiruna.srdb.missions.Gpsr.assertRefused;
import static dev.kiruna.srdb.missions.Gpsr.decode;
import static dev.kiruna.srdb.missions.Gpsr.in;
import static dev.kiruna.srdb.missions.Gpsr.tc;
import static org.assertj.core.api.Assertions.assertThat;

import dev.kiruna.core.PacketBuilder;
import dev.kiruna.core.command.Validator;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The layout and the verified range of every field of TC(211,1), typed in from CHKDIS 5.8.4 and MDIS 5.4. */
class GpsrFormatsTest {
    /** {@code NAME:u8=5[1..9]!5215} is a field, a valid value, its range and its fault; {@code -3} is unused bits. */
    private static final Pattern FIELD =
            Pattern.compile("-(\\d+)|(\\w+):([ui])(\\d+)=(-?\\d+)(?:\\[(-?\\d+)\\.\\.(-?\\d+)])?(?:!(\\d+))?");

    private static final String SOURCE = "CONS:u3=0[0..0] SV_ID:u8=9[1..32] -5 T_REC:u16=65535[65535..65535] ";
    private static final String LOOP = "FL:u1=1 -2 SIG:u5=3[0..5]!5216 ";
    private static final String STATES = " TS_MIN:u8=7[0..152] TS_MAX:u8=56[0..152]";
    private static final String BITS_24 = "[-8388608..8388607]";
    private static final String ANGLE = "[-18000..18000]";

    private record Format(String name, int function, boolean inNavigate, int format, int records, String layout) {
        @Override
        public String toString() {
            return name;
        }
    }

    private record Field(String name, int offset, int bits, long value, long min, long max, int fault, boolean signed) {
        boolean holds(long raw) {
            return signed ? raw >= -(1L << (bits - 1)) && raw < 1L << (bits - 1) : raw >= 0 && raw < 1L << bits;
        }
    }

    private static Format one(String name, int function, boolean inNavigate, String layout) {
        return new Format(name, function, inNavigate, 1, 1, layout);
    }

    static List<Format> messages() {
        return List.of(
                new Format("GPS_NAV_Almanac", 10, false, 2, 4, SOURCE + """
                        ACQ_SV_ID:u8=0[0..0] -8 WN_a:u8=1 NDH:u3=2 SH:u5=3 a_f0:i16=-4[-1024..1023]
                        a_f1:i16=-5[-1024..1023] -8 t_oa:u8=6 e:u16=7 delta_i:i16=-8 Omega_DOT:i16=-9
                        sqrt_A:u32=10[0..16777215] Omega_0:i32=11%1$s omega:i32=12%1$s M_0:i32=13%1$s
                        """.formatted(BITS_24)),
                one("GPS_NAV_Ephemeris", 11, false, SOURCE + """
                        AS:u1=1 D2:u1=0 CF:u1=1 C2:u2=1[0..2] A:u1=0 NH:u1=1 SH:u5=2 URA:u4=3 -6 WN:u10=4
                        IODC:u16=5[0..1023] a_f1:i16=-6 a_f0:i32=-7[-2097152..2097151] a_f2:i8=-8 T_GD:i8=-9 t_oc:u16=10
                        IODE:u16=11 C_rs:i16=12 C_rc:i16=13 C_us:i16=14 C_uc:i16=15 C_is:i16=16 C_ic:i16=17
                        Delta_n:i16=18 M_0:i32=19 E:u32=20 sqrt_A:u32=21 Omega_0:i32=22 i_0:i32=23 omega:i32=24
                        Omega_DOT:i32=25%s t_oe:u16=26 I_DOT:i16=27[-8192..8191]
                        """.formatted(BITS_24)),
                one("GPS_NAV_UTC_Ionosphere", 12, false, """
                        CONS:u3=0[0..0] ACQ_SV_ID:u8=0[0..0] -5 T_REC:u16=65535[65535..65535] -16 delta_t_LS:i8=1
                        t_ot:u8=2[0..147] WN_t:u8=3 WN_LSF:u8=4 DN:u8=5[1..7] delta_t_LSF:i8=6 A_0:i32=7 A_1:i32=8%s
                        alpha0:i8=9 alpha1:i8=10 alpha2:i8=11 alpha3:i8=12 beta0:i8=13 beta1:i8=14 beta2:i8=15 beta3:i8=16
                        """.formatted(BITS_24)),
                new Format("GPS_CNAV_GroupDelay", 16, true, 2, 8, SOURCE + """
                        ISC_L1CA:i16=1%1$s ISC_L2C:i16=2%1$s ISC_L5I5:i16=3%1$s ISC_L5Q5:i16=4%1$s -16 T_GD:i16=5%1$s
                        """.formatted("[-4096..4095]")));
    }

    static List<Format> navigation() {
        return List.of(
                one("GPST", 30, false, "SEC:u32=1000000000[861235200..1479945600] SUBSEC:u32=1"),
                one("InitialStateVector", 31, false, """
                        PV_GPST_SEC:u32=1 PV_GPST_SUBSEC:u32=2 POS_X:i32=3 POS_Y:i32=4 POS_Z:i32=5 VEL_X:i32=6
                        VEL_Y:i32=7 VEL_Z:i32=8 POS_UNC:u16=9 VEL_UNC:u16=10"""),
                one("AttitudeVector", 32, true, """
                        ATT_GPST_SEC:u32=1 ATT_GPST_SUBSEC:u32=2 ATT_X:i16=3%1$s ATT_Y:i16=4%1$s ATT_Z:i16=5%1$s
                        ATT_UNC:u16=6[0..18000] ATT_RATE_X:i16=7%1$s ATT_RATE_Y:i16=8%1$s ATT_RATE_Z:i16=9%1$s
                        ATT_RATE_UNC:u16=10[0..18000]""".formatted(ANGLE)),
                one(
                        "AttitudeThresholds",
                        33,
                        false,
                        "THRESH_X:u16=1[0..18000] THRESH_Y:u16=2[0..18000] THRESH_Z:u16=3[0..18000] -16"),
                new Format("SatelliteMask", 40, true, 3, 2, "CONS:u3=0[0..0] -5 SEL:u8=1[0..1] -16 MASK:u32=5"),
                one("ReceiverAntField", 41, true, "ANT:u4=0[0..0] -12 ZENITH:u16=1[0..18000]"),
                new Format(
                        "GNSS_SV_AntField",
                        42,
                        false,
                        3,
                        4,
                        "CONS:u3=0[0..0] BLOCK:u3=1[0..3] -10 NADIR:u16=2[0..18000]"),
                new Format("MultipathMitSeg", 43, false, 2, 16, """
                        SEG_ID:u8=1[0..31] ANT:u4=0[0..0] -4 MIN_AZM:i16=2%1$s MAX_AZM:i16=-3%1$s MIN_ZEN:u16=0[0..18000]
                        MAX_ZEN:u16=18000[0..18000] -16""".formatted(ANGLE)),
                one("MultipathMitMask", 44, false, "MASK:u32=5"),
                one("NavSolMethod", 45, false, "NSM:u3=1[0..1] -29"),
                one("IonoCorrectionPar", 46, false, """
                        PHI:u32=1[0..86399] TH_ION:u16=2[1..10000] DC:u16=3[0..20000] K:u16=4[0..10000]
                        ENABLED:u16=1[0..1]"""),
                one(
                        "Antenna",
                        48,
                        true,
                        "PV_X:i32=1%1$s PV_Y:i32=2%1$s PV_Z:i32=3%1$s -224".formatted("[-50000000..50000000]")),
                one(
                        "RCPVT",
                        49,
                        true,
                        "D_ACC_X:i32=1%1$s D_ACC_Y:i32=2%1$s D_ACC_Z:i32=3%1$s -768"
                                .formatted("[-10000000..10000000]")),
                one("SVMPR", 50, true, "BAN_TIME:u32=1[0..3600] -256"),
                one("KALMAN", 51, true, """
                        RPE_MAN_X:i32=1%1$s RPE_EXP_X:i32=2%2$s RPE_MAN_Y:i32=3%1$s RPE_EXP_Y:i32=4%2$s
                        RPE_MAN_Z:i32=5%1$s RPE_EXP_Z:i32=6%2$s RVE_MAN_X:i32=7%1$s RVE_EXP_X:i32=8%2$s
                        RVE_MAN_Y:i32=9%1$s RVE_EXP_Y:i32=10%2$s RVE_MAN_Z:i32=11%1$s RVE_EXP_Z:i32=12%2$s -576
                        """.formatted("[-1000000000..1000000000]", "[-100..100]")),
                one("FORCE", 52, true, "PMA_X:i32=1%1$s PMA_Y:i32=2%1$s -416".formatted("[-1000000000..1000000000]")));
    }

    static List<Format> tracking() {
        return List.of(
                new Format(
                        "SampleRate", 66, true, 3, 24, "INDEX:u7=1[0..23]!5215 TYPE:u5=6[6..6]!0 RATE:u4=7[0..14] -16"),
                new Format("AGC_Control", 100, false, 3, 2, "CHAIN:u4=1[0..1] -3 E:u1=1 GAIN:u8=2 -16"),
                new Format("AGC_Par", 101, false, 3, 2, """
                        CHAIN:u4=1[0..1] ORDER:u2=2[0..2] BANDWIDTH:u10=6[5..300] SETPOINT:i16=4%1$s WLOW:i16=3%1$s
                        WHIGH:i16=5%1$s DEADBAND:u16=7[0..2000] GAIN_LOW:u8=8 GAIN_HIGH:u8=9
                        """.formatted("[-1000..3000]")),
                new Format("AcquisitionPar", 110, false, 3, 6, LOOP + """
                        SET_INST:u4=0[0..0]!5217 SET_IND:u4=0[0..0]!5215 SD_BIN_W:u8=1 FFT_INP:u8=2[0..128] CODE_SF:u16=4
                        FREQ_SF:u16=5"""),
                new Format("CorrSpacing", 111, false, 2, 12, LOOP + """
                        SET_INST:u4=0[0..0]!5217 SET_IND:u4=1[0..3]!5215 IN_EE:u8=2[1..100] EE_E:u8=4[1..100]
                        E_P:u8=5[1..100] P_L:u8=6[1..100] L_LL:u8=8[1..100] -6 CR_AID:u2=2""" + STATES + " -16"),
                new Format(
                        "Discriminator",
                        112,
                        false,
                        2,
                        24,
                        LOOP + "SET_INST:u4=1[0..1]!5217 SET_IND:u4=2[0..3]!5215 DISC_TYPE:u8=4[0..4] -8" + STATES
                                + " -16"),
                new Format(
                        "LoopIntPeriods",
                        113,
                        false,
                        2,
                        15,
                        LOOP
                                + "SET_INST:u4=3[0..6]!5217 SET_IND:u4=0[0..3]!5215 IT_COH:u16=20[-1..-1] IT_NCOH:u16=20[-1..-1]"
                                + STATES),
                new Format(
                        "LoopThresholds",
                        114,
                        false,
                        2,
                        26,
                        LOOP + "SET_INST:u4=2[0..6]!5217 SET_IND:u4=0[0..3]!5215 THRESHOLD:u16=4" + STATES + " -16"),
                new Format(
                        "LoopAcqRetries",
                        115,
                        false,
                        2,
                        18,
                        LOOP + "SET_INST:u4=2[0..2]!5217 SET_IND:u4=1[0..1]!5215 RETRIES:u16=4" + STATES + " -16"),
                new Format("LoopFilterPar", 116, false, 2, 12, LOOP + """
                        SET_INST:u4=1[0..1]!5217 SET_IND:u4=2[0..3]!5215 ORDER:u2=1[0..2] BANDWIDTH:u14=4
                        GAIN_INITIAL:u16=5 GAIN_FINAL:u16=6 GAIN_TIME:u16=8""" + STATES),
                new Format(
                        "StateRetention",
                        117,
                        false,
                        2,
                        32,
                        "-3 SIG:u5=1[0..5]!5216 TS:u8=2[0..159] -6 MAG:u2=3 TICS:u8=4"),
                new Format("SFC_UpdateMode", 118, false, 3, 24, "SF_CHN:u8=2[0..23] U:u1=1 R:u1=0 -22"),
                new Format("StateTransition", 119, false, 3, 24, "SF_CHN:u8=1[0..23] NEW_TS:u8=2[0..152] -16"),
                new Format("SatelliteForce", 130, false, 2, 4, """
                        CONS:u3=0[0..0] SV_ID:u8=1[1..32] SIG:u5=2[0..5]!5216 ANT:u4=0[0..0] SF_CHN:u8=3[0..23] -1
                        AF:u1=0[-1..-1] STAT:u2=1 BEGIN_GPST_SEC:u32=4 BEGIN_GPST_SUBSEC:u32=5 END_GPST_SEC:u32=6
                        END_GPST_SUBSEC:u32=8 SLAVE_CHN:u8=24[-1..24] TS_TRIGGER:u8=9[0..152] TS_MIN:u8=7[0..152]
                        TS_MAX:u8=56[0..152] INITIAL_CC:u48=10[0..-1] INITIAL_CP:u16=11 CODE_SW:u8=12[-1..255]
                        CARR_SW:u8=13 FREQ_BIN:u16=14[0..1000] DOPPLER:i32=-15[-500000..500000]"""),
                one("DiagnosticFilter", 132, true, "-8 LEVEL:u8=1[0..2] -16 T_MASK:u32=5 _:u48=1 _:u48=2"),
                one("ParamSave", 1, false, "SAVE_FUNC_ID:u8=10[10..132] REC_IND:u8=255[0..255] -16"));
    }

    static Stream<Format> formats() {
        return Stream.of(messages(), navigation(), tracking()).flatMap(List::stream);
    }

    private static List<Field> fields(Format format) {
        List<Field> fields = new ArrayList<>();
        int offset = 0;
        for (String text : format.layout().strip().split("\\s+")) {
            Matcher field = FIELD.matcher(text);
            assertThat(field.matches()).as(text).isTrue();
            boolean unused = field.group(1) != null;
            int bits = Integer.parseInt(field.group(unused ? 1 : 4));
            if (unused) {
                fields.add(new Field("", offset, bits, 0, 0, 0, 5214, false));
            } else {
                boolean signed = field.group(3).equals("i");
                long lowest = signed ? -(1L << (bits - 1)) : 0;
                long min = field.group(6) == null ? lowest : Long.parseLong(field.group(6));
                long max = field.group(7) == null ? lowest + (1L << bits) - 1 : Long.parseLong(field.group(7));
                int fault = field.group(8) == null ? 5214 : Integer.parseInt(field.group(8));
                long value = Long.parseLong(field.group(5));
                fields.add(new Field(field.group(2), offset, bits, value, min, max, fault, signed));
            }
            offset += bits;
        }
        return fields;
    }

    /** A load of so many equal records, with some bits of the last one replaced. */
    private static byte[] load(Format format, int records, int offset, int bits, long raw) {
        List<Field> fields = fields(format);
        Field last = fields.get(fields.size() - 1);
        byte[] record = new byte[(last.offset() + last.bits()) / 8];
        for (Field field : fields) {
            SentinelBytes.put(record, field.offset(), Math.min(field.bits(), 64), field.value());
        }
        String others = HexFormat.of().formatHex(record).repeat(records - 1);
        SentinelBytes.put(record, offset, bits, raw);
        String ids = "%02x %02x".formatted(format.function(), records == 1 ? 1 : format.format());
        return tc(211, 1, ids + others + HexFormat.of().formatHex(record));
    }

    @ParameterizedTest
    @MethodSource("formats")
    void buildsAndReadsEachFieldAtItsPlace(Format format) {
        PacketBuilder builder = DB.packetType("FMT_" + format.name()).newBuilder();
        byte[] expected = load(format, 1, 0, 0, 0);
        Map<String, Object> raw = decode(expected).raw();
        for (Field field : fields(format)) {
            if (field.name().equals("_")) {
                builder.set("M_MASK", "000000000001000000000002");
            } else if (!field.name().isEmpty()) {
                builder.setRaw(field.name(), field.value());
                Object read = raw.get(field.name());
                assertThat(read instanceof Boolean flag ? (Object) (flag ? 1L : 0L) : read)
                        .as(field.name())
                        .isEqualTo(field.value());
            }
        }
        assertThat(builder.build()).isEqualTo(expected);
    }

    /** In an unsigned field, -1 stands for an end that a rule across fields sets; GpsrFaultsTest has those. */
    @ParameterizedTest
    @MethodSource("formats")
    void acceptsEachEndOfARangeAndRefusesOneStepBeyond(Format format) {
        Validator validator = Validator.stateless(DB);
        for (int records : IntStream.of(1, format.records()).distinct().toArray()) {
            for (Field field : fields(format)) {
                if (field.name().isEmpty()) {
                    for (int bit : new int[] {field.offset(), field.offset() + field.bits() - 1}) {
                        assertRefused(validator, load(format, records, bit, 1, 1), 5214, records - 1);
                    }
                    continue;
                }
                for (long[] end : new long[][] {{field.min(), -1}, {field.max(), 1}}) {
                    if (!field.holds(end[0])) {
                        continue;
                    }
                    assertAccepted(validator, load(format, records, field.offset(), field.bits(), end[0]));
                    if (field.holds(end[0] + end[1])) {
                        byte[] beyond = load(format, records, field.offset(), field.bits(), end[0] + end[1]);
                        // Fault 0 marks a field that must agree with FUNC_ID, for which the parameter is 0.
                        boolean function = field.fault() == 0;
                        assertRefused(validator, beyond, function ? 5214 : field.fault(), function ? 0 : records - 1);
                    }
                }
            }
        }
    }

    @ParameterizedTest
    @MethodSource("formats")
    void followsTheModesOfTable522(Format format) {
        for (int records : new int[] {1, format.records()}) {
            byte[] load = load(format, records, 0, 0, 0);
            assertRefused(in("STARTUP"), load, 5003, 211);
            assertAccepted(in("STANDBY"), load);
            if (format.inNavigate()) {
                assertAccepted(in("NAVIGATE"), load);
            } else {
                assertRefused(in("NAVIGATE"), load, 5219, 3);
            }
        }
    }
}
