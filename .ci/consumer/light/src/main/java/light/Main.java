package light;

import dev.kiruna.codecs.stream.PacketReader;
import dev.kiruna.codecs.stream.StreamOptions;
import dev.kiruna.core.Database;
import dev.kiruna.core.Packet;
import dev.kiruna.core.PacketBuilder;
import dev.kiruna.core.command.Validator;
import dev.kiruna.core.command.Verdict;
import dev.kiruna.srdb.Databases;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HexFormat;

/** Decodes a stream with a database file, then builds and validates a command of a bundled database. */
public final class Main {
    /** Prints what expected.txt holds. */
    public static void main(String[] args) throws IOException {
        byte[] stream = HexFormat.of().parseHex("0005c00000010064" + "0005c0010001ff9c");
        StreamOptions options = StreamOptions.of(Databases.load(Path.of("mission.yaml")));
        try (PacketReader reader = PacketReader.of(options, new ByteArrayInputStream(stream))) {
            for (Packet packet : reader) {
                System.out.println(packet.type().name() + " " + packet.get("temperature"));
            }
        }

        Database str = Databases.load("str");
        PacketBuilder photo = str.packetType("TC_PHOTO")
                .newBuilder()
                .set("xMin", 4)
                .set("yMin", 1023)
                .set("xWidth", 1020)
                .set("yHeight", 1)
                .set("tInt", 100)
                .set("maxPdbstoUse", 5)
                .set("repetitive", true)
                .set("enableBLReadOut", false)
                .set("gain", "sequencerGain4");
        byte[] command = photo.build();
        System.out.println("arguments " + HexFormat.of().formatHex(command, 10, 20));
        System.out.println("valid "
                + Validator.startingIn(str, "STANDBY").validate(command).isValid());
        Verdict tooWide = Validator.stateless(str).validate(photo.set("xMin", 5).buildUnchecked());
        System.out.println("refused " + tooWide.findings().get(0).name());
    }
}
