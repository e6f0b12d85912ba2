package dev.kiruna.batch;

import dev.kiruna.batch.internal.run.DecodeTask;
import dev.kiruna.batch.internal.run.OrderedWork;
import dev.kiruna.batch.internal.run.PacketFilter;
import dev.kiruna.batch.internal.table.OutputPiece;
import dev.kiruna.batch.internal.table.RowEncoder;
import dev.kiruna.batch.internal.table.TableOutput;
import dev.kiruna.codecs.internal.input.CutOffListener;
import dev.kiruna.codecs.stream.Damage;
import dev.kiruna.codecs.stream.FramedPacket;
import dev.kiruna.codecs.stream.Notice;
import dev.kiruna.codecs.stream.PacketInput;
import dev.kiruna.codecs.stream.PacketReader;
import dev.kiruna.codecs.stream.StreamListener;
import dev.kiruna.codecs.stream.StreamOptions;
import dev.kiruna.codecs.stream.StreamSummary;
import dev.kiruna.core.LatestValues;
import dev.kiruna.core.internal.spi.PartialPacket;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.jspecify.annotations.Nullable;

/**
 * One execution of a job. Whatever a decoding thread has to say, output and events alike, travels as {@link OutputPiece}s to
 * the calling thread, which alone touches the output, the listener and this object's counts.
 */
final class DecodeRun {
    private static final int PACKETS_BETWEEN_REPORTS = 4096;
    private static final int UNKNOWN_TOLD = 3;
    private static final int EVENT_BYTES = 256;

    /** Of the heap, for one thread's columns and for the pieces that it has made ahead of their turn. */
    private static final long HEAP_PER_THREAD = 56L << 20;

    private static final long MOST_AHEAD_BYTES = 32 << 20;

    private final DecodeJob job;
    private final List<PacketInput> inputs;
    private final TableOutput output;
    private final Queue<RowEncoder<?>> encoders = new ConcurrentLinkedQueue<>();
    private int unknownTold;
    private StreamSummary earlierInputs = StreamSummary.EMPTY;
    private StreamSummary thisInput = StreamSummary.EMPTY;
    private long totalBytes;
    private long written;
    private long undated;
    private long partial;

    DecodeRun(DecodeJob job, List<PacketInput> inputs, TableOutput output) {
        this.job = job;
        this.inputs = inputs;
        this.output = output;
    }

    StreamSummary execute() throws IOException {
        return execute(Runtime.getRuntime().maxMemory());
    }

    /** Fits its threads and their memory to a heap of so many bytes. */
    StreamSummary execute(long heap) throws IOException {
        // The caller's latest values take their packets in order, from one thread.
        int threads = job.options().latestValues().isPresent()
                ? 1
                : (int) Math.max(1, Math.min(job.threads(), heap / HEAP_PER_THREAD));
        // A task whose output fits its allowance never waits for the tasks before it.
        long allowance = Math.min(MOST_AHEAD_BYTES, heap / 4 / (threads + 1));
        List<DecodeTask> tasks = plan(threads, allowance / output.inflation());
        threads = Math.min(threads, tasks.size());
        // A thread that waits on a pipe cannot be stopped, so a live input stays with the caller.
        boolean parallel = threads > 1 && inputs.stream().noneMatch(PacketInput::isLive);
        ValueRelay relay = new ValueRelay(job, tasks, parallel);
        if (parallel) {
            long share = heap / threads;
            new OrderedWork<>(tasks, threads, allowance).run(() -> new Decoding(output.newEncoder(share), relay));
        } else {
            Decoding decoding = new Decoding(output.newEncoder(heap), relay);
            for (DecodeTask task : tasks) {
                decoding.perform(task, OutputPiece.Sink.AT_ONCE);
            }
        }
        output.finish();
        for (RowEncoder<?> encoder : encoders) {
            encoder.retire();
        }
        if (undated > 0) {
            job.listener().notice(Notice.of(PacketFilter.undatedNotice(undated)));
        }
        if (partial > 0) {
            job.listener()
                    .notice(Notice.of((partial == 1 ? "1 short packet is" : partial + " short packets are")
                            + " written in part, and flagged"));
        }
        return earlierInputs;
    }

    private List<DecodeTask> plan(int threads, long splitBytes) throws IOException {
        List<DecodeTask> tasks = new ArrayList<>();
        for (PacketInput input : inputs) {
            long length = input.isSplittable() ? Files.size(input.file().orElseThrow()) : -1;
            totalBytes = length < 0 || totalBytes < 0 ? -1 : totalBytes + length;
            tasks.addAll(
                    threads > 1 && job.options().isSplittable()
                            ? DecodeTask.splits(input, length, splitBytes, threads)
                            : List.of(DecodeTask.whole(input)));
        }
        return tasks;
    }

    private void advance(long offset, long packets) {
        written += packets;
        job.listener().progress(earlierInputs.bytes().total() + offset, totalBytes, written);
    }

    private void account(DecodeTask task, StreamSummary summary, long packets, long withoutTime) {
        undated += withoutTime;
        thisInput = thisInput.followedBy(summary);
        if (task.last()) {
            earlierInputs = earlierInputs.plus(thisInput);
            thisInput = StreamSummary.EMPTY;
        }
        advance(thisInput.bytes().total(), packets);
    }

