package dev.kiruna.cli.internal.validate;

import dev.kiruna.cli.internal.Console;
import dev.kiruna.cli.internal.SafeText;
import dev.kiruna.codecs.internal.input.HexLines;
import dev.kiruna.codecs.stream.PacketInput;
import dev.kiruna.core.Database;
import dev.kiruna.core.command.Validator;
import dev.kiruna.core.internal.plan.Values;
import dev.kiruna.core.internal.validate.CommandSplitter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;

/** Reads the commands to check. Nothing is passed over: whatever is no command is submitted as one. */
public final class Submissions {
    private Submissions() {}

    /** A command for each argument. */
    public static List<Submission> ofHex(List<String> arguments) {
        List<Submission> all = new ArrayList<>();
        long offset = 0;
        for (String argument : arguments) {
            byte[] bytes = hex(argument);
            all.add(new Submission("", 0, offset, bytes, ""));
            offset += bytes.length;
        }
        return all;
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
                throw new IllegalArgumentException("--hex " + Values.show(argument) + ": " + line.problem());
            }
            bytes.writeBytes(line.bytes());
        }
        if (bytes.size() == 0) {
            throw new IllegalArgumentException("--hex " + Values.show(argument) + " holds no bytes");
        }
        return bytes.toByteArray();
    }

    /**
     * The commands of these inputs, in order.
     *
     * @throws IllegalArgumentException if one holds none
     */
    public static List<Submission> ofFiles(List<PacketInput> inputs, Database database, Console console)
            throws IOException {
        List<Submission> all = new ArrayList<>();
        for (PacketInput input : inputs) {
            String file = inputs.size() > 1 ? input.name() : "";
            HexLines.Contents contents;
            try (InputStream raw =
                    input.file().isPresent() ? Files.newInputStream(input.file().get()) : console.in()) {
                contents = HexLines.read(input.name(), raw);
            }
            int before = all.size();
            long offset = 0;
            for (HexLines.Line line : contents.lines()) {
                all.add(new Submission(file, line.number(), offset, line.bytes(), line.problem()));
                offset += line.bytes().length;
            }
            for (byte[] bytes : CommandSplitter.split(database, contents.bytes())) {
                all.add(new Submission(file, 0, offset, bytes, ""));
                offset += bytes.length;
            }
            if (all.size() == before) {
                throw new IllegalArgumentException(input.name() + " holds no command");
            }
            if (contents.isOtherText()) {
                console.warn(SafeText.line(input.name()) + " is text but no hex, so its characters are checked as"
                        + " bytes; 'kiruna encode --from' builds commands from names and values");
            }
        }
        return all;
    }

    /** Whether the bytes, run together and cut anew, are other commands that are all valid. */
    public static boolean areValidIfJoined(List<Submission> all, Database database) {
        ByteArrayOutputStream joined = new ByteArrayOutputStream();
        all.forEach(one -> joined.writeBytes(one.bytes()));
        List<byte[]> commands = CommandSplitter.split(database, joined.toByteArray());
        Validator validator = Validator.stateless(database);
        return commands.size() != all.size()
                && all.stream().allMatch(one -> one.problem().isEmpty())
                && commands.stream().allMatch(bytes -> validator.validate(bytes).isValid());
    }
}
