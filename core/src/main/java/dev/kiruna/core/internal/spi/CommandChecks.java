package dev.kiruna.core.internal.spi;

import dev.kiruna.core.Database;
import dev.kiruna.core.PacketType;
import dev.kiruna.core.PacketView;
import dev.kiruna.core.command.AnswerMatcher;
import dev.kiruna.core.command.Finding;
import dev.kiruna.core.command.Validator;
import dev.kiruna.core.command.Verdict;
import dev.kiruna.core.internal.answer.AnswerReader;
import dev.kiruna.core.internal.answer.AnswerTracker;
import dev.kiruna.core.internal.model.Unit;
import dev.kiruna.core.internal.read.View;
import dev.kiruna.core.internal.validate.CommandSplitter;
import dev.kiruna.core.internal.validate.CommandValidator;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** What checking commands from files and arguments needs beyond a {@link Validator}. */
public final class CommandChecks {
    private CommandChecks() {}

    /** Cuts bytes into commands. Each byte ends up in exactly one of them. */
    public static void split(Database database, byte[] bytes, Consumer<byte[]> commands) {
        CommandSplitter.split(database, bytes, commands);
    }

    /** Validates a command as the type that it was built as, where others match its bytes too. */
    public static Verdict validateAs(Validator validator, byte[] command, PacketType builtAs) {
        return ((CommandValidator) validator).validate(command, builtAs);
    }

    /** The same, where the type may be unknown, with the warnings of the command's builder among the verdict's, which may be pending. */
    public static Verdict submit(
            Validator validator, byte[] command, @Nullable PacketType builtAs, List<String> warnings) {
        return ((CommandValidator) validator).submit(command, builtAs, warnings);
    }

    /** Whether a verdict must wait for the end of its sequence, as it holds commands that are released later. */
    public static boolean isPending(Verdict verdict) {
        return CommandValidator.isPending(verdict);
    }

    /** Ends a sequence: all that waits on board is released. The function completes its verdicts. */
    public static UnaryOperator<Verdict> finish(Validator validator) {
        ((CommandValidator) validator).drain();
        return ((CommandValidator) validator)::settle;
    }

    /** Whether the unit should report no failure on the command itself; empty where that cannot be told. */
    public static Optional<Boolean> expectsSuccess(Verdict verdict) {
        return CommandValidator.expectsSuccess(verdict);
    }

    /** The verdict on an input that gave no bytes. */
    public static Verdict refusal(String why, @Nullable PacketType named) {
        return CommandValidator.refusal(why, named);
    }

    /** The assumptions of a verdict on which its faults rest. */
    public static List<String> groundsOf(Verdict verdict) {
        return CommandValidator.groundsOf(verdict);
    }

    /** Whether any telemetry can tell the validator something. */
    public static boolean readsTelemetry(Validator validator) {
        return ((CommandValidator) validator).readsTelemetry();
    }

    /** Sets modes, given as for {@link Validator#startingIn(Database, List)}, and leaves the other state alone. */
    public static void setModes(Validator validator, List<String> modes) {
        ((CommandValidator) validator).setModes(modes);
    }

    /** The time since the start of a validator's sequence. */
    public static Duration elapsed(Validator validator) {
        return ((CommandValidator) validator).now();
    }

    /** What a report says about a command. */
    public record Report(boolean failed, List<Finding> faults) {}

    /** Reads the views of one type; the result is null where no unit declares the packet an answer. */
    public static Function<PacketView, @Nullable Report> reportReader(PacketType type) {
        AnswerReader reader = new AnswerReader(type);
        return view -> {
            AnswerReader.Reading reading = reader.read((View) view);
            return reading == null ? null : new Report(reading.outcome() == Unit.Outcome.FAILED, reading.faults());
        };
    }

    /** A matcher for a recorded pass that follows any number of commands. */
    public static AnswerMatcher unlimitedMatcher(Database database) {
        AnswerTracker tracker = AnswerTracker.of(database, null);
        tracker.keepAll();
        return tracker;
    }

    /** Whether it is known how any command is answered. */
    public static boolean declaresAnswers(AnswerMatcher matcher) {
        return ((AnswerTracker) matcher).areDeclared();
    }

    /** The commands sent so far that reports cannot tell from an earlier one. */
    public static int repeatedKeyCount(AnswerMatcher matcher) {
        return ((AnswerTracker) matcher).repeatedKeyCount();
    }

    /** The reports received so far that matched no command. */
    public static int unmatchedCount(AnswerMatcher matcher) {
        return ((AnswerTracker) matcher).unmatchedCount();
    }
}
