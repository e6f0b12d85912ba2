package dev.kiruna.srdb.internal.mib.parameter;

import dev.kiruna.core.internal.expr.Expr;
import dev.kiruna.core.internal.expr.Operator;
import dev.kiruna.core.internal.model.Curve;
import dev.kiruna.core.internal.model.Encoding;
import dev.kiruna.core.internal.model.Info;
import dev.kiruna.core.internal.model.Item;
import dev.kiruna.core.internal.model.Limits;
import dev.kiruna.core.internal.model.Meaning;
import dev.kiruna.core.internal.model.ValueSet;
import dev.kiruna.srdb.internal.mib.table.MibFolder;
import dev.kiruna.srdb.internal.mib.table.MibNotes;
import dev.kiruna.srdb.internal.mib.table.MibRow;
import dev.kiruna.srdb.internal.mib.table.MibTable;
import dev.kiruna.srdb.internal.mib.table.UnusableRow;
import dev.kiruna.srdb.internal.mib.table.ValueText;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The telemetry parameters of pcf, with their curves, validity and limits. */
public final class TelemetryParameters {
    private static final int MAX_VALIDITY_CHAIN = 16;
    private static final Expr NEVER = new Expr.Bool(false);
    private static final Expr ALWAYS = new Expr.Bool(true);
    private static final Curve NO_VALUE =
            new Curve.Contexts(List.of(new Curve.Context(NEVER, Curve.linear(1, 0))), null);

    private record Made(Item.Field field, List<String> warnings) {}

    private final Map<String, MibRow> pcf;
    private final Map<String, List<MibRow>> cur;
    private final CurveTables curves;
    private final LimitChecks limits;
    private final TypeCodes types;
    private final OutsideParameters outside;
    private final MibNotes notes;

    /** The fields that are the same in every packet. */
    private final Map<MibRow, Made> unconditional = new IdentityHashMap<>();

    private final Set<MibRow> used = Collections.newSetFromMap(new IdentityHashMap<>());

    public TelemetryParameters(
            MibFolder folder, CurveTables curves, TypeCodes types, OutsideParameters outside, MibNotes notes) {
        this.outside = outside;
        pcf = folder.index(MibTable.PCF, "NAME");
        cur = folder.groups(MibTable.CUR, "PNAME", "POS");
        limits = new LimitChecks(folder, notes);
        this.curves = curves;
        this.types = types;
        this.notes = notes;
    }

    public Collection<MibRow> all() {
        return pcf.values();
    }

    /** The parameter that a row of plf or vpd places. */
    public MibRow placedBy(MibRow row) {
        MibRow parameter = pcf.get(row.text("NAME"));
        if (parameter == null) {
            throw row.dangling("NAME", "pcf");
        }
        return parameter;
    }

    public Encoding encoding(MibRow parameter) {
        String name = parameter.text("NAME");
        return types.of(parameter, name, parameter.has("CURTX") || cur.containsKey(name), parameter.is("ENDIAN", "L"));
    }

    /** The parameter's field, whose conditions read the level's own values first. */
    public Item.Field field(MibRow parameter, String name, NameScope level) {
        notes.watchHeap();
        Made made = unconditional.get(parameter);
        if (made == null) {
            String own = parameter.text("NAME");
            Encoding encoding = encoding(parameter);
            Info info = new Info(own, List.of(), parameter.text("DESCR"), "", parameter.origin());
            List<String> warnings = new ArrayList<>(0);
            Meaning meaning = notes.collecting(warnings, () -> meaning(parameter, encoding, level));
            made = new Made(Item.Field.of(info, encoding, meaning), warnings);
            used.add(parameter);
            if (!parameter.has("VALID") && !cur.containsKey(own) && !limits.areConditional(own)) {
                unconditional.put(parameter, made);
            }
        }
        made.warnings().forEach(notes::concern);
        return NameScope.renamed(made.field(), name);
    }

