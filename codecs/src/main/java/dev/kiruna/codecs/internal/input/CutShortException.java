package dev.kiruna.codecs.internal.input;

import java.io.IOException;

/** A compressed input ends early. What came before is sound. */
public final class CutShortException extends IOException {
    CutShortException(String message, Throwable cause) {
        super(message, cause);
    }
}
