package dev.kiruna.srdb.internal.extract;

import dev.kiruna.core.PacketType;
import dev.kiruna.core.internal.expr.Expr;
import dev.kiruna.core.internal.model.Curve;
import dev.kiruna.core.internal.model.Definition;
import dev.kiruna.core.internal.model.Encoding;
import dev.kiruna.core.internal.model.Extent;
import dev.kiruna.core.internal.model.Info;
import dev.kiruna.core.internal.model.Item;
import dev.kiruna.core.internal.model.Origin;
import dev.kiruna.core.internal.model.ValueSet;
import dev.kiruna.srdb.internal.load.Problems;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Turns a packet's heading and rows into a definition. */
final class PrintedPacket {
    private static final int PRIMARY_HEADER_BYTES = 6;
    private static final String RECORDS = "records";

    /** What all packets of an extract share; {@code counter} is the mnemonic or name of a count of records. */
    record Context(PacketHeader header, String counter, PrintedCurves curves, Problems problems) {}

    private final Context context;
    private final Problems problems;
    private final String name;
    private final PacketHeading heading;
    private final List<PrintedRow> rows;
    private final Map<String, String> aliases = new HashMap<>();

    PrintedPacket(Context context, String name, PacketHeading heading, List<PrintedRow> rows) {
        this.context = context;
        this.problems = context.problems();
        this.name = name;
        this.heading = heading;
        this.rows = new ArrayList<>(rows);
    }

    /** The definition; or null, with an error or warning that says why. */
    @Nullable
    Definition assemble() {
        int byteLength = PRIMARY_HEADER_BYTES + heading.dataBytes();
        int sourceBits = 8 * (byteLength - context.header().byteLength());
        if (!fits(sourceBits)) {
            return null;
        }
        Map<String, ValueSet> key = key();
        if (key == null) {
            return null;
        }
        chooseAliases();
        List<Item> items = heading.variable() ? withRecords(sourceBits) : fields(rows, 0, sourceBits);
        if (items == null) {
            return null;
        }
        Info info = new Info(name, List.of(), heading.description(), "", heading.origin());
        return context.header().packet(info, heading, key, items, heading.variable() ? Definition.EXACT : byteLength);
    }

    private boolean fits(int sourceBits) {
        int end = rows.stream().mapToInt(PrintedRow::endBit).max().orElse(0);
        if (end > sourceBits) {
            problems.error(
                    heading.origin(),
                    name + " has a length of " + heading.dataBytes() + ", but its rows take " + (end + 7) / 8
                            + " bytes and the header " + context.header().base().name() + " another "
                            + (context.header().byteLength() - PRIMARY_HEADER_BYTES)
                            + "; if the header is wrong, name another with the option \"header\"");
        }
        return end <= sourceBits;
    }

    /** The value of the discriminator, whose row is added where the extract leaves it out. */
    private @Nullable Map<String, ValueSet> key() {
        String discriminator = heading.discriminator();
        if (discriminator.isEmpty()) {
            return Map.of();
        }
        PrintedRow row = rows.stream()
                .filter(r -> r.name().equals(discriminator))
                .findFirst()
                .orElse(null);
        if (row == null) {
            int bits =
                    rows.isEmpty() || rows.get(0).rank() != 2 ? 0 : rows.get(0).bitOffset();
            if (bits < 1 || bits > 64) {
                leaveOut("no row says where its discriminator " + discriminator + " lies");
                return null;
            }
            row = new PrintedRow(heading.origin(), 1, 0, bits, discriminator, "SID", "", Encoding.unsigned(bits), "");
            rows.add(0, row);
            warn("ranks start at 2, so " + discriminator + " is put in the first " + bits + " bits");
        }
        if (heading.key().matches("\\d{1,18}")) {
            return Map.of(discriminator, ValueSet.of(Long.parseLong(heading.key())));
        }
        Curve.Label label =
                CutLabel.find(heading.key(), context.curves().of(row).curve());
        if (label == null) {
            leaveOut("its SID \"" + heading.key() + "\" is no number, and fits no single label of " + discriminator);
            return null;
        }
        if (!label.text().equals(heading.key())) {
            warn("read the SID \"" + heading.key() + "\" as " + label.text() + " (" + label.raw() + ")");
        }
        return Map.of(discriminator, ValueSet.of(label.raw()));
    }

