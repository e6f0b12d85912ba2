package dev.kiruna.srdb.internal.xtce;

import dev.kiruna.core.internal.model.Origin;

/** Why a part of a document cannot be used. It leaves the packets that need that part undefined. */
final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final String file;
    private final int line;
    private final String reason;
    private final boolean malformed;

    private Refusal(Origin origin, String reason, boolean malformed) {
        super(reason, null, false, false);
        this.file = origin.file();
        this.line = origin.line();
        this.reason = reason;
        this.malformed = malformed;
    }

    /** A mistake in the document. */
    static Refusal malformed(Xml at, String reason) {
        return new Refusal(at.origin(), reason, true);
    }

    /** Something that Kiruna cannot represent. */
    static Refusal unsupported(Xml at, String what) {
        return because(at, what + " is not supported");
    }

    /** The same, with the whole reason given. */
    static Refusal because(Xml at, String reason) {
        return new Refusal(at.origin(), reason, false);
    }

    Origin origin() {
        return new Origin(file, line);
    }

    String reason() {
        return reason;
    }

    boolean isMalformed() {
        return malformed;
    }
}
