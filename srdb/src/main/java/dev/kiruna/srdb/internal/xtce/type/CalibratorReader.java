package dev.kiruna.srdb.internal.xtce.type;

import dev.kiruna.core.internal.expr.Expr;
import dev.kiruna.core.internal.expr.Operator;
import dev.kiruna.core.internal.model.Curve;
import dev.kiruna.core.internal.model.Encoding;
import dev.kiruna.core.internal.model.Range;
import dev.kiruna.srdb.internal.xtce.document.RangeSets;
import dev.kiruna.srdb.internal.xtce.document.ScalarType;
import dev.kiruna.srdb.internal.xtce.document.XtceDocument;
import dev.kiruna.srdb.internal.xtce.expression.Criteria;
import dev.kiruna.srdb.internal.xtce.expression.CriteriaReader;
import dev.kiruna.srdb.internal.xtce.expression.MathOperations;
import dev.kiruna.srdb.internal.xtce.expression.OperandReader;
import dev.kiruna.srdb.internal.xtce.xml.Refusal;
import dev.kiruna.srdb.internal.xtce.xml.Xml;
import dev.kiruna.srdb.internal.xtce.xml.XmlLiterals;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Reads a type's labels and calibrators. */
public record CalibratorReader(XtceDocument document, OperandReader operands) {
    private static final int MAX_EXPONENT = 64;

    public Curve of(ScalarType scalar, Encoding encoding) {
        Xml data = scalar.data;
        if (data == null || !scalar.hasCalibrator()) {
            return labels(scalar, encoding);
        }
        if (scalar.is("Binary")) {
            throw data.unsupported("a calibrator in " + scalar.type.tag());
        }
        Xml usual = data.child("DefaultCalibrator");
        Curve otherwise = usual == null ? Curve.IDENTITY : calibrator(scalar, usual, encoding);
        List<Curve.Context> contexts = new ArrayList<>();
        for (Xml context : data.within("ContextCalibratorList")) {
            Curve curve = calibrator(scalar, context.requiredChild("Calibrator"), encoding);
            CriteriaReader conditions = new CriteriaReader(document, operands, OperandReader.Use.MEANING);
            try {
                contexts.add(new Curve.Context(
                        conditions.of(context.requiredChild("ContextMatch")).expr(), curve));
            } catch (Refusal e) {
                if (e.isMalformed()) {
                    throw e;
                }
                // The default would be a guess, since this context may be the one that holds.
                operands.note(e, "where this context could apply, only the raw value is given");
                contexts.add(new Curve.Context(new Expr.Bool(false), curve));
                return new Curve.Contexts(contexts, null);
            }
        }
        return contexts.isEmpty() ? otherwise : new Curve.Contexts(contexts, otherwise);
    }

    private static Curve labels(ScalarType scalar, Encoding encoding) {
        List<Curve.Label> labels = new ArrayList<>();
        List<Range> domain = encoding instanceof Encoding.Int integer ? RangeSets.domain(integer) : RangeSets.ALL;
        for (Curve.Label label : scalar.labels) {
            RangeSets.intersection(List.of(label.raw()), domain)
                    .forEach(raw -> labels.add(new Curve.Label(raw, label.text())));
        }
        return labels.isEmpty() ? Curve.IDENTITY : new Curve.Labels(labels);
    }

    private Curve calibrator(ScalarType scalar, Xml holder, Encoding encoding) {
        return document.argumentCalibrators.toEngineering(scalar, holder, stated(holder, encoding));
    }

    private Curve stated(Xml holder, Encoding encoding) {
        Xml polynomial = holder.child("PolynomialCalibrator");
        if (polynomial != null) {
            return polynomial(polynomial);
        }
        Xml spline = holder.child("SplineCalibrator");
        if (spline != null) {
            return spline(spline);
        }
        Xml math = holder.child("MathOperationCalibrator");
        if (math == null) {
            throw holder.malformed(holder.tag() + " holds no calibrator");
        }
        return new Curve.Formula(MathOperations.of(math, operands, OperandReader.Use.MEANING, encoding)
                .expr());
    }

    private static Curve polynomial(Xml polynomial) {
        List<Double> coefficients = new ArrayList<>(List.of(0.0, 0.0));
        List<Expr> others = new ArrayList<>();
        List<Xml> terms = polynomial.children("Term");
        boolean ordinary = true;
        if (terms.isEmpty()) {
            throw polynomial.malformed("PolynomialCalibrator has no Term");
        }
        for (Xml term : terms) {
            BigDecimal exponent = term.number("exponent");
            double coefficient = term.number("coefficient").doubleValue();
            if (XmlLiterals.isWhole(exponent) && exponent.signum() >= 0 && exponent.doubleValue() <= MAX_EXPONENT) {
                while (coefficients.size() <= exponent.intValue()) {
                    coefficients.add(0.0);
                }
                coefficients.set(exponent.intValue(), coefficients.get(exponent.intValue()) + coefficient);
            } else {
                ordinary = false;
            }
            Expr power = new Expr.Binary(Operator.POWER, new Expr.Special("raw"), XmlLiterals.expr(exponent));
            others.add(new Expr.Binary(Operator.TIMES, new Expr.Real(coefficient), power));
        }

        return ordinary ? new Curve.Polynomial(coefficients) : new Curve.Formula(Criteria.join(Operator.PLUS, others));
    }

    private static Curve spline(Xml spline) {
        int order = spline.integer("order", 1);
        List<Curve.Point> points = new ArrayList<>();
        for (Xml point : spline.children("SplinePoint")) {
            // Generators write out the points' default order of 1 even in a spline of order 0.
            int own = point.integer("order", 1);
            if (own != 1 && own != order) {
                throw point.unsupported("a SplinePoint with an order of its own");
            }
            points.add(new Curve.Point(
                    point.number("raw").doubleValue(),
                    point.number("calibrated").doubleValue()));
        }
        if (order != 0 && order != 1) {
            throw spline.unsupported("a SplineCalibrator of order " + order);
        }
        if (points.size() < 2) {
            throw spline.malformed("SplineCalibrator has " + points.size() + " points; expected at least 2");
        }
        points.sort(Comparator.comparingDouble(Curve.Point::raw));
        return new Curve.Points(points, spline.flag("extrapolate", false), order == 0);
    }
}
