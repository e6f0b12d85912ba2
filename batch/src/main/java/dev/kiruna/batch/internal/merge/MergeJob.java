package dev.kiruna.batch.internal.merge;

import dev.kiruna.batch.internal.io.OutputFiles;
import dev.kiruna.batch.internal.io.RecordSorter;
import dev.kiruna.batch.internal.run.DoubtfulTimes;
import dev.kiruna.batch.internal.run.InputSizes;
import dev.kiruna.batch.internal.run.PacketFilter;
import dev.kiruna.codecs.stream.FramedPacket;
import dev.kiruna.codecs.stream.Notice;
import dev.kiruna.codecs.stream.PacketInput;
import dev.kiruna.codecs.stream.PacketReader;
import dev.kiruna.codecs.stream.StreamListener;
import dev.kiruna.codecs.stream.StreamOptions;
import dev.kiruna.codecs.stream.StreamSummary;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/**
 * What to merge, and how.
 *
 * @param scratch the folder for temporary files
 * @param sortRecords the most that one sort holds in memory; the result does not depend on it
 */
public record MergeJob(
        StreamOptions options,
        PacketFilter filter,
        StreamListener listener,
        Progress progress,
        Path scratch,
        int sortRecords) {
    /** 12 MiB. Two sorts are filled at a time. */
    public static final int SORT_RECORDS = 1 << 18;

    private static final int PACKETS_BETWEEN_REPORTS = 4096;
    private static final int MOST_APIDS_NAMED = 10;

    /** Hears how many bytes have been read, and of how many, or -1. */
    public interface Progress {
        void report(long bytes, long totalBytes);
    }

    /** Gives the stream for an APID's packets, or for all. Each is asked for once. */
    interface Target {
        OutputStream open(int apid) throws IOException;
    }

    public MergeTally toStream(List<PacketInput> inputs, OutputStream out) throws IOException {
        return merge(inputs, false, apid -> out);
    }

    /** One file is open at a time. The caller commits the files. */
    public MergeTally toFolder(List<PacketInput> inputs, Path folder, OutputFiles files) throws IOException {
        Set<String> staying = new TreeSet<>();
        try (DirectoryStream<Path> earlier = Files.newDirectoryStream(folder, "{apid[0-9]*,no-apid}.bin")) {
            earlier.forEach(file -> staying.add(folder.relativize(file).toString()));
        }
        MergeTally tally = merge(inputs, true, new Target() {
            private OutputStream last = OutputStream.nullOutputStream();

            @Override
            public OutputStream open(int apid) throws IOException {
                last.close();
                String name = apid < 0 ? "no-apid.bin" : String.format(Locale.ROOT, "apid%04d.bin", apid);
                staying.remove(name);
                last = files.create(folder.resolve(name));
                return last;
            }
        });
        if (!staying.isEmpty()) {
            listener.notice(
                    Notice.of(folder + " holds files of an earlier run, which stay: " + String.join(", ", staying)));
        }
        return tally;
    }

    private MergeTally merge(List<PacketInput> inputs, boolean byApid, Target target) throws IOException {
        MergeTally tally = new MergeTally();
        try (PacketSpool spool = new PacketSpool(scratch);
                ArchiveOrder order = new ArchiveOrder(byApid, sortRecords, scratch)) {
            StreamSummary read;
            List<ApidRuns> apids;
            try (RunTable table = new RunTable(scratch)) {
                PassIntake intake;
                try (RecordSorter rows = new RecordSorter(RunTable.UNSORTED_WIDTH, sortRecords, scratch)) {
                    intake = new PassIntake(inputs.size(), spool, rows);
                    read = read(inputs, intake, tally);
                    apids = intake.finish();
                    table.fill(rows, intake.runs);
                }
                Alignment aligned = align(apids, table, intake.inputs(), inputs.size());
                CopyProof proof = new CopyProof();
                List<ApidRuns> witnessesFirst = new ArrayList<>(apids);
                witnessesFirst.sort(Comparator.comparing(apid -> !apid.tellsWraps()));
                for (ApidRuns apid : witnessesFirst) {
                    try (RecordSorter identities = new RecordSorter(CopySieve.WIDTH, sortRecords, scratch)) {
                        new CopySieve(apid, intake.runs, table, aligned, filter, proof, tally).sift(identities, order);
                    }
                }
            }
            order.write(spool, target, tally);
            tally.inputs = read;
            tally.remarks = remarks(apids, tally);
            return tally;
        } catch (UncheckedIOException e) {
            throw Objects.requireNonNull(e.getCause());
        }
    }

    private StreamSummary read(List<PacketInput> inputs, PassIntake intake, MergeTally tally) throws IOException {
        long totalBytes = InputSizes.total(inputs);
        StreamOptions reading = options.everyPacket().listener(listener);
        StreamSummary summary = StreamSummary.EMPTY;
        DoubtfulTimes doubts = new DoubtfulTimes(options.database().orElse(null));
        long packets = 0;
        for (PacketInput input : inputs) {
            intake.nextInput();
            try (PacketReader reader = PacketReader.open(reading, input)) {
                while (reader.next()) {
                    take(reader, intake, tally, doubts);
                    if (++packets % PACKETS_BETWEEN_REPORTS == 0) {
                        progress.report(summary.bytes().total() + reader.offset(), totalBytes);
                    }
                }
                summary = summary.plus(reader.summary());
            }
            progress.report(summary.bytes().total(), totalBytes);
        }
        for (String notice : doubts.notices()) {
            listener.notice(Notice.of(notice));
        }
        return summary;
    }

    /** The window is applied later: packets outside it still help to align the passes. */
    private void take(FramedPacket packet, PassIntake intake, MergeTally tally, DoubtfulTimes doubts)
            throws IOException {
        if (packet.status() == FramedPacket.Status.DECODED || packet.status() == FramedPacket.Status.UNKNOWN) {
            long time = PacketFilter.timeOf(packet);
            intake.date(time);
            if (packet.status() == FramedPacket.Status.DECODED) {
                doubts.add(packet.view());
            }
            if (filter.takesApid(packet.apid())) {
                intake.add(packet, time);
            } else {
                tally.leftOut++;
            }
        }
    }

    /** Places every run, and returns the inputs as one group. */
    private static Alignment align(List<ApidRuns> apids, RunTable table, Alignment inputs, int inputCount)
            throws IOException {
        List<ApidRuns> busiestFirst = new ArrayList<>(apids);
        busiestFirst.sort(Comparator.comparingLong(apid -> -apid.packets));
        List<Alignment> links = new ArrayList<>();
        for (ApidRuns apid : busiestFirst) {
            links.add(RunLinker.link(apid, table, inputs));
        }
        BitSet marked = markedInputs(busiestFirst);
        for (int i = 0; i < busiestFirst.size(); i++) {
            new RunPlacer(busiestFirst.get(i), table, inputs, marked, links.get(i)).place();
        }
        for (ApidRuns apid : busiestFirst) {
            RunPlacer.alignInputs(apid, table, inputs);
        }
        for (int input = 1; input < inputCount; input++) {
            inputs.join(0, inputs.high(0), input, inputs.low(input));
        }
        return inputs;
    }

    /** The inputs that hold many packets of one APID whose data tell. Two of them that overlapped would share some. */
    private static BitSet markedInputs(List<ApidRuns> busiestFirst) {
        BitSet marked = new BitSet();
        busiestFirst.stream()
                .filter(apid -> apid.changes > ApidRuns.LONGEST_STEP && apid.hasTellingData())
                .limit(1)
                .flatMap(apid -> apid.runs.stream())
                .filter(run -> run.changes > ApidRuns.LONGEST_STEP)
                .forEach(run -> marked.set(run.input));
        return marked;
    }

    private List<String> remarks(List<ApidRuns> apids, MergeTally tally) {
        List<String> remarks = new ArrayList<>();
        for (ApidRuns.Remark remark : ApidRuns.Remark.values()) {
            List<Integer> numbers = apids.stream()
                    .filter(apid -> apid.remarks.contains(remark))
                    .map(apid -> apid.apid)
                    .distinct()
                    .toList();
            String named = numbers.stream()
                    .limit(MOST_APIDS_NAMED)
                    .map(apid -> apid < 0 ? "none" : apid.toString())
                    .collect(Collectors.joining(", "));
            int more = numbers.size() - MOST_APIDS_NAMED;
            if (!numbers.isEmpty()) {
                remarks.add("APID " + named + (more > 0 ? " and " + more + " more" : "") + ": " + remark.text);
            }
        }
        if (filter.hasWindow() && tally.timeless > 0) {
            remarks.add("packets are kept whatever the start and stop if nothing in their input has a time: "
                    + tally.timeless + " of them");
        }
        return remarks;
    }
}
