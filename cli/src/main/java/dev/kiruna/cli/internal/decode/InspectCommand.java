package dev.kiruna.cli.internal.decode;

import dev.kiruna.batch.BatchListener;
import dev.kiruna.cli.internal.console.Console;
import dev.kiruna.cli.internal.console.OptionWords;
import dev.kiruna.cli.internal.console.SafeText;
import dev.kiruna.cli.internal.console.Subcommand;
import dev.kiruna.cli.internal.input.DatabaseOptions;
import dev.kiruna.cli.internal.input.FrameOptions;
import dev.kiruna.cli.internal.input.FrameRun;
import dev.kiruna.cli.internal.input.InputOptions;
import dev.kiruna.cli.internal.input.WrongInput;
import dev.kiruna.codecs.frame.FrameFormat;
import dev.kiruna.codecs.stream.Notice;
import dev.kiruna.codecs.stream.PacketInput;
import dev.kiruna.codecs.stream.StreamOptions;
import dev.kiruna.codecs.stream.StreamSummary;
import dev.kiruna.report.Census;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "inspect",
        description =
                "Show what a file holds, with or without a database: APIDs, sizes, gaps, CRCs, PUS services and damage.",
        footer = {"  kiruna inspect pass.bin", "  kiruna inspect -d mission.yaml passes/ --json"})
public final class InspectCommand extends Subcommand {
    @Mixin
    private DatabaseOptions databases = new DatabaseOptions();

    @Mixin
    private InputOptions input = new InputOptions();

    @Option(names = "--json", description = "Write one JSON object in place of the tables.")
    private boolean json;

    @Override
    protected int run(Console console) throws IOException {
        List<PacketInput> inputs = input.inputs(console);
        boolean hasDatabase = databases.isWanted();
        StreamOptions options = input.configure(
                hasDatabase ? StreamOptions.of(databases.load(console)) : StreamOptions.withoutDatabase());
        List<String> notices = new ArrayList<>();
        BatchListener listener = new BatchListener() {
            @Override
            public void notice(Notice notice) {
                notices.add(OptionWords.of(notice));
            }
        };
        Census census = Census.of(inputs, options, listener);
        FrameRun frames = input.frames();
        String guessed = "";
        Optional<FrameFormat> guess = frames == null && WrongInput.isMuchDamaged(census.summary())
                ? FrameOptions.guess(inputs.get(0))
                : Optional.empty();
        if (guess.isPresent() && inputs.stream().allMatch(other -> looksLike(other, guess.get()))) {
            guessed = FrameOptions.spell(guess.get());
            frames = new FrameRun(guess.get(), inputs, console);
            console.note(FrameOptions.suggestion(inputs.get(0), guess.get())
                    + ", and is read so; other commands need these options");
            notices.clear();
            census = Census.of(frames.packets(), options.prefix(0), listener);
        } else {
            guess.ifPresent(format -> console.warn(FrameOptions.suggestion(inputs.get(0), format)));
        }

        StreamSummary whole = frames == null ? census.summary() : frames.around(census.summary());
        notices.stream().limit(CensusTable.MOST_SHOWN).map(SafeText::line).forEach(console::note);
        if (json) {
            console.println(CensusJson.of(census, hasDatabase, whole, frames, guessed));
        } else {
            new CensusTable(census, hasDatabase, whole, console).print();
        }
        console.flush();
        if (frames != null) {
            frames.report();
        }
        // Without the APIDs, the advice does not blame a database that was never given.
        List<StreamSummary.Apid> apids = hasDatabase ? whole.apids() : List.of();
        OptionWords.advise(
                new StreamSummary(whole.bytes(), whole.packets(), whole.gaps(), whole.damage(), apids), console);
        WrongInput.warnOfDatabase(inputs.get(0), whole, console);
        return whole.isClean() && census.isClean() ? CLEAN : FAULTS;
    }

    private static boolean looksLike(PacketInput input, FrameFormat format) {
        return FrameOptions.guess(input).map(FrameOptions::spell).equals(Optional.of(FrameOptions.spell(format)));
    }
}
