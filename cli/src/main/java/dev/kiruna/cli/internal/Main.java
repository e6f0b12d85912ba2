package dev.kiruna.cli.internal;

import dev.kiruna.batch.internal.io.IoFailures;
import dev.kiruna.cli.internal.console.Console;
import dev.kiruna.cli.internal.console.Subcommand;
import dev.kiruna.cli.internal.db.DbCommand;
import dev.kiruna.cli.internal.decode.DecodeCommand;
import dev.kiruna.cli.internal.decode.InspectCommand;
import dev.kiruna.cli.internal.decode.ReportCommand;
import dev.kiruna.cli.internal.encode.EncodeCommand;
import dev.kiruna.cli.internal.encode.SimulateCommand;
import dev.kiruna.cli.internal.explain.ExplainCommand;
import dev.kiruna.cli.internal.export.ExportCommand;
import dev.kiruna.cli.internal.frames.ExtractCommand;
import dev.kiruna.cli.internal.input.EarlyLoad;
import dev.kiruna.cli.internal.merge.MergeCommand;
import dev.kiruna.cli.internal.monitor.MonitorCommand;
import dev.kiruna.cli.internal.validate.UplinkCommand;
import dev.kiruna.cli.internal.validate.ValidateCommand;
import dev.kiruna.core.DatabaseException;
import dev.kiruna.core.internal.spi.Phrases;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** The kiruna command: picks the subcommand, and turns every failure into a message and an exit status. */
@Command(
        name = "kiruna",
        description = "Decodes spacecraft telemetry, and builds and checks telecommands, from a database of packet"
                + " definitions.",
        synopsisSubcommandLabel = "COMMAND",
        footer = {
            "  kiruna db list",
            "  kiruna decode -d mission.yaml pass.bin",
            "  kiruna decode --help",
            "",
            "Exit status: 0 clean; 1 finished, with damage or an invalid command; 2 could not run."
        })
public final class Main extends Subcommand implements EarlyLoad.Starter {
    /** In the order of the help. A name without a case in {@link #create} is left out. */
    private static final List<String> NAMES = List.of(
            "decode",
            "encode",
            "validate",
            "uplink",
            "explain",
            "inspect",
            "extract",
            "merge",
            "report",
            "monitor",
            "export",
            "simulate",
            "db",
            "completion");

    @Option(
            names = {"-V", "--version"},
            versionHelp = true,
            description = "Show the version.")
    boolean version;

    private @Nullable EarlyLoad earlyLoad;

    static {
        // No option has such a type, and picocli would load dozens of classes to convert them.
        System.setProperty("picocli.converters.excludes", "java.(sql|time).*");
    }

    /** Gives a {@link Subcommand}. With that as the type, the JVM would load them all to verify this method. */
    private static @Nullable Object create(String name) {
        return switch (name) {
            case "decode" -> new DecodeCommand();
            case "encode" -> new EncodeCommand();
            case "validate" -> new ValidateCommand();
            case "uplink" -> new UplinkCommand();
            case "explain" -> new ExplainCommand();
            case "inspect" -> new InspectCommand();
            case "extract" -> new ExtractCommand();
            case "merge" -> new MergeCommand();
            case "export" -> new ExportCommand();
            case "report" -> new ReportCommand();
            case "monitor" -> new MonitorCommand();
            case "simulate" -> new SimulateCommand();
            case "db" -> new DbCommand();
            case "completion" -> new CompletionCommand();
            default -> null;
        };
    }

    public static void main(String[] args) {
        Locale.setDefault(Locale.ROOT);
        Console console = Console.system();
        Thread interrupted = new Thread(() -> console.error("interrupted; unfinished output files are removed"));
        Runtime.getRuntime().addShutdownHook(interrupted);
        int status = run(console, args);
        try {
            Runtime.getRuntime().removeShutdownHook(interrupted);
        } catch (IllegalStateException shuttingDown) {
            return;
        }
        System.exit(status);
    }

    /** Runs one command line, and returns its exit status. */
    public static int run(Console console, String... args) {
        try {
            int status = dispatch(console, withHelpAsOption(args));
            console.flush();
            return status;
        } catch (IOException | RuntimeException | VirtualMachineError | LinkageError failure) {
            try {
                console.flush();
            } catch (UncheckedIOException ignored) {
                // Most likely the very failure that is reported below.
            }
            console.error(describe(failure));
            if (Arrays.asList(args).contains("--debug")) {
                console.printStackTrace(failure);
            }
            return FAILED;
        }
    }

    /** The command with all its subcommands. */
    static CommandLine whole() {
        return commandLine(NAMES);
    }

