package org.venule.phy.candidates;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.venule.core.units.Time;
import org.venule.phy.propagation.Antenna;
import org.venule.phy.propagation.CountingSort;
import org.venule.phy.propagation.Emission;
import org.venule.phy.propagation.Links;
import org.venule.phy.propagation.Snapshot;
import org.venule.phy.propagation.Station;

/**
 * The stations of a snapshot in flat arrays, sorted by the cells of a grid, row by row. So the stations near a sender
 * are a few unbroken runs of the arrays, and a frame's cost does not grow with the stations that are out of range.
 * Immutable.
 */
public final class StationGrid {
    private static final int CELLS_PER_RANGE = 8;
    private static final int MOST_CELLS_PER_SIDE = 512;
    /** Keeps the bound on the power above the power itself, in whichever order the factors are rounded. */
    private static final double ROUNDING_MARGIN = 1 + 1e-9;

    /** A vectorised loop takes as long to start and end as for so many slots. */
    private static final int GAP_WORTH_A_RUN = 64;

    final double range;

    /** No two stations are further apart. */
    private final double span;

    private final double greatestClimb;
    private final double greatestSpeed;
    private final double left;
    private final double bottom;
    private final double cellSize;
    private final int columns;
    private final int rows;
    private final int[] cellStarts;
    private final int[] stations;
    final double[] x;
    final double[] y;
    final double[] z;
    final double[] velocityX;
    final double[] velocityY;
    private final double[] gainOverFloor;
    /** By index in the snapshot. */
    private final int[] units;

    private final boolean isotropic;

    StationGrid(Snapshot snapshot, double range) {
        List<Station> all = snapshot.stations();
        this.range = range;
        left = all.stream().mapToDouble(Station::x).min().orElse(0);
        bottom = all.stream().mapToDouble(Station::y).min().orElse(0);
        double width = all.stream().mapToDouble(Station::x).max().orElse(0) - left;
        double height = all.stream().mapToDouble(Station::y).max().orElse(0) - bottom;
        double side = Math.max(1, Math.max(width, height));
        cellSize = Math.max(Math.min(range, side) / CELLS_PER_RANGE, side / MOST_CELLS_PER_SIDE);
        columns = (int) (width / cellSize) + 1;
        rows = (int) (height / cellSize) + 1;
        cellStarts = new int[rows * columns + 1];
        stations = new int[all.size()];
        int[] cells = all.stream()
                .mapToInt(station -> row(station.y()) * columns + column(station.x()))
                .toArray();
        CountingSort.sort(cells, cells.length, cellStarts, stations);
        x = inGridOrder(all, Station::x);
        y = inGridOrder(all, Station::y);
        z = inGridOrder(all, Station::z);
        velocityX = inGridOrder(all, Station::velocityX);
        velocityY = inGridOrder(all, Station::velocityY);
        gainOverFloor = inGridOrder(all, station -> station.antenna().maxGain() / station.floorMw());
        greatestClimb =
                Arrays.stream(z).max().orElse(0) - Arrays.stream(z).min().orElse(0);
        span = width + height + greatestClimb;
        greatestSpeed = all.stream()
                .mapToDouble(station -> Math.abs(station.velocityX()) + Math.abs(station.velocityY()))
                .max()
                .orElse(0);
        units = all.stream().mapToInt(Station::unit).toArray();
        isotropic = all.stream().allMatch(station -> station.antenna() == Antenna.ISOTROPIC);
    }

    public int unitOf(int station) {
        return units[station];
    }

    /** The distance of a node's antenna from a frame's, as for a link; not a number if it is out of range or absent. */
    public double distanceMeters(Emission emission, int unit) {
        int slot = emission.snapshot()
                .index(SlotsByUnit.class, snapshot -> slotsByUnit())
                .slots
                .get(unit);
        Station sender = emission.snapshot().stations().get(emission.sender());
        if (slot < 0 || !isInRange(sender, slot)) {
            return Double.NaN;
        }
        double seconds = Time.toSeconds(emission.time() - emission.snapshot().time());
        return Math.sqrt(squared(
                x[slot] + velocityX[slot] * seconds - (sender.x() + sender.velocityX() * seconds),
                y[slot] + velocityY[slot] * seconds - (sender.y() + sender.velocityY() * seconds),
                z[slot] - sender.z()));
    }

    /** A node's radios share their antenna, so any of its slots will do. */
    private record SlotsByUnit(Int2IntOpenHashMap slots) {}

    private SlotsByUnit slotsByUnit() {
        Int2IntOpenHashMap slots = new Int2IntOpenHashMap(stations.length);
        slots.defaultReturnValue(-1);
        for (int slot = 0; slot < stations.length; slot++) {
            slots.put(units[stations[slot]], slot);
        }
        return new SlotsByUnit(slots);
    }

    int stationIn(int slot) {
        return stations[slot];
    }

