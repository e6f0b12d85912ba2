package dev.kiruna.srdb.missions;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kiruna.core.Database;
import dev.kiruna.core.Packet;
import dev.kiruna.core.PacketView;
import dev.kiruna.core.Parameter;
import dev.kiruna.core.ValueType;
import dev.kiruna.srdb.Databases;
import dev.kiruna.srdb.missions.SadExport.Row;
import dev.kiruna.srdb.missions.SadExport.Table;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

/**
 * The star tracker's and the GPS receiver's databases were written from their ICDs, and sentinel2-sad from the SRDB. This
 * sets one row of the export at a time, and compares what then changes in each. The differences that remain are
 * explained in docs/missions/sentinel2-sad.md.
 */
class SentinelCrossCheckTest {
    private static final Database SAD = Databases.load("sentinel2-sad");
    private static final Set<String> HEADER = Set.of("crc", "packet_length");
    private static final Map<String, Double> PREFIXES =
            Map.of("mm", 1e-3, "mm/s", 1e-3, "ms", 1e-3, "µs", 1e-6, "ns", 1e-9);

    /** A packet of the unit whose source data, after {@code start}, stands at {@code sadByte} in the export's. */
    private record Original(int apid, int service, int subservice, String start, int sadByte) {}

    private record Value(Parameter parameter, Object raw, Object value) {}

    private final Set<String> found = new TreeSet<>();
    private final Set<String> kinds = new HashSet<>();

    @Test
    void theStarTrackersAgreeWithTheSrdb() throws IOException {
        Database str = Databases.load("str");
        Map<String, Original> copies = Map.of(
                "ASY_ANC32124", new Original(596, 3, 25, "01", 14),
                "ASY_ANC32125", new Original(612, 3, 25, "01", 14),
                "ASY_ANC32126", new Original(628, 3, 25, "01", 14));

        assertThat(compareAll(str, "SSY", copies)).isEqualTo(9 + 3);
        assertThat(found)
                .containsExactlyInAnyOrder(
                        "latestCmdRes is spare",
                        "latestCommId is spare",
                        "offset has the unit [LSB], not []",
                        "altitQuality is called attitudeQuality",
                        "isAbberCorr is called isAberrationCorrected");
    }

    @Test
    void theGpsReceiversAgreeWithTheSrdb() throws IOException {
        Database gpsr = Databases.load("gpsr");
        Map<String, Original> copies = Map.of(
                "ASY_ANC32105", new Original(772, 3, 25, "d5000000 00000001", 17),
                "ASY_ANC32106", new Original(772, 3, 25, "d6000000 00000001", 17),
                "ASY_ANC32108", new Original(788, 3, 25, "d5000000 00000001", 17),
                "ASY_ANC32109", new Original(788, 3, 25, "d6000000 00000001", 17));

        assertThat(compareAll(gpsr, "GSY", copies)).isEqualTo(30 + 4);
        assertThat(found)
                .containsExactlyInAnyOrder(
                        "MAX_FIT has the unit [h], not []",
                        "WN_LSF has the unit [], not [week]",
                        "WN_t has the unit [], not [week]",
                        "Root_A is called sqrt_A",
                        "rho_i is called delta_i",
                        "w is called omega");
    }

    private int compareAll(Database unit, String prefix, Map<String, Original> copies) throws IOException {
        List<Table> tables = SadExport.read().tables().stream()
                .filter(table -> table.name().startsWith(prefix) || copies.containsKey(table.name()))
                .toList();
        tables.forEach(
                table -> compare(SentinelBytes.withoutValidity(unit.newView()), table, copies.get(table.name())));
        return tables.size();
    }

    private void compare(PacketView unit, Table table, Original original) {
        PacketView sad = SentinelBytes.withoutValidity(SAD.newView());
        byte[] zeros = new byte[table.sourceBytes()];
        Packet sadBefore = SentinelBytes.decode(sad, table.packet(zeros));
        Packet unitBefore = SentinelBytes.decode(unit, unitPacket(table, original, zeros));
        for (Row row : table.rows()) {
            boolean fixed = row.bitOffset() == 0 || row.mnemonic().equals("NOF_RECORD");
            if (fixed || row.code().isEmpty() || (original != null && row.bitOffset() < 8 * original.sadByte())) {
                continue;
            }
            long ones = -1L >>> (64 - row.bitLength());
            // One pattern pins position, sign and scale. The others, which find "not available", run once for each kind
            // of row.
            LongStream patterns = kinds.add(row.mnemonic() + row.curve())
                    ? LongStream.of(1, ones, ones >>> 1, ones ^ ones >>> 1)
                    : LongStream.of(row.bitLength() == 1 ? 1 : ones ^ 1L << row.bitLength() - 2);
            for (long pattern : patterns.filter(bits -> bits != 0).distinct().toArray()) {
                byte[] source = zeros.clone();
                SentinelBytes.put(source, row.bitOffset(), row.bitLength(), pattern);
                List<Value> inSad = changes(sadBefore, SentinelBytes.decode(sad, table.packet(source)));
                List<Value> inUnit =
                        changes(unitBefore, SentinelBytes.decode(unit, unitPacket(table, original, source)));
                judge(row, inSad, inUnit);
            }
        }
    }

