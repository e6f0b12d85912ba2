package dev.kiruna.srdb.internal.mib;

import dev.kiruna.core.internal.model.Definition;
import dev.kiruna.core.internal.model.Encoding;
import dev.kiruna.core.internal.model.Extent;
import dev.kiruna.core.internal.model.Info;
import dev.kiruna.core.internal.model.Item;
import dev.kiruna.core.internal.model.Meaning;
import dev.kiruna.srdb.internal.mib.parameter.NameScope;
import dev.kiruna.srdb.internal.mib.table.MibOptions;
import dev.kiruna.srdb.internal.mib.table.MibRow;
import dev.kiruna.srdb.internal.mib.table.UnusableRow;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What is known of the bytes of a command that is left out: its header, its constants and its length. */
record CommandRemains(CommandHeaders headers, CommandArguments arguments, MibOptions settings) {
    private static final Set<String> VARIABLE_TYPES = Set.of("7", "8", "11");

    /**
     * Null where not even the header is known.
     *
     * @param complete whether these are all the command's elements
     */
    @Nullable
    Definition of(Info info, MibRow spoiled, List<MibRow> elements, boolean complete) {
        MibRow command = spoiled.asFarAsItGoes();
        Definition header;
        try {
            header = headers.of(command);
        } catch (UnusableRow e) {
            return null;
        }
        NameScope level = TelemetryHeaders.levelAfter(header);
        List<Item> items = new ArrayList<>();
        boolean whole = complete && spoiled.isSound() && elements.stream().allMatch(MibRow::isSound);
        for (MibRow row : elements) {
            Item item = row.isSound()
                    ? element(Info.of(level.take(row.has("PNAME") ? row.text("PNAME") : "fixed")), row)
                    : null;
            if (item != null) {
                items.add(item);
            }
            if (item == null || row.integer("GRPSIZE") > 0) {
                whole = false;
                break;
            }
        }
        items.add(new Item.Align(8, 0));
        if (!whole) {
            items.add(bytes(Info.of(level.take("rest")), Extent.REST));
        } else if (!command.is("CTYPE", "S") && settings.tcChecksum != null) {
            items.add(bytes(Info.of(level.take("crc")), Extent.of(16)));
        }
        return CommandHeaders.command(info, command, header, items);
    }

    /** A constant, or else any bits; null where their number is in doubt. */
    private @Nullable Item element(Info info, MibRow row) {
        int bits = row.integer("ELLEN");
        try {
            if (row.is("ELTYPE", "A")) {
                return bits == 0 ? null : CommandHeaders.fixedArea(info, row, bits);
            }
            Item.Field field = arguments.field(info, row, new ArrayList<>(), null);
            return field.encoding().fixedBits() == bits ? field : null;
        } catch (UnusableRow e) {
            MibRow parameter = arguments.parameterAsFarAsItGoes(row);
            boolean varies =
                    parameter != null && VARIABLE_TYPES.contains(parameter.text("PTC")) && parameter.is("PFC", "0");
            return bits == 0 || varies ? null : bytes(info, Extent.of(bits));
        }
    }

    static Item.Field bytes(Info info, Extent bits) {
        return Item.Field.of(info, Encoding.bytes(bits), Meaning.PLAIN);
    }
}
