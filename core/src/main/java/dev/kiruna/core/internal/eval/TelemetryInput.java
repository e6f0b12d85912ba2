package dev.kiruna.core.internal.eval;

import dev.kiruna.core.internal.plan.Plan;
import java.util.List;
import java.util.Map;

/**
 * A value of telemetry that the rules of commands read.
 *
 * @param places where each packet that holds it does so, the last place first
 */
public record TelemetryInput(Reference reference, Map<Plan, List<Occurrence>> places, Parser parser) {
    /** Reads a value that a person gives; throws {@link IllegalArgumentException} if the parameter cannot have it. */
    public interface Parser {
        HeldValue parse(String text, boolean raw);
    }
}
