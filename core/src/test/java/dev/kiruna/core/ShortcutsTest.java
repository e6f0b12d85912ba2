package dev.kiruna.core;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kiruna.core.internal.read.View;
import dev.kiruna.testing.Agreement;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Templates, strips, queues and the loops of columns must give what a walk item by item gives. */
class ShortcutsTest {
    private static final int ROUNDS = Integer.getInteger("rounds", 120);

    private final Random random = new Random(Long.getLong("seed", 1));
    private final Set<ValueStatus> seen = EnumSet.noneOf(ValueStatus.class);
    private int decoded;
    private int tried;

    @Test
    void agreeOnStreamsOfRecords() {
        for (int round = 0; round < ROUNDS; round++) {
            RandomRecords records = new RandomRecords(random);
            check(
                    records.yaml,
                    Stream.generate(records::packet)
                            .limit(round % 12 == 0 ? 400 : 30)
                            .toList());
        }
        assertThat(decoded).isBetween(tried / 2, tried * 9 / 10);
        assertThat(seen)
                .contains(
                        ValueStatus.NOT_AVAILABLE,
                        ValueStatus.INVALID,
                        ValueStatus.OUTSIDE_CURVE,
                        ValueStatus.MALFORMED,
                        ValueStatus.NO_LABEL,
                        ValueStatus.MISMATCH,
                        ValueStatus.OUT_OF_RANGE,
                        ValueStatus.SOFT_LIMIT,
                        ValueStatus.HARD_LIMIT);
    }

    @Test
    void agreeOnAnyLayout() {
        for (int round = 0; round < ROUNDS; round++) {
            String length = round % 4 > 0 ? "" : "length: exact, ";
            check(
                    "packets: [{name: P, " + length + "fields: " + new RandomYamlLayout(random).fields() + "}]",
                    Stream.generate(this::smallNumbers).limit(40).toList());
        }
        assertThat(decoded).isBetween(tried / 5, tried * 9 / 10);
    }

    @Test
    void agreeOnNestedArrays() {
        for (int round = 0; round < ROUNDS; round++) {
            RandomNesting nesting = new RandomNesting(random);
            check(
                    nesting.yaml,
                    Stream.generate(nesting::packet)
                            .limit(round % 30 == 0 ? 600 : 20)
                            .toList());
        }
        assertThat(decoded).isBetween(tried / 2, tried * 19 / 20);
    }

    @Test
    void nestedArraysPassWithoutAWalkOnlyWhereTheirCountsFillThePacket() {
        View view = (View) Defined.layout("{name: n, type: u8}; "
                        + "{name: rows, count: n, fields: [{name: m, type: u8}, {name: cells, type: u16, count: m}]}")
                .newView();
        Defined.wrap(view, "00");

        Defined.wrap(view, "02 01 aa bb 00");
        assertThat(view.isRegular()).isTrue();
        for (String odd : List.of("02 01 aa bb", "02 01 aa bb 01 cc", "02 01 aa bb 00 00", "ff 00")) {
            Defined.wrap(view, odd);
            assertThat(view.isRegular()).as(odd).isFalse();
        }
    }

    @Test
    void anOddFirstPacketLeavesTheShortcutToTheOthers() {
        for (String odd : List.of("06 00 00 00 00 00 00 00 00", "07 00 00 00 00 00 00 00", "04 00 00 00 00 00 00")) {
            View view = (View) Defined.layout("{name: size, type: u8, value: $length - 3}; {name: a, type: u56}")
                    .newView();
            Defined.wrap(view, odd);
            byte[] good = Defined.HEX.parseHex("05 00 00 00 00 00 00 01");
            view.wrap(good, 0, good.length);
            view.wrap(good, 0, good.length);

            assertThat(view.countAlike(good, 0, good.length, 1)).as(odd).isOne();
        }
    }

    @Test
    void aBatchTakesMemoryForItsRowsAndNotForItsCapacity() {
        PacketType type = Defined.layout("{name: n, type: u8}; {name: a, type: u16, scale: 2, count: n}");
        ColumnBatch batch = type.newBatch(Integer.MAX_VALUE, type.parameters());
        PacketView view = type.newView();
        for (int i = 0; i < 20_000; i++) {
            Defined.wrap(view, i % 2 == 0 ? "01 00 03" : "00");
            batch.add(view);
        }

        assertThat(batch.column("n").longs()).hasSizeBetween(20_000, 50_000).startsWith(1, 0, 1);
        assertThat(batch.column("a").offsets()[20_000]).isEqualTo(10_000);
        assertThat(Arrays.stream(batch.column("a").children().get(0).doubles(), 0, 10_000))
                .containsOnly(6.0);
    }

    private byte[] smallNumbers() {
        byte[] bytes = new byte[1 + random.nextInt(30)];
        for (int i = 0; i < bytes.length; i++) {
            bytes[i] = (byte) random.nextInt(random.nextInt(4) > 0 ? 3 : 256);
        }
        return bytes;
    }

    private void check(String yaml, List<byte[]> stream) {
        tried += stream.size();
        try {
            for (Packet packet : Agreement.check(Defined.database(yaml), stream, random)) {
                decoded++;
                seen.addAll(packet.flags().values());
            }
        } catch (RuntimeException | AssertionError e) {
            throw new AssertionError(e.getMessage() + "\nin " + yaml, e);
        }
    }
}
