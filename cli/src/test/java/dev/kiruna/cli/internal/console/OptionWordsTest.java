package dev.kiruna.cli.internal.console;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kiruna.cli.internal.Run;
import java.util.HexFormat;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OptionWordsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ffffffffffffffffff           | give their number with --prefix, and if the input holds transfer frames, use --frames
            000140000000aa000180010000bb | they are read one by one unless --reassemble is given
            """)
    void aHintNamesTheOption(String hex, String hint) {
        assertThat(Run.withInput(HexFormat.of().parseHex(hex), "decode", "-d", "str", "-")
                        .err())
                .contains(hint);
    }
}
