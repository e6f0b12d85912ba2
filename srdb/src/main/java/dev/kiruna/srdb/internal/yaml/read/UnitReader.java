package dev.kiruna.srdb.internal.yaml.read;

import dev.kiruna.core.internal.expr.Expr;
import dev.kiruna.core.internal.model.Check;
import dev.kiruna.core.internal.model.Commanding;
import dev.kiruna.core.internal.model.Curve;
import dev.kiruna.core.internal.model.Effect;
import dev.kiruna.core.internal.model.Unit;
import dev.kiruna.srdb.internal.yaml.tree.ConstantEvaluator;
import dev.kiruna.srdb.internal.yaml.tree.MappingKind;
import dev.kiruna.srdb.internal.yaml.tree.YamlValue;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads units, and the keys that only commands have. */
public final class UnitReader {
    public static final String UNKNOWN = "unknown";

    private UnitReader() {}

    public static Commanding commanding(YamlValue command) {
        YamlValue modes = command.get("modes");
        if (modes.exists() && modes.list().isEmpty()) {
            modes.expected("at least one mode; leave the key out for all");
        }
        List<Commanding.Special> special = new ArrayList<>();
        for (YamlValue.Entry argument : command.get("special").entries()) {
            for (YamlValue.Entry entry : argument.value().entries()) {
                special.add(new Commanding.Special(
                        argument.key().name(),
                        entry.key().bits64(),
                        entry.value().text()));
            }
        }
        YamlValue together = command.get("together");
        return new Commanding(
                modes.texts(),
                command.get("rules").list(UnitReader::check),
                command.get("effects").list(UnitReader::effect),
                command.get("assumes").texts(),
                command.get("critical").flag(),
                command.get("in_turn").text(""),
                together.list().stream().anyMatch(YamlValue::isScalar)
                        ? List.of(together.texts())
                        : together.list(YamlValue::texts),
                special,
                timeouts(command.get("timeouts")));
    }

    public static Map<Unit.Outcome, Duration> timeouts(YamlValue stages) {
        Map<Unit.Outcome, Duration> timeouts = new HashMap<>();
        if (stages.exists()) {
            stages.as(MappingKind.TIMEOUTS);
        }
        for (Unit.Outcome stage : Unit.Outcome.values()) {
            YamlValue time = stages.get(stage.name().toLowerCase(Locale.ROOT));
            if (time.exists() && stage != Unit.Outcome.FAILED) {
                timeouts.put(stage, duration(time));
            }
        }
        return timeouts;
    }

    public static @Nullable Duration staleAfter(YamlValue packet) {
        return packet.has("stale_after") ? duration(packet.get("stale_after")) : null;
    }

    private static Duration duration(YamlValue time) {
        double seconds = time.real();
        if (!(seconds >= 1e-6 && seconds <= 1e9)) {
            time.expected("a time from 1e-6 to 1e9 seconds");
        }
        return Duration.ofNanos(Math.round(seconds * 1e6) * 1000);
    }

    public static Unit unit(YamlValue value, CurveReader curves) {
        YamlValue unit = value.as(MappingKind.UNIT);
        List<Unit.Variable> state = new ArrayList<>();
        for (YamlValue.Entry entry : unit.get("state").entries()) {
            state.add(variable(entry.key().name(), entry.value().as(MappingKind.VARIABLE), curves));
        }
        List<Unit.Fault> faults = new ArrayList<>();
        for (YamlValue.Entry entry : unit.get("faults").entries()) {
            YamlValue fault = entry.value().as(MappingKind.FAULT);
            faults.add(new Unit.Fault(
                    entry.key().name(),
                    fault.get("code").bits64(),
                    fault.get("report").text(""),
                    fault.get("warning").flag(),
                    fault.get("doc").text("")));
        }
        YamlValue answers = unit.get("answers");
        if (answers.exists()) {
            answers.as(MappingKind.ANSWERS);
        }
        List<Expr> key = answers.get("key").list(YamlValue::expr);
        return new Unit(
                unit.info(),
                unit.get("header").name(),
                unit.get("instance").optionalExpr(),
                instances(unit),
                state,
                unit.get("telemetry").list(UnitReader::observation),
                faults,
                unit.get("checks").list(UnitReader::check),
                unit.get("assumes").texts(),
                key,
                answers.get("reports").list(UnitReader::answer));
    }

    private static Map<Long, String> instances(YamlValue unit) {
        if (!unit.has("instance")) {
            unit.refuse("instances", "instance");
        }
        Map<Long, String> instances = new HashMap<>();
        for (YamlValue.Entry entry : unit.get("instances").entries()) {
            String name = entry.value().name();
            if (instances.containsValue(name) || instances.put(entry.key().bits64(), name) != null) {
                entry.key().error("duplicate instance " + entry.key().text() + ": " + name);
            }
        }
        return instances;
    }

    private static Unit.Observation observation(YamlValue value) {
        YamlValue observation = value.as(MappingKind.OBSERVATION);
        List<String> packets = observation.get("packets").texts();
        if (packets.isEmpty()) {
            observation.get("packets").expected("the names of the packets that show the state");
        }
        return new Unit.Observation(
                packets,
                observation.get("instance").optionalExpr(),
                observation.get("effects").list(UnitReader::effect),
                observation.origin());
    }

