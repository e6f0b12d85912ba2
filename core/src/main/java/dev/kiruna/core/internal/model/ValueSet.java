package dev.kiruna.core.internal.model;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Raw values, given as numbers or by their labels. For a string field, the labels are its texts. */
public record ValueSet(List<Range> ranges, List<String> labels) {
    public static final ValueSet EMPTY = new ValueSet(List.of(), List.of());

    public ValueSet {
        ranges = List.copyOf(ranges);
        labels = List.copyOf(labels);
    }

    public static ValueSet of(Range... ranges) {
        return new ValueSet(List.of(ranges), List.of());
    }

    public static ValueSet of(long value) {
        return of(Range.of(value));
    }

    public boolean isEmpty() {
        return ranges.isEmpty() && labels.isEmpty();
    }

    @Override
    public String toString() {
        return Stream.concat(ranges.stream().map(Range::toString), labels.stream())
                .collect(Collectors.joining(", "));
    }
}
