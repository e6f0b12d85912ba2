package dev.kiruna.core.internal.time;

import java.math.BigInteger;

/** The seconds that one count of a clock is worth, as a fraction in lowest terms. */
public record Tick(long numerator, long denominator) {
    public static final Tick DAY = new Tick(86_400, 1);
    public static final Tick SECOND = new Tick(1, 1);

    public Tick {
        if (numerator <= 0 || denominator <= 0) {
            throw new IllegalArgumentException(
                    "a tick of " + numerator + "/" + denominator + " s; expected two positive numbers");
        }
        long common = BigInteger.valueOf(numerator)
                .gcd(BigInteger.valueOf(denominator))
                .longValue();
        numerator /= common;
        denominator /= common;
    }

    public boolean isDay() {
        return numerator == DAY.numerator && denominator == 1;
    }
}
