package dev.kiruna.codecs.internal.stream;

import dev.kiruna.codecs.stream.StreamListener;
import dev.kiruna.core.Database;
import dev.kiruna.core.PacketType;
import dev.kiruna.core.PacketView;
import dev.kiruna.core.internal.model.Framing;
import dev.kiruna.core.internal.spi.FramingProbe;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What {@code StreamOptions} holds. */
public record Settings(
        @Nullable Database database,
        @Nullable PacketType type,
        Knowledge knowledge,
        PacketType.@Nullable Kind kind,
        int prefix,
        int secondaryHeaderBytes,
        boolean everyPacket,
        boolean anyVersion,
        StreamListener listener) {
    public static final int DETECT = -1;
    public static final int OFF = -1;
    public static final int MAX_PREFIX = 65_536;

    public Settings withPrefix(int bytes) {
        return new Settings(
                database, type, knowledge, kind, bytes, secondaryHeaderBytes, everyPacket, anyVersion, listener);
    }

    public Settings withKind(PacketType.Kind only) {
        return new Settings(
                database, type, knowledge, only, prefix, secondaryHeaderBytes, everyPacket, anyVersion, listener);
    }

    public Settings withReassembly(int headerBytes) {
        return new Settings(database, type, knowledge, kind, prefix, headerBytes, everyPacket, anyVersion, listener);
    }

    public Settings withEveryPacket() {
        return new Settings(database, type, knowledge, kind, prefix, secondaryHeaderBytes, true, anyVersion, listener);
    }

    public Settings withAnyVersion() {
        return new Settings(database, type, knowledge, kind, prefix, secondaryHeaderBytes, everyPacket, true, listener);
    }

    public Settings withListener(StreamListener other) {
        return new Settings(
                database, type, knowledge, kind, prefix, secondaryHeaderBytes, everyPacket, anyVersion, other);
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

    @Nullable
    PacketView newView() {
        if (type != null) {
            return type.newView();
        }
        return database == null ? null : FramingProbe.newView(database, kind);
    }

    List<Framing> framings() {
        List<Framing> framings = kind == null
                ? knowledge.framings()
                : knowledge.framings().stream()
                        .filter(framing -> framing.frames(kind))
                        .toList();
        return framings.isEmpty() ? List.of(Framing.SPACE_PACKET) : framings;
    }
}
