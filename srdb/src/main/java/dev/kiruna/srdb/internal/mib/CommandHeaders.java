package dev.kiruna.srdb.internal.mib;

import dev.kiruna.core.PacketType;
import dev.kiruna.core.internal.model.Commanding;
import dev.kiruna.core.internal.model.Definition;
import dev.kiruna.core.internal.model.Encoding;
import dev.kiruna.core.internal.model.Extent;
import dev.kiruna.core.internal.model.Fill;
import dev.kiruna.core.internal.model.Info;
import dev.kiruna.core.internal.model.Item;
import dev.kiruna.core.internal.model.Meaning;
import dev.kiruna.core.internal.model.Range;
import dev.kiruna.core.internal.model.ValueSet;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The command headers of tcp, pcdf and pcpc. The fields that every space packet has get Kiruna's usual names. */
final class CommandHeaders {
    /** By first bit and bits. */
    private static final Map<String, String> PRIMARY = Map.of(
            "0/3", "version",
            "3/1", "type",
            "4/1", "secondary_header",
            "16/2", "sequence_flags",
            "18/14", "seq",
            "32/16", "packet_length",
            "48/4", "pus_version",
            "49/3", "pus_version");

    private static final Map<String, String> BY_TYPE =
            Map.of("A", "apid", "T", "service", "S", "subservice", "K", "ack");
    private static final Pattern SOURCE = Pattern.compile("(?i)(source|src)[ _-]*(id.*)?");

    private final Map<String, Row> tcp;
    private final Map<String, Row> pcpc;
    private final Map<String, List<Row>> pcdf;
    private final UniqueNames names;
    private final Notes notes;
    private final Map<String, Definition> made = new LinkedHashMap<>();

    CommandHeaders(Folder folder, UniqueNames names, Notes notes) {
        tcp = folder.index(MibTable.TCP, "ID");
        pcpc = folder.index(MibTable.PCPC, "PNAME");
        pcdf = folder.groups(MibTable.PCDF, "TCNAME", "BIT");
        this.names = names;
        this.notes = notes;
    }

    /** Whether some header has the PUS version number 2. */
    boolean arePusC() {
        return pcdf.values().stream()
                .flatMap(List::stream)
                .anyMatch(row -> "pus_version".equals(PRIMARY.get(place(row)))
                        && row.is("TYPE", "F")
                        && row.text("VALUE").matches("0*2"));
    }

    List<Definition> definitions() {
        return List.copyOf(made.values());
    }

    /** The base of a command: its header, with the command's acknowledgement flags as their default. */
    Definition of(Row command) {
        String id = command.text("PKTID");
        List<Row> rows = pcdf.get(id);
        if (rows == null) {
            throw command.dangling("PKTID", "pcdf");
        }
        boolean acknowledged = command.has("ACK") && rows.stream().anyMatch(row -> row.is("TYPE", "K"));
        String key = acknowledged ? id + "_ACK" + command.text("ACK") : id;
        Definition header = made.get(key);
        if (header == null) {
            List<Item> items = items(rows, command);
            Row described = tcp.get(id);
            Info info = new Info(
                    names.take(key),
                    List.of(),
                    described == null ? "" : described.text("DESC"),
                    "",
                    rows.get(0).origin());
            header = new Definition(
                    info,
                    PacketType.Kind.COMMAND,
                    true,
                    null,
                    items,
                    Map.of(),
                    null,
                    Definition.EXACT,
                    "",
                    Commanding.NONE);
            made.put(key, header);
        }
        return header;
    }

    /** The values that identify a command in its header. */
    static Map<String, ValueSet> match(Row command, Definition header) {
        Map<String, String> columns = Map.of("apid", "APID", "service", "TYPE", "subservice", "STYPE");
        Map<String, ValueSet> match = new LinkedHashMap<>();
        for (Item item : header.items()) {
            if (item instanceof Item.Field field) {
                String name = field.info().name();
                String column = columns.get(name);
                if (column != null && command.has(column) && field.fill() instanceof Fill.Default) {
                    match.put(name, ValueSet.of(command.number(column)));
                } else if (column != null && field.fill() instanceof Fill.Default given) {
                    match.put(name, ValueSet.of(Range.of((BigDecimal) given.value())));
                } else if ((column != null || name.equals("type") || name.equals("secondary_header"))
                        && field.fill() instanceof Fill.Constant constant
                        && constant.value() instanceof BigDecimal value) {
                    match.put(name, ValueSet.of(Range.of(value)));
                }
            }
        }
        return match;
    }

