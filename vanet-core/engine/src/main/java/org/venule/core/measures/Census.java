package org.venule.core.measures;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.venule.core.stats.DistanceTally;

/**
 * The nodes that have one kind of NIC at a mobility step, in flat arrays. They are sorted into rows as high as the
 * range and along each row, so the nodes in range of one lie in three runs. Distances are computed as the medium
 * computes them. Immutable.
 */
final class Census {
    /** In place of an index, a bin or a square. */
    static final int NONE = -1;

    /** A run is its start and its end. */
    static final int RUN_BOUNDS = 6;

    private static final int PLACE = 5;

    /** Takes the least excess over the range beyond all bins. */
    private static final double OUT_OF_RANGE = 1e300;

    /**
     * @param birth when the node entered
     * @param countsAsSender whether it is in the senders' area
     * @param cell the number of its square of the map
     */
    record Member(int address, long birth, AntennaPlace antenna, boolean countsAsSender, int cell) {}

    final long time;
    final boolean expectsDuplicates;
    final int[] addresses;
    final long[] births;

    /** 1 for a node in the senders' area, and else 0. */
    final int[] senderWeights;

    final int[] cells;

    /** No two nodes move faster than this against each other. */
    final double greatestRelativeSpeed;

    private final double range;
    private final double span;
    private final int[] indexes;

    /** The five numbers below for each node side by side, so that one pair is two reads from memory and not ten. */
    private final double[] places;

    private final double[] x;
    private final double[] y;
    private final double[] z;
    private final double[] velocityX;
    private final double[] velocityY;

    Census(long time, List<Member> members, double range, boolean expectsDuplicates) {
        this.time = time;
        this.range = range;
        this.expectsDuplicates = expectsDuplicates;
        List<Member> sorted = members.stream()
                .sorted(Comparator.comparingLong((Member member) -> rowOf(member.antenna.y()))
                        .thenComparingDouble(member -> member.antenna.x()))
                .toList();
        addresses = sorted.stream().mapToInt(Member::address).toArray();
        births = sorted.stream().mapToLong(Member::birth).toArray();
        senderWeights = sorted.stream()
                .mapToInt(member -> member.countsAsSender ? 1 : 0)
                .toArray();
        cells = sorted.stream().mapToInt(Member::cell).toArray();
        x = column(sorted, AntennaPlace::x);
        y = column(sorted, AntennaPlace::y);
        z = column(sorted, AntennaPlace::z);
        velocityX = column(sorted, AntennaPlace::velocityX);
        velocityY = column(sorted, AntennaPlace::velocityY);
        double[][] columns = {x, y, z, velocityX, velocityY};
        places = new double[PLACE * x.length];
        Arrays.setAll(places, at -> columns[at % PLACE][at / PLACE]);
        span = spread(x) + spread(y) + spread(z);
        greatestRelativeSpeed = Math.sqrt(squared(spread(velocityX), spread(velocityY), 0));
        indexes = new int[Arrays.stream(addresses).max().orElse(NONE) + 1];
        Arrays.fill(indexes, NONE);
        for (int index = 0; index < addresses.length; index++) {
            indexes[addresses[index]] = index;
        }
    }

    int size() {
        return addresses.length;
    }

    /** {@link #NONE} for a node that is not there. */
    int indexOf(int address) {
        return address >= 0 && address < indexes.length ? indexes[address] : NONE;
    }

    /** The bin of the distance between two nodes some seconds after the step, or {@link #NONE} if out of range. */
    int binBetween(int one, int other, double seconds) {
        if (other == NONE) {
            return NONE;
        }
        double[] all = places;
        int from = PLACE * one;
        int to = PLACE * other;
        double up = all[to + 2] - all[from + 2];
        double east = all[to] + all[to + 3] * seconds - (all[from] + all[from + 3] * seconds);
        double north = all[to + 1] + all[to + 4] * seconds - (all[from + 1] + all[from + 4] * seconds);
        return squared(all[to] - all[from], all[to + 1] - all[from + 1], up) > range * range
                ? NONE
                : DistanceTally.binOf(Math.sqrt(squared(east, north, up)));
    }

    /** Counts the bin of two nodes at each of some times. It computes as {@link #binBetween} does, in one loop. */
    void countBins(int one, int other, double[] seconds, int times, long[] counts) {
        double oneX = x[one];
        double oneY = y[one];
        double oneEast = velocityX[one];
        double oneNorth = velocityY[one];
        double otherX = x[other];
        double otherY = y[other];
        double otherEast = velocityX[other];
        double otherNorth = velocityY[other];
        double up = z[other] - z[one];
        for (int time = 0; time < times; time++) {
            double east = otherX + otherEast * seconds[time] - (oneX + oneEast * seconds[time]);
            double north = otherY + otherNorth * seconds[time] - (oneY + oneNorth * seconds[time]);
            counts[DistanceTally.binOf(Math.sqrt(squared(east, north, up)))]++;
        }
    }

    /** So many bins hold all pairs in range for that long after the step. */
    int binsUntil(double seconds) {
        return DistanceTally.binOf(Math.min(range, span) + greatestRelativeSpeed * seconds + 1) + 1;
    }

    /** Lists the runs that hold a node, all nodes in range of it, and others too. */
    void findRuns(int node, int[] runs) {
        double reach = range + 1;
        for (int at = 0; at < RUN_BOUNDS; at += 2) {
            long row = rowOf(y[node]) - 1 + at / 2;
            runs[at] = firstFrom(row, x[node] - reach);
            runs[at + 1] = firstFrom(row, x[node] + reach);
        }
    }

    /** Writes the distances from a node to those of a run, and for those out of range one that is beyond all bins. */
    void measureRun(int node, double seconds, int from, int to, double[] distances) {
        markOutOfRange(node, from, to, distances);
        addDistances(node, seconds, from, to, distances);
    }

    // Each loop is small enough for the JIT to vectorise.

    private void markOutOfRange(int node, int from, int to, double[] distances) {
        double ownX = x[node];
        double ownY = y[node];
        double ownZ = z[node];
        double squaredRange = range * range;
        for (int other = from; other < to; other++) {
            double excess = squared(x[other] - ownX, y[other] - ownY, z[other] - ownZ) - squaredRange;
            distances[other] = Math.max(0, excess) * OUT_OF_RANGE;
        }
    }

    private void addDistances(int node, double seconds, int from, int to, double[] distances) {
        double ownX = x[node] + velocityX[node] * seconds;
        double ownY = y[node] + velocityY[node] * seconds;
        double ownZ = z[node];
        for (int other = from; other < to; other++) {
            distances[other] += Math.sqrt(squared(
                    x[other] + velocityX[other] * seconds - ownX,
                    y[other] + velocityY[other] * seconds - ownY,
                    z[other] - ownZ));
        }
    }

    private int firstFrom(long row, double east) {
        int low = 0;
        int high = size();
        while (low < high) {
            int middle = low + high >>> 1;
            long rowThere = rowOf(y[middle]);
            if (rowThere < row || (rowThere == row && x[middle] < east)) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    private long rowOf(double north) {
        return (long) Math.floor(north / (range + 1));
    }

    private static double squared(double east, double north, double up) {
        return east * east + north * north + up * up;
    }

    private static double spread(double[] values) {
        return Arrays.stream(values).max().orElse(0)
                - Arrays.stream(values).min().orElse(0);
    }

    private static double[] column(List<Member> members, ToDoubleFunction<AntennaPlace> property) {
        return members.stream().map(Member::antenna).mapToDouble(property).toArray();
    }
}
