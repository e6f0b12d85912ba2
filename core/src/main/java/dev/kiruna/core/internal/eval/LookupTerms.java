package dev.kiruna.core.internal.eval;

import dev.kiruna.core.internal.calibrate.LabelTable;
import dev.kiruna.core.internal.model.Curve;
import dev.kiruna.core.internal.model.Table;
import dev.kiruna.core.internal.model.Unit;
import dev.kiruna.core.internal.plan.NoValue;
import dev.kiruna.core.internal.plan.Term;
import dev.kiruna.core.internal.text.Words;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Terms that read a database's tables and a unit's state. */
public final class LookupTerms {
    private LookupTerms() {}

    public static Term hasRow(Table table, Term key) {
        long[] keys = keys(table);
        return Term.condition(c -> Arrays.binarySearch(keys, key.bits(c)) >= 0);
    }

    public static Term cell(Table table, Term key, String column) {
        int index = table.columns().indexOf(column);
        if (index < 0) {
            throw new IllegalArgumentException("the table " + table.name() + " has no column " + column
                    + "; its columns are " + Words.list(table.columns()));
        }
        long[] keys = keys(table);
        long[] cells =
                table.rows().values().stream().mapToLong(row -> row.get(index)).toArray();
        return Term.integer(c -> {
            int row = Arrays.binarySearch(keys, key.bits(c));
            if (row < 0) {
                throw NoValue.NO_ROW;
            }
            return cells[row];
        });
    }

    private static long[] keys(Table table) {
        return table.rows().keySet().stream().mapToLong(key -> key).toArray();
    }

    public static Term state(
            List<Unit.Variable> variables,
            String name,
            @Nullable Term key,
            Function<Curve, @Nullable LabelTable> tables) {
        List<String> names = variables.stream().map(Unit.Variable::name).toList();
        int index = names.indexOf(name);
        if (index < 0) {
            throw new IllegalArgumentException("the unit has no state " + name + Words.didYouMean(name, names));
        }
        Unit.Variable variable = variables.get(index);
        if (variable.keyed() == (key == null)) {
            throw new IllegalArgumentException("state." + name + (key == null ? " needs a [key]" : " takes no key"));
        }
        Term value = Term.integer(c -> c.environment().state(index, key == null ? 0 : key.bits(c)));
        LabelTable labels = tables.apply(variable.labels());
        if (labels == null) {
            return value;
        }
        return value.labelled(
                label -> {
                    int wanted = ParameterTerms.labelIndex("state." + name, label, labels.texts());
                    return Term.condition(c -> labels.index(value.bits(c)) == wanted);
                },
                c -> {
                    int found = labels.index(value.bits(c));
                    return found < 0 ? value.text(c) : labels.texts().get(found);
                });
    }
}
