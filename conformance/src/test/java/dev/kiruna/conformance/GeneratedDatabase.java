package dev.kiruna.conformance;

import dev.kiruna.core.Database;
import dev.kiruna.srdb.Databases;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** The XTCE 1.2 database of one seed. The generator follows the schema, and uses nothing of Kiruna's. */
final class GeneratedDatabase {
    private static final int PACKETS = 12;
    private static final int COMMANDS = 20;

    final List<Path> files;

    private final List<Path> yamcsFiles;
    private final Dice dice;
    private final SpaceSystems systems;
    private final PacketFamily packets;
    private final CommandFamily commands;

    GeneratedDatabase(long seed, Path folder) throws IOException {
        dice = new Dice(seed);
        systems = new SpaceSystems(dice);
        packets = new PacketFamily(dice, systems);
        commands = new CommandFamily(dice, systems);
        files = systems.write(folder.resolve(Long.toString(seed)), false);
        yamcsFiles = systems.write(folder.resolve(seed + "-to-raw"), true);
    }

    void compare(Tally tally) {
        // Kiruna reads arguments' calibrators either as the schema states them, or from the very files that Yamcs
        // reads.
        boolean toRaw = dice.percent(50);
        Yamcs yamcs;
        Database kiruna;
        try {
            yamcs = new Yamcs(yamcsFiles.toArray(Path[]::new));
            kiruna = Databases.load(
                    (toRaw ? yamcsFiles : files).stream().map(Path::toString).toList(),
                    toRaw ? Map.of("argument_calibrators", "to-raw") : Map.of());
        } catch (RuntimeException e) {
            tally.differs("does not load: " + e);
            return;
        }
        tally.count("databases");
        PacketComparison decoding = new PacketComparison(packets, kiruna, yamcs, tally);
        for (int i = 0; i < PACKETS; i++) {
            if (decoding.agree(packets.packet(dice))) {
                tally.count("packets that both decode");
                tally.count("value", systems.features);
            }
        }
        decoding.compareCut(packets.packet(dice));
        CommandComparison building = new CommandComparison(commands, kiruna, yamcs, tally);
        for (int i = 0; i < COMMANDS; i++) {
            if (building.agree(commands.trial(dice))) {
                tally.count("commands that both build");
                tally.count("command", systems.features);
            }
        }
    }
}
