package dev.kiruna.srdb.internal.xtce.document;

import static dev.kiruna.srdb.internal.xtce.Doc.in;
import static dev.kiruna.srdb.internal.xtce.Doc.is;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kiruna.core.Database;
import dev.kiruna.core.PacketView;
import dev.kiruna.core.ValueStatus;
import dev.kiruna.core.internal.write.Simulator;
import dev.kiruna.srdb.internal.xtce.BothWays;
import dev.kiruna.srdb.internal.xtce.Conversions;
import dev.kiruna.srdb.internal.xtce.Doc;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Members that refer to their siblings, alarms on other parameters, and entries that a value names. */
class XtceReferencesTest {
    private static final String BYTE = "<IntegerDataEncoding/>";

    @TempDir
    Path folder;

    private static String members(String... pairs) {
        return in(
                "MemberList", String.join("", pairs).replaceAll("(\\w+):(\\w+) ?", "<Member name='$1' typeRef='$2'/>"));
    }

    private static String dimension(String count) {
        return in(
                "DimensionList/Dimension",
                in("StartingIndex/FixedValue", 0) + in("EndingIndex", Doc.dynamic(count, 1, -1)));
    }

    @Test
    void aSiblingCountsAnArrayInTelemetryAndCommands() {
        BothWays both = new BothWays(folder, "Aggregate|" + members("n:byte v:list"));
        both.doc.type("Integer", "byte", BYTE).type("Array", "list arrayTypeRef='byte'", dimension("n"));
        both.doc
                .argumentType("Integer", "byte", BYTE)
                .argumentType(
                        "Array",
                        "list arrayTypeRef='byte'",
                        dimension("n").replace("Parameter", "Argument").replace("parameter", "argument"));
        assertThat(both.read("020708")).isEqualTo("a={n=2, v=[7, 8]}");
        assertThat(both.build(Map.of("n", 2, "v", List.of(7, 8)))).isEqualTo("020708");
        assertThat(both.build(Map.of("v", List.of(9)))).isEqualTo("0109");
        assertThatThrownBy(() -> both.build(Map.of("n", 3, "v", List.of(9)))).hasMessageContaining("needs 3 elements");
        both.simulates();
    }

    @Test
    void eachElementHasItsOwnSiblingWhichHidesAParameter() {
        Doc doc = new Doc(folder)
                .type("Binary", "blob", in("BinaryDataEncoding/SizeInBits", Doc.dynamic("head.n", 8, 0)))
                .type("Array", "list arrayTypeRef='u8'", dimension("n"))
                .type("Aggregate", "Head", members("n:u8"))
                .type("Aggregate", "Inner", members("v:list"))
                .type("Aggregate", "Row", members("n:u8 head:Head inner:Inner b:blob"))
                .type("Array", "rows arrayTypeRef='Row'", dimension("n"))
                .packet("{n:u8}{r:rows}");
        assertThat(doc.values("02 010205aabb 000109"))
                .isEqualTo("n=2 r=[{n=1, head={n=2}, inner={v=[5]}, b=aabb}, {n=0, head={n=1}, inner={v=[]}, b=09}]");
    }

    @Test
    void aCalibratorMayUseALaterSibling() {
        String context = in("ContextMatch", is("gain", 1)) + in("Calibrator", Doc.linear(10, 0));
        Doc doc = new Doc(folder)
                .type("Float", "volts", in("IntegerDataEncoding/ContextCalibratorList/ContextCalibrator", context))
                .type("Aggregate", "Pair", members("u:volts gain:u8"))
                .packet("{p:Pair}");
        assertThat(doc.values("0301")).isEqualTo("p={u=30.0, gain=1}");
    }

