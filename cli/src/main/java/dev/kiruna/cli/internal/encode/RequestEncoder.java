package dev.kiruna.cli.internal.encode;

import dev.kiruna.core.Database;
import dev.kiruna.core.LatestValues;
import dev.kiruna.core.PacketBuilder;
import dev.kiruna.core.PacketType;
import dev.kiruna.core.PacketView;
import dev.kiruna.core.Parameter;
import dev.kiruna.core.ValueType;
import dev.kiruna.core.command.Finding;
import dev.kiruna.core.command.Validator;
import dev.kiruna.core.command.Verdict;
import dev.kiruna.core.internal.spi.AcrossPackets;
import dev.kiruna.core.internal.spi.BlockContents;
import dev.kiruna.core.internal.spi.CommandChecks;
import dev.kiruna.core.internal.spi.DatabaseFacts;
import dev.kiruna.core.internal.spi.PacketMaking;
import dev.kiruna.core.internal.spi.TypeFacts;
import java.time.Duration;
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

    /** The packets made so far, where the database has references across packets. */
    private final @Nullable LatestValues latest;

    /** By APID and direction. */
    private final Map<Integer, Integer> nextCounts = new HashMap<>();

    private @Nullable Validator validator;

    /** It takes the steps, and no command. */
    private @Nullable Validator timekeeper;

    private boolean warnedOfClock;

    /** With {@code force}, an invalid command is made all the same, and its faults become warnings. */
    public RequestEncoder(Database database, boolean force) {
        this.database = database;
        this.force = force;
        this.latest = AcrossPackets.isUsedBy(database) ? AcrossPackets.newMemory(database) : null;
    }

    /**
     * Makes the next packet. {@code warnings} gets all but its type's {@link PacketType#warnings()}.
     *
     * @throws IllegalArgumentException if it cannot be built, or is an invalid command
     */
    public byte[] assemble(Request request, List<String> warnings) {
        PacketType type = request.type();
        List<String> own = new ArrayList<>();
        byte[] packet = make(request, force, own);
        own.forEach(
                warning -> warnings.add(request instanceof Request.Written ? type.name() + ": " + warning : warning));
        if (type.kind() == PacketType.Kind.COMMAND) {
            check(type, packet, warnings);
        } else if (latest != null) {
            PacketView view = type.newView();
            if (view.wrap(packet, 0, packet.length) == PacketView.Result.DECODED) {
                latest.update(view);
            }
        }
        return counted(type, packet);
    }

    /**
     * Makes the next command for a validator: an invalid one too, if its bytes show that, so that the unit's own fault
     * can be told. {@code warnings} gets only the builder's.
     *
     * @throws IllegalArgumentException if it cannot be built, or its bytes would hide what is wrong with its values
     */
    public byte[] assembleForVerdict(Request request, List<String> warnings) {
        try {
            return counted(request.type(), make(request, false, warnings));
        } catch (IllegalArgumentException refusal) {
            byte[] packet;
            try {
                packet = counted(request.type(), make(request, true, warnings));
            } catch (IllegalArgumentException again) {
                throw refusal;
            }
            if (CommandChecks.validateAs(validator(), packet, request.type()).isValid()) {
                throw refusal;
            }
            return packet;
        }
    }

    /**
     * The step that a line of a procedure holds, or null if the line names a packet.
     *
     * @throws IllegalArgumentException with the place, if it is neither, or assumes what the database does not have
     */
    public @Nullable ProcedureStep step(Map<String, @Nullable Object> line, String place) {
        try {
            ProcedureStep step = ProcedureStep.of(line);
            if (step != null) {
                timekeeper = timekeeper == null ? Validator.stateless(database) : timekeeper;
                step.applyTo(timekeeper);
            } else if (!(line.get("packet") instanceof String)) {
                throw new IllegalArgumentException("no \"packet\" names the type; expected"
                        + " {\"packet\":NAME,\"values\":{...}}, {\"wait\":SECONDS} or {\"assume\":{...}}");
            }
            return step;
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(place + e.getMessage(), e);
        }
    }

    /** The time that the steps so far take: their waits, and the rests until an assumed time. */
    public Duration elapsed() {
        return timekeeper == null ? Duration.ZERO : CommandChecks.elapsed(timekeeper);
    }

    private Validator validator() {
        validator = validator == null ? Validator.stateless(database) : validator;
        return validator;
    }

    private byte[] make(Request request, boolean unchecked, List<String> warnings) {
        if (request instanceof Request.Recorded recorded) {
            return replay(recorded, warnings);
        }
        PacketBuilder builder = PacketMaking.builder(request.type(), latest, database);
        byte[] packet = build((Request.Written) request, builder, unchecked);
        warnings.addAll(builder.warnings());
        return packet;
    }

    private byte[] counted(PacketType type, byte[] packet) {
        if (TypeFacts.mayBeSpacePacket(type) && packet.length >= HEADER_BYTES) {
            nextCounts.put(channel(packet), (word(packet, 2) + 1) & SEQ_MASK);
        }
        return packet;
    }

    private byte[] build(Request.Written request, PacketBuilder builder, boolean unchecked) {
        PacketType type = request.type();
        boolean counted = TypeFacts.sequenceCount(type).isPresent();
        for (Request.Setting setting : request.settings()) {
            setting.applyTo(builder);
            counted &= !setting.name().equals("seq")
                    && Requests.find(type, setting.name())
                            .filter(given -> TypeFacts.holdsCount(type, given))
                            .isEmpty();
        }
        if (!counted) {
            return finish(builder, unchecked);
        }
        // The APID may come from a default or a key of the definition, so only the built packet shows it.
        byte[] first = finish(builder.setRaw("seq", 0L), unchecked);
        int count = nextCounts.getOrDefault(channel(first), 0);
        return count == 0 ? first : finish(builder.setRaw("seq", (long) count), unchecked);
    }

    private static byte[] finish(PacketBuilder builder, boolean unchecked) {
        return unchecked ? builder.buildUnchecked() : builder.build();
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

    private Map<String, @Nullable Object> withoutTimes(Map<?, ?> values, List<Parameter> members) {
        Map<String, @Nullable Object> kept = new LinkedHashMap<>();
        values.forEach((name, value) -> kept.put(String.valueOf(name), value));
        for (Parameter member : members) {
            Parameter inner = member;
            while (inner.type() == ValueType.ARRAY) {
                inner = inner.children().get(0);
            }
            if (inner.type() == ValueType.TIME) {
                kept.remove(member.name());
            } else if ((inner.type() == ValueType.GROUP || BlockContents.isShownCommand(inner))
                    && kept.containsKey(member.name())) {
                kept.put(member.name(), withoutTimesIn(kept.get(member.name()), inner));
            }
        }
        return kept;
    }

    private @Nullable Object withoutTimesIn(@Nullable Object value, Parameter group) {
        if (value instanceof List<?> elements) {
            List<@Nullable Object> kept = new ArrayList<>();
            elements.forEach(element -> kept.add(withoutTimesIn(element, group)));
            return kept;
        }
        if (BlockContents.isShownCommand(group)
                && value instanceof Map<?, ?> command
                && command.get("packet") instanceof String name
                && command.get("values") instanceof Map<?, ?> values) {
            return Map.of(
                    "packet",
                    name,
                    "values",
                    withoutTimes(values, database.packetType(name).parameters()));
        }
        return value instanceof Map<?, ?> members ? withoutTimes(members, group.children()) : value;
    }

    private byte[] replay(Request.Recorded request, List<String> warnings) {
        byte[] packet = PacketMaking.replay(
                request.type(), comparable(request, warnings), request.raw(), request.residue(), latest, database);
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
        Verdict verdict = CommandChecks.validateAs(validator(), packet, type);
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
