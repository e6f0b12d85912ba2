package dev.kiruna.srdb.internal.mib.parameter;

import dev.kiruna.core.internal.model.Clock;
import dev.kiruna.core.internal.model.Curve;
import dev.kiruna.core.internal.model.Encoding;
import dev.kiruna.core.internal.model.Extent;
import dev.kiruna.core.internal.model.Order;
import dev.kiruna.core.internal.time.Tick;
import dev.kiruna.core.time.TimeScale;
import dev.kiruna.srdb.internal.mib.table.MibOptions;
import dev.kiruna.srdb.internal.mib.table.MibRow;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The encoding that a parameter type code and format code (PTC and PFC) stand for. */
public final class TypeCodes {
    static final int ABSOLUTE_TIME = 9;
    public static final int RELATIVE_TIME = 10;
    public static final int DEDUCED = 11;

    /** The bits of an integer with a PFC from 13 up. */
    private static final List<Integer> WIDE = List.of(24, 32, 48, 64, 1, 2, 3);

    public static final int UNIX_TIME = 30;

    private final MibOptions settings;
    private final Map<Encoding, Encoding> shared = new HashMap<>();
    private boolean usedEpoch;

    public TypeCodes(MibOptions settings) {
        this.settings = settings;
    }

    public boolean usedEpoch() {
        return usedEpoch;
    }

    /** The encoding of a row of pcf or cpc. A boolean that has a curve is a number. */
    public Encoding of(MibRow row, String name, boolean calibrated, boolean littleEndian) {
        int ptc = row.integer("PTC");
        int pfc = row.integer("PFC");
        Encoding encoding = switch (ptc) {
            case 1 -> pfc != 0 ? null : calibrated ? Encoding.unsigned(1) : new Encoding.Bool(1);
            case 2, 6 -> pfc >= 1 && pfc <= 64 ? Encoding.unsigned(pfc) : null;
            case 3 -> pfc <= 19 ? Encoding.unsigned(integerBits(pfc)) : null;
            case 4 -> pfc <= 16 ? Encoding.signed(integerBits(pfc)) : null;
            case 5 -> real(pfc);
            case 7, 8 -> octets(row, name, ptc == 8 ? StandardCharsets.ISO_8859_1 : null);
            case ABSOLUTE_TIME -> time(pfc);
            case RELATIVE_TIME -> pfc >= 3 && pfc <= 18 ? Encoding.signed(8 * ((pfc + 1) / 4 + (pfc + 1) % 4)) : null;
            default -> null;
        };
        if (encoding == null) {
            throw row.unusable(name + " has PTC " + ptc + " and PFC " + pfc + ", a type that Kiruna does not read");
        }
        return shared.computeIfAbsent(littleEndian ? reversed(encoding, row, name) : encoding, key -> key);
    }

    private static int integerBits(int pfc) {
        return pfc <= 12 ? pfc + 4 : WIDE.get(pfc - 13);
    }

    private static @Nullable Encoding real(int pfc) {
        return switch (pfc) {
            case 1, 2 -> Encoding.ieee(32 * pfc);
            case 3, 4 -> new Encoding.Real(16 * (pfc - 1), Encoding.RealFormat.MIL_1750A, Order.BIG);
            default -> null;
        };
    }

    private Encoding octets(MibRow row, String name, @Nullable Charset charset) {
        int bytes = row.integer("PFC");
        if (bytes > 0) {
            return new Encoding.Octets(Extent.of(8L * bytes), charset, "", 0);
        }
        if (!settings.isGiven("length_prefix")) {
            row.note("strings of variable size are taken to follow a length of 16 bits (option length_prefix)", name);
        }
        return new Encoding.Octets(settings.lengthPrefix == 0 ? Extent.REST : null, charset, "", settings.lengthPrefix);
    }

    /** The absolute time with this PFC, or null. */
    public Encoding.@Nullable Time time(int pfc) {
        Tick micro = new Tick(1, 1_000_000);
        if (pfc == UNIX_TIME) {
            Clock unix = new Clock(TimeScale.UTC, LocalDateTime.of(1970, 1, 1, 0, 0), List.of(Tick.SECOND, micro));
            return new Encoding.Time("", List.of(Encoding.unsigned(32), Encoding.unsigned(32)), unix);
        }
        if (pfc < 1 || pfc > 18) {
            return null;
        }
        usedEpoch = true;
        int fraction = 8 * ((pfc + 1) % 4);
        List<Integer> bits = pfc <= 2 ? List.of(16, 32, 16) : List.of(8 * ((pfc + 1) / 4), fraction);
        List<Tick> ticks = pfc <= 2
                ? List.of(Tick.DAY, new Tick(1, 1_000), micro)
                : List.of(Tick.SECOND, new Tick(1, 1L << fraction));
        int parts = pfc <= 2 ? pfc + 1 : fraction == 0 ? 1 : 2;
        return new Encoding.Time(
                "",
                bits.stream().limit(parts).<Encoding>map(Encoding::unsigned).toList(),
                new Clock(settings.timescale, settings.epoch, ticks.subList(0, parts)));
    }

    /** From the raw value of a relative time to seconds. */
    public static Curve seconds(MibRow row) {
        int fraction = 8 * ((row.integer("PFC") + 1) % 4);
        return fraction == 0 ? Curve.IDENTITY : Curve.linear(Math.scalb(1.0, -fraction), 0);
    }

    private static Encoding reversed(Encoding encoding, MibRow row, String name) {
        int bits = encoding.fixedBits();
        if (encoding instanceof Encoding.Octets || bits <= 8) {
            return encoding;
        }
        if (encoding instanceof Encoding.Numeric && bits % 8 == 0) {
            return encoding.withOrder(Order.little(bits));
        }
        throw row.unusable(name + " is little-endian, which only a number of whole bytes can be");
    }

    public static boolean isNumber(Encoding encoding) {
        return !(encoding instanceof Encoding.Octets || encoding instanceof Encoding.Time);
    }

    public static boolean isUnsigned(Encoding encoding) {
        return encoding instanceof Encoding.Int integer && integer.format() == Encoding.IntFormat.UNSIGNED;
    }
}
