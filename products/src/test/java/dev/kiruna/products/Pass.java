package dev.kiruna.products;

import dev.kiruna.codecs.stream.PacketInput;
import dev.kiruna.codecs.stream.StreamOptions;
import dev.kiruna.core.Database;
import dev.kiruna.srdb.Databases;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Packets of a made-up satellite, and the products that are written from them. */
final class Pass {
    private static final String PACKETS = """
            kiruna: 1
            include: [kiruna:space-packet]
            types:
              Epoch: {type: time, parts: [{type: u32, tick: 1}, {type: u16, tick: 1e-3}], epoch: 1980-01-06, timescale: GPS}
            packets:
              - name: NAV
                extends: SpacePacket
                match: {apid: [1, 2]}
                fields:
                  - {name: t, type: Epoch}
                  - {name: good, type: u8}
                  - {name: r, type: f64, count: 3, unit: m}
                  - {name: vx, type: f64, unit: km/s}
                  - {name: vy, type: f64, unit: cm/s}
                  - {name: vz, type: f64, unit: metres per second, not_available: 999}
              - name: ATT
                extends: SpacePacket
                match: {apid: 3}
                fields:
                  - {name: n, type: u8}
                  - {name: samples, count: n, fields: [{name: t, type: Epoch}, {name: q, type: f64, count: 4}]}
              - name: DUMP
                extends: SpacePacket
                match: {apid: 4}
                fields:
                  - {name: id, type: u8}
                  - {name: final, type: u8}
                  - {name: address, type: u32}
                  - {name: block, type: bytes, size: rest}
              - name: WORDS
                extends: SpacePacket
                match: {apid: 5}
                fields:
                  - {name: address, type: u8}
                  - {name: words, type: u16, byte_order: little, count: rest}
            products:
            """;

    private final Path folder;
    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    private int count;

    Pass(Path folder) {
        this.folder = folder;
    }

    Database database(String... products) throws IOException {
        return Databases.load(
                Files.writeString(folder.resolve("db.yaml"), PACKETS + "  - " + String.join("\n  - ", products)));
    }

    void add(byte[] packet) {
        bytes.writeBytes(packet);
    }

    void add(int apid, ByteBuffer data) {
        add(ByteBuffer.allocate(6 + data.position())
                .putShort((short) apid)
                .putShort((short) (0xC000 | count++))
                .putShort((short) (data.position() - 1))
                .put(data.flip())
                .array());
    }

    static ByteBuffer epoch(ByteBuffer to, long gpsMillis) {
        return to.putInt((int) (gpsMillis / 1000)).putShort((short) (gpsMillis % 1000));
    }

    Product product(Database database, String name) {
        return Product.of(StreamOptions.of(database), name);
    }

    ProductSummary write(Product product) throws IOException {
        return product.write(
                List.of(PacketInput.of(Files.write(folder.resolve("pass.bin"), bytes.toByteArray()))), out());
    }

    /** Writes the product {@code p}. */
    ProductSummary write(String... products) throws IOException {
        return write(product(database(products), "p"));
    }

    Path out() {
        return folder.resolve("out");
    }
}