    private Meaning meaning(MibRow parameter, Encoding encoding, NameScope level) {
        String name = parameter.text("NAME");
        CurveTables.Entry calibration = new CurveTables.Entry(Curve.IDENTITY, parameter.text("UNIT"));
        boolean isDuration = parameter.integer("PTC") == TypeCodes.RELATIVE_TIME;
        if (isDuration) {
            calibration = new CurveTables.Entry(TypeCodes.seconds(parameter), "s");
        }
        if (TypeCodes.isNumber(encoding) && !isDuration) {
            try {
                calibration = calibration(parameter, level);
            } catch (UnusableRow e) {
                notes.warn(e, name + (e.isMissing() ? " is given raw, without a unit" : " has only a raw value"));
                calibration = new CurveTables.Entry(e.isMissing() ? Curve.IDENTITY : NO_VALUE, "");
            }
        } else if (parameter.has("CURTX") || cur.containsKey(name)) {
            parameter.note("a time or string takes no curve, so PCF_CURTX is ignored", name);
        }
        Expr valid = null;
        if (parameter.has("VALID")) {
            valid = condition(parameter, "VALID", level);
            if (valid == null) {
                parameter.note("validity is not checked where nothing gives the parameter in PCF_VALID", name);
            }
        }
        List<Limits> checks = limits.of(
                parameter, TypeCodes.isNumber(encoding), calibration.curve(), row -> condition(row, "RLCHK", level));
        Expr validWhen = ALWAYS.equals(valid) ? null : valid;
        return new Meaning(
                calibration.curve(), calibration.unit(), List.of(), validWhen, checks, ValueSet.EMPTY, List.of());
    }

    private CurveTables.Entry calibration(MibRow parameter, NameScope level) {
        boolean labelled = parameter.is("CATEG", "S");
        CurveTables.Entry fixed = parameter.has("CURTX") ? curves.telemetry(parameter, "CURTX", labelled) : null;
        String unit = parameter.has("UNIT") || fixed == null ? parameter.text("UNIT") : fixed.unit();
        Curve otherwise = fixed == null ? null : fixed.curve();
        List<Curve.Context> contexts = new ArrayList<>();
        for (MibRow row : cur.getOrDefault(parameter.text("NAME"), List.of())) {
            CurveTables.Entry selected = curves.telemetry(row, "SELECT", labelled);
            unit = unit.isEmpty() ? selected.unit() : unit;
            Expr when = condition(row, "RLCHK", level);
            contexts.add(new Curve.Context(when == null ? NEVER : when, selected.curve()));
            if (when == null) {
                // This row might hold, so no later one can be chosen.
                row.note(
                        "no curve is chosen where nothing gives the parameter in CUR_RLCHK, so only the raw value is given",
                        parameter.text("NAME"));
                otherwise = null;
                break;
            }
        }
        Curve curve = contexts.isEmpty() ? otherwise : new Curve.Contexts(contexts, otherwise);
        return new CurveTables.Entry(curve == null ? Curve.IDENTITY : curve, unit);
    }

    /**
     * That the parameter which a cell names is valid and has the row's VALPAR as its raw value; null where
     * nothing gives its value.
     */
    private @Nullable Expr condition(MibRow row, String column, NameScope level) {
        Expr all = null;
        Set<MibRow> seen = new HashSet<>();
        MibRow at = row;
        for (String cell = column; at.has(cell) && seen.add(at); cell = "VALID") {
            MibRow other = pcf.get(at.text(cell));
            Expr test = other == null || !other.isSound() || seen.size() > MAX_VALIDITY_CHAIN
                    ? null
                    : equality(other, at.number("VALPAR"), level);
            if (other == null || test == null) {
                if (all != null) {
                    at.note("validity is not checked where nothing gives the parameter in PCF_VALID", at.text("NAME"));
                }
                break;
            }
            all = all == null ? test : new Expr.Binary(Operator.AND, all, test);
            at = other;
        }
        return all;
    }

