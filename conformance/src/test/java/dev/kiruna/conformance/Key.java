package dev.kiruna.conformance;

import static dev.kiruna.conformance.SpaceSystems.tag;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Predicate;

/**
 * A field with raw values from 0 to 3, to which conditions and sizes refer.
 *
 * @param calibrated spells the engineering value of a raw one
 */
record Key(String name, Shape shape, IntFunction<String> calibrated) {
    /** Match criteria, and whether the draft is meant to meet them. */
    record Match(String xml, String feature, Predicate<Draft> holds) {}

    int in(Draft draft) {
        return draft.keys.computeIfAbsent(name, key -> draft.dice.between(0, shape.kind.equals("Boolean") ? 1 : 3));
    }

    boolean isNumber() {
        return shape.kind.equals("Integer") || shape.kind.equals("Float");
    }

    /** One comparison, a list, or an expression, over any of the keys. */
    static Match match(Dice dice, List<Key> keys) {
        int form = dice.between(0, 5);
        List<Key> numbers =
                keys.stream().filter(key -> key.shape.kind.equals("Integer")).toList();
        if (numbers.size() > 1 && dice.percent(20)) {
            Key left = numbers.get(0);
            Key right = numbers.get(1);
            String condition = left.instance("") + tag("ComparisonOperator", "&gt;=") + right.instance("");
            return new Match(
                    tag("BooleanExpression", tag("Condition", condition)),
                    "two parameters",
                    draft -> left.in(draft) >= right.in(draft));
        }
        if (form < 3) {
            return dice.oneOf(keys).test(dice, form == 2, form == 2 ? "BooleanExpression" : "");
        }
        Match one = dice.oneOf(keys).test(dice, form > 3, "");
        Match other = dice.oneOf(keys).test(dice, form > 3, "");
        String both = one.xml + other.xml;
        return switch (form) {
            case 3 -> new Match(tag("ComparisonList", both), "ComparisonList", one.holds.and(other.holds));
            case 4 ->
                new Match(
                        tag("BooleanExpression", tag("ANDedConditions", both)),
                        "ANDedConditions",
                        one.holds.and(other.holds));
            default ->
                new Match(
                        tag("BooleanExpression", tag("ORedConditions", both)),
                        "ORedConditions",
                        one.holds.or(other.holds));
        };
    }

    private String instance(String attributes) {
        return tag("ParameterInstanceRef parameterRef='" + SpaceSystems.to(name) + "'" + attributes, "");
    }

    private Match test(Dice dice, boolean condition, String wrapper) {
        boolean raw = !shape.kind.equals("String") && dice.percent(25);
        String operator = raw || isNumber() ? dice.one("==", "!=", "<", "<=", ">", ">=") : dice.one("==", "!=");
        int bound = dice.between(0, shape.kind.equals("Boolean") ? 1 : 3);
        String value = raw ? Integer.toString(bound) : calibrated.apply(bound);
        String which = raw ? " useCalibratedValue='false'" : "";
        String spelt = operator.replace("<", "&lt;");
        String xml = condition
                ? tag("Condition", instance(which) + tag("ComparisonOperator", spelt) + tag("Value", value))
                : tag(
                        "Comparison parameterRef='" + SpaceSystems.to(name) + "'" + which + " comparisonOperator='"
                                + spelt + "' value='" + value + "'",
                        "");
        return new Match(wrapper.isEmpty() ? xml : tag(wrapper, xml), condition ? "Condition" : "Comparison", draft -> {
            int order = Integer.compare(in(draft), bound);
            return operator.equals("!=") ? order != 0 : operator.contains(order < 0 ? "<" : order > 0 ? ">" : "=");
        });
    }
}
