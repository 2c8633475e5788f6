package org.venule.scenarios.codecs;

import org.venule.core.units.Time;

/**
 * How far a stack's clock is from the run's, as its DENMs tell. Receivers know a repetition by its times, so these
 * cannot simply be set to the arrival. A DENM that is later than all before it has just been made, and so has one
 * that seems long expired, after the clock was set back. If it lies in the future, or more than a second back, the
 * stack's times are shifted from then on so that it dates from now.
 */
final class StackClock {
    private static final long TOLERANCE = Time.SECOND;

    private long latest = Long.MIN_VALUE;
    private long shift;

    /** What is to be added to the times of a DENM that the stack has made at {@code time} by its own clock. */
    long shiftFor(long time, long validity, long now) {
        long age = now - (time + shift);
        if (time > latest || age > validity + TOLERANCE) {
            latest = time;
            if (age < 0 || age > TOLERANCE) {
                shift += Math.floorDiv(age, Time.MILLISECOND) * Time.MILLISECOND;
            }
        }
        return shift;
    }
}
