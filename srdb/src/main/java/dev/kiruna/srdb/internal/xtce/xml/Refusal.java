package dev.kiruna.srdb.internal.xtce.xml;

import dev.kiruna.core.internal.model.Origin;

/** Why a part of a document cannot be used. It leaves the packets that need that part undefined. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final String file;
    private final int line;
    private final boolean malformed;

    Refusal(Origin origin, String reason, boolean malformed) {
        super(reason, null, false, false);
        this.file = origin.file();
        this.line = origin.line();

        this.malformed = malformed;
    }

    public Origin origin() {
        return new Origin(file, line);
    }

    public String reason() {
        return String.valueOf(getMessage());
    }

    public boolean isMalformed() {
        return malformed;
    }
}
