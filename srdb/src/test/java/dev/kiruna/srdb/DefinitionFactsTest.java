package dev.kiruna.srdb;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kiruna.core.Database;
import dev.kiruna.core.LimitSet;
import dev.kiruna.core.Packet;
import dev.kiruna.core.PacketType;
import dev.kiruna.core.PacketView;
import dev.kiruna.core.command.Validator;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.NoSuchElementException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the API tells of definitions and packets is what their YAML says. */
class DefinitionFactsTest {
    private Database database;

    @BeforeEach
    void load(@TempDir Path folder) throws IOException {
        database = Databases.load(Files.writeString(folder.resolve("facts.yaml"), """
                kiruna: 1
                packets:
                  - name: HK
                    match: {word: 0x0A56}
                    fields:
                      - {name: word, type: u16}
                      - {name: counter, type: u16}
                      - {name: length, type: u16}
                      - {name: volts, type: u8, scale: 0.1, limits: {soft: [11, 13], hard: [10, 14.5]}}
                      - {name: on, type: bool}
                      - {name: level, type: i7, not_available: [-1]}
                      - {name: big, type: u64}
                      - {name: twice, derive: level * 2}
                      - {name: n, type: u8}
                      - name: cells
                        count: n
                        fields:
                          - {name: id, type: u4}
                          - {name: charge, type: u12}
                      - {name: last, type: u8}
                structures:
                  - name: SETTINGS
                    fields:
                      - {name: gain, type: u8, scale: 0.5, range: [1, 20], default: 2.5}
                      - {name: bias, type: u8, scale: 0.5, raw_default: 0x10}
                      - {name: mode, type: u8, labels: {1: LOW, 2: MID, 4: HIGH}, allowed: [LOW, HIGH], default: LOW}
                      - {name: table, type: u8, count: 2, default: [3, 4]}
                      - {name: tag, type: u16, const: 0}
                """));
    }

    private static Packet decode(PacketView view, String hex) {
        byte[] bytes = HexFormat.of().parseHex(hex.replace(" ", ""));
        assertThat(view.wrap(bytes, 0, bytes.length)).isEqualTo(PacketView.Result.DECODED);
        return view.toPacket();
    }

    @Test
    void aPlaceIsGivenOnlyWhereEveryPacketHasIt() {
        PacketType hk = database.packetType("HK");
        assertThat(hk.parameter("level").bitOffset()).hasValue(57);
        assertThat(hk.parameter("level").bitLength()).hasValue(7);
        assertThat(hk.parameter("cells").bitOffset()).hasValue(136);
        assertThat(hk.parameter("cells").bitLength()).isEmpty();
        assertThat(hk.parameter("cells.charge").bitOffset()).hasValue(140);
        assertThat(hk.parameter("last").bitOffset()).isEmpty();
        assertThat(hk.parameter("last").bitLength()).hasValue(8);
        assertThat(hk.parameter("twice").bitOffset()).isEmpty();
        assertThat(database.packetType("SETTINGS").parameter("table").bitLength())
                .hasValue(16);
    }

    @Test
    void limitsRangesAndDefaultsAreThoseStated() {
        LimitSet limits = database.packetType("HK").parameter("volts").limits().get(0);
        assertThat(limits.soft()).hasToString("[11..13]");
        assertThat(limits.hard()).hasToString("[10..14.5]");
        assertThat(limits.isRaw()).isFalse();
        assertThat(limits.condition()).isEmpty();

        PacketType settings = database.packetType("SETTINGS");
        assertThat(settings.parameter("gain").limits()).isEmpty();
        assertThat(settings.parameter("gain").range()).hasToString("[1..20]");
        assertThat(settings.parameter("gain").defaultValue()).hasValue(new BigDecimal("2.5"));
        assertThat(settings.parameter("bias").defaultValue()).isEmpty();
        assertThat(settings.parameter("bias").rawDefaultValue()).hasValue(new BigDecimal(16));
        assertThat(settings.parameter("mode").rawRange()).hasToString("[1, 4]");
        assertThat(settings.parameter("mode").defaultValue()).hasValue("LOW");
        assertThat(settings.parameter("table").defaultValue()).hasValue(List.of(new BigDecimal(3), new BigDecimal(4)));
        assertThat(settings.parameter("tag").defaultValue()).isEmpty();
    }

    @Test
    void aPacketGivesItsHeaderAndItsIntegers() {
        Packet packet = decode(database.newView(), "0a56 d234 000d 78 ff fffffffffffffffe 01 1007 09");
        assertThat(packet.apid()).hasValue(0x256);
        assertThat(packet.sequenceCount()).hasValue(0x1234);
        assertThat(packet.getLong("cells[0].charge")).isEqualTo(7);
        assertThat(packet.getLong("on")).isEqualTo(1);
        assertThat(packet.getLong("big")).isEqualTo(-2);
        assertThatThrownBy(() -> packet.getLong("level")).isInstanceOf(NoSuchElementException.class);
        assertThatIllegalArgumentException().isThrownBy(() -> packet.getLong("volts"));

        assertThat(decode(database.packetType("SETTINGS").newView(), "05 10 01 0304 0000")
                        .apid())
                .isEmpty();
    }

    @Test
    void aCommandsModesAreThoseInWhichTheValidatorAcceptsIt() {
        Database str = Databases.load("str");
        PacketType photo = str.packetType("TC_PHOTO");
        byte[] command = photo.newBuilder()
                .set("xMin", 0)
                .set("yMin", 0)
                .set("xWidth", 100)
                .set("yHeight", 100)
                .set("tInt", 50)
                .set("gain", "sequencerGain1")
                .set("maxPdbstoUse", 1)
                .set("repetitive", false)
                .set("enableBLReadOut", false)
                .build();
        List<String> all = str.packetTypes().stream()
                .flatMap(type -> type.modes().stream())
                .distinct()
                .toList();
        assertThat(all.stream()
                        .filter(mode -> Validator.startingIn(str, mode)
                                .validate(command)
                                .isValid()))
                .contains("STANDBY")
                .hasSizeLessThan(all.size())
                .containsExactlyInAnyOrderElementsOf(photo.modes());
        assertThat(str.packetType("TM_ADB").modes()).isEmpty();
    }
}
