package dev.kiruna.srdb.internal.mib.parameter;

import dev.kiruna.core.internal.expr.Expr;
import dev.kiruna.core.internal.model.Curve;
import dev.kiruna.core.internal.model.Item;
import dev.kiruna.core.internal.model.Range;
import dev.kiruna.core.internal.text.GivenValues;
import dev.kiruna.srdb.internal.load.SuppliedParameters;
import dev.kiruna.srdb.internal.mib.table.MibFolder;
import dev.kiruna.srdb.internal.mib.table.MibRow;
import dev.kiruna.srdb.internal.mib.table.MibTable;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What a condition reads where its packet lacks the parameter: another packet's value, or one that the user gives. */
public final class OutsideParameters {
    private final SuppliedParameters supplied;

    /** How often the packet that has a parameter most often has it. */
    private final Map<String, Integer> occurrences = new HashMap<>();

    /** Takes the rows of plf by SPID, and those of vpd by TPSD. */
    public OutsideParameters(
            MibFolder folder,
            Map<String, List<MibRow>> plf,
            Map<String, List<MibRow>> vpd,
            SuppliedParameters supplied) {
        this.supplied = supplied;
        boolean choices = vpd.values().stream()
                .flatMap(List::stream)
                .anyMatch(row -> row.key("CHOICE").equals("Y"));
        Set<String> spids = new HashSet<>();
        Set<String> structures = new HashSet<>();
        for (MibRow packet : folder.rows(MibTable.PID)) {
            if (packet.isSound() && !packet.key("VALID").equals("N")) {
                spids.add(packet.key("SPID"));
                structures.add(packet.key("TPSD"));
            }
        }
        plf.forEach((spid, rows) -> count(spids.contains(spid) ? rows : List.of()));
        vpd.forEach((tpsd, rows) -> count(choices || structures.contains(tpsd) ? rows : List.of()));
    }

    private void count(List<MibRow> rows) {
        Map<String, Integer> own = new HashMap<>();
        for (MibRow row : rows) {
            if (row.isSound()) {
                String name = row.key("NAME");
                occurrences.merge(name, own.merge(name, 1, Integer::sum), Math::max);
            }
        }
    }

    /** Its latest raw value; null where no packet holds it. */
    @Nullable
    Expr latest(MibRow parameter, Set<String> allNames) {
        String name = parameter.text("NAME");
        int count = parameter.is("NATUR", "S") || !TelemetryParameters.isComparable(parameter)
                ? 0
                : occurrences.getOrDefault(name, 0);
        if (count == 0 && !supplied.isDerived(name)) {
            return null;
        }
        List<Expr> names = new ArrayList<>(List.of(new Expr.Name(name)));
        for (int repeat = 2; repeat <= count && !allNames.contains(name + "_" + repeat); repeat++) {
            names.add(new Expr.Name(name + "_" + repeat));
        }
        return new Expr.Call("latest", names);
    }

    /**
     * The raw value that the user gives a parameter which no packet holds, or null.
     *
     * @param curve that of its PCF_CURTX
     */
    @Nullable
    BigDecimal given(MibRow parameter, Supplier<Curve> curve) {
        String name = parameter.text("NAME");
        String raw = supplied.constant(name + ":raw");
        String text = raw != null ? raw : supplied.constant(name);
        if (text == null) {
            return null;
        }
        boolean calibrated = raw == null && parameter.has("CURTX");
        List<Range> labelled = calibrated ? CurveTables.rawValues(curve.get(), text) : List.of();
        BigDecimal value = !labelled.isEmpty()
                ? labelled.get(0).min()
                : calibrated && !parameter.is("CATEG", "S") ? null : GivenValues.number(text);
        if (value == null) {
            supplied.refuse("the option values gives " + name + " as " + text
                    + "; expected a label, or its raw value as " + name + ":raw=N");
        }
        return value;
    }

    boolean isDerived(MibRow parameter) {
        return supplied.isDerived(parameter.text("NAME"));
    }

    /** Tells the overlay that derives a synthetic parameter what the MIB says of it. */
    void describe(Item.Field synthetic) {
        supplied.describe(new Item.Derived(synthetic.info(), Expr.of(0), false, synthetic.meaning()));
    }
}
