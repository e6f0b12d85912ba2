package dev.kiruna.cli.internal.encode;

import dev.kiruna.batch.internal.io.OutputFiles;
import dev.kiruna.cli.internal.console.Columns;
import dev.kiruna.cli.internal.console.Console;
import dev.kiruna.cli.internal.console.GuardedOutputs;
import dev.kiruna.cli.internal.console.SafeText;
import dev.kiruna.cli.internal.console.Subcommand;
import dev.kiruna.cli.internal.input.DatabaseOptions;
import dev.kiruna.core.Database;
import dev.kiruna.core.PacketType;
import dev.kiruna.core.internal.spi.PacketMaking;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "simulate",
        description = "Make valid packets whose values vary smoothly within their ranges. The packet types take turns.",
        footer = {
            "  kiruna simulate -d mission.yaml -o pass.bin --count 5000",
            "  kiruna simulate -d mission.yaml --packet HK -o - | kiruna decode -d mission.yaml -"
        })
public final class SimulateCommand extends Subcommand {
    @Mixin
    private DatabaseOptions databases = new DatabaseOptions();

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "FILE",
            description = "Where the packets go; - is the standard output.")
    private Path output = Path.of("-");

    @Option(names = "--count", paramLabel = "N", description = "How many packets; 1000 by default.")
    private long count = 1000;

    @Option(names = "--seed", paramLabel = "N", description = "The same seed gives the same packets.")
    private long seed = 1;

    @Option(
            names = "--packet",
            split = BETWEEN_NAMES,
            splitSynopsisLabel = ",",
            paramLabel = "NAME",
            description = "Only these packets, commands or structures. By default all telemetry.")
    private List<String> packets = new ArrayList<>();

    @Override
    protected int run(Console console) throws IOException {
        if (count < 0) {
            throw new IllegalArgumentException("--count is " + count + "; expected 0 or more");
        }
        Database database = databases.load(console);
        Function<PacketType, byte[]> simulator = PacketMaking.simulator(seed);
        Deque<PacketType> turns = new ArrayDeque<>(types(database));
        long bytes = 0;
        try (OutputFiles files = GuardedOutputs.sparing(databases.sources(database))) {
            OutputStream out = GuardedOutputs.openBinary(output, files, console);
            for (long made = 0; made < count; made++) {
                byte[] packet = next(simulator, turns, console);
                out.write(packet);
                bytes += packet.length;
            }
            files.commit();
        }
        console.flush();
        console.note(Columns.count(count, "simulated packet") + ", " + Columns.count(bytes, "byte"));
        return CLEAN;
    }

    /** A type that cannot be made drops out, unless it was asked for by name or is the last one. */
    private byte[] next(Function<PacketType, byte[]> simulator, Deque<PacketType> turns, Console console) {
        while (true) {
            PacketType type = turns.remove();
            try {
                byte[] packet = simulator.apply(type);
                turns.add(type);
                return packet;
            } catch (IllegalArgumentException e) {
                if (!packets.isEmpty() || turns.isEmpty()) {
                    throw e;
                }
                console.warn(SafeText.line(type.name() + " is left out: " + e.getMessage()));
            }
        }
    }

    private List<PacketType> types(Database database) {
        if (!packets.isEmpty()) {
            return packets.stream()
                    .map(name -> database.packetType(name.strip()))
                    .toList();
        }
        for (PacketType.Kind kind : List.of(PacketType.Kind.TELEMETRY, PacketType.Kind.COMMAND)) {
            List<PacketType> types = database.packetTypes().stream()
                    .filter(type -> type.kind() == kind)
                    .toList();
            if (!types.isEmpty()) {
                return types;
            }
        }
        throw new IllegalArgumentException(database.name() + " defines no packets; name a structure with --packet: "
                + database.packetTypes().stream().map(PacketType::name).collect(Collectors.joining(", ")));
    }
}
