package full;

import dev.kiruna.batch.BatchDecoder;
import dev.kiruna.codecs.netty.PacketDecoder;
import dev.kiruna.codecs.stream.PacketInput;
import dev.kiruna.core.Database;
import dev.kiruna.core.Packet;
import dev.kiruna.report.Manual;
import dev.kiruna.srdb.Databases;
import io.netty.buffer.Unpooled;
import io.netty.channel.embedded.EmbeddedChannel;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;

/** Decodes a stream in a Netty pipeline, and into a Parquet table; and writes a manual. */
public final class Main {
    /** Prints what expected.txt holds. */
    public static void main(String[] args) throws IOException {
        byte[] stream = HexFormat.of().parseHex("0005c00000010064" + "0005c0010001ff9c");
        Database database = Databases.load(Path.of("mission.yaml"));

        EmbeddedChannel channel = new EmbeddedChannel(new PacketDecoder(database));
        channel.writeInbound(Unpooled.wrappedBuffer(stream));
        channel.finish();
        for (Packet packet = channel.readInbound(); packet != null; packet = channel.readInbound()) {
            System.out.println(packet.type().name() + " " + packet.get("temperature"));
        }

        Path folder = Files.createTempDirectory(Path.of(""), "tables");
        List<PacketInput> inputs = List.of(PacketInput.of(Files.write(folder.resolve("pass.bin"), stream)));
        long rows =
                BatchDecoder.of(database).toParquet(inputs, folder).packets().decoded();
        byte[] table = Files.readAllBytes(folder.resolve("HK.parquet"));
        System.out.println(rows + " rows in " + new String(table, table.length - 4, 4, StandardCharsets.US_ASCII));

        ByteArrayOutputStream page = new ByteArrayOutputStream();
        Manual.write(database, page);
        System.out.println("the manual has uPlot: " + page.toString(StandardCharsets.UTF_8).contains("Leon Sorokin"));
    }
}
