package dev.kiruna.srdb.missions;

import static dev.kiruna.srdb.missions.Gpsr.assertDecodes;
import static dev.kiruna.srdb.missions.Gpsr.decode;
import static dev.kiruna.srdb.missions.Gpsr.records;
import static dev.kiruna.srdb.missions.Gpsr.zeros;
import static org.assertj.core.api.Assertions.assertThat;

import dev.kiruna.core.Packet;
import dev.kiruna.core.ValueStatus;
import org.junit.jupiter.api.Test;

/** Measurement records whose bytes and values were worked out from MDIS. Hexadecimal reals show the powers of two. */
class GpsrRecordsTest {
    @Test
    void readsANavigationSolution() {
        String record = """
                506fd251 40000000 5003 00b4 f888 0001a13b8600 fffe5ec47a00 000000000001
                007270e0 ffffffff 80000000 0096 fffe 000005dc fffffa24 00000000 fffffff6 00000001 00000002 00000003
                fffffc18 04af5740 fffe7960 94b62e00 2868dcb0""";
        assertDecodes(records(4, 3, 213, 1, record), "TM_NAVIGATION_SOLUTION", """
                GPST=2022-10-11T06:39:59.250000000Z NSM=KALMAN QUAL_INDEX=3 GDOP=1.8 MAX_URA=-1 MAX_FIT=6 NOF_SV=8
                POS_X=7000000 POS_Y=-7000000 POS_Z=0.001 VEL_X=7500 VEL_Y=-0.001 VEL_Z=-2147483.648 PDOP=1.5 TDOP=655.34
                delta_x=1.5 delta_y=-1.5 delta_z=0 delta_t=-10 delta_v_x=0.001 delta_v_y=0.002 delta_v_z=0.003
                delta_f=-1 HEIGHT=786000 VERTSPEED=-1 LONGITUDE=-180 LATITUDE=67.7960880""");
    }

    @Test
    void givesNoValueForWhatAPropagatedSolutionLacks() {
        String record = zeros(8) + "1fff ffff 8780" + zeros(30) + "ffff ffff" + "7fffffff".repeat(8) + zeros(16);
        Packet packet = decode(records(4, 3, 213, 1, record));
        String names = "GDOP MAX_URA MAX_FIT PDOP TDOP delta_x delta_y delta_z delta_t delta_v_x delta_v_y delta_v_z";
        for (String name : (names + " delta_f").split(" ", -1)) {
            assertThat(packet.get(name)).as(name).isNull();
            assertThat(packet.flags()).containsEntry(name, ValueStatus.NOT_AVAILABLE);
        }
    }

    @Test
    void showsALeapSecondInBothTimeBases() {
        // 2016-12-31 is day 6209 after 2000-01-01, and its leap second began at GPS second 1167264017.
        String record = "5019 0064 000000000f32fdc0 45930911 80000000 1841 05265df4 0000";
        assertDecodes(records(4, 3, 214, 1, record), "TM_TIME_CORRELATION", """
                NSM=KALMAN QUAL_INDEX=25 TDOP=1 IMT=9
                GPST=2016-12-31T23:59:60.500000000Z UTC=2016-12-31T23:59:60.500000000Z""");
    }

    @Test
    void readsSatellitesInView() {
        String record = "022a 050b 1a80 0004a817c800 e2329b00 1194 dcd8 1195 2328 01f4 0000";
        assertDecodes(records(6, 212, 223, 2, zeros(28) + record), "TM_SATELLITES_IN_VIEW", each(1, """
                SV_ID=17 BLOCK=BLOCK_IIR_M E=true B=false X=false N=true M=false S=true MFC_TS=FINAL_3 URA=3 AL=false
                FP=true H1=true H2=false PSEUDO_R=20000000 DELTA_R=-5000 ZENITH_t0=45 AZ_t0=-90 ZENITH_t1=45.01
                AZ_t1=90 ATT_UNC=0.5"""));
    }

    @Test
    void keepsWidePhasesWhole() {
        byte[] carrier = records(6, 212, 225, 1, "0223 0805 ffffff0000000801 00000064");
        assertDecodes(
                carrier,
                "TM_CARRIER_PHASE",
                each(0, "SIG=L2_P D=true SF_CHN=5 NCO_PHASE=-268435455.499755859375 DELTA_RNG=0.001"));
        assertDecodes(
                records(6, 212, 227, 1, "0221 0404 05a08ccfbfff c000"),
                "TM_CODE_PHASE",
                each(0, "SIG=L1_P D=false S=true CC=6187115331583 FP=0.75"));
        assertDecodes(
                records(6, 212, 226, 1, "0220 0003 11c6 ff9c"), "TM_CARRIER_AMPLITUDE", each(0, "C_N0=45.5 AMPL=-1"));
    }

