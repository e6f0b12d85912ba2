package dev.kiruna.srdb.internal.mib.table;

import dev.kiruna.core.internal.model.Origin;

/** A row that Kiruna cannot follow. Whoever catches it leaves out the least that depends on the row, and says so. */
public final class UnusableRow extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final String file;
    private final int line;
    private final boolean isMissing;

    public UnusableRow(Origin origin, String reason) {
        this(origin, reason, false);
    }

    UnusableRow(Origin origin, String reason, boolean isMissing) {
        super(reason, null, false, false);
        file = origin.file();
        line = origin.line();
        this.isMissing = isMissing;
    }

    /** Whether a name leads to no row, rather than to a bad one. */
    public boolean isMissing() {
        return isMissing;
    }

    public Origin origin() {
        return new Origin(file, line);
    }

    String reason() {
        return String.valueOf(getMessage());
    }
}
