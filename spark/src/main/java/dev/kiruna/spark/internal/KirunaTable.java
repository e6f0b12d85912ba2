package dev.kiruna.spark.internal;

import dev.kiruna.core.Database;
import dev.kiruna.core.internal.spi.AcrossPackets;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.connector.catalog.Column;
import org.apache.spark.sql.connector.catalog.SupportsRead;
import org.apache.spark.sql.connector.catalog.Table;
import org.apache.spark.sql.connector.catalog.TableCapability;
import org.apache.spark.sql.connector.read.Scan;
import org.apache.spark.sql.connector.read.ScanBuilder;
import org.apache.spark.sql.connector.read.SupportsPushDownRequiredColumns;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.sql.util.CaseInsensitiveStringMap;
import org.apache.spark.util.SerializableConfiguration;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** The packets of one type, or the damage, in a set of files. The files are listed anew for each query. */
final class KirunaTable implements Table, SupportsRead {
    private final SparkSession session = SparkSession.active();
    final ReadOptions options;
    private final Database database;
    final StructType schema;
    private final boolean splittable;
    private @Nullable Broadcast<ShippedDatabase> shipped;

    KirunaTable(ReadOptions options) {
        this.options = options;
        database = options.load();
        database.warnings().forEach(LoggerFactory.getLogger(KirunaTable.class)::warn);
        options.filter(database);
        splittable = options.stream(database).isSplittable();
        schema = options.content() == ReadOptions.Content.DAMAGE
                ? DamageReader.SCHEMA
                : new PacketTable(database, options).schema();
        FileListing.requirePaths(options.paths(), hadoop());
    }

    @Override
    public String name() {
        return "kiruna " + database.name() + " "
                + (options.content() == ReadOptions.Content.DAMAGE ? "damage" : options.packet());
    }

    @Override
    public Column[] columns() {
        return Stream.of(schema.fields())
                .map(field -> Column.create(
                        field.name(),
                        field.dataType(),
                        field.nullable(),
                        field.getComment().isDefined() ? field.getComment().get() : null,
                        field.metadata().json()))
                .toArray(Column[]::new);
    }

    @Override
    public Set<TableCapability> capabilities() {
        return Set.of(TableCapability.BATCH_READ);
    }

    @Override
    public ScanBuilder newScanBuilder(CaseInsensitiveStringMap scanOptions) {
        return new SupportsPushDownRequiredColumns() {
            private StructType read = schema;

            /** A group or an array is read whole; Spark picks its members. */
            @Override
            public void pruneColumns(StructType required) {
                Set<String> names = Set.of(required.fieldNames());
                read = new StructType(Stream.of(schema.fields())
                        .filter(field -> names.contains(field.name()))
                        .toArray(StructField[]::new));
            }

            @Override
            public Scan build() {
                return new KirunaScan(KirunaTable.this, read);
            }
        };
    }

    List<Partition> partitions() {
        List<FileRange> files = FileListing.files(options.paths(), hadoop());
        Long given = options.splitBytes();
        long splitBytes = given != null
                ? given
                : Partition.splitBytes(
                        files,
                        session.sessionState().conf().filesMaxPartitionBytes(),
                        session.sparkContext().defaultParallelism());
        // A packet that depends on earlier ones needs them all, in order.
        boolean inOrder =
                options.content() == ReadOptions.Content.PACKETS && AcrossPackets.isUsedBy(options.type(database));
        return inOrder ? Partition.plan(files, Long.MAX_VALUE, false) : Partition.plan(files, splitBytes, splittable);
    }

    synchronized ReaderFactory readerFactory(StructType read) {
        JavaSparkContext context = JavaSparkContext.fromSparkContext(session.sparkContext());
        if (shipped == null) {
            shipped = context.broadcast(new ShippedDatabase(database));
        }
        return new ReaderFactory(
                options,
                List.of(read.fieldNames()),
                shipped,
                context.broadcast(new SerializableConfiguration(hadoop())));
    }

    private Configuration hadoop() {
        Configuration hadoop = session.sessionState().newHadoopConf();
        options.hadoop().forEach(hadoop::set);
        return hadoop;
    }
}
