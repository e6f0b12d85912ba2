package dev.kiruna.core.internal.model;

/** Where a definition stands; {@code line} is 0 where there is none. */
public record Origin(String file, int line) {
    public static final Origin NONE = new Origin("", 0);

    /** The message, preceded by this place. */
    public String say(String message) {
        return file.isEmpty() ? message : this + ": " + message;
    }

    @Override
    public String toString() {
        return line > 0 ? file + ":" + line : file;
    }
}
