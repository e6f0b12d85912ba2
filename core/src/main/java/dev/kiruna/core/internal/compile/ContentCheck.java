package dev.kiruna.core.internal.compile;

import dev.kiruna.core.internal.model.Content;
import dev.kiruna.core.internal.model.Encoding;
import dev.kiruna.core.internal.plan.Slot;
import java.util.List;

/** Checks the names by which a block of bytes finds its release time or its address. */
final class ContentCheck {
    private ContentCheck() {}

    static void run(Slot slot, Encoding.Octets encoding) {
        if (encoding.content() instanceof Content.Load load) {
            for (String name : load.step().isEmpty() ? List.of(load.address()) : List.of(load.address(), load.step())) {
                Slot field = slot.neighbour(name);
                if (field == null
                        || field == slot
                        || field.shape != Slot.Shape.LEAF
                        || field.parent() != slot.parent()) {
                    throw new IllegalArgumentException("the load " + slot + " has no field " + name + " beside it");
                }
            }
        } else if (encoding.content() instanceof Content.Command command
                && !List.of("", Content.Command.NOW, Content.Command.UNKNOWN).contains(command.release())) {
            Slot time = slot.neighbour(command.release());
            if (time == null || time.shape != Slot.Shape.LEAF || !isAround(time, slot)) {
                throw new IllegalArgumentException("the release of " + slot + " is " + command.release()
                        + "; expected now, unknown, or the name of a time or delay beside or around it");
            }
        }
    }

    /** Whether the parameter has one value for each of the other's. */
    private static boolean isAround(Slot outer, Slot inner) {
        Slot parent = inner.parent();
        return outer.scope() == inner.scope() || (parent != null && isAround(outer, parent));
    }
}
