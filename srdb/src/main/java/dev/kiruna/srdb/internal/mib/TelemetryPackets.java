package dev.kiruna.srdb.internal.mib;

import dev.kiruna.core.PacketType;
import dev.kiruna.core.internal.checksum.Algorithm;
import dev.kiruna.core.internal.expr.Expr;
import dev.kiruna.core.internal.model.Definition;
import dev.kiruna.core.internal.model.Encoding;
import dev.kiruna.core.internal.model.Extent;
import dev.kiruna.core.internal.model.Fill;
import dev.kiruna.core.internal.model.Info;
import dev.kiruna.core.internal.model.Item;
import dev.kiruna.core.internal.model.Meaning;
import dev.kiruna.core.internal.model.Range;
import dev.kiruna.core.internal.model.ValueSet;
import dev.kiruna.srdb.internal.mib.parameter.NameScope;
import dev.kiruna.srdb.internal.mib.parameter.UniqueNames;
import dev.kiruna.srdb.internal.mib.table.MibFolder;
import dev.kiruna.srdb.internal.mib.table.MibNotes;
import dev.kiruna.srdb.internal.mib.table.MibOptions;
import dev.kiruna.srdb.internal.mib.table.MibRow;
import dev.kiruna.srdb.internal.mib.table.MibTable;
import dev.kiruna.srdb.internal.mib.table.UnusableRow;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The telemetry packets: how pid and pic identify them, and what surrounds their parameters. */
final class TelemetryPackets {
    private static final String ANY_APID = "99999";
    private static final Pattern ERROR_CONTROL = Pattern.compile("(?i)crc|\\bpec\\b|check ?sum|error control");

    private final MibOptions settings;
    private final MibNotes notes;
    private final UniqueNames names;
    private final TelemetryHeaders headers;
    private final FixedLayout fixed;
    private final VariableLayout variable;
    private final Map<String, MibRow> pic;
    private final Map<String, MibRow> tpcf;
    private final Placements placements;
    private final List<MibRow> pid = new ArrayList<>();
    private final List<MibRow> spoiled = new ArrayList<>();
    private final Set<String> apidsWithServices = new HashSet<>();
    private final Set<String> apidsWithout = new HashSet<>();

    /** The rows of plf by SPID, and of vpd by TPSD. */
    record Placements(Map<String, List<MibRow>> plf, Map<String, List<MibRow>> vpd) {}

    TelemetryPackets(MibFolder folder, Placements placements, MibLoader.Shared shared) {
        this.placements = placements;
        settings = shared.settings();
        notes = shared.notes();
        names = shared.names();
        headers = new TelemetryHeaders(settings, shared.types(), names, folder.origin());
        fixed = new FixedLayout(shared.parameters(), shared.deduced(), notes);
        pic = folder.index(MibTable.PIC, "TYPE", "STYPE", "APID");
        tpcf = folder.index(MibTable.TPCF, "SPID");
        for (MibRow row : folder.rows(MibTable.PID)) {
            if (row.key("VALID").equals("N")) {
                row.note("rows whose PID_VALID is N are skipped", "SPID " + row.key("SPID"));
            } else if (!row.isSound()) {
                spoiled.add(row);
            } else {
                pid.add(row);
                (hasNoService(row) ? apidsWithout : apidsWithServices).add(row.text("APID"));
            }
        }
        Set<String> ofPackets = pid.stream().map(row -> row.text("TPSD")).collect(Collectors.toSet());
        variable = new VariableLayout(shared, placements.vpd(), ofPackets);
    }

    private static boolean hasNoService(MibRow row) {
        return row.is("TYPE", "0") && row.is("STYPE", "0");
    }

