package dev.kiruna.codecs.stream;

/**
 * A break in one APID's sequence count that is no {@link Gap}. It adds nothing to the missing packets.
 *
 * @param source the input's name, or the empty string
 * @param offset of the first packet after the break
 * @param apid whose count breaks
 * @param kind any but {@link Kind#GAP}
 * @param after the last count before the break
 * @param next the first count after it
 */
public record CountBreak(String source, long offset, int apid, Kind kind, int after, int next) {
    /** What a count of packets or frames did in place of going up by one. */
    public enum Kind {
        /** It skipped some. */
        GAP,
        /** It went back, as where passes overlap or a packet is late. */
        STEP_BACK,
        /** It began again, with new data. */
        RESTART,
        /** It stood still while the data changed. A row of such packets is one break. */
        STUCK,
        /** It jumped so far that a long gap cannot be told from a long step back. */
        UNCLEAR
    }
}
