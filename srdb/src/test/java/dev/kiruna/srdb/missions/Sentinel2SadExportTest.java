package dev.kiruna.srdb.missions;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kiruna.core.Database;
import dev.kiruna.srdb.Databases;
import dev.kiruna.testing.Shared;
import java.io.IOException;
import org.junit.jupiter.api.Test;

/** Holds the bundled database, and what the extract loader makes of the ICD, against every row and curve entry. */
class Sentinel2SadExportTest {
    /** Misread letters, rounded points and a lost page, which the loader repairs by itself. */
    private static final String REPAIRS = """
            name GST0BCC E is GST0BCCE
            name GST0BCC F is GST0BCCF
            name GST0BDDE is GST0BDBE
            name GST0BDCE is GST0BDCD
            name GST0BDCE is GST0BDCF
            name GST0BDFF is GST0BDFE
            name GST0BEBE is GST0BEBC
            added AST00032 SID
            added CJT00032 SID
            not available in THCT_14N_M1_SCR
            curve SSKP0002TM
            curve SSKP0016TM
            """;

    /** The evidence for each is in docs/missions/sentinel2-sad.md. */
    private static final String CORRECTIONS = """
            added ASTD6028 watchdogError_3
            mnemonic AO_gselsValid is AO_gseIsValid
            mnemonic AO_gselmuRateX is AO_gseImuRateX
            mnemonic AO_gselmuRateY is AO_gseImuRateY
            mnemonic AO_gselmuRateZ is AO_gseImuRateZ
            mnemonic AO_gselnnovStrAX is AO_gseInnovStrAX
            mnemonic AO_gselnnovStrAY is AO_gseInnovStrAY
            mnemonic AO_gselnnovStrAZ is AO_gseInnovStrAZ
            mnemonic AO_gselnnovStrBX is AO_gseInnovStrBX
            mnemonic AO_gselnnovStrBY is AO_gseInnovStrBY
            mnemonic AO_gselnnovStrBZ is AO_gseInnovStrBZ
            mnemonic CSM_A_CAprd_A is CSM_A_CApos_rd_A
            mnemonic CSM_A_CAprd_nm_A is CSM_A_CApos_nm_A
            mnemonic attQualitylx_3 is attQualityIx_3
            mnemonic delta_t_Is is delta_t_ls
            mnemonic latestCommld_1 is latestCommId_1
            mnemonic latestCommdlId_2 is latestCommId_2
            mnemonic latestCommdl_1_1 is latestCommId_1_1
            mnemonic latestCommdl_1_2 is latestCommId_1_2
            mnemonic latestCommdl_2_1 is latestCommId_2_1
            mnemonic latestCommdl_2_2 is latestCommId_2_2
            mnemonic latestCommdl_3_1 is latestCommId_3_1
            mnemonic latestCommdl_3_2 is latestCommId_3_2
            mnemonic ldResult_1 is IdResult_1
            mnemonic ldResult_2 is IdResult_2
            mnemonic tlnt_1 is tInt_1
            mnemonic tlnt_2 is tInt_2
            mnemonic tlnt_3 is tInt_3
            label 0 of GSKT0169TM is SV_INCLUDED
            label 1 of GSKT0169TM is SV_EXCLUDED
            label 1 of GSKT0170TM is BLOCK_II_IIA_IIR
            label 1 of GSKT0214TM is BLOCK_II_IIA_IIR
            label 0 of GSKT0224TM is L1_OR_DATA_UNH
            label 1 of GSKT0224TM is L1_AND_DATA_HE
            label 0 of GSKT0225TM is L2_OR_DATA_UNH
            label 1 of GSKT0225TM is L2_AND_DATA_HE
            label -8 of SSKT0014TM is ATTFAILED
            label -8 of SSKT0015TM is STARIDFAILED
            label 0 of SSKT0015TM is STIDIDLE
            labels of GSKT0298TM are numbers
            curve SSKP0017TM
            weight of NCO_PHASE_MSB
            weight of POS_X_MSB
            weight of POS_Y_MSB
            weight of POS_Z_MSB
            weight of PSEUDO_R_MSB
            scale of CC_MSB
            scale of GDOP
            scale of PDOP
            scale of TDOP
            scale of T_REC
            not available in GDOP
            not available in PDOP
            not available in TDOP
            not available in MAX_URA
            not available in T_REC
            not available in delta_f
            not available in delta_t
            not available in delta_v_x
            not available in delta_v_y
            not available in delta_v_z
            not available in delta_x
            not available in delta_y
            not available in delta_z
            unit of AO_oopPos_J_X is [m]
            unit of AO_oopPos_J_Y is [m]
            unit of AO_oopPos_J_Z is [m]
            unit of AO_oopVel_J_X is [m/s]
            unit of AO_oopVel_J_Y is [m/s]
            unit of AO_oopVel_J_Z is [m/s]
            unit of FE_TEMP is [°C]
            unit of MAG is [mag]
            unit of tlnt is [ms]
            unit of T_REC is [s]
            unit of URA is []
            unit of WN_LSF is [week]
            unit of WN_t is [week]
            unit cacy is cycle
            unit coch is chip
            unit degC is °C
            unit dg/s is deg/s
            unit nsom is ns
            unit rotm is m^0.5
            unit s/c2 is s/semicircle^2
            unit s/c3 is s/semicircle^3
            unit s/s2 is s/s^2
            unit s/sc is s/semicircle
            unit sc is semicircle
            unit sc/s is semicircle/s
            unit us is µs
            """;

    @Test
    void theBundledDatabaseDiffersOnlyByTheListedCorrections() throws IOException {
        SadExport export = SadExport.read();
        Database bundled = Databases.load("sentinel2-sad");

        assertThat(export.tables()).hasSize(60);
        assertThat(export.tables().stream()
                        .mapToInt(table -> table.rows().size())
                        .sum())
                .isEqualTo(4174);
        assertThat(bundled.packetTypes()).hasSize(61);
        assertThat(SadDifferences.between(export, bundled))
                .containsExactlyInAnyOrderElementsOf(
                        (REPAIRS + CORRECTIONS).lines().toList());
    }

    @Test
    void theLoadedDocumentDiffersOnlyByTheListedRepairs() throws IOException {
        Database loaded = Databases.load(Shared.path(SadExport.FILE));

        assertThat(loaded.packetTypes()).hasSize(60);
        assertThat(SadDifferences.between(SadExport.read(), loaded))
                .containsExactlyInAnyOrderElementsOf(REPAIRS.lines().toList());
    }
}
