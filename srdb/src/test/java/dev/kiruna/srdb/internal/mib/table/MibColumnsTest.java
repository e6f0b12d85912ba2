package dev.kiruna.srdb.internal.mib.table;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kiruna.core.Database;
import dev.kiruna.core.DatabaseException;
import dev.kiruna.srdb.internal.mib.Mib;
import dev.kiruna.testing.Shared;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Holds the lists of {@link MibTable} true: what is read has an effect, and nothing bad passes in silence. */
class MibColumnsTest {
    /** A MIB in which every column that is read matters in some row. */
    private static final Map<String, String> TABLES = Arrays.stream("""
            vdf V|first
            pcf X|x|1|V|3|12|24|M||N|R|C||||||1;M||||3|4||||S|R|T;K||||3|4||||N|C|||||1;Y||||3|4||K;Z||||3|4;D||||11|0|||M;E||||11|0
            pid 3|25|100|1|2|1|hk||-1|16|Y||Y|1;3|26|100|0|0|2|||5|9
            pic 3|25|16|8|17|8|100
            tpcf 1|HK|28
            plf X|1|18|0;M|1|20|0;Y|1|21|0|2|16;Z|1|25|0
            vpd 5|1|M|1;5|2|X;5|3|Z|0|0|N|Y;5|4|D;5|5|Y;5|6|E
            caf C||R|U|H|V|2|F;C2||R|U|D|A
            cap C|10|1;C|20|5;C2|0|0;C2|9|1
            txf T
            txp T|0|1|OFF
            mcf P||1|2
            lgf L||1|2
            cur Z|1|M|1|P;Z|2|M|2|L;Z|2|M|3|C2
            ocf X|1|2|U|I
            ocp X|1|S|1|5|M|1;X|1|H|0|9|M|2
            tcp H|header
            pcpc SP|spare|U
            pcdf H|v|F|5|0||3;H||A|11|5||0;H||P|16|16||C000;H||P|16|32||0;H||K|8|48||0;H||T|8|56||0;H||S|8|64||0;H||P|8|80|SP|10|H
            ccf GO|go|far||N|H|8|1|100|8||Y||||||SET||9
            cdf GO|A|area|8|0|0||R|1;GO|E||16|1|0|A|D;GO|E||8|32|0|B;GO|E||8|40|0|C|E|ON;GO|E||8|48|0|N|T||X;GO|E||8|56|0|N|R|3;GO|E||8|64|0|L|D;GO|E||8|72|0|W
            cpc A|a|3|12||H|V|N|R|||R|10;B||3|4||||C|E|C;C||3|4||||T|||P;N||3|4;L||3|4||||C||C||R|5;W||9|3
            cca C||R|U|H|V|2
            ccs C|0|0;C|20|10
            paf P
            pas P|ON|1;P|OFF|0
            prf R||R|U|H;E||E|R
            prv R|10|20;E|1|9
            pvs SET||B|R|5|32
            ptv GO|X|R|1
            cvs 1|A|R|0|20
            cvp GO|C|1
            """.split("\n"))
            .collect(Collectors.toMap(line -> line.split(" ")[0], line -> line.split(" ")[1]));

    @TempDir
    Path folder;

    private Mib mib() {
        Mib mib = new Mib(folder);
        TABLES.forEach((table, rows) -> mib.with(table, rows.split(";")));
        return mib;
    }

    /** All that a load gives, or null where it is refused. */
    private static String outcome(Mib mib) {
        try {
            Database database = mib.load();
            return Mib.yaml(database) + database.warnings();
        } catch (DatabaseException e) {
            return null;
        }
    }

    private static String name(MibTable table) {
        return table.fileName().replace(".dat", "");
    }

    private static String[] cells(MibTable table, int row) {
        String[] given = TABLES.get(name(table)).split(";")[row].split("\\|", -1);
        String[] cells = new String[table.columns().size() + 1];
        Arrays.setAll(cells, i -> i < given.length ? given[i] : "");
        return cells;
    }

