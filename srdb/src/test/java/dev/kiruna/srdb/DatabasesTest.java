package dev.kiruna.srdb;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.kiruna.core.Database;
import dev.kiruna.core.DatabaseException;
import dev.kiruna.core.Packet;
import dev.kiruna.core.PacketType;
import dev.kiruna.core.PacketView;
import dev.kiruna.srdb.internal.yaml.Yaml;
import dev.kiruna.testing.Shared;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DatabasesTest {
    @TempDir
    Path folder;

    @Test
    void decodesEveryJpssPacketFromTheExample() throws IOException {
        ByteBuffer file = ByteBuffer.wrap(
                Files.readAllBytes(Shared.path("data/jpss1/J01_G011_LZ_2021-04-09T00-00-00Z_V01.DAT1")));
        Database database = Databases.load(Shared.projectRoot().resolve("examples/jpss1.yaml"));
        PacketView view = database.newView();
        int count = 0;
        for (int at = 0; at < file.limit(); at += 71, count++) {
            assertThat(view.wrap(file, at, 71)).isEqualTo(PacketView.Result.DECODED);
            Packet packet = view.toPacket();
            assertThat(packet.values()).hasSize(27).containsEntry("apid", 11L);
            // 2021-04-09 is day 23,109 after 1958-01-01.
            assertThat(packet.get("DOY")).isEqualTo(23_109L);
            assertThat(norm(packet, "ADCFAQ1", "ADCFAQ2", "ADCFAQ3", "ADCFAQ4")).isCloseTo(1, within(1e-6));
            assertThat(norm(packet, "ADGPSPOSX", "ADGPSPOSY", "ADGPSPOSZ")).isBetween(7.18e6, 7.23e6);
            assertThat(norm(packet, "ADGPSVELX", "ADGPSVELY", "ADGPSVELZ")).isBetween(7.4e3, 7.6e3);
        }
        assertThat(count).isEqualTo(7_200);
    }

    private static double norm(Packet packet, String... names) {
        return Math.sqrt(Stream.of(names)
                .mapToDouble(name -> Math.pow(packet.getDouble(name), 2))
                .sum());
    }

    @Test
    void tellsTheFormatFromTheContent() {
        Path table = Yaml.write(folder.resolve("a.txt"), "name,data_type,bit_length\nx,uint,8");
        Path yaml = Yaml.write(
                folder.resolve("b.txt"),
                "# name,data_type,bit_length\nkiruna: 1\n" + Yaml.fields("{name: y, type: u8}"));
        Database both = Databases.load(List.of(table.toString(), yaml.toString()), Map.of("apid", "5"));
        assertThat(both.packetTypes()).map(PacketType::name).containsExactly("a", "P");
    }

    @Test
    void saysWhyThereIsNoDatabase() throws IOException {
        assertThatThrownBy(() -> Databases.load("sentinel-sad"))
                .isInstanceOf(DatabaseException.class)
                .hasMessageContaining("sentinel2-sad");
        assertThatThrownBy(() -> Databases.load("https://example.invalid/db.xml"))
                .hasMessageContaining("opens no URL");
        assertThatThrownBy(() -> Databases.load(folder.resolve("absent.yaml"))).hasMessageContaining("no such file");
        assertThatThrownBy(() -> Databases.load(Yaml.write(folder.resolve("empty.yaml"), "\n")))
                .hasMessageContaining("is empty");
        Path packets = Files.write(folder.resolve("pass.bin"), HexFormat.of().parseHex("080bc00000400102ff"));
        assertThatThrownBy(() -> Databases.load(packets)).hasMessageContaining("none of the database formats");
        assertThatThrownBy(() -> Databases.load("sentinel2-msi", Map.of("apid", "1")))
                .hasMessageContaining("unknown option \"apid\"");
    }
}
