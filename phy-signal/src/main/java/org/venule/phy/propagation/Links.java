package org.venule.phy.propagation;

import java.util.List;
import org.venule.core.random.RandomStream;
import org.venule.core.units.Time;

/**
 * The links from one sender to its receivers at the time of sending, as flat arrays of which the first {@link #size}
 * entries count. Positions are those of the antennas, in metres. Models change no array but {@link #headroom}.
 */
public final class Links {
    /** A copy has a power sample at the channel's centre and one 5 MHz to either side. */
    public static final int SAMPLES = 3;

    public static final double SPEED_OF_LIGHT = 299_792_458;

    private static final double SAMPLE_SPACING_HERTZ = 5e6;

    private final List<AnalogueModel> models;
    private final int[] stations;
    private final double[] x;
    private final double[] y;
    private final double[] z;
    private final double[] distanceMeters;
    private final double[] headroom;
    private Emission emission;
    private int size;

    /** Makes room for {@code capacity} links, of which there are none yet. */
    public Links(Emission emission, List<AnalogueModel> models, int capacity) {
        this.emission = emission;
        this.models = models;
        stations = new int[capacity];
        x = new double[capacity];
        y = new double[capacity];
        z = new double[capacity];
        distanceMeters = new double[capacity];
        headroom = new double[capacity];
    }

    /** For the medium: tells whose links the arrays now hold, and how many. */
    public void reset(Emission next, int count) {
        emission = next;
        size = count;
    }

    public int size() {
        return size;
    }

    public Snapshot snapshot() {
        return emission.snapshot();
    }

    public long time() {
        return emission.time();
    }

    /** How far to move stations and bodies from where the snapshot has them. */
    public double secondsSinceSnapshot() {
        return Time.toSeconds(emission.time() - emission.snapshot().time());
    }

    public double wavelengthMeters(int sample) {
        return SPEED_OF_LIGHT / (emission.channel().centreHertz() + (sample - 1) * SAMPLE_SPACING_HERTZ);
    }

    public Station sender() {
        return emission.snapshot().stations().get(emission.sender());
    }

    public double senderX() {
        return sender().x() + sender().velocityX() * secondsSinceSnapshot();
    }

    public double senderY() {
        return sender().y() + sender().velocityY() * secondsSinceSnapshot();
    }

    public double senderZ() {
        return sender().z();
    }

    public Station receiver(int link) {
        return emission.snapshot().stations().get(stations[link]);
    }

    /** Each receiver's index among the snapshot's stations. */
    public int[] stations() {
        return stations;
    }

    public double[] x() {
        return x;
    }

    public double[] y() {
        return y;
    }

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

    /** The draws of one copy for one model. The frame and the receiver fix them, whoever computes them and when. */
    public RandomStream random(int link, AnalogueModel model) {
        long copyKey = RandomStream.subKey(emission.drawKey(), receiver(link).unit());
        return new RandomStream(RandomStream.subKey(copyKey, models.indexOf(model)));
    }
}
