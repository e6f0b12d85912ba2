package dev.kiruna.codecs.stream;

import static dev.kiruna.codecs.stream.Fixtures.bytes;
import static dev.kiruna.codecs.stream.Fixtures.cut;
import static dev.kiruna.codecs.stream.Fixtures.database;
import static dev.kiruna.codecs.stream.Fixtures.join;
import static dev.kiruna.codecs.stream.Fixtures.open;
import static org.assertj.core.api.Assertions.assertThat;

import dev.kiruna.core.internal.model.Definition;
import dev.kiruna.testing.Shared;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Real data is full of bytes that read as headers. None may pass for damage, however little the database says. */
class CleanFilesTest {
    private static Map<String, StreamOptions> databases(List<byte[]> packets) {
        int[] apids = packets.stream()
                .mapToInt(packet -> ByteBuffer.wrap(packet).getShort() & 0x7FF)
                .distinct()
                .toArray();
        // Low APIDs are the ones that small numbers in the data imitate.
        int[] more = IntStream.concat(IntStream.range(0, 4), Arrays.stream(apids))
                .distinct()
                .toArray();
        return Map.of(
                "no database", StreamOptions.withoutDatabase(),
                "any APID and length", options(IntStream.of(-1), -1),
                "any APID, with bytes left over", options(IntStream.of(-1), 1),
                "any length", options(Arrays.stream(more), -1),
                "bytes left over", options(Arrays.stream(more), 1),
                "one APID", options(IntStream.of(apids[0]), -1),
                "other APIDs", options(IntStream.of(1, 2, 3, 1000), -1));
    }

    private static StreamOptions options(IntStream apids, int dataBytes) {
        return StreamOptions.of(database(
                apids.mapToObj(apid -> open(apid, bytes("data", dataBytes))).toArray(Definition[]::new)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "jpss1/J01_G011_LZ_2021-04-09T00-00-00Z_V01.DAT1",
                "ctim/ccsds_2021_155_14_39_51",
                "idex/sciData_2023_052_14_45_05",
                "hera/hera_lowrate_packets.bin",
                "imap/codice/imap_codice_l0_hskp_20100101_v001.pkts",
                "imap/ialirt/hit_ialirt_sample.ccsds",
                "imap/swe/2024051010_SWE_SCIENCE_packet.bin",
                "stix/edds/tm-packets.bin",
                "stix/edds/tc-packets.bin",
                "bogussat/Container-UniquePackets.bin",
                "ccsdspy/byte_order/byteorder_1.bin",
                "ccsdspy/var_length/var_length_packets.bin",
                "ccsdspy/var_length/var_length_packets_double_varfield_with_footer.bin"
            })
    void findsNoDamageInOrderShuffledOrWithoutCounts(String name) throws IOException {
        List<byte[]> packets = cut(Files.readAllBytes(Shared.path("data/" + name)));
        Map<String, byte[]> inputs = new LinkedHashMap<>();
        inputs.put("in order", join(packets.toArray(byte[][]::new)));
        List<byte[]> shuffled = new ArrayList<>(packets);
        Collections.shuffle(shuffled, new Random(1));
        inputs.put("shuffled", join(shuffled.toArray(byte[][]::new)));
        packets.forEach(packet -> ByteBuffer.wrap(packet).putShort(2, (short) (packet[2] << 8 & 0xC000)));
        inputs.put("all counts 0", join(packets.toArray(byte[][]::new)));

        List<String> faults = new ArrayList<>();
        databases(packets)
                .forEach((database, options) -> inputs.forEach((order, input) -> {
                    PacketReader reader = PacketReader.of(options.everyPacket(), input);
                    int found = 0;
                    while (reader.next()) {
                        found++;
                    }
                    if (found != packets.size() || !reader.summary().isClean()) {
                        faults.add(database + ", " + order + ": " + found + " packets, "
                                + reader.summary().damage().stream().findFirst());
                    }
                }));
        assertThat(faults).isEmpty();
    }
}
