package dev.kiruna.core.internal.validate;

import static dev.kiruna.core.Defined.HEX;
import static dev.kiruna.core.Defined.database;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kiruna.core.Database;
import dev.kiruna.core.PacketBuilder;
import dev.kiruna.core.command.Validator;
import dev.kiruna.core.command.Verdict;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;

/** Time, assumptions, telemetry and copies in a sequence of commands. */
class TimedSequenceTest {
    private static final String YAML = """
            packets:
            - name: STATUS
              extends: SpacePacket
              match: {apid: [1, 2]}
              fields: [{name: shown, type: u8, labels: {0: resting, 1: BUSY}}, {name: check, type: u8, const: 7}]
            commands:
            - {name: H, abstract: true, extends: SpaceCommand, match: {apid: [1, 2]}, fields: [{name: code, type: u8}]}
            - name: HEAT
              extends: H
              match: {code: 1}
              critical: true
              modes: [IDLE]
              fields: [{name: seconds, type: u8, scale: 0.1, default: 1}, {name: watts, type: u8, default: 5}]
              together: [seconds, watts]
              special: {seconds: {0: do not heat}}
              effects: [{set: mode, to: "'BUSY'"}, {set: mode, to: "'IDLE'", after: eng(seconds)}]
            - {name: HOLD, extends: H, match: {code: 2}, effects: [{set: mode, to: "'BUSY'"}]}
            - name: OPEN
              extends: H
              match: {code: 3}
              fields: [{name: door, type: u8}, {name: seconds, type: u8}]
              effects: [{set: open, key: door, to: 1}, {set: open, key: door, to: 0, after: seconds}]
            - name: ENTER
              extends: H
              match: {code: 4}
              fields: [{name: door, type: u8}]
              rules: [{check: "state.open[door] == 1", message: shut}]
            - name: COUNT
              extends: H
              match: {code: 5}
              modes: [IDLE]
              fields: [{name: numbers, type: u8, count: 2}]
              in_turn: numbers
              rules: [{check: numbers == state.next, each: numbers, effects: [{set: mode, to: "'SAFE'"}]}]
              effects: [{set: next, to: numbers + 1, each: numbers}]
            units:
            - name: Oven
              header: H
              instance: apid
              instances: {1: LEFT, 2: RIGHT}
              state:
                mode:
                  labels: {0: IDLE, 1: BUSY, 2: SAFE}
                  aliases: {resting: IDLE}
                  expires: {SAFE: {after: 60, to: IDLE}}
                open: {keyed: true, initial: 0}
                next: {initial: 0, power_on: Nothing has been counted yet.}
              telemetry: [{packets: [STATUS], instance: apid, effects: [{set: mode, to: eng(shown)}]}]
            """;
    private static final Database OVEN = database(YAML);
    private static final byte[] HEAT = command(1, 1, 3, 5);

    private final Validator oven = Validator.startingIn(OVEN, "IDLE");

    private static byte[] command(int apid, int... data) {
        byte[] bytes = new byte[6 + data.length];
        System.arraycopy(new byte[] {0x10, (byte) apid, (byte) 0xC0, 0, 0, (byte) (data.length - 1)}, 0, bytes, 0, 6);
        for (int i = 0; i < data.length; i++) {
            bytes[6 + i] = (byte) data[i];
        }
        return bytes;
    }

    @Test
    void anEffectEndsExactlyWhenItsTimeHasPassed() {
        oven.commit(HEAT);
        oven.elapse(Duration.ofMillis(299));

        assertThat(oven.check(HEAT).findings().get(0).message())
                .isEqualTo("the unit is in mode BUSY, but takes HEAT only in IDLE (mode changes by itself in 0.001 s)");
        oven.elapse(Duration.ofMillis(1));
        assertThat(oven.check(HEAT).isValid()).isTrue();
    }

    @Test
    void aLaterCommandCancelsWhatWasPending() {
        oven.commit(HEAT);
        oven.commit(command(1, 2));
        oven.elapse(Duration.ofDays(1));

        assertThat(oven.check(HEAT).isValid()).isFalse();
    }

    @Test
    void timeOutsAgreeWithATableOfDeadlines() {
        Random random = new Random(18);
        long[][] shutAt = new long[3][3];
        long now = 0;
        for (int step = 0; step < 2000; step++) {
            int apid = 1 + random.nextInt(2);
            int door = random.nextInt(3);
            int seconds = random.nextInt(9);
            switch (random.nextInt(4)) {
                case 0 -> {
                    oven.elapse(Duration.ofSeconds(seconds / 3));
                    now += seconds / 3;
                }
                case 1 -> {
                    oven.commit(command(apid, 3, door, seconds));
                    shutAt[apid][door] = now + seconds;
                }
                case 2 -> oven.check(command(apid, 3, door, seconds));
                default ->
                    assertThat(oven.validate(command(apid, 4, door)).isValid()).isEqualTo(now < shutAt[apid][door]);
            }
        }
    }

