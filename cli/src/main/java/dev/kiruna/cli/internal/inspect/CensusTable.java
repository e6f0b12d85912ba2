package dev.kiruna.cli.internal.inspect;

import static dev.kiruna.cli.internal.Columns.count;

import dev.kiruna.cli.internal.BreakWords;
import dev.kiruna.cli.internal.Columns;
import dev.kiruna.cli.internal.Columns.Cell;
import dev.kiruna.cli.internal.Console;
import dev.kiruna.cli.internal.SafeText;
import dev.kiruna.cli.internal.Style;
import dev.kiruna.codecs.stream.CountBreak;
import dev.kiruna.codecs.stream.StreamSummary;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;

/** A census for people: the totals, a row for each APID, the packet names, and the first gaps and damage. */
public final class CensusTable {
    private static final int MOST_SHOWN = 10;

    private final Census census;
    private final StreamSummary whole;
    private final Console console;

    /** The account is the census's own, widened to that of any frames. */
    public CensusTable(Census census, StreamSummary whole, Console console) {
        this.census = census;
        this.whole = whole;
        this.console = console;
    }

    /** Prints it all. */
    public void print() {
        totals();
        apids();
        if (census.hasDatabase) {
            names();
        }
        gaps();
        breaks();
        damage();
    }

    private void totals() {
        StreamSummary.Packets packets = whole.packets();
        String name = census.files.size() == 1 ? census.files.get(0).name() : count(census.files.size(), "file");
        console.print(Style.BOLD, SafeText.line(name))
                .println(": " + count(whole.bytes().total(), "byte") + ", "
                        + count(packets.decoded() + packets.unknown(), "packet")
                        + (packets.idle() == 0 ? "" : " and " + packets.idle() + " idle")
                        + (whole.isClean()
                                ? census.isClean() ? ", no damage seen" : ""
                                : ", " + count(whole.bytes().damaged(), "byte") + " damaged"));
        for (Census.File file : census.files) {
            if (file.prefix() > 0) {
                console.println(SafeText.line("prefix: " + count(file.prefix(), "byte") + " before each packet"
                        + (several() ? " of " + file.name() : "")));
            }
        }
        census.earliest()
                .ifPresent(first -> console.println(
                        "time: " + first + " to " + census.latest().orElse(first)));
    }

    private void apids() {
        Columns table = new Columns(
                "APID",
                "HEX",
                "TYPE",
                "PACKETS",
                "LENGTH",
                "GAPS",
                "MISSING",
                "DUPLICATES",
                "VALID CRC",
                "PUS",
                "SERVICES");
        for (Tally tally : census.tallies.values()) {
            String type = tally.command ? "TC" : "TM";
            String length = tally.shortest + (tally.longest == tally.shortest ? "" : "-" + tally.longest);
            if (tally.apid < 0) {
                table.add("", "", type, tally.packets, length);
            } else {
                table.add(
                        tally.apid,
                        String.format(Locale.ROOT, "0x%03X", tally.apid),
                        type,
                        tally.packets,
                        length,
                        notable(tally.gaps),
                        notable(tally.missing),
                        notable(tally.duplicates),
                        crc(tally),
                        tally.pus(),
                        tally.services().keySet().stream()
                                .map(key -> "(" + (key >> 8) + "," + (key & 0xFF) + ")")
                                .collect(Collectors.joining(" ")));
            }
        }
        section(table, !census.tallies.isEmpty(), 0, "");
    }

    private static Cell notable(long number) {
        return new Cell(number == 0 ? Style.PLAIN : Style.YELLOW, Long.toString(number));
    }

    private static Cell crc(Tally tally) {
        if (tally.validCrcs == tally.packets) {
            return new Cell(Style.GREEN, "all");
        }
        return tally.validCrcs == 0
                ? new Cell(Style.PLAIN, "none")
                : new Cell(tally.hasCrc() ? Style.RED : Style.PLAIN, tally.validCrcs + " of " + tally.packets);
    }

    private void names() {
        Columns table = new Columns("APID", "PACKETS", "NAME");
        for (Tally tally : census.tallies.values()) {
            Object apid = tally.apid < 0 ? "" : tally.apid;
            tally.names.forEach((name, packets) -> table.add(apid, packets, name));
            if (tally.unknown > 0) {
                table.add(apid, tally.unknown, new Cell(Style.YELLOW, "(not in the database)"));
            }
        }
        section(table, !census.tallies.isEmpty(), 0, "");
    }

    private void gaps() {
        Columns table = new Columns("FILE", "GAP BEFORE OFFSET", "APID", "AFTER COUNT", "MISSING");
        whole.gaps().stream()
                .limit(MOST_SHOWN)
                .forEach(gap ->
                        table.add(several() ? gap.source() : "", gap.offset(), gap.apid(), gap.after(), gap.missing()));
        long all =
                census.tallies.values().stream().mapToLong(tally -> tally.gaps).sum();
        section(table, !whole.gaps().isEmpty(), all, "more gap");
    }

    private void breaks() {
        Columns table = new Columns("FILE", "BREAK BEFORE OFFSET", "APID", "AFTER COUNT", "NEXT", "KIND");
        whole.breaks().entries().stream()
                .limit(MOST_SHOWN)
                .forEach(entry -> table.add(
                        several() ? entry.source() : "",
                        entry.offset(),
                        entry.apid(),
                        entry.after(),
                        entry.next(),
                        BreakWords.name(entry.kind())));
        long all = Arrays.stream(CountBreak.Kind.values())
                .filter(kind -> kind != CountBreak.Kind.GAP)
                .mapToLong(whole.breaks()::count)
                .sum();
        section(table, all > 0, all, "more break");
    }

    private void damage() {
        Columns table = new Columns("FILE", "DAMAGE AT OFFSET", "BYTES", "REASON");
        whole.damage().stream()
                .limit(MOST_SHOWN)
                .forEach(damage -> table.add(
                        several() ? damage.source() : "",
                        damage.offset(),
                        damage.byteLength(),
                        new Cell(Style.RED, damage.reason())));
        section(table, !whole.damage().isEmpty(), whole.packets().damaged(), "more place");
        console.print(census.withBadCrcs().isEmpty() ? "" : "\n");
        for (Tally tally : census.withBadCrcs()) {
            console.print(
                            Style.RED,
                            SafeText.line("APID " + tally.apid + ": no valid CRC in "
                                    + count(tally.packets - tally.validCrcs, "packet") + " of " + tally.packets
                                    + "; the first is at " + tally.firstBadCrc))
                    .print("\n");
        }
    }

    private void section(Columns table, boolean hasRows, long entries, String more) {
        if (hasRows) {
            console.print("\n");
            table.print(console);
            if (entries > MOST_SHOWN) {
                console.println("and " + count(entries - MOST_SHOWN, more) + "; --json lists up to "
                        + StreamSummary.MAX_ENTRIES);
            }
        }
    }

    private boolean several() {
        return census.files.size() > 1;
    }

    /** Writes the framer's first notices to the standard error. */
    public void notices() {
        census.files.stream()
                .flatMap(file -> file.notices().stream().map(notice -> (several() ? file.name() + ": " : "") + notice))
                .limit(MOST_SHOWN)
                .forEach(notice -> console.note(SafeText.line(notice)));
    }
}
