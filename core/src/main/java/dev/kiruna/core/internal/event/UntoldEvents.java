package dev.kiruna.core.internal.event;

import java.util.ArrayDeque;
import java.util.Queue;
import java.util.function.Consumer;

/** Holds events until their source is in a sound state, so that a listener may call it again. For one thread. */
public final class UntoldEvents<E> {
    private final Queue<E> events = new ArrayDeque<>();
    private final Consumer<? super E> listener;
    private boolean telling;

    public UntoldEvents(Consumer<? super E> listener) {
        this.listener = listener;
    }

    public void add(E event) {
        events.add(event);
    }

    /** Tells them in order, unless this call came from the listener. If that throws, the rest wait for the next call. */
    public void tell() {
        if (telling) {
            return;
        }
        telling = true;
        try {
            while (!events.isEmpty()) {
                listener.accept(events.remove());
            }
        } finally {
            telling = false;
        }
    }
}
