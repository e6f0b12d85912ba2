package dev.kiruna.core.internal.validate;

import static dev.kiruna.core.Defined.HEX;
import static dev.kiruna.core.Defined.commands;
import static dev.kiruna.core.Defined.database;
import static org.assertj.core.api.Assertions.assertThat;

import dev.kiruna.core.Database;
import dev.kiruna.core.command.AnswerMatcher;
import dev.kiruna.core.command.Exchange;
import dev.kiruna.core.command.Finding;
import dev.kiruna.core.command.Validator;
import dev.kiruna.core.internal.catalog.Catalog;
import dev.kiruna.core.internal.model.Schema;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Commands and units of unusual shapes. */
class ValidatorEdgesTest {
    private static final String TWO_UNITS = """
            packets:
            - {name: OK, extends: SpacePacket, match: {apid: 10}, fields: [{name: tc, type: u8}]}
            - {name: BAD, extends: SpacePacket, match: {apid: 11}, fields: [{name: tc, type: u8}]}
            commands:
            - {name: A, abstract: true, extends: SpaceCommand, match: {apid: 1}}
            - {name: B, abstract: true, extends: SpaceCommand, match: {apid: 2}}
            - {name: A1, extends: A, fields: [{name: x, type: u8}]}
            - {name: B1, extends: B, fields: [{name: x, type: u8}]}
            units:
            - name: UnitA
              header: A
              answers: &answers
                key: [apid]
                reports:
                - {packets: [OK], key: [tc], outcome: accepted}
                - {packets: [BAD], key: [tc], outcome: failed}
            - {name: UnitB, header: B, answers: *answers}
            """;

    private static List<String> findings(Database database, String hex) {
        return Validator.stateless(database).validate(HEX.parseHex(hex)).findings().stream()
                .map(Finding::message)
                .toList();
    }

    @Test
    void theChecksumOfAShortCommandIsNotReadAsItsCount() {
        Database database = commands(
                "{name: n, type: u16}",
                "{name: a, type: u32, count: n}",
                "{name: crc, type: u16, checksum: crc16-ccitt}");

        assertThat(findings(database, "10 01 C0 00 00 01 AB CD"))
                .containsExactly("the command has 8 bytes, but C needs at least 10");
        assertThat(findings(database, "10 01 C0 00 00 03 00 02 AB CD"))
                .containsExactly("the command has 10 bytes, but C needs 18");
    }

    @Test
    void bytesThatAreTooFewToIdentifyAreCalledSo() {
        Database database = commands("{name: x, type: u8}");

        assertThat(findings(database, "")).containsExactly("the command is empty");
        assertThat(findings(database, "10"))
                .containsExactly("the command is cut off after 1 byte; it takes at least 2 to tell which one it is");
    }

    @Test
    void aSpareBesideALowBitFirstFieldTakesTheHighBits() {
        String field = "{name: x, type: u3, bit_order: lsb}";

        assertThat(findings(commands(field, "{spare: 5, ignored: true}"), "10 01 C0 00 00 00 FF"))
                .isEmpty();
        assertThat(findings(commands(field, "{spare: 5}"), "10 01 C0 00 00 00 07"))
                .isEmpty();
        assertThat(findings(commands(field, "{spare: 5}"), "10 01 C0 00 00 00 80"))
                .containsExactly("the 5 unused bits from byte 6, bit 3 must be 0");
    }

    @Test
    void aContextWithoutConversionAllowsAnyNumber() {
        Database database = commands(
                "{name: k, type: u8}",
                "{name: x, type: u8, curve: {contexts: [{when: k == 1, curve: {labels: {0: OFF}}}], otherwise: identity}}");

        assertThat(findings(database, "10 01 C0 00 00 01 02 09")).isEmpty();
        assertThat(findings(database, "10 01 C0 00 00 01 01 09")).hasSize(1);
    }

    @Test
    void aCommandWithoutItsFramingsMarkerIsInvalid() {
        Database database = database("""
                framing: [{name: F, markers: {0: "EB"}, length: {byte: 1, bits: 8}}]
                commands: [{name: C, fields: [{name: sync, type: u8}, {name: size, type: u8}]}]
                """);

        assertThat(findings(database, "EB 02")).isEmpty();
        assertThat(findings(database, "EA 02")).containsExactly("the framing F needs eb at byte 0");
    }

    @Test
    void aFieldThatTheHeaderAloneCannotPlaceIsStillChecked() {
        Database database = database("""
                commands:
                - name: H
                  abstract: true
                  extends: SpaceCommand
                  fields: [{body: true}, {name: tag, type: bytes, length_prefix: 8}, {name: last, type: u8, const: 0x7E}]
                - {name: C, extends: H, match: {apid: 1}, fields: [{name: x, type: u8}]}
                units: [{name: U, header: H, checks: [{field: last}]}]
                """);

        assertThat(findings(database, "10 01 C0 00 00 02 05 00 7E")).isEmpty();
        assertThat(findings(database, "10 01 C0 00 00 02 05 00 7F")).containsExactly("last is 127, but must be 126");
    }

    @Test
    void aReportThatUnitsShareFindsItsCommand() {
        AnswerMatcher matcher = AnswerMatcher.of(database(TWO_UNITS));
        Exchange exchange = matcher.sent(HEX.parseHex("10 02 C0 00 00 00 00"));

        assertThat(matcher.received(HEX.parseHex("00 0A C0 00 00 00 02"))).containsSame(exchange);
        assertThat(matcher.unmatchedCount()).isZero();
    }

    @Test
    void anAcceptedCommandCanFailWhereNoCompletionIsReported() {
        AnswerMatcher matcher = AnswerMatcher.of(database(TWO_UNITS));
        Exchange exchange = matcher.sent(HEX.parseHex("10 01 C0 00 00 00 00"));
        matcher.received(HEX.parseHex("00 0A C0 00 00 00 01"));
        matcher.received(HEX.parseHex("00 0B C0 00 00 00 01"));

        assertThat(exchange.outcome()).isEqualTo(Exchange.Outcome.FAILED);
    }

    @Test
    void aCommandWhoseRuleDidNotLoadIsNotCalledValid() {
        Schema whole = Catalog.of(database("""
                        tables: {known: {columns: [size], rows: {1: [8]}}}
                        commands:
                        - {name: C, extends: SpaceCommand, match: {apid: 1}, fields: [{name: x, type: u8}], rules: [{check: x in known}]}
                        """)).schemas().get(0);
        Schema withoutTable = new Schema(
                "", "", whole.definitions(), whole.framings(), List.of(), List.of(), whole.leapSeconds(), List.of());

        assertThat(findings(Catalog.compileWhatLoads(withoutTable), "10 01 C0 00 00 00 02"))
                .containsExactly("a rule of C cannot be checked: see the database's warnings");
    }
}
