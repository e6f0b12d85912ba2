package dev.kiruna.cli.internal.db;

import dev.kiruna.batch.internal.io.OutputFiles;
import dev.kiruna.cli.internal.console.Columns;
import dev.kiruna.cli.internal.console.Console;
import dev.kiruna.cli.internal.console.Subcommand;
import dev.kiruna.core.Database;
import dev.kiruna.srdb.internal.Loaders;
import dev.kiruna.srdb.internal.xtce.export.Loss;
import dev.kiruna.srdb.internal.xtce.export.XtceWriter;
import dev.kiruna.srdb.internal.yaml.write.YamlWriter;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "convert",
        description = "Write a database as one file in another format.",
        footer = {"  kiruna db convert mib/ --to yaml -o mission.yaml", "  kiruna db convert str --to xtce -o str.xml"})
final class ConvertCommand extends Subcommand {
    enum Format {
        YAML,
        XTCE
    }

    @Mixin
    DatabaseArgument database = new DatabaseArgument();

    @Option(names = "--to", required = true, paramLabel = "yaml|xtce", description = "The format to write.")
    Format format = Format.YAML;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "The file to write; by default the standard output.")
    String output = "-";

    @Override
    protected int run(Console console) throws IOException {
        Database loaded = database.load(console);
        if (output.equals("-")) {
            write(loaded, console.out(), console);
            return CLEAN;
        }
        long written;
        try (OutputFiles files = database.outputs(loaded)) {
            written = write(loaded, files.create(Path.of(output)), console);
            files.commit();
        }
        console.note("wrote " + Columns.count(written, "definition") + " to " + output);
        return CLEAN;
    }

    /** Returns how many definitions the text has. */
    private long write(Database loaded, OutputStream to, Console console) throws IOException {
        Writer text = new BufferedWriter(new OutputStreamWriter(to, StandardCharsets.UTF_8));
        Set<String> leftOut = new HashSet<>();
        if (format == Format.YAML) {
            YamlWriter.write(Loaders.whatLoaded(loaded), text);
        } else {
            for (Loss loss : XtceWriter.write(Loaders.whatLoaded(loaded), text)) {
                console.warn("XTCE does not carry this: " + loss.summary());
                if (loss.effect() == Loss.Effect.LEFT_OUT) {
                    leftOut.addAll(loss.places());
                }
            }
        }
        text.flush();
        return loaded.packetTypes().stream()
                .filter(type -> !leftOut.contains(type.name()))
                .count();
    }
}
