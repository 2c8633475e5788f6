package org.venule.core.congestion;

import org.venule.core.units.Time;

/** Derives from the channel's load how often a node may send. */
interface RateControl {
    /** T_CBR, the window of one measurement. */
    long WINDOW = 100 * Time.MILLISECOND;

    /** Takes the busy ratio of the window that ends {@code now}, a multiple of {@link #WINDOW}. */
    void measure(long now, double busyRatio);

    /** How long the gate closes behind a packet of that duration. */
    long offTime(long airTime);

    /** How long a gate stays closed in all, after a measurement at {@code elapsed} of the {@code planned} time. */
    long revisedOffTime(long airTime, long elapsed, long planned);
}
