package dev.kiruna.cli.internal.validate;

import dev.kiruna.cli.internal.console.Console;
import dev.kiruna.cli.internal.console.Subcommand;
import dev.kiruna.cli.internal.input.DatabaseOptions;
import dev.kiruna.cli.internal.input.WrongInput;
import dev.kiruna.codecs.stream.PacketInput;
import dev.kiruna.core.Database;
import dev.kiruna.core.PacketType;
import dev.kiruna.core.command.Validator;
import dev.kiruna.core.internal.spi.DatabaseFacts;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "validate",
        description = "Check commands before uplink, and predict what the unit will report.",
        footer = {
            "  kiruna validate -d mission.yaml --mode STANDBY commands.hex",
            "  kiruna validate -d mission.yaml procedure.jsonl --after pass.bin",
            "  kiruna validate -d mission.yaml --json --hex 18c8c0000005090100d7c3a1",
            "  kiruna validate -d mission.yaml --mode STANDBY commands.bin --against pass.bin"
        })
public final class ValidateCommand extends Subcommand {
    @Mixin
    private DatabaseOptions databases = new DatabaseOptions();

    @Parameters(
            paramLabel = "FILE",
            arity = "0..*",
            description =
                    "A procedure in JSON lines, or commands as bytes, back to back, or as hex text, one a line; - is the"
                            + " standard input.")
    private List<Path> files = new ArrayList<>();

    @Option(
            names = "--hex",
            order = 1,
            arity = "1..*",
            paramLabel = "HEX",
            description = "Commands in hex, one for each argument, in place of FILE.")
    private List<String> hex = new ArrayList<>();

    @Mixin
    private SequenceOptions start = new SequenceOptions();

    @Option(names = "--json", order = 3, description = "Write a line of JSON for each command, in place of the table.")
    private boolean json;

    @Option(
            names = "--against",
            order = 4,
            paramLabel = "TM_FILE",
            description = "Show what the unit answered in this telemetry, beside each prediction. It may repeat.")
    private List<Path> against = new ArrayList<>();

    @Override
    protected int run(Console console) throws IOException {
        checkOptions();
        List<PacketInput> inputs = expand(files, console);
        List<PacketInput> telemetry = expand(against, console);
        Database database = load(databases, console);
        Validator validator = start.validator(
                database,
                console,
                Stream.concat(files.stream(), against.stream()).toList());
        Downlink downlink = against.isEmpty() ? null : new Downlink(database);
        try (VerdictReport report = new VerdictReport(database, json)) {
            Submissions commands = new Submissions(
                    database,
                    downlink != null ? downlink::sent : command -> report.add(Judgement.of(command, validator, null)));
            commands.addHex(hex);
            commands.addFiles(inputs, console);
            if (downlink != null) {
                downlink.read(telemetry, console);
                downlink.judge(validator, report::add);
            }
            report.print(validator, commands.lastSteps(), console);
            if (!report.allValid() && commands.areValidIfJoined()) {
                console.warn("each " + (hex.isEmpty() ? "line" : "argument of --hex")
                        + " is checked as one command, but these bytes seem to hold commands that start elsewhere");
            }
            console.note(report.summary(start.modes()));
            boolean answeredWell = downlink == null || downlink.report(console);
            return report.allValid() && answeredWell && !start.isDamaged() ? CLEAN : FAULTS;
        }
    }

    private void checkOptions() {
        if (files.isEmpty() == hex.isEmpty()) {
            throw new IllegalArgumentException(
                    files.isEmpty()
                            ? "name a FILE of commands, - for the standard input, or give them with --hex"
                            : "give the commands in a FILE or with --hex, not both");
        }
        if (files.contains(Path.of("-")) && against.contains(Path.of("-"))) {
            throw new IllegalArgumentException(
                    "the standard input (-) can hold the commands or the telemetry, not both");
        }
    }

    static Database load(DatabaseOptions databases, Console console) {
        Database database = databases.loadForCommands(console);
        if (database.packetTypes().stream().noneMatch(type -> type.kind() == PacketType.Kind.COMMAND)
                && !DatabaseFacts.omitsCommands(database)) {
            throw new IllegalArgumentException(database.name() + " defines no commands");
        }
        return database;
    }

    static List<PacketInput> expand(List<Path> paths, Console console) throws IOException {
        WrongInput.refuse(paths);
        return PacketInput.expand(paths.stream().map(Path::toString).toList(), console.in());
    }
}
