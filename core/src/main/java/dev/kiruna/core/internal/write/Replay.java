package dev.kiruna.core.internal.write;

import dev.kiruna.core.Packet;
import dev.kiruna.core.PacketType;
import dev.kiruna.core.PacketView;
import dev.kiruna.core.internal.bits.Bits;
import dev.kiruna.core.internal.bits.FieldImage;
import dev.kiruna.core.internal.bits.Memory;
import dev.kiruna.core.internal.calibrate.ValueEncoder;
import dev.kiruna.core.internal.eval.Expectations;
import dev.kiruna.core.internal.identify.PlanSet;
import dev.kiruna.core.internal.identify.PlannedType;
import dev.kiruna.core.internal.plan.Cursor;
import dev.kiruna.core.internal.plan.ElementScope;
import dev.kiruna.core.internal.plan.HeaderFields;
import dev.kiruna.core.internal.plan.Leaf;
import dev.kiruna.core.internal.plan.NoValue;
import dev.kiruna.core.internal.plan.NumberLeaf;
import dev.kiruna.core.internal.plan.OctetsLeaf;
import dev.kiruna.core.internal.plan.Plan;
import dev.kiruna.core.internal.plan.Slot;
import dev.kiruna.core.internal.plan.TimeLeaf;
import dev.kiruna.core.internal.read.View;
import dev.kiruna.core.internal.state.ValueStore;
import dev.kiruna.core.internal.text.GivenValues;
import dev.kiruna.core.internal.validate.Framings;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Rebuilds a decoded packet to the byte, from its raw values and its <em>residue</em>: what those do not carry. The
 * residue is empty; or the packet's length followed by {@code OFFSET:HEX} for set bits that no field covers; or, where a
 * raw value does not give its bits back or the layout looks ahead, {@code =} and the whole packet in hex. Users store it, so this form is fixed.
 */
public final class Replay {
    private static final Pattern SPARSE = Pattern.compile("([0-9]{1,7}):((?:[0-9a-fA-F]{2})++)");
    private static final HexFormat HEX = HexFormat.of();

    private Replay() {}

    public static String residue(PacketView packet) {
        View view = (View) packet;
        Plan plan = view.type().plan;
        Cursor cursor = view.cursor();
        byte[] bytes = cursor.memory.copy(0, 8 * view.byteLength());
        byte[] covered = new byte[bytes.length];
        for (Leaf leaf : plan.leaves) {
            ElementScope scope = leaf.slot.scope();
            for (int element = 0; leaf.isStored() && element < cursor.size(scope); element++) {
                cursor.select(scope, element);
                if (cursor.leaf(leaf.slot) == leaf) {
                    if (!givesItsBitsBack(leaf, cursor)) {
                        return "=" + HEX.formatHex(bytes);
                    }
                    Bits.mark(covered, leaf.storedCodec(), cursor.bitOffset(leaf.slot), cursor.bitLength(leaf.slot));
                }
            }
        }
        StringBuilder sparse = new StringBuilder();
        for (int at = 0, last = -2; at < bytes.length; at++) {
            byte left = (byte) (bytes[at] & ~covered[at]);
            if (left != 0) {
                sparse.append(last == at - 1 ? "" : " " + at + ":").append(HEX.toHexDigits(left));
                last = at;
            }
        }
        LayoutSurvey survey = LayoutSurvey.of(plan, bytes);
        // Zeros at the end that no field covers can be leftover bytes, or the room before an item placed from the end.
        boolean lengthShows = plan.statedLength > 0
                || (view.leftoverBytes() == 0
                        && !plan.hidesLength
                        && survey.givesLength()
                        && !misstatesLength(plan, cursor.memory));
        String residue = sparse.isEmpty() && lengthShows ? "" : bytes.length + sparse.toString();
        boolean whole =
                (bytes.length == 0 && !lengthShows) || (survey.looksAround() && !rebuilds(view, residue, bytes));
        return whole ? "=" + HEX.formatHex(bytes) : residue;
    }

