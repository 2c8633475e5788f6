package org.venule.scenarios.tools.link;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.venule.core.failure.InputException;
import org.venule.core.mobility.Bounds;
import org.venule.core.units.Time;
import org.venule.phy.cellular.UuNic;
import org.venule.scenarios.config.plan.RunPlan;
import org.venule.scenarios.run.results.JsonObject;
import org.venule.scenarios.tools.report.Page;
import org.venule.scenarios.tools.report.PageKind;

/**
 * Asks for a map of the received power around a node or a point. Around a base station or a terminal it is
 * that of the strongest cell.
 *
 * @param sender null for the first node
 * @param at empty, or the point in SUMO's frame from which the sender sends
 * @param time null for the first mobility step
 * @param heightMeters of the receiving antennas
 */
public record CoverageRequest(
        @Nullable String sender, List<Double> at, @Nullable String time, double radiusMeters, double heightMeters) {
    private static final double FARTHEST_METERS = 1e7;

    public CoverageRequest {
        if (at.isEmpty() && sender == null) {
            throw new InputException("coverage", "nothing sends", "Add --sender NODE or --at X,Y.");
        } else if (at.size() == 1 || at.size() > 3) {
            throw new InputException("--at", at + " is no point", "Give X,Y or X,Y,Z in metres.");
        }

        at.forEach(meters -> requireMeters("--at", meters, -FARTHEST_METERS));
        requireMeters("--radius", radiusMeters, 1);
        requireMeters("--height", heightMeters, 0);
    }

    public void writePage(RunPlan plan, Path file, PrintWriter err) {

        ScenarioState.Traced traced = ScenarioState.of(plan, time);
        ScenarioState state = traced.state();
        if (!at.isEmpty()) {
            warnIfOffTheMap(state.roads(), err);
        }
        boolean isCellular = sender == null
                ? state.endpoints().isEmpty() && traced.cells().isMeant("", UuNic.NAME)
                : traced.cells().isMeant(sender, null);
        Page.write(file, PageKind.COVERAGE, isCellular ? ofCells(traced.cells(), state.time()) : ofRadio(state));
    }

    private JsonObject ofCells(CellularLog cells, long now) {
        CoverageSquare square;
        String centre = "a point";
        if (sender == null || !at.isEmpty()) {
            square = new CoverageSquare(at.get(0), at.get(1), radiusMeters);
        } else {
            CellularLog.Member node = cells.require(sender, "--sender");
            centre = node.name().label();
            square = cells.siteOf(node)
                    .map(site -> new CoverageSquare(site.x(), site.y(), radiusMeters))
                    .or(() -> cells.attachmentOf(node, now)
                            .map(own -> new CoverageSquare(own.x(), own.y(), radiusMeters)))
                    .orElseThrow(() -> new InputException(
                            "--sender",
                            sender + " has no place at " + Time.format(now) + " s",
                            "Name a base station such as gnb[0], or a vehicle that is there."));
        }
        return new CellCoverage(cells, square, heightMeters).toJson().with("sender", centre);
    }

    private JsonObject ofRadio(ScenarioState state) {
        ScenarioState.Endpoint endpoint = sender == null ? state.first() : state.endpoint(sender, "--sender");
        if (!at.isEmpty()) {
            double z = at.size() > 2 ? at.get(2) : endpoint.station().z();
            endpoint = new ScenarioState.Endpoint(
                    Coverage.standingAt(Coverage.NO_NODE, at.get(0), at.get(1), z), endpoint.plan(), "");
        }
        return new Coverage(state, endpoint, radiusMeters, heightMeters).toJson();
    }

    /** Users take the point from their ini file, where it is in Veins' frame. */
    private void warnIfOffTheMap(Bounds roads, PrintWriter err) {
        if (!roads.grownBy(radiusMeters).contains(at.get(0), at.get(1))) {
            String warning = "warning: --at: no road is on this map. The point is in SUMO's frame, not that of the ini "
                    + "file, and the roads reach from %.0f,%.0f to %.0f,%.0f.%n";
            err.printf(Locale.ROOT, warning, roads.left(), roads.bottom(), roads.right(), roads.top());
        }
    }

    private static void requireMeters(String option, double meters, double least) {
        if (!(meters >= least && meters <= FARTHEST_METERS)) {
            throw new InputException(
                    option,
                    meters + " is out of range",
                    "Give metres from " + (long) least + " to " + (long) FARTHEST_METERS + ".");
        }
    }
}
