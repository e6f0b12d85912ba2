package dev.kiruna.cli.internal.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class JsonObjectTest {
    @Test
    void keysAndValuesEscapeWhatCouldActOnATerminal() {
        String text = "\"\\/\n\t" + new String(new int[] {0x1b, 0x7f, 0x9b, 0x202e, 0xd800}, 0, 5) + "é🛰";
        String spelt =
                "\"\\\"\\\\/\\n" + String.join("\\u", "", "0009", "001b", "007f", "009b", "202e", "d800") + "é🛰\"";

        assertThat(new JsonObject().put(text, List.of(text, Long.MIN_VALUE, true, new JsonObject())))
                .hasToString("{" + spelt + ":[" + spelt + ",-9223372036854775808,true,{}]}");
    }
}
