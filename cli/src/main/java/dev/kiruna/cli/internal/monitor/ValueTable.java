package dev.kiruna.cli.internal.monitor;

import dev.kiruna.batch.internal.table.SelectedField;
import dev.kiruna.batch.internal.table.Selection;
import dev.kiruna.cli.internal.console.Columns;
import dev.kiruna.cli.internal.console.Console;
import dev.kiruna.core.Database;
import dev.kiruna.core.LatestValues;
import dev.kiruna.core.Monitor;
import dev.kiruna.core.Packet;
import dev.kiruna.core.PacketType;
import dev.kiruna.core.ValueStatus;
import dev.kiruna.core.internal.spi.TypeNames;
import dev.kiruna.core.time.TimeScale;
import dev.kiruna.report.internal.events.EventReader;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The chosen parameters of each unit's latest packet. On a terminal the table stays below the lines that are printed. */
final class ValueTable {
    /** What scrolls off a small terminal could not be erased. */
    private static final int MOST_ROWS_REDRAWN = 20;

    private static final int WIDEST_VALUE = 40;

    private record Row(String unit, String path, String value, Monitor.State state, String time, String flag) {}

    private record Subject(PacketType type, int apid, String path) {}

    private final Console console;
    private final TypeNames names;
    private final @Nullable Selection selection;
    private final TimeScale scale;
    private final Map<PacketType, List<SelectedField>> fields = new HashMap<>();
    private List<Row> shown = List.of();

    /** Without a selection it prints nothing. */
    ValueTable(Console console, Database database, @Nullable Selection selection, TimeScale scale) {
        this.console = console;
        this.names = new TypeNames(database);
        this.selection = selection;
        this.scale = scale;
    }

    void erase() {
        if (!shown.isEmpty()) {
            console.printTrusted("\033[" + (1 + Math.min(shown.size(), MOST_ROWS_REDRAWN + 1)) + "A\r\033[J");
            console.flush();
            shown = List.of();
        }
    }

    void redraw(LatestValues latest, Monitor monitor) {
        List<Row> rows = console.movesCursor() ? rows(latest, monitor) : List.of();
        if (!rows.equals(shown)) {
            erase();
            // Without wrapping, each row takes one line.
            console.printTrusted("\033[?7l");
            print(rows.subList(0, Math.min(rows.size(), MOST_ROWS_REDRAWN)));
            if (rows.size() > MOST_ROWS_REDRAWN) {
                console.println("and " + Columns.count(rows.size() - MOST_ROWS_REDRAWN, "more row"));
            }
            console.printTrusted("\033[?7h");
            console.flush();
            shown = rows;
        }
    }

    /** Prints the whole table, to stay. */
    void finish(LatestValues latest, Monitor monitor) {
        erase();
        print(rows(latest, monitor));
        console.flush();
    }

    private void print(List<Row> rows) {
        Columns table = new Columns("Packet", "Parameter", "Value", "State", "Time", "Flag");
        for (Row row : rows) {
            Columns.Cell state = new Columns.Cell(MonitorLines.style(row.state()), MonitorLines.word(row.state()));
            table.add(row.unit(), row.path(), row.value(), state, row.time(), row.flag());
        }
        table.print(console);
    }

    private List<Row> rows(LatestValues latest, Monitor monitor) {
        if (selection == null) {
            return List.of();
        }
        Map<Subject, Monitor.State> states = new HashMap<>();
        for (Monitor.Change alarm : monitor.alarms()) {
            // An array has the gravest state of its elements.
            Subject subject = new Subject(alarm.type(), alarm.apid().orElse(-1), alarm.parameter());
            Subject array =
                    new Subject(subject.type(), subject.apid(), subject.path().replaceFirst("\\[.*", ""));
            states.put(subject, alarm.to());
            states.merge(array, alarm.to(), (one, other) -> one.compareTo(other) > 0 ? one : other);
        }
        List<Packet> packets = new ArrayList<>(latest.snapshot().packets());
        packets.sort(Comparator.comparingInt((Packet packet) -> names.position(packet.type()))
                .thenComparingInt(packet -> packet.apid().orElse(-1)));
        List<Row> rows = new ArrayList<>();
        for (Packet packet : packets) {
            add(packet, "", packet.values(), fields.computeIfAbsent(packet.type(), selection::fields), states, rows);
        }
        return rows;
    }

    private void add(
            Packet packet,
            String prefix,
            Map<?, ?> values,
            List<SelectedField> chosen,
            Map<Subject, Monitor.State> states,
            List<Row> rows) {
        int apid = packet.apid().orElse(-1);
        for (SelectedField field : chosen) {
            String path = prefix + field.parameter().name();
            Object value = values.get(field.parameter().name());
            if (value instanceof Map<?, ?> group) {
                add(packet, path + ".", group, field.children(), states, rows);
            } else if (values.containsKey(field.parameter().name())) {
                String text = EventReader.spell(MonitorLines.inScale(value, scale));
                text = text.length() > WIDEST_VALUE ? text.substring(0, WIDEST_VALUE - 3) + "..." : text;
                ValueStatus flag = packet.flags().get(path);
                rows.add(new Row(
                        MonitorLines.unit(names, packet.type(), apid),
                        path,
                        value == null ? text : (text + " " + field.parameter().unit()).strip(),
                        states.getOrDefault(new Subject(packet.type(), apid, path), Monitor.State.OK),
                        packet.time().map(time -> time.toString(scale)).orElse(""),
                        flag == null ? "" : flag.reason()));
            }
        }
    }
}
