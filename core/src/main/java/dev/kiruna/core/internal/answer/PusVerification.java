package dev.kiruna.core.internal.answer;

import dev.kiruna.core.PacketType;
import dev.kiruna.core.command.Exchange.Stage;
import dev.kiruna.core.internal.identify.PlanSet;
import dev.kiruna.core.internal.plan.Cursor;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * PUS service 1 (ECSS-E-70-41A, ECSS-E-ST-70-41C), for commands whose database does not say how they are answered. A
 * report's data begin with the request ID, the command's first four bytes. The length of the header before them is the
 * mission's choice, so a report of success shows it: the ID ends such a report, but for padding and the checksum.
 */
final class PusVerification {
    private static final int SERVICE = 7;
    private static final int SUBTYPE = 8;
    private static final int ID_BYTES = 4;
    private static final int LONGEST_HEADER = 40;

    /** Padding to a word, and a checksum. */
    private static final int LONGEST_TRAILER = 5;

    private static final int VERSION_C = 2;
    private static final int ROUTING_FAILURE = 10;
    private static final Stage[] STAGES = {Stage.ACCEPTED, Stage.STARTED, Stage.PROGRESS, Stage.COMPLETED};

    /** By APID, where the request ID has been seen to lie. */
    private final Map<Integer, Integer> places = new HashMap<>();

    private final BitSet commanded = new BitSet();

    /** Whether the database defines a packet that is identified as one of service 1. */
    static boolean isUsedBy(PlanSet plans) {
        byte[] probe = new byte[16];
        probe[SERVICE] = 1;
        Cursor cursor = Cursor.over(probe);
        return plans.types().stream()
                .filter(type -> type.kind() == PacketType.Kind.TELEMETRY && type.plan.header.isSpacePacket)
                .map(type -> List.of(type.plan.identity.keys))
                .anyMatch(keys -> keys.stream().anyMatch(key -> key.bitOffset() == 8 * SUBTYPE && key.bits() == 8)
                        && keys.stream()
                                .anyMatch(key ->
                                        key.bitOffset() == 8 * SERVICE && key.bits() == 8 && key.holds(cursor.memory)));
    }

    /** Null for what is no PUS command. */
    Dialogue.@Nullable Terms terms(byte[] command) {
        if (command.length <= SUBTYPE || (command[0] & 0xF8) != 0x18) {
            return null;
        }
        Set<Stage> asked = EnumSet.noneOf(Stage.class);
        for (int bit = 0; bit < STAGES.length; bit++) {
            if ((command[6] & (1 << bit)) != 0) {
                asked.add(STAGES[bit]);
            }
        }
        commanded.set(apid(command, 0));
        return new Dialogue.Terms(apid(command, 0), key(command, 0), List.of(), asked, false);
    }

    static boolean isReport(byte[] packet) {
        return packet.length > SUBTYPE + ID_BYTES
                && (packet[0] & 0xF8) == 0x08
                && packet[SERVICE] == 1
                && packet[SUBTYPE] > 0
                && (packet[SUBTYPE] <= 8 || packet[SUBTYPE] == ROUTING_FAILURE);
    }

    /** Null for a failure. */
    static @Nullable Stage stage(byte[] report) {
        return report[SUBTYPE] % 2 == 0 ? null : STAGES[report[SUBTYPE] / 2];
    }

    static String name(byte[] report) {
        return "TM(1," + report[SUBTYPE] + ")";
    }

    /**
     * The key of the command that a report names, if it is one of those that were sent. Until the ID's place is known,
     * the search ends at the first that is for an APID which was commanded, since a failure may quote another command.
     */
    Dialogue.@Nullable Key find(byte[] report, Predicate<Dialogue.Key> sent) {
        Stage stage = stage(report);
        boolean endsInId = stage != null && stage != Stage.PROGRESS;
        int last = report.length - ID_BYTES;
        Integer known = places.get(apid(report, 0));
        int from = known != null ? known : Math.max(SUBTYPE + 1, endsInId ? last - LONGEST_TRAILER : 0);
        for (int at = from; at <= Math.min(last, known != null ? known : LONGEST_HEADER); at++) {
            Dialogue.Key key = key(report, at);
            if (sent.test(key)) {
                if (endsInId) {
                    places.put(apid(report, 0), at);
                }
                return key;
            }
            if ((report[at] & 0xF8) == 0x18 && (report[at + 2] & 0xC0) == 0xC0 && commanded.get(apid(report, at))) {
                break;
            }
        }
        return null;
    }

    /** Whether a report is for the command's source. Only PUS-C fixes where those stand; 0 names no destination. */
    static boolean isForSourceOf(byte[] command, byte[] report) {
        return version(command) != VERSION_C
                || version(report) != VERSION_C
                || command.length < 11
                || (report[11] | report[12]) == 0
                || Arrays.equals(command, 9, 11, report, 11, 13);
    }

    private static int version(byte[] packet) {
        return (packet[6] >> 4) & 0xF;
    }

    private Dialogue.Key key(byte[] packet, int at) {
        return new Dialogue.Key(
                this, this, List.of((long) ByteBuffer.wrap(packet).getInt(at)));
    }

    private static int apid(byte[] packet, int at) {
        return ByteBuffer.wrap(packet).getShort(at) & 0x7FF;
    }
}
