package dev.kiruna.srdb.missions;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kiruna.core.Database;
import dev.kiruna.core.Packet;
import dev.kiruna.core.PacketType;
import dev.kiruna.core.Parameter;
import dev.kiruna.core.time.Timestamp;
import dev.kiruna.srdb.Databases;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The nine packets that both the star tracker's ICD and the SRDB export define. */
class StrSrdbAgreementTest {
    private static final Database SAD = Databases.load("sentinel2-sad");

    /** Bytes 37 to 39 of TM_SDB, which the ICD calls spare. */
    private static final Pattern ONLY_IN_THE_EXPORT = Pattern.compile("latestCommId_.|latestCmdRes_.");

    @ParameterizedTest
    @CsvSource({
        "598, 105, 39",
        "614, 105, 39",
        "630, 105, 39",
        "596, 1, 45",
        "612, 1, 45",
        "628, 1, 45",
        "598, 106, 147",
        "614, 106, 147",
        "630, 106, 147"
    })
    void bothReadTheSameBitsWithTheSameSignAndScale(int apid, int sid, int sourceBytes) {
        SplittableRandom random = new SplittableRandom(apid + sid);
        for (int round = 0; round < 40; round++) {
            byte[] source = new byte[sourceBytes];
            random.nextBytes(source);
            source[0] = (byte) sid;
            byte[] bytes = SentinelBytes.packet(apid, 3, 25, source);
            Packet icd = StrBytes.decode(bytes);
            Packet export = SentinelBytes.decode(SAD.newView(), bytes);

            List<String> paths = icdPaths(icd.type());
            List<Parameter> rows = exportRows(export.type());
            assertThat(paths).hasSameSizeAs(rows).hasSizeGreaterThan(18);
            for (int i = 0; i < rows.size(); i++) {
                compare(icd, paths.get(i), export, rows.get(i));
            }
        }
    }

    private static void compare(Packet icd, String path, Packet export, Parameter row) {
        String name = path.replaceAll("\\[.*", "");
        Object raw = icd.raw().get(name);
        if (raw instanceof List<?> elements) {
            raw = elements.get(Integer.parseInt(path.replaceAll(".*\\[|]", "")));
        }
        assertThat(raw instanceof Boolean flag ? Long.valueOf(flag ? 1 : 0) : raw)
                .as(path)
                .isEqualTo(export.raw().get(row.name()));
        if (icd.get(path) instanceof Timestamp time) {
            assertThat(export.get(row.aliases().get(0).replaceAll("_.$", ""))).isEqualTo(time);
        } else if (icd.get(path) instanceof Number number) {
            assertThat(export.get(row.name())).as(path).isEqualTo(number);
        }
    }

    /** The source data's values in the order of their bits. */
    private static List<String> icdPaths(PacketType type) {
        List<String> paths = new ArrayList<>();
        List<String> names = type.parameters().stream().map(Parameter::name).toList();
        for (String name : names.subList(names.indexOf("SID"), names.indexOf("crc"))) {
            if (name.equals("S_TA")) {
                IntStream.range(0, 16).forEach(i -> paths.addAll(List.of("S_TA[" + i + "]", "S_TB[" + i + "]")));
            } else if (!name.startsWith("S_")) {
                paths.add(name);
            } else if (!name.equals("S_TB")) {
                IntStream.range(0, 16).forEach(i -> paths.add(name + "[" + i + "]"));
            }
        }
        return paths;
    }

    /** The export's rows, without the words (SSTG) that only hold other rows. */
    private static List<Parameter> exportRows(PacketType type) {
        return type.parameters().stream()
                .filter(row -> row.name().matches("SST[^G].*")
                        && !ONLY_IN_THE_EXPORT.matcher(row.aliases().get(0)).matches())
                .toList();
    }
}
