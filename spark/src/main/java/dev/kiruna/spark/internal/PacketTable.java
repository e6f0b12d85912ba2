package dev.kiruna.spark.internal;

import dev.kiruna.batch.internal.table.DistinctNames;
import dev.kiruna.batch.internal.table.PendingRows;
import dev.kiruna.batch.internal.table.SelectedField;
import dev.kiruna.batch.internal.table.Selection;
import dev.kiruna.batch.internal.table.TableColumn;
import dev.kiruna.batch.internal.table.TableLayout;
import dev.kiruna.batch.internal.table.TableSettings;
import dev.kiruna.core.Column;
import dev.kiruna.core.Database;
import dev.kiruna.core.PacketType;
import dev.kiruna.core.Parameter;
import dev.kiruna.core.ValueType;
import dev.kiruna.core.internal.spi.TypeFacts;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.MetadataBuilder;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;

/** The columns of one packet type in Spark: those of its Parquet table, in Spark's types. */
final class PacketTable {
    /** As Spark reads Parquet's unsigned 64-bit integers. */
    private static final DataType UNSIGNED = DataTypes.createDecimalType(20, 0);

    private final TableLayout layout;
    private final TimeForm times;
    private final Map<String, TableColumn> columns = new LinkedHashMap<>();
    private final Set<Parameter> singles;
    private final Set<Parameter> rawSingles;

    PacketTable(Database database, ReadOptions options) {
        PacketType type = options.type(database);
        layout = new TableLayout(
                type, new Selection(database, type, List.of()), TableSettings.DEFAULT.withRaw(options.raw()), true);
        times = options.times();
        singles = TypeFacts.singlePrecision(layout.type(), false);
        rawSingles = TypeFacts.singlePrecision(layout.type(), true);
        for (TableColumn column : layout.columns()) {
            SelectedField field = column.field();
            if (field == null || field.holdsValues()) {
                columns.put(column.name(), column);
            }
        }
    }

    StructType schema() {
        return new StructType(columns.values().stream().map(this::describe).toArray(StructField[]::new));
    }

    private StructField describe(TableColumn column) {
        SelectedField field = column.field();
        if (field != null) {
            return describe(column.name(), field, column.source() == TableColumn.Source.RAW);
        }
        DataType type = switch (column.source()) {
            case FILE, FLAGS -> DataTypes.StringType;
            case TIME -> times.type;
            default -> DataTypes.LongType;
        };
        return DataTypes.createStructField(column.name(), type, true);
    }

    private StructField describe(String name, SelectedField field, boolean raw) {
        Parameter element = field.parameter();
        while (element.type() == ValueType.ARRAY) {
            element = element.children().get(0);
        }
        MetadataBuilder metadata = new MetadataBuilder();
        if (!raw && !element.unit().isEmpty()) {
            metadata.putString("unit", element.unit());
        }
        if (!raw && !element.description().isEmpty()) {
            metadata.putString("comment", element.description());
        }
        return DataTypes.createStructField(name, typeOf(field, raw), true, metadata.build());
    }

    private DataType typeOf(SelectedField field, boolean raw) {
        return switch (field.type(raw)) {
            case INTEGER -> DataTypes.LongType;
            case UNSIGNED -> UNSIGNED;
            case REAL ->
                (raw ? rawSingles : singles).contains(field.parameter()) ? DataTypes.FloatType : DataTypes.DoubleType;
            case BOOLEAN -> DataTypes.BooleanType;
            case LABEL, TEXT -> DataTypes.StringType;
            case BYTES -> DataTypes.BinaryType;
            case TIME -> times.type;
            case ARRAY -> DataTypes.createArrayType(typeOf(field.children().get(0), raw), true);
            case GROUP -> {
                List<SelectedField> members = members(field);
                DistinctNames names = new DistinctNames(
                        members.stream().map(SelectedField::name).toList());
                yield DataTypes.createStructType(members.stream()
                        .map(member -> describe(names.own(member.name()), member, raw))
                        .toList());
            }
        };
    }

    private static List<SelectedField> members(SelectedField field) {
        return field.children().stream().filter(SelectedField::holdsValues).toList();
    }

    /** Rows that decode only what these columns need. */
    PendingRows newRows(List<String> names) {
        return new PendingRows(layout.narrowedTo(named(names)));
    }

    /** Spark's view of these columns of the rows, which come from the file that the supplier names. */
    List<BatchVector> vectors(List<String> names, PendingRows rows, Supplier<String> file) {
        return named(names).stream().map(column -> vector(column, rows, file)).toList();
    }

    private List<TableColumn> named(List<String> names) {
        return names.stream()
                .map(name -> Objects.requireNonNull(columns.get(name), name))
                .toList();
    }

    private BatchVector vector(TableColumn column, PendingRows rows, Supplier<String> file) {
        return switch (column.source()) {
            case FILE -> new RowVectors.FileName(file);
            case OFFSET -> new RowVectors.Numbers(rows, rows.offsets());
            case APID -> new RowVectors.Numbers(rows, rows.apids());
            case SEQ -> new RowVectors.Numbers(rows, rows.seqs());
            case INDEX -> throw new IllegalStateException("a table of packets has no index of an element");
            case FLAGS -> new RowVectors.Flags(rows);
            case TIME -> new TimeVector(times, Objects.requireNonNull(rows.time()), layout.leapSeconds());
            case VALUE, RAW -> {
                SelectedField field = Objects.requireNonNull(column.field());
                yield vector(field, rows.column(field), column.source() == TableColumn.Source.RAW);
            }
        };
    }

    private BatchVector vector(SelectedField field, Column column, boolean raw) {
        if (field.type(raw) == ValueType.TIME) {
            return new TimeVector(times, column, layout.leapSeconds());
        }
        List<BatchVector> children = members(field).stream()
                .map(child -> vector(child, child.in(column), raw))
                .toList();
        return new ValueVector(typeOf(field, raw), field.type(raw), column, raw, children);
    }
}
