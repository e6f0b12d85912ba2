package dev.kiruna.cli.internal.monitor;

import dev.kiruna.batch.internal.text.JsonText;
import dev.kiruna.cli.internal.console.Console;
import dev.kiruna.cli.internal.console.Style;
import dev.kiruna.codecs.stream.FramedPacket;
import dev.kiruna.core.Database;
import dev.kiruna.core.Monitor;
import dev.kiruna.core.PacketType;
import dev.kiruna.core.internal.spi.TypeFacts;
import dev.kiruna.core.internal.spi.TypeNames;
import dev.kiruna.core.time.TimeScale;
import dev.kiruna.core.time.Timestamp;
import dev.kiruna.report.internal.events.EventReader;
import java.util.Locale;
import java.util.Optional;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Prints each change and event as a line of text or JSON, and sends it on its way at once. */
final class MonitorLines {
    private final Console console;
    private final Console textConsole;
    private final TypeNames names;
    private final TimeScale scale;
    private final boolean json;
    private final boolean extended;
    private final boolean severalInputs;
    private String file = "";
    private long changes;

    MonitorLines(
            Console console,
            Database database,
            TimeScale scale,
            boolean json,
            boolean extended,
            boolean severalInputs) {
        this.console = console;
        this.textConsole = json ? console.toStandardError() : console;
        this.names = new TypeNames(database);
        this.scale = scale;
        this.json = json;
        this.extended = extended;
        this.severalInputs = severalInputs;
    }

    static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    static Style style(Monitor.State state) {
        return switch (state) {
            case OK -> Style.GREEN;
            case SOFT -> Style.YELLOW;
            case HARD -> Style.RED;
            case STALE -> Style.MAGENTA;
        };
    }

    /** A type's name, with the APID where its definition allows several. */
    static String unit(TypeNames names, PacketType type, int apid) {
        return names.nameOf(type)
                + (apid < 0 || TypeFacts.apids(type).cardinality() == 1 ? "" : " (APID " + apid + ")");
    }

    static @Nullable Object inScale(@Nullable Object value, TimeScale scale) {
        return value instanceof Timestamp time ? time.toString(scale) : value;
    }

    void file(String name) {
        file = name;
    }

    long changes() {
        return changes;
    }

    void change(Monitor.Change change) {
        changes++;
        int apid = change.apid().orElse(-1);
        Object value = inScale(change.value(), scale);
        if (json) {
            StringJoiner line = start(change.offset(), change.time(), names.nameOf(change.type()))
                    .add(member("parameter", change.parameter()))
                    .add(member("from", word(change.from())))
                    .add(member("to", word(change.to())))
                    .add(member("value", value));
            end(line, apid);
        } else {
            print(
                    change.offset(),
                    change.time(),
                    style(change.to()),
                    unit(names, change.type(), apid) + "  " + change.parameter() + "  " + word(change.from()) + " -> "
                            + word(change.to()) + (value == null ? "" : "  " + EventReader.spell(value)));
        }
    }

    void event(FramedPacket packet, EventReader.Kind kind, String details) {
        boolean decoded = packet.status() == FramedPacket.Status.DECODED;
        Optional<Timestamp> time = decoded ? packet.view().time() : Optional.empty();
        if (extended) {
            String name = decoded ? names.nameOf(packet.view().type()) : EventReader.nameOfUnknown(packet);
            end(
                    start(packet.offset(), time, name)
                            .add(member("event", word(kind)))
                            .add(member("text", details)),
                    packet.apid());
            return;
        }
        String name = decoded ? unit(names, packet.view().type(), packet.apid()) : EventReader.nameOfUnknown(packet);
        String what = switch (kind) {
            case INFORMATIVE -> "event";
            case LOW, MEDIUM, HIGH -> "event of " + word(kind) + " severity";
            case FAILED -> "command failed";
            case WARNED -> "command ran with a warning";
        };
        Style style = switch (kind) {
            case INFORMATIVE -> Style.PLAIN;
            case LOW, MEDIUM, WARNED -> Style.YELLOW;
            case HIGH, FAILED -> Style.RED;
        };
        print(packet.offset(), time, style, name + "  " + what + (details.isEmpty() ? "" : ": " + details));
    }

    private void print(long offset, Optional<Timestamp> time, Style style, String text) {
        textConsole.printLine(
                style,
                time.map(known -> known.toString(scale) + "  ").orElse("") + (severalInputs ? file + ": " : "")
                        + "offset " + offset + "  " + text);
        textConsole.flush();
    }

    private StringJoiner start(long offset, Optional<Timestamp> time, String packet) {
        return new StringJoiner(",", "{", "}\n")
                .add(member("offset", offset))
                .add(member("time", inScale(time.orElse(null), scale)))
                .add(member("packet", packet));
    }

    private void end(StringJoiner line, int apid) {
        if (extended) {
            line.add(member("apid", apid < 0 ? null : apid)).add(member("file", file));
        }
        console.printTrusted(line.toString());
        console.flush();
    }

    private static String member(String key, @Nullable Object value) {
        return "\"" + key + "\":" + JsonText.scalar(value);
    }
}
