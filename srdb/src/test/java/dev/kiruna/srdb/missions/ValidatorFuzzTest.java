package dev.kiruna.srdb.missions;

import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.junit.FuzzTest;
import dev.kiruna.core.Database;
import dev.kiruna.core.PacketView;
import dev.kiruna.core.command.Validator;
import dev.kiruna.core.command.Verdict;
import dev.kiruna.core.internal.validate.CommandSplitter;
import dev.kiruna.srdb.Databases;
import dev.kiruna.testing.Shared;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.provider.MethodSource;

/** The validator throws on no bytes, and what it calls valid also decodes, as the same command. */
class ValidatorFuzzTest {
    private static final Database GPSR = Databases.load("gpsr");

    /** Its commands hold other commands, in whole and in part. */
    private static final Database NESTED =
            Databases.load(Shared.projectRoot().resolve("srdb/src/test/resources/format-1/nested.yaml"));

    private record Unit(Database database, String mode) {}

    private static final List<Unit> UNITS = List.of(
            new Unit(StrBytes.STR, "STANDBY"),
            new Unit(GPSR, "STANDBY"),
            new Unit(SharadBytes.SHARAD, "STANDBY"),
            new Unit(NESTED, "SAFE"));

    /** Commands of each unit that are valid, and a file of several. */
    static Stream<byte[]> seeds() {
        return Stream.of(
                        "dc03 00 0064 00c8 0040 0040 32 44",
                        "df02 00 21 0a",
                        "1101 00",
                        "100f08 0000",
                        "03 05 1001c0000000 01 ee",
                        "03 05 1001c0000009 03 00 1001c0000000 01 ee ee",
                        "04 000000000000 1001c0000000 01",
                        "1a5cc000000519dc0100bb4b 1a5cc001000f19dc0300006400c800400040324473dd")
                .map(SentinelBytes::hex);
    }

    @MethodSource("seeds")
    @FuzzTest(maxDuration = "5m")
    void neverThrowsAndWhatIsValidDecodes(byte[] bytes) {
        for (Unit unit : UNITS) {
            List<byte[]> commands = new ArrayList<>(CommandSplitter.split(unit.database(), bytes));
            ByteArrayOutputStream joined = new ByteArrayOutputStream();
            commands.forEach(joined::writeBytes);
            assertThat(joined.toByteArray()).isEqualTo(bytes);

            commands.add(bytes);
            commands.add(wrapped(unit.database(), bytes));
            Validator stateless = Validator.stateless(unit.database());
            Validator sequence = Validator.startingIn(unit.database(), unit.mode());
            for (byte[] command : commands) {
                check(stateless.validate(command), unit.database(), command);
                check(sequence.validate(command), unit.database(), command);
            }
        }
    }

    @Test
    void theSeedsReachAValidCommandOfEachUnit() {
        for (Unit unit : UNITS) {
            Validator validator = Validator.stateless(unit.database());
            assertThat(seeds())
                    .as(unit.database().name())
                    .anyMatch(seed ->
                            validator.validate(wrapped(unit.database(), seed)).isValid());
        }
    }

    @Test
    void theSeedsReachCommandsWithinCommands() {
        Validator validator = Validator.stateless(NESTED);
        assertThat(seeds().map(seed -> validator.validate(wrapped(NESTED, seed)))
                        .filter(Verdict::isValid)
                        .map(verdict -> verdict.type().orElseThrow().name()))
                .containsSubsequence("LATER", "LATER");
    }

    /** The bytes inside sound headers and checksums, which a fuzzer would seldom hit upon. */
    private static byte[] wrapped(Database database, byte[] bytes) {
        byte[] body = Arrays.copyOf(bytes, Math.min(bytes.length, 4000));
        if (database == SharadBytes.SHARAD) {
            return SharadBytes.command(HexFormat.of().formatHex(Arrays.copyOf(body, body.length / 4 * 4 + 1)));
        }
        if (database == NESTED) {
            return ByteBuffer.allocate(body.length + 6)
                    .putInt(0x1001C000)
                    .putShort((short) (body.length - 1))
                    .put(body)
                    .array();
        }
        ByteBuffer packet = ByteBuffer.allocate(body.length + 9);
        packet.putInt(database == GPSR ? 0x1B0CC000 : 0x1A5CC000).putShort((short) (body.length + 2));
        return StrBytes.sealed(packet.put((byte) 0x19).put(body).array());
    }

    private static void check(Verdict verdict, Database database, byte[] command) {
        assertThat(verdict.findings()).allMatch(finding -> !finding.message().isBlank());
        if (verdict.isValid()) {
            PacketView view = database.newView();
            PacketView.Result result = view.wrap(command, 0, command.length);
            assertThat(result)
                    .as("%s: %s", HexFormat.of().formatHex(command), view.problem())
                    .isEqualTo(PacketView.Result.DECODED);
            assertThat(verdict.type()).contains(view.toPacket().type());
        }
    }
}
