package dev.kiruna.report.internal.html;

import dev.kiruna.batch.BatchListener;
import dev.kiruna.batch.internal.run.DoubtfulTimes;
import dev.kiruna.batch.internal.run.FaultRelay;
import dev.kiruna.batch.internal.run.InputSizes;
import dev.kiruna.batch.internal.run.PacketFilter;
import dev.kiruna.batch.internal.table.SelectedField;
import dev.kiruna.batch.internal.table.Selection;
import dev.kiruna.codecs.frame.FrameSummary;
import dev.kiruna.codecs.stream.Damage;
import dev.kiruna.codecs.stream.Gap;
import dev.kiruna.codecs.stream.Notice;
import dev.kiruna.codecs.stream.PacketInput;
import dev.kiruna.codecs.stream.PacketReader;
import dev.kiruna.codecs.stream.StreamListener;
import dev.kiruna.codecs.stream.StreamOptions;
import dev.kiruna.codecs.stream.StreamSummary;
import dev.kiruna.core.Database;
import dev.kiruna.core.Monitor;
import dev.kiruna.core.PacketType;
import dev.kiruna.core.PacketView;
import dev.kiruna.core.internal.spi.AcrossPackets;
import dev.kiruna.core.internal.spi.DatabaseFacts;
import dev.kiruna.core.internal.spi.TypeFacts;
import dev.kiruna.core.internal.spi.TypeNames;
import dev.kiruna.core.time.Timestamp;
import dev.kiruna.report.internal.text.BreakWords;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads a pass once, in bounded memory, and writes its report. Every list in the page has a limit, and says so. */
public final class PassPage {
    private static final int MOST_LANES = 1500;
    private static final int MOST_UNKNOWN_LANES = 100;
    private static final int MOST_SPANS = 16_000;
    private static final int MOST_APIDS_OF_A_TYPE = 32;
    private static final int MOST_WARNINGS = 200;
    private static final int MOST_NOTES = 20;
    private static final int MOST_FILES = 500;
    private static final int PACKETS_BETWEEN_REPORTS = 4096;
    private static final int ROWS = 256;

    /** Rows times parameters in all batches; the types that come after these are used up get a few rows. */
    private static final long MOST_CELLS = 1 << 20;

    private final Database database;
    private final Selection plotted;
    private final BatchListener listener;
    private final Plots plots = new Plots();
    private final EventJournal journal;
    private final AlarmPeriods alarms = new AlarmPeriods();
    private final Monitor monitor;
    private final Map<PacketType, Map<Integer, TypeHistory>> byApid = new LinkedHashMap<>();
    private final List<TypeHistory> types = new ArrayList<>();
    private final GroundTrack groundTrack;
    private final DoubtfulTimes doubts;
    private @Nullable Map<String, Object> frames;
    private final Map<Integer, TimelineLane> unknown = new TreeMap<>();
    private final TimelineLane idle = new TimelineLane();
    private final TimelineLane gapLane = new TimelineLane();
    private final TimelineLane damageLane = new TimelineLane();
    private final List<Map<String, Object>> gaps = new ArrayList<>();
    private final List<Map<String, Object>> damage = new ArrayList<>();
    private final List<Gap> gapsAhead = new ArrayList<>();
    private final List<String> files = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private long cells;
    private long decodedShown;
    private long position;
    private double time = Double.NaN;
    private boolean ownTime;
    private double firstTime = Double.NaN;

    /**
     * An empty report.
     *
     * @param plotted the top-level parameters that get plots
     */
    public PassPage(Database database, Selection plotted, BatchListener listener) {
        this.database = database;
        this.plotted = plotted;
        this.listener = listener;
        journal = new EventJournal(database);
        monitor = database.newMonitor(this::changed);
        groundTrack = new GroundTrack(database);
        doubts = new DoubtfulTimes(database);
    }

