package dev.kiruna.srdb.internal.yaml.read;

import dev.kiruna.core.internal.bits.NumberCodec;
import dev.kiruna.core.internal.expr.Expr;
import dev.kiruna.core.internal.expr.Operator;
import dev.kiruna.core.internal.model.Clock;
import dev.kiruna.core.internal.model.Content;
import dev.kiruna.core.internal.model.Encoding;
import dev.kiruna.core.internal.model.Extent;
import dev.kiruna.core.internal.model.Item;
import dev.kiruna.core.internal.model.Order;
import dev.kiruna.core.internal.time.Tick;
import dev.kiruna.core.time.TimeScale;
import dev.kiruna.srdb.internal.load.ByteOrders;
import dev.kiruna.srdb.internal.yaml.tree.ConstantEvaluator;
import dev.kiruna.srdb.internal.yaml.tree.MappingKind;
import dev.kiruna.srdb.internal.yaml.tree.YamlValue;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads how a field is stored. */
public final class EncodingReader {
    /** The types' prefixes, in the order of {@link Encoding.IntFormat}. */
    static final List<String> INTEGERS = List.of("u", "i", "ones", "signmag", "bcd", "ubcd");

    static final String TYPES =
            "u1 to u64, i1 to i64, onesN, signmagN, bcdN, ubcdN, f16, f32, f64, mil32, mil48, bool, bytes, string, time and command";

    /** It is no built-in name like the others, since a stored database may have a type or structure that is so called. */
    static final String COMMAND = "command";

    private static final Encoding BYTE = Encoding.unsigned(8);
    private static final Map<String, Encoding> NUMBERS = numbers();

    private EncodingReader() {}

    private static Map<String, Encoding> numbers() {
        Map<String, Encoding> numbers = new HashMap<>();
        for (int bits = 1; bits <= Long.SIZE; bits++) {
            String width = Integer.toString(bits);
            for (Encoding.IntFormat format : Encoding.IntFormat.values()) {
                numbers.put(prefix(format).concat(width), new Encoding.Int(bits, format, Order.BIG));
            }
            numbers.put("bool".concat(width), new Encoding.Bool(bits));
        }
        numbers.put("bool", new Encoding.Bool(1));
        numbers.put("f16", Encoding.ieee(16));
        numbers.put("f32", Encoding.ieee(32));
        numbers.put("f64", Encoding.ieee(64));
        numbers.put("mil32", new Encoding.Real(32, Encoding.RealFormat.MIL_1750A, Order.BIG));
        numbers.put("mil48", new Encoding.Real(48, Encoding.RealFormat.MIL_1750A, Order.BIG));
        return numbers;
    }

    @SuppressWarnings("EnumOrdinal")
    public static String prefix(Encoding.IntFormat format) {
        return INTEGERS.get(format.ordinal());
    }

    /** The keys of a field of this built-in type, or null if there is no such type. */
    public static @Nullable MappingKind shape(String type) {
        Encoding number = NUMBERS.get(type);
        if (number != null) {
            return number instanceof Encoding.Bool ? MappingKind.BOOL : MappingKind.NUMBER;
        }
        return switch (type) {
            case "bytes" -> MappingKind.BYTES;
            case "string" -> MappingKind.STRING;
            case "time" -> MappingKind.TIME;
            default -> null;
        };
    }

    static Encoding read(YamlValue field, MappingKind shape) {
        return switch (shape) {
            case BYTES -> octets(field, null).holding(content(field));
            case STRING -> octets(field, charset(field.get("charset")));
            case TIME -> time(field);
            default -> field.has("text") ? spelled(field) : number(field);
        };
    }

    private static @Nullable Content content(YamlValue field) {
        boolean decoded = field.get("type").is(COMMAND);
        if (decoded) {
            field.refuse("command_head", "type: bytes");
            field.refuse("address", "type: bytes");
        }
        String key = field.oneOf("command_head", "address");
        if (!key.equals("address")) {
            field.refuse("address_step", "address");
        }
        if (decoded || key.equals("command_head")) {
            return new Content.Command(
                    field.get("release").text(""),
                    decoded,
                    field.get("command_head").integer(0, 65_535, 0));
        }
        field.refuse("release", "type: command");
        return key.isEmpty()
                ? null
                : new Content.Load(
                        field.get("address").text(), field.get("address_step").text(""));
    }

    private static Encoding spelled(YamlValue field) {
        field.oneOf("text", "byte_order", "bit_order");
        YamlValue text = field.get("text").as(MappingKind.SPELLING);
        return new Encoding.Spelled(
                number(field),
                octets(text, charset(text.get("charset"))),
                text.get("words").list(YamlValue::text));
    }

