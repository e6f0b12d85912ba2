package dev.kiruna.cli.internal.input;

import dev.kiruna.core.time.TimeScale;
import picocli.CommandLine.Option;

/** The mixin for {@code --timescale}. */
public final class TimescaleOption {
    @Option(
            names = "--timescale",
            order = 53,
            paramLabel = "SCALE",
            description = "Print times in utc (the default), tai or gps.")
    private TimeScale scale = TimeScale.UTC;

    public TimeScale scale() {
        return scale;
    }
}