    private void tellUnknown(String why) {
        if (unknownTold++ < UNKNOWN_TOLD) {
            job.listener().unknown(why);
        }
    }

    /** Runs on a decoding thread. */
    private void addIfShort(
            FramedPacket packet,
            int statedBytes,
            @Nullable LatestValues latest,
            RowEncoder<?> encoder,
            OutputPiece.Sink sink)
            throws IOException {
        PacketFilter filter = job.filter();
        PartialPacket part = filter.takesApid(packet.apid())
                ? PartialPacket.of(
                        packet.view(), statedBytes, job.options().packetType().orElse(null), latest)
                : null;
        if (part == null) {
            return;
        }
        if (filter.hasWindow() && part.time().isEmpty()) {
            sink.accept(new OutputPiece(EVENT_BYTES, () -> undated++));
        } else if ((!filter.hasWindow()
                        || filter.takesTime(part.time().orElseThrow().taiNanos()))
                && encoder.add(packet, part)) {
            sink.accept(new OutputPiece(EVENT_BYTES, () -> partial++));
        }
    }

    /** One thread's share of the work. */
    private final class Decoding implements OrderedWork.Worker<DecodeTask> {
        private final ValueRelay relay;
        private final RowEncoder<?> encoder;

        Decoding(RowEncoder<?> encoder, ValueRelay relay) {
            this.relay = relay;
            this.encoder = encoder;
            encoders.add(encoder);
        }

        @Override
        public void perform(DecodeTask task, OutputPiece.Sink sink) throws IOException {
            relay.run(task, given -> {
                encoder.begin(task.input().name(), sink);
                LatestValues latest = given.latestValues().orElse(null);
                StreamOptions options = (job.settings().partial() ? given.everyPacket() : given)
                        .listener(new Events(task, sink, encoder, latest));
                task.read(options, reader -> read(task, reader, latest, sink));
            });
        }

        private void read(DecodeTask task, PacketReader reader, @Nullable LatestValues latest, OutputPiece.Sink sink)
                throws IOException {
            int unreported = 0;
            int selected = 0;
            long withoutTime = 0;
            PacketFilter filter = job.filter();
            while (reader.next()) {
                if (reader.status() == FramedPacket.Status.DECODED) {
                    PacketFilter.Choice choice = filter.choose(reader);
                    if (choice == PacketFilter.Choice.UNDATED) {
                        withoutTime++;
                    } else if (choice == PacketFilter.Choice.TAKEN) {
                        int packets = encoder.add(reader, filter.choosesRunsAlike());
                        selected += packets;
                        unreported += Math.max(0, packets - 1);
                    }
                } else if (reader.status() == FramedPacket.Status.DAMAGED
                        && job.settings().partial()) {
                    addIfShort(reader, reader.byteLength(), latest, encoder, sink);
                }
                if (++unreported >= PACKETS_BETWEEN_REPORTS) {
                    report(reader.offset(), selected, sink);
                    unreported = 0;
                    selected = 0;
                }
            }
            encoder.drain();
            StreamSummary summary = reader.summary();
            int rest = selected;
            long leftOut = withoutTime;
            sink.accept(new OutputPiece(EVENT_BYTES, () -> account(task, summary, rest, leftOut)));
        }

        private void report(long offset, int packets, OutputPiece.Sink sink) throws IOException {
            sink.accept(new OutputPiece(EVENT_BYTES, () -> advance(offset, packets)));
        }
    }

    /** Sends what a reader hears along with the task's output. */
    private final class Events implements StreamListener, CutOffListener<FramedPacket> {
        private final DecodeTask task;
        private final OutputPiece.Sink sink;
        private final RowEncoder<?> encoder;
        private final @Nullable LatestValues latest;
        private final Set<Integer> unknownApids = new HashSet<>();

        Events(DecodeTask task, OutputPiece.Sink sink, RowEncoder<?> encoder, @Nullable LatestValues latest) {
            this.latest = latest;
            this.task = task;
            this.sink = sink;
            this.encoder = encoder;
        }

        @Override
        public void damage(Damage damage) {
            send(() -> job.listener().damage(damage));
        }

        @Override
        public void notice(Notice notice) {
            send(() -> job.listener().notice(notice));
        }

        @Override
        public void unknown(FramedPacket packet) {
            if (unknownApids.size() < UNKNOWN_TOLD && unknownApids.add(packet.apid())) {
                String why =
                        place() + "offset " + packet.offset() + (packet.apid() < 0 ? "" : ", APID " + packet.apid())
                                + ": " + packet.view().problem();
                send(() -> tellUnknown(why));
            }
        }

        @Override
        public void cutOff(FramedPacket start, int statedBytes) {
            if (job.settings().partial()) {
                unchecked(() -> addIfShort(start, statedBytes, latest, encoder, sink));
            }
        }

        @Override
        public void waiting() {
            if (output.isReadLive()) {
                unchecked(encoder::drain);
                send(output::flush);
            }
        }

        private String place() {
            return inputs.size() > 1 ? task.input().name() + ": " : "";
        }

        private void send(OutputPiece.Action action) {
            unchecked(() -> sink.accept(new OutputPiece(EVENT_BYTES, action)));
        }

        private static void unchecked(OutputPiece.Action action) {
            try {
                action.run();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }
}
