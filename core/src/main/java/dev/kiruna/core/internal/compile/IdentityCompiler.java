package dev.kiruna.core.internal.compile;

import dev.kiruna.core.ValueType;
import dev.kiruna.core.internal.bits.NumberCodec;
import dev.kiruna.core.internal.bits.NumberSet;
import dev.kiruna.core.internal.expr.Expr;
import dev.kiruna.core.internal.model.Definition;
import dev.kiruna.core.internal.model.Origin;
import dev.kiruna.core.internal.model.Range;
import dev.kiruna.core.internal.model.ValueSet;
import dev.kiruna.core.internal.plan.Identity;
import dev.kiruna.core.internal.plan.Identity.Condition;
import dev.kiruna.core.internal.plan.Identity.Key;
import dev.kiruna.core.internal.plan.Identity.Match;
import dev.kiruna.core.internal.plan.Leaf;
import dev.kiruna.core.internal.plan.NumberLeaf;
import dev.kiruna.core.internal.plan.OctetsLeaf;
import dev.kiruna.core.internal.plan.Slot;
import dev.kiruna.core.internal.plan.Term;
import dev.kiruna.core.internal.text.Words;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Compiles what identifies a definition, once its parameters are placed. */
final class IdentityCompiler {
    private IdentityCompiler() {}

    static Identity compile(Definition definition, Slot root, LeafCompiler resolver, Compilation shared) {
        List<Match> matches = new ArrayList<>();
        List<Condition> conditions = new ArrayList<>();
        List<Key> keys = new ArrayList<>();
        List<Term> tests = new ArrayList<>();
        TermCompiler terms = new TermCompiler(resolver, root, Integer.MAX_VALUE, null);
        Origin origin = definition.info().origin();
        for (Map.Entry<String, ValueSet> entry : definition.allMatches().entrySet()) {
            String name = entry.getKey();
            ValueSet values = entry.getValue();
            shared.attempt(origin, definition.name(), "match", () -> {
                Slot slot = root.find(name);
                if (slot == null || !slot.scope().isRoot()) {
                    throw new IllegalArgumentException("there is no parameter " + name + " outside arrays"
                            + Words.didYouMean(name, root.memberNames()));
                }
                Match match = new Match(slot, values, test(slot, values, terms));
                matches.add(match);
                if (slot.fixed() instanceof NumberLeaf leaf
                        && leaf.codec != null
                        && leaf.codec.isPlainInteger()
                        && leaf.calibration().standsAlone()) {
                    List<Range> raws = leaf.rawValues(values);
                    requireFit(name, raws, leaf.codec);
                    keys.add(new Key(leaf.bitOffset(), leaf.bitLength(), leaf.codec, leaf.rawSet(raws)));
                } else {
                    tests.add(match.test());
                }
            });
        }
        for (Definition level : definition.lineage()) {
            Expr when = level.when();
            if (when != null) {
                shared.attempt(level.info().origin(), definition.name(), "when", () -> {
                    Term test = terms.number(when);
                    conditions.add(new Condition(when, test));
                    tests.add(test);
                });
            }
        }
        return new Identity(matches, conditions, keys, tests);
    }

    private static Term test(Slot slot, ValueSet values, TermCompiler terms) {
        Term raw = terms.raw(slot);
        Leaf first = slot.leaves().get(0);
        if (first instanceof OctetsLeaf octets) {
            return terms.in(raw, new ValueSet(List.of(), octets.texts(values)));
        }
        if (first instanceof NumberLeaf number && first.type() == ValueType.REAL && first.rawType() == ValueType.REAL) {
            NumberSet reals = number.rawSet(number.rawValues(values));
            return Term.condition(c -> reals.holds(0, raw.asDouble(c)));
        }
        return terms.in(raw, values);
    }

    private static void requireFit(String name, List<Range> raws, NumberCodec codec) {
        for (Range range : raws) {
            if ((range.min() != null && range.min().compareTo(new BigDecimal(codec.max())) > 0)
                    || (range.max() != null && range.max().compareTo(new BigDecimal(codec.min())) < 0)) {
                throw new IllegalArgumentException(
                        name + " cannot be " + range + ": it holds " + codec.min() + " to " + codec.max());
            }
        }
    }
}
