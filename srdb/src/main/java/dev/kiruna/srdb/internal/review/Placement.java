package dev.kiruna.srdb.internal.review;

import dev.kiruna.core.PacketType;
import dev.kiruna.core.internal.identify.PlannedType;
import dev.kiruna.core.internal.model.Item;
import dev.kiruna.core.internal.model.Meaning;
import dev.kiruna.core.internal.plan.Outline;
import dev.kiruna.core.internal.plan.Plan;
import dev.kiruna.srdb.internal.yaml.write.YamlKeys;
import java.util.ArrayList;
import java.util.List;

/**
 * A parameter where it stands in a packet. In an array, that is the first element.
 *
 * @param path its name after those of the groups around it
 * @param item the parameter, with the arrays that repeat it
 * @param bitOffset from the packet's start, or -1 where it varies
 * @param bitLength of all its elements, or -1 where it varies
 * @param after what precedes it, back to the last parameter, which places it where the offset varies
 * @param condition when the packet holds it; empty for always
 */
public record Placement(String path, Item.Named item, int bitOffset, int bitLength, String after, String condition) {
    /** All parameters in the order of their definition, each group before its members. */
    public static List<Placement> of(Plan plan) {
        Walk walk = new Walk();
        plan.outline().forEach(outline -> walk.visit(outline, "", ""));
        return walk.found;
    }

    public static List<Placement> of(PacketType type) {
        return of(PlannedType.of(type).plan);
    }

    /** The item inside any arrays. */
    public Item.Named element() {
        return item.innermost();
    }

    /** Whether it takes no bits because it is computed from others. */
    public boolean isDerived() {
        return element() instanceof Item.Derived || element() instanceof Item.DerivedTime;
    }

    /** What its raw value stands for; plain for a group or a derived time. */
    public Meaning meaning() {
        return element().meaning();
    }

    /** A place as an ICD gives it. */
    public static String place(long bitOffset) {
        return "byte " + bitOffset / 8 + (bitOffset % 8 == 0 ? "" : " bit " + bitOffset % 8);
    }

    private static final class Walk {
        private final List<Placement> found = new ArrayList<>();
        private final YamlKeys keys = new YamlKeys();
        private String after = "the start";

        void visit(Outline outline, String prefix, String condition) {
            Item item = outline.item();
            if (item instanceof Item.Named named) {
                named(outline, named, prefix, condition);
            } else if (item instanceof Item.Spare spare) {
                after += " + " + spare.bits() + " bits";
            } else if (item instanceof Item.Align align) {
                after += " + alignment to " + align.bits()
                        + (align.beforeBits() == 0 ? "" : " before " + align.beforeBits());
            } else if (item instanceof Item.Seek seek) {
                after = (seek.from() == Item.Anchor.HERE ? after + " + " : "") + "{" + YamlKeys.line(keys.of(seek))
                        + "}";
            }
            for (int i = 0;
                    !(item instanceof Item.Named) && i < outline.children().size();
                    i++) {
                String own = branch(item, i);
                visit(
                        outline.children().get(i),
                        prefix,
                        condition.isEmpty() || own.isEmpty() ? condition + own : condition + " and " + own);
            }
        }

        private void named(Outline outline, Item.Named item, String prefix, String condition) {
            String path = prefix + item.info().name();
            Placement placement = new Placement(path, item, outline.bitOffset(), outline.bitLength(), after, condition);
            found.add(placement);
            Outline element = outline;
            while (element.item() instanceof Item.Array && !element.children().isEmpty()) {
                element = element.children().get(0);
            }
            if (!placement.isDerived()) {
                after = "the start of " + path;
                element.children().forEach(member -> visit(member, path + ".", condition));
                after = path;
            }
        }

        private static String branch(Item item, int index) {
            if (item instanceof Item.When when) {
                return index == 0 ? when.condition().toString() : "not (" + when.condition() + ")";
            } else if (item instanceof Item.Choice choice) {
                return choice.key() + " is "
                        + (index < choice.cases().size()
                                ? choice.cases().get(index).values()
                                : "any other");
            }
            return "";
        }
    }
}
