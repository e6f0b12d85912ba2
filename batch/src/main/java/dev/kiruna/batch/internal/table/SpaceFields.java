package dev.kiruna.batch.internal.table;

import dev.kiruna.core.PacketType;
import dev.kiruna.core.Parameter;
import dev.kiruna.core.internal.model.Framing;
import dev.kiruna.core.internal.model.Item;
import dev.kiruna.core.internal.plan.Plan;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the parameters that stand for fields of a space packet's primary header, whatever a database calls them. */
public final class SpaceFields {
    private SpaceFields() {}

    /** Whether packets of this type can come with that header. */
    public static boolean mayApply(PacketType type) {
        return type.kind() != PacketType.Kind.STRUCTURE
                && Framing.anySpacePacket(((Plan) type).schema().framings());
    }

    public static Optional<Parameter> apid(PacketType type) {
        return at(type, 5, 11);
    }

    public static Optional<Parameter> sequenceCount(PacketType type) {
        return at(type, 18, 14);
    }

    /** Whether the parameter is the sequence count, or a word or group that has some of its bits. */
    public static boolean holdsCount(PacketType type, Parameter parameter) {
        return Layout.outlines(((Plan) type).outline())
                .filter(outline -> parameter.equals(outline.parameter()))
                .anyMatch(outline -> outline.bitOffset() >= 0
                        && outline.bitOffset() < 32
                        && outline.bitOffset() + outline.bitLength() > 18);
    }

    private static Optional<Parameter> at(PacketType type, int bitOffset, int bitLength) {
        return !mayApply(type)
                ? Optional.empty()
                : Layout.outlines(((Plan) type).outline())
                        .filter(outline -> outline.item() instanceof Item.Field)
                        .filter(outline -> outline.bitOffset() == bitOffset && outline.bitLength() == bitLength)
                        .flatMap(outline -> Stream.ofNullable(outline.parameter()))
                        .findFirst();
    }
}
