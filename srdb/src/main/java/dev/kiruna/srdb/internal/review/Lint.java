package dev.kiruna.srdb.internal.review;

import dev.kiruna.core.Database;
import dev.kiruna.core.internal.catalog.Catalog;
import dev.kiruna.core.internal.model.Origin;
import dev.kiruna.core.internal.plan.Plan;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Finds what is doubtful in a database that loads. */
public final class Lint {
    private Lint() {}

    /** The warnings, and then the notes. */
    public static List<Remark> of(Database database) {
        List<Remark> remarks = new ArrayList<>();
        database.warnings().forEach(warning -> remarks.add(new Remark(Origin.NONE, true, Remark.Topic.LOAD, warning)));
        LayoutLint layouts = new LayoutLint(remarks);
        CurveLint curves = new CurveLint();
        MatchLint matches = new MatchLint(remarks);
        for (Plan plan : Catalog.of(database).plans()) {
            List<Placement> placements = Placement.of(plan);
            layouts.check(plan);
            curves.add(plan, placements);
            matches.add(plan, placements);
        }
        matches.check();
        curves.check(remarks);
        remarks.addAll(ExpressionLint.of(Catalog.of(database).schemas()));
        remarks.sort(Comparator.comparing(remark -> !remark.warning()));
        return remarks;
    }
}
