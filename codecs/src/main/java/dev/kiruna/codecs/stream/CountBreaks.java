package dev.kiruna.codecs.stream;

import java.util.List;

/** The breaks in the sequence counts of a run. Immutable. Only Kiruna implements it; it may gain methods. */
public sealed interface CountBreaks permits Continuity {
    /** How many there were of a kind. */
    long count(CountBreak.Kind kind);

    /** The first {@value StreamSummary#MAX_ENTRIES} that are no gaps, in input order. */
    List<CountBreak> entries();
}