    @Test
    void readsTrackingStates() {
        assertDecodes(
                records(12, 212, 215, 1, "0220 0502 0006 0107 0608 0000"),
                "TM_TRACKING_STATE",
                each(0, "SV_ID=17 MFC_TS=FINAL_1 MF_CHN=2 SIG1=L1_CA CHN1=6 SIG2=L1_P CHN2=7 SIG3=NONE CHN3=8"));
        assertDecodes(records(12, 212, 224, 1, "0220 0306 66d9 38a5"), "TM_CHANNEL_STATUS", each(0, """
                NDS=SYNCHRONISED_INVERTED SF_CHN=6 CRIT=1 CRBW=2 CRD=false CRL=true CRM=TRACKING CDIT=3 CDBW=1 CDD=true
                CDL=false CDM=ACQUIRING TS=CA_STEADY FRIT=true FRBW=false FRDS=true FRTH=false FDIT=false FDBW=true
                FDSP=false FDTH=true"""));
        assertDecodes(records(6, 212, 218, 1, "4237 0859"), "TM_AUXILIARY", each(0, """
                SCHEME=L1CA_L2CM SV_ID=17 AS=true MF_CHN=7 MFC_TS=FINAL_2 NDS=SYNCHRONISED
                C3=false C2=true C1=true A3=false A2=false A1=true"""));
    }

    @Test
    void doesNotFlagAnIdleChannelOrAnUnknownBlock() {
        assertThat(decode(records(12, 212, 224, 1, "0006 0000 0000 9700")).flags())
                .isEmpty();
        assertThat(decode(records(13, 212, 229, 1, "0027 0000")).flags()).isEmpty();
    }

    @Test
    void readsTheFrontEnd() {
        String noise = "1000 fe0c 00000000 0001 0002 0003 0004 0000000000000000 0005 0006 0007 0008 00000000";
        assertDecodes(
                records(12, 212, 235, 1, noise),
                "TM_NOISE_HISTOGRAM",
                each(0, "CHAIN=L2 N_POWER=-5 LVL_I_P3=1 LVL_I_M3=4 LVL_Q_P3=5 LVL_Q_M3=8"));
        assertDecodes(
                records(13, 212, 234, 1, "000000000f32fdc0 15c8 0000"),
                "TM_AGC_STATUS",
                each(0, "GCTS=9 CHAIN=L2 L=true U=false E=true GAIN=200"));
    }

    @Test
    void scalesAnAlmanac() {
        String record = "0220 0064 0500 c83c ffff 0002 0090 0003 fffc fffb 00a10d00 ffc00000 00400000 00000001";
        assertDecodes(records(13, 212, 230, 1, record), "TM_GPS_NAV_ALMANAC", each(0, """
                SV_ID=17 T_REC=1200 ACQ_SV_ID=5 WN_a=200 NDH=PARITY_FAILURE SH=TEMPORARILY_OUT a_f0=-0x1p-20
                a_f1=0x2p-38 t_oa=589824 e=0x3p-21 delta_i=-0x4p-19 Omega_DOT=-0x5p-38 sqrt_A=5153.625 Omega_0=-0.5
                omega=0.5 M_0=0x1p-23"""));
    }

    @Test
    void scalesAnEphemeris() {
        String record = """
                0220 ffff ac92 03ff 0155 ffff fffffffe fd fc 93a7 0055 ffe0 0040 0001 0002 0003 0004 0005
                c0000000 00000006 a10d0000 40000000 20000000 80000000 fffffff9 0001 fff8""";
        assertDecodes(records(13, 212, 231, 1, record), "TM_GPS_NAV_EPHEMERIS", each(0, """
                T_REC=null AS=true D2=ON CF=true C2=P_CODE A=true NH=false SH=L2_P_NO_DATA URA=2 WN=1023 IODC=341
                a_f1=-0x1p-43 a_f0=-0x2p-31 a_f2=-0x3p-55 T_GD=-0x4p-31 t_oc=604784 IODE=85 C_rs=-1 C_rc=2 C_us=0x1p-29
                C_uc=0x2p-29 C_is=0x3p-29 C_ic=0x4p-29 Delta_n=0x5p-43 M_0=-0.5 E=0x6p-33 sqrt_A=5153.625 Omega_0=0.5
                i_0=0.25 omega=-1 Omega_DOT=-0x7p-43 t_oe=16 I_DOT=-0x8p-43"""));
    }

    @Test
    void scalesTheUtcAndIonosphereParameters() {
        String record = "00a0 0001 0000 11 93 8a 89 07 12 ffffffff 00000002 01 02 03 04 05 06 07 f8";
        assertDecodes(records(13, 212, 232, 1, record), "TM_GPS_NAV_UTC_IONOSPHERE", """
                ACQ_SV_ID=5 T_REC=12 delta_t_LS=17 t_ot=602112 WN_t=138 WN_LSF=137 DN=7 delta_t_LSF=18 A_0=-0x1p-30
                A_1=0x2p-50 alpha0=0x1p-30 alpha1=0x2p-27 alpha2=0x3p-24 alpha3=0x4p-24 beta0=10240 beta1=98304
                beta2=458752 beta3=-524288""");
    }

    /** Puts each name into the record with this index. */
    private static String each(int index, String values) {
        return values.replaceAll("(\\w+)=", "records[" + index + "].$1=");
    }
}
