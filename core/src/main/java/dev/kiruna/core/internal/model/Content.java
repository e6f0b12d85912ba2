package dev.kiruna.core.internal.model;

/** What a block of bytes holds. */
public sealed interface Content {
    /**
     * A whole command.
     *
     * @param release the parameter that says when it runs, {@link #NOW} or {@link #UNKNOWN}; empty for the time beside it
     * @param decoded whether output shows its values, and not only its bytes
     * @param headBytes its first bytes, which stand before the field
     */
    record Command(String release, boolean decoded, int headBytes) implements Content {
        public static final String NOW = "now";
        public static final String UNKNOWN = "unknown";

        /** How many commands may stand around one. */
        public static final int MAX_DEPTH = 4;

        public static final String TOO_DEEP = "a command may lie within at most " + MAX_DEPTH + " others";
    }

    /**
     * A piece of a memory image.
     *
     * @param address the field beside it that holds its first address
     * @param step the field beside it that counts the addresses that it covers; empty where each byte has one
     */
    record Load(String address, String step) implements Content {}
}
