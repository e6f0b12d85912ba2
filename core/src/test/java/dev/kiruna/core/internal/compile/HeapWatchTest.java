package dev.kiruna.core.internal.compile;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HeapWatchTest {
    @ParameterizedTest(name = "{0}")
    @CsvSource({
        "collections win nothing back,     1000, 50 99 95 99 96 99 97,    true",
        "one of them does,                 1000, 50 99 95 99 60 99 97 96, false",
        "nothing has been collected yet,   1000, 50 91 92 93 94 95 99,    false",
        "it has only been full for a moment, 10, 50 99 95 99 96 99 97,    false"
    })
    void givesUpOnlyOnAHeapThatStaysFull(String story, long millisPerLook, String percents, boolean expected) {
        HeapWatch watch = new HeapWatch();
        boolean hopeless = false;
        long nanos = 0;
        for (String used : percents.split(" ")) {
            nanos += millisPerLook * 1_000_000;
            hopeless |= watch.isHopeless(Long.parseLong(used), 100, nanos);
        }
        assertThat(hopeless).as(story).isEqualTo(expected);
    }
}
