package dev.kiruna.core;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kiruna.core.internal.model.Encoding;
import dev.kiruna.core.internal.model.Item;
import dev.kiruna.core.internal.model.Order;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Every width at every bit offset, read on each path and written, against the naive reader. */
class EveryWidthTest {
    @ParameterizedTest
    @EnumSource(Encoding.IntFormat.class)
    void readsAndWritesIntegersOfEveryWidthAtEveryOffset(Encoding.IntFormat format) {
        Random random = new Random(1);
        for (int bits = 1; bits <= 64; bits++) {
            for (int offset = 0; offset < 8; offset++) {
                for (Order order : List.of(Order.BIG, Order.LSB_FIRST)) {
                    check(new Encoding.Int(bits, format, order), offset + 8 * random.nextInt(3), random);
                }
            }
        }
    }

    private static void check(Encoding.Int encoding, int offset, Random random) {
        PacketType type =
                RandomLayout.compile(List.of(new Item.Spare(offset, true, null), RandomLayout.field("x", encoding)));
        PacketView view = type.newView();
        LongHandle handle = type.longHandle("x");
        ColumnBatch batch = type.newBatch(4, type.parameters());
        for (int row = 0; row < 4; row++) {
            byte[] bytes = new byte[(offset + encoding.bits() + 7) / 8];
            random.nextBytes(bytes);
            for (int i = 0; i < bytes.length; i++) {
                bytes[i] = (byte) (row == 0 ? -1 : row == 1 ? bytes[i] & 1 : bytes[i]);
            }
            Object expected = Naive.read(bytes, offset, encoding);
            Memories.values()[random.nextInt(Memories.values().length)].wrap(view, bytes);
            batch.add(view);

            String place = encoding + " at " + offset;
            assertThat(view.toPacket().get("x")).as(place).isEqualTo(expected);
            assertThat(batch.column("x").value(row)).as(place).isEqualTo(expected);
            assertThat(view.status(handle))
                    .as(place)
                    .isEqualTo(expected == null ? ValueStatus.MALFORMED : ValueStatus.OK);
            if (expected != null) {
                assertThat(view.getLong(handle)).as(place).isEqualTo(((Number) expected).longValue());
                assertThat(Naive.read(type.newBuilder().set("x", expected).build(), offset, encoding))
                        .as(place)
                        .isEqualTo(expected);
            }
        }
    }
}
