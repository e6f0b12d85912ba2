package dev.kiruna.cli.internal.validate;

import dev.kiruna.core.command.Exchange;
import dev.kiruna.core.command.Validator;
import dev.kiruna.core.command.Verdict;
import dev.kiruna.core.internal.spi.CommandChecks;
import java.util.Locale;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** A command with its verdict and, where telemetry was given, the unit's answer. */
public record Judgement(
        Submission command, Verdict verdict, @Nullable Exchange answer) {

    /** Takes the steps before the next command of a sequence, and checks it. */
    public static Judgement of(Submission command, Validator validator, @Nullable Exchange answer) {
        Submission.Context context = command.context();
        context.steps().forEach(step -> step.applyTo(validator));
        if (!command.problem().isEmpty()) {
            return new Judgement(command, CommandChecks.refusal(command.problem(), context.named()), null);
        }
        return new Judgement(
                command, CommandChecks.submit(validator, command.bytes(), context.named(), context.warnings()), answer);
    }

    /** Whether there is an answer with this outcome. */
    public boolean is(Exchange.Outcome outcome) {
        return answer != null && answer.outcome() == outcome;
    }

    /** Whether the unit has answered otherwise than the verdict says. */
    public boolean isSurprise() {
        if (answer == null || is(Exchange.Outcome.UNANSWERED)) {
            return false;
        }
        // A unit may or may not look into the commands that it is given to hold.
        boolean succeeds = CommandChecks.expectsSuccess(verdict).orElse(!is(Exchange.Outcome.FAILED));
        if (succeeds || !is(Exchange.Outcome.FAILED)) {
            return succeeds == is(Exchange.Outcome.FAILED);
        }
        OptionalLong predicted = verdict.findings().get(0).code();
        return predicted.isPresent()
                && CommandChecks.expectsSuccess(verdict).isPresent()
                && !answer.faults().isEmpty()
                && answer.faults().stream().noneMatch(fault -> fault.code().equals(predicted));
    }

    /** Whether the last success that was reported lies between acceptance and completion. */
    static boolean isUnderWay(Exchange answer) {
        return answer.stage() == Exchange.Stage.STARTED || answer.stage() == Exchange.Stage.PROGRESS;
    }

    static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }
}
