package dev.kiruna.cli.internal.validate;

import dev.kiruna.cli.internal.console.Console;
import dev.kiruna.cli.internal.console.SafeText;
import dev.kiruna.cli.internal.input.WrongInput;
import dev.kiruna.codecs.stream.FramedPacket;
import dev.kiruna.codecs.stream.PacketInput;
import dev.kiruna.codecs.stream.PacketReader;
import dev.kiruna.codecs.stream.StreamListener;
import dev.kiruna.codecs.stream.StreamOptions;
import dev.kiruna.codecs.stream.StreamSummary;
import dev.kiruna.core.Database;
import dev.kiruna.core.command.Validator;
import dev.kiruna.core.internal.spi.CommandChecks;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that give the state in which a sequence of commands starts. */
public final class SequenceOptions {
    @Option(
            names = "--mode",
            order = 2,
            paramLabel = "[UNIT=]MODE",
            description = "The unit starts in this mode, with its power-on settings, and each valid command updates"
                    + " them. It may repeat. Without it, checks that need the state are skipped.")
    private List<String> modes = new ArrayList<>();

    @Option(
            names = "--after",
            order = 2,
            paramLabel = "TM_FILE",
            description = "Start from the state that this telemetry shows last. It may repeat, the oldest first.")
    private List<Path> after = new ArrayList<>();

    private boolean damaged;

    /**
     * A validator in the starting state. What telemetry shows replaces the power-on settings, but not a given mode.
     *
     * @throws IllegalArgumentException if the database does not say what telemetry shows of the state
     */
    public Validator validator(Database database, Console console, List<Path> otherInputs) throws IOException {
        if (after.contains(Path.of("-")) && otherInputs.contains(Path.of("-"))) {
            throw new IllegalArgumentException("the standard input (-) cannot hold both --after and another input");
        }
        Validator validator = Validator.startingIn(database, modes);
        if (!after.isEmpty() && !CommandChecks.readsTelemetry(validator)) {
            throw new IllegalArgumentException(
                    "--after needs to know which packets show the state, but " + database.name()
                            + " has no unit with 'telemetry', and no rule that reads any; see Units in docs/yaml.md");
        }
        if (after.isEmpty()) {
            return validator;
        }
        WrongInput.refuse(after);
        DatedTelemetry telemetry = new DatedTelemetry(database, validator);
        for (PacketInput input :
                PacketInput.expand(after.stream().map(Path::toString).toList(), console.in())) {
            observe(input, database, telemetry, console);
        }
        if (!telemetry.showsState()) {
            console.warn(SafeText.line("no packet in " + after.get(0) + (after.size() > 1 ? " or the other files" : "")
                    + " shows the state that commands depend on"));
        }
        Validator informed = telemetry.finish(warning -> console.warn(SafeText.line(warning)));
        CommandChecks.setModes(informed, modes);
        return informed;
    }

    private void observe(PacketInput input, Database database, DatedTelemetry telemetry, Console console)
            throws IOException {
        StreamListener listener = new StreamListener() {
            @Override
            public void notice(String message) {
                console.note(SafeText.line(input.name() + ": " + message));
            }
        };
        try (PacketReader reader = PacketReader.open(StreamOptions.of(database).listener(listener), input)) {
            while (reader.next()) {
                if (reader.status() == FramedPacket.Status.DECODED) {
                    telemetry.add(
                            input.name(), reader.apid(), reader.view().time().orElse(null), reader.bytes());
                }
            }
            StreamSummary summary = reader.summary();
            summary.advice().forEach(console::warn);
            if (!summary.isClean()) {
                damaged = true;
                console.warn(
                        SafeText.line(input.name()) + " is damaged, so the state that it shows may be out of date");
            }
        }
    }

    /** Whether the starting state is in doubt, as its telemetry was damaged. */
    public boolean isDamaged() {
        return damaged;
    }

    /** The files of {@code --after}. */
    public List<Path> telemetry() {
        return List.copyOf(after);
    }

    /** For {@link VerdictReport#summary}: the modes; else the empty string with telemetry, and null without. */
    public @Nullable String modes() {
        return modes.isEmpty() && after.isEmpty() ? null : String.join(" or ", modes);
    }
}
