package dev.kiruna.cli.internal.monitor;

import dev.kiruna.core.PacketView;
import dev.kiruna.core.internal.spi.TypeFacts;

/** Notices a run whose packets can become stale, but give no time to judge that by. */
final class StalenessWitness {
    private boolean dated;
    private boolean ages;

    void add(PacketView packet) {
        if (!dated) {
            dated = packet.time().isPresent();
            ages = ages || TypeFacts.canBecomeStale(packet.type());
        }
    }

    boolean wasNeverJudged() {
        return ages && !dated;
    }
}
