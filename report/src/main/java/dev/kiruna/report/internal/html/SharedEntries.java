package dev.kiruna.report.internal.html;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What many parts of a page share, written once and referred to by its index. */
final class SharedEntries<T> {
    private final Map<T, Integer> indexes = new LinkedHashMap<>();

    int indexOf(T value) {
        return indexes.computeIfAbsent(value, unseen -> indexes.size());
    }

    boolean contains(T value) {
        return indexes.containsKey(value);
    }

    int size() {
        return indexes.size();
    }

    List<T> values() {
        return List.copyOf(indexes.keySet());
    }
}
