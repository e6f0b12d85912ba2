package dev.kiruna.core.internal.spi;

import dev.kiruna.core.Database;
import dev.kiruna.core.Parameter;
import dev.kiruna.core.internal.identify.PlanSet;
import dev.kiruna.core.internal.model.Content;
import dev.kiruna.core.internal.plan.Leaf;
import dev.kiruna.core.internal.plan.OctetsLeaf;
import dev.kiruna.core.internal.plan.Slot;
import dev.kiruna.core.internal.read.InnerPackets;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The blocks of bytes that hold a command, or a piece of a memory image. */
public final class BlockContents {
    private BlockContents() {}

    /**
     * The fields beside a load.
     *
     * @param step counts the addresses that it covers; null where each byte has one
     */
    public record LoadFields(Parameter address, @Nullable Parameter step) {}

    /** Whether the parameter is a command whose values are shown. */
    public static boolean isShownCommand(Parameter parameter) {
        return InnerPackets.isShown((Slot) parameter);
    }

    /** Gives a command's bytes as JSON shows them. For one thread. */
    public static Function<byte[], Map<String, @Nullable Object>> commandReader(Database database) {
        return new InnerPackets(PlanSet.of(database))::describe;
    }

    /** Null unless the parameter is a load. */
    public static @Nullable LoadFields loadFields(Parameter parameter) {
        Slot slot = (Slot) parameter;
        Leaf sole = slot.leaves().size() == 1 ? slot.leaves().get(0) : null;
        if (sole instanceof OctetsLeaf leaf && leaf.encoding.content() instanceof Content.Load load) {
            Slot address = slot.neighbour(load.address());
            return address == null
                    ? null
                    : new LoadFields(address, load.step().isEmpty() ? null : slot.neighbour(load.step()));
        }
        return null;
    }
}
