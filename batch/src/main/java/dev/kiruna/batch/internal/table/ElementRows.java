package dev.kiruna.batch.internal.table;

import dev.kiruna.core.Parameter;
import dev.kiruna.core.ValueType;
import dev.kiruna.core.internal.spi.TypeFacts;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The shape of a table that has a row for each element of an array. Immutable. */
final class ElementRows {
    /** A column, and its name where the plain one is also another's. */
    private record Lifted(SelectedField field, String path) {}

    /** The groups and arrays from the packet's top level down to the element, whose members become columns. */
    private final List<Parameter> opened = new ArrayList<>();

    private final List<Parameter> arrays = new ArrayList<>();

    ElementRows(Parameter array) {
        Parameter element = array;
        while (element.type() == ValueType.ARRAY) {
            element = element.children().get(0);
        }
        if (element.type() == ValueType.GROUP) {
            opened.add(element);
        }
        for (Parameter outer : TypeFacts.around(element)) {
            opened.add(outer);
            if (outer.type() == ValueType.ARRAY) {
                arrays.add(0, outer);
            }
        }
    }

    /** The arrays around a row, from the outermost in; the elements of the last are the rows. */
    List<Parameter> arrays() {
        return List.copyOf(arrays);
    }

    /** A name for each of the {@link #arrays}. */
    List<String> indexNames() {
        List<String> names = new ArrayList<>();
        for (Parameter array : arrays) {
            names.add(names.size() == arrays.size() - 1 ? "index" : array.name() + ":index");
        }
        return names;
    }

    /** The fields of a row: the element's members, and everything around it, side by side. */
    List<SelectedField> flatten(List<SelectedField> fields) {
        List<Lifted> lifted = new ArrayList<>();
        fields.forEach(field -> lift(field, field.name(), lifted));
        Map<String, Integer> uses = new HashMap<>();
        lifted.forEach(one -> uses.merge(key(one), 1, Integer::sum));
        return lifted.stream()
                .map(one -> uses.getOrDefault(key(one), 0) > 1 ? one.field().named(one.path()) : one.field())
                .toList();
    }

    private static String key(Lifted one) {
        return one.field().name().toLowerCase(Locale.ROOT);
    }

    private void lift(SelectedField field, String path, List<Lifted> lifted) {
        if (!opened.contains(field.parameter())) {
            lifted.add(new Lifted(field, path));
        } else if (field.type(false) == ValueType.ARRAY) {
            lift(field.children().get(0).named(field.name()), path, lifted);
        } else {
            field.children().forEach(member -> lift(member, path + "." + member.name(), lifted));
        }
    }
}