    private static CommandLine commandLine(List<String> names) {
        CommandLine root = new CommandLine(new Main());
        for (String name : names) {
            Object command = create(name);
            if (command != null) {
                root.addSubcommand(name, command);
            }
        }
        WholeNumber.registerWith(root);
        return root.setExpandAtFiles(false).setCaseInsensitiveEnumValuesAllowed(true);
    }

    /** Reads {@code help decode} as {@code decode --help}. */
    private static String[] withHelpAsOption(String[] args) {
        if (args.length == 0 || !args[0].equals("help")) {
            return args;
        }
        String[] moved = Arrays.copyOfRange(args, 1, args.length + 1);
        moved[args.length - 1] = "--help";
        return moved;
    }

    private static int dispatch(Console console, String[] args) throws IOException {
        EarlyLoad early = EarlyLoad.start(args);
        // Reflecting on a subcommand's options takes time at every start, so only the one that runs is built.
        CommandLine root = args.length > 0 && NAMES.contains(args[0]) ? commandLine(List.of(args[0])) : whole();
        root.<Main>getCommand().earlyLoad = early;
        ParseResult parsed = root.parseArgs(args);
        if (parsed.isVersionHelpRequested()) {
            console.println("kiruna "
                    + Objects.requireNonNullElse(
                            Main.class.getPackage().getImplementationVersion(), "(development build)"));
            return CLEAN;
        }
        CommandLine chosen = root;
        for (CommandLine level : parsed.asCommandLineList()) {
            chosen = level;
            if (level.isUsageHelpRequested()) {
                console.printTrusted(level.getUsageMessage(console.hasColour() ? Ansi.ON : Ansi.OFF));
                return CLEAN;
            }
        }
        if (!chosen.getSubcommands().isEmpty()) {
            console.note(chosen.getUsageMessage(Ansi.OFF).stripTrailing());
            return FAILED;
        }
        return chosen.<Subcommand>getCommand().execute(console);
    }

    @Override
    public @Nullable EarlyLoad earlyLoad() {
        return earlyLoad;
    }

    @Override
    protected int run(Console console) {
        throw new IllegalArgumentException("name a command; see 'kiruna --help'");
    }

    private static String describe(Throwable failure) {
        if (failure instanceof ParameterException usage) {
            return describeUsage(usage);
        }
        if (failure instanceof UncheckedIOException unchecked && unchecked.getCause() != null) {
            return IoFailures.describe(unchecked.getCause());
        }
        if (failure instanceof IOException io) {
            return IoFailures.describe(io);
        }
        if (failure instanceof OutOfMemoryError) {
            return "out of memory; give Java more, as in JAVA_OPTS=-Xmx2g";
        }
        boolean expected = failure instanceof IllegalArgumentException || failure instanceof DatabaseException;
        if (expected && failure.getMessage() != null) {
            return failure.getMessage();
        }
        return "internal error: " + failure + "\nThis is a fault in Kiruna; --debug shows where.";
    }

    private static String optionHint(String option, CommandLine command) {
        CommandLine parent = command.getParent();
        if (List.of("-d", "--database").contains(option)
                && parent != null
                && parent.getCommand() instanceof DbCommand
                && !command.getCommandSpec().positionalParameters().isEmpty()) {
            return "; name the database without it";
        }
        // Every letter is one slip away from every other, so nearness says nothing of a short option.
        return option.length() <= 2
                ? ""
                : Phrases.didYouMean(
                        option, command.getCommandSpec().optionsMap().keySet());
    }

    private static String commandHint(String word, CommandLine command) {
        for (CommandLine group : command.getSubcommands().values()) {
            if (group.getSubcommands().containsKey(word)) {
                return "; did you mean " + group.getCommandName() + " " + word + "?";
            }
        }
        return Phrases.didYouMean(word, command.getSubcommands().keySet());
    }

    private static String describeUsage(ParameterException usage) {
        CommandLine command = usage.getCommandLine();
        String message = String.valueOf(usage.getMessage());
        if (usage instanceof UnmatchedArgumentException unmatched
                && !unmatched.getUnmatched().isEmpty()) {
            String word = unmatched.getUnmatched().get(0);
            if (unmatched.isUnknownOption()) {
                String option = word.split("=", 2)[0];
                message = "there is no option '" + option + "'" + optionHint(option, command);
            } else if (!command.getSubcommands().isEmpty()) {
                message = "there is no command '" + word + "'" + commandHint(word, command);
            }
        }
        return message + "\nSee '" + command.getCommandSpec().qualifiedName() + " --help'.";
    }
}
