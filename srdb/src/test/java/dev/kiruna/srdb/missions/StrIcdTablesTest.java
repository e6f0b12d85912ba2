package dev.kiruna.srdb.missions;

import static dev.kiruna.srdb.missions.StrBytes.STR;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.kiruna.core.Packet;
import dev.kiruna.core.PacketType;
import dev.kiruna.core.ValueType;
import dev.kiruna.testing.Shared;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** Reads the tables in the ICD's own text, and holds each row against the database. */
class StrIcdTablesTest {
    private static final Pattern HEADING = Pattern.compile("[#* ]+(\\d+(?:\\.\\d+)*) (\\w+).*");
    private static final Map<String, String> STRUCTURES = Map.of(
            "4.2",
            "HealthMessage",
            "12.1",
            "PreprocessorRegisters",
            "12.2",
            "CalibrationData",
            "12.3",
            "AlgorithmParameters",
            "13.1.1",
            "CommunicationFailureBuffer");
    private static final Map<String, String> MISREAD = Map.of(
            "EV_EEWWRITE_INPROGRESS",
            "EV_EEWRITE_INPROGRESS",
            "TC_MAX_DUMPSIZE",
            "TC_MAX_DUMP_SIZE",
            "tlnt",
            "tInt",
            "internallfFailure",
            "internalIfFailure",
            "smoothFactor a_i",
            "smoothFactorA",
            "smoothFactor b_i",
            "smoothFactorB");

    /** Rows that are no single value in a fixed place. {@link StrTelemetryTest} covers them. */
    private static final Pattern NO_SCALAR =
            Pattern.compile("(?i)|spare.*|reserved|health|eid|SID|\\w+\\[.*|\\w*Buffer(Previous|Current)?_\\d+");

    @Test
    void eachFieldIsWhereItsTableSaysWithItsWidthSignAndScale() throws IOException {
        Map<String, StrSummaryTest.Row> packets =
                StrSummaryTest.packets().collect(Collectors.toMap(StrSummaryTest.Row::name, row -> row));
        String definition = "";
        int unitBits = 0;
        int checked = 0;
        for (String line : icd()) {
            Matcher heading = HEADING.matcher(line);
            String[] cells = line.split("\t", -1);
            if (heading.matches()) {
                definition = STRUCTURES.getOrDefault(
                        heading.group(1), MISREAD.getOrDefault(heading.group(2), heading.group(2)));
            } else if (cells.length > 4 && cells[2].startsWith("Offset")) {
                unitBits = cells[2].contains("bit") ? 1 : 8;
            } else if (cells.length > 4
                    && cells[2].matches("\\d+")
                    && !NO_SCALAR.matcher(cells[0]).matches()) {
                StrSummaryTest.Row packet = packets.get(definition);
                boolean fixed = (packet != null || STRUCTURES.containsValue(definition))
                        && STR.packetType(definition).byteLength().isPresent();
                if (fixed) {
                    checkRow(STR.packetType(definition), packet, cells, unitBits);
                    checked++;
                }
            }
        }
        assertThat(checked).isEqualTo(918);
    }

    @Test
    void eachFaultHasItsNameAndItsNumberOfParameters() throws IOException {
        List<String[]> faults = icd().stream()
                .filter(line -> line.matches("\\d+\t\\w+\t.*\tFID_.*"))
                .map(line -> line.split("\t", -1))
                .toList();
        assertThat(faults).hasSize(61);
        for (String[] cells : faults) {
            String params = (cells[4].isEmpty() ? "" : "80000001") + (cells[5].isEmpty() ? "" : "80000002");
            String source = "1a5cc000%04x%s".formatted(Integer.parseInt(cells[0]), params);
            Packet report = StrBytes.telemetry(1, 1, cells[6].equals("TM(1,2)") ? 2 : 8, source);
            assertThat(report.get("fid")).isEqualTo(cells[3]);
            assertThat(report.raw().values())
                    .as(cells[3])
                    .filteredOn(value -> value instanceof Long number && number >> 31 == 1)
                    .hasSize(params.length() / 8);
        }
    }

