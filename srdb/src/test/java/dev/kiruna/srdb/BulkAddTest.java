package dev.kiruna.srdb;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kiruna.codecs.stream.PacketReader;
import dev.kiruna.codecs.stream.StreamOptions;
import dev.kiruna.core.ColumnBatch;
import dev.kiruna.core.Database;
import dev.kiruna.core.PacketType;
import dev.kiruna.srdb.internal.yaml.Yaml;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A reader that adds runs of packets in bulk gives what one that adds them singly does. */
class BulkAddTest {
    private static final int BYTES = 12;
    private static final String DEFINITIONS = """
            include: [kiruna:space-packet]
            packets:
            - {name: A, extends: SpacePacket, match: {apid: [1, 2], sid: 1}, length: 12,
               fields: [{name: sid, type: u8}, {name: x, type: i31, scale: 0.5}, {spare: 1}, {name: end, type: u8, const: 9}]}
            - {name: B, extends: SpacePacket, match: {apid: 1, sid: 2}, length: 12,
               fields: [{name: sid, type: u8}, {name: x, type: f32}, {spare: 8}]}
            """;

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6})
    void givesTheSameRowsAndAccountOnRunsThatChangeTypeOrBreak(int seed, @TempDir Path folder) {
        Database database = Databases.load(Yaml.file(folder, DEFINITIONS));
        Random random = new Random(seed);
        ByteBuffer stream = ByteBuffer.allocate(3000 * BYTES);
        for (int count = 0; stream.hasRemaining(); count += random.nextInt(200) == 0 ? 3 : 1) {
            stream.putShort((short) 1)
                    .putShort((short) (0xC000 | 16_000 + count & 0x3FFF))
                    .putShort((short) (BYTES - 7));
            stream.put((byte) (random.nextInt(100) == 0 ? 2 : 1))
                    .putInt(random.nextInt())
                    .put((byte) 9);
        }
        for (int i = 0; i < 20; i++) {
            stream.array()[random.nextInt(stream.capacity())] ^= (byte) (1 << random.nextInt(8));
        }
        List<Object> singly = new ArrayList<>();
        List<Object> inBulk = new ArrayList<>();

        int packets = read(database, stream.array(), false, singly);
        int calls = read(database, stream.array(), true, inBulk);

        assertThat(inBulk).isEqualTo(singly);
        assertThat(calls).isLessThan(packets / 2);
    }

    /** Lists each full batch's values with the reader's place, and then the account. Returns the calls to add. */
    private static int read(Database database, byte[] stream, boolean bulk, List<Object> seen) {
        PacketReader reader = PacketReader.of(StreamOptions.of(database).prefix(0), stream);
        Map<PacketType, ColumnBatch> batches = new HashMap<>();
        int calls = 0;
        for (; reader.next(); calls++) {
            ColumnBatch batch =
                    batches.computeIfAbsent(reader.view().type(), type -> type.newBatch(7, type.parameters()));
            if (bulk) {
                reader.addTo(batch);
            } else {
                batch.add(reader.view());
            }
            if (batch.isFull()) {
                seen.add(List.of(
                        reader.offset(),
                        reader.sequenceCount(),
                        reader.view().toPacket().values()));
                batch.columns().forEach(column -> IntStream.range(0, 7).forEach(row -> seen.add(column.value(row))));
                batch.clear();
            }
        }
        seen.add(reader.summary());
        return calls;
    }
}
