package dev.kiruna.report.internal.html;

import dev.kiruna.codecs.stream.FramedPacket;
import dev.kiruna.core.Database;
import dev.kiruna.core.internal.spi.DatabaseFacts;
import dev.kiruna.report.internal.events.EventReader;
import dev.kiruna.report.internal.events.EventReader.Kind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The events and the failed commands of a pass. */
final class EventJournal {
    /** Each kind has its own list, so that a flood of informative events cannot push out a grave one. */
    static final int MOST_OF_A_KIND = 400;

    private final EventReader reader;
    private final boolean hasAnswers;
    private final long[] counts = new long[Kind.values().length];
    private final List<Map<String, Object>> entries = new ArrayList<>();

    /** Whether a report needs its APID to be told apart is known only at the end. */
    private final Map<Map<String, Object>, TypeHistory> sources = new IdentityHashMap<>();

    private final TimelineLane events = new TimelineLane();
    private final TimelineLane failures = new TimelineLane();

    EventJournal(Database database) {
        reader = new EventReader(database);
        hasAnswers = DatabaseFacts.schemas(database).stream()
                .flatMap(schema -> schema.units().stream())
                .anyMatch(unit -> !unit.answers().isEmpty());
    }

    /** Looks at a packet; one that the database does not define has no track. */
    void take(@Nullable TypeHistory track, FramedPacket packet, Supplier<Moment> moment) {
        Kind kind = reader.kind(packet);
        if (kind != null && keeps(kind, moment.get())) {
            add(
                    kind,
                    moment.get(),
                    track == null ? EventReader.nameOfUnknown(packet) : track.name(),
                    reader.details(packet));
            if (track != null) {
                sources.put(entries.get(entries.size() - 1), track);
            }
        }
    }

    private boolean keeps(Kind kind, Moment moment) {
        if (kind != Kind.WARNED) {
            (kind == Kind.FAILED ? failures : events).add(moment.time(), (double) moment.position(), 0);
        }
        return counts[kind.ordinal()]++ < MOST_OF_A_KIND;
    }

    private void add(Kind kind, Moment moment, String packet, String details) {
        entries.add(moment.describe()
                .with("kind", kind.ordinal())
                .with("packet", HtmlPage.clip(packet, 80))
                .with("text", HtmlPage.clip(details, EventReader.MOST_DETAIL_BYTES)));
    }

    TimelineLane events() {
        return events;
    }

    TimelineLane failures() {
        return failures;
    }

    Map<String, Object> describe() {
        sources.forEach((entry, track) -> entry.put("packet", entry.get("packet") + track.unitSuffix()));
        return new PageObject()
                .with("pus", reader.usesPus() ? 1 : null)
                .with("answers", hasAnswers ? 1 : null)
                .with("journal", entries)
                .with("journalCounts", Arrays.stream(counts).boxed().toList());
    }
}