    private static Mib changed(Mib mib, MibTable table, int row, int column, String cell) {
        String[] rows = TABLES.get(name(table)).split(";");
        String[] cells = cells(table, row);
        cells[column] = cell;
        rows[row] = String.join("|", cells);
        return mib.with(name(table), rows);
    }

    /** Values that the column takes, so that any difference comes from their meaning. */
    private static List<String> others(MibColumn column, String cell) {
        List<String> values = switch (column.kind()) {
            case LETTER -> List.of(column.letters().split(""));
            case TEXT -> List.of(cell + "1");
            case INTEGER, REAL -> List.of("2", "9", "1", "0");
        };
        return values.stream().filter(value -> column.normalise(value) != null).toList();
    }

    @ParameterizedTest
    @EnumSource(MibTable.class)
    void everyColumnThatIsReadChangesTheDatabaseAndNoOtherDoes(MibTable table) {
        Mib mib = mib();
        String before = outcome(mib);
        assertThat(before).doesNotContain("left undefined", "not used");
        int rows = TABLES.get(name(table)).split(";").length;
        for (int i = 0; i < table.columns().size(); i++) {
            MibColumn column = table.columns().get(i);
            boolean matters = false;
            for (int row = 0; row < (column.isRead() ? rows : 1); row++) {
                for (String value : others(column, cells(table, row)[i])) {
                    matters = matters || !before.equals(outcome(changed(mib, table, row, i, value)));
                }
            }
            assertThat(matters).as(table + "_" + column.name()).isEqualTo(column.isRead());
        }
    }

    @ParameterizedTest
    @EnumSource(MibTable.class)
    void aBadCellOrAnUnknownColumnIsNamedWithItsLineAndCostsACommandThatUsesIt(MibTable table) {
        List<Integer> columns = new ArrayList<>();
        for (int i = 0; i < table.columns().size(); i++) {
            if (table.columns().get(i).kind() != MibColumn.Kind.TEXT) {
                columns.add(i);
            }
        }
        if (!table.isOpenEnded()) {
            columns.add(table.columns().size());
        }
        Mib mib = mib();
        for (int column : columns) {
            changed(mib, table, 0, column, "Q");
            if (outcome(mib) == null) {
                assertThat(mib.errors()).anyMatch(error -> error.startsWith(table.fileName() + ":1: "));
                continue;
            }
            String place = "column " + (column + 1);
            assertThat(mib.warnings())
                    .anyMatch(warning -> warning.startsWith(table.fileName() + ":1: ") && warning.contains(place));
            boolean built = mib.load().packetTypes().stream()
                    .anyMatch(type -> type.name().equals("GO"));
            // Of the tables of commands, tcp holds only a description, and cvs and cvp only time-outs.
            assertThat(built)
                    .as(table + " " + place)
                    .isEqualTo(table.compareTo(MibTable.TCP) <= 0 || table == MibTable.CVS || table == MibTable.CVP);
        }
    }

    @Test
    void listsEveryColumnOfTheFormat() throws IOException {
        Matcher row = Pattern.compile("(?m)^\\| ([a-z]+) \\| [-\\d]+ \\| (.*) \\|$")
                .matcher(Files.readString(Shared.path("mib-format.md")));
        int tables = 0;
        for (; row.find(); tables++) {
            List<String> format = Arrays.stream(
                            row.group(2).replaceAll(" \\([^)]*\\)", "").split(", "))
                    .map(column -> column.split("[!=]")[0])
                    .toList();
            MibTable table = MibTable.valueOf(row.group(1).toUpperCase(Locale.ROOT));
            assertThat(table.columns())
                    .extracting(MibColumn::name)
                    .filteredOn(name -> table != MibTable.CPC || !name.equals("ENDIAN"))
                    .containsExactlyElementsOf(format);
        }
        assertThat(tables).isEqualTo(27);
    }
}
