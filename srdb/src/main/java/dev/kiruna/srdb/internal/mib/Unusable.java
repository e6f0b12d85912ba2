package dev.kiruna.srdb.internal.mib;

import dev.kiruna.core.internal.model.Origin;

/** A row that Kiruna cannot follow. Whoever catches it leaves out the least that depends on the row, and says so. */
final class Unusable extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final String file;
    private final int line;
    private final boolean isMissing;

    Unusable(Origin origin, String reason) {
        this(origin, reason, false);
    }

    Unusable(Origin origin, String reason, boolean isMissing) {
        super(reason, null, false, false);
        file = origin.file();
        line = origin.line();
        this.isMissing = isMissing;
    }

    /** Whether a name leads to no row, rather than to a bad one. */
    boolean isMissing() {
        return isMissing;
    }

    Origin origin() {
        return new Origin(file, line);
    }

    String reason() {
        return String.valueOf(getMessage());
    }
}
