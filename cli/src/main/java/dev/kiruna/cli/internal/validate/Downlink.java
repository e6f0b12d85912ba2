package dev.kiruna.cli.internal.validate;

import dev.kiruna.cli.internal.console.Columns;
import dev.kiruna.cli.internal.console.Console;
import dev.kiruna.cli.internal.console.OptionWords;
import dev.kiruna.cli.internal.console.SafeText;
import dev.kiruna.codecs.stream.Damage;
import dev.kiruna.codecs.stream.Notice;
import dev.kiruna.codecs.stream.PacketInput;
import dev.kiruna.codecs.stream.PacketReader;
import dev.kiruna.codecs.stream.StreamListener;
import dev.kiruna.codecs.stream.StreamOptions;
import dev.kiruna.codecs.stream.StreamSummary;
import dev.kiruna.core.Database;
import dev.kiruna.core.command.AnswerMatcher;
import dev.kiruna.core.command.Exchange;
import dev.kiruna.core.command.Validator;
import dev.kiruna.core.internal.spi.CommandChecks;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The telemetry of {@code --against}: it feeds the unit's reports to the commands that they answer. */
public final class Downlink {
    private static final int MOST_SHOWN = 10;

    private record Sent(Submission command, @Nullable Exchange answer) {}

    private final List<Sent> sent = new ArrayList<>();
    private final long[] outcomes = new long[Exchange.Outcome.values().length];
    private long surprises;
    private final Database database;
    private final AnswerMatcher answers;
    private StreamSummary summary = StreamSummary.EMPTY;

    /** Refuses, with an {@link IllegalArgumentException}, a database that does not say how commands are answered. */
    public Downlink(Database database) {
        this.database = database;
        answers = CommandChecks.unlimitedMatcher(database);
        if (!CommandChecks.declaresAnswers(answers)) {
            throw new IllegalArgumentException(
                    "--against needs to know which packets answer a command, but " + database.name()
                            + " has no unit with 'answers' and no reports of PUS service 1; see Units in docs/yaml.md");
        }
    }

    /** Notes a command, before the telemetry is read. */
    public void sent(Submission command) {
        sent.add(new Sent(command, command.problem().isEmpty() ? answers.sent(command.bytes()) : null));
    }

    /** Gives each command with its verdict and its answer, once the telemetry has been read. */
    public void judge(Validator validator, Consumer<Judgement> taker) {
        for (Sent one : sent) {
            Judgement judgement = Judgement.of(one.command(), validator, one.answer());
            if (one.answer() != null) {
                outcomes[one.answer().outcome().ordinal()]++;
            }
            surprises += judgement.isSurprise() ? 1 : 0;
            taker.accept(judgement);
        }
    }

    /** Reads the telemetry to its end. */
    public void read(List<PacketInput> inputs, Console console) throws IOException {
        for (PacketInput input : inputs) {
            StreamListener listener = new StreamListener() {
                @Override
                public void notice(Notice notice) {
                    console.note(SafeText.line(input.name() + ": " + OptionWords.of(notice)));
                }
            };
            try (PacketReader reader =
                    PacketReader.open(StreamOptions.of(database).listener(listener), input)) {
                while (reader.next()) {
                    answers.received(reader.bytes());
                }
                summary = summary.plus(reader.summary());
            }
        }
    }

    /** Writes the account of the answers, and returns whether no command failed and no telemetry was damaged. */
    public boolean report(Console console) {
        for (Damage damage : summary.damage().stream().limit(MOST_SHOWN).toList()) {
            console.warn(SafeText.line(damage.source() + ": offset " + damage.offset() + ": "
                    + Columns.count(damage.byteLength(), "byte") + " damaged: " + OptionWords.reason(damage)));
        }
        if (!summary.isClean()) {
            console.warn("the telemetry is damaged in "
                    + Columns.count(summary.packets().damaged(), "place") + "; answers may be lost");
        }
        OptionWords.advise(summary, console);
        if (CommandChecks.repeatedKeyCount(answers) > 0) {
            console.warn("the reports cannot tell " + Columns.count(CommandChecks.repeatedKeyCount(answers), "command")
                    + " from an earlier one with the same sequence count or ID; the answers were assigned by"
                    + " their order");
        }
        StringJoiner parts = new StringJoiner(
                ", ", "answers in " + Columns.count(summary.packets().decoded(), "packet") + ": ", "");
        for (Exchange.Outcome outcome : List.of(
                Exchange.Outcome.COMPLETED,
                Exchange.Outcome.ACCEPTED,
                Exchange.Outcome.FAILED,
                Exchange.Outcome.UNANSWERED)) {
            parts.add(outcomes[outcome.ordinal()] + " " + Judgement.word(outcome));
        }
        console.note(parts
                + (surprises == 0 ? "" : "; " + surprises + " NOT AS PREDICTED")
                + (CommandChecks.unmatchedCount(answers) == 0
                        ? ""
                        : "; " + Columns.count(CommandChecks.unmatchedCount(answers), "report")
                                + " matched no command"));
        return summary.isClean() && outcomes[Exchange.Outcome.FAILED.ordinal()] == 0;
    }
}
