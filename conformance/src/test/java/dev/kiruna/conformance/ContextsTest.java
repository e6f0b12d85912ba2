package dev.kiruna.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kiruna.core.Database;
import dev.kiruna.core.LatestValues;
import dev.kiruna.core.Packet;
import dev.kiruna.core.PacketView;
import dev.kiruna.core.ValueStatus;
import dev.kiruna.srdb.Databases;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Generated databases whose calibrators and alarms depend on other packets, over streams in a random order. */
class ContextsTest {
    private static final int KEYS = 4;
    private static final int PACKETS = 4;
    private static final String U8 = "<IntegerDataEncoding sizeInBits='8'/>";

    @TempDir
    Path folder;

    private static String in(String tag, String content) {
        return "<" + tag + ">" + content + "</" + tag.split(" ", 2)[0] + ">";
    }

    private static String line(Dice dice) {
        return in(
                "PolynomialCalibrator",
                "<Term exponent='0' coefficient='" + dice.between(-9, 9) + "'/><Term exponent='1' coefficient='"
                        + dice.between(1, 8) / 4.0 + "'/>");
    }

    /** Key 0 has labels, key 1 a calibrator, and the others neither. */
    private static String comparison(Dice dice) {
        int key = dice.between(0, KEYS - 1);
        boolean raw = dice.percent(30);
        boolean labelled = key == 0 && !raw;
        return "<Comparison parameterRef='K%d'  useCalibratedValue='%b' comparisonOperator='%s' value='%s'/>"
                .formatted(
                        key,
                        !raw,
                        labelled ? dice.one("==", "!=") : dice.one("==", "!=", "&lt;", ">="),
                        (labelled ? "L" : "") + dice.between(0, 3));
    }

    private static String match(Dice dice) {
        return in(
                "ContextMatch",
                dice.percent(60) ? comparison(dice) : in("ComparisonList", comparison(dice) + comparison(dice)));
    }

    private static String ranges(Dice dice) {
        return in(
                "StaticAlarmRanges",
                "<WarningRange maxInclusive='" + dice.between(0, 4) + "'/><CriticalRange maxInclusive='"
                        + dice.between(5, 9) + "'/>");
    }

    private static String measurement(String name, Dice dice) {
        StringBuilder contexts = new StringBuilder();
        for (int i = dice.between(1, 3); i > 0; i--) {
            contexts.append(in("ContextCalibrator", match(dice) + in("Calibrator", line(dice))));
        }
        return in(
                "FloatParameterType name='" + name + "_T' sizeInBits='64'",
                in(
                                "IntegerDataEncoding sizeInBits='8'",
                                in("DefaultCalibrator", line(dice)) + in("ContextCalibratorList", contexts.toString()))
                        + in("DefaultAlarm", ranges(dice))
                        + in("ContextAlarmList", in("ContextAlarm", ranges(dice) + match(dice))));
    }

    /** Each packet has some keys, and then its measurement; each key is in one packet at least. */
    private static String xtce(Dice dice, int[] keyCounts) {
        StringBuilder types = new StringBuilder(in("IntegerParameterType name='ID_T' signed='false'", U8));
        types.append(in(
                "EnumeratedParameterType name='K0_T'",
                U8
                        + in(
                                "EnumerationList",
                                IntStream.range(0, 4)
                                        .mapToObj(i -> "<Enumeration value='" + i + "' label='L" + i + "'/>")
                                        .collect(Collectors.joining()))));
        types.append(in(
                "FloatParameterType name='K1_T' sizeInBits='64'",
                in("IntegerDataEncoding sizeInBits='8'", in("DefaultCalibrator", line(dice)))));
        types.append(in("IntegerParameterType name='K2_T' signed='false'", U8))
                .append(in("IntegerParameterType name='K3_T' signed='false'", U8));
        List<String> names = new ArrayList<>(List.of("ID", "K0", "K1", "K2", "K3"));
        StringBuilder containers =
                new StringBuilder(in("SequenceContainer name='Root' abstract='true'", in("EntryList", entry("ID"))));
        for (int packet = 0; packet < PACKETS; packet++) {
            StringBuilder entries = new StringBuilder();
            for (int key = 0; key < KEYS; key++) {
                if (key == packet || dice.percent(20)) {
                    entries.append(entry("K" + key));
                    keyCounts[packet]++;
                }
            }
            names.add("M" + packet);
            types.append(measurement("M" + packet, dice));
            containers.append(in(
                    "SequenceContainer name='P" + packet + "'",
                    in("EntryList", entries + entry("M" + packet))
                            + in(
                                    "BaseContainer containerRef='Root'",
                                    in(
                                            "RestrictionCriteria",
                                            "<Comparison parameterRef='ID' value='" + packet + "'/>"))));
        }
        String parameters = names.stream()
                .map(name -> "<Parameter name='" + name + "' parameterTypeRef='" + name + "_T'/>")
                .collect(Collectors.joining());
        return in(
                "SpaceSystem name='S' xmlns='http://www.omg.org/spec/XTCE/20180204'",
                in(
                        "TelemetryMetaData",
                        in("ParameterTypeSet", types.toString())
                                + in("ParameterSet", parameters)
                                + in("ContainerSet", containers.toString())));
    }

    private static String entry(String name) {
        return "<ParameterRefEntry parameterRef='" + name + "'/>";
    }

    /** Where a context has not come, Kiruna gives no value and Yamcs the default's, so only the others are compared. */
    @Test
    void agreesWithYamcsOnceTheContextsHaveCome() throws IOException {
        int compared = 0;
        for (int seed = 0; seed < 40; seed++) {
            Dice dice = new Dice(seed);
            int[] keyCounts = new int[PACKETS];
            Path file = Files.writeString(folder.resolve("contexts" + seed + ".xml"), xtce(dice, keyCounts));
            Database database = Databases.load(file);
            assertThat(database.warnings()).isEmpty();
            Yamcs yamcs = new Yamcs(file);

            LatestValues latest = database.newLatestValues();
            PacketView view = database.newView();
            for (int i = 0; i < 100; i++) {
                int id = i < PACKETS ? i : dice.between(0, PACKETS - 1);
                byte[] bytes = new byte[keyCounts[id] + 2];
                for (int at = 0; at < bytes.length; at++) {
                    bytes[at] = (byte) (at == 0 ? id : dice.between(0, 3));
                }
                view.wrap(bytes, 0, bytes.length);
                latest.update(view);
                Packet ours = view.toPacket();
                List<Yamcs.Sample> theirs = yamcs.decode("Root", bytes, true).samples();
                ValueStatus status = ours.flags().getOrDefault("M" + id, ValueStatus.OK);
                if (i >= PACKETS || (status != ValueStatus.UNKNOWN && status != ValueStatus.UNCHECKED)) {
                    Yamcs.Sample sample = theirs.get(theirs.size() - 1);
                    String alarm = status == ValueStatus.HARD_LIMIT
                            ? "CRITICAL"
                            : status == ValueStatus.SOFT_LIMIT ? "WARNING" : "IN_LIMITS";
                    assertThat(ours.get("M" + id) + " " + alarm)
                            .as("seed %d, packet %d", seed, i)
                            .isEqualTo(sample.value() + " " + sample.alarm());
                    compared++;
                }
            }
        }
        assertThat(compared).isGreaterThan(3840);
    }
}
