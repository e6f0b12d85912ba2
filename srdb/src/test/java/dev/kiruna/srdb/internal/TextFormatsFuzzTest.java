package dev.kiruna.srdb.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.junit.FuzzTest;
import dev.kiruna.core.Database;
import dev.kiruna.core.DatabaseException;
import dev.kiruna.core.internal.expr.Expr;
import dev.kiruna.srdb.Databases;
import dev.kiruna.srdb.internal.review.Diff;
import dev.kiruna.srdb.internal.review.Lint;
import dev.kiruna.srdb.internal.yaml.Yaml;
import dev.kiruna.testing.Agreement;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.provider.MethodSource;

/** Whatever a file holds, it is refused with a DatabaseException, or it loads, works and survives conversion. */
class TextFormatsFuzzTest {
    static Stream<byte[]> yamlSeeds() throws IOException {
        String common = Files.readString(Yaml.stored().resolve("parts/common.yaml"));
        List<byte[]> seeds = new ArrayList<>();
        String commands = Files.readString(Yaml.stored().resolve("commands.yaml"));
        seeds.add((commands.replaceFirst("include: .*", "") + common).getBytes(StandardCharsets.UTF_8));
        // One packet a seed, since the time of a run grows with its text.
        String[] packets =
                Files.readString(Yaml.stored().resolve("telemetry.yaml")).split("\n(?=  - name: )");
        for (String packet : Arrays.copyOfRange(packets, 1, packets.length)) {
            String alone = packet.replaceAll("    (extends|match|length|abstract): .*\n", "")
                    .replace("{body: true}", "{spare: 8}")
                    .replace("choice: kind", "choice: n")
                    .replace("{label: LIST}", "1");
            seeds.add(("kiruna: 1\npackets:\n" + alone + "\n" + common).getBytes(StandardCharsets.UTF_8));
        }
        seeds.add(("kiruna: 1\n" + Yaml.fields("&a {name: a, type: u8, labels: {0: A}}", "{<<: *a, name: b, count: a}"))
                .getBytes(StandardCharsets.UTF_8));
        return seeds.stream();
    }

    static Stream<byte[]> csvSeeds() {
        return Stream.of(
                        "name,data_type,bit_length\nn,uint,8\na,\"int(n, 2)\",8\nb,uint(expand),16\n,fill,80\n",
                        "Title\npacket;apid;name;data_type;bit_length;bit_offset;byte_order;unit\nA;1;a;float;32;48;3412;V\n;;s;str;16\n")
                .map(text -> text.getBytes(StandardCharsets.UTF_8));
    }

    static Stream<String> expressionSeeds() {
        return Stream.of("-2^-x * (a.b[1] + 0x1F) // 3", "a in [1, 2..5, 'x'] && !`b c` ? f($raw, 1.5e-3) : ~1 << 2");
    }

    @MethodSource("yamlSeeds")
    @FuzzTest(maxDuration = "5m")
    void yaml(byte[] text) throws IOException {
        String seen = new String(text, StandardCharsets.ISO_8859_1).replace("\0", "");
        // These keys name other files, and a fuzzer's paths are no part of the test.
        if (!seen.contains("include") && !seen.replace("leap_seconds: {", "").contains("leap_seconds")) {
            load(text, ".yaml");
        }
    }

    @MethodSource("csvSeeds")
    @FuzzTest(maxDuration = "5m")
    void csv(byte[] text) throws IOException {
        load(text, ".csv");
    }

    @MethodSource("expressionSeeds")
    @FuzzTest(maxDuration = "5m")
    void expression(String text) {
        Expr parsed;
        try {
            parsed = Expr.parse(text == null ? "" : text);
        } catch (IllegalArgumentException refused) {
            assertThat(refused).hasMessageContaining("at column");
            return;
        }
        assertThat(Expr.parse(parsed.toString())).isEqualTo(parsed);
    }

    private static void load(byte[] text, String extension) throws IOException {
        Path file = Files.write(Files.createTempFile("kiruna", extension), text);
        Path converted = Files.createTempFile("kiruna", ".yaml");
        try {
            Database database;
            try {
                database = Databases.load(file);
            } catch (DatabaseException refused) {
                assertThat(refused.errors()).isNotEmpty();
                return;
            }
            Agreement.check(database, Arrays.hashCode(text));
            Database again = Databases.load(Yaml.write(converted, Yaml.of(Yaml.read(file))));
            assertThat(Diff.between(database, again)).isEmpty();
            assertThat(Lint.of(database)).doesNotContainNull();
        } finally {
            Files.delete(file);
            Files.delete(converted);
        }
    }
}
