package dev.kiruna.core;

import java.util.List;

/** A database that cannot be loaded. Its message lists every error, one a line, each with file and line. */
public final class DatabaseException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String[] errors;

    /** An exception for these errors. */
    public DatabaseException(List<String> errors) {
        super(String.join("\n", errors));
        this.errors = errors.toArray(String[]::new);
    }

    /** The errors, in the order in which they were found. */
    public List<String> errors() {
        return List.of(errors);
    }
}