    @ParameterizedTest
    @CsvSource({"0500,", "0b00, SOFT_LIMIT", "0501, SOFT_LIMIT", "0b02, HARD_LIMIT", "0502,", "ff01, HARD_LIMIT"})
    void alarmConditionsRaiseTheHighestLevelThatHolds(String hex, ValueStatus status) {
        String levels = in("WatchAlarm", is("mode", 1))
                + in("WarningAlarm", is("t", ">", 20))
                + in("CriticalAlarm/ComparisonList", is("t", ">", 20) + is("mode", 2))
                + in("SevereAlarm", is("elsewhere", 1));
        String alarm = in("AlarmConditions", levels) + in("StaticAlarmRanges", "<CriticalRange maxInclusive='500'/>");
        Doc doc = new Doc(folder)
                .type(
                        "Float",
                        "T",
                        in("IntegerDataEncoding/DefaultCalibrator", Doc.linear(2, 0)) + in("DefaultAlarm", alarm))
                .parameter("elsewhere parameterTypeRef='u8'", "")
                .packet("{t:T}{mode:u8}");
        Database database = doc.load();
        assertThat(database.warnings()).singleElement().asString().contains("this SevereAlarm is not checked");
        for (Database form : List.of(
                database,
                Conversions.viaYaml(database, folder),
                Conversions.viaXtce(database, folder).database())) {
            assertThat(Doc.decode(form, hex).flags().get("t")).isEqualTo(status);
        }
    }

    private Doc dwell(String keyType, String attributes, String content) {
        String labels = in(
                "EnumerationList", "<Enumeration value='1' label='volts'/><Enumeration value='2' label='/Sat/temp'/>");
        return new Doc(folder)
                .type("Enumerated", "named", BYTE + labels)
                .type("String", "text", in("StringDataEncoding/SizeInBits/Fixed/FixedValue", 16))
                .parameter("volts parameterTypeRef='u16'", in("AliasSet", "<Alias nameSpace='ID' alias='17'/>"))
                .parameter(
                        "temp parameterTypeRef='u8'",
                        in("AliasSet", "<Alias nameSpace='ID' alias='18'/><Alias nameSpace='Other' alias='19'/>"))
                .packet("{id:" + keyType + "}"
                        + in(
                                "IndirectParameterRefEntry " + attributes,
                                content + "<ParameterInstance parameterRef='id'/>")
                        + "{z:u8}");
    }

    @Test
    void aNumberNamesTheEntryByItsAlias() {
        Doc doc = dwell("u8", "aliasNameSpace='ID'", "");
        assertThat(doc.values("11 0102 09")).isEqualTo("id=17 volts=258 z=9");
        assertThat(doc.values("12 01 09")).isEqualTo("id=18 temp=1 z=9");
        Database database = doc.load();
        assertThat(Doc.result(database, "13 01 09")).isEqualTo(PacketView.Result.DAMAGED);
        assertThat(Simulator.random(1).next(database.packetType("P"))[6]).isBetween((byte) 17, (byte) 18);
    }

    @Test
    void aLabelOrTextNamesItToo() {
        assertThat(dwell("named", "", "").values("01 0102 09")).isEqualTo("id=volts volts=258 z=9");
        assertThat(dwell("named", "", "").values("02 01 09")).isEqualTo("id=/Sat/temp temp=1 z=9");
        assertThat(dwell("text", "aliasNameSpace='ID'", "").values("3138 01 09"))
                .isEqualTo("id=18 temp=1 z=9");
        assertThat(dwell("text", "", "").values("7a00 01 09")).isEqualTo("id=z z=1 z_2=9");
    }

    @Test
    void aRepeatedIndirectEntryIsAnArrayOfGroups() {
        Doc doc = dwell("u8", "aliasNameSpace='ID'", in("RepeatEntry/Count/FixedValue", 2));
        assertThat(doc.values("12 01 02 09")).isEqualTo("id=18 indirect=[{temp=1}, {temp=2}] z=9");
    }

    @Test
    void anAliasOfTwoParametersIsRefused() {
        Doc doc = dwell("u8", "aliasNameSpace='ID'", "")
                .parameter("twin parameterTypeRef='u8'", in("AliasSet", "<Alias nameSpace='ID' alias='0x11'/>"));
        assertThatThrownBy(doc::load).hasMessageContaining("17 names both /Sat/volts and /Sat/twin");
    }
}