    private static byte[] unitPacket(Table table, Original original, byte[] source) {
        if (original == null) {
            return table.packet(source);
        }
        byte[] start = SentinelBytes.hex(original.start());
        byte[] own = Arrays.copyOf(start, start.length + source.length - original.sadByte());
        System.arraycopy(source, original.sadByte(), own, start.length, own.length - start.length);
        return SentinelBytes.packet(original.apid(), original.service(), original.subservice(), own);
    }

    private void judge(Row row, List<Value> inSad, List<Value> inUnit) {
        String mnemonic = inSad.stream()
                .filter(value -> value.parameter().name().equals(row.name()))
                .map(value -> value.parameter().aliases().get(0))
                .findFirst()
                .orElse(row.mnemonic())
                .replaceAll("^S\\d+_|(_\\d+)+$", "");
        if (inUnit.isEmpty() && !mnemonic.matches("N_U|FILLER")) {
            found.add(mnemonic + " is spare");
        }
        for (Value value : inUnit) {
            String name = value.parameter().name();
            List<Value> same =
                    inSad.stream().filter(other -> agree(other, value)).toList();
            if (same.isEmpty()) {
                found.add(mnemonic + " disagrees with " + name + ": " + inSad + " and " + value);
            } else if (same.stream().noneMatch(other -> plainUnit(other).equals(plainUnit(value)))) {
                found.add(mnemonic + " has the unit [" + value.parameter().unit() + "], not ["
                        + same.get(0).parameter().unit() + "]");
            }
            if (!abbreviates(mnemonic, name) && !name.equals("CODE_PHASE")) {
                found.add(mnemonic + " is called " + name);
            }
        }
    }

    /** Whether both have the same raw value and, if they are numbers or times, the same meaning. */
    private static boolean agree(Value sad, Value unit) {
        if (unit.parameter().type() == ValueType.TIME) {
            return sad.parameter().type() == ValueType.TIME && Objects.equals(sad.value(), unit.value());
        }
        if (!integer(sad.raw()).equals(integer(unit.raw()))) {
            return false;
        }
        if (isNamed(sad) || isNamed(unit)) {
            return true;
        }
        if (sad.value() == null || unit.value() == null) {
            return sad.value() == unit.value();
        }
        return Math.abs(plain(sad) - plain(unit)) <= 1e-12 * Math.abs(plain(unit));
    }

    private static boolean isNamed(Value value) {
        return value.parameter().type() == ValueType.LABEL || value.parameter().type() == ValueType.BOOLEAN;
    }

    private static String integer(Object raw) {
        return raw instanceof Boolean flag ? (flag ? "1" : "0") : String.valueOf(raw);
    }

    private static double plain(Value value) {
        return ((Number) value.value()).doubleValue()
                * PREFIXES.getOrDefault(value.parameter().unit(), 1.0);
    }

    private static String plainUnit(Value value) {
        String unit = value.parameter().unit();
        return PREFIXES.containsKey(unit) ? unit.substring(1) : unit;
    }

    /** Whether one name holds the other's letters in order, so that two fields of one type are not swapped unseen. */
    private static boolean abbreviates(String one, String other) {
        String a = one.replaceAll("_[ML]SB|_", "").toLowerCase(Locale.ROOT);
        String b = other.replace("_", "").toLowerCase(Locale.ROOT);
        return b.matches(".*" + String.join(".*", a.split("")) + ".*") || a.contains(b);
    }

    private static List<Value> changes(Packet before, Packet after) {
        List<Value> changes = new ArrayList<>();
        for (Parameter parameter : after.type().parameters()) {
            String name = parameter.name();
            if (!HEADER.contains(name)) {
                collect(
                        parameter,
                        before.raw().get(name),
                        after.raw().get(name),
                        after.values().get(name),
                        changes);
            }
        }
        return changes;
    }

    private static void collect(Parameter parameter, Object before, Object raw, Object value, List<Value> changes) {
        if (Objects.deepEquals(before, raw)) {
            return;
        }
        if (raw instanceof List<?> elements) {
            for (int i = 0; i < elements.size(); i++) {
                collect(
                        parameter.children().get(0),
                        ((List<?>) before).get(i),
                        elements.get(i),
                        ((List<?>) value).get(i),
                        changes);
            }
        } else if (raw instanceof Map<?, ?> members) {
            for (Parameter member : parameter.children()) {
                String name = member.name();
                collect(
                        member,
                        ((Map<?, ?>) before).get(name),
                        members.get(name),
                        ((Map<?, ?>) value).get(name),
                        changes);
            }
        } else {
            changes.add(new Value(parameter, raw, value));
        }
    }
}
