package dev.kiruna.core.internal.plan;

import dev.kiruna.core.internal.bits.Bits;
import dev.kiruna.core.internal.text.Words;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A compiled, typed expression. Evaluating a number or a condition allocates nothing, and throws {@link NoValue} where
 * there is none.
 */
public final class Term {
    /** The types of expressions. A boolean also serves as 0 or 1, and an integer as a condition. */
    public enum Type {
        INTEGER,
        UNSIGNED,
        REAL,
        BOOLEAN,
        TEXT
    }

    public interface OfLong {
        long of(Cursor cursor);
    }

    public interface OfDouble {
        double of(Cursor cursor);
    }

    public static final Term TRUE = constant(Type.BOOLEAN, 1);

    final Type type;
    private final @Nullable OfLong integer;
    private final @Nullable OfDouble real;
    private final @Nullable Function<Cursor, String> text;

    /** For a labelled value: the condition that it has a label. It throws for a label that does not exist. */
    public final @Nullable Function<String, Term> hasLabel;

    private Term(
            Type type,
            @Nullable OfLong integer,
            @Nullable OfDouble real,
            @Nullable Function<Cursor, String> text,
            @Nullable Function<String, Term> hasLabel) {
        this.type = type;
        this.integer = integer;
        this.real = real;
        this.text = text;
        this.hasLabel = hasLabel;
    }

    public static Term of(Type type, OfLong value) {
        return new Term(type, value, null, null, null);
    }

    public static Term constant(Type type, long value) {
        return of(type, cursor -> value);
    }

    public static Term integer(OfLong value) {
        return of(Type.INTEGER, value);
    }

    public static Term real(OfDouble value) {
        return new Term(Type.REAL, null, value, null, null);
    }

    public static Term condition(Predicate<Cursor> value) {
        return of(Type.BOOLEAN, cursor -> value.test(cursor) ? 1 : 0);
    }

    public static Term text(Function<Cursor, String> value) {
        return new Term(Type.TEXT, null, null, value, null);
    }

    /** This value with labels; {@code shown} is its text in messages. */
    public Term labelled(Function<String, Term> test, Function<Cursor, String> shown) {
        return new Term(type, integer, real, shown, test);
    }

    public Type type() {
        return type;
    }

    /** This term, or an {@link IllegalArgumentException} where it is a text. */
    public Term number() {
        if (type == Type.TEXT) {
            throw new IllegalArgumentException("found a text where a number or a condition is needed");
        }
        return this;
    }

    /** The 64 bits of an integer, signed or not. */
    public long bits(Cursor cursor) {
        return integer != null ? integer.of(cursor) : whole(asDouble(cursor));
    }

    public long asLong(Cursor cursor) {
        long value = bits(cursor);
        if (value < 0 && type == Type.UNSIGNED) {
            throw NoValue.OVERFLOW;
        }
        return value;
    }

    public double asDouble(Cursor cursor) {
        if (real != null) {
            return real.of(cursor);
        }
        long value = Objects.requireNonNull(integer).of(cursor);
        return type == Type.UNSIGNED ? Bits.unsignedToDouble(value) : (double) value;
    }

    public boolean test(Cursor cursor) {
        if (integer != null) {
            return integer.of(cursor) != 0;
        }
        double value = asDouble(cursor);
        if (Double.isNaN(value)) {
            throw NoValue.MALFORMED;
        }
        return value != 0;
    }

    /** Whether a condition has a value, and that is true. */
    public boolean holds(Cursor cursor) {
        try {
            return test(cursor);
        } catch (NoValue none) {
            return false;
        }
    }

    /** A text, a label or a number in words. */
    public String text(Cursor cursor) {
        if (text != null) {
            return text.apply(cursor);
        }
        return switch (type) {
            case REAL -> Words.number(asDouble(cursor));
            case BOOLEAN -> Boolean.toString(test(cursor));
            default -> Bits.toBig(bits(cursor), type == Type.UNSIGNED).toString();
        };
    }

    public static long whole(double value) {
        if (value != Math.rint(value)) {
            throw NoValue.FRACTION;
        }
        if (value < -0x1p63 || value >= 0x1p63) {
            throw NoValue.OVERFLOW;
        }
        return (long) value;
    }
}
