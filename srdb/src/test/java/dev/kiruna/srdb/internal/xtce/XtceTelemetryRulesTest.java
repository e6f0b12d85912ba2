package dev.kiruna.srdb.internal.xtce;

import static dev.kiruna.srdb.internal.xtce.Doc.in;
import static dev.kiruna.srdb.internal.xtce.Doc.is;
import static org.assertj.core.api.Assertions.assertThat;

import dev.kiruna.core.Database;
import dev.kiruna.core.ValueStatus;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The rules for telemetry that only the annotations of the schemas state. */
class XtceTelemetryRulesTest {
    @TempDir
    Path folder;

    private Doc doc;

    @BeforeEach
    void start() {
        doc = new Doc(folder);
    }

    private void assertStatus(String hex, ValueStatus status) {
        Database database = doc.load();
        for (Database form : List.of(database, Conversions.viaYaml(database, folder))) {
            assertThat(Doc.decode(form, hex).flags().getOrDefault("X", ValueStatus.OK))
                    .as(hex)
                    .isEqualTo(status);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <ValidRange minExclusive="0.1" maxExclusive="8"/> | OK | OUT_OF_RANGE
            <DefaultAlarm><StaticAlarmRanges><CriticalRange minExclusive="0.1" maxExclusive="8"/></StaticAlarmRanges></DefaultAlarm> | OK | HARD_LIMIT
            <DefaultAlarm><StaticAlarmRanges rangeForm="inside"><WatchRange minExclusive="0.1" maxExclusive="8"/></StaticAlarmRanges></DefaultAlarm> | SOFT_LIMIT | OK
            <DefaultAlarm><StaticAlarmRanges rangeForm="inside"><WatchRange minInclusive="0.1" maxInclusive="8"/></StaticAlarmRanges></DefaultAlarm> | SOFT_LIMIT | SOFT_LIMIT
            """)
    void tellsTheEndsOfARangeFromItsInside(String range, ValueStatus inside, ValueStatus end) {
        doc.type("Float", "T", "<FloatDataEncoding/>" + range).packet("{X:T}");
        List.of("3dcccccd", "41000000").forEach(hex -> assertStatus(hex, end));
        List.of("3dccccce", "40ffffff").forEach(hex -> assertStatus(hex, inside));
        start();
        doc.type("Float", "T", in("IntegerDataEncoding/DefaultCalibrator", Doc.linear(0.1, -0.3)) + range)
                .packet("{X:T}");
        List.of("04", "53").forEach(hex -> assertStatus(hex, end));
        List.of("05", "52").forEach(hex -> assertStatus(hex, inside));
    }

    @Test
    void aDisabledContextAlarmSilencesTheDefault() {
        doc.type(
                        "Integer",
                        "T",
                        "<IntegerDataEncoding/>"
                                + in("DefaultAlarm/StaticAlarmRanges", "<CriticalRange maxInclusive='10'/>")
                                + in("ContextAlarmList/ContextAlarm disabled='true'/ContextMatch", is("MODE", 1)))
                .packet("{MODE:u8}{X:T}");
        assertStatus("0163", ValueStatus.OK);
        assertStatus("0063", ValueStatus.HARD_LIMIT);
    }

    @ParameterizedTest
    @CsvSource({
        "twosComplement, 255, ff, X=-1 Y=7",
        "unsigned, -1, ff, X=255 Y=7",
        "unsigned, 0x101, 01, X=1 Y=7",
        "signMagnitude, 129, 81, X=-1 Y=7"
    })
    void cutsAComparedValueToTheParametersBits(String encoding, String value, String hex, String values) {
        doc.type("Integer", "T", "<IntegerDataEncoding encoding='" + encoding + "'/>")
                .packet("{X:T}" + doc.entry("Y", "u8", in("IncludeCondition", is("X", value))));
        assertThat(doc.values(hex + "07")).isEqualTo(values);
        assertThat(doc.load().warnings()).anyMatch(warning -> warning.contains(value + " does not fit the 8 bits"));
    }

    @Test
    void aDerivedEncodingChangesOnlyWhatItStates() {
        doc.type(
                        "Float",
                        "Base",
                        in(
                                "IntegerDataEncoding sizeInBits='16' encoding='twosComplement'/DefaultCalibrator",
                                Doc.linear(2, 0)))
                .type("Float", "Narrow baseType='Base'", "<IntegerDataEncoding sizeInBits='8'/>")
                .type("Float", "Other baseType='Base'", "<FloatDataEncoding/>")
                .type("RelativeTime", "Span", in("Encoding scale='0.5'", "<IntegerDataEncoding sizeInBits='16'/>"))
                .type("RelativeTime", "Later baseType='Span'", "<Encoding offset='1'/>")
                .packet("{A:Narrow}{B:Other}{C:Later}");
        assertThat(doc.values("f6 3fc00000 0003")).isEqualTo("A=-20.0 B=1.5 C=2.5");
    }

    @Test
    void aMadeUpNameNeverTakesADeclaredOne() {
        assertThat(doc.packet("{X:u8}{X:u8}{X_2:u8}").values("010203")).isEqualTo("X=1 X_3=2 X_2=3");
    }

    @Test
    void aStringBeyondItsTypesLimitsIsInvalid() {
        doc.type(
                        "String",
                        "T restrictionPattern='[A-Z]*'",
                        in("StringDataEncoding/Variable maxSizeInBits='32'/TerminationChar", "00")
                                + "<SizeRangeInCharacters minInclusive='2'/>")
                .packet("{X:T}");
        assertStatus("41424300", ValueStatus.OK);
        List.of("4142434400", "4100", "416200").forEach(hex -> assertStatus(hex, ValueStatus.INVALID));
    }

    @Test
    void givesUpOnAPatternThatWouldTakeForEver() {
        doc.type("String", "T restrictionPattern='(.*A){25}B'", in("StringDataEncoding/Variable/TerminationChar", "00"))
                .packet("{X:T}");
        assertStatus("41".repeat(60) + "00", ValueStatus.INVALID);
    }
}
