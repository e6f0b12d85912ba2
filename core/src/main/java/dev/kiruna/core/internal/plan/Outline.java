package dev.kiruna.core.internal.plan;

import dev.kiruna.core.Parameter;
import dev.kiruna.core.internal.model.Item;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An item with its place in the packet, which is -1 where it varies. The branches of a choice or optional part are its
 * children, and an array's child is its first element.
 */
public record Outline(Item item, @Nullable Parameter parameter, int bitOffset, int bitLength, List<Outline> children) {
    static Outline of(Node node) {
        List<Outline> children = node.children().stream().map(Outline::of).toList();
        return new Outline(node.item, node.parameter(), node.bitOffset, node.bitLength, children);
    }
}
