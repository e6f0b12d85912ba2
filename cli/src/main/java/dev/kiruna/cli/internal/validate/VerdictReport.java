package dev.kiruna.cli.internal.validate;

import dev.kiruna.cli.internal.console.Columns;
import dev.kiruna.cli.internal.console.Console;
import dev.kiruna.cli.internal.console.SafeText;
import dev.kiruna.cli.internal.console.Spool;
import dev.kiruna.cli.internal.encode.ProcedureStep;
import dev.kiruna.core.Database;
import dev.kiruna.core.command.Validator;
import dev.kiruna.core.command.Verdict;
import dev.kiruna.core.internal.spi.CommandChecks;
import dev.kiruna.core.internal.spi.TypeNames;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The verdicts of one sequence, as a table or as JSON, and their counts. Nothing is printed until all input has been read,
 * so that a run that fails shows no list of valid commands.
 */
public final class VerdictReport implements Closeable {
    private final boolean json;
    private final Spool lines = new Spool();
    private final TypeNames names;
    private final VerdictTable table;

    /** The verdicts from the first on that waits for the release of a command within it. */
    private final List<Judgement> held = new ArrayList<>();

    private long valid;
    private long invalid;
    private long warnings;
    private long modeless;
    private long critical;
    private boolean assumed;

    public VerdictReport(Database database, boolean json) {
        this.json = json;
        names = new TypeNames(database);
        table = new VerdictTable(names);
    }

    public void add(Judgement judgement) {
        if (held.isEmpty() && !CommandChecks.isPending(judgement.verdict())) {
            write(judgement);
        } else {
            held.add(judgement);
        }
    }

    private void write(Judgement judgement) {
        Verdict verdict = judgement.verdict();
        valid += verdict.isValid() ? 1 : 0;
        invalid += verdict.isValid() ? 0 : 1;
        warnings += verdict.warnings().size();
        modeless += verdict.isValid() && verdict.mode().isEmpty() ? 1 : 0;
        critical += verdict.isCritical() ? 1 : 0;
        assumed |= judgement.command().context().steps().stream().anyMatch(ProcedureStep.Assume.class::isInstance);
        if (!json) {
            table.add(judgement);
            return;
        }
        try {
            lines.write(SafeText.lines(VerdictJson.of(judgement, names) + "\n").getBytes(StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Ends the sequence with the steps that follow its last command, and prints it. */
    public void print(Validator validator, List<ProcedureStep> lastSteps, Console console) throws IOException {
        lastSteps.forEach(step -> step.applyTo(validator));
        UnaryOperator<Verdict> settler = CommandChecks.finish(validator);
        held.forEach(one -> write(new Judgement(one.command(), settler.apply(one.verdict()), one.answer())));
        held.clear();
        if (json) {
            lines.copyTo(console.out());
        } else {
            table.print(console);
        }
        console.flush();
    }

    public boolean allValid() {
        return invalid == 0;
    }

    /** The closing line, given {@link SequenceOptions#modes}. */
    public String summary(@Nullable String mode) {
        String counts = Columns.count(valid + invalid, "command") + ": " + valid + " valid, " + invalid + " invalid"
                + (warnings == 0 ? "" : ", " + Columns.count(warnings, "warning"))
                + (critical == 0 ? "" : ", " + critical + " critical");
        if (mode == null ? assumed : mode.isEmpty()) {
            return counts + "; checks that need more state than "
                    + (mode == null ? "is assumed" : "the telemetry shows") + " were skipped";
        }
        if (mode == null) {
            return counts + "; checks that need the unit's state were skipped, as there is no --mode";
        }
        return modeless == 0
                ? counts
                : counts + "; state checks were skipped for " + Columns.count(modeless, "valid command")
                        + (mode.contains("=")
                                ? ", as the unit's mode is unknown"
                                : ", as the unit has no mode " + mode + " or its mode is unknown");
    }

    @Override
    public void close() throws IOException {
        lines.close();
    }
}
