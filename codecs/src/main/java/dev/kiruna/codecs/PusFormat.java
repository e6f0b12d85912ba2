package dev.kiruna.codecs;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A mission's PUS data field headers, in both directions. Immutable and thread-safe.
 *
 * <pre>
 * command    | version 4 | acknowledgements 4 | service 8 | subservice 8 | source | spare |
 * telemetry  | version 4 | time status 4 | service 8 | subservice 8 | counter | destination | time | spare |
 * </pre>
 *
 * <p>In PUS-A the version has three bits, after one that is zero. Every offset is that of the data field header, six
 * bytes into the packet.
 */
public final class PusFormat {
    /** ECSS-E-70-41A: version 1, and none of the optional fields. */
    public static final PusFormat PUS_A = new PusFormat(1, 0, 0, 0, null, 0, 0);

    /** ECSS-E-ST-70-41C: version 2, two bytes each of source, counter and destination, and no time yet. */
    public static final PusFormat PUS_C = new PusFormat(2, 2, 2, 2, null, 0, 0);

    private static final int FIXED_BYTES = 3;

    private final int version;
    private final int sourceBytes;
    private final int counterBytes;
    private final int destinationBytes;
    private final @Nullable TimeCode time;
    private final int commandSpare;
    private final int telemetrySpare;

    private PusFormat(
            int version,
            int sourceBytes,
            int counterBytes,
            int destinationBytes,
            @Nullable TimeCode time,
            int commandSpare,
            int telemetrySpare) {
        UnsignedFields.require("the version", version, 0, 15);
        UnsignedFields.require("the number of bytes of the source ID", sourceBytes, 0, 4);
        UnsignedFields.require("the number of bytes of the counter", counterBytes, 0, 4);
        UnsignedFields.require("the number of bytes of the destination ID", destinationBytes, 0, 4);
        UnsignedFields.require("the number of spare bytes", commandSpare, 0, 255);
        UnsignedFields.require("the number of spare bytes", telemetrySpare, 0, 255);
        this.version = version;
        this.sourceBytes = sourceBytes;
        this.counterBytes = counterBytes;
        this.destinationBytes = destinationBytes;
        this.time = time;
        this.commandSpare = commandSpare;
        this.telemetrySpare = telemetrySpare;
    }

    /** Returns this format with another value in the first four bits, for a mission that departs from the standard. */
    public PusFormat withVersion(int version) {
        return new PusFormat(version, sourceBytes, counterBytes, destinationBytes, time, commandSpare, telemetrySpare);
    }

    /** Returns this format with a source ID of 0 to 4 bytes in commands. */
    public PusFormat withSourceBytes(int bytes) {
        return new PusFormat(version, bytes, counterBytes, destinationBytes, time, commandSpare, telemetrySpare);
    }

    /** Returns this format with a counter of 0 to 4 bytes in telemetry. */
    public PusFormat withCounterBytes(int bytes) {
        return new PusFormat(version, sourceBytes, bytes, destinationBytes, time, commandSpare, telemetrySpare);
    }

    /** Returns this format with a destination ID of 0 to 4 bytes in telemetry. */
    public PusFormat withDestinationBytes(int bytes) {
        return new PusFormat(version, sourceBytes, counterBytes, bytes, time, commandSpare, telemetrySpare);
    }

    /** Returns this format with a time in telemetry. */
    public PusFormat withTime(TimeCode code) {
        return new PusFormat(version, sourceBytes, counterBytes, destinationBytes, code, commandSpare, telemetrySpare);
    }

    /** Returns this format with bytes at the end of a command's header that are skipped, and written as zeros. */
    public PusFormat withCommandSpareBytes(int bytes) {
        return new PusFormat(version, sourceBytes, counterBytes, destinationBytes, time, bytes, telemetrySpare);
    }

    /** Returns this format with bytes at the end of a telemetry header that are skipped, and written as zeros. */
    public PusFormat withTelemetrySpareBytes(int bytes) {
        return new PusFormat(version, sourceBytes, counterBytes, destinationBytes, time, commandSpare, bytes);
    }

    /** Returns the bytes of a command's data field header. */
    public int commandByteLength() {
        return FIXED_BYTES + sourceBytes + commandSpare;
    }

