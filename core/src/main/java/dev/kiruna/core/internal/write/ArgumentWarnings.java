package dev.kiruna.core.internal.write;

import dev.kiruna.core.internal.layout.Walker;
import dev.kiruna.core.internal.model.Commanding;
import dev.kiruna.core.internal.model.Definition;
import dev.kiruna.core.internal.plan.Cursor;
import dev.kiruna.core.internal.plan.Leaf;
import dev.kiruna.core.internal.plan.Plan;
import dev.kiruna.core.internal.plan.Slot;
import dev.kiruna.core.internal.text.GivenValues;
import dev.kiruna.core.internal.text.Words;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds where a command that has been built may say something else than its author meant. */
final class ArgumentWarnings {
    private final Plan plan;
    private final Map<Slot, ValueSource.Given> given;
    private final Cursor cursor;
    private final List<String> warnings = new ArrayList<>();

    private ArgumentWarnings(Plan plan, Map<Slot, ValueSource.Given> given, byte[] bytes) {
        this.plan = plan;
        this.given = given;
        cursor = Cursor.over(bytes);
        new Walker(cursor).walk(plan, null);
    }

    static List<String> of(Plan plan, Map<Slot, ValueSource.Given> given, byte[] bytes) {
        ArgumentWarnings found = null;
        for (Definition level = plan.definition(); level != null; level = level.base()) {
            Commanding commanding = level.commanding();
            if (!commanding.together().isEmpty() || !commanding.special().isEmpty()) {
                found = found == null ? new ArgumentWarnings(plan, given, bytes) : found;
                commanding.together().forEach(found::together);
                commanding.special().forEach(found::special);
            }
        }
        return found == null ? List.of() : List.copyOf(found.warnings);
    }

    private void together(List<String> names) {
        List<String> set = new ArrayList<>();
        List<String> defaults = new ArrayList<>();
        for (String name : names) {
            Slot slot = plan.parameter(name);
            Leaf leaf = cursor.leaf(slot);
            if (given.containsKey(slot)) {
                set.add(name);
            } else if (leaf != null) {
                Object value = value(leaf);
                defaults.add(name + "=" + GivenValues.show(value == null ? leaf.raw(cursor) : value));
            }
        }
        if (!set.isEmpty() && !defaults.isEmpty()) {
            warnings.add(String.join(", ", set) + (set.size() == 1 ? " is" : " are") + " given, but what belongs with "
                    + (set.size() == 1 ? "it" : "them") + " takes its default: " + String.join(", ", defaults));
        }
    }

    private void special(Commanding.Special special) {
        Slot slot = plan.parameter(special.argument());
        Leaf leaf = cursor.leaf(slot);
        ValueSource.Given asked = given.get(slot);
        if (leaf == null || asked == null || asked.raw()) {
            return;
        }
        Object stored = leaf.raw(cursor);
        BigDecimal raw = stored == null ? null : GivenValues.number(stored);
        BigDecimal wanted = GivenValues.number(asked.value());
        if (raw == null || wanted == null || raw.longValue() != special.raw()) {
            return;
        }
        double number = wanted.doubleValue();
        if (!(value(leaf) instanceof Number sent) || Math.abs(sent.doubleValue() - number) > 4 * Math.ulp(number)) {
            warnings.add(special.argument() + " is " + Words.number(number) + ", which rounds to raw " + special.raw()
                    + "; that means \"" + special.meaning() + "\"");
        }
    }

    private @Nullable Object value(Leaf leaf) {
        return leaf.status(cursor).hasValue() ? leaf.value(cursor) : null;
    }
}
