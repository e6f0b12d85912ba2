package dev.kiruna.codecs.uplink;

import dev.kiruna.codecs.ChecksumAlgorithm;
import dev.kiruna.codecs.internal.coding.CltuCode;
import dev.kiruna.codecs.internal.coding.Randomizer;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;

/**
 * Puts commands into the TC transfer frames (CCSDS 232.0-B) of one virtual channel, and those into CLTUs (CCSDS
 * 231.0-B). Each command starts a new frame. Immutable and thread-safe. Whatever does not fit its field is refused
 * with an {@link IllegalArgumentException}; commands are not validated.
 *
 * <pre>
 * | version 2 | bypass 1 | control 1 | spare 2 | spacecraft 10 | channel 6 | length 10 | N(S) 8 |
 * | segment flags 2 | MAP 6 | data | FECF 16 |
 * </pre>
 */
public final class TcEncoder {
    private static final int HEADER_BYTES = 5;
    private static final int FECF_BYTES = 2;
    private static final int MAX_FRAME_BYTES = 1024;
    private static final int BYPASS = 0x2000;
    private static final int CONTROL = 0x1000;
    private static final int FIRST_SEGMENT = 0x40;
    private static final int LAST_SEGMENT = 0x80;
    private static final int NO_MAP = -1;

    private final int spacecraftId;
    final int virtualChannel;
    private final int map;
    private final int maxFrameBytes;
    private final boolean fecf;
    private final boolean randomized;
    private final boolean cltu;

    private TcEncoder(
            int spacecraftId,
            int virtualChannel,
            int map,
            int maxFrameBytes,
            boolean fecf,
            boolean randomized,
            boolean cltu) {
        this.spacecraftId = require("the spacecraft ID", spacecraftId, 0, 1023);
        this.virtualChannel = require("the virtual channel", virtualChannel, 0, 63);
        this.map = map;
        this.fecf = fecf;
        this.randomized = randomized;
        this.cltu = cltu;
        this.maxFrameBytes = require("the greatest frame length", maxFrameBytes, overhead() + 1, MAX_FRAME_BYTES);
    }

    /** Returns an encoder of bare frames of up to 1,024 bytes, for a spacecraft ID to 1,023 and a channel to 63. */
    public static TcEncoder of(int spacecraftId, int virtualChannel) {
        return new TcEncoder(spacecraftId, virtualChannel, NO_MAP, MAX_FRAME_BYTES, false, false, false);
    }

    /** Returns this encoder with a segment header for this MAP, 0 to 63. A long command is then split over frames. */
    public TcEncoder withMap(int id) {
        require("the MAP ID", id, 0, 63);
        return new TcEncoder(spacecraftId, virtualChannel, id, maxFrameBytes, fecf, randomized, cltu);
    }

    /** Returns this encoder with frames of at most so many bytes, header and FECF included. */
    public TcEncoder withMaxFrameByteLength(int byteLength) {
        return new TcEncoder(spacecraftId, virtualChannel, map, byteLength, fecf, randomized, cltu);
    }

    /** Returns this encoder with a CRC, the frame error control field, as each frame's last two bytes. */
    public TcEncoder withFecf() {
        return new TcEncoder(spacecraftId, virtualChannel, map, maxFrameBytes, true, randomized, cltu);
    }

    /** Returns this encoder with the uplink's pseudo-random sequence laid over each frame, but not over a CLTU's fill. */
    public TcEncoder withRandomization() {
        return new TcEncoder(spacecraftId, virtualChannel, map, maxFrameBytes, fecf, true, cltu);
    }

    /** Returns this encoder with each frame in a CLTU of its own. */
    public TcEncoder withCltu() {
        return new TcEncoder(spacecraftId, virtualChannel, map, maxFrameBytes, fecf, randomized, true);
    }

    /** Returns a command's sequence-controlled (AD) frames. Their numbers count up from this one, modulo 256. */
    public List<byte[]> encode(byte[] command, int sequenceNumber) {
        int number = requireNumber(sequenceNumber);
        List<byte[]> frames = new ArrayList<>();
        for (byte[] field : dataFields(command)) {
            frames.add(numbered(field, number++));
        }
        return List.copyOf(frames);
    }

    /** Returns a command's expedited (BD) frames, which bypass the spacecraft's check of the sequence. */
    public List<byte[]> encodeBypass(byte[] command) {
        return dataFields(command).stream()
                .map(field -> frame(BYPASS, 0, field))
                .toList();
    }

    /** Returns the control (BC) frame that ends a lockout. */
    public byte[] unlock() {
        return frame(BYPASS | CONTROL, 0, new byte[] {0});
    }

    /** Returns the control (BC) frame that sets V(R), the sequence number that the spacecraft expects next. */
    public byte[] setVr(int sequenceNumber) {
        return frame(BYPASS | CONTROL, 0, new byte[] {(byte) 0x82, 0, (byte) requireNumber(sequenceNumber)});
    }

    /** The data field of each frame that a command takes, with its segment header. */
    List<byte[]> dataFields(byte[] command) {
        int room = maxFrameBytes - overhead();
        if (command.length == 0) {
            throw new IllegalArgumentException("the command is empty");
        }
        if (map == NO_MAP) {
            if (command.length > room) {
                throw new IllegalArgumentException("the command has " + command.length + " bytes, but a frame of "
                        + maxFrameBytes + " holds " + room + "; only a channel with a MAP can split it");
            }
            return List.of(command.clone());
        }
        List<byte[]> fields = new ArrayList<>();
        for (int at = 0; at < command.length; at += room) {
            int length = Math.min(room, command.length - at);
            int flags = (at == 0 ? FIRST_SEGMENT : 0) | (at + length == command.length ? LAST_SEGMENT : 0);
            fields.add(ByteBuffer.allocate(1 + length)
                    .put((byte) (flags | map))
                    .put(command, at, length)
                    .array());
        }
        return fields;
    }

    byte[] numbered(byte[] dataField, int sequenceNumber) {
        return frame(0, sequenceNumber, dataField);
    }

    private byte[] frame(int type, int sequenceNumber, byte[] dataField) {
        int length = HEADER_BYTES + dataField.length + (fecf ? FECF_BYTES : 0);
        require("the frame's length", length, 0, maxFrameBytes);
        byte[] frame = ByteBuffer.allocate(length)
                .putShort((short) (type | spacecraftId))
                .putShort((short) ((virtualChannel << 10) | (length - 1)))
                .put((byte) sequenceNumber)
                .put(dataField)
                .array();
        if (fecf) {
            ChecksumAlgorithm.CRC16_CCITT.seal(frame, 0, length);
        }
        if (randomized) {
            Randomizer.TC.apply(frame);
        }
        return cltu ? CltuCode.encode(frame) : frame;
    }

    private int overhead() {
        return HEADER_BYTES + (map == NO_MAP ? 0 : 1) + (fecf ? FECF_BYTES : 0);
    }

    static int requireNumber(int sequenceNumber) {
        return require("the frame sequence number", sequenceNumber, 0, 255);
    }

    static int require(String name, int value, int min, int max) {
        if (value < min || value > max) {
            throw new IllegalArgumentException(name + " is " + value + "; expected " + min + " to " + max);
        }
        return value;
    }

    @Override
    public String toString() {
        return "TC frames of up to " + maxFrameBytes + " bytes for spacecraft " + spacecraftId + ", virtual channel "
                + virtualChannel + (map == NO_MAP ? "" : ", MAP " + map) + (fecf ? ", FECF" : "")
                + (randomized ? ", randomised" : "") + (cltu ? ", in CLTUs" : "");
    }
}
