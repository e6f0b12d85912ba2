package dev.kiruna.report.internal.events;

import dev.kiruna.batch.internal.text.JsonText;
import dev.kiruna.codecs.stream.FramedPacket;
import dev.kiruna.core.Database;
import dev.kiruna.core.Packet;
import dev.kiruna.core.PacketType;
import dev.kiruna.core.PacketView;
import dev.kiruna.core.Parameter;
import dev.kiruna.core.command.Finding;
import dev.kiruna.core.internal.spi.CommandChecks;
import dev.kiruna.core.internal.spi.TypeFacts;
import java.util.HexFormat;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Recognises events and failed commands. Events are the reports of PUS service 5. A command failed where the
 * database's units say so, or else where a report of PUS service 1 does (ECSS-E-ST-70-41C, sections 6.1 and 6.5).
 */
public final class EventReader {
    /** The details take no further value once they are so long. */
    public static final int MOST_DETAIL_BYTES = 300;

    private static final int SERVICE_BYTE = TypeFacts.SERVICE_BYTE;
    private static final int SUBTYPE_BYTE = SERVICE_BYTE + 1;
    private static final int VERIFICATION = 1;
    private static final int EVENTS = 5;
    private static final int LAST_FAILURE_SUBTYPE = 10;

    /** The first four are the severities of events, in the order of their subtypes. */
    public enum Kind {
        INFORMATIVE,
        LOW,
        MEDIUM,
        HIGH,
        FAILED,
        WARNED
    }

    /** How to read the packets of one type. */
    private static final class Source {
        final Function<PacketView, CommandChecks.@Nullable Report> answers;
        final boolean hasServiceFields;
        final boolean isKnownByService;
        final Set<String> header;

        Source(PacketType type) {
            answers = CommandChecks.reportReader(type);
            hasServiceFields = TypeFacts.hasServiceFields(type);
            isKnownByService = TypeFacts.isKnownByService(type);
            header = TransportFields.of(type);
        }
    }

    private final boolean usesPus;
    private final IdentityHashMap<PacketType, Source> sources = new IdentityHashMap<>();

    public EventReader(Database database) {
        usesPus = database.packetTypes().stream().anyMatch(TypeFacts::isKnownByService);
    }

    public boolean usesPus() {
        return usesPus;
    }

    /** Null for any other packet. An event is worth knowing of even where the database does not define it. */
    public @Nullable Kind kind(FramedPacket packet) {
        if (packet.status() != FramedPacket.Status.DECODED) {
            return usesPus && packet.status() == FramedPacket.Status.UNKNOWN ? byService(packet, false) : null;
        }
        Source source = sources.computeIfAbsent(packet.view().type(), Source::new);
        CommandChecks.Report answer = source.answers.apply(packet.view());
        if (answer != null) {
            return answer.failed() ? Kind.FAILED : answer.faults().isEmpty() ? null : Kind.WARNED;
        }
        return source.hasServiceFields ? byService(packet, source.isKnownByService) : null;
    }

    /** The faults and values of a packet that has a kind. */
    public String details(FramedPacket packet) {
        if (packet.status() != FramedPacket.Status.DECODED) {
            byte[] bytes = packet.bytes();
            return "Not in the database: "
                    + HexFormat.of().formatHex(bytes, 0, Math.min(bytes.length, MOST_DETAIL_BYTES));
        }
        Source source = sources.computeIfAbsent(packet.view().type(), Source::new);
        CommandChecks.Report answer = source.answers.apply(packet.view());
        StringJoiner details = new StringJoiner("; ");
        if (answer != null) {
            answer.faults().forEach(fault -> details.add(fault(fault)));
        }
        return details.add(values(source, packet.view().toPacket())).toString();
    }

    /** What to call a packet that has a kind but no definition. */
    public static String nameOfUnknown(FramedPacket packet) {
        return "TM(" + packet.byteAt(SERVICE_BYTE) + "," + packet.byteAt(SUBTYPE_BYTE) + "), APID " + packet.apid();
    }

    private static @Nullable Kind byService(FramedPacket packet, boolean anyVersion) {
        boolean isTelemetryWithHeader = packet.apid() >= 0 && (packet.byteAt(0) & 0x18) == 0x08;
        if (!isTelemetryWithHeader || packet.byteLength() <= SUBTYPE_BYTE) {
            return null;
        }
        int version = packet.byteAt(6) >> 4;
        int service = packet.byteAt(SERVICE_BYTE);
        int subtype = packet.byteAt(SUBTYPE_BYTE);
        if ((!anyVersion && version != 1 && version != 2) || subtype == 0) {
            return null;
        } else if (service == EVENTS && subtype <= 4) {
            return Kind.values()[subtype - 1];
        }
        return service == VERIFICATION && subtype % 2 == 0 && subtype <= LAST_FAILURE_SUBTYPE ? Kind.FAILED : null;
    }

    private static String fault(Finding fault) {
        String code = fault.code().isPresent() ? "code " + fault.code().getAsLong() : "";
        return fault.name().isEmpty()
                ? fault.message()
                : fault.name() + " (" + code + "): " + fault.message().replaceFirst("\\.$", "");
    }

    private static String values(Source source, Packet packet) {
        StringJoiner text = new StringJoiner(", ");
        for (Map.Entry<String, @Nullable Object> entry : packet.values().entrySet()) {
            Parameter parameter = packet.type().parameter(entry.getKey());
            boolean isPusHeader = source.hasServiceFields && TypeFacts.startsBefore(parameter, SUBTYPE_BYTE * 8 + 1);
            if (!isPusHeader && !source.header.contains(parameter.name()) && text.length() <= MOST_DETAIL_BYTES) {
                text.add(parameter.name() + " = " + spell(entry.getValue())
                        + (parameter.unit().isEmpty() ? "" : " " + parameter.unit()));
            }
        }
        return text.toString();
    }

    /** A value as text. */
    public static String spell(@Nullable Object value) {
        if (value instanceof byte[] bytes) {
            return HexFormat.of().formatHex(bytes);
        } else if (value instanceof List<?> list) {
            return list.stream().map(EventReader::spell).collect(Collectors.joining(", ", "[", "]"));
        } else if (value instanceof Map<?, ?> group) {
            return group.entrySet().stream()
                    .map(entry -> entry.getKey() + " = " + spell(entry.getValue()))
                    .collect(Collectors.joining(", ", "{", "}"));
        }
        return value instanceof Number ? JsonText.number(value) : value == null ? "no value" : value.toString();
    }
}
