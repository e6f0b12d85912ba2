package dev.kiruna.srdb.internal.yaml.read;

import dev.kiruna.core.internal.expr.Expr;
import dev.kiruna.core.internal.expr.Operator;
import dev.kiruna.core.internal.model.Item;
import dev.kiruna.core.internal.model.Meaning;
import dev.kiruna.srdb.internal.yaml.tree.YamlValue;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Gives the {@code valid_when} of a list of fields to each value within it, ahead of the value's own. */
final class SharedValidity {
    private static final int MAX_DEPTH = 256;

    private final YamlValue written;
    private final Expr condition;

    /** A structure may be used many times over, and is copied once. */
    private final Map<Item.Block, Item.Block> copies = new IdentityHashMap<>();

    private int depth;

    SharedValidity(YamlValue written) {
        this.written = written;
        condition = written.expr();
    }

    Item applyTo(Item item) {
        if (item instanceof Item.Named named) {
            return named(named);
        } else if (item instanceof Item.Block block) {
            return block(block);
        } else if (item instanceof Item.When when) {
            return new Item.When(when.condition(), block(when.then()), block(when.otherwise()), when.origin());
        } else if (item instanceof Item.Choice choice) {
            List<Item.Case> cases = new ArrayList<>();
            for (Item.Case one : choice.cases()) {
                cases.add(new Item.Case(one.values(), block(one.block())));
            }
            Item.Block otherwise = choice.otherwise();
            return new Item.Choice(choice.key(), cases, otherwise == null ? null : block(otherwise), choice.origin());
        }
        return item;
    }

    private Item.Named named(Item.Named item) {
        if (item instanceof Item.Field field) {
            return new Item.Field(field.info(), field.encoding(), meaning(item), field.fill(), field.fault());
        } else if (item instanceof Item.Derived derived) {
            return new Item.Derived(derived.info(), derived.expr(), derived.unsigned(), meaning(item));
        } else if (item instanceof Item.DerivedTime time) {
            return new Item.DerivedTime(time.info(), time.counts(), time.clock(), and(time.validWhen()));
        } else if (item instanceof Item.Array array) {
            return new Item.Array(named(array.element()), array.count(), array.strideBits());
        }
        return new Item.Group(item.info(), block(((Item.Group) item).block()));
    }

    private Item.Block block(Item.Block block) {
        Item.Block copy = copies.get(block);
        if (copy == null) {
            if (++depth > MAX_DEPTH) {
                throw written.fatal("the fields under this condition are nested more than " + MAX_DEPTH + " deep");
            }
            List<Item> items = new ArrayList<>(block.items().size());
            for (Item item : block.items()) {
                items.add(applyTo(item));
            }
            depth--;
            copy = new Item.Block(block.structure(), items);
            copies.put(block, copy);
        }
        return copy;
    }

    private Meaning meaning(Item.Named item) {
        Meaning own = item.meaning();
        return own.withValidity(own.notAvailable(), and(own.validWhen()));
    }

    private Expr and(@Nullable Expr own) {
        return own == null ? condition : new Expr.Binary(Operator.AND, condition, own);
    }
}
