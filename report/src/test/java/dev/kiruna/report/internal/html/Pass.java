package dev.kiruna.report.internal.html;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.kiruna.codecs.stream.PacketInput;
import dev.kiruna.codecs.stream.StreamOptions;
import dev.kiruna.core.Database;
import dev.kiruna.report.Manual;
import dev.kiruna.report.PassReport;
import dev.kiruna.srdb.Databases;
import dev.kiruna.testing.Shared;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Base64;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;

/** Packets of the mission in pages.yaml, put together byte by byte; and the data of a page, taken apart. */
final class Pass {
    static final Path DATABASE = Shared.projectRoot().resolve("report/src/test/resources/pages.yaml");
    static final String HK = "HK</script><img src=missing.png>";
    static final String SCRIPT = "</script><script>window.hacked=1</script>";

    /** 2020-01-01T00:00:00Z. */
    static final long EPOCH = 1_577_836_800L;

    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    private final Map<Integer, Integer> counts = new HashMap<>();

    /**
     * Ten minutes. The temperature is 20 but for 45 at 100 s, 70 at 110 s and none at 200 s. The two packets from
     * 300 s are lost, the last is cut short, and the five after 400 s are events and answers.
     */
    static Pass eventful() {
        Pass pass = new Pass();
        for (int second = 0; second < 600; second += 10) {
            if (second == 300 || second == 310) {
                pass.counts.merge(100, 1, Integer::sum);
                continue;
            }
            pass.housekeeping(
                    second, second == 100 ? 90 : second == 110 ? 140 : second == 200 ? -32768 : 40, second / 150);
            if (second == 400) {
                pass.add(101, 5, 4, 401, SCRIPT.getBytes(StandardCharsets.UTF_8))
                        .add(102, 1, 8, 402, new byte[] {7})
                        .add(103, 200, 1, 403, new byte[] {8, 0})
                        .add(103, 200, 1, 404, new byte[] {9, 42})
                        .add(200, 5, 2, 405, new byte[] {(byte) 0xAB});
            }
        }
        pass.bytes.writeBytes(HexFormat.of().parseHex("0864c03c000c1003"));
        return pass;
    }

    Pass housekeeping(int second, int rawTemperature, int heater) {
        return add(100, 3, 25, second, new byte[] {
            (byte) (rawTemperature >> 8), (byte) rawTemperature, (byte) heater, 3, 5, 6
        });
    }

    Pass add(int apid, int service, int subtype, int second, byte[] data) {
        int count = (counts.merge(apid, 1, Integer::sum) - 1) & 0x3FFF;
        bytes.writeBytes(ByteBuffer.allocate(13 + data.length)
                .putShort((short) (0x800 | apid))
                .putShort((short) (0xC000 | count))
                .putShort((short) (6 + data.length))
                .put((byte) 0x10)
                .put((byte) service)
                .put((byte) subtype)
                .putInt(second)
                .put(data)
                .array());
        return this;
    }

    byte[] bytes() {
        return bytes.toByteArray();
    }

    static String report(Path database, byte[] input, String... select) {
        return page(read(Databases.load(database), input, select)::write);
    }

    static PassReport read(Database database, List<Pass> files) throws IOException {
        return PassReport.builder(StreamOptions.of(database))
                .read(files.stream()
                        .map(file -> PacketInput.live("pass", new ByteArrayInputStream(file.bytes())))
                        .toList());
    }

    static PassReport read(Database database, byte[] input, String... select) {
        try {
            return PassReport.builder(StreamOptions.of(database))
                    .select(List.of(select))
                    .read(List.of(PacketInput.live("pass", new ByteArrayInputStream(input))));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static String manual(Database database) {
        return page(out -> Manual.write(database, out));
    }

    interface Writing {
        void to(OutputStream out) throws IOException;
    }

    static String page(Writing writing) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            writing.to(out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toString(StandardCharsets.UTF_8);
    }

    static JsonNode parse(String json) {
        try {
            return new ObjectMapper().readTree(json);
        } catch (IOException e) {
            throw new AssertionError("not JSON: " + json, e);
        }
    }

    static JsonNode dataOf(String page) {
        int start = page.indexOf('>', page.indexOf("id=\"data\"")) + 1;
        return parse(page.substring(start, page.indexOf("</script>", start)));
    }

    static JsonNode named(JsonNode list, String name) {
        for (JsonNode entry : list) {
            if (entry.path("name").asText().equals(name)) {
                return entry;
            }
        }
        throw new AssertionError("the page has no " + name);
    }

    /** A plot's values (0), times (1), positions (2) or marks (3). */
    static double[] points(JsonNode data, String name, int part) {
        return numbers(data.get("arrays")
                .get(named(data.get("series"), name).get("data").get(part).asInt())
                .asText());
    }

    static double[] numbers(String text) {
        ByteBuffer in =
                ByteBuffer.wrap(Base64.getDecoder().decode(text.substring(1))).order(ByteOrder.LITTLE_ENDIAN);
        DoubleStream.Builder all = DoubleStream.builder();
        while (in.hasRemaining()) {
            all.add(
                    switch (text.charAt(0)) {
                        case 'b' -> in.get();
                        case 'i' -> in.getInt();
                        case 'f' -> (double) in.getFloat();
                        default -> in.getDouble();
                    });
        }
        return all.build().toArray();
    }
}
