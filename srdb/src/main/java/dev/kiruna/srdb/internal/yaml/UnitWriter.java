package dev.kiruna.srdb.internal.yaml;

import dev.kiruna.core.internal.model.Check;
import dev.kiruna.core.internal.model.Commanding;
import dev.kiruna.core.internal.model.Curve;
import dev.kiruna.core.internal.model.Effect;
import dev.kiruna.core.internal.model.Range;
import dev.kiruna.core.internal.model.Unit;
import java.util.HashSet;
import java.util.Set;

/** Writes units, and the keys that only commands have. */
final class UnitWriter {
    private UnitWriter() {}

    static Out commanding(Commanding commanding) {
        return new Out()
                .texts("modes", commanding.modes())
                .lines(
                        "rules",
                        commanding.rules().stream().map(UnitWriter::check).toList())
                .lines(
                        "effects",
                        commanding.effects().stream().map(UnitWriter::effect).toList())
                .lines("assumes", commanding.assumes().stream().map(Out::text).toList());
    }

    static Out unit(Unit unit, CurveWriter curves) {
        Out state = new Out();
        unit.state().forEach(variable -> state.put(Out.text(variable.name()), variable(variable, curves)));
        Out faults = new Out();
        for (Unit.Fault fault : unit.faults()) {
            faults.put(
                    Out.text(fault.name()),
                    new Out()
                            .put("code", fault.code())
                            .text("report", fault.report())
                            .flag("warning", fault.warning())
                            .text("doc", fault.doc()));
        }
        return new Out()
                .text("name", unit.info().name())
                .notes(unit.info())
                .text("header", unit.header())
                .expr("instance", unit.instance())
                .mapping("state", state)
                .mapping("faults", faults)
                .lines("checks", unit.checks().stream().map(UnitWriter::check).toList())
                .lines("assumes", unit.assumes().stream().map(Out::text).toList())
                .mapping(
                        "answers",
                        new Out()
                                .exprs("key", unit.commandKey())
                                .lines(
                                        "reports",
                                        unit.answers().stream()
                                                .map(UnitWriter::answer)
                                                .toList()));
    }

    private static Out variable(Unit.Variable variable, CurveWriter curves) {
        Out entries = new Out();
        variable.entries().forEach((key, value) -> entries.put(key.toString(), stateValue(value, variable.labels())));
        Out out = curves.keys(variable.labels(), variable.name()).flag("keyed", variable.keyed());
        if (variable.initial() != null) {
            out.put("initial", stateValue(variable.initial(), variable.labels()));
        }
        return out.mapping("entries", entries);
    }

    /** The label, where it is read back as this value. */
    private static String stateValue(long value, Curve curve) {
        if (curve.unnamed() instanceof Curve.Labels labels) {
            Set<String> earlier = new HashSet<>();
            for (Curve.Label label : labels.entries()) {
                if (earlier.add(label.text()) && label.raw().equals(Range.of(value))) {
                    return Out.text(label.text());
                }
            }
        }
        return Long.toString(value);
    }

    private static Out check(Check check) {
        Out out = new Out();
        if (check.subject() instanceof Check.Condition condition) {
            out.expr("check", condition.expr());
        } else if (check.subject() instanceof Check.Constraints constraints) {
            out.text("field", constraints.field());
        } else {
            out.put("step", Out.word((Check.Step) check.subject()));
        }
        out.expr("when", check.when()).text("each", check.each());
        if (check.fault() != null) {
            out.text("fault", check.fault().name())
                    .exprs("params", check.fault().params());
        }
        return out.text("message", check.message()).flag("warning", check.warning());
    }

    private static Out effect(Effect effect) {
        Out out = effect.variable().isEmpty()
                ? new Out().flag("reset", true)
                : new Out()
                        .text("set", effect.variable())
                        .expr("key", effect.key())
                        .put("to", effect.to() == null ? UnitReader.UNKNOWN : Out.expr(effect.to()));
        return out.expr("when", effect.when()).text("each", effect.each());
    }

    private static Out answer(Unit.Answer answer) {
        return new Out()
                .texts("packets", answer.packets())
                .expr("when", answer.when())
                .exprs("key", answer.key())
                .put("outcome", Out.word(answer.outcome()))
                .expr(answer.codeIsBits() ? "code_bits" : "code", answer.code());
    }
}
