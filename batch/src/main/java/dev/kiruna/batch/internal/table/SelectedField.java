package dev.kiruna.batch.internal.table;

import dev.kiruna.core.Column;
import dev.kiruna.core.Parameter;
import dev.kiruna.core.ValueType;
import java.util.ArrayList;
import java.util.List;

/**
 * A parameter that is written, with those of its children that are.
 *
 * @param index its position among its parent's children, or among the packet's parameters
 * @param name as it is written
 */
public record SelectedField(Parameter parameter, int index, List<SelectedField> children, String name) {
    public SelectedField(Parameter parameter, int index, List<SelectedField> children) {
        this(parameter, index, children, parameter.name());
    }

    SelectedField named(String other) {
        return new SelectedField(parameter, index, children, other);
    }

    static List<SelectedField> all(List<Parameter> parameters) {
        if (parameters.isEmpty()) {
            return List.of();
        }
        List<SelectedField> fields = new ArrayList<>(parameters.size());
        for (Parameter parameter : parameters) {
            fields.add(new SelectedField(parameter, fields.size(), all(parameter.children())));
        }
        return fields;
    }

    public ValueType type(boolean raw) {
        ValueType type = parameter.type();
        return raw && type != ValueType.GROUP && type != ValueType.ARRAY ? parameter.rawType() : type;
    }

    /** False for a group of nothing but spares, which a typed table leaves out: Parquet has no empty group. */
    public boolean holdsValues() {
        ValueType type = parameter.type();
        return (type != ValueType.GROUP && type != ValueType.ARRAY)
                || children.stream().anyMatch(SelectedField::holdsValues);
    }

    /** This field's column, given its parent's. */
    public Column in(Column parent) {
        return parent.children().get(index);
    }
}
