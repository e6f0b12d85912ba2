package dev.kiruna.srdb;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.kiruna.core.Database;
import dev.kiruna.core.DatabaseException;
import dev.kiruna.core.Packet;
import dev.kiruna.core.PacketView;
import dev.kiruna.core.ValueStatus;
import dev.kiruna.core.time.Timestamp;
import dev.kiruna.testing.Agreement;
import dev.kiruna.testing.Shared;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ClockCorrelationTest {
    /** 1,000 ticks to a count. It runs from 100 to 200, jumps to 500, and at 600 is reset to 150. */
    static final String KERNEL = """
            KPL/SCLK
            SCLK_DATA_TYPE_99 = 7 stands in a comment.
            \\begindata
            SCLK_KERNEL_ID = ( @04-SEP-90 )
            NOTE = 'it''s ( not ) = data'
            SCLK_DATA_TYPE_99 = 1
            SCLK01_TIME_SYSTEM_99=(2)
            SCLK01_N_FIELDS_99 = ( 3 )
            SCLK01_MODULI_99 = ( 16777216, 125, 8 )
            SCLK01_OFFSETS_99 = ( 0 0 1 )
            SCLK_PARTITION_START_99 = ( 1.0D5 5.0d+05 150000 )
            SCLK_PARTITION_END_99 = ( 2.0D5 6.0E5
                                      400000 )
            SCLK01_COEFFICIENTS_99 = ( 0 @01-JAN-2020-00:01:09.184 1
                                       50000 @2020-JAN-01/00:01:59.184 1.5 )
            \\begintext
            The clock jumped, and was then reset.
              \\begindata
            SCLK01_COEFFICIENTS_99 += ( 1D5 @2020-01-02T00:01:09.184 1
                                        2D5 @2020-003//00:01:09.184 0.5 )
            """;

    private static final String DATABASE = """
            kiruna: 1
            name: clocked
            include: [kiruna:space-packet]
            packets:
              - name: HK
                extends: SpacePacket
                match: {apid: 1}
                time: obt
                fields:
                  - {name: obt, type: time, cuc: [2, 1], epoch: 2000-01-01, timescale: GPS}
                  - {name: fix, type: time, cuc: [1, 0], epoch: 2000-01-01, timescale: UTC}
                  - {name: latch, type: time, parts: [{type: u32, tick: 1e-3}], epoch: 1958-01-01, timescale: TAI, onboard: true}
            commands:
              - name: AT
                extends: SpacePacket
                match: {apid: 2}
                fields:
                  - {name: release, type: time, cuc: [2, 1], epoch: 2000-01-01, timescale: GPS}
                  - {name: utc, type: time, cuc: [1, 0], epoch: 2000-01-01, timescale: UTC, onboard: false}
            """;

    @TempDir
    Path folder;

    private ClockCorrelation load(String text, String... option) throws IOException {
        Path file = Files.writeString(folder.resolve("clock.txt"), text);
        return ClockCorrelation.load(file, option.length == 0 ? Map.of() : Map.of(option[0], option[1]));
    }

    private static void assertConverts(ClockCorrelation clock, String count, String utc) {
        assertThat(clock.toTime(new BigDecimal(count))).isEqualTo(Timestamp.parse(utc));
        assertThat(clock.toCount(Timestamp.parse(utc))).isEqualByComparingTo(count);
    }

    @Test
    void givesSpicesTimesForSolarOrbiter() throws IOException {
        ClockCorrelation clock =
                ClockCorrelation.load(Shared.path("data/stix/clock/solo_ANC_soc-sclk_20200922_V01.tsc"));
        List<String> rows = Files.readAllLines(Shared.path("data/stix/clock/expected.csv"));
        assertThat(rows).hasSize(15);
        for (String row : rows.subList(1, rows.size())) {
            String[] cells = row.split(",");
            BigDecimal count = new BigDecimal(cells[0]).add(BigDecimal.valueOf(Long.parseLong(cells[1]) / 65536.0));
            Timestamp expected = Timestamp.parse(cells[2]);
            assertThat(clock.toTime(count).until(expected).abs()).as(row).isLessThan(Duration.ofNanos(1000));
            assertThat(clock.toCount(expected)).as(row).isCloseTo(count, within(new BigDecimal("1e-6")));
        }
    }

    /** TDT is 69.184 s ahead of UTC in 2020. */
    @ParameterizedTest
    @CsvSource({
        "100, 2020-01-01T00:00:00, OK",
        "149.25, 2020-01-01T00:00:49.25, OK",
        "160, 2020-01-01T00:01:05, AMBIGUOUS_COUNT",
        "500.001, 2020-01-02T00:00:00.001, OK",
        "599, 2020-01-02T00:01:39, OK",
        "350, 2020-01-03T00:01:40, EXTRAPOLATED"
    })
    void followsAKernelThroughItsPartitions(String count, String utc, ValueStatus status) throws IOException {
        ClockCorrelation clock = load(KERNEL);
        assertConverts(clock, count, utc);
        assertThat(clock.status(new BigDecimal(count))).isEqualTo(status);
    }

    @Test
    void refusesWhatTheClockNeverShowed() throws IOException {
        ClockCorrelation clock = load(KERNEL);
        for (String count : List.of("99.9", "450", "601", "1e30", "-1e30")) {
            assertThat(clock.status(new BigDecimal(count))).isEqualTo(ValueStatus.OUTSIDE_CLOCK);
            assertThatThrownBy(() -> clock.toTime(new BigDecimal(count))).hasMessageContaining("has no time");
        }
        for (String utc :
                List.of("2019-12-31T23:59:59", "2020-01-01T12:00:00", "2020-01-04T00:00:00", "9000-001T00:00:00")) {
            assertThatThrownBy(() -> clock.toCount(Timestamp.parse(utc))).hasMessageContaining("has no count");
        }
    }

    @Test
    void takesTheChosenPartitionAndClock() throws IOException {
        assertConverts(load(KERNEL, "partition", "3"), "160", "2020-01-03T00:00:05");
        assertThatThrownBy(() -> load(KERNEL, "partition", "4")).hasMessageContaining("from 1 to 3");
        String two =
                KERNEL + KERNEL.replace("_99", "_98").replace("2020", "2021").replace("KPL/SCLK", "\\begintext");
        assertThatThrownBy(() -> load(two)).hasMessageContaining("clocks are -99, -98; choose one");
        assertConverts(load(two, "id", "-98"), "101", "2021-01-01T00:00:01");
        assertThatThrownBy(() -> load(KERNEL, "dates", "dmy")).hasMessageContaining("has no option dates");
    }

    /** The time is that of the SPICE toolkit, N0067. TDB is 1.66 ms ahead of TDT in April. */
    @ParameterizedTest
    @ValueSource(strings = {"SCLK01_TIME_SYSTEM_99 = 1", ""})
    void takesTdbUnlessTheKernelSaysOtherwise(String system) throws IOException {
        ClockCorrelation clock =
                load(KERNEL.replace("SCLK01_TIME_SYSTEM_99=(2)", system).replace("2020-003", "2020-095"));
        Timestamp time = clock.toTime(new BigDecimal(350));
        assertThat(time.until(Timestamp.parse("2020-04-04T00:01:39.998343")).abs())
                .isLessThan(Duration.ofNanos(1000));
        assertThat(clock.toCount(time)).isCloseTo(new BigDecimal(350), within(new BigDecimal("1e-8")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            TYPE_99 = 1 | TYPE_99 = 2 | 6: expected SCLK_DATA_TYPE_99 to be 1, the only type of clock, but found "2"
            SYSTEM_99=(2) | SYSTEM_99=(3) | 7: expected SCLK01_TIME_SYSTEM_99 to be 1 for TDB or 2 for TDT
            125, 8 | 125 | 9: SCLK01_MODULI_99 has 2 values; expected 3
            125, 8 | 0, 8 | 9: expected a modulus
            OFFSETS_99 | OFFSET_99 | 6: the clock that is declared here has no SCLK01_OFFSETS_99
            400000 ) | 400000 | 12: the bracket of SCLK_PARTITION_END_99 is still open on line 14
            400000 ) | 100 ) | 13: expected partition 3 to end after its start
            0.5 ) | 0.5 | 19: the bracket of SCLK01_COEFFICIENTS_99 is never closed
            0.5 ) | ) | 19: SCLK01_COEFFICIENTS_99 has 11 values
            0.5 ) | -0.5 ) | 20: expected a rate that is not negative
            2D5 @ | 2O5 @ | 20: expected a number
            2D5 @ | 2D4 @ | 20: expected no fewer ticks
            @2020-003 | @2019-003 | 20: expected no earlier a time
            01-JAN-2020 | 01-JAN-20 | 14: "@01-JAN-20-00:01:09.184" is no date
            \\begintext | ` ` | 17: expected NAME = VALUE
            """)
    void namesTheLineAndCauseOfABadKernel(String good, String bad, String message) {
        assertThatThrownBy(() -> load(KERNEL.replace(good, bad)))
                .isInstanceOf(DatabaseException.class)
                .hasMessageContaining("clock.txt:" + message);
    }

    @Test
    void isLinearBetweenPairsAcrossALeapSecond() throws IOException {
        ClockCorrelation clock =
                load("onboard,utc\n1100,2017-01-01T00:00:49Z\n1000,2016-12-31T23:59:10Z\n1200,2017-01-01T00:04:09Z\n");
        assertConverts(clock, "1050.5", "2016-12-31T23:59:60.5");
        assertConverts(clock, "1150", "2017-01-01T00:02:29");
        assertConverts(clock, "1210", "2017-01-01T00:04:29");
        assertConverts(clock, "990", "2016-12-31T23:59:00");
        assertThat(List.of("999.9", "1000", "1200", "1200.1"))
                .map(count -> clock.status(new BigDecimal(count)))
                .containsExactly(ValueStatus.EXTRAPOLATED, ValueStatus.OK, ValueStatus.OK, ValueStatus.EXTRAPOLATED);
        assertConverts(load("onboard,utc\n5,2024-01-01\n"), "65.000000001", "2024-01-01T00:01:00.000000001");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\uFEFFonboard,utc\r\n1234567.5,2024-01-13 21:20:41.25\r\n",
                "Pass 7;;\n\nUTC;On-board (s);note\n13.01.2024 21:20:41,25;1.234.567,5;\"a;b\"\n;;\n",
                "sep=;\n\"onboard\";\"utc\"\n1 234 567,5;13/01/2024 22:20:41.25 +01:00\n",
                "# by hand\nonboard\tutc\n[s]\t-\n1,234,567.5\t1/13/2024 9:20:41.25 PM\n",
                "onboard,utc\n\"1234567,5\",\"Jan 13, 2024 21:20:41.250 UTC\"\n",
                "onboard,utc\n1.2345675E+06,2024-013T21:20:41.25Z\n1234567.50,13-Jan-2024 21:20:41.25\n"
            })
    void readsATableHoweverItWasSaved(String text) throws IOException {
        assertConverts(load(text), "1234567.5", "2024-01-13T21:20:41.25");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            1;01/02/2024 00:00:00 | 2: utc is "01/02/2024 00:00:00", which can be read in two ways
            1.234;2024-01-01 | 2: onboard is "1.234", which can be read in two ways
            6.60096E+08;2024-01-01 | 2: onboard is "6.60096E+08": a spreadsheet may have cut
            1;2024-01-01 12:30 | 2: utc is "2024-01-01 12:30": a spreadsheet may have dropped its seconds
            1;45292.5 | 2: utc is "45292.5": days of no stated epoch
            1;13/01/24 00:00:00 | 2: utc is "13/01/24 00:00:00": expected a date with a year of four digits
            1;2024-01-01T23:59:60 | 2: utc is "2024-01-01T23:59:60": by the leap-second table
            1;2024-01-01 00:00:00 CET | 2: utc is
            1;2024-01-01~;2024-01-02 | 3: onboard is empty
            1;5;2024-01-01 | 2: the row has 3 cells
            9;2024-01-01~1;2024-01-02 | 3: utc is later than on line 2, but the count is not
            1;2024-01-01~2;2024-01-01 | 3: line 2 has the same utc
            ; | 1: no pair follows
            """)
    void namesTheLineAndCauseOfABadTable(String rows, String message) {
        assertThatThrownBy(() -> load("onboard;utc\n" + rows.replace('~', '\n')))
                .isInstanceOf(DatabaseException.class)
                .hasMessageContaining("clock.txt:" + message);
    }

    @Test
    void letsAnOptionOrAnotherRowSettleAConvention() throws IOException {
        String table = "onboard;utc\n1;01/02/2024 00:00:00\n";
        assertConverts(load(table, "dates", "dmy"), "1", "2024-02-01T00:00:00");
        assertConverts(load(table + "2;01/13/2024 00:00:00"), "1", "2024-01-02T00:00:00");
        assertConverts(load("onboard;utc\n1.234;2024-01-01", "decimal", "comma"), "1234", "2024-01-01T00:00:00");
    }

    private Database database(String clock) throws IOException {
        return load(clock).applyTo(Databases.load(Files.writeString(folder.resolve("db.yaml"), DATABASE)));
    }

    private static Packet decode(Database database, String hex) {
        PacketView view = database.newView();
        byte[] bytes = HexFormat.of().parseHex(hex);
        assertThat(view.wrap(bytes, 0, bytes.length)).isEqualTo(PacketView.Result.DECODED);
        return view.toPacket();
    }

    @Test
    void correctsThePacketsTimeAndTheMarkedFieldsOnly() throws IOException {
        Database database = database(KERNEL);
        Packet packet = decode(database, "0001c0000007" + "006e80" + "05" + "00055730");
        assertThat(packet.time()).contains(Timestamp.parse("2020-01-01T00:00:10.5"));
        assertThat(packet.get("fix")).isEqualTo(Timestamp.parse("2000-01-01T00:00:05"));
        assertThat(packet.get("latch")).isEqualTo(Timestamp.parse("2020-01-03T00:01:40"));
        assertThat(packet.raw()).containsEntry("obt", 0x6e80L);
        assertThat(packet.flags()).isEqualTo(Map.of("latch", ValueStatus.EXTRAPOLATED));

        Packet undated = decode(database, "0001c0000007" + "000100" + "05" + "0001d4c0");
        assertThat(undated.time()).isEmpty();
        assertThat(undated.flags()).isEqualTo(Map.of("obt", ValueStatus.OUTSIDE_CLOCK));
    }

    @Test
    void givesTheSameTimesByEveryWayToRead() throws IOException {
        Database database = database("onboard,utc\n10000,2024-01-01\n40000,2024-01-01T08:20:01");
        for (int seed = 0; seed < 10; seed++) {
            Agreement.check(database, seed);
        }
    }

    @Test
    void buildsATimeTagThroughTheClock() throws IOException {
        Database database = database(KERNEL);
        byte[] command = database.packetType("AT")
                .newBuilder()
                .set("release", "2020-01-02T00:00:10.25Z")
                .set("utc", "2000-01-01T00:00:07Z")
                .build();
        assertThat(HexFormat.of().formatHex(command, 6, command.length)).isEqualTo("01fe40" + "07");
        assertThatThrownBy(() -> database.packetType("AT")
                        .newBuilder()
                        .setRaw("release", 1L)
                        .set("utc", "2000-01-01T00:00:07Z")
                        .build())
                .hasMessageContaining("within the partitions of its clock");
    }

    @Test
    void countsInMillisecondsWhereTheKernelDoes() throws IOException {
        Database database = database("""
                \\begindata
                SCLK_DATA_TYPE_5 = 1
                SCLK01_TIME_SYSTEM_5 = 2
                SCLK01_N_FIELDS_5 = 1
                SCLK01_MODULI_5 = 4294967296
                SCLK01_OFFSETS_5 = 1000
                SCLK_PARTITION_START_5 = 0
                SCLK_PARTITION_END_5 = 4294967295
                SCLK01_COEFFICIENTS_5 = ( 0 @2020-01-01/00:01:09.184 0.001001 )
                """);
        assertThat(decode(database, "0001c0000007" + "000000" + "00" + "00000bb8")
                        .get("latch"))
                .isEqualTo(Timestamp.parse("2020-01-01T00:00:02.002"));
    }
}