    /** Whether the station in a slot was in range of a sender at the step. */
    boolean isInRange(Station sender, int slot) {
        return !(squared(x[slot] - sender.x(), y[slot] - sender.y(), z[slot] - sender.z()) > range * range);
    }

    /** Whether no antenna has a pattern. */
    public boolean isIsotropic() {
        return isotropic;
    }

    /** Lists the slots of the stations that were in range of the sender at the step, and returns their number. */
    int findInRange(Emission emission, int[] slots) {
        Station sender = emission.snapshot().stations().get(emission.sender());
        int size = 0;
        for (int row = row(sender.y() - range); row <= row(sender.y() + range); row++) {
            double reach = reachIn(row, sender);
            int from = cellStarts[row * columns + column(sender.x() - reach)];
            int to = cellStarts[row * columns + column(sender.x() + reach) + 1];
            size = addRun(sender, emission.sender(), from, to, slots, size);
        }
        return size;
    }

    int rows() {
        return rows;
    }

    /**
     * Lists the start and the end of runs of slots that hold all stations in range of a sender, and others too. Returns
     * how many numbers that are, which is at most two for each of the {@link #rows}.
     */
    int findRuns(Station sender, int[] runs) {
        int size = 0;
        for (int row = row(sender.y() - range); row <= row(sender.y() + range); row++) {
            double reach = reachIn(row, sender);
            int from = cellStarts[row * columns + column(sender.x() - reach)];
            if (size == 0 || from - runs[size - 1] > GAP_WORTH_A_RUN) {
                runs[size] = from;
                size += 2;
            }
            runs[size - 1] = cellStarts[row * columns + column(sender.x() + reach) + 1];
        }
        return size;
    }

    /** No station that was in range of a sender at the step is further from it that much later. */
    double farthestMeters(double seconds) {
        return Math.min(range, span) + 2 * greatestSpeed * Math.abs(seconds) + 1;
    }

    /** How far to the east and west of a sender the stations of a row can be in range. */
    private double reachIn(int row, Station sender) {
        double gap = Math.max(0, Math.abs(bottom + (row + 0.5) * cellSize - sender.y()) - 0.501 * cellSize);
        return Math.sqrt(Math.max(0, range * range - gap * gap)) * ROUNDING_MARGIN;
    }

    private int addRun(Station sender, int senderIndex, int from, int to, int[] slots, int sizeBefore) {
        int size = sizeBefore;
        for (int i = from; i < to; i++) {
            double squared = squared(x[i] - sender.x(), y[i] - sender.y(), z[i] - sender.z());
            slots[size] = i;
            size += squared > range * range || stations[i] == senderIndex ? 0 : 1;
        }
        return size;
    }

    /** Makes {@code links} those to the stations in some slots, where they are at the time of the emission. */
    void place(Emission emission, int[] slots, int size, Links links) {
        emission.claim(links, size);
        double seconds = links.secondsSinceSnapshot();
        double greatestPower = emission.powerMw() * links.sender().antenna().maxGain() * ROUNDING_MARGIN;
        for (int link = 0; link < size; link++) {
            int slot = slots[link];
            links.stations()[link] = stations[slot];
            links.x()[link] = x[slot] + velocityX[slot] * seconds;
            links.y()[link] = y[slot] + velocityY[slot] * seconds;
            links.z()[link] = z[slot];
            links.headroom()[link] = greatestPower * gainOverFloor[slot];
        }
        measure(links);
    }

    /** A loop of its own, which the JIT vectorises. */
    private static void measure(Links links) {
        double senderX = links.senderX();
        double senderY = links.senderY();
        double senderZ = links.senderZ();
        double[] x = links.x();
        double[] y = links.y();
        double[] z = links.z();
        double[] distances = links.distanceMeters();
        for (int link = 0, size = links.size(); link < size; link++) {
            distances[link] = Math.sqrt(squared(x[link] - senderX, y[link] - senderY, z[link] - senderZ));
        }
    }

    void copyVelocities(int[] slots, int size, double[] east, double[] north) {
        for (int link = 0; link < size; link++) {
            east[link] = velocityX[slots[link]];
            north[link] = velocityY[slots[link]];
        }
    }

    private static double squared(double east, double north, double up) {
        return east * east + north * north + up * up;
    }

    private int row(double north) {
        return Math.max(0, Math.min(rows - 1, (int) ((north - bottom) / cellSize)));
    }

    private int column(double east) {
        return Math.max(0, Math.min(columns - 1, (int) ((east - left) / cellSize)));
    }

    private double[] inGridOrder(List<Station> all, ToDoubleFunction<Station> property) {
        double[] values = new double[stations.length];
        for (int i = 0; i < values.length; i++) {
            values[i] = property.applyAsDouble(all.get(stations[i]));
        }
        return values;
    }
}
