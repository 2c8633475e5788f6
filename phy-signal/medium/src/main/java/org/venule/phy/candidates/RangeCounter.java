package org.venule.phy.candidates;

import static org.venule.phy.propagation.Branchless.ROUNDER;

import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import org.venule.core.stats.DistanceTally;
import org.venule.core.units.Time;
import org.venule.phy.propagation.Emission;
import org.venule.phy.propagation.Station;

/**
 * Counts the radios in range of a frame by their distance, without making links to them. Most are culled, and this is
 * all that they cost the frame. For one thread.
 */
final class RangeCounter {
    /** Beyond it the bins would outnumber the radios. */
    private static final double MOST_METERS = 50_000;

    /** Takes the least excess over the range beyond all bins. */
    private static final double OUT_OF_RANGE = 1e300;

    private double[] binsBySlot = {};
    private int[] counts = {};
    private int[] runs = {};

    /** Tells whether it could count. */
    boolean count(Emission emission, StationGrid grid, DistanceTally tally) {
        Station sender = emission.snapshot().stations().get(emission.sender());
        double seconds = Time.toSeconds(emission.time() - emission.snapshot().time());
        if (!(grid.farthestMeters(seconds) < MOST_METERS)) {
            return false;
        }
        int bins = DistanceTally.binOf(grid.farthestMeters(seconds)) + 1;
        binsBySlot = DoubleArrays.grow(binsBySlot, grid.x.length);
        counts = IntArrays.grow(counts, bins + 1);
        runs = IntArrays.grow(runs, 2 * grid.rows());
        Arrays.fill(counts, 0, bins, 0);
        counts[0] = -1; // the sender itself
        for (int at = 0, end = grid.findRuns(sender, runs); at < end; at += 2) {
            markOutOfRange(grid, sender, runs[at], runs[at + 1]);
            addDistances(grid, sender, seconds, runs[at], runs[at + 1]);
            countBins(bins, runs[at], runs[at + 1]);
        }
        for (int bin = bins - 1; bin >= 0; bin--) {
            tally.add(bin, counts[bin]);
        }
        return true;
    }

    // Each loop is small enough for the JIT to vectorise.
    private void markOutOfRange(StationGrid grid, Station sender, int from, int to) {
        double senderX = sender.x();
        double senderY = sender.y();
        double senderZ = sender.z();
        double squaredRange = grid.range * grid.range;
        double[] bins = binsBySlot;
        for (int slot = from; slot < to; slot++) {
            double east = grid.x[slot] - senderX;
            double north = grid.y[slot] - senderY;
            double up = grid.z[slot] - senderZ;
            bins[slot] = Math.max(0, east * east + north * north + up * up - squaredRange) * OUT_OF_RANGE;
        }
    }

    private void addDistances(StationGrid grid, Station sender, double seconds, int from, int to) {
        double senderX = sender.x() + sender.velocityX() * seconds;
        double senderY = sender.y() + sender.velocityY() * seconds;
        double senderZ = sender.z();
        double[] bins = binsBySlot;
        for (int slot = from; slot < to; slot++) {
            double east = grid.x[slot] + grid.velocityX[slot] * seconds - senderX;
            double north = grid.y[slot] + grid.velocityY[slot] * seconds - senderY;
            double up = grid.z[slot] - senderZ;
            bins[slot] += Math.sqrt(east * east + north * north + up * up);
        }
    }

    private void countBins(double outOfRangeBin, int from, int to) {
        double[] bins = binsBySlot;
        for (int slot = from; slot < to; slot++) {
            // The middle of a whole metre lies well inside its bin, so no rounding can move it to the next.
            double bin = (Math.floor(bins[slot]) + 0.5) * (1.0 / DistanceTally.BIN_METERS) - 0.5;
            bins[slot] = Math.min(bin, outOfRangeBin) + ROUNDER;
        }
        int[] all = counts;
        for (int slot = from; slot < to; slot++) {
            all[(int) Double.doubleToRawLongBits(bins[slot])]++;
        }
    }
}
