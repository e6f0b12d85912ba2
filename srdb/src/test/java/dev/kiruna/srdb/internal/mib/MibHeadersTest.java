package dev.kiruna.srdb.internal.mib;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kiruna.core.Database;
import dev.kiruna.core.command.Validator;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MibHeadersTest {
    private static final String SERVICE = " T|8|56 S|8|64";

    @TempDir
    Path folder;

    /** TC(17,1) to APID 0x5AC without a CRC; a row of the header is its type, bits, first bit and value. */
    private Mib mib(String header, int ack) {
        return new Mib(folder)
                .with("ccf", "PING|||S||H|17|1|1452|||||||||||" + ack)
                .with(
                        "pcdf",
                        Arrays.stream(header.split(" "))
                                .map(row -> "H||" + row.replace("=", "||"))
                                .toArray(String[]::new));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "F|5|0=3 A|11|5 F|2|16=3 P|14|18 P|16|32 F|4|48=1 K|1|52 K|1|53 K|1|54 K|1|55" + SERVICE,
                "F|16|0=1DAC F|16|16=C000 F|16|32 F|4|48=1 K|2|52 K|2|54" + SERVICE,
                "F|48|0=1DACC0000000 F|4|48=1 K|1|52 F|2|53 K|1|55" + SERVICE,
                "F|5|0=3 A|7|5 A|4|12 P|16|16 P|8|32 P|8|40 F|4|48=1 K|4|52 T|4|56 T|4|60 S|1|64 S|7|65",
                "A|16|0=1800 P|8|16=C0 P|8|24 P|16|32 F|4|48=1 K|4|52" + SERVICE,
                "F|5|0=3 A|11|5 P|32|16=C0000000 F|4|48=1 K|4|52" + SERVICE
            })
    void knowsAHeaderByItsBitsHoweverItIsCut(String header) {
        Database database = mib(header, 9).load();
        byte[] built =
                database.packetType("PING").newBuilder().set("seq", 0x1234).build();
        assertThat(HexFormat.of().formatHex(built)).isEqualTo("1dacd2340002191101");
        assertThat(database.packetType("PING").newBuilder().set("ack", 1).build()[6])
                .isEqualTo((byte) 0x11);
        assertThat(Validator.stateless(database).validate(built).isValid()).isTrue();
        built[5] = 0;
        assertThat(Validator.stateless(database).validate(built).isValid()).isFalse();
    }

    @Test
    void keepsTheFixedBitsBetweenAcknowledgementFlags() {
        String header = "F|48|0=1DACC0000000 F|4|48=1 K|1|52 F|2|53 K|1|55" + SERVICE;
        Database database = mib(header, 9).load();
        assertThatThrownBy(() ->
                        database.packetType("PING").newBuilder().set("ack", 15).build())
                .hasMessageContaining("ack");
        assertThatThrownBy(() ->
                        mib(header, 15).load().packetType("PING").newBuilder().build())
                .hasMessageContaining("ack");
    }

    @Test
    void refusesPiecesThatMakeNoField() {
        assertThat(mib("F|48|0=1DACC0000000 K|2|48 P|4|50 K|2|54" + SERVICE, 9).errors())
                .anyMatch(error -> error.startsWith("pcdf.dat:4: PCDF_TYPE is \"K\" as on line 2"));
    }

    @Test
    void warnsTheCommandOfWhatItsHeaderLeavesInDoubt() {
        Mib mib = mib("F|5|0=3 F|11|5=321|D F|2|16=3 P|14|18 P|16|32 P|8|48=7" + SERVICE, 0);
        assertThat(mib.load().packetType("PING").warnings())
                .zipSatisfy(
                        List.of("hex whatever its radix, so it is 801", "SCOS fills in", "fixes 801"),
                        (warning, words) -> assertThat(warning).contains(words));
    }
}
