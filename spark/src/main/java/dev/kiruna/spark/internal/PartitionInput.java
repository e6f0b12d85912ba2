package dev.kiruna.spark.internal;

import dev.kiruna.codecs.internal.input.InputForms;
import dev.kiruna.codecs.stream.PacketReader;
import dev.kiruna.codecs.stream.StreamListener;
import dev.kiruna.codecs.stream.StreamOptions;
import dev.kiruna.codecs.stream.StreamSummary;
import java.io.IOException;
import java.io.InputStream;
import java.util.Iterator;
import java.util.Objects;
import org.apache.hadoop.conf.Configuration;
import org.apache.spark.sql.connector.metric.CustomTaskMetric;
import org.apache.spark.sql.connector.read.PartitionReader;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Reads the ranges of a partition in turn, and keeps their account. For one thread. */
abstract class PartitionInput<T> implements PartitionReader<T>, StreamListener {
    private static final Logger LOG = LoggerFactory.getLogger(PartitionInput.class);

    private final Iterator<FileRange> remaining;
    private final StreamOptions options;
    private final Configuration hadoop;

    private StreamSummary finished = StreamSummary.EMPTY;
    private String file = "";
    private @Nullable HadoopSource source;
    private @Nullable InputStream unpacked;
    private @Nullable PacketReader reader;

    PartitionInput(ReaderFactory scan, Partition partition) {
        this.remaining = partition.ranges().iterator();
        this.options = scan.stream().listener(this);
        this.hadoop = scan.hadoop().value().value();
    }

    /** The reader of the present range, or of the next after {@link #finish()}; null at the end. */
    @Nullable
    PacketReader reader() throws IOException {
        while (reader == null && remaining.hasNext()) {
            open(remaining.next());
        }
        return reader;
    }

    /** The file of the last reader. */
    String file() {
        return file;
    }

    /** Only its content tells whether a file can be split. If not, its first range reads it all, and the others none. */
    private void open(FileRange range) throws IOException {
        file = range.file();
        source = new HadoopSource(range, hadoop);
        if (InputForms.isPlain(source.streamAt(0))) {
            reader = PacketReader.split(options, source, range.from(), range.to());
        } else if (range.from() == 0) {
            unpacked = InputForms.decode(file, source.streamAt(0), false, range.inFolder() ? this::notice : null);
            reader = PacketReader.of(options, unpacked);
        } else {
            close();
        }
    }

    /** Ends the range whose reader has no more packets. */
    void finish() throws IOException {
        StreamSummary account = Objects.requireNonNull(reader).summary();
        if (!account.isClean()) {
            notice(account.bytes().damaged() + " damaged bytes; the option table=damage lists them");
        }
        if (account.bytes().total() > 0) {
            account.advice().forEach(this::notice);
        }
        close();
    }

    @Override
    public CustomTaskMetric[] currentMetricsValues() {
        return ScanMetric.of(reader == null ? finished : finished.plus(reader.summary()));
    }

    @Override
    public void notice(String message) {
        LOG.warn("{}: {}", file, message);
    }

    @Override
    public void close() throws IOException {
        finished = reader == null ? finished : finished.plus(reader.summary());
        try (HadoopSource last = source;
                InputStream inflater = unpacked) {
            reader = null;
            unpacked = null;
            source = null;
        }
    }
}
