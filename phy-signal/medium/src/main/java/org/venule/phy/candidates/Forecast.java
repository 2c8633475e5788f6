package org.venule.phy.candidates;

import java.util.Arrays;
import org.venule.core.units.Time;
import org.venule.phy.propagation.Snapshot;
import org.venule.phy.propagation.Station;

/**
 * Where radios will be during some mobility steps: each on a straight line, or within some metres of it. Neighbour
 * lists are made from it, so they can be made before these steps and serve for all of them. A forecast need not come
 * true, because {@link ForecastMatch} holds each real snapshot against it. Immutable.
 *
 * @param lines the radios at the first step, as they would be on their lines
 * @param strayMeters by station, how far it may be from its line
 * @param end the time of the first step that it does not cover
 */
public record Forecast(Snapshot lines, double[] strayMeters, long end) {
    /** The unit of a radio that does not exist yet. */
    public static final int NEWCOMER = -1;

    /** Frames go on air a little after they are sent, and so up to this long after the next step. */
    static final long OVERHANG = 100 * Time.MICROSECOND;

    /** A forecast covers this long if it knows the steps. In a longer window, little can be proved for all of it. */
    private static final long KNOWN_LENGTH = Time.SECOND;

    private static final int MOST_STEPS = 20;

    // Without knowledge of the steps: how long a vehicle that brakes or takes a bend stays how near its line.
    private static final long GUESSED_LENGTH = 500 * Time.MILLISECOND;
    private static final double GUESSED_STRAY_METERS = 0.4;
    private static final double GUESSED_STRAY_PER_METER = 0.1;

    /** How many steps of that length one forecast should cover. */
    public static int stepsOf(long stepLength) {
        return (int) Math.max(1, Math.min(MOST_STEPS, KNOWN_LENGTH / stepLength));
    }

    /** That every radio goes on as it does in a snapshot: exactly for one long step, and roughly for several short. */
    static Forecast following(Snapshot snapshot, long stepLength) {
        long length = Math.max(1, GUESSED_LENGTH / stepLength) * stepLength;
        double[] strayMeters = new double[snapshot.stations().size()];
        if (length > stepLength) {
            Arrays.setAll(strayMeters, station -> {
                double way = speedOf(snapshot.stations().get(station)) * Time.toSeconds(length);
                return GUESSED_STRAY_METERS + GUESSED_STRAY_PER_METER * way;
            });
        }
        return new Forecast(snapshot, strayMeters, snapshot.time() + length);
    }

    long start() {
        return lines.time();
    }

    boolean covers(long stepTime) {
        return stepTime >= start() && stepTime < end;
    }

    /** Whether the radio of a line stays exactly where it is. */
    boolean standsStill(int line) {
        return strayMeters[line] == 0 && speedOf(lines.stations().get(line)) == 0;
    }

    /** No radio gets further than this from where its line starts. */
    double reachMeters() {
        double seconds = Time.toSeconds(end + OVERHANG - start());
        double reach = 0;
        for (int station = 0; station < strayMeters.length; station++) {
            reach = Math.max(reach, speedOf(lines.stations().get(station)) * seconds + strayMeters[station]);
        }
        return reach;
    }

    private static double speedOf(Station station) {
        return Math.abs(station.velocityX()) + Math.abs(station.velocityY());
    }
}
