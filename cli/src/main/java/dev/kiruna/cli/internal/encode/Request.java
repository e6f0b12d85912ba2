package dev.kiruna.cli.internal.encode;

import dev.kiruna.core.PacketBuilder;
import dev.kiruna.core.PacketType;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A packet that is asked for. */
public sealed interface Request {
    PacketType type();

    /** One value that a person gave. */
    record Setting(String name, boolean raw, Object value) {
        void applyTo(PacketBuilder builder) {
            if (raw) {
                builder.setRaw(name, value);
            } else {
                builder.set(name, value);
            }
        }
    }

    /** A packet by the values that a person gave; the builder fills in the rest. */
    record Written(PacketType type, List<Setting> settings) implements Request {}

    /**
     * A packet as {@code decode --raw} wrote it.
     *
     * @param header what the line says beside its values under {@code apid} and {@code seq}
     * @param clock the file by which its times were corrected, or the empty string
     */
    record Recorded(
            PacketType type,
            Map<String, @Nullable Object> values,
            Map<String, @Nullable Object> raw,
            String residue,
            Map<String, Object> header,
            String clock)
            implements Request {}
}
