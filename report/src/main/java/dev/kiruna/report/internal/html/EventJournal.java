package dev.kiruna.report.internal.html;

import dev.kiruna.batch.internal.text.JsonText;
import dev.kiruna.codecs.stream.FramedPacket;
import dev.kiruna.core.Database;
import dev.kiruna.core.Packet;
import dev.kiruna.core.PacketView;
import dev.kiruna.core.Parameter;
import dev.kiruna.core.command.Finding;
import dev.kiruna.core.internal.spi.CommandChecks;
import dev.kiruna.core.internal.spi.DatabaseFacts;
import dev.kiruna.core.internal.spi.TypeFacts;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The events and the failed commands of a pass. Events are the reports of PUS service 5. A command failed where the
 * database's units say so, or else where a report of PUS service 1 does (ECSS-E-ST-70-41C, sections 6.1 and 6.5).
 */
final class EventJournal {
    /** Each kind has its own list, so that a flood of informative events cannot push out a grave one. */
    static final int MOST_OF_A_KIND = 400;

    private static final int SERVICE_BYTE = TypeFacts.SERVICE_BYTE;
    private static final int SUBTYPE_BYTE = SERVICE_BYTE + 1;
    private static final int VERIFICATION = 1;
    private static final int EVENTS = 5;
    private static final int LAST_FAILURE_SUBTYPE = 10;
    private static final int MOST_DETAIL_BYTES = 300;

    /** The first four are the severities of events, in the order of their subtypes. */
    private enum Kind {
        INFORMATIVE,
        LOW,
        MEDIUM,
        HIGH,
        FAILED,
        WARNED
    }

    /** How to read the packets of one type. */
    static final class Source {
        private final TypeHistory track;
        private final Function<PacketView, CommandChecks.@Nullable Report> answers;
        private final boolean hasServiceFields;
        private final boolean isKnownByService;

        Source(TypeHistory track) {
            this.track = track;
            answers = CommandChecks.reportReader(track.type());
            hasServiceFields = TypeFacts.hasServiceFields(track.type());
            isKnownByService = TypeFacts.isKnownByService(track.type());
        }
    }

    private final boolean usesPus;
    private final boolean hasAnswers;
    private final long[] counts = new long[Kind.values().length];
    private final List<Map<String, Object>> entries = new ArrayList<>();

    /** Whether a report needs its APID to be told apart is known only at the end. */
    private final Map<Map<String, Object>, TypeHistory> sources = new IdentityHashMap<>();

    private final TimelineLane events = new TimelineLane();
    private final TimelineLane failures = new TimelineLane();

    EventJournal(Database database) {
        usesPus = database.packetTypes().stream().anyMatch(TypeFacts::isKnownByService);
        hasAnswers = DatabaseFacts.schemas(database).stream()
                .flatMap(schema -> schema.units().stream())
                .anyMatch(unit -> !unit.answers().isEmpty());
    }

    /** Looks at a decoded packet. */
    void decoded(Source source, FramedPacket packet, Supplier<Moment> moment) {
        CommandChecks.Report answer = source.answers.apply(packet.view());
        Kind kind;
        if (answer != null) {
            kind = answer.failed() ? Kind.FAILED : answer.faults().isEmpty() ? null : Kind.WARNED;
        } else {
            kind = source.hasServiceFields ? byService(packet, source.isKnownByService) : null;
        }
        if (kind != null && keeps(kind, moment.get())) {
            StringJoiner details = new StringJoiner("; ");
            if (answer != null) {
                answer.faults().forEach(fault -> details.add(fault(fault)));
            }
            details.add(values(source, packet.view().toPacket()));
            add(kind, moment.get(), source.track.name(), details.toString());
            sources.put(entries.get(entries.size() - 1), source.track);
        }
    }

    /** Looks at a packet that the database does not define: an event is worth knowing of even so. */
    void unknown(FramedPacket packet, Supplier<Moment> moment) {
        Kind kind = usesPus ? byService(packet, false) : null;
        if (kind != null && keeps(kind, moment.get())) {
            byte[] bytes = packet.bytes();
            add(
                    kind,
                    moment.get(),
                    "TM(" + packet.byteAt(SERVICE_BYTE) + "," + packet.byteAt(SUBTYPE_BYTE) + "), APID "
                            + packet.apid(),
                    "Not in the database: "
                            + HexFormat.of().formatHex(bytes, 0, Math.min(bytes.length, MOST_DETAIL_BYTES)));
        }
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

    private boolean keeps(Kind kind, Moment moment) {
        if (kind != Kind.WARNED) {
            (kind == Kind.FAILED ? failures : events).add(moment.time(), (double) moment.position(), 0);
        }
        return counts[kind.ordinal()]++ < MOST_OF_A_KIND;
    }

    private void add(Kind kind, Moment moment, String packet, String details) {
        entries.add(moment.describe(
                "kind",
                kind.ordinal(),
                "packet",
                HtmlPage.clip(packet, 80),
                "text",
                HtmlPage.clip(details, MOST_DETAIL_BYTES)));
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
            Parameter parameter = source.track.type().parameter(entry.getKey());
            boolean isPusHeader = source.hasServiceFields && TypeFacts.startsBefore(parameter, SUBTYPE_BYTE * 8 + 1);
            if (!isPusHeader && !source.track.isHeader(parameter.name()) && text.length() <= MOST_DETAIL_BYTES) {
                text.add(parameter.name() + " = " + spell(entry.getValue())
                        + (parameter.unit().isEmpty() ? "" : " " + parameter.unit()));
            }
        }
        return text.toString();
    }

    private static String spell(@Nullable Object value) {
        if (value instanceof byte[] bytes) {
            return HexFormat.of().formatHex(bytes);
        } else if (value instanceof List<?> list) {
            return list.stream().map(EventJournal::spell).collect(Collectors.joining(", ", "[", "]"));
        } else if (value instanceof Map<?, ?> group) {
            return group.entrySet().stream()
                    .map(entry -> entry.getKey() + " = " + spell(entry.getValue()))
                    .collect(Collectors.joining(", ", "{", "}"));
        }
        return value instanceof Number ? JsonText.number(value) : value == null ? "no value" : value.toString();
    }

    TimelineLane events() {
        return events;
    }

    TimelineLane failures() {
        return failures;
    }

    Map<String, Object> describe() {
        sources.forEach((entry, track) -> entry.put("packet", entry.get("packet") + track.unitSuffix()));
        return HtmlPage.object(
                "pus",
                usesPus ? 1 : null,
                "answers",
                hasAnswers ? 1 : null,
                "journal",
                entries,
                "journalCounts",
                Arrays.stream(counts).boxed().toList());
    }
}
