package org.venule.phy.candidates;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.venule.core.node.Pose;
import org.venule.core.units.Time;
import org.venule.phy.propagation.Snapshot;
import org.venule.phy.propagation.Station;

/** Makes a {@link Forecast} from the places that radios will have at each of some steps. For one thread. */
public final class ForecastBuilder {
    /** One radio that strays further would make every search wider, so it is left out, and then searched for alone. */
    private static final double MOST_STRAY_METERS = 6;

    private final long start;
    private final long stepLength;
    private final int steps;
    private final List<Station> lines = new ArrayList<>();
    private final DoubleArrayList strayMeters = new DoubleArrayList();

    public ForecastBuilder(long start, long stepLength, int steps) {
        this.start = start;
        this.stepLength = stepLength;
        this.steps = steps;
    }

    /**
     * Adds a node's radios.
     *
     * @param unit the node's, or {@link Forecast#NEWCOMER}
     * @param radios these or their like, wherever they are
     * @param poses the node's at those of the steps at which it is there, in order; at least one
     */
    public void add(int unit, List<Station> radios, List<Pose> poses) {
        Pose first = poses.get(0);
        Pose last = poses.get(poses.size() - 1);
        Pose line = first;
        double stray = 0;
        if (!poses.stream().allMatch(pose -> pose == first || (isStill(pose) && isStill(first) && isAt(pose, first)))) {
            line = chordOf(first, last, poses);
            for (Pose pose : poses) {
                stray = Math.max(stray, Math.max(gap(line, pose, 0), gap(line, pose, stepLength + Forecast.OVERHANG)));
            }
        }
        if (stray <= MOST_STRAY_METERS) {
            for (Station radio : radios) {
                lines.add(new Station(
                        unit,
                        eastAt(line, start),
                        northAt(line, start),
                        radio.z(),
                        line.velocityX(),
                        line.velocityY(),
                        0,
                        radio.antenna(),
                        radio.floorMw()));
                strayMeters.add(stray);
            }
        }
    }

    public Forecast build() {
        return new Forecast(
                new Snapshot(start, lines, List.of()), strayMeters.toDoubleArray(), start + steps * stepLength);
    }

    /** The line from the first place to the last, moved to the middle of those between. */
    private Pose chordOf(Pose first, Pose last, List<Pose> poses) {
        long end = last.time() + stepLength;
        double seconds = Time.toSeconds(end - first.time());
        double velocityX = (eastAt(last, end) - first.antennaX()) / seconds;
        double velocityY = (northAt(last, end) - first.antennaY()) / seconds;
        DoubleSummaryStatistics east = new DoubleSummaryStatistics();
        DoubleSummaryStatistics north = new DoubleSummaryStatistics();
        for (Pose pose : poses) {
            for (long time = pose.time(); time <= pose.time() + stepLength; time += stepLength) {
                east.accept(eastAt(pose, time) - velocityX * Time.toSeconds(time - first.time()));
                north.accept(northAt(pose, time) - velocityY * Time.toSeconds(time - first.time()));
            }
        }
        double x = (east.getMin() + east.getMax()) / 2;
        double y = (north.getMin() + north.getMax()) / 2;
        return new Pose(first.time(), x, y, x, y, velocityX, velocityY, 0);
    }

    private static boolean isStill(Pose pose) {
        return pose.velocityX() == 0 && pose.velocityY() == 0;
    }

    private static boolean isAt(Pose pose, Pose other) {
        return pose.antennaX() == other.antennaX() && pose.antennaY() == other.antennaY();
    }

    private static double gap(Pose line, Pose pose, long after) {
        double east = eastAt(line, pose.time() + after) - eastAt(pose, pose.time() + after);
        double north = northAt(line, pose.time() + after) - northAt(pose, pose.time() + after);
        return Math.sqrt(east * east + north * north);
    }

    private static double eastAt(Pose pose, long time) {
        return pose.antennaX() + pose.velocityX() * Time.toSeconds(time - pose.time());
    }

    private static double northAt(Pose pose, long time) {
        return pose.antennaY() + pose.velocityY() * Time.toSeconds(time - pose.time());
    }
}
