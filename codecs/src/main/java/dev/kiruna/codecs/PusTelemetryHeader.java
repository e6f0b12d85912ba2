package dev.kiruna.codecs;

import dev.kiruna.core.time.Timestamp;
import java.util.Optional;

/**
 * The data field header of PUS telemetry. {@link PusFormat} reads and writes it. A field that the format lacks is 0.
 *
 * @param timeStatus the time reference status of PUS-C; in PUS-A, the four spare bits in its place
 * @param service the service type
 * @param subservice the message subtype
 * @param counter the message type counter of PUS-C, or the packet subcounter of PUS-A
 * @param destinationId the receiver
 * @param time empty where the format has no time, or its bytes are no time
 */
public record PusTelemetryHeader(
        int timeStatus, int service, int subservice, long counter, long destinationId, Optional<Timestamp> time) {}