    /** That a parameter's latest value is the one of a row of ptv; null where no packet can tell. */
    public @Nullable Expr shows(String name, String value, boolean raw) {
        MibRow parameter = pcf.get(name);
        try {
            Expr latest = parameter == null ? null : outside.latest(parameter, pcf.keySet());
            if (parameter == null || latest == null) {
                return null;
            }
            if (!raw && parameter.is("CATEG", "S") && parameter.has("CURTX")) {
                Curve labels = curves.telemetry(parameter, "CURTX", true).curve();
                return CurveTables.rawValues(labels, value).isEmpty()
                        ? null
                        : new Expr.Binary(Operator.EQUAL, latest, new Expr.Text(value));
            }
            BigDecimal number = ValueText.number(value, 10);
            boolean calibrated = !raw && (parameter.has("CURTX") || cur.containsKey(name));
            if (number == null || (calibrated && parameter.is("CATEG", "S"))) {
                return null;
            }
            if (!calibrated && !(encoding(parameter) instanceof Encoding.Real)) {
                return new Expr.Binary(Operator.EQUAL, latest, Expr.parse(number.toPlainString()));
            }
            // A decimal text is seldom the exact result of a curve, or an exact float of 32 bits.
            Expr actual = calibrated ? new Expr.Call("eng", List.of(latest)) : latest;
            Expr error = new Expr.Binary(Operator.MINUS, actual, new Expr.Real(number.doubleValue()));
            return new Expr.Binary(
                    Operator.AT_MOST,
                    new Expr.Call("abs", List.of(error)),
                    new Expr.Real(Math.max(1e-12, 1e-7 * Math.abs(number.doubleValue()))));
        } catch (UnusableRow e) {
            return null;
        }
    }

    private @Nullable Expr equality(MibRow parameter, long raw, NameScope level) {
        String field = level.field(parameter.text("NAME"));
        if (field != null) {
            return new Expr.Binary(Operator.EQUAL, new Expr.Name(field), Expr.parse(Long.toString(raw)));
        }
        BigDecimal constant = parameter.is("NATUR", "C") ? ValueText.number(parameter.text("PARVAL"), 10) : null;
        Expr latest = constant == null && !level.isInCommand() ? outside.latest(parameter, pcf.keySet()) : null;
        if (latest != null) {
            return new Expr.Binary(Operator.EQUAL, latest, Expr.parse(Long.toString(raw)));
        }
        if (constant == null && outside.latest(parameter, pcf.keySet()) == null) {
            constant = outside.given(
                    parameter,
                    () -> curves.telemetry(parameter, "CURTX", parameter.is("CATEG", "S"))
                            .curve());
        }
        return constant == null ? null : constant.compareTo(BigDecimal.valueOf(raw)) == 0 ? ALWAYS : NEVER;
    }

    /** Whether a condition can compare the parameter with an integer. */
    public static boolean isComparable(MibRow parameter) {
        return parameter.integer("PTC") <= 6;
    }

    /** Names the synthetic parameters, whose formulas lie outside the tables, or describes those that an overlay derives. */
    public void noteSynthetic() {
        for (MibRow parameter : pcf.values()) {
            if (parameter.isSound()
                    && !parameter.is("NATUR", "R")
                    && !parameter.is("NATUR", "C")
                    && !used.contains(parameter)) {
                noteSynthetic(parameter);
            }
        }
    }

    private void noteSynthetic(MibRow parameter) {
        String name = parameter.text("NAME");
        try {
            if (outside.isDerived(parameter)) {
                outside.describe(field(parameter, name, new NameScope()));
            } else {
                parameter.note("synthetic parameters are not computed", name);
            }
        } catch (UnusableRow e) {
            notes.warn(e, name + " has only what the overlay gives it");
        }
    }
}
