package dev.kiruna.core.internal.rules;

import dev.kiruna.core.internal.calibrate.LabelTable;
import dev.kiruna.core.internal.layout.Walker;
import dev.kiruna.core.internal.model.Info;
import dev.kiruna.core.internal.model.Unit;
import dev.kiruna.core.internal.plan.Cursor;
import dev.kiruna.core.internal.plan.Plan;
import dev.kiruna.core.internal.plan.Term;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A compiled unit. Commands that belong to none share one without a header or checks.
 *
 * @param header the header around a body of any bytes
 * @param mode the index of the variable called mode, or -1
 * @param labels those of each variable
 */
public record UnitRules(
        Unit unit,
        @Nullable Plan header,
        List<Rule> checks,
        @Nullable Term instance,
        int mode,
        List<@Nullable LabelTable> labels,
        List<Observation> observations,
        List<Term> key,
        List<Answer> answers) {
    /** A compiled answer, for one of its packets. */
    public record Answer(
            Plan packet,
            Unit.Answer source,
            @Nullable Term when,
            List<Term> key,
            @Nullable Term code,
            @Nullable Term commandWhen,
            List<Term> commandKey,
            @Nullable Term asked) {}

    /** What one packet shows of the state. */
    public record Observation(Plan packet, @Nullable Term instance, List<StateChange> changes) {}

    static UnitRules none() {
        Unit unit = new Unit(
                Info.of(""),
                "",
                null,
                Map.of(),
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                List.of());
        return new UnitRules(unit, null, List.of(), null, -1, List.of(), List.of(), List.of(), List.of());
    }

    public @Nullable LabelTable modes() {
        return mode < 0 ? null : labels.get(mode);
    }

    public List<String> labelsOf(int variable) {
        LabelTable table = labels.get(variable);
        return table == null ? List.of() : table.texts();
    }

    /** A variable's value as its label, or else as a number. */
    public String shown(int variable, long value) {
        LabelTable table = labels.get(variable);
        return table == null || table.index(value) < 0
                ? Long.toString(value)
                : table.texts().get(table.index(value));
    }

    /** The value of a variable that a label or an alias means, in any letter case; null if none does. */
    public @Nullable Long valueOf(int variable, String given) {
        Unit.Variable source = unit.state().get(variable);
        String label = LabelTable.spelled(labelsOf(variable), given);
        if (label == null) {
            label = LabelTable.spelled(List.copyOf(source.aliases().keySet()), given);
        }
        return label == null
                ? null
                : RuleCompiler.raw(source, labels.get(variable), label).orElse(null);
    }

    /** The header's layout in these bytes, as far as it goes. */
    public Cursor read(byte[] bytes) {
        Cursor cursor = Cursor.over(bytes);
        if (header != null) {
            new Walker(cursor).walk(header, null);
        }
        return cursor;
    }
}
