package dev.kiruna.codecs.internal.framing;

/**
 * What all who cut one stream work with.
 *
 * @param prefix the bytes before each packet
 */
public record FramingParts(
        InputWindow window, LengthReader headers, CandidateChecker checker, FramingAccount ledger, int prefix) {}