    private static Unit.Variable variable(String name, YamlValue variable, CurveReader curves) {
        Curve labels = curves.ofField(variable);
        boolean keyed = variable.get("keyed").flag();
        if (!(labels.unnamed() instanceof Curve.Labels) && !(labels.unnamed() instanceof Curve.Identity)) {
            variable.error("the curve of the state variable " + name + " must be one of labels");
        }
        if (!keyed) {
            variable.refuse("entries", "keyed: true");
        }
        Map<Long, Long> entries = new HashMap<>();
        for (YamlValue.Entry entry : variable.get("entries").entries()) {
            if (entries.put(entry.key().bits64(), stateValue(entry.value(), labels)) != null) {
                entry.key().error("duplicate entry " + entry.key().text());
            }
        }
        Map<String, Long> aliases = new LinkedHashMap<>();
        for (YamlValue.Entry entry : variable.get("aliases").entries()) {
            aliases.put(entry.key().text(), stateValue(entry.value(), labels));
        }
        if (keyed) {
            variable.refuse("expires", "a variable that is not keyed");
        }
        YamlValue initial = variable.get("initial");
        return new Unit.Variable(
                name,
                labels,
                keyed,
                initial.exists() ? valueOrUnknown(initial, labels) : null,
                entries,
                aliases,
                expiries(variable.get("expires"), labels),
                variable.get("power_on").text(""));
    }

    private static Map<Long, Unit.Expiry> expiries(YamlValue expires, Curve labels) {
        Map<Long, Unit.Expiry> expiries = new HashMap<>();
        for (YamlValue.Entry entry : expires.entries()) {
            YamlValue expiry = entry.value().as(MappingKind.EXPIRY);
            Duration after = duration(expiry.get("after"));
            long from = stateValue(entry.key(), labels);
            Long to = valueOrUnknown(expiry.get("to"), labels);
            Long end = to;
            while (end != null && end != from && expiries.containsKey(end)) {
                end = expiries.get(end).to();
            }
            if (end != null && end == from) {
                entry.key()
                        .error(entry.key().text()
                                + " would come back for ever; let the chain end in a value that lasts");
            } else {
                expiries.put(from, new Unit.Expiry(after, to));
            }
        }
        return expiries;
    }

    private static @Nullable Long valueOrUnknown(YamlValue value, Curve labels) {
        return value.is(UNKNOWN) && !FieldReader.hasLabel(labels, UNKNOWN) ? null : stateValue(value, labels);
    }

    private static long stateValue(YamlValue value, Curve curve) {
        boolean number = value.constant() != null
                && !value.isQuoted()
                && !SetReader.hasLeadingZero(value.text())
                && !ConstantEvaluator.callsLaterFunction(value.text());
        if (number || !(curve.unnamed() instanceof Curve.Labels labels)) {
            return value.bits64();
        }
        for (Curve.Label label : labels.entries()) {
            BigDecimal raw =
                    label.raw().min() != null ? label.raw().min() : label.raw().max();
            if (value.is(label.text()) && raw != null) {
                return raw.longValue();
            }
        }
        value.expected("a number or one of "
                + labels.entries().stream().map(Curve.Label::text).collect(Collectors.joining(", ")));
        return 0;
    }

    private static Check check(YamlValue value) {
        YamlValue check = value.as(MappingKind.CHECK);
        String kind = check.oneOf("check", "field", "step");
        if (kind.isEmpty() && check.isMapping()) {
            check.error("a check needs one of the keys check, field and step");
        }
        Check.Subject subject = switch (kind) {
            case "check" -> new Check.Condition(check.get(kind).expr());
            case "field" -> new Check.Constraints(check.get(kind).name());
            case "step" -> check.get(kind).word(Check.Step.values());
            default -> new Check.Condition(new Expr.Bool(true));
        };
        Check.Report fault = FieldReader.report(check.get("fault"));
        if (fault == null || !fault.params().isEmpty()) {
            check.refuse("params", "a fault that is given by its name alone");
        } else {
            fault = new Check.Report(fault.name(), check.get("params").list(YamlValue::expr));
        }
        if (check.get("warning").flag()) {
            check.refuse("effects", "a check that refuses the command, not a warning");
        }
        return new Check(
                subject,
                check.get("when").optionalExpr(),
                check.get("each").text(""),
                fault,
                check.get("message").text(""),
                check.get("warning").flag(),
                check.get("effects").list(UnitReader::effect),
                check.get("assumes").text(""),
                check.origin());
    }

    private static Effect effect(YamlValue value) {
        YamlValue effect = value.as(MappingKind.EFFECT);
        Expr when = effect.get("when").optionalExpr();
        String each = effect.get("each").text("");
        Expr after = effect.get("after").optionalExpr();
        if (effect.oneOf("set", "reset").equals("reset")) {
            effect.get("reset").word("true");
            effect.refuse("key", "set");
            effect.refuse("to", "set");
            return new Effect("", null, null, when, each, after, effect.origin());
        }
        YamlValue to = effect.get("to");
        return new Effect(
                effect.get("set").name(),
                effect.get("key").optionalExpr(),
                to.is(UNKNOWN) ? null : to.expr(),
                when,
                each,
                after,
                effect.origin());
    }

    private static Unit.Answer answer(YamlValue value) {
        YamlValue answer = value.as(MappingKind.ANSWER);
        String code = answer.oneOf("code", "code_bits");
        List<String> packets = answer.get("packets").texts();
        if (packets.isEmpty()) {
            answer.get("packets").expected("the names of the packets that answer");
        }
        return new Unit.Answer(
                packets,
                answer.get("when").optionalExpr(),
                answer.get("key").list(YamlValue::expr),
                answer.get("outcome").word(Unit.Outcome.values()),
                answer.get(code).optionalExpr(),
                code.equals("code_bits"),
                answer.get("command_when").optionalExpr(),
                answer.get("command_key").list(YamlValue::expr),
                answer.get("asked").optionalExpr(),
                answer.origin());
    }
}
