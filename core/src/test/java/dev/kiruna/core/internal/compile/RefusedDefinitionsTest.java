package dev.kiruna.core.internal.compile;

import static dev.kiruna.core.Defined.items;
import static dev.kiruna.core.Defined.layout;
import static dev.kiruna.core.Defined.structure;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kiruna.core.DatabaseException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Definitions that do not compile, and what is said of them. */
class RefusedDefinitionsTest {
    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '"', textBlock = """
            {name: x, derive: mdoe} ; there is no parameter mdoe
            {name: x, derive: x + 1} ; x depends on itself
            {name: x, derive: mode == 'OF'} ; mode has no label 'OF'
            {name: x, derive: sqr(2)} ; did you mean sqrt?
            {name: x, type: u8, count: later} ; later comes later
            {name: x, type: u8, default: 256} ; 256 does not fit its 8 bits
            {name: mode, type: u8} ; mode
            """)
    void refusesADefinitionThatCannotWorkWithItsLine(String item, String message) {
        assertThatThrownBy(() -> structure("{name: mode, type: u8, labels: {0: OFF}}", item, "{name: later, type: u8}"))
                .isInstanceOf(DatabaseException.class)
                .hasMessageContaining(".yaml:7: ")
                .hasMessageContaining(message);
    }

    @Test
    void refusesDerivedParametersWhoseWorkDoublesAtEachStep() {
        String[] items = IntStream.range(0, 40)
                .mapToObj(i -> i == 0 ? "{name: x0, type: u8}" : "{name: x%d, derive: x%d + x%<d}".formatted(i, i - 1))
                .toArray(String[]::new);

        assertThatThrownBy(() -> structure(items)).hasMessageContaining("depends on too much");
    }

    @Test
    void aDuplicateNameHidesNoOtherError() {
        assertThatThrownBy(
                        () -> layout("{name: a, type: u8}; {name: a, type: u8}; {name: b, type: u8, count: nothing}"))
                .hasMessageContaining("a: the name is already used")
                .hasMessageContaining("there is no parameter nothing");
    }
}
