package org.venule.phy.propagation;

/**
 * A radio at one mobility step. It moves on in a straight line until the next.
 *
 * @param unit the id of its node
 * @param x east of the antenna, in metres; {@code y} is north and {@code z} above the ground
 * @param velocityX metres a second to the east; {@code velocityY} to the north
 * @param floorMw the radio's interference floor: a copy whose samples all lie below it is dropped
 */
public record Station(
        int unit,
        double x,
        double y,
        double z,
        double velocityX,
        double velocityY,
        double headingRadians,
        Antenna antenna,
        double floorMw) {}