    @Test
    void checkingAndCopiesLeaveTheStateAlone() {
        assertThat(oven.check(HEAT).mode()).contains("BUSY");
        Validator copy = oven.copy();
        assertThat(copy.commit(HEAT).isValid()).isTrue();
        assertThat(oven.commit(HEAT).isValid()).isTrue();
        copy.elapse(Duration.ofSeconds(1));

        assertThat(copy.check(HEAT).isValid()).isTrue();
        assertThat(oven.check(HEAT).isValid()).isFalse();
    }

    @Test
    void timeFollowsAClockButNeverBackwards() {
        AtomicReference<Instant> clock = new AtomicReference<>(Instant.ofEpochSecond(100));
        oven.follow(clock::get);
        oven.commit(HEAT);
        clock.set(Instant.ofEpochSecond(50));
        assertThat(oven.check(HEAT).isValid()).isFalse();
        clock.set(Instant.ofEpochMilli(100_200));
        assertThat(oven.check(HEAT).isValid()).isFalse();
        clock.set(Instant.ofEpochMilli(100_300));
        assertThat(oven.check(HEAT).isValid()).isTrue();
        assertThatThrownBy(() -> oven.elapse(Duration.ofSeconds(-1))).hasMessage("time cannot pass backwards");
    }

    @Test
    void aRefusalChangesWhatItsRuleSaysAndThatValueExpires() {
        assertThat(oven.commit(command(1, 5, 0, 1)).isValid()).isTrue();
        assertThat(oven.commit(command(1, 5, 2, 4)).mode()).contains("SAFE");
        oven.elapse(Duration.ofSeconds(59));
        // The mode refuses this one before the rule does, so the minute does not start again.
        assertThat(oven.commit(command(1, 5, 9, 9)).isValid()).isFalse();
        oven.elapse(Duration.ofSeconds(1));
        assertThat(oven.commit(command(1, 5, 2, 3)).isValid()).isTrue();
    }

    @Test
    void aStartingModeExpiresToo() {
        Validator safe = Validator.startingIn(OVEN, "SAFE");
        assertThat(safe.check(HEAT).isValid()).isFalse();
        safe.elapse(Duration.ofSeconds(60));
        assertThat(safe.check(command(2, 1, 3, 5)).isValid()).isTrue();
    }

    @Test
    void elementsInTurnAreCheckedAgainstEachOtherWithoutAnyState() {
        Validator stateless = Validator.stateless(OVEN);

        assertThat(stateless.validate(command(1, 5, 7, 8)).isValid()).isTrue();
        assertThat(stateless.validate(command(1, 5, 7, 9)).isValid()).isFalse();
    }

    @Test
    void eachUnitStartsInItsOwnModeWhateverTheOrder() {
        Validator both = Validator.startingIn(OVEN, List.of("right=busy", "resting"));
        assertThat(both.check(HEAT).isValid()).isTrue();
        assertThat(both.check(command(2, 1, 3, 5)).isValid()).isFalse();

        Validator one = Validator.startingIn(OVEN, List.of("0x2=BUSY"));
        assertThat(one.check(HEAT).assumptions()).containsExactly("The unit is in mode IDLE.");
        assertThat(one.check(command(2, 1, 3, 5)).isValid()).isFalse();

        assertThatThrownBy(() -> Validator.startingIn(OVEN, List.of("RIGTH=IDLE")))
                .hasMessageContaining("has no unit RIGTH; its units are Oven, LEFT");
        assertThatThrownBy(() -> Validator.startingIn(OVEN, List.of("LEFT=HOT")))
                .hasMessageStartingWith("LEFT has no mode HOT");
        assertThatThrownBy(() -> Validator.startingIn(OVEN, List.of("IDLE", "BUSY")))
                .hasMessageStartingWith("IDLE and BUSY both give the mode of Oven");
    }

    @Test
    void aVerdictStatesThePowerOnSettingsAndAssumptionsThatItReliesOn() {
        assertThat(oven.check(command(1, 4, 9)).assumptions())
                .containsExactly("At the start, open[9] has its power-on value, 0.");
        assertThat(oven.check(command(1, 5, 0, 1)).assumptions()).containsExactly("Nothing has been counted yet.");
        oven.commit(command(1, 3, 9, 5));
        assertThat(oven.check(command(1, 4, 9)).assumptions()).isEmpty();

        oven.assume("RIGHT.open[0x10]", "1");
        Verdict assumed = oven.check(command(2, 4, 16));
        assertThat(assumed.isValid()).isTrue();
        assertThat(assumed.assumptions()).containsExactly("As assumed, RIGHT.open[0x10] is 1.");
        assertThat(oven.check(command(1, 4, 16)).isValid()).isFalse();
    }

