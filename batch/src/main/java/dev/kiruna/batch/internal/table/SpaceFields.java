package dev.kiruna.batch.internal.table;

import dev.kiruna.core.PacketType;
import dev.kiruna.core.Parameter;
import dev.kiruna.core.internal.identify.PlannedType;
import dev.kiruna.core.internal.model.Framing;
import dev.kiruna.core.internal.plan.HeaderFields;
import java.util.Optional;

/** Finds the parameters that stand for fields of a space packet's primary header, whatever a database calls them. */
public final class SpaceFields {
    private SpaceFields() {}

    /** Whether packets of this type can come with that header. */
    public static boolean mayApply(PacketType type) {
        return Framing.anySpacePacket(PlannedType.of(type).plan.header.framings);
    }

    public static Optional<Parameter> apid(PacketType type) {
        return at(type, HeaderFields.Role.APID);
    }

    public static Optional<Parameter> sequenceCount(PacketType type) {
        return at(type, HeaderFields.Role.SEQUENCE_COUNT);
    }

    /** Whether the parameter is the sequence count, or a word or group that has some of its bits. */
    public static boolean holdsCount(PacketType type, Parameter parameter) {
        return Layout.outlines(PlannedType.of(type).plan.outline())
                .filter(outline -> parameter.equals(outline.parameter()))
                .anyMatch(outline -> outline.bitOffset() >= 0
                        && outline.bitOffset() < HeaderFields.Role.LENGTH.bitOffset
                        && outline.bitOffset() + outline.bitLength() > HeaderFields.Role.SEQUENCE_COUNT.bitOffset);
    }

    private static Optional<Parameter> at(PacketType type, HeaderFields.Role role) {
        return !mayApply(type)
                ? Optional.empty()
                : Optional.ofNullable(PlannedType.of(type).plan.header.field(role))
                        .map(leaf -> leaf.slot);
    }
}