    /** Reads the inputs in turn, and returns their account, which includes the packets that the filter leaves out. */
    public StreamSummary read(List<PacketInput> inputs, StreamOptions options, PacketFilter filter) throws IOException {
        long undated = 0;
        long totalBytes = InputSizes.total(inputs);
        StreamSummary summary = StreamSummary.EMPTY;
        StreamOptions asOne = options.latestValues().isPresent()
                ? options
                : options.latest(AcrossPackets.newMemory(options.database().orElseThrow()));
        for (PacketInput input : inputs) {
            files.add(input.name());
            time = Double.NaN;
            StreamListener faults = new Faults(inputs.size() > 1 ? input.name() + ": " : "");
            try (PacketReader reader = PacketReader.open(asOne.everyPacket().listener(faults), input)) {
                Supplier<Moment> moment = () -> moment(reader.offset(), ownTime);
                while (reader.next()) {
                    PacketFilter.Choice choice = filter.choose(reader);
                    if (choice == PacketFilter.Choice.TAKEN) {
                        take(reader, moment);
                    } else {
                        gapsAhead.clear();
                        boolean decoded = reader.status() == PacketReader.Status.DECODED;
                        undated += decoded && choice == PacketFilter.Choice.UNDATED ? 1 : 0;
                    }
                    if (++position % PACKETS_BETWEEN_REPORTS == 0) {
                        listener.progress(summary.bytes().total() + reader.offset(), totalBytes, position);
                    }
                }
                placeGaps(null);
                summary = summary.plus(reader.summary());
            }
        }
        types.forEach(TypeHistory::flush);
        byApid.forEach(PassPage::tellApart);
        if (!DatabaseFacts.clock(database).isEmpty()) {
            note("Times are corrected by " + DatabaseFacts.clock(database) + ".");
        }
        for (String doubt : doubts.notices()) {
            note(doubt + ".");
            listener.notice(Notice.of(doubt));
        }
        if (!filter.takesAll()) {
            note("Only the packets chosen by time or APID are shown: " + decodedShown + " of "
                    + summary.packets().decoded()
                    + " decoded. The totals and the damage are those of the whole input.");
        }
        if (undated > 0) {
            listener.notice(Notice.of(PacketFilter.undatedNotice(undated)));
        }
        return summary;
    }

    /** The decoded packets that the filter took. */
    public long decodedShown() {
        return decodedShown;
    }

    private void take(PacketReader packet, Supplier<Moment> moment) {
        ownTime = false;
        TypeHistory track = null;
        TimelineLane lane = null;
        switch (packet.status()) {
            case DECODED -> {
                doubts.add(packet.view());
                decodedShown++;
                track = typeOf(packet.view().type(), packet.apid());
                lane = track.lane();
                date(packet.view());
                track.add(packet.view(), ownTime ? time : Double.NaN, position);
                monitor.update(packet.view(), packet.offset());
                journal.take(track, packet, moment);
                groundTrack.add(packet.view(), packet.apid());
            }
            case UNKNOWN -> {
                boolean listed = unknown.size() < MOST_UNKNOWN_LANES || unknown.containsKey(packet.apid());
                lane = unknown.computeIfAbsent(listed ? packet.apid() : -1, apid -> new TimelineLane());
                journal.take(null, packet, moment);
            }
            case IDLE -> lane = idle;
            case DAMAGED -> {
                // The listener hears of it, as of all damage.
            }
        }
        if (lane != null) {
            lane.add(time, (double) position, packet.byteLength());
        }
        if (!gapsAhead.isEmpty()) {
            placeGaps(track);
        }
    }

    private void changed(Monitor.Change change) {
        double when = change.time().map(Moment::seconds).orElse(time);
        alarms.changed(typeOf(change.type(), change.apid().orElse(-1)), change, when, (double) position);
    }

    private void date(PacketView view) {
        Optional<Timestamp> own = view.time();
        if (own.isPresent()) {
            ownTime = true;
            time = Moment.seconds(own.get());
            firstTime = Double.isNaN(firstTime) ? time : firstTime;
        }
    }