    private static Encoding number(YamlValue field) {
        Encoding plain = NUMBERS.getOrDefault(field.get("type").text(), BYTE);
        if (!field.has("byte_order") && !field.has("bit_order")) {
            return plain;
        }
        return plain.withOrder(order(field, NumberCodec.of(plain).bits(), "msb", "lsb", "reversed"));
    }

    public static Encoding.Int unsigned(YamlValue keys, int bits) {
        return new Encoding.Int(bits, Encoding.IntFormat.UNSIGNED, order(keys, bits, "msb", "lsb"));
    }

    private static Order order(YamlValue keys, int bits, String... bitOrders) {
        int bitOrder = keys.has("bit_order") ? keys.get("bit_order").word(bitOrders) : 0;
        YamlValue bytes = keys.get("byte_order");
        Order order = ByteOrders.parse(bytes.text("big"), bits);
        if (order == null) {
            bytes.expected(ByteOrders.forms(bits));
        }
        return new Order(order == null ? List.of() : order.bytes(), bitOrder == 1, bitOrder == 2);
    }

    private static Encoding.Octets octets(YamlValue field, @Nullable Charset charset) {
        String terminator = field.get("terminator").hex();
        int prefixBits = field.get("length_prefix").integer(1, 64, 0);
        String key = field.oneOf("size", "size_bits");
        Extent bits = key.isEmpty() ? null : extent(field.get(key), key.equals("size") ? 8 : 1);
        if (bits == null
                && !field.has("terminator")
                && prefixBits == 0
                && !field.get("type").is(COMMAND)) {
            field.error("this field needs a size, a terminator or a length_prefix");
            bits = Extent.of(8);
        }
        return new Encoding.Octets(
                bits,
                charset,
                terminator,
                prefixBits,
                field.get("byte_order_mark").flag());
    }

    static Extent extent(YamlValue value, int factor) {
        return value.is("rest") ? Extent.REST : new Extent.Given(scaled(value, factor, 0));
    }

    /** A number from {@code min} up, or an expression, times a factor. */
    static Expr scaled(YamlValue value, int factor, int min) {
        if (value.constant() != null && !ConstantEvaluator.callsLaterFunction(value.text())) {
            return Expr.of((long) factor * value.integer(min / factor, Integer.MAX_VALUE / factor));
        }
        return factor == 1 ? value.expr() : new Expr.Binary(Operator.TIMES, value.expr(), Expr.of(factor));
    }

    private static Charset charset(YamlValue name) {
        try {
            Charset charset = Charset.forName(name.text("UTF-8"));
            if (charset.canEncode()) {
                return charset;
            }
            name.expected("a character set that can be written as well as read");
        } catch (IllegalArgumentException e) {
            name.expected("a character set such as UTF-8, US-ASCII, ISO-8859-1 or UTF-16BE");
        }
        return StandardCharsets.UTF_8;
    }

    private static Encoding time(YamlValue field) {
        List<Encoding> parts = new ArrayList<>();
        List<Tick> ticks = new ArrayList<>();
        String form = field.oneOf("cuc", "cds", "parts");
        if (form.equals("parts")) {
            if (field.has("byte_order")) {
                field.get("byte_order").error("with parts, give each part its own byte_order");
            }
            for (YamlValue part : parts(field)) {
                YamlValue type = part.get("type");
                if (!type.isScalar() || shape(type.text()) != MappingKind.NUMBER || part.has("derive")) {
                    type.expected("a number's type such as u32; either all parts of a time are derived, or none");
                }
                parts.add(type.isScalar() ? number(part) : Encoding.unsigned(8));
                ticks.add(tick(part.get("tick")));
            }
        } else if (form.isEmpty()) {
            field.error("a time needs cuc, cds or parts");
        } else {
            boolean cuc = form.equals("cuc");
            List<YamlValue> bytes = field.get(form)
                    .pair(cuc ? "[bytes of seconds, bytes of fraction]" : "[bytes of days, bytes of sub-milliseconds]");
            int coarse = bytes.isEmpty() ? 1 : bytes.get(0).integer(1, cuc ? 8 : 4);
            int fine = bytes.isEmpty()
                    ? 0
                    : cuc ? bytes.get(1).integer(0, 7) : 2 * bytes.get(1).word("0", "2", "4");
            Encoding.Time code = timeCode(cuc, coarse, fine, clock(field, List.of()));
            for (Encoding part : code.parts()) {
                parts.add(unsigned(field, ((Encoding.Int) part).bits()));
            }
            ticks.addAll(code.clock().ticks());
        }
        if (parts.isEmpty()) {
            parts.add(Encoding.unsigned(8));
            ticks.add(Tick.SECOND);
        }
        return new Encoding.Time(field.get("p_field").hex(), parts, clock(field, ticks));
    }

