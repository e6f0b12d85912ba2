package dev.kiruna.spark;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.kiruna.batch.BatchDecoder;
import dev.kiruna.codecs.stream.PacketInput;
import dev.kiruna.codecs.stream.StreamSummary;
import dev.kiruna.core.Database;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/** What {@code kiruna decode --raw} writes of one file, to compare Spark's rows with. */
record Jsonl(List<JsonNode> lines, StreamSummary summary) {
    private static final ObjectMapper JSON = new ObjectMapper();

    static Jsonl of(Database database, Path file) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        StreamSummary summary = BatchDecoder.of(database).withRaw().toJsonl(List.of(PacketInput.of(file)), out);
        List<JsonNode> lines = JSON.readerFor(JsonNode.class)
                .<JsonNode>readValues(out.toByteArray())
                .readAll();
        return new Jsonl(lines, summary);
    }

    /** The rows, read with {@code times=text}, are this type's lines: the same ones, in the same order. */
    void assertEqualTo(String packet, Dataset<Row> table) throws IOException {
        List<JsonNode> expected = lines.stream()
                .filter(line -> line.get("packet").asText().equals(packet))
                .toList();
        List<Row> rows = table.collectAsList();
        List<String> columns = List.of(table.columns());
        int offset = columns.indexOf(columns.contains("_offset") ? "_offset" : "offset");
        assertThat(rows.stream().map(row -> row.getLong(offset)).toList())
                .isNotEmpty()
                .isEqualTo(expected.stream()
                        .map(line -> line.get("offset").asLong())
                        .toList());

        for (int i = 0; i < rows.size(); i++) {
            JsonNode line = expected.get(i);
            Map<String, JsonNode> cells = new HashMap<>();
            List.of("apid", "seq", "time").forEach(key -> cells.put(key, line.path(key)));
            cells.put(columns.get(offset), line.get("offset"));
            line.get("values").properties().forEach(value -> cells.put(value.getKey(), value.getValue()));
            if (columns.contains("apid:raw")) {
                line.get("raw").properties().forEach(value -> cells.put(value.getKey() + ":raw", value.getValue()));
            }
            String flags = rows.get(i).getAs("flags");
            assertThat(flags == null ? null : JSON.readTree(flags)).isEqualTo(line.get("flags"));
            compare(packet + " at " + line.get("offset") + ": ", cells, rows.get(i), Set.of("file", "flags"));
        }
    }

    private static void compare(String place, Map<String, JsonNode> cells, Row row, Set<String> apart) {
        String[] names = row.schema().fieldNames();
        for (int i = 0; i < names.length; i++) {
            if (!apart.contains(names[i])) {
                compare(place + names[i], cells.remove(names[i]), row.get(i));
            }
        }
        cells.forEach((name, cell) -> compare(place + name, cell, null));
    }

    private static void compare(String place, JsonNode expected, Object found) {
        boolean none = expected == null || expected.isNull() || expected.isMissingNode();
        boolean same = none == (found == null);
        if (!same || none) {
            assertThat(same).as("%s is %s; expected %s", place, found, expected).isTrue();
        } else if (found instanceof Row group) {
            Map<String, JsonNode> members = new HashMap<>();
            expected.properties().forEach(member -> members.put(member.getKey(), member.getValue()));
            compare(place + ".", members, group, Set.of());
        } else if (found instanceof scala.collection.Seq<?> array) {
            assertThat(array.size()).as(place).isEqualTo(expected.size());
            for (int i = 0; i < expected.size(); i++) {
                compare(place + "[" + i + "]", expected.get(i), array.apply(i));
            }
        } else if (!isSame(expected, found)) {
            throw new AssertionError(place + " is " + found + "; expected " + expected);
        }
    }

    private static boolean isSame(JsonNode expected, Object found) {
        if (found instanceof Float || found instanceof Double) {
            return Double.compare(Double.parseDouble(expected.asText()), ((Number) found).doubleValue()) == 0;
        }
        return expected.asText()
                .equals(found instanceof byte[] bytes ? HexFormat.of().formatHex(bytes) : found.toString());
    }
}
