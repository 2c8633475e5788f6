package org.venule.core.etsi;

import org.venule.core.event.Message;

/**
 * A cooperative awareness message, in SUMO's frame.
 *
 * @param generatedAt when the sender made it, in picoseconds
 * @param headingRadians anticlockwise from the east
 * @param hasLowFrequencyContainer whether it carries the slowly changing data, and is longer by them
 */
public record Cam(
        long generatedAt,
        double x,
        double y,
        double speedMetersPerSecond,
        double headingRadians,
        boolean hasLowFrequencyContainer)
        implements Message {}