    /** One definition can serve several units, whose values must not share a line. */
    private TypeHistory typeOf(PacketType type, int apid) {
        Map<Integer, TypeHistory> known = byApid.computeIfAbsent(type, unseen -> new TreeMap<>());
        TypeHistory found = known.get(apid);
        if (found == null) {
            boolean room = known.isEmpty() || (known.size() < MOST_APIDS_OF_A_TYPE && cells < MOST_CELLS);
            found = known.computeIfAbsent(room ? apid : -1, unseen -> newType(type));
        }
        return found;
    }

    private static void tellApart(PacketType type, Map<Integer, TypeHistory> units) {
        int defined = TypeFacts.apids(type).cardinality();
        if (units.size() > 1 || (defined > 1 && defined <= MOST_APIDS_OF_A_TYPE && !units.containsKey(-1))) {
            units.forEach((apid, unit) -> unit.nameByApid(apid));
        }
    }

    private TypeHistory newType(PacketType type) {
        int width = Math.max(1, TypeFacts.fieldCount(type));
        int rows = (int) Math.max(2, Math.min(ROWS, (MOST_CELLS - cells) / 4 / width));
        cells += (long) rows * width;
        TypeHistory track = new TypeHistory(
                type,
                new TypeNames(database).nameOf(type),
                types.size() < MOST_LANES ? types.size() : -1,
                rows,
                plots,
                plotted.fields(type).stream().map(SelectedField::parameter).collect(Collectors.toSet())::contains);
        types.add(track);
        return track;
    }

    /** A gap is heard before the packet that follows it, and takes that packet's time. */
    private void placeGaps(@Nullable TypeHistory next) {
        for (Gap gap : gapsAhead) {
            gapLane.add(time, (double) position, 0);
            if (gaps.size() < StreamSummary.MAX_ENTRIES) {
                gaps.add(moment(gap.offset(), ownTime)
                        .describe()
                        .with("apid", gap.apid())
                        .with("after", gap.after())
                        .with("missing", gap.missing())
                        .with("lane", next == null ? null : next.index()));
            }
        }
        gapsAhead.clear();
    }

    private Moment moment(long offset, boolean own) {
        return new Moment(time, own, position, files.size() - 1, offset);
    }

    private final class Faults implements StreamListener {
        private final String place;

        Faults(String place) {
            this.place = place;
        }

        @Override
        public void damage(Damage found) {
            listener.damage(found);
            damageLane.add(time, (double) position, found.byteLength());
            if (damage.size() < StreamSummary.MAX_ENTRIES) {
                damage.add(moment(found.offset(), false)
                        .describe("bytes", found.byteLength(), "text", HtmlPage.clip(found.reason(), 240)));
            }
        }

        @Override
        public void gap(Gap gap) {
            gapsAhead.add(gap);
        }

        @Override
        public void notice(Notice notice) {
            listener.notice(FaultRelay.placed(place, notice));
            note(fileName(place) + notice);
        }
    }

    /** Adds the account of the frames that carried each input's packets. */
    public void addFrames(List<FrameSummary> inputs) {
        frames = FrameAccount.describe(inputs);
        inputs.forEach(input -> input.damage().forEach(this::addFrameDamage));
        note("The packets came in transfer frames. The byte account is that of the frames; "
                + "the timeline and the offsets of packets are those of the stream that they carried.");
    }

    /** Damage to the frames has no place among the packets. */
    private void addFrameDamage(Damage found) {
        if (damage.size() < StreamSummary.MAX_ENTRIES) {
            damage.add(new PageObject()
                    .with("file", Math.max(0, files.indexOf(found.source())))
                    .with("offset", found.offset())
                    .with("bytes", found.byteLength())
                    .with("text", HtmlPage.clip("in the frames: " + found.reason(), 240)));
        }
    }

    /** Adds a sentence to the top of the page. */
    private void note(String text) {
        if (notes.size() < MOST_NOTES) {
            notes.add(HtmlPage.clip(text, 600));
        }
    }

    /** How many parameters and elements found no room in the page. */
    public long plotsLeftOut() {
        return plots.leftOut();
    }

