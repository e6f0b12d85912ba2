package dev.kiruna.srdb.internal.xtce;

import static dev.kiruna.srdb.internal.xtce.Doc.in;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kiruna.core.Database;
import dev.kiruna.core.Packet;
import dev.kiruna.core.PacketType;
import dev.kiruna.core.internal.write.Replay;
import dev.kiruna.srdb.Databases;
import dev.kiruna.srdb.internal.xtce.export.Loss;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The little-endian bytes here are those that Yamcs 5.13.2 builds and reads. */
class XtceOrdersTest {
    private static final String LITTLE = "byteOrder='leastSignificantByteFirst'";
    private static final String LSB = " bitOrder='leastSignificantBitFirst'";

    @TempDir
    Path folder;

    private static String number(int bits, String order) {
        return "Integer signed='false'|<IntegerDataEncoding sizeInBits='" + bits + "' " + order + "/>";
    }

    private static String little(int bits) {
        return number(bits, LITTLE);
    }

    private static String string(String attributes, String size) {
        return "String|" + in("StringDataEncoding " + attributes, size);
    }

    @Test
    void littleEndianBitFieldsFillBytesFromTheLowEnd() {
        BothWays both = new BothWays(folder, little(16), little(5), little(5), little(1), little(5));
        assertThat(both.build(1, 1, 31, 0, 3)).isEqualTo("0100e11b");
        assertThat(both.read("0100e11b")).isEqualTo("a=1 b=1 c=31 d=0 e=3");
        both.simulates();
        Database exported = Conversions.viaXtce(both.load(), folder).database();
        assertThat(BothWays.build(exported, 1, 1, 31, 0, 3)).asHexString().isEqualTo("AA0100E11B");
    }

    @Test
    void wholeBytesAndFloatsBetweenBitFieldsDoSoToo() {
        BothWays both = new BothWays(
                folder, little(4), little(16), little(8), "Float|<FloatDataEncoding " + LITTLE + "/>", little(4));
        assertThat(both.build(1, 0x2345, 0x67, 1.0, 2)).isEqualTo("5134720600" + "00f823");
        assertThat(both.read("513472060000f823")).isEqualTo("a=1 b=9029 c=103 d=1.0 e=2");
    }

    @Test
    void booleansKeepTheirByteOrder() {
        String flag = "Boolean|<IntegerDataEncoding sizeInBits='%d' " + LITTLE + "/>";
        BothWays both = new BothWays(folder, flag.formatted(16), flag.formatted(1), little(7));
        assertThat(both.build(true, true, 0)).isEqualTo("010001");
        assertThat(both.read("010080")).isEqualTo("a=true b=false c=64");
        Database exported = Conversions.viaXtce(both.load(), folder).database();
        assertThat(BothWays.build(exported, true, true, 0)).asHexString().isEqualTo("AA010001");
    }

    @Test
    void theElementsOfAnArrayFollowEachOtherFromTheLowEnd() {
        Doc doc = new Doc(folder).type("Integer", "twelve", "<IntegerDataEncoding sizeInBits='12' " + LITTLE + "/>");
        doc.packet(doc.entry("v", "twelve", in("RepeatEntry/Count/FixedValue", 2)));
        assertThat(doc.values("236145")).isEqualTo("v=" + List.of(0x123, 0x456));
    }

    @Test
    void refusesAByteThatIsFilledFromBothEnds() {
        BothWays both = new BothWays(folder, number(3, ""), little(5));
        both.doc.container("name='Other'", "{x:u8}", Doc.base("Root", Doc.is("APID", 2)));
        assertThat(both.load().warnings().toString())
                .contains("a and b fill one byte from opposite ends", "bit_fields=high-end");
        assertThatThrownBy(() -> both.build(1, 2)).hasMessageContaining("C");
        assertThat(both.with("bit_fields", "high-end").build(1, 2)).isEqualTo("22");
    }

    @Test
    void theExportLeavesOutBytesThatAreSwappedOffAByteStart() {
        BothWays both = new BothWays(folder, little(4), little(16), little(4)).with("bit_fields", "high-end");
        both.doc.container("name='Other'", "{x:u8}", Doc.base("Root", Doc.is("APID", 2)));
        assertThat(both.read("123456")).isEqualTo("a=1 b=" + 0x4523 + " c=6");
        assertThat(Conversions.viaXtce(both.load(), folder).losses())
                .anyMatch(loss -> loss.effect() == Loss.Effect.LEFT_OUT);
    }

    @Test
    void theExportLeavesOutASpareMemberAmongBitsFromTheLowEnd() throws IOException {
        Path file = Files.writeString(folder.resolve("low.yaml"), """
                kiruna: 1
                commands:
                  - {name: MEMBER, fields: [{name: g, fields: [{name: a, type: u3, bit_order: lsb}, {spare: 5}]}]}
                  - {name: PLAIN, fields: [{name: a, type: u3, bit_order: lsb}, {spare: 5}, {name: b, type: u8}]}
                """);
        Conversions.Export export = Conversions.viaXtce(Databases.load(file), folder);
        assertThat(export.losses().toString()).contains("filled from both ends");
        assertThat(export.database().packetTypes()).extracting(PacketType::name).containsExactly("PLAIN");
        assertThat(export.database()
                        .packetType("PLAIN")
                        .newBuilder()
                        .set("a", 5)
                        .set("b", 1)
                        .build())
                .containsExactly(5, 1);
    }

