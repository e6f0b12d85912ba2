package dev.kiruna.cli.internal.console;

import dev.kiruna.batch.internal.io.NamedOutput;
import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/**
 * The standard streams of one run. Text is UTF-8 with line feeds whatever the locale, and passes through {@link
 * SafeText}. A failure to write the standard output is an {@link UncheckedIOException} that says so.
 */
public final class Console {
    private static final int BUFFER_BYTES = 1 << 16;

    private final InputStream in;
    private final OutputStream out;
    private final PrintStream err;
    private final boolean outIsTerminal;
    private final boolean errIsTerminal;
    private final Map<String, String> environment;
    private boolean statusShown;

    public Console(
            InputStream in,
            OutputStream out,
            OutputStream err,
            boolean outIsTerminal,
            boolean errIsTerminal,
            Map<String, String> environment) {
        this.in = in;
        this.out = new BufferedOutputStream(new NamedOutput(out, "the standard output"), BUFFER_BYTES);
        this.err = new PrintStream(err, true, StandardCharsets.UTF_8);
        this.outIsTerminal = outIsTerminal;
        this.errIsTerminal = errIsTerminal;
        this.environment = environment;
    }

    /** The process's own streams. */
    public static Console system() {
        return new Console(
                System.in,
                new FileOutputStream(FileDescriptor.out),
                new FileOutputStream(FileDescriptor.err),
                isTerminal(1),
                isTerminal(2),
                System.getenv());
    }

    /** Java cannot ask this of one stream. Linux shows it; elsewhere a console stands for all three streams. */
    @SuppressWarnings("SystemConsoleNull")
    private static boolean isTerminal(int descriptor) {
        try {
            String device = Files.readSymbolicLink(Path.of("/proc/self/fd/" + descriptor))
                    .toString();
            return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
        } catch (IOException | UnsupportedOperationException e) {
            int java = Runtime.version().feature();
            // Java 22 to 24 offer a console even where the streams are redirected.
            return (java < 22 || java > 24) && System.console() != null;
        }
    }

    /** This console with its tables on the standard error, for a command whose result is something else. */
    public Console toStandardError() {
        return new Console(in, err, err, errIsTerminal, errIsTerminal, environment);
    }

    /** The standard input. */
    public InputStream in() {
        return in;
    }

    /** The standard output for bytes and JSON, which are written as they are. It is buffered; do not close it. */
    public OutputStream out() {
        return out;
    }

    public boolean outIsTerminal() {
        return outIsTerminal;
    }

    /** Whether the standard output is a terminal on which lines can be erased. */
    public boolean movesCursor() {
        return outIsTerminal && !isDumb();
    }

    /** Whether {@link #status} shows anything. */
    public boolean showsStatus() {
        return errIsTerminal && !isDumb();
    }

    /** Whether the standard output is a terminal that wants colour (see no-color.org). */
    public boolean hasColour() {
        return outIsTerminal && colourAllowed();
    }

    private boolean colourAllowed() {
        return environment.getOrDefault("NO_COLOR", "").isEmpty() && !isDumb();
    }

    private boolean isDumb() {
        return "dumb".equals(environment.get("TERM"));
    }

    /** Writes to the standard output. */
    public Console print(String text) {
        return print(Style.PLAIN, text);
    }

    /** Writes to the standard output, in a style where there is colour. */
    public Console print(Style style, String text) {
        String safe = SafeText.lines(text);
        printTrusted(hasColour() ? style.apply(safe) : safe);
        return this;
    }

    /** Writes a line to the standard output. */
    public Console println(String text) {
        return print(text).print("\n");
    }

    /** Prints a line of its own, in which even a line feed is escaped. */
    public void printLine(Style style, String text) {
        print(style, SafeText.line(text)).print("\n");
    }

    /** For Kiruna's own text, which may hold tabs and colours. */
    public void printTrusted(String text) {
        try {
            out.write(text.getBytes(StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Sends what was printed on its way, so that a note comes after it. */
    public void flush() {
        try {
            out.flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Writes a line of progress or summary to the standard error. */
    public void note(String text) {
        toErr(Style.PLAIN, "", text);
    }

    /** Writes {@code warning: TEXT} to the standard error. */
    public void warn(String text) {
        toErr(Style.YELLOW, "warning: ", text);
    }

    /** Writes {@code kiruna: TEXT} to the standard error. */
    public void error(String text) {
        toErr(Style.RED, "kiruna: ", text);
    }

    /** Shows a line on a terminal's standard error until the next status or note; the empty string removes it. */
    public synchronized void status(String text) {
        if (showsStatus() && (statusShown || !text.isEmpty())) {
            err.print("\r" + SafeText.line(text) + "\033[K");
            statusShown = !text.isEmpty();
        }
    }

    public synchronized void printStackTrace(Throwable failure) {
        StringWriter trace = new StringWriter();
        failure.printStackTrace(new PrintWriter(trace));
        note(trace.toString().replace("\t", "    ").replace("\r", "").stripTrailing());
    }

    private synchronized void toErr(Style style, String prefix, String text) {
        status("");
        err.print((errIsTerminal && colourAllowed() ? style.apply(prefix) : prefix) + SafeText.lines(text) + "\n");
    }
}
