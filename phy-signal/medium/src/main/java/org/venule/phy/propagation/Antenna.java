package org.venule.phy.propagation;

/**
 * The gain pattern of an antenna. It must be immutable, because any thread may ask it. A scenario names a pattern by
 * its class. That is public, and has a public constructor which takes {@link org.venule.core.app.Parameters} or
 * nothing.
 */
public interface Antenna {
    /** The same gain, 1, in all directions. */
    Antenna ISOTROPIC = new Antenna() {
        @Override
        public double gain(double headingRadians, double east, double north) {
            return 1;
        }

        @Override
        public double maxGain() {
            return 1;
        }
    };

    /**
     * The factor in the direction of the vector (east, north).
     *
     * @param headingRadians where the node points, anticlockwise from the east
     */
    double gain(double headingRadians, double east, double north);

    /** The greatest factor in any direction. The default, infinity, turns culling off. */
    default double maxGain() {
        return Double.POSITIVE_INFINITY;
    }
}
