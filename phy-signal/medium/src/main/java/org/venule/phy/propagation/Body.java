package org.venule.phy.propagation;

/**
 * A vehicle that casts a shadow, at one mobility step: a box behind the middle of the front bumper. It moves on in a
 * straight line until the next step.
 *
 * @param unit the id of its node, or {@link #UNEQUIPPED}; a body never shadows the links of its own node
 * @param velocityX metres a second to the east; {@code velocityY} to the north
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
        double heightMeters) {
    public static final int UNEQUIPPED = -1;
}
