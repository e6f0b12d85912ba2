package dev.kiruna.cli.internal;

import dev.kiruna.cli.internal.console.Console;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Runs the usual commands in one process, so that the launcher can archive the classes that they load. */
public final class Rehearsal {
    /** A word that starts with {@code @} is a path in the scratch folder, and one with {@code ^} among the examples. */
    private static final List<String> COMMANDS = List.of(
            "decode --help",
            "encode -d str TC_PING",
            "encode -d str --from ^photo.jsonl -o @commands.bin",
            "validate -d str @commands.bin",
            "decode -d sentinel2-sad ^simulated-pass.bin",
            "decode -d sentinel2-sad ^simulated-pass.bin --format csv -o @csv",
            "decode -d sentinel2-sad ^simulated-pass.bin --format parquet -o @parquet",
            "inspect ^simulated-pass.bin",
            "simulate -d ^demosat.xml -o @demosat.bin",
            "decode -d ^demosat.xml @demosat.bin --raw",
            "explain -d ^demosat.xml @demosat.bin",
            "db lint ^jpss1.yaml");

    private Rehearsal() {}

    /** Takes the folder of the examples, and an empty one to write in. */
    public static void main(String[] args) {
        // Finding the real streams loads classes too.
        Main.run(Console.system(), "--version");
        run(Path.of(args[0]), Path.of(args[1]), System.err);
    }

    /** Gives the worst exit status. */
    static int run(Path examples, Path scratch, OutputStream err) {
        int worst = 0;
        for (String command : COMMANDS) {
            String[] words = command.split(" ");
            for (int i = 0; i < words.length; i++) {
                if (words[i].startsWith("@") || words[i].startsWith("^")) {
                    Path folder = words[i].startsWith("@") ? scratch : examples;
                    words[i] = folder.resolve(words[i].substring(1)).toString();
                }
            }
            Console console = new Console(
                    InputStream.nullInputStream(), OutputStream.nullOutputStream(), err, false, false, Map.of());
            worst = Math.max(worst, Main.run(console, words));
        }
        return worst;
    }
}
