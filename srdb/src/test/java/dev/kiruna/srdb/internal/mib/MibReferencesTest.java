package dev.kiruna.srdb.internal.mib;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kiruna.core.Database;
import dev.kiruna.core.LatestValues;
import dev.kiruna.core.Packet;
import dev.kiruna.core.PacketBuilder;
import dev.kiruna.core.PacketType;
import dev.kiruna.core.PacketView;
import dev.kiruna.core.Parameter;
import dev.kiruna.core.ValueStatus;
import dev.kiruna.core.internal.identify.PlannedType;
import dev.kiruna.srdb.Databases;
import dev.kiruna.testing.Shared;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MibReferencesTest {
    @TempDir
    Path folder;

    /** X is in the packets of APID 100, and MODE in those of 101 and 102. */
    private Mib mib(String x) {
        return new Mib(folder.resolve("mib"))
                .with("pid", Mib.PID, "3|25|101|0|0|2|||-1|9", "3|25|102|0|0|3|||-1|9")
                .with("pcf", x, "MODE||||3|4", "SUM||||3|4||||S|D|T")
                .with("plf", "X|1|9|0", "MODE|2|9|0", "MODE|3|9|0", "MODE|3|10|0")
                .with("txf", "T")
                .with("txp", "T|0|0|NONE", "T|1|9|SOME");
    }

    /** X and its status in a packet where it is 5, after each of these packets in turn, and first before them. */
    private List<String> xAfter(Database database, String... packets) {
        List<String> seen = stream(database, packets);
        assertThat(stream(Mib.asYaml(database, folder.resolve("converted.yaml")), packets))
                .isEqualTo(seen);
        return seen;
    }

    private static List<String> stream(Database database, String... packets) {
        LatestValues latest = database.newLatestValues();
        List<String> seen = new ArrayList<>();
        for (int i = -1; i < packets.length; i++) {
            if (i >= 0) {
                accept(database, latest, Mib.packet(packets[i].substring(0, 4), "100319" + packets[i].substring(4)));
            }
            Packet packet = accept(database, latest, Mib.packet("0864", "10031905"));
            seen.add(packet.get("X") + " " + packet.flags().getOrDefault("X", ValueStatus.OK));
        }
        return seen;
    }

    private static Packet accept(Database database, LatestValues latest, byte[] bytes) {
        PacketView view = database.newView();
        view.wrap(bytes, 0, bytes.length);
        latest.update(view);
        return view.toPacket();
    }

    private Database overlay(Path mib, String amendments) throws IOException {
        return Databases.load(Files.writeString(
                folder.resolve("overlay.yaml"),
                "kiruna: 1\ninclude: ['" + mib.toAbsolutePath() + "']\namend:\n" + amendments));
    }

    @Test
    void choosesACurveByTheLatestValueOfAnyPacket() {
        Mib mib = mib("X||||3|4").with("mcf", "A||0|2", "B||0|10").with("cur", "X|1|MODE|0|A", "X|2|MODE|1|B");
        assertThat(xAfter(mib.load(), "0865 00", "0866 00 01", "0865 02"))
                .containsExactly("null UNKNOWN", "10.0 OK", "50.0 OK", "null OUTSIDE_CURVE");
        assertThat(xAfter(mib.option("values", "MODE=1").load(), "0865 00")).containsExactly("50.0 OK", "10.0 OK");
    }

    @Test
    void takesValidityAndLimitsFromAnotherPacket() {
        assertThat(xAfter(mib("X||||3|4||MODE").load(), "0865 01", "0865 00"))
                .containsExactly("null UNKNOWN", "5 OK", "null INVALID");
        Mib limited = mib("X||||3|4").with("ocf", "X|1|2|U|I").with("ocp", "X|1|H|0|4|MODE|1", "X|2|S|0|3");
        assertThat(xAfter(limited.load(), "0865 01", "0865 00"))
                .containsExactly("5 UNCHECKED", "5 HARD_LIMIT", "5 SOFT_LIMIT");
        assertThat(limited.warnings()).containsExactly("pcf.dat:3: synthetic parameters are not computed: SUM");
    }

    @Test
    void takesASyntheticParameterFromAnOverlayOrAValue() throws IOException {
        Mib mib = mib("X||||3|4").with("ocf", "X|1|1|U|I").with("ocp", "X|1|H|0|4|SUM|1");
        Database amended =
                overlay(folder.resolve("mib"), "  - {packet: SPID_3, add: [{name: SUM, derive: MODE + MODE_2}]}");
        assertThat(amended.warnings()).isEmpty();
        assertThat(xAfter(amended, "0866 00 01", "0866 01 01")).containsExactly("5 UNCHECKED", "5 HARD_LIMIT", "5 OK");
        assertThat(Mib.decode(amended, Mib.packet("0866", "100319 01 01")).get("SUM"))
                .isEqualTo("SOME");
        assertThat(xAfter(mib.option("values", "SUM=SOME").load())).containsExactly("5 HARD_LIMIT");
        assertThat(mib.option("values", "SUM=MANY").errors())
                .singleElement()
                .asString()
                .contains("gives SUM as MANY");
        assertThat(mib.option("values", "SUN=1").errors())
                .containsExactly("the option values names SUN, which is no parameter");
    }

    /** The expressions are made up. The limits are those of STIX's ocp.dat, and the places those of its plf.dat. */
    @Test
    void checksTheFiveConditionalLimitsOfStix() throws IOException {
        Database stix = overlay(Shared.path("data/stix/mib"), """
                  - packet: YIX54102
                    add:
                      - {name: NIXS0001, derive: NIXD0080 + NIXD0081}
                      - {name: NIXS0002, derive: NIXD0080}
                      - {name: NIXS0003, derive: NIXD0081}
                """);
        assertThat(stix.warnings()).noneMatch(warning -> warning.matches(".*(RLCHK|synthetic|NIXS).*"));
        LatestValues latest = stix.newLatestValues();
        List<String> five = List.of("NIXD0030", "NIXD0031", "NIXD0032", "NIXD0058", "NIXD0075");
        byte[] mini = housekeeping(stix, "YIX54101", Map.of("NIXD0030", 300, "NIXD0031", 3100, "NIXD0032", 3100));
        Map<String, Integer> values = new HashMap<>(
                Map.of("NIXD0030", 300, "NIXD0031", 3100, "NIXD0032", 3100, "NIXD0058", 100, "NIXD0075", 200));
        byte[] off = housekeeping(stix, "YIX54102", values);
        values.putAll(Map.of("NIXD0080", 1, "NIXD0081", 1, "NIXD0030", 400));
        byte[] on = housekeeping(stix, "YIX54102", values);

        assertThat(five.stream().limit(3).map(accept(stix, latest, mini).flags()::get))
                .containsOnly(ValueStatus.UNCHECKED);
        assertThat(five.stream().map(accept(stix, latest, off).flags()::get)).containsOnly(ValueStatus.SOFT_LIMIT);
        assertThat(five.stream().limit(3).map(accept(stix, latest, mini).flags()::get))
                .containsOnly(ValueStatus.SOFT_LIMIT);
        assertThat(accept(stix, latest, on).flags()).doesNotContainKeys(five.toArray(String[]::new));
        assertThat(accept(stix, latest, mini).flags())
                .containsEntry("NIXD0030", ValueStatus.SOFT_LIMIT)
                .doesNotContainKeys("NIXD0031", "NIXD0032");
    }

    private static byte[] housekeeping(Database stix, String name, Map<String, Integer> raw) {
        PacketType type = stix.packetType(name);
        PacketBuilder builder = type.newBuilder().setRaw("time", 0);
        Set<String> keys = PlannedType.of(type).plan.definition().allMatches().keySet();
        for (Parameter parameter : type.parameters()) {
            if (parameter.name().matches("NIX[^S].*")
                    && !keys.contains(parameter.name())
                    && !parameter.name().startsWith("NIXG")) {
                builder.setRaw(parameter.name(), raw.getOrDefault(parameter.name(), 0));
            }
        }
        return builder.buildUnchecked();
    }
}
