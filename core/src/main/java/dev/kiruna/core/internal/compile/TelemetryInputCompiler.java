package dev.kiruna.core.internal.compile;

import dev.kiruna.core.internal.eval.HeldValue;
import dev.kiruna.core.internal.eval.Occurrence;
import dev.kiruna.core.internal.eval.Reference;
import dev.kiruna.core.internal.eval.ReferenceTerms;
import dev.kiruna.core.internal.eval.TelemetryInput;
import dev.kiruna.core.internal.model.Definition;
import dev.kiruna.core.internal.plan.Plan;
import dev.kiruna.core.internal.plan.Term;
import dev.kiruna.core.internal.text.Words;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Compiles {@code latest} in the rules of commands. Its values come from the validator, not from a stream. */
public final class TelemetryInputCompiler {
    private final Compilation shared;
    private final Map<Reference.Source, Reference> references = new LinkedHashMap<>();

    TelemetryInputCompiler(Compilation shared) {
        this.shared = shared;
    }

    /** A parameter that no packet gives is an error, unless it may stay unknown. */
    Term value(Reference.Source source, boolean engineering, boolean mayLack) {
        try {
            return value(source, engineering);
        } catch (IllegalArgumentException unreadable) {
            if (mayLack) {
                return ReferenceTerms.neverKnown();
            }
            throw unreadable;
        }
    }

    private Term value(Reference.Source source, boolean engineering) {
        SourceLookup.Model model = shared.sources().model(source);
        if (model == null) {
            throw new IllegalArgumentException("no packet holds " + source
                    + Words.didYouMean(source.names().get(0), shared.sources().parameterNames()));
        }
        // A value that a person gives is read later, in any thread, and so must find its curve compiled.
        model.leaves().need(model.slot(), LeafCompiler.Stage.CURVE);
        Reference reference =
                references.computeIfAbsent(source, key -> new Reference(Reference.IN_A_RULE, key, 0, new HeldValue()));
        return ReferenceTerms.value(reference, model.slot(), model.widened(), engineering);
    }

    /** What the rules compiled so far read, with its places in these plans. */
    public List<TelemetryInput> inputs(List<Plan> plans) {
        Map<String, Plan> byName = new HashMap<>();
        for (Plan plan : references.isEmpty() ? List.<Plan>of() : plans) {
            byName.put(plan.name(), plan);
        }
        List<TelemetryInput> inputs = new ArrayList<>();
        for (Reference reference : references.values()) {
            SourceLookup.Model model = shared.sources().model(reference.source());
            if (model != null) {
                inputs.add(new TelemetryInput(
                        reference,
                        places(reference.source(), byName),
                        (text, raw) -> StartingValues.read(model, text, raw)));
            }
        }
        return inputs;
    }

    /** None where packets use the name for values of different kinds, since no term could read them all. */
    private Map<Plan, List<Occurrence>> places(Reference.Source source, Map<String, Plan> plans) {
        Map<Plan, List<Occurrence>> places = new HashMap<>();
        try {
            for (Definition definition : shared.sources().holders(source)) {
                Plan holder = plans.get(definition.name());
                if (holder != null) {
                    places.put(holder, shared.sources().places(holder.root, source));
                }
            }
        } catch (IllegalArgumentException otherShape) {
            return Map.of();
        }
        long kinds = places.values().stream()
                .flatMap(List::stream)
                .map(place -> PlanCompiler.kind(place.slot.leaves().get(0)))
                .distinct()
                .count();
        return kinds > 1 ? Map.of() : places;
    }
}
