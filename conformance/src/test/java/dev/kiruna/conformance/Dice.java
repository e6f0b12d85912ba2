package dev.kiruna.conformance;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;

/** Seeded choices. */
final class Dice {
    private final Random random;

    Dice(long seed) {
        // Random's first results are alike for neighbouring seeds.
        random = new Random(new SplittableRandom(seed).nextLong());
    }

    boolean percent(int chance) {
        return random.nextInt(100) < chance;
    }

    /** Both ends are included. */
    int between(int low, int high) {
        return low + random.nextInt(high - low + 1);
    }

    /** Often an end or a small number, since bounds and alarms are small numbers too. */
    BigInteger between(BigInteger low, BigInteger high) {
        int kind = random.nextInt(10);
        if (kind < 2) {
            return kind == 0 ? low : high;
        }
        if (kind < 6) {
            return BigInteger.valueOf(between(-12, 24)).max(low).min(high);
        }
        return bits(80).mod(high.subtract(low).add(BigInteger.ONE)).add(low);
    }

    BigInteger bits(int count) {
        return new BigInteger(count, random);
    }

    byte[] bytes(int count) {
        byte[] bytes = new byte[count];
        random.nextBytes(bytes);
        return bytes;
    }

    @SafeVarargs
    final <T> T one(T... choices) {
        return choices[random.nextInt(choices.length)];
    }

    <T> T oneOf(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
