package dev.kiruna.cli.internal.input;

import dev.kiruna.batch.internal.run.PacketFilter;
import dev.kiruna.core.Database;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The mixin for {@code --start}, {@code --stop} and {@code --apid}. */
public final class FilterOptions {
    @Option(
            names = "--start",
            order = 50,
            paramLabel = "TIME",
            description = "Only packets from this UTC on, such as 2022-10-11T06:39:59.5Z or 2022-10-11.")
    private @Nullable String start;

    @Option(names = "--stop", order = 51, paramLabel = "TIME", description = "Only packets before this UTC.")
    private @Nullable String stop;

    @Option(
            names = "--apid",
            order = 52,
            split = ",",
            paramLabel = "N",
            description = "Only packets of these APIDs, such as 598,0x257,100-120.")
    private List<String> apids = new ArrayList<>();

    public PacketFilter filter(@Nullable Database database) {
        return PacketFilter.parse(start, stop, apids, database);
    }
}
