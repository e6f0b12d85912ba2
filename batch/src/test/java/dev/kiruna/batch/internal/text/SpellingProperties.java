package dev.kiruna.batch.internal.text;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.io.NumberOutput;
import dev.kiruna.batch.internal.io.Bytes;
import dev.kiruna.core.time.LeapSeconds;
import dev.kiruna.core.time.TimeScale;
import dev.kiruna.core.time.Timestamp;
import java.time.LocalDate;
import java.util.Random;
import java.util.function.Consumer;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;

/** Real numbers are compared with Jackson's writer, which spelled them in the first release. */
@PropertyDefaults(tries = 20, shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
class SpellingProperties {
    private static final int EACH_TRY = 1000;

    /** What is written after other text, which it must leave alone. */
    private static String spelled(Consumer<Bytes> writer) {
        Bytes out = new Bytes().put('[');
        writer.accept(out);
        return out.toString();
    }

    private static void check(Consumer<Bytes> writer, String expected) {
        String text = spelled(writer);
        if (!text.equals("[" + expected)) {
            assertThat(text).isEqualTo("[" + expected);
        }
    }

    private static void checkReal(double value) {
        if (Double.isFinite(value)) {
            check(out -> DecimalText.real(value, out), NumberOutput.toString(value, true));
        }
    }

    private static void checkAround(double value) {
        checkReal(Math.nextDown(value));
        checkReal(value);
        checkReal(-value);
        checkReal(Math.nextUp(value));
    }

    private static void checkInteger(long value) {
        check(out -> DecimalText.integer(value, out), Long.toString(value));
        check(out -> DecimalText.unsigned(value, out), Long.toUnsignedString(value));
    }

    @Property
    void realsHaveTheReleasedDigits(@ForAll Random random) {
        for (int i = 0; i < EACH_TRY; i++) {
            checkReal(Double.longBitsToDouble(random.nextLong()));
            checkReal(Float.intBitsToFloat(random.nextInt()));
            checkReal((float) (random.nextGaussian() * Math.pow(10, random.nextInt(-4, 9))));
            checkReal((double) (random.nextLong() >> random.nextInt(64)));
            // Few bits end halfway between two decimals, and few digits at the end of an interval.
            checkReal(Math.scalb((double) random.nextInt(), random.nextInt(-60, 60)));
            checkAround(Double.parseDouble((random.nextLong() >> random.nextInt(64)) + "e" + random.nextInt(-25, 25)));
        }
    }

    @Example
    void soHaveTheEdgesOfEveryPower() {
        for (int exponent = -1074; exponent <= 1023; exponent++) {
            checkAround(Math.scalb(1.0, exponent));
        }
        for (int exponent = -324; exponent <= 308; exponent++) {
            for (int digit = 1; digit <= 9; digit++) {
                checkAround(Double.parseDouble(digit + "e" + exponent));
            }
        }
    }

    /** Java 17 itself gives more digits for the first three. */
    @Example
    void theseReadBackAsTheyAreSpelled() {
        String texts = "2.0E23 1.0E23 2.82879384806159E17 0.0 -0.0 0.001 9.99E-4 9999999.0 1.0E7 -1234567.125 0.3"
                + " 4.9E-324 2.2250738585072014E-308 1.7976931348623157E308";
        for (String text : texts.split(" ", -1)) {
            check(out -> DecimalText.real(Double.parseDouble(text), out), text);
        }
    }

    @Property
    void integersAreJavas(@ForAll Random random) {
        for (int i = 0; i < EACH_TRY; i++) {
            checkInteger(random.nextLong() >> random.nextInt(64));
        }
    }

    @Example
    void soAreThoseAtEachLength() {
        checkInteger(Long.MIN_VALUE);
        checkInteger(Long.MAX_VALUE);
        long power = 1;
        for (int zeros = 0; zeros <= 19; zeros++, power *= 10) {
            for (int step = -1; step <= 1; step++) {
                checkInteger(power + step);
                checkInteger(-power + step);
            }
        }
    }

    @Property
    void timesAreSpelledAsATimestampIs(@ForAll Random random) {
        for (int i = 0; i < EACH_TRY / 10; i++) {
            checkTime(random.nextLong());
        }
    }

    @Example
    void soAreThoseAroundLeapSeconds() {
        checkTime(Long.MIN_VALUE);
        checkTime(Long.MAX_VALUE);
        for (String year : new String[] {"1970", "1972", "1999", "2017"}) {
            long newYear = Timestamp.parse(year + "-01-01T00:00:00Z").taiNanos();
            for (long second = -75; second < 3; second++) {
                checkTime(newYear + second * 1_000_000_000);
                checkTime(newYear + second * 1_000_000_000 - 1);
            }
        }
    }

    @Example
    void soIsEveryDayOfFourCenturies() {
        long first = Timestamp.parse("1800-01-01T12:00:00Z").taiNanos();
        for (long day = 0; day <= 146_097; day++) {
            long nanos = first + day * 86_400_000_000_000L;
            String date = LocalDate.of(1800, 1, 1).plusDays(day).toString();
            Bytes out = new Bytes();
            TimeText.write(nanos, LeapSeconds.builtIn(), TimeScale.TAI, out);
            assertThat(out.toString().substring(0, 10)).isEqualTo(date);
        }
    }

    private static void checkTime(long nanos) {
        for (TimeScale scale : TimeScale.values()) {
            check(
                    out -> TimeText.write(nanos, LeapSeconds.builtIn(), scale, out),
                    Timestamp.ofTaiNanos(nanos).toString(scale));
        }
    }

    @Example
    void aFixedTextOfAnyLengthIsWrittenWhole() {
        for (int length = 0; length < 30; length++) {
            String name = "é" + "abcdefghijklmnopqrstuvwxyz0123".substring(0, length);
            check(FixedText.key(name)::write, ",\"" + name + "\":");
        }
    }
}
