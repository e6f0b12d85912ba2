package dev.kiruna.srdb.internal.xtce.xml;

import dev.kiruna.core.internal.model.Origin;

/** Why a part of a document cannot be used. It leaves the packets that need that part undefined. */
public final class Refusal extends RuntimeException {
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
    public static Refusal malformed(Xml at, String reason) {
        return new Refusal(at.origin(), reason, true);
    }

    /** Something that Kiruna cannot represent. */
    public static Refusal unsupported(Xml at, String what) {
        return because(at, what + " is not supported");
    }

    /** The same, with the whole reason given. */
    public static Refusal because(Xml at, String reason) {
        return new Refusal(at.origin(), reason, false);
    }

    public Origin origin() {
        return new Origin(file, line);
    }

    public String reason() {
        return reason;
    }

    public boolean isMalformed() {
        return malformed;
    }
}