    List<Definition> definitions() {
        // Rows that differ only in their APID are one packet.
        Map<List<Object>, List<MibRow>> alike = new LinkedHashMap<>();
        for (MibRow row : pid) {
            List<Object> key = new ArrayList<>(List.of(Optional.ofNullable(criteria(row)), isHeaderless(row)));
            Stream.of("SPID", "TYPE", "STYPE", "PI1_VAL", "PI2_VAL", "TPSD", "DFHSIZE", "TIME", "CHECK")
                    .forEach(column -> key.add(row.text(column)));
            alike.computeIfAbsent(key, absent -> new ArrayList<>()).add(row);
        }
        spoiled.forEach(row -> alike.put(List.of(row), List.of(row)));
        List<Definition> packets = new ArrayList<>();
        Set<String> spids = new HashSet<>();
        for (List<MibRow> rows : alike.values()) {
            MibRow row = rows.get(0);
            String spid = row.key("SPID");
            MibRow named = tpcf.get(spid);
            String name =
                    names.take(named != null && !named.key("NAME").isEmpty() ? named.key("NAME") : "SPID_" + spid);
            Info info = new Info(
                    name, spids.add(spid) ? List.of(spid) : List.of(), row.key("DESCR"), "SPID " + spid, row.origin());
            try {
                packets.add(notes.about(name, () -> packet(info, rows)));
            } catch (UnusableRow e) {
                notes.leaveOut(info, PacketType.Kind.TELEMETRY, e, null);
            }
        }
        placements.plf().forEach((spid, rows) -> {
            if (!spids.contains(spid)) {
                rows.get(0).note("no valid row of pid identifies these packets of plf", "SPID " + spid);
            }
        });
        packets.addAll(0, headers.definitions());
        return packets;
    }

    private @Nullable MibRow criteria(MibRow row) {
        String service = row.text("TYPE") + "/" + row.text("STYPE") + "/";
        MibRow own = pic.get(service + row.text("APID"));
        return own != null ? own : pic.get(service + ANY_APID);
    }

    /** PUS numbers the time packet of APID 0 as a service, though it has no secondary header. */
    private boolean isHeaderless(MibRow row) {
        return hasNoService(row)
                || (row.is("APID", "0")
                        && row.is("TYPE", "9")
                        && row.integer("DFHSIZE") <= 6
                        && !apidsWithout.contains("0"));
    }

    private TelemetryHeaders.Header header(MibRow row, String name) {
        if (isHeaderless(row)) {
            return headers.primary();
        }
        if (row.is("TIME", "N")) {
            return headers.pus();
        }
        int stated = 8 * row.integer("DFHSIZE");
        if (stated > 0
                && stated < headers.timed().bits()
                && !settings.isGiven("time_offset")
                && !settings.isGiven("time_pfc")) {
            row.note(
                    "no time is read where PID_DFHSIZE is too small for the default one (options time_offset, time_pfc)",
                    name);
            return headers.pus();
        }
        return headers.timed();
    }

    private Definition packet(Info info, List<MibRow> rows) {
        MibRow row = rows.get(0);
        TelemetryHeaders.Header header = header(row, info.name());
        NameScope level = TelemetryHeaders.levelAfter(header.definition());
        List<MibRow> vpd = placements.vpd().getOrDefault(row.text("TPSD"), List.of());
        if (vpd.isEmpty() && row.number("TPSD") > 0) {
            notes.warn(row.dangling("TPSD", "vpd"), info.name() + " has no variable part");
        }
        Set<String> inVpd = vpd.stream().map(next -> next.key("NAME")).collect(Collectors.toSet());
        List<MibRow> plf = placements.plf().getOrDefault(row.text("SPID"), List.of()).stream()
                .filter(next -> !inVpd.contains(next.key("NAME")))
                .toList();
        List<Item> items = new ArrayList<>();
        long start = 8L * row.integer("DFHSIZE");
        boolean restOfHeader = start > header.bits()
                && !(plf.isEmpty() && vpd.isEmpty())
                && plf.stream().allMatch(next -> !next.isSound() || FixedLayout.bitOffset(next) >= start);
        if (restOfHeader) {
            int bytes = (int) (start - header.bits()) / 8;
            items.add(bytes(level.take("header_rest"), Extent.of(8L * bytes), "00".repeat(bytes), row));
        }
        long end = fixed.add(plf, level, restOfHeader ? start : header.bits(), items);
        if (!vpd.isEmpty()) {
            if (end != start || !plf.isEmpty()) {
                items.add(new Item.Seek(Item.Anchor.PACKET, Expr.of(start), row.origin()));
            }
            items.addAll(variable.items(vpd, level, start));
            end = -1;
        }
        boolean placesChecksum = endsWithChecksum(items);
        Map<String, ValueSet> match = match(rows);
        for (String key : List.of("PI1", "PI2")) {
            long keyEnd = key(row, key, level, match, items);
            end = end < 0 ? end : Math.max(end, keyEnd);
        }
        int length = Definition.OPEN;
        Algorithm algorithm = row.is("CHECK", "1") ? settings.tmChecksum : null;
        if (algorithm != null) {
            // What follows a block starts where its furthest field ends.
            items = new ArrayList<>(List.of(Item.Block.of(items)));
            length = beforeChecksum(row, end, placesChecksum, level, items);
            items.add(TelemetryHeaders.checksum(algorithm, level, row.origin()));
        }
        return Definition.of(info, PacketType.Kind.TELEMETRY, header.definition(), items, match, length);
    }