    /** Sets the field's first and last bit in a packet of zeros. */
    private static void checkRow(PacketType type, StrSummaryTest.Row packet, String[] cells, int unitBits) {
        String path = path(type.name(), MISREAD.getOrDefault(cells[0], cells[0]));
        int bitLength = Integer.parseInt(cells[4]) * unitBits;
        int bitOffset = switch (type.name() + " " + cells[0]) {
            case "TM_TDB S1_TB" -> 32;
            case "TC_ENABLE_TEMPERATURE Timeout" -> 0;
            default -> Integer.parseInt(cells[2]) * unitBits;
        };
        byte[] bytes = packet == null ? new byte[type.byteLength().orElseThrow()] : packet.packet(0x25, 0);
        int start = packet == null ? 0 : type.kind() == PacketType.Kind.COMMAND ? 80 : 144;
        SentinelBytes.put(bytes, start + bitOffset, bitLength, 1L << (bitLength - 1) | 1);
        Packet decoded = SentinelBytes.decode(
                SentinelBytes.withoutValidity(type.newView()), packet == null ? bytes : StrBytes.sealed(bytes));

        boolean signed = cells[3].startsWith("S") || String.join(" ", cells).matches(".*(Att|Id)Result enumeration.*");
        long expected = SentinelBytes.bits(bytes, start + bitOffset, bitLength, signed);
        String row = type.name() + " " + cells[0];
        if (cells[3].equals("F")) {
            assertThat(decoded.getDouble(path)).as(row).isEqualTo(Float.intBitsToFloat((int) expected));
            return;
        }
        assertThat(raw(decoded, path)).as(row).isEqualTo(expected);
        if (decoded.get(path) instanceof Number value
                && type.parameter(path.replaceAll("\\[\\d+]", "")).type() != ValueType.LABEL
                && !path.endsWith("mplifierOffset")) {
            double scale = path.startsWith("period") ? 0.1 : scale(cells.length > 6 ? cells[6] : "");
            assertThat(value.doubleValue())
                    .as(row)
                    .isCloseTo(expected * scale, within(Math.abs(expected * scale) * 1e-12));
        }
    }

    private static double scale(String unit) {
        Matcher power = Pattern.compile("(2|10)[ ^_{]+(-\\d+).*").matcher(unit);
        if (!power.matches()) {
            return unit.startsWith("0.1") ? 0.1 : 1;
        }
        return Math.pow(Integer.parseInt(power.group(1)), Integer.parseInt(power.group(2)))
                * (unit.contains("vac") ? 299_792_458 : 1);
    }

    /** The database's path for a name in the ICD. */
    private static String path(String type, String name) {
        Matcher run = Pattern.compile(
                        "S(\\d+)(_\\w+)|(\\w+_PDB)(\\d+)|pv(\\d+)|(x|y|mode)_(\\d+)|([a-dC](?:_temp)?)_(\\d)_(\\d)")
                .matcher(name);
        if (!run.matches()) {
            return name;
        } else if (run.group(1) != null) {
            return "S" + run.group(2) + "[" + (Integer.parseInt(run.group(1)) - 1) + "]";
        } else if (run.group(3) != null) {
            return run.group(3) + "[" + (Integer.parseInt(run.group(4)) - 1) + "]";
        } else if (run.group(5) != null) {
            return "pv[" + run.group(5) + "]";
        } else if (run.group(6) != null) {
            return "defects[" + (Integer.parseInt(run.group(7)) - 1) % (type.startsWith("TC_") ? 64 : 256) + "]."
                    + run.group(6);
        }
        String lower = name.toLowerCase(Locale.ROOT);
        return lower.matches(".*[45].*") ? lower : lower.replaceAll("_(\\d)", "[$1]");
    }

    private static long raw(Packet packet, String path) {
        String[] steps = path.split("[\\[\\].]+", 0);
        steps[0] = packet.type().parameter(steps[0]).name();
        Object value = packet.raw();
        for (String step : steps) {
            value = value instanceof List<?> list ? list.get(Integer.parseInt(step)) : ((Map<?, ?>) value).get(step);
        }
        return value instanceof Boolean flag ? (flag ? 1 : 0) : ((Number) value).longValue();
    }

    /** The ICD's lines without markup, and with subscripts written {@code a_1_2}. */
    private static List<String> icd() throws IOException {
        return Files.readAllLines(Shared.path("icd/str-pus.txt")).stream()
                .map(line -> line.replaceAll(" ?<sub>|_\\{", "_")
                        .replaceAll("</?[a-z]+>(?!-)|[$}\\\\]", "")
                        .replace("<sup>", "^")
                        .replaceAll("(?<=_\\d|_temp|_temp,\\d),(?=\\d)", "_"))
                .toList();
    }
}
