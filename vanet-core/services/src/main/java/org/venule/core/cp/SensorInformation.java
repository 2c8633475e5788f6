package org.venule.core.cp;

import org.venule.core.app.Node.Position;

/**
 * A sensor's field at one moment, as a {@link Cpm} describes it. Its shape always has a reference point. It is circular
 * if the sensor sees all round, and else radial.
 *
 * @param sensorId 0 to 255
 * @param sensorType as in ETSI TS 102 894-2, where 0 is "undefined"
 * @param directionRadians of the field's middle, anticlockwise from the east; 0 for a circle
 * @param fieldOfViewRadians the whole opening
 * @param shadowingApplies whether objects hide what is behind them
 */
public record SensorInformation(
        int sensorId,
        int sensorType,
        Position position,
        double rangeMeters,
        double directionRadians,
        double fieldOfViewRadians,
        boolean shadowingApplies) {
    /** In unaligned PER: the flags, the id, the type, the choice of shape, and the shadowing. */
    private static final int LEAST_BITS = 3 + 8 + 5 + 4 + 1;

    private static final int CIRCULAR_BITS = 2 + 33 + 12;
    private static final int RADIAL_BITS = 3 + 33 + 12 + 24;

    /** Whether the sensor sees all round. */
    public boolean isCircular() {
        return fieldOfViewRadians >= 2 * Math.PI;
    }

    int bits() {
        return LEAST_BITS + (isCircular() ? CIRCULAR_BITS : RADIAL_BITS);
    }
}
