package dev.kiruna.srdb.missions;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kiruna.core.Database;
import dev.kiruna.core.command.Validator;
import dev.kiruna.core.internal.validate.CommandSplitter;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Every command of a binary file reaches the validator on its own, whatever happened to it or to its neighbours. */
class CommandSplitterTest {
    private static final List<byte[]> STR = Stream.of(
                    "220,1",
                    "220,3 0064 00c8 0040 0040 32 44",
                    "17,1",
                    "6,2 0021 40000000 00000018 24*00",
                    "3,130 6a 0005",
                    "17,1")
            .map(StrBytes::command)
            .toList();

    private static final List<byte[]> SHARAD = Stream.of("10 0f08 0000", "10 0100 0000", "10 0f01 0000")
            .map(SharadBytes::command)
            .toList();

    private static void assertSplitsInto(Database database, List<byte[]> commands) {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        commands.forEach(file::writeBytes);
        assertThat(hex(CommandSplitter.split(database, file.toByteArray()))).isEqualTo(hex(commands));
    }

    private static List<String> hex(List<byte[]> commands) {
        return commands.stream().map(HexFormat.of()::formatHex).toList();
    }

    private static List<byte[]> with(List<byte[]> commands, int index, byte[] command) {
        List<byte[]> changed = new ArrayList<>(commands);
        changed.set(index, command);
        return changed;
    }

    private static List<byte[]> flipped(List<byte[]> commands, int index, int bit) {
        byte[] command = commands.get(index).clone();
        command[bit / 8] ^= (byte) (0x80 >> bit % 8);
        return with(commands, index, command);
    }

    private static void assertNoFlipMovesABoundary(Database database, List<byte[]> commands) {
        for (int index = 0; index < commands.size(); index++) {
            for (int bit = 0; bit < 8 * commands.get(index).length; bit++) {
                assertSplitsInto(database, flipped(commands, index, bit));
            }
        }
    }

    @Test
    void theUndamagedCommandsAreValid() {
        assertThat(STR)
                .allMatch(command ->
                        Validator.stateless(StrBytes.STR).validate(command).isValid());
        assertThat(SHARAD)
                .allMatch(command -> Validator.stateless(SharadBytes.SHARAD)
                        .validate(command)
                        .isValid());
    }

    @Test
    void noFlippedBitMovesABoundary() {
        assertNoFlipMovesABoundary(StrBytes.STR, STR);
        assertNoFlipMovesABoundary(SharadBytes.SHARAD, SHARAD);
    }

    @Test
    void keepsTwoDamagedNeighboursApart() {
        for (int index = 0; index + 1 < STR.size(); index++) {
            // The APID, the length's two bytes, the service, the subservice and the CRC or an argument.
            for (int one : new int[] {9, 32, 44, 45, 47, 57, 65, 90}) {
                for (int other : new int[] {9, 32, 44, 45, 47, 57, 65, 90}) {
                    assertSplitsInto(StrBytes.STR, flipped(flipped(STR, index, one), index + 1, other));
                }
            }
        }
    }

    @Test
    void findsTheCommandAfterOneThatWasCutShort() {
        for (int index = 0; index < STR.size(); index++) {
            for (int length = 1; length < STR.get(index).length; length++) {
                assertSplitsInto(StrBytes.STR, with(STR, index, Arrays.copyOf(STR.get(index), length)));
            }
        }
    }

    @Test
    void aLengthThatSwallowsTheNextCommandExactlyDoesNotHideIt() {
        assertSplitsInto(StrBytes.STR, with(STR, 1, StrBytes.patched(STR.get(1), 4, "001b")));
    }

    @Test
    void aCommandInsideALoadStaysItsDataEvenIfTheLoadIsDamaged() {
        List<byte[]> commands = with(STR, 3, StrBytes.command("6,2 0021 40000000 0000000c " + hex(STR).get(0)));
        assertSplitsInto(StrBytes.STR, commands);
        assertSplitsInto(StrBytes.STR, flipped(commands, 3, 8 * commands.get(3).length - 1));
    }

    @Test
    void strayBytesAreAPieceOfTheirOwn() {
        List<byte[]> commands = new ArrayList<>(STR);
        commands.add(new byte[] {'\n'});
        commands.add(2, new byte[40]);
        commands.add(0, new byte[] {1, 2, 3});
        assertSplitsInto(StrBytes.STR, commands);
    }
}
