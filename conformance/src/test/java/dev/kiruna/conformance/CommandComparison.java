package dev.kiruna.conformance;

import dev.kiruna.conformance.CommandFamily.Trial;
import dev.kiruna.conformance.Shape.Flaw;
import dev.kiruna.core.Database;
import dev.kiruna.core.PacketBuilder;
import dev.kiruna.core.PacketType;
import java.util.HexFormat;
import java.util.Map;

/** Builds commands on both sides, and compares the bytes or the refusals. */
final class CommandComparison {
    /** The bytes in hex, or else why there are none. */
    record Outcome(String hex, String refusal) {
        boolean built() {
            return hex != null;
        }

        @Override
        public String toString() {
            return built() ? hex : "refuses (" + refusal + ")";
        }
    }

    private final CommandFamily family;
    private final Database kiruna;
    private final Yamcs yamcs;
    private final Tally tally;

    CommandComparison(CommandFamily family, Database kiruna, Yamcs yamcs, Tally tally) {
        this.family = family;
        this.kiruna = kiruna;
        this.yamcs = yamcs;
        this.tally = tally;
    }

    /** Fills in a space packet's length, which Yamcs leaves to a later stage. */
    static void stateLength(byte[] packet) {
        packet[4] = (byte) ((packet.length - 7) >> 8);
        packet[5] = (byte) (packet.length - 7);
    }

    /** Whether both sides built the same bytes. */
    boolean agree(Trial trial) {
        PacketType type = kiruna.packetTypes().stream()
                .filter(one -> one.name().equals(trial.command()))
                .findFirst()
                .orElse(null);
        if (type == null) {
            tally.differs("undefined: "
                    + kiruna.warnings().stream()
                            .filter(one -> one.contains(trial.command()))
                            .toList());
            return false;
        }
        Outcome ours = ours(type, trial.arguments());
        Outcome theirs = theirs(trial.command(), trial.arguments());
        if (ours.built() && ours.equals(theirs)) {
            tally.count("command", trial.features());
            tally.count("built alike: " + trial.flaw());
            return true;
        }
        if (!ours.built() && !theirs.built() && trial.flaw() != Flaw.NONE) {
            tally.count("commands that both refuse");
            tally.count("refusal: " + trial.flaw());
            return false;
        }
        Reading reading = Reading.ofCommand(
                trial,
                ours,
                theirs,
                ours.built()
                        && trial.mended().stream()
                                .anyMatch(arguments -> ours.equals(theirs(trial.command(), arguments))));
        tally.count(reading);
        if (reading == null) {
            tally.differs("command " + trial.flaw() + " " + trial.command() + " " + trial.flawed() + ": Kiruna " + ours
                    + ", Yamcs " + theirs + " for " + trial.arguments() + " with " + trial.features());
        }
        return false;
    }

    private static Outcome ours(PacketType type, Map<String, Object> arguments) {
        try {
            PacketBuilder builder = type.newBuilder();
            arguments.forEach(builder::set);
            return new Outcome(HexFormat.of().formatHex(builder.build()), null);
        } catch (IllegalArgumentException e) {
            return new Outcome(null, e.getMessage());
        }
    }

    private Outcome theirs(String command, Map<String, Object> arguments) {
        try {
            byte[] bytes = yamcs.build(command, arguments);
            if (family.spacePackets) {
                stateLength(bytes);
            }
            return new Outcome(HexFormat.of().formatHex(bytes), null);
        } catch (RuntimeException e) {
            return new Outcome(null, e.toString());
        }
    }
}
