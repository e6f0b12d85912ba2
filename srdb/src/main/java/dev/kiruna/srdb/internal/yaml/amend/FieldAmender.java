package dev.kiruna.srdb.internal.yaml.amend;

import dev.kiruna.core.internal.expr.Expr;
import dev.kiruna.core.internal.model.Clock;
import dev.kiruna.core.internal.model.Curve;
import dev.kiruna.core.internal.model.Encoding;
import dev.kiruna.core.internal.model.Fill;
import dev.kiruna.core.internal.model.Info;
import dev.kiruna.core.internal.model.Item;
import dev.kiruna.core.internal.model.Limits;
import dev.kiruna.core.internal.model.Meaning;
import dev.kiruna.core.internal.model.Range;
import dev.kiruna.core.internal.model.ValueSet;
import dev.kiruna.core.time.TimeScale;
import dev.kiruna.srdb.internal.yaml.read.EncodingReader;
import dev.kiruna.srdb.internal.yaml.read.FieldReader;
import dev.kiruna.srdb.internal.yaml.tree.MappingKind;
import dev.kiruna.srdb.internal.yaml.tree.YamlValue;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gives a parameter the keys of an amendment, and keeps all else that it has. */
final class FieldAmender {
    private static final List<String> CURVE = List.of("curve", "labels", "scale", "offset");
    private static final List<String> FILL = List.of("default", "raw_default", "const", "value", "checksum");

    private final FieldReader fields;

    /** The amended items whose engineering values differ from before, each with the amendment that did it. */
    private final Map<Item, YamlValue> reinterpreted = new IdentityHashMap<>();

    FieldAmender(FieldReader fields) {
        this.fields = fields;
    }

    /** Refuses the keys that no amendment of a field has, and returns whether there is none. */
    static boolean check(YamlValue keys) {
        boolean sound = keys.isMapping();
        for (YamlValue.Entry entry : sound ? keys.entries() : List.<YamlValue.Entry>of()) {
            String key = entry.key().text();
            if (key.equals("name")) {
                entry.key().error("an amendment cannot rename a field; give it aliases");
            } else if (MappingKind.TYPE.keys().contains(key)
                    && !MappingKind.AMENDED_FIELD.keys().contains(key)) {
                entry.key().error(key + " would change the layout, which an amendment cannot");
            } else {
                continue;
            }
            return false;
        }
        keys.as(MappingKind.AMENDED_FIELD);
        return sound;
    }

    boolean hasReinterpreted() {
        return !reinterpreted.isEmpty();
    }

    /** The amendment that changed this item's engineering values. */
    @Nullable
    YamlValue reinterpretation(Item item) {
        return reinterpreted.get(item);
    }

    Item.Named amend(Item.Named old, YamlValue keys) {
        MappingKind shape = shape(old);
        for (YamlValue.Entry entry : keys.entries()) {
            String key = entry.key().text();
            if (MappingKind.AMENDED_FIELD.keys().contains(key) && !shape.keys().contains(key)) {
                entry.key().error(old.info().name() + " is " + shape.noun() + ", which takes no " + key);
                return old;
            }
        }
        Item.Named amended = with(old, keys, shape);
        boolean anew =
                hasAny(keys, CURVE) || hasAny(keys, List.of("not_available", "valid_when", "epoch", "timescale"));
        if (anew || reinterpreted.containsKey(old)) {
            reinterpreted.put(amended, anew ? keys : reinterpreted.get(old));
        }
        return amended;
    }

    private Item.Named with(Item.Named old, YamlValue keys, MappingKind shape) {
        Info info = info(old.info(), keys);
        if (old instanceof Item.Field field) {
            Meaning meaning = meaning(field.meaning(), keys);
            return new Item.Field(
                    info,
                    field.encoding() instanceof Encoding.Time time
                            ? new Encoding.Time(time.pField(), time.parts(), clock(time.clock(), keys))
                            : field.encoding(),
                    meaning,
                    fill(field, keys, shape, meaning.curve()),
                    keys.has("fault") ? FieldReader.report(keys.get("fault")) : field.fault());
        } else if (old instanceof Item.Derived derived) {
            return new Item.Derived(info, derived.expr(), derived.unsigned(), meaning(derived.meaning(), keys));
        } else if (old instanceof Item.DerivedTime time) {
            Clock clock = clock(time.clock(), keys);
            Expr valid = keys.has("valid_when") ? keys.get("valid_when").expr() : time.validWhen();
            return new Item.DerivedTime(info, time.counts(), clock, valid);
        }
        return new Item.Group(info, ((Item.Group) old).block());
    }

