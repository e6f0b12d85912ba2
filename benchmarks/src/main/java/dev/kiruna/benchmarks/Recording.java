package dev.kiruna.benchmarks;

import dev.kiruna.core.Parameter;
import dev.kiruna.core.internal.plan.Slot;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** All values that a decoder gave, to compare with another's before anything is timed. */
final class Recording implements Sink {
    private static final double TOLERANCE = 1e-12;

    private final Workload workload;
    private final Map<Parameter, List<Number>> columns = new HashMap<>();

    Recording(Workload workload, String decoder) {
        this.workload = workload;
        Decoder.named(decoder, workload).decode(workload.stream(), this);
    }

    private Parameter parameter(int type, int parameter) {
        return workload.types().get(type).parameters().get(parameter);
    }

    private List<Number> column(int type, int parameter) {
        return columns.computeIfAbsent(parameter(type, parameter), key -> new ArrayList<>());
    }

    /** Returns how many values agree, or throws at the first that does not. A peer need not give derived parameters. */
    long requireSame(Recording other, String name) {
        long compared = 0;
        for (Map.Entry<Parameter, List<Number>> column : columns.entrySet()) {
            List<Number> own = column.getValue();
            boolean stored = ((Slot) column.getKey()).leaves().get(0).isStored();
            List<Number> theirs = other.columns.getOrDefault(column.getKey(), stored ? List.of() : own);
            if (own.isEmpty() || theirs.size() != own.size()) {
                throw new IllegalStateException(
                        name + " gave " + theirs.size() + " values of " + column.getKey() + ", not " + own.size());
            }
            for (int i = 0; i < own.size(); i++) {
                Number value = own.get(i);
                double error = Math.abs(value.doubleValue() - theirs.get(i).doubleValue());
                if (!value.equals(theirs.get(i))
                        && !(value instanceof Double && error <= TOLERANCE * (1 + Math.abs(value.doubleValue())))) {
                    throw new IllegalStateException(name + " gave " + theirs.get(i) + " for " + column.getKey()
                            + " of row " + i + ", not " + value);
                }
            }
            compared += other.columns.containsKey(column.getKey()) ? own.size() : 0;
        }
        return compared;
    }

    @Override
    public void longs(int type, int parameter, long[] values, int count) {
        Arrays.stream(values, 0, count).forEach(column(type, parameter)::add);
    }

    @Override
    public void doubles(int type, int parameter, double[] values, int count) {
        Arrays.stream(values, 0, count).forEach(column(type, parameter)::add);
    }

    @Override
    public void integer(int type, int parameter, long value) {
        column(type, parameter).add(value);
    }

    @Override
    public void real(int type, int parameter, double value) {
        column(type, parameter).add(value);
    }

    @Override
    public void label(int type, int parameter, @Nullable String text) {
        integer(
                type,
                parameter,
                text == null ? -1 : parameter(type, parameter).labels().indexOf(text));
    }

    @Override
    public void result(Object result, Unpacker unpacker) {
        unpacker.unpack(result, this);
    }
}
