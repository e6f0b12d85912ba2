package dev.kiruna.report.internal.html;

import dev.kiruna.core.internal.expr.Expr;
import dev.kiruna.core.internal.model.Check;
import dev.kiruna.core.internal.model.Curve;
import dev.kiruna.core.internal.model.Effect;
import dev.kiruna.core.internal.model.Unit;
import dev.kiruna.srdb.internal.yaml.write.YamlMapping;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** A unit's checks, faults and state, and a command's rules and effects, in the manual's words. */
final class UnitPages {
    private UnitPages() {}

    static Map<String, Object> unit(Unit unit) {
        return ManualPage.describe(unit.info())
                .with("state", unit.state().stream().map(UnitPages::variable).toList())
                .with("checks", unit.checks().stream().map(UnitPages::check).toList())
                .with("faults", unit.faults().stream().map(UnitPages::fault).toList())
                .with("assumes", unit.assumes())
                .with("answers", unit.answers().stream().map(UnitPages::answer).toList());
    }

    static Map<String, Object> check(Check check) {
        Map<String, String> scope = new LinkedHashMap<>();
        if (!check.each().isEmpty()) {
            scope.put("for each of", check.each());
        }
        if (check.when() != null) {
            scope.put("when", check.when().toString());
        }
        PageObject page = new PageObject();
        if (check.subject() instanceof Check.Condition condition) {
            page.with("expression", condition.expr().toString());
        } else if (check.subject() instanceof Check.Constraints constraints) {
            page.with("words", constraints.field() + " holds a valid value.");
        } else {
            page.with("words", step((Check.Step) check.subject()));
        }
        page.with("keys", ManualPage.pairs(scope));
        Check.Report fault = check.fault();
        if (fault != null) {
            page.with("fault", fault.name());
            page.with("params", fault.params().stream().map(Expr::toString).toList());
        }
        return page.with("warning", check.warning() ? 1 : null).with("message", check.message());
    }

    private static String step(Check.Step step) {
        return switch (step) {
            case FRAMING -> "The bytes are as many as the header states.";
            case IDENTITY -> "The command exists.";
            case MODE -> "The unit's mode accepts the command.";
            case LENGTH -> "The bytes are as many as the command needs.";
            case RULES -> "The command's own rules hold.";
            case ARGUMENTS -> "Every argument holds a valid value, and spare bits are zero.";
        };
    }

    static String effect(Effect effect) {
        String change = effect.variable().isEmpty()
                ? "the whole state is as at power-on"
                : effect.variable() + (effect.key() == null ? "" : "[" + effect.key() + "]") + " becomes "
                        + (effect.to() == null ? "unknown" : effect.to());
        return change
                + (effect.after() == null ? "" : ", after " + effect.after() + " s")
                + (effect.each().isEmpty() ? "" : ", for each of " + effect.each())
                + (effect.when() == null ? "" : ", when " + effect.when());
    }

    private static Map<String, Object> fault(Unit.Fault fault) {
        return new PageObject()
                .with("name", fault.name())
                .with("code", Long.toString(fault.code()))
                .with("report", fault.report())
                .with("warning", fault.warning() ? 1 : null)
                .with("doc", fault.doc());
    }

    private static String variable(Unit.Variable variable) {
        String labels = variable.labels().unnamed() instanceof Curve.Labels all
                ? all.entries().stream()
                        .map(label -> YamlMapping.range(label.raw()) + " " + label.text())
                        .collect(Collectors.joining(", ", " (", ")"))
                : "";
        return variable.name() + (variable.keyed() ? "[key]" : "") + labels + ": "
                + (variable.initial() == null ? "unknown" : variable.initial()) + " at power-on"
                + (variable.entries().isEmpty() ? "" : ", but for the keys " + variable.entries());
    }

    private static String answer(Unit.Answer answer) {
        return answer.outcome().name().toLowerCase(Locale.ROOT) + ": " + String.join(", ", answer.packets())
                + (answer.when() == null ? "" : ", when " + answer.when())
                + (answer.commandWhen() == null ? "" : ", for a command with " + answer.commandWhen())
                + (answer.code() == null
                        ? ""
                        : (answer.codeIsBits() ? "; a bit for each fault in " : "; the fault's code is ")
                                + answer.code());
    }
}
