package dev.kiruna.batch.internal.text;

/** A second packet type came for a stream that holds one table. */
public final class SecondTypeException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    SecondTypeException(String message) {
        super(message);
    }
}
