package dev.kiruna.codecs.internal.input;

import org.jspecify.annotations.Nullable;

/** Calls a listener, and holds what it throws until the account is in order again. */
public final class ListenerCalls {
    private @Nullable Throwable failure;

    public void call(Runnable listener) {
        try {
            listener.run();
        } catch (RuntimeException | Error e) {
            failure = failure == null ? e : failure;
        }
    }

    public boolean isPending() {
        return failure != null;
    }

    /** Throws the first failure since the last call, if there was one. */
    public void rethrow() {
        Throwable held = failure;
        failure = null;
        if (held instanceof RuntimeException exception) {
            throw exception;
        }
        if (held instanceof Error error) {
            throw error;
        }
    }
}
