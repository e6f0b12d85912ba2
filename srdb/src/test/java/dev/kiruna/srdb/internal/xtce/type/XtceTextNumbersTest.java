package dev.kiruna.srdb.internal.xtce.type;

import static dev.kiruna.srdb.internal.xtce.Doc.in;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kiruna.core.Database;
import dev.kiruna.core.PacketType;
import dev.kiruna.core.PacketView;
import dev.kiruna.core.ValueStatus;
import dev.kiruna.srdb.internal.xtce.BothWays;
import dev.kiruna.srdb.internal.xtce.Conversions;
import dev.kiruna.srdb.internal.xtce.Doc;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The texts that are built here are those that Yamcs 5.13.2 builds. */
class XtceTextNumbersTest {
    private static final String ENDED = in("StringDataEncoding/Variable maxSizeInBits='256'/TerminationChar", "3B");
    private static final String FOUR = in("StringDataEncoding/SizeInBits/Fixed/FixedValue", 32);
    private static final String LABELS =
            in("EnumerationList", "<Enumeration value='0' label='OFF'/><Enumeration value='7' label='ON'/>");

    @TempDir
    Path folder;

    private static String hex(String text) {
        return HexFormat.of().formatHex(text.getBytes(US_ASCII));
    }

    private BothWays everyKind(String data) {
        return new BothWays(
                folder,
                "Integer|" + data,
                "Float|" + data,
                "Boolean oneStringValue='YES' zeroStringValue='NO'|" + data,
                "Enumerated|" + data + LABELS);
    }

    @Test
    void numbersBooleansAndLabelsEndAtATerminator() {
        BothWays both = everyKind(ENDED);
        assertThat(both.build(-12, 3, "NO", "ON")).isEqualTo(hex("-12;3.0;NO;7;"));
        assertThat(both.read(hex("-12;3.0;NO;7;"))).isEqualTo("a=-12 b=3.0 c=NO d=ON");
        assertThat(both.read(hex(" 012;1e3;yes;OFF;"))).isEqualTo("a=12 b=1000.0 c=YES d=OFF");
        both.simulates();
        Database exported = Conversions.viaXtce(both.load(), folder).database();
        assertThat(BothWays.build(exported, -12, 0.1, "YES", "ON")).endsWith("-12;0.1;YES;7;".getBytes(US_ASCII));
    }

    @Test
    void aFixedSizeIsPaddedAndNeverOverrun() {
        BothWays both = everyKind(FOUR);
        String bytes = hex("12\0\0" + "0.25" + "YES\0" + "0\0\0\0");
        assertThat(both.build(12, 0.25, "YES", "OFF")).isEqualTo(bytes);
        assertThat(both.read(bytes)).isEqualTo("a=12 b=0.25 c=YES d=OFF");
        assertThatThrownBy(() -> both.build(12345, 0, "NO", "ON"))
                .hasMessageContaining("12345 does not fit its 4 bytes");
        both.simulates();

        PacketType type = both.load().packetType("P");
        PacketView view = type.newView();
        view.wrap(Doc.bytes(bytes), 0, 22);
        assertThat(view.getLong(type.longHandle("a"))).isEqualTo(12);
        assertThat(view.getDouble(type.doubleHandle("b"))).isEqualTo(0.25);
        assertThat(view.getString(type.stringHandle("c"))).isEqualTo("YES");
    }

    @Test
    void aPlainBooleanIsTrueOrFalse() {
        BothWays both = new BothWays(folder, "Boolean|" + ENDED, "Boolean initialValue='True'|" + ENDED);
        assertThat(both.build(false)).isEqualTo(hex("False;True;"));
        assertThat(both.read(hex("TRUE;0;"))).isEqualTo("a=true b=false");
    }

    @ParameterizedTest
    @CsvSource({"1.5;1;NO;7;, a", ";1;NO;7;, a", "1;x;NO;7;, b", "1;1;MAYBE;7;, c", "1;1;NO;FAST;, d"})
    void anyOtherTextIsMalformed(String text, String name) {
        BothWays both = everyKind(ENDED);
        assertThat(both.read(hex(text))).contains(name + "=null");
        assertThat(Doc.decode(both.load(), hex(text)).flags()).isEqualTo(Map.of(name, ValueStatus.MALFORMED));
        assertThat(both.isValid(hex(text))).isFalse();
    }

    @ParameterizedTest
    @CsvSource({"1;1;no;7;", "1;1;0;7;", "1;1;NO;ON;", "1;1;NO;3;", "2147483648;1;NO;7;", "1;NaN;NO;7;"})
    void aCommandMustBeSpelledAsItIsBuilt(String text) {
        assertThat(everyKind(ENDED).isValid(hex(text))).isFalse();
    }

    @Test
    void rangesHoldForTheNumber() {
        BothWays both = new BothWays(folder, "Integer|" + ENDED + "<ValidRange minInclusive='1' maxInclusive='10'/>");
        assertThat(both.build(9)).isEqualTo(hex("9;"));
        assertThatThrownBy(() -> both.build(11)).hasMessageContaining("1 to 10");
        assertThat(both.isValid(hex("100;"))).isFalse();
        assertThatThrownBy(both::build).hasMessageContaining("a is missing");
    }

    @Test
    void aNumberAsTextCountsAnArrayAndIsWorkedOut() {
        Doc doc = new Doc(folder).type("Integer", "count", FOUR).type("Integer", "item", ENDED);
        doc.packet("{n:count}" + doc.entry("v", "item", in("RepeatEntry/Count", Doc.dynamic("n", 1, 0))));
        String bytes = hex("2\0\0\0" + "10;-3;");
        assertThat(doc.values(bytes)).isEqualTo("n=2 v=[10, -3]");
        byte[] built = doc.load()
                .packetType("P")
                .newBuilder()
                .set("VERSION", 0)
                .set("TYPE", 0)
                .set("SHF", 0)
                .set("FLAGS", 3)
                .set("SEQ", 0)
                .set("v", List.of(10, -3))
                .build();
        assertThat(built).isEqualTo(Doc.bytes(bytes));
    }
}
