package dev.kiruna.conformance;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** What was compared, and what differed. */
final class Tally {
    final Map<String, Integer> counts = new TreeMap<>();
    final List<String> differences = new ArrayList<>();

    /** The database in hand. */
    long seed;

    void count(String what) {
        counts.merge(what, 1, Integer::sum);
    }

    void count(String side, Collection<String> features) {
        features.forEach(feature -> count(side + ": " + feature));
    }

    void count(Reading reading) {
        if (reading != null) {
            count("reading: " + reading);
        }
    }

    void differs(String what) {
        differences.add("seed " + seed + ": " + what.replace('\n', ' '));
    }
}
