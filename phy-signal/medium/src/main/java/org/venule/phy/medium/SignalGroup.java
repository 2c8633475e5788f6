package org.venule.phy.medium;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.venule.core.stats.DistanceTally;
import org.venule.core.units.Time;
import org.venule.phy.candidates.StationGrid;
import org.venule.phy.propagation.AnalogueModel;
import org.venule.phy.propagation.Attenuator;
import org.venule.phy.propagation.Emission;
import org.venule.phy.propagation.Links;

/**
 * The copies of one frame, as flat arrays in order of arrival. Its {@link Emission} fixes positions and random draws,
 * so the result is the same whenever and wherever it is computed. The arrays may be read once the strategy has said
 * that they are prepared, and the powers of a copy once it is evaluated.
 */
public final class SignalGroup implements Attenuation {
    private static final int[] NO_RECEIVERS = {};
    private static final long[] NO_TIMES = {};
    private static final double[] NO_POWERS = {};
    private static final Attenuator[] NO_ATTENUATORS = {};

    private final Medium medium;
    private final Emission emission;
    private final DistanceTally inRange = new DistanceTally();
    private final StationTable stationTable;
    private int[] stations = NO_RECEIVERS;
    private int[] receivers = NO_RECEIVERS;
    private long[] arrivals = NO_TIMES;
    private double[] distancesMeters = NO_POWERS;
    private double[] powerMw = NO_POWERS;
    private Attenuator[] attenuators = NO_ATTENUATORS;

    // Of a guess: the least power that its sender's carrier sensing hears, and when it was made.
    private double sensedMw = Double.POSITIVE_INFINITY;
    private long guessedAt = Time.NEVER;

    SignalGroup(Medium medium, Emission emission) {
        this.medium = medium;
        this.emission = emission;
        stationTable = StationTable.of(emission.snapshot());
    }

    @Override
    public long time() {
        return emission.time();
    }

    @Override
    public int prepare() {

        StationGrid grid = medium.candidates().gridOf(emission.snapshot());
        Links candidates = medium.candidates()
                .find(emission, stationTable.isMixed() ? stationTable.technologies() : null, inRange);
        stations = candidates.stations();
        distancesMeters = candidates.distanceMeters();
        address(candidates, grid);
        powerMw = new double[Links.SAMPLES * candidates.size()];
        List<AnalogueModel> models = medium.models();
        int first = grid.isIsotropic() ? 0 : 1;
        attenuators = new Attenuator[first + models.size()];
        if (!grid.isIsotropic()) {
            attenuators[0] = new AntennaGains(candidates);
        }
        for (int i = 0; i < models.size(); i++) {
            attenuators[first + i] = models.get(i).prepare(candidates);
        }
        return candidates.size();
    }

    private void address(Links candidates, StationGrid grid) {
        double picosecondsPerMeter = medium.picosecondsPerMeter();
        receivers = new int[candidates.size()];
        arrivals = new long[candidates.size()];
        for (int copy = 0; copy < receivers.length; copy++) {
            receivers[copy] = grid.unitOf(candidates.stations()[copy]);
            arrivals[copy] = emission.time() + (long) (distancesMeters[copy] * picosecondsPerMeter + 0.5);
        }
    }

    @Override
    public void evaluate(int from, int to) {
        Arrays.fill(powerMw, Links.SAMPLES * from, Links.SAMPLES * to, emission.powerMw());
        for (Attenuator attenuator : attenuators) {
            attenuator.attenuate(from, to, powerMw);
        }
    }

    /** Before it is handed to a strategy. */
    void noteGuess(long now, double leastSensedMw) {
        guessedAt = now;
        sensedMw = leastSensedMw;
    }

    @Override
    public boolean upsets(Attenuation guess) {
        if (!(guess instanceof SignalGroup other) || time() <= other.guessedAt || time() >= other.time()) {
            return false;
        }
        int sender = other.emission
                .snapshot()
                .stations()
                .get(other.emission.sender())
                .unit();
        for (int copy = 0; copy < receivers.length; copy++) {
            if (receivers[copy] == sender) {
                return powerMw[Links.SAMPLES * copy + 1] >= other.sensedMw
                        && emission.band().overlaps(other.emission.band());
            }
        }
        return false;
    }

    public Emission emission() {
        return emission;
    }

    /** Those that apply to its copies. */
    public List<AnalogueModel> models() {
        return medium.models();
    }

    /** The ids of the receivers. A copy among them may still turn out to be below the floor. */
    public int[] receivers() {
        return receivers;
    }

    StationTable stationTable() {
        return stationTable;
    }

    /** The index of a copy's receiver among the snapshot's stations. */
    int station(int copy) {
        return stations[copy];
    }

    public long[] arrivals() {
        return arrivals;
    }

    /** Ascending. */
    public double[] distancesMeters() {
        return distancesMeters;
    }

    public double distanceMeters(int copy) {
        return distancesMeters[copy];
    }

    /**
     * Gives the distance at which {@link #inRange} counts a node, whether or not it has a copy, and not a number for
     * one that it does not count. The function keeps none of the copies alive.
     */
    public IntToDoubleFunction distancesByUnit() {
        Emission own = emission;
        StationGrid grid = medium.candidates().gridOf(own.snapshot());
        return unit -> grid.distanceMeters(own, unit);
    }

    /** {@link Links#SAMPLES} entries for each copy. */
    public double[] powerMw() {
        return powerMw;
    }

    /** The distances of all radios of the sender's technology in range, those whose copy was culled included. */
    public DistanceTally inRange() {
        return inRange;
    }
}
