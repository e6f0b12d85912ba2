package dev.kiruna.srdb.internal.xtce.layout;

import dev.kiruna.core.internal.expr.Expr;
import dev.kiruna.core.internal.model.Item;
import dev.kiruna.srdb.internal.xtce.document.BitSizes;
import dev.kiruna.srdb.internal.xtce.expression.OperandReader;
import dev.kiruna.srdb.internal.xtce.xml.Xml;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The size that a container states, and the bits within it that no entry takes, which a command builds as zeros. */
final class ContainerRoom {
    private ContainerRoom() {}

    static @Nullable Xml statedSize(Xml container) {
        return container.child("BinaryEncoding", "SizeInBits");
    }

    /** Room that a base leaves could be meant for the derived entries, or to come before them. */
    static void requireFull(Xml base, Xml last, List<Item> items, OperandReader operands) {
        Xml stated = statedSize(base);
        if (stated != null && statedSize(last) == null && !operands.size(stated).equals(Expr.of(BitSizes.of(items)))) {
            throw stated.unsupported("a size of a command's base container that its own entries do not fill");
        }
    }

    static void requireZeroGaps(Xml container, List<Item> items) {
        if (!container.get("idlePattern", "0").strip().matches("(0[xXoObB])?0+") && mayHaveGaps(items)) {
            throw container.unsupported("an idlePattern other than 0 in a command that may have gaps");
        }
    }

    private static boolean mayHaveGaps(List<Item> items) {
        return BitSizes.of(items) % 8 > 0 || items.stream().anyMatch(ContainerRoom::mayBeGap);
    }

    private static boolean mayBeGap(Item item) {
        if (item instanceof Item.Array array) {
            return array.strideBits() > 0 || mayBeGap(array.element());
        }
        return item instanceof Item.Group group
                ? group.block().items().stream().anyMatch(ContainerRoom::mayBeGap)
                : !(item instanceof Item.Named);
    }
}
