package dev.kiruna.cli.internal.console;

import dev.kiruna.core.DatabaseException;
import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/**
 * The base of every subcommand, which {@code Main} lists. To stop with a message and {@link #FAILED}, throw an {@link
 * IllegalArgumentException}, a {@link DatabaseException} or an {@link IOException}. A subcommand's {@code footer} holds
 * its examples.
 */
@Command(
        addMethodSubcommands = false,
        sortOptions = false,
        sortSynopsis = false,
        usageHelpWidth = 100,
        descriptionHeading = "%n",
        parameterListHeading = "%n",
        commandListHeading = "%nCommands:%n",
        footerHeading = "%nExamples:%n")
public abstract class Subcommand {
    /** Finished, and all was well. */
    public static final int CLEAN = 0;

    /** Finished, with damage or an invalid command. */
    public static final int FAULTS = 1;

    /** Could not run. */
    public static final int FAILED = 2;

    /** Splits a list of names at its commas, except within brackets, as in {@code TM(3,25)}. */
    protected static final String BETWEEN_NAMES = ",(?![^(]*\\))";

    @Option(names = "--debug", order = 1000, description = "Show a stack trace with an error.")
    boolean debug;

    @Option(
            names = {"-h", "--help"},
            order = 1001,
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    public final int execute(Console console) throws IOException {
        return run(console);
    }

    /** Does the work, and returns {@link #CLEAN} or {@link #FAULTS}. */
    protected abstract int run(Console console) throws IOException;
}
