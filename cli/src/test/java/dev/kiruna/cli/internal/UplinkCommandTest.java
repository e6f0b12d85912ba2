package dev.kiruna.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UplinkCommandTest {
    private static final String COOL = "1a5cc000000719e007000002dba5";
    private static final String WARM = "1a5cc000000719e007000004bb63";

    @TempDir
    Path folder;

    private static Run uplink(String input, Object... options) {
        return Run.withInput(
                input.getBytes(StandardCharsets.UTF_8),
                Stream.concat(Stream.of("uplink", "-d", "str", "-", "--spacecraft", 27, "--vc", 1), Stream.of(options))
                        .toArray());
    }

    @Test
    void printsAFrameForEachCommandAndWrapsTheNumber() {
        Run run = uplink(COOL + "\n" + WARM + "\n", "--frame-seq", 255).exits(0);
        assertThat(run.out()).isEqualTo("001b0412ff" + COOL + "\n001b041200" + WARM + "\n");
        assertThat(run.err()).contains("2 valid", "2 frames written; the next --frame-seq is 1");
    }

    @Test
    void takesNumbersInHexButNeverInOctal() {
        Run run = Run.withInput(COOL.getBytes(StandardCharsets.UTF_8), (Object[])
                "uplink -d str - --spacecraft 0x2aB --vc 0X1 --map 0x3 --frame-seq 010".split(" ", -1));
        assertThat(run.exits(0).out()).isEqualTo("02ab04130ac3" + COOL + "\n");
        assertThat(uplink(COOL, "--map", "1B").exits(2).err()).contains("--map", "'1B' is not a whole number");
        assertThat(uplink(COOL, "--map", "0x100000001").exits(2).err()).contains("is too large");
    }

    @Test
    void takesAProcedureAndSaysWhereItWaits() {
        String procedure = """
                {"packet": "TC_TEMPERATURE", "values": {"targetTemperature": 0.2, "seq": 0}}
                {"wait": 2.5}
                {"packet": "TC_TEMPERATURE", "values": {"targetTemperature": 0.4, "seq": 0}}
                """;
        Run run = uplink(procedure).exits(0);
        assertThat(run.out()).isEqualTo("001b041200" + COOL + "\n001b041201" + WARM + "\n");
        assertThat(run.err()).contains("wait 2.5 s before sending frame 2 ");
        assertThat(uplink(procedure, "--mode", "STANDBY").exits(1).err()).contains("the cooler is locked");
        assertThat(uplink(procedure + "{\"packet\": \"TC_NONE\"}\n").out()).isEmpty();
    }

    @Test
    void anAssumedTimeIsAWaitToo() {
        String procedure = """
                {"assume": {"time": "2031-03-01T10:00:00Z"}}
                {"wait": 20}
                {"packet": "TC_STANDBY"}
                {"assume": {"time": "2031-03-01T%s:00Z"}}
                {"packet": "TC_STANDBY"}
                """;
        assertThat(uplink(procedure.formatted("10:01")).exits(0).err()).contains("wait 40 s before sending frame 2 ");
        assertThat(uplink(procedure.formatted("10:00")).exits(2).err()).contains(":4: time cannot pass backwards");
    }

    @Test
    void splitsALongCommandOnlyWithAMap() {
        assertThat(uplink(COOL, "--max-frame", 14, "--map", 2, "--bypass")
                        .exits(0)
                        .out())
                .isEqualTo("201b040d0042" + COOL.substring(0, 16) + "\n201b040b0082" + COOL.substring(16) + "\n");
        Run refused = uplink(COOL, "--max-frame", 14).exits(1);
        assertThat(refused.out()).isEmpty();
        assertThat(refused.err()).contains("command 0: the command has 14 bytes, but a frame of 14 holds 9", "--map");
    }

    @Test
    void oneInvalidCommandLeavesNothingWritten() throws IOException {
        String commands = COOL + "\n" + WARM.replace("bb63", "bb64") + "\n";
        Run run = uplink(commands).exits(1);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains("INVALID", "Nothing was written.");
        Path old = Files.writeString(folder.resolve("out.bin"), "older");
        uplink(commands, "-o", old).exits(1);
        assertThat(old).hasContent("older");
        uplink(COOL, "--map", 64).exits(2);
    }

    @Test
    void inspectRecognisesCltusAndExtractGivesTheCommandsBack() {
        Path cltus = folder.resolve("uplink.bin");
        uplink(COOL + "\n" + WARM, "--map", 0, "--max-frame", 16, "--fecf", "--cltu", "--randomize", "-o", cltus)
                .exits(0);
        JsonNode census = Run.kiruna("inspect", cltus, "--json").exits(0).json().get(0);
        assertThat(census.get("guessed").asText())
                .isEqualTo("--frames tc --cltu --segment-headers --fecf --derandomize");
        Run extract = Run.kiruna((Object[])
                ("extract " + cltus + " -o - " + census.get("guessed").asText()).split(" "));
        assertThat(HexFormat.of().formatHex(extract.exits(0).bytes())).isEqualTo(COOL + WARM);
    }

    @Test
    void aCommandStaysForbiddenOrCriticalThroughXtce() throws IOException {
        Path yaml = Files.writeString(folder.resolve("db.yaml"), """
                kiruna: 1
                commands:
                  - {name: BURN, match: {op: 1}, fields: [{name: op, type: u8}], rules: {check: "false"}}
                  - {name: FIRE, match: {op: 2}, fields: [{name: op, type: u8}], critical: true}
                """);
        Path xtce = folder.resolve("db.xml");
        Run.kiruna("db", "convert", yaml, "--to", "xtce", "-o", xtce).exits(0);
        List<JsonNode> verdicts = Run.kiruna("validate", "-d", xtce, "--json", "--hex", "01", "02")
                .exits(1)
                .json();

        assertThat(verdicts.get(0).at("/findings/0/message").asText()).contains("forbids");
        assertThat(verdicts.get(1).get("valid").asBoolean()).isTrue();
        assertThat(verdicts.get(1).get("critical").asBoolean()).isTrue();
    }

    @Test
    void anUnlockAloneIsNoSignOfWrongOptions() throws IOException {
        Path unlock = Files.writeString(
                folder.resolve("unlock.hex"), "eb90301b000700004ca4a95555555555557ac5c5c5c5c5c5c579\n".repeat(2));
        Run run = Run.kiruna("extract", unlock, "-o", "-", "--frames", "tc", "--cltu", "--fecf");
        assertThat(run.exits(0).err()).contains("2 good frames").doesNotContain("looks like");
    }

    @Test
    void extractAccountsForADamagedUslpFrameAndShowsTheLastClcw() {
        String frame = "c00ab820 0013 08 e0 0805c0010001b1b2 0104082a";
        byte[] input = HexFormat.of().parseHex((frame + "ff" + frame).replace(" ", ""));
        JsonNode account = Run.withInput(
                        input, "extract", "-", "--frames", "uslp", "-o", folder.resolve("p.bin"), "--summary", "-")
                .exits(1)
                .json()
                .get(0)
                .at("/frames/0");
        assertThat(account.get("bytes"))
                .isEqualTo(Run.parse("{\"total\":41,\"packets\":16,\"idle\":0,\"incomplete\":0,\"skipped\":0,"
                        + "\"damaged\":1,\"framing\":24}"));
        assertThat(account.at("/clcw/0/next_frame").asInt()).isEqualTo(42);
        assertThat(account.at("/clcw/0/retransmit").asBoolean()).isTrue();
    }
}