    /** Writes the page, once. */
    public void write(StreamSummary summary, OutputStream out) throws IOException {
        summary.advice().forEach(this::note);
        summary.breaks().entries().stream()
                .findFirst()
                .ifPresent(first -> notes.add("The sequence counts have " + BreakWords.tally(summary.breaks()::count)
                        + ". No packet counts as missing there. The first is on APID " + first.apid() + ", from "
                        + first.after() + " to " + first.next() + ", at offset " + first.offset() + "."));
        if (types.size() > MOST_LANES) {
            notes.add("The timeline shows the first " + MOST_LANES + " of " + types.size() + " packet types.");
        }
        StreamSummary.Bytes bytes = summary.bytes();
        StreamSummary.Packets packets = summary.packets();
        Map<String, Object> data = HtmlPage.object(
                "database", HtmlPage.clip(database.name(), 200),
                "files",
                        files.stream()
                                .limit(MOST_FILES)
                                .map(file -> HtmlPage.clip(fileName(file), 160))
                                .toList(),
                "fileCount", files.size(),
                "notes", notes,
                "bytes", List.of(bytes.decoded(), bytes.unknown(), bytes.idle(), bytes.damaged(), bytes.framing()),
                "packets", List.of(packets.decoded(), packets.unknown(), packets.idle(), packets.damaged()),
                "missing", packets.missing(),
                "duplicates", packets.duplicates(),
                "firstTime", firstTime,
                "lanes", lanes(),
                "gaps", gaps,
                "gapCount", gapLane.count(),
                "damage", damage,
                "frames", frames,
                "track", groundTrack.describe(),
                "warnings",
                        database.warnings().stream()
                                .limit(MOST_WARNINGS)
                                .map(this::withoutFolders)
                                .toList(),
                "warningCount", database.warnings().size());
        data.put("hasLimits", byApid.keySet().stream().anyMatch(TypeFacts::hasLimits));
        data.putAll(journal.describe());
        data.putAll(plots.finish());
        data.putAll(alarms.finish(time, (double) position));
        HtmlPage.write(data, List.of("timeline.js", "plots.js", "track.js", "report.js"), out);
    }

    /** A page is handed on, and the folders of whoever made it are no part of the pass. */
    private static String fileName(String input) {
        return input.substring(Math.max(input.lastIndexOf('/'), input.lastIndexOf('\\')) + 1);
    }

    private String withoutFolders(String warning) {
        int place = Math.max(0, warning.indexOf(": "));
        String text = fileName(warning.substring(0, place)) + warning.substring(place);
        for (String file : DatabaseFacts.files(database)) {
            text = text.replace(file, fileName(file));
        }
        return HtmlPage.clip(text, 500);
    }

    private List<Object> lanes() {
        int spans = MOST_SPANS / (Math.min(types.size(), MOST_LANES) + unknown.size() + 5);
        List<Object> lanes = new ArrayList<>();
        for (TypeHistory track : types) {
            if (track.isListed()) {
                Map<String, Object> lane = track.lane().describe(track.name(), "decoded", spans);
                lane.putAll(new PageObject()
                        .with("unit", track.unitSuffix())
                        .with("packetTimes", track.packetTimes().finish())
                        .with("doc", HtmlPage.clip(track.type().description().strip(), 120))
                        .with("timed", TypeFacts.time(track.type()).isEmpty() ? null : 1));
                lanes.add(lane);
            }
        }
        unknown.forEach((apid, lane) -> lanes.add(
                lane.describe(apid < 0 ? "Other unknown packets" : "Unknown, APID " + apid, "unknown", spans)));
        lanes.add(idle.describe("Idle", "idle", spans));
        lanes.add(journal.events().describe("Events", "event", spans));
        lanes.add(journal.failures().describe("Failed commands", "failure", spans));
        lanes.add(gapLane.describe("Gaps", "gap", spans));
        lanes.add(damageLane.describe("Damage", "damaged", spans));
        return lanes;
    }
}
