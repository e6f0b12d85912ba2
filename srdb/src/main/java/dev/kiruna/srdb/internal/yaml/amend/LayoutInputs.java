package dev.kiruna.srdb.internal.yaml.amend;

import dev.kiruna.core.internal.expr.Expr;
import dev.kiruna.core.internal.model.Definition;
import dev.kiruna.core.internal.model.Encoding;
import dev.kiruna.core.internal.model.Extent;
import dev.kiruna.core.internal.model.Info;
import dev.kiruna.core.internal.model.Item;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * The parameters whose engineering values or labels decide a packet's identity, counts, sizes, positions or branches.
 * They are known by their last names, so a namesake in another group counts too.
 */
final class LayoutInputs {
    private final Set<String> byMeaning = new HashSet<>();
    private final Set<String> used = new HashSet<>();

    /** {@code items} has all the items of the definition's layout, at any depth. */
    LayoutInputs(Definition definition, List<Item> items) {
        definition.conditions().forEach(when -> read(when, false));
        definition.allMatches().forEach((path, values) -> {
            if (!values.labels().isEmpty()) {
                byMeaning.add(path);
                byMeaning.add(path.substring(path.lastIndexOf('.') + 1));
            }
        });
        List<Item.Derived> derived = new ArrayList<>();
        for (Item item : items) {
            if (item instanceof Item.Derived one) {
                derived.add(one);
            } else {
                read(item);
            }
        }
        boolean more = true;
        while (more) {
            more = derived.removeIf(one -> {
                boolean needed = isAmong(one.info(), used);
                if (needed) {
                    read(one.expr(), false);
                }
                return needed;
            });
        }
    }

    boolean dependsOnTheMeaningOf(Info parameter) {
        return isAmong(parameter, byMeaning);
    }

    private static boolean isAmong(Info parameter, Set<String> names) {
        return names.contains(parameter.name()) || parameter.aliases().stream().anyMatch(names::contains);
    }

    private void read(Item item) {
        if (item instanceof Item.Array array && array.count() instanceof Extent.Given count) {
            read(count.expr(), false);
        } else if (item instanceof Item.Field field
                && field.encoding() instanceof Encoding.Octets octets
                && octets.bits() instanceof Extent.Given size) {
            read(size.expr(), false);
        } else if (item instanceof Item.Seek seek) {
            read(seek.bits(), false);
        } else if (item instanceof Item.When when) {
            read(when.condition(), false);
        } else if (item instanceof Item.Choice choice) {
            read(
                    choice.key(),
                    choice.cases().stream()
                            .anyMatch(one -> !one.values().labels().isEmpty()));
        }
    }

    private void read(Expr expr, boolean meaning) {
        String name = expr instanceof Expr.Name plain
                ? plain.name()
                : expr instanceof Expr.Member member ? member.name() : null;
        if (name != null) {
            used.add(name);
            if (meaning) {
                byMeaning.add(name);
            }
        }
        if (expr instanceof Expr.Member member) {
            read(member.of(), false);
        } else if (expr instanceof Expr.Index index) {
            read(index.of(), meaning);
            read(index.index(), false);
        } else if (expr instanceof Expr.Unary unary) {
            read(unary.operand(), false);
        } else if (expr instanceof Expr.Binary binary) {
            read(binary.left(), isLabel(binary.right()));
            read(binary.right(), isLabel(binary.left()));
        } else if (expr instanceof Expr.Conditional choice) {
            List.of(choice.condition(), choice.then(), choice.otherwise()).forEach(part -> read(part, false));
        } else if (expr instanceof Expr.Call call) {
            call.arguments().forEach(argument -> read(argument, call.function().equals("eng")));
        } else if (expr instanceof Expr.Values values) {
            values.values().forEach(value -> read(value, false));
        }
    }

    private static boolean isLabel(Expr expr) {
        return expr instanceof Expr.Text
                || (expr instanceof Expr.Values values
                        && values.values().stream().anyMatch(LayoutInputs::isLabel));
    }
}
