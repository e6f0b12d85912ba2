package dev.kiruna.core.internal.model;

import dev.kiruna.core.internal.expr.Expr;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One check of a command.
 *
 * @param each the path of the array on whose elements it runs, or empty
 * @param message text with {@code {EXPR}} placeholders, or empty
 * @param effects what a command changes when this check is the one that refuses it
 * @param assumes the assumption where it needs a value that is not known; or empty
 */
public record Check(
        Subject subject,
        @Nullable Expr when,
        String each,
        @Nullable Report fault,
        String message,
        boolean warning,
        List<Effect> effects,
        String assumes,
        Origin origin) {
    public Check {
        effects = List.copyOf(effects);
    }

    /** A check whose failure changes nothing. */
    public Check(
            Subject subject,
            @Nullable Expr when,
            String each,
            @Nullable Report fault,
            String message,
            boolean warning,
            Origin origin) {
        this(subject, when, each, fault, message, warning, List.of(), "", origin);
    }

    /** A condition on telemetry, which is an assumption until that is known. */
    public static Check onTelemetry(
            Expr condition, @Nullable Expr when, String message, String assumes, Origin origin) {
        return new Check(new Condition(condition), when, "", null, message, false, List.of(), assumes, origin);
    }

    /** What is checked. */
    public sealed interface Subject {}

    /** An expression that must hold. */
    public record Condition(Expr expr) implements Subject {}

    /** The constraints of the field with this name or path. */
    public record Constraints(String field) implements Subject {}

    /** The built-in checks, in their default order. */
    public enum Step implements Subject {
        FRAMING,
        IDENTITY,
        MODE,
        LENGTH,
        RULES,
        ARGUMENTS
    }

    /** The name of the fault that the unit reports, and its parameters. */
    public record Report(String name, List<Expr> params) {
        public Report {
            params = List.copyOf(params);
        }
    }
}
