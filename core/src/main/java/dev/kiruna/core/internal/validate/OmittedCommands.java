package dev.kiruna.core.internal.validate;

import dev.kiruna.core.PacketType.Kind;
import dev.kiruna.core.internal.compile.Compilation;
import dev.kiruna.core.internal.identify.PlanSet;
import dev.kiruna.core.internal.identify.PlannedType;
import dev.kiruna.core.internal.identify.Selector;
import dev.kiruna.core.internal.model.Caveats.Omission;
import dev.kiruna.core.internal.model.Commanding;
import dev.kiruna.core.internal.model.Curve;
import dev.kiruna.core.internal.model.Definition;
import dev.kiruna.core.internal.model.Fill;
import dev.kiruna.core.internal.model.Item;
import dev.kiruna.core.internal.model.Meaning;
import dev.kiruna.core.internal.model.Schema;
import dev.kiruna.core.internal.model.ValueSet;
import dev.kiruna.core.internal.plan.Cursor;
import dev.kiruna.core.internal.plan.Plan;
import dev.kiruna.core.internal.text.Words;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Knows the bytes of the commands that a load left out, so that they do not pass for another's. For one thread. */
final class OmittedCommands {
    /**
     * What is known of one command's bytes.
     *
     * @param part the position of its database among those that are tried in turn
     * @param specificity the number of its keys that are known
     * @param hasAllKeys whether no other key or condition would have told its bytes from a rival's
     */
    private record Sketch(Omission omission, int part, int specificity, boolean hasAllKeys, Plan plan) {
        boolean fits(byte[] bytes) {
            return new Selector(Cursor.over(bytes)).accepts(plan);
        }
    }

    private final List<Schema> schemas;
    private final List<Sketch> sketches = new ArrayList<>();
    private final List<String> unknowable = new ArrayList<>();

    OmittedCommands(PlanSet database) {
        schemas = database.schemas();
        for (int part = 0; part < schemas.size(); part++) {
            for (Omission omission : schemas.get(part).caveats().omissions()) {
                if (omission.kind() == Kind.COMMAND) {
                    add(omission, part);
                }
            }
        }
    }

    private void add(Omission omission, int part) {
        Definition remains = omission.remains();
        Plan plan = remains == null ? null : planOf(remains);
        if (remains == null || plan == null) {
            unknowable.add(omission.info().name());
            return;
        }
        int keys = plan.identity.specificity;
        boolean all = keys == remains.allMatches().size()
                && remains.lineage().stream().allMatch(level -> level.when() == null);
        sketches.add(new Sketch(omission, part, keys, all, plan));
    }

    /** The longest run of first fields that compiles; null where that holds no key and no constant. */
    private static @Nullable Plan planOf(Definition remains) {
        List<Item> items = new ArrayList<>();
        boolean whole = addLeading(remains.layout(), items);
        for (int count = items.size(); count > 0; count = count > 64 ? count / 2 : count - 1) {
            List<Item> first = items.subList(0, count);
            Set<String> names = first.stream()
                    .filter(Item.Field.class::isInstance)
                    .map(item -> ((Item.Field) item).info().name())
                    .collect(Collectors.toSet());
            Map<String, ValueSet> keys = new LinkedHashMap<>(remains.allMatches());
            keys.keySet().retainAll(names);
            if (keys.isEmpty() && first.stream().noneMatch(OmittedCommands::isConstant)) {
                return null;
            }
            int length = whole && count == items.size() ? remains.statedLength() : Definition.OPEN;
            Definition sketch = new Definition(
                    remains.info(), Kind.COMMAND, false, null, first, keys, null, length, "", Commanding.NONE);
            Plan plan = new Compilation(Schema.of(remains.name(), List.of(sketch), List.of())).compile(sketch, 0);
            if (plan != null) {
                return plan;
            }
        }
        return null;
    }

    private static boolean isConstant(Item item) {
        return item instanceof Item.Field field && field.fill() instanceof Fill.Constant;
    }

    /** Adds the fields that follow one another, with only their labels and constants; true if that is all of them. */
    private static boolean addLeading(Item item, List<Item> items) {
        if (item instanceof Item.Block block) {
            for (Item inner : block.items()) {
                if (!addLeading(inner, items)) {
                    return false;
                }
            }
        } else if (item instanceof Item.Field field) {
            Curve curve = field.meaning().curve();
            Meaning meaning = curve.unnamed() instanceof Curve.Labels ? Meaning.of(curve, "") : Meaning.PLAIN;
            items.add(new Item.Field(
                    field.info(), field.encoding(), meaning, isConstant(field) ? field.fill() : Fill.REQUIRED, null));
        } else if (item instanceof Item.Spare || item instanceof Item.Align) {
            items.add(item);
        } else {
            return item instanceof Item.Derived || item instanceof Item.DerivedTime;
        }
        return true;
    }

    /** The commands that these bytes may be, and that the definition found for them would not have beaten. */
    List<Omission> claiming(byte[] bytes, @Nullable PlannedType found) {
        List<Omission> claims = new ArrayList<>();
        for (Sketch sketch : sketches) {
            if ((found == null ? sketch.hasAllKeys() : !beats(found, sketch)) && sketch.fits(bytes)) {
                claims.add(sketch.omission());
            }
        }
        return claims;
    }

    @SuppressWarnings("ReferenceEquality") // Two databases may be equal.
    private boolean beats(PlannedType found, Sketch sketch) {
        Schema own = found.database.schemas().get(0);
        int part = 0;
        while (part < schemas.size() && schemas.get(part) != own) {
            part++;
        }
        if (part != sketch.part()) {
            return part < sketch.part() || !sketch.hasAllKeys();
        }
        return found.plan.identity.specificity > sketch.specificity();
    }

    /** What a verdict must assume of the commands whose keys are not all known. */
    void assume(byte[] bytes, Findings findings) {
        List<String> names = new ArrayList<>(unknowable);
        for (Sketch sketch : sketches) {
            if (!sketch.hasAllKeys() && sketch.fits(bytes)) {
                names.add(sketch.omission().info().name());
            }
        }
        if (!names.isEmpty()) {
            findings.assume("The bytes are not meant as a command that was left out of the database: "
                    + Words.list(names) + ".");
        }
    }
}