    @ParameterizedTest
    @CsvSource({
        "ignore, true, 0x3412",
        "ignore, false, 0x1234",
        "reverse, true, 0x482C",
        "reverse, false, 0x2C48",
        "reverse-each-byte, true, 0x2C48",
        "reverse-each-byte, false, 0x482C",
        "low-end, true, 0x3412"
    })
    void anOptionChoosesTheReadingOfBitOrder(String reading, boolean little, int value) {
        BothWays both = new BothWays(folder, number(16, (little ? LITTLE : "") + LSB)).with("bit_order", reading);
        assertThat(both.read("1234")).isEqualTo("a=" + value);
        assertThat(both.build(value)).isEqualTo("1234");
    }

    @ParameterizedTest
    @CsvSource({"ignore, a=6 b=3", "reverse, a=3 b=24", "reverse-each-byte, a=3 b=24", "low-end, a=3 b=24"})
    void theReadingsApplyToBitFields(String reading, String values) {
        BothWays both = new BothWays(folder, number(3, LSB), number(5, LSB)).with("bit_order", reading);
        assertThat(both.read("c3")).isEqualTo(values);
        assertThat(both.build(1, 0))
                .isEqualTo(reading.equals("ignore") ? "20" : reading.equals("low-end") ? "01" : "80");
    }

    @Test
    void withoutTheOptionBitOrderIsRefusedAndEachReadingNamed() {
        BothWays both = new BothWays(folder, number(16, LSB));
        both.doc.container("name='Other'", "{x:u8}", Doc.base("Root", Doc.is("APID", 2)));
        assertThat(both.load().warnings().toString())
                .contains("bit_order=ignore", "bit_order=reverse ", "bit_order=reverse-each-byte", "bit_order=low-end");
        assertThatThrownBy(() -> both.with("bit_order", "yes").load()).hasMessageContaining("expected one of ignore");
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-16, feff00410042003b, fffe410042003b00, 00410042003b",
        "UTF-32, 0000feff00000041000000420000003b, fffe000041000000420000003b000000, 00000041000000420000003b"
    })
    void aByteOrderMarkGivesTheOrderAndIsNoText(String charset, String big, String little, String bare) {
        BothWays both = new BothWays(
                folder,
                string("encoding='" + charset + "'", in("Variable maxSizeInBits='256'/TerminationChar", "3B")),
                number(8, ""));
        for (String text : List.of(big, little, bare)) {
            assertThat(both.read(text + "07")).isEqualTo("a=AB b=7");
        }
        assertThat(both.build("AB", 7)).isEqualTo(big + "07");
        both.simulates();
    }

    @Test
    void anAssignedArrayOfStringsHasItsMarks() {
        String ends = in("StartingIndex/FixedValue", 0) + in("EndingIndex/FixedValue", 1);
        String base = in("ArgumentList", "<Argument name='a' argumentTypeRef='Two'/>")
                + in("CommandContainer name='BC'/EntryList", "<ArgumentRefEntry argumentRef='a'/>");
        String assignment = "<ArgumentAssignment argumentName='a' argumentValue='[\"A\",\"B\"]'/>";
        Doc doc = new Doc(folder)
                .argumentType(
                        "String", "One", in("StringDataEncoding encoding='UTF-16'/SizeInBits/Fixed/FixedValue", 32))
                .argumentType("Array", "Two arrayTypeRef='One'", in("DimensionList/Dimension", ends))
                .add("MetaCommandSet", in("MetaCommand name='B' abstract='true'", base))
                .add(
                        "MetaCommandSet",
                        in(
                                "MetaCommand name='C'/BaseMetaCommand metaCommandRef='B'/ArgumentAssignmentList",
                                assignment));
        assertThat(BothWays.build(doc.load())).asHexString().isEqualTo("FEFF0041FEFF0042");
    }

    @Test
    void aStoredLineThatHoldsTheMarkAsTextGivesItsBytes() {
        String size = in("SizeInBits/Fixed/FixedValue", 32);
        Packet packet = Doc.decode(new BothWays(folder, string("encoding='UTF-16'", size)).load(), "fffe4100");
        Map<String, Object> stored = new HashMap<>(packet.raw());
        stored.put("a", "\uFFFE\u4100");
        assertThat(Replay.encode(packet.type(), stored, stored, "")).isEqualTo(Doc.bytes("fffe4100"));
    }

    @Test
    void bytesThatAreNoTextAreTheRawValue() {
        BothWays both = new BothWays(folder, string("", in("SizeInBits/Fixed/FixedValue", 16)));
        assertThat(both.read("41d2")).isEqualTo("a=null");
        Packet packet = Doc.decode(both.load(), "41d2");
        assertThat(packet.raw()).containsEntry("a", "41d2");

        Map<String, Object> asReleased = new HashMap<>(packet.raw());
        asReleased.put("a", null);
        String residue = "=" + HexFormat.of().formatHex(packet.bytes());
        assertThat(Replay.encode(packet.type(), packet.values(), asReleased, residue))
                .isEqualTo(Doc.bytes("41d2"));
    }

    @Test
    void labelsComeFromTheRawValueDespiteACalibrator() {
        String data = in("IntegerDataEncoding/DefaultCalibrator", Doc.linear(2, 0));
        String labels = in("EnumerationList", "<Enumeration value='1' label='ON'/><Enumeration value='2' label='X'/>");
        BothWays both = new BothWays(folder, "Enumerated|" + data + labels, "Boolean|" + data);
        assertThat(both.read("0101")).isEqualTo("a=ON b=true");
        assertThat(both.build("X", true)).isEqualTo("0201");
        assertThat(both.load().warnings().toString()).contains("its calibrator is not used");
    }
}
