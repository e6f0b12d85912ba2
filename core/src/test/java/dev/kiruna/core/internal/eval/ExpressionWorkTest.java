package dev.kiruna.core.internal.eval;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kiruna.core.DatabaseException;
import dev.kiruna.core.Defined;
import dev.kiruna.core.PacketView;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** One packet's expressions have at most 250 million terms. No value is read here, so none of them is evaluated. */
class ExpressionWorkTest {
    /** Each link doubles the one before, so that d11 has 8,189 terms. */
    private static List<String> doubling() {
        List<String> items = new ArrayList<>(List.of("{name: d0, derive: 1}"));
        for (int i = 1; i <= 11; i++) {
            items.add("{name: d" + i + ", derive: d" + (i - 1) + " + d" + (i - 1) + "}");
        }
        return items;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {name: r, count: rest, fields: [{name: x, type: u8}, {name: y, derive: d11}]}                             | 30000 | 31000
            {name: x, type: u8, count: rest, valid_when: d11 > 0}                                                     | 30000 | 31000
            {name: r, count: rest, fields: [{name: x, type: u8}]}; {name: s, derive: "sum(r, x + d11)"}               | 30000 | 31000
            {name: r, count: rest, fields: [{name: x, type: u8}, {name: y, derive: "sum(r, x)"}]}                     | 15000 | 16000
            {name: r, count: rest, fields: [{name: x, type: u8}, {name: y, derive: s}]}; {name: s, derive: "sum(r, x)"} | 15000 | 16000
            {name: r, type: u8, count: rest}; {name: s, derive: "sum(r, sum(r, sum(r, 1)))"}                          | 620   | 630
            """)
    void takesAPacketBelowTheLimitAndCallsOneAboveItDamaged(String items, int below, int above) {
        List<String> all = doubling();
        all.addAll(List.of(items.split("; ")));
        PacketView view = Defined.structure(all.toArray(String[]::new)).newView();
        byte[] bytes = new byte[above];

        assertThat(view.wrap(bytes, 0, above)).isEqualTo(PacketView.Result.DAMAGED);
        assertThat(view.problem()).contains("so many elements", "250000000 terms");
        assertThat(view.wrap(bytes, 0, below)).as(view::problem).isEqualTo(PacketView.Result.DECODED);
    }

    @Test
    void countsAFoldOverARecordsOwnArrayOnceForEachElement() {
        PacketView view = Defined.structure(
                        "{name: r, count: rest, fields: [{name: x, type: u8, count: 2}, {name: s, derive: 'sum(x, x)'}]}")
                .newView();

        assertThat(view.wrap(new byte[60_000], 0, 60_000)).isEqualTo(PacketView.Result.DECODED);
    }

    @Test
    void refusesADefinitionThatIsOverTheLimitWithoutAnyArray() {
        List<String> items = doubling();
        for (int i = 0; i < 31_000; i++) {
            items.add("{name: v" + i + ", derive: d11}");
        }

        assertThatThrownBy(() -> Defined.structure(items.toArray(String[]::new)))
                .isInstanceOf(DatabaseException.class)
                .hasMessageContaining("250000000 terms");
    }
}
