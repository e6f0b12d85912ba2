package dev.kiruna.products.internal;

import dev.kiruna.codecs.stream.StreamSummary;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What a writer has written and left out. */
public final class ProductTally {
    long written;
    long segments;
    final List<Path> files = new ArrayList<>();
    private final Map<String, Long> leftOut = new LinkedHashMap<>();
    private final List<String> faults = new ArrayList<>();

    void leaveOut(String reason, long count) {
        if (count > 0) {
            leftOut.merge(reason, count, Long::sum);
        }
    }

    void fault(String sentence) {
        if (faults.size() < StreamSummary.MAX_ENTRIES) {
            faults.add(sentence);
        }
    }

    public long written() {
        return written;
    }

    public long segments() {
        return segments;
    }

    public List<Path> files() {
        return Collections.unmodifiableList(files);
    }

    public Map<String, Long> leftOut() {
        return Collections.unmodifiableMap(leftOut);
    }

    public List<String> faults() {
        return Collections.unmodifiableList(faults);
    }
}
