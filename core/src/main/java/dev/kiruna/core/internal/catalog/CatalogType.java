package dev.kiruna.core.internal.catalog;

import dev.kiruna.core.ColumnBatch;
import dev.kiruna.core.DoubleHandle;
import dev.kiruna.core.Explanation;
import dev.kiruna.core.LongHandle;
import dev.kiruna.core.PacketBuilder;
import dev.kiruna.core.Parameter;
import dev.kiruna.core.StringHandle;
import dev.kiruna.core.ValueType;
import dev.kiruna.core.internal.column.Batch;
import dev.kiruna.core.internal.identify.PlannedType;
import dev.kiruna.core.internal.plan.Plan;
import dev.kiruna.core.internal.plan.Slot;
import dev.kiruna.core.internal.read.FieldHandle;
import dev.kiruna.core.internal.read.Trace;
import dev.kiruna.core.internal.read.View;
import dev.kiruna.core.internal.write.Builder;
import java.util.List;
import java.util.OptionalInt;

/** The packet type that users hold: it hands each call to the stage that does the work. */
final class CatalogType extends PlannedType {
    CatalogType(Plan plan, Catalog database) {
        super(plan, database);
    }

    @Override
    public String name() {
        return plan.name();
    }

    @Override
    public Kind kind() {
        return plan.kind();
    }

    @Override
    public OptionalInt byteLength() {
        return plan.byteLength();
    }

    @Override
    public Slot parameter(String path) {
        return plan.parameter(path);
    }

    @Override
    public List<String> warnings() {
        return database.schemas().get(0).caveats().about(plan.definition());
    }

    @Override
    public List<String> modes() {
        return plan.definition().modes();
    }

    @Override
    public String description() {
        return plan.definition().info().doc();
    }

    @Override
    public List<Parameter> parameters() {
        return plan.root.children();
    }

    @Override
    public LongHandle longHandle(String path) {
        return handle(
                path, false, "integers", ValueType.TIME, ValueType.INTEGER, ValueType.UNSIGNED, ValueType.BOOLEAN);
    }

    @Override
    public LongHandle rawLongHandle(String path) {
        return handle(path, true, "integers", ValueType.INTEGER, ValueType.UNSIGNED, ValueType.BOOLEAN);
    }

    @Override
    public DoubleHandle doubleHandle(String path) {
        return handle(path, false, "numbers", ValueType.INTEGER, ValueType.UNSIGNED, ValueType.REAL);
    }

    @Override
    public StringHandle stringHandle(String path) {
        return handle(path, false, "labels or texts", ValueType.LABEL, ValueType.TEXT);
    }

    private FieldHandle handle(String path, boolean raw, String wanted, ValueType... types) {
        Slot slot = parameter(path).innermost();
        ValueType type = raw ? slot.rawType() : slot.type();
        if (!List.of(types).contains(type)) {
            throw new IllegalArgumentException("the " + (raw ? "raw " : "") + "values of " + path + " in " + name()
                    + " are of type " + type + ", not " + wanted);
        }
        return new FieldHandle(this, slot, raw);
    }

    @Override
    public View newView() {
        return new View(this);
    }

    @Override
    public Explanation explain(byte[] bytes) {
        return Trace.of(database, newView(), List.of(), bytes);
    }

    @Override
    public ColumnBatch newBatch(int capacity, List<Parameter> parameters) {
        return new Batch(this, capacity, parameters);
    }

    @Override
    public PacketBuilder newBuilder() {
        return new Builder(this);
    }

    @Override
    public String toString() {
        return name();
    }
}