    /** A mnemonic is an alias as it is where it is unique, and numbered where it is not. */
    private void chooseAliases() {
        Set<String> taken = new HashSet<>(context.header().names());
        taken.add(RECORDS);
        rows.forEach(row -> taken.add(row.name()));
        Map<String, List<PrintedRow>> users = rows.stream()
                .filter(row -> !row.mnemonic().isEmpty() && !row.mnemonic().equals(row.name()))
                .collect(Collectors.groupingBy(PrintedRow::mnemonic, LinkedHashMap::new, Collectors.toList()));
        List<String> numbered = new ArrayList<>();
        users.forEach((mnemonic, same) -> {
            if (same.size() == 1 && taken.add(mnemonic)) {
                aliases.put(same.get(0).name(), mnemonic);
            } else {
                numbered.add(mnemonic);
            }
        });
        for (String mnemonic : numbered) {
            int number = 0;
            for (PrintedRow row : users.getOrDefault(mnemonic, List.of())) {
                do {
                    number++;
                } while (!taken.add(mnemonic + "_" + number));
                aliases.put(row.name(), mnemonic + "_" + number);
            }
        }
        if (!numbered.isEmpty()) {
            warn("numbered the aliases of the mnemonics that are not unique (_1, _2 and so on): "
                    + String.join(", ", numbered));
        }
    }

    /** The rows up to the counter, and then the others as one repeated record. */
    private @Nullable List<Item> withRecords(int sourceBits) {
        String wanted = context.counter();
        PrintedRow counter = rows.stream()
                .filter(row -> row.mnemonic().equals(wanted) || row.name().equals(wanted))
                .findFirst()
                .orElse(null);
        if (counter == null) {
            leaveOut("its length varies, but it has no " + wanted
                    + " to count its records; name that parameter with the option \"counter\"");
            return null;
        }
        int split = rows.indexOf(counter) + 1;
        while (split < rows.size() && rows.get(split).rank() == 0) {
            split++;
        }
        int start = rows.subList(0, split).stream()
                .mapToInt(PrintedRow::endBit)
                .max()
                .orElse(0);
        if (split == rows.size()) {
            leaveOut("its length varies, but no row follows its counter " + counter.name());
            return null;
        }
        List<Item> items = fields(rows.subList(0, split), 0, start);
        Item.Block record = Item.Block.of(fields(rows.subList(split, rows.size()), start, sourceBits));
        items.add(seek(start, counter.origin()));
        Item.Group element = new Item.Group(Info.of(RECORDS, counter.origin()), record);
        items.add(new Item.Array(element, new Extent.Given(new Expr.Name(counter.name())), 0));
        return items;
    }

    /** The items of a block that holds these bits of the source data. */
    private List<Item> fields(List<PrintedRow> block, int startBit, int endBit) {
        List<Item> items = new ArrayList<>();
        int at = startBit;
        int covered = startBit;
        for (PrintedRow row : block) {
            if (row.bitOffset() > covered) {
                warnOfGap(row.origin(), covered, row.bitOffset());
            }
            if (row.bitOffset() != at) {
                items.add(seek(row.bitOffset() - startBit, row.origin()));
            }
            String alias = aliases.get(row.name());
            Info info = new Info(
                    row.name(), alias == null ? List.of() : List.of(alias), row.description(), "", row.origin());
            items.add(Item.Field.of(info, row.encoding(), context.curves().of(row)));
            at = row.endBit();
            covered = Math.max(covered, at);
        }
        if (covered < endBit) {
            warnOfGap(heading.origin(), covered, endBit);
            items.add(seek(covered - startBit, heading.origin()));
            items.add(new Item.Spare(endBit - covered, true, null));
        }
        return items;
    }

    private void warnOfGap(Origin origin, int fromBit, int toBit) {
        problems.warn(
                origin,
                name + ": no row describes bytes " + fromBit / 8 + " to " + (toBit - 1) / 8
                        + " of the source data, so they are not decoded");
    }

    private void warn(String message) {
        problems.warn(heading.origin(), name + ": " + message);
    }

    private void leaveOut(String reason) {
        problems.warn(heading.origin(), "left out " + name + ": " + reason);
        problems.leaveOut(Info.of(name, heading.origin()), PacketType.Kind.TELEMETRY, heading.origin(), reason, null);
    }

    private static Item seek(int bits, Origin origin) {
        return new Item.Seek(Item.Anchor.BLOCK, Expr.of(bits), origin);
    }
}
