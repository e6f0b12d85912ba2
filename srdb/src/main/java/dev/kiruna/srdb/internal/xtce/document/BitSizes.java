package dev.kiruna.srdb.internal.xtce.document;

import dev.kiruna.core.internal.model.BitPositions;
import dev.kiruna.core.internal.model.Extent;
import dev.kiruna.core.internal.model.Item;
import dev.kiruna.srdb.internal.xtce.xml.XmlLiterals;
import java.util.List;

/** The bits that a part of a layout takes. */
public final class BitSizes {
    /** The result where they depend on the packet. */
    public static final long VARIES = BitPositions.VARIES;

    private BitSizes() {}

    public static long of(Item item) {
        if (item instanceof Item.Field field) {
            return field.encoding().fixedBits();
        } else if (item instanceof Item.Spare spare) {
            return spare.bits();
        } else if (item instanceof Item.Group group) {
            return of(group.block());
        } else if (item instanceof Item.Block block) {
            return of(block.items());
        } else if (item instanceof Item.Array array) {
            long count = Extent.fixed(array.count());
            long each = of(array.element());
            long bits = BitPositions.span(count, array.strideBits(), each);
            return each < 0 || bits > Integer.MAX_VALUE ? VARIES : bits;
        }
        return item instanceof Item.Derived || item instanceof Item.DerivedTime ? 0 : VARIES;
    }

    /** Up to the furthest end of any of the items. */
    public static long of(List<Item> items) {
        long at = 0;
        long end = 0;
        for (Item item : items) {
            if (item instanceof Item.Seek seek) {
                Long bits = XmlLiterals.constant(seek.bits());
                if (bits == null || seek.from() == Item.Anchor.PACKET || seek.from() == Item.Anchor.END) {
                    return VARIES;
                }
                at = BitPositions.seek(seek.from(), bits, 0, at, VARIES);
            } else {
                at = after(at, of(item));
            }
            if (at < 0) {
                return VARIES;
            }
            end = Math.max(end, at);
        }
        return end;
    }

    /** The position so many bits on. */
    public static long after(long position, long bits) {
        return position + bits > Integer.MAX_VALUE ? VARIES : BitPositions.after(position, bits);
    }
}
