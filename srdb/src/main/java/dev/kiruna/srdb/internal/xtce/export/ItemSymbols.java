package dev.kiruna.srdb.internal.xtce.export;

import dev.kiruna.core.internal.expr.Expr;
import dev.kiruna.core.internal.model.Item;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The named items of a packet or group, as expressions find them. */
final class ItemSymbols {
    /** A named item, and how XTCE refers to it. */
    static final class Symbol {
        final Item.Named item;
        final ItemSymbols scope;
        private final Function<Symbol, String> namer;
        private @Nullable String reference;
        private @Nullable ItemSymbols members;
        private @Nullable String memberName;

        private Symbol(Item.Named item, ItemSymbols scope, Function<Symbol, String> namer) {
            this.item = item;
            this.scope = scope;
            this.namer = namer;
        }

        /** The name of its parameter or argument; for a member of an aggregate, the path. */
        String reference() {
            if (reference == null) {
                reference = namer.apply(this);
            }
            return reference;
        }

        /** Its name as a member of an aggregate. */
        String memberName() {
            if (memberName == null) {
                memberName = scope.memberNames.reserve(item.info().name());
            }
            return memberName;
        }

        String path() {
            return scope.prefix + item.info().name();
        }

        /** The item within any arrays. */
        Item.Named element() {
            return item.innermost();
        }

        ItemSymbols members() {
            if (members == null) {
                if (!(element() instanceof Item.Group group)) {
                    throw new Inexpressible("a member of something that is no group");
                }
                boolean aggregate = scope.isAggregate.test(this) || scope.inAggregate;
                members = new ItemSymbols(
                        scope,
                        path() + ".",
                        group.block(),
                        aggregate ? member -> reference() + "/" + member.memberName() : namer,
                        aggregate,
                        scope.isAggregate);
            }
            return members;
        }
    }

    final boolean inAggregate;
    private final @Nullable ItemSymbols parent;
    private final String prefix;
    private final Function<Symbol, String> namer;
    private final Predicate<Symbol> isAggregate;
    private final Map<Item.Named, Symbol> symbols = new HashMap<>();
    private final Map<String, Symbol> byName = new HashMap<>();
    private final ExportedSets.Named memberNames = new ExportedSets.Named();
    private final Set<String> reused = new HashSet<>();

    ItemSymbols(Item.Block layout, Function<Symbol, String> namer, Predicate<Symbol> isAggregate) {
        this(null, "", layout, namer, false, isAggregate);
    }

    private ItemSymbols(
            @Nullable ItemSymbols parent,
            String prefix,
            Item.Block block,
            Function<Symbol, String> namer,
            boolean inAggregate,
            Predicate<Symbol> isAggregate) {
        this.parent = parent;
        this.prefix = prefix;
        this.namer = namer;
        this.inAggregate = inAggregate;
        this.isAggregate = isAggregate;
        for (Item.Named item : named(block)) {
            if (byName.containsKey(item.info().name()) && !symbols.containsKey(item)) {
                reused.add(item.info().name());
            }
            place(item);
        }
        leaveBranches();
    }

    /** The items of a block, those of its branches included. */
    static Stream<Item> flat(Item item) {
        if (item instanceof Item.Block block) {
            return block.items().stream().flatMap(ItemSymbols::flat);
        }
        List<? extends Item> branches = item instanceof Item.Named ? List.of() : item.children();
        return Stream.concat(Stream.of(item), branches.stream().flatMap(ItemSymbols::flat));
    }

    static List<Item.Named> named(Item item) {
        return flat(item)
                .filter(Item.Named.class::isInstance)
                .map(Item.Named.class::cast)
                .toList();
    }

    /** The item's symbol, which its name means from now on. */
    Symbol place(Item.Named item) {
        Symbol symbol = symbols.computeIfAbsent(item, key -> new Symbol(key, this, namer));
        byName.put(item.info().name(), symbol);
        item.info().aliases().forEach(alias -> byName.put(alias, symbol));
        return symbol;
    }

    /** Outside its branches, a name that they define differently stands for no one parameter. */
    void leaveBranches() {
        byName.keySet().removeAll(reused);
    }

    boolean isWithin(ItemSymbols other) {
        return equals(other) || (parent != null && parent.isWithin(other));
    }

    boolean has(String name) {
        return byName.containsKey(name) || (parent != null && parent.has(name));
    }

    /** What a name or member stands for. */
    Symbol find(Expr reference) {
        if (reference instanceof Expr.Member member) {
            return find(member.of()).members().own(member.name());
        }
        if (!(reference instanceof Expr.Name name)) {
            throw new Inexpressible(
                    reference instanceof Expr.Call
                            ? "a reference to an earlier packet"
                            : "a reference to an element of an array");
        }
        boolean here = byName.containsKey(name.name()) || reused.contains(name.name());
        return here || parent == null ? own(name.name()) : parent.find(reference);
    }

    /** The reference that a key such as {@code header.apid} stands for. */
    Expr key(String path) {
        int dot = path.lastIndexOf('.');
        return dot < 0 || has(path)
                ? new Expr.Name(path)
                : new Expr.Member(key(path.substring(0, dot)), path.substring(dot + 1));
    }

    private Symbol own(String name) {
        Symbol symbol = byName.get(name);
        if (symbol == null) {
            throw new Inexpressible(
                    "a reference to a table, the state, another packet, or a name that branches define differently");
        }
        return symbol;
    }
}