    private static boolean rebuilds(View view, String residue, byte[] bytes) {
        Packet packet = view.toPacket();
        try {
            return Arrays.equals(
                    build(
                            view.type().plan,
                            view.type().database,
                            packet.values(),
                            packet.raw(),
                            residue,
                            false,
                            cursor -> {}),
                    bytes);
        } catch (IllegalArgumentException e) {
            return false;
        }
    }

    /** Whether a length field that only the framing checks disagrees with a packet whose length can vary. */
    private static boolean misstatesLength(Plan plan, Memory memory) {
        HeaderFields header = plan.header;
        return plan.fixedBytes() < 0
                && header.openLength != null
                && Framings.violation(Objects.requireNonNull(header.framing), memory) != null;
    }

    private static boolean givesItsBitsBack(Leaf leaf, Cursor cursor) {
        if (leaf instanceof TimeLeaf
                || (leaf instanceof NumberLeaf number && number.codec != null && number.codec.isPlainInteger())) {
            return true;
        }
        Object raw = leaf instanceof OctetsLeaf ? leaf.value(cursor) : leaf.raw(cursor);
        try {
            FieldImage image = raw == null ? null : ValueEncoder.encode(leaf, cursor, raw, true);
            int bits = cursor.bitLength(leaf.slot);
            OctetsLeaf octets = leaf.octets();
            boolean sized =
                    octets == null || (octets.size() != null && !octets.size().usesLength());
            return image != null
                    && image.isAt(cursor.memory, cursor.bitOffset(leaf.slot), bits)
                    && (sized || image.bits() == bits);
        } catch (IllegalArgumentException e) {
            return false;
        }
    }

    /**
     * The bytes of maps shaped as {@link Packet#values()} and {@link Packet#raw()}, or as JSON gives those. Where values
     * were edited, lengths and checksums are computed anew.
     *
     *
     * @throws IllegalArgumentException if they make no packet, or a value disagrees with its raw value
     */
    public static byte[] encode(
            PacketType type, Map<String, @Nullable Object> values, Map<String, @Nullable Object> raw, String residue) {
        return encode(type, values, raw, residue, null, PlannedType.of(type).database);
    }

    /** The same after the packets of a store. A value that depends on a packet which is not there goes by its raw value. */
    public static byte[] encode(
            PacketType type,
            Map<String, @Nullable Object> values,
            Map<String, @Nullable Object> raw,
            String residue,
            @Nullable ValueStore latest,
            PlanSet database) {
        Plan plan = PlannedType.of(type).plan;
        Consumer<Cursor> recall = Builder.recall(PlannedType.of(type), latest);
        View view = new View(PlannedType.of(type));
        boolean whole = residue.startsWith("=");
        byte[] bytes = whole
                ? GivenValues.bytes(residue.substring(1))
                : build(plan, database, values, raw, residue, false, recall);
        boolean edited = !whole
                && (view.wrap(bytes, 0, bytes.length) != PacketView.Result.DECODED
                        || (residue.isEmpty()
                                && plan.statedLength <= 0
                                && misstatesLength(plan, view.cursor().memory)));
        if (edited) {
            bytes = build(plan, database, values, raw, residue, true, recall);
        }
        if (view.wrap(bytes, 0, bytes.length) != PacketView.Result.DECODED) {
            throw new IllegalArgumentException(view.problem());
        }
        if (latest != null) {
            latest.lendReceived(PlannedType.of(type), view.cursor());
        }
        Packet packet = view.toPacket();
        Builder.refuse(plan, plan.identity.differences(view.cursor()));
        String rawDifference =
                edited ? null : ValueComparison.difference("", packet.raw(), stored(plan, raw, false), true, database);
        if (rawDifference != null && whole) {
            throw new IllegalArgumentException(plan + ": the residue holds the whole packet, in which " + rawDifference
                    + "; remove the residue to edit it");
        }
        Map<String, @Nullable Object> compared = stored(plan, values, edited);
        compared.keySet().removeIf(name -> !whole && !raw.containsKey(name));
        compared.keySet()
                .removeIf(name -> isUnknown(packet, plan.parameter(name).name()));
        String difference = ValueComparison.difference("", packet.values(), compared, false, database);
        if (difference != null && !agreeWithoutValidity(view, compared, database)) {
            throw new IllegalArgumentException(
                    plan + ": " + difference + "; remove it from \"raw\" to use the value, or from \"values\"");
        }
        return bytes;
    }

