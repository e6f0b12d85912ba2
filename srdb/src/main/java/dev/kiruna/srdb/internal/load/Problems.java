package dev.kiruna.srdb.internal.load;

import dev.kiruna.core.DatabaseException;
import dev.kiruna.core.PacketType.Kind;
import dev.kiruna.core.internal.compile.HeapWatch;
import dev.kiruna.core.internal.model.Caveats;
import dev.kiruna.core.internal.model.Definition;
import dev.kiruna.core.internal.model.Info;
import dev.kiruna.core.internal.model.Origin;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Collects the errors and warnings of one load, each once, with its place and safe to print, and the files it reads. */
public final class Problems {
    private static final int MAX_ERRORS = 1_000;
    private static final int MAX_WARNINGS = 10_000;
    private static final int MAX_MESSAGE_CHARS = 1_000;
    private static final int MAX_DEPTH = 3;
    private static final Pattern PLACE = Pattern.compile("(.*?):(\\d{1,9}): ");

    private final Set<String> errors = new LinkedHashSet<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private final Set<String> files = new LinkedHashSet<>();
    private final Map<String, Set<String>> tied = new HashMap<>();
    private final List<Caveats.Omission> omissions = new ArrayList<>();
    private final Deque<Collection<String>> collectors = new ArrayDeque<>();
    private final HeapWatch heap = new HeapWatch();
    private int depth;
    private long furtherWarnings;
    private int errorCount;

    /**
     * Records an error.
     *
     * @throws DatabaseException once there are so many that reading on is of no use
     */
    public void error(Origin origin, String message) {
        errors.add(say(origin, message));
        errorCount++;
        if (errors.size() >= MAX_ERRORS) {
            throw fatal(Origin.NONE, "stopped after " + MAX_ERRORS + " errors");
        }
    }

    /** A loader calls this for each small thing that it makes, so that a heap that is too small ends the load soon. */
    public void watchHeap() {
        heap.step();
    }

    /** Records a warning, and returns its text for {@link #tie}. */
    public String warn(Origin origin, String message) {
        String warning = say(origin, message);
        if (warnings.size() < MAX_WARNINGS) {
            warnings.add(warning);
        } else {
            furtherWarnings++;
        }
        for (Collection<String> collector : collectors) {
            collector.add(warning);
        }
        return warning;
    }

    /** Runs a step, and adds each warning that it gives to a collection too, also one that was given before. */
    public <T> T collecting(Collection<String> into, Supplier<T> step) {
        collectors.push(into);
        try {
            return step.get();
        } finally {
            collectors.pop();
        }
    }

    /** Says that these warnings concern the definition with this name, and so all that extend it. */
    public void tie(String definition, Collection<String> given) {
        if (!given.isEmpty()) {
            tied.computeIfAbsent(definition, name -> new LinkedHashSet<>()).addAll(given);
        }
    }

    /**
     * Records why a definition is left out, for whoever asks for it or validates its bytes. It gives no warning, since
     * one warning may serve many definitions.
     *
     * @param remains see {@link Caveats.Omission}
     */
    public void leaveOut(Info info, Kind kind, Origin cause, String reason, @Nullable Definition remains) {
        omissions.add(new Caveats.Omission(info, kind, List.of(say(cause, reason)), remains));
    }

    public Caveats caveats() {
        Map<String, List<String>> lists = new HashMap<>();
        for (Map.Entry<String, Set<String>> entry : tied.entrySet()) {
            lists.put(entry.getKey(), List.copyOf(entry.getValue()));
        }
        return new Caveats(lists, omissions);
    }

    /** The exception to throw for an error after which nothing more can be read. It holds the earlier ones too. */
    public DatabaseException fatal(Origin origin, String message) {
        errors.add(say(origin, message));
        return new DatabaseException(List.copyOf(errors));
    }

    /** For the load of another database that this one names: one that an overlay includes, or an extract's header. */
    public Problems nested(Origin namedAt) {
        if (depth == MAX_DEPTH) {
            throw fatal(namedAt, "databases name each other in a cycle, or more than " + MAX_DEPTH + " deep");
        }
        Problems inner = new Problems();
        inner.depth = depth + 1;
        return inner;
    }

    public boolean hasErrors() {
        return !errors.isEmpty();
    }

    /** How many errors there have been, the repeated ones included. */
    public int errorCount() {
        return errorCount;
    }

    public void throwIfErrors() {
        if (hasErrors()) {
            throw with(List.of());
        }
    }

    /**
     * The exception for these errors and those of a later stage, by file and line. A later error on a line that has one
     * already is taken for its consequence.
     */
    DatabaseException with(List<String> later) {
        Set<String> places =
                errors.stream().map(error -> place(error).toString()).collect(Collectors.toSet());
        List<String> all = new ArrayList<>(errors);
        later.stream()
                .filter(error -> !places.contains(place(error).toString()))
                .map(Printable::of)
                .forEach(all::add);
        all.sort(Comparator.comparing(
                Problems::place, Comparator.comparing(Origin::file).thenComparingInt(Origin::line)));
        return new DatabaseException(all);
    }

    private static Origin place(String error) {
        Matcher place = PLACE.matcher(error);
        return place.lookingAt() ? new Origin(place.group(1), Integer.parseInt(place.group(2))) : Origin.NONE;
    }

    public List<String> warnings() {
        List<String> all = new ArrayList<>(warnings);
        if (furtherWarnings > 0) {
            all.add("and " + furtherWarnings + " more warnings");
        }
        return all;
    }

    /** Records that the load reads this file. */
    public void reads(String file) {
        files.add(file);
    }

    List<String> files() {
        return List.copyOf(files);
    }

    /** Why a file could not be read, in words. */
    public static String reason(IOException e) {
        if (e instanceof NoSuchFileException) {
            return "no such file";
        }
        return e instanceof AccessDeniedException ? "permission denied" : String.valueOf(e.getMessage());
    }

    /** The file that could not be read, which may lie within the folder that was named. */
    static String fileOf(IOException e, String named) {
        return e instanceof FileSystemException failed && failed.getFile() != null ? failed.getFile() : named;
    }

    private static String say(Origin origin, String message) {
        int half = MAX_MESSAGE_CHARS / 2;
        String brief = message.length() <= MAX_MESSAGE_CHARS
                ? message
                : message.substring(0, half) + " ... " + message.substring(message.length() - half);
        return Printable.of(origin.say(brief));
    }
}
