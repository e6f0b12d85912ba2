package dev.kiruna.benchmarks;

import dev.kiruna.codecs.stream.PacketReader;
import dev.kiruna.codecs.stream.StreamOptions;
import dev.kiruna.core.DoubleHandle;
import dev.kiruna.core.LongHandle;
import dev.kiruna.core.PacketType;
import dev.kiruna.core.PacketView;
import dev.kiruna.core.Parameter;
import dev.kiruna.core.StringHandle;
import dev.kiruna.core.ValueType;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Kiruna's view, reading every field through the public API alone. */
final class ByView implements Decoder {
    /** A type's handles of each kind, with their parameters' indices. */
    private record Handles(
            LongHandle[] longs,
            int[] longAt,
            DoubleHandle[] doubles,
            int[] doubleAt,
            StringHandle[] labels,
            int[] labelAt) {}

    private final StreamOptions options;
    private final PacketType[] types;
    private final Handles[] handles;

    /** The reader may also update latest values with each packet. */
    ByView(Workload workload, boolean keepsLatest) {
        StreamOptions plain = StreamOptions.of(workload.database());
        options = keepsLatest ? plain.latest(workload.database().newLatestValues()) : plain;
        types = workload.types().toArray(PacketType[]::new);
        handles = Arrays.stream(types).map(ByView::handles).toArray(Handles[]::new);
    }

    private static Handles handles(PacketType type) {
        List<Parameter> all = type.parameters();
        Function<ValueType, int[]> ofType = wanted -> IntStream.range(0, all.size())
                .filter(i -> all.get(i).type() == wanted
                        || (all.get(i).type() == ValueType.TIME && wanted == ValueType.INTEGER))
                .toArray();
        Function<ValueType, Stream<String>> names = wanted ->
                Arrays.stream(ofType.apply(wanted)).mapToObj(i -> all.get(i).name());
        return new Handles(
                names.apply(ValueType.INTEGER).map(type::longHandle).toArray(LongHandle[]::new),
                ofType.apply(ValueType.INTEGER),
                names.apply(ValueType.REAL).map(type::doubleHandle).toArray(DoubleHandle[]::new),
                ofType.apply(ValueType.REAL),
                names.apply(ValueType.LABEL).map(type::stringHandle).toArray(StringHandle[]::new),
                ofType.apply(ValueType.LABEL));
    }

    @Override
    public void decode(byte[] stream, Sink sink) {
        PacketReader reader = PacketReader.of(options, stream);
        while (reader.next()) {
            read(reader.view(), sink);
        }
    }

    private void read(PacketView view, Sink sink) {
        int type = ByColumns.indexOf(types, view.type());
        Handles own = handles[type];
        for (int i = 0; i < own.longs().length; i++) {
            sink.integer(type, own.longAt()[i], view.getLong(own.longs()[i]));
        }
        for (int i = 0; i < own.doubles().length; i++) {
            sink.real(type, own.doubleAt()[i], view.getDouble(own.doubles()[i]));
        }
        for (int i = 0; i < own.labels().length; i++) {
            sink.label(type, own.labelAt()[i], view.getString(own.labels()[i]));
        }
    }
}
