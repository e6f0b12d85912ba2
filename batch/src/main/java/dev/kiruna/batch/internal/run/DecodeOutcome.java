package dev.kiruna.batch.internal.run;

import dev.kiruna.codecs.stream.StreamSummary;
import java.util.List;

/**
 * What a run did.
 *
 * @param written the decoded packets that were selected
 * @param unknown for the first few packets that were not identified, where they are and why
 */
public record DecodeOutcome(StreamSummary summary, long written, List<String> unknown) {}
