package dev.kiruna.cli.internal.validate;

import dev.kiruna.cli.internal.encode.ProcedureStep;
import dev.kiruna.core.PacketType;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One command as it was given.
 *
 * @param file its file's name where there are several, or the empty string
 * @param line its line of hex text or of a procedure, from 1; else 0
 * @param offset its first byte among those of its input, or of what its procedure builds
 * @param problem why it has no bytes, or the empty string
 */
public record Submission(String file, long line, long offset, byte[] bytes, String problem, Context context) {
    /**
     * What a procedure says of a command beside its bytes.
     *
     * @param steps those since the previous command
     * @param elapsed the sum of all waits before it
     * @param named the type that its line names, if there is one
     * @param warnings those of its builder
     */
    public record Context(
            List<ProcedureStep> steps,
            Duration elapsed,
            @Nullable PacketType named,
            List<String> warnings) {}
}
