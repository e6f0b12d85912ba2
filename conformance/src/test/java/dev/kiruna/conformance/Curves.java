package dev.kiruna.conformance;

import static dev.kiruna.conformance.SpaceSystems.tag;

import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** Generates calibrators and alarms. The coefficients are exact in binary, so that values land on bounds. */
final class Curves {
    /** The raw values of every spline's first and last point. */
    static final int SPLINE_START = -8;

    static final int SPLINE_END = 32;

    private final Dice dice;
    private final List<Key> keys;

    /** The keys are those that precede the value in its packet. */
    Curves(Dice dice, List<Key> keys) {
        this.dice = dice;
        this.keys = keys;
    }

    static String polynomial(double... coefficients) {
        StringBuilder terms = new StringBuilder();
        for (int i = 0; i < coefficients.length; i++) {
            if (coefficients[i] != 0) {
                terms.append(tag("Term exponent='" + i + "' coefficient='" + coefficients[i] + "'", ""));
            }
        }
        return tag("PolynomialCalibrator", terms);
    }

    DoubleUnaryOperator linear(Shape shape) {
        double slope = dice.one(0.25, 0.5, 2.0, -4.0, 1.0);
        double intercept = dice.one(0.0, 0.0, -3.0, 10.5);
        String both = SpaceSystems.either(polynomial(intercept, slope), polynomial(-intercept / slope, 1 / slope));
        shape.with("polynomial").encodingContent = tag("DefaultCalibrator", both);
        return raw -> raw * slope + intercept;
    }

    /** Gives a command's type a calibrator, and returns it, to make arguments that have a raw value. */
    DoubleUnaryOperator invertible(Shape shape) {
        if (dice.percent(75)) {
            return linear(shape);
        }
        DoubleUnaryOperator bent = raw -> raw < 8 ? raw * 2 : 12 + raw / 2;
        StringBuilder points = new StringBuilder();
        for (int raw : new int[] {SPLINE_START, 8, SPLINE_END}) {
            double value = bent.applyAsDouble(raw);
            points.append(SpaceSystems.either(point(raw, value), point(value, raw)));
        }
        shape.with("spline").encodingContent = tag("DefaultCalibrator", tag("SplineCalibrator", points));
        return bent;
    }

    void any(Shape shape) {
        boolean contexts = !keys.isEmpty() && dice.percent(30);
        shape.encodingContent = contexts && dice.percent(25) ? "" : tag("DefaultCalibrator", calibrator(shape));
        if (contexts) {
            StringBuilder list = new StringBuilder();
            for (int i = dice.between(1, 2); i > 0; i--) {
                String match = tag("ContextMatch", Key.match(dice, keys).xml());
                list.append(tag("ContextCalibrator", match + tag("Calibrator", calibrator(shape))));
            }
            shape.with("context calibrator").encodingContent += tag("ContextCalibratorList", list);
        }
    }

    private String calibrator(Shape shape) {
        int kind = dice.between(0, 3);
        shape.with(kind < 2 ? "polynomial" : kind == 2 ? "spline" : "math operation");
        if (kind < 2) {
            return polynomial(
                    dice.one(0.0, -3.0, 0.1),
                    dice.one(0.5, 1.0, -2.0),
                    dice.one(0.0, 0.0, 0.25),
                    dice.one(0.0, 0.0, 0.0, 1e-3));
        }
        if (kind == 3) {
            return tag("MathOperationCalibrator", operation(shape));
        }
        StringBuilder points = new StringBuilder();
        for (int raw = SPLINE_START; raw < SPLINE_END; raw += dice.between(4, 16)) {
            points.append(point(raw, dice.between(-20, 40) / 2.0));
        }
        points.append(point(SPLINE_END, dice.between(-20, 40)));
        boolean extrapolate = dice.percent(50);
        shape.with(extrapolate ? "spline with extrapolation" : "spline without extrapolation");
        return tag(
                "SplineCalibrator" + dice.one("", " order='1'") + (extrapolate ? " extrapolate='true'" : ""), points);
    }

    private static String point(double raw, double value) {
        return tag("SplinePoint raw='" + raw + "' calibrated='" + value + "'", "");
    }

    /** Postfix, as XTCE has it. Only the last step may have no finite result. */
    private String operation(Shape shape) {
        String operand = tag("ThisParameterOperand", "");
        if (dice.percent(40)) {
            operand += tag("ValueOperand", dice.one("2", "0.5", "-4")) + tag("Operator", dice.one("+", "-", "*", "/"));
        }
        String operator = dice.percent(40)
                ? dice.one(
                        "abs", "ln", "log", "e^x", "1/x", "sin", "cos", "tan", "asin", "acos", "atan", "sinh", "cosh")
                : dice.one("+", "-", "*", "/", "%", "^", "y^x");
        shape.with("operator " + operator);
        if (operator.matches("[a-z]+|e.x|1/x")) {
            return operand + tag("Operator", operator);
        }
        if (operator.equals("%")) {
            // The two sides differ on the sign of a remainder.
            return operand + tag("Operator", "abs") + tag("ValueOperand", 3) + tag("Operator", operator);
        }
        String constant = tag("ValueOperand", dice.one("2", "3", "0.5", "-4"));
        return (dice.percent(70) ? operand + constant : constant + operand) + tag("Operator", operator);
    }

    String alarms(Shape shape) {
        String xml = tag("DefaultAlarm", ranges(shape.with("alarm")));
        if (!keys.isEmpty() && dice.percent(30)) {
            String match = tag("ContextMatch", Key.match(dice, keys).xml());
            xml += tag("ContextAlarmList", tag("ContextAlarm", ranges(shape.with("context alarm")) + match));
        }
        return xml;
    }

    private String ranges(Shape shape) {
        StringBuilder ranges = new StringBuilder();
        int low = dice.between(0, 4);
        int high = dice.between(6, 10);
        for (String level : List.of("Watch", "Warning", "Distress", "Critical", "Severe")) {
            if (dice.percent(45) || (level.equals("Severe") && ranges.isEmpty())) {
                String form = dice.percent(30) ? "Exclusive='" : "Inclusive='";
                int ends = dice.between(0, 4);
                String bounds =
                        (ends == 0 ? "" : " min" + form + low + "'") + (ends == 1 ? "" : " max" + form + high + "'");
                ranges.append(tag(level + "Range" + bounds, ""));
                shape.with(form.startsWith("Ex") ? "exclusive alarm" : "alarm");
                low -= dice.between(1, 3);
                high += dice.between(1, 3);
            }
        }
        return tag("StaticAlarmRanges", ranges);
    }
}
