package dev.kiruna.srdb.internal.xtce;

import static dev.kiruna.srdb.internal.xtce.Doc.in;
import static org.assertj.core.api.Assertions.assertThat;

import dev.kiruna.core.ColumnBatch;
import dev.kiruna.core.Database;
import dev.kiruna.core.Packet;
import dev.kiruna.core.PacketBuilder;
import dev.kiruna.core.PacketType;
import dev.kiruna.core.PacketView;
import dev.kiruna.core.command.Validator;
import dev.kiruna.core.internal.write.Replay;
import dev.kiruna.core.internal.write.Simulator;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;

/** One list of types as the fields a, b, c and so on of both packet P and command C, which starts with AA. */
public final class BothWays {
    public final Doc doc;

    private final Path folder;
    private Map<String, String> options = Map.of();

    /** Each type is its kind and attributes, a bar, and its content. */
    public BothWays(Path folder, String... types) {
        this.folder = folder;
        doc = new Doc(folder);
        StringBuilder parameters = new StringBuilder();
        StringBuilder arguments = new StringBuilder();
        StringBuilder entries = new StringBuilder("<FixedValueEntry name='op' binaryValue='AA' sizeInBits='8'/>");
        for (int i = 0; i < types.length; i++) {
            String name = Character.toString('a' + i);
            String[] parts = types[i].split("\\|", 2);
            String[] head = (parts[0] + " ").split(" ", 2);
            doc.type(head[0], name + "T " + head[1], parts[1]);
            doc.argumentType(
                    head[0],
                    name + "A " + head[1],
                    parts[1].replace("Parameter", "Argument").replace("parameter", "argument"));
            parameters.append("{" + name + ":" + name + "T}");
            arguments.append("<Argument name='" + name + "' argumentTypeRef='" + name + "A'/>");
            entries.append("<ArgumentRefEntry argumentRef='" + name + "'/>");
        }
        doc.packet(parameters.toString());
        doc.add(
                "MetaCommandSet",
                in(
                        "MetaCommand name='C'",
                        in("ArgumentList", arguments) + in("CommandContainer name='CC'/EntryList", entries)));
    }

    public BothWays with(String option, String value) {
        options = Map.of(option, value);
        return this;
    }

    public Database load() {
        return doc.load(options);
    }

    /** The values of P, which columns, YAML and an export that loses nothing must give too, and its raw values rebuild. */
    public String read(String hex) {
        Database database = load();
        String values = options.isEmpty() ? doc.values(hex) : Doc.values(database, hex);
        assertThat(Doc.values(Conversions.viaYaml(database, folder), hex)).isEqualTo(values);
        byte[] bytes = Doc.bytes(hex);
        PacketView view = database.newView();
        view.wrap(bytes, 0, bytes.length);
        Packet packet = view.toPacket();
        PacketType type = packet.type();
        ColumnBatch batch = type.newBatch(1, type.parameters());
        batch.add(view);
        packet.values().forEach((name, value) -> {
            if (!(value instanceof List || value instanceof Map)) {
                assertThat(batch.column(name).value(0)).as(name).isEqualTo(value);
                assertThat(batch.column(name).rawValue(0))
                        .as(name)
                        .isEqualTo(packet.raw().get(name));
            }
        });
        assertThat(Replay.encode(type, packet.values(), packet.raw(), Replay.residue(view)))
                .isEqualTo(bytes);
        return values;
    }

    /** The bytes of C after the first, which must be valid, and the same after conversion to YAML. */
    public String build(Object... values) {
        Database database = load();
        byte[] bytes = build(database, values);
        assertThat(isValid(HexFormat.of().formatHex(bytes).substring(2))).isTrue();
        assertThat(build(Conversions.viaYaml(database, folder), values)).isEqualTo(bytes);
        return HexFormat.of().formatHex(bytes).substring(2);
    }

    public static byte[] build(Database database, Object... values) {
        PacketBuilder builder = database.packetType("C").newBuilder();
        for (int i = 0; i < values.length; i++) {
            builder.set(Character.toString('a' + i), values[i]);
        }
        return builder.build();
    }

    public boolean isValid(String hex) {
        return Validator.stateless(load())
                .validate(HexFormat.of().parseHex("aa" + hex))
                .isValid();
    }

    /** Simulated packets and commands must decode with nothing flagged. */
    public void simulates() {
        Database database = load();
        for (Simulator simulator : List.of(Simulator.smooth(1), Simulator.random(2))) {
            for (int i = 0; i < 40; i++) {
                PacketType type = database.packetType(i % 2 == 0 ? "P" : "C");
                byte[] bytes = simulator.next(type);
                PacketView view = type.newView();
                assertThat(view.wrap(bytes, 0, bytes.length)).isEqualTo(PacketView.Result.DECODED);
                assertThat(view.toPacket().values()).doesNotContainValue(null);
            }
        }
    }
}