    @Test
    void anAssumptionReachesUnitsThatHaveAndHaveNotBeenAddressed() {
        oven.commit(HEAT);
        oven.assume("mode", "busy");
        oven.elapse(Duration.ofSeconds(5));

        assertThat(oven.check(HEAT).isValid()).isFalse();
        assertThat(oven.check(command(2, 1, 3, 5)).isValid()).isFalse();
        oven.assume("mode", "unknown");
        assertThat(oven.check(HEAT).assumptions()).containsExactly("The unit is in mode IDLE.");
        assertThatThrownBy(() -> oven.assume("mode", "IDEL")).hasMessageContaining("expected one of IDLE, BUSY");
        assertThatThrownBy(() -> oven.assume("mod", "IDLE")).hasMessageContaining("has no state mod");
        assertThatThrownBy(() -> oven.assume("next[1]", "1")).hasMessageContaining("takes no key");
    }

    @Test
    void onlyIntactTelemetrySetsTheStateAndOnlyOfItsOwnUnit() {
        Validator validator = Validator.stateless(OVEN);

        assertThat(validator.observe(HEX.parseHex("00 01 C0 00 00 01 01 07"))).isTrue();
        assertThat(validator.observe(HEX.parseHex("00 01 C0 01 00 01 00 08"))).isFalse();
        assertThat(validator.check(HEAT).isValid()).isFalse();
        assertThat(validator.check(command(2, 1, 3, 5)).assumptions()).containsExactly("The unit is in mode IDLE.");
        assertThat(validator.check(command(1, 4, 0)).assumptions().get(0)).startsWith("Not checked");
        validator.observe(HEX.parseHex("00 01 C0 02 00 01 00 07"));
        assertThat(validator.check(HEAT).isValid()).isTrue();
        validator.observe(HEX.parseHex("00 01 C0 03 00 01 09 07"));
        assertThat(validator.check(HEAT).assumptions()).containsExactly("The unit is in mode IDLE.");
    }

    @Test
    void aRuleReadsTheLatestTelemetryOfAnyUnit() {
        String yaml = YAML.replace("state.open[door] == 1", "latest(shown) == 'resting'");
        Validator validator = Validator.stateless(database(yaml));
        validator.observe(HEX.parseHex("00 02 C0 00 00 01 01 07"));

        assertThat(validator.check(command(1, 4, 0)).isValid()).isFalse();
        validator.assume("shown", "RESTING");
        assertThat(validator.check(command(1, 4, 0)).assumptions()).containsExactly("As assumed, shown is RESTING.");
        assertThatThrownBy(() -> validator.assume("shown", "rusting")).hasMessageContaining("shown cannot be rusting");
        assertThatThrownBy(() -> database(yaml.replace("latest(shown)", "latest(shwon)")))
                .hasMessageContaining("no packet holds shwon");
        assertThatThrownBy(() -> database(yaml.replace("'resting'", "'rusting'")))
                .hasMessageContaining("rusting");
    }

    @Test
    void marksCriticalCommands() {
        assertThat(oven.check(HEAT).isCritical()).isTrue();
        assertThat(oven.check(command(1, 2)).isCritical()).isFalse();
    }

    @Test
    void theBuilderWarnsOfASpecialValueByRoundingAndOfHalfAGroup() {
        PacketBuilder builder = OVEN.packetType("HEAT").newBuilder();
        builder.build();
        assertThat(builder.warnings()).isEmpty();
        builder.set("seconds", "0.04").build();
        assertThat(builder.warnings())
                .containsExactly(
                        "seconds is given, but what belongs with it takes its default: watts=5",
                        "seconds is 0.04, which rounds to raw 0; that means \"do not heat\"");
        builder.set("watts", 1).set("seconds", 0).build();
        assertThat(builder.warnings()).isEmpty();
    }

    @Test
    void refusesADatabaseWhoseNewKeysNameNothingOrNeverEnd() {
        assertThatThrownBy(() -> database(YAML.replace("to: IDLE}}", "to: BUSY}, BUSY: {after: 1, to: SAFE}}")))
                .hasMessageContaining("would come back for ever");
        assertThatThrownBy(() -> database(YAML.replace("in_turn: numbers", "in_turn: code")))
                .hasMessageContaining("code is no array");
        assertThatThrownBy(() -> database(YAML.replace("[seconds, watts]", "[seconds, wats]")))
                .hasMessageContaining("wats");
        assertThatThrownBy(() -> database(YAML.replace("[STATUS], instance: apid", "[STATUS]")))
                .hasMessageContaining("needs an instance");
    }
}
