package dev.kiruna.core.internal.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kiruna.core.Defined;
import dev.kiruna.core.Packet;
import dev.kiruna.core.PacketType;
import dev.kiruna.core.PacketView;
import dev.kiruna.core.ValueStatus;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.Arrays;
import java.util.Collection;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Spliterator;
import org.junit.jupiter.api.Test;

/** A packet's maps must be indistinguishable from unmodifiable {@link LinkedHashMap}s. */
class PacketMapsTest {
    private static final PacketType TYPE = Defined.structure(
            "{when: $length > 9, fields: [{name: first, type: u8}]}",
            "{name: z, type: u8, aliases: [other]}",
            "{when: z == 0, fields: [{name: middle, type: u8}]}",
            "{name: none, type: u8, not_available: 255}",
            "{name: a, count: 2, fields: [{name: y, type: u8, scale: 0.5}]}",
            "{when: z == 0, fields: [{name: last, type: u8}]}");

    private final Packet packet = Defined.decode(TYPE, "07 FF 01 04");
    private final Map<String, Object> values = packet.values();

    private static Map<String, Object> expected(Object none, Object first, Object second) {
        Map<String, Object> expected = new LinkedHashMap<>();
        expected.put("z", 7L);
        expected.put("none", none);
        expected.put("a", List.of(Map.of("y", first), Map.of("y", second)));
        return expected;
    }

    @Test
    void equalsHashesAndPrintsAsAHashMapInOrder() {
        Map<String, Object> expected = expected(null, 0.5, 2.0);

        assertThat(values.equals(expected) && expected.equals(values)).isTrue();
        assertThat(values).hasSameHashCodeAs(expected).hasToString("{z=7, none=null, a=[{y=0.5}, {y=2.0}]}");
        assertThat(values.entrySet().equals(expected.entrySet())).isTrue();
        assertThat(values.keySet()).containsExactly("z", "none", "a");
        assertThat(values.values()).containsExactlyElementsOf(expected.values());
        assertThat(packet.raw()).containsExactlyEntriesOf(expected(255L, 1L, 4L));
        for (Collection<?> part : List.of(values.entrySet(), values.keySet(), values.values())) {
            assertThat(part.spliterator().hasCharacteristics(Spliterator.ORDERED))
                    .isTrue();
        }
    }

    @Test
    void tellsANullValueFromAnAbsentOne() {
        assertThat(values.containsKey("none")).isTrue();
        assertThat(values.getOrDefault("none", 1)).isNull();
        for (String key : Arrays.asList("first", "middle", "last", "other", "y", null)) {
            assertThat(values.containsKey(key) || values.keySet().contains(key)).isFalse();
            assertThat(values.getOrDefault(key, 1)).isEqualTo(1);
        }
        Iterator<String> keys = values.keySet().iterator();
        keys.forEachRemaining(key -> {});
        assertThatThrownBy(keys::next).isInstanceOf(NoSuchElementException.class);
    }

    @Test
    void refusesEvenAChangeThatWouldDoNothing() {
        List<Runnable> changes = List.of(
                () -> values.remove("absent"),
                () -> values.putAll(Map.of()),
                () -> values.values().remove(7L),
                () -> values.entrySet().iterator().next().setValue(1),
                () -> ((List<?>) values.get("a")).set(0, null),
                () -> ((List<?>) packet.raw().get("a")).set(0, null),
                () -> packet.flags().put("z", ValueStatus.OK));
        for (Runnable change : changes) {
            assertThatThrownBy(change::run).isInstanceOf(UnsupportedOperationException.class);
        }
    }

    @Test
    void outlivesItsBufferAndItsView() {
        PacketView view = TYPE.newView();
        byte[] bytes = Defined.HEX.parseHex("07 FF 01 04");
        view.wrap(bytes, 0, bytes.length);
        Packet kept = view.toPacket();
        Arrays.fill(bytes, (byte) 1);
        Defined.wrap(view, "00 01 02 03 04 05");

        assertThat(kept.values()).isEqualTo(expected(null, 0.5, 2.0));
        assertThat(kept.raw()).isEqualTo(expected(255L, 1L, 4L));
        assertThat(kept.flags()).isEqualTo(Map.of("none", ValueStatus.NOT_AVAILABLE));
    }

    @Test
    void isSerializable() throws IOException, ClassNotFoundException {
        ByteArrayOutputStream stored = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(stored)) {
            out.writeObject(values);
        }
        try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(stored.toByteArray()))) {
            assertThat(in.readObject()).isEqualTo(expected(null, 0.5, 2.0));
        }
    }
}
