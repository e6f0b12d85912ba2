package dev.kiruna.srdb.internal;

import dev.kiruna.core.DatabaseException;
import dev.kiruna.core.internal.model.Origin;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Collects the errors and warnings of one load, each once, with its place and safe to print. */
public final class Problems {
    private static final int MAX_ERRORS = 1_000;
    private static final int MAX_WARNINGS = 10_000;
    private static final int MAX_MESSAGE_CHARS = 1_000;

    private final Set<String> errors = new LinkedHashSet<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private long furtherWarnings;

    /**
     * Records an error.
     *
     * @throws DatabaseException once there are so many that reading on is of no use
     */
    public void error(Origin origin, String message) {
        errors.add(say(origin, message));
        if (errors.size() >= MAX_ERRORS) {
            throw fatal(Origin.NONE, "stopped after " + MAX_ERRORS + " errors");
        }
    }

    public void warn(Origin origin, String message) {
        if (warnings.size() < MAX_WARNINGS) {
            warnings.add(say(origin, message));
        } else {
            furtherWarnings++;
        }
    }

    /** The exception to throw for an error after which nothing more can be read. It holds the earlier ones too. */
    public DatabaseException fatal(Origin origin, String message) {
        errors.add(say(origin, message));
        return new DatabaseException(List.copyOf(errors));
    }

    public boolean hasErrors() {
        return !errors.isEmpty();
    }

    public int errorCount() {
        return errors.size();
    }

    public void throwIfErrors() {
        if (hasErrors()) {
            throw new DatabaseException(List.copyOf(errors));
        }
    }

    public List<String> warnings() {
        List<String> all = new ArrayList<>(warnings);
        if (furtherWarnings > 0) {
            all.add("and " + furtherWarnings + " more warnings");
        }
        return all;
    }

    private static String say(Origin origin, String message) {
        int half = MAX_MESSAGE_CHARS / 2;
        String brief = message.length() <= MAX_MESSAGE_CHARS
                ? message
                : message.substring(0, half) + " ... " + message.substring(message.length() - half);
        return Printable.of(origin.say(brief));
    }
}
