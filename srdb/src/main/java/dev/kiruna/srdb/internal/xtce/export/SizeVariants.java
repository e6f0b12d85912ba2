package dev.kiruna.srdb.internal.xtce.export;

import dev.kiruna.core.internal.expr.Expr;
import dev.kiruna.core.internal.model.Encoding;
import dev.kiruna.core.internal.model.Extent;
import dev.kiruna.core.internal.model.Item;
import dev.kiruna.core.internal.model.Origin;
import dev.kiruna.core.internal.model.Range;
import dev.kiruna.core.internal.model.Table;
import dev.kiruna.core.internal.model.ValueSet;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Splits an item whose size is no linear function of one value into branches in which it is. */
final class SizeVariants {
    private SizeVariants() {}

    /** The item's outermost count or its size, where an expression gives it. */
    static @Nullable Extent extent(Item.Named item) {
        if (item instanceof Item.Field field && field.encoding() instanceof Encoding.Octets octets) {
            return octets.bits();
        }
        return item instanceof Item.Array array ? array.count() : null;
    }

    static Item.Named with(Item.Named item, Expr extent) {
        if (item instanceof Item.Array array) {
            return new Item.Array(array.element(), new Extent.Given(extent), array.strideBits());
        }
        Item.Field field = (Item.Field) item;
        Encoding.Octets octets = (Encoding.Octets) field.encoding();
        Encoding sized = new Encoding.Octets(
                new Extent.Given(extent),
                octets.charset(),
                octets.terminator(),
                octets.prefixBits(),
                octets.marked(),
                octets.content());
        return new Item.Field(field.info(), sized, field.meaning(), field.fill(), field.fault());
    }

    /** A choice on the first condition or table in the item's extent, or null if it has none. */
    static @Nullable Item split(Item.Named item, ExportedDefinition subject, ItemSymbols scope) {
        if (!(extent(item) instanceof Extent.Given given)) {
            return null;
        }
        Expr part = fork(given.expr(), subject, scope);
        if (part == null) {
            return null;
        }
        Function<Expr, Item.Block> variant =
                value -> Item.Block.of(List.of(with(item, replace(given.expr(), part, value))));
        if (part instanceof Expr.Conditional choice) {
            return new Item.When(
                    choice.condition(), variant.apply(choice.then()), variant.apply(choice.otherwise()), Origin.NONE);
        }
        Expr.Member cell = (Expr.Member) part;
        Expr.Index row = (Expr.Index) cell.of();
        Table table = Objects.requireNonNull(subject.table(row.of(), scope));
        Map<Long, List<Range>> keys = new LinkedHashMap<>();
        table.rows()
                .forEach((key, cells) -> keys.computeIfAbsent(
                                cells.get(table.columns().indexOf(cell.name())), value -> new ArrayList<>())
                        .add(Range.of(key)));
        List<Item.Case> cases = new ArrayList<>();
        keys.forEach((value, ranges) ->
                cases.add(new Item.Case(new ValueSet(ranges, List.of()), variant.apply(Expr.of(value)))));
        return new Item.Choice(row.index(), cases, null, Origin.NONE);
    }

    private static @Nullable Expr fork(Expr expr, ExportedDefinition subject, ItemSymbols scope) {
        if (expr instanceof Expr.Binary binary) {
            Expr left = fork(binary.left(), subject, scope);
            return left != null ? left : fork(binary.right(), subject, scope);
        }
        boolean cell = expr instanceof Expr.Member member
                && member.of() instanceof Expr.Index row
                && subject.table(row.of(), scope) != null;
        return cell || expr instanceof Expr.Conditional ? expr : null;
    }

    private static Expr replace(Expr expr, Expr part, Expr value) {
        if (expr.equals(part)) {
            return value;
        }
        return expr instanceof Expr.Binary binary
                ? new Expr.Binary(
                        binary.operator(), replace(binary.left(), part, value), replace(binary.right(), part, value))
                : expr;
    }
}
