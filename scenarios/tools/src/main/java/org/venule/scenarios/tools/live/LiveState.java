package org.venule.scenarios.tools.live;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.venule.core.node.LogLine;
import org.venule.core.stats.Totals;
import org.venule.phy.cellular.channel.CellBudget;
import org.venule.phy.propagation.Station;
import org.venule.scenarios.run.execution.PacerState;
import org.venule.scenarios.run.replay.MapOverlays;
import org.venule.scenarios.run.results.JsonObject;

/**
 * A run at one moment. Making it only copies numbers, and nobody changes it afterwards.
 *
 * @param serial counts the states of a run from 1
 * @param time that of the last event which may have run
 * @param recentLagMillis the greatest lag of the last second, since a page may ask for only one state a second
 */
record LiveState(
        long serial,
        long time,
        double wallSeconds,
        PacerState pacer,
        double recentLagMillis,
        Nodes nodes,
        List<LiveHistory.Sample> history) {
    /** {@code vehicle} is the {@link Vehicle#qualifiedId}, or empty. */
    record Identity(int address, String name, String vehicle) {
        /** By name, by SUMO's id, or as the page's map does: by the address after a hash sign. */
        boolean isCalled(String wanted) {
            return name.equals(wanted)
                    || (!wanted.isEmpty() && vehicle.equals(wanted))
                    || (wanted.startsWith("#") && wanted.substring(1).equals(Integer.toString(address)));
        }
    }

    /** Frames sent, and detected copies by their outcome. */
    record Counts(long sent, long received, long lost) {}

    /**
     * A node that a page has chosen.
     *
     * @param leftAt {@link Time#NEVER} while it is there
     */
    record Detail(
            Identity identity,
            Counts counts,
            double busyRatio,
            long leftAt,
            List<NodeMeter.Copy> copies,
            List<LogLine> log,
            MapOverlays.@Nullable Picture picture,
            @Nullable CellBudget servingCell) {}

    /**
     * What {@link MapOverlays} tells of all nodes.
     *
     * @param warning the one that was triggered last
     */
    record Overlays(
            int[] servingCells, long[] unequipped, @Nullable JsonObject warning) {}

    /**
     * All nodes. The arrays follow the order of {@code identities}, which is that of the addresses.
     *
     * @param stations the radios at the last mobility step, which was at {@code stepTime}
     * @param details by the words with which they were asked for
     */
    record Nodes(
            List<Identity> identities,
            double[] busyRatios,
            long[] lastSentAt,
            long stepTime,
            List<Station> stations,
            Counts counts,
            Map<String, Totals> booksByNic,
            Map<String, Detail> details,
            Overlays overlays) {
        /** Over the nodes that have measured it. */
        DoubleSummaryStatistics load() {
            DoubleSummaryStatistics load = new DoubleSummaryStatistics();
            for (double ratio : busyRatios) {
                if (Double.isFinite(ratio)) {
                    load.accept(ratio);
                }
            }
            return load;
        }
    }
}
