package dev.kiruna.spark.internal;

import java.util.Map;
import org.apache.spark.sql.connector.catalog.TableProvider;
import org.apache.spark.sql.connector.expressions.Transform;
import org.apache.spark.sql.sources.DataSourceRegister;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.sql.util.CaseInsensitiveStringMap;
import org.jspecify.annotations.Nullable;

/** What Spark finds under the name {@code kiruna}. */
public final class KirunaSource implements TableProvider, DataSourceRegister {
    /** Spark asks for the schema and then for the table; the database is loaded once for both. */
    private @Nullable KirunaTable inferred;

    @Override
    public String shortName() {
        return "kiruna";
    }

    @Override
    public StructType inferSchema(CaseInsensitiveStringMap options) {
        inferred = new KirunaTable(ReadOptions.of(options.asCaseSensitiveMap()));
        return inferred.schema;
    }

    @Override
    public KirunaTable getTable(StructType schema, Transform[] partitioning, Map<String, String> properties) {
        ReadOptions options = ReadOptions.of(properties);
        KirunaTable table = inferred;
        inferred = null;
        return table != null && table.options.equals(options) ? table : new KirunaTable(options);
    }
}
