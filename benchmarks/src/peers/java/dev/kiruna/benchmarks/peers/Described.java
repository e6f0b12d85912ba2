package dev.kiruna.benchmarks.peers;

import dev.kiruna.benchmarks.Sink;
import dev.kiruna.benchmarks.streams.HandArithmetic;
import dev.kiruna.core.PacketType;
import dev.kiruna.core.internal.identify.PlannedType;
import dev.kiruna.core.internal.model.Curve;
import dev.kiruna.core.internal.model.Encoding;
import dev.kiruna.core.internal.model.Item;
import dev.kiruna.core.internal.model.ValueSet;
import dev.kiruna.core.internal.plan.Leaf;
import dev.kiruna.core.internal.plan.Plan;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * A stored field, for a peer's own definitions. A time is its raw count there, which spares the peers its conversion.
 *
 * @param index its position among the type's parameters
 * @param key the raw value that identifies the packet, or -1
 */
record Described(String name, int index, int bitOffset, int bits, Form form, Curve curve, long key) {
    /** How a field is stored. */
    enum Form {
        UNSIGNED,
        SIGNED,
        FLOAT,
        TIME
    }

    static List<Described> fields(PacketType type) {
        Plan plan = PlannedType.of(type).plan;
        Map<String, ValueSet> keys = plan.definition().allMatches();
        List<Described> fields = new ArrayList<>();
        for (Leaf leaf : plan.leaves) {
            if (leaf.item instanceof Item.Field field) {
                Form form = field.encoding() instanceof Encoding.Int integer
                        ? integer.format() == Encoding.IntFormat.UNSIGNED ? Form.UNSIGNED : Form.SIGNED
                        : field.encoding() instanceof Encoding.Real ? Form.FLOAT : Form.TIME;
                String name = leaf.slot.name();
                long key =
                        keys.containsKey(name) ? Long.parseLong(keys.get(name).toString()) : -1;
                fields.add(new Described(
                        name,
                        type.parameters().indexOf(leaf.slot),
                        leaf.bitOffset(),
                        leaf.bitLength(),
                        form,
                        field.meaning().curve().unnamed(),
                        key));
            }
        }
        return fields;
    }

    /** Passes on a raw integer that has no curve. */
    void plain(int type, long raw, Sink sink) {
        sink.integer(type, index, form == Form.TIME ? HandArithmetic.gpsNanos(raw, bits - 32) : raw);
    }
}
