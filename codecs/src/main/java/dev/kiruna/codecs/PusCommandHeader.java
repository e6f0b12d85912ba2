package dev.kiruna.codecs;

/**
 * The data field header of a PUS telecommand. {@link PusFormat} reads and writes it.
 *
 * @param acknowledgements four bits that ask for reports: 1 acceptance, 2 start, 4 progress, 8 completion
 * @param service the service type
 * @param subservice the message subtype
 * @param sourceId the sender; 0 where the format has no such field
 */
public record PusCommandHeader(int acknowledgements, int service, int subservice, long sourceId) {}