    private Map<String, ValueSet> match(List<MibRow> rows) {
        MibRow row = rows.get(0);
        Map<String, ValueSet> match = new LinkedHashMap<>();
        List<Range> apids = rows.stream()
                .map(next -> Range.of(next.number("APID")))
                .distinct()
                .toList();
        match.put("apid", new ValueSet(apids, List.of()));
        if (!isHeaderless(row)) {
            match.put("service", ValueSet.of(row.number("TYPE")));
            match.put("subservice", ValueSet.of(row.number("STYPE")));
        } else if (rows.stream().anyMatch(next -> apidsWithServices.contains(next.text("APID")))) {
            match.put("secondary_header", ValueSet.of(0));
        }
        return match;
    }

    /** Matches one of the two further keys, on the parameter that lies there or else a field of its own. */
    private long key(MibRow row, String key, NameScope level, Map<String, ValueSet> match, List<Item> items) {
        MibRow criteria = criteria(row);
        long value = row.number(key + "_VAL");
        if (criteria == null || criteria.integer(key + "_OFF") < 0 || criteria.integer(key + "_WID") <= 0) {
            if (value > 0) {
                throw row.clash(key + "_VAL", "pic does not say where that key lies");
            }
            return 0;
        }
        long bitOffset = 8L * criteria.integer(key + "_OFF");
        int bits = criteria.integer(key + "_WID");
        String name = level.key(bitOffset, bits);
        if (name == null || match.containsKey(name)) {
            name = level.take(key.toLowerCase(Locale.ROOT));
            items.add(new Item.Seek(Item.Anchor.PACKET, Expr.of(bitOffset), criteria.origin()));
            items.add(Item.Field.of(Info.of(name, criteria.origin()), Encoding.unsigned(bits), Meaning.PLAIN));
        }
        // SCOS keeps a key of 32 bits in a signed integer.
        match.put(
                name, ValueSet.of(bits == 32 && value < 0 && value >= Integer.MIN_VALUE ? value + (1L << 32) : value));
        return bitOffset + bits;
    }

    /** Some MIBs place the packet error control field as a parameter. */
    private static boolean endsWithChecksum(List<Item> items) {
        return !items.isEmpty()
                && items.get(items.size() - 1) instanceof Item.Field last
                && last.encoding().fixedBits() == 16
                && ERROR_CONTROL
                        .matcher(last.info().name() + " " + last.info().doc())
                        .find();
    }

    /** Adds what leads to the last two bytes, and returns the packet's length where tpcf and the fields agree on it. */
    private int beforeChecksum(MibRow row, long end, boolean placesChecksum, NameScope level, List<Item> items) {
        MibRow sized = tpcf.get(row.text("SPID"));
        long size = sized != null && sized.has("SIZE") ? sized.number("SIZE") : 0;
        long bytes = (end + 7) / 8;
        if (placesChecksum) {
            items.add(new Item.Seek(Item.Anchor.END, Expr.of(16), row.origin()));
            return Definition.OPEN;
        }
        if (end < 0 || end % 8 != 0) {
            items.add(new Item.Align(8, 0));
        }
        if (end >= 0 && size == bytes + 2 && size <= Integer.MAX_VALUE) {
            return (int) size;
        }
        items.add(bytes(level.take("unplaced"), Extent.REST, "", row));
        return Definition.OPEN;
    }

    private static Item bytes(String name, Extent bits, String fallback, MibRow row) {
        return Item.Field.of(Info.of(name, row.origin()), Encoding.bytes(bits), new Fill.Default(fallback, false));
    }
}
