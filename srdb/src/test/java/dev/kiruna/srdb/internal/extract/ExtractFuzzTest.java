package dev.kiruna.srdb.internal.extract;

import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.junit.FuzzTest;
import dev.kiruna.core.Database;
import dev.kiruna.core.DatabaseException;
import dev.kiruna.core.PacketType;
import dev.kiruna.core.PacketView;
import dev.kiruna.srdb.Databases;
import dev.kiruna.testing.Agreement;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

class ExtractFuzzTest {
    /** Any bytes give a database that reads packets, or errors that name the file. */
    @FuzzTest(maxDuration = "5m")
    void loadsOrRefuses(byte[] bytes) throws IOException {
        Path file = Files.createTempFile("extract", ".txt");
        try {
            Files.write(file, bytes);
            Database database = Databases.load(file);
            Agreement.check(database, bytes.length);
            for (PacketType type : database.packetTypes()) {
                byte[] packet = new byte[type.byteLength().orElse(64)];
                assertThat(type.newView().wrap(packet, 0, packet.length)).isNotEqualTo(PacketView.Result.UNKNOWN);
            }
        } catch (DatabaseException e) {
            assertThat(e).hasMessageContaining(file.getFileName().toString());
        } finally {
            Files.delete(file);
        }
    }
}
