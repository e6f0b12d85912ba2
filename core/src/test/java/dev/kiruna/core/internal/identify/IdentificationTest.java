package dev.kiruna.core.internal.identify;

import static dev.kiruna.core.Defined.HEX;
import static dev.kiruna.core.Defined.database;
import static dev.kiruna.core.Defined.items;
import static dev.kiruna.core.Defined.wrap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kiruna.core.Database;
import dev.kiruna.core.Defined;
import dev.kiruna.core.Explanation;
import dev.kiruna.core.LongHandle;
import dev.kiruna.core.PacketView;
import dev.kiruna.core.internal.catalog.Catalog;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which definition a packet gets, and when it is damaged. */
class IdentificationTest {
    private static final Database DATABASE = database("""
            packets:
            - {name: Base, extends: SpacePacket, abstract: true, fields: [{name: sid, type: u8}]}
            - {name: Any, extends: Base, match: {apid: [1, 2]}}
            - {name: Short, extends: Base, match: {apid: 1, sid: 5}, length: 8, fields: [{name: a, type: u8}]}
            - {name: Long, extends: Base, match: {apid: 1, sid: 5}, length: 9, fields: [{name: a, type: u16}]}
            - {name: Odd, extends: Base, match: {apid: 2}, when: sid % 2 == 1}
            - {name: TwinA, extends: Base, match: {apid: 3}}
            - {name: TwinB, extends: Base, match: {apid: 3}}
            - {name: Checked, extends: Base, match: {apid: 4, sid: 100..200}, length: exact,
               fields: [{name: crc, type: u8, checksum: xor8}]}
            """);

    /** The second wrap takes the fast path that the first prepares. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            00 01 C0 00 00 01 05 00    | DECODED   | Short
            00 01 C0 00 00 02 05 00 00 | DECODED   | Long
            00 01 C0 00 00 00 06       | DECODED   | Any
            00 02 C0 00 00 00 06       | DECODED   | Any
            00 02 C0 00 00 00 07       | DECODED   | Odd
            00 04 C0 00 00 01 64 A1    | DECODED   | Checked
            00 04 C0 00 00 01 64 A0    | DAMAGED   | crc is 0xA0, but the checksum of the bytes is 0xA1
            00 04 C0 00 00 02 64 A2 00 | DAMAGED   | the packet has 9 bytes, but its definition has 8
            00 04 C0 00 00 02 64 A2    | DAMAGED   | packet_length is 2, but $length - 7 is 1
            20 04 C0 00 00 01 64 81    | DAMAGED   | version is 1, but must be 0
            00 01 C0 00 00 00 05       | DAMAGED   | the packet has 7 bytes
            00 03 C0 00 00 00 00       | AMBIGUOUS | TwinA and TwinB
            00 04 C0 00 00 01 63 A6    | UNKNOWN   | no definition
            00 05 C0 00 00 00 00       | UNKNOWN   | no definition
            00                         | UNKNOWN   | no definition
            """)
    void identifiesByKeysConditionsAndLength(String hex, PacketView.Result result, String said) {
        PacketView view = DATABASE.newView();
        wrap(view, "00 04 C0 00 00 01 64 A1");
        for (int i = 0; i < 2; i++) {
            assertThat(wrap(view, hex)).isEqualTo(result);
            assertThat(result == PacketView.Result.DECODED ? view.type().name() : view.problem())
                    .contains(said);
        }
    }

    @Test
    void countsBytesLeftOverWhereNoLengthIsStated() {
        PacketView view = DATABASE.newView();

        wrap(view, "00 01 C0 00 00 02 06 AA BB");
        assertThat(view.leftoverBytes()).isEqualTo(2);
        wrap(view, "00 01 C0 00 00 00 06");
        assertThat(view.leftoverBytes()).isZero();
    }

    @Test
    void findsEachOfThousandsOfDefinitionsWhoseKeysLieInDifferentPlaces() {
        String yaml = IntStream.range(0, 1500)
                .mapToObj(i ->
                        "- {name: P%d, extends: SpacePacket, match: {apid: %d, k: %d}, fields: [{name: k, type: u8, byte: %d}]}"
                                .formatted(i, i / 100, i % 100, i / 100 % 3))
                .collect(Collectors.joining("\n", "packets:\n", "\n"));
        PacketView view = database(yaml).newView();
        for (int i = 0; i < 3000; i++) {
            int id = i / 2;
            byte[] bytes = {0, (byte) (id / 100), -64, 0, 0, 2, -1, -1, -1};
            bytes[6 + id / 100 % 3] = (byte) (id % 100);
            view.wrap(bytes, 0, bytes.length);

            assertThat(view.type().name()).isEqualTo("P" + id);
        }
    }

    @Test
    void theFirstDatabaseThatMatchesWins() {
        Database other = database("packets: [{name: Other, extends: SpacePacket, match: {apid: [1, 5]}}]");
        PacketView view = DATABASE.orElse(other).newView();

        wrap(view, "00 01 C0 00 00 00 06");
        assertThat(view.type().name()).isEqualTo("Any");
        wrap(view, "00 05 C0 00 00 00 06");
        assertThat(view.type().name()).isEqualTo("Other");
    }

    @Test
    void aViewRefusesAHandleOfAnotherTypeAndAPacketThatWasNotDecoded() {
        PacketView view = DATABASE.newView();
        LongHandle handle = DATABASE.packetType("Short").longHandle("a");

        wrap(view, "00 01 C0 00 00 02 05 00 00");
        assertThatThrownBy(() -> view.getLong(handle)).isInstanceOf(IllegalArgumentException.class);
        wrap(view, "00 01 C0 00 00 01 05 09");
        assertThat(view.getLong(handle)).isEqualTo(9);
        wrap(view, "00 05 C0 00 00 01 05 09");
        assertThatThrownBy(() -> view.getLong(handle)).isInstanceOf(IllegalStateException.class);
    }

    @Test
    void explainsAnUnknownPacketByTheKeyThatDiffers() {
        Explanation.Candidate nearest = DATABASE.explain(HEX.parseHex("00 04 C0 00 00 01 63 A6"))
                .nearest()
                .get(0);

        assertThat(nearest.type().name()).isEqualTo("Checked");
        assertThat(nearest.differences()).containsExactly("sid is 99, not 100..200");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {name: h, type: u5}; {name: k, type: u11}                     | [3, 5..6]  | {3, 5, 6}
            {name: k, type: u16}                                          | 0x0864     | {100}
            {name: h, type: u5}; {name: k, type: u9}; {name: c, type: u2} | 2          | {8, 9, 10, 11}
            """)
    void theApidsFollowFromKeysOfAnyShape(String items, String values, String apids) {
        Database database =
                database("packets:\n- name: P\n  match: {k: " + values + "}\n" + Defined.items(items.split("; ")));

        assertThat(Catalog.of(database).apids()).hasToString(apids);
    }
}
