package dev.kiruna.srdb.internal.xtce.type;

import dev.kiruna.core.internal.bits.ValueSpacing;
import dev.kiruna.core.internal.expr.Expr;
import dev.kiruna.core.internal.model.Curve;
import dev.kiruna.core.internal.model.Encoding;
import dev.kiruna.core.internal.model.Limits;
import dev.kiruna.core.internal.model.Meaning;
import dev.kiruna.core.internal.model.Range;
import dev.kiruna.core.internal.model.ValueSet;
import dev.kiruna.srdb.internal.xtce.document.ExportMarks;
import dev.kiruna.srdb.internal.xtce.document.RangeSets;
import dev.kiruna.srdb.internal.xtce.document.ScalarType;
import dev.kiruna.srdb.internal.xtce.document.TimeCount;
import dev.kiruna.srdb.internal.xtce.document.XtceDocument;
import dev.kiruna.srdb.internal.xtce.expression.Criteria;
import dev.kiruna.srdb.internal.xtce.expression.CriteriaReader;
import dev.kiruna.srdb.internal.xtce.expression.OperandReader;
import dev.kiruna.srdb.internal.xtce.xml.Refusal;
import dev.kiruna.srdb.internal.xtce.xml.Xml;
import dev.kiruna.srdb.internal.xtce.xml.XmlLiterals;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Gathers what a raw value stands for: its curve, unit, valid ranges, alarms and validity condition. */
public final class MeaningReader {
    private final XtceDocument document;
    private final OperandReader operands;
    private final CriteriaReader conditions;

    public MeaningReader(XtceDocument document, OperandReader operands) {
        this.document = document;
        this.operands = operands;
        this.conditions = new CriteriaReader(document, operands, OperandReader.Use.MEANING);
    }

    /** {@code user} is the parameter, argument or member that has the type, and {@code self} refers to it. */
    public Meaning of(Xml user, Expr self, ScalarType scalar, Encoding encoding) {
        document.argumentCalibrators.check(scalar, document);
        Meaning typed = scalar.isTime() || document.producer(user) != null
                ? ofType(scalar, encoding)
                : document.meaning(scalar, () -> ofType(scalar, encoding));
        Criteria valid = validity(user);
        if (valid.equals(Criteria.TRUE)) {
            return typed;
        }
        // A condition on the parameter's own raw value says which values mean "not available".
        Map<Expr, List<Range>> sets = new LinkedHashMap<>(valid.sets());
        List<Range> own = encoding instanceof Encoding.Bool ? null : sets.remove(self);
        List<Range> missing = own == null ? List.of() : RangeSets.complement(own, true);
        if (encoding instanceof Encoding.Int integer) {
            missing = RangeSets.intersection(missing, RangeSets.domain(integer));
        }
        return typed.withValidity(missing, new Criteria(sets, valid.others()).condition());
    }

    public @Nullable Expr validWhen(Xml user) {
        return validity(user).condition();
    }

    private Criteria validity(Xml user) {
        Xml validity = user.child("ParameterProperties", "ValidityCondition");
        try {
            int before = operands.recalls();
            Criteria valid = validity == null ? Criteria.TRUE : conditions.of(validity);
            // Other tools give the value of a packet that they see alone.
            return operands.recalls() == before ? valid : Criteria.of(XmlLiterals.call("assumed", valid.expr()));
        } catch (Refusal e) {
            operands.note(e, "the validity of " + user.name() + " is not checked there");
            return Criteria.TRUE;
        }
    }

    private Meaning ofType(ScalarType scalar, Encoding encoding) {
        if (encoding instanceof Encoding.Time) {
            return Meaning.PLAIN;
        }
        Curve curve = new CalibratorReader(document, operands).of(scalar, encoding);
        String unit = scalar.unit;
        if (scalar.isTime() && scalar.data != null) {
            curve = TimeCount.of(scalar, curve).seconds();
            unit = "s";
        }
        ValueSpacing spacing = ValueSpacing.of(encoding, curve);
        boolean plain = curve.equals(Curve.IDENTITY);
        List<Range> allowed = new ArrayList<>();
        List<Range> range = new ArrayList<>();
        List<Xml> ranges = new ArrayList<>(scalar.type.children("ValidRange"));
        ranges.addAll(scalar.type.within("ValidRangeSet"));
        for (Xml valid : ranges) {
            String attribute = "validRangeAppliesToCalibrated";
            boolean calibrated =
                    valid.flag(attribute, Objects.requireNonNull(valid.parent()).flag(attribute, true));
            if (calibrated || plain) {
                range.addAll(ExportMarks.narrow(RangeSets.of(valid, spacing), scalar.type));
            } else {
                allowed.addAll(ExportMarks.narrow(
                        RangeSets.of(valid, ValueSpacing.of(encoding, Curve.IDENTITY)), scalar.type));
            }
        }
        // One range is all that the engineering side can state in every format.
        if (range.size() > 1 && plain) {
            allowed.addAll(range);
            range.clear();
        }
        List<Limits> limits = AlarmReader.of(scalar, spacing, conditions);
        if (encoding instanceof Encoding.Octets && !limits.isEmpty()) {
            operands.note(scalar.type.unsupported("an alarm on a string or block of bytes"), "it is not checked");
            limits = List.of();
        }
        return new Meaning(curve, unit, List.of(), null, limits, new ValueSet(allowed, List.of()), range);
    }
}
