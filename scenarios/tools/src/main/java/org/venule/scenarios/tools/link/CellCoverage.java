package org.venule.scenarios.tools.link;

import java.util.Comparator;
import java.util.Optional;
import org.venule.phy.cellular.channel.CellBudget;
import org.venule.phy.cellular.channel.CellLayout;
import org.venule.scenarios.run.replay.MapJson;
import org.venule.scenarios.run.results.JsonObject;

/** The strongest cell and its RSRP, at each place of a square. */
record CellCoverage(CellularLog log, CoverageSquare square, double heightMeters) {
    /** The members that the page's script reads. A place that no cell reaches has the {@code best} cell -1. */
    JsonObject toJson() {
        CellLayout layout = log.view().layout();
        double[] dbm = new double[CoverageSquare.PLACES];
        int[] best = new int[dbm.length];
        for (int place = 0; place < dbm.length; place++) {
            Optional<CellBudget> strongest =
                    layout.budgetsAt(square.xOf(place), square.yOf(place), heightMeters).stream()
                            .max(Comparator.comparingDouble(CellBudget::rsrpDbm));
            dbm[place] = strongest.map(CellBudget::rsrpDbm).orElse(Double.NEGATIVE_INFINITY);
            best[place] = strongest.map(budget -> budget.cell().index()).orElse(-1);
        }
        return square.toJson(log.outlines().stream().filter(each -> each.type().contains("building")), dbm)
                .with("height", heightMeters)
                .with("minPowerDbm", log.view().settings().cellChange().leastRsrpDbm())
                .with(
                        "models",
                        layout.settings().deployment().abbreviation
                                + (layout.settings().hasShadowing() ? " with shadowing" : ""))
                .with("cells", MapJson.cells(layout))
                .with("best", best);
    }
}
