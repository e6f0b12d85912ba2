package dev.kiruna.batch;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.kiruna.codecs.ChecksumAlgorithm;
import dev.kiruna.codecs.stream.PacketFramer;
import dev.kiruna.codecs.stream.PacketInput;
import dev.kiruna.codecs.stream.PacketReader;
import dev.kiruna.codecs.stream.SeekableSource;
import dev.kiruna.codecs.stream.StreamOptions;
import dev.kiruna.core.Database;
import dev.kiruna.core.LatestValues;
import dev.kiruna.core.Monitor;
import dev.kiruna.core.Packet;
import dev.kiruna.core.ValueStatus;
import dev.kiruna.srdb.Databases;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.zip.GZIPOutputStream;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;

/** References across packets, the latest values and alarms, beside a model that keeps them in plain variables. */
@PropertyDefaults(tries = 6, shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
class StateProperties {
    private static final String YAML = """
            kiruna: 1
            include: [kiruna:space-packet]
            packets:
              - name: HK
                extends: SpacePacket
                match: {apid: [1, 2]}
                time: t
                stale_after: 12
                fields:
                  - {name: mode, type: u8, labels: {0: IDLE, 1: LOW, 2: HIGH}}
                  - {name: gain, type: u8}
                  - {name: t, type: time, cuc: [4, 0], epoch: 1958-01-01, timescale: TAI}
                  - {spare: 7968}
                  - {name: crc, type: u16, checksum: crc16-ccitt}
              - name: SCI
                extends: SpacePacket
                match: {apid: [11, 12]}
                time: t
                stale_after: 6
                fields:
                  - name: x
                    type: u8
                    limits:
                      - {when: HK.mode == 'HIGH', hard: [0, 200], soft_delta: [-100, 80], rate: [-90, 90], repeat: 2}
                      - {hard: [0, 50], repeat: 3}
                  - {name: y, type: u8, valid_when: HK.mode != 'IDLE', curve: {formula: $raw * HK.gain}}
                  - {name: step, derive: x - previous(x)}
                  - {name: t, type: time, cuc: [4, 0], epoch: 1958-01-01, timescale: TAI}
                  - {spare: 7968}
                  - {name: crc, type: u16, checksum: crc16-ccitt}
            """;
    private static final int BYTES = 1010;
    private static final ObjectMapper JSON = new ObjectMapper();

    /** A stream, and what its intact packets should give. */
    private static final class Model {
        final List<byte[]> pieces = new ArrayList<>();
        final List<String> rows = new ArrayList<>();
        final int[][] housekeeping = new int[2][];
        final Integer[] lastX = new Integer[2];

        /** The changes of state of {@code gain} and {@code x}, and by APID what decides them. */
        final List<String> changes = new ArrayList<>();

        final Map<Integer, Integer> lastSecond = new HashMap<>();
        final Map<Integer, String> shown = new HashMap<>();
        final Map<Integer, List<String>> verdicts = Map.of(11, new ArrayList<>(), 12, new ArrayList<>());
        final Map<Integer, String> raised = new HashMap<>();
        int offset;

        /** Housekeeping is rare in some streams, so that it must pass through whole splits. */
        Model(Random random, int count) {
            int rarity = random.nextBoolean() ? 3 : 400;
            int[] counts = new int[16];
            for (int i = 0; i < count; i++) {
                int unit = random.nextInt(2);
                boolean hk = random.nextInt(rarity) == 0;
                int apid = (hk ? 1 : 11) + unit;
                int first = random.nextInt(hk ? 3 : 256);
                int second = random.nextInt(256);
                byte[] packet = packet(apid, counts[apid]++, first, second, i);
                pieces.add(packet);
                if (random.nextInt(hk ? 5 : 50) == 0) {
                    packet[6 + random.nextInt(2)] ^= 1;
                } else if (hk) {
                    monitor(apid, i, first);
                    housekeeping[unit] = new int[] {first, second};
                } else {
                    monitor(apid, i, first);
                    rows.add(science(unit, first, second));
                }
                offset += BYTES;
                if (random.nextInt(200) == 0) {
                    pieces.add(new byte[] {-1, -1, -1});
                    offset += 3;
                }
            }
        }

        private void monitor(int apid, int second, int x) {
            lastSecond.forEach((other, last) -> {
                if (second - last > (other < 10 ? 12 : 6)) {
                    show(other, "STALE");
                }
            });
            int[] hk = apid < 10 ? null : housekeeping[apid - 11];
            if (hk != null) {
                boolean high = hk[0] == 2;
                Integer before = high ? lastX[apid - 11] : null;
                String verdict = x > (high ? 200 : 50)
                                || (before != null && Math.abs(x - before) > 90 * (second - lastSecond.get(apid)))
                        ? "HARD"
                        : before != null && (x - before < -100 || x - before > 80) ? "SOFT" : "OK";
                List<String> all = verdicts.get(apid);
                all.add(verdict);
                int inARow = all.size() - 1 - all.lastIndexOf("OK");
                if (inARow == 0
                        || inARow >= (high ? 2 : 3)
                        || !raised.getOrDefault(apid, "OK").equals("OK")) {
                    raised.put(apid, verdict);
                }
            }
            show(apid, raised.getOrDefault(apid, "OK"));
            lastSecond.put(apid, second);
        }

        private void show(int apid, String state) {
            String before = shown.getOrDefault(apid, "OK");
            if (!state.equals(before)) {
                changes.add(apid + " " + offset + " " + before + " " + state);
            }
            shown.put(apid, state);
        }

        private String science(int unit, int x, int y) {
            int[] hk = housekeeping[unit];
            ValueStatus ofX = hk == null
                    ? ValueStatus.UNCHECKED
                    : x > (hk[0] == 2 ? 200 : 50) ? ValueStatus.HARD_LIMIT : ValueStatus.OK;
            ValueStatus ofY = hk == null ? ValueStatus.UNKNOWN : hk[0] == 0 ? ValueStatus.INVALID : ValueStatus.OK;
            Integer step = lastX[unit] == null ? null : x - lastX[unit];
            lastX[unit] = x;
            return row(
                    11 + unit,
                    ofX.reason(),
                    ofY == ValueStatus.OK ? (Object) (double) (y * hk[1]) : null,
                    ofY.reason(),
                    step);
        }

        byte[] bytes(int from, int to) {
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            pieces.subList(from, to).forEach(out::writeBytes);
            return out.toByteArray();
        }
    }

    private static byte[] packet(int apid, int count, int first, int second, int time) {
        ByteBuffer packet = ByteBuffer.allocate(BYTES)
                .putShort((short) apid)
                .putShort((short) (0xC000 | count))
                .putShort((short) (BYTES - 7))
                .put((byte) first)
                .put((byte) second)
                .putInt(0x7F7F7F7F + time);
        // Zeros would look like the headers of more packets.
        Arrays.fill(packet.array(), 12, BYTES, (byte) -1);
        return packet.putShort(BYTES - 2, (short) ChecksumAlgorithm.CRC16_CCITT.compute(packet.array(), 0, BYTES - 2))
                .array();
    }

    private static String row(int apid, String ofX, Object y, String ofY, Object step) {
        return apid + " " + ofX + " | " + y + " " + ofY + " | " + step;
    }

    private static String row(Packet packet) {
        return row(
                packet.apid().orElseThrow(),
                packet.flags().getOrDefault("x", ValueStatus.OK).reason(),
                packet.get("y"),
                packet.flags().getOrDefault("y", ValueStatus.OK).reason(),
                packet.get("step"));
    }

    private static List<String> rows(Iterable<Packet> packets) {
        List<String> rows = new ArrayList<>();
        for (Packet packet : packets) {
            if (packet.type().name().equals("SCI")) {
                rows.add(row(packet));
            }
        }
        return rows;
    }

    private static Path write(String suffix, byte[] bytes) throws IOException {
        return Files.write(Files.createTempFile("kiruna", suffix), bytes);
    }

    private static Database database() throws IOException {
        Path file = write(".yaml", YAML.getBytes(StandardCharsets.UTF_8));
        try {
            return Databases.load(file);
        } finally {
            Files.delete(file);
        }
    }

    private static byte[] gzip(byte[] bytes) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (GZIPOutputStream zip = new GZIPOutputStream(out)) {
            zip.write(bytes);
        }
        return out.toByteArray();
    }

    @Property(seed = "17")
    void linesDependOnNeitherThreadsNorFilesNorFilters(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        Model model = new Model(random, 2600);
        byte[] middle = model.bytes(1300, 1400);
        List<Path> files = List.of(
                write(".bin", model.bytes(0, 1300)),
                write(".bin", random.nextBoolean() ? gzip(middle) : middle),
                write(".bin", model.bytes(1400, model.pieces.size())));
        try {
            BatchDecoder decoder = BatchDecoder.of(database()).threads(1 + random.nextInt(4));
            decoder = random.nextBoolean() ? decoder.apids(List.of(11, 12)) : decoder.select(List.of("x", "y", "step"));
            List<PacketInput> inputs = new ArrayList<>();
            for (Path file : files) {
                inputs.add(PacketInput.of(file));
            }
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            decoder.toJsonl(inputs, out);
            List<String> rows = new ArrayList<>();
            for (String text : out.toString(StandardCharsets.UTF_8).lines().toList()) {
                JsonNode line = JSON.readTree(text);
                JsonNode y = line.at("/values/y");
                rows.add(row(
                        line.get("apid").asInt(),
                        line.at("/flags/x").asText("ok"),
                        y.isNull() ? null : y.asDouble(),
                        line.at("/flags/y").asText("ok"),
                        line.at("/values/step")));
            }
            assertThat(rows).isEqualTo(model.rows);
        } finally {
            for (Path file : files) {
                Files.delete(file);
            }
        }
    }

    @Property(seed = "18")
    void theLatestValuesAreThoseOfTheLastIntactPackets(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        Model model = new Model(random, 600);
        byte[] stream = model.bytes(0, model.pieces.size());
        Database database = database();
        LatestValues latest = database.newLatestValues();
        PacketFramer framer = new PacketFramer(StreamOptions.of(database).latest(latest));
        List<Packet> packets = new ArrayList<>();
        for (int at = 0, length; at < stream.length; at += length) {
            length = Math.min(1 + random.nextInt(3000), stream.length - at);
            framer.feed(stream, at, length);
            if (at + length == stream.length) {
                framer.finish();
            }
            while (framer.next()) {
                packets.add(framer.view().toPacket());
            }
        }

        assertThat(rows(packets)).isEqualTo(model.rows);
        LatestValues.Snapshot now = latest.snapshot();
        for (int unit = 0; unit < 2; unit++) {
            int[] hk = model.housekeeping[unit];
            assertThat(now.get("HK", "gain", 1 + unit)
                            .map(LatestValues.Sample::raw)
                            .orElse(null))
                    .isEqualTo(hk == null ? null : (Object) (long) hk[1]);
            String apid = String.valueOf(11 + unit);
            List<String> own =
                    model.rows.stream().filter(row -> row.startsWith(apid)).toList();
            assertThat(row(now.get("SCI", "y", 11 + unit).orElseThrow().packet()))
                    .isEqualTo(own.get(own.size() - 1));
        }
    }

    @Property(seed = "20", tries = 12)
    void alarmsAndStalenessFollowTheIntactPackets(@ForAll long seed) throws IOException {
        Model model = new Model(new Random(seed), 600);
        Database database = database();
        List<String> changes = new ArrayList<>();
        Monitor monitor = database.newMonitor(change -> {
            if (change.parameter().equals("gain") || change.parameter().equals("x")) {
                changes.add(
                        change.apid().orElseThrow() + " " + change.offset() + " " + change.from() + " " + change.to());
            }
        });
        try (PacketReader reader = PacketReader.of(StreamOptions.of(database), model.bytes(0, model.pieces.size()))) {
            while (reader.next()) {
                monitor.update(reader.view(), reader.offset());
            }
        }
        // Only the order within a unit is modelled.
        Comparator<String> byApid = Comparator.comparing(change -> change.substring(0, 2));
        changes.sort(byApid);
        model.changes.sort(byApid);
        assertThat(changes).isNotEmpty().isEqualTo(model.changes);
    }

    @Property(seed = "19")
    void splitsGiveWhatOneReaderGives(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        Model model = new Model(random, 600);
        byte[] stream = model.bytes(0, model.pieces.size());
        StreamOptions options = StreamOptions.of(database());
        assertThat(rows(PacketReader.of(options, stream))).isEqualTo(model.rows);
        Path file = write(".bin", stream);
        try (SeekableSource source = SeekableSource.open(file)) {
            int cut = random.nextInt(stream.length);
            List<String> later = rows(PacketReader.split(options, source, cut, stream.length));
            List<String> rows = rows(PacketReader.split(options, source, 0, cut));
            rows.addAll(later);
            assertThat(rows).isEqualTo(model.rows);
        } finally {
            Files.delete(file);
        }
    }
}
