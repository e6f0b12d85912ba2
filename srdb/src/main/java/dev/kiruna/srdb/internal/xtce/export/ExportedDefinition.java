package dev.kiruna.srdb.internal.xtce.export;

import dev.kiruna.core.PacketType;
import dev.kiruna.core.internal.expr.Expr;
import dev.kiruna.core.internal.expr.Operator;
import dev.kiruna.core.internal.model.Curve;
import dev.kiruna.core.internal.model.Definition;
import dev.kiruna.core.internal.model.Encoding;
import dev.kiruna.core.internal.model.Extent;
import dev.kiruna.core.internal.model.Fill;
import dev.kiruna.core.internal.model.Item;
import dev.kiruna.core.internal.model.Meaning;
import dev.kiruna.core.internal.model.Range;
import dev.kiruna.core.internal.model.Schema;
import dev.kiruna.core.internal.model.Table;
import dev.kiruna.core.internal.model.ValueSet;
import dev.kiruna.srdb.internal.xtce.document.BitSizes;
import dev.kiruna.srdb.internal.xtce.document.RangeSets;
import dev.kiruna.srdb.internal.xtce.layout.BitFields;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The definition that is being exported, and what its expressions can refer to. */
final class ExportedDefinition {
    final Definition definition;
    final ExportedSets out;
    final boolean command;
    final Item.Block layout;
    final ItemSymbols symbols;

    /** The names of a command's arguments. */
    final ExportedSets.Named arguments = new ExportedSets.Named();

    private final Schema schema;

    ExportedDefinition(
            Schema schema, Definition definition, ExportedSets out, Function<ItemSymbols.Symbol, String> namer) {
        this.schema = schema;
        this.definition = definition;
        this.out = out;
        this.command = definition.kind() == PacketType.Kind.COMMAND;
        this.layout = definition.layout();
        if (!BitFields.survivesExport(layout)) {
            throw new Inexpressible("a byte order off a byte's start, or a byte that is filled from both ends");
        }
        this.symbols = new ItemSymbols(layout, namer, symbol -> isAggregate(symbol.item));
    }

    /** Whether a group becomes an aggregate. A container says more, but cannot hold arguments or have two dimensions. */
    boolean isAggregate(Item.Named item) {
        return command || (item instanceof Item.Array array && array.element() instanceof Item.Array) || isPlain(item);
    }

    /** Whether the item's type refers to nothing else, and says all there is to say of it. */
    static boolean isPlain(Item item) {
        if (item instanceof Item.Field field) {
            return isClosed(field) && field.meaning().notAvailable().isEmpty();
        } else if (item instanceof Item.Array array) {
            return Extent.fixed(array.count()) > 0 && array.strideBits() == 0 && isPlain(array.element());
        } else if (item instanceof Item.Group group) {
            return isPlain(group.block());
        }
        return item instanceof Item.Block block
                && !block.items().isEmpty()
                && block.items().stream().allMatch(ExportedDefinition::isPlain);
    }

    static boolean isClosed(Item.Field field) {
        Meaning meaning = field.meaning();
        Curve curve = meaning.curve().unnamed();
        return meaning.validWhen() == null
                && !(curve instanceof Curve.Contexts || curve instanceof Curve.Formula)
                && meaning.limits().stream().allMatch(limits -> limits.when() == null && !limits.hasConditions())
                && BitSizes.of(field) >= 0
                && !(field.encoding() instanceof Encoding.Time time && TimeTypeWriter.joined(time) == null);
    }

    void lose(String what, Loss.Effect effect, ItemSymbols.Symbol symbol) {
        out.lose(what, effect, definition.name() + "." + symbol.path());
    }

    void lose(String what, ItemSymbols.Symbol symbol) {
        lose(what, Loss.Effect.SAME_VALUES, symbol);
    }

    void lose(String what) {
        out.lose(what, Loss.Effect.SAME_VALUES, definition.name());
    }

    /** Whether the export has left the item out, or gives it other values. */
    boolean isChanged(ItemSymbols.Symbol symbol) {
        return out.changes(definition.name() + "." + symbol.path());
    }

    /** A reference to the value of a field, from an item of the scope. */
    XmlTag instance(ItemSymbols.Symbol symbol, ItemSymbols from, boolean calibrated, String parameterTag) {
        if (command && !parameterTag.equals("ParameterInstanceRef")) {
            throw new Inexpressible("a formula over a command's arguments");
        }
        boolean sibling = symbol.scope.inAggregate && from.isWithin(symbol.scope);
        boolean argument = command && (sibling || !symbol.scope.inAggregate);
        if (command && !argument) {
            lose("Yamcs loads no document that refers to an argument's member from outside it");
        }
        return new XmlTag(argument ? "ArgumentInstanceRef" : parameterTag)
                .set(argument ? "argumentRef" : "parameterRef", sibling ? symbol.memberName() : symbol.reference())
                .set("useCalibratedValue", calibrated);
    }

    /** The table that the expression names, if it names one. */
    @Nullable
    Table table(Expr expr, ItemSymbols scope) {
        return expr instanceof Expr.Name name && !scope.has(name.name())
                ? schema.tables().stream()
                        .filter(table -> table.name().equals(name.name()))
                        .findFirst()
                        .orElse(null)
                : null;
    }

    /** The packet's bytes, from a field that holds them less a constant. */
    Expr length() {
        Expr length = lengthIfAny();
        if (length == null) {
            throw new Inexpressible("the length of a packet that has no field for it");
        }
        return length;
    }

    boolean hasLength() {
        return lengthIfAny() != null;
    }

    private @Nullable Expr lengthIfAny() {
        for (Item.Named item : ItemSymbols.named(layout)) {
            if (item instanceof Item.Field field
                    && field.fill() instanceof Fill.Computed computed
                    && !computed.lenient()) {
                Expr name = new Expr.Name(field.info().name());
                Expr length = new Expr.Special("length");
                if (computed.expr().equals(length)) {
                    return name;
                }
                if (computed.expr() instanceof Expr.Binary less
                        && less.operator() == Operator.MINUS
                        && less.left().equals(length)
                        && less.right() instanceof Expr.Int) {
                    return new Expr.Binary(Operator.PLUS, name, less.right());
                }
            }
        }
        return null;
    }

    /** The raw values in the set, whose labels are the item's. */
    static List<Range> raw(ValueSet set, Item.Named item) {
        List<Range> ranges = new ArrayList<>(set.ranges());
        for (String text : set.labels()) {
            if (!(item.meaning().curve().unnamed() instanceof Curve.Labels labels)) {
                throw new Inexpressible("a test of a label that depends on a context");
            }
            ranges.addAll(RangeSets.labelled(labels.entries(), text));
        }
        return RangeSets.union(ranges, List.of());
    }
}
