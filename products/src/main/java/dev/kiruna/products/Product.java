package dev.kiruna.products;

import dev.kiruna.batch.BatchListener;
import dev.kiruna.batch.internal.io.OutputFiles;
import dev.kiruna.batch.internal.run.FaultRelay;
import dev.kiruna.batch.internal.run.InputSizes;
import dev.kiruna.batch.internal.run.PacketFilter;
import dev.kiruna.codecs.stream.Notice;
import dev.kiruna.codecs.stream.PacketInput;
import dev.kiruna.codecs.stream.PacketReader;
import dev.kiruna.codecs.stream.StreamOptions;
import dev.kiruna.codecs.stream.StreamSummary;
import dev.kiruna.core.Database;
import dev.kiruna.core.internal.spi.AcrossPackets;
import dev.kiruna.core.internal.spi.DatabaseFacts;
import dev.kiruna.core.internal.spi.ProductReader;
import dev.kiruna.core.time.Timestamp;
import dev.kiruna.products.internal.BlockFiles;
import dev.kiruna.products.internal.Ephemeris;
import dev.kiruna.products.internal.ProductWriter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * An orbit, an attitude or a set of files that a database declares. It is sorted on disk, beside its output, so its size
 * needs no memory. Immutable and thread-safe: each setting returns a copy.
 *
 * <pre>{@code
 * Product.of(StreamOptions.of(Databases.load("gpsr")), "orbit").write(inputs, Path.of("orbit.oem"));
 * }</pre>
 */
public final class Product {
    private static final int PACKETS_BETWEEN_REPORTS = 4096;

    private final StreamOptions options;
    private final String name;
    private final PacketFilter window;
    private final BatchListener listener;

    private Product(StreamOptions options, String name, PacketFilter window, BatchListener listener) {
        this.options = options;
        this.name = name;
        this.window = window;
        this.listener = listener;
    }

    /** The names of a database's products. */
    public static List<String> names(Database database) {
        return List.copyOf(ProductReader.kinds(database).keySet());
    }

    /**
     * The product of this name, from inputs that are read with these options, apart from their listener.
     *
     * @throws IllegalArgumentException if the options have no database, or it has no such product
     */
    public static Product of(StreamOptions options, String name) {
        Database database = options.database()
                .orElseThrow(() ->
                        new IllegalArgumentException("a product needs a database; use StreamOptions.of(database)"));
        List<String> names = names(database);
        if (!names.contains(name)) {
            throw new IllegalArgumentException(database.name() + " has no product " + name
                    + (names.isEmpty()
                            ? "; declare one under products, in the database or an overlay"
                            : "; it has " + String.join(", ", names)));
        }
        return new Product(options, name, PacketFilter.ALL, new BatchListener() {});
    }

    /**
     * Writes only the states whose own epoch, or the blocks whose packet's time, is this time or later.
     *
     * @throws IllegalArgumentException unless it is before the stop
     */
    public Product start(Timestamp included) {
        return new Product(options, name, window.start(included), listener);
    }

    /**
     * Writes only those before this time; see {@link #start}.
     *
     * @throws IllegalArgumentException unless it is after the start
     */
    public Product stop(Timestamp excluded) {
        return new Product(options, name, window.stop(excluded), listener);
    }

    /** Tells this listener of damage, notices and progress. */
    public Product listener(BatchListener listener) {
        return new Product(options, name, window, listener);
    }

    /**
     * Reads the inputs and writes the product. The output appears whole or not at all, and never replaces an input.
     * Where the inputs hold nothing of the product, no file is written; see {@link ProductSummary#isClean()}.
     *
     * @param output the file; it is a folder where blocks make several files, or where it is one already
     * @throws dev.kiruna.core.DatabaseException if an overlay has made a bundled product unusable
     */
    public ProductSummary write(List<PacketInput> inputs, Path output) throws IOException {
        Database database = options.database().orElseThrow();
        ProductReader source = new ProductReader(database, name);
        List<Path> spared = new ArrayList<>();
        DatabaseFacts.files(database).forEach(file -> spared.add(Path.of(file)));
        inputs.forEach(input -> spared.add(input.file().orElse(Path.of(input.name()))));
        try (OutputFiles files = new OutputFiles(spared);
                ProductWriter writer = writer(database, files, output)) {
            StreamSummary read = read(inputs, source, writer);
            writer.finish();
            writer.notices().forEach(text -> listener.notice(Notice.of(text)));
            if (writer.tally().written() > 0) {
                files.commit();
            } else if (writer.tally().leftOut().isEmpty()) {
                listener.notice(Notice.of("the inputs hold no " + String.join(" or ", source.packets())));
            }
            return new ProductSummary(writer.tally(), read);
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    private ProductWriter writer(Database database, OutputFiles files, Path output) throws IOException {
        String kind = ProductReader.kinds(database).getOrDefault(name, "");
        return kind.equals("FILE")
                ? new BlockFiles(name, window, files, output)
                : new Ephemeris(kind, window, DatabaseFacts.leapSeconds(database), files, output);
    }

    private StreamSummary read(List<PacketInput> inputs, ProductReader source, ProductWriter writer)
            throws IOException {
        long totalBytes = InputSizes.total(inputs);
        StreamOptions asOne = options.latestValues().isPresent()
                ? options
                : options.latest(AcrossPackets.newMemory(options.database().orElseThrow()));
        StreamSummary summary = StreamSummary.EMPTY;
        long packets = 0;
        for (PacketInput input : inputs) {
            String place = inputs.size() > 1 ? input.name() + ": " : "";
            FaultRelay faults = new FaultRelay(listener::damage, listener::notice, place);
            try (PacketReader reader = PacketReader.open(asOne.listener(faults), input)) {
                while (reader.next()) {
                    if (reader.status() == PacketReader.Status.DECODED) {
                        writer.packet(reader);
                        source.read(reader.view(), reader.apid(), writer);
                    }
                    if (++packets % PACKETS_BETWEEN_REPORTS == 0) {
                        listener.progress(summary.bytes().total() + reader.offset(), totalBytes, packets);
                    }
                }
                summary = summary.plus(reader.summary());
            }
        }
        return summary;
    }
}
