package dev.kiruna.srdb.missions;

import static dev.kiruna.srdb.missions.Gpsr.DB;
import static dev.kiruna.srdb.missions.Gpsr.decode;
import static dev.kiruna.srdb.missions.Gpsr.records;
import static dev.kiruna.srdb.missions.Gpsr.tm;
import static dev.kiruna.srdb.missions.Gpsr.zeros;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.kiruna.core.Database;
import dev.kiruna.core.Packet;
import dev.kiruna.core.PacketType;
import dev.kiruna.core.Parameter;
import dev.kiruna.core.ValueType;
import dev.kiruna.srdb.Databases;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The ICDs and the Sentinel-2 SRDB describe the same records, so both databases must read them alike. */
class GpsrSrdbAgreementTest {
    private static final Database SRDB = Databases.load("sentinel2-sad");
    private static final Map<String, List<String>> SRDB_NAMES = Map.of(
            "NOF_REC", List.of("NOF_RECORD"),
            "QUAL_INDEX", List.of("QUAL_IDX"),
            "e", List.of("E"),
            "delta_i", List.of("rho_i"),
            "delta_t_LS", List.of("delta_t_ls"));

    private final Random random = new Random(1);

    @ParameterizedTest
    @CsvSource(delimiter = ' ', textBlock = """
            223 6 28 8
            229 13 4 32
            215 12 12 8
            224 12 8 24
            225 6 16 14
            226 6 8 16
            227 6 12 19
            235 12 36 2
            234 13 12 2
            230 13 36 6
            231 13 68 3
            232 13 28 1
            216 11 96 1
            217 11 20 1
            218 6 4 8
            """)
    void readTheSameScienceData(int sid, int category, int bytes, int count) {
        for (int i = 0; i < 20; i++) {
            String data = "%02x 000000 %s %02x %s".formatted(sid, noise(3), count, noise(bytes * count));
            byte[] packet = tm(0x300 + 0x10 * (i % 2) + category, 212, 1, data);
            Packet icd = decode(packet);
            Packet srdb = SentinelBytes.decode(SRDB.newView(), packet);
            for (Parameter parameter : icd.type().parameters()) {
                if (parameter.name().equals("records")) {
                    compareRecords(icd, srdb, parameter.children().get(0), count);
                } else {
                    compare(icd, "", parameter, srdb, "", "");
                }
            }
        }
    }

    /** The central software copies these two records into packets of its own, after 17 bytes. */
    @ParameterizedTest
    @CsvSource({
        "213, 105, 96, NavigationSolutionRecord",
        "213, 108, 96, NavigationSolutionRecord",
        "214, 106, 28, TimeCorrelationRecord",
        "214, 109, 28, TimeCorrelationRecord"
    })
    void readTheSameCopiedRecords(int sid, int copySid, int bytes, String structure) {
        for (int i = 0; i < 20; i++) {
            String record = sid == 213 ? noise(bytes) : noise(20) + "1841 0" + noise(3) + "0 03e7";
            record = sid == 213 ? record : record.replaceFirst("1841 0.", "1841 04");
            Packet icd = decode(records(4, 3, sid, 1, record));
            byte[] copy = tm(182, 3, 25, "%02x".formatted(copySid) + zeros(16) + record);
            Packet srdb = SentinelBytes.decode(SRDB.newView(), copy);
            for (Parameter parameter : DB.packetType(structure).parameters()) {
                compare(icd, "", parameter, srdb, "", "");
            }
        }
    }

    @Test
    void haveTheSameTemperatureCurve() {
        for (int raw = 0; raw < 256; raw++) {
            byte[] packet = tm(0x30b, 212, 1, "d9 000000 %02x 00 0b 01".formatted(raw) + zeros(20));
            assertThat(decode(packet).get("FE_TEMP"))
                    .isEqualTo(SentinelBytes.decode(SRDB.newView(), packet).get("FE_TEMP"));
        }
    }

    private String noise(int length) {
        byte[] bytes = new byte[length];
        random.nextBytes(bytes);
        return HexFormat.of().formatHex(bytes);
    }

    /** The SRDB repeats the records of some packets by their count, and numbers those of the others from 1. */
    private static void compareRecords(Packet icd, Packet srdb, Parameter record, int count) {
        boolean repeated = srdb.values().containsKey("records");
        for (int i = 0; i < count; i++) {
            String prefix = "records[" + i + "].";
            for (Parameter member : record.children()) {
                compare(icd, prefix, member, srdb, repeated ? prefix : "", repeated ? "" : "_" + (i + 1));
            }
        }
    }

    private static void compare(Packet icd, String at, Parameter ours, Packet srdb, String prefix, String suffix) {
        Parameter theirs = twin(ours, srdb.type(), prefix.isEmpty() ? "" : "records.", suffix);
        String what = srdb.type().name() + " " + at + ours.name();
        Object value = icd.get(at + ours.name());
        Object other = srdb.get(prefix + theirs.name());
        if (ours.type() != ValueType.TIME) {
            assertThat(raw(icd, at, ours)).as(what).isEqualTo(raw(srdb, prefix, theirs));
        }
        // Labels are worded differently, and the SRDB gives labels to flags.
        if (ours.type() == ValueType.LABEL || ours.type() == ValueType.BOOLEAN || theirs.type() == ValueType.LABEL) {
            return;
        }
        if (value instanceof Number number && other instanceof Number twin) {
            boolean millimetres = theirs.unit().equals("mm/s");
            double expected = twin.doubleValue() * (millimetres ? 1e-3 : 1);
            assertThat(number.doubleValue()).as(what).isCloseTo(expected, within(Math.abs(expected) * 1e-14));
            assertThat(theirs.unit()).as(what).isIn(ours.unit(), "mm/s", "week");
        } else {
            assertThat(value).as(what).isEqualTo(other);
        }
    }

    private static Parameter twin(Parameter ours, PacketType srdb, String group, String suffix) {
        List<String> names = new ArrayList<>(List.of(ours.name()));
        names.addAll(ours.aliases());
        names.addAll(SRDB_NAMES.getOrDefault(ours.name(), List.of()));
        List<Parameter> candidates = group.isEmpty()
                ? srdb.parameters()
                : srdb.parameter("records").children().get(0).children();
        for (Parameter candidate : candidates) {
            for (String name : names) {
                if (candidate.name().equals(name + suffix)
                        || candidate.aliases().contains(name + suffix)) {
                    return candidate;
                }
            }
        }
        throw new AssertionError(srdb.name() + " has no " + ours.name() + suffix);
    }

    private static String raw(Packet packet, String prefix, Parameter parameter) {
        Map<?, ?> values = packet.raw();
        if (!prefix.isEmpty()) {
            int index = Integer.parseInt(prefix.replaceAll("\\D", ""));
            values = (Map<?, ?>) ((List<?>) values.get("records")).get(index);
        }
        Object raw = values.get(parameter.name());
        return raw instanceof Boolean flag ? (flag ? "1" : "0") : String.valueOf(raw);
    }
}
