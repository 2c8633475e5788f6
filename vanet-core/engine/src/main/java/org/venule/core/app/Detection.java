package org.venule.core.app;

import org.venule.core.mobility.Vehicle;

/**
 * A vehicle or a person, as a {@link Sensor} has measured it at a mobility step.
 *
 * @param object a number from 0 on, which is the same for all sensors and for as long as the object is on the road
 * @param time of the step
 * @param position of its middle, with the sensor's noise, which the speed has too
 * @param truth its size and heading, and all else without noise
 */
public record Detection(int object, long time, Node.Position position, double speedMetersPerSecond, Vehicle truth) {
    /** In place of the number of an object. */
    public static final int NO_OBJECT = -1;
}
