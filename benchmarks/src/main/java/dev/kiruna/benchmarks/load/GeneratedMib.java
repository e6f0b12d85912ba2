package dev.kiruna.benchmarks.load;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * Writes a MIB of so many units. A hundred units have 130,000 parameters, 400,000 placements in 10,000 fixed packets,
 * 1,000 variable packets, 5,500 commands and 10,000 curves.
 */
final class GeneratedMib {
    static final int PARAMETERS = 1_300;
    static final int PLACEMENTS = 4_000;
    static final int DEFINITIONS = 165;

    private static final int FIXED_PACKETS = 100;
    private static final int VARIABLE_PACKETS = 10;
    private static final int COMMANDS = DEFINITIONS - FIXED_PACKETS - VARIABLE_PACKETS;
    private static final int CURVES = 50;

    private final Map<String, StringBuilder> tables = new TreeMap<>();

    private GeneratedMib() {}

    static void write(Path folder, int units) throws IOException {
        GeneratedMib mib = new GeneratedMib();
        mib.row("pic", 3, 25, 16, 16, -1, 0);
        mib.commandHeader();
        for (int unit = 0; unit < units; unit++) {
            mib.curves(unit);
            mib.parameters(unit);
            mib.packets(unit);
            mib.commands(unit);
        }
        Files.createDirectories(folder);
        for (Map.Entry<String, StringBuilder> table : mib.tables.entrySet()) {
            Files.writeString(folder.resolve(table.getKey() + ".dat"), table.getValue());
        }
    }

    private void row(String table, Object... cells) {
        tables.computeIfAbsent(table, key -> new StringBuilder())
                .append(Arrays.stream(cells).map(String::valueOf).collect(Collectors.joining("\t", "", "\r\n")));
    }

    private static String parameter(int unit, int index) {
        return "P" + unit + "N" + index % PARAMETERS;
    }

    private void curves(int unit) {
        for (int i = 0; i < CURVES; i++) {
            String id = unit + "C" + i;
            row("caf", "N" + id, "", "R", "U", "D", "V", 8, "F");
            row("txf", "S" + id, "", "U", 8);
            for (int point = 0; point < 8; point++) {
                row("cap", "N" + id, 9_000 * point, 0.25 * (i + point * point));
                row("txp", "S" + id, point, point, "STATE_" + point);
            }
        }
    }

    /** A third has labels, a third a curve of points; a tenth has limits, and a tenth a validity condition. */
    private void parameters(int unit) {
        for (int i = 0; i < PARAMETERS; i++) {
            String name = parameter(unit, i);
            String curve = i % 3 == 0 ? "" : (i % 3 == 1 ? "S" : "N") + unit + "C" + i % CURVES;
            String valid = i % 10 == 9 ? parameter(unit, i - 1) : "";
            row(
                    "pcf",
                    name,
                    "Description of " + name,
                    "",
                    "",
                    3,
                    12,
                    "",
                    valid,
                    "",
                    i % 3 == 1 ? "S" : "N",
                    "R",
                    curve);
            if (i % 10 == 2) {
                row("ocf", name, 1, 2, "U", "I");
                row("ocp", name, 1, "S", 10, 1_000 + i);
                row("ocp", name, 2, "H", 5, 2_000 + i);
            }
        }
    }

    private void packets(int unit) {
        int fields = PLACEMENTS / FIXED_PACKETS;
        for (int i = 0; i < FIXED_PACKETS + VARIABLE_PACKETS; i++) {
            int spid = 1_000 * unit + i;
            boolean fixed = i < FIXED_PACKETS;
            row("pid", 3, 25, unit, i, 0, spid, "Packet " + spid, "", fixed ? -1 : spid, 16, "Y", "", "Y", 1);
            row("tpcf", spid, "TM" + spid);
            for (int field = 0; field < fields; field++) {
                String name = parameter(unit, i * fields + field);
                if (fixed) {
                    row("plf", name, spid, 18 + 2 * field, 0, 1, 0, 0, 1);
                } else {
                    row("vpd", spid, field + 1, name, field == 10 ? 20 : 0, 0, "N", "N");
                }
            }
        }
    }

    private void commandHeader() {
        String[] fields = {
            "F 3 0", "F 1 1", "F 1 1", "A 11 0", "F 2 3", "P 14 0", "P 16 0", "F 4 1", "K 4 0", "T 8 0", "S 8 0"
        };
        int bit = 0;
        for (String field : fields) {
            String[] cells = field.split(" ", -1);
            row("pcdf", "PUS", "", cells[0], cells[1], bit, "", cells[2]);
            bit += Integer.parseInt(cells[1]);
        }
    }

    private void commands(int unit) {
        for (int i = 0; i < COMMANDS; i++) {
            String name = "TC" + unit + "N" + i;
            row("ccf", name, "Command " + name, "", "", "N", "PUS", 8, 1, unit, 6);
            row("cdf", name, "A", "", 16, 0, 0, "", "R", Integer.toHexString(i));
            for (int argument = 1; argument < 6; argument++) {
                row("cpc", name + "A" + argument, "Argument", 3, 12);
                row("cdf", name, "E", "", 16, 16 * argument, 0, name + "A" + argument);
            }
        }
    }
}
