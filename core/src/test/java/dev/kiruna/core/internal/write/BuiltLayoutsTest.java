package dev.kiruna.core.internal.write;

import static dev.kiruna.core.Defined.HEX;
import static dev.kiruna.core.Defined.build;
import static dev.kiruna.core.Defined.database;
import static dev.kiruna.core.Defined.decode;
import static dev.kiruna.core.Defined.layout;
import static dev.kiruna.core.Defined.refusal;
import static dev.kiruna.core.Defined.wrap;
import static org.assertj.core.api.Assertions.assertThat;

import dev.kiruna.core.Defined;
import dev.kiruna.core.Packet;
import dev.kiruna.core.PacketType;
import dev.kiruna.core.PacketView;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Counts, lengths and positions that the builder has to work out. */
class BuiltLayoutsTest {
    @Test
    void theBuilderPadsTheRestBeforeATrailer() {
        assertThat(build(layout("{name: a, type: u12, count: rest}; {name: z, type: u8}"), "a", List.of(1), "z", 7))
                .isEqualTo("00 10 07");
    }

    @Test
    void positionsFromTheEndAreBuiltInAnyOrder() {
        PacketType type = layout(
                "{name: z, type: u8, from: end, byte: 1}; {name: y, type: u8, from: end, byte: 2}; {name: a, type: u8, byte: 0}");

        assertThat(build(type, "a", 1, "y", 2, "z", 3)).isEqualTo("01 02 03");
    }

    @Test
    void aCounterIsSolvedThroughTheConditionThatGuardsItsArray() {
        PacketType type = layout("{name: n, type: u8}; {name: a, type: u8, count: n, when: n > 0}");

        assertThat(build(type, "a", List.of(5, 6))).isEqualTo("02 05 06");
        assertThat(refusal(type)).contains("n is missing");
    }

    @Test
    void anEditedPacketStatesItsNewLengthWhereOnlyTheFramingKnowsTheField() {
        PacketType type = database("packets:\n- name: P\n"
                        + Defined.items(
                                "{name: id, type: u5}",
                                "{name: app, type: u11}",
                                "{name: count, type: u16}",
                                "{name: size, type: u16}",
                                "{name: a, type: u8, count: rest}"))
                .packetType("P");
        Map<String, Object> raw =
                new HashMap<>(decode(type, "00 01 C0 00 00 00 07").raw());
        raw.put("a", List.of(7, 8));
        PacketView view = type.newView();
        wrap(view, "00 01 C0 00 00 09 07");
        Packet misstated = view.toPacket();

        assertThat(HEX.formatHex(Replay.encode(type, Map.of(), raw, ""))).isEqualTo("00 01 C0 00 00 01 07 08");
        assertThat(Replay.encode(type, misstated.values(), misstated.raw(), Replay.residue(view)))
                .isEqualTo(misstated.bytes());
    }

    @Test
    void aDefaultGivesEachDimensionItsOwnCount() {
        PacketType type = layout(
                "{name: m, type: u8}; {name: n, type: u8}; {name: a, type: u8, count: [m, n], default: [[1, 2, 3], [4, 5, 6]]}");

        assertThat(build(type)).isEqualTo("02 03 01 02 03 04 05 06");
    }
}