    private static MappingKind shape(Item.Named item) {
        if (!(item instanceof Item.Field field)) {
            return item instanceof Item.Derived
                    ? MappingKind.DERIVED
                    : item instanceof Item.DerivedTime ? MappingKind.DERIVED_TIME : MappingKind.GROUP;
        } else if (field.encoding() instanceof Encoding.Octets octets) {
            return octets.charset() == null ? MappingKind.BYTES : MappingKind.STRING;
        }
        return field.encoding() instanceof Encoding.Time
                ? MappingKind.TIME
                : field.encoding() instanceof Encoding.Bool ? MappingKind.BOOL : MappingKind.NUMBER;
    }

    /** Its place becomes the amendment's, since that is where an error in it must be mended. */
    private static Info info(Info old, YamlValue keys) {
        return new Info(
                old.name(),
                Stream.concat(old.aliases().stream(), keys.get("aliases").texts().stream())
                        .distinct()
                        .toList(),
                keys.get("doc").text(old.doc()),
                keys.get("source").text(old.source()),
                keys.origin());
    }

    private static Clock clock(Clock old, YamlValue keys) {
        return new Clock(
                keys.has("timescale") ? keys.get("timescale").word(TimeScale.values()) : old.scale(),
                keys.has("epoch") ? EncodingReader.epoch(keys.get("epoch")) : old.epoch(),
                old.ticks(),
                keys.has("onboard") ? Boolean.valueOf(keys.get("onboard").flag()) : old.onboard());
    }

    /** The limits and range of a field that had no curve were written for its raw values, and stay with those. */
    private Meaning meaning(Meaning old, YamlValue keys) {
        Meaning given = fields.meaning(keys);
        Curve curve = hasAny(keys, CURVE) ? curve(old.curve(), given.curve(), keys) : old.curve();
        List<Limits> limits = old.limits();
        ValueSet allowed = keys.has("allowed") ? given.allowed() : old.allowed();
        boolean ranged = keys.has("range") || keys.has("range_in");
        List<Range> range = ranged ? given.range() : old.range();
        if (isFirstCurve(old.curve(), curve)) {
            limits = new ArrayList<>();
            for (Limits one : old.limits()) {
                limits.add(one.with(true, one.alarming()));
            }
            if (!ranged && !range.isEmpty()) {
                if (!allowed.isEmpty()) {
                    keys.error("the field's range is one of raw values; with a curve, give its range too");
                }
                allowed = new ValueSet(range, List.of());
                range = List.of();
            }
        }
        return new Meaning(
                curve,
                keys.has("unit") ? given.unit() : old.unit(),
                keys.has("not_available") ? given.notAvailable() : old.notAvailable(),
                keys.has("valid_when") ? given.validWhen() : old.validWhen(),
                keys.has("limits") ? given.limits() : limits,
                allowed,
                range);
    }

    /** As under a type, a scale keeps the offset that the field has, and an offset its scale. */
    private static Curve curve(Curve old, Curve given, YamlValue keys) {
        if (keys.has("scale") != keys.has("offset")
                && old.unnamed() instanceof Curve.Polynomial line
                && line.coefficients().size() == 2) {
            List<Double> kept = line.coefficients();
            return Curve.linear(
                    keys.has("scale") ? keys.get("scale").real() : kept.get(1),
                    keys.has("offset") ? keys.get("offset").real() : kept.get(0));
        }
        return given;
    }

    private static boolean isFirstCurve(Curve old, Curve curve) {
        return old.unnamed() instanceof Curve.Identity && !(curve.unnamed() instanceof Curve.Identity);
    }

    /** A default that was written for a field without a curve gives the same bytes with one. */
    private static Fill fill(Item.Field old, YamlValue keys, MappingKind shape, Curve curve) {
        if (hasAny(keys, FILL)) {
            return FieldReader.fill(keys, shape, curve);
        }
        Fill fill = old.fill();
        if (keys.has("on_mismatch")) {
            boolean lenient = keys.get("on_mismatch").word("damage", "flag") == 1;
            if (fill instanceof Fill.Constant constant) {
                return new Fill.Constant(constant.value(), lenient);
            } else if (fill instanceof Fill.Computed computed) {
                return new Fill.Computed(computed.expr(), lenient);
            } else if (fill instanceof Fill.Checksum sum) {
                return new Fill.Checksum(sum.algorithm(), sum.over(), sum.when(), lenient);
            }
            keys.refuse("on_mismatch", "const, value or checksum");
        }
        return fill instanceof Fill.Default given && isFirstCurve(old.meaning().curve(), curve)
                ? new Fill.Default(given.value(), true)
                : fill;
    }

    private static boolean hasAny(YamlValue keys, List<String> names) {
        return names.stream().anyMatch(keys::has);
    }
}
