package dev.kiruna.srdb;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kiruna.codecs.stream.FramedPacket.Status;
import dev.kiruna.codecs.stream.PacketReader;
import dev.kiruna.codecs.stream.StreamOptions;
import dev.kiruna.testing.Shared;
import dev.kiruna.testing.Spoiled;
import dev.kiruna.testing.Spoiled.Harm;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Recovery where the database knows of no CRC. It prints the figures of docs/streams.md. */
class RecoveryFiguresTest {
    private static final int PACKETS_FOR_EACH_HARM = 36_000;

    @ParameterizedTest
    @CsvSource({
        "data/jpss1/jpss1_geolocation_xtce_v1.xml, data/jpss1/J01_G011_LZ_2021-04-09T00-00-00Z_V01.DAT1, 0",
        "data/imap/codice/P_COD_NHK.xml, data/imap/codice/imap_codice_l0_hskp_20100101_v001.pkts, 0",
        "cases/streams/variable.yaml, cases/streams/dropout.bin, 3199"
    })
    void losesUnderOneIntactPacketInAThousandAndNoneInSilence(String database, String file, int start)
            throws IOException {
        StreamOptions options = StreamOptions.of(
                        Databases.load(Shared.path(database).toString()))
                .everyPacket();
        List<byte[]> packets = cut(Files.readAllBytes(Shared.path(file)), start);
        for (Harm harm : Harm.values()) {
            int intact = 0;
            int lost = 0;
            int passed = 0;
            for (int seed = 0; seed * packets.size() < PACKETS_FOR_EACH_HARM; seed++) {
                Spoiled input = Spoiled.of(packets, 0, new Random(seed), 0.05, harm);
                Map<Long, String> delivered = new HashMap<>();
                Map<Long, String> decoded = new HashMap<>();
                PacketReader reader = PacketReader.of(options, input.bytes());
                while (reader.next()) {
                    String bytes = HexFormat.of().formatHex(reader.bytes());
                    if (reader.status() != Status.DAMAGED) {
                        delivered.put(reader.offset(), bytes);
                    }
                    if (reader.status() == Status.DECODED) {
                        decoded.put(reader.offset(), bytes);
                    }
                }
                intact += input.intact().size();
                lost += input.lost(delivered).size();
                passed += input.wronglyPassed(decoded).size();

                assertThat(input.lost(delivered).isEmpty() || !reader.summary().isClean())
                        .isTrue();
            }
            System.out.printf(
                    "%s, %s: %d of %d intact packets lost, %d damaged ones decoded%n",
                    database, harm, lost, intact, passed);

            assertThat(lost).as("%s", harm).isLessThan(intact / 1000);
        }
    }

    private static List<byte[]> cut(byte[] file, int start) {
        List<byte[]> packets = new ArrayList<>();
        for (int at = start; at < file.length; ) {
            int end = at + (ByteBuffer.wrap(file).getShort(at + 4) & 0xFFFF) + 7;
            packets.add(Arrays.copyOfRange(file, at, end));
            at = end;
        }
        return packets;
    }
}
