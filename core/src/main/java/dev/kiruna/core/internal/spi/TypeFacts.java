package dev.kiruna.core.internal.spi;

import dev.kiruna.core.Database;
import dev.kiruna.core.PacketType;
import dev.kiruna.core.PacketView;
import dev.kiruna.core.Parameter;
import dev.kiruna.core.ValueStatus;
import dev.kiruna.core.internal.identify.PlannedType;
import dev.kiruna.core.internal.model.Curve;
import dev.kiruna.core.internal.model.Definition;
import dev.kiruna.core.internal.model.Encoding;
import dev.kiruna.core.internal.model.Fill;
import dev.kiruna.core.internal.model.Framing;
import dev.kiruna.core.internal.model.Item;
import dev.kiruna.core.internal.model.ValueSet;
import dev.kiruna.core.internal.plan.Cursor;
import dev.kiruna.core.internal.plan.HeaderFields;
import dev.kiruna.core.internal.plan.Leaf;
import dev.kiruna.core.internal.plan.NumberLeaf;
import dev.kiruna.core.internal.plan.Plan;
import dev.kiruna.core.internal.plan.Slot;
import dev.kiruna.core.internal.plan.TimeLeaf;
import dev.kiruna.core.internal.read.View;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** What tables, reports and framers ask about a packet type, once for each type. */
public final class TypeFacts {
    /** The byte of a packet that holds the PUS service; the subservice follows it. */
    public static final int SERVICE_BYTE = HeaderFields.Role.SERVICE.bitOffset / 8;

    private TypeFacts() {}

    /** The one database that defines it. */
    public static Database database(PacketType type) {
        return PlannedType.of(type).database;
    }

    /** The type as its database wrote it. */
    public static Definition definition(PacketType type) {
        return plan(type).definition();
    }

    /** Its single values, where each branch and array counts once. */
    public static int fieldCount(PacketType type) {
        return plan(type).leaves.size();
    }

    public static boolean hasLimits(PacketType type) {
        return plan(type).leaves.stream()
                .anyMatch(leaf -> !leaf.meaning.limits().isEmpty());
    }

    /** Whether it is telemetry with fields at the places of the PUS service and subservice. */
    public static boolean hasServiceFields(PacketType type) {
        HeaderFields header = plan(type).header;
        return type.kind() == PacketType.Kind.TELEMETRY
                && header.field(HeaderFields.Role.SERVICE) != null
                && header.field(HeaderFields.Role.SUBSERVICE) != null;
    }

    /** Whether both of those identify it. */
    public static boolean isKnownByService(PacketType type) {
        return hasServiceFields(type) && !serviceKeys(type).isEmpty();
    }

    /** Whether a parameter is stored at a fixed place that starts before this bit. */
    public static boolean startsBefore(Parameter parameter, int bitOffset) {
        Leaf leaf = ((Slot) parameter).fixed();
        return leaf != null && leaf.isStored() && leaf.bitOffset() < bitOffset;
    }

    public static boolean isFixedChecksum(Parameter parameter) {
        Leaf leaf = ((Slot) parameter).fixed();
        return leaf != null && leaf.fill() instanceof Fill.Checksum;
    }

    public static List<String> aliases(PacketType type) {
        return definition(type).info().aliases();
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
            if (fits || leaf.slot.leaves().size() > 1) {
                (fits ? single : other).add(leaf.slot);
            }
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

    /** Whether it is a time that goes through a clock correlation, or holds one. */
    public static boolean isCorrelated(Parameter parameter) {
        return ((Slot) parameter)
                        .leaves().stream().anyMatch(leaf -> leaf instanceof TimeLeaf time && time.isCorrelated())
                || parameter.children().stream().anyMatch(TypeFacts::isCorrelated);
    }

    /** The status of the time that dates a decoded packet; absent where its type names none. */
    public static ValueStatus timeStatus(PacketView packet) {
        View view = (View) packet;
        Slot slot = view.type().plan.timeParameter();
        return slot != null && view.cursor().leaf(slot) instanceof TimeLeaf time
                ? time.read(view.cursor())
                : ValueStatus.ABSENT;
    }

    /** The APIDs that its keys allow; all of them where it has no key there. */
    public static BitSet apids(PacketType type) {
        return plan(type).identity.apids();
    }

    /** The values by which the PUS service and subservice identify it, in that order; empty unless both do. */
    public static List<ValueSet> serviceKeys(PacketType type) {
        Plan plan = plan(type);
        List<ValueSet> keys = new ArrayList<>();
        for (HeaderFields.Role role : List.of(HeaderFields.Role.SERVICE, HeaderFields.Role.SUBSERVICE)) {
            NumberLeaf field = plan.header.field(role);
            plan.definition().allMatches().entrySet().stream()
                    .filter(key -> field != null && plan.root.find(key.getKey()) == field.slot)
                    .findFirst()
                    .ifPresent(key ->
                            keys.add(new ValueSet(Objects.requireNonNull(field).rawValues(key.getValue()), List.of())));
        }
        return keys.size() == 2 ? keys : List.of();
    }

    /** The engineering value of a raw number; NaN where its curve gives none, or depends on other values. */
    public static double calibrated(Parameter parameter, double raw) {
        List<Leaf> leaves = ((Slot) parameter).leaves();
        return leaves.size() == 1
                        && leaves.get(0) instanceof NumberLeaf leaf
                        && leaf.calibration().standsAlone()
                ? leaf.calibration().apply(new Cursor(), (long) raw, raw)
                : Double.NaN;
    }

    /** Whether it has a time after which it is stale. */
    public static boolean canBecomeStale(PacketType type) {
        return definition(type).statedStaleAfter() != null;
    }
}
