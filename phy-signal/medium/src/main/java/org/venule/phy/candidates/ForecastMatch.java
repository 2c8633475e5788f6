package org.venule.phy.candidates;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.venule.core.units.Time;
import org.venule.phy.propagation.Emission;
import org.venule.phy.propagation.Snapshot;
import org.venule.phy.propagation.Station;

/**
 * Which radios of a snapshot keep to a {@link Forecast} until the next step. Its lists hold for these. The others are
 * <i>strays</i>, such as a vehicle that has just entered: each frame searches the way to them alone. Immutable.
 */
final class ForecastMatch {
    static final int NONE = -1;

    /** Covers rounding, and is far less than the slack that all searches have. */
    private static final double TOLERANCE_METERS = 1e-6;

    final NeighbourLists lists;

    /** By line of the forecast: the slot in the snapshot's grid of the radio that keeps to it, or {@link #NONE}. */
    final int[] slotOfLine;

    /** In the snapshot's grid. */
    final int[] straySlots;

    private final int[] lineOfStation;
    private final Snapshot snapshot;
    private final long until;

    /** @param until the last time at which a frame of this snapshot may use the lists */
    ForecastMatch(CandidateFinder finder, NeighbourLists lists, Snapshot snapshot, long until) {
        this.lists = lists;
        this.snapshot = snapshot;
        this.until = until;
        StationGrid grid = finder.gridOf(snapshot);
        slotOfLine = new int[lists.forecast.strayMeters().length];
        lineOfStation = new int[snapshot.stations().size()];
        Arrays.fill(slotOfLine, NONE);
        IntArrayList strays = new IntArrayList();
        for (int slot = 0; slot < lineOfStation.length; slot++) {
            Station station = snapshot.stations().get(grid.stationIn(slot));
            int line = freeLineOf(station, lists.linesOf(station.unit()));
            if (line == NONE && finder.haveSameModels(station.unit(), Forecast.NEWCOMER)) {
                line = freeLineOf(station, lists.linesOf(Forecast.NEWCOMER));
            }
            lineOfStation[grid.stationIn(slot)] = line;
            if (line == NONE) {
                strays.add(slot);
            } else {
                slotOfLine[line] = slot;
            }
        }
        straySlots = strays.toIntArray();
    }

    /** A list that covers the emission, or null if its sender strays or none is worth its cost. */
    @Nullable
    NeighbourList listFor(Emission emission, NeighbourSearch search) {
        int line = lineOfStation[emission.sender()];
        return line == NONE || emission.time() > until ? null : lists.listFor(line, emission, search);
    }

    private int freeLineOf(Station station, int[] lines) {
        for (int line : lines) {
            if (slotOfLine[line] == NONE && keepsTo(station, line)) {
                return line;
            }
        }
        return NONE;
    }

    private boolean keepsTo(Station station, int index) {
        Station line = lists.forecast.lines().stations().get(index);
        double strayMeters = lists.forecast.strayMeters()[index];
        if (station.z() != line.z()
                || station.floorMw() < line.floorMw()
                || station.antenna().maxGain() > line.antenna().maxGain()) {
            return false;
        }
        // Between two radios that stand still a list keeps the exact loss, so they must stand exactly there.
        if (lists.forecast.standsStill(index)) {
            return station.x() == line.x()
                    && station.y() == line.y()
                    && station.velocityX() == 0
                    && station.velocityY() == 0;
        }
        double allowed = strayMeters + TOLERANCE_METERS;
        return gapAt(snapshot.time(), station, line) <= allowed && gapAt(until, station, line) <= allowed;
    }

    /** Both move in straight lines, so the gap is greatest at one end of the step. */
    private double gapAt(long time, Station station, Station line) {
        double own = Time.toSeconds(time - snapshot.time());
        double forecast = Time.toSeconds(time - lists.forecast.start());
        double east = station.x() + station.velocityX() * own - (line.x() + line.velocityX() * forecast);
        double north = station.y() + station.velocityY() * own - (line.y() + line.velocityY() * forecast);
        return Math.sqrt(east * east + north * north);
    }
}
