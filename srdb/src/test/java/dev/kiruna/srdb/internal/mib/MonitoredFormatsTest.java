package dev.kiruna.srdb.internal.mib;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kiruna.core.Database;
import dev.kiruna.core.Monitor;
import dev.kiruna.core.PacketView;
import dev.kiruna.srdb.Databases;
import dev.kiruna.srdb.internal.xtce.Conversions;
import dev.kiruna.srdb.internal.xtce.Doc;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a monitor makes of a MIB, of XTCE and of their conversions. */
class MonitoredFormatsTest {
    @TempDir
    Path folder;

    /** X's state after each packet, as a letter. They come two seconds apart. */
    private static String states(Database database, Function<String, byte[]> packet, String data) {
        List<String> seen = new ArrayList<>();
        Monitor monitor =
                database.newMonitor(() -> Instant.ofEpochSecond(1_700_000_000L + 2L * seen.size()), change -> {});
        PacketView view = database.newView();
        for (String hex : data.split(" ", -1)) {
            byte[] bytes = packet.apply(hex);
            view.wrap(bytes, 0, bytes.length);
            monitor.update(view, 0);
            seen.add(
                    monitor.alarms().isEmpty()
                            ? "O"
                            : monitor.alarms().get(0).to().name().substring(0, 1));
        }
        return String.join(" ", seen);
    }

    private void check(Database database, Function<String, byte[]> packet, String data, String expected) {
        assertThat(database.warnings()).isEmpty();
        assertThat(states(database, packet, data)).isEqualTo(expected);
        assertThat(states(Conversions.viaYaml(database, folder), packet, data)).isEqualTo(expected);
    }

    private Mib mib(int repeat, String... checks) {
        return new Mib(folder.resolve("mib"))
                .with("pid", Mib.PID)
                .with("pcf", "X||||3|4", "MODE||||3|4")
                .with("plf", "X|1|9|0", "MODE|1|10|0")
                .with("ocf", "X|" + repeat + "|1|U|I")
                .with("ocp", checks);
    }

    private static byte[] pus(String data) {
        return Mib.packet("0864", "100319" + data);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            2, X|1|H|0|5,                    0600 0000 0600 0600 0000, O O O H O
            1, X|1|D||2,                     0500 0700 0400 0200 0500, O O H O H
            1, X|1|D|1|,                     0500 0400 0400 0900,      O O H O
            1, X|1|S|0|5 X|2|D|0|2|MODE|1,   0000 0400 0001 0600,      O O H S
            1, X|1|S|0|5|MODE|1 X|2|D|0|2,   0600 0601 0900,           O S H
            """)
    void aMibGivesRepeatsAndDeltas(int repeat, String checks, String data, String expected) {
        check(mib(repeat, checks.split(" ", -1)).load(), MonitoredFormatsTest::pus, data, expected);
    }

    @Test
    void aBadDeltaCostsOnlyItself() {
        Mib mib = mib(1, "X|1|H|0|5", "X|2|D|5|0");
        assertThat(mib.warnings()).singleElement().asString().contains("ocp.dat:2", "the delta of X is not checked");
        assertThat(states(mib.load(), MonitoredFormatsTest::pus, "0000 0600")).isEqualTo("O H");
    }

    @Test
    void anOverlaySaysWhenAPacketIsStaleWhichXtceCannot() throws IOException {
        String name = mib(1, "X|1|D|0|9").load().packetTypes().get(0).name();
        Database overlay = Databases.load(Files.writeString(
                folder.resolve("overlay.yaml"),
                "kiruna: 1\ninclude: [mib]\namend:\n- {packet: '" + name + "', stale_after: 1.5}"));
        for (Database database : List.of(overlay, Conversions.viaYaml(overlay, folder))) {
            List<String> heard = new ArrayList<>();
            long[] now = {1_700_000_000};
            Monitor monitor = database.newMonitor(
                    () -> Instant.ofEpochSecond(now[0]), change -> heard.add(change.parameter() + " " + change.to()));
            PacketView view = database.newView();
            view.wrap(pus("0000"), 0, pus("0000").length);
            monitor.update(view, 0);
            now[0] += 2;
            monitor.tick();
            assertThat(heard).contains("X STALE", "MODE STALE");
        }
        assertThat(Conversions.viaXtce(overlay, folder).losses().toString()).contains("stale", "delta or rate");
    }

    private Database xtce(String alarm) {
        return new Doc(folder)
                .type("Integer", "T", "<IntegerDataEncoding/>" + alarm)
                .packet("{X:T}")
                .load();
    }

    @Test
    void xtceGivesAndKeepsRepeats() {
        Database database = xtce("<DefaultAlarm minViolations='2'>"
                + Doc.in("StaticAlarmRanges", "<CriticalRange maxInclusive='5'/>") + "</DefaultAlarm>");
        check(database, Doc::bytes, "06 06 00 06", "O H O O");
        assertThat(states(Conversions.viaXtce(database, folder).database(), Doc::bytes, "06 06 00 06"))
                .isEqualTo("O H O O");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            changeType='changePerSample' | <WarningRange maxInclusive='1'/><SevereRange maxExclusive='4'/> | 09 08 05 01 02 | O O S H O
            changeType='changePerSample' | <CriticalRange minInclusive='-1' maxInclusive='3'/> | 00 03 01 00 | O O H O
            changeType='changePerSample' rangeForm='inside' | <WatchRange maxInclusive='0'/> | 00 01 01 00 | O O S O
            changeBasis='absoluteChange' | <CriticalRange maxInclusive='1.5'/> | 00 03 07 04 00 | O O H O H
            """)
    void xtceGivesChanges(String attributes, String ranges, String data, String expected) {
        String alarm =
                Doc.in("DefaultAlarm", "<ChangeAlarmRanges " + attributes + ">" + ranges + "</ChangeAlarmRanges>");
        check(xtce(alarm), Doc::bytes, data, expected);
    }

    @Test
    void aChangeInPercentIsLeftOutWithAWarning() {
        Database database = xtce(
                Doc.in(
                        "DefaultAlarm",
                        Doc.in("StaticAlarmRanges", "<WarningRange maxInclusive='5'/>")
                                + "<ChangeAlarmRanges changeBasis='percentageChange'><SevereRange maxInclusive='1'/></ChangeAlarmRanges>"));
        assertThat(database.warnings()).singleElement().asString().contains("changeBasis");
        assertThat(states(database, Doc::bytes, "01 09")).isEqualTo("O S");
    }
}
