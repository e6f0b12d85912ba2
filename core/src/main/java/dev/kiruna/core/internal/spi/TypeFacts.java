package dev.kiruna.core.internal.spi;

import dev.kiruna.core.Database;
import dev.kiruna.core.PacketType;
import dev.kiruna.core.Parameter;
import dev.kiruna.core.internal.identify.PlannedType;
import dev.kiruna.core.internal.model.Curve;
import dev.kiruna.core.internal.model.Encoding;
import dev.kiruna.core.internal.model.Framing;
import dev.kiruna.core.internal.model.Item;
import dev.kiruna.core.internal.plan.HeaderFields;
import dev.kiruna.core.internal.plan.Leaf;
import dev.kiruna.core.internal.plan.Plan;
import dev.kiruna.core.internal.plan.Slot;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** What tables and framers ask about a packet type, once for each type. */
public final class TypeFacts {
    private TypeFacts() {}

    /** The one database that defines it. */
    public static Database database(PacketType type) {
        return PlannedType.of(type).database;
    }

    public static List<String> aliases(PacketType type) {
        return plan(type).definition().info().aliases();
    }

    /** The framings of its database that apply to its kind. */
    public static List<Framing> framings(PacketType type) {
        return plan(type).header.framings;
    }

    /** Whether its own fields start with the primary header of a space packet. */
    public static boolean isSpacePacket(PacketType type) {
        return plan(type).header.isSpacePacket;
    }

    /** Whether its packets can come with that header, whatever its fields are. */
    public static boolean mayBeSpacePacket(PacketType type) {
        return Framing.anySpacePacket(framings(type));
    }

    /** The parameter at the place of the APID, whatever the database calls it. */
    public static Optional<Parameter> apid(PacketType type) {
        return at(type, HeaderFields.Role.APID);
    }

    /** The same for the sequence count. */
    public static Optional<Parameter> sequenceCount(PacketType type) {
        return at(type, HeaderFields.Role.SEQUENCE_COUNT);
    }

    /** Whether the parameter is the sequence count, or a word or group that has some of its bits. */
    public static boolean holdsCount(PacketType type, Parameter parameter) {
        HeaderFields.Role count = HeaderFields.Role.SEQUENCE_COUNT;
        return plan(type)
                .body
                .all()
                .filter(node -> parameter.equals(node.parameter()))
                .anyMatch(node -> node.bitOffset() >= 0
                        && node.bitOffset() < count.bitOffset + count.bits
                        && node.bitOffset() + node.bitLength() > count.bitOffset);
    }

    private static Optional<Parameter> at(PacketType type, HeaderFields.Role role) {
        Leaf leaf = mayBeSpacePacket(type) ? plan(type).header.field(role) : null;
        return leaf == null ? Optional.empty() : Optional.of(leaf.slot);
    }

    /** The parameter that dates its packets. */
    public static Optional<Parameter> time(PacketType type) {
        return Optional.ofNullable(plan(type).timeParameter());
    }

    /**
     * The parameters whose raw or engineering values are all IEEE 754 numbers of at most 32 bits, which a {@code float}
     * holds exactly.
     */
    public static Set<Parameter> singlePrecision(PacketType type, boolean ofRaw) {
        Set<Parameter> single = new HashSet<>();
        Set<Parameter> other = new HashSet<>();
        for (Leaf leaf : plan(type).leaves) {
            boolean fits = leaf.item instanceof Item.Field field
                    && field.encoding() instanceof Encoding.Real real
                    && real.format() == Encoding.RealFormat.IEEE_754
                    && real.bits() <= Float.SIZE
                    && (ofRaw || field.meaning().curve().equals(Curve.IDENTITY));
            (fits ? single : other).add(leaf.slot);
        }
        single.removeAll(other);
        return single;
    }

    /** Whether a parameter's bits are numbered from the low end of each byte. */
    public static boolean isLsbFirst(Parameter parameter) {
        return ((Slot) parameter)
                .leaves().stream()
                        .allMatch(leaf -> leaf.item instanceof Item.Field stored
                                && stored.encoding().order().lsbFirst());
    }

    /** The groups and arrays that hold a parameter, from the innermost out to the packet's own. */
    public static List<Parameter> around(Parameter parameter) {
        List<Parameter> around = new ArrayList<>();
        for (Slot slot = ((Slot) parameter).parent(); slot != null; slot = slot.parent()) {
            around.add(slot);
        }
        return around;
    }

    private static Plan plan(PacketType type) {
        return PlannedType.of(type).plan;
    }
}
