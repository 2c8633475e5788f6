package org.venule.core.nic;

import org.venule.core.units.Time;

/** Measures the share of time in which the channel is busy, in windows of 100 ms. It needs no events of its own. */
public final class BusyMeter {
    private static final long WINDOW = 100 * Time.MILLISECOND;

    private final LoadListener listener;
    private long windowStart;
    private long windowEnd;
    private long measuredUntil;
    private long busyInWindow;
    private double lastRatio;

    public BusyMeter(long now, LoadListener listener) {
        this.listener = listener;
        windowStart = now;
        windowEnd = now - now % WINDOW + WINDOW;
        measuredUntil = now;
    }

    /**
     * Accounts for the time since the last call, in all of which the channel was busy or in all of which it was not.
     */
    public void measureUntil(long now, boolean busy) {
        while (now >= windowEnd) {
            closeWindow(busy);
        }
        busyInWindow += busy ? now - measuredUntil : 0;
        measuredUntil = now;
    }

    /** Accounts for idle time until {@code from}, and for busy time from then until {@code to}. */
    public void measureSpell(long from, long to) {
        if (to < windowEnd) {
            busyInWindow += to - from;
            measuredUntil = to;
        } else {
            measureUntil(from, false);
            measureUntil(to, true);
        }
    }

    /** The ratio of the last whole window, or 0 before the first has ended. */
    public double lastRatio() {
        return lastRatio;
    }

    private void closeWindow(boolean busy) {
        lastRatio = (double) (busyInWindow + (busy ? windowEnd - measuredUntil : 0)) / (windowEnd - windowStart);
        listener.busyRatio(windowEnd, lastRatio);
        busyInWindow = 0;
        windowStart = windowEnd;
        measuredUntil = windowEnd;
        windowEnd += WINDOW;
    }
}
