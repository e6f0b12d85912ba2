package dev.kiruna.srdb.internal.mib.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.kiruna.core.DatabaseException;
import dev.kiruna.core.Parameter;
import dev.kiruna.srdb.Databases;
import dev.kiruna.srdb.internal.mib.Mib;
import dev.kiruna.testing.Shared;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MibFolderTest {
    @TempDir
    Path folder;

    /** Prints the last error of each folder. */
    static final class Loading {
        private Loading() {}

        public static void main(String[] folders) {
            for (String next : folders) {
                List<String> errors = ((DatabaseException) catchThrowable(() -> Databases.load(next))).errors();
                System.out.println(errors.get(errors.size() - 1));
            }
        }
    }

    private static Mib mib(Path folder) {
        return new Mib(folder).with("pid", Mib.PID).with("plf", "T|1|9|0");
    }

    @ParameterizedTest
    @ValueSource(strings = {"ISO-8859-1", "UTF-8", "UTF-16"})
    void takesTablesAsOtherToolsSaveThem(String charset) throws IOException {
        String pcf = "PCF_NAME\tPCF_DESCR\r\n# a comment\r\n\t\t\r\nT \t\"Heater \"\"A\"\"\"\t\t°C\t3.0\t4\t\t\t\tn"
                + "\t".repeat(14) + "later\tcolumns";
        Files.write(folder.resolve("PCF.DAT"), pcf.getBytes(Charset.forName(charset)));
        Mib mib = mib(folder);
        assertThat(Mib.own(mib.read("2a"))).isEqualTo("{T=42}");
        Parameter parameter = mib.load().packetType("1").parameter("T");
        assertThat(List.of(parameter.unit(), parameter.description())).containsExactly("°C", "Heater \"A\"");
    }

    @Test
    void findsTheTablesFromTheFolderAboveOrFromOneOfThem() {
        mib(folder.resolve("ASCII")).with("pcf", "T||||3|4");
        assertThat(Databases.load(folder).name()).isEqualTo("ASCII");
        assertThat(Databases.load(folder.resolve("ASCII/plf.dat")).packetTypes())
                .hasSize(1);
    }

    @Test
    void refusesWhatCouldBelongToAnyDefinition() {
        Mib mib = mib(folder)
                .with("pcf", "T||||3|4")
                .with("plf", "T,1,9,0")
                .with("cdf", "|A||8|0|0||R|1")
                .option("epoch", "noon");
        assertThat(mib.errors())
                .containsExactlyInAnyOrder(
                        "the option epoch is \"noon\"; expected a date such as 1980-01-06, or a date and time such as 2000-01-01T11:58:55.816",
                        "plf.dat:1: the line has no tab; expected the columns of plf.dat with tabs between them",
                        "cdf.dat:1: CDF_CNAME is empty or bad, so the row could belong to any definition");
    }

    @Test
    void aBadRowCostsOnlyWhatUsesIt() {
        Mib mib = mib(folder)
                .with("pid", Mib.PID, "3|x|100|0|0|2")
                .with("pcf", "T||||3|4", "T||||3|12", "U||||3|4||||X", "A||||3|4", "B||||3|4||||N|R|C")
                .with("plf", "T|1|9|0", "A|1|9|0", "A|1|-9|0", "B|1|10|0")
                .with("caf", "C||R|U|O")
                .with("cap", "C|8|1", "C|7|1");
        assertThat(Mib.own(mib.read("01 02"))).isEqualTo("{A=1, B=null}");
        assertThat(mib.read("01 02").raw()).containsEntry("B", 2L);
        assertThat(mib.warnings())
                .containsExactlyInAnyOrder(
                        "pcf.dat:2: PCF_NAME T is defined otherwise on line 1; keep one; it is left out",
                        "plf.dat:3: PLF_OFFBY (column 3) is \"-9\"; expected an integer from 0 to 65541; it is left out",
                        "cap.dat:1: CAP_XVALS is \"8\"; expected a number in octal; B has only a raw value",
                        "pid.dat:2: PID_STYPE (column 2) is \"x\"; expected an integer from 0 to 65535; SPID_2 is left undefined",
                        "pcf.dat:3: PCF_CATEG (column 10) is \"X\"; expected one of N, S, T; the row is not used");
    }

    @Test
    void readsALeadingZeroAsOctalAndWarnsWhereThatMatters() {
        Mib mib = mib(folder).with("pcf", "T||||3|04").with("plf", "T|1|012|00");
        assertThat(Mib.own(mib.read("01 02 03 04"))).isEqualTo("{T=2}");
        assertThat(mib.warnings())
                .singleElement()
                .asString()
                .startsWith("plf.dat:1: ")
                .endsWith("PLF_OFFBY 012 is 10");
        assertThat(mib.load().packetType("1").warnings()).isEqualTo(mib.load().warnings());
    }

    @ParameterizedTest
    @ValueSource(strings = {"plf.txt", "PLF", "plf.dat.txt", "plf (1).dat"})
    void namesAFileThatSeemsToHoldAMissingTable(String file) throws IOException {
        Files.writeString(folder.resolve(file), "T\t1\t9\t0\n");
        Mib mib = new Mib(folder).with("pid", Mib.PID).with("pcf", "T||||3|4");
        assertThat(mib.warnings())
                .contains(file + ": this file is not read; if it holds the table PLF, name it plf.dat");
        assertThat(mib.with("plf", "T|1|9|0").warnings()).noneMatch(warning -> warning.contains("name it"));
    }

    @Test
    void refusesAMibWithoutItsParametersOrWithoutPackets() {
        assertThat(mib(folder).errors()).singleElement().asString().startsWith("pcf.dat is missing");
        assertThat(mib(folder).with("pcf", "T||||3|4").with("pid").errors())
                .singleElement()
                .asString()
                .contains("defines no packet");
    }

    @Test
    void refusesWhatIsBeyondTheLimitsInASmallHeap() throws Exception {
        mib(folder.resolve("lines")).with("plf", "T|1|9|0\n".repeat(MibFolder.MAX_LINES));
        mib(folder.resolve("line")).with("pcf", "T|" + "x".repeat(MibFolder.MAX_LINE_CHARS));
        int depth = 5_000;
        mib(folder.resolve("deep"))
                .with("pid", Mib.VARIABLE_PID)
                .with("pcf", "T||||3|4")
                .with(
                        "vpd",
                        IntStream.range(0, depth)
                                .mapToObj(i -> "1|" + i + "|T|" + (depth - 1 - i))
                                .toArray(String[]::new));
        assertThat(new Mib(folder.resolve("deep")).errors())
                .contains("vpd.dat:33: groups are nested deeper than the limit of 32; SPID_1 is left undefined");
        Path output = folder.resolve("output");
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx128m",
                        "-XX:+UseSerialGC",
                        "-cp",
                        System.getProperty("java.class.path")
                                + System.getProperty("path.separator")
                                + System.getProperty("jdk.module.path", ""),
                        Loading.class.getName(),
                        folder.resolve("lines").toString(),
                        folder.resolve("line").toString())
                .redirectErrorStream(true)
                .redirectOutput(output.toFile())
                .start();
        try {
            assertThat(process.waitFor(2, TimeUnit.MINUTES)).isTrue();
        } finally {
            process.destroyForcibly();
        }
        assertThat(Files.readString(output))
                .contains("plf.dat:2000000: the tables have more than the limit of 2000000 lines together")
                .contains("pcf.dat:1: the line is longer than the limit of 262144 characters");
    }

    @Test
    void theManualListsEveryTableColumnAndOption() throws IOException {
        List<String> manual = Files.readAllLines(Shared.projectRoot().resolve("docs/mib.md"));
        List<String> expected = new ArrayList<>();
        for (MibTable table : MibTable.values()) {
            String columns = table.columns().stream()
                    .map(column -> !column.isRead()
                            ? "(" + column.name() + ")"
                            : column.isMandatory()
                                    ? "**" + column.name() + "**"
                                    : column.name() + (column.fallback().isEmpty() ? "" : "=" + column.fallback()))
                    .collect(Collectors.joining(", "));
            expected.add("| `" + table.fileName() + "` | " + columns + " |");
        }
        assertThat(manual.stream().filter(line -> line.matches("\\| `\\w+\\.dat` .*")))
                .containsExactlyElementsOf(expected);
        assertThat(manual.stream()
                        .filter(line -> line.matches("\\| `[a-z_]+` \\| .* \\| .* \\|"))
                        .map(line -> line.split("`")[1]))
                .containsExactlyInAnyOrderElementsOf(MibOptions.NAMES);
    }
}
