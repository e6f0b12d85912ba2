package dev.kiruna.cli.internal.validate;

import dev.kiruna.cli.internal.console.Console;
import dev.kiruna.cli.internal.console.SafeText;
import dev.kiruna.cli.internal.console.Spool;
import dev.kiruna.cli.internal.encode.JsonRecords;
import dev.kiruna.cli.internal.encode.ProcedureStep;
import dev.kiruna.codecs.internal.input.HexLines;
import dev.kiruna.codecs.stream.PacketInput;
import dev.kiruna.core.Database;
import dev.kiruna.core.command.Validator;
import dev.kiruna.core.internal.spi.CommandChecks;
import dev.kiruna.core.internal.spi.Phrases;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Reads the commands to check. Nothing is passed over: whatever is no command is submitted as one. */
public final class Submissions {
    /** Commands without line ends are told apart by looking ahead, so their input is held whole. */
    private static final int MOST_BINARY_BYTES = 64 << 20;

    /** More bytes than this are not tried by {@link #areValidIfJoined}. */
    private static final int MOST_JOINED_BYTES = 4 << 20;

    private final Database database;
    private final Consumer<Submission> taker;
    private final ByteArrayOutputStream joined = new ByteArrayOutputStream();
    private final ProcedureReader procedures;
    private boolean joinable = true;
    private long count;
    private long offset;

    /** Each command goes to the taker as soon as it is read. */
    public Submissions(Database database, Consumer<Submission> taker) {
        this.database = database;
        this.taker = taker;
        procedures = new ProcedureReader(database);
    }

    /** A command for each argument. */
    public void addHex(List<String> arguments) {
        arguments.forEach(argument -> submit("", 0, hex(argument), ""));
    }

    /**
     * The bytes of one argument of {@code --hex}.
     *
     * @throws IllegalArgumentException if it is no hex, or empty
     */
    public static byte[] hex(String argument) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        for (HexLines.Line line : HexLines.of(argument)) {
            if (!line.problem().isEmpty()) {
                throw new IllegalArgumentException("--hex " + Phrases.show(argument) + ": " + line.problem());
            }
            bytes.writeBytes(line.bytes());
        }
        if (bytes.size() == 0) {
            throw new IllegalArgumentException("--hex " + Phrases.show(argument) + " holds no bytes");
        }
        return bytes.toByteArray();
    }

    /**
     * The commands of these inputs, in order.
     *
     * @throws IllegalArgumentException if one holds none
     */
    public void addFiles(List<PacketInput> inputs, Console console) throws IOException {
        for (PacketInput input : inputs) {
            String file = inputs.size() > 1 ? input.name() : "";
            long before = count;
            offset = 0;
            try (InputStream raw =
                    input.file().isPresent() ? Files.newInputStream(input.file().get()) : console.in()) {
                HexLines contents = HexLines.open(input.name(), raw);
                if (contents.isJson()) {
                    joinable = false;
                    procedures.read(
                            new JsonRecords(input.name(), contents.bytes()),
                            (line, bytes, problem, context) -> submit(file, line, bytes, problem, context));
                } else {
                    addEncoded(input.name(), file, contents, console);
                }
            }
            if (count == before) {
                throw new IllegalArgumentException(input.name() + " holds no command");
            }
        }
    }

    private void addEncoded(String name, String file, HexLines contents, Console console) throws IOException {
        for (HexLines.Line line = contents.next(); line != null; line = contents.next()) {
            submit(
                    file,
                    line.number(),
                    line.bytes(),
                    line.problem().isEmpty() ? "" : "the line is no hex: " + line.problem());
        }
        byte[] binary = readAll(name, contents.bytes());
        joinable &= binary.length == 0;
        CommandChecks.split(database, binary, bytes -> submit(file, 0, bytes, ""));
        if (contents.isOtherText()) {
            console.warn(SafeText.line(name)
                    + " is text but no hex and no procedure, so its characters are checked as bytes");
        }
    }

    /** By way of a spool, since an array that grows needs twice the memory. */
    private static byte[] readAll(String name, InputStream input) throws IOException {
        try (Spool spool = new Spool()) {
            byte[] chunk = new byte[1 << 16];
            int length = 0;
            for (int read; (read = input.read(chunk)) >= 0; ) {
                length += read;
                if (length > MOST_BINARY_BYTES) {
                    throw new IOException(name + " has more than " + (MOST_BINARY_BYTES >> 20)
                            + " MiB; expected a list of commands, which as lines of hex may be of any length");
                }
                spool.write(chunk, 0, read);
            }
            byte[] bytes = new byte[length];
            new DataInputStream(spool.read()).readFully(bytes);
            return bytes;
        }
    }

    private void submit(String file, long line, byte[] bytes, String problem) {
        submit(file, line, bytes, problem, procedures.context(null, List.of()));
    }

    private void submit(String file, long line, byte[] bytes, String problem, Submission.Context context) {
        taker.accept(new Submission(file, line, offset, bytes, problem, context));
        count++;
        offset += bytes.length;
        joinable &= problem.isEmpty() && joined.size() + bytes.length <= MOST_JOINED_BYTES;
        if (joinable) {
            joined.writeBytes(bytes);
        }
    }

    /** The steps that no command has followed. */
    public List<ProcedureStep> lastSteps() {
        return procedures.context(null, List.of()).steps();
    }

    /** The files that arguments have been read from. */
    public List<String> argumentFiles() {
        return procedures.files.read();
    }

    /** Whether all came as hex whose bytes, run together and cut anew, are other commands that are all valid. */
    public boolean areValidIfJoined() {
        if (!joinable) {
            return false;
        }
        List<byte[]> commands = new ArrayList<>();
        CommandChecks.split(database, joined.toByteArray(), commands::add);
        Validator validator = Validator.stateless(database);
        return commands.size() != count
                && commands.stream().allMatch(bytes -> validator.validate(bytes).isValid());
    }
}
