package dev.kiruna.codecs.internal.input;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** A compressed input ends early, or goes on with something else. What came before is sound. */
public final class CutShortException extends IOException {
    CutShortException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
