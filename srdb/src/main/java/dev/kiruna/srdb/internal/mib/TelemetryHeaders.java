package dev.kiruna.srdb.internal.mib;

import dev.kiruna.core.PacketType;
import dev.kiruna.core.internal.checksum.Algorithm;
import dev.kiruna.core.internal.expr.Expr;
import dev.kiruna.core.internal.model.Definition;
import dev.kiruna.core.internal.model.Encoding;
import dev.kiruna.core.internal.model.Fill;
import dev.kiruna.core.internal.model.Info;
import dev.kiruna.core.internal.model.Item;
import dev.kiruna.core.internal.model.Origin;
import dev.kiruna.core.internal.model.ValueSet;
import dev.kiruna.srdb.internal.mib.parameter.NameScope;
import dev.kiruna.srdb.internal.mib.parameter.TypeCodes;
import dev.kiruna.srdb.internal.mib.parameter.UniqueNames;
import dev.kiruna.srdb.internal.mib.table.MibOptions;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The headers of telemetry, which a MIB does not describe: the primary one, and a PUS one as the options say. */
final class TelemetryHeaders {
    /** An abstract packet, and the bit at which its furthest field ends. */
    record Header(Definition definition, int bits) {}

    private final MibOptions settings;
    private final TypeCodes types;
    private final Origin origin;
    private final UniqueNames names;
    private final Map<String, Header> made = new LinkedHashMap<>();

    TelemetryHeaders(MibOptions settings, TypeCodes types, UniqueNames names, Origin origin) {
        this.settings = settings;
        this.types = types;
        this.names = names;
        this.origin = origin;
    }

    /** Those that have been asked for. */
    List<Definition> definitions() {
        return made.values().stream().map(Header::definition).toList();
    }

    /** CCSDS 133.0-B-2, section 4.1.3. */
    Header primary() {
        Header header = made.get("TM");
        if (header != null) {
            return header;
        }
        List<Item> items = List.of(
                field("version", 3, new Fill.Constant(0L, false)),
                field("type", 1, 0),
                field("secondary_header", 1, 0),
                field("apid", 11, Fill.REQUIRED),
                field("sequence_flags", 2, 3),
                field("seq", 14, 0),
                field("packet_length", 16, packetLength()));
        return add("TM", null, items, Map.of("type", ValueSet.of(0)), "", 48);
    }

    static Fill packetLength() {
        return new Fill.Computed(Expr.parse("$length - 7"), false);
    }

    /** Up to the subservice, or in PUS-C the destination. */
    Header pus() {
        Header header = made.get("TM_PUS");
        if (header != null) {
            return header;
        }
        List<Item> items = new ArrayList<>();
        if (settings.serviceOffset != 7) {
            items.add(seek(settings.serviceOffset));
        } else if (settings.isPusC) {
            items.addAll(List.of(field("pus_version", 4, 2), field("time_status", 4, 0)));
        } else {
            items.addAll(List.of(
                    new Item.Spare(1, false, null), field("pus_version", 3, 1), new Item.Spare(4, false, null)));
        }
        items.addAll(List.of(field("service", 8, Fill.REQUIRED), field("subservice", 8, Fill.REQUIRED)));
        if (settings.isPusC) {
            items.addAll(List.of(field("message_counter", 16, 0), field("destination", 16, 0)));
        }
        int bits = 8 * (settings.serviceOffset + (settings.isPusC ? 6 : 2));
        return add("TM_PUS", primary().definition(), items, Map.of("secondary_header", ValueSet.of(1)), "", bits);
    }

    /** With the time; the same as {@link #pus} where the options say that there is none. */
    Header timed() {
        Header header = made.get("TM_PUS_TIME");
        Encoding time = header == null ? types.time(settings.timePfc) : null;
        if (time == null) {
            return header == null ? pus() : header;
        }
        Header base = pus();
        List<Item> items = new ArrayList<>();
        int between = settings.timeOffset - base.bits() / 8;
        if (!settings.isPusC && between == 2) {
            items.add(field("subcounter", 8, 0));
        }
        if (!settings.isPusC && (between == 1 || between == 2)) {
            items.add(field("destination", 8, 0));
        } else if (between != 0) {
            items.add(seek(settings.timeOffset));
        }
        items.add(Item.Field.of(Info.of("time", origin), time, new Fill.Default(0L, true)));
        int bits = Math.max(base.bits(), 8 * settings.timeOffset + time.fixedBits());
        return add("TM_PUS_TIME", base.definition(), items, Map.of(), "time", bits);
    }

    private Header add(
            String name,
            @Nullable Definition base,
            List<Item> items,
            Map<String, ValueSet> match,
            String time,
            int bits) {
        Info info = Info.of(names.take(name), origin);
        Definition plain = Definition.of(info, PacketType.Kind.TELEMETRY, base, items, match, Definition.OPEN);
        Header header = new Header(plain.asAbstract(time), bits);
        made.put(name, header);
        return header;
    }

    private Item seek(int byteOffset) {
        return new Item.Seek(Item.Anchor.PACKET, Expr.of(8L * byteOffset), origin);
    }

    private Item field(String name, int bits, long fallback) {
        return field(name, bits, new Fill.Default(fallback, true));
    }

    private Item field(String name, int bits, Fill fill) {
        return Item.Field.of(Info.of(name, origin), Encoding.unsigned(bits), fill);
    }

    /** A level in which the names of a header's fields are taken. */
    static NameScope levelAfter(Definition header) {
        NameScope level = new NameScope();
        for (Definition part : header.lineage()) {
            for (Item item : part.items()) {
                if (item instanceof Item.Named named) {
                    level.take(named.info().name());
                }
            }
        }
        return level;
    }

    /** The packet error control field, over all bytes before it. */
    static Item.Field checksum(Algorithm algorithm, NameScope level, Origin origin) {
        Fill fill = new Fill.Checksum(algorithm, List.of(), null, false);
        return Item.Field.of(Info.of(level.take("crc"), origin), Encoding.unsigned(16), fill);
    }
}
