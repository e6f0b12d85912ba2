package dev.kiruna.srdb.internal.mib;

import dev.kiruna.core.internal.expr.Expr;
import dev.kiruna.core.internal.expr.Operator;
import dev.kiruna.core.internal.model.Curve;
import dev.kiruna.core.internal.model.Encoding;
import dev.kiruna.core.internal.model.Info;
import dev.kiruna.core.internal.model.Item;
import dev.kiruna.core.internal.model.Limits;
import dev.kiruna.core.internal.model.Meaning;
import dev.kiruna.core.internal.model.ValueSet;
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
final class Parameters {
    private static final int MAX_VALIDITY_CHAIN = 16;
    private static final Expr NEVER = new Expr.Bool(false);
    private static final Expr ALWAYS = new Expr.Bool(true);
    private static final Curve NO_VALUE =
            new Curve.Contexts(List.of(new Curve.Context(NEVER, Curve.linear(1, 0))), null);

    private record Made(Item.Field field, List<String> warnings) {}

    private final Map<String, Row> pcf;
    private final Map<String, List<Row>> cur;
    private final CurveTables curves;
    private final LimitChecks limits;
    private final Types types;
    private final Notes notes;

    /** The fields that are the same in every packet. */
    private final Map<Row, Made> unconditional = new IdentityHashMap<>();

    private final Set<Row> used = Collections.newSetFromMap(new IdentityHashMap<>());

    Parameters(Folder folder, CurveTables curves, Types types, Notes notes) {
        pcf = folder.index(MibTable.PCF, "NAME");
        cur = folder.groups(MibTable.CUR, "PNAME", "POS");
        limits = new LimitChecks(folder, notes);
        this.curves = curves;
        this.types = types;
        this.notes = notes;
    }

    Collection<Row> all() {
        return pcf.values();
    }

    /** The parameter that a row of plf or vpd places. */
    Row placedBy(Row row) {
        Row parameter = pcf.get(row.text("NAME"));
        if (parameter == null) {
            throw row.dangling("NAME", "pcf");
        }
        return parameter;
    }

    Encoding encoding(Row parameter) {
        String name = parameter.text("NAME");
        return types.of(parameter, name, parameter.has("CURTX") || cur.containsKey(name), parameter.is("ENDIAN", "L"));
    }

    /** The parameter's field, with those of its conditions that the level can decide. */
    Item.Field field(Row parameter, String name, Level level) {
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
        return Level.renamed(made.field(), name);
    }

    private Meaning meaning(Row parameter, Encoding encoding, Level level) {
        String name = parameter.text("NAME");
        CurveTables.Entry calibration = new CurveTables.Entry(Curve.IDENTITY, parameter.text("UNIT"));
        boolean isDuration = parameter.integer("PTC") == Types.RELATIVE_TIME;
        if (isDuration) {
            calibration = new CurveTables.Entry(Types.seconds(parameter), "s");
        }
        if (Types.isNumber(encoding) && !isDuration) {
            try {
                calibration = calibration(parameter, level);
            } catch (Unusable e) {
                notes.warn(e, name + (e.isMissing() ? " is given raw, without a unit" : " has only a raw value"));
                calibration = new CurveTables.Entry(e.isMissing() ? Curve.IDENTITY : NO_VALUE, "");
            }
        } else if (parameter.has("CURTX") || cur.containsKey(name)) {
            notes.gather(parameter.origin(), "a time or string takes no curve, so PCF_CURTX is ignored", name);
        }
        Expr valid = null;
        if (parameter.has("VALID")) {
            valid = condition(parameter, "VALID", level);
            if (valid == null) {
                notes.gather(
                        parameter.origin(),
                        "validity is not checked in packets that lack the parameter in PCF_VALID",
                        name);
            }
        }
        List<Limits> checks = limits.of(
                parameter, Types.isNumber(encoding), calibration.curve(), row -> condition(row, "RLCHK", level));
        return new Meaning(
                calibration.curve(),
                calibration.unit(),
                List.of(),
                ALWAYS.equals(valid) ? null : valid,
                checks,
                ValueSet.EMPTY,
                List.of());
    }

    private CurveTables.Entry calibration(Row parameter, Level level) {
        boolean labelled = parameter.is("CATEG", "S");
        CurveTables.Entry fixed = parameter.has("CURTX") ? curves.telemetry(parameter, "CURTX", labelled) : null;
        String unit = parameter.has("UNIT") || fixed == null ? parameter.text("UNIT") : fixed.unit();
        Curve otherwise = fixed == null ? null : fixed.curve();
        List<Curve.Context> contexts = new ArrayList<>();
        for (Row row : cur.getOrDefault(parameter.text("NAME"), List.of())) {
            CurveTables.Entry selected = curves.telemetry(row, "SELECT", labelled);
            unit = unit.isEmpty() ? selected.unit() : unit;
            Expr when = condition(row, "RLCHK", level);
            contexts.add(new Curve.Context(when == null ? NEVER : when, selected.curve()));
            if (when == null) {
                // This row might hold, so no later one can be chosen.
                notes.gather(
                        row.origin(),
                        "no curve is chosen in packets that lack the parameter in CUR_RLCHK, so only the raw value is given",
                        parameter.text("NAME"));
                otherwise = null;
                break;
            }
        }
        Curve curve = contexts.isEmpty() ? otherwise : new Curve.Contexts(contexts, otherwise);
        return new CurveTables.Entry(curve == null ? Curve.IDENTITY : curve, unit);
    }

    /**
     * That the parameter which a cell names is valid and has the row's VALPAR as its raw value; null where the packet
     * cannot tell.
     */
    private @Nullable Expr condition(Row row, String column, Level level) {
        Expr all = null;
        Set<Row> seen = new HashSet<>();
        Row at = row;
        for (String cell = column; at.has(cell) && seen.add(at); cell = "VALID") {
            Row other = pcf.get(at.text(cell));
            Expr test = other == null || !other.isSound() || seen.size() > MAX_VALIDITY_CHAIN
                    ? null
                    : equality(other, at.number("VALPAR"), level);
            if (other == null || test == null) {
                if (all != null) {
                    notes.gather(
                            at.origin(),
                            "validity is not checked in packets that lack the parameter in PCF_VALID",
                            at.text("NAME"));
                }
                break;
            }
            all = all == null ? test : new Expr.Binary(Operator.AND, all, test);
            at = other;
        }
        return all;
    }

    private static @Nullable Expr equality(Row parameter, long raw, Level level) {
        String field = level.field(parameter.text("NAME"));
        if (field != null) {
            return new Expr.Binary(Operator.EQUAL, new Expr.Name(field), Expr.parse(Long.toString(raw)));
        }
        BigDecimal constant = parameter.is("NATUR", "C") ? ValueText.number(parameter.text("PARVAL"), 10) : null;
        return constant == null ? null : constant.compareTo(BigDecimal.valueOf(raw)) == 0 ? ALWAYS : NEVER;
    }

    /** Whether a condition can compare the parameter with an integer. */
    static boolean isComparable(Row parameter) {
        return parameter.integer("PTC") <= 6;
    }

    /** Names the synthetic parameters, whose formulas lie outside the tables. */
    void noteSynthetic() {
        for (Row parameter : pcf.values()) {
            if (parameter.isSound()
                    && !parameter.is("NATUR", "R")
                    && !parameter.is("NATUR", "C")
                    && !used.contains(parameter)) {
                notes.gather(parameter.origin(), "synthetic parameters are not computed", parameter.text("NAME"));
            }
        }
    }
}
