package dev.kiruna.conformance;

import dev.kiruna.core.Database;
import dev.kiruna.core.Packet;
import dev.kiruna.core.PacketView;
import dev.kiruna.core.ValueStatus;
import dev.kiruna.core.time.Timestamp;
import java.math.BigInteger;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Decodes packets on both sides, and compares every raw value, engineering value and flag. */
final class PacketComparison {
    /**
     * One value as one side has it.
     *
     * @param status null where Yamcs has none, which is within aggregates and arrays
     */
    record Leaf(Object raw, Object value, ValueStatus status) {
        @Override
        public String toString() {
            return show(raw) + " -> " + show(value) + " " + status;
        }
    }

    private final PacketFamily family;
    private final Database kiruna;
    private final Yamcs yamcs;
    private final Tally tally;

    PacketComparison(PacketFamily family, Database kiruna, Yamcs yamcs, Tally tally) {
        this.family = family;
        this.kiruna = kiruna;
        this.yamcs = yamcs;
        this.tally = tally;
    }

    /** Both sides must refuse the packet without its last byte. */
    void compareCut(byte[] whole) {
        byte[] bytes = withLength(Arrays.copyOf(whole, whole.length - 1));
        PacketView.Result result = kiruna.newView().wrap(bytes, 0, bytes.length);
        List<String> complaints = yamcs.decode(PacketFamily.ROOT, bytes).complaints();
        if (result == PacketView.Result.DECODED || complaints.isEmpty()) {
            tally.differs("a cut packet: Kiruna has " + result + ", Yamcs " + complaints + " for " + show(bytes));
        }
        tally.count("cut packets that both refuse");
    }

    private byte[] withLength(byte[] bytes) {
        if (family.spacePackets) {
            CommandComparison.stateLength(bytes);
        }
        return bytes;
    }

    /** Whether both sides decoded the packet, with no difference but the readings. */
    boolean agree(byte[] bytes) {
        String hex = show(withLength(bytes));
        Yamcs.Decoded theirs = yamcs.decode(PacketFamily.ROOT, bytes);
        PacketView view = kiruna.newView();
        if (view.wrap(bytes, 0, bytes.length) != PacketView.Result.DECODED
                || !theirs.complaints().isEmpty()) {
            tally.differs(
                    "not decoded: Kiruna has '" + view.problem() + "', Yamcs " + theirs.complaints() + " for " + hex);
            return false;
        }
        if (view.leftoverBytes() > 0) {
            tally.differs("bytes are left over in " + hex);
        }
        Packet packet = view.toPacket();
        Map<String, List<Leaf>> ours = new LinkedHashMap<>();
        packet.values().forEach((name, value) -> {
            // Kiruna keeps the count of a time from another as a value of its own.
            if (!name.endsWith("_count")) {
                Object raw =
                        packet.raw().getOrDefault(name + "_count", packet.raw().get(name));
                flatten(name, name, raw, value, packet.flags(), ours);
            }
        });
        Map<String, List<Leaf>> others = new LinkedHashMap<>();
        for (Yamcs.Sample sample : theirs.samples()) {
            if (sample.value() instanceof Map || sample.value() instanceof List) {
                flatten(sample.name(), "", sample.raw(), sample.value(), null, others);
            } else {
                others.computeIfAbsent(sample.name(), name -> new ArrayList<>())
                        .add(new Leaf(sample.raw(), sample.value(), status(sample)));
            }
        }
        if (!packet.type().name().equals(theirs.container()) || !outline(ours).equals(outline(others))) {
            tally.differs("layouts: Kiruna has " + packet.type().name() + outline(ours) + ", Yamcs "
                    + theirs.container() + outline(others) + " in " + hex);
            return false;
        }
        int before = tally.differences.size();
        ours.forEach((name, leaves) -> {
            for (int i = 0; i < leaves.size(); i++) {
                compare(name, leaves.get(i), others.get(name).get(i));
            }
        });
        return tally.differences.size() == before;
    }

    private static List<String> outline(Map<String, List<Leaf>> leaves) {
        return leaves.entrySet().stream()
                .map(one -> one.getKey() + "*" + one.getValue().size())
                .toList();
    }

