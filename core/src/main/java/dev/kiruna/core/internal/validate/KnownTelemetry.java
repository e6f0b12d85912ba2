package dev.kiruna.core.internal.validate;

import dev.kiruna.core.ValueStatus;
import dev.kiruna.core.internal.eval.HeldValue;
import dev.kiruna.core.internal.eval.Occurrence;
import dev.kiruna.core.internal.eval.Reference;
import dev.kiruna.core.internal.eval.TelemetryInput;
import dev.kiruna.core.internal.identify.PlanSet;
import dev.kiruna.core.internal.plan.Cursor;
import dev.kiruna.core.internal.plan.Leaf;
import dev.kiruna.core.internal.plan.NoValue;
import dev.kiruna.core.internal.plan.Plan;
import dev.kiruna.core.internal.text.GivenValues;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The latest values of telemetry that the rules of commands read, as seen or as assumed. */
final class KnownTelemetry {
    private static final String RAW = ":raw";

    /** A value, which nothing changes any more; or why telemetry gives it none. */
    record Known(HeldValue value, @Nullable NoValue lack, Premise premise) {}

    private final List<TelemetryInput> inputs;
    private final Map<Reference, Known> values = new IdentityHashMap<>();

    KnownTelemetry(PlanSet plans) {
        inputs =
                plans.rulebooks().stream().flatMap(book -> book.inputs.stream()).toList();
    }

    KnownTelemetry(KnownTelemetry original) {
        inputs = original.inputs;
        values.putAll(original.values);
    }

    boolean isEmpty() {
        return values.isEmpty();
    }

    List<String> names() {
        return inputs.stream()
                .map(input -> input.reference().source().toString())
                .toList();
    }

    @Nullable
    Known find(Reference reference) {
        return values.get(reference);
    }

    /** Takes the values that an intact packet holds, and returns whether there are any. */
    boolean observe(Plan plan, Cursor packet) {
        boolean shown = false;
        for (TelemetryInput input : inputs) {
            for (Occurrence place : input.places().getOrDefault(plan, List.of())) {
                int element = place.locate(packet);
                if (element >= 0) {
                    packet.select(place.slot.scope(), element);
                    take(input.reference(), packet.require(place.slot), packet);
                    shown = true;
                    break;
                }
            }
        }
        return shown;
    }

    private void take(Reference reference, Leaf leaf, Cursor packet) {
        ValueStatus status = leaf.status(packet);
        HeldValue held = new HeldValue();
        held.take(leaf, packet);
        boolean meaningless = status == ValueStatus.INVALID
                || status == ValueStatus.NOT_AVAILABLE
                || NoValue.of(status) == NoValue.UNKNOWN_STATE;
        Object shown = status.hasValue() ? leaf.value(packet) : leaf.raw(packet);
        Premise premise = new Premise("As telemetry last showed, " + reference.source() + " is still "
                + (shown instanceof String label ? label : GivenValues.show(shown)) + ".");
        values.put(reference, new Known(held, meaningless ? NoValue.of(status) : null, premise));
    }

    /** Sets {@code NAME} or {@code NAME:raw}, and returns whether any rule reads it. */
    boolean assume(String name, String text) {
        boolean raw = name.endsWith(RAW);
        String parameter = raw ? name.substring(0, name.length() - RAW.length()) : name;
        boolean read = false;
        for (TelemetryInput input : inputs) {
            if (input.reference().source().toString().equals(parameter)) {
                read = true;
                if (text.equals("unknown")) {
                    values.remove(input.reference());
                    continue;
                }
                try {
                    HeldValue value = input.parser().parse(text, raw);
                    values.put(input.reference(), new Known(value, null, Premise.assumed(name, text)));
                } catch (IllegalArgumentException e) {
                    throw new IllegalArgumentException(name + " cannot be " + text + ": " + e.getMessage(), e);
                }
            }
        }
        return read;
    }
}
