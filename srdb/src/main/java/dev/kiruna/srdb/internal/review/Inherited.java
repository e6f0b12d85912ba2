package dev.kiruna.srdb.internal.review;

import dev.kiruna.core.internal.expr.Expr;
import dev.kiruna.core.internal.model.Check;
import dev.kiruna.core.internal.model.Commanding;
import dev.kiruna.core.internal.model.Definition;
import dev.kiruna.core.internal.model.Effect;
import dev.kiruna.core.internal.model.Unit;
import dev.kiruna.core.internal.text.Words;
import dev.kiruna.srdb.internal.yaml.write.YamlKeys;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** A definition's keys together with those that it inherits. */
public final class Inherited {
    private Inherited() {}

    /** What identifies, bounds and dates the packet; a key that nothing gives is left out. */
    public static Map<String, String> keys(Definition definition) {
        Map<String, String> keys = new LinkedHashMap<>();
        definition.allMatches().forEach((name, values) -> keys.put("match " + name, YamlKeys.set(values)));
        keys.put("when", definition.conditions().stream().map(Expr::toString).collect(Collectors.joining(" and ")));
        int length = definition.statedLength();
        keys.put(
                "length",
                length == Definition.OPEN ? "" : length == Definition.EXACT ? "exact" : Integer.toString(length));
        keys.put("time", definition.statedTime());
        Duration staleAfter = definition.statedStaleAfter();
        keys.put("stale_after", staleAfter == null ? "" : Words.seconds(staleAfter));
        keys.values().removeIf(String::isEmpty);
        return keys;
    }

    /** The nearest modes, and the rules, effects and assumptions of the whole lineage. */
    public static Commanding commanding(Definition definition) {

        List<Check> rules = new ArrayList<>();
        List<Effect> effects = new ArrayList<>();
        List<String> assumes = new ArrayList<>();
        boolean critical = false;
        String inTurn = "";
        List<List<String>> together = new ArrayList<>();
        List<Commanding.Special> special = new ArrayList<>();
        Map<Unit.Outcome, Duration> timeouts = new LinkedHashMap<>();
        for (Definition next : definition.lineage()) {
            Commanding own = next.commanding();
            rules.addAll(own.rules());
            effects.addAll(own.effects());
            assumes.addAll(own.assumes());
            critical |= own.critical();
            inTurn = own.inTurn().isEmpty() ? inTurn : own.inTurn();
            together.addAll(own.together());
            special.addAll(own.special());
            timeouts.putAll(own.timeouts());
        }
        return new Commanding(
                definition.modes(), rules, effects, assumes, critical, inTurn, together, special, timeouts);
    }
}
