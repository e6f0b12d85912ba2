package dev.kiruna.benchmarks.streams;

import dev.kiruna.codecs.stream.PacketReader;
import dev.kiruna.codecs.stream.StreamOptions;
import dev.kiruna.core.Database;
import dev.kiruna.core.DoubleHandle;
import dev.kiruna.core.LongHandle;
import dev.kiruna.core.PacketType;
import dev.kiruna.core.PacketView;
import dev.kiruna.core.Parameter;
import dev.kiruna.core.ValueType;
import java.util.IdentityHashMap;
import java.util.stream.Stream;

/** The reader's view, with a handle on each value. It suits packets of integers and real numbers. */
final class ViewDoor implements Door {
    private static final class Handles {
        final String[] integerNames;
        final String[] realNames;
        final LongHandle[] integers;
        final DoubleHandle[] reals;

        Handles(PacketType type) {
            integerNames = names(type, false);
            realNames = names(type, true);
            integers = Stream.of(integerNames).map(type::longHandle).toArray(LongHandle[]::new);
            reals = Stream.of(realNames).map(type::doubleHandle).toArray(DoubleHandle[]::new);
        }

        private static String[] names(PacketType type, boolean real) {
            return type.parameters().stream()
                    .filter(one -> (one.type() == ValueType.REAL) == real)
                    .map(Parameter::name)
                    .toArray(String[]::new);
        }
    }

    private final StreamOptions options;
    private final IdentityHashMap<PacketType, Handles> handles = new IdentityHashMap<>();

    ViewDoor(Database database) {
        options = StreamOptions.of(database);
    }

    @Override
    public long pass(Input input, Tally tally) {
        long packets = 0;
        PacketReader reader = PacketReader.of(options, input.bytes());
        for (; reader.next(); packets++) {
            PacketView view = reader.view();
            Handles own = handles.computeIfAbsent(view.type(), Handles::new);
            for (int i = 0; i < own.integers.length; i++) {
                tally.integer(own.integerNames[i], view.getLong(own.integers[i]));
            }
            for (int i = 0; i < own.reals.length; i++) {
                tally.real(own.realNames[i], view.getDouble(own.reals[i]));
            }
        }
        return packets;
    }
}
