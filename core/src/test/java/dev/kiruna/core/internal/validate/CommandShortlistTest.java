package dev.kiruna.core.internal.validate;

import static dev.kiruna.core.Defined.database;
import static org.assertj.core.api.Assertions.assertThat;

import dev.kiruna.core.internal.identify.PlanSet;
import dev.kiruna.core.internal.identify.PlannedType;
import dev.kiruna.core.internal.plan.Cursor;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class CommandShortlistTest {
    @Test
    void keepsOnlyAFewCommandsAndOneOfThemDiffersInTheFewestKeys() {
        Random random = new Random(18);
        StringBuilder yaml = new StringBuilder("commands:\n- {name: H, abstract: true, extends: SpaceCommand, fields:"
                + " [{name: a, type: u8}, {name: b, type: i8}]}\n");
        for (int i = 0; i < 200; i++) {
            yaml.append("- {name: C%d, extends: H, match: {apid: %s, a: %d, b: %d}}\n"
                    .formatted(i, i % 3 == 0 ? "[1, 3]" : "2", i % 7, i / 7 - 10));
        }
        List<PlannedType> commands = PlanSet.of(database(yaml.toString())).types();
        CommandShortlist shortlist = new CommandShortlist(commands);

        for (int i = 0; i < 500; i++) {
            byte[] whole = {
                0x10, (byte) random.nextInt(5), -64, 0, 0, 1, (byte) random.nextInt(9), (byte) (random.nextInt(40) - 15)
            };
            Cursor cursor = Cursor.over(Arrays.copyOf(whole, i % 10 == 0 ? random.nextInt(8) : 8));
            List<PlannedType> few = shortlist.candidates(cursor.memory);

            assertThat(few).hasSizeBetween(1, 3);
            assertThat(fewest(few, cursor)).isEqualTo(fewest(commands, cursor));
        }
    }

    private static long fewest(List<PlannedType> types, Cursor cursor) {
        return types.stream()
                .mapToLong(type -> Arrays.stream(type.plan.identity.keys)
                        .filter(key -> !key.holds(cursor.memory))
                        .count())
                .min()
                .orElseThrow();
    }
}
