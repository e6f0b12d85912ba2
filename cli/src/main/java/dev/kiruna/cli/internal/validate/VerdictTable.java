package dev.kiruna.cli.internal.validate;

import dev.kiruna.cli.internal.console.Columns;
import dev.kiruna.cli.internal.console.Columns.Cell;
import dev.kiruna.cli.internal.console.Console;
import dev.kiruna.cli.internal.console.Style;
import dev.kiruna.core.command.Exchange;
import dev.kiruna.core.command.Finding;
import dev.kiruna.core.command.Verdict;
import dev.kiruna.core.internal.spi.CommandChecks;
import dev.kiruna.core.internal.spi.Phrases;
import dev.kiruna.core.internal.spi.TypeNames;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;

/** The verdicts as a table for people: a row for each command, its faults under it, and the assumptions at the end. */
public final class VerdictTable {
    private final Columns table =
            new Columns("#", "FILE", "LINE", "OFFSET", "BYTES", "AT", "COMMAND", "VERDICT", "MODE AFTER", "ANSWER");
    private final Assumptions assumptions = new Assumptions();
    private final TypeNames names;
    private long rows;

    VerdictTable(TypeNames names) {
        this.names = names;
    }

    /** Takes the next verdict of the sequence. */
    public void add(Judgement judgement) {
        long index = rows++;
        row(index, judgement);
        // What a fault rests on stands under it.
        if (judgement.verdict().isValid()) {
            judgement.verdict().assumptions().forEach(sentence -> assumptions.add(sentence, index));
        }
    }

    public void print(Console console) {
        table.print(console);
        assumptions.print(console);
    }

    private void row(long index, Judgement judgement) {
        Submission command = judgement.command();
        Verdict verdict = judgement.verdict();
        Duration elapsed = command.context().elapsed();
        table.add(
                index,
                command.file(),
                command.line() > 0 ? command.line() : "",
                command.line() > 0 ? "" : command.offset(),
                command.problem().isEmpty() ? command.bytes().length : "",
                elapsed.isZero() ? "" : Phrases.seconds(elapsed) + " s",
                verdict.type().map(type -> names.nameOf(type)).orElse("(unknown)"),
                cell(verdict),
                verdict.mode().orElse(""),
                answer(judgement));
        details(verdict, table::below);
        Exchange answer = judgement.answer();
        for (Finding fault : answer == null ? List.<Finding>of() : answer.faults()) {
            table.below(
                    Style.MAGENTA, "reported: " + (code(fault).isEmpty() ? "" : code(fault) + ": ") + fault.message());
        }
    }

    /** The verdict in a word or two. */
    public static Cell cell(Verdict verdict) {
        String critical = verdict.isCritical() ? ", CRITICAL" : "";
        if (!verdict.isValid()) {
            return new Cell(Style.RED, "INVALID" + critical);
        }
        int warnings = verdict.warnings().size();
        return new Cell(
                warnings == 0 && critical.isEmpty() ? Style.GREEN : Style.YELLOW,
                "valid" + critical + (warnings == 0 ? "" : ", " + Columns.count(warnings, "warning")));
    }

    /** Gives the lines for the findings, in the unit's order, and then those for the warnings. */
    public static void details(Verdict verdict, BiConsumer<Style, String> lines) {
        for (int i = 0; i < verdict.findings().size(); i++) {
            describe(i == 0 ? "fault: " : "also: ", verdict.findings().get(i), Style.RED, lines);
        }
        CommandChecks.groundsOf(verdict).forEach(sentence -> lines.accept(Style.PLAIN, "given: " + sentence));
        verdict.warnings().forEach(warning -> describe("warning: ", warning, Style.YELLOW, lines));
    }

    private static void describe(String kind, Finding finding, Style style, BiConsumer<Style, String> lines) {
        lines.accept(style, kind + finding.message());
        if (!code(finding).isEmpty()) {
            lines.accept(
                    Style.PLAIN,
                    " ".repeat(kind.length())
                            + code(finding)
                            + (finding.report().isEmpty() ? "" : " in " + finding.report())
                            + (finding.params().isEmpty()
                                    ? ""
                                    : ", parameters " + Phrases.list(finding.params(), VerdictTable::parameter)));
        }
    }

    /** A large parameter is an address or a header's bytes. */
    private static String parameter(long value) {
        return value > 0xFFFF ? String.format(Locale.ROOT, "0x%08X", value) : Long.toString(value);
    }

    private static String code(Finding finding) {
        return (finding.name()
                        + (finding.code().isPresent() ? " (" + finding.code().getAsLong() + ")" : ""))
                .strip();
    }

    private static Cell answer(Judgement judgement) {
        Exchange answer = judgement.answer();
        if (answer == null) {
            return new Cell(Style.PLAIN, "");
        }
        String word = Judgement.word(answer.outcome())
                + (Judgement.isUnderWay(answer) ? " (" + Judgement.word(answer.stage()) + ")" : "");
        if (judgement.isSurprise()) {
            return new Cell(Style.RED, word + ", NOT AS PREDICTED");
        }
        return switch (answer.outcome()) {
            case FAILED -> new Cell(Style.RED, word + ", as predicted");
            case UNANSWERED -> new Cell(Style.YELLOW, word);
            default -> new Cell(Style.GREEN, word);
        };
    }
}
