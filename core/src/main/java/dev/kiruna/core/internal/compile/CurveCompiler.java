package dev.kiruna.core.internal.compile;

import dev.kiruna.core.ValueType;
import dev.kiruna.core.internal.calibrate.Calibrations;
import dev.kiruna.core.internal.calibrate.LabelTable;
import dev.kiruna.core.internal.expr.Expr;
import dev.kiruna.core.internal.expr.Operator;
import dev.kiruna.core.internal.model.Curve;
import dev.kiruna.core.internal.plan.Calibration;
import dev.kiruna.core.internal.plan.NumberLeaf;
import dev.kiruna.core.internal.plan.Term;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Compiles the curves of one database, each shared one once. */
final class CurveCompiler {
    private static final Curve.Labels NO_LABELS = new Curve.Labels(List.of());

    private final Map<Curve, List<String>> texts = new IdentityHashMap<>();
    private final Map<Curve, LabelTable> signedLabels = new IdentityHashMap<>();
    private final Map<Curve, LabelTable> unsignedLabels = new IdentityHashMap<>();
    private final Map<Curve, Calibration> numerical = new IdentityHashMap<>();

    /** The distinct labels of a curve, in all its contexts; none for a numerical one. */
    List<String> texts(Curve named) {
        Curve curve = named.unnamed();
        if (curve instanceof Curve.Labels labels) {
            List<String> known = texts.get(curve);
            if (known == null) {
                Set<String> distinct = new LinkedHashSet<>();
                for (Curve.Label label : labels.entries()) {
                    distinct.add(label.text());
                }
                known = List.copyOf(distinct);
                texts.put(curve, known);
            }
            return known;
        }
        return curve instanceof Curve.Contexts contexts
                ? contexts.curves()
                        .flatMap(part -> texts(part).stream())
                        .distinct()
                        .toList()
                : List.of();
    }

    LabelTable labels(Curve.Labels curve, boolean unsigned) {
        Map<Curve, LabelTable> known = unsigned ? unsignedLabels : signedLabels;
        LabelTable table = known.get(curve);
        if (table == null) {
            table = new LabelTable(curve, texts(curve), unsigned);
            known.put(curve, table);
        }
        return table;
    }

    Calibration compile(Curve named, NumberLeaf leaf, TermCompiler terms) {
        Curve curve = named.unnamed();
        if (curve instanceof Curve.Contexts contexts) {
            List<Term> conditions = new ArrayList<>();
            contexts.contexts().forEach(context -> conditions.add(terms.number(context.when())));
            if (contexts.otherwise() != null) {
                conditions.add(Term.TRUE);
            }
            Expr key = contexts.contexts().isEmpty()
                    ? null
                    : compared(contexts.contexts().get(0).when());
            Term keyTerm = key == null ? Term.TRUE : terms.any(key);
            long[] cases = contexts.contexts().stream()
                    .map(Curve.Context::when)
                    .takeWhile(when -> keyTerm.type() == Term.Type.INTEGER && key != null && key.equals(compared(when)))
                    .mapToLong(when ->
                            ((Expr.Int) ((Expr.Binary) when).right()).value().longValue())
                    .toArray();
            return new Calibrations.Contexts(
                    conditions,
                    contexts.curves().map(part -> compile(part, leaf, terms)).toList(),
                    keyTerm,
                    cases);
        }
        if (leaf.type() == ValueType.LABEL) {
            if (!(curve instanceof Curve.Labels || curve instanceof Curve.Identity)) {
                throw new IllegalArgumentException("the curves of its contexts must be all labels or all numerical");
            }
            LabelTable labels = labels(curve instanceof Curve.Labels given ? given : NO_LABELS, leaf.isUnsigned());
            return new Calibrations.Labelled(labels, leaf.slot.labels(), leaf.rawType() == ValueType.REAL);
        }
        if (curve instanceof Curve.Formula formula) {
            return new Calibrations.Formula(terms.inCurveOf(leaf).number(formula.expr()));
        }
        return numerical.computeIfAbsent(curve, CurveCompiler::numerical);
    }

    /** What a condition holds to be equal to an integer; null for any other condition. */
    private static @Nullable Expr compared(Expr when) {
        return when instanceof Expr.Binary test
                        && test.operator() == Operator.EQUAL
                        && test.right() instanceof Expr.Int integer
                        && integer.value().bitLength() < Long.SIZE
                ? test.left()
                : null;
    }

    private static Calibration numerical(Curve curve) {
        if (curve instanceof Curve.Polynomial polynomial
                && !polynomial.coefficients().isEmpty()) {
            return new Calibrations.Polynomial(polynomial.coefficients());
        }
        if (curve instanceof Curve.Logarithmic logarithmic
                && !logarithmic.coefficients().isEmpty()) {
            return new Calibrations.Logarithmic(logarithmic.coefficients());
        }
        if (curve instanceof Curve.Points points && !points.points().isEmpty()) {
            return new Calibrations.Points(points);
        }
        if (curve instanceof Curve.Identity) {
            return Calibration.IDENTITY;
        }
        throw new IllegalArgumentException("its curve has no coefficients or points");
    }
}