    /** Yamcs gives validity and alarm apart, and Kiruna the graver of them. */
    private static ValueStatus status(Yamcs.Sample sample) {
        return switch (sample.alarm()) {
            case "WATCH", "WARNING", "DISTRESS" -> sample.valid() ? ValueStatus.SOFT_LIMIT : ValueStatus.OUT_OF_RANGE;
            case "CRITICAL", "SEVERE" -> ValueStatus.HARD_LIMIT;
            default -> sample.valid() ? ValueStatus.OK : ValueStatus.OUT_OF_RANGE;
        };
    }

    /** Lists the values by their last name, since a repeat is an array in Kiruna and several samples in Yamcs. */
    private void flatten(
            String name,
            String path,
            Object raw,
            Object value,
            Map<String, ValueStatus> flags,
            Map<String, List<Leaf>> into) {
        if (value instanceof Map<?, ?> members) {
            members.forEach((member, inner) ->
                    flatten((String) member, path + "." + member, ((Map<?, ?>) raw).get(member), inner, flags, into));
        } else if (value instanceof List<?> elements) {
            if (!family.repeated.contains(name)) {
                if (elements.isEmpty() && flags == null) {
                    tally.count("value: empty array");
                }
                into.computeIfAbsent(name + " has " + elements.size(), key -> new ArrayList<>());
            }
            for (int i = 0; i < elements.size(); i++) {
                flatten(name, path + "[" + i + "]", ((List<?>) raw).get(i), elements.get(i), flags, into);
            }
        } else {
            into.computeIfAbsent(name, key -> new ArrayList<>())
                    .add(new Leaf(raw, value, flags == null ? null : flags.getOrDefault(path, ValueStatus.OK)));
        }
    }

    private void compare(String name, Leaf ours, Leaf theirs) {
        Shape shape = family.shapes.get(name);
        boolean sameRaw = same(ours.raw, theirs.raw);
        boolean sameValue = (same(ours.value, theirs.value)
                        || (shape.has("math operation") && nearlySame(ours.value, theirs.value)))
                && (theirs.status == null || ours.status == theirs.status);
        Reading ofRaw = sameRaw ? null : Reading.ofRaw(shape, ours.raw, theirs.raw);
        Reading ofValue = sameValue ? null : Reading.ofValue(shape, ours, theirs);
        if ((!sameRaw && ofRaw == null) || (!sameValue && ofValue == null)) {
            tally.differs("value " + name + " of " + shape + ": Kiruna has " + ours + ", Yamcs " + theirs);
        }
        tally.count(ofRaw);
        tally.count(ofValue);
        if (sameValue) {
            tally.count("values that agree");
            tally.count("value", shape.features);
            if (theirs.status != null && theirs.status != ValueStatus.OK) {
                tally.count("flag: " + theirs.status);
            }
        }
    }

    /** A function's result near 0 has no relative precision. */
    private static boolean nearlySame(Object ours, Object theirs) {
        return ours instanceof Double one
                && theirs instanceof Number other
                && Math.abs(one - other.doubleValue()) < 1e-15;
    }

    /** A real may differ by the rounding of its last operations, or of the 32 bits in which Yamcs holds it. */
    static boolean same(Object ours, Object theirs) {
        if (ours instanceof Number number && theirs instanceof BigInteger whole) {
            return number instanceof Double real
                    ? real == whole.doubleValue()
                    : number.toString().equals(whole.toString());
        }
        if (ours instanceof Number number && theirs instanceof Float real) {
            return Float.compare(number.floatValue(), real) == 0
                    || Math.abs(number.floatValue() - real) <= Math.ulp(real);
        }
        if (ours instanceof Number number && theirs instanceof Double real) {
            return Double.compare(number.doubleValue(), real) == 0
                    || Math.abs(number.doubleValue() - real) <= 1e-12 * Math.abs(real);
        }
        if (ours instanceof Timestamp time && theirs instanceof Instant instant) {
            return time.toInstant().equals(instant);
        }
        if (ours instanceof byte[] bytes && theirs instanceof byte[] others) {
            return Arrays.equals(bytes, others);
        }
        return ours != null && ours.equals(theirs);
    }

    private static String show(Object value) {
        return value instanceof byte[] bytes
                ? "0x" + HexFormat.of().formatHex(bytes)
                : value instanceof String ? "'" + value + "'" : String.valueOf(value);
    }
}
