package dev.kiruna.codecs.stream;

import dev.kiruna.codecs.internal.framing.FramingFacts;
import dev.kiruna.core.Database;
import dev.kiruna.core.LatestValues;
import dev.kiruna.core.PacketType;
import dev.kiruna.core.internal.spi.TypeFacts;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** How a stream is read. Immutable: each setting returns a changed copy. */
public final class StreamOptions {
    private static final StreamListener DEAF = new StreamListener() {};

    final StreamSettings settings;

    private StreamOptions(StreamSettings settings) {
        this.settings = settings;
    }

    /** Frames as the database says, and identifies each packet in it. */
    public static StreamOptions of(Database database) {
        return start(database, null, FramingFacts.of(database));
    }

    /**
     * Reads everything as one type. A structure's records stand back to back; a packet or command is framed as its
     * database says.
     */
    public static StreamOptions of(PacketType type) {
        return start(TypeFacts.database(type), type, FramingFacts.of(type));
    }

    /** Frames space packets by their headers alone. It implies {@link #everyPacket()}. */
    public static StreamOptions withoutDatabase() {
        return start(null, null, FramingFacts.NONE).everyPacket();
    }

    private static StreamOptions start(@Nullable Database database, @Nullable PacketType type, FramingFacts knowledge) {
        return new StreamOptions(new StreamSettings(
                database, type, knowledge, null, StreamSettings.DETECT, StreamSettings.OFF, false, false, DEAF, null));
    }

    /** Skips so many bytes before each packet. Without this, a prefix is detected where it is unambiguous. */
    public StreamOptions prefix(int bytes) {
        if (bytes < 0 || bytes > StreamSettings.MAX_PREFIX) {
            throw new IllegalArgumentException(
                    "a prefix of " + bytes + " bytes; expected 0 to " + StreamSettings.MAX_PREFIX);
        }
        return new StreamOptions(settings.withPrefix(bytes));
    }

    /** Frames and identifies only telemetry, or only commands. */
    public StreamOptions only(PacketType.Kind kind) {
        if (kind == PacketType.Kind.STRUCTURE) {
            throw new IllegalArgumentException("structures have no framing; use StreamOptions.of(PacketType)");
        }
        return new StreamOptions(settings.withKind(kind));
    }

    /**
     * Joins the segments of a group into one unsegmented packet, with the first one's headers and offset.
     *
     * @param secondaryHeaderBytes dropped from each later segment whose secondary header flag is set
     */
    public StreamOptions reassemble(int secondaryHeaderBytes) {
        if (secondaryHeaderBytes < 0) {
            throw new IllegalArgumentException(
                    "a secondary header of " + secondaryHeaderBytes + " bytes; expected 0 or more");
        }
        return new StreamOptions(settings.withReassembly(secondaryHeaderBytes));
    }

    /**
     * Takes a space packet's header whatever its version number is, for a stream that mixes them. Without this, all
     * have the version of the first. It weakens the recovery from damage a little.
     */
    public StreamOptions anyVersion() {
        return new StreamOptions(settings.withAnyVersion());
    }

    /** Makes {@code next()} stop at unknown, idle and damaged packets too; see {@link FramedPacket#status()}. */
    public StreamOptions everyPacket() {
        return new StreamOptions(settings.withEveryPacket());
    }

    /** Reports damage, gaps, unknown packets and notices as they are met. The summary counts them in any case. */
    public StreamOptions listener(StreamListener listener) {
        return new StreamOptions(settings.withListener(Objects.requireNonNull(listener)));
    }

    /**
     * Updates these latest values with each decoded packet, before it is delivered. Readers that are given the same in
     * turn read their inputs as one. Without this, each reader resolves references across packets within its own input.
     *
     * @throws IllegalArgumentException if the options have no database
     */
    public StreamOptions latest(LatestValues values) {
        if (database().isEmpty()) {
            throw new IllegalArgumentException("latest values need a database; use StreamOptions.of(database)");
        }
        return new StreamOptions(settings.withLatest(Objects.requireNonNull(values)));
    }

    /** The latest values that they update, if they were given any. */
    public Optional<LatestValues> latestValues() {
        return Optional.ofNullable(settings.latest());
    }

    /** The database that they were made with, or that of their packet type. */
    public Optional<Database> database() {
        return Optional.ofNullable(settings.database());
    }

    /** The one type as which everything is read, if they were made with one. */
    public Optional<PacketType> packetType() {
        return Optional.ofNullable(settings.type());
    }

    /** Whether {@link PacketReader#split} can read part of an input: not with reassembly or structures of varying length. */
    public boolean isSplittable() {
        return settings.isSplittable();
    }
}
