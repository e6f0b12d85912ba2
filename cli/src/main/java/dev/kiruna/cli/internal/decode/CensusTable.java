package dev.kiruna.cli.internal.decode;

import static dev.kiruna.cli.internal.console.Columns.count;

import dev.kiruna.cli.internal.console.Columns;
import dev.kiruna.cli.internal.console.Columns.Cell;
import dev.kiruna.cli.internal.console.Console;
import dev.kiruna.cli.internal.console.OptionWords;
import dev.kiruna.cli.internal.console.SafeText;
import dev.kiruna.cli.internal.console.Style;
import dev.kiruna.codecs.stream.CountBreak;
import dev.kiruna.codecs.stream.StreamSummary;
import dev.kiruna.report.ApidCensus;
import dev.kiruna.report.Census;
import dev.kiruna.report.internal.text.BreakWords;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/**
 * A census for people: the totals, a row for each APID, the packet names, and the first gaps and damage.
 *
 * @param whole the census's own account, widened to that of any frames
 */
record CensusTable(Census census, boolean hasDatabase, StreamSummary whole, Console console) {
    static final int MOST_SHOWN = 10;

    /** Prints it all. */
    void print() {
        totals();
        apids();
        if (hasDatabase) {
            names();
        }
        gaps();
        breaks();
        damage();
    }

    private void totals() {
        StreamSummary.Packets packets = whole.packets();
        String name = census.inputs().size() == 1
                ? census.inputs().get(0).name()
                : count(census.inputs().size(), "file");
        console.print(Style.BOLD, SafeText.line(name))
                .println(": " + count(whole.bytes().total(), "byte") + ", "
                        + count(packets.decoded() + packets.unknown(), "packet")
                        + (packets.idle() == 0 ? "" : " and " + packets.idle() + " idle")
                        + (whole.isClean()
                                ? census.isClean() ? ", no damage seen" : ""
                                : ", " + count(whole.bytes().damaged(), "byte") + " damaged"));
        for (Census.Input file : census.inputs()) {
            if (file.prefixByteLength() > 0) {
                console.println(SafeText.line("prefix: " + count(file.prefixByteLength(), "byte")
                        + " before each packet" + (several() ? " of " + file.name() : "")));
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
        for (ApidCensus row : census.apids()) {
            String type = row.command() ? "TC" : "TM";
            String length =
                    row.minByteLength() + (row.maxByteLength() == row.minByteLength() ? "" : "-" + row.maxByteLength());
            if (row.apid() < 0) {
                table.add("", "", type, row.packets(), length);
            } else {
                table.add(
                        row.apid(),
                        String.format(Locale.ROOT, "0x%03X", row.apid()),
                        type,
                        row.packets(),
                        length,
                        notable(row.gaps()),
                        notable(row.missing()),
                        notable(row.duplicates()),
                        crc(row),
                        row.pus(),
                        row.services().stream()
                                .map(seen -> "(" + seen.service() + "," + seen.subservice() + ")")
                                .collect(Collectors.joining(" ")));
            }
        }
        section(table, !census.apids().isEmpty(), 0, "");
    }

    private static Cell notable(long number) {
        return new Cell(number == 0 ? Style.PLAIN : Style.YELLOW, Long.toString(number));
    }

    private static Cell crc(ApidCensus row) {
        if (row.validCrcs() == row.packets()) {
            return new Cell(Style.GREEN, "all");
        }
        return row.validCrcs() == 0
                ? new Cell(Style.PLAIN, "none")
                : new Cell(row.hasCrc() ? Style.RED : Style.PLAIN, row.validCrcs() + " of " + row.packets());
    }

    private void names() {
        Columns table = new Columns("APID", "PACKETS", "NAME");
        for (ApidCensus row : census.apids()) {
            Object apid = row.apid() < 0 ? "" : row.apid();
            row.names().forEach((name, packets) -> table.add(apid, packets, name));
            if (row.unknown() > 0) {
                table.add(apid, row.unknown(), new Cell(Style.YELLOW, "(not in the database)"));
            }
        }
        section(table, !census.apids().isEmpty(), 0, "");
    }

    private void gaps() {
        Columns table = new Columns("FILE", "GAP BEFORE OFFSET", "APID", "AFTER COUNT", "MISSING");
        whole.gaps().stream()
                .limit(MOST_SHOWN)
                .forEach(gap ->
                        table.add(several() ? gap.source() : "", gap.offset(), gap.apid(), gap.after(), gap.missing()));
        long all = census.apids().stream().mapToLong(row -> row.gaps()).sum();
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
                        new Cell(Style.RED, OptionWords.reason(damage))));
        section(table, !whole.damage().isEmpty(), whole.packets().damaged(), "more place");
        List<ApidCensus> withBadCrcs =
                census.apids().stream().filter(ApidCensus::hasBadCrcs).toList();
        console.print(withBadCrcs.isEmpty() ? "" : "\n");
        for (ApidCensus row : withBadCrcs) {
            String bad = count(row.packets() - row.validCrcs(), "packet") + " of " + row.packets();
            console.printLine(
                    Style.RED,
                    "APID " + row.apid() + ": no valid CRC in " + bad + "; the first is at " + row.firstBadCrc());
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
        return census.inputs().size() > 1;
    }
}
