package dev.kiruna.srdb.internal.mib;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * One command of SMILE's MIB, worked out from the tables without the loader. A counter, and a value without a default, is
 * the first that its aliases or ranges allow, or else 1.
 */
final class PlainCommand {
    /** The raw values that the tables do not give. */
    final Map<String, Object> arguments = new LinkedHashMap<>();

    final byte[] bytes;

    private final Path tables;
    private final StringBuilder data = new StringBuilder();

    PlainCommand(Path tables, String name) throws IOException {
        this.tables = tables;
        String[] ccf = rows("ccf", name).get(0);
        List<String[]> cdf = new ArrayList<>(rows("cdf", name));
        cdf.sort(Comparator.comparingInt(row -> Integer.parseInt(row[4])));
        lay(cdf, arguments);
        bytes = Mib.checked(
                "%04x".formatted(0x1800 + Integer.parseInt(ccf[8])),
                "1%x%02x%02x00".formatted(Integer.parseInt(ccf[19]), Integer.parseInt(ccf[6]), Integer.parseInt(ccf[7]))
                        + data);
    }

    private List<String[]> rows(String table, String key) throws IOException {
        return Files.readAllLines(tables.resolve(table + ".dat"), StandardCharsets.ISO_8859_1).stream()
                .map(line -> line.split("\t", -1))
                .filter(row -> row[0].equals(key))
                .toList();
    }

    private void lay(List<String[]> rows, Map<String, Object> given) throws IOException {
        Map<String, Integer> uses = new HashMap<>();
        for (int i = 0; i < rows.size(); i++) {
            String[] row = rows.get(i);
            int bits = Integer.parseInt(row[3]);
            int group = row[5].isEmpty() ? 0 : Integer.parseInt(row[5]);
            if (row[1].equals("A")) {
                append(new BigInteger(row[8], 16), bits);
                continue;
            }
            int use = uses.merge(row[6], 1, Integer::sum);
            String name = use == 1 ? row[6] : row[6] + "_" + use;
            String[] cpc = rows("cpc", row[6]).get(0);
            boolean open = row[8].isEmpty() || (group > 0 && row[1].equals("E"));
            Number value = open ? allowed(cpc) : raw(cpc, row[8], row[7], cpc[5]);
            append(value, bits);
            if (open || given != arguments) {
                given.put(name, value);
            }
            if (group > 0) {
                Map<String, Object> members = new LinkedHashMap<>();
                for (int n = 0; n < value.intValue(); n++) {
                    lay(rows.subList(i + 1, i + 1 + group), members);
                }
                String sole = group == 1 ? rows.get(i + 1)[6] : null;
                given.put(
                        sole == null ? name + "_group" : sole,
                        Collections.nCopies(value.intValue(), sole == null ? members : members.get(sole)));
                i += group;
            }
        }
    }

    private Number allowed(String[] cpc) throws IOException {
        if (!cpc[8].isEmpty()) {
            String[] prf = rows("prf", cpc[8]).get(0);
            return raw(cpc, rows("prv", cpc[8]).get(0)[1], prf[2], prf[4]);
        }
        return raw(
                cpc,
                cpc[7].equals("T") ? rows("pas", cpc[10]).get(0)[2] : cpc[7].equals("P") ? firstId() : "1",
                "R",
                "D");
    }

    private String firstId() throws IOException {
        return Files.readAllLines(tables.resolve("pcf.dat"), StandardCharsets.ISO_8859_1).stream()
                .map(line -> line.split("\t", -1)[2])
                .filter(id -> !id.isEmpty())
                .findFirst()
                .orElseThrow();
    }

    private Number raw(String[] cpc, String text, String inter, String radix) throws IOException {
        if (inter.equals("E") && cpc[7].equals("T")) {
            return new BigInteger(rows("pas", cpc[10]).stream()
                    .filter(row -> row[1].equals(text))
                    .findFirst()
                    .orElseThrow()[2]);
        }
        if (cpc[2].equals("5")) {
            return Float.valueOf(text);
        }
        return new BigInteger(text.replace("0x", ""), radix.equals("H") || text.startsWith("0x") ? 16 : 10);
    }

    private void append(Number value, int bits) {
        BigInteger raw =
                value instanceof Float real ? BigInteger.valueOf(Float.floatToIntBits(real)) : (BigInteger) value;
        data.append(("%0" + bits / 4 + "x").formatted(raw.mod(BigInteger.ONE.shiftLeft(bits))));
    }
}