    /** Returns the bytes of a telemetry data field header. */
    public int telemetryByteLength() {
        return timeOffset() + (time == null ? 0 : time.byteLength()) + telemetrySpare;
    }

    /** Reads a command's header. It is empty if the array ends within it, or if it has another version. */
    public Optional<PusCommandHeader> readCommand(byte[] data, int offset) {
        if (!holds(data, offset, commandByteLength())) {
            return Optional.empty();
        }
        return Optional.of(new PusCommandHeader(
                data[offset] & 0xF,
                data[offset + 1] & 0xFF,
                data[offset + 2] & 0xFF,
                UnsignedFields.read(data, offset + FIXED_BYTES, sourceBytes)));
    }

    /** Reads a telemetry header. It is empty if the array ends within it, or if it has another version. */
    public Optional<PusTelemetryHeader> readTelemetry(byte[] data, int offset) {
        if (!holds(data, offset, telemetryByteLength())) {
            return Optional.empty();
        }
        return Optional.of(new PusTelemetryHeader(
                data[offset] & 0xF,
                data[offset + 1] & 0xFF,
                data[offset + 2] & 0xFF,
                UnsignedFields.read(data, offset + FIXED_BYTES, counterBytes),
                UnsignedFields.read(data, offset + FIXED_BYTES + counterBytes, destinationBytes),
                time == null ? Optional.empty() : time.read(data, offset + timeOffset())));
    }

    /**
     * Writes a command's header.
     *
     * @throws IllegalArgumentException if a value does not fit its field; nothing is written then
     * @throws IndexOutOfBoundsException if there is no room
     */
    public void write(PusCommandHeader header, byte[] data, int offset) {
        UnsignedFields.require("the acknowledgement field", header.acknowledgements(), 0, 15);
        UnsignedFields.require("the source ID", header.sourceId(), 0, UnsignedFields.max(sourceBytes));
        byte[] bytes = begin(commandByteLength(), header.acknowledgements(), header.service(), header.subservice());
        UnsignedFields.write(bytes, FIXED_BYTES, sourceBytes, header.sourceId());
        System.arraycopy(bytes, 0, data, offset, bytes.length);
    }

    /**
     * Writes a telemetry header.
     *
     * @throws IllegalArgumentException if a value does not fit its field, or only one of the header and the format has a
     *     time; nothing is written then
     * @throws IndexOutOfBoundsException if there is no room
     */
    public void write(PusTelemetryHeader header, byte[] data, int offset) {
        UnsignedFields.require("the time status", header.timeStatus(), 0, 15);
        UnsignedFields.require("the counter", header.counter(), 0, UnsignedFields.max(counterBytes));
        UnsignedFields.require("the destination ID", header.destinationId(), 0, UnsignedFields.max(destinationBytes));
        if (header.time().isPresent() != (time != null)) {
            throw new IllegalArgumentException(
                    time == null
                            ? "the header has a time, but the format has no field for it; see withTime"
                            : "the header has no time, but the format needs one");
        }
        byte[] bytes = begin(telemetryByteLength(), header.timeStatus(), header.service(), header.subservice());
        UnsignedFields.write(bytes, FIXED_BYTES, counterBytes, header.counter());
        UnsignedFields.write(bytes, FIXED_BYTES + counterBytes, destinationBytes, header.destinationId());
        if (time != null) {
            time.write(header.time().orElseThrow(), bytes, timeOffset());
        }
        System.arraycopy(bytes, 0, data, offset, bytes.length);
    }

    private int timeOffset() {
        return FIXED_BYTES + counterBytes + destinationBytes;
    }

    private boolean holds(byte[] data, int offset, int byteLength) {
        Objects.checkFromToIndex(offset, data.length, data.length);
        return data.length - offset >= byteLength && ((data[offset] >> 4) & 0xF) == version;
    }

    private byte[] begin(int byteLength, int flags, int service, int subservice) {
        UnsignedFields.require("the service", service, 0, 255);
        UnsignedFields.require("the subservice", subservice, 0, 255);
        byte[] bytes = new byte[byteLength];
        UnsignedFields.write(bytes, 0, FIXED_BYTES, (version << 20) | (flags << 16) | (service << 8) | subservice);
        return bytes;
    }
}
