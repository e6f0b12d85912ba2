package dev.kiruna.cli.internal;

import java.math.BigInteger;
import picocli.CommandLine;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads an option's integer in decimal, or in hex after {@code 0x}. A leading zero does not mean octal. */
final class WholeNumber<T extends Number> implements ITypeConverter<T> {
    private final Class<T> type;

    private WholeNumber(Class<T> type) {
        this.type = type;
    }

    /** For the subcommands that it has by now too. */
    static void registerWith(CommandLine root) {
        WholeNumber<Integer> ints = new WholeNumber<>(Integer.class);
        WholeNumber<Long> longs = new WholeNumber<>(Long.class);
        root.registerConverter(int.class, ints).registerConverter(Integer.class, ints);
        root.registerConverter(long.class, longs).registerConverter(Long.class, longs);
    }

    @Override
    public T convert(String text) {
        try {
            BigInteger value =
                    text.matches("0[xX]\\p{XDigit}+") ? new BigInteger(text.substring(2), 16) : new BigInteger(text);
            return type == Long.class ? type.cast(value.longValueExact()) : type.cast(value.intValueExact());
        } catch (NumberFormatException e) {
            throw new TypeConversionException("'" + text + "' is not a whole number, such as 27 or 0x1B");
        } catch (ArithmeticException e) {
            throw new TypeConversionException("'" + text + "' is too large");
        }
    }
}
