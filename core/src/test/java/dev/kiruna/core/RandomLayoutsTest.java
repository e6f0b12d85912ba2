package dev.kiruna.core;

import static dev.kiruna.core.Defined.HEX;
import static org.assertj.core.api.Assertions.assertThat;

import dev.kiruna.core.command.Validator;
import dev.kiruna.core.internal.write.Replay;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** On random layouts and bytes, the packet, the columns, the replay, the builder and the validator must agree. */
class RandomLayoutsTest {
    private static final int LAYOUTS = 80;

    private int decoded;
    private int built;

    @Test
    void everyWayToReadAndWriteAgrees() {
        Random random = new Random(1);
        for (int layout = 0; layout < LAYOUTS; layout++) {
            String keys = (random.nextInt(4) > 0 ? "" : random.nextBoolean() ? "length: exact, " : "length: 12, ")
                    + "fields: " + new RandomYamlLayout(random).fields();
            Database database;
            try {
                database = Defined.database("commands: [{name: P, " + keys + "}]");
            } catch (DatabaseException refused) {
                assertThat(refused).hasMessageContaining("more than its length");
                continue;
            }
            for (int packet = 0; packet < 40; packet++) {
                byte[] bytes = new byte[1 + random.nextInt(packet < 20 ? 12 : 30)];
                for (int i = 0; packet % 2 == 0 && i < bytes.length || packet % 4 == 1 && i < bytes.length / 2; i++) {
                    bytes[i] = (byte) random.nextInt(random.nextInt(4) > 0 ? 3 : 256);
                }
                try {
                    check(database, bytes, keys);
                } catch (RuntimeException | AssertionError e) {
                    throw new AssertionError(keys + " on " + HEX.formatHex(bytes), e);
                }
            }
        }
        assertThat(decoded).isGreaterThan(500);
        assertThat(built).isGreaterThan(50);
    }

    private void check(Database database, byte[] bytes, String keys) {
        PacketType type = database.packetType("P");
        PacketView view = type.newView();
        boolean valid = Validator.stateless(database).validate(bytes).isValid();
        type.explain(bytes);
        if (view.wrap(bytes, 0, bytes.length) != PacketView.Result.DECODED) {
            assertThat(valid).as(view.problem()).isFalse();
            return;
        }
        decoded++;
        Packet packet = view.toPacket();
        ColumnBatch batch = type.newBatch(2, type.parameters());
        batch.add(view);
        batch.add(view);
        assertThat(plain(members(batch.columns(), 1, false))).as("columns").isEqualTo(plain(packet.values()));
        assertThat(plain(members(batch.columns(), 1, true))).as("raw columns").isEqualTo(plain(packet.raw()));
        assertThat(HEX.formatHex(Replay.encode(type, packet.values(), packet.raw(), Replay.residue(view))))
                .as("replay")
                .isEqualTo(HEX.formatHex(bytes));
        // Values alone do not give the length that these features depend on.
        if (valid && !keys.contains("$length") && !keys.contains("size: rest") && !keys.contains("from: end")) {
            PacketBuilder builder = type.newBuilder();
            packet.raw().entrySet().stream()
                    .filter(entry -> entry.getValue() != null)
                    .forEach(entry -> builder.setRaw(entry.getKey(), entry.getValue()));
            byte[] again;
            try {
                again = builder.build();
            } catch (IllegalArgumentException refused) {
                assertThat(refused).hasMessageContaining("disagrees with another value");
                return;
            }
            built++;
            assertThat(view.wrap(again, 0, again.length)).as("built").isEqualTo(PacketView.Result.DECODED);
            assertThat(plain(view.toPacket().raw())).as("built").isEqualTo(plain(packet.raw()));
        }
    }

    private static Map<String, Object> members(List<Column> columns, int index, boolean raw) {
        Map<String, Object> members = new LinkedHashMap<>();
        columns.stream()
                .filter(column -> column.status(index) != ValueStatus.ABSENT)
                .forEach(column -> members.put(column.parameter().name(), cell(column, index, raw)));
        return members;
    }

    private static Object cell(Column column, int index, boolean raw) {
        if (column.parameter().type() == ValueType.ARRAY) {
            return IntStream.range(column.offsets()[index], column.offsets()[index + 1])
                    .mapToObj(element -> cell(column.children().get(0), element, raw))
                    .toList();
        }
        return column.parameter().type() == ValueType.GROUP
                ? members(column.children(), index, raw)
                : raw ? column.rawValue(index) : column.value(index);
    }

    private static String plain(Object value) {
        if (value instanceof Map<?, ?> members) {
            return members.entrySet().stream()
                    .map(entry -> entry.getKey() + "=" + plain(entry.getValue()))
                    .toList()
                    .toString();
        }
        return value instanceof List<?> list
                ? list.stream().map(RandomLayoutsTest::plain).toList().toString()
                : value instanceof byte[] bytes ? HEX.formatHex(bytes) : String.valueOf(value);
    }
}
