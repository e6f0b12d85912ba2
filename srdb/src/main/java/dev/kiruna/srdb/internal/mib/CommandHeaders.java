package dev.kiruna.srdb.internal.mib;

import dev.kiruna.core.PacketType;
import dev.kiruna.core.internal.model.Definition;
import dev.kiruna.core.internal.model.Encoding;
import dev.kiruna.core.internal.model.Extent;
import dev.kiruna.core.internal.model.Fill;
import dev.kiruna.core.internal.model.Info;
import dev.kiruna.core.internal.model.Item;
import dev.kiruna.core.internal.model.Meaning;
import dev.kiruna.core.internal.model.Range;
import dev.kiruna.core.internal.model.ValueSet;
import dev.kiruna.srdb.internal.mib.parameter.UniqueNames;
import dev.kiruna.srdb.internal.mib.table.MibFolder;
import dev.kiruna.srdb.internal.mib.table.MibNotes;
import dev.kiruna.srdb.internal.mib.table.MibRow;
import dev.kiruna.srdb.internal.mib.table.MibTable;
import dev.kiruna.srdb.internal.mib.table.ValueText;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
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
    private static final Map<String, String> COLUMNS = Map.of("apid", "APID", "service", "TYPE", "subservice", "STYPE");
    private static final BigDecimal UNSEGMENTED = BigDecimal.valueOf(3);
    private static final Pattern SOURCE = Pattern.compile("(?i)(source|src)[ _-]*(id.*)?");

    private final Map<String, MibRow> tcp;
    private final Map<String, MibRow> pcpc;
    private final Map<String, List<MibRow>> pcdf;
    private final UniqueNames names;
    private final MibNotes notes;
    private final Map<String, Definition> made = new LinkedHashMap<>();

    CommandHeaders(MibFolder folder, UniqueNames names, MibNotes notes) {
        tcp = folder.index(MibTable.TCP, "ID");
        pcpc = folder.index(MibTable.PCPC, "PNAME");
        pcdf = folder.groups(MibTable.PCDF, "TCNAME", "BIT");
        this.names = names;
        this.notes = notes;
    }

    /** Whether some header has the PUS version number 2. */
    boolean arePusC() {
        for (List<MibRow> rows : pcdf.values()) {
            for (MibRow row : rows) {
                if (row.isSound() && row.is("TYPE", "F") && isVersionTwo(row)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Whether a fixed row holds bits 49 to 51, and they are 2. */
    private static boolean isVersionTwo(MibRow row) {
        int after = row.integer("BIT") + row.integer("LEN") - 52;
        BigDecimal value = ValueText.number(row.text("VALUE"), 16);
        return row.integer("BIT") <= 49
                && after >= 0
                && value != null
                && (value.toBigInteger().shiftRight(after).intValue() & 7) == 2;
    }

    List<Definition> definitions() {
        return List.copyOf(made.values());
    }

    /** The base of a command: its header, with the command's acknowledgement flags as their default. */
    Definition of(MibRow command) {
        String id = command.text("PKTID");
        List<MibRow> rows = pcdf.get(id);
        if (rows == null) {
            throw command.dangling("PKTID", "pcdf");
        }
        boolean acknowledged = command.has("ACK") && rows.stream().anyMatch(row -> row.is("TYPE", "K"));
        String key = acknowledged ? id + "_ACK" + command.text("ACK") : id;
        Definition header = made.get(key);
        if (header == null) {
            List<String> warnings = new ArrayList<>();
            List<Item> items = notes.collecting(warnings, () -> items(rows, command));
            MibRow described = tcp.get(id);
            String doc = described == null ? "" : described.key("DESC");
            Info info =
                    new Info(names.take(key), List.of(), doc, "", rows.get(0).origin());
            header = Definition.of(info, PacketType.Kind.COMMAND, null, items, Map.of(), Definition.EXACT)
                    .asAbstract("");
            made.put(key, header);
            notes.tie(info.name(), warnings);
        }
        return header;
    }

    /** The command that has these items after its header. */
    static Definition command(Info info, MibRow command, Definition header, List<Item> items) {
        return Definition.of(info, PacketType.Kind.COMMAND, header, items, match(command, header), Definition.OPEN);
    }

    /** The values that identify a command in its header. */
    private static Map<String, ValueSet> match(MibRow command, Definition header) {
        Map<String, ValueSet> match = new LinkedHashMap<>();
        for (Item item : header.items()) {
            if (item instanceof Item.Field field) {
                String name = field.info().name();
                String column = COLUMNS.get(name);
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

    /** Warns where ccf says one thing and a fixed field of the header another. */
    void compare(MibRow command, Definition header) {
        for (Item item : header.items()) {
            if (item instanceof Item.Field field && field.fill() instanceof Fill.Constant constant) {
                String column = COLUMNS.get(field.info().name());
                if (column != null
                        && command.has(column)
                        && !command.is(column, constant.value().toString())) {
                    notes.warn(command.clash(column, "its header fixes " + constant.value()), "the header holds");
                }
            }
        }
    }

    private List<Item> items(List<MibRow> rows, MibRow command) {
        List<CommandHeaderField> given = new ArrayList<>();
        for (MibRow row : rows) {
            int at = given.isEmpty() ? 0 : given.get(given.size() - 1).end();
            if (row.integer("BIT") < at) {
                throw row.clash("BIT", "the field before it ends at bit " + at);
            }
            given.add(new CommandHeaderField(
                    row, row.text("TYPE"), row.integer("BIT"), row.integer("LEN"), value(row), BigInteger.ZERO));
        }
        List<CommandHeaderField> fields = CommandHeaderField.recut(given);
        if (fields.stream().noneMatch(field -> field.place().equals("32/16"))) {
            throw rows.get(0)
                    .unusable("header " + command.text("PKTID") + " has no packet length of 16 bits at bit 32");
        }
        List<Item> items = new ArrayList<>();
        UniqueNames taken = new UniqueNames();
        CommandHeaderField previous = null;
        for (CommandHeaderField field : fields) {
            int gap = field.bit() - (previous == null ? 0 : previous.end());
            if (gap > 0) {
                items.add(new Item.Spare(gap, false, null));
            }
            items.add(field(field, taken.take(name(field, previous)), command));
            previous = field;
        }
        return items;
    }

    private boolean isSigned(MibRow row) {
        MibRow parameter = pcpc.get(row.text("PNAME"));
        return parameter != null && parameter.is("CODE", "I") && row.integer("BIT") >= 48;
    }

    private BigInteger value(MibRow row) {
        if (row.integer("BIT") == 32 && row.integer("LEN") == 16) {
            return BigInteger.ZERO;
        }
        if (row.is("TYPE", "F")) {
            BigInteger value = fixedValue(row, row.integer("LEN"));
            BigDecimal stated = ValueText.number(row.text("VALUE"), row.radix());
            if (stated != null && stated.compareTo(new BigDecimal(value)) != 0) {
                notes.warn(
                        row.unusable(row.quote("VALUE") + " and " + row.quote("RADIX")),
                        "a fixed value is hex whatever its radix, so it is " + value);
            }
            return value;
        }
        BigDecimal value = row.decimal("VALUE", isSigned(row) ? 10 : row.radix());
        if (value.stripTrailingZeros().scale() > 0
                || value.toBigInteger().bitLength() > row.integer("LEN")
                || (value.signum() < 0 && !isSigned(row))) {
            throw row.unusable(row.quote("VALUE") + ", which does not fit " + row.text("LEN") + " bits");
        }
        return value.toBigInteger();
    }

    private static String name(CommandHeaderField field, @Nullable CommandHeaderField previous) {
        String name = BY_TYPE.getOrDefault(field.type(), PRIMARY.get(field.place()));
        if (name != null) {
            return name;
        }
        if (field.place().equals("5/11")) {
            return "apid";
        }
        if (field.type().equals("P") && field.end() == 32) {
            return "seq";
        }
        MibRow row = field.row();
        boolean followsSubservice = previous != null && previous.type().equals("S");
        if (SOURCE.matcher(row.text("DESC")).matches()
                || (followsSubservice
                        && row.text("DESC").toLowerCase(Locale.ROOT).contains("source"))) {
            return "source_id";
        }
        return row.has("PNAME") ? row.text("PNAME") : "header_" + field.bit();
    }

    private Item.Field field(CommandHeaderField field, String name, MibRow command) {
        MibRow row = field.row();
        MibRow parameter = pcpc.get(row.text("PNAME"));
        String doc = row.has("DESC") || parameter == null ? row.text("DESC") : parameter.text("DESC");
        Info info = new Info(name, List.of(), doc, "", row.origin());
        int bits = field.bits();
        if (name.equals("packet_length")) {
            return Item.Field.of(info, Encoding.unsigned(bits), TelemetryHeaders.packetLength());
        }
        // The ground system sets the source and the count, whatever the table says.
        boolean isSetByTheGround = name.equals("source_id") || name.equals("seq");
        if (field.type().equals("F") && !isSetByTheGround) {
            return constant(info, field.value(), bits);
        }
        if (bits > 64) {
            throw row.clash("LEN", "a header parameter has at most 64 bits");
        }
        BigDecimal value = field.type().equals("K") && command.has("ACK")
                ? command.decimal("ACK", 10)
                : new BigDecimal(field.value());
        if (field.type().equals("P") && name.equals("sequence_flags") && value.signum() == 0) {
            value = UNSEGMENTED;
        } else if (field.type().equals("O")) {
            row.note("a PCDF_TYPE that the format does not define is read as a parameter", name);
        } else if (field.type().equals("P") && !isSetByTheGround && !name.equals("sequence_flags")) {
            row.note("header fields that SCOS fills in have their PCDF_VALUE unless they are given", name);
        }
        Encoding encoding =
                isSigned(row) && bits == row.integer("LEN") ? Encoding.signed(bits) : Encoding.unsigned(bits);
        return new Item.Field(info, encoding, allowed(field), new Fill.Default(value, true), null);
    }

    /** The values that leave the field's fixed bits as they are. */
    private static Meaning allowed(CommandHeaderField field) {
        int mask = field.fixedMask().intValue();
        if (mask == 0) {
            return Meaning.PLAIN;
        }
        List<Range> values = IntStream.range(0, 1 << field.bits())
                .filter(value -> ((value ^ field.value().intValue()) & mask) == 0)
                .mapToObj(Range::of)
                .toList();
        return Meaning.PLAIN.withBounds(new ValueSet(values, List.of()), List.of());
    }

    /** The constant of so many bits whose hex is a row's VALUE. */
    static Item.Field fixedArea(Info info, MibRow row, int bits) {
        return constant(info, fixedValue(row, bits), bits);
    }

    private static BigInteger fixedValue(MibRow row, int bits) {
        String digits = row.require("VALUE", row.has("VALUE") ? ValueText.hex(row.text("VALUE")) : null, "hex digits");
        BigInteger value = new BigInteger("0" + digits, 16);
        if (value.bitLength() > bits) {
            throw row.unusable(row.quote("VALUE") + ", which as hex does not fit " + bits + " bits");
        }
        return value;
    }

    private static Item.Field constant(Info info, BigInteger value, int bits) {
        if (bits <= 64) {
            Fill fill = new Fill.Constant(new BigDecimal(value), false);
            return Item.Field.of(info, Encoding.unsigned(bits), fill);
        }
        String hex = value.shiftLeft(-bits & 7).toString(16);
        Fill fill = new Fill.Constant("0".repeat((bits + 7) / 8 * 2 - hex.length()) + hex, false);
        return Item.Field.of(info, Encoding.bytes(Extent.of(bits)), fill);
    }
}
