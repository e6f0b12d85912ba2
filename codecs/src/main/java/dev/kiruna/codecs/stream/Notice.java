package dev.kiruna.codecs.stream;

/**
 * Something that a user should know about a run, in a form that a program can act on, or put in its own words.
 *
 * @param kind what it is about
 * @param number the figure that its kind describes, or 0
 * @param finding what was found
 * @param hint what to try, or the empty string
 */
public record Notice(Kind kind, long number, String finding, String hint) {
    /** What a notice is about. Later releases may add kinds. */
    public enum Kind {
        /** A prefix of {@link Notice#number} bytes was detected, and is skipped. */
        PREFIX_DETECTED,
        /** The headers have the version {@link Notice#number}, and are read all the same. */
        OTHER_VERSION,
        /** Segments are read one by one; see {@link StreamOptions#reassemble}. */
        SEGMENTS,
        /** The input has no bytes. */
        EMPTY_INPUT,
        /** Packets were found, but none was decoded. */
        NOTHING_DECODED,
        /** Most packets have the same damage before them, besides their prefix. */
        WRONG_PREFIX,
        /** {@link Notice#number} bytes stand before most packets; see {@link StreamOptions#prefix}. */
        STRAY_BYTES,
        /** All of the input is damage. */
        NO_SOUND_PACKET,
        /** Anything else. */
        OTHER
    }

    /** A notice of no particular kind. */
    public static Notice of(String finding) {
        return new Notice(Kind.OTHER, 0, finding, "");
    }

    /** The finding and the hint as one sentence. */
    @Override
    public String toString() {
        return hint.isEmpty() ? finding : finding + "; " + hint;
    }
}
