package dev.kiruna.cli.internal.encode;

import dev.kiruna.batch.internal.io.OutputFiles;
import dev.kiruna.cli.internal.console.Columns;
import dev.kiruna.cli.internal.console.Console;
import dev.kiruna.cli.internal.console.GuardedOutputs;
import dev.kiruna.cli.internal.console.SafeText;
import dev.kiruna.cli.internal.console.Spool;
import dev.kiruna.cli.internal.console.Subcommand;
import dev.kiruna.cli.internal.input.DatabaseOptions;
import dev.kiruna.core.Database;
import dev.kiruna.core.PacketType;
import dev.kiruna.core.internal.spi.TypeNames;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "encode",
        customSynopsis = {
            "kiruna encode -d DB PACKET [NAME=VALUE]... [-o FILE] [--force]",
            "       kiruna encode -d DB --from FILE [-o FILE] [--force]"
        },
        description = "Build packets, with their constants, counts, lengths and checksums filled in. If one is invalid,"
                + " nothing is written. Checks that need the unit's state are left to 'kiruna validate'.",
        footer = {
            "  kiruna encode -d mission.yaml SET_HEATER heater=ON setpoint=21.5 seq=7",
            "  kiruna encode -d mission.yaml LOAD_TABLE gain:raw=0x1F 'rows=[{\"id\":1,\"value\":2.5}]'",
            "  kiruna encode -d mission.yaml --from commands.jsonl -o commands.bin"
        })
public final class EncodeCommand extends Subcommand {
    private static final int MOST_SHOWN = 20;

    @Mixin
    private DatabaseOptions databases = new DatabaseOptions();

    @Parameters(index = "0", arity = "0..1", paramLabel = "PACKET", description = "A command, packet or structure.")
    private @Nullable String packet;

    @Parameters(
            index = "1..*",
            paramLabel = "NAME=VALUE",
            description =
                    "An engineering value or a label; JSON for an array, a group or a command; @FILE for bytes; NAME:raw=N for a raw value."
                            + " Header fields such as apid, seq, ack and source_id are set in the same way.")
    private List<String> assignments = new ArrayList<>();

    @Option(
            names = "--from",
            paramLabel = "FILE",
            description =
                    "JSON lines: what 'kiruna decode --raw' wrote, or a list of {\"packet\":NAME,\"values\":{...}}."
                            + " The waits and assumptions of a procedure are passed over. - is the standard input.")
    private @Nullable Path from;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description =
                    "Write bytes to this file (- is the standard output), in place of a line of hex for each packet.")
    private @Nullable Path output;

    @Option(names = "--force", description = "Write invalid commands too, for testing a unit.")
    private boolean force;

    private final Set<String> shown = new HashSet<>();
    private long made;
    private long refused;
    private long warned;

    @Override
    protected int run(Console console) throws IOException {
        if ((packet == null) == (from == null)) {
            throw new IllegalArgumentException(
                    packet == null
                            ? "name a PACKET or give --from FILE; 'kiruna db show DB' lists the packets"
                            : "--from takes no PACKET or NAME=VALUE, but found '" + packet + "'");
        }
        Database database = databases.loadForCommands(console);
        RequestEncoder assembler = new RequestEncoder(database, force);
        FileArguments arguments = new FileArguments(database);
        List<String> inputs = from == null ? List.of() : List.of(from.toString());
        // Nothing may leave before the last packet has passed, and a pipe cannot take back what it was given.
        try (OutputFiles files = GuardedOutputs.sparing(databases.sources(database), inputs);
                Spool spool = new Spool()) {
            OutputStream out = output == null ? console.out() : GuardedOutputs.openBinary(output, files, console);
            if (from == null) {
                PacketType type = database.packetType(Objects.requireNonNull(packet));
                warnOfNamesakes(packet, database, console);
                warnOf(type, console);
                arguments.expand(
                        Requests.ofArguments(type, assignments), "", one -> add("", one, assembler, spool, console));
            } else {
                addAll(from, database, arguments, assembler, spool, console);
            }
            if (refused > 0) {
                console.note(
                        from == null
                                ? "Nothing was written."
                                : refused + " of " + Columns.count(made + refused, "packet")
                                        + " refused; nothing was written.");
                return FAULTS;
            }
            for (String input : arguments.read()) {
                if (output != null && Files.exists(output) && Files.isSameFile(output, Path.of(input))) {
                    throw new IllegalArgumentException(output + " is an input too; write to another file");
                }
            }
            spool.copyTo(out);
            files.commit();
        }
        if (from != null || made > 1) {
            console.flush();
            console.note(Columns.count(made, "packet") + " encoded");
        }
        return CLEAN;
    }

    private void addAll(
            Path file,
            Database database,
            FileArguments arguments,
            RequestEncoder assembler,
            Spool spool,
            Console console)
            throws IOException {
        try (JsonRecords records = JsonRecords.open(file, console.in())) {
            for (Map<String, @Nullable Object> record = records.next(); record != null; record = records.next()) {
                if (assembler.step(record, records.place()) != null) {
                    continue;
                }
                Request request;
                try {
                    request = Requests.ofRecord(database, record);
                } catch (IllegalArgumentException e) {
                    throw new IllegalArgumentException(records.place() + e.getMessage(), e);
                }
                if (!record.containsKey("offset") && !record.containsKey("database")) {
                    warnOfNamesakes(record.get("packet"), database, console);
                }
                warnOf(request.type(), console);
                try {
                    arguments.expand(
                            request, file.toString(), one -> add(records.place(), one, assembler, spool, console));
                } catch (IllegalArgumentException e) {
                    throw new IllegalArgumentException(records.place() + e.getMessage(), e);
                }
            }
            if (made + refused == 0) {
                throw new IllegalArgumentException(
                        records.name() + " holds no packet; expected a line of JSON for each");
            }
        }
    }

    /** Shows each warning of the load about a definition once, however many there are. */
    private void warnOf(PacketType type, Console console) {
        for (String warning : type.warnings()) {
            if (shown.add(warning)) {
                console.warn(SafeText.line(warning));
            }
        }
    }

    private void warnOfNamesakes(@Nullable Object name, Database database, Console console) {
        List<String> meanings = new TypeNames(database).meanings(String.valueOf(name));
        if (!meanings.isEmpty() && shown.add(meanings.get(0))) {
            console.warn(SafeText.line(name + " is read as " + meanings.get(0) + ", and could also be "
                    + String.join(" or ", meanings.subList(1, meanings.size())) + "; write the whole name"));
        }
    }

    private void add(String place, Request request, RequestEncoder assembler, Spool spool, Console console) {
        List<String> warnings = new ArrayList<>();
        byte[] bytes;
        try {
            bytes = assembler.assemble(request, warnings);
        } catch (IllegalArgumentException e) {
            if (refused++ < MOST_SHOWN) {
                console.error(place + e.getMessage());
            }
            return;
        }
        for (String warning : warnings) {
            if (warned++ <= MOST_SHOWN) {
                console.warn(warned > MOST_SHOWN ? "further warnings are not shown" : place + warning);
            }
        }
        try {
            spool.write(
                    output != null ? bytes : (HexFormat.of().formatHex(bytes) + "\n").getBytes(StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        made++;
    }
}
