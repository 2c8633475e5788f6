package org.venule.phy.propagation;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.venule.core.random.RandomStream;
import org.venule.core.units.Time;

/**
 * The links from one sender to its receivers at the time of sending, as flat arrays of which the first {@link #size}
 * entries count. Positions are those of the antennas, in metres. Models change no array but {@link #headroom}.
 */
public final class Links {
    /** A copy has a power sample at the centre of its band and one at either edge. */
    public static final int SAMPLES = 3;

    /** In metres a second. */
    public static final double SPEED_OF_LIGHT = 299_792_458;

    private static final double[] NONE = {};

    private final List<AnalogueModel> models;
    private final int[] stations;
    private final double[] x;
    private final double[] y;
    private final double[] z;
    private final double[] distanceMeters;
    private final double[] headroom;

    /** Null until a {@link ShortCut} has shaded these links, or those that they are copied from. */
    private double @Nullable [] obstacleFactors;

    private Emission emission;
    private int size;

    /** @param hasPlaces if not, the arrays of positions and of headroom are empty */
    Links(Emission emission, List<AnalogueModel> models, int capacity, boolean hasPlaces) {
        this.emission = emission;
        this.models = models;
        stations = new int[capacity];
        distanceMeters = new double[capacity];
        x = hasPlaces ? new double[capacity] : NONE;
        y = hasPlaces ? new double[capacity] : NONE;
        z = hasPlaces ? new double[capacity] : NONE;
        headroom = hasPlaces ? new double[capacity] : NONE;
    }

    Emission emission() {
        return emission;
    }

    void reset(Emission next, int count) {
        emission = next;
        size = count;
    }

    double[] obstacleFactors() {
        if (obstacleFactors == null) {
            obstacleFactors = new double[stations.length];
        }
        return obstacleFactors;
    }

    /** Whether {@link #obstacleFactors} are this model's. Only the first of its kind shades. */
    boolean isShadedBy(ObstacleModel model) {
        for (int place = 0; obstacleFactors != null && place < models.size(); place++) {
            if (models.get(place) instanceof ObstacleModel first) {
                return first == model;
            }
        }
        return false;
    }

    /** Appends some links of the same emission. */
    void append(Links other, int[] chosen, int count) {
        for (int i = 0; i < count; i++) {
            stations[size + i] = other.stations[chosen[i]];
            distanceMeters[size + i] = other.distanceMeters[chosen[i]];
        }
        for (int i = 0; x.length > 0 && i < count; i++) {
            int link = chosen[i];
            x[size + i] = other.x[link];
            y[size + i] = other.y[link];
            z[size + i] = other.z[link];
            headroom[size + i] = other.headroom[link];
        }
        double[] factors = other.obstacleFactors;
        if (factors != null) {
            double[] own = obstacleFactors();
            for (int i = 0; i < count; i++) {
                own[size + i] = factors[chosen[i]];
            }
        }
        size += count;
    }

    /** Takes over what short cuts have found for a selection of these links. */
    void takeBack(Links part, int[] chosen) {
        double[] factors = part.obstacleFactors;
        for (int i = 0; i < chosen.length; i++) {
            headroom[chosen[i]] = part.headroom[i];
            if (factors != null) {
                obstacleFactors()[chosen[i]] = factors[i];
            }
        }
    }

    /** How many links there are. The arrays may be longer. */
    public int size() {
        return size;
    }

    /** The radios and vehicles at the last mobility step. */
    public Snapshot snapshot() {
        return emission.snapshot();
    }

    /** When the frame goes on air, in picoseconds. */
    public long time() {
        return emission.time();
    }

    /** How far to move stations and bodies from where the snapshot has them. */
    public double secondsSinceSnapshot() {
        return Time.toSeconds(emission.time() - emission.snapshot().time());
    }

    /** The wavelength of sample 0, 1 or 2. Sample 0 has the lowest frequency. */
    public double wavelengthMeters(int sample) {
        return SPEED_OF_LIGHT / emission.band().sampleHertz(sample);
    }

    /** The sender at the snapshot; {@link #senderX} and its like tell where it is now. */
    public Station sender() {
        return emission.snapshot().stations().get(emission.sender());
    }

    /** East of the sender's antenna. */
    public double senderX() {
        return sender().x() + sender().velocityX() * secondsSinceSnapshot();
    }

    /** North of the sender's antenna. */
    public double senderY() {
        return sender().y() + sender().velocityY() * secondsSinceSnapshot();
    }

    /** The height of the sender's antenna above the ground. */
    public double senderZ() {
        return sender().z();
    }

    /** A link's receiver at the snapshot; {@link #x} and its like tell where it is now. */
    public Station receiver(int link) {
        return emission.snapshot().stations().get(stations[link]);
    }

    /** Each receiver's index among the snapshot's stations. */
    public int[] stations() {
        return stations;
    }

    /** East of each receiver's antenna. */
    public double[] x() {
        return x;
    }

    /** North of each receiver's antenna. */
    public double[] y() {
        return y;
    }

    /** The height of each receiver's antenna above the ground. */
    public double[] z() {
        return z;
    }

    /** The distance between the antennas, in three dimensions. */
    public double[] distanceMeters() {
        return distanceMeters;
    }

    /**
     * The greatest factor by which a link's samples can exceed the receiver's interference floor, with a margin for
     * rounding. Below 1 the copy is certain to be dropped. It is infinite, or not a number, where nothing is known.
     */
    public double[] headroom() {
        return headroom;
    }

    /** Multiplies all samples of one link by a factor that does not depend on the frequency. */
    public static void scale(double[] powerMw, int link, double factor) {
        powerMw[SAMPLES * link] *= factor;
        powerMw[SAMPLES * link + 1] *= factor;
        powerMw[SAMPLES * link + 2] *= factor;
    }

    /**
     * The draws of one copy for one model. The frame and the receiver fix them, whoever computes them and when. Each
     * call starts them anew. Each model of the scenario has draws of its own; all other instances, such as those that a
     * model delegates to, share one further stream.
     */
    public RandomStream random(int link, AnalogueModel model) {
        int place = 0;
        while (place < models.size() && models.get(place) != model) {
            place++;
        }
        return emission.draws(receiver(link).unit(), place);
    }
}
