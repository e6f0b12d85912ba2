package dev.kiruna.products;

import dev.kiruna.codecs.stream.StreamSummary;
import dev.kiruna.products.internal.ProductTally;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** The account of one {@link Product#write}. Immutable. */
public final class ProductSummary {
    private final ProductTally tally;
    private final StreamSummary inputs;

    ProductSummary(ProductTally tally, StreamSummary inputs) {
        this.tally = tally;
        this.inputs = inputs;
    }

    /** The account of the inputs' bytes and packets. */
    public StreamSummary inputs() {
        return inputs;
    }

    /** The states or blocks that were written. */
    public long written() {
        return tally.written();
    }

    /** The segments of an ephemeris; 0 for files. */
    public long segments() {
        return tally.segments();
    }

    /** The files that were written; none where the inputs hold nothing of the product. */
    public List<Path> files() {
        return tally.files();
    }

    /** How many states or blocks were left out, by the reason. */
    public Map<String, Long> leftOut() {
        return tally.leftOut();
    }

    /** A sentence for each of the first 1,000 holes, and of the blocks or states that disagree. */
    public List<String> faults() {
        return tally.faults();
    }

    /** Whether something was written, without a fault and from inputs without damage. */
    public boolean isClean() {
        return inputs.isClean() && written() > 0 && faults().isEmpty();
    }
}