    /** A line that was stored before its database gained validity conditions has numbers where there are now none. */
    private static boolean agreeWithoutValidity(View view, Map<String, @Nullable Object> values, PlanSet database) {
        view.cursor().waiveValidity();
        return ValueComparison.difference("", view.toPacket().values(), values, false, database) == null;
    }

    /** Whether a top-level parameter, or a value within it, depends on a packet that has not come. */
    private static boolean isUnknown(Packet packet, String name) {
        return packet.flags().entrySet().stream()
                .anyMatch(flag -> NoValue.of(flag.getValue()) == NoValue.UNKNOWN_STATE
                        && (flag.getKey().equals(name)
                                || flag.getKey().startsWith(name + ".")
                                || flag.getKey().startsWith(name + "[")));
    }

    /** The top-level values that have bits; where others were edited, without those that are computed. */
    private static Map<String, @Nullable Object> stored(
            Plan plan, Map<String, @Nullable Object> values, boolean edited) {
        Map<String, @Nullable Object> kept = new LinkedHashMap<>(values);

        kept.keySet()
                .removeIf(name -> plan.parameter(name).leaves().stream()
                        .anyMatch(leaf -> !leaf.isStored() || (edited && isComputed(leaf, plan))));
        return kept;
    }

    private static boolean isComputed(Leaf leaf, Plan plan) {
        return leaf == plan.header.openLength
                || (leaf.expectation() != null
                        && !leaf.expectation().lenient
                        && !(leaf.expectation() instanceof Expectations.Constant));
    }

    /** Before computed fields are left out, values that do not fit together give no bytes. */
    private static byte[] build(
            Plan plan,
            PlanSet database,
            Map<String, @Nullable Object> values,
            Map<String, @Nullable Object> raw,
            String residue,
            boolean edited,
            Consumer<Cursor> recall) {
        Map<Slot, ValueSource.Given> given = new LinkedHashMap<>();
        values.forEach((name, value) ->
                Arguments.spread(plan.parameter(name), raw.containsKey(name) ? null : value, false, given));
        raw.forEach((name, value) -> Arguments.spread(plan.parameter(name), value, true, given));

        given.keySet().removeIf(slot -> edited && slot.leaves().stream().anyMatch(leaf -> isComputed(leaf, plan)));
        Assembly assembly = new Assembly(
                plan,
                new FieldDefaults(plan),
                new Arguments(given, new InnerBuilder(database, true, 1)),
                false,
                background(residue));
        byte[] bytes = Builder.bytes(plan, assembly, recall);
        Cursor cursor = Cursor.over(bytes);
        List<String> problems = ReadBack.layoutProblems(plan, assembly, cursor);
        Builder.refuse(plan, edited ? problems : List.of());
        return problems.isEmpty() ? bytes : new byte[0];
    }

    private static byte[] background(String residue) {
        String[] pieces = residue.split(" ");
        if (residue.isEmpty()) {
            return new byte[0];
        }
        byte[] bytes = new byte[pieces.length > 0 && pieces[0].matches("[0-9]{1,7}") ? Integer.parseInt(pieces[0]) : 0];
        boolean sound = bytes.length > 0;
        for (int i = 1; sound && i < pieces.length; i++) {
            Matcher piece = SPARSE.matcher(pieces[i]);
            sound = piece.matches()
                    && Integer.parseInt(piece.group(1)) + piece.group(2).length() / 2 <= bytes.length;
            if (sound) {
                byte[] set = HEX.parseHex(piece.group(2));
                System.arraycopy(set, 0, bytes, Integer.parseInt(piece.group(1)), set.length);
            }
        }
        if (!sound) {
            throw new IllegalArgumentException(
                    "the residue " + GivenValues.show(residue) + " is not a length followed by OFFSET:HEX within it");
        }
        return bytes;
    }
}
