package dev.kiruna.benchmarks;

import dev.kiruna.core.command.Finding;
import dev.kiruna.core.command.Validator;
import dev.kiruna.core.command.Verdict;
import dev.kiruna.srdb.Databases;
import java.io.IOException;
import java.util.HexFormat;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;

/** Validates a command without arguments, or one that differs from it in a subservice that does not exist. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init")
public class Validating {
    private static final int GENERATED = 5_000;

    /** A bundled database, or so many commands that belong to no unit. */
    @Param({"gpsr", "5000"})
    public String database;

    /** Whether the database defines the command. */
    @Param({"true", "false"})
    public boolean known;

    private Validator validator;
    private byte[] command;

    /** Makes the database, and checks the verdict. */
    @Setup
    public void setUp() throws IOException {
        if (database.equals("gpsr")) {
            validator = Validator.startingIn(Databases.load(database), "STANDBY");
            command = HexFormat.of().parseHex(known ? "1b0cc000000519110100bc8f" : "1b0cc000000519116300d1c7");
        } else {
            StringBuilder yaml = new StringBuilder("kiruna: 1\ninclude: [kiruna:space-packet]\ncommands:\n");
            yaml.append("- {name: Pus, abstract: true, extends: SpaceCommand, length: 10, fields: [{spare: 8},");
            yaml.append(" {name: service, type: u8}, {name: subservice, type: u8}, {name: source, type: u8}]}\n");
            for (int id = 0; id < GENERATED; id++) {
                yaml.append("- {name: C" + id + ", extends: Pus, match: {apid: " + id / 500 + ", service: "
                        + id / 25 % 20 + ", subservice: " + id % 25 + "}}\n");
            }
            validator = Validator.stateless(Workload.load(yaml.toString()));
            command = HexFormat.of().parseHex("1005c00000030011" + (known ? "01" : "63") + "00");
        }
        Verdict verdict = validator.validate(command);
        if (verdict.isValid() != known || verdict.type().isPresent() != known) {
            throw new IllegalStateException("unexpected verdict " + verdict);
        }
    }

    /** Validates the command, and reads what a user would. */
    @Benchmark
    public void validate(Blackhole hole) {
        Verdict verdict = validator.validate(command);
        for (Finding finding : verdict.findings()) {
            hole.consume(finding.message());
        }
        hole.consume(verdict.assumptions());
    }
}
