package dev.kiruna.core.internal.read;

import dev.kiruna.core.Packet;
import dev.kiruna.core.PacketType;
import dev.kiruna.core.PacketView;
import dev.kiruna.core.internal.identify.PlanSet;
import dev.kiruna.core.internal.model.Content;
import dev.kiruna.core.internal.plan.Leaf;
import dev.kiruna.core.internal.plan.OctetsLeaf;
import dev.kiruna.core.internal.plan.Slot;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Decodes the commands that packets hold. For one thread. */
public final class InnerPackets {
    private final View view;

    public InnerPackets(PlanSet database) {
        view = new View(database, PacketType.Kind.COMMAND);
    }

    /** Whether the parameter is a command whose values are shown. */
    public static boolean isShown(Slot slot) {
        for (Leaf leaf : slot.leaves()) {
            Content.Command held = OctetsLeaf.commandIn(leaf);
            if (held == null || !held.decoded()) {
                return false;
            }
        }
        return !slot.leaves().isEmpty();
    }

    /** A command as its {@code packet}, {@code values} and any {@code flags}; or else as {@code hex} and {@code problem}. */
    public Map<String, @Nullable Object> describe(byte[] command) {
        return describe(command, 1);
    }

    private Map<String, @Nullable Object> describe(byte[] command, int depth) {
        String problem = depth > Content.Command.MAX_DEPTH
                ? Content.Command.TOO_DEEP
                : view.wrap(command, 0, command.length) != PacketView.Result.DECODED
                        ? view.problem()
                        : view.leftoverBytes() > 0 ? "bytes are left over after " + view.type() : null;
        Map<String, @Nullable Object> described = new LinkedHashMap<>();
        if (problem != null) {
            described.put("hex", HexFormat.of().formatHex(command));
            described.put("problem", problem);
            return described;
        }
        Slot root = view.type().plan.root;
        Packet packet = view.toPacket();
        described.put("packet", packet.type().name());
        described.put("values", opened(root, packet.values(), depth));
        if (!packet.flags().isEmpty()) {
            Map<String, String> flags = new LinkedHashMap<>();
            packet.flags().forEach((path, status) -> flags.put(path, status.reason()));
            described.put("flags", flags);
        }
        return described;
    }

    private @Nullable Object opened(@Nullable Slot slot, @Nullable Object value, int depth) {
        if (slot != null && value instanceof Map<?, ?> members) {
            Map<Object, @Nullable Object> copy = new LinkedHashMap<>();
            members.forEach((name, inner) -> copy.put(name, opened(slot.member(name.toString()), inner, depth)));
            return copy;
        }
        if (slot != null && value instanceof List<?> elements) {
            List<@Nullable Object> copy = new ArrayList<>();
            elements.forEach(element -> copy.add(opened(slot.element(), element, depth)));
            return copy;
        }
        return slot != null && value instanceof byte[] bytes && isShown(slot) ? describe(bytes, depth + 1) : value;
    }
}
