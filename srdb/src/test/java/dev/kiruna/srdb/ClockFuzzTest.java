package dev.kiruna.srdb;

import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.api.FuzzedDataProvider;
import com.code_intelligence.jazzer.junit.FuzzTest;
import dev.kiruna.core.DatabaseException;
import dev.kiruna.core.time.Timestamp;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

class ClockFuzzTest {
    @FuzzTest(maxDuration = "5m")
    void kernel(FuzzedDataProvider data) throws IOException {
        loadsOrRefuses(ClockCorrelationTest.KERNEL, data);
    }

    @FuzzTest(maxDuration = "5m")
    void table(FuzzedDataProvider data) throws IOException {
        loadsOrRefuses("Title\nonboard;utc\n100,5;13/01/2024 9:20:41,25 PM\n\"1.000\";2024-014T00:00:00+01:00\n", data);
    }

    private static void loadsOrRefuses(String sound, FuzzedDataProvider data) throws IOException {
        StringBuilder text = new StringBuilder(sound);
        while (data.remainingBytes() > 0) {
            int at = data.consumeInt(0, text.length());
            text.replace(at, at + data.consumeInt(0, 6), data.consumeString(data.consumeInt(0, 12)));
        }
        Path file = Files.createTempFile("clock", ".txt");
        try {
            Files.write(file, text.toString().getBytes(StandardCharsets.UTF_8));
            ClockCorrelation clock = ClockCorrelation.load(file);
            for (int count = 0; count < 700; count += 55) {
                convertsBack(clock, BigDecimal.valueOf(count));
            }
        } catch (DatabaseException e) {
            assertThat(e.errors().get(0)).matches("(?s).*" + file.getFileName() + ":\\d+: .+");
        } finally {
            Files.delete(file);
        }
    }

    private static void convertsBack(ClockCorrelation clock, BigDecimal count) {
        if (!clock.status(count).hasValue()) {
            return;
        }
        Timestamp time = clock.toTime(count);
        BigDecimal back;
        try {
            back = clock.toCount(time);
        } catch (IllegalArgumentException e) {
            // A clock that stands still or overtakes its next record has times without one count.
            assertThat(e).hasMessageContaining("has no count");
            return;
        }
        assertThat(clock.status(back).hasValue()).isTrue();
    }
}