    private static String place(Row row) {
        return row.text("BIT") + "/" + row.text("LEN");
    }

    private List<Item> items(List<Row> rows, Row command) {
        if (rows.stream().noneMatch(row -> place(row).equals("32/16"))) {
            throw rows.get(0)
                    .unusable("header " + command.text("PKTID") + " has no packet length of 16 bits at bit 32");
        }
        List<Item> items = new ArrayList<>();
        UniqueNames taken = new UniqueNames();
        long at = 0;
        Row previous = null;
        for (Row row : rows) {
            int bit = row.integer("BIT");
            if (bit < at) {
                throw row.unusable(row.quote("BIT") + ", but the field before it ends at bit " + at);
            }
            if (bit > at) {
                items.add(new Item.Spare((int) (bit - at), false, null));
            }
            items.add(field(row, taken.take(name(row, previous)), command));
            at = (long) bit + row.integer("LEN");
            previous = row;
        }
        return items;
    }

    private static String name(Row row, @Nullable Row previous) {
        String name = BY_TYPE.getOrDefault(row.text("TYPE"), PRIMARY.get(place(row)));
        if (name != null) {
            return name;
        }
        if (place(row).equals("5/11")) {
            return "apid";
        }
        if (row.is("TYPE", "P") && row.integer("BIT") + row.integer("LEN") == 32) {
            return "seq";
        }
        boolean followsSubservice = previous != null && previous.is("TYPE", "S");
        if (SOURCE.matcher(row.text("DESC")).matches()
                || (followsSubservice
                        && row.text("DESC").toLowerCase(Locale.ROOT).contains("source"))) {
            return "source_id";
        }
        return row.has("PNAME") ? row.text("PNAME") : "header_" + row.text("BIT");
    }

    private Item.Field field(Row row, String name, Row command) {
        Row parameter = pcpc.get(row.text("PNAME"));
        String doc = row.has("DESC") || parameter == null ? row.text("DESC") : parameter.text("DESC");
        Info info = new Info(name, List.of(), doc, "", row.origin());
        int bits = row.integer("LEN");
        boolean isFixed = row.is("TYPE", "F");
        if (name.equals("packet_length")) {
            return new Item.Field(info, Encoding.unsigned(bits), Meaning.PLAIN, TelemetryHeaders.packetLength(), null);
        }
        // The ground system sets the source and the count, whatever the table says.
        if (isFixed && !name.equals("source_id") && !name.equals("seq")) {
            return fixedArea(info, row, bits);
        }
        if (bits > 64) {
            throw row.unusable(row.quote("LEN") + ", but a header parameter has at most 64 bits");
        }
        if (!isFixed && !row.is("TYPE", "P") && !BY_TYPE.containsKey(row.text("TYPE"))) {
            notes.gather(row.origin(), "a PCDF_TYPE that the format does not define is read as a parameter", name);
        }
        boolean signed = parameter != null && parameter.is("CODE", "I") && row.integer("BIT") >= 48;
        BigDecimal value = row.is("TYPE", "K") && command.has("ACK")
                ? command.decimal("ACK", 10)
                : row.decimal("VALUE", isFixed ? 16 : signed ? 10 : row.radix());
        Encoding encoding = signed ? Encoding.signed(bits) : Encoding.unsigned(bits);
        return new Item.Field(info, encoding, Meaning.PLAIN, new Fill.Default(value, true), null);
    }

    /** The constant of so many bits whose hex is a row's VALUE. */
    static Item.Field fixedArea(Info info, Row row, int bits) {
        String digits = row.require("VALUE", row.has("VALUE") ? ValueText.hex(row.text("VALUE")) : null, "hex digits");
        BigInteger value = new BigInteger("0" + digits, 16);
        if (value.bitLength() > bits) {
            throw row.unusable(row.quote("VALUE") + ", which as hex does not fit " + bits + " bits");
        }
        if (bits <= 64) {
            Fill fill = new Fill.Constant(new BigDecimal(value), false);
            return new Item.Field(info, Encoding.unsigned(bits), Meaning.PLAIN, fill, null);
        }
        String hex = value.shiftLeft(-bits & 7).toString(16);
        Fill fill = new Fill.Constant("0".repeat((bits + 7) / 8 * 2 - hex.length()) + hex, false);
        return new Item.Field(info, new Encoding.Octets(Extent.of(bits), null, "", 0), Meaning.PLAIN, fill, null);
    }
}
