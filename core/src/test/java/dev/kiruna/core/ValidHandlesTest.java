package dev.kiruna.core;

import static dev.kiruna.core.Defined.structure;
import static dev.kiruna.core.Defined.wrap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.NoSuchElementException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Handles test a simple validity condition themselves, and leave any other to the engine. */
class ValidHandlesTest {
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            q != 0;           10; true
            q != 0;           0F; false
            q;                10; true
            q;                01; false
            q == 3 && m != 2; 31; true
            q == 3 && m != 2; 32; false
            q == 3 && m != 2; 21; false
            m == 15;          0F; false
            m == -1;          0F; true
            q == 3 || m == 2; 02; true
            q == 3 || m == 2; 01; false
            """)
    void aValueIsReadOnlyWhereItsConditionHolds(String condition, String flags, boolean valid) {
        String when = ", valid_when: '" + condition + "'}";
        PacketType type = structure(
                "{name: q, type: u4}",
                "{name: m, type: i4}",
                "{name: count, type: u8" + when,
                "{name: volts, type: u8, scale: 0.5" + when,
                "{name: state, type: u8, labels: {1: 'ON'}" + when,
                "{name: t, type: time, parts: [{type: u8, tick: 1}], epoch: 1970-01-01, timescale: TAI" + when,
                "{name: later, type: time, parts: [{type: u8, tick: 1}], epoch: 1970-01-01, timescale: TAI}");
        PacketView view = type.newView();
        assertThat(wrap(view, flags + " 07 05 01 02 03")).isEqualTo(PacketView.Result.DECODED);
        assertThat(view.getLong(type.rawLongHandle("count"))).isEqualTo(7);
        assertThat(view.getString(type.stringHandle("state"))).isEqualTo(valid ? "ON" : null);
        assertThat((Object) view.getDouble(type.doubleHandle("volts"))).isEqualTo(valid ? 2.5 : Double.NaN);
        if (valid) {
            assertThat(view.getLong(type.longHandle("count"))).isEqualTo(7);
            assertThat(view.getLong(type.longHandle("later")) - view.getLong(type.longHandle("t")))
                    .isEqualTo(1_000_000_000);
        } else {
            assertThatThrownBy(() -> view.getLong(type.longHandle("count"))).isInstanceOf(NoSuchElementException.class);
            assertThatThrownBy(() -> view.getLong(type.longHandle("t"))).isInstanceOf(NoSuchElementException.class);
        }
    }
}
