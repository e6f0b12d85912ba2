package dev.kiruna.srdb.internal.yaml.write;

import dev.kiruna.core.internal.model.Check;
import dev.kiruna.core.internal.model.Commanding;
import dev.kiruna.core.internal.model.Curve;
import dev.kiruna.core.internal.model.Effect;
import dev.kiruna.core.internal.model.Range;
import dev.kiruna.core.internal.model.Unit;
import dev.kiruna.core.internal.text.Words;
import dev.kiruna.srdb.internal.yaml.read.UnitReader;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/** Writes units, and the keys that only commands have. */
final class UnitWriter {
    private UnitWriter() {}

    static YamlMapping commanding(Commanding commanding) {
        Map<String, YamlMapping> meanings = new LinkedHashMap<>();
        for (Commanding.Special one : commanding.special()) {
            meanings.computeIfAbsent(one.argument(), argument -> new YamlMapping())
                    .text(Long.toString(one.raw()), one.meaning());
        }
        YamlMapping special = new YamlMapping();
        meanings.forEach((argument, values) -> special.put(YamlMapping.text(argument), values));
        YamlMapping timeouts = new YamlMapping();
        commanding.timeouts().forEach((stage, time) -> timeouts.put(YamlMapping.word(stage), Words.seconds(time)));
        return new YamlMapping()
                .flag("critical", commanding.critical())
                .texts("modes", commanding.modes())
                .text("in_turn", commanding.inTurn())
                .lines(
                        "together",
                        commanding.together().stream()
                                .map(group ->
                                        group.stream().map(YamlMapping::text).toList())
                                .toList())
                .mapping("special", special)
                .mapping("timeouts", timeouts)
                .lines("rules", commanding.rules(), UnitWriter::check)
                .lines("effects", commanding.effects(), UnitWriter::effect)
                .lines("assumes", commanding.assumes(), YamlMapping::text);
    }

    static YamlMapping unit(Unit unit, CurveWriter curves) {
        YamlMapping state = new YamlMapping();
        unit.state().forEach(variable -> state.put(YamlMapping.text(variable.name()), variable(variable, curves)));
        YamlMapping instances = new YamlMapping();
        unit.instances().forEach((value, name) -> instances.text(value.toString(), name));
        YamlMapping faults = new YamlMapping();
        for (Unit.Fault fault : unit.faults()) {
            faults.put(
                    YamlMapping.text(fault.name()),
                    new YamlMapping()
                            .put("code", fault.code())
                            .text("report", fault.report())
                            .flag("warning", fault.warning())
                            .text("doc", fault.doc()));
        }
        YamlMapping answers = new YamlMapping().exprs("key", unit.commandKey());
        answers.lines("reports", unit.answers(), UnitWriter::answer);
        return new YamlMapping()
                .text("name", unit.info().name())
                .notes(unit.info())
                .text("header", unit.header())
                .expr("instance", unit.instance())
                .mapping("instances", instances)
                .mapping("state", state)
                .lines("telemetry", unit.telemetry(), UnitWriter::observation)
                .mapping("faults", faults)
                .lines("checks", unit.checks(), UnitWriter::check)
                .lines("assumes", unit.assumes(), YamlMapping::text)
                .mapping("answers", answers);
    }

    private static YamlMapping variable(Unit.Variable variable, CurveWriter curves) {
        YamlMapping entries = new YamlMapping();
        variable.entries().forEach((key, value) -> entries.put(key.toString(), stateValue(value, variable.labels())));
        YamlMapping out = curves.keys(variable.labels(), variable.name()).flag("keyed", variable.keyed());
        if (variable.initial() != null) {
            out.put("initial", stateValue(variable.initial(), variable.labels()));
        }
        YamlMapping aliases = new YamlMapping();
        variable.aliases()
                .forEach((name, value) -> aliases.put(YamlMapping.text(name), stateValue(value, variable.labels())));
        YamlMapping expires = new YamlMapping();
        variable.expiries()
                .forEach((value, expiry) -> expires.put(
                        stateValue(value, variable.labels()),
                        new YamlMapping()
                                .put("after", Words.seconds(expiry.after()))
                                .put(
                                        "to",
                                        expiry.to() == null
                                                ? UnitReader.UNKNOWN
                                                : stateValue(expiry.to(), variable.labels()))));
        return out.mapping("entries", entries)
                .mapping("aliases", aliases)
                .mapping("expires", expires)
                .text("power_on", variable.powerOn());
    }

    private static YamlMapping observation(Unit.Observation observation) {
        return new YamlMapping()
                .texts("packets", observation.packets())
                .expr("instance", observation.instance())
                .lines("effects", observation.effects(), UnitWriter::effect);
    }

    /** The label, where it is read back as this value. */
    private static String stateValue(long value, Curve curve) {
        if (curve.unnamed() instanceof Curve.Labels labels) {
            Set<String> earlier = new HashSet<>();
            for (Curve.Label label : labels.entries()) {
                if (earlier.add(label.text()) && label.raw().equals(Range.of(value))) {
                    return YamlMapping.text(label.text());
                }
            }
        }
        return Long.toString(value);
    }

    private static YamlMapping check(Check check) {
        YamlMapping out = new YamlMapping();
        if (check.subject() instanceof Check.Condition condition) {
            out.expr("check", condition.expr());
        } else if (check.subject() instanceof Check.Constraints constraints) {
            out.text("field", constraints.field());
        } else {
            out.put("step", YamlMapping.word((Check.Step) check.subject()));
        }
        out.expr("when", check.when()).text("each", check.each());
        if (check.fault() != null) {
            out.text("fault", check.fault().name())
                    .exprs("params", check.fault().params());
        }
        return out.text("message", check.message())
                .flag("warning", check.warning())
                .text("assumes", check.assumes())
                .lines("effects", check.effects(), UnitWriter::effect);
    }

    private static YamlMapping effect(Effect effect) {
        YamlMapping out = effect.variable().isEmpty()
                ? new YamlMapping().flag("reset", true)
                : new YamlMapping()
                        .text("set", effect.variable())
                        .expr("key", effect.key())
                        .put("to", effect.to() == null ? UnitReader.UNKNOWN : YamlMapping.expr(effect.to()));
        return out.expr("when", effect.when()).text("each", effect.each()).expr("after", effect.after());
    }

    private static YamlMapping answer(Unit.Answer answer) {
        return new YamlMapping()
                .texts("packets", answer.packets())
                .expr("when", answer.when())
                .expr("command_when", answer.commandWhen())
                .exprs("command_key", answer.commandKey())
                .exprs("key", answer.key())
                .expr("asked", answer.asked())
                .put("outcome", YamlMapping.word(answer.outcome()))
                .expr(answer.codeIsBits() ? "code_bits" : "code", answer.code());
    }
}
