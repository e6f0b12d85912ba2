package dev.kiruna.batch.internal.parquet;

import dev.kiruna.batch.internal.io.Bytes;
import dev.kiruna.batch.internal.text.JsonText;
import java.util.ArrayList;
import java.util.List;

/**
 * A file's {@code FileMetaData}. Each method writes one structure of the format's parquet.thrift, whose field numbers
 * these are. parquet-java's classes for them take a dozen objects for each column, which a wide table feels.
 */
final class ParquetFooter {
    /** Readers parse this form to look for writers with known faults. The number is that of this writer's output. */
    private static final String CREATED_BY = "kiruna version 1.0.0 (build parquet)";

    private static final int VERSION = 2;
    private static final int SNAPPY = 1;
    private static final int OPTIONAL = 1;
    private static final int REPEATED = 2;

    /** Where a column's pages of one row group lie in the file, and what they hold. */
    record Chunk(
            long start,
            int dictionaryLength,
            long length,
            long plainLength,
            long entries,
            long nulls,
            PageBounds bounds) {}

    private record Group(long rows, List<Chunk> chunks) {}

    private final TableSchema schema;
    private final List<Group> groups = new ArrayList<>();
    private long rows;

    ParquetFooter(TableSchema schema) {
        this.schema = schema;
    }

    /** Takes one chunk for each leaf. */
    void addRowGroup(long rowCount, List<Chunk> chunks) {
        groups.add(new Group(rowCount, chunks));
        rows += rowCount;
    }

    void writeTo(Bytes bytes) {
        Thrift out = new Thrift(bytes).structure().i32(1, VERSION);
        out.list(2, Thrift.STRUCTURE, schema.elementCount());
        out.structure().text(4, "schema").i32(5, schema.roots().size()).end();
        for (TableSchema.Root root : schema.roots()) {
            schemaElements(root.node(), out);
        }
        out.i64(3, rows).list(4, Thrift.STRUCTURE, groups.size());
        for (Group group : groups) {
            rowGroup(group, out);
        }
        out.list(5, Thrift.STRUCTURE, 4);
        keyValue("kiruna.database", schema.layout().databaseName(), out);
        keyValue("kiruna.packet", schema.layout().type().name(), out);
        keyValue("kiruna.units", JsonText.object(schema.units()), out);
        keyValue("kiruna.descriptions", JsonText.object(schema.descriptions()), out);
        out.text(6, CREATED_BY).list(7, Thrift.STRUCTURE, schema.leaves().size());
        for (int i = 0; i < schema.leaves().size(); i++) {
            // A ColumnOrder: that which the column's type defines.
            out.structure().structure(1).end().end();
        }
        out.end();
    }

    private static void keyValue(String key, String value, Thrift out) {
        out.structure().text(1, key).text(2, value).end();
    }

    /** Depth first. */
    private static void schemaElements(TableSchema.Node node, Thrift out) {
        TableSchema.Leaf leaf = node.leaf();
        out.structure();
        if (leaf != null) {
            out.i32(1, leaf.kind().physical);
        }
        out.i32(3, OPTIONAL).text(4, node.name());
        if (leaf != null) {
            annotation(leaf.kind(), out);
        } else if (node.isList()) {
            // LIST, as a converted and as a logical type, and then the repeated group within it.
            out.i32(5, 1).i32(6, 3).structure(10).structure(3).end().end().end();
            out.structure().i32(3, REPEATED).text(4, TableSchema.LIST).i32(5, 1);
        } else {
            out.i32(5, node.children().size());
        }
        out.end();
        for (TableSchema.Node child : node.children()) {
            schemaElements(child, out);
        }
    }

    /** The converted type, where there is one, and the logical type. */
    private static void annotation(LeafKind kind, Thrift out) {
        switch (kind) {
            // UTF8 and STRING.
            case LABEL, TEXT -> out.i32(6, 0).structure(10).structure(1);
            // UINT_64 and INTEGER.
            case UNSIGNED ->
                out.i32(6, 14).structure(10).structure(10).i8(1, Long.SIZE).bool(2, false);
            // TIMESTAMP in UTC, of NANOS; and of MICROS, after TIMESTAMP_MICROS.
            case TIME -> timestamp(3, out);
            case TIME_MICROS -> timestamp(2, out.i32(6, 10));
            default -> {
                return;
            }
        }
        out.end().end();
    }

    private static void timestamp(int unit, Thrift out) {
        out.structure(10).structure(8).bool(1, true);
        out.structure(2).structure(unit).end().end();
    }

    private void rowGroup(Group group, Thrift out) {
        long plainLength = 0;
        long length = 0;
        out.structure().list(1, Thrift.STRUCTURE, group.chunks().size());
        for (TableSchema.Leaf leaf : schema.leaves()) {
            Chunk chunk = group.chunks().get(leaf.index());
            // A ColumnChunk, whose own offset the format has given up.
            columnMetaData(leaf, chunk, out.structure().i64(2, 0).structure(3));
            out.end().end();
            plainLength += chunk.plainLength();
            length += chunk.length();
        }
        out.i64(2, plainLength).i64(3, group.rows());
        out.i64(5, group.chunks().get(0).start()).i64(6, length).end();
    }

    private static void columnMetaData(TableSchema.Leaf leaf, Chunk chunk, Thrift out) {
        LeafKind kind = leaf.kind();
        boolean hasDictionary = kind == LeafKind.LABEL;
        out.i32(1, kind.physical).list(2, Thrift.I32, hasDictionary ? 3 : 2);
        if (hasDictionary) {
            out.integer(LeafKind.Encodings.PLAIN);
        }
        out.integer(LeafKind.Encodings.RLE).integer(kind.encoding);
        out.list(3, Thrift.BINARY, leaf.path().size());
        for (String name : leaf.path()) {
            out.text(name);
        }
        out.i32(4, SNAPPY).i64(5, chunk.entries());
        out.i64(6, chunk.plainLength()).i64(7, chunk.length());
        out.i64(9, chunk.start() + chunk.dictionaryLength());
        if (hasDictionary) {
            out.i64(11, chunk.start());
        }
        chunk.bounds().addTo(out.structure(12).i64(3, chunk.nulls()), kind);
        out.end();
    }
}
