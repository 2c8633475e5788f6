package org.venule.phy.medium;

import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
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

    /** Doubles of this size have no fraction, so an addition rounds, and leaves the result in the low bits. */
    private static final double ROUNDER = 0x1.8p52;

    private @Nullable StationGrid grid;
    private @Nullable Station sender;
    private double seconds;
    private double[] binsBySlot = {};
    private int[] counts = {};

    /** Tells whether it could count. */
    boolean count(Emission emission, StationGrid stations, DistanceTally tally) {
        grid = stations;
        sender = emission.snapshot().stations().get(emission.sender());
        seconds = Time.toSeconds(emission.time() - emission.snapshot().time());
        if (!(stations.farthestMeters(seconds) < MOST_METERS)) {
            return false;
        }
        int bins = DistanceTally.binOf(stations.farthestMeters(seconds)) + 1;
        binsBySlot = DoubleArrays.grow(binsBySlot, stations.x.length);
        counts = IntArrays.grow(counts, bins);
        Arrays.fill(counts, 0, bins, 0);
        counts[0] = -1; // the sender itself
        stations.forEachRun(sender, this);
        for (int bin = bins - 1; bin >= 0; bin--) {
            tally.add(bin, counts[bin]);
        }
        return true;
    }

    /** Counts a run of slots, of which those from {@code sureFrom} up to {@code sureTo} are certain to be in range. */
    void count(int from, int sureFrom, int sureTo, int to) {
        StationGrid stations = Objects.requireNonNull(grid);
        findBins(stations, Objects.requireNonNull(sender), from, to);
        countIfInRange(stations, from, sureFrom);
        int[] all = counts;
        double[] bins = binsBySlot;
        for (int slot = sureFrom; slot < sureTo; slot++) {
            all[(int) Double.doubleToRawLongBits(bins[slot])]++;
        }
        countIfInRange(stations, sureTo, to);
    }

    private void countIfInRange(StationGrid stations, int from, int to) {
        for (int slot = from; slot < to; slot++) {
            int isInRange = stations.isInRange(Objects.requireNonNull(sender), slot) ? 1 : 0;
            counts[(int) Double.doubleToRawLongBits(binsBySlot[slot]) * isInRange] += isInRange;
        }
    }

    /** Two loops, each small enough for the JIT to vectorise. */
    private void findBins(StationGrid stations, Station from, int firstSlot, int endSlot) {
        double time = seconds;
        double senderX = from.x() + from.velocityX() * time;
        double senderY = from.y() + from.velocityY() * time;
        double senderZ = from.z();
        double[] bins = binsBySlot;
        for (int slot = firstSlot; slot < endSlot; slot++) {
            double east = stations.x[slot] + stations.velocityX[slot] * time - senderX;
            double north = stations.y[slot] + stations.velocityY[slot] * time - senderY;
            double up = stations.z[slot] - senderZ;
            bins[slot] = Math.sqrt(east * east + north * north + up * up);
        }
        for (int slot = firstSlot; slot < endSlot; slot++) {
            // The middle of a whole metre lies well inside its bin, so no rounding can move it to the next.
            bins[slot] = (Math.floor(bins[slot]) + 0.5) * (1.0 / DistanceTally.BIN_METERS) - 0.5 + ROUNDER;
        }
    }
}
