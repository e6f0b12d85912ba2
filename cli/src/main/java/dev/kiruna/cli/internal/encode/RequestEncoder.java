package dev.kiruna.cli.internal.encode;

import dev.kiruna.core.Database;
import dev.kiruna.core.PacketBuilder;
import dev.kiruna.core.PacketType;
import dev.kiruna.core.Parameter;
import dev.kiruna.core.ValueType;
import dev.kiruna.core.command.Finding;
import dev.kiruna.core.command.Validator;
import dev.kiruna.core.command.Verdict;
import dev.kiruna.core.internal.spi.CommandChecks;
import dev.kiruna.core.internal.spi.DatabaseFacts;
import dev.kiruna.core.internal.spi.PacketMaking;
import dev.kiruna.core.internal.spi.TypeFacts;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Makes the packets of one call, checks its commands, and counts the sequence of each APID. For one thread. */
public final class RequestEncoder {
    private static final int HEADER_BYTES = 6;
    private static final int SEQ_MASK = 0x3FFF;
    private static final int APID_MASK = 0x7FF;
    private static final int COMMAND_BIT = 0x1000;

    private final Database database;
    private final boolean force;

    /** By APID and direction. */
    private final Map<Integer, Integer> nextCounts = new HashMap<>();

    private @Nullable Validator validator;
    private boolean warnedOfClock;

    /** With {@code force}, an invalid command is made all the same, and its faults become warnings. */
    public RequestEncoder(Database database, boolean force) {
        this.database = database;
        this.force = force;
    }

    /**
     * Makes the next packet. {@code warnings} gets all but its type's {@link PacketType#warnings()}.
     *
     * @throws IllegalArgumentException if it cannot be built, or is an invalid command
     */
    public byte[] assemble(Request request, List<String> warnings) {
        PacketType type = request.type();
        byte[] packet = request instanceof Request.Recorded recorded
                ? replay(recorded, warnings)
                : build((Request.Written) request);
        if (type.kind() == PacketType.Kind.COMMAND) {
            check(type, packet, warnings);
        }
        if (TypeFacts.mayBeSpacePacket(type) && packet.length >= HEADER_BYTES) {
            nextCounts.put(channel(packet), (word(packet, 2) + 1) & SEQ_MASK);
        }
        return packet;
    }

    private byte[] build(Request.Written request) {
        PacketType type = request.type();
        PacketBuilder builder = type.newBuilder();
        boolean counted = TypeFacts.sequenceCount(type).isPresent();
        for (Request.Setting setting : request.settings()) {
            if (setting.raw()) {
                builder.setRaw(setting.name(), setting.value());
            } else {
                builder.set(setting.name(), setting.value());
            }
            counted &= !setting.name().equals("seq")
                    && Requests.find(type, setting.name())
                            .filter(given -> TypeFacts.holdsCount(type, given))
                            .isEmpty();
        }
        if (!counted) {
            return finish(builder);
        }
        // The APID may come from a default or a key of the definition, so only the built packet shows it.
        byte[] first = finish(builder.setRaw("seq", 0L));
        int count = nextCounts.getOrDefault(channel(first), 0);
        return count == 0 ? first : finish(builder.setRaw("seq", (long) count));
    }

    private byte[] finish(PacketBuilder builder) {
        return force ? builder.buildUnchecked() : builder.build();
    }

    /** Corrected times cannot be held against their raw values without the clock. */
    private Map<String, @Nullable Object> comparable(Request.Recorded request, List<String> warnings) {
        if (request.clock().isEmpty() || !DatabaseFacts.clock(database).isEmpty()) {
            return request.values();
        }
        if (!warnedOfClock) {
            warnedOfClock = true;
            warnings.add(
                    "times were corrected by " + request.clock() + "; without --clock, only their raw values count");
        }
        return withoutTimes(request.values(), request.type().parameters());
    }

    private static Map<String, @Nullable Object> withoutTimes(Map<?, ?> values, List<Parameter> members) {
        Map<String, @Nullable Object> kept = new LinkedHashMap<>();
        values.forEach((name, value) -> kept.put(String.valueOf(name), value));
        for (Parameter member : members) {
            Parameter inner = member;
            while (inner.type() == ValueType.ARRAY) {
                inner = inner.children().get(0);
            }
            if (inner.type() == ValueType.TIME) {
                kept.remove(member.name());
            } else if (inner.type() == ValueType.GROUP && kept.containsKey(member.name())) {
                kept.put(member.name(), withoutTimesIn(kept.get(member.name()), inner));
            }
        }
        return kept;
    }

    private static @Nullable Object withoutTimesIn(@Nullable Object value, Parameter group) {
        if (value instanceof List<?> elements) {
            List<@Nullable Object> kept = new ArrayList<>();
            elements.forEach(element -> kept.add(withoutTimesIn(element, group)));
            return kept;
        }
        return value instanceof Map<?, ?> members ? withoutTimes(members, group.children()) : value;
    }

    private byte[] replay(Request.Recorded request, List<String> warnings) {
        byte[] packet =
                PacketMaking.replay(request.type(), comparable(request, warnings), request.raw(), request.residue());
        request.header().forEach((key, stated) -> {
            long built = packet.length < HEADER_BYTES
                    ? -1
                    : key.equals("apid") ? word(packet, 0) & APID_MASK : word(packet, 2) & SEQ_MASK;
            if (!stated.equals(built)) {
                throw new IllegalArgumentException(
                        "\"" + key + "\" is " + stated + ", but the raw values give " + built);
            }
        });
        return packet;
    }

    private void check(PacketType type, byte[] packet, List<String> warnings) {
        if (validator == null) {
            validator = Validator.stateless(database);
        }
        Verdict verdict = CommandChecks.validateAs(validator, packet, type);
        List<String> ofTheLoad = type.warnings();
        for (Finding warning : verdict.warnings()) {
            if (!ofTheLoad.contains(warning.message())) {
                warnings.add(type.name() + ": " + describe(warning));
            }
        }
        if (!verdict.isValid()) {
            String faults = type.name() + " is invalid: "
                    + verdict.findings().stream().map(RequestEncoder::describe).collect(Collectors.joining("; "));
            if (!force) {
                throw new IllegalArgumentException(faults);
            }
            warnings.add(faults);
        }
    }

    private static String describe(Finding finding) {
        return finding.message() + (finding.name().isEmpty() ? "" : " (" + finding.name() + ")");
    }

    private static int channel(byte[] packet) {
        return word(packet, 0) & (COMMAND_BIT | APID_MASK);
    }

    private static int word(byte[] packet, int index) {
        return ((packet[index] & 0xFF) << 8) | (packet[index + 1] & 0xFF);
    }
}
