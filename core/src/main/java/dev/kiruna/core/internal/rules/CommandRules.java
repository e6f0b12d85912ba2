package dev.kiruna.core.internal.rules;

import dev.kiruna.core.internal.plan.ElementScope;
import dev.kiruna.core.internal.plan.Node;
import dev.kiruna.core.internal.plan.Slot;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a command adds to its unit's checks, with its bases'.
 *
 * @param modes the modes that accept it; empty for all
 * @param overrides its own faults for the unit's steps, those of the most derived definition first
 * @param faults the fault of each field or spare that names one
 * @param named the fields that a check of their own covers
 * @param inTurn the elements that the unit takes one by one, each with its rules and then its effects
 * @param complete false where a rule has an error, which a database in the format of another tool survives
 */
public record CommandRules(
        UnitRules unit,
        List<String> modes,
        List<Rule> rules,
        List<Rule> overrides,
        Map<Node, Rule> faults,
        Set<Slot> named,
        List<StateChange> changes,
        List<String> assumes,
        boolean critical,
        @Nullable ElementScope inTurn,
        boolean complete) {}