    /** The CUC or CDS of CCSDS 301.0-B-4, sections 3.2 and 3.3, with the clock's scale and epoch and no P-field. */
    public static Encoding.Time timeCode(boolean cuc, int coarseBytes, int fineBytes, Clock clock) {
        List<Encoding> parts = new ArrayList<>(List.of(Encoding.unsigned(8 * coarseBytes)));
        List<Tick> ticks = new ArrayList<>(List.of(cuc ? Tick.SECOND : Tick.DAY));
        if (!cuc) {
            parts.add(Encoding.unsigned(32));
            ticks.add(new Tick(1, 1_000));
        }
        if (fineBytes > 0) {
            parts.add(Encoding.unsigned(8 * fineBytes));
            ticks.add(new Tick(1, cuc ? 1L << (8 * fineBytes) : fineBytes == 2 ? 1_000_000 : 1_000_000_000_000L));
        }
        return new Encoding.Time("", parts, new Clock(clock.scale(), clock.epoch(), ticks, clock.onboard()));
    }

    static Item.DerivedTime derivedTime(YamlValue field) {
        List<Expr> counts = new ArrayList<>();
        List<Tick> ticks = new ArrayList<>();
        for (YamlValue part : parts(field)) {
            if (part.has("type") || part.has("byte_order") || part.has("bit_order")) {
                part.error("either all parts of a time are derived, or none; a derived part has only derive and tick");
            } else {
                counts.add(part.get("derive").expr());
                ticks.add(tick(part.get("tick")));
            }
        }
        return new Item.DerivedTime(
                field.info(),
                counts,
                clock(field, ticks),
                field.get("valid_when").optionalExpr());
    }

    private static List<YamlValue> parts(YamlValue field) {
        List<YamlValue> parts = field.get("parts").list(part -> part.as(MappingKind.PART));
        if (parts.isEmpty() || parts.size() > 64) {
            field.get("parts").expected("1 to 64 parts");
        }
        return parts;
    }

    private static Clock clock(YamlValue field, List<Tick> ticks) {
        return new Clock(
                field.get("timescale").word(TimeScale.values()),
                epoch(field.get("epoch")),
                ticks,
                field.has("onboard") ? field.get("onboard").flag() : null);
    }

    public static LocalDateTime epoch(YamlValue value) {
        String text = value.isScalar() ? value.text().replace(' ', 'T') : "";
        text = text.endsWith("Z") ? text.substring(0, text.length() - 1) : text;
        try {
            if (text.length() == 10 && text.charAt(4) == '-' && text.charAt(7) == '-') {
                // The formatters of java.time take tens of milliseconds to start.
                return LocalDateTime.of(
                        Integer.parseInt(text, 0, 4, 10),
                        Integer.parseInt(text, 5, 7, 10),
                        Integer.parseInt(text, 8, 10, 10),
                        0,
                        0);
            }
            return text.contains("T")
                    ? LocalDateTime.parse(text)
                    : LocalDate.parse(text).atStartOfDay();
        } catch (DateTimeException | NumberFormatException e) {
            value.expected("a date such as 1980-01-06, or a date and time such as 2000-01-01T11:58:55.816");
            return LocalDateTime.of(1970, 1, 1, 0, 0);
        }
    }

    private static Tick tick(YamlValue value) {
        BigDecimal seconds = value.constant();
        BigDecimal divisor = BigDecimal.ONE;
        if (seconds != null
                && value.text().contains("/")
                && value.expr() instanceof Expr.Binary ratio
                && ratio.operator() == Operator.DIVIDE) {
            // A third of a second is no decimal fraction.
            seconds = ConstantEvaluator.of(ratio.left());
            divisor = ConstantEvaluator.of(ratio.right());
        }
        if (seconds != null && divisor != null && seconds.signum() > 0 && divisor.signum() > 0) {
            int scale = Math.max(seconds.scale(), divisor.scale());
            BigInteger numerator = seconds.setScale(scale).unscaledValue();
            BigInteger denominator = divisor.setScale(scale).unscaledValue();
            BigInteger common = numerator.gcd(denominator);
            if (numerator.max(denominator).divide(common).bitLength() < Long.SIZE) {
                return new Tick(
                        numerator.divide(common).longValue(),
                        denominator.divide(common).longValue());
            }
        }
        value.expected(
                "the seconds of one count, as a positive fraction of two 63-bit integers such as 1e-6, 2^-16 or 1/3");
        return Tick.SECOND;
    }
}
