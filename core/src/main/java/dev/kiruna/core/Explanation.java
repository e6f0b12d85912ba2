package dev.kiruna.core;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One packet traced field by field, as far as it makes sense. It owns its values. */
public interface Explanation {
    /** What became of the bytes. */
    PacketView.Result result();

    /** Why the packet was not decoded, or the empty string if it was. */
    String problem();

    /** The definition that the fields follow: the matching one, also where the packet is damaged. */
    Optional<PacketType> type();

    /**
     * The fields, spares and derived values that could be read, in the order of their definition. Those of a command
     * within the packet follow the field that holds it.
     */
    List<Field> fields();

    /** For an unknown or ambiguous packet, up to five definitions, the nearest first. */
    List<Candidate> nearest();

    /** One value of the packet, or bits without a name. */
    interface Field {
        /** Its path, such as {@code records[2].SNR}; empty for spare bits and padding. */
        String path();

        /** Its parameter; empty for spare bits and padding. */
        Optional<Parameter> parameter();

        /** Its first bit, counted from the packet's start. */
        int bitOffset();

        /** Its bits; 0 for a derived value. */
        int bitLength();

        /** Its raw value, as a {@link Packet} would give it. */
        @Nullable
        Object raw();

        /** Its engineering value, as a {@link Packet} would give it. */
        @Nullable
        Object value();

        /** Its status. */
        ValueStatus status();
    }

    /** A definition that the packet comes close to. */
    interface Candidate {
        /** The definition. */
        PacketType type();

        /** Each key that differs, in words such as {@code SID is 7, not 105}. */
        List<String> differences();
    }
}
