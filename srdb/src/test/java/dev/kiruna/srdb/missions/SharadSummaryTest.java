package dev.kiruna.srdb.missions;

import static dev.kiruna.srdb.missions.SharadBytes.SHARAD;
import static org.assertj.core.api.Assertions.assertThat;

import dev.kiruna.core.Packet;
import dev.kiruna.core.PacketType;
import dev.kiruna.testing.Shared;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SharadSummaryTest {
    /** The number of each table's last word, or 0 where it varies. A command's table counts from after 8 words of headers. */
    private static final String WORDS = """
            TIME_UPDATE 2, HK_EN_DIS 2, ENABLE_OST 3, PATCH_MEMORY 0, DUMP_MEMORY 4, LOAD_OST 0, LOAD_PT 0, LOAD_ODT 0,
            RESTART 2, LOAD_REQUEST 2, LOAD_DATA 0, TLM_ENG 23, TLM_ACK 14, TLM_LOG 18, TLM_DMP 0, TLM_BTR 0, TLM_CMD 0,
            SCI_DATA_4BIT 503, SCI_DATA_6BIT 728, SCI_DATA_8BIT 953, SCI_DATA_TRACKING 138, OstLine 4""";

    /** The archive's records leave out the MROSP header and the two bytes after it, and count from 1. */
    private static final int ARCHIVE_START = 22 - 1;

    @Test
    void hasEachPacketOfTheIcdWithItsLength() {
        Map<String, Integer> table = Stream.of(WORDS.split(",\\s+"))
                .map(entry -> entry.split(" "))
                .collect(Collectors.toMap(entry -> entry[0], entry -> Integer.parseInt(entry[1])));
        assertThat(SHARAD.warnings()).isEmpty();
        assertThat(SHARAD.packetTypes())
                .extracting(PacketType::name)
                .containsExactlyInAnyOrderElementsOf(table.keySet());
        table.forEach((name, words) -> {
            PacketType type = SHARAD.packetType(name);
            int bytes = 4 * (words + (type.kind() == PacketType.Kind.COMMAND ? 8 : 0));
            assertThat(type.byteLength()).as(name).isEqualTo(words == 0 ? OptionalInt.empty() : OptionalInt.of(bytes));
        });
    }

    @Test
    void readsTheOstLineAndTheFloatsWhereTheArchiveHasThem() throws IOException {
        byte[] bytes = SharadBytes.echo(8, "000000");
        Packet packet = SharadBytes.decode(bytes, "SCI_DATA_8BIT");
        BigInteger line = new BigInteger(1, Arrays.copyOfRange(bytes, ARCHIVE_START + 23, ARCHIVE_START + 39));
        int compared = 0;
        for (String row : Files.readAllLines(Shared.path("data/sharad-pds/science_ancillary_layout.csv"))) {
            String[] cells = row.split(",", -1);
            String name = cells[1];
            if (cells[0].equals("OST_LINE") && !name.equals("SPARE")) {
                int bits = Integer.parseInt(cells[7]);
                long expected =
                        line.shiftRight(129 - Integer.parseInt(cells[6]) - bits).longValue() & (1L << bits) - 1;
                assertThat(((Map<?, ?>) packet.raw().get("OST")).get(name))
                        .as(name)
                        .isEqualTo(expected);
                compared++;
            } else if (cells[2].equals("IEEE_REAL") && !name.endsWith("_COEFFS")) {
                assertThat(packet.getDouble(name))
                        .as(name)
                        .isEqualTo(ByteBuffer.wrap(bytes).getFloat(ARCHIVE_START + Integer.parseInt(cells[4])));
                compared++;
            }
        }
        assertThat(compared).isEqualTo(20 + 16);
    }
}
