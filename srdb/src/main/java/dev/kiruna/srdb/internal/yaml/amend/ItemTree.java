package dev.kiruna.srdb.internal.yaml.amend;

import dev.kiruna.core.internal.model.Item;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;

/**
 * Finds and replaces the items that a path names. Structures share their blocks, so each block is visited once. What
 * holds no such item stays the same instance.
 */
@SuppressWarnings("ReferenceEquality") // Comparing by value would walk every shared block again.
final class ItemTree {
    private final boolean anyDepth;
    private final UnaryOperator<Item.Named> change;
    private final Map<String, Map<Item.Block, Item.Block>> done = new HashMap<>();
    private boolean found;

    /**
     * An editor for one change.
     *
     * @param anyDepth whether the path may start within a group
     * @param change is given an array's element, never the array
     */
    ItemTree(boolean anyDepth, UnaryOperator<Item.Named> change) {
        this.anyDepth = anyDepth;
        this.change = change;
    }

    /** Whether a path has named anything so far. */
    boolean found() {
        return found;
    }

    List<Item> edit(List<Item> items, String path) {
        return edit(items, path, anyDepth);
    }

    private List<Item> edit(List<Item> items, String path, boolean deep) {
        List<Item> edited = items;
        for (int i = 0; i < items.size(); i++) {
            Item item = item(items.get(i), path, deep);
            if (item != items.get(i)) {
                edited = edited == items ? new ArrayList<>(items) : edited;
                edited.set(i, item);
            }
        }
        return edited;
    }

    private Item item(Item item, String path, boolean deep) {
        if (item instanceof Item.Named named) {
            return named(named, path, deep);
        } else if (item instanceof Item.Block block) {
            return block(block, path, deep);
        } else if (item instanceof Item.When when) {
            Item.Block then = block(when.then(), path, deep);
            Item.Block otherwise = block(when.otherwise(), path, deep);
            return then == when.then() && otherwise == when.otherwise()
                    ? when
                    : new Item.When(when.condition(), then, otherwise, when.origin());
        } else if (item instanceof Item.Choice choice) {
            Item.Block otherwise = choice.otherwise() == null ? null : block(choice.otherwise(), path, deep);
            boolean same = otherwise == choice.otherwise();
            List<Item.Case> cases = new ArrayList<>();
            for (Item.Case one : choice.cases()) {
                Item.Block block = block(one.block(), path, deep);
                same &= block == one.block();
                cases.add(new Item.Case(one.values(), block));
            }
            return same ? choice : new Item.Choice(choice.key(), cases, otherwise, choice.origin());
        }
        return item;
    }

    private Item.Named named(Item.Named item, String path, boolean deep) {
        if (item instanceof Item.Array array) {
            Item.Named element = named(array.element(), path, deep);
            return element == array.element() ? array : new Item.Array(element, array.count(), array.strideBits());
        }
        String name = item.info().name();
        if (name.equals(path) || item.info().aliases().contains(path)) {
            found = true;
            return change.apply(item);
        }
        if (!(item instanceof Item.Group group)) {
            return item;
        }
        Item.Block block = group.block();
        if (path.startsWith(name + ".")) {
            block = block(block, path.substring(name.length() + 1), false);
        }
        block = deep ? block(block, path, true) : block;
        return block == group.block() ? group : new Item.Group(group.info(), block);
    }

    private Item.Block block(Item.Block block, String path, boolean deep) {
        Map<Item.Block, Item.Block> known = done.computeIfAbsent(path, key -> new IdentityHashMap<>());
        Item.Block edited = known.get(block);
        if (edited == null) {
            List<Item> items = edit(block.items(), path, deep);
            edited = items == block.items() ? block : new Item.Block(block.structure(), items);
            known.put(block, edited);
        }
        return edited;
    }

    /** These items and all within them, each instance once. */
    static List<Item> all(List<Item> items) {
        List<Item> all = new ArrayList<>();
        Set<Item> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        Deque<Item> left = new ArrayDeque<>(items);
        while (!left.isEmpty()) {
            Item item = left.poll();
            if (seen.add(item)) {
                all.add(item);
                left.addAll(item.children());
            }
        }
        return all;
    }
}
