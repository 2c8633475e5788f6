package org.venule.phy.propagation;

/**
 * A vehicle that casts a shadow, at one mobility step: a box behind the middle of the front bumper. It moves on in a
 * straight line until the next step.
 *
 * @param unit the id of its node, or {@link #UNEQUIPPED}; a body never shadows the links of its own node
 * @param velocityX metres a second to the east; {@code velocityY} to the north
 * @param isCoupled whether it is a further section of the vehicle whose body comes before it in the snapshot
 */
public record Body(
        int unit,
        double frontX,
        double frontY,
        double velocityX,
        double velocityY,
        double headingRadians,
        double lengthMeters,
        double widthMeters,
        double heightMeters,
        boolean isCoupled) {
    public static final int UNEQUIPPED = -1;

    /** A whole vehicle, or its first section. */
    public Body(
            int unit,
            double frontX,
            double frontY,
            double velocityX,
            double velocityY,
            double headingRadians,
            double lengthMeters,
            double widthMeters,
            double heightMeters) {
        this(
                unit,
                frontX,
                frontY,
                velocityX,
                velocityY,
                headingRadians,
                lengthMeters,
                widthMeters,
                heightMeters,
                false);
    }
}
