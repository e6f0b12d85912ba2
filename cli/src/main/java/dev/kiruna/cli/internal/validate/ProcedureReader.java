package dev.kiruna.cli.internal.validate;

import dev.kiruna.cli.internal.encode.FileArguments;
import dev.kiruna.cli.internal.encode.JsonRecords;
import dev.kiruna.cli.internal.encode.ProcedureStep;
import dev.kiruna.cli.internal.encode.Request;
import dev.kiruna.cli.internal.encode.RequestEncoder;
import dev.kiruna.cli.internal.encode.Requests;
import dev.kiruna.core.Database;
import dev.kiruna.core.PacketType;
import dev.kiruna.core.internal.spi.TypeNames;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Builds the commands of procedures, as {@code encode --from} does, and keeps the steps between them. */
final class ProcedureReader {
    /** Takes a command's bytes, or else why there are none. */
    interface Taker {
        void take(long line, byte[] bytes, String problem, Submission.Context context);
    }

    /** One command of a line, which gives several if it loads a memory image. */
    private record Built(byte[] bytes, List<String> warnings) {}

    final FileArguments files;

    private final Database database;
    private final RequestEncoder encoder;
    private final List<ProcedureStep> steps = new ArrayList<>();

    ProcedureReader(Database database) {
        this.database = database;
        files = new FileArguments(database);
        encoder = new RequestEncoder(database, false);
    }

    /** The context of the next command, which takes the steps that have gathered. */
    Submission.Context context(@Nullable PacketType named, List<String> warnings) {
        Submission.Context context = new Submission.Context(List.copyOf(steps), encoder.elapsed(), named, warnings);
        steps.clear();
        return context;
    }

    /**
     * A command that cannot be built is an invalid one.
     *
     * @throws IllegalArgumentException if a line is neither a command nor a sound step
     */
    void read(JsonRecords records, Taker taker) throws IOException {
        for (Map<String, @Nullable Object> line = records.next(); line != null; line = records.next()) {
            ProcedureStep step = encoder.step(line, records.place());
            if (step != null) {
                steps.add(step);
            } else {
                command(line, records.name(), records.line(), taker);
            }
        }
    }

    private void command(Map<String, @Nullable Object> line, String source, long number, Taker taker) {
        List<String> warnings = new ArrayList<>();
        String name = String.valueOf(line.get("packet"));
        List<String> meanings = new TypeNames(database).meanings(name);
        if (!meanings.isEmpty() && !line.containsKey("offset") && !line.containsKey("database")) {
            warnings.add(name + " is read as " + meanings.get(0) + ", and could also be "
                    + String.join(" or ", meanings.subList(1, meanings.size())) + "; write the whole name");
        }
        PacketType type = null;
        List<Built> built = new ArrayList<>();
        try {
            type = database.packetType(name);
            Request request = Requests.ofRecord(database, line);
            type = request.type();
            if (type.kind() != PacketType.Kind.COMMAND) {
                throw new IllegalArgumentException(type.name() + " is no command");
            }
            files.expand(request, source, one -> {
                List<String> own = new ArrayList<>(warnings);
                built.add(new Built(encoder.assembleForVerdict(one, own), own));
            });
        } catch (IllegalArgumentException e) {
            taker.take(
                    number, new byte[0], Objects.toString(e.getMessage()).replace("\n", "; "), context(type, warnings));
            return;
        }
        for (Built one : built) {
            taker.take(number, one.bytes(), "", context(type, one.warnings()));
        }
    }
}
