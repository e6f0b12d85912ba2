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
public record Field(Parameter parameter, int index, List<Field> children, String name) {
    public Field(Parameter parameter, int index, List<Field> children) {
        this(parameter, index, children, parameter.name());
    }

    Field named(String other) {
        return new Field(parameter, index, children, other);
    }

    static List<Field> all(List<Parameter> parameters) {
        List<Field> fields = new ArrayList<>();
        for (Parameter parameter : parameters) {
            fields.add(new Field(parameter, fields.size(), all(parameter.children())));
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
                || children.stream().anyMatch(Field::holdsValues);
    }

    /** This field's column, given its parent's. */
    public Column in(Column parent) {
        return parent.children().get(index);
    }
}
