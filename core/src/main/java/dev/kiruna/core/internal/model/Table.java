package dev.kiruna.core.internal.model;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Integers by key and column, for expressions. */
public record Table(String name, List<String> columns, Map<Long, List<Long>> rows) {
    public Table {
        columns = List.copyOf(columns);
        rows = Collections.unmodifiableMap(new TreeMap<>(rows));
    }
}
