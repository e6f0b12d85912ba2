package dev.kiruna.srdb.internal.xtce.export;

/** Thrown for something that XTCE 1.2 cannot say; the message names it. */
final class Inexpressible extends RuntimeException {
    private static final long serialVersionUID = 1;

    Inexpressible(String what) {
        super(what, null, false, false);
    }

    String what() {
        return String.valueOf(getMessage());
    }
}
