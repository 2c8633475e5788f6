package org.venule.models.antenna;

import java.util.Arrays;
import org.apache.commons.math3.util.FastMath;
import org.venule.core.random.RandomStream;
import org.venule.core.units.Decibels;
import org.venule.phy.propagation.Antenna;

/**
 * A horizontal pattern given by gains at even angles (Eckhoff, Brummer and Sommer, IEEE VNC 2016). The samples start at
 * the heading and run clockwise on the map; between them the gain is interpolated in decibels.
 */
public final class SampledAntenna1D implements Antenna {
    private static final double RADIANS_PER_DEGREE = Math.PI / 180;

    private final double[] gainsDbi;
    private final double rotationRadians;
    private final double maxGain;

    /** The pattern as it is given. */
    public SampledAntenna1D(double[] gainsDbi) {
        this(gainsDbi, Variation.NONE, Variation.NONE, new RandomStream(0));
    }

    /**
     * One node's own copy of a pattern.
     *
     * @param offsets drawn for each sample. Veins scales the draw by π/180 before it adds it to the gain in dBi, and
     *     so does this class, to give the same curves.
     * @param rotationDegrees drawn once; turns the pattern clockwise
     */
    public SampledAntenna1D(double[] gainsDbi, Variation offsets, Variation rotationDegrees, RandomStream random) {
        if (gainsDbi.length == 0 || !Arrays.stream(gainsDbi).allMatch(Double::isFinite)) {
            throw new IllegalArgumentException("samples must be one or more gains, not " + Arrays.toString(gainsDbi));
        }
        rotationRadians = rotationDegrees.draw(random) * RADIANS_PER_DEGREE;
        this.gainsDbi = gainsDbi.clone();
        for (int sample = 0; sample < gainsDbi.length; sample++) {
            this.gainsDbi[sample] += offsets.draw(random) * RADIANS_PER_DEGREE;
        }
        maxGain = Decibels.toFactor(Arrays.stream(this.gainsDbi).max().orElseThrow());
    }

    @Override
    public double gain(double headingRadians, double east, double north) {
        double turns = (headingRadians - FastMath.atan2(north, east) - rotationRadians) / (2 * Math.PI);
        double position = (turns - Math.floor(turns)) * gainsDbi.length;
        int before = Math.min((int) position, gainsDbi.length - 1);
        int after = before + 1 == gainsDbi.length ? 0 : before + 1;
        double gainDbi = gainsDbi[before] + (position - before) * (gainsDbi[after] - gainsDbi[before]);
        return Math.min(maxGain, Decibels.toFactor(gainDbi));
    }

    @Override
    public double maxGain() {
        return maxGain;
    }
}
