package org.venule.phy.propagation;

/** The gain pattern of one node's antenna. Immutable. */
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
