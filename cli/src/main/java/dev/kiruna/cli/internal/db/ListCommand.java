package dev.kiruna.cli.internal.db;

import dev.kiruna.cli.internal.Columns;
import dev.kiruna.cli.internal.Console;
import dev.kiruna.cli.internal.Subcommand;
import dev.kiruna.core.PacketType;
import dev.kiruna.core.internal.model.Schema;
import dev.kiruna.srdb.Databases;
import dev.kiruna.srdb.internal.Loaders;
import java.util.Map;
import picocli.CommandLine.Command;

@Command(name = "list", description = "List the bundled databases.", footer = "  kiruna db list")
final class ListCommand extends Subcommand {
    @Override
    protected int run(Console console) {
        Columns table = new Columns("NAME", "PACKETS", "COMMANDS", "STRUCTURES", "DESCRIPTION");
        for (String name : Databases.bundledNames()) {
            Schema schema = Loaders.read(name, Map.of());
            table.add(
                    name,
                    count(schema, PacketType.Kind.TELEMETRY),
                    count(schema, PacketType.Kind.COMMAND),
                    count(schema, PacketType.Kind.STRUCTURE),
                    ShowCommand.firstSentence(schema.doc()));
        }
        table.print(console);
        return CLEAN;
    }

    static long count(Schema schema, PacketType.Kind kind) {
        return schema.definitions().stream()
                .filter(definition -> definition.kind() == kind && !definition.isAbstract())
                .count();
    }
}
