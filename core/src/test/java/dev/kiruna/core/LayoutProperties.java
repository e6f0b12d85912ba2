package dev.kiruna.core;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kiruna.core.internal.write.Replay;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Properties over whole random layouts. */
class LayoutProperties {
    private static final Object ABSENT = new Object();

    @Property(seed = "1", tries = 400)
    void thePacketAgreesWithTheNaiveReaderInEveryKindOfMemory(@ForAll long seed, @ForAll Memories memory) {
        RandomLayout layout = new RandomLayout(seed);
        PacketView view = layout.type.newView();
        for (int i = 0; i < 3; i++) {
            byte[] bytes = layout.bytes();

            assertThat(memory.wrap(view, bytes)).isEqualTo(PacketView.Result.DECODED);
            assertThat(view.toPacket().values()).isEqualTo(layout.read(bytes));
            assertThat(view.toPacket().bytes()).isEqualTo(bytes);
        }
    }

    @Property(seed = "1", tries = 300)
    void columnsAndHandlesAgreeWithTheNaiveReader(@ForAll long seed) {
        RandomLayout layout = new RandomLayout(seed);
        PacketView view = layout.type.newView();
        ColumnBatch batch = layout.type.newBatch(3, layout.type.parameters());
        for (int i = 0; i < 7; i++) {
            if (batch.isFull()) {
                batch.clear();
            }
            byte[] bytes = layout.bytes();
            Map<String, Object> expected = layout.read(bytes);
            view.wrap(bytes, 0, bytes.length);
            batch.add(view);

            assertThat(members(batch.columns(), batch.rowCount() - 1)).isEqualTo(expected);
            layout.type
                    .parameters()
                    .forEach(parameter -> checkHandles(
                            view,
                            parameter,
                            parameter.name(),
                            List.of(
                                    expected.getOrDefault(parameter.name(), ABSENT) == null
                                            ? Optional.empty()
                                            : expected.getOrDefault(parameter.name(), ABSENT))));
        }
    }

    private static Map<String, Object> members(List<Column> columns, int index) {
        Map<String, Object> members = new LinkedHashMap<>();
        columns.stream()
                .filter(column -> column.status(index) != ValueStatus.ABSENT)
                .forEach(column -> members.put(column.parameter().name(), value(column, index)));
        return members;
    }

    private static Object value(Column column, int index) {
        return switch (column.parameter().type()) {
            case GROUP -> members(column.children(), index);
            case ARRAY ->
                IntStream.range(column.offsets()[index], column.offsets()[index + 1])
                        .mapToObj(i -> value(column.children().get(0), i))
                        .toList();
            default -> column.value(index);
        };
    }

    /** The values are all that the parameter has in the packet, with an empty Optional for a malformed one. */
    private static void checkHandles(PacketView view, Parameter parameter, String path, List<?> values) {
        if (parameter.type() == ValueType.ARRAY) {
            checkHandles(
                    view,
                    parameter.children().get(0),
                    path,
                    values.stream()
                            .filter(List.class::isInstance)
                            .flatMap(list -> ((List<?>) list).stream())
                            .map(LayoutProperties::orEmpty)
                            .toList());
        } else if (parameter.type() == ValueType.GROUP) {
            for (Parameter member : parameter.children()) {
                checkHandles(
                        view,
                        member,
                        path + "." + member.name(),
                        values.stream()
                                .map(group -> group instanceof Map<?, ?> map && map.containsKey(member.name())
                                        ? orEmpty(map.get(member.name()))
                                        : ABSENT)
                                .toList());
            }
        } else if (parameter.type() != ValueType.BOOLEAN) {
            DoubleHandle handle = view.type().doubleHandle(path);
            assertThat(IntStream.range(0, view.count(handle)).mapToObj(i -> view.getDouble(handle, i)))
                    .containsExactlyElementsOf(values.stream()
                            .map(value -> value instanceof Number number ? number.doubleValue() : Double.NaN)
                            .toList());
        }
    }

    private static Object orEmpty(Object value) {
        return value == null ? Optional.empty() : value;
    }

    @Property(seed = "1", tries = 300)
    void anyBytesAreRebuiltFromTheirRawValuesAndResidue(@ForAll long seed) {
        RandomLayout layout = new RandomLayout(seed);
        byte[] own = layout.bytes();
        byte[] bytes = Arrays.copyOf(own, own.length + (int) (seed & 1));
        PacketView view = layout.type.newView();
        view.wrap(bytes, 0, bytes.length);
        Packet packet = view.toPacket();

        assertThat(Replay.encode(layout.type, packet.values(), packet.raw(), Replay.residue(view)))
                .isEqualTo(bytes);
    }

    @Property(seed = "1", tries = 300)
    void whatIsWrittenIsReadBackWithItsCountsWorkedOut(@ForAll long seed) {
        RandomLayout layout = new RandomLayout(seed);
        Map<String, Object> values = layout.read(layout.bytes());
        Assume.that(!values.toString().contains("null"));
        PacketBuilder builder = layout.type.newBuilder();
        ((Map<?, ?>) withoutCounts(values)).forEach((name, value) -> builder.set((String) name, value));

        assertThat(layout.read(builder.build())).isEqualTo(values);
    }

    private static Object withoutCounts(Object value) {
        if (value instanceof Map<?, ?> members) {
            return members.keySet().stream()
                    .filter(name -> !name.toString().endsWith("n"))
                    .collect(Collectors.toMap(name -> name, name -> withoutCounts(members.get(name))));
        }
        return value instanceof List<?> elements
                ? elements.stream().map(LayoutProperties::withoutCounts).toList()
                : value;
    }

    @Property(seed = "1", tries = 300)
    void aPacketCutShortIsDamagedAndCanBeExplained(@ForAll long seed, @ForAll Memories memory) {
        RandomLayout layout = new RandomLayout(seed);
        byte[] bytes = layout.bytes();
        Assume.that(bytes.length > 0);
        byte[] cut = Arrays.copyOf(bytes, new Random(seed).nextInt(bytes.length));
        PacketView view = layout.type.newView();
        view.wrap(bytes, 0, bytes.length);

        assertThat(memory.wrap(view, cut)).isEqualTo(PacketView.Result.DAMAGED);
        assertThat(view.problem()).contains("the packet has " + cut.length + " bytes");
        assertThat(layout.type.explain(cut).fields())
                .allMatch(field -> field.bitOffset() + field.bitLength() <= 8 * cut.length);
    }
}
