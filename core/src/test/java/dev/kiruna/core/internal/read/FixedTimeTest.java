package dev.kiruna.core.internal.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kiruna.core.Column;
import dev.kiruna.core.ColumnBatch;
import dev.kiruna.core.Defined;
import dev.kiruna.core.LongHandle;
import dev.kiruna.core.Packet;
import dev.kiruna.core.PacketType;
import dev.kiruna.core.PacketView;
import dev.kiruna.core.ValueStatus;
import dev.kiruna.core.internal.identify.PlannedType;
import dev.kiruna.core.time.Timestamp;
import java.util.ArrayList;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Times that are read by shifts alone must be those that exact arithmetic gives, as a {@link Packet} has them. */
class FixedTimeTest {
    private static PacketType withTime(int spareBits, String time, String scale) {
        return Defined.structure(
                "{name: a, type: u16}",
                "{name: wide, type: u64}",
                "{name: signed, type: i16}",
                "{name: little, type: u16, byte_order: little}",
                "{name: odd, type: u" + (8 + spareBits) + "}",
                "{name: t, type: time, " + time + ", epoch: 1980-01-06, timescale: " + scale + "}",
                "{name: b, type: u16}");
    }

    @Test
    void roundsAHalfNanosecondUp() {
        // 2^-10 s is 976,562.5 ns, and 1970 is the origin of TAI nanoseconds.
        PacketType type = Defined.structure("{name: t, type: time, cuc: [1, 2], epoch: 1970-01-01, timescale: TAI}");
        PacketView view = type.newView();
        Defined.wrap(view, "02 00 40");
        assertThat(view.getLong(type.longHandle("t"))).isEqualTo(2_000_976_563L);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            true;  0; GPS; cuc: [4, 3]
            true;  3; UTC; cuc: [4, 4]
            true;  0; TAI; cuc: [5, 2]
            true;  0; TAI; cuc: [1, 7]
            true;  0; UTC; cuc: [4, 0]
            true;  0; TAI; cuc: [4, 2], p_field: "01"
            true;  5; UTC; cds: [2, 2]
            false; 0; UTC; cds: [2, 4]
            false; 0; GPS; cuc: [4, 2], not_available: 0
            true; 0; GPS; cuc: [4, 2], valid_when: a != 0
            false; 0; GPS; parts: [{type: i32, tick: 1}, {type: u16, tick: 2^-16}]
            false; 0; GPS; parts: [{type: u32, tick: 1, byte_order: little}]
            true;  0; UTC; parts: [{type: u32, tick: 1}, {type: u20, tick: 2^-16}]
            true;  0; GPS; parts: [{derive: "wide >> 32", tick: 1}, {derive: "wide & 0xFFFF", tick: 2^-16}]
            true;  7; GPS; parts: [{derive: "a << 16 | b", tick: 1}, {derive: "odd >> 2 & 0xFF", tick: 1e-3}]
            true;  1; UTC; parts: [{derive: "(a | wide) & 0xFFF", tick: 60}, {derive: "a << 4 | b", tick: 2^-20}]
            false; 0; GPS; parts: [{derive: wide, tick: 1e-12}]
            false; 0; GPS; parts: [{derive: "a & 0xF0", tick: 1}]
            false; 0; GPS; parts: [{derive: "a >> 16", tick: 1}]
            false; 0; GPS; parts: [{derive: "a << 8 >> 4", tick: 1}]
            false; 0; GPS; parts: [{derive: "a << 8 & 0xFFFF", tick: 1}]
            false; 0; GPS; parts: [{derive: "a << 48", tick: 1e-12}]
            false; 0; GPS; parts: [{derive: "a | 1", tick: 1}]
            false; 0; GPS; parts: [{derive: "signed >> 4", tick: 1}]
            false; 0; GPS; parts: [{derive: "little & 0xFF", tick: 1}]
            """)
    void readsWhatExactArithmeticGives(boolean byShifts, int spareBits, String scale, String time) {
        PacketType type = withTime(spareBits, time, scale);
        assertThat(FixedTime.of(PlannedType.of(type).plan.parameter("t")) != null)
                .isEqualTo(byShifts);
        LongHandle handle = type.longHandle("t");
        PacketView view = type.newView();
        ColumnBatch batch = type.newBatch(100, List.of(type.parameter("t")));
        Random random = new Random(1);
        int sound = 0;
        for (int round = 0; round < 3; round++) {
            List<Packet> packets = new ArrayList<>();
            for (batch.clear(); !batch.isFull(); batch.add(view)) {
                byte[] bytes = new byte[type.byteLength().orElseThrow()];
                for (int i = 0; i < bytes.length; i++) {
                    bytes[i] = (byte) (random.nextBoolean() ? random.nextInt(2) : random.nextInt());
                }
                assertThat(view.wrap(bytes, 0, bytes.length)).isEqualTo(PacketView.Result.DECODED);
                Packet packet = view.toPacket();
                packets.add(packet);
                if (packet.get("t") instanceof Timestamp exact) {
                    assertThat(view.getLong(handle)).isEqualTo(exact.taiNanos());
                    sound++;
                } else {
                    assertThatThrownBy(() -> view.getLong(handle)).isInstanceOf(NoSuchElementException.class);
                }
            }
            holds(batch.column("t"), packets);
        }
        assertThat(sound).isPositive();
    }

    private static void holds(Column column, List<Packet> packets) {
        assertThat(column.allOk())
                .isEqualTo(packets.stream().allMatch(packet -> packet.flags().isEmpty()));
        for (int row = 0; row < packets.size(); row++) {
            Packet packet = packets.get(row);
            assertThat(column.status(row)).isEqualTo(packet.flags().getOrDefault("t", ValueStatus.OK));
            assertThat(column.value(row)).isEqualTo(packet.get("t"));
            assertThat(column.rawValue(row)).isEqualTo(packet.raw().get("t"));
            assertThat(column.longs()[row])
                    .isEqualTo(packet.get("t") instanceof Timestamp exact ? exact.taiNanos() : 0);
        }
    }
}
