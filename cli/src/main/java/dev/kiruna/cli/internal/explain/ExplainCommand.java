package dev.kiruna.cli.internal.explain;

import dev.kiruna.cli.internal.console.Console;
import dev.kiruna.cli.internal.console.Subcommand;
import dev.kiruna.cli.internal.input.DatabaseOptions;
import dev.kiruna.cli.internal.input.FrameOptions;
import dev.kiruna.cli.internal.input.InputOptions;
import dev.kiruna.cli.internal.input.TimescaleOption;
import dev.kiruna.cli.internal.validate.Submissions;
import dev.kiruna.codecs.stream.PacketInput;
import dev.kiruna.codecs.stream.StreamOptions;
import dev.kiruna.core.Database;
import dev.kiruna.core.Explanation;
import dev.kiruna.core.LatestValues;
import dev.kiruna.core.PacketType;
import dev.kiruna.core.internal.spi.AcrossPackets;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "explain",
        description = "Show one packet field by field beside its bytes, and why it is damaged, unknown or refused.",
        footer = {
            "  kiruna explain -d mission.yaml pass.bin --index 12",
            "  kiruna explain -d mission.yaml pass.bin --offset 404",
            "  kiruna explain -d mission.yaml --hex 0065c00000010007"
        })
public final class ExplainCommand extends Subcommand {
    @Mixin
    private DatabaseOptions databases = new DatabaseOptions();

    @Mixin
    private InputOptions input = new InputOptions();

    @Mixin
    private TimescaleOption timescale = new TimescaleOption();

    @Option(
            names = "--index",
            paramLabel = "N",
            description = "The packet's place in FILE, from 0, which is the default.")
    private @Nullable Long index;

    @Option(
            names = "--offset",
            paramLabel = "N",
            description = "The packet that holds this byte of FILE, as other commands name it.")
    private @Nullable Long offset;

    @Option(names = "--hex", arity = "1..*", paramLabel = "HEX", description = "One packet in hex, in place of FILE.")
    private List<String> hex = new ArrayList<>();

    @Option(
            names = "--packet",
            paramLabel = "NAME",
            description = "Read it as this packet or structure, whatever its identifying fields hold.")
    private @Nullable String packet;

    @Override
    protected int run(Console console) throws IOException {
        checkOptions();
        Database database = databases.load(console);
        PacketType forced = packet == null ? null : database.packetType(packet);
        LatestValues before = AcrossPackets.newMemory(database);
        Specimen specimen = hex.isEmpty()
                ? find(database, forced, before, console)
                : new Specimen("", Submissions.hex(String.join(" ", hex)), "");
        Explanation explanation = AcrossPackets.explain(database, forced, specimen.bytes(), before);
        return new SpecimenReport(specimen, explanation, console).print(database, timescale.scale()) ? CLEAN : FAULTS;
    }

    private void checkOptions() {
        if (input.names().isEmpty() == hex.isEmpty()) {
            throw new IllegalArgumentException(
                    "name a FILE, or give one packet with --hex" + (hex.isEmpty() ? "" : ", not both"));
        }
        if ((index != null && offset != null) || (!hex.isEmpty() && (index != null || offset != null))) {
            throw new IllegalArgumentException("choose the packet with only one of --index, --offset and --hex");
        }
        if ((index != null && index < 0) || (offset != null && offset < 0)) {
            throw new IllegalArgumentException(
                    (index != null ? "--index is " + index : "--offset is " + offset) + "; expected 0 or more");
        }
    }

    private Specimen find(Database database, @Nullable PacketType forced, LatestValues before, Console console)
            throws IOException {
        List<PacketInput> inputs = input.inputs(console);
        if (inputs.size() > 1) {
            throw new IllegalArgumentException("explain reads one FILE, not " + inputs.size());
        }
        boolean records = forced != null && forced.kind() == PacketType.Kind.STRUCTURE;
        StreamOptions options =
                input.configure(forced != null && records ? StreamOptions.of(forced) : StreamOptions.of(database));
        Specimen specimen = new SpecimenFinder(index == null ? 0 : index, offset == null ? -1 : offset, console)
                .find(inputs.get(0), options, before);
        if (input.frames() == null && !specimen.damage().isEmpty()) {
            FrameOptions.guess(inputs.get(0))
                    .ifPresent(guess -> console.warn(FrameOptions.suggestion(inputs.get(0), guess)));
        }
        return specimen;
    }
}
