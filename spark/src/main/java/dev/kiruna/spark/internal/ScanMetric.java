package dev.kiruna.spark.internal;

import dev.kiruna.codecs.stream.StreamSummary;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.apache.spark.sql.connector.metric.CustomSumMetric;
import org.apache.spark.sql.connector.metric.CustomTaskMetric;

/** The account of a scan, as Spark shows it. The packets are those of all types. */
enum ScanMetric {
    PACKETS_DECODED(
            "packetsDecoded", "packets decoded", account -> account.packets().decoded()),
    PACKETS_UNKNOWN(
            "packetsUnknown", "packets unknown", account -> account.packets().unknown()),
    PACKETS_IDLE("packetsIdle", "packets idle", account -> account.packets().idle()),
    PACKETS_DAMAGED(
            "packetsDamaged", "packets damaged", account -> account.packets().damaged()),
    BYTES_DAMAGED("bytesDamaged", "bytes damaged", account -> account.bytes().damaged()),
    BYTES_TOTAL("bytesTotal", "bytes in all", account -> account.bytes().total());

    private final String key;
    private final String words;
    private final ToLongFunction<StreamSummary> figure;

    ScanMetric(String key, String words, ToLongFunction<StreamSummary> figure) {
        this.key = key;
        this.words = words;
        this.figure = figure;
    }

    static CustomTaskMetric[] of(StreamSummary account) {
        return Stream.of(values())
                .map(metric -> new Value(metric.key, metric.figure.applyAsLong(account)))
                .toArray(CustomTaskMetric[]::new);
    }

    private record Value(String name, long value) implements CustomTaskMetric {}

    /** A metric's declaration. */
    public static final class Sum extends CustomSumMetric {
        private final ScanMetric metric;

        /** Spark makes one by reflection only to add up the tasks' values, which is the same for all. */
        public Sum() {
            this(BYTES_TOTAL);
        }

        Sum(ScanMetric metric) {
            this.metric = metric;
        }

        @Override
        public String name() {
            return metric.key;
        }

        @Override
        public String description() {
            return metric.words;
        }
    }
}
