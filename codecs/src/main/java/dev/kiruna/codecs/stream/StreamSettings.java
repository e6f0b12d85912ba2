package dev.kiruna.codecs.stream;

import dev.kiruna.codecs.internal.framing.FramingFacts;
import dev.kiruna.core.Database;
import dev.kiruna.core.LatestValues;
import dev.kiruna.core.PacketType;
import dev.kiruna.core.PacketView;
import dev.kiruna.core.internal.model.Framing;
import dev.kiruna.core.internal.spi.AcrossPackets;
import dev.kiruna.core.internal.spi.FramingProbe;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What {@code StreamOptions} holds. */
record StreamSettings(
        @Nullable Database database,
        @Nullable PacketType type,
        FramingFacts facts,
        PacketType.@Nullable Kind kind,
        int prefix,
        int secondaryHeaderBytes,
        boolean everyPacket,
        boolean anyVersion,
        StreamListener listener,
        @Nullable LatestValues latest) {
    public static final int DETECT = -1;
    public static final int OFF = -1;
    public static final int MAX_PREFIX = 65_536;

    public StreamSettings withPrefix(int bytes) {
        return new StreamSettings(
                database, type, facts, kind, bytes, secondaryHeaderBytes, everyPacket, anyVersion, listener, latest);
    }

    public StreamSettings withKind(PacketType.Kind only) {
        return new StreamSettings(
                database, type, facts, only, prefix, secondaryHeaderBytes, everyPacket, anyVersion, listener, latest);
    }

    public StreamSettings withReassembly(int headerBytes) {
        return new StreamSettings(
                database, type, facts, kind, prefix, headerBytes, everyPacket, anyVersion, listener, latest);
    }

    public StreamSettings withEveryPacket() {
        return new StreamSettings(
                database, type, facts, kind, prefix, secondaryHeaderBytes, true, anyVersion, listener, latest);
    }

    public StreamSettings withAnyVersion() {
        return new StreamSettings(
                database, type, facts, kind, prefix, secondaryHeaderBytes, everyPacket, true, listener, latest);
    }

    public StreamSettings withListener(StreamListener other) {
        return new StreamSettings(
                database, type, facts, kind, prefix, secondaryHeaderBytes, everyPacket, anyVersion, other, latest);
    }

    public StreamSettings withLatest(@Nullable LatestValues store) {
        return new StreamSettings(
                database, type, facts, kind, prefix, secondaryHeaderBytes, everyPacket, anyVersion, listener, store);
    }

    /** These settings with a store of their own, where the database needs one and the caller gave none. */
    StreamSettings remembering() {
        return latest == null && database != null && AcrossPackets.isUsedBy(database)
                ? withLatest(AcrossPackets.newMemory(database))
                : this;
    }

    public boolean reassembles() {
        return secondaryHeaderBytes != OFF;
    }

    public boolean readsStructures() {
        return type != null && type.kind() == PacketType.Kind.STRUCTURE;
    }

    /** Structures whose length varies have nothing by which a reader could find its place. */
    public boolean isSplittable() {
        return !reassembles()
                && !(type != null && readsStructures() && type.byteLength().isEmpty());
    }

    public @Nullable PacketView newView() {
        if (type != null) {
            return type.newView();
        }
        return database == null ? null : FramingProbe.newView(database, kind);
    }

    List<Framing> framings() {
        List<Framing> framings = kind == null
                ? facts.framings()
                : facts.framings().stream()
                        .filter(framing -> framing.frames(kind))
                        .toList();
        return framings.isEmpty() ? List.of(Framing.SPACE_PACKET) : framings;
    }
}
