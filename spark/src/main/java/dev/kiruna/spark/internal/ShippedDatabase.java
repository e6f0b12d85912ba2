package dev.kiruna.spark.internal;

import dev.kiruna.core.Database;
import dev.kiruna.core.internal.spi.DatabaseFacts;
import dev.kiruna.core.time.LeapSeconds;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.OutputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.lang.reflect.RecordComponent;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A database on its way to the executors. What travels is the model that the driver's loader made, not the files, so
 * includes, folders, loader options and the leap-second table need no care here. As a broadcast value it is compiled
 * once in each executor.
 */
final class ShippedDatabase implements Serializable {
    private static final long serialVersionUID = 1;

    private final byte[] schemas;
    private transient @Nullable Database compiled;

    ShippedDatabase(Database database) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ModelOutput(bytes)) {
            out.writeObject(DatabaseFacts.model(database));
        } catch (IOException e) {
            throw new UncheckedIOException("cannot send " + database.name() + " to the executors", e);
        }
        schemas = bytes.toByteArray();
    }

    synchronized Database database() {
        if (compiled == null) {
            try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(schemas))) {
                compiled = DatabaseFacts.rebuild((Object[]) in.readObject());
            } catch (IOException | ClassNotFoundException e) {
                throw new IllegalStateException("cannot read the driver's database; has it the same Kiruna jar?", e);
            }
        }
        return compiled;
    }

    /** The model is not {@link Serializable}, which would be a promise; so each of its parts goes as a stand-in. */
    private static final class ModelOutput extends ObjectOutputStream {
        ModelOutput(OutputStream out) throws IOException {
            super(out);
            enableReplaceObject(true);
        }

        @Override
        protected Object replaceObject(Object part) throws IOException {
            if (part instanceof Serializable) {
                return part;
            } else if (part instanceof Record) {
                return RecordForm.of(part);
            } else if (part instanceof List<?> list) {
                return new ArrayList<>(list);
            } else if (part instanceof Charset charset) {
                return new CharsetForm(charset.name());
            }
            return part instanceof LeapSeconds table ? LeapSecondsForm.of(table) : part;
        }
    }

    private record RecordForm(Class<?> type, Object[] values) implements Serializable {
        static RecordForm of(Object part) throws IOException {
            RecordComponent[] components = part.getClass().getRecordComponents();
            Object[] values = new Object[components.length];
            try {
                for (int i = 0; i < values.length; i++) {
                    values[i] = components[i].getAccessor().invoke(part);
                }
            } catch (ReflectiveOperationException e) {
                throw new IOException(e);
            }
            return new RecordForm(part.getClass(), values);
        }

        private Object readResolve() throws InvalidObjectException {
            Class<?>[] types = Stream.of(type.getRecordComponents())
                    .map(RecordComponent::getType)
                    .toArray(Class<?>[]::new);
            try {
                return type.getConstructor(types).newInstance(values);
            } catch (ReflectiveOperationException e) {
                throw (InvalidObjectException) new InvalidObjectException(type.getName()).initCause(e);
            }
        }
    }

    private record CharsetForm(String name) implements Serializable {
        private Object readResolve() {
            return Charset.forName(name);
        }
    }

    /** The table as a {@code leap-seconds.list} file, whose entries lie at midnights and have up to eleven digits. */
    private record LeapSecondsForm(String list) implements Serializable {
        private static final long DAY = 86_400;
        private static final long POSIX_EPOCH = 2_208_988_800L;
        private static final long LIMIT = 100_000_000_000L;

        static LeapSecondsForm of(LeapSeconds table) {
            StringBuilder list = new StringBuilder();
            long last = 0;
            for (long posix = 0; posix + POSIX_EPOCH < LIMIT; posix += DAY) {
                long offset = table.taiSeconds(posix) - posix;
                if (offset != last) {
                    list.append(posix + POSIX_EPOCH).append(' ').append(offset).append('\n');
                    last = offset;
                }
            }
            return new LeapSecondsForm(list.toString());
        }

        private Object readResolve() {
            return LeapSeconds.parse(list);
        }
    }
}
