package dev.kiruna.srdb.internal.mib.parameter;

import dev.kiruna.core.internal.expr.Expr;
import dev.kiruna.core.internal.model.Alarming;
import dev.kiruna.core.internal.model.Curve;
import dev.kiruna.core.internal.model.Limits;
import dev.kiruna.core.internal.model.Range;
import dev.kiruna.srdb.internal.mib.table.MibFolder;
import dev.kiruna.srdb.internal.mib.table.MibNotes;
import dev.kiruna.srdb.internal.mib.table.MibRow;
import dev.kiruna.srdb.internal.mib.table.MibTable;
import dev.kiruna.srdb.internal.mib.table.UnusableRow;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The soft and hard limits, the expected states and the delta checks of ocf and ocp. */
final class LimitChecks {
    private final Map<String, MibRow> ocf;
    private final Map<String, List<MibRow>> ocp;
    private final MibNotes notes;

    LimitChecks(MibFolder folder, MibNotes notes) {
        ocf = folder.index(MibTable.OCF, "NAME");
        ocp = folder.groups(MibTable.OCP, "NAME", "POS");
        this.notes = notes;
    }

    boolean areConditional(String name) {
        return ocp.getOrDefault(name, List.of()).stream()
                .anyMatch(row -> !row.key("RLCHK").isEmpty());
    }

    /** A parameter's limits, in the order in which they are tried. A condition is null where it cannot be decided. */
    List<Limits> of(MibRow parameter, boolean isNumber, Curve curve, Function<MibRow, @Nullable Expr> condition) {
        String name = parameter.text("NAME");
        List<MibRow> rows = ocp.get(name);
        if (rows == null) {
            return List.of();
        }
        try {
            MibRow header = ocf.get(name);
            if (header == null || !isNumber) {
                throw isNumber
                        ? rows.get(0).dangling("NAME", "ocf")
                        : rows.get(0).unusable(name + " is no number");
            }
            if (header.is("INTER", "C") && parameter.has("CURTX") && curve instanceof Curve.Identity) {
                throw header.unusable("the limits are calibrated, but the curve is missing");
            }
            Map<String, List<MibRow>> byCondition = new LinkedHashMap<>();
            Alarming alarming = new Alarming(Math.max(1, header.integer("NBCHCK")), Map.of(), null);
            for (MibRow row : rows) {
                if (row.is("TYPE", "S") || row.is("TYPE", "H")) {
                    String key = row.has("RLCHK") ? row.text("RLCHK") + "=" + row.text("VALPAR") : "";
                    byCondition
                            .computeIfAbsent(key, absent -> new ArrayList<>())
                            .add(row);
                } else if (row.is("TYPE", "D")) {
                    alarming = withDelta(alarming, row, name, condition);
                } else {
                    row.note("consistency and event checks are not made", name);
                }
            }
            List<Limits> limits = new ArrayList<>();
            boolean status = parameter.is("CATEG", "S");
            for (List<MibRow> checks : byCondition.values()) {
                MibRow first = checks.get(0);
                Expr when = first.has("RLCHK") ? condition.apply(first) : null;
                if (when == null && first.has("RLCHK")) {
                    // This check might apply, so no later one can be chosen.
                    first.note("a limit is not checked where nothing gives the parameter in its OCP_RLCHK", name);
                    break;
                }
                limits.add(new Limits(
                        when,
                        header.is("INTER", "U"),
                        within(checks, "S", header, status, curve),
                        within(checks, "H", header, status, curve)));
                if (when == null) {
                    break;
                }
            }
            boolean raw = header.is("INTER", "U");
            if (!alarming.changes().isEmpty()
                    && (limits.isEmpty() || limits.get(limits.size() - 1).when() != null)) {
                limits.add(new Limits(null, raw, List.of(), List.of()));
            }
            for (int i = 0; i < limits.size(); i++) {
                limits.set(i, limits.get(i).with(raw, alarming));
            }
            return limits;
        } catch (UnusableRow e) {
            notes.warn(e, "the limits of " + name + " are not checked");
            return List.of();
        }
    }

    /** A delta check gives the least and the greatest size of a change, in either direction. */
    private Alarming withDelta(Alarming alarming, MibRow row, String name, Function<MibRow, @Nullable Expr> condition) {
        if (!alarming.changes().isEmpty()) {
            row.note("only a parameter's first delta check is made", name);
            return alarming;
        }
        try {
            BigDecimal least = row.has("LVALU") ? row.decimal("LVALU", 10) : BigDecimal.ZERO;
            BigDecimal most = row.has("HVALU") ? row.decimal("HVALU", 10) : null;
            if (least.signum() < 0 || (most != null && least.compareTo(most) > 0)) {
                throw row.unusable("expected a least delta from 0 in OCP_LVALU, and no smaller one in OCP_HVALU");
            }
            Expr when = row.has("RLCHK") ? condition.apply(row) : null;
            if (when == null && row.has("RLCHK")) {
                row.note("a limit is not checked where nothing gives the parameter in its OCP_RLCHK", name);
                return alarming;
            }
            List<Range> within = Alarming.eitherWay(new Range(least, most));
            return new Alarming(alarming.repeat(), Map.of(Alarming.Step.DELTA, within), when);
        } catch (UnusableRow e) {
            notes.warn(e, "the delta of " + name + " is not checked");
            return alarming;
        }
    }

    /** The values that pass: the first pair of limits, or any of the expected states. */
    private static List<Range> within(List<MibRow> checks, String type, MibRow header, boolean status, Curve curve) {
        List<Range> ranges = new ArrayList<>();
        for (MibRow row : checks) {
            if (!row.is("TYPE", type)) {
                continue;
            }
            if (header.is("CODIN", "A")) {
                List<Range> raws = CurveTables.rawValues(curve, row.text("LVALU"));
                ranges.addAll(
                        row.require("LVALU", raws.isEmpty() ? null : raws, "a label of the parameter's one curve"));
            } else if (status) {
                ranges.add(Range.of(row.decimal("LVALU", 10)));
            } else if (ranges.isEmpty()) {
                BigDecimal low = row.has("LVALU") || !row.has("HVALU") ? row.decimal("LVALU", 10) : null;
                BigDecimal high = row.has("HVALU") ? row.decimal("HVALU", 10) : null;
                if (low != null && high != null && low.compareTo(high) > 0) {
                    throw row.unusable(row.quote("LVALU") + ", above the high limit of " + high);
                }
                ranges.add(new Range(low, high));
            }
        }
        return ranges;
    }
}
