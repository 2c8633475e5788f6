package org.venule.core.node;

/**
 * Where a node and its antenna sit on a vehicle, in metres.
 *
 * @param behindBumper how far the node's position lies behind the middle of the front bumper
 * @param antennaAhead of the node's position; {@code antennaRight} is to its right
 * @param antennaHeight above the ground
 * @param movesBetweenSteps whether the node moves on in a straight line after a step, or stands still
 */
public record Mounting(
        double behindBumper,
        double antennaAhead,
        double antennaRight,
        double antennaHeight,
        boolean movesBetweenSteps) {}
