package dev.kiruna.srdb.internal.yaml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kiruna.core.Database;
import dev.kiruna.core.Packet;
import dev.kiruna.core.PacketType;
import dev.kiruna.core.PacketView;
import dev.kiruna.core.ValueStatus;
import dev.kiruna.core.command.Validator;
import dev.kiruna.core.command.Verdict;
import dev.kiruna.core.internal.catalog.Catalog;
import dev.kiruna.srdb.Databases;
import dev.kiruna.srdb.internal.Loaders;
import dev.kiruna.srdb.internal.review.Diff;
import dev.kiruna.testing.Shared;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OverlayTest {
    static final String TYPES = """
            <SpaceSystem name="dt"><TelemetryMetaData><ParameterTypeSet>
            <IntegerParameterType name="u8" signed="false"><IntegerDataEncoding sizeInBits="8"/></IntegerParameterType>
            </ParameterTypeSet></TelemetryMetaData></SpaceSystem>
            """;

    /** A is 01 S V SUM, B is 02 S V, and the command GO is aa and its level, from 0 to 9. */
    static final String XTCE = """
            <SpaceSystem name="sat"><TelemetryMetaData><ParameterSet>
            <Parameter name="ID" parameterTypeRef="/dt/u8"/><Parameter name="S" parameterTypeRef="/dt/u8"/>
            <Parameter name="V" parameterTypeRef="/dt/u8"/><Parameter name="SUM" parameterTypeRef="/dt/u8"/>
            <Parameter name="BAD" parameterTypeRef="none"/></ParameterSet><ContainerSet>
            <SequenceContainer name="Root" abstract="true"><EntryList>
              <ParameterRefEntry parameterRef="ID"/><ParameterRefEntry parameterRef="S"/></EntryList></SequenceContainer>
            <SequenceContainer name="A"><EntryList><ParameterRefEntry parameterRef="V"/><ParameterRefEntry parameterRef="SUM"/></EntryList>
              <BaseContainer containerRef="Root"><RestrictionCriteria><Comparison parameterRef="ID" value="1"/></RestrictionCriteria></BaseContainer></SequenceContainer>
            <SequenceContainer name="B"><EntryList><ParameterRefEntry parameterRef="V"/></EntryList>
              <BaseContainer containerRef="Root"><RestrictionCriteria><Comparison parameterRef="ID" value="2"/></RestrictionCriteria></BaseContainer></SequenceContainer>
            <SequenceContainer name="BROKEN"><EntryList><ParameterRefEntry parameterRef="BAD"/></EntryList>
              <BaseContainer containerRef="Root"><RestrictionCriteria><Comparison parameterRef="ID" value="3"/></RestrictionCriteria></BaseContainer></SequenceContainer>
            </ContainerSet></TelemetryMetaData><CommandMetaData><ArgumentTypeSet>
            <IntegerArgumentType name="level" signed="false" initialValue="4"><IntegerDataEncoding sizeInBits="8"/>
              <ValidRangeSet><ValidRange minInclusive="0" maxInclusive="9"/></ValidRangeSet></IntegerArgumentType>
            </ArgumentTypeSet><MetaCommandSet><MetaCommand name="GO">
            <ArgumentList><Argument name="level" argumentTypeRef="level"/></ArgumentList>
            <CommandContainer name="GO"><EntryList><FixedValueEntry name="code" binaryValue="aa" sizeInBits="8"/>
              <ArgumentRefEntry argumentRef="level"/></EntryList></CommandContainer>
            </MetaCommand></MetaCommandSet></CommandMetaData></SpaceSystem>
            """;

    /** A and B share a header and a structure. The count in C is an engineering value. */
    static final String YAML = """
            structures:
              - {name: Pair, fields: [{name: x, type: u8, scale: 2, offset: 1}, {name: y, type: u8}]}
            packets:
              - {name: Head, abstract: true, fields: [{name: id, type: u8}, {name: s, type: u8}, {body: true}]}
              - {name: A, extends: Head, match: {id: 1}, fields: [{name: p, type: Pair}, {name: y, type: u8}]}
              - {name: B, extends: Head, match: {id: 2}, fields: [{name: p, type: Pair, count: s}]}
              - name: C
                extends: Head
                match: {id: 3}
                fields:
                  - {name: n, type: u8}
                  - {name: m, derive: round(eng(n))}
                  - {name: v, type: u8, count: m}
                  - {name: mode, type: u8, labels: {0: "OFF", 1: "ON"}}
                  - {name: w, type: u8, when: "mode == 'ON'"}
            """;

    private static final String TIME =
            "add: [{name: utc, type: time, parts: [{derive: %s, tick: 1}], epoch: 2010-01-01, timescale: UTC}], time: utc";

    @TempDir
    Path folder;

    @BeforeEach
    void writeTheMissions() {
        Yaml.write(folder.resolve("xtce/sat.xml"), XTCE);
        Yaml.write(folder.resolve("xtce/types.xml"), TYPES);
        Yaml.write(folder.resolve("part.inc"), YAML);
        Yaml.write(folder.resolve("power.csv"), "name,data_type,bit_length\nVOLTS,uint,16\n");
        Yaml.write(folder.resolve("thermal.csv"), "name,data_type,bit_length\nTEMP,int,16\n");
        for (String mib : List.of("mib", "mib2")) {
            int apid = mib.length() - 2;
            Yaml.write(
                    folder.resolve(mib + "/pid.dat"),
                    ("3|25|" + apid + "|0|0|" + apid + "|||-1|9\n3|26|" + apid + "|0|0|1" + apid + "|||-1|9\n")
                            .replace('|', '\t'));
            Yaml.write(folder.resolve(mib + "/pcf.dat"), "X|x|||3|4||||N|R\n".replace('|', '\t'));
            Yaml.write(
                    folder.resolve(mib + "/plf.dat"), ("X|" + apid + "|9|0\nX|1" + apid + "|9|0\n").replace('|', '\t'));
        }
    }

    /** The first amendment stands on line 4. */
    private Path overlay(String include, String... amendments) {
        return Yaml.file(
                folder,
                "include: [" + include + "]\n"
                        + (amendments.length == 0 ? "" : "amend:\n- " + String.join("\n- ", amendments)));
    }

    /** Loads an overlay, and requires that its conversion to one file changes nothing. */
    private Database load(String include, String... amendments) {
        Database database = Databases.load(overlay(include, amendments));
        Path converted = Yaml.write(folder.resolve("converted.yaml"), Yaml.of(Loaders.whatLoaded(database)));
        assertThat(Diff.between(database, Databases.load(converted))).isEmpty();
        return database;
    }

    private static Packet decode(Database database, String hex) {
        return Yaml.decode(database.newView(), HexFormat.of().parseHex(hex));
    }

    @ParameterizedTest
    @ValueSource(strings = {"xtce", "xtce/types.xml, xtce/sat.xml", "xtce, ./xtce"})
    void whatExtendsAnXtceContainerInheritsItsAmendment(String include) {
        Database database = load(
                include,
                "{packet: B, fields: {S: {unit: ticks}}}",
                "{packet: /sat/Root, " + TIME.formatted("S") + ", fields: {S: {unit: s}}}",
                "{packet: A, fields: {V: {scale: 0.5, unit: V, limits: {soft: [0, 3]}}, SUM: {checksum: sum8}}}");
        Packet a = decode(database, "013c0845");
        assertThat(a.time().orElseThrow()).hasToString("2010-01-01T00:01:00.000000000Z");
        assertThat(a.get("V")).isEqualTo(4.0);
        assertThat(a.flags()).containsOnlyKeys("V");
        assertThat(database.newView().wrap(HexFormat.of().parseHex("013c0846"), 0, 4))
                .isEqualTo(PacketView.Result.DAMAGED);
        Packet b = decode(database, "020108");
        assertThat(b.time().orElseThrow()).hasToString("2010-01-01T00:00:01.000000000Z");
        assertThat(b.get("V")).isEqualTo(8L);
        assertThat(a.type().parameter("S").unit()).isEqualTo("s");
        assertThat(b.type().parameter("S").unit()).isEqualTo("ticks");
    }

    @Test
    void anIncludedDatabaseKeepsItsWarningsAndItsFiles() {
        Database database = load("xtce");
        assertThat(database.warnings())
                .isNotEmpty()
                .isEqualTo(Databases.load(folder.resolve("xtce")).warnings());
        assertThat(Catalog.of(database).schemas().get(0).files())
                .contains(folder.resolve("xtce/types.xml").toString());
    }

    @Test
    void aFirstCurveLeavesACommandsDefaultAndRangeWithTheirBytes() {
        PacketType go =
                load("xtce", "{packet: GO, fields: {level: {scale: 0.5}}}").packetType("GO");
        assertThat(go.newBuilder().build()).containsExactly(0xaa, 4);
        assertThat(go.newBuilder().set("level", 4.5).build()).containsExactly(0xaa, 9);
        assertThatThrownBy(() -> go.newBuilder().set("level", 5.0).build())
                .isInstanceOf(IllegalArgumentException.class);
    }

    @Test
    void eachTableHasItsOwnOptions() {
        Database database = load(
                "{file: power.csv, options: {apid: 1}}, {file: thermal.csv, options: {apid: [2, 3]}}",
                "{packet: power, fields: {VOLTS: {unit: V, limits: {soft: [11, 13]}}}}",
                "{packet: [power, thermal], " + TIME.formatted("seq") + "}");
        assertThat(decode(database, "0801c0000001000e").flags()).containsOnlyKeys("VOLTS");
        Packet thermal = decode(database, "0803c0020001fff6");
        assertThat(thermal.get("TEMP")).isEqualTo(-10L);
        assertThat(thermal.time().orElseThrow()).hasToString("2010-01-01T00:00:02.000000000Z");
    }

    @Test
    void aStarAmendsAParameterInEveryPacketOfTwoMibs() {
        Database database = load("mib, mib2", "{packet: '*', fields: {X: {labels: {7: SEVEN}}}}");
        for (String hex : List.of("0801c000000310031907", "0801c000000310031a07", "0802c000000310031907")) {
            assertThat(decode(database, hex).get("X")).isEqualTo("SEVEN");
        }
    }

    @Test
    void aFieldOfABaseOrAStructureChangesOnlyWhereItIsNamed() {
        Database database =
                load("part.inc", "{packet: A, fields: {s: {scale: 10}, p.x: {scale: 3}, y: {offset: 100}}}");
        Packet a = decode(database, "0101020304");
        assertThat(List.of(a.get("s"), a.get("p.x"), a.get("p.y"), a.get("y"))).containsExactly(10.0, 7.0, 3L, 104.0);
        Packet b = decode(database, "02010203");
        assertThat(List.of(b.get("s"), b.get("p[0].x"))).containsExactly(1L, 5.0);
    }

    @Test
    void whatUsesAStructureOrExtendsABaseInheritsItsAmendment() {
        Database database = load(
                "part.inc",
                "{packet: Pair, add: [{name: sum, derive: x + y}]}",
                "{packet: Head, " + TIME.formatted("s") + "}",
                "{packet: B, fields: {sum: {not_available: 5}, utc: {epoch: 2020-01-01}}}");
        Packet a = decode(database, "0101020304");
        assertThat(a.get("p.sum")).isEqualTo(5L);
        assertThat(a.time().orElseThrow()).hasToString("2010-01-01T00:00:01.000000000Z");
        Packet b = decode(database, "02010203");
        assertThat(b.flags()).containsValue(ValueStatus.NOT_AVAILABLE);
        assertThat(b.time().orElseThrow()).hasToString("2020-01-01T00:00:01.000000000Z");
    }

    @Test
    void anOverlayAmendsAnotherAndExtendsWhatItIncludes() {
        Yaml.write(
                folder.resolve("site/first.yaml"),
                "include: [{file: ../power.csv, options: {apid: 1}}]\namend: {packet: power, fields: {VOLTS: {scale: 2, unit: V}}}");
        Database database = Databases.load(Yaml.file(folder, """
                include: site/first.yaml
                amend: {packet: power, fields: {VOLTS: {offset: 1}}}
                packets: [{name: more, extends: power, match: {apid: 2}, fields: [{name: AMPS, type: u8}]}]
                """));
        Packet more = decode(database, "0802c0000002000307");
        assertThat(List.of(more.get("VOLTS"), more.get("AMPS"))).containsExactly(7.0, 7L);
        assertThat(more.type().parameter("VOLTS").unit()).isEqualTo("V");
    }

    @Test
    void aBundledDatabaseDiffersByItsAmendmentAlone() {
        Database database = load("'kiruna:str'", "{packet: TM_ADB, fields: {qv1: {limits: {hard: [-1, 1]}}}}");
        assertThat(Diff.between(Databases.load("str"), database))
                .singleElement()
                .asString()
                .contains("TM_ADB", "qv1", "limits");
        assertThat(Yaml.errors(overlay("'kiruna:str'", "{packet: TC_PHOTO, fields: {seq: {default: 1}}}")))
                .singleElement()
                .asString()
                .startsWith("db.yaml:4: seq is in the header of all the unit's commands; amend ");
    }

    @Test
    void aPacketStaysSealedByItsChecksum() {
        Database database = load("'kiruna:str'", "{packet: '*', fields: {qv1: {unit: one}}}");
        String base = Objects.requireNonNull(Catalog.of(database)
                        .packetType("TM_ADB")
                        .plan
                        .definition()
                        .base())
                .name();
        database = load("'kiruna:str'", "{packet: " + base + ", add: [{name: twice, derive: 2 * seq}]}");
        assertThat(Catalog.of(database).packetType("TM_ADB").plan.isSealed()).isTrue();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            xtce | {packet: Rot, fields: {S: {unit: s}}} | there is no packet, command or structure called Rot
            xtce | {packet: [A, B], fields: {SUM: {unit: s}}} | B has no field called SUM
            xtce | {packet: '*', fields: {W: {unit: s}}} | no packet has a field called W
            xtce | {packet: '*', time: S} | serves only fields
            xtce | {fields: {S: {unit: s}}} | the key packet is missing
            xtce | {packet: A, time: S} | A has no time called S
            xtce | {packet: A, length: 5} | unknown key
            xtce | {packet: A, fields: {V: {type: u16}}} | type would change the layout
            xtce | {packet: A, fields: {V: {byte_order: little}}} | byte_order would change the layout
            xtce | {packet: A, fields: {V: {name: W}}} | cannot rename
            xtce | {packet: A, fields: {V: {unti: V}}} | unknown key
            xtce | {packet: A, fields: {V: volts}} | expected an amended field
            xtce | {packet: A, fields: {V: {epoch: 2000-01-01}}} | V is a number, which takes no epoch
            xtce | {packet: A, fields: {V: {valid_when: W == 1}}} | W
            xtce | {packet: A, fields: {V: {on_mismatch: flag}}} | on_mismatch needs
            xtce | {packet: A, add: [{name: W, type: u8}]} | would change the layout
            xtce | {packet: A, add: [{name: W, derive: V, byte: 9}]} | would change the layout
            xtce | {packet: A, add: [{spare: 8}]} | would change the layout
            xtce | {packet: A, add: [{name: W, derive: Q}]} | Q
            xtce | {packet: A, add: [{name: V, derive: S}]} | V
            part.inc | {packet: Head, fields: {y: {unit: s}}} | Head has no field called y
            part.inc | {packet: C, fields: {n: {scale: 2}}} | would change the layout of C
            part.inc | {packet: C, fields: {mode: {labels: {1: 'OFF', 0: 'ON'}}}} | would change the layout of C
            """)
    void refusesAnAmendmentThatNamesNothingOrChangesTheLayout(String include, String amendment, String reason) {
        assertThat(Yaml.errors(overlay(include, amendment)))
                .singleElement()
                .asString()
                .startsWith("db.yaml:4: ")
                .contains(reason);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            none.xml | cannot include none.xml: no such file
            {file: none.csv, options: {apid: 1}} | cannot include none.csv: no such file
            {file: 'file:///power.csv'} | opens no URL
            {options: {apid: 1}} | the key file is missing
            {file: power.csv, options: {apd: 1}} | unknown option
            {file: power.csv, options: {leap_seconds: x}} | give it at the top level
            {file: part.inc, options: {apid: 1}} | options needs a database in another format
            power.csv, {file: ./power.csv, options: {apid: 1}} | included already, with other options
            xtce/sat.xml | sat.xml, which has errors
            {file: power.csv, options: {apid: x}} | power.csv, which has errors
            empty | in none of the database formats
            db.yaml | a cycle
            """)
    void refusesAnIncludeThatCannotBeRead(String include, String reason) throws IOException {
        Files.createDirectory(folder.resolve("empty"));
        Yaml.write(folder.resolve("xtce/sat.xml"), XTCE.substring(0, 200));
        assertThat(Yaml.errors(overlay(include)))
                .anyMatch(error -> error.startsWith("db.yaml:2: ") && error.contains(reason));
    }

    @Test
    void twoIncludesCannotDefineOneName() {
        assertThat(Yaml.errors(overlay("xtce, part.inc")))
                .singleElement()
                .asString()
                .startsWith("part.inc:5: duplicate packet A; the other is at xtce");
    }

    @Test
    void anExtractsHeaderIsRelativeToTheOverlayAndCannotLeadBackToIt() throws IOException {
        Files.copy(Shared.projectRoot().resolve("examples/srdb-extract.txt"), folder.resolve("extract.txt"));
        Yaml.write(folder.resolve("header.yaml"), "kiruna: 1\ninclude: kiruna:sentinel/telemetry");
        assertThat(load("{file: extract.txt, options: {header: header.yaml}}").packetTypes())
                .isNotEmpty();
        assertThat(Yaml.errors(overlay("{file: extract.txt, options: {header: db.yaml}}")))
                .anyMatch(error -> error.contains("name each other in a cycle"));
    }

    @Test
    void aCommandOfAnotherFormatGetsRulesAndAMark() {
        Validator validator = Validator.stateless(Databases.load(Yaml.file(folder, """
                        include: xtce
                        amend: {packet: GO, critical: true, assumes: It is day., rules: {check: level != 7}}
                        """), Map.of()));
        Verdict verdict = validator.check(new byte[] {(byte) 0xAA, 6});

        assertThat(verdict.isValid()).isTrue();
        assertThat(verdict.isCritical()).isTrue();
        assertThat(verdict.assumptions()).containsExactly("It is day.");
        assertThat(validator.check(new byte[] {(byte) 0xAA, 7}).isValid()).isFalse();
        assertThat(validator.check(new byte[] {(byte) 0xAA, 10}).isValid()).isFalse();
    }

    @Test
    void aBundledCommandGetsModesAndEffects() {
        Database database = Databases.load(Yaml.file(folder, """
                        include: kiruna:str
                        amend: {packet: TC_RATE_LIMIT, modes: NAT, effects: {set: mode, to: "'BOOT'", after: 2}}
                        """), Map.of());
        byte[] limit = HexFormat.of().parseHex("1a5cc000000619e0060000751b");
        Validator validator = Validator.startingIn(database, "NAT");

        assertThat(Validator.startingIn(database, "STANDBY").check(limit).isValid())
                .isFalse();
        assertThat(validator.commit(limit).mode()).contains("NAT");
        validator.elapse(Duration.ofSeconds(2));
        assertThat(validator.check(limit).mode()).contains("BOOT");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {packet: TM_SDB, critical: true}                                      | TM_SDB is no command
            {packet: '*', rules: {check: seq > 0}}                                | name the commands or their base
            {packet: StrTC, critical: true}, {packet: TC_PHOTO, critical: false} | comes from the base StrTC
            """)
    void theKeysOfCommandsAreNeverPassedOver(String amendments, String error) {
        assertThat(Yaml.errors(Yaml.file(folder, "include: kiruna:str\namend: [" + amendments + "]")))
                .singleElement()
                .asString()
                .contains(error);
    }

    @Test
    void structuresThatMultiplyAreAmendedOnceEach() {
        StringBuilder text =
                new StringBuilder("structures:\n- {name: S0, abstract: true, fields: [{name: v, type: u8}]}\n");
        for (int i = 1; i <= 50; i++) {
            text.append("- {name: S%d, abstract: %b, fields: [{name: a, type: S%d}, {name: b, type: S%3$d}]}\n"
                    .formatted(i, i < 50, i - 1));
        }
        assertThat(Yaml.errors(Yaml.file(folder, text + "amend: {packet: S50, fields: {v: {scale: 2}}}")))
                .singleElement()
                .asString()
                .contains("at most 4000000 items");
    }

    @Test
    void theExampleDatesEveryJpssPacket() throws IOException {
        byte[] pass = Files.readAllBytes(Shared.path("data/jpss1/J01_G011_LZ_2021-04-09T00-00-00Z_V01.DAT1"));
        PacketView view = Databases.load(Shared.projectRoot().resolve("examples/jpss1-time.yaml"), Map.of())
                .newView();
        assertThat(pass).hasSize(7_200 * 71);
        for (int at = 0; at < pass.length; at += 71) {
            ByteBuffer bytes = ByteBuffer.wrap(pass);
            Instant expected = Instant.parse("1958-01-01T00:00:00Z")
                    .plusSeconds(86_400L * bytes.getChar(at + 6))
                    .plusMillis(bytes.getInt(at + 8))
                    .plusNanos(1_000L * bytes.getChar(at + 12));
            Packet packet = Yaml.decode(view, Arrays.copyOfRange(pass, at, at + 71));
            assertThat(Instant.parse(packet.time().orElseThrow().toString())).isEqualTo(expected);
        }
    }
}
