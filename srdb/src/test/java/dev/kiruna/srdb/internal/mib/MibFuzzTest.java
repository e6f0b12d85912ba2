package dev.kiruna.srdb.internal.mib;

import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.junit.FuzzTest;
import dev.kiruna.core.Database;
import dev.kiruna.core.DatabaseException;
import dev.kiruna.core.PacketType;
import dev.kiruna.core.PacketView;
import dev.kiruna.srdb.Databases;
import dev.kiruna.srdb.internal.mib.table.MibTable;
import dev.kiruna.testing.Agreement;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

class MibFuzzTest {
    /** Any tables give a database that reads packets, or errors. An input's line is a table's name, "|" and a row. */
    @FuzzTest(maxDuration = "5m")
    void loadsOrRefuses(byte[] bytes) throws IOException {
        List<String> lines =
                new String(bytes, StandardCharsets.ISO_8859_1).lines().toList();
        Path folder = Files.createTempDirectory("mib");
        try {
            for (MibTable table : MibTable.values()) {
                String prefix = table + "|";
                List<String> rows = lines.stream()
                        .filter(line -> line.startsWith(prefix))
                        .map(line -> line.substring(prefix.length()).replace('|', '\t'))
                        .toList();
                if (!rows.isEmpty()) {
                    Files.write(folder.resolve(table.fileName()), rows, StandardCharsets.ISO_8859_1);
                }
            }
            byte[] packet = Mib.checked("0864", "100319" + "01".repeat(40));
            Database database = Databases.load(folder);
            Agreement.check(database, bytes.length);
            for (PacketType type : database.packetTypes()) {
                PacketView view = type.newView();
                if (view.wrap(packet, 0, packet.length) == PacketView.Result.DECODED) {
                    assertThat(view.toPacket().values()).isNotEmpty();
                }
            }
        } catch (DatabaseException e) {
            assertThat(e).hasMessageContaining(folder.getFileName().toString());
        } finally {
            for (MibTable table : MibTable.values()) {
                Files.deleteIfExists(folder.resolve(table.fileName()));
            }
            Files.delete(folder);
        }
    }
}
