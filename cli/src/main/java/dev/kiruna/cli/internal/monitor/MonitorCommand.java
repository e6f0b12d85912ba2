package dev.kiruna.cli.internal.monitor;

import dev.kiruna.batch.internal.run.DoubtfulTimes;
import dev.kiruna.batch.internal.table.Selection;
import dev.kiruna.cli.internal.console.Columns;
import dev.kiruna.cli.internal.console.Console;
import dev.kiruna.cli.internal.console.Subcommand;
import dev.kiruna.cli.internal.input.DatabaseOptions;
import dev.kiruna.cli.internal.input.DecodeReport;
import dev.kiruna.cli.internal.input.FrameRun;
import dev.kiruna.cli.internal.input.InputOptions;
import dev.kiruna.cli.internal.input.TimescaleOption;
import dev.kiruna.codecs.stream.Damage;
import dev.kiruna.codecs.stream.Notice;
import dev.kiruna.codecs.stream.PacketInput;
import dev.kiruna.codecs.stream.PacketReader;
import dev.kiruna.codecs.stream.StreamListener;
import dev.kiruna.codecs.stream.StreamOptions;
import dev.kiruna.codecs.stream.StreamSummary;
import dev.kiruna.core.Database;
import dev.kiruna.core.LatestValues;
import dev.kiruna.core.Monitor;
import dev.kiruna.report.internal.events.EventReader;
import java.io.IOException;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "monitor",
        description = "Print alarms, staleness, events and failed commands as they come.",
        footer = {
            "  kiruna monitor -d sentinel2-sad examples/simulated-pass.bin",
            "  nc station 10015 | kiruna monitor -d mission.yaml - --live --select vbat,mode"
        })
public final class MonitorCommand extends Subcommand {
    @Mixin
    private DatabaseOptions databases = new DatabaseOptions();

    @Mixin
    private InputOptions input = new InputOptions();

    @Mixin
    private TimescaleOption timescale = new TimescaleOption();

    @Option(
            names = "--json",
            description = "Write a JSON line for each change of state, and all else to the standard error.")
    private boolean json;

    @Option(names = "--extended", description = "With --json: add each line's apid and file, and lines for events.")
    private boolean extended;

    @Option(
            names = "--select",
            split = ",",
            paramLabel = "NAME",
            description = "Keep a table of these parameters (NAME or PACKET.NAME) or packets. It hides no change.")
    private List<String> select = new ArrayList<>();

    @Option(names = "--live", description = "Judge staleness by this computer's clock, not by the packets' times.")
    private boolean live;

    @Override
    protected int run(Console console) throws IOException {
        if (extended && !json) {
            throw new IllegalArgumentException("--extended needs --json");
        }
        List<PacketInput> inputs = input.inputs(console);
        Database database = databases.load(console);
        LatestValues latest = database.newLatestValues();
        MonitorLines lines = new MonitorLines(console, database, timescale.scale(), json, extended, inputs.size() > 1);
        ValueTable table = new ValueTable(
                json ? console.toStandardError() : console,
                database,
                select.isEmpty()
                        ? null
                        : new Selection(
                                database,
                                null,
                                select.stream().map(String::strip).toList()),
                timescale.scale());
        Consumer<Monitor.Change> listener = change -> {
            table.erase();
            lines.change(change);
        };
        Monitor monitor = live ? database.newMonitor(Clock.systemUTC(), listener) : database.newMonitor(listener);
        DecodeReport report = new DecodeReport(console, inputs.size() > 1, true).showingAll();
        EventReader events = new EventReader(database);
        DoubtfulTimes doubts = new DoubtfulTimes(database);
        StreamSummary summary = StreamSummary.EMPTY;
        StalenessWitness staleness = new StalenessWitness();
        try (Heartbeat heartbeat = new Heartbeat(() -> {
            monitor.tick();
            table.redraw(latest, monitor);
        })) {
            StreamOptions options = input.configure(StreamOptions.of(database))
                    .latest(latest)
                    .everyPacket()
                    .listener(faults(report, heartbeat, table));
            for (PacketInput next : inputs) {
                heartbeat.between(() -> lines.file(next.name()));
                try (PacketReader reader = PacketReader.open(options, next)) {
                    Runnable take = () -> {
                        if (reader.status() == PacketReader.Status.DECODED) {
                            doubts.add(reader.view());
                            staleness.add(reader.view());
                            monitor.update(reader.view(), reader.offset());
                        }
                        EventReader.Kind kind = events.kind(reader);
                        if (kind != null) {
                            table.erase();
                            lines.event(reader, kind, events.details(reader));
                        }
                    };
                    while (reader.next()) {
                        heartbeat.between(take);
                    }
                    summary = summary.plus(reader.summary());
                }
            }
        }
        table.finish(latest, monitor);
        doubts.notices().forEach(console::note);
        if (!live && staleness.wasNeverJudged()) {
            console.warn(
                    "stale_after was not checked: no packet has a time; name one with the key time, or use --live");
        }
        FrameRun frames = input.frames();
        if (frames != null) {
            summary = frames.around(summary);
            frames.report();
        }
        report.close(summary, summary.packets().decoded());
        input.warnOfMistakes(summary, console);
        console.note(Columns.count(lines.changes(), "change") + " of state; "
                + Columns.count(monitor.alarms().size(), "parameter") + " not ok at the end");
        return summary.isClean() ? CLEAN : FAULTS;
    }

    /** A warning takes the table's place, as any other line does. */
    private static StreamListener faults(DecodeReport report, Heartbeat heartbeat, ValueTable table) {
        return new StreamListener() {
            @Override
            public void damage(Damage damage) {
                heartbeat.between(() -> {
                    table.erase();
                    report.damage(damage);
                });
            }

            @Override
            public void notice(Notice notice) {
                heartbeat.between(() -> {
                    table.erase();
                    report.notice(notice);
                });
            }
        };
    }
}
