package dev.kiruna.srdb.internal.yaml.write;

import dev.kiruna.core.internal.expr.Expr;
import dev.kiruna.core.internal.expr.Operator;
import dev.kiruna.core.internal.model.Clock;
import dev.kiruna.core.internal.model.Content;
import dev.kiruna.core.internal.model.Encoding;
import dev.kiruna.core.internal.model.Extent;
import dev.kiruna.core.internal.model.Item;
import dev.kiruna.core.internal.model.Order;
import dev.kiruna.core.internal.time.Tick;
import dev.kiruna.srdb.internal.yaml.read.EncodingReader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Writes how a field is stored. */
final class EncodingWriter {
    private EncodingWriter() {}

    static YamlMapping keys(Encoding encoding) {
        YamlMapping out = new YamlMapping();
        if (encoding instanceof Encoding.Int integer) {
            return out.put("type", EncodingReader.prefix(integer.format()) + integer.bits())
                    .putAll(order(integer.order(), integer.bits()));
        } else if (encoding instanceof Encoding.Real real) {
            return out.put("type", (real.format() == Encoding.RealFormat.IEEE_754 ? "f" : "mil") + real.bits())
                    .putAll(order(real.order(), real.bits()));
        } else if (encoding instanceof Encoding.Bool bool) {
            return out.put("type", bool.bits() == 1 ? "bool" : "bool" + bool.bits())
                    .putAll(order(bool.order(), bool.bits()));
        } else if (encoding instanceof Encoding.Octets octets) {
            boolean decoded = octets.content() instanceof Content.Command command && command.decoded();
            return out.put("type", decoded ? "command" : octets.charset() == null ? "bytes" : "string")
                    .putAll(octets(octets))
                    .putAll(content(octets.content()));
        } else if (encoding instanceof Encoding.Spelled spelled) {
            List<?> words = spelled.words().stream().map(YamlMapping::quoted).toList();
            return keys(spelled.number()).put("text", octets(spelled.text()).putIf(!words.isEmpty(), "words", words));
        }
        return time((Encoding.Time) encoding);
    }

    private static YamlMapping content(@Nullable Content content) {
        YamlMapping out = new YamlMapping();
        if (content instanceof Content.Command command) {
            return out.putIf(!command.decoded(), "command_head", command.headBytes())
                    .putIf(!command.release().isEmpty(), "release", YamlMapping.text(command.release()));
        }
        return content instanceof Content.Load load
                ? out.put("address", YamlMapping.text(load.address()))
                        .putIf(!load.step().isEmpty(), "address_step", YamlMapping.text(load.step()))
                : out;
    }

    static YamlMapping order(Order order, int bits) {
        YamlMapping out = new YamlMapping();
        if (!order.bytes().isEmpty()) {
            String digits = order.bytes().stream().map(String::valueOf).collect(Collectors.joining());
            out.put(
                    "byte_order",
                    order.bytes().equals(Order.little(bits).bytes()) ? "little" : YamlMapping.quoted(digits));
        }
        return out.putIf(order.lsbFirst(), "bit_order", "lsb").putIf(order.reversed(), "bit_order", "reversed");
    }

    static String extent(Extent extent) {
        return extent instanceof Extent.Given given ? YamlMapping.expr(given.expr()) : "rest";
    }

    /** These bits as bytes, or null unless they are plainly a multiple of 8. */
    static @Nullable Expr bytes(Expr bits) {
        if (bits instanceof Expr.Int number && number.value().intValue() % 8 == 0) {
            return new Expr.Int(number.value().shiftRight(3));
        }
        return bits instanceof Expr.Binary product
                        && product.operator() == Operator.TIMES
                        && product.right().equals(Expr.of(8))
                ? product.left()
                : null;
    }

    private static YamlMapping octets(Encoding.Octets octets) {
        Charset charset = octets.charset();
        YamlMapping out = new YamlMapping();
        if (octets.bits() instanceof Extent.Given given) {
            Expr bytes = bytes(given.expr());
            out.expr(bytes == null ? "size_bits" : "size", bytes == null ? given.expr() : bytes);
        } else if (octets.bits() != null) {
            out.put("size", "rest");
        }
        if (charset != null && !charset.equals(StandardCharsets.UTF_8)) {
            out.text("charset", charset.name());
        }
        return out.flag("byte_order_mark", octets.marked())
                .putIf(!octets.terminator().isEmpty(), "terminator", YamlMapping.quoted(octets.terminator()))
                .putIf(octets.prefixBits() > 0, "length_prefix", octets.prefixBits());
    }

    private static YamlMapping time(Encoding.Time time) {
        YamlMapping out = new YamlMapping().put("type", "time");
        if (!putTimeCode(time, out)) {
            List<YamlMapping> parts = new ArrayList<>();
            for (int i = 0; i < time.parts().size(); i++) {
                parts.add(keys(time.parts().get(i))
                        .put("tick", tick(time.clock().ticks().get(i))));
            }
            out.put("parts", parts);
        }
        return out.putAll(clock(time.clock()))
                .putIf(!time.pField().isEmpty(), "p_field", YamlMapping.quoted(time.pField()));
    }

    /** Puts {@code cuc} or {@code cds} if the time is one of those. */
    private static boolean putTimeCode(Encoding.Time time, YamlMapping out) {
        List<Encoding> parts = time.parts();
        if (!(parts.get(0) instanceof Encoding.Int first)
                || !(parts.get(parts.size() - 1) instanceof Encoding.Int last)) {
            return false;
        }
        boolean cuc = !time.clock().ticks().get(0).equals(Tick.DAY);
        int coarse = first.bits() / 8;
        int fine = parts.size() > (cuc ? 1 : 2) ? last.bits() / 8 : 0;
        if (cuc ? fine > 7 : (coarse > 4 || fine > 4 || fine % 2 != 0)) {
            return false;
        }
        Encoding.Time code = EncodingReader.timeCode(cuc, coarse, fine, time.clock());
        boolean same = code.parts().equals(parts) && code.clock().equals(time.clock());
        out.putIf(same, cuc ? "cuc" : "cds", List.of(coarse, fine));
        return same;
    }

    static YamlMapping derivedTime(Item.DerivedTime time) {
        List<YamlMapping> parts = new ArrayList<>();
        for (int i = 0; i < time.counts().size(); i++) {
            parts.add(new YamlMapping()
                    .expr("derive", time.counts().get(i))
                    .put("tick", tick(time.clock().ticks().get(i))));
        }
        return new YamlMapping()
                .put("type", "time")
                .put("parts", parts)
                .putAll(clock(time.clock()))
                .expr("valid_when", time.validWhen());
    }

    private static YamlMapping clock(Clock clock) {
        LocalDateTime epoch = clock.epoch();
        String text = epoch.toLocalTime().equals(LocalTime.MIDNIGHT)
                ? epoch.toLocalDate().toString()
                : epoch.toString();
        return new YamlMapping()
                .put("epoch", YamlMapping.scalar(text))
                .put("timescale", clock.scale().name())
                .putIf(clock.onboard() != null, "onboard", Boolean.TRUE.equals(clock.onboard()));
    }

    private static String tick(Tick tick) {
        String denominator = Long.toString(tick.denominator());
        if (tick.denominator() == 1) {
            return Long.toString(tick.numerator());
        } else if (tick.numerator() == 1 && Long.bitCount(tick.denominator()) == 1) {
            return "2^-" + Long.numberOfTrailingZeros(tick.denominator());
        }
        return tick.numerator() == 1 && denominator.matches("10+")
                ? "1e-" + (denominator.length() - 1)
                : tick.numerator() + "/" + denominator;
    }
}
