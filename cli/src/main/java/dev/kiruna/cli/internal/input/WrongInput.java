package dev.kiruna.cli.internal.input;

import dev.kiruna.cli.internal.console.Console;
import dev.kiruna.cli.internal.console.SafeText;
import dev.kiruna.codecs.stream.PacketInput;
import dev.kiruna.codecs.stream.StreamSummary;
import dev.kiruna.srdb.Databases;
import dev.kiruna.srdb.internal.Loaders;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** Tells what an input is, where something else was given in place of a file of packets. */
public final class WrongInput {
    /** At least a primary header. */
    private static final Pattern PACKET_IN_HEX = Pattern.compile("(0[xX])?[\\p{XDigit} ]{12,}");

    private WrongInput() {}

    /** Refuses a FILE argument that names no file, but is a bundled database or bytes in hex. */
    public static void refuse(List<Path> files) {
        for (Path file : files) {
            String name = file.toString();
            if (Files.exists(file)) {
                continue;
            }
            if (Databases.bundledNames().contains(name)) {
                throw new IllegalArgumentException(name + ": no such file; for the bundled database, write -d " + name
                        + ", or see it with 'kiruna db show " + name + "'");
            }
            if (PACKET_IN_HEX.matcher(name).matches()) {
                throw new IllegalArgumentException(
                        name + ": no such file; explain and validate take a packet's bytes after --hex");
            }
        }
    }

    /** After a run that read the input as plain packets and went badly, warns if it seems to hold frames. */
    public static void warnOfFrames(PacketInput input, StreamSummary summary, Console console) {
        if (summary.packets().decoded() == 0 || isMuchDamaged(summary)) {
            FrameOptions.guess(input).ifPresent(guess -> console.warn(FrameOptions.suggestion(input, guess)));
        }
    }

    /** After a run that decoded nothing, warns if the input is a database. */
    public static void warnOfDatabase(PacketInput input, StreamSummary summary, Console console) {
        if (summary.packets().decoded() == 0 && isMuchDamaged(summary)) {
            input.file()
                    .flatMap(Loaders::formatOf)
                    .ifPresent(format -> console.warn(SafeText.line(input.name()) + " looks like a database (" + format
                            + "), not packets; name it with -d, or see it with 'kiruna db show'"));
        }
    }

    /** Frames that are read as packets give damage throughout; a few bad places are no sign of them. */
    public static boolean isMuchDamaged(StreamSummary summary) {
        return summary.bytes().damaged() > summary.bytes().total() / 20;
    }
}
